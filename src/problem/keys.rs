//! The keys of a problem: those that every problem may have, and those that the kinds add.

use std::sync::LazyLock;

use serde_json::{Value, json};

use super::schema::{self, list_of, map_of, object, point, value};
use super::units::units_schema;
use super::{Holds, KindKey};
use crate::kinds::{KINDS, Kind};

/// A key that does not depend on the kind of problem.
pub(super) struct CommonKey {
    pub name: &'static str,
    pub about: &'static str,
    pub schema: fn() -> Value,
}

impl CommonKey {
    pub const fn new(name: &'static str, about: &'static str, schema: fn() -> Value) -> Self {
        Self {
            name,
            about,
            schema,
        }
    }
}

const PROSE: &str = "Markdown with $math$. {{ name }} inserts a given.";

// These may stand in `set.yaml` too.
pub(super) const TITLE: CommonKey = CommonKey::new("title", PROSE, value);
pub(super) const UNITS: CommonKey = CommonKey::new(
    "units",
    "The unit of bare lengths, or those of length, force and stress.",
    units_schema,
);
pub(super) const TOLERANCE: CommonKey = CommonKey::new(
    "tolerance",
    "Such as 2% or 0.05 in. The default is 1%.",
    value,
);
pub(super) const STUDENT: CommonKey = CommonKey::new("student", "Whose work this is.", value);
pub(super) const FORMAT: CommonKey =
    CommonKey::new("format", "The version of this format.", format);

pub(super) const AUTHOR: CommonKey = CommonKey::new("author", "Shown on the report.", value);
pub(super) const COURSE: CommonKey = CommonKey::new("course", "Shown on the report.", value);
pub(super) const DATE: CommonKey = CommonKey::new("date", "Shown on the report.", value);

/// What is usually written above the parts.
pub(super) const OPENING_KEYS: &[CommonKey] = &[
    CommonKey::new(
        "id",
        "Unique in its set. The default is the file's name.",
        value,
    ),
    TITLE,
    CommonKey::new("statement", PROSE, value),
    CommonKey::new(
        "notes",
        "Markdown that is shown with the solution only.",
        value,
    ),
    UNITS,
    CommonKey::new(
        "given",
        "Named values. A range or one_of is drawn for each student.",
        givens,
    ),
    CommonKey::new(
        "symbols",
        "Names that stay in the results, each with a number to draw it by.",
        named_values,
    ),
];

/// What is usually written below them.
pub(super) const CLOSING_KEYS: &[CommonKey] = &[
    CommonKey::new("points", "Named points. O and C always exist.", points),
    CommonKey::new(
        "axes",
        "Named axes. x, y, z, xc, yc and zc always exist.",
        axes,
    ),
    CommonKey::new(
        "figure",
        "What the figure shows: parts, axes, hide and labels.",
        super::figure::schema,
    ),
    CommonKey::new(
        "solve",
        "Unknowns, each with the range to look in and the condition that fixes it.",
        super::unknowns::schema,
    ),
    CommonKey::new(
        "derive",
        "Named formulas over quantities and givens.",
        named_values,
    ),
    CommonKey::new("find", "Quantities to work out.", schema::quantities),
    CommonKey::new(
        "answers",
        "Quantities to work out and compare with a stated value.",
        answers,
    ),
    CommonKey::new(
        "working",
        "Your own table of parts, to be checked cell by cell: rows, or a pasted table.",
        super::working::schema,
    ),
    CommonKey::new(
        "working_points",
        "The points that a student's own table earns.",
        value,
    ),
    TOLERANCE,
    CommonKey::new(
        "require",
        "Conditions that each student's numbers must meet.",
        schema::value_list,
    ),
    STUDENT,
    AUTHOR,
    COURSE,
    DATE,
    FORMAT,
];

/// The name of every key, in the order in which a problem is usually written.
pub(crate) fn problem_keys() -> &'static [&'static str] {
    static NAMES: LazyLock<Vec<&str>> = LazyLock::new(all_names);
    &NAMES
}

fn all_names() -> Vec<&'static str> {
    let mut names: Vec<&str> = OPENING_KEYS.iter().map(|key| key.name).collect();
    let mut details = Vec::new();
    for (_, key) in kind_keys() {
        if key.is_subject() {
            names.push(key.name);
        } else {
            details.push(key.name);
        }
    }
    names.extend(details);
    names.extend(CLOSING_KEYS.iter().map(|key| key.name));
    names
}

/// Each key that a kind adds, with that kind.
pub(super) fn kind_keys() -> impl Iterator<Item = (&'static dyn Kind, &'static KindKey)> {
    KINDS
        .iter()
        .flat_map(|&kind| kind.keys().iter().map(move |key| (kind, key)))
}

impl KindKey {
    pub(crate) fn is_subject(&self) -> bool {
        !matches!(self.holds, Holds::Detail { .. })
    }
}

fn format() -> Value {
    json!({ "const": 1 })
}

fn named_values() -> Value {
    map_of(value())
}

fn givens() -> Value {
    let random = object([
        ("from", value()),
        ("to", value()),
        ("step", value()),
        ("one_of", list_of(value())),
    ]);
    map_of(json!({ "anyOf": [value(), random] }))
}

fn points() -> Value {
    map_of(json!({ "anyOf": [point(), { "type": "null" }] }))
}

fn axes() -> Value {
    let axis = object([
        ("x", value()),
        ("y", value()),
        ("through", point()),
        ("angle", value()),
        ("direction", point()),
    ]);
    map_of(schema::with_guesses(axis, &[]))
}

fn answers() -> Value {
    let tested = object([("text", value()), ("if", value()), ("value", value())]);
    let choice = json!({ "anyOf": [value(), tested] });
    let choices =
        json!({ "type": ["object", "array"], "additionalProperties": choice, "items": choice });
    let answer = object([
        ("value", value()),
        ("tolerance", value()),
        ("points", value()),
        ("unit", value()),
        ("ask", value()),
        ("choices", choices),
    ]);
    map_of(json!({ "anyOf": [value(), answer] }))
}
