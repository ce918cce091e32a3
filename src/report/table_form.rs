//! The empty table in which a student types their working. Its columns follow from the questions and never from the
//! values, so they give nothing away.

use serde::Serialize;

use super::markup::{Escaped, Markup};
use super::working::quantities_needed;
use crate::check::Checked;
use crate::geometry::Coord;
use crate::problem::{ColumnTerm, Problem, Weighting};
use crate::quantity::{AxisId, Centroid, FirstMoment, Inertia, Quantity};
use crate::wording::counted;

/// With three columns for each, and those of the centroid, a table stays within what can be read back.
const MOST_AXES: usize = 10;
const MOST_OPTIONAL_AXES: usize = 3;

#[derive(Serialize)]
pub(crate) struct TableForm {
    /// The sections that it may be for, where the problem has several.
    sections: Vec<Escaped>,
    /// After the one that names the parts.
    columns: Vec<FormColumn>,
    /// "3 points". None where it earns feedback only.
    worth: Option<String>,
}

#[derive(Serialize)]
struct FormColumn {
    /// Its heading in an answer sheet: `Ad2`.
    key: Escaped,
    /// `Ad²`, or `Ad² about yc`.
    label: Escaped,
    unit: Escaped,
    /// Whether it has a cell in the Σ row.
    is_summed: bool,
}

/// What a table must show for the questions to be answered.
#[derive(Default)]
struct TableNeeds {
    coords: Vec<Coord>,
    axes: Vec<AxisId>,
}

impl TableForm {
    /// None where no question rests on a table of parts.
    pub(super) fn new(checked: &Checked<'_>, markup: Markup) -> Option<Self> {
        let problem = checked.problem();
        let weighting = Weighting::of(&problem.names.vocabularies.first()?.amount)?;
        let mut needs = TableNeeds::default();
        let mut is_needed = problem.working_points > 0.0;
        for (subject, quantities) in quantities_needed(checked).iter().enumerate() {
            if Weighting::of(&problem.names.vocabularies[subject].amount) == Some(weighting) {
                is_needed |= !quantities.is_empty();
                needs.add(problem, subject, quantities);
            }
        }
        if !is_needed {
            return None;
        }

        let mut sections = Vec::new();
        if problem.names.subjects.iter().count() > 1 {
            sections.extend(problem.names.subjects.iter().map(|name| markup.text(name)));
        }
        // A column that names no axis is read as being for the first that is asked for.
        let usual_axis = problem.axes_asked(0).first().copied();
        let usual_axis = usual_axis.unwrap_or(AxisId::Centroid(Coord::X));
        let names_axes = !sections.is_empty() || needs.axes != [usual_axis];
        let mut columns = Vec::new();
        for term in needs.terms() {
            columns.push(FormColumn::new(
                problem, term, weighting, names_axes, markup,
            ));
        }
        Some(Self {
            sections,
            columns,
            worth: worth(problem.working_points),
        })
    }
}

impl TableNeeds {
    /// `quantities` are all those of the subject that the questions rest on.
    fn add(&mut self, problem: &Problem, subject: usize, quantities: &[Quantity]) {
        for quantity in quantities {
            if quantity.is::<Centroid>() || quantity.is::<FirstMoment>() {
                self.coords.extend(quantity.subscript().coord());
            }
        }
        let mut axes = problem.axes_asked(subject);
        let is_pole = |axis: &AxisId| matches!(axis, AxisId::Pole(_));
        if !axes.iter().any(is_pole) {
            axes.extend(axes_used(quantities));
        }
        // Only a table that earns points must be full. Any other is better for being narrow.
        let mut most = MOST_AXES;
        if problem.working_points == 0.0 {
            most = MOST_OPTIONAL_AXES;
            if !axes.iter().all(is_pole) {
                axes.retain(|axis| !is_pole(axis));
            }
        }
        for axis in axes {
            if !self.axes.contains(&axis) && self.axes.len() < most {
                self.axes.push(axis);
            }
        }
    }

    /// In a textbook's order.
    fn terms(&self) -> Vec<ColumnTerm> {
        let mut coords = Coord::ALL.to_vec();
        coords.retain(|coord| self.coords.contains(coord));
        let mut terms = vec![ColumnTerm::Amount];
        terms.extend(coords.iter().copied().map(ColumnTerm::Position));
        terms.extend(coords.iter().copied().map(ColumnTerm::Moment));
        for (at, &axis) in self.axes.iter().enumerate() {
            // Ī is the same about parallel axes, so it is typed once.
            let mut earlier = self.axes[..at].iter();
            if !earlier.any(|other| are_parallel(*other, axis)) {
                terms.push(ColumnTerm::Own(axis));
            }
            terms.extend([ColumnTerm::Distance(axis), ColumnTerm::Transfer(axis)]);
        }
        terms
    }
}

impl FormColumn {
    fn new(
        problem: &Problem,
        term: ColumnTerm,
        weighting: Weighting,
        names_axis: bool,
        markup: Markup,
    ) -> Self {
        let (mut key, mut label) = (term.name(weighting), term.symbol(weighting));
        if names_axis && let Some(axis) = term.axis() {
            key = term.full_name(weighting, &problem.names);
            label = format!("{label} about {}", problem.names.axis_name(axis));
        }
        let mut unit = String::new();
        if problem.units.has_units() && !problem.has_symbols() {
            unit = problem.units.shown(term.dimension(weighting)).unicode();
        }
        Self {
            key: markup.text(&key),
            label: markup.text(&label),
            unit: markup.text(&unit),
            is_summed: term.is_summed(),
        }
    }
}

/// The axes of the inertias that formulas or the usual questions rest on. Those through the centroid stand for all.
fn axes_used(quantities: &[Quantity]) -> Vec<AxisId> {
    let mut axes = Vec::new();
    for quantity in quantities {
        if quantity.is::<Inertia>() {
            axes.extend(quantity.axis());
        }
    }
    let is_centroidal = |axis: &AxisId| matches!(axis, AxisId::Centroid(_));
    if axes.iter().any(is_centroidal) {
        axes.retain(is_centroidal);
    }
    // Where no y axis is asked for by name, `d_y` is read as a distance along y.
    axes.retain(|axis| !matches!(axis, AxisId::Origin(Coord::Y | Coord::Z)));
    axes
}

fn are_parallel(first: AxisId, second: AxisId) -> bool {
    let direction = |axis| match axis {
        AxisId::Origin(along) | AxisId::Centroid(along) => Some(along),
        AxisId::Named(_) | AxisId::Pole(_) => None,
    };
    direction(first).is_some() && direction(first) == direction(second)
}

fn worth(points: f64) -> Option<String> {
    if points == 0.0 {
        None
    } else if points.fract() == 0.0 {
        Some(counted(points as usize, "point"))
    } else {
        Some(format!("{points} points"))
    }
}
