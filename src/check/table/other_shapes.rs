//! The formulas inside a textbook's cover, as they get used for shapes that they do not belong to.

use std::borrow::Cow;

use super::RowContext;
use super::inertia_slips::about_base;
use super::piece_results::{Gives, PieceResults};
use crate::expr::{Expr, Formula};
use crate::shapes::NamedSize;

/// A well-known formula.
struct KnownFormula {
    formula: Formula,
    /// To follow "the formula for".
    owner: &'static str,
    /// How readily it comes to mind.
    odds: f64,
}

const fn known(formula: &'static str, owner: &'static str, odds: f64) -> KnownFormula {
    KnownFormula {
        formula: Formula::new(formula),
        owner,
        odds,
    }
}

static LENGTHS: [KnownFormula; 5] = [
    known("2 pi r", "a whole circle", 1.2),
    known("pi r", "half a circle", 1.0),
    known("pi r/2", "a quarter of a circle", 0.5),
    known("alpha r^2", "a sector's area", 0.5),
    known("2 r sin(alpha)", "a chord", 0.5),
];

static AREAS: [KnownFormula; 10] = [
    known("b h", "a rectangle", 1.5),
    known("b h/2", "a triangle", 0.3),
    known("b h/3", "a parabolic spandrel", 0.15),
    known("2 b h/3", "a parabolic area", 0.15),
    known("pi r^2", "a whole circle", 1.5),
    known("pi r^2/2", "a semicircle", 0.5),
    known("pi r^2/4", "a quarter circle", 0.4),
    known("2 pi r", "a circle's circumference", 0.4),
    known("pi a b", "a whole ellipse", 1.5),
    known(
        "pi r h",
        "a cone's surface, where h is its slant height",
        1.5,
    ),
];

static VOLUMES: [KnownFormula; 5] = [
    known("pi r^2 h", "a cylinder", 1.5),
    known("pi r^2 h/3", "a cone", 0.3),
    known("4 pi r^3/3", "a whole sphere", 1.5),
    known("2 pi r^3/3", "a hemisphere", 0.4),
    known("4 pi r^2", "a sphere's surface", 0.4),
];

/// In these, `h` stands for any one straight size. The middle and the wrong end are classic slips, and are not here.
static CENTROIDS: [KnownFormula; 10] = [
    known("h/3", "a triangle", 1.2),
    known("h/4", "a cone", 0.4),
    known("3 h/8", "half a parabola", 0.15),
    known("2 h/5", "a parabola", 0.15),
    known("3 h/10", "a spandrel", 0.1),
    known("4 r/(3 pi)", "a semicircular area", 1.2),
    known("2 r/pi", "a semicircular arc", 1.2),
    known("3 r/8", "a hemisphere", 0.5),
    known("r sin(alpha)/alpha", "an arc", 1.0),
    known("2 r sin(alpha)/(3 alpha)", "a sector", 1.2),
];

static AREA_INERTIAS: [KnownFormula; 11] = [
    known("b h^3/12", "a rectangle", 1.0),
    known("h b^3/12", "a rectangle", 1.0),
    known("b h^3/36", "a triangle", 0.7),
    known("h b^3/36", "a triangle", 0.7),
    known("b h^3/3", "a rectangle about its base", 0.4),
    known("h b^3/3", "a rectangle about its base", 0.4),
    known("pi r^4/2", "a circle's polar moment", 1.2),
    known("pi r^4/4", "a whole circle", 1.0),
    known("pi r^4/8", "a semicircle about its diameter", 0.4),
    known("pi r^4/16", "a quarter circle about its edge", 0.3),
    known(
        "(pi/8 - 8/(9 pi)) r^4",
        "a semicircle, about the axis parallel to its diameter",
        0.3,
    ),
];

static MASS_INERTIAS: [KnownFormula; 13] = [
    known("m r^2", "a hoop", 1.8),
    known("m r^2/2", "a disk or a cylinder about its axis", 1.2),
    known("m r^2/4", "a thin disk about a diameter", 0.6),
    known("2 m r^2/5", "a solid sphere", 0.6),
    known("2 m r^2/3", "a thin spherical shell", 0.9),
    known("3 m r^2/10", "a cone about its axis", 0.2),
    known("m h^2/12", "a slender rod", 1.0),
    known("m h^2/3", "a slender rod about its end", 0.5),
    known("m L^2", "a particle at the far end", 1.0),
    known("m L^2/2", "a disk", 0.5),
    known(
        "m (r^2 - r_i^2)/2",
        "a disk less its bore, were each of the whole mass",
        1.0,
    ),
    known("m R^2", "a thin hoop", 1.8),
    known("m R^2/2", "a thin hoop about a diameter", 1.2),
];

/// Another shape's formula, in the sizes of the shape that it is used for.
pub(super) struct LentFormula {
    pub key: usize,
    pub formula: Expr,
    pub owner: &'static str,
    pub odds: f64,
}

/// Those that could be written in place of the `right` one, which is for that own axis.
pub(super) fn borrowed_formulas(
    row: &RowContext<'_>,
    gives: Gives,
    axis: usize,
    right: &Expr,
) -> Vec<LentFormula> {
    let known: &[KnownFormula] = match (gives, row.piece().size_power()) {
        (Gives::Size, 1) => &LENGTHS,
        (Gives::Size, 2) => &AREAS,
        (Gives::Size, _) => &VOLUMES,
        (Gives::Centroid, _) => &CENTROIDS,
        (Gives::Inertia, _) if row.is_solid() => &MASS_INERTIAS,
        (Gives::Inertia, _) => &AREA_INERTIAS,
    };
    let names = right.names();
    let mut found = Vec::new();
    for (key, known) in known.iter().enumerate() {
        let formula = match (gives, &names[..]) {
            (Gives::Centroid, [only]) if *only != "r" => Cow::Owned(
                (known.formula.expr()).replace(&|name| (name == "h").then(|| Expr::name(only))),
            ),
            _ => Cow::Borrowed(known.formula.expr()),
        };
        let has_its_sizes = formula.names().iter().all(|name| names.contains(name));
        if has_its_sizes && (gives != Gives::Inertia || is_new_inertia(row, axis, right, &formula))
        {
            found.push(LentFormula {
                key,
                formula: formula.into_owned(),
                owner: known.owner,
                odds: known.odds,
            });
        }
    }
    found
}

/// Whether it is for the same axis, and is not what a classic slip gives.
fn is_new_inertia(row: &RowContext<'_>, axis: usize, right: &Expr, lent: &Expr) -> bool {
    let value = row.value_of(lent, Gives::Inertia) * row.row.factor.value();
    let is_same = |other: f64| (value - other).abs() <= 1e-9 * value.abs();
    let is_classic = about_base(row).is_some_and(|base| is_same(base.about[axis]))
        || row.plain.own.about[..if row.is_area() { 2 } else { 3 }]
            .iter()
            .any(|&own| is_same(own));
    !is_classic && (row.is_solid() || (growth(row, lent) / growth(row, right) - 1.0).abs() < 1e-9)
}

/// What a formula is multiplied by when `h` is doubled, which tells bh³ from hb³.
fn growth(row: &RowContext<'_>, formula: &Expr) -> f64 {
    let results = PieceResults::of(row.piece());
    let with_height_times = |factor: f64| {
        let size_of =
            |size: &NamedSize| size.value.value() * if size.name == "h" { factor } else { 1.0 };
        results.compute(formula, row.piece(), &size_of, 1.0)
    };
    with_height_times(2.0) / with_height_times(1.0)
}
