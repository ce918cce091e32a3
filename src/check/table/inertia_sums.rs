//! The table of inertia, as a student adds it up once the centroid is found.

use std::ops::Range;

use super::plain_row::{Arm, TransferTerms, Triple, dot, each, minus, plus};
use super::sums::{Page, Table};
use super::whole_slips::WholeRule;
use crate::check::stories::PlainAxis;
use crate::check::{Sum, Written};
use crate::geometry::Coord;
use crate::quantity::{
    AxisId, Centroid, Distance, Inertia, OwnInertia, OwnProduct, Product, Quantity, Subscript,
    Transfer,
};

/// What is added up in a table of inertia.
#[derive(Clone, Copy)]
enum SecondMoment {
    About(Triple),
    /// A product, by the places of its two coordinates.
    Product(usize, usize),
}

/// A row's cells in a table of inertia.
struct InertiaCells {
    own: f64,
    distance: f64,
    transfer: f64,
}

impl Page<'_> {
    /// Over some `rows`, of which each copy of a part has `per_copy`. None for a sum that this table does not hold.
    pub fn total_of_inertia(&self, sum: &Sum, rows: Range<usize>, per_copy: usize) -> Option<f64> {
        let quantity = sum.quantity;
        let moment = self.second_moment(sum)?;
        let through = self.point_on(sum.axis, moment);
        if quantity.is::<Inertia>() || quantity.is::<Product>() {
            let by_origin = self.by_origin(quantity, moment, through);
            return Some(by_origin.unwrap_or_else(|| self.inertia_of(rows, moment, through)));
        }
        let mut total = 0.0;
        for first in rows.step_by(per_copy) {
            let cells = self.merged_cells(first..first + per_copy, moment, through);
            if quantity.is::<Distance>() {
                return Some(cells.distance);
            } else if quantity.is::<Transfer>() {
                total += cells.transfer;
            } else if quantity.is::<OwnInertia>() || quantity.is::<OwnProduct>() {
                total += cells.own;
            } else {
                return None;
            }
        }
        Some(total)
    }

    fn as_taken(&self, triple: Triple) -> Triple {
        [
            triple[self.taken_for(0)],
            triple[self.taken_for(1)],
            triple[2],
        ]
    }

    fn second_moment(&self, sum: &Sum) -> Option<SecondMoment> {
        match sum.quantity.subscript() {
            Subscript::Axis(_) => Some(SecondMoment::About(self.as_taken(sum.axis.direction))),
            Subscript::Product(axes) => {
                let plane = axes.plane;
                Some(SecondMoment::Product(
                    plane.first as usize,
                    plane.second as usize,
                ))
            }
            _ => None,
        }
    }

    /// Where the student takes an axis to be.
    fn point_on(&self, axis: PlainAxis, moment: SecondMoment) -> Triple {
        let through = self.as_taken(axis.through);
        if !axis.moves_with_centroid {
            return through;
        }
        let mut centroid = [0.0; 3];
        for (at, level) in centroid.iter_mut().enumerate() {
            let [low, high] = self.sheet.figure[at];
            if low == high {
                *level = low;
            } else if !matches!(moment, SecondMoment::About(along) if along[at].abs() == 1.0) {
                let worked = || self.write(Written::Centroid, self.centroid_along(at), 0, 1);
                *level = (self.stated(Centroid::along(Coord::ALL[at]))).unwrap_or_else(worked);
                if let Some(WholeRule::Axis(rule)) = self.whole_rule {
                    *level = rule(*level, [low, high]);
                }
            }
        }
        plus(through, centroid)
    }

    fn cells(&self, at: usize, moment: SecondMoment, through: Triple) -> InertiaCells {
        let (row, change) = (&self.sheet.rows[at], self.change(at, Table::OfInertia));
        let centroid = each(|coord| self.position(at, &change, coord));
        let inertias = change.own.unwrap_or(row.own);
        let write_distance = |distance| self.write(Written::Distance, distance, 0, 1);
        let (own, distance, square) = match moment {
            SecondMoment::About(direction) => {
                let arm = Arm {
                    row,
                    centroid,
                    through,
                    direction,
                };
                let distance = write_distance(match change.distance {
                    Some(rule) => rule(&arm),
                    None => arm.distance_to(centroid),
                });
                let own = row.own_direction(direction);
                (
                    inertias.between(own, own),
                    Some(distance),
                    distance * distance,
                )
            }
            SecondMoment::Product(first, second) => {
                let arm = minus(centroid, through).map(write_distance);
                let [a, b] = [first, second].map(|coord| row.axes.map(|axis| axis[coord]));
                // The inertia tensor holds −∫xy.
                (-inertias.between(a, b), None, arm[first] * arm[second])
            }
        };
        let (amount, square) = (
            self.amount(at, &change),
            self.write(Written::Square, square, 0, 2),
        );
        let transfer = match change.transfer {
            Some(rule) if amount != 0.0 => rule(&TransferTerms {
                amount,
                whole: self.write(Written::Total, self.sheet.amount, 1, 0),
                distance,
                square,
            }),
            _ => amount * square,
        };
        InertiaCells {
            own: self.write(Written::Term, own * change.own_times, 1, 2),
            distance: distance.unwrap_or_default(),
            transfer: self.write(Written::Term, transfer, 1, 2),
        }
    }

    /// Several rows as one, with Ī about their joint centroid.
    fn merged_cells(
        &self,
        rows: Range<usize>,
        moment: SecondMoment,
        through: Triple,
    ) -> InertiaCells {
        if rows.len() == 1 {
            return self.cells(rows.start, moment, through);
        }
        let centroid = self.centroid_of(rows.clone());
        let distance = match moment {
            SecondMoment::About(direction) => {
                let row = &self.sheet.rows[rows.start];
                let arm = Arm {
                    row,
                    centroid,
                    through,
                    direction,
                };
                arm.distance_to(centroid)
            }
            SecondMoment::Product(..) => 0.0,
        };
        InertiaCells {
            own: self.inertia_of(rows.clone(), moment, centroid),
            distance,
            transfer: self.amount_of(rows) * distance * distance,
        }
    }

    fn inertia_of(&self, rows: Range<usize>, moment: SecondMoment, through: Triple) -> f64 {
        let mut total = 0.0;
        for row in rows {
            let cells = self.cells(row, moment, through);
            total += self.write(Written::Line, cells.own + cells.transfer, 1, 2);
        }
        total
    }

    /// I₀ − Ad², where the student finds a centroidal inertia that way.
    fn by_origin(&self, quantity: Quantity, moment: SecondMoment, centroid: Triple) -> Option<f64> {
        if !self.attempt.hand.goes_by_origin || quantity.part.is_some() {
            return None;
        }
        let (square, stated) = match (quantity.subscript(), moment) {
            (Subscript::Axis(AxisId::Centroid(along)), SecondMoment::About(direction)) => {
                let square = dot(centroid, centroid) - dot(centroid, direction).powi(2);
                (square, self.stated(Inertia::about(AxisId::Origin(along))))
            }
            (Subscript::Product(axes), SecondMoment::Product(a, b)) if axes.centroidal => {
                (centroid[a] * centroid[b], None)
            }
            _ => return None,
        };
        let about_origin = stated.unwrap_or_else(|| {
            let total = self.inertia_of(self.all_rows(), moment, [0.0; 3]);
            self.write(Written::Total, total, 1, 2)
        });
        let transfer = self.whole_amount() * self.write(Written::Square, square, 0, 2);
        Some(about_origin - self.write(Written::Term, transfer, 1, 2))
    }
}
