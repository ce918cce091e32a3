//! Hints: the steps of a solution by hand, in their order and without their values.
//!
//! Each question leads back through all that it rests on, as the working does. A quantity's own steps are in its
//! [`Definition`](crate::quantity::Definition). `pieces` adds what a table of parts needs.

mod pieces;
mod shape_facts;

use std::collections::HashSet;

use serde::Serialize;

use crate::expr::{Expr, Need, Notation};
use crate::problem::Question;
use crate::quantity::{Centroid, Input, Quantity, Stage, Target};
use crate::report::{Escaped, Markup};
use crate::solve::Solution;

const MARKUP: Markup = Markup::Html;

#[derive(Serialize)]
pub(super) struct Hint {
    /// The symbol of what it helps to find, if it is for one thing.
    about: Option<Escaped>,
    text: Escaped,
    figure: Option<Escaped>,
    /// The names of the questions that it helps with. It is passed over once they are right.
    questions: Vec<String>,
}

struct HintWriter<'a> {
    solution: &'a Solution<'a>,
    hints: Vec<Hint>,
    /// The name of the question that is being followed back.
    question: &'a str,
    /// What that has led to so far, and what the questions before it ask. Those have hints of their own.
    seen: HashSet<Target>,
}

pub(super) fn hints(solution: &Solution<'_>) -> Vec<Hint> {
    let mut writer = HintWriter {
        solution,
        hints: Vec::new(),
        question: "",
        seen: HashSet::new(),
    };
    let mut questions = Vec::from_iter(solution.questions());
    questions.sort_by_key(|question| lateness(solution, question));
    let mut asked = HashSet::new();
    for question in questions {
        writer.question = &question.name;
        writer.seen.clone_from(&asked);
        writer.add_question(question);
        asked.extend(question.target);
    }
    writer.hints
}

/// Orders the questions as a solution by hand does. Everything else may rest on an unknown.
fn lateness(solution: &Solution<'_>, question: &Question) -> Option<Stage> {
    match question.target {
        Some(target) if solution.problem.unknown_asked_by(target).is_some() => None,
        Some(Target::Quantity(quantity)) => Some(quantity.definition().stage(quantity)),
        Some(Target::Derived(at)) => Some(Stage::Derived(at)),
        None => Some(Stage::Derived(usize::MAX)),
    }
}

/// A centroid's own hints cover the sums that it is made of, and its formula.
fn is_centroid(target: Target) -> bool {
    target.quantity().is_some_and(Quantity::is::<Centroid>)
}

impl HintWriter<'_> {
    fn add_question(&mut self, question: &Question) {
        if let Some(target) = question.target {
            self.add_target(target);
            if !question.choices.is_empty() {
                let advice = "Work it out before you look at the choices: the wrong ones may be what common slips give.";
                self.add(Some(target), MARKUP.text(advice));
            }
            return;
        }
        for term in question.choices.iter().filter_map(|choice| choice.term()) {
            for target in self.solution.results_in(term.typed.expr()) {
                self.add_target(target);
            }
        }
        let advice = "Work out what the choices speak of, and test each choice against that.";
        self.add(None, MARKUP.text(advice));
    }

    /// First all that it rests on, and then its own steps.
    fn add_target(&mut self, target: Target) {
        if !self.seen.insert(target) {
            return;
        }
        let solution = self.solution;
        if let Some(unknown) = solution.problem.unknown_asked_by(target) {
            self.add_unknown(target, unknown);
            return;
        }
        if let Target::Quantity(quantity) = target {
            self.add_first_steps(quantity);
            for earlier in quantity.definition().groundwork(solution, quantity) {
                self.add_target(earlier.into());
            }
        }
        if !is_centroid(target) {
            for input in solution.inputs(target) {
                self.add_target(input);
            }
        }
        match target {
            Target::Quantity(quantity) => self.add_quantity(quantity),
            Target::Derived(at) => self.add_formula(at),
        }
    }

    fn add_unknown(&mut self, target: Target, unknown: usize) {
        let opening = "Keep it as a letter, and work the problem through as if you knew it.";
        self.add(Some(target), MARKUP.text(opening));
        let condition = self.solution.problem.unknowns[unknown]
            .condition
            .typed
            .expr();
        for result in self.solution.results_in(condition) {
            self.add_target(result);
        }
        let closing = "Put your expressions into the condition, and solve it. Trying values will do where algebra is long.";
        self.add(Some(target), MARKUP.text(closing));
    }

    fn add_first_steps(&mut self, quantity: Quantity) {
        let solution = self.solution;
        let kind = solution.problem.subjects[quantity.subject].kind;
        for text in kind.first_hints(solution, quantity.subject) {
            self.add(None, MARKUP.phrase(text));
        }
        self.add_cut(quantity);
    }

    fn add_quantity(&mut self, quantity: Quantity) {
        let (definition, about) = (quantity.definition(), Some(quantity.into()));
        let amount = &self.solution.vocabulary(quantity.subject).amount;
        let mut steps = Vec::new();
        for step in definition.hints() {
            let step = step.replace("{A}", amount.letter);
            steps.push(MARKUP.phrase(&step.replace("{noun}", amount.noun)));
        }
        if steps.is_empty() {
            steps.push(MARKUP.text(definition.meaning()));
        }
        steps.splice(1..1, self.facts_for(quantity));
        if !is_centroid(quantity.into()) {
            steps.extend(self.formula_of(quantity));
        }
        for step in steps {
            self.add(about, step);
        }
    }

    /// None unless it is all in the names of other results.
    fn formula_of(&self, quantity: Quantity) -> Option<Escaped> {
        let step = self.solution.step(quantity).ok()??;
        let is_named = |input: &Input| input.quantity.is_some() || input.written.is_some();
        if step.inputs.len() < 2 || !step.inputs.iter().all(is_named) {
            return None;
        }
        let name_of = |input: &Input| Some(Expr::name(&self.solution.short_name(input.quantity?)));
        Some(self.equation(quantity.into(), &step.written(name_of)))
    }

    /// One under `derive` is given last, unless it would be the answer itself.
    fn add_formula(&mut self, at: usize) {
        let (solution, target) = (self.solution, Target::Derived(at));
        let advice = "Write the relation that gives this in symbols first. Then put the values in with their units, and see that the units come out right.";
        self.add(Some(target), MARKUP.text(advice));
        let term = &solution.problem.derived[at].formula;
        let Ok(formula) = solution.with_results(|scope| term.reading(scope, Need::Anything)) else {
            return;
        };
        let leaves_work = if solution.problem.has_symbols() {
            !solution.inputs(target).is_empty()
        } else {
            formula.names().len() > 1
        };
        if leaves_work {
            self.add(Some(target), self.equation(target, formula));
        }
    }

    fn equation(&self, target: Target, formula: &Expr) -> Escaped {
        let (symbol, formula) = (self.solution.symbol(target), formula.print(Notation::Latex));
        let equation = MARKUP.large_math(&format!("{symbol} = {formula}"));
        Escaped::joined([MARKUP.text("Use"), equation], " ")
    }

    /// A hint that has been given already gains the question, and keeps its place. Gives the hint if it is new.
    fn add(&mut self, about: Option<Target>, text: Escaped) -> Option<&mut Hint> {
        let question = self.question.to_owned();
        let about = about.map(|target| MARKUP.math(&self.solution.symbol(target)));
        if let Some(at) = self.hints.iter().position(|hint| hint.text == text) {
            let earlier = &mut self.hints[at];
            if !earlier.questions.contains(&question) {
                earlier.questions.push(question);
            }
            if earlier.about != about {
                earlier.about = None;
            }
            return None;
        }
        self.hints.push(Hint {
            about,
            text,
            figure: None,
            questions: vec![question],
        });
        self.hints.last_mut()
    }
}
