//! What a picker offers: shapes, rolled steel and quantities, each with the edit that takes it.

use serde::{Deserialize, Serialize};

use super::declared::parts_under;
use super::edit::Edit;
use super::form::free_name;
use super::pictures::{ShapePicture, example_of};
use super::quantities::{all_targets, meaning_of, symbol_of};
use super::scale::Scale;
use super::text::Document;
use super::value::{Path, Value};
use super::words::in_words;
use crate::figure::Thumbnail;
use crate::problem::{Names, PartKeys, Problem, Set, lookup_key};
use crate::report::Escaped;
use crate::shapes::{Family, Shape, rolled};

/// More designations than this are no help to look through.
const MOST_DESIGNATIONS: usize = 120;

/// Stands for all rolled shapes among the pictures.
const TYPICAL_STEEL: &str = "W8x31";

/// Something to pick, and where it goes.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "pick", rename_all = "snake_case")]
pub(crate) enum Picker {
    /// A new part for the list at `path`. `family` is such as `section`.
    Shapes { path: Path, family: String },
    /// Another shape for the part at `path`.
    Reshape { path: Path, family: String },
    /// An item for the list at `path`, or else a key for the map there.
    Quantities { path: Path, as_keys: bool },
}

/// Offers under a heading.
#[derive(Debug, Serialize)]
pub(super) struct Shelf {
    pub heading: String,
    pub offers: Vec<Offer>,
}

#[derive(Debug, Default, Serialize)]
pub(super) struct Offer {
    pub label: String,
    about: String,
    symbol: Option<Escaped>,
    picture: Option<ShapePicture>,
    pub edit: Option<Edit>,
    /// What to search for next, where it stands for many.
    search: Option<String>,
}

impl Picker {
    /// Those that fit the words of `search`. `problem` is as much as could be read of the one that is open.
    pub(super) fn offers(
        &self,
        document: &Document,
        problem: Option<&Problem>,
        scale: Scale,
        search: &str,
    ) -> Vec<Shelf> {
        let mut shelves = match self {
            Self::Shapes { path, family } | Self::Reshape { path, family } => {
                let Some(keys) = parts_under(family) else {
                    return Vec::new();
                };
                let shop = ShapeShop {
                    keys,
                    scale,
                    path,
                    present: document.at(path),
                    is_reshaping: matches!(self, Self::Reshape { .. }),
                };
                shop.shelves(problem, search)
            }
            Self::Quantities { path, as_keys } => match problem {
                Some(problem) => {
                    quantities(&problem.names, document.at(path), path, *as_keys, search)
                }
                None => Vec::new(),
            },
        };
        shelves.retain(|shelf| !shelf.offers.is_empty());
        shelves
    }
}

fn fits(search: &str, texts: &[&str]) -> bool {
    let text = texts.join(" ").to_lowercase();
    search
        .to_lowercase()
        .split_whitespace()
        .all(|word| text.contains(word))
}

fn quantities(
    names: &Names,
    present: &Value,
    path: &Path,
    as_keys: bool,
    search: &str,
) -> Vec<Shelf> {
    let mut taken = Vec::from_iter(present.items().iter().filter_map(Value::as_text));
    taken.extend(present.entries().iter().map(|(key, _)| key.as_str()));
    let taken = Vec::from_iter(taken.into_iter().filter_map(|name| names.target(name)));
    let mut shelves = Vec::new();
    for (heading, targets) in all_targets(names) {
        let mut offers = Vec::new();
        for target in targets {
            let name = names.spell(target);
            let about = meaning_of(names, target);
            if taken.contains(&target) || !fits(search, &[&name, &about]) {
                continue;
            }
            let path = path.clone();
            let edit = if as_keys {
                let (key, value) = (name.clone(), Value::text(""));
                Edit::Add { path, key, value }
            } else {
                let (index, value) = (present.items().len().max(1), Value::text(&name));
                Edit::Insert { path, index, value }
            };
            offers.push(Offer {
                label: name,
                about,
                symbol: Some(symbol_of(names, target)),
                edit: Some(edit),
                ..Offer::default()
            });
        }
        shelves.push(Shelf { heading, offers });
    }
    shelves
}

/// Whether a solid, as it is first added, counts for nothing without a mass: a particle, a rod or a shell.
fn has_no_volume(shape: &Shape) -> bool {
    let yaml = format!(
        "{}: [{{shape: {}, {}}}]",
        Family::Solid.key(),
        shape.name,
        shape.example
    );
    let set = Set::from_yaml(shape.name, &yaml);
    set.problems
        .first()
        .is_none_or(|problem| problem.solve().is_err())
}

/// Offers shapes for a list of parts, or for one part.
struct ShapeShop<'a> {
    keys: &'static PartKeys,
    scale: Scale,
    path: &'a Path,
    /// That list or that part.
    present: &'a Value,
    is_reshaping: bool,
}

impl ShapeShop<'_> {
    fn shelves(&self, problem: Option<&Problem>, search: &str) -> Vec<Shelf> {
        let mut offers = Vec::new();
        for shape in self.keys.family.shapes() {
            let label = in_words(shape.name);
            if fits(search, &[&label]) {
                offers.push(Offer {
                    label,
                    picture: Some(self.picture(shape.name)),
                    edit: Some(self.edit(shape.name, Some(shape))),
                    ..Offer::default()
                });
            }
        }
        if self.keys.family == Family::Area && search.is_empty() {
            offers.push(Offer {
                label: "Rolled steel".into(),
                picture: Some(self.picture(TYPICAL_STEEL)),
                search: Some("rolled steel".into()),
                ..Offer::default()
            });
        }
        let mut shelves = vec![Shelf {
            heading: "Shapes".into(),
            offers,
        }];
        if self.keys.family == Family::Area {
            shelves.extend(self.steel(problem, search));
        }
        shelves
    }

    fn picture(&self, shape: &str) -> ShapePicture {
        ShapePicture {
            family: self.keys.family.key().into(),
            shape: shape.into(),
            purpose: Thumbnail::Outline,
        }
    }

    /// The designations that start as `search` does, and the families that it describes.
    fn steel(&self, problem: Option<&Problem>, search: &str) -> [Shelf; 2] {
        let bare = |name: &str| {
            name.to_lowercase()
                .replace([' ', '-'], "")
                .replace(['×', '*'], "x")
        };
        let start = bare(search);
        let mut designations = problem
            .map(|it| it.settings.tables.names())
            .unwrap_or_default();
        designations.retain(|name| bare(name).starts_with(&start));
        let mut families = Vec::new();
        for family in rolled::families() {
            let is_named = bare(family.name) == start;
            if !is_named && fits(search, &[family.description, "rolled steel"]) {
                families.push(Offer {
                    label: family.name.into(),
                    about: family.description.into(),
                    search: Some(family.name.into()),
                    ..Offer::default()
                });
            }
            if is_named || start.len() > family.name.len() {
                let own = family.designations.into_iter();
                designations.extend(own.filter(|name| is_named || bare(name).starts_with(&start)));
            }
        }
        let mut heading = String::from("Rolled steel");
        if designations.len() > MOST_DESIGNATIONS {
            heading += &format!(
                ": the first {MOST_DESIGNATIONS} of {}. Type more to narrow them",
                designations.len()
            );
            designations.truncate(MOST_DESIGNATIONS);
        }
        let mut offers = Vec::new();
        for label in designations {
            offers.push(Offer {
                edit: Some(self.edit(&label, None)),
                label,
                ..Offer::default()
            });
        }
        let families = Shelf {
            heading: "Families of rolled steel".into(),
            offers: families,
        };
        [Shelf { heading, offers }, families]
    }

    fn edit(&self, name: &str, shape: Option<&Shape>) -> Edit {
        let path = self.path.clone();
        let mut part = vec![("shape".to_owned(), Value::text(name))];
        if let Some(shape) = shape {
            part.extend_from_slice(self.scale.part(shape, &example_of(shape)).entries());
        }
        if self.is_reshaping {
            let value = Value::Map(self.reshaped(part));
            return Edit::Put { path, value };
        }
        let index = self.present.items().len().max(1);
        let value = Value::Map(self.added(part, shape));
        Edit::Insert { path, index, value }
    }

    /// The new `part` with the old one's name, place and matter, and with the sizes that they share.
    fn reshaped(&self, mut part: Vec<(String, Value)>) -> Vec<(String, Value)> {
        part.retain(|(key, _)| !self.keys.anchors.contains(&key.as_str()));
        for (key, value) in part.iter_mut().skip(1) {
            let old = self.present.field(key);
            if !old.is_blank() && old.is_like(value) {
                *value = old.clone();
            }
        }
        for key in self
            .keys
            .names()
            .filter(|&key| key != "shape" && self.present.has(key))
        {
            part.push((
                self.present.spelling(key).into(),
                self.present.field(key).clone(),
            ));
        }
        part
    }

    /// A new part has a name to be referred to by. It stands on the last, and is of the same material.
    fn added(&self, mut part: Vec<(String, Value)>, shape: Option<&Shape>) -> Vec<(String, Value)> {
        let parts = self.present.items();
        let taken = Vec::from_iter(parts.iter().filter_map(|it| it.field("name").as_text()));
        let name = free_name(&[shape.map_or("steel", |it| it.name).into()], &taken);
        part.insert(0, ("name".into(), Value::Text(name)));
        let last = parts.last().unwrap_or(self.present);
        if let Some(below) = last.field("name").as_text().filter(|name| !name.is_empty())
            && self.keys.anchors.contains(&"bottom")
        {
            part.push((
                "bottom".into(),
                Value::Text(format!("{}.top", lookup_key(below))),
            ));
        }
        if self.keys.family != Family::Solid {
            return part;
        }
        if shape.is_some_and(has_no_volume) {
            part.push(("mass".into(), Value::text("1")));
        } else if let Some(&key) = self.keys.weightings.iter().find(|key| last.has(key)) {
            part.push((key.into(), last.field(key).clone()));
        }
        part
    }
}
