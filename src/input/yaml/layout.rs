//! The same tree with its punctuation: where each value starts and ends, and in what style. An editor needs that.

use super::node::{Content, Node};
use super::scan::scan;
use super::token::{YamlSyntax, YamlToken, between, empty_at};
use super::whole::parse_whole;
use crate::diagnostic::{Fault, Span};

/// A value as it stands in the text.
#[derive(Debug)]
pub(crate) struct Written {
    /// With its quotes or brackets. A value that is left out has no length.
    pub span: Span,
    pub style: Style,
    pub holds: Holding,
}

/// How a value is set off from what is around it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    /// By nothing: a text with no quotes, or no value at all.
    Plain,
    SingleQuoted,
    DoubleQuoted,
    /// By `[ ]` or `{ }`.
    Bracketed,
    /// By indentation: a list with dashes, a map with a key to a line, or a text under `|` or `>`.
    Indented,
}

/// What a value is.
#[derive(Debug)]
pub(crate) enum Holding {
    /// Empty where there is no value.
    Text(String),
    List(Vec<Member>),
    Map(Vec<Member>),
}

/// An item of a list or an entry of a map.
#[derive(Debug)]
pub(crate) struct Member {
    /// Empty in a list.
    pub key: String,
    /// The key with its quotes, or the dash. It has no length for an item between brackets.
    pub head: Span,
    /// Just after the colon or the dash.
    pub value_from: usize,
    pub value: Written,
}

/// Parses a whole text. What has no one place to be edited in, such as an alias, is a fault.
pub(crate) fn lay_out_yaml(text: &str) -> Result<Written, Fault> {
    let root = parse_whole(text, between(0, text.len()))?;
    let document = scan(text, 0)?;
    for token in &document.tokens {
        if matches!(token.syntax, YamlSyntax::Anchor | YamlSyntax::Alias) {
            let message = "this file repeats a value with `&` and `*`, so a change in one place would change others";
            return Err(Fault::new(token.span, message));
        }
    }
    let mut walk = Walk {
        text,
        unread: &document.tokens,
        read_up_to: text.len(),
    };
    match (walk.value(root), walk.unread.first()) {
        (Some(written), None) => Ok(written),
        _ => Err(Fault::new(
            empty_at(walk.read_up_to),
            "this file uses a rare feature of YAML here",
        )),
    }
}

/// Takes tokens in step with a tree. Its methods give `None` where the two part ways.
struct Walk<'a> {
    text: &'a str,
    unread: &'a [YamlToken],
    read_up_to: usize,
}

impl Walk<'_> {
    fn take(&mut self, wanted: YamlSyntax) -> Option<Span> {
        let (token, rest) = self.unread.split_first()?;
        if token.syntax != wanted {
            return None;
        }
        self.unread = rest;
        self.read_up_to = token.span.end;
        Some(token.span)
    }

    fn value(&mut self, node: Node) -> Option<Written> {
        let text = match node.content {
            Content::List(_) | Content::Map(_) => return self.collection(node.content),
            Content::Text(text) => text,
            Content::Empty if node.span.start < node.span.end => String::new(),
            Content::Empty => {
                return Some(Written {
                    span: empty_at(self.read_up_to),
                    style: Style::Plain,
                    holds: Holding::Text(String::new()),
                });
            }
        };
        let (span, style) = self.scalar()?;
        Some(Written {
            span,
            style,
            holds: Holding::Text(text),
        })
    }

    fn scalar(&mut self) -> Option<(Span, Style)> {
        if let Some(span) = self.take(YamlSyntax::Plain) {
            return Some((span, Style::Plain));
        }
        if let Some(span) = self.take(YamlSyntax::Block) {
            return Some((span, Style::Indented));
        }
        let span = self.take(YamlSyntax::Quoted)?;
        if self.text[span.start..].starts_with('"') {
            return Some((span, Style::DoubleQuoted));
        }
        Some((span, Style::SingleQuoted))
    }

    fn collection(&mut self, content: Content) -> Option<Written> {
        let bracket = self.take(YamlSyntax::Open);
        let start = match bracket {
            Some(bracket) => bracket.start,
            None => self.unread.first()?.span.start,
        };
        let mut members = Vec::new();
        let holds = match content {
            Content::List(items) => {
                for item in items {
                    members.push(self.item(item, bracket.is_some())?);
                }
                Holding::List(members)
            }
            Content::Map(entries) => {
                for entry in entries {
                    members.push(self.entry(entry.key, entry.value)?);
                }
                Holding::Map(members)
            }
            Content::Empty | Content::Text(_) => return None,
        };
        let mut style = Style::Indented;
        if bracket.is_some() {
            self.take(YamlSyntax::Comma);
            self.take(YamlSyntax::Close)?;
            style = Style::Bracketed;
        }
        Some(Written {
            span: between(start, self.read_up_to),
            style,
            holds,
        })
    }

    fn item(&mut self, item: Node, is_bracketed: bool) -> Option<Member> {
        let head = if is_bracketed {
            self.take(YamlSyntax::Comma);
            empty_at(self.unread.first()?.span.start)
        } else {
            self.take(YamlSyntax::Dash)?
        };
        Some(Member {
            key: String::new(),
            head,
            value_from: head.end,
            value: self.value(item)?,
        })
    }

    fn entry(&mut self, key: String, value: Node) -> Option<Member> {
        self.take(YamlSyntax::Comma);
        self.take(YamlSyntax::Key);
        let (head, _) = self.scalar()?;
        self.take(YamlSyntax::Colon);
        Some(Member {
            key,
            head,
            value_from: self.read_up_to,
            value: self.value(value)?,
        })
    }
}

impl Written {
    /// Its items or its entries. A text has none.
    pub fn members(&self) -> &[Member] {
        match &self.holds {
            Holding::Text(_) => &[],
            Holding::List(members) | Holding::Map(members) => members,
        }
    }
}

impl Member {
    /// From its key or its dash to the end of its value.
    pub fn span(&self) -> Span {
        between(self.head.start, self.value.span.end)
    }
}
