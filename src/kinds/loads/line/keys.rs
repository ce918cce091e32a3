//! How a load on a line, and a fluid on a wall, are typed.

use crate::diagnostic::{Fault, Result, Span};
use crate::input::{Content, Entry};
use crate::problem::fields::{self, Fields};
use crate::problem::materials::{material_of, read_matter};
use crate::problem::{PlaceReader, PointTerm, Term};

const SIDES: &str = "stand at `from` and face `to`: the fluid is on your `left` or on your `right`";

#[derive(Debug)]
pub(in crate::kinds::loads) struct TypedLine {
    pub(super) ends: [PointTerm; 2],
    /// The intensity, as one value or one for each end; or a fluid's specific weight or density.
    pub sizes: Vec<Term>,
    /// What a fluid was given as, if by its name.
    pub material: Option<&'static str>,
    pub(super) kind: TypedPush,
}

impl TypedLine {
    /// How a student would start on it. None unless it is a fluid.
    pub fn fluid_hints(&self) -> Option<&'static [&'static str]> {
        const PRESSURE: &str = r"Pressure grows with the depth below the surface, $p = \gamma h$, and acts at right angles to the wall.";
        const FLAT: &str = "On a flat wall, draw the pressure at each end of the wet part. The force is the area of \
            that diagram times the width, and acts through the diagram's centroid.";
        const CURVED: &str = "On a curved wall, take components. The horizontal one is the force on the wall's upright \
            projection, and the vertical one is the weight of the fluid that stands, or would stand, above it.";
        let TypedPush::Fluid(fluid) = &self.kind else {
            return None;
        };
        Some(match fluid.through {
            Some(_) => &[PRESSURE, CURVED],
            None => &[PRESSURE, FLAT],
        })
    }
}

#[derive(Debug)]
pub(super) enum TypedPush {
    /// Downward, unless it has an angle.
    Distributed(Option<Box<Term>>),
    Fluid(Box<TypedFluid>),
}

#[derive(Debug)]
pub(super) struct TypedFluid {
    pub surface: Term,
    pub width: Term,
    pub side: Side,
    pub through: Option<PointTerm>,
}

/// Where a fluid lies, going along its wall.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Left,
    Right,
}

impl Side {
    /// 1 on the left, which is the way that angles turn.
    pub fn sign(self) -> f64 {
        match self {
            Self::Left => 1.0,
            Self::Right => -1.0,
        }
    }
}

/// `entry` is the load's `distributed`.
pub(in crate::kinds::loads) fn read_distributed(
    entry: &Entry,
    fields: &Fields<'_>,
    places: &PlaceReader<'_>,
) -> Result<TypedLine> {
    let terms = &places.terms;
    if let Some(range) = fields.get("x") {
        let message = "this load has both `x` and an end under `from` or `to`";
        return Err(Fault::new(range.span, message)
            .hint("keep `x: [from, to]`, or the two points `from` and `to`"));
    }
    let ends = read_ends(entry.key_span, fields, places, "line")?;
    let sizes = if matches!(entry.value.content, Content::List(_)) {
        (terms.pair(&entry.value, "distributed", "[w_from, w_to]")?).to_vec()
    } else {
        match terms.term(&entry.value, "distributed") {
            Ok(size) => vec![size],
            Err(_) if terms.curve(&entry.value, "distributed", "x").is_ok() => {
                let message = "a load between two points cannot be an expression in `x`";
                return Err(Fault::new(entry.value.span, message).hint(
                    "give its two ends as `[w_from, w_to]`, or put it on the x axis with `x: [from, to]`",
                ));
            }
            Err(fault) => return Err(fault),
        }
    };
    let kind = TypedPush::Distributed(terms.optional_term(fields, "angle")?);
    Ok(TypedLine {
        ends,
        sizes,
        material: None,
        kind,
    })
}

/// `entry` is the load's `fluid`.
pub(in crate::kinds::loads) fn read_fluid(
    entry: &Entry,
    fields: &Fields<'_>,
    places: &PlaceReader<'_>,
) -> Result<TypedLine> {
    let terms = &places.terms;
    let required = |key: &str, hint: &str| {
        let fault = Fault::new(entry.key_span, format!("this fluid has no `{key}`"));
        fields.get(key).ok_or_else(|| fault.hint(hint))
    };
    let sizes = vec![read_matter(terms, &entry.value, "fluid")?];
    let ends = read_ends(entry.key_span, fields, places, "wall")?;
    let surface = required(
        "surface",
        "add the y of its free surface, as in `surface: 3`",
    )?;
    let width = required(
        "width",
        "add the wall's size into the page; `width: 1` gives the force on each unit of it",
    )?;
    let side = required("side", SIDES)?;
    let sides = [("left", Side::Left), ("right", Side::Right)];
    let fluid = TypedFluid {
        surface: terms.term(surface, "surface")?,
        width: terms.term(width, "width")?,
        side: fields::choice(side, "side", &sides).map_err(|fault| fault.hint(SIDES))?,
        through: fields.read_with("through", |node| places.point(node, "through"))?,
    };
    let kind = TypedPush::Fluid(fluid.into());
    let material = material_of(&sizes[0], terms.text);
    Ok(TypedLine {
        ends,
        sizes,
        material,
        kind,
    })
}

/// `span` is where the load says what it is, and `noun` is what it lies on.
fn read_ends(
    span: Span,
    fields: &Fields<'_>,
    places: &PlaceReader<'_>,
    noun: &str,
) -> Result<[PointTerm; 2]> {
    let end = |key: &str| match fields.get(key) {
        // One number is an x, for a load along the x axis.
        Some(node) if noun == "line" && places.terms.term(node, key).is_ok() => {
            let hint = "give a point such as `[2, 0]`, or the stretch of the x axis that it acts over as `x: [from, to]`";
            places.point(node, key).map_err(|fault| fault.hint(hint))
        }
        Some(node) => places.point(node, key),
        None => Err(
            Fault::new(span, format!("this load has no `{key}`")).hint(format!(
                "give both ends of its {noun} as points, as in `from: [0, 0], to: [2, 3]`"
            )),
        ),
    };
    Ok([end("from")?, end("to")?])
}
