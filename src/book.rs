//! Keeps the book's tables of quantities and slips equal to their declarations.
//!
//! `UPDATE_BOOK=1 cargo test --lib book` writes them again.

use std::path::Path;

use crate::codes::Slip;
use crate::diagnostic::Span;
use crate::problem::{Names, catalogue};
use crate::quantity::{Owner, PointId};

const START: &str = "<!-- This is written from the declarations in the source. -->\n";
const END: &str = "<!-- End -->";

#[test]
fn the_book_lists_every_quantity() {
    let mut names = Names::default();
    names
        .axes
        .declare(Some("<axis>"), Span::default(), "an axis")
        .unwrap();
    names
        .points
        .declare(Some("<point>"), Span::default(), "a point")
        .unwrap();
    names
        .cuts
        .declare(Some("<cut>"), Span::default(), "a cut")
        .unwrap();

    names.supports.push(PointId::Named(0));

    let (mut text, mut heading) = (String::new(), "");
    for entry in catalogue(&names) {
        if entry.vocabulary.of != heading {
            heading = entry.vocabulary.of;
            text += &format!("\n## {heading}\n\n| Names | Of | Meaning |\n|---|---|---|\n");
        }
        let owner = match entry.definition.owner() {
            Owner::Whole => "the whole",
            Owner::Part => "a part",
            Owner::WholeOrPart => "either",
        };
        text += &format!(
            "| `{}` | {owner} | {} |\n",
            entry.names.join("`, `"),
            entry.definition.meaning().replace('|', r"\|")
        );
    }
    assert_in_book("quantities.md", &text);
}

#[test]
fn the_book_lists_every_slip() {
    let mut text = String::from("\n| Code | The slip |\n|---|---|\n");
    for slip in Slip::ALL {
        text += &format!("| `{slip}` | {} |\n", slip.meaning());
    }
    assert_in_book("diagnoses.md", &text);
}

fn assert_in_book(page: &str, text: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("book/src")
        .join(page);
    let found = std::fs::read_to_string(&path).unwrap();
    let (before, rest) = found.split_once(START).unwrap();
    let (_, after) = rest.split_once(END).unwrap();
    let expected = format!("{before}{START}{text}\n{END}{after}");
    if std::env::var_os("UPDATE_BOOK").is_some() {
        std::fs::write(&path, &expected).unwrap();
    }
    let is_current = std::fs::read_to_string(&path).unwrap() == expected;
    assert!(
        is_current,
        "{page} is out of date: run `UPDATE_BOOK=1 cargo test --lib book`"
    );
}
