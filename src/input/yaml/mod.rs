//! YAML as a tree whose every value keeps its typed text and its place.
//!
//! serde_yaml decides what is valid, how it nests and what a quoted or folded text says, but it tells no places and
//! knows no limits. So a text goes through these steps:
//!
//! 1. [`scan`] finds where each token lies, and refuses what is too large or too deep.
//! 2. [`tree`] walks those tokens in step with serde_yaml, while [`aliases`] keeps count of what is repeated.
//! 3. If serde_yaml refuses the text, [`explain`] finds the [`typo`], which is worded for someone who has never seen
//!    YAML. [`pitfalls`] catches what is valid but cannot be what was meant.
//!
//! [`whole`] runs the steps, and [`long_list`] runs them on a large file piece by piece.

mod aliases;
mod cursor;
mod explain;
#[cfg(feature = "engine")]
mod layout;
mod limits;
mod long_list;
mod node;
mod pitfalls;
mod scan;
#[cfg(test)]
mod tests;
mod token;
mod tree;
mod typo;
mod whole;
mod write;

use crate::diagnostic::{Diagnostic, Fault, Source, Span};
#[cfg(feature = "engine")]
pub(crate) use layout::{Holding, Member, Style, Written, lay_out_yaml};
pub(crate) use node::{Content, Entry, Node};
use token::between;
use typo::Typo;
use whole::parse_whole;
pub(crate) use write::yaml_scalar;

/// Parses a whole file.
pub(crate) fn parse_yaml_file(source: &Source) -> Result<Node, Diagnostic> {
    let everything = between(0, source.text.len());
    parse_yaml(&source.text, everything).map_err(|fault| source.locate(fault))
}

/// Parses the part of `text` that lies `within`. Spans count from the start of `text`.
pub(crate) fn parse_yaml(text: &str, within: Span) -> Result<Node, Fault> {
    let text = &text[..text.floor_char_boundary(within.end)];
    let fault_in_piece = match long_list::parse(text, text.floor_char_boundary(within.start)) {
        None => return parse_whole(text, within),
        Some(Ok(node)) => return Ok(node),
        Some(Err(fault)) => fault,
    };
    // A piece may have been cut inside a value, so the whole has the last word unless it is too large to read.
    match parse_whole(text, within) {
        Err(fault) if fault == Typo::TooManyNodes.at(fault.span) => Err(fault_in_piece),
        outcome => outcome,
    }
}
