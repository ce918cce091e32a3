//! The pieces of a report that a practice page shows: each handout with its own numbers, and one worked solution.

use super::body::{PageSlot, Renderer};
use super::markup::{Escaped, Markup};
use super::outline::{ReportItem, chapter_title, numbered_items};
use super::templates::Templates;
use super::{Edition, Format, Report};
use crate::diagnostic::Diagnostic;
use crate::problem::{Problem, Set};

/// A problem or a notebook, with inputs for its blanks.
pub(crate) struct HandoutItem<'a> {
    /// Its anchor, which no other item has.
    pub key: String,
    /// Empty where it stands alone.
    pub number: String,
    pub chapter: Option<String>,
    pub title: Escaped,
    pub html: Escaped,
    pub problems: &'a [Problem],
}

/// The key of each item of a set, in order.
pub(crate) fn item_keys(set: &Set) -> Vec<String> {
    let items = numbered_items(set).into_iter();
    items.map(|item| item.file_stem).collect()
}

/// The items of a set in order, or the one whose key is `only`. `draw_of` says whose numbers each key is to have.
pub(crate) fn handout_items<'a>(
    set: &'a Set,
    only: Option<&str>,
    draw_of: &dyn Fn(&str) -> String,
) -> Result<Vec<Result<HandoutItem<'a>, Diagnostic>>, Diagnostic> {
    let mut items = numbered_items(set);
    items.retain(|item| only.is_none_or(|key| key == item.file_stem));
    let handout = Report::new(Format::Html).edition(Edition::Handout);
    let mut reports = Vec::new();
    for item in &items {
        reports.push(handout.clone().student(draw_of(&item.file_stem)));
    }

    let mut renderer = renderer(set, &handout)?;
    let mut handouts = Vec::new();
    for (numbered, report) in items.into_iter().zip(&reports) {
        renderer.report = report;
        let chapter = numbered.item.chapter();
        let slot = PageSlot {
            number: &numbered.number,
            stem: &numbered.file_stem,
            heading_level: if chapter.is_empty() { 2 } else { 3 },
        };
        let body = renderer.item(numbered.item, slot);
        handouts.push(body.map(|body| HandoutItem {
            key: numbered.file_stem,
            number: numbered.number,
            chapter: (!chapter.is_empty()).then(|| chapter_title(chapter)),
            title: body.entry.title,
            html: body.text,
            problems: match numbered.item {
                ReportItem::Problem(problem) => std::slice::from_ref(problem),
                ReportItem::Notebook(_, cells) => cells,
            },
        }));
    }
    Ok(handouts)
}

/// As a manual would publish it, for the numbers of `draw`.
pub(crate) fn solution_html(
    set: &Set,
    problem: &Problem,
    draw: &str,
    heading_level: u8,
) -> Result<Escaped, Diagnostic> {
    /// Its steps have headings one level further down.
    const LOWEST_HEADING: u8 = 5;

    let report = Report::new(Format::Html).without_check().student(draw);
    let renderer = renderer(set, &report)?;
    let place = set.problems.iter().position(|other| other.id == problem.id);
    let slot = PageSlot {
        number: "",
        // No handout's anchor starts with a plus sign.
        stem: &format!("+solution-{}", place.unwrap_or_default()),
        heading_level: heading_level.clamp(1, LOWEST_HEADING),
    };
    Ok(renderer.item(ReportItem::Problem(problem), slot)?.text)
}

fn renderer<'a>(set: &'a Set, report: &'a Report) -> Result<Renderer<'a>, Diagnostic> {
    Ok(Renderer {
        report,
        templates: Templates::overridden(Markup::Html, None, &mut Vec::new())?,
        folder: String::new(),
        homes: &set.homes,
        storage: &set.storage,
    })
}
