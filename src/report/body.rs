//! Renders one problem, whether it stands alone or is a notebook's cell.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::assets::Assets;
use super::cells::{self, CodeCell, Insert};
use super::choices::Report;
use super::edition::Edition;
use super::gathered::Gathered;
use super::markup::{Escaped, Markup};
use super::phrase::plain_text;
use super::table_form::TableForm;
use super::templates::Templates;
use super::view::{ContentsEntry, ProblemContext};
use crate::check::Checked;
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::expr::{Notation, with_fresh_allowance};
use crate::input::Storage;
use crate::problem::Problem;

/// What is the same for every problem of a report.
pub(super) struct Renderer<'a> {
    pub report: &'a Report,
    pub templates: Templates,
    /// Where figures and other files go, from a page.
    pub folder: String,
    /// For each folder that holds problems, the folder of their set.
    pub homes: &'a HashMap<PathBuf, PathBuf>,
    /// Where the pictures are.
    pub storage: &'a Storage,
}

/// Where in a report a problem or a notebook goes.
#[derive(Clone, Copy)]
pub(super) struct PageSlot<'a> {
    /// Such as "2.3". It is empty for what stands alone, and for a notebook's cell.
    pub number: &'a str,
    /// Its anchor, and the name of its files.
    pub stem: &'a str,
    /// 1 on a page of its own, and more in a document that holds several.
    pub heading_level: u8,
}

/// A problem or a notebook that has been rendered, but not yet put on a page.
pub(super) struct RenderedBody {
    /// Its line in the contents, which has no link yet.
    pub entry: ContentsEntry,
    /// Without markup, for a browser's tab.
    pub page_title: String,
    pub text: Escaped,
    pub gathered: Gathered,
}

impl Renderer<'_> {
    pub fn markup(&self) -> Markup {
        self.report.format.implementation().markup()
    }

    /// A fresh collector for the figures and pictures of what lies at `span`.
    pub fn assets<'a>(&'a self, stem: &'a str, source: &'a Source, span: Span) -> Assets<'a> {
        let own_folder = source.path.parent().unwrap_or(Path::new(""));
        let home = match self.homes.get(own_folder) {
            Some(home) => home,
            None => own_folder,
        };
        Assets {
            format: self.report.format.implementation(),
            folder: &self.folder,
            stem,
            source,
            span,
            home,
            storage: self.storage,
            figures: 0,
            gathered: Gathered::default(),
        }
    }

    /// Solves and checks a problem, with the numbers of the report's student.
    pub fn check<'p>(&self, problem: &'p Problem) -> Result<Checked<'p>, Diagnostic> {
        let student = self.report.student.as_deref();
        let solution = match self.report.edition {
            Edition::Handout | Edition::Homework => problem.solve_for_handout(student)?,
            Edition::Solutions | Edition::Key => problem.solve_as(student)?,
        };
        let mut checked = solution.check();
        if !self.report.shows_check() {
            checked.forget_marks();
        }
        Ok(checked)
    }

    /// Only a solution with its check has code cells, since their source states the answers.
    pub fn writes_code(&self) -> bool {
        self.has_cells() && self.report.shows_check()
    }

    fn has_cells(&self) -> bool {
        self.report.format.implementation().has_cells()
    }

    pub fn problem(
        &self,
        checked: &Checked<'_>,
        slot: PageSlot<'_>,
    ) -> Result<RenderedBody, Diagnostic> {
        let problem = checked.problem();
        let edition = self.report.edition;

        // Figures and pictures come through two callbacks, and both add to the same assets.
        let assets = RefCell::new(self.assets(slot.stem, &problem.source, problem.span));
        let mut view = checked.view(
            edition,
            self.markup(),
            &mut |drawing| assets.borrow_mut().figure(drawing),
            &mut |url| assets.borrow_mut().picture(url),
        );
        let mut assets = assets.into_inner();
        view.number = slot.number.into();
        view.anchor = Escaped::trusted(slot.stem.into());
        if self.report.collects_answers() && !view.answers.is_empty() {
            view.has_inputs = true;
            view.table_form = with_fresh_allowance(|| TableForm::new(checked, self.markup()));
        }
        if self.writes_code() {
            // The cell itself is the source.
            view.source = None;
        }
        let mut concerns = Vec::new();
        if self.report.shows_check() {
            concerns = checked.concerns(self.markup());
        } else {
            view.state = None;
            view.source = None;
            view.warnings.clear();
        }

        let context = ProblemContext {
            problem: &view,
            edition,
            heading_level: slot.heading_level,
            is_homework: problem.student.is_some() || edition == Edition::Homework,
        };
        let mut text = self.templates.render("problem", &context)?;
        if self.writes_code() {
            let cell = Insert::Code(self.code_cell(checked, &text, &mut assets)?);
            text = assets
                .enclosures()
                .add_insert(&format!("{}.yaml", slot.stem), cell);
        } else if self.has_cells() {
            text = Escaped::joined([cells::cell_break(), text, cells::cell_break()], "");
        }

        let page_title = match problem.title() {
            Some(title) => plain_text(&checked.solution.fill_in_plain(title)),
            None => problem.id.clone(),
        };
        let mut gathered = assets.gathered;
        gathered.problems = 1;
        gathered.warnings.extend(checked.located_warnings());
        let entry = ContentsEntry {
            number: view.number,
            id: view.id,
            title: view.title,
            href: Escaped::default(),
            file: None,
            state: view.state,
            concerns,
        };
        Ok(RenderedBody {
            entry,
            page_title,
            text,
            gathered,
        })
    }

    /// The problem as a cell whose output is `shown`.
    fn code_cell(
        &self,
        checked: &Checked<'_>,
        shown: &Escaped,
        assets: &mut Assets<'_>,
    ) -> Result<CodeCell, Diagnostic> {
        let problem = checked.problem();
        // The author's tables of shapes go with the notebook, so that the cell runs wherever it is taken.
        let mut tables = Vec::new();
        for file in &problem.settings.table_files {
            let contents = self.storage.read_whole(file)?;
            let extension = file.extension().unwrap_or("csv".as_ref()).to_string_lossy();
            tables.push(assets.enclosures().add_copy(contents, &extension));
        }
        let summary = plain_summary(checked);
        let figures = std::mem::take(&mut assets.gathered.inserts);
        Ok(CodeCell {
            front_matter: Some(problem.front_matter(self.report.student.as_deref(), &tables)),
            yaml: problem.cell_text(),
            outputs: cells::outputs(shown.as_str(), &summary, &figures),
        })
    }
}

/// A line for each result, such as `ybar = 3.4 in  match`.
fn plain_summary(checked: &Checked<'_>) -> String {
    let mut summary = String::new();
    for (at, result) in checked.results.iter().enumerate() {
        let value = checked.true_value(at, Notation::Unicode);
        summary += &format!("{} = {value}", result.name);
        if let Some(verdict) = result.mark.verdict {
            summary += &format!("  {}", verdict.code());
        }
        summary.push('\n');
    }
    summary
}
