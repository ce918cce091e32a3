//! The one shape of an error: file, line, column, message and hint.
//!
//! Code that reads a text raises a [`Fault`], which knows only its bytes. [`Source::locate`] makes a [`Diagnostic`] of it.

use std::collections::HashMap;
use std::fmt;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use crate::sorting::Sorting;
use serde::ser::{Serialize, SerializeStruct};

/// The most errors that are told of one problem.
pub(crate) const MOST_FAULTS: usize = 20;

/// A range of bytes in a [`Source`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

/// An error that knows its place in a text, but not yet which file that text came from.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Fault {
    pub span: Span,
    pub message: String,
    pub hint: Option<String>,
}

/// What reading and solving give, until the fault is located in its file.
pub(crate) type Result<T, E = Fault> = std::result::Result<T, E>;

impl Fault {
    /// A fault that will be placed at whatever asked for the value.
    pub fn unplaced(message: impl Into<String>) -> Self {
        Self::new(Span::default(), message)
    }

    /// Gives a place to a fault that has none of its own.
    pub fn or_at(mut self, span: Span) -> Self {
        if self.span == Span::default() {
            self.span = span;
        }
        self
    }

    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self {
            span,
            message: message.into(),
            hint: None,
        }
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }
}

/// A decoded file, with `\n` line ends.
#[derive(Debug)]
pub(crate) struct Source {
    pub path: PathBuf,
    pub text: String,
    /// Found at the first fault, since most files have none.
    line_starts: OnceLock<Vec<usize>>,
    /// Where each cell starts, in the text of a Jupyter notebook.
    cell_starts: Vec<usize>,
}

impl Source {
    pub fn new(path: impl Into<PathBuf>, text: String) -> Self {
        Self::of_cells(path, text, Vec::new())
    }

    /// A fault in this text names its cell, and its line is counted within that cell, as Jupyter shows it.
    pub fn of_cells(path: impl Into<PathBuf>, text: String, cell_starts: Vec<usize>) -> Self {
        Self {
            path: path.into(),
            text,
            line_starts: OnceLock::new(),
            cell_starts,
        }
    }

    /// The faults of one problem as one error: the earliest in the file, which carries the rest.
    pub fn locate_all(&self, one: Fault, mut faults: Vec<Fault>) -> Diagnostic {
        faults.insert(0, one);
        faults.order_by_key(|fault| fault.span.start);
        faults.dedup_by_key(|fault| fault.span);
        if let Some(first_untold) = faults.get(MOST_FAULTS) {
            let notice = Fault::new(
                first_untold.span,
                "this problem has more errors, from here on",
            )
            .hint("put right those above, and run it again");
            faults.truncate(MOST_FAULTS);
            faults.push(notice);
        }
        let mut earliest = self.locate(faults.remove(0));
        for fault in faults.into_iter().rev() {
            let mut error = self.locate(fault);
            error.next = earliest.next.take();
            earliest.next = Some(Box::new(error));
        }
        earliest
    }

    /// Turns a fault's byte range into a line, a column and the text to quote.
    pub fn locate(&self, fault: Fault) -> Diagnostic {
        let line_starts = self.line_starts.get_or_init(|| line_starts(&self.text));
        let start = self.text.floor_char_boundary(fault.span.start);
        let line = number_holding(line_starts, start);
        let line_start = line_starts[line - 1];
        let line_end = match line_starts.get(line) {
            Some(next_start) => next_start - 1,
            None => self.text.len(),
        };
        // Only the first line of a fault is quoted.
        let end = self
            .text
            .floor_char_boundary(fault.span.end.clamp(start, line_end));
        let before = &self.text[line_start..start];
        let after = &self.text[end..line_end];
        let excerpt = Excerpt::new(start, before, &self.text[start..end], after);

        let mut message = fault.message;
        let mut lines_above_cell = 0;
        let cell = number_holding(&self.cell_starts, start);
        if cell > 0 {
            let cell_start = self.cell_starts[cell - 1];
            lines_above_cell = line_starts.partition_point(|&line_start| line_start < cell_start);
            message = format!("cell {cell}: {message}");
        }
        Diagnostic {
            file: self.path.clone(),
            line: Some(line - lines_above_cell),
            column: Some(before.chars().count() + 1),
            message,
            hint: fault.hint,
            excerpt: Some(Box::new(excerpt)),
            next: None,
        }
    }
}

fn line_starts(text: &str) -> Vec<usize> {
    let mut starts = vec![0];
    for (line_end, _) in text.match_indices('\n') {
        starts.push(line_end + 1);
    }
    starts
}

/// Which of the lines or cells that begin at `starts` holds `byte`, counted from 1. It is 0 before the first.
fn number_holding(starts: &[usize], byte: usize) -> usize {
    starts.partition_point(|&start| start <= byte)
}

/// The offending text with its neighbours on the line.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Excerpt {
    pub text: String,
    /// The bytes of `text` that are at fault.
    pub marked: Range<usize>,
    /// Where the fault starts in the whole text. Lines would not do to sort by, as Jupyter counts them in each cell.
    offset: usize,
}

impl Excerpt {
    /// The most bytes before, in and after the fault. It keeps a quotation short even when a whole file is one line.
    const REACH: usize = 100;

    fn new(offset: usize, before: &str, marked: &str, after: &str) -> Self {
        let before = &before[before.ceil_char_boundary(before.len().saturating_sub(Self::REACH))..];
        let after = if marked.len() > Self::REACH {
            ""
        } else {
            &after[..after.floor_char_boundary(Self::REACH)]
        };
        let marked = &marked[..marked.floor_char_boundary(Self::REACH)];
        Self {
            text: [before, marked, after].concat(),
            marked: before.len()..before.len() + marked.len(),
            offset,
        }
    }
}

/// Why an input could not be used, and where.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The file, as it was named.
    pub file: PathBuf,
    /// Counted from 1. Absent when the fault is with the whole file.
    pub line: Option<usize>,
    /// In characters, counted from 1.
    pub column: Option<usize>,
    /// What is wrong.
    pub message: String,
    /// How to put it right.
    pub hint: Option<String>,
    pub(crate) excerpt: Option<Box<Excerpt>>,
    /// The next error of the same problem.
    pub(crate) next: Option<Box<Diagnostic>>,
}

impl Diagnostic {
    /// An error about a file as a whole.
    pub(crate) fn of_file(file: &Path, message: impl Into<String>) -> Self {
        Self {
            file: file.into(),
            line: None,
            column: None,
            message: message.into(),
            hint: None,
            excerpt: None,
            next: None,
        }
    }

    /// Itself and the errors that it carries, each standing alone.
    pub(crate) fn separated(mut self) -> Vec<Self> {
        let mut errors = Vec::new();
        while let Some(next) = self.next.take() {
            errors.push(std::mem::replace(&mut self, *next));
        }
        errors.push(self);
        errors
    }

    /// The message, with any hint in brackets after it.
    pub(crate) fn with_hint(&self) -> String {
        match &self.hint {
            Some(hint) => format!("{} ({hint})", self.message),
            None => self.message.clone(),
        }
    }

    pub(crate) fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.file.display())?;
        if let (Some(line), Some(column)) = (self.line, self.column) {
            write!(f, ":{line}:{column}")?;
        }
        write!(f, ": {}", self.with_hint())
    }
}

/// As `file`, `line`, `column` and `message`, with the hint in the message.
impl Serialize for Diagnostic {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Diagnostic", 4)?;
        fields.serialize_field("file", &self.file.to_string_lossy())?;
        fields.serialize_field("line", &self.line)?;
        fields.serialize_field("column", &self.column)?;
        fields.serialize_field("message", &self.with_hint())?;
        fields.end()
    }
}

impl std::error::Error for Diagnostic {}

/// Each error standing alone, with those of one file together and from top to bottom.
pub(crate) fn in_file_order(errors: &[Diagnostic]) -> Vec<Diagnostic> {
    let mut ranks = HashMap::new();
    let mut all = Vec::new();
    for error in errors {
        let rank = ranks.len();
        ranks.entry(error.file.as_path()).or_insert(rank);
        all.extend(error.clone().separated());
    }
    all.order_by_key(|error| {
        let offset = error.excerpt.as_ref().map(|excerpt| excerpt.offset);
        (ranks.get(error.file.as_path()).copied(), offset)
    });
    all
}

/// The candidate that `typed` is most likely a misspelling of, and of equals the first.
///
/// Case does not count, and a third of the letters may be wrong, missing, extra or swapped.
pub(crate) fn nearest<T: AsRef<str>>(
    typed: &str,
    candidates: impl IntoIterator<Item = T>,
) -> Option<T> {
    /// Comparing takes time in proportion to length, so only the start of a long word is used.
    const LONGEST_COMPARED: usize = 64;
    let typed = String::from_iter(typed.chars().take(LONGEST_COMPARED)).to_lowercase();
    let mut best = None;
    let mut distance_to_beat = typed.chars().count().div_ceil(3) + 1;
    for candidate in candidates {
        let distance = strsim::osa_distance(&typed, &candidate.as_ref().to_lowercase());
        if distance < distance_to_beat {
            distance_to_beat = distance;
            best = Some(candidate);
        }
    }
    best
}
