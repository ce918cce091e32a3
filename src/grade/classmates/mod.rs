//! Tells the grader of answers that are wrong for a student's own numbers and right for a classmate's. No mark changes.
//!
//! In a class of any size some wrong answer lands on a classmate's true value. So each fit has a *chance*: that of
//! answers with as many digits landing as near by accident. A fit is told only if the whole class's wrong answers, tried
//! against all of its draws, would seldom give one so good.

mod draws;
mod fit;

use std::collections::HashSet;

use super::class::Student;
use super::paper::Paper;
use super::roster::Roster;
use crate::diagnostic::Diagnostic;
use crate::parallel;
use crate::solve::id_key;
use crate::wording::{counted, listed, shortened};
use draws::Draws;
use fit::{Fit, WrongAnswer};

/// How many fits by accident a whole class may be expected to have among those that are told.
const MOST_BY_ACCIDENT: f64 = 0.05;
/// Of those who share a draw, how many are tried against the student's other problems.
const MOST_TRIED: usize = 64;
const MOST_NAMED: usize = 3;

/// Someone who was given numbers, whether or not they handed anything in.
struct Classmate<'a> {
    id: &'a str,
    draw_id: &'a str,
}

struct Search<'a> {
    paper: &'a Paper<'a>,
    /// The students come first, in the order of the class.
    classmates: Vec<Classmate<'a>>,
    /// For each problem that has drawn numbers.
    draws: Vec<Draws>,
    /// How many wrong answers of the whole class no slip explains.
    tries: f64,
}

impl Paper<'_> {
    /// A remark for each student and problem. The work for one student does not grow with the class.
    pub(super) fn answers_for_classmates(
        &self,
        students: &[Student],
        roster: Option<&Roster>,
    ) -> Vec<Diagnostic> {
        let mut search = Search {
            paper: self,
            classmates: classmates(students, roster),
            draws: Vec::new(),
            tries: 0.0,
        };
        for exercise in &self.exercises {
            // An answer in symbols holds for any numbers.
            if !exercise.is_personal || exercise.problem.has_symbols() {
                continue;
            }
            let results = students
                .iter()
                .flat_map(|it| &it.results[exercise.items.clone()]);
            let unexplained = results
                .filter(|result| fit::is_unexplained(&result.mark))
                .count();
            if unexplained > 0 {
                search.tries += unexplained as f64;
                search
                    .draws
                    .push(Draws::of(self, exercise, &search.classmates));
            }
        }
        if search.draws.is_empty() {
            return Vec::new();
        }

        let places = Vec::from_iter(0..students.len());
        let found = parallel::map(&places, |&at| search.messages(at, &students[at]));
        let hint = "the mark is unchanged; a mixed-up handout or a misread size can do this too";
        let mut remarks = Vec::new();
        for (student, messages) in students.iter().zip(found) {
            for message in messages {
                remarks.push(student.identity.remark(message).hint(hint));
            }
        }
        remarks
    }
}

fn classmates<'a>(students: &'a [Student], roster: Option<&'a Roster>) -> Vec<Classmate<'a>> {
    let mut classmates = Vec::new();
    let mut on_roster = HashSet::new();
    for student in students {
        on_roster.extend(student.identity.roster_id.as_deref().map(id_key));
        classmates.push(Classmate {
            id: &student.id,
            draw_id: &student.identity.draw_id,
        });
    }
    for entry in roster.iter().flat_map(|roster| &roster.entries) {
        if on_roster.insert(id_key(&entry.id)) {
            classmates.push(Classmate {
                id: &entry.id,
                draw_id: &entry.draw_id,
            });
        }
    }
    classmates
}

impl Search<'_> {
    /// `at` is the student's place in the class.
    fn messages(&self, at: usize, student: &Student) -> Vec<String> {
        let mut fits = Vec::new();
        for draws in &self.draws {
            let wrong = WrongAnswer::all(&student.results[draws.items.clone()], draws, at);
            fits.push(Fit::all(&wrong, draws, at));
        }
        let in_common = self.classmate_in_common(&fits);

        let mut messages = Vec::new();
        for (draws, fits) in self.draws.iter().zip(&fits) {
            let theirs = in_common.and_then(|classmate| fit_of(classmate, draws, fits));
            if let Some(fit) = theirs {
                messages.push(self.message(student, draws, fit, fits, in_common));
            } else if let Some(best) = fits.first()
                && self.is_telling(best.chance, draws.len())
            {
                messages.push(self.message(student, draws, best, fits, None));
            }
        }
        messages
    }

    /// Whether a fit of this chance, as the best among so many `candidates`, is worth the grader's time.
    fn is_telling(&self, chance: f64, candidates: usize) -> bool {
        self.tries * candidates as f64 * chance <= MOST_BY_ACCIDENT
    }

    /// One classmate whose numbers fit in several problems, which may be telling though no one of them is.
    fn classmate_in_common(&self, fits: &[Vec<Fit>]) -> Option<usize> {
        let mut best = None;
        let mut least_chance = 1.0;
        for (draws, own_fits) in self.draws.iter().zip(fits) {
            let holders = own_fits.iter().flat_map(|fit| draws.holders(fit.draw));
            for &classmate in holders.take(MOST_TRIED) {
                let (mut chance, mut problems) = (1.0, 0);
                for (draws, fits) in self.draws.iter().zip(fits) {
                    if let Some(fit) = fit_of(classmate, draws, fits) {
                        chance *= fit.chance;
                        problems += 1;
                    }
                }
                if problems > 1 && chance < least_chance {
                    (best, least_chance) = (Some(classmate), chance);
                }
            }
        }
        // The second fit could have been in any of the problems.
        let candidates = self.classmates.len() * self.draws.len();
        if self.is_telling(least_chance, candidates) {
            best
        } else {
            None
        }
    }

    /// `fits` are all that the problem has. `first` is named before the others who have the same numbers.
    fn message(
        &self,
        student: &Student,
        draws: &Draws,
        fit: &Fit,
        fits: &[Fit],
        first: Option<usize>,
    ) -> String {
        let items = &self.paper.items[draws.items.clone()];
        let labels = Vec::from_iter(fit.questions.iter().map(|&at| items[at].label.as_str()));
        let (answers, are) = match labels.len() {
            1 => ("answer", "is"),
            _ => ("answers", "are"),
        };
        let holders = draws.holders(fit.draw);
        let others = holders.iter().copied().filter(|&at| Some(at) != first);
        let mut ids = Vec::new();
        for at in first.into_iter().chain(others).take(MOST_NAMED) {
            ids.push(shortened(self.classmates[at].id));
        }
        let ids = listed(&ids);
        let whose = match holders.len() {
            1 => format!("those of {ids}, which no other classmate has"),
            all @ ..=MOST_NAMED => format!("those that {all} classmates share: {ids}"),
            all => format!("those that {all} classmates share, among them {ids}"),
        };
        let mut message = format!(
            "the {answers} of `{}` to {} {are} wrong for their own numbers, and right for {whose}",
            shortened(&student.id),
            listed(&labels),
        );

        let mut near = 0;
        for other in fits.iter().filter(|other| other.draw != fit.draw) {
            if fit.questions.iter().all(|at| other.questions.contains(at)) {
                near += draws.holders(other.draw).len();
            }
        }
        if near > 0 {
            let more = counted(near, "more classmate");
            message += &format!("; the numbers of at least {more} are near enough to do as well");
        }
        message
    }
}

fn fit_of<'f>(classmate: usize, draws: &Draws, fits: &'f [Fit]) -> Option<&'f Fit> {
    let draw = draws.draw_of(classmate)?;
    fits.iter().find(|fit| fit.draw == draw)
}
