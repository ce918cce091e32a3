//! What a caller may choose about a report.

use std::path::PathBuf;

use super::edition::Edition;
use super::format::Format;
use super::paper::Paper;

/// The choices for a report.
#[derive(Debug, Clone, Default)]
pub struct Report {
    pub(super) format: Format,
    pub(super) edition: Edition,
    hides_check: bool,
    pub(super) paper: Option<Paper>,
    pub(super) student: Option<String>,
    pub(super) templates: Option<PathBuf>,
    pub(super) browser: Option<PathBuf>,
}

impl Report {
    /// Full solutions in this format.
    pub fn new(format: Format) -> Self {
        Self {
            format,
            ..Self::default()
        }
    }

    /// Shows more or less of each problem.
    pub fn edition(self, edition: Edition) -> Self {
        Self { edition, ..self }
    }

    /// Leaves out the stated answers, their verdicts and the warnings, for solutions that are to be published.
    pub fn without_check(self) -> Self {
        Self {
            hides_check: true,
            ..self
        }
    }

    /// Prints on this paper. Without it a PDF is on Letter, and an HTML page leaves the choice to its reader.
    pub fn paper(self, paper: Paper) -> Self {
        Self {
            paper: Some(paper),
            ..self
        }
    }

    /// Uses the numbers that are drawn for this student.
    pub fn student(self, id: impl Into<String>) -> Self {
        Self {
            student: Some(id.into()),
            ..self
        }
    }

    /// Uses each template or stylesheet in this folder in place of the built-in one of that name.
    pub fn templates(self, folder: impl Into<PathBuf>) -> Self {
        Self {
            templates: Some(folder.into()),
            ..self
        }
    }

    /// Prints a PDF with this Chrome, Chromium or Edge, and looks for no other.
    pub fn browser(self, program: impl Into<PathBuf>) -> Self {
        Self {
            browser: Some(program.into()),
            ..self
        }
    }

    /// Whether the blanks are inputs, and the pages can save an answer sheet.
    pub(super) fn collects_answers(&self) -> bool {
        self.edition == Edition::Handout && self.format == Format::Html
    }

    /// Whether the pages show what is for the author alone: verdicts, warnings, errors and the files' source.
    pub(super) fn shows_check(&self) -> bool {
        self.edition == Edition::Solutions && !self.hides_check
    }
}
