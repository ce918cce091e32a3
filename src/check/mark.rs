//! How one answer went.

use serde::Serialize;

use super::NamedPiece;
use crate::codes::{Slip, Verdict};
use crate::expr::Expr;
use crate::problem::NameList;

/// How one answer went. It never quotes the true value.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Mark {
    /// As it was typed. None where no answer is stated.
    pub stated: Option<String>,
    /// None where no answer is stated.
    pub verdict: Option<Verdict>,
    /// How it was read, why it could not be, or what it was carried from.
    pub notes: Vec<String>,
    /// The slips that would give this answer, the likeliest first.
    pub diagnosis: Vec<Diagnosis>,
    /// Its value over the true one, when it has the right dimension and the true one is not zero.
    #[serde(skip)]
    pub(crate) ratio: Option<f64>,
    /// In the working units, when it has the right dimension.
    #[serde(skip)]
    pub(crate) value: Option<f64>,
    /// As it was read, when it has symbols in it.
    #[serde(skip)]
    pub(crate) formula: Option<Expr>,
}

impl Mark {
    pub(super) fn of(verdict: Verdict) -> Self {
        Self {
            verdict: Some(verdict),
            ..Self::default()
        }
    }

    pub(super) fn with_note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub(super) fn is(&self, verdict: Verdict) -> bool {
        self.verdict == Some(verdict)
    }

    pub(super) fn is_right(&self) -> bool {
        self.verdict.is_some_and(Verdict::is_right)
    }
}

/// A slip that would give a wrong answer.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Diagnosis {
    /// Which slip.
    pub code: Slip,
    /// The part that it is in, when it is in one only.
    pub part: Option<String>,
    /// What went wrong, for the student.
    pub message: String,
    /// The further slips that are needed together with it to give the answer.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub with: Vec<Diagnosis>,
    /// Where it is in the table of parts, if it is there.
    #[serde(skip)]
    pub(crate) cells: Option<FlaggedCells>,
    /// The parts or the loads that its message speaks of.
    #[serde(skip)]
    pub(crate) named: Vec<NamedPiece>,
}

impl Diagnosis {
    /// A slip that is in no part.
    pub(crate) fn new(code: Slip, message: String) -> Self {
        Self {
            code,
            part: None,
            message,
            with: Vec::new(),
            cells: None,
            named: Vec::new(),
        }
    }

    /// Itself, and then the slips `with` it.
    pub(crate) fn slips(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.with)
    }
}

/// The cells that the report marks for a slip.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct FlaggedCells {
    pub subject: usize,
    pub rows: Vec<usize>,
    pub column: TableColumn,
}

/// The columns of the working that a slip can be in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum TableColumn {
    Part,
    Dimensions,
    Amount,
    Centroid,
    OwnInertia,
    Transfer,
}

/// A part or a load, by its name or else by its number.
pub(crate) struct Mention {
    /// For the record.
    pub name: String,
    /// For a sentence.
    pub words: String,
}

impl Mention {
    /// `noun` is "part" or "load".
    pub fn of(names: &NameList, noun: &str, at: usize) -> Self {
        if let Some(name) = names.name(at) {
            return Self {
                name: name.into(),
                words: format!("“{name}”"),
            };
        }
        let numbered = format!("{noun} {}", at + 1);
        Self {
            name: numbered.clone(),
            words: numbered,
        }
    }
}
