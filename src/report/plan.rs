//! Which files a report has, what they are called, and how they refer to one another.

use std::path::{Path, PathBuf};

use super::choices::Report;
use super::file_names::FileNames;
use super::format::{Destination, FileFormat, FontUse};
use super::markup::Escaped;
use super::outline::{INDEX_STEM, NumberedItem, ReportItem};
use crate::problem::Set;

/// How a report is divided into files.
pub(super) enum PageLayout {
    /// One file with this name.
    Document(PathBuf),
    /// A page for each item, and an index.
    Folder,
}

/// All that is known of a report before any problem is solved.
pub(super) struct PagePlan<'a> {
    pub report: &'a Report,
    pub set: &'a Set,
    pub layout: PageLayout,
    pub items: Vec<NumberedItem<'a>>,
}

impl PagePlan<'_> {
    pub fn format(&self) -> &'static dyn FileFormat {
        self.report.format.implementation()
    }

    pub fn destination<'a>(&'a self, path: &'a Path) -> Destination<'a> {
        Destination {
            path,
            browser: self.report.browser.as_deref(),
        }
    }

    /// A manual is one document that holds several items, after their contents.
    pub fn is_manual(&self) -> bool {
        matches!(self.layout, PageLayout::Document(_)) && self.items.len() > 1
    }

    /// The document, or the folder's index.
    pub fn first_page(&self) -> PathBuf {
        match &self.layout {
            PageLayout::Document(name) => name.clone(),
            PageLayout::Folder => self.page_name(INDEX_STEM).into(),
        }
    }

    pub fn page_name(&self, stem: &str) -> String {
        format!("{stem}.{}", self.report.format.extension())
    }

    /// A document's is named after it, so that several documents can stand in one folder.
    pub fn figure_folder(&self) -> String {
        match &self.layout {
            PageLayout::Document(name) => {
                let stem = name.file_stem().unwrap_or_default().to_string_lossy();
                FileNames::default().claim(&stem) + "-figures"
            }
            PageLayout::Folder => "figures".into(),
        }
    }

    /// In a manual, an item's heading goes below the title, and below that of its chapter if it has one.
    pub fn heading_level(&self, item: ReportItem<'_>) -> u8 {
        if !self.is_manual() {
            1
        } else if item.chapter().is_empty() {
            2
        } else {
            3
        }
    }

    /// The address of an item, from the contents or from another page.
    pub fn link_to(&self, numbered: &NumberedItem<'_>) -> Escaped {
        Escaped::trusted(if self.is_manual() {
            format!("#{}", numbered.file_stem)
        } else if self.format().links_between_files() {
            self.page_name(&numbered.file_stem)
        } else {
            "#".into()
        })
    }

    /// The name of an item's file, in a folder whose files cannot link to one another.
    pub fn unlinked_file(&self, numbered: &NumberedItem<'_>) -> Option<Escaped> {
        if self.is_manual() || self.format().links_between_files() {
            return None;
        }
        Some(Escaped::trusted(self.page_name(&numbered.file_stem)))
    }

    /// Whether the font is a file of its own, beside the pages.
    pub fn shares_font(&self) -> bool {
        matches!(self.layout, PageLayout::Folder) && self.format().font() == FontUse::Shared
    }

    /// Whether each page has the font within it.
    pub fn carries_font(&self) -> bool {
        !self.shares_font() && self.format().font() != FontUse::Unneeded
    }
}
