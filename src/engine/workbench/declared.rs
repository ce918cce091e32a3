//! What a form may hold, read from the schema and from the declarations of shapes and parts.

use std::sync::LazyLock;

use serde_json::Value as Schema;

use super::value::Value;
use super::words::{Manner, Words, in_words, words_for};
use crate::kinds::KINDS;
use crate::problem::schema::schema;
use crate::problem::{Holds, KindKey, PartKeys};
use crate::shapes::{Family, Key, KeyKind, Shape};

/// A place for one value: a key of a map, or any member of a list.
#[derive(Debug, Clone)]
pub(super) struct Slot {
    pub key: String,
    pub label: String,
    pub about: String,
    pub words: Words,
    /// What may stand in it. There is at least one.
    pub controls: Vec<Control>,
    /// What its author may choose between, where that changes which fields there are.
    pub ways: Vec<Way>,
}

/// One sort of value.
#[derive(Debug, Clone)]
pub(super) enum Control {
    Text,
    Flag,
    /// Each word, with what it is shown as.
    Choice(Vec<(String, String)>),
    Point,
    /// So many values in a list.
    Tuple(usize),
    List(Box<Slot>),
    /// A map whose keys are the author's.
    Named(Box<Slot>),
    Record(Vec<Slot>),
    Parts(&'static PartKeys),
    Quantities,
}

#[derive(Debug, Clone)]
pub(super) struct Way {
    pub label: String,
    pub start: Value,
}

/// The keys of each sort of file.
pub(super) struct Declared {
    pub problem: Vec<Slot>,
    pub settings: Vec<Slot>,
    /// Those beside a list of `problems`.
    pub shared: Vec<Slot>,
}

pub(super) fn declared() -> &'static Declared {
    static DECLARED: LazyLock<Declared> = LazyLock::new(|| {
        let mut schema = schema();
        if let Some(keys) = schema["then"]["properties"].as_object_mut() {
            keys.remove("problems");
        }
        Declared {
            problem: slots_of(&schema["definitions"]["problem"], ""),
            settings: slots_of(&schema["definitions"]["settings"], ""),
            shared: slots_of(&schema["then"], ""),
        }
    });
    &DECLARED
}

pub(super) fn kind_keys() -> impl Iterator<Item = &'static KindKey> {
    KINDS.iter().flat_map(|kind| kind.keys())
}

/// The keys of the parts that stand under `key` in a problem, such as `section`.
pub(super) fn parts_under(key: &str) -> Option<&'static PartKeys> {
    match kind_keys().find(|it| it.name == key)?.holds {
        Holds::Parts(keys) | Holds::NamedLists(keys) => Some(keys),
        Holds::Items { .. } | Holds::Detail { .. } => None,
    }
}

/// The keys of a map. `trail` is the way to it, with its last full stop.
fn slots_of(schema: &Schema, trail: &str) -> Vec<Slot> {
    let mut slots = Vec::new();
    for (key, schema) in schema["properties"].as_object().into_iter().flatten() {
        slots.push(Slot::of(key, schema, &format!("{trail}{key}")));
    }
    // The schema has them by the alphabet.
    slots.sort_by_key(|slot| slot.words.rank);
    slots
}

impl Slot {
    fn of(key: &str, schema: &Schema, trail: &str) -> Self {
        let about = schema["description"].as_str().unwrap_or_default();
        let words = words_for(trail).unwrap_or(Words {
            rare: !trail.contains('.'),
            rank: usize::MAX,
            ..Words::default()
        });
        Self::new(key, about, words, controls_of(schema, trail))
    }

    fn new(key: &str, about: &str, mut words: Words, mut controls: Vec<Control>) -> Self {
        match words.manner {
            Some(Manner::Flag) => controls = vec![Control::Flag],
            Some(Manner::Pair) => controls = vec![Control::Tuple(2)],
            Some(Manner::Quantities) => controls = vec![Control::Quantities],
            Some(Manner::Direction) => {
                controls = vec![Control::Choice(Vec::new()), Control::Tuple(3)];
                words.each = ["x", "y", "z"].map(String::from).into();
                let axes = ["x", "y", "z", "-x", "-y", "-z"];
                let mut ways = Vec::from(axes.map(|it| (format!("along {it}"), it.into())));
                ways.push(("along a vector".into(), "[1, 1, 0]".into()));
                words.ways = Some(ways);
            }
            Some(Manner::Line | Manner::Prose | Manner::Material) | None => {}
        }
        if !words.options.is_empty() {
            controls = vec![Control::Choice(words.options.clone())];
        }
        Self {
            key: key.into(),
            label: words.label.clone().unwrap_or_else(|| in_words(key)),
            about: words.about.clone().unwrap_or_else(|| about.into()),
            ways: ways_of(&words, &controls),
            words,
            controls,
        }
    }

    /// One of the sizes of a `shape`, among parts with these `keys`.
    pub fn of_size(shape: &Shape, key: Key, keys: &PartKeys) -> Self {
        let own = words_for(&format!("{}.{}", shape.name, key.name));
        let shared = words_for(&format!("part.{}", key.name));
        let mut words = own.or(shared).unwrap_or_default();
        let control = match key.kind {
            KeyKind::Positive(_) | KeyKind::Signed(_) | KeyKind::Angle => Control::Text,
            KeyKind::Curve => {
                words.manner = Some(Manner::Line);
                Control::Text
            }
            KeyKind::Direction => {
                words.manner = Some(Manner::Direction);
                Control::Text
            }
            KeyKind::Point => Control::Point,
            KeyKind::Points => {
                let corner = words_for("part.points.*").unwrap_or_default();
                Control::List(Self::new("*", "", corner, vec![Control::Point]).into())
            }
            KeyKind::Range => {
                words.each = vec!["From".into(), "To".into()];
                Control::Tuple(2)
            }
            KeyKind::Extents => Control::Tuple(3),
            KeyKind::Plane => choice_of(["xy", "xz", "yz", "yx", "zx", "zy"]),
            KeyKind::Section => keys.nested.map_or(Control::Text, Control::Parts),
        };
        Self::new(key.name, "", words, vec![control])
    }

    /// A key that a part of any shape may have, such as `hole`.
    pub fn of_part(name: &str, keys: &PartKeys) -> Self {
        let words = words_for(&format!("part.{name}")).unwrap_or_default();
        let schema = crate::problem::schema::part_key(name, keys);
        let about = keys.about(name).unwrap_or_default();
        Self::new(name, about, words, controls_of(&schema, name))
    }

    /// The first of its controls that can show `value`.
    pub fn control_for(&self, value: &Value) -> Option<&Control> {
        self.controls.iter().find(|control| control.shows(value))
    }
}

impl Control {
    pub fn shows(&self, value: &Value) -> bool {
        let is_text = value.as_text().is_some();
        let is_list = matches!(value, Value::List(_));
        let is_map = matches!(value, Value::Map(_));
        let is_flat = is_list && value.items().iter().all(|it| it.as_text().is_some());
        let is_one_word = value.as_text().is_some_and(|text| !text.contains(','));
        match self {
            _ if value.is_blank() => true,
            Self::Text | Self::Flag | Self::Choice(_) => is_text,
            Self::Point => is_one_word || is_flat && value.items().len() <= 3,
            Self::Tuple(count) => is_flat && value.items().len() <= *count,
            Self::List(_) => is_list || is_one_word,
            Self::Quantities => is_flat || is_one_word,
            Self::Named(_) | Self::Record(_) => is_map,
            Self::Parts(_) => is_list || value.has("shape"),
        }
    }

    /// Whether the author adds members to it.
    pub fn is_collection(&self) -> bool {
        matches!(
            self,
            Self::List(_) | Self::Named(_) | Self::Parts(_) | Self::Quantities
        )
    }
}

fn choice_of<'a>(words: impl IntoIterator<Item = &'a str>) -> Control {
    Control::Choice(Vec::from_iter(
        words.into_iter().map(|word| (word.into(), word.into())),
    ))
}

/// Those that `words` names or else, where the controls differ in sort, one for each.
fn ways_of(words: &Words, controls: &[Control]) -> Vec<Way> {
    let way = |label: &str, yaml: &str| Way {
        label: label.into(),
        start: Value::parse(yaml),
    };
    if let Some(ways) = &words.ways {
        return ways.iter().map(|(label, yaml)| way(label, yaml)).collect();
    }
    let mut ways: Vec<Way> = Vec::new();
    for control in controls {
        let new = match control {
            Control::Text | Control::Flag | Control::Choice(_) => way("One value", "0"),
            Control::Named(_) | Control::Record(_) => way("In detail", "{}"),
            Control::Point
            | Control::Tuple(_)
            | Control::List(_)
            | Control::Parts(_)
            | Control::Quantities => way("A list", "[]"),
        };
        if ways.iter().all(|known| known.label != new.label) {
            ways.push(new);
        }
    }
    if ways.len() < 2 || words.short.is_some() {
        ways.clear();
    }
    ways
}

/// What a piece of the schema allows. What it allows only as a guess at a beginner's meaning gets no control.
fn controls_of(schema: &Schema, trail: &str) -> Vec<Control> {
    let member = |schema| Box::new(Slot::of("*", schema, &format!("{trail}.*")));
    if let Some(reference) = schema["$ref"].as_str() {
        let name = reference.trim_start_matches("#/definitions/");
        let is_family = Family::ALL.iter().any(|family| family.key() == name);
        return vec![match parts_under(name) {
            Some(keys) if is_family => Control::Parts(keys),
            _ if name == "point" => Control::Point,
            _ => Control::Text,
        }];
    }
    if let Some(options) = schema["allOf"].as_array().or(schema["anyOf"].as_array()) {
        let mut controls = Vec::from_iter(options.iter().flat_map(|it| controls_of(it, trail)));
        // A point may be given by its name.
        if let [Control::Point, Control::Text] = controls[..] {
            controls.pop();
        }
        return controls;
    }
    if schema["then"]["items"].is_object() {
        return vec![Control::List(member(&schema["then"]["items"]))];
    }
    let types = &schema["type"];
    let allows =
        |name: &str| types == name || types.as_array().is_some_and(|it| it.contains(&name.into()));
    let words = schema["enum"].as_array().map_or(&[][..], Vec::as_slice);
    if allows("boolean") || words.contains(&true.into()) {
        // A box could not show that it is on unless it is turned off.
        let options = [("true", "yes"), ("false", "no")];
        return vec![Control::Choice(
            options
                .map(|(word, label)| (word.into(), label.into()))
                .into(),
        )];
    }
    if !words.is_empty() {
        return vec![choice_of(words.iter().filter_map(Schema::as_str))];
    }
    let mut controls = Vec::new();
    if schema["properties"].is_object() {
        controls.push(Control::Record(slots_of(schema, &format!("{trail}."))));
    } else if schema["additionalProperties"].is_object() {
        controls.push(Control::Named(member(&schema["additionalProperties"])));
    }
    let items = &schema["items"];
    if let Some(count) = schema["maxItems"].as_u64() {
        controls.push(Control::Tuple(count as usize));
    } else if items.is_object() && items["maxProperties"].is_null() {
        controls.push(Control::List(member(items)));
    }
    if controls.is_empty() {
        controls.push(Control::Text);
    }
    controls
}
