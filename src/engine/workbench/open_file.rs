//! The file that a request is about, read both as a document to edit and as problems to solve.

use std::path::Path as FilePath;

use serde::Deserialize;

use super::faults::{FieldFault, Severity};
use super::form::problem_path;
use super::text::Document;
use super::value::Path;
use crate::diagnostic::{Diagnostic, Source};
use crate::engine::{Contents, Files};
use crate::input::{self, notebook::is_notebook};
use crate::problem::{Problem, SETTINGS_FILES, Set};

/// Which file is open, and which of its problems.
#[derive(Clone, Deserialize)]
pub(crate) struct Place {
    pub file: String,
    #[serde(default)]
    pub problem: usize,
}

/// What a file can be shown as.
pub(super) enum Reading {
    Problems(Document),
    Settings(Document),
    Notebook,
    /// YAML that cannot have a form, and why.
    Formless(Diagnostic),
}

pub(super) struct OpenFile {
    pub name: String,
    pub reading: Reading,
    pub set: Set,
    /// The way to the open problem.
    pub path: Path,
}

/// The text of `file` as the rest of the program will read it, so that both count its places alike.
pub(super) fn text_of(files: &Files, file: &str) -> Result<String, String> {
    let bytes = files.0.get(file).map(Contents::bytes).unwrap_or_default();
    input::decode(&bytes).map_err(|why| format!("{file} cannot be opened: {why}."))
}

impl OpenFile {
    pub fn read(files: Files, place: &Place) -> Result<Self, String> {
        let text = text_of(&files, &place.file)?;
        let name = FilePath::new(&place.file);
        let is_settings = SETTINGS_FILES.iter().any(|it| name.ends_with(it));
        let reading = if is_notebook(name) {
            Reading::Notebook
        } else {
            match Document::new(text.clone()) {
                Ok(document) if is_settings => Reading::Settings(document),
                Ok(document) => Reading::Problems(document),
                Err(fault) => Reading::Formless(Source::new(name, text).locate(fault)),
            }
        };
        let mut path = Path::new();
        if let Reading::Problems(document) = &reading {
            path = problem_path(document, place.problem);
        }
        Ok(Self {
            name: place.file.clone(),
            set: files.set_at(&place.file),
            reading,
            path,
        })
    }

    pub fn document(&self) -> Option<&Document> {
        match &self.reading {
            Reading::Problems(document) | Reading::Settings(document) => Some(document),
            Reading::Notebook | Reading::Formless(_) => None,
        }
    }

    /// The open problem, if it could be read.
    pub fn problem(&self) -> Option<&Problem> {
        self.set.problems.iter().find(|it| self.is_open(it))
    }

    /// Or else as much as could be read of it.
    pub fn problem_or_draft(&self) -> Option<&Problem> {
        self.problem()
            .or_else(|| self.set.drafts.iter().find(|it| self.is_open(it)))
    }

    /// The unit of length that the open problem has if it names none.
    pub fn inherited_unit(&self) -> Option<&'static str> {
        let settings = self
            .problem_or_draft()
            .map_or(&self.set.settings, |it| &it.settings);
        settings.units.length_symbol()
    }

    /// The one that it has, also while it cannot be read.
    pub fn length_unit(&self) -> Option<&str> {
        let units = self.document()?.at(&self.path).field("units");
        match units.as_text().or(units.field("length").as_text()) {
            Some("") | None => self.inherited_unit(),
            own => own,
        }
    }

    fn is_open(&self, problem: &Problem) -> bool {
        match &self.reading {
            Reading::Problems(document) if !self.path.is_empty() => {
                (problem.span.start..problem.span.end).contains(&document.inside(&self.path))
            }
            Reading::Problems(_) | Reading::Formless(_) => true,
            Reading::Settings(_) | Reading::Notebook => false,
        }
    }

    pub fn faults(&self, severity: Severity, diagnostics: &[Diagnostic]) -> Vec<FieldFault> {
        let mut faults = Vec::new();
        for diagnostic in diagnostics.iter().cloned().flat_map(Diagnostic::separated) {
            faults.push(FieldFault::new(
                severity,
                &diagnostic,
                &self.name,
                self.document(),
            ));
        }
        faults
    }
}
