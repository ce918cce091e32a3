//! `gyrate shapes`: the built-in shapes and the tables of rolled steel, to look things up in.

use std::path::Path;

use super::{Status, terminal};
use crate::diagnostic::{Diagnostic, nearest};
use crate::expr::{Digits, Notation};
use crate::report::gallery::{example_of, formulas_of};
use crate::shapes::rolled::{self, Profile};
use crate::shapes::{Family, Shape};
use crate::wording::listed_with;

/// Enough to show a tabulated value whole.
const TABLE_DIGITS: Digits = Digits(5);

/// List the shapes, or show one's sizes and formulas or its table row
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  gyrate shapes
  gyrate shapes semicircle
  gyrate shapes W14x38
  gyrate shapes W14          every designation that starts so")]
pub(super) struct ShapesArguments {
    /// A shape, a designation, or the start of one
    name: Vec<String>,
}

pub(super) fn run(arguments: &ShapesArguments) -> Result<Status, Diagnostic> {
    let name = arguments.name.join(" ");
    terminal::print([look_up(&name)?])?;
    Ok(Status::Done)
}

fn look_up(name: &str) -> Result<String, Diagnostic> {
    if name.is_empty() {
        return Ok(list());
    }
    for family in Family::ALL {
        if let Some(shape) = family.shape_named(name) {
            return Ok(describe(family, shape));
        }
    }
    if let Some(profile) = rolled::find(name) {
        return Ok(table_row(&profile));
    }
    let found = designations(name);
    if found.is_empty() {
        return Err(unknown(name));
    }
    Ok(found.join("\n") + "\n")
}

fn list() -> String {
    const NAME_WIDTH: usize = "hemispherical_shell ".len();
    let mut text = String::new();
    for family in Family::ALL {
        text += &format!("Parts of a {}\n", family.key());
        for shape in family.shapes() {
            let keys: Vec<&str> = shape.keys.iter().map(|key| key.name).collect();
            text += format!("  {:NAME_WIDTH$} {}", shape.name, keys.join(", ")).trim_end();
            text.push('\n');
        }
        text.push('\n');
    }
    text += "Rolled steel, by designation\n";
    for family in rolled::families() {
        // The ends of a table hold its extreme sizes, so the example comes from a quarter of the way in.
        let example = family.designations.get(family.designations.len() / 4);
        let example = example.cloned().unwrap_or_default();
        text += &format!(
            "  {:NAME_WIDTH$} {}, such as {example}\n",
            family.name, family.description
        );
    }
    text + "\n`gyrate shapes NAME` tells more of one.\n"
}

fn describe(family: Family, shape: &Shape) -> String {
    let mut text = format!(
        "{}\n{}\n\n{}\n",
        shape.name,
        shape.about,
        example_of(family, shape)
    );
    for (name, formula) in formulas_of(family, shape) {
        text += &format!("  {name:8}= {}\n", formula.print(Notation::Unicode));
    }
    text
}

fn table_row(profile: &Profile) -> String {
    let mut text = format!("{}, from {}\n", profile.name, profile.source);
    for column in &profile.row {
        let value = TABLE_DIGITS.round(column.value);
        let unit = profile.unit_of(column);
        text += format!("  {:6}= {value} {unit}", column.name).trim_end();
        text.push('\n');
    }
    text
}

/// Those that begin with `start`. `W14` finds W14x38 but not W1400x38, and `W` finds no WT.
fn designations(start: &str) -> Vec<String> {
    let start = squeezed(start);
    let mut found = Vec::new();
    for family in rolled::families() {
        for name in family.designations {
            if let Some(rest) = squeezed(&name).strip_prefix(&start)
                && !runs_on(&start, rest)
            {
                found.push(name);
            }
        }
    }
    found
}

fn squeezed(name: &str) -> String {
    name.to_ascii_lowercase().replace(' ', "")
}

/// Whether `rest` carries on the number or the word that `start` ends in.
fn runs_on(start: &str, rest: &str) -> bool {
    match (start.chars().last(), rest.chars().next()) {
        (_, None) => false,
        (Some('0'..='9'), Some(next)) => next.is_ascii_digit(),
        (_, Some(next)) => next.is_alphabetic(),
    }
}

fn unknown(name: &str) -> Diagnostic {
    let shapes = Family::ALL.into_iter().flat_map(Family::shapes);
    let mut suggestions = rolled::neighbours(name);
    if let Some(similar) = nearest(name, shapes.map(|shape| shape.name)) {
        suggestions.push(similar.into());
    }
    let hint = if suggestions.is_empty() {
        "`gyrate shapes` lists them all".into()
    } else {
        format!("did you mean {}?", listed_with(&suggestions, "or"))
    };
    Diagnostic::of_file(Path::new(name), "no shape has this name").hint(hint)
}
