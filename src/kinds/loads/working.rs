//! The table of loads, and the single force or couple that they reduce to.

use std::ops::Range;

use super::distributed::Reduction;
use super::keys::{LoadKind, typed_loads};
use super::quantities::{Component, Crossing, Moment, Resultant};
use super::solve::{AppliedLoad, applied_loads};
use super::{Loads, beam, line};
use crate::expr::{Dimension, Expr, Num, Op, latex_name};
use crate::figure::Detail;
use crate::geometry::{Coord, Vector};
use crate::quantity::{Property, Quantity};
use crate::report::{
    Column, Entry, Equation, Escaped, ExplainKind, MOST_ROWS_WORKED, Markup, PlaceFigure, StepView,
    Working,
};
use crate::solve::Solution;
use crate::wording::sentence;

impl ExplainKind for Loads {
    /// The figure shows every load.
    fn facts(
        &self,
        solution: &Solution<'_>,
        subject: usize,
        markup: Markup,
        detail: Detail,
    ) -> Vec<Escaped> {
        beam::facts(solution, subject, markup, detail)
    }

    fn first_hints(&self, solution: &Solution<'_>, subject: usize) -> Vec<&'static str> {
        const SPREAD: &str = "Replace each distributed load by one force. Its size is the area of the load's diagram, \
            and it acts through that diagram's centroid.";
        let mut hints = Vec::new();
        for load in typed_loads(&solution.problem.subjects[subject]) {
            match &load.kind {
                LoadKind::Force { .. } | LoadKind::Aimed { .. } | LoadKind::Couple { .. } => {}
                LoadKind::Distributed { .. } => hints.push(SPREAD),
                LoadKind::OnLine(line) => hints.extend(line.fluid_hints().unwrap_or(&[SPREAD])),
            }
        }
        hints
    }

    fn working(
        &self,
        working: &Working<'_>,
        subjects: Range<usize>,
        place_figure: PlaceFigure<'_>,
    ) -> Vec<StepView> {
        let subject = subjects.start;
        let loads = LoadWorking {
            working,
            subject,
            loads: applied_loads(&working.solution.subjects[subject]),
        };
        let of_member = beam::cells(working, subject, place_figure);
        if !of_member.is_empty() {
            return loads.around_member(of_member);
        }
        if let Some(cell) = loads.lone_distributed_cell() {
            return vec![cell];
        }
        let mut cells = loads.spread_cells();
        let table = loads.table_cell();
        if table.table.is_some() || !table.equations.is_empty() {
            cells.push(table);
        }
        cells.extend(loads.resultant_cell());
        cells
    }
}

struct LoadWorking<'w> {
    working: &'w Working<'w>,
    subject: usize,
    loads: &'w [AppliedLoad],
}

impl LoadWorking<'_> {
    /// A member's cells, with those of the loads alone only as far as they are needed.
    fn around_member(&self, of_member: Vec<StepView>) -> Vec<StepView> {
        let mut cells = self.spread_cells();
        let mut needed = self.working.needed_of(self.subject).iter();
        if needed.any(|it| it.part.is_none() && (it.is::<Component>() || it.is::<Moment>())) {
            cells.push(self.table_cell());
        }
        cells.extend(of_member);
        cells.extend(
            self.working
                .results_cell(self.subject, |it| beam::result_equation(self.working, it)),
        );
        cells
    }

    /// "2 couple", or its number and its name.
    fn label(&self, at: usize) -> Escaped {
        let load = &self.loads[at];
        let name = match self.working.solution.problem.names.parts[self.subject].name(at) {
            Some(name) => name,
            None if load.line.as_ref().is_some_and(|line| line.is_fluid()) => "fluid",
            None if load.is_spread() => "distributed",
            None if load.has_force() => "force",
            None => "couple",
        };
        self.working.markup.numbered(at + 1, name)
    }

    fn total(&self, property: Property) -> Num {
        self.working
            .solution
            .number(property.of(self.subject))
            .unwrap_or_default()
    }

    /// How each load that is spread out comes to one force.
    fn spread_cells(&self) -> Vec<StepView> {
        let mut cells = Vec::from_iter(self.distributed_cell());
        for (at, load) in self.loads.iter().enumerate().take(MOST_ROWS_WORKED) {
            let Some(on_line) = &load.line else { continue };
            let mut cell = line::cell(self.working, load, on_line);
            if self.loads.len() > 1 {
                let text = [self.label(at)].into_iter().chain(cell.text);
                cell.text = Some(Escaped::joined(text, ". "));
            }
            cells.push(cell);
        }
        cells
    }

    /// None for a load that is not distributed.
    fn reduction(&self, at: usize) -> Option<Reduction> {
        let typed = typed_loads(&self.working.solution.problem.subjects[self.subject]);
        let load = &self.loads[at];
        Some(Reduction::of(
            self.working,
            &typed[at],
            load,
            load.spread.as_ref()?,
        ))
    }

    /// How each distributed load comes to one force. None where there are none.
    fn distributed_cell(&self) -> Option<StepView> {
        let mut cell = StepView::default();
        let mut count = 0;
        for (at, load) in self.loads.iter().enumerate() {
            if count == MOST_ROWS_WORKED {
                break;
            }
            let Some(reduction) = self.reduction(at) else {
                continue;
            };
            let mut label = reduction.method.clone();
            if self.loads.len() > 1 {
                label = Escaped::joined([self.label(at), label], ". ");
            }
            let mut equations = reduction.with_place(self.working, load);
            equations.first_mut()?.label = Some(label);
            cell.equations.extend(equations);
            count += 1;
        }
        cell.heading = self.working.markup.text(match count {
            0 => return None,
            1 => "Distributed load",
            _ => "Distributed loads",
        });
        Some(cell)
    }

    /// The whole working, where one distributed load is its own resultant and nothing else is wanted of it.
    fn lone_distributed_cell(&self) -> Option<StepView> {
        let working = self.working;
        let is_covered = |&needed: &Quantity| {
            let is_on_the_way = needed.is::<Component>() || needed.is::<Moment>();
            needed.part.is_none()
                && (needed.is::<Resultant>()
                    || needed.is::<Crossing>()
                    || is_on_the_way && !working.is_asked(needed))
        };
        let [load] = self.loads else { return None };
        if !working.solution.problem.derived.is_empty()
            || !working.needed_of(self.subject).iter().all(is_covered)
        {
            return None;
        }
        let Reduction {
            method,
            mut equations,
            place,
        } = self.reduction(0)?;
        let place = place?;
        let [resultant, crossing] =
            [Resultant::PROPERTY, Crossing::PROPERTY].map(|property| property.of(self.subject));
        if working.is_needed(resultant) {
            let size = if load.force[Coord::Y].value() < 0.0 {
                "W"
            } else {
                "-W"
            };
            equations.push(working.equation_for(resultant, [size.into()]));
        }
        if working.is_needed(crossing) {
            equations.push(working.equation_for(crossing, place));
        }
        Some(StepView {
            heading: working.markup.text("Resultant"),
            text: Some(method),
            equations,
            ..StepView::default()
        })
    }

    /// A single load needs no table, and a column of zeros is left out.
    fn table_cell(&self) -> StepView {
        let (working, markup) = (self.working, self.working.markup);
        let labels = (0..self.loads.len()).map(|at| self.label(at));
        let mut columns = vec![Column::of_text(markup.text("Load"), labels)];
        let mut equations = Vec::new();
        for coord in [Coord::X, Coord::Y] {
            let (symbol, component) = (format!("F_{}", coord.name()), Component::along(coord));
            let has_forces = self.loads.iter().any(|load| !load.force[coord].is_zero());
            if has_forces {
                let forces = (0..self.loads.len()).map(|at| self.component_entry(at, coord));
                columns.push(working.column(
                    &symbol,
                    Dimension::FORCE,
                    forces,
                    Some(self.total(component)),
                ));
            }
            let component = component.of(self.subject);
            if working.is_asked(component)
                || working.is_needed(component) && has_forces && self.loads.len() == 1
            {
                equations.push(working.equation_for(component, [format!(r"\Sigma {symbol}")]));
            }
        }
        let lexicon = working.solution.problem.names.lexicon(self.subject);
        for point in lexicon.points() {
            let moment = Moment::about(point);
            let needed = working.needed_of(self.subject);
            if needed.iter().any(|needed| needed.property == moment)
                && let Ok(place) = working.solution.point(self.subject, point)
            {
                let symbol = latex_name(&lexicon.spell(moment));
                let entries: Vec<Entry> = self
                    .loads
                    .iter()
                    .map(|load| self.moment_entry(load, &place))
                    .collect();
                let step = match &entries[..] {
                    [only] => only.lead.as_ref().map(|lead| working.latex(lead)),
                    _ => Some(format!(r"\Sigma {symbol}")),
                };
                equations.push(working.equation_for(moment.of(self.subject), step));
                columns.push(working.column(
                    &symbol,
                    Dimension::MOMENT,
                    entries,
                    Some(self.total(moment)),
                ));
            }
        }
        let has_table = self.loads.len() > 1 && columns.len() > 1;
        StepView {
            heading: markup.text("Forces and moments"),
            text: Some(markup.phrase("Forces are positive along the axes, and moments anticlockwise: $M = x F_y - y F_x$.")),
            table: if has_table { Some(working.table(columns)) } else { None },
            equations,
            ..StepView::default()
        }
    }

    /// `5 cos 30° = 4.33`, where it was typed with an angle. A couple leaves this cell empty.
    fn component_entry(&self, at: usize, coord: Coord) -> Entry {
        let (working, load) = (self.working, &self.loads[at]);
        if !load.has_force() {
            return Entry::default();
        }
        let typed = typed_loads(&working.solution.problem.subjects[self.subject]);
        let mut lead = None;
        if let LoadKind::Force { components, .. } = &typed[at].kind {
            let component = &components[coord as usize];
            if component
                .typed
                .expr()
                .any(|node| matches!(node, Expr::Call(..)))
            {
                lead = Some(working.as_typed(component, Dimension::FORCE));
            }
        }
        Entry::new(lead, load.force[coord].clone())
    }

    /// `(4 − 6)(−10) = 20`.
    fn moment_entry(&self, load: &AppliedLoad, about: &Vector) -> Entry {
        let working = self.working;
        let mut terms = Vec::new();
        for (arm, force) in [(Coord::X, Coord::Y), (Coord::Y, Coord::X)] {
            let Some(at) = &load.at else { break };
            if load.force[force].is_zero() || (&at[arm] - &about[arm]).is_zero() {
                continue;
            }
            let mut distance = working.shown(&at[arm]);
            if !about[arm].is_zero() {
                distance = Expr::sum([distance, working.shown(&-&about[arm])]);
            }
            let size = working.put_in(&working.scaled(&load.force[force], Dimension::FORCE));
            let term = Expr::binary(Op::Multiply, Expr::Substituted(distance.into()), size);
            terms.push(if arm == Coord::X {
                term
            } else {
                term.negated()
            });
        }
        let has_lead = !terms.is_empty() && self.loads.len() <= MOST_ROWS_WORKED;
        Entry::new(
            if has_lead {
                Some(Expr::sum(terms))
            } else {
                None
            },
            load.moment(about),
        )
    }

    /// `R = |R_y|` where the other component is zero.
    fn result_equation(&self, quantity: Quantity) -> Option<Equation> {
        let working = self.working;
        let is_zero = |component| {
            working
                .solution
                .number(component)
                .is_ok_and(|force| force.is_zero())
        };
        if quantity.is::<Component>() && !working.is_asked(quantity) && is_zero(quantity) {
            return None;
        }
        if quantity.is::<Resultant>() {
            for (along, across) in [(Coord::Y, Coord::X), (Coord::X, Coord::Y)] {
                if is_zero(quantity.with(Component::along(across))) {
                    let only = working
                        .solution
                        .symbol(quantity.with(Component::along(along)).into());
                    return Some(working.equation_for(quantity, [format!(r"\left|{only}\right|")]));
                }
            }
        }
        working.result_equation(quantity)
    }

    /// Where there is no line of action, it says why, whether that was asked for or not.
    fn resultant_cell(&self) -> Option<StepView> {
        let (working, markup) = (self.working, self.working.markup);
        let mut cell =
            working.results_cell(self.subject, |quantity| self.result_equation(quantity));
        if let Err(fault) = working.solution.number(Crossing::PROPERTY.of(self.subject))
            && self.loads.iter().all(|load| load.line.is_none())
        {
            cell.get_or_insert_default().text = Some(markup.text(&sentence(&fault.message)));
        }
        Some(StepView {
            heading: markup.text("Resultant"),
            ..cell?
        })
    }
}
