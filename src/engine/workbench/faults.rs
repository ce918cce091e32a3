//! Errors and warnings, each with the way to its field.

use std::path::Path as FilePath;

use serde::Serialize;

use super::text::Document;
use super::value::Path;
use crate::diagnostic::Diagnostic;
use crate::wording::sentence;

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Severity {
    Error,
    Warning,
}

#[derive(Debug, Serialize)]
pub(super) struct FieldFault {
    pub severity: Severity,
    /// Backticks mark what is quoted.
    pub message: String,
    pub hint: Option<String>,
    /// The file that it is in, if that is not the open one.
    pub file: Option<String>,
    pub line: Option<usize>,
    /// None where the file has no form.
    pub path: Option<Path>,
}

impl FieldFault {
    /// `document` is the open `file`, if that has a form.
    pub fn new(
        severity: Severity,
        diagnostic: &Diagnostic,
        file: &str,
        document: Option<&Document>,
    ) -> Self {
        let is_here = diagnostic.file == FilePath::new(file);
        let mut path = None;
        if is_here
            && let (Some(document), Some(line), Some(column)) =
                (document, diagnostic.line, diagnostic.column)
        {
            path = Some(document.path_at(offset_of(document.text(), line, column)));
        }
        let mut message = diagnostic.message.as_str();
        // A warning ends in its code, which is for scripts.
        if severity == Severity::Warning
            && let Some((words, _code)) = message.rsplit_once(" [")
        {
            message = words;
        }
        Self {
            severity,
            message: sentence(message),
            hint: diagnostic.hint.as_deref().map(sentence),
            file: (!is_here).then(|| diagnostic.file.to_string_lossy().replace('\\', "/")),
            line: diagnostic.line,
            path,
        }
    }
}

/// `line` and `column` count from 1.
fn offset_of(text: &str, line: usize, column: usize) -> usize {
    let lines = text.split_inclusive('\n').take(line.saturating_sub(1));
    let start: usize = lines.map(str::len).sum();
    let before = text[start..].chars().take(column.saturating_sub(1));
    start + before.map(char::len_utf8).sum::<usize>()
}
