//! The free-body diagram, and the three equations in an order that gives one reaction at a time.

use super::MemberWorking;
use super::terms::{SignedTerm, Summed};
use crate::expr::{Dimension, Expr, Num, Op, latex_name};
use crate::geometry::Coord;
use crate::kinds::loads::beam::actions::{Action, Source};
use crate::kinds::loads::beam::figure::free_body;
use crate::kinds::loads::beam::keys::SupportKind;
use crate::kinds::loads::beam::reactions::parts_of_reaction;
use crate::kinds::loads::beam::solve::Support;
use crate::kinds::loads::beam::statics::{Restraint, restraints};
use crate::kinds::loads::beam::vocabulary::label_of;
use crate::quantity::{Quantity, Subscript};
use crate::report::{Equation, PlaceFigure, StepView};
use crate::sorting::Sorting;

/// The size of what one restraint applies.
struct Unknown<'m> {
    restraint: Restraint,
    support: &'m Support,
    name: String,
    /// None for the force of a roller, unless that points along an axis.
    quantity: Option<Quantity>,
    value: Num,
    dimension: Dimension,
}

/// One equation of equilibrium.
struct Balance {
    label: String,
    /// The sum, in LaTeX.
    symbol: String,
    /// The terms of each unknown, by its name. The value of each is what multiplies the unknown.
    unknown: Vec<Vec<SignedTerm>>,
    known: Vec<SignedTerm>,
}

impl Balance {
    fn factor_of(&self, unknown: usize) -> Num {
        self.unknown[unknown]
            .iter()
            .map(|it| it.value.clone())
            .sum()
    }

    /// The unknowns in it that are not yet `solved`.
    fn open(&self, solved: &[usize]) -> Vec<usize> {
        let mut open = Vec::from_iter(0..self.unknown.len());
        open.retain(|at| !solved.contains(at) && !self.factor_of(*at).is_zero());
        open
    }
}

impl MemberWorking<'_> {
    pub(super) fn equilibrium_cells(&self, place_figure: PlaceFigure<'_>) -> Vec<StepView> {
        let (solution, markup) = (self.working.solution, self.working.markup);
        let unknowns = self.unknowns();
        if unknowns.is_empty() {
            return Vec::new();
        }
        let names: Vec<String> = unknowns.iter().map(|it| it.name.clone()).collect();
        let mut text =
            "Each support is replaced by its reactions, drawn in their positive senses.".to_owned();
        if self.loads.iter().any(|load| load.is_spread()) {
            text += " Each distributed load is replaced by its resultant.";
        }
        let figure = free_body(solution, self.subject, &names);
        vec![
            StepView {
                heading: markup.text("Free-body diagram"),
                text: Some(markup.text(&text)),
                figures: figure.iter().map(place_figure).collect(),
                ..StepView::default()
            },
            self.reactions_cell(&unknowns),
        ]
    }

    fn unknowns(&self) -> Vec<Unknown<'_>> {
        let solution = self.working.solution;
        let mut unknowns = Vec::new();
        for restraint in restraints(&self.member.supports) {
            let support = &self.member.supports[restraint.support];
            let reaction = &self.member.reactions[restraint.support];
            let [x, y, couple] = parts_of_reaction(support.point);
            let (property, dimension) = match restraint.unit.force.point() {
                [1.0, 0.0] => (Some(x), Dimension::FORCE),
                [0.0, 1.0] => (Some(y), Dimension::FORCE),
                [0.0, 0.0] => (Some(couple), Dimension::MOMENT),
                _ => (None, Dimension::FORCE),
            };
            let quantity = property.map(|property| property.of(self.subject));
            unknowns.push(Unknown {
                name: match quantity {
                    Some(quantity) => solution.short_name(quantity),
                    None => format!("F_{}", self.label_of(support)),
                },
                value: reaction.force.dot(&restraint.unit.force)
                    + &reaction.couple * &restraint.unit.couple,
                restraint,
                support,
                quantity,
                dimension,
            });
        }
        unknowns
    }

    fn label_of(&self, support: &Support) -> String {
        let lexicon = self.working.solution.problem.names.lexicon(self.subject);
        label_of(Subscript::Point(support.point), lexicon)
    }

    fn reactions_cell(&self, unknowns: &[Unknown<'_>]) -> StepView {
        let markup = self.working.markup;
        let mut balances = self.balances(unknowns);
        let (mut equations, mut solved) = (Vec::new(), Vec::new());
        while let Some(at) = balances.iter().position(|it| it.open(&solved).len() == 1) {
            let balance = balances.remove(at);
            let sought = balance.open(&solved)[0];
            equations.push(self.stated(&balance));
            let step = self.solved_for(sought, &balance, unknowns);
            equations.extend(self.found(&unknowns[sought], step));
            solved.push(sought);
        }
        equations.extend(balances.iter().map(|balance| self.stated(balance)));
        let mut label = Some(markup.text("Solving these together"));
        for at in (0..unknowns.len()).filter(|at| !solved.contains(at)) {
            for equation in self.found(&unknowns[at], None) {
                equations.push(Equation {
                    label: label.take(),
                    ..equation
                });
            }
        }
        equations.extend(self.not_applied());
        let has_negative = unknowns.iter().any(|unknown| unknown.value.value() < 0.0);
        StepView {
            heading: markup.text("Reactions"),
            text: has_negative.then(|| markup.text("A negative reaction acts against its arrow.")),
            equations,
            ..StepView::default()
        }
    }

    /// ΣFx, ΣFy, and ΣM about the support that leaves the fewest unknowns.
    fn balances(&self, unknowns: &[Unknown<'_>]) -> Vec<Balance> {
        let mut moments = Vec::new();
        for support in &self.member.supports {
            let symbol = latex_name(&format!("M_{}", self.label_of(support)));
            let label = format!("Moments about {}, anticlockwise positive", support.name);
            let balance = self.balance(label, &symbol, Summed::MomentsAbout(&support.at), unknowns);
            moments.push((support.kind == SupportKind::Roller, balance));
        }
        moments.order_by_key(|(is_roller, balance)| (*is_roller, balance.open(&[]).len()));
        let mut balances = vec![
            self.balance(
                "Forces to the right".into(),
                "F_x",
                Summed::Forces(Coord::X),
                unknowns,
            ),
            self.balance(
                "Forces upward".into(),
                "F_y",
                Summed::Forces(Coord::Y),
                unknowns,
            ),
        ];
        balances.extend(moments.into_iter().next().map(|(_, balance)| balance));
        balances
    }

    fn balance(
        &self,
        label: String,
        symbol: &str,
        summed: Summed<'_>,
        unknowns: &[Unknown<'_>],
    ) -> Balance {
        let mut loads = Vec::new();
        for (at, load) in self.loads.iter().enumerate() {
            let place = load.at.clone().unwrap_or_default();
            loads.push(Action::new(
                Source::Load(at),
                load.force.clone(),
                place,
                load.couple.clone(),
            ));
        }
        Balance {
            label,
            symbol: format!(r"\Sigma {symbol}"),
            unknown: unknowns
                .iter()
                .map(|it| self.terms_of_unknown(it, summed))
                .collect(),
            known: self.terms(&loads, summed),
        }
    }

    fn terms_of_unknown(&self, unknown: &Unknown<'_>, summed: Summed<'_>) -> Vec<SignedTerm> {
        let name = Expr::name(&unknown.name);
        if unknown.dimension == Dimension::MOMENT {
            let is_in_sum = matches!(summed, Summed::MomentsAbout(_));
            return Vec::from_iter(is_in_sum.then_some(SignedTerm {
                size: name,
                value: Num::ONE,
            }));
        }
        let components =
            [Coord::X, Coord::Y].map(|coord| self.component_of(unknown, name.clone(), coord));
        self.terms_of_force(components, &unknown.support.at, summed)
    }

    /// Of an unknown force that is written as `size`. Its value is that of a force of 1.
    fn component_of(&self, unknown: &Unknown<'_>, size: Expr, coord: Coord) -> SignedTerm {
        let line = &unknown.restraint.unit.force;
        SignedTerm {
            size: match (&unknown.support.angle, line.aligned_with()) {
                (Some(angle), None) => self.resolved(size, angle, coord),
                _ => size,
            },
            value: line[coord].clone(),
        }
    }

    /// `ΣF = A + B − 12 = 0`.
    fn stated(&self, balance: &Balance) -> Equation {
        let working = self.working;
        let mut terms: Vec<Expr> = balance
            .unknown
            .iter()
            .flatten()
            .map(SignedTerm::signed)
            .collect();
        match self.sum(&balance.known) {
            _ if balance.known.is_empty() => {}
            Expr::Binary(Op::Add | Op::Subtract, ..) => {
                terms.extend(balance.known.iter().map(SignedTerm::signed))
            }
            total => terms.push(total),
        }
        Equation {
            label: Some(working.markup.text(&balance.label)),
            ..working.equation(
                balance.symbol.clone(),
                [working.latex(&Expr::sum(terms))],
                "0",
            )
        }
    }

    /// The rest of the equation, taken to the other side and divided through.
    fn solved_for(
        &self,
        sought: usize,
        balance: &Balance,
        unknowns: &[Unknown<'_>],
    ) -> Option<String> {
        let mut rest = Vec::new();
        for known in &balance.known {
            rest.push(self.term(&known.value, Dimension::NONE));
        }
        for (at, unknown) in unknowns.iter().enumerate() {
            let share = balance.factor_of(at) * &unknown.value;
            if at != sought && !share.is_zero() {
                rest.push(self.term(
                    &self.working.scaled(&share, unknown.dimension),
                    Dimension::NONE,
                ));
            }
        }
        let factor = balance.factor_of(sought);
        if factor.value() > 0.0 {
            rest = rest.into_iter().map(SignedTerm::negated).collect();
        }
        let sum = self.sum(&rest);
        if rest.is_empty() {
            None
        } else if (factor.abs() - 1.0).is_zero() {
            Some(self.working.latex(&sum))
        } else {
            let quotient = Expr::binary(Op::Divide, sum, self.working.put_in(&factor.abs()));
            Some(self.working.latex(&quotient))
        }
    }

    /// An unknown's value, and for a slanting roller those of its components that are needed.
    fn found(&self, unknown: &Unknown<'_>, step: Option<String>) -> Vec<Equation> {
        let working = self.working;
        if let Some(quantity) = unknown.quantity {
            return vec![working.equation_for(quantity, step)];
        }
        let result = working.with_unit(&unknown.value, unknown.dimension);
        let mut equations = vec![working.equation(latex_name(&unknown.name), step, &result)];
        let [x, y, _] = parts_of_reaction(unknown.support.point);
        for (property, coord) in [(x, Coord::X), (y, Coord::Y)] {
            let term = self.component_of(unknown, Expr::name(&unknown.name), coord);
            if !term.value.is_zero() {
                let step = working.latex(&term.signed());
                equations.push(working.equation_for(property.of(self.subject), [step]));
            }
        }
        equations
    }

    /// What is asked of a support that cannot apply it, such as a pin's couple.
    fn not_applied(&self) -> Vec<Equation> {
        let (working, mut equations) = (self.working, Vec::new());
        for support in &self.member.supports {
            for quantity in parts_of_reaction(support.point).map(|it| it.of(self.subject)) {
                if working.is_asked(quantity) && self.member.cannot_apply(quantity.property) {
                    let label = format!(
                        "The {} at {} cannot apply this",
                        support.kind.noun(),
                        support.name
                    );
                    equations.push(Equation {
                        label: Some(working.markup.text(&label)),
                        ..working.equation_for(quantity, None)
                    });
                }
            }
        }
        equations
    }
}
