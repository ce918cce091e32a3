//! Runs cells one at a time, as Jupyter hands them over, and shows each as an exported notebook does.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::body::{PageSlot, Renderer};
use super::cells::{CellOutput, Insert};
use super::choices::Report;
use super::format::Format;
use super::markup::Markup;
use super::templates::Templates;
use crate::assist;
use crate::diagnostic::Diagnostic;
use crate::expr::Notation;
use crate::input::Storage;
use crate::problem::Problem;
use crate::problem::notebook::{CellBody, CellReader, Surroundings};

/// What stands for a file's name in a cell's errors.
const CELL_PATH: &str = "cell";

/// As for a cell of a notebook that has a page to itself.
const CELL_SLOT: PageSlot<'_> = PageSlot {
    number: "",
    stem: "cell",
    heading_level: 3,
};

/// The cells that have been run in the current folder, which is that of the notebook.
#[derive(Default)]
pub(crate) struct Session {
    /// With the set's folder. None until `set.yaml` has been read without an error.
    cells: Option<(CellReader, PathBuf)>,
}

/// What running a cell gave.
#[derive(Default)]
pub(crate) struct CellRun {
    pub outputs: Vec<CellOutput>,
    /// Those that its outputs do not show.
    pub warnings: Vec<String>,
}

impl CellRun {
    /// Its results, for a client that shows no Markdown.
    pub fn plain_text(&self) -> Option<String> {
        let text = self.outputs.first()?.fields["data"]["text/plain"].as_str()?;
        Some(text.trim_end().into())
    }
}

impl Session {
    /// A copy that shares no lock with this one, so that either can be given up in the middle of a cell.
    pub fn fork(&self) -> Self {
        let Some((reader, home)) = &self.cells else {
            return Self::default();
        };
        Self {
            cells: Some((reader.fork(), home.clone())),
        }
    }

    /// `number` is Jupyter's for this run, if it has one. It names a cell that has no id.
    pub fn run(&mut self, code: &str, number: Option<usize>) -> Result<CellRun, Diagnostic> {
        let default_id = match number {
            Some(number) => format!("cell-{number}"),
            None => "cell".into(),
        };
        let (reader, home) = self.opened()?;
        match reader.run(Path::new(CELL_PATH), code, default_id) {
            Ok(Some(CellBody::Problem(problem))) => show(&problem, home),
            Ok(Some(CellBody::Expression(problem))) => show_value(&problem),
            Ok(None) => Ok(CellRun::default()),
            Err(error) => Err(self.with_missing_id(error)),
        }
    }

    /// Works out an expression over the cells that have been run, and remembers nothing of it.
    pub fn evaluate(&mut self, expression: &str) -> Result<CellRun, Diagnostic> {
        let path = Path::new(CELL_PATH);
        let (reader, _) = self.opened()?;
        match reader.fork().run(path, expression, CELL_PATH.into())? {
            Some(CellBody::Expression(problem)) => show_value(&problem),
            Some(CellBody::Problem(_)) | None => {
                Err(Diagnostic::of_file(path, "this is not an expression"))
            }
        }
    }

    /// What the next cell can use. An error in `set.yaml` is left for that cell to show when it is run.
    pub fn surroundings(&mut self) -> Surroundings {
        match self.opened() {
            Ok((reader, _)) => reader.surroundings(),
            Err(_) => Surroundings::default(),
        }
    }

    fn opened(&mut self) -> Result<&mut (CellReader, PathBuf), Diagnostic> {
        match &mut self.cells {
            Some(cells) => Ok(cells),
            unread => Ok(unread.insert(CellReader::in_folder(Path::new(""))?)),
        }
    }

    /// Those who know Python expect a name from one cell to be known in the next, without that cell's id.
    fn with_missing_id(&mut self, error: Diagnostic) -> Diagnostic {
        let Some(name) = undefined_name(&error) else {
            return error;
        };
        match assist::hint_from_earlier(name, &self.surroundings()) {
            Some(hint) => error.hint(hint),
            None => error,
        }
    }
}

fn undefined_name(error: &Diagnostic) -> Option<&str> {
    let (name, complaint) = error.message.strip_prefix('`')?.split_once('`')?;
    if complaint.starts_with(" is not a known name") {
        Some(name)
    } else {
        None
    }
}

/// The value of the one formula that `problem` has.
fn show_value(problem: &Problem) -> Result<CellRun, Diagnostic> {
    let checked = problem.solve()?.check();
    let markdown = Markup::Markdown.large_math(&checked.true_value(0, Notation::Latex));
    let plain = checked.true_value(0, Notation::Unicode);
    let output = CellOutput {
        kind: "execute_result",
        ..CellOutput::of_markdown(markdown.as_str(), &plain)
    };
    let warnings = checked.located_warnings();
    Ok(CellRun {
        outputs: vec![output],
        warnings: warnings.iter().map(Diagnostic::with_hint).collect(),
    })
}

/// `home` is the folder of the set that the current folder belongs to.
fn show(problem: &Problem, home: &Path) -> Result<CellRun, Diagnostic> {
    let report = Report::new(Format::Jupyter);
    let renderer = Renderer {
        report: &report,
        templates: Templates::new(report.format.implementation().markup())?,
        folder: String::new(),
        homes: &HashMap::from([(PathBuf::new(), home.into())]),
        storage: &Storage::Disk,
    };
    let checked = renderer.check(problem)?;
    let gathered = renderer.problem(&checked, CELL_SLOT)?.gathered;

    let mut run = CellRun::default();
    for insert in gathered.inserts.into_values() {
        if let Insert::Code(cell) = insert {
            run.outputs.extend(cell.outputs);
        }
    }
    if let Some(hint) = how_to_use_givens(problem) {
        let markdown = Markup::Markdown.message(&hint);
        run.outputs
            .push(CellOutput::of_markdown(markdown.as_str(), &hint));
    }
    let shown = checked.located_warnings();
    for warning in gathered.warnings {
        if !shown.contains(&warning) {
            run.warnings.push(warning.message);
        }
    }
    Ok(run)
}

/// For a cell that has nothing but givens, and so works nothing out.
fn how_to_use_givens(problem: &Problem) -> Option<String> {
    if !problem.subjects.is_empty() || !problem.questions.is_empty() {
        return None;
    }
    let cure = assist::how_to_borrow(problem, &problem.givens.first()?.name);
    Some(format!("To use these values in a later cell, {cure}."))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_from_another_cell_leads_to_an_id_that_lasts() {
        let mut session = Session::default();
        for code in [
            "id: beam
given: {span: 3}",
            "given: {width: 2}",
        ] {
            assert!(session.run(code, Some(1)).is_ok());
        }
        for (code, cure) in [
            ("2 * span", "`beam.span`"),
            ("section: [{shape: circle, r: span}]", "`beam.span`"),
            ("2 * width", "`id: data`"),
            ("beam", "type `beam.`"),
        ] {
            let told = session.run(code, None).err().unwrap().with_hint();
            assert!(told.contains(cure), "{told}");
        }
    }
}
