//! Writes new values as YAML, in the way that a person would.

use crate::engine::workbench::value::Value;
use crate::input::{Style, lay_out_yaml};

/// Where a paragraph under `>` is folded.
const LINE_WIDTH: usize = 120;
/// How much further in a list or a map stands than its key.
pub(super) const INDENT: usize = 2;

/// Whether `text` reads back as itself when it has no quotes.
fn needs_no_quotes(text: &str, in_brackets: bool) -> bool {
    let (yaml, wanted) = if in_brackets {
        (format!("[{text}]"), Value::List(vec![Value::text(text)]))
    } else {
        let entry = ("key".into(), Value::text(text));
        (format!("key: {text}"), Value::Map(vec![entry]))
    };
    !text.is_empty() && lay_out_yaml(&yaml).is_ok_and(|written| Value::of(&written) == wanted)
}

/// A text on one line, in the `style` that it had if that will do.
pub(super) fn scalar(text: &str, style: Style, in_brackets: bool) -> String {
    let has_escapes = text.contains(char::is_control);
    // LaTeX is full of backslashes, which only single quotes leave alone.
    if has_escapes || style == Style::DoubleQuoted && !text.contains('\\') {
        // A JSON string is a YAML string too.
        return serde_json::Value::from(text).to_string();
    }
    let was_quoted = matches!(style, Style::SingleQuoted | Style::DoubleQuoted);
    if !was_quoted && needs_no_quotes(text, in_brackets) {
        return text.into();
    }
    format!("'{}'", text.replace('\'', "''"))
}

/// A text under `>` or `|`, with its lines at `column`. `header` is the line that it began with, if it was one before.
pub(super) fn paragraph(text: &str, header: Option<&str>, column: usize) -> String {
    let header = header.unwrap_or("|-");
    let is_folded = header.starts_with('>') && !text.contains('\n');
    let lines = if is_folded {
        folded(text, LINE_WIDTH.saturating_sub(column))
    } else {
        text.lines().collect()
    };
    let mut yaml = String::from(if is_folded { ">" } else { "|" });
    yaml += &header[1..];
    for line in lines {
        yaml.push('\n');
        if !line.is_empty() {
            yaml.extend([&" ".repeat(column), line]);
        }
    }
    yaml
}

/// Breaks a paragraph at single spaces, which is what `>` puts back.
fn folded(text: &str, width: usize) -> Vec<&str> {
    let mut lines = Vec::new();
    let (mut start, mut last_gap) = (0, None);
    for (at, character) in text.char_indices() {
        if at - start > width
            && let Some(gap) = last_gap.take()
        {
            lines.push(&text[start..gap]);
            start = gap + 1;
        }
        if character == ' ' && !text[..at].ends_with(' ') && !text[at + 1..].starts_with(' ') {
            last_gap = Some(at);
        }
    }
    lines.push(&text[start..]);
    lines
}

/// Any value on one line.
pub(super) fn inline(value: &Value, in_brackets: bool) -> String {
    match value {
        Value::Text(text) => scalar(text, Style::Plain, in_brackets),
        Value::List(items) => {
            let items = Vec::from_iter(items.iter().map(|item| inline(item, true)));
            format!("[{}]", items.join(", "))
        }
        Value::Map(entries) => {
            let entries = entries.iter().map(|(key, value)| inline_entry(key, value));
            format!("{{{}}}", Vec::from_iter(entries).join(", "))
        }
    }
}

/// An entry of a map that has braces.
pub(super) fn inline_entry(key: &str, value: &Value) -> String {
    let key = scalar(key, Style::Plain, true);
    if value.is_blank() {
        return format!("{key}: ");
    }
    format!("{key}: {}", inline(value, true))
}

/// An entry whose key stands at `column`. Lists and maps get a line for each member, down to a depth of `levels`.
pub(super) fn entry(key: &str, value: &Value, column: usize, levels: usize) -> String {
    let key = scalar(key, Style::Plain, false);
    format!("{key}:{}", after_colon(value, column, levels))
}

/// What follows the colon of such an entry.
pub(super) fn after_colon(value: &Value, column: usize, levels: usize) -> String {
    let inner = column + INDENT;
    let mut lines = Vec::new();
    match value {
        Value::Text(text) if text.is_empty() => return String::new(),
        Value::List(items) if levels > 0 && items.iter().any(|it| !it.entries().is_empty()) => {
            lines.extend(items.iter().map(|it| item(it, inner, levels - 1)));
        }
        Value::Map(entries) if levels > 0 && !entries.is_empty() => {
            for (key, value) in entries {
                lines.push(entry(key, value, inner, levels - 1));
            }
        }
        Value::Text(_) | Value::List(_) | Value::Map(_) => {
            return format!(" {}", inline(value, false));
        }
    }
    let line_start = new_line(inner);
    line_start.clone() + &lines.join(&line_start)
}

/// An item whose dash stands at `column`.
pub(super) fn item(value: &Value, column: usize, levels: usize) -> String {
    if levels == 0 || value.entries().is_empty() {
        return format!("- {}", inline(value, false));
    }
    let inner = column + INDENT;
    let entries = value.entries().iter();
    let lines = Vec::from_iter(entries.map(|(key, value)| entry(key, value, inner, levels - 1)));
    format!("- {}", lines.join(&new_line(inner)))
}

pub(super) fn new_line(column: usize) -> String {
    format!("\n{}", " ".repeat(column))
}
