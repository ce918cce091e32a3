//! The order, the chapters and the numbers of what a report holds.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::file_names::FileNames;
use crate::problem::notebook::Notebook;
use crate::problem::{Problem, Set};
use crate::sorting::Sorting;

/// The name of the page that lists the others in a folder.
pub(super) const INDEX_STEM: &str = "index";

/// What gets a number, a line in the contents and, in a folder, a page.
#[derive(Clone, Copy)]
pub(super) enum ReportItem<'a> {
    Problem(&'a Problem),
    /// With those of its cells that could be read.
    Notebook(&'a Notebook, &'a [Problem]),
}

/// An item with its place in the report.
pub(super) struct NumberedItem<'a> {
    pub item: ReportItem<'a>,
    /// Empty when the report has no other item.
    pub number: String,
    pub file_stem: String,
}

impl<'a> ReportItem<'a> {
    /// The subfolders of the set that it lies in, outermost first.
    pub fn chapter(self) -> &'a [String] {
        match self {
            Self::Problem(problem) => &problem.chapter,
            Self::Notebook(notebook, _) => &notebook.chapter,
        }
    }

    /// A problem's id, or the name of a notebook's file.
    pub fn name(self) -> String {
        match self {
            Self::Problem(problem) => problem.id.clone(),
            Self::Notebook(notebook, _) => {
                let stem = notebook.source.path.file_stem().unwrap_or_default();
                stem.to_string_lossy().into()
            }
        }
    }
}

/// Numbers run 1, 2, 3 in a flat set, and 1.1, 1.2, 2.1 in one with chapters.
pub(super) fn numbered_items(set: &Set) -> Vec<NumberedItem<'_>> {
    let items = items_in_order(set);
    let is_alone = items.len() == 1;
    let chapters = in_chapters(items, |item| item.chapter());
    let mut file_names = FileNames::reserving(&[INDEX_STEM]);
    let mut numbered = Vec::new();
    for (chapter_number, chapter) in (1..).zip(&chapters) {
        for (item_number, &item) in (1..).zip(chapter) {
            let number = if is_alone {
                String::new()
            } else if chapters.len() == 1 {
                format!("{item_number}")
            } else {
                format!("{chapter_number}.{item_number}")
            };
            let file_stem = file_names.claim(&item.name());
            numbered.push(NumberedItem {
                item,
                number,
                file_stem,
            });
        }
    }
    numbered
}

/// A set lists a notebook's cells among its problems. Here the notebook stands in their place.
fn items_in_order(set: &Set) -> Vec<ReportItem<'_>> {
    let mut placed = Vec::new();
    let mut notebook_sources = HashSet::new();
    for notebook in &set.notebooks {
        notebook_sources.insert(Arc::as_ptr(&notebook.source));
        let item = ReportItem::Notebook(notebook, cells_of(notebook, set));
        placed.push((notebook.position, item));
    }
    for (position, problem) in set.problems.iter().enumerate() {
        if !notebook_sources.contains(&Arc::as_ptr(&problem.source)) {
            placed.push((position, ReportItem::Problem(problem)));
        }
    }
    // The sort is stable, so a notebook with no cells stays ahead of the problem that shares its position.
    placed.order_by_key(|(position, _)| *position);
    placed.into_iter().map(|(_, item)| item).collect()
}

fn cells_of<'a>(notebook: &Notebook, set: &'a Set) -> &'a [Problem] {
    let rest = set.problems.get(notebook.position..).unwrap_or_default();
    let count = rest
        .iter()
        .take_while(|problem| Arc::ptr_eq(&problem.source, &notebook.source))
        .count();
    &rest[..count]
}

/// Groups by chapter. What is in no subfolder comes first, and otherwise the order is kept. No group is empty.
pub(super) fn in_chapters<'a, T>(
    items: Vec<T>,
    chapter_of: impl Fn(&T) -> &'a [String],
) -> Vec<Vec<T>> {
    let no_subfolder: &[String] = &[];
    let mut positions = HashMap::from([(no_subfolder, 0)]);
    let mut chapters = vec![Vec::new()];
    for item in items {
        let position = *positions.entry(chapter_of(&item)).or_insert(chapters.len());
        if position == chapters.len() {
            chapters.push(Vec::new());
        }
        chapters[position].push(item);
    }
    chapters.retain(|chapter| !chapter.is_empty());
    chapters
}

/// The titles of a chapter's folders, with colons between them.
pub(super) fn chapter_title(folders: &[String]) -> String {
    let titles: Vec<String> = folders.iter().map(|name| folder_title(name)).collect();
    titles.join(": ")
}

/// The folder `2-rolled-steel` is "Rolled steel": its number only sets the order.
fn folder_title(folder: &str) -> String {
    let spaced = folder.replace(['-', '_'], " ");
    let words = match spaced.split_once(' ') {
        Some((first, rest)) if first.trim_end_matches('.').parse::<u32>().is_ok() => rest.trim(),
        _ => &spaced,
    };
    let mut letters = words.chars();
    match letters.next() {
        Some(first) => first.to_uppercase().chain(letters).collect(),
        None => String::new(),
    }
}
