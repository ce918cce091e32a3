//! One problem or notebook in HTML with no page around it, for an editor to show beside its source.

use super::body::{PageSlot, RenderedBody, Renderer};
use super::choices::Report;
use super::edition::Edition;
use super::markup::{Escaped, Markup};
use super::outline::{ReportItem, numbered_items};
use super::templates::Templates;
use super::view::AnswerView;
use crate::diagnostic::Diagnostic;
use crate::problem::{Problem, Set};

/// Below the heading of the page that shows it.
const SLOT: PageSlot<'_> = PageSlot {
    number: "",
    stem: "excerpt",
    heading_level: 2,
};

#[derive(Default)]
pub(crate) struct Excerpt {
    pub html: Option<Escaped>,
    /// A problem's results, with the check of those that its author stated, whatever the edition.
    pub answers: Vec<AnswerView>,
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
}

impl From<RenderedBody> for Excerpt {
    fn from(body: RenderedBody) -> Self {
        Self {
            html: Some(body.text),
            answers: Vec::new(),
            errors: body.gathered.errors,
            warnings: body.gathered.warnings,
        }
    }
}

impl Report {
    pub(crate) fn excerpt_of_problem(
        &self,
        set: &Set,
        problem: &Problem,
    ) -> Result<Excerpt, Diagnostic> {
        let renderer = self.renderer_of_excerpts(set)?;
        let checked = problem.solve()?.check();
        let body = if self.edition == Edition::Solutions {
            renderer.problem(&checked, SLOT)?
        } else {
            renderer.problem(&renderer.check(problem)?, SLOT)?
        };
        Ok(Excerpt {
            answers: checked.answer_views(Edition::Solutions, Markup::Html),
            ..body.into()
        })
    }

    /// Of the first notebook in `set`.
    pub(crate) fn excerpt_of_notebook(&self, set: &Set) -> Result<Excerpt, Diagnostic> {
        for numbered in numbered_items(set) {
            if let ReportItem::Notebook(notebook, cells) = numbered.item {
                let renderer = self.renderer_of_excerpts(set)?;
                return Ok(renderer
                    .notebook(notebook, &numbered.item.name(), cells, SLOT)?
                    .into());
            }
        }
        Ok(Excerpt::default())
    }

    fn renderer_of_excerpts<'a>(&'a self, set: &'a Set) -> Result<Renderer<'a>, Diagnostic> {
        Ok(Renderer {
            report: self,
            templates: Templates::new(Markup::Html)?,
            folder: String::new(),
            homes: &set.homes,
            storage: &set.storage,
        })
    }
}
