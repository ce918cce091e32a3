//! Decides which moments and products of inertia get a table, and how each row of one is worked.

use super::own_inertia::Source;
use super::{TableWorking, TurnedAxes};
use crate::check::TableColumn;
use crate::geometry::{Coord, Plane, Vector};
use crate::quantity::{AxisId, Inertia, Product, ProductAxes, Property, Quantity, Subscript};
use crate::solve::{Axis, Line, Row};
use crate::sorting::Sorting;

/// The columns of a table of inertia that a slip can be in.
const TERM_COLUMNS: [TableColumn; 2] = [TableColumn::OwnInertia, TableColumn::Transfer];

/// What one sum of inertia is taken about.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum TableAxes {
    Moment(AxisId),
    Product(ProductAxes),
}

impl TableAxes {
    /// What it sums to.
    pub fn property(self) -> Property {
        match self {
            Self::Moment(axis) => Inertia::about(axis),
            Self::Product(axes) => Product::about(axes),
        }
    }

    pub fn plane(self) -> Option<Plane> {
        match self {
            Self::Moment(_) => None,
            Self::Product(axes) => Some(axes.plane),
        }
    }

    pub fn is_centroidal(self) -> bool {
        matches!(
            self,
            Self::Moment(AxisId::Centroid(_))
                | Self::Product(ProductAxes {
                    centroidal: true,
                    ..
                })
        )
    }

    /// Whether a wrong answer for `asked` may have gone wrong in this sum. One with no axis may have in any.
    pub fn concerns(self, asked: Quantity) -> bool {
        if asked.is::<Product>() || asked.axis().is_some() {
            return asked.subscript() == self.property().subscript;
        }
        true
    }
}

/// One moment or product of inertia that the working must reach.
pub(super) struct InertiaSum {
    pub axes: TableAxes,
    /// That of a product is at right angles to its plane.
    pub axis: Axis,
    pub method: SumMethod,
    pub lines: Vec<Line>,
    /// One for each line, or none where there are too many to work.
    pub rows: Vec<WorkedRow>,
}

/// Those that hold a number follow from the table at that place in the plan.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum SumMethod {
    Table,
    /// It would be the same table again.
    SameAs(usize),
    /// One transfer of the whole, from the parallel axis through its centroid.
    FromCentroid(usize),
    ZeroBySymmetry,
    AllTermsZero,
}

pub(super) struct WorkedRow {
    /// Of its Ī, or of its whole inertia if that is direct.
    pub source: Source,
    /// Whether one formula gives it, with no transfer.
    pub is_direct: bool,
    pub is_turned: bool,
}

impl InertiaSum {
    pub fn is_direct(&self, at: usize) -> bool {
        self.rows.get(at).is_some_and(|row| row.is_direct)
    }

    /// Whether a row that is transferred lies off the axis along `coord`.
    pub fn reaches_along(&self, coord: Coord) -> bool {
        if self
            .axes
            .plane()
            .is_some_and(|plane| plane.normal() == coord)
        {
            return false;
        }
        let mut lines = self.lines.iter().enumerate();
        lines.any(|(at, line)| {
            !self.is_direct(at) && !line.transfer.is_zero() && !line.arm[coord].is_zero()
        })
    }

    /// The coordinate that every distance is measured along, if there is just one.
    pub fn only_coord(&self) -> Option<Coord> {
        self.axis.direction.aligned_with()?;
        let mut coords = Coord::ALL
            .into_iter()
            .filter(|&coord| self.reaches_along(coord));
        let first = coords.next()?;
        if coords.next().is_none() {
            Some(first)
        } else {
            None
        }
    }

    pub fn has_transfers(&self) -> bool {
        Coord::ALL
            .into_iter()
            .any(|coord| self.reaches_along(coord))
    }

    fn is_parallel_to(&self, other: &Self) -> bool {
        let along = self.axis.direction.aligned_with();
        self.axes.plane() == other.axes.plane()
            && along.is_some()
            && along == other.axis.direction.aligned_with()
    }
}

impl TableWorking<'_> {
    pub(super) fn plan_inertia(&self) -> Vec<InertiaSum> {
        let mut sums: Vec<InertiaSum> = Vec::new();
        for axes in self.axes_needed() {
            if let Some(mut sum) = self.sum_about(axes) {
                sum.method = self.method_for(&sum, &sums);
                sums.push(sum);
            }
        }
        sums
    }

    /// In the order of the list of quantities, whatever order they were asked in. The centroidal ones come first.
    fn axes_needed(&self) -> Vec<TableAxes> {
        let mut needed = Vec::new();
        for &quantity in self.needed() {
            if let Some(axes) = self.summed_about(quantity)
                && !needed.contains(&axes)
            {
                needed.push(axes);
            }
        }
        let order = self
            .working
            .solution
            .problem
            .names
            .lexicon(self.subject)
            .properties(false);
        needed.order_by_key(|axes| {
            let place = order
                .iter()
                .position(|&property| property == axes.property());
            (axes.plane().is_some(), !axes.is_centroidal(), place)
        });
        needed
    }

    /// None for a quantity that is no inertia, or follows from others by a formula.
    fn summed_about(&self, quantity: Quantity) -> Option<TableAxes> {
        let axes = match quantity.subscript() {
            Subscript::Axis(_) => TableAxes::Moment(quantity.axis()?),
            Subscript::Product(axes) => TableAxes::Product(axes),
            Subscript::None
            | Subscript::Coord(_)
            | Subscript::Point(_)
            | Subscript::Side(_)
            | Subscript::Cut(_) => {
                return None;
            }
        };
        match self.working.solution.step(quantity) {
            Ok(None) => Some(axes),
            Ok(Some(_)) | Err(_) => None,
        }
    }

    /// None where the axes cannot be found in this subject.
    fn sum_about(&self, axes: TableAxes) -> Option<InertiaSum> {
        let (solution, rows) = (self.working.solution, &self.table.rows);
        let axis = match axes {
            TableAxes::Moment(axis) => solution.axis(self.subject, axis).ok()?,
            TableAxes::Product(axes) => Axis {
                through: solution.point(self.subject, axes.crossing()).ok()?,
                direction: Vector::unit(axes.plane.normal()),
            },
        };
        let mut sum = InertiaSum {
            axes,
            axis,
            method: SumMethod::Table,
            lines: Vec::new(),
            rows: Vec::new(),
        };
        let flagged = self.flagged(&TERM_COLUMNS, |asked| axes.concerns(asked));
        for (at, row) in rows.iter().enumerate() {
            let line = match axes.plane() {
                Some(plane) => row.product_line(plane, &sum.axis.through),
                None => row.line_about(&sum.axis),
            };
            if self.shows_each_row() {
                let shows_terms = flagged.contains(&at) || self.is_term_asked(row, axes);
                sum.rows
                    .push(self.worked_row(row, &line, &sum, shows_terms));
            }
            sum.lines.push(line);
        }
        Some(sum)
    }

    /// Whether the Ī, d or Ad² of a row's part is needed.
    fn is_term_asked(&self, row: &Row, axes: TableAxes) -> bool {
        self.needed().iter().any(|&needed| {
            needed.part == Some(row.part)
                && needed.subscript() == axes.property().subscript
                && needed.property != axes.property()
        })
    }

    fn worked_row(&self, row: &Row, line: &Line, sum: &InertiaSum, shows_terms: bool) -> WorkedRow {
        if let Some(turned) = TurnedAxes::of(row, line, sum.axes.plane()) {
            let source = match (self.style.turned)(self.working, row, &turned) {
                _ if line.own.is_zero() => Source::Nothing,
                Some(formula) => Source::Formula(formula),
                None => Source::Words("turned to these axes"),
            };
            return WorkedRow {
                is_turned: !line.own.is_zero(),
                source,
                is_direct: false,
            };
        }
        // That a centroidal axis runs along a part's edge is chance, and no reader would look for it.
        let may_be_direct = !sum.axes.is_centroidal() || line.transfer.is_zero();
        if may_be_direct
            && !shows_terms
            && let Some(formula) = self.about_base(row, &sum.axis, line)
        {
            return WorkedRow {
                source: Source::Formula(formula),
                is_direct: true,
                is_turned: false,
            };
        }
        WorkedRow {
            source: self.own_inertia_of(row, line),
            is_direct: false,
            is_turned: false,
        }
    }

    fn method_for(&self, sum: &InertiaSum, earlier: &[InertiaSum]) -> SumMethod {
        let is_all_zero = sum
            .lines
            .iter()
            .all(|line| line.own.is_zero() && line.transfer.is_zero());
        let subscript = sum.axes.property().subscript;
        let shows_rows = self
            .needed()
            .iter()
            .any(|needed| needed.part.is_some() && needed.subscript() == subscript)
            || !self
                .flagged(&TERM_COLUMNS, |asked| sum.axes.concerns(asked))
                .is_empty();
        if (is_all_zero || !shows_rows) && self.is_zero_by_symmetry(sum) {
            return SumMethod::ZeroBySymmetry;
        }
        if is_all_zero {
            return SumMethod::AllTermsZero;
        }
        let tables = || {
            earlier
                .iter()
                .enumerate()
                .filter(|(_, other)| other.method == SumMethod::Table)
        };
        if let Some((at, _)) = tables().find(|(_, other)| is_same_table(sum, other)) {
            return SumMethod::SameAs(at);
        }
        let is_all_direct = !sum.rows.is_empty() && sum.rows.iter().all(|row| row.is_direct);
        let is_integrated = self.is_lone() && self.table.rows[0].piece.integration.is_some();
        if !shows_rows
            && !is_all_direct
            && !is_integrated
            && let Some((at, _)) =
                tables().find(|(_, other)| other.axes.is_centroidal() && sum.is_parallel_to(other))
        {
            return SumMethod::FromCentroid(at);
        }
        SumMethod::Table
    }

    /// A product is zero where either axis is one of symmetry.
    fn is_zero_by_symmetry(&self, sum: &InertiaSum) -> bool {
        let Some(plane) = sum.axes.plane() else {
            return false;
        };
        [plane.first, plane.second]
            .into_iter()
            .any(|coord| self.table.is_symmetric(&[coord], &sum.axis.through))
    }
}

fn is_same_table(sum: &InertiaSum, other: &InertiaSum) -> bool {
    let mut lines = sum.lines.iter().zip(&other.lines);
    sum.axes.plane() == other.axes.plane()
        && lines.all(|(line, other)| {
            line.own.is_same_as(&other.own, 0.0) && line.transfer.is_same_as(&other.transfer, 0.0)
        })
}
