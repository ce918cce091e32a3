//! A run of equations, each of which may use the values that those before it found.

use crate::expr::{Dimension, Expr, Num, latex_name};
use crate::report::{Equation, StepView, Working};

pub(super) struct Steps<'w> {
    pub working: &'w Working<'w>,
    /// Where a name comes twice, the later one counts.
    known: Vec<Known>,
    sentences: Vec<&'static str>,
    equations: Vec<Equation>,
    /// For the next equation.
    label: Option<&'static str>,
}

struct Known {
    name: &'static str,
    value: Num,
    dimension: Dimension,
}

/// In LaTeX.
struct ConvertedPressure {
    /// As it goes on into a force, such as in kN/mm². None where that is the same number.
    as_worked: Option<String>,
    as_known: String,
}

impl<'w> Steps<'w> {
    pub fn new(working: &'w Working<'w>) -> Self {
        Self {
            working,
            known: Vec::new(),
            sentences: Vec::new(),
            equations: Vec::new(),
            label: None,
        }
    }

    /// Adds a sentence, in Markdown, to what stands above the equations.
    pub fn say(&mut self, sentence: &'static str) {
        if !self.sentences.contains(&sentence) {
            self.sentences.push(sentence);
        }
    }

    /// Says what the next equation is about.
    pub fn label(&mut self, label: &'static str) {
        self.label = Some(label);
    }

    /// Gives a name its value, with no equation.
    pub fn know(&mut self, name: &'static str, value: &Num, dimension: Dimension) {
        self.known.push(Known {
            name,
            value: value.clone(),
            dimension,
        });
    }

    /// `name = value`.
    pub fn state(&mut self, name: &'static str, value: &Num, dimension: Dimension) {
        self.know(name, value, dimension);
        self.show(name, &[]);
    }

    /// `name = formula = numbers = value`, where the formula gives the value.
    pub fn work_out(&mut self, name: &'static str, formula: &Expr, dimension: Dimension) -> Num {
        let value = formula.compute(self.working.is_symbolic(), &|name| match self.find(name) {
            Some(known) => known.value.clone(),
            None => f64::NAN.into(),
        });
        self.arrive_at(name, formula, &value, dimension);
        value
    }

    /// The same for a value that the solver found.
    pub fn arrive_at(
        &mut self,
        name: &'static str,
        formula: &Expr,
        value: &Num,
        dimension: Dimension,
    ) {
        let working = self.working;
        let numbers = working.with_values(formula, |name| {
            let known = self.find(name)?;
            Some(working.scaled(&known.value, known.dimension))
        });
        self.know(name, value, dimension);
        self.show(name, &[formula, &numbers]);
    }

    /// The equation for a name that is known, by way of these steps.
    pub fn show(&mut self, name: &str, steps: &[&Expr]) {
        let working = self.working;
        let Some(known) = self.find(name) else { return };
        let symbol = latex_name(name);
        let mut steps: Vec<String> = steps.iter().map(|step| working.latex(step)).collect();
        let result = match self.converted_pressure(known) {
            Some(pressure) => {
                steps.extend(pressure.as_worked);
                pressure.as_known
            }
            None => working.with_unit(&known.value, known.dimension),
        };
        // An author's symbol may be the working's own.
        if symbol == result {
            self.label = None;
            return;
        }
        let mut equation = working.equation(symbol, steps, &result);
        equation.label = self.label.take().map(|label| working.markup.text(label));
        self.equations.push(equation);
    }

    /// None unless it is a pressure, and is worked in another unit than a reader knows it in.
    fn converted_pressure(&self, known: &Known) -> Option<ConvertedPressure> {
        let (working, problem) = (self.working, self.working.solution.problem);
        let is_number = working.shown(&known.value).names().is_empty();
        if known.dimension != Dimension::STRESS || !problem.units.has_units() || !is_number {
            return None;
        }
        let usual = problem.units.shown_pressure();
        let worked = working.scaled(&known.value, known.dimension).value();
        let in_usual = known.value.value() / usual.size;
        if usual == problem.units.coherent(known.dimension) {
            return None;
        }
        let units = match problem.typed_force {
            Some(force) => problem.units.with_force(force),
            None => problem.units,
        };
        let as_worked = units
            .spelled_out(known.dimension)
            .attach(Expr::number(worked));
        Some(ConvertedPressure {
            as_worked: (worked != in_usual).then(|| working.latex(&as_worked)),
            as_known: working.latex(&usual.attach(Expr::number(in_usual))),
        })
    }

    fn find(&self, name: &str) -> Option<&Known> {
        self.known.iter().rfind(|known| known.name == name)
    }

    pub fn into_cell(self, heading: &str) -> StepView {
        let markup = self.working.markup;
        StepView {
            heading: markup.text(heading),
            text: Some(markup.phrase(&self.sentences.join(" "))),
            equations: self.equations,
            ..StepView::default()
        }
    }
}
