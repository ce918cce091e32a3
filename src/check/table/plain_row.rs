//! A row of the table in plain numbers, and the ways in which a slip can change it.

use crate::geometry::Coord;
use crate::solve::{Extent, Row};

/// x, y and z.
pub(super) type Triple = [f64; 3];

/// The least and the greatest value of a coordinate.
pub(super) type Reach = [f64; 2];

#[derive(Debug, Clone)]
pub(super) struct PlainRow {
    pub amount: f64,
    /// Its area, length or volume, whatever it is made of. It is negative for a hole.
    pub size: f64,
    pub centroid: Triple,
    /// Where its own origin is, and where its own axes point.
    pub origin: Triple,
    pub axes: [Triple; 3],
    pub own: OwnInertias,
    pub reach: [Reach; 3],
}

/// About a row's centroid, in its own axes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct OwnInertias {
    pub about: Triple,
    /// +∫xy.
    pub product: f64,
}

/// What a slip does to a row. Two that are made in one row compound.
#[derive(Debug, Clone, Copy)]
pub(crate) struct RowChange {
    pub(super) amount_times: f64,
    /// What its ȳA is multiplied by, beyond that.
    pub(super) moment_times: f64,
    pub(super) own_times: f64,
    /// In place of its own, before `own_times`.
    pub(super) own: Option<OwnInertias>,
    /// Of its centroid.
    pub(super) shift: Triple,
    /// In place of d.
    pub(super) distance: Option<fn(&Arm<'_>) -> f64>,
    /// In place of Ad².
    pub(super) transfer: Option<fn(&TransferTerms) -> f64>,
}

/// What a row's d is found from.
pub(super) struct Arm<'r> {
    pub row: &'r PlainRow,
    /// The row's, as the student has it.
    pub centroid: Triple,
    /// A point on the axis, and the direction of that.
    pub through: Triple,
    pub direction: Triple,
}

/// What a row's Ad² is found from.
pub(super) struct TransferTerms {
    pub amount: f64,
    /// That of the whole figure.
    pub whole: f64,
    /// None in a product of inertia.
    pub distance: Option<f64>,
    /// d², or x̄ȳ in a product.
    pub square: f64,
}

impl PlainRow {
    pub fn of(row: &Row) -> Self {
        let (factor, centroid) = (row.factor.value(), row.centroid.values());
        let reach = Coord::ALL.map(|coord| match row.extent(coord, false) {
            Some(extent) => Extent::values(&extent),
            None => [centroid[coord as usize]; 2],
        });
        let about = row.piece.inertia.each_ref();
        Self {
            amount: row.amount.value(),
            size: row.piece.size.value.value().copysign(row.amount.value()),
            centroid,
            origin: row.pose.origin.values(),
            axes: row.pose.axes.each_ref().map(|axis| axis.values()),
            own: OwnInertias {
                about: about.map(|inertia| inertia.value.value() * factor),
                product: row.piece.product.value.value() * factor,
            },
            reach,
        }
    }

    /// A direction in the problem's axes, in its own.
    pub fn own_direction(&self, direction: Triple) -> Triple {
        each(|at| dot(self.axes[at], direction))
    }

    /// A step in its own axes, in the problem's.
    pub fn turned(&self, own: Triple) -> Triple {
        [0, 1, 2].map(|at| dot(own, self.axes.map(|axis| axis[at])))
    }

    /// The coordinate that one of its own axes runs along, if there is one.
    pub fn coord_of(&self, own_axis: usize) -> Option<usize> {
        (0..3).find(|&at| self.axes[own_axis][at].abs() > 1.0 - 1e-9)
    }

    /// From its centroid to the middle of its box, along a coordinate. It is 0 where that is only rounding error.
    pub fn off_centre(&self, at: usize) -> f64 {
        let [low, high] = self.reach[at];
        let to_middle = low.midpoint(high) - self.centroid[at];
        if to_middle.abs() > 1e-6 * (high - low) {
            to_middle
        } else {
            0.0
        }
    }
}

impl OwnInertias {
    /// The inertia tensor between two of the row's own unit directions.
    pub fn between(&self, a: Triple, b: Triple) -> f64 {
        let aligned = dot(self.about, [a[0] * b[0], a[1] * b[1], a[2] * b[2]]);
        aligned - (a[0] * b[1] + a[1] * b[0]) * self.product
    }
}

impl RowChange {
    pub(super) const NONE: Self = Self {
        amount_times: 1.0,
        moment_times: 1.0,
        own_times: 1.0,
        own: None,
        shift: [0.0; 3],
        distance: None,
        transfer: None,
    };

    /// The row counts so many times.
    pub fn scaled(factor: f64) -> Self {
        Self {
            amount_times: factor,
            own_times: factor,
            ..Self::NONE
        }
    }

    /// None for a move that is too small to be meant.
    pub(super) fn shifted(row: &PlainRow, shift: Triple) -> Option<Self> {
        let across: f64 = row.reach.iter().map(|[low, high]| high - low).sum();
        if dot(shift, shift).sqrt() <= 1e-9 * across {
            return None;
        }
        Some(Self {
            shift,
            ..Self::NONE
        })
    }

    /// The centroid is put at `level` along one coordinate.
    pub(super) fn moved(row: &PlainRow, at: usize, level: f64) -> Option<Self> {
        let mut shift = [0.0; 3];
        shift[at] = level - row.centroid[at];
        Self::shifted(row, shift)
    }

    /// None where these are the right ones.
    pub(super) fn with_own(row: &PlainRow, own: OwnInertias) -> Option<Self> {
        if own == row.own {
            return None;
        }
        Some(Self {
            own: Some(own),
            ..Self::NONE
        })
    }

    pub(super) fn add(&mut self, other: &Self) {
        self.amount_times *= other.amount_times;
        self.moment_times *= other.moment_times;
        self.own_times *= other.own_times;
        self.own = other.own.or(self.own);
        self.shift = plus(self.shift, other.shift);
        self.distance = other.distance.or(self.distance);
        self.transfer = other.transfer.or(self.transfer);
    }
}

impl Arm<'_> {
    /// From the axis to a point, at right angles to the axis.
    pub fn to(&self, point: Triple) -> Triple {
        let offset = minus(point, self.through);
        let along = dot(offset, self.direction);
        each(|at| offset[at] - self.direction[at] * along)
    }

    pub fn distance_to(&self, point: Triple) -> f64 {
        length(self.to(point))
    }
}

/// A value for each coordinate. This is in the innermost loop of diagnosis, where an array's `map` is not inlined.
#[inline]
pub(super) fn each(value: impl Fn(usize) -> f64) -> Triple {
    [value(0), value(1), value(2)]
}

pub(super) fn dot(a: Triple, b: Triple) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub(super) fn length(step: Triple) -> f64 {
    dot(step, step).sqrt()
}

pub(super) fn plus(a: Triple, b: Triple) -> Triple {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

pub(super) fn minus(a: Triple, b: Triple) -> Triple {
    [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}
