//! How supports and the member are typed.

use serde_json::{Value, json};

use super::guesses;
use crate::diagnostic::{Fault, Result, Span};
use crate::input::{Content, Entry, Node};
use crate::problem::fields::{self, Fields};
use crate::problem::schema::{point, value};
use crate::problem::{Holds, KindKey, Listing, Names, PlaceReader, PointTerm, Term};
use crate::quantity::PointId;
use crate::wording::shortened;

/// A member with more corners than this is no bar that a problem is set on.
const MOST_CORNERS: usize = 100;

const HOW_TO_ADD_LOADS: &str =
    "add a line `loads:` and under it the loads, like `- {force: 10, angle: -90, at: [2, 0]}`";
const FORMS: &str =
    "write `pin`, `roller` or `fixed`, or `{roller: 30}` for a roller whose force is at 30° to x";

pub(in crate::kinds::loads) const SUPPORTS: KindKey = KindKey {
    name: "supports",
    about: "Named points, each a pin, a roller or fixed.",
    holds: Holds::Detail {
        misplaced: "there are `supports`, but no `loads` for them to carry",
        instead: HOW_TO_ADD_LOADS,
        schema: schema_of_supports,
        respell: guesses::respell_supports,
    },
    goes_with: &[],
};

pub(in crate::kinds::loads) const MEMBER: KindKey = KindKey {
    name: "member",
    about: "The points of the rigid bar that the loads act on.",
    holds: Holds::Detail {
        misplaced: "there is a `member`, but no `loads` on it",
        instead: HOW_TO_ADD_LOADS,
        schema: schema_of_member,
        respell: |respeller, problem| guesses::respell_member(respeller, problem),
    },
    goes_with: &[],
};

#[derive(Debug)]
pub(in crate::kinds::loads) struct TypedMember {
    /// The key `supports`, or `member` where there are none.
    pub(super) span: Span,
    pub(super) supports: Vec<TypedSupport>,
    /// Empty where the bar is left to span the supports and the loads.
    pub(super) corners: Vec<PointTerm>,
}

#[derive(Debug)]
pub(super) struct TypedSupport {
    pub point: PointId,
    /// Where it is named.
    pub span: Span,
    pub kind: SupportKind,
    /// Of a roller's force, from x. None is along y.
    pub angle: Option<Term>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum SupportKind {
    Pin,
    Roller,
    Fixed,
}

impl SupportKind {
    pub const NAMES: [(&str, Self); 3] = [
        ("pin", Self::Pin),
        ("roller", Self::Roller),
        ("fixed", Self::Fixed),
    ];

    /// In a sentence.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Pin => "pin",
            Self::Roller => "roller",
            Self::Fixed => "fixed support",
        }
    }
}

/// Whether a problem's loads act on a member.
pub(in crate::kinds::loads) fn is_typed(fields: &Fields<'_>) -> bool {
    fields.get(SUPPORTS.name).is_some() || fields.get(MEMBER.name).is_some()
}

/// Notes which points are supports, before anything is read that may name their reactions.
pub(in crate::kinds::loads) fn declare_supports(fields: &Fields<'_>, names: &mut Names) {
    let Some(Content::Map(entries)) = fields.get(SUPPORTS.name).map(|node| &node.content) else {
        return;
    };
    for entry in entries {
        let point = point_named(names, entry.key.trim());
        names.supports.extend(point);
        if fields::word(&entry.value, SUPPORTS.name).is_ok_and(|it| fields::is_key(it, "fixed")) {
            names.fixed_supports.extend(point);
        }
    }
}

fn point_named(names: &Names, name: &str) -> Option<PointId> {
    if name == "O" {
        return Some(PointId::Origin);
    }
    names.points.find(name).map(PointId::Named)
}

/// None for loads that act on nothing in particular.
pub(in crate::kinds::loads) fn read(
    listing: &Listing<'_>,
    places: &PlaceReader<'_>,
) -> Result<Option<TypedMember>> {
    let (fields, terms) = (listing.fields, &places.terms);
    let first_key = fields.entry(SUPPORTS.name).or(fields.entry(MEMBER.name));
    let (Some(first_key), true) = (first_key, is_typed(fields)) else {
        return Ok(None);
    };
    let mut supports: Vec<TypedSupport> = Vec::new();
    if let Some(node) = fields.get(SUPPORTS.name) {
        let entries = fields::entries(node, terms.text, "`supports`").map_err(|fault| {
            fault.hint("name each one's point and its kind, as in `supports: {A: pin, B: roller}`")
        })?;
        for entry in entries {
            let Some(support) = terms.recover(read_support(entry, listing, places))? else {
                continue;
            };
            if supports.iter().any(|other| other.point == support.point) {
                return Err(fields::repeated(entry, &entry.key));
            }
            supports.push(support);
        }
    }
    let corners = fields.read_with(MEMBER.name, |node| read_corners(node, places))?;
    Ok(Some(TypedMember {
        span: first_key.key_span,
        supports,
        corners: corners.unwrap_or_default(),
    }))
}

fn read_support(
    entry: &Entry,
    listing: &Listing<'_>,
    places: &PlaceReader<'_>,
) -> Result<TypedSupport> {
    let (name, span) = (entry.key.trim(), entry.key_span);
    let shown = shortened(name);
    let Some(point) = point_named(places.terms.names, name) else {
        let fault = Fault::new(
            span,
            format!("there is no point `{shown}` for this support"),
        );
        return Err(fault.hint(format!(
            "say where it is, as in `points: {{{shown}: [4, 0]}}`"
        )));
    };
    if listing.names.find(name).is_some() {
        let message = format!("`{shown}` names both a support and a load");
        return Err(Fault::new(span, message).hint("give the load another name"));
    }
    let (kind, angle) = match &entry.value.content {
        Content::Map(entries) => {
            let [Entry { key, value, .. }] = &entries[..] else {
                return Err(not_a_support(entry));
            };
            if !fields::is_key(key, "roller") {
                return Err(not_a_support(entry));
            }
            let angle = places.terms.term(value, "roller")?;
            (SupportKind::Roller, Some(angle))
        }
        Content::Text(word) => (kind_named(word.trim(), entry.value.span)?, None),
        Content::Empty | Content::List(_) => return Err(not_a_support(entry)),
    };
    Ok(TypedSupport {
        point,
        span,
        kind,
        angle,
    })
}

fn kind_named(word: &str, span: Span) -> Result<SupportKind> {
    for (name, kind) in SupportKind::NAMES {
        if fields::is_key(word, name) {
            return Ok(kind);
        }
    }
    let message = format!("`{}` is not a kind of support", shortened(word));
    Err(Fault::new(span, message).hint(guesses::ADVICE.find(word).unwrap_or(FORMS)))
}

fn not_a_support(entry: &Entry) -> Fault {
    let name = shortened(&entry.key);
    let message = format!("this does not say what kind of support `{name}` is");
    Fault::new(entry.key_span, message).hint(FORMS)
}

fn read_corners(node: &Node, places: &PlaceReader<'_>) -> Result<Vec<PointTerm>> {
    let items = fields::items(node);
    if !(2..=MOST_CORNERS).contains(&items.len()) {
        let message = format!("`member` takes a list of 2 to {MOST_CORNERS} points");
        return Err(Fault::new(node.span, message)
            .hint("give its ends and any corners in order, as in `member: [A, [6, 0]]`"));
    }
    let mut corners = Vec::with_capacity(items.len());
    for item in items {
        corners.push(places.point(item, MEMBER.name)?);
    }
    Ok(corners)
}

fn schema_of_supports() -> Value {
    let names = SupportKind::NAMES.map(|(name, _)| name);
    let slanted = json!({ "type": "object", "properties": { "roller": value() } });
    let support = json!({ "anyOf": [{ "enum": names }, slanted, value(), point()] });
    json!({ "type": ["object", "array", "null"], "additionalProperties": support })
}

fn schema_of_member() -> Value {
    json!({ "anyOf": [{ "type": "array", "items": { "anyOf": [point(), value()] } }, value()] })
}
