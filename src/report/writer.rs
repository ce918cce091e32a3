//! Writes a whole report: renders each problem and notebook of a set, and has them put on pages.

use std::collections::HashSet;
use std::ffi::OsStr;
use std::path::PathBuf;

use super::body::{PageSlot, RenderedBody, Renderer};
use super::choices::Report;
use super::file::OutputFile;
use super::gathered::Gathered;
use super::outline::{self, NumberedItem, ReportItem};
use super::pages::{PageAssembler, WrittenItem};
use super::plan::{PageLayout, PagePlan};
use super::templates::Templates;
use crate::diagnostic::Diagnostic;
use crate::parallel;
use crate::problem::Set;

/// A report is held whole until it is written. This many problems fit in 1 GiB.
const MOST_PROBLEMS: usize = 20_000;

/// A report's files, with what went wrong on the way.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Rendered {
    /// There are none when no problem could be solved.
    pub files: Vec<OutputFile>,
    /// How many problems they hold.
    pub problems: usize,
    /// The set's own errors, and those of the problems that could not be solved.
    pub errors: Vec<Diagnostic>,
    /// The problems' warnings.
    pub warnings: Vec<Diagnostic>,
    /// The pictures and templates that it asked for, whether or not they were there.
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    pub(crate) inputs: Vec<PathBuf>,
}

impl Report {
    /// The whole set as one document called `name`, which is the first of the files.
    pub fn document(&self, set: &Set, name: impl AsRef<OsStr>) -> Rendered {
        render(self, set, PageLayout::Document(name.as_ref().into()))
    }

    /// A page for each problem, and an index.
    pub fn pages(&self, set: &Set) -> Rendered {
        render(self, set, PageLayout::Folder)
    }
}

fn render(report: &Report, set: &Set, layout: PageLayout) -> Rendered {
    if let Some(excess) = set.problems.get(MOST_PROBLEMS) {
        let message = "a report of this would have more than 20,000 problems, which is the limit";
        let error = Diagnostic::of_file(excess.file(), message)
            .hint("write a report of each file or chapter");
        return Rendered {
            errors: vec![error],
            ..Rendered::default()
        };
    }
    let plan = PagePlan {
        report,
        set,
        layout,
        items: outline::numbered_items(set),
    };
    let mut gathered = Gathered {
        errors: set.every_error(),
        ..Gathered::default()
    };
    let mut files = Vec::new();
    match write_pages(&plan, &mut gathered) {
        Ok(pages) => files = pages,
        Err(error) => gathered.errors.push(error),
    }
    if !files.is_empty() {
        // Several problems may use the same picture or table.
        let mut paths = HashSet::new();
        for file in gathered.files {
            if paths.insert(file.path.clone()) {
                files.push(file);
            }
        }
    }
    Rendered {
        files,
        problems: gathered.problems,
        errors: gathered.errors,
        warnings: gathered.warnings,
        inputs: gathered.inputs,
    }
}

/// An item that fails is left out, and its error is gathered. An error that is returned stops the whole report.
fn write_pages(
    plan: &PagePlan<'_>,
    gathered: &mut Gathered,
) -> Result<Vec<OutputFile>, Diagnostic> {
    let format = plan.format();
    format.check_available(plan.destination(&plan.first_page()))?;
    let own_templates = plan.report.templates.as_deref();
    let renderer = Renderer {
        report: plan.report,
        templates: Templates::overridden(format.markup(), own_templates, &mut gathered.inputs)?,
        folder: plan.figure_folder(),
        homes: &plan.set.homes,
        storage: &plan.set.storage,
    };

    let bodies = parallel::map(&plan.items, |item| render_item(&renderer, plan, item));
    let mut written = Vec::new();
    for (numbered, body) in plan.items.iter().zip(bodies) {
        match body {
            Ok(mut body) => {
                gathered.add(body.gathered);
                body.entry.href = plan.link_to(numbered);
                body.entry.file = plan.unlinked_file(numbered);
                written.push(WrittenItem {
                    numbered,
                    entry: body.entry,
                    page_title: body.page_title,
                    body: body.text.into_bytes().into(),
                });
            }
            Err(error) => gathered.errors.extend(error.separated()),
        }
    }
    // A fault in a template is met once for every problem.
    gathered.errors.dedup();
    if written.is_empty() {
        return Ok(Vec::new());
    }
    PageAssembler::new(plan, &renderer.templates, &written, gathered).files()
}

fn render_item(
    renderer: &Renderer<'_>,
    plan: &PagePlan<'_>,
    numbered: &NumberedItem<'_>,
) -> Result<RenderedBody, Diagnostic> {
    let item = numbered.item;
    let slot = PageSlot {
        number: &numbered.number,
        stem: &numbered.file_stem,
        heading_level: plan.heading_level(item),
    };
    renderer.item(item, slot)
}

impl Renderer<'_> {
    pub fn item(
        &self,
        item: ReportItem<'_>,
        slot: PageSlot<'_>,
    ) -> Result<RenderedBody, Diagnostic> {
        match item {
            ReportItem::Problem(problem) => self.problem(&self.check(problem)?, slot),
            ReportItem::Notebook(notebook, cells) => {
                self.notebook(notebook, &item.name(), cells, slot)
            }
        }
    }
}
