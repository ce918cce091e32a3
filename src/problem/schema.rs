//! A JSON Schema (draft 7) of the problem format, for completion in editors.
//!
//! It is put together from what the keys, the kinds, the shapes and the quantities declare of themselves.

use serde_json::{Map, Value, json};

use super::file::KEYS_BESIDE_PROBLEMS;
use super::guesses::shape_words::other_names;
use super::guesses::{self, accepted_part_keys, accepted_problem_keys};
use super::key_spelling::SYNONYMS;
use super::keys::{CLOSING_KEYS, CommonKey, OPENING_KEYS, kind_keys};
use super::parts::{FLIPS, MIRRORS};
use super::{Holds, KindKey, Names, PartKeys, catalogue, settings};
use crate::quantity::Owner;
use crate::shapes::{Family, KeyKind, ROLLED, Shape};

#[cfg_attr(
    not(feature = "cli"),
    allow(dead_code, reason = "only the command prints it")
)]
pub(crate) fn schema() -> Value {
    let mut definitions = json!({
        "problem": problem(),
        "settings": with_setting_guesses(object(settings::KEYS.iter().map(common_key))),
        "value": { "type": ["number", "string", "null"] },
        "point": { "anyOf": [numbers(2, 3), object(["x", "y", "z"].map(|key| (key, value())))] },
    });
    for (_, key) in kind_keys() {
        if let Holds::Parts(keys) = key.holds {
            definitions[keys.family.key()] = list_of(part(keys));
        }
    }
    let mut beside_list: Vec<_> = KEYS_BESIDE_PROBLEMS.iter().map(common_key).collect();
    beside_list.push(("problems", list_of(defined("problem"))));
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A gyrate problem, list of problems or set.yaml",
        "if": { "required": ["problems"] },
        "then": with_setting_guesses(object(beside_list)),
        "else": { "anyOf": [defined("problem"), defined("settings")] },
        "definitions": definitions,
    })
}

fn problem() -> Value {
    let mut keys: Vec<_> = OPENING_KEYS
        .iter()
        .chain(CLOSING_KEYS)
        .map(common_key)
        .collect();
    let mut something_to_do = Vec::new();
    for (_, key) in kind_keys() {
        keys.push((key.name, described(key.about, kind_key(key))));
        if key.is_subject() {
            something_to_do.push(json!({ "required": [key.name] }));
        }
    }
    something_to_do.extend([
        json!({ "required": ["derive"] }),
        json!({ "required": ["solve"] }),
        json!({ "required": ["answers"] }),
    ]);
    let mut guessed = Vec::new();
    for (guess, name) in accepted_problem_keys() {
        guessed.push(guess);
        if name == "derive" || kind_keys().any(|(_, key)| key.name == name && key.is_subject()) {
            something_to_do.push(json!({ "required": [guess] }));
        }
    }
    let mut problem = with_guesses(object(keys), &guessed);
    problem["anyOf"] = something_to_do.into();
    // Without givens, a shape that is not known can only be misspelt.
    let known_shape = json!({ "properties": { "shape": { "anyOf": shape_names(Family::Area) } } });
    problem["oneOf"] = json!([
        { "required": ["given"] },
        { "not": { "required": ["given"] }, "properties": { Family::Area.key(): { "items": known_shape } } },
    ]);
    problem
}

fn common_key(key: &CommonKey) -> (&'static str, Value) {
    (key.name, described(key.about, (key.schema)()))
}

fn kind_key(key: &KindKey) -> Value {
    match key.holds {
        Holds::Parts(keys) => defined(keys.family.key()),
        Holds::NamedLists(keys) => map_of(defined(keys.family.key())),
        Holds::Items { schema, .. } => list_of(schema()),
        Holds::Detail { schema, .. } => schema(),
    }
}

/// What `find` takes: any text, and for editors to offer, the quantities that need no name of the author's.
pub(super) fn quantities() -> Value {
    let mut options = vec![json!({ "type": "string" })];
    for entry in catalogue(&Names::default()) {
        if entry.definition.owner() != Owner::Part && !entry.names.is_empty() {
            let description = format!("{}. {}", entry.vocabulary.of, entry.definition.meaning());
            options.push(json!({ "enum": entry.names, "description": description }));
        }
    }
    options.push(json!({ "type": "object", "additionalProperties": { "type": "null" } }));
    list_of(json!({ "anyOf": options }))
}

/// The names that a part's `shape` may have, in a problem that gives no shape a name of its own.
fn shape_names(family: Family) -> Vec<Value> {
    let mut names: Vec<&str> = family.shapes().map(|shape| shape.name).collect();
    let mut options = vec![json!({ "enum": names })];
    names.extend(other_names(family).words());
    options.push(json!({ "type": "string", "pattern": any_spelling_of(&names) }));
    if family == Family::Area {
        options.push(designation());
    }
    options
}

/// A designation has a digit in it, which no shape's name has.
fn designation() -> Value {
    json!({ "type": "string", "pattern": "[0-9]" })
}

fn part(keys: &PartKeys) -> Value {
    let mut cases = Vec::new();
    for shape in keys.family.shapes() {
        cases.push(for_shape(
            &json!({ "const": shape.name }),
            &keys_of(shape, keys),
        ));
    }
    let mut shapes = shape_names(keys.family);
    if keys.family == Family::Area {
        cases.push(for_shape(&designation(), &keys_of(&ROLLED, keys)));
        // Any name may be that of a given which stands for a rolled shape.
        shapes.push(json!({ "type": "string" }));
    }
    // A part may also say `type`, or stand under its name or its shape.
    let headed = json!({ "additionalProperties": { "type": "object" }, "minProperties": 1 });
    let has_shape = json!([{ "required": ["shape"] }, { "required": ["type"] }, { "required": ["kind"] }, headed]);
    json!({ "type": "object", "anyOf": has_shape, "properties": { "shape": { "anyOf": shapes } }, "allOf": cases })
}

/// A pattern for `words` in any letter case, with or without what joins their parts.
fn any_spelling_of(words: &[&str]) -> String {
    let mut patterns = Vec::new();
    for word in words {
        let mut pattern = String::new();
        for letter in word.chars().filter(|&letter| letter != '_') {
            let (small, capital) = (letter.to_ascii_lowercase(), letter.to_ascii_uppercase());
            pattern.extend(['[', small, capital, ']']);
        }
        patterns.push(pattern.replace("][", "][ _-]?["));
    }
    format!("^({})$", patterns.join("|"))
}

/// Lets an [`object`] have the `guessed` keys too. Editors do not offer them, and their values are not looked at.
pub(crate) fn with_guesses(mut object: Value, guessed: &[&str]) -> Value {
    /// A key with a capital or a space in it, or what YAML leaves of `(1, 2, 3)` between braces.
    const LOOSELY_TYPED: &str = "[A-Z -]|^[0-9.]|[)]$";
    let mut patterns = json!({ LOOSELY_TYPED: {} });
    if !guessed.is_empty() {
        let words = guessed.join("|").replace('_', "_?");
        patterns[format!("^({words})$")] = json!({});
    }
    object["patternProperties"] = patterns;
    object
}

fn with_setting_guesses(object: Value) -> Value {
    with_guesses(object, &guesses::settings::ACCEPTED.words())
}

fn for_shape(shape: &Value, then: &Value) -> Value {
    json!({ "if": { "properties": { "shape": shape }, "required": ["shape"] }, "then": then })
}

fn keys_of(shape: &Shape, common: &PartKeys) -> Value {
    let mut keys = Vec::new();
    for (synonym, name) in SYNONYMS {
        if shape.keys.iter().any(|key| key.name == name) {
            keys.push((synonym, value()));
        }
    }
    for key in shape.keys {
        keys.push((key.name, size(key.kind)));
    }
    for name in common.names() {
        keys.push((name, part_key(name, common)));
    }
    described(
        shape.about,
        with_guesses(object(keys), &accepted_part_keys(shape)),
    )
}

/// One of the keys that `common` allows on a part of any shape.
pub(crate) fn part_key(name: &str, common: &PartKeys) -> Value {
    match name {
        "hole" => json!({ "enum": [true, false, "yes", "no", "on", "off"] }),
        "flip" => one_of(FLIPS),
        "mirror" => one_of(MIRRORS),
        _ if common.anchors.contains(&name) => point(),
        _ => value(),
    }
}

fn size(kind: KeyKind) -> Value {
    match kind {
        KeyKind::Positive(_) | KeyKind::Signed(_) | KeyKind::Angle | KeyKind::Curve => value(),
        KeyKind::Point | KeyKind::Direction => point(),
        KeyKind::Points => {
            json!({ "type": ["array", "string"], "items": { "anyOf": [point(), value()] } })
        }
        KeyKind::Range => numbers(2, 2),
        KeyKind::Extents => numbers(3, 3),
        KeyKind::Plane => json!({ "enum": ["xy", "xz", "yz", "yx", "zx", "zy"] }),
        KeyKind::Section => defined(Family::Area.key()),
    }
}

fn defined(name: &str) -> Value {
    json!({ "$ref": format!("#/definitions/{name}") })
}

/// A number or an expression.
pub(crate) fn value() -> Value {
    defined("value")
}

pub(crate) fn point() -> Value {
    defined("point")
}

pub(crate) fn values(least: usize, most: usize) -> Value {
    json!({ "type": "array", "items": value(), "minItems": least, "maxItems": most })
}

/// Values in square brackets, or as text in round ones.
fn numbers(least: usize, most: usize) -> Value {
    json!({ "anyOf": [{ "type": "string" }, values(least, most)] })
}

pub(super) fn value_list() -> Value {
    list_of(value())
}

pub(super) fn one_of<T>(options: &[(&str, T)]) -> Value {
    let words: Vec<&str> = options.iter().map(|(word, _)| *word).collect();
    json!({ "enum": words })
}

/// A map with these keys and no others.
pub(crate) fn object<'a>(properties: impl IntoIterator<Item = (&'a str, Value)>) -> Value {
    let mut map = Map::new();
    for (key, schema) in properties {
        map.insert(key.into(), schema);
    }
    json!({ "type": "object", "properties": map, "additionalProperties": false })
}

/// A lone item may stand without its list.
pub(super) fn list_of(item: Value) -> Value {
    json!({ "if": { "type": ["array", "null"] }, "then": { "items": item }, "else": item })
}

pub(crate) fn map_of(item: Value) -> Value {
    // With a dash before each, the entries are a list of small maps.
    let dashed = json!({ "type": "object", "maxProperties": 1 });
    json!({ "type": ["object", "array", "null"], "additionalProperties": item, "items": dashed })
}

/// Draft 7 ignores whatever stands beside a `$ref`, so the schema goes one level down.
fn described(description: &str, schema: Value) -> Value {
    json!({ "description": description, "allOf": [schema] })
}
