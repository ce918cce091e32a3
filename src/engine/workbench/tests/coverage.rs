//! The forms reach all that the schema allows, and show all that the examples say.

use std::collections::{BTreeSet, HashSet};

use serde_json::{Value as Json, json};

use super::{Page, examples, flattened};
use crate::engine::workbench::declared::{Control, Slot, declared};
use crate::engine::workbench::edit::Edit;
use crate::engine::workbench::form::FormBuilder;
use crate::engine::workbench::offers::Picker;
use crate::engine::workbench::pictures::ShapePicture;
use crate::engine::workbench::scale::Scale;
use crate::engine::workbench::text::Document;
use crate::engine::workbench::value::{Path, Step, below};
use crate::engine::workbench::words::read_words;
use crate::figure::Thumbnail;
use crate::problem::schema::schema;
use crate::problem::{Set, proper_name};
use crate::shapes::Family;

/// The way to each key that `schema` names, with `*` for any member. It does not go into parts and points.
fn keys_in(schema: &Json, trail: &[String], found: &mut BTreeSet<Vec<String>>) {
    let below = |step: &str| [trail, &[step.to_owned()]].concat();
    for (keyword, inner) in schema.as_object().into_iter().flatten() {
        match keyword.as_str() {
            "properties" => {
                for (key, inner) in inner.as_object().unwrap() {
                    found.insert(below(key));
                    keys_in(inner, &below(key), found);
                }
            }
            "items" | "additionalProperties" => keys_in(inner, &below("*"), found),
            "then" => keys_in(inner, trail, found),
            "allOf" | "anyOf" => {
                for option in inner.as_array().unwrap() {
                    keys_in(option, trail, found);
                }
            }
            _ => {}
        }
    }
}

/// Goes through a form as a curious user would, and notes each value that it finds a field for.
#[derive(Default)]
struct Explorer {
    /// In the way to a part's key, its shape stands for its place in the list.
    reached: HashSet<Vec<String>>,
    tried: HashSet<String>,
}

impl Explorer {
    fn explore(&mut self, text: &str, form_of: fn(&Document) -> Json) {
        let document = Document::new(text.into()).unwrap();
        let form = form_of(&document);
        let mut moves = Vec::new();
        for widget in flattened(&form) {
            if widget["kind"] != "note" {
                self.note(&document, &widget["path"], None);
            }
            let edit = &widget["edit"];
            let options = widget["options"].as_array().into_iter().flatten();
            let options = options.map(|it| it["value"].as_str().unwrap().to_owned());
            match edit["do"].as_str() {
                Some("anchor") => {
                    options.for_each(|it| self.note(&document, &edit["path"], Some(it)))
                }
                Some("rewrite") => moves.extend(options.map(|it| (edit.clone(), it))),
                Some("insert" | "add" | "merge" | "within") if widget["key"] != "Copy" => {
                    moves.push((edit.clone(), "1".into()));
                }
                _ => {}
            }
            if widget["picker"]["pick"] == "shapes" {
                let picker: Picker = serde_json::from_value(widget["picker"].clone()).unwrap();
                let mut offers = picker
                    .offers(&document, None, Scale::ONE, "")
                    .remove(0)
                    .offers;
                offers.retain(|offer| offer.edit.is_some());
                moves.extend(offers.iter().map(|it| (json!(it.edit), it.label.clone())));
            }
        }
        let mut texts = Vec::new();
        for (edit, typed) in moves {
            let way = Vec::from_iter(edit["path"].as_array().unwrap().iter().map(Json::is_string));
            let is_shape = edit["value"]["map"][1][0] == "shape";
            let value = if is_shape {
                &Json::Null
            } else {
                &edit["value"]
            };
            let name = format!(
                "{} {} {way:?} {value} {typed} {}",
                edit["do"], edit["path"][0], edit["then"]["do"]
            );
            if self.tried.insert(name) {
                let mut changed = Document::new(text.into()).unwrap();
                let edit: Edit = serde_json::from_value(edit).unwrap();
                edit.apply(&mut changed, &typed)
                    .unwrap_or_else(|why| panic!("{why:?}: {edit:?} in\n{text}"));
                texts.push(changed.text().to_owned());
            }
        }
        for text in texts {
            self.explore(&text, form_of);
        }
    }

    fn note(&mut self, document: &Document, path: &Json, last: Option<String>) {
        let path: Path = serde_json::from_value(path.clone()).unwrap_or_default();
        let mut trail = Vec::new();
        for (at, step) in path.iter().enumerate() {
            trail.push(match step {
                Step::Key(key) => key.clone(),
                Step::Index(_) => document
                    .at(&path[..=at])
                    .field("shape")
                    .as_text()
                    .unwrap()
                    .into(),
            });
        }
        trail.extend(last);
        self.reached.insert(trail);
    }

    fn assert_reaches(&self, keys: &BTreeSet<Vec<String>>) {
        let is_way_to = |way: &Vec<String>, key: &Vec<String>| {
            way.len() == key.len()
                && way
                    .iter()
                    .zip(key)
                    .all(|(own, step)| step == "*" || own == step)
        };
        let missed = keys
            .iter()
            .filter(|key| !self.reached.iter().any(|way| is_way_to(way, key)));
        assert_eq!(Vec::from_iter(missed.map(|key| key.join("."))), [""; 0]);
    }
}

#[test]
fn every_key_of_a_problem_and_of_every_shape_can_be_reached_from_an_empty_file() {
    let definitions = &schema()["definitions"];
    let mut keys = BTreeSet::new();
    keys_in(&definitions["problem"], &[], &mut keys);
    for family in Family::ALL {
        for case in definitions[family.key()]["else"]["allOf"]
            .as_array()
            .unwrap()
        {
            let shape = case["if"]["properties"]["shape"]["const"]
                .as_str()
                .unwrap_or("W14x38");
            let names = case["then"]["allOf"][0]["properties"]
                .as_object()
                .unwrap()
                .keys();
            let sizes = family
                .shape_named(shape)
                .map_or(&[][..], |shape| shape.keys);
            let sizes = Vec::from_iter(sizes.iter().map(|key| key.name));
            for name in names.filter(|&name| name != "shape") {
                // `width` is another spelling of `b`.
                let name = proper_name(name, &sizes).unwrap_or(name);
                keys.insert([family.key(), shape, name].map(String::from).into());
            }
        }
    }
    assert!(keys.len() > 600, "only {} keys", keys.len());
    let mut explorer = Explorer::default();
    let form_of = |document: &Document| json!(FormBuilder::new(document, &[], None).file());
    explorer.explore("", form_of);
    explorer.explore("section: [{shape: W14x38}]", form_of);
    explorer.assert_reaches(&keys);
}

#[test]
fn every_key_of_a_set_and_of_a_list_of_problems_can_be_reached() {
    let mut keys = BTreeSet::new();
    keys_in(&schema()["definitions"]["settings"], &[], &mut keys);
    let mut explorer = Explorer::default();
    explorer.explore("", |document| {
        json!(FormBuilder::new(document, &[], None).settings())
    });
    explorer.assert_reaches(&keys);

    let mut keys = BTreeSet::new();
    keys_in(&schema()["then"], &[], &mut keys);
    keys.remove(&vec!["problems".to_owned()]);
    let mut explorer = Explorer::default();
    explorer.explore("problems: [{}]", |document| {
        json!(FormBuilder::new(document, &super::path("problems/0"), None).file()[0])
    });
    explorer.assert_reaches(&keys);
}

#[test]
fn every_value_of_every_example_has_a_field_that_gives_it_back_unchanged() {
    for (name, text) in examples() {
        let page = Page::named(&name, &text);
        assert_eq!(page.reply["faults"], json!([]), "{name}");
        let widgets = flattened(&page.reply["form"]);
        let document = Document::new(text.clone()).unwrap();
        for (path, value) in document.at(&[]).descendants(&[]) {
            // The origin is shown by its coordinates.
            let ways = [json!(path), json!(below(&path, 0))];
            let has_field = widgets
                .iter()
                .any(|it| ways.contains(&it["path"]) && it["edit"].is_object());
            let is_shape = path.last() == Some(&"shape".into());
            assert!(
                has_field || is_shape || value.as_text().is_none(),
                "{name}: {path:?}"
            );
        }
        for widget in widgets {
            assert!(
                widget["kind"] != "note" && !widget["key"].to_string().starts_with("\"other "),
                "{name}: {widget}"
            );
            if widget["kind"] == "input" && widget["value"] != "" {
                let mut document = Document::new(text.clone()).unwrap();
                let edit: Edit = serde_json::from_value(widget["edit"].clone()).unwrap();
                edit.apply(&mut document, widget["value"].as_str().unwrap())
                    .unwrap();
                assert_eq!(document.text(), text, "{widget}");
            }
        }
    }
}

#[test]
fn every_shape_has_a_picture_and_is_sound_as_it_is_added() {
    for family in Family::ALL {
        let picker = Picker::Shapes {
            path: super::path(family.key()),
            family: family.key().into(),
        };
        let empty = || Document::new(String::new()).unwrap();
        let mut offers = picker
            .offers(&empty(), None, Scale::of_parts(None, Some("mm")), "")
            .remove(0)
            .offers;
        offers.retain(|offer| offer.edit.is_some());
        assert_eq!(offers.len(), family.shapes().count());
        for (offer, shape) in offers.into_iter().zip(family.shapes()) {
            let mut document = empty();
            offer.edit.unwrap().apply(&mut document, "").unwrap();
            let set = Set::from_yaml("new.yaml", document.text());
            assert_eq!(set.errors(), [], "{}", document.text());
            set.problems()[0].solve().unwrap();
            let picture = ShapePicture {
                family: family.key().into(),
                shape: shape.name.into(),
                purpose: Thumbnail::Sizes,
            };
            assert!(picture.svg().is_some(), "{}", shape.name);
        }
    }
}

fn trails_of(slots: &[Slot], above: &str, trails: &mut Vec<String>) {
    for slot in slots {
        let trail = format!("{above}{}", slot.key);
        for control in &slot.controls {
            if let Control::Record(slots) = control {
                trails_of(slots, &format!("{trail}."), trails);
            } else if let Control::List(member) | Control::Named(member) = control {
                trails_of(std::slice::from_ref(member), &format!("{trail}."), trails);
            }
        }
        trails.push(trail);
    }
}

#[test]
fn the_words_are_all_for_keys_that_exist() {
    let mut trails = vec!["part.points.*".to_owned()];
    trails_of(&declared().problem, "", &mut trails);
    trails_of(&declared().settings, "", &mut trails);
    for family in Family::ALL {
        let common = crate::engine::workbench::declared::parts_under(family.key()).unwrap();
        trails.extend(common.names().map(|name| format!("part.{name}")));
        for shape in family.shapes() {
            for key in shape.keys {
                trails.extend(["part", shape.name].map(|owner| format!("{owner}.{}", key.name)));
            }
        }
    }
    let words = read_words().unwrap();
    assert_eq!(
        Vec::from_iter(words.keys().filter(|it| !trails.contains(it))),
        [""; 0]
    );
}
