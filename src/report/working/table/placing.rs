//! How each row's centroid was placed: from an edge or a corner that the figure shows, and on by the shape's formula.

use super::own_values::own_centroid_name;
use super::{Derivation, TableWorking};
use crate::expr::{Expr, Function, Num, Op, ShownUnit};
use crate::geometry::{Coord, Vector};
use crate::problem::Anchor;
use crate::quantity::formula;
use crate::solve::Row;
use crate::sorting::Sorting;

/// The terms of a sum, such as the 2 and the 6/2 of ȳ = 2 + 6/2.
pub(super) struct Placing {
    terms: Vec<Derivation>,
}

impl Placing {
    fn plus(mut self, term: Derivation, is_negated: bool) -> Self {
        self.terms.push(if is_negated {
            term.map(Expr::negated)
        } else {
            term
        });
        self
    }

    pub fn less(self, term: Expr) -> Self {
        self.plus(Derivation::of_numbers(term), true)
    }

    /// The same sum with the other sign.
    pub fn reversed(self) -> Self {
        Self {
            terms: self
                .terms
                .into_iter()
                .map(|term| term.map(Expr::negated))
                .collect(),
        }
    }

    /// None where it is only a number, and so says no more than its value.
    pub fn derivation(mut self) -> Option<Derivation> {
        match &self.terms[..] {
            [] => return None,
            [only] if is_plain(&only.numbers) => return None,
            _ => {}
        }
        // −300 + 100/2 starts from an edge, and reads best so. Any other sum starts with what is added.
        let starts_at_edge = matches!(&self.terms[..], [edge, step] if is_plain(&edge.numbers) && !is_plain(&step.numbers));
        if !starts_at_edge {
            self.terms.order_by_key(is_negative);
        }
        let general = self.terms.iter().map(|term| {
            if term.shows_general {
                &term.general
            } else {
                &term.numbers
            }
        });
        Some(Derivation::new(
            Expr::sum(general.cloned()),
            Expr::sum(self.terms.iter().map(|term| term.numbers.clone())),
        ))
    }
}

fn is_negative(term: &Derivation) -> bool {
    matches!(term.numbers, Expr::Negate(_))
}

fn is_plain(expr: &Expr) -> bool {
    match expr {
        Expr::Negate(size) | Expr::Substituted(size) => is_plain(size),
        _ => matches!(expr, Expr::Number(_) | Expr::Name(_)),
    }
}

/// Whether a centroid's formula only says "halfway".
fn is_halfway(formula: &Derivation) -> bool {
    let Expr::Binary(Op::Divide, size, by) = &formula.general else {
        return false;
    };
    matches!((&**size, &**by), (Expr::Name(_), Expr::Number(by)) if by.value == 2.0)
}

fn halved(whole: Expr) -> Derivation {
    Derivation::of_numbers(Expr::binary(Op::Divide, whole, Expr::number(2.0)))
}

impl TableWorking<'_> {
    /// A sum that starts with `value`.
    pub(super) fn starting_at(&self, value: &Num) -> Placing {
        self.moved_by(Placing { terms: Vec::new() }, value)
    }

    pub(super) fn moved_by(&self, placing: Placing, step: &Num) -> Placing {
        if self.is_negligible(step) {
            return placing;
        }
        placing.plus(Derivation::of_numbers(self.working.shown(step)), false)
    }

    /// It goes the way that the author placed the part: by its centroid, by an edge, or by its origin.
    pub(super) fn placing(&self, row: &Row, coord: Coord) -> Placing {
        let centroid = &row.centroid[coord];
        if !self.shows_each_row() {
            return self.starting_at(centroid);
        }
        let placed = &self.table.parts[row.part];
        let anchor = match &self.list.parts[row.part].placement {
            Some(placement) if placed.rows_per_copy == 1 => placement.anchor,
            _ => Anchor::Origin,
        };
        let is_mirrored = row.mirrored.contains(&coord);
        let start = match anchor {
            Anchor::Centroid => return self.starting_at(centroid),
            Anchor::Box { across, up } if self.is_placed_by_edges(row, coord) => {
                let Some(side) = [across, up, None][coord as usize] else {
                    return self.starting_at(centroid);
                };
                let extent = row.extent(coord, self.working.is_symbolic());
                extent.map(|extent| extent.end(side.is_high() != is_mirrored).clone())
            }
            // The origin of a rolled angle is its heel, where that of its piece is its centroid.
            Anchor::Origin if row.piece.profile.is_some() => {
                let origin = &placed.origin[coord];
                Some(if is_mirrored { -origin } else { origin.clone() })
            }
            Anchor::Origin | Anchor::Box { .. } => None,
        };
        match start {
            Some(start) => self.placed_from_edge(row, coord, &start),
            None => self.placed_from_origin(row, coord),
        }
    }

    /// The piece's own axis that lies along `coord`, if one does.
    pub(super) fn own_axis_along(&self, row: &Row, coord: Coord) -> Option<Coord> {
        row.own_direction(coord).aligned_with()
    }

    /// Whether its centroid has no formula along `coord` but "halfway", so that either edge is as good as its origin.
    fn is_placed_by_edges(&self, row: &Row, coord: Coord) -> bool {
        let Some(own) = self.own_axis_along(row, coord) else {
            return false;
        };
        match self.working.own_centroid_of(&row.piece, own) {
            Some(formula) => is_halfway(&formula),
            None => !row.piece.is_polygon(),
        }
    }

    fn placed_from_edge(&self, row: &Row, coord: Coord, edge: &Num) -> Placing {
        let step = &row.centroid[coord] - edge;
        let own = self.own_axis_along(row, coord);
        match own.and_then(|own| self.working.own_centroid_of(&row.piece, own)) {
            Some(half) => self.starting_at(edge).plus(half, step.value() < 0.0),
            None => match self.half_of_rolled(row, own, &step) {
                Some(half) => self.starting_at(edge).plus(half, step.value() < 0.0),
                None => self.moved_by(self.starting_at(edge), &step),
            },
        }
    }

    /// d/2, where the `step` from an edge of a rolled shape goes halfway across it.
    fn half_of_rolled(&self, row: &Row, own: Option<Coord>, step: &Num) -> Option<Derivation> {
        row.piece.profile.as_ref()?;
        let levels = row.piece.levels(&Vector::unit(own?), false);
        let [low, high] =
            [f64::min, f64::max].map(|pick| levels.iter().map(Num::value).reduce(pick));
        let across = high? - low?;
        if (across - 2.0 * step.value().abs()).abs() > self.negligible {
            return None;
        }
        Some(halved(Expr::number(across)))
    }

    fn placed_from_origin(&self, row: &Row, coord: Coord) -> Placing {
        let mut placing = self.starting_at(&row.pose.origin[coord]);
        for own in self.own_axes_placing(row, coord) {
            let cosine = &row.pose.axes[own as usize][coord];
            let value = &row.piece.centroid[own as usize].value;
            let is_reversed = cosine.value() < 0.0;
            placing = match self.centroid_in_line(row, coord, own) {
                Some(formula) => placing.plus(formula, is_reversed),
                None if self.own_axis_along(row, coord).is_some() || self.working.is_symbolic() => {
                    self.moved_by(placing, &(value * cosine))
                }
                None => placing.plus(self.projected(value, cosine), is_reversed),
            };
        }
        placing
    }

    /// The piece's own axes along which its centroid lies off its origin, as far as they bear on `coord`.
    pub(super) fn own_axes_placing(&self, row: &Row, coord: Coord) -> Vec<Coord> {
        let mut axes = Coord::ALL.to_vec();
        axes.retain(|&own| {
            !row.pose.axes[own as usize][coord].is_zero()
                && !row.piece.centroid[own as usize].value.is_zero()
        });
        axes
    }

    /// The formula of its own centroid, where that can stand in the sum. Any other has a line of its own.
    pub(super) fn centroid_in_line(
        &self,
        row: &Row,
        coord: Coord,
        own: Coord,
    ) -> Option<Derivation> {
        let piece = &row.piece;
        let step =
            (&piece.centroid[own as usize].value * &row.pose.axes[own as usize][coord]).abs();
        // That of a half or a quarter of a ring, which textbooks list.
        let listed = formula!("2 r/pi");
        if piece.shape == "arc" && self.working.by_sizes(listed, piece).is_same_as(&step, 0.0) {
            return Some(self.working.in_sizes(listed, piece, &Num::ONE));
        }
        if self.own_axis_along(row, coord).is_none() {
            // A slanting rod's middle is halfway along each axis too.
            return (piece.shape == "rod").then(|| halved(self.working.shown(&(step * 2.0))));
        }
        let formula = self.working.own_centroid_of(piece, own)?;
        // One that a formula of inertia takes as known has been worked out already.
        let is_known = !row.lies_as_typed()
            && self
                .names_used_by(row)
                .contains(&own_centroid_name(piece, own));
        if !is_known && (self.is_lone() || formula.fits_in_cell()) {
            Some(formula)
        } else {
            None
        }
    }

    /// `(3.6) cos 45°`, with the acute angle.
    fn projected(&self, length: &Num, cosine: &Num) -> Derivation {
        let degrees = cosine.value().abs().min(1.0).acos().to_degrees();
        let angle = ShownUnit::degrees().attach(Expr::number(degrees));
        let cosine = Expr::Call(Function::Cos, vec![angle]);
        Derivation::of_numbers(Expr::binary(
            Op::Multiply,
            self.working.put_in(length),
            cosine,
        ))
    }
}
