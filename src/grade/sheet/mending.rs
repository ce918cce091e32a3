//! Puts in quotes the answers that YAML cannot take bare, such as `?`, `-`, `*` and `>100`, so that each costs only itself.

use crate::diagnostic::Source;
use crate::input::parse_yaml_file;

/// Each line is parsed by itself, which a longer file than any sheet is not worth.
const MOST_LINES: usize = 2_000;

/// A broken value of one of these must stay an error, and not become a student or a sheet with no answers.
const NOT_ANSWERS: [&str; 4] = ["student", "id", "answers", "working"];

/// What to do with a value that opens a bracket or a quotation and does not close it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unclosed {
    /// It may go on in the next line.
    Leave,
    Quote,
}

/// The text with its lines where they were.
pub(super) fn with_odd_values_quoted(yaml: &str, unclosed: Unclosed) -> String {
    let mut mended = String::with_capacity(yaml.len());
    for (at, line) in yaml.lines().enumerate() {
        match line.split_once(": ") {
            Some((key, value)) if at < MOST_LINES && !key.trim_start().starts_with('#') => {
                mended.extend([key, ": ", &mended_value(key, value.trim(), unclosed)]);
            }
            _ => mended.push_str(line),
        }
        mended.push('\n');
    }
    mended
}

/// The text with `width` spaces for each tab that indents a key. The tabs of a pasted table stay.
pub(super) fn with_spaces_for_tabs(yaml: &str, width: usize) -> String {
    let mut mended = String::with_capacity(yaml.len());
    for line in yaml.split_inclusive('\n') {
        let rest = line.trim_start_matches([' ', '\t']);
        let indent = &line[..line.len() - rest.len()];
        if rest.contains(':') || rest.trim().is_empty() || rest.starts_with('#') {
            mended.extend([&indent.replace('\t', &" ".repeat(width)), rest]);
        } else {
            mended.push_str(line);
        }
    }
    mended
}

fn mended_value(key: &str, value: &str, unclosed: Unclosed) -> String {
    if parses(&format!("key: {value}")) {
        return value.to_owned();
    }
    let is_in_braces = key.contains('{') || value.contains(": ") && value.starts_with('{');
    if is_in_braces {
        return mended_in_braces(value);
    }
    if NOT_ANSWERS.contains(&key.trim().to_lowercase().as_str()) {
        return value.to_owned();
    }
    if unclosed == Unclosed::Leave
        && (value.starts_with(['{', '[', '"', '\'']) || value.ends_with([',', '}']))
    {
        return value.to_owned();
    }
    quoted(value)
}

/// Mends each value of `{ybar: ?, I_xc: 115.5}`. The text starts just after a colon.
fn mended_in_braces(text: &str) -> String {
    let mut mended = String::with_capacity(text.len());
    for piece in text.split_inclusive(": ").take(MOST_LINES) {
        let (value, rest) = piece.split_at(piece.find([',', '}']).unwrap_or(0));
        if value.starts_with(['{', '[', '"', '\'']) || parses(&format!("key: {value}")) {
            mended.push_str(piece);
        } else {
            mended.extend([&quoted(value), rest]);
        }
    }
    mended
}

fn parses(yaml: &str) -> bool {
    parse_yaml_file(&Source::new("", format!("{yaml}\n"))).is_ok()
}

fn quoted(value: &str) -> String {
    format!("'{}'", value.replace('\'', "''"))
}
