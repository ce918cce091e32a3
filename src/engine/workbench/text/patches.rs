//! The bytes to replace for each kind of change, so that all the rest of a file stays as it is.

use std::ops::Range;

use super::spelling::{self, INDENT, new_line};
use crate::engine::workbench::value::Value;
use crate::input::{Holding, Member, Style, Written};

/// New text for a range of the old.
pub(super) struct Patch {
    pub range: Range<usize>,
    pub text: String,
}

fn patch(range: Range<usize>, text: impl Into<String>) -> Patch {
    Patch {
        range,
        text: text.into(),
    }
}

/// A list or a map in the text that holds it.
pub(super) struct Collection<'a> {
    pub text: &'a str,
    pub written: &'a Written,
    /// How deep a new member's own lists and maps get a line for each member.
    pub levels: usize,
}

impl Collection<'_> {
    fn is_bracketed(&self) -> bool {
        self.written.style == Style::Bracketed
    }

    fn is_map(&self) -> bool {
        matches!(self.written.holds, Holding::Map(_))
    }

    /// The ways to give a member a new value, the best first.
    pub fn replace(&self, member: &Member, value: &Value) -> Vec<Patch> {
        let old = &member.value;
        let in_brackets = self.is_bracketed();
        let column = self.column(member.head.start);
        let whole = member.value_from..old.span.end;
        if value.is_blank() && self.is_map() && old.style == Style::Plain {
            return vec![patch(whole, if in_brackets { " " } else { "" })];
        }
        let was_text = matches!(old.holds, Holding::Text(_));
        let is_spread = old.style == Style::Indented;
        let mut spellings = Vec::new();
        match value {
            Value::Text(text) if was_text => {
                let old_text = &self.text[old.span.start..old.span.end];
                let mut old_lines = old_text.lines();
                if !in_brackets && !text.is_empty() && (is_spread || text.contains('\n')) {
                    let header = if is_spread { old_lines.next() } else { None };
                    let margin = match old_lines.next() {
                        Some(line) if is_spread => line.len() - line.trim_start().len(),
                        _ => column + INDENT,
                    };
                    spellings.push(spelling::paragraph(text, header, margin));
                }
                // The quotes around an empty item were only there to keep its place.
                let style = if Value::of(old).is_blank() && !self.is_map() {
                    Style::Plain
                } else {
                    old.style
                };
                spellings.push(spelling::scalar(text, style, in_brackets));
            }
            _ if !in_brackets && self.is_map() && old.style != Style::Bracketed => {
                // A comment after the old value would end up on the last line of the new, but it stays.
                return vec![patch(
                    whole,
                    spelling::after_colon(value, column, self.levels),
                )];
            }
            _ if is_spread => {
                return vec![patch(whole, format!(" {}", spelling::inline(value, false)))];
            }
            _ => spellings.push(spelling::inline(value, in_brackets)),
        }
        let spellings = spellings.into_iter();
        spellings.map(|new| self.in_place_of(member, new)).collect()
    }

    fn in_place_of(&self, member: &Member, new: String) -> Patch {
        let old = member.value.span;
        if old.start < old.end {
            return patch(old.start..old.end, new);
        }
        // The key of `{a, b}` has no colon yet.
        let has_colon = !self.is_map() || member.value_from > member.head.end;
        let rest = self.text[old.end..].trim_start_matches(' ');
        let end = if rest.starts_with('#') {
            old.end
        } else {
            self.text.len() - rest.len()
        };
        let colon = if has_colon { "" } else { ":" };
        patch(old.start..end, format!("{colon} {new}"))
    }

    /// Adds a member before the one at `index`, or at the end. An item has no `key`.
    pub fn insert(&self, index: usize, key: Option<&str>, value: &Value) -> Patch {
        let members = self.written.members();
        let previous = members[..index].last();
        if self.is_bracketed() {
            let new = match key {
                Some(key) => spelling::inline_entry(key, value),
                None => spelling::inline(value, true),
            };
            let (at, text) = match (previous, members.first()) {
                (Some(previous), _) if self.text[..previous.span().end].ends_with(':') => {
                    (previous.span().end, format!(" , {new}"))
                }
                (Some(previous), _) => (previous.span().end, format!(", {new}")),
                (None, Some(first)) => (first.head.start, format!("{new}, ")),
                (None, None) => (self.written.span.start + 1, new),
            };
            return patch(at..at, text);
        }
        let start = self.written.span.start;
        let column = self.column(start);
        let new = match key {
            Some(key) => spelling::entry(key, value, column, self.levels),
            // An item is laid out like its neighbour.
            None => match previous.or(members.first()).map(|it| it.value.style) {
                Some(Style::Indented) => spelling::item(value, column, self.levels + 1),
                _ => spelling::item(value, column, 0),
            },
        };
        match previous {
            Some(previous) => {
                let end = self.line_end(previous.span().end);
                patch(end..end, new_line(column) + &new)
            }
            None => patch(start..start, new + &new_line(column)),
        }
    }

    /// Takes a member out, with any comment on its own lines. The comments around it stay.
    pub fn remove(&self, index: usize) -> Patch {
        let members = self.written.members();
        let span = members[index].span();
        let next_start = members.get(index + 1).map(|next| next.head.start);
        let is_bare = |range: Range<usize>| !self.text[range].contains('#');
        if !self.is_bracketed() {
            let end = self.line_end(span.end);
            return match next_start {
                _ if self.starts_line(span.start) => patch(
                    self.line_start(span.start)..self.text.len().min(end + 1),
                    "",
                ),
                // The first key of an item shares the line of the dash.
                Some(next) if is_bare(end..next) => patch(span.start..next, ""),
                _ => patch(span.start..end, ""),
            };
        }
        let previous_end = members[..index].last().map(|it| it.span().end);
        match (previous_end, next_start) {
            (_, Some(next)) if is_bare(span.end..next) => patch(span.start..next, ""),
            (Some(previous), None) if is_bare(previous..span.start) => {
                let is_after_colon = self.text[..previous].ends_with(':');
                patch(previous..span.end, if is_after_colon { " " } else { "" })
            }
            _ => {
                let rest = self.text[span.end..].trim_start_matches(' ');
                match rest.strip_prefix(',') {
                    Some(rest) => patch(span.start..self.text.len() - rest.len(), ""),
                    None => patch(span.start..span.end, ""),
                }
            }
        }
    }

    /// Exchanges the member at `index` with the next. Each takes along the comments above and beside it.
    pub fn swap(&self, index: usize) -> Patch {
        let members = self.written.members();
        let (first, second) = (members[index].span(), members[index + 1].span());
        let (mut upper, mut lower) = (first.start..first.end, second.start..second.end);
        if !self.is_bracketed() && self.starts_line(first.start) {
            upper = self.start_of_comments(first.start, 0)..self.line_end(first.end);
            lower = self.start_of_comments(second.start, upper.end)..self.line_end(second.end);
        }
        let whole = upper.start..lower.end;
        let gap = upper.end..lower.start;
        let mut pieces = [lower, gap, upper].map(|range| self.text[range].to_owned());
        for piece in &mut pieces {
            if self.is_bracketed() && piece.ends_with(':') {
                piece.push(' ');
            }
        }
        patch(whole, pieces.concat())
    }

    /// The start of the lines of comment that stand just above `at`, no further up than `limit`.
    fn start_of_comments(&self, at: usize, limit: usize) -> usize {
        let mut start = self.line_start(at);
        while start > limit {
            let above = self.line_start(start - 1);
            // The first lines of a file are about all of it.
            if above <= limit || !self.text[above..start].trim_start().starts_with('#') {
                break;
            }
            start = above;
        }
        start
    }

    fn line_start(&self, at: usize) -> usize {
        self.text[..at].rfind('\n').map_or(0, |end| end + 1)
    }

    fn line_end(&self, at: usize) -> usize {
        let length = self.text[at..].find('\n');
        length.map_or(self.text.len(), |length| at + length)
    }

    fn column(&self, at: usize) -> usize {
        at - self.line_start(at)
    }

    fn starts_line(&self, at: usize) -> bool {
        self.text[self.line_start(at)..at].trim().is_empty()
    }
}
