//! Turns answers into verdicts, and verdicts into points.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::class::{Class, Scored, Student, tidy};
use super::draw_warnings::spoils_draw;
use super::late::Lateness;
use super::merge::Script;
use super::paper::{Exercise, Paper};
use super::tables::ScoredTable;
use crate::check::{Mark, Marker, SharedWork, Stated};
use crate::codes::Verdict;
use crate::diagnostic::Diagnostic;
use crate::expr::with_fresh_allowance;
use crate::parallel;
use crate::score::answer_points;
use crate::solve::Solution;
use crate::wording::shortened;

/// What comes up in marking one student's work, besides their marks.
#[derive(Default)]
pub(super) struct ScriptRemarks {
    pub errors: Vec<Diagnostic>,
    /// About the set, with this student's numbers.
    set_warnings: Vec<Diagnostic>,
}

/// What the class shares in the marking of one exercise.
pub(super) struct SharedMarking<'a> {
    /// Where everyone has the same numbers.
    marker: Marker<'a>,
    /// Where each has their own.
    draws: SharedWork,
}

impl Paper<'_> {
    /// Adds a student to `class` for each script. `on_marked` is called after each, with their number.
    pub(super) fn mark_all(
        &self,
        scripts: &[Script],
        class: &mut Class,
        on_marked: &(dyn Fn(usize) + Sync),
    ) {
        // Where everyone has the same numbers, one marker works out each slip once for the class.
        let personal = self
            .exercises
            .iter()
            .filter(|each| each.is_personal)
            .count();
        let mut shared_markers = Vec::new();
        for exercise in &self.exercises {
            shared_markers.push(SharedMarking {
                marker: Marker::new(&exercise.key.solution),
                draws: SharedWork::new(personal),
            });
        }
        let marked = parallel::map(scripts, |script| {
            let (student, remarks) = self.mark_fairly(script, &shared_markers);
            on_marked(scripts.len());
            (student, remarks)
        });
        let mut set_warnings = Vec::new();
        for (student, remarks) in marked {
            match student {
                Some(student) => class.students.push(student),
                None => class.has_unmarked_work = true,
            }
            class.errors.extend(remarks.errors);
            set_warnings.extend(remarks.set_warnings);
        }
        class.set_warnings = self.once_each(set_warnings);
    }

    /// None if the student's own numbers cannot be solved, since a zero for that would be no fault
    /// of theirs.
    pub(super) fn mark_script(
        &self,
        script: &Script,
        shared_markers: &[SharedMarking<'_>],
        remarks: &mut ScriptRemarks,
    ) -> Option<Student> {
        let mut results = Vec::with_capacity(self.items.len());
        let mut tables = Vec::new();
        for (at, (exercise, shared)) in self.exercises.iter().zip(shared_markers).enumerate() {
            if !exercise.is_personal {
                results.extend(self.score(script, at, &shared.marker, &mut tables));
                continue;
            }
            let solution = match exercise.problem.solve_for(&script.identity.draw_id) {
                Ok(solution) => solution,
                Err(error) => {
                    remarks
                        .errors
                        .push(in_draw(&script.id, error).hint("this student is not marked"));
                    return None;
                }
            };
            for warning in &solution.warnings {
                let diagnostic = in_draw(&script.id, warning.located(&exercise.problem.source));
                if spoils_draw(warning, &solution) {
                    remarks.errors.push(diagnostic);
                } else {
                    remarks.set_warnings.push(diagnostic);
                }
            }
            let marker = shared.draws.marker(&solution);
            for placed in solution.advice(marker.questions()) {
                remarks
                    .set_warnings
                    .push(in_draw(&script.id, placed.diagnostic));
            }
            let numbers = fingerprint(exercise, &solution);
            for result in self.score(script, at, &marker, &mut tables) {
                results.push(Scored { numbers, ..result });
            }
        }
        let for_answers: f64 = results.iter().map(|result| result.score).sum();
        let for_tables: f64 = tables.iter().map(|table| table.score).sum();
        Some(Student {
            id: script.id.clone(),
            name: script.author.name.clone(),
            late: script.author.is_late,
            lateness: Lateness::of(script.author.arrival),
            score: tidy(for_answers + for_tables),
            max_score: self.max_score(),
            identity: script.identity.clone(),
            adjusted: false,
            adjustment: None,
            results,
            tables,
        })
    }

    /// A result for each item of the exercise in place `at`. Its table is added to `tables`.
    fn score(
        &self,
        script: &Script,
        at: usize,
        marker: &Marker<'_>,
        tables: &mut Vec<ScoredTable>,
    ) -> Vec<Scored> {
        let exercise = &self.exercises[at];
        let mut marks = with_fresh_allowance(|| marker.mark(&|marker| self.stated(script, marker)));
        let decimal = script.decimals[at].unwrap_or(exercise.problem.settings.decimal);
        let table = script.tables[at].as_ref();
        let marked = table.map(|table| marker.mark_table(table, decimal, &mut marks));
        tables.extend(ScoredTable::new(exercise, marked));
        let mut results = Vec::with_capacity(exercise.items.len());
        for item in exercise.items.clone() {
            let question = self.items[item].question;
            // The usual questions can differ from one draw to the next, so they are paired by name.
            let place = marker
                .questions()
                .iter()
                .position(|asked| asked.name == question.name);
            let mark = match (&script.answers[item], place) {
                (Some(answer), _) if answer.is_date && !script.replacements.contains_key(&item) => {
                    turned_into_date(&answer.text)
                }
                (_, Some(at)) => std::mem::take(&mut marks[at]),
                (_, None) => Mark::default(),
            };
            results.push(Scored {
                problem: exercise.problem.id.clone(),
                name: question.name.clone(),
                score: answer_points(exercise.problem, question, &mark),
                max_score: question.points,
                mark,
                adjustment: None,
                numbers: 0,
            });
        }
        results
    }

    /// The student's answers to a marker's questions. Its problem may be an earlier cell that the
    /// exercise rests on, and that is not marked itself.
    fn stated(&self, script: &Script, marker: &Marker<'_>) -> Stated {
        let mut typed: HashMap<&str, &str> = HashMap::new();
        let mut decimal = marker.problem().settings.decimal;
        if let Some(exercise) = self.exercise_named(marker.problem().id()) {
            decimal = script.decimals[exercise].unwrap_or(decimal);
            for item in self.exercises[exercise].items.clone() {
                if let Some(replacement) = script.replacements.get(&item) {
                    typed.insert(&self.items[item].question.name, replacement);
                } else if let Some(answer) = &script.answers[item]
                    && !answer.is_date
                {
                    typed.insert(&self.items[item].question.name, &answer.text);
                }
            }
        }
        let mut texts = Vec::with_capacity(marker.questions().len());
        for question in marker.questions() {
            let text = typed
                .get(question.name.as_str())
                .copied()
                .unwrap_or_default();
            texts.push(Some(text.to_owned()));
        }
        Stated { texts, decimal }
    }
}

/// The same for students who have the same numbers for this exercise.
fn fingerprint(exercise: &Exercise<'_>, solution: &Solution<'_>) -> u64 {
    let mut hasher = DefaultHasher::new();
    for given in solution.givens.iter() {
        given.num.value().to_bits().hash(&mut hasher);
    }
    // What a cell takes from those above it need not be among its givens.
    if !exercise.problem.borrowed.is_empty() {
        solution.variant.student.hash(&mut hasher);
    }
    hasher.finish()
}

fn turned_into_date(text: &str) -> Mark {
    let note = "A spreadsheet seems to have turned this answer into a date. Tell your grader what you typed.";
    Mark {
        stated: Some(text.into()),
        verdict: Some(Verdict::Unreadable),
        notes: vec![note.into()],
        ..Mark::default()
    }
}

/// Says whose numbers an error or a warning arose with.
pub(super) fn in_draw(student: &str, error: Diagnostic) -> Diagnostic {
    let message = format!(
        "with the numbers drawn for `{}`, {}",
        shortened(student),
        error.message
    );
    Diagnostic { message, ..error }
}
