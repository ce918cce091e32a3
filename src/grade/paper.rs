//! What a set asks of each student, and whether it is fit to mark by.

use std::ops::Range;
use std::path::{Path, PathBuf};

use super::class::{Class, Scored, tidy};
use super::only::only;
use crate::check::Checked;
use crate::codes::Verdict;
use crate::diagnostic::{Diagnostic, Fault};
use crate::expr::Notation;
use crate::parallel;
use crate::problem::{Problem, Question, Set};
use crate::score::{asks_own_questions, is_personal};
use crate::wording::shortened;

/// In bytes. Text of this length is not looked up as a quantity.
const TOO_LONG_FOR_A_NAME: usize = 200;
/// In a smaller class, a question that nobody answers is no surprise.
const FEWEST_FOR_BLANK_WARNING: usize = 3;

/// A set, solved and laid out as an exam paper: exercises, each with a run of items to mark.
///
/// Throughout grading, an exercise or an item is known by its place in these lists.
pub(crate) struct Paper<'a> {
    pub set: &'a Set,
    pub(super) exercises: Vec<Exercise<'a>>,
    pub(super) items: Vec<Item<'a>>,
    /// The set's files and problems that cannot be used, and so are not marked.
    pub failures: Vec<Diagnostic>,
    /// The key's answers that disagree with their solution.
    disagreements: Vec<Diagnostic>,
    pub(super) warnings: Vec<Diagnostic>,
}

/// A problem that has questions to mark.
pub(super) struct Exercise<'a> {
    pub problem: &'a Problem,
    /// With the numbers that its own answers are stated for.
    pub key: Checked<'a>,
    pub items: Range<usize>,
    /// Whether each student has numbers of their own.
    pub is_personal: bool,
}

/// A question that is marked.
pub(super) struct Item<'a> {
    pub exercise: usize,
    pub question: &'a Question,
    /// The problem's id and the question's name: `tee.I_xc`.
    pub label: String,
}

/// What to do about problems that cannot be solved, or whose stated answers are wrong.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum OnBadKey {
    Stop,
    /// Mark the rest by the computed values, as `--force` asks.
    Warn,
}

impl<'a> Paper<'a> {
    /// Solves the set. Where some problems ask questions of their own, only those are marked.
    pub fn new(set: &'a Set) -> Self {
        let mut paper = Self {
            set,
            exercises: Vec::new(),
            items: Vec::new(),
            failures: set.errors.clone(),
            disagreements: Vec::new(),
            warnings: Vec::new(),
        };
        let any_asks = set.problems.iter().any(asks_own_questions);
        let keys = parallel::map(&set.problems, |problem| {
            problem.solve().map(|solution| solution.check())
        });
        for key in keys {
            match key {
                Err(error) => paper.failures.push(error),
                Ok(key) if any_asks && !asks_own_questions(key.problem()) => {
                    paper.warnings.push(asks_nothing(key.problem()));
                }
                Ok(key) => paper.add(key),
            }
        }
        paper
    }

    fn add(&mut self, key: Checked<'a>) {
        let problem = key.problem();
        let first_item = self.items.len();
        for &question in &key.questions {
            self.items.push(Item {
                exercise: self.exercises.len(),
                question,
                label: format!("{}.{}", problem.id, question.name),
            });
        }
        let exercise = Exercise {
            problem,
            key,
            items: first_item..self.items.len(),
            is_personal: self.is_personal(problem),
        };
        self.warnings.extend(exercise.key.located_warnings());
        for at in 0..exercise.key.results.len() {
            self.disagreements.extend(exercise.disagreement(at));
        }
        self.exercises.push(exercise);
    }

    /// Whether each student has numbers of their own for this problem.
    pub(super) fn is_personal(&self, problem: &Problem) -> bool {
        is_personal(problem, self.set)
    }

    /// Gives the warnings if marking may start, and otherwise the reasons to stop.
    pub fn accept(&self, on_bad_key: OnBadKey) -> Result<Vec<Diagnostic>, Vec<Diagnostic>> {
        let objections = [&self.failures[..], &self.disagreements].concat();
        if !objections.is_empty() && (on_bad_key == OnBadKey::Stop || self.items.is_empty()) {
            return Err(objections);
        }
        if self.items.is_empty() {
            let file = self
                .set
                .files
                .last()
                .map_or(Path::new("the set"), PathBuf::as_path);
            return Err(vec![Diagnostic::of_file(
                file,
                "this set has no questions to mark",
            )]);
        }
        Ok([objections, self.warnings.clone()].concat())
    }

    /// Warnings about blanks that look like accidents.
    ///
    /// A question that a whole class leaves blank has more likely lost its column than been too
    /// hard, and a student who leaves them all blank has more likely sent the wrong copy.
    pub fn unanswered(&self, class: &Class) -> Vec<Diagnostic> {
        let students = &class.students;
        let mut warnings = Vec::new();
        for (at, item) in self.items.iter().enumerate() {
            if students.len() >= FEWEST_FOR_BLANK_WARNING
                && students
                    .iter()
                    .all(|student| is_missing(&student.results[at]))
            {
                let message = format!(
                    "nobody answered `{}`, so everyone loses its points",
                    item.label
                );
                let problem = self.exercise_of(at).problem;
                warnings.push(problem.locate(Fault::new(item.question.span, message)));
            }
        }
        for student in students {
            let has_table = student.tables.iter().any(|table| table.marked.is_some());
            if !has_table && !student.adjusted && student.results.iter().all(is_missing) {
                let message = format!(
                    "`{}` answered nothing, and scores 0",
                    shortened(&student.id)
                );
                warnings.push(Diagnostic::of_file(Path::new("grades.csv"), message));
            }
        }
        warnings
    }

    pub(super) fn title(&self) -> &str {
        self.set.settings.title.as_deref().unwrap_or("Homework")
    }

    pub(super) fn max_score(&self) -> f64 {
        let for_answers = self.items.iter().map(|item| item.question.points);
        let for_tables = self
            .exercises
            .iter()
            .map(|exercise| exercise.problem.working_points);
        tidy(for_answers.chain(for_tables).sum())
    }

    pub(super) fn exercise_of(&self, item: usize) -> &Exercise<'a> {
        &self.exercises[self.items[item].exercise]
    }

    /// The exercise with this id, in any letter case where that leaves no doubt.
    pub(super) fn exercise_named(&self, id: &str) -> Option<usize> {
        let id = id.trim();
        if let Some(exact) = self
            .exercises
            .iter()
            .position(|exercise| exercise.problem.id() == id)
        {
            return Some(exact);
        }
        let lower = id.to_lowercase();
        only(
            (0..self.exercises.len())
                .filter(|at| self.exercises[*at].problem.id().to_lowercase() == lower),
        )
    }

    /// The item of an exercise that has this name, in any of its spellings.
    pub(super) fn item_named(&self, exercise: usize, name: &str) -> Option<usize> {
        let name = name.trim();
        let Exercise { problem, items, .. } = &self.exercises[exercise];
        if let Some(exact) = items
            .clone()
            .find(|at| self.items[*at].question.name == name)
        {
            return Some(exact);
        }
        if name.len() >= TOO_LONG_FOR_A_NAME {
            return None;
        }
        match problem.names.target(name) {
            Some(target) => items
                .clone()
                .find(|at| self.items[*at].question.target == Some(target)),
            // Only a name that means nothing else may differ in case.
            None => only(
                items
                    .clone()
                    .filter(|at| self.items[*at].question.name.eq_ignore_ascii_case(name)),
            ),
        }
    }
}

impl Exercise<'_> {
    /// An objection, if the key states a wrong answer to its question in place `at`.
    fn disagreement(&self, at: usize) -> Option<Diagnostic> {
        let result = &self.key.results[at];
        let verdict = result.mark.verdict?;
        // A blank in the key is no claim, so it cannot disagree.
        if verdict.is_right() || verdict == Verdict::Missing {
            return None;
        }
        let (stated, span) = self.key.questions[at].stated.as_ref()?;
        let computed = self.key.true_value(at, Notation::Unicode);
        let message = format!(
            "the set states `{}.{}` as {}, but it works out to {computed}",
            self.problem.id,
            result.name,
            shortened(stated)
        );
        let hint = if self.is_personal {
            "each student has numbers of their own, so state a formula in the givens, or move the name to `find`"
        } else {
            "either this answer or the geometry is wrong; `--force` marks by the computed value"
        };
        Some(self.problem.locate(Fault::new(*span, message).hint(hint)))
    }
}

fn asks_nothing(problem: &Problem) -> Diagnostic {
    let message = format!(
        "`{}` has no `find` and no `answers`, so it is not marked",
        problem.id
    );
    problem.locate(Fault::new(problem.id_span, message))
}

fn is_missing(result: &Scored) -> bool {
    result.mark.verdict == Some(Verdict::Missing)
}
