//! The plastic moduli, and the lines that halve the area.

use super::level::AreaBeyond;
use crate::diagnostic::{Fault, Result};
use crate::expr::{Dimension, Need, Num};
use crate::geometry::Coord;
use crate::kinds::section::modulus::Modulus;
use crate::kinds::section::require_one_material;
use crate::problem::{Lexicon, TypedName};
use crate::quantity::{
    Amount, BendingAxis, Centroid, Definition, Method, Owner, Property, Quantity, Side, Sign,
    Stage, Subscript,
};
use crate::shapes::Piece;
use crate::solve::{Composite, Slicer, Solution};

/// Enough to use up a float's digits.
const HALVINGS: usize = 60;
/// Two sides are equal if they differ by less than this share of the area.
const EQUAL_AREAS: f64 = 1e-11;
/// Stands for the line while its closed form is found. No author can declare this name.
const UNKNOWN_LEVEL: &str = "(level)";

/// `y_p` and `x_p`. The subscript is the coordinate that is measured.
#[derive(Debug)]
pub(in crate::kinds::section) struct HalvingLine;

/// `Z_x` and `Z_y`. The subscript is the direction of the axis.
#[derive(Debug)]
pub(in crate::kinds::section) struct PlasticModulus;

/// The line that a plastic modulus is taken about.
pub(super) fn line_of(modulus: Quantity) -> Result<Quantity> {
    let coord = modulus.subscript().coord()?.across();
    Ok(modulus.with(Property::new(&HalvingLine, Subscript::Coord(coord))))
}

/// What lies on the high side of a line, and what lies on the low side.
///
/// A rolled shape is cut with its fillets, and its two pieces are scaled to add up to its tabulated area.
pub(super) fn sides(table: &Composite, coord: Coord, level: &Num) -> Result<[AreaBeyond; 2]> {
    let slicer = Slicer {
        side: if coord == Coord::X {
            Side::Right
        } else {
            Side::Top
        },
        level: level.clone(),
        outline_of: Piece::outline,
    };
    let (mut high, mut low) = (table.slices(&slicer)?, table.slices(&slicer.reversed())?);
    for piece in &mut high {
        let row = &table.rows[piece.row];
        if row.piece.profile.is_some()
            && let Some(rest) = low.iter_mut().find(|rest| rest.row == piece.row)
        {
            let scale = &row.amount / (&piece.area + &rest.area);
            piece.area = &piece.area * &scale;
            rest.area = &rest.area * &scale;
        }
    }
    Ok([
        AreaBeyond {
            slicer: slicer.clone(),
            slices: high,
        },
        AreaBeyond {
            slicer: slicer.reversed(),
            slices: low,
        },
    ])
}

/// Σ |A d| about a line.
pub(super) fn modulus_about(table: &Composite, coord: Coord, level: &Num) -> Result<Num> {
    let [high, low] = sides(table, coord, level)?;
    Ok(high.moment(level) + low.moment(level))
}

/// The lowest and the highest line that halves the area. They differ only where the line lies in a gap.
pub(super) fn halving_range(table: &Composite, coord: Coord) -> Result<[f64; 2]> {
    let Some(extent) = table.extent(coord) else {
        return Err(
            Fault::unplaced("a plastic modulus needs the outline of every part")
                .hint("build each `custom` part from plain shapes"),
        );
    };
    let area: f64 = table.rows.iter().map(|row| row.amount.value()).sum();
    let mut range = [0.0; 2];
    for (end, slack) in range.iter_mut().zip([EQUAL_AREAS, -EQUAL_AREAS]) {
        let [mut below, mut above] = extent.values();
        for _ in 0..HALVINGS {
            let middle = below.midpoint(above);
            let [high, low] = sides(table, coord, &middle.into())?;
            if high.area().value() - low.area().value() > slack * area {
                below = middle;
            } else {
                above = middle;
            }
        }
        *end = below.midpoint(above);
    }
    Ok(range)
}

fn halving_line(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
    require_one_material(solution, quantity)?;
    let (table, coord) = (
        solution.table(quantity.subject),
        quantity.subscript().coord()?,
    );
    let [lowest, highest] = halving_range(table, coord)?;
    let noise = 10.0 * table.level_noise();

    let centroid = solution.number(quantity.with(Centroid::along(coord)))?;
    if !solution.is_rework() && (lowest - noise..=highest + noise).contains(&centroid.value()) {
        let [high, low] = sides(table, coord, &centroid)?;
        if !table.exact || high.area().is_same_as(&low.area(), noise * table.reach()) {
            return Ok(centroid);
        }
    }
    let level = lowest.midpoint(highest);
    if !table.exact {
        return Ok(if level.abs() < noise {
            Num::ZERO
        } else {
            level.into()
        });
    }
    let unknown = Num::symbol(UNKNOWN_LEVEL, usize::MAX, level);
    let [high, low] = sides(table, coord, &unknown)?;
    Ok(high.area().solved_for(UNKNOWN_LEVEL, &low.area(), level))
}

fn planar_coord(name: &str) -> Option<Subscript> {
    let coord = Coord::named(name).filter(|&coord| coord != Coord::Z)?;
    Some(Subscript::Coord(coord))
}

impl Definition for HalvingLine {
    fn meaning(&self) -> &'static str {
        "The line that halves the area: the plastic neutral axis."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "Half of the area lies on each side of this line, so it need not pass through the centroid. Add up area from one edge until you have half.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        let is_line_of = |coord: &Coord| {
            let rest = name.after(coord.name()).unwrap_or_default();
            rest.eq_ignore_ascii_case("p") || rest.eq_ignore_ascii_case("pl")
        };
        [Coord::X, Coord::Y]
            .into_iter()
            .find(is_line_of)
            .map(Subscript::Coord)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        format!("{}_p", lexicon.subscript_name(subscript))
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        lexicon.every_coord()
    }

    fn need(&self, _: Dimension) -> Need {
        Need::LENGTH
    }

    fn sign(&self) -> Sign {
        Sign::COORDINATE
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Centroid
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(halving_line))
    }

    fn groundwork(&self, _: &Solution<'_>, quantity: Quantity) -> Vec<Quantity> {
        vec![quantity.with(Amount::PROPERTY)]
    }

    fn measured_along(&self, subscript: Subscript) -> Option<Coord> {
        subscript.coord().ok()
    }

    fn is_mixed_up_with(&self, other: Property) -> bool {
        other.is::<Centroid>()
    }

    fn mix_up_advice(&self) -> &'static str {
        "The plastic neutral axis has half of the area on each side, and need not pass through the centroid."
    }

    fn has_own_working(&self, _: Quantity) -> bool {
        true
    }
}

impl Definition for PlasticModulus {
    fn meaning(&self) -> &'static str {
        "The plastic modulus for bending about that direction: Σ|A d| from the line that halves the area."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "Split the pieces at the line that halves the area. Multiply each area by the distance of its centroid from that line, and add them all as positive.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        let starts = ["zpl", "zp", "z"].into_iter();
        starts
            .filter_map(|start| name.after(start))
            .find_map(planar_coord)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscripted("Z", subscript)
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        lexicon.every_coord()
    }

    fn need(&self, area: Dimension) -> Need {
        Need::Dimension(area * Dimension::LENGTH)
    }

    fn sign(&self) -> Sign {
        Sign::NeverNegative
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Conclusion
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn bending_axis(&self, subscript: Subscript) -> Option<BendingAxis> {
        subscript.coord().ok().map(BendingAxis::Along)
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(|solution, quantity| {
            require_one_material(solution, quantity)?;
            let line = line_of(quantity)?;
            let coord = line.subscript().coord()?;
            modulus_about(
                solution.table(quantity.subject),
                coord,
                &solution.number(line)?,
            )
        }))
    }

    fn groundwork(&self, _: &Solution<'_>, quantity: Quantity) -> Vec<Quantity> {
        Vec::from_iter(line_of(quantity))
    }

    fn is_mixed_up_with(&self, other: Property) -> bool {
        other.is::<Modulus>()
    }

    fn mix_up_advice(&self) -> &'static str {
        "Z_x is the plastic modulus for bending about x: Σ|A d| from the level line that halves the area. I/c is the elastic one."
    }

    fn has_own_working(&self, _: Quantity) -> bool {
        true
    }
}
