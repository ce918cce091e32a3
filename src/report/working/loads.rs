//! The table of loads, and the single force or couple that they reduce to.

use super::Working;
use super::table::Column;
use crate::expr::{Dimension, latex_name};
use crate::geometry::Coord;
use crate::problem::{Kind, PointId, Quantity};
use crate::report::view::StepView;
use crate::solve::AppliedLoad;
use crate::wording::sentence;

impl Working<'_> {
    pub(super) fn load_cells(&self) -> Vec<StepView> {
        let Some(loading) = &self.solution.loading else { return Vec::new() };
        let (loads, names) = (&loading.loads, &self.solution.problem.names);
        let label = |at: usize| {
            let kind = match &loads[at] {
                AppliedLoad { spread: Some(_), .. } => "distributed",
                load if load.force.values() == [0.0; 3] => "couple",
                _ => "force",
            };
            self.markup.numbered(at + 1, names.parts[0].name(at).unwrap_or(kind))
        };
        let mut cells = Vec::new();
        for (at, integration) in loads
            .iter()
            .enumerate()
            .filter_map(|(at, load)| Some((at, load.spread.as_ref()?)))
            .take(super::MOST_ROWS_WORKED)
        {
            let mut cell = self.integral_cell(integration, integration.integrals.iter());
            cell.equations
                .iter_mut()
                .take(usize::from(loads.len() > 1))
                .for_each(|first| first.label = Some(label(at)));
            cells.push(StepView { heading: self.markup.text("Distributed load"), ..cell });
        }

        let whole = |kind| Quantity { figure: 0, part: None, kind };
        let total = |kind| self.solution.number(whole(kind)).unwrap_or_default();
        let is_force = |load: &&AppliedLoad| load.force.values() != [0.0; 3];
        let (mut columns, mut equations) =
            (vec![Column::of_text(self.markup.text("Load"), (0..loads.len()).map(label))], Vec::new());
        for coord in [Coord::X, Coord::Y] {
            let (symbol, kind) = (format!("F_{}", coord.name()), Kind::Component(coord));
            columns.push(self.column(
                &symbol,
                Dimension::FORCE,
                loads.iter().map(|load| Some(load).filter(is_force).map(|load| load.force[coord].clone())),
                Some(total(kind)),
            ));
            equations.push(self.equation_for(whole(kind).into(), [format!(r"\Sigma {symbol}")]));
        }
        for coord in [Coord::X, Coord::Y] {
            let places = loads.iter().map(|load| Some(Some(load).filter(is_force)?.at.as_ref()?[coord].clone()));
            columns.push(self.column(coord.name(), Dimension::LENGTH, places, None));
        }
        let is_needed = |point: &PointId| {
            *point == PointId::Origin || self.needed_of(0).any(|quantity| quantity.kind == Kind::Moment(*point))
        };
        for point in names.all_points().into_iter().filter(is_needed) {
            let (Ok(place), kind) = (self.solution.point(0, point), Kind::Moment(point)) else { continue };
            let moments: Vec<_> = loads.iter().map(|load| load.moment(&place)).collect();
            let symbol = latex_name(&names.spell_kind(kind));
            let terms = (loads.len() <= 8).then(|| self.sum_of(&moments));
            equations
                .push(self.equation_for(whole(kind).into(), [format!(r"\Sigma {symbol}")].into_iter().chain(terms)));
            columns.push(self.summed_column(&symbol, Dimension::MOMENT, moments, total(kind)));
        }
        let text = Some(self.markup.text("Forces are positive along the axes, and moments anticlockwise."));
        cells.push(StepView {
            heading: self.markup.text("Forces and moments"),
            text,
            table: Some(self.table(columns)),
            equations,
            ..StepView::default()
        });

        let no_crossing =
            self.solution.number(whole(Kind::Crossing)).err().map(|fault| self.markup.text(&sentence(&fault.message)));
        let further = self.results_cell(0);
        if further.is_some() || no_crossing.is_some() {
            cells.push(StepView {
                heading: self.markup.text("Resultant"),
                text: no_crossing,
                ..further.unwrap_or_default()
            });
        }
        cells
    }
}
