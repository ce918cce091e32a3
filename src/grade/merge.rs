//! Gathers each student's submissions into one answer to each question.
//!
//! Files that answer different questions add up. Where two answer the same one, the later replaces
//! that whole problem, so that no answer is carried from working that it did not come from.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::class::Identity;
use super::identify::Person;
use super::names::unformatted;
use super::paper::Paper;
use super::roster::RosterEntry;
use super::services::ReturnAddress;
use super::submission::{Author, Submission, SubmittedAnswer, SubmittedTable};
use crate::diagnostic::Diagnostic;
use crate::expr::DecimalMark;
use crate::input::natural_key;
use crate::problem::WorkingTable;
use crate::solve::id_key;
use crate::wording::shortened;

/// Of one student's replaced submissions, how many are listed one by one.
const MOST_LISTED: usize = 50;
/// Each costs another marking of the student's work.
const MOST_DRAW_IDS: usize = 12;

/// All that counts of one student's work.
#[derive(Clone)]
pub(super) struct Script {
    pub id: String,
    pub identity: Identity,
    /// Their name and lateness, from all of their submissions.
    pub author: Author,
    /// For each item of the paper.
    pub answers: Vec<Option<SubmittedAnswer>>,
    /// What a person has put in place of an answer, by its item.
    pub replacements: BTreeMap<usize, String>,
    /// For each exercise, where its submission shows one.
    pub decimals: Vec<Option<DecimalMark>>,
    /// For each exercise.
    pub tables: Vec<Option<Arc<WorkingTable>>>,
}

impl Script {
    /// Only a submission that some of the script comes from can make it late.
    fn count_arrival(&mut self, sender: &Author) {
        self.author.is_late |= sender.is_late;
        self.author.arrival = self.author.arrival.or_later(sender.arrival);
    }

    /// A message that points at the latest submission.
    pub fn remark(&self, message: String) -> Diagnostic {
        self.identity.remark(message)
    }
}

/// A script for each student, in the natural order of the ids. Replaced submissions are added to
/// `errors`.
pub(super) fn merge(
    paper: &Paper<'_>,
    people: Vec<Person<'_>>,
    errors: &mut Vec<Diagnostic>,
) -> Vec<Script> {
    let mut scripts = Vec::new();
    for person in people {
        scripts.push(script(paper, person, errors));
    }
    sort(&mut scripts);
    scripts
}

/// Puts them in the natural order of their ids.
pub(super) fn sort(scripts: &mut [Script]) {
    scripts.sort_by_cached_key(|script| natural_key(&script.id).collect::<Vec<_>>());
}

/// The script of a student on the roster who has handed in nothing that could be read. `unread` has no answers.
pub(super) fn empty_script(
    paper: &Paper<'_>,
    entry: &RosterEntry,
    mut unread: Vec<Submission>,
) -> Script {
    unread.sort_by_key(|submission| submission.sequence);
    let identity = identity(&entry.id, Some(entry), &unread);
    let mut script = ScriptBuilder::new(paper, entry.id.clone(), identity).script;
    for submission in &unread {
        script.count_arrival(&submission.author);
    }
    script
}

/// The script that one student's submissions make.
pub(super) fn script(
    paper: &Paper<'_>,
    person: Person<'_>,
    errors: &mut Vec<Diagnostic>,
) -> Script {
    let Person {
        entry,
        mut submissions,
    } = person;
    submissions.sort_by_key(|submission| (is_a_try(submission), submission.sequence));
    let id = match submissions.last() {
        Some(latest) => latest.author.id.clone().unwrap_or_default(),
        None => String::new(),
    };
    let identity = identity(&id, entry, &submissions);
    let mut builder = ScriptBuilder::new(paper, id, identity);
    let mut replaced = 0;
    for submission in submissions.iter().rev() {
        match builder.later_try(submission) {
            None => builder.add(submission, &BTreeSet::new()),
            Some(later) => {
                replaced += 1;
                if replaced <= MOST_LISTED {
                    errors.push(second_submission(&builder.script.id, submission, later));
                }
                builder.add(submission, &builder.exercises_already_tried(submission));
            }
        }
    }
    if replaced > MOST_LISTED
        && let Some(earliest) = submissions.first()
    {
        errors.push(earliest.remark(format!(
            "`{}` has {} more submissions that do not count",
            shortened(&builder.script.id),
            replaced - MOST_LISTED
        )));
    }
    builder.script
}

/// A student on the roster has the numbers that `assign` draws from it, whichever id they gave.
fn identity(id: &str, entry: Option<&RosterEntry>, submissions: &[Submission]) -> Identity {
    let draw_id = entry.map_or(id, |entry| &entry.draw_id).to_owned();
    let mut seen = BTreeSet::from([id_key(&draw_id)]);
    let mut other_draw_ids = Vec::new();
    for Submission { author, .. } in submissions {
        let as_digits = unformatted(author.id());
        for other in author
            .id
            .iter()
            .chain(&as_digits)
            .chain(&author.other_draw_ids)
        {
            if other_draw_ids.len() < MOST_DRAW_IDS && seen.insert(id_key(other)) {
                other_draw_ids.push(other.clone());
            }
        }
    }
    Identity {
        roster_id: entry.map(|entry| entry.id.clone()),
        draw_id,
        other_draw_ids,
        place: submissions
            .last()
            .map(|latest| (latest.file.clone(), latest.line)),
        roster_name: entry.and_then(|entry| entry.name.clone()),
        return_address: return_address(submissions),
    }
}

/// That of the latest submission whose feedback the service would take, or else of the latest that has one.
fn return_address(submissions: &[Submission]) -> Option<ReturnAddress> {
    let addresses = submissions.iter().flat_map(|it| &it.author.return_address);
    addresses
        .max_by_key(|address| address.entry.is_ok())
        .cloned()
}

/// An untouched sheet that came back beside a filled one is no try. A form's row always is.
fn is_a_try(submission: &Submission) -> bool {
    !submission.is_blank() || submission.is_timed_row()
}

/// Takes one student's submissions from the latest to the earliest.
struct ScriptBuilder<'a> {
    paper: &'a Paper<'a>,
    script: Script,
    /// The submission that each of the script's answers came from.
    sources: Vec<Option<&'a Submission>>,
}

impl<'a> ScriptBuilder<'a> {
    fn new(paper: &'a Paper<'a>, id: String, identity: Identity) -> Self {
        let script = Script {
            id,
            identity,
            author: Author::default(),
            answers: vec![None; paper.items.len()],
            replacements: BTreeMap::new(),
            decimals: vec![None; paper.exercises.len()],
            tables: vec![None; paper.exercises.len()],
        };
        Self {
            paper,
            script,
            sources: vec![None; paper.items.len()],
        }
    }

    fn is_filled(&self, item: usize) -> bool {
        matches!(&self.script.answers[item], Some(answer) if !answer.is_blank())
    }

    /// A submission already taken that is another try at what this one answers.
    ///
    /// Two sheets that each leave the other's questions blank are two halves, not two tries.
    fn later_try(&self, submission: &Submission) -> Option<&'a Submission> {
        for answer in &submission.answers {
            let Some(later) = self.sources[answer.item] else {
                continue;
            };
            let both_answer = !answer.is_blank() && self.is_filled(answer.item);
            if both_answer || later.is_timed_row() || later.file == submission.file {
                return Some(later);
            }
        }
        None
    }

    /// The exercises in which this submission shares a question with one already taken.
    fn exercises_already_tried(&self, submission: &Submission) -> BTreeSet<usize> {
        let mut exercises = BTreeSet::new();
        for answer in &submission.answers {
            if self.sources[answer.item].is_some() {
                exercises.insert(self.paper.items[answer.item].exercise);
            }
        }
        exercises
    }

    /// Fills the script's gaps from an earlier submission, except in the `replaced` exercises.
    fn add(&mut self, submission: &'a Submission, replaced: &BTreeSet<usize>) {
        for answer in &submission.answers {
            let exercise = self.paper.items[answer.item].exercise;
            if replaced.contains(&exercise) || self.is_filled(answer.item) {
                continue;
            }
            self.sources[answer.item] = Some(submission);
            let script = &mut self.script;
            script.answers[answer.item] = Some(answer.clone());
            script.decimals[exercise] = script.decimals[exercise].or(submission.decimal);
            if !answer.is_blank() {
                script.count_arrival(&submission.author);
            }
        }
        for SubmittedTable { exercise, table } in &submission.tables {
            if !replaced.contains(exercise) && self.script.tables[*exercise].is_none() {
                self.script.tables[*exercise] = Some(table.clone());
                self.script.count_arrival(&submission.author);
            }
        }
        let author = &mut self.script.author;
        if author.name.is_none() {
            author.name.clone_from(&submission.author.name);
        }
    }
}

fn second_submission(id: &str, replaced: &Submission, counted: &Submission) -> Diagnostic {
    let place = match counted.line {
        Some(line) if counted.file == replaced.file => format!("line {line}"),
        Some(line) => format!("line {line} of {}", counted.file.display()),
        None => counted.file.display().to_string(),
    };
    let remark = replaced.remark(format!(
        "`{}` has a second submission, and {place} counts in place of this one",
        shortened(id)
    ));
    if counted.is_surely_after(replaced) {
        remark
    } else {
        remark.hint("nothing says which is later; remove the one that should not count")
    }
}
