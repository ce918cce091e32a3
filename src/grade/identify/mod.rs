//! Says whose each submission is. The first of these that has an answer counts:
//!
//! 1. The download that it came in (`downloads`).
//! 2. Its own `student`, or the id in its row.
//! 3. The folder that it lies in, or its own name (`place`).
//!
//! A roster then tells which students a download's name stands for (`senders`), and which ids are one person's (`people`).

mod directory;
mod downloads;
mod inventory;
mod people;
mod place;
mod senders;
mod unmarked;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::collect::{Found, FoundContent};
use super::names::{depth_of, name_of};
use super::paper::Paper;
use super::roster::Roster;
use super::services::{self, Attribution};
use super::submission::{AnswerFile, AnswerLayout, Author, IdSource, Submission};
use crate::diagnostic::Diagnostic;
use crate::solve::id_key;
use crate::wording::shortened;
pub(super) use directory::Directory;
use downloads::Downloads;
use inventory::Inventory;
pub(super) use people::Person;
use senders::Senders;
pub(super) use unmarked::UnreadWork;
use unmarked::{Marked, Unmarked};

/// Sorts the files' contents into submissions with a known student, and work that is not marked.
struct Identifier<'a> {
    paper: &'a Paper<'a>,
    inventory: &'a Inventory,
    directory: &'a Directory<'a>,
    /// The paths, less their extensions, of the files that have answers.
    answered: HashSet<PathBuf>,
    /// The pages in which services list their downloads.
    indexes: HashSet<PathBuf>,
    marked: Marked,
    submissions: Vec<Submission>,
    unmarked: Vec<Unmarked>,
    remarks: Vec<Diagnostic>,
}

/// The students who handed in work, and the work that cannot be marked. Whatever had to be decided is added to `remarks`.
pub(super) fn identify<'r>(
    paper: &Paper<'_>,
    roster: Option<&'r Roster>,
    found: Vec<Found>,
    remarks: &mut Vec<Diagnostic>,
) -> (Vec<Person<'r>>, Vec<UnreadWork>) {
    let directory = Directory::new(roster);
    let inventory = Inventory::new(paper, &found);
    let downloads = Downloads::new(&inventory, &found);
    let mut identifier = Identifier::new(paper, &inventory, &directory, &found);
    for file in found {
        let attribution = downloads.attribution(&file);
        identifier.add_file(file, attribution);
    }
    for (path, attribution) in &downloads.listed {
        if !inventory.has(path) {
            let message = "the export lists this submission, but has no files for it";
            let reason = Diagnostic::of_file(path, message);
            let unmarked = Unmarked::of_file(path, Some(attribution), reason);
            identifier.unmarked.push(unmarked);
        }
    }
    remarks.extend(identifier.remarks);
    let mut unread = Vec::new();
    for unmarked in identifier.unmarked {
        unread.extend(unmarked.into_unread(&identifier.marked, &directory));
    }
    let people = people::sort_by_person(&directory, identifier.submissions, remarks);
    (people, unread)
}

impl<'a> Identifier<'a> {
    fn new(
        paper: &'a Paper<'a>,
        inventory: &'a Inventory,
        directory: &'a Directory<'a>,
        found: &[Found],
    ) -> Self {
        let mut answered = HashSet::new();
        let mut indexes = HashSet::new();
        for file in found {
            indexes.extend(file.path.ancestors().filter_map(services::index_beside));
            if let Ok(FoundContent::Answers(_)) = file.content {
                answered.insert(file.path.with_extension(""));
            }
        }
        Self {
            paper,
            inventory,
            directory,
            answered,
            indexes,
            marked: Marked::default(),
            submissions: Vec::new(),
            unmarked: Vec::new(),
            remarks: Vec::new(),
        }
    }

    fn add_file(&mut self, file: Found, attribution: Option<Attribution>) {
        let path = &file.path;
        if attribution.is_none() && self.indexes.contains(path) {
            return;
        }
        let is_aside = matches!(file.content, Ok(FoundContent::Receipt)) || unmarked::is_scan(path);
        let mut reason = match file.content {
            Ok(FoundContent::Answers(mut answers)) => {
                self.remarks.append(&mut answers.remarks);
                match attribution {
                    Some(attribution) => self.add_attributed(path, &answers, &attribution),
                    None => self.add_unattributed(path, file.root_depth, answers),
                }
                return;
            }
            // The download's own manifest, and a handout beside its sheet, are nobody's work.
            Ok(FoundContent::Manifest(_)) if attribution.is_none() => return,
            Ok(FoundContent::OwnPage) if self.answered.contains(&path.with_extension("")) => return,
            Ok(FoundContent::Manifest(_) | FoundContent::OwnPage | FoundContent::Receipt) => {
                Diagnostic::of_file(path, "this file has no answers in it")
            }
            Err(error) => error,
        };
        reason.message.insert_str(0, "not marked: ");
        let mut unmarked = Unmarked::of_file(path, attribution.as_ref(), reason);
        if is_aside {
            unmarked.aside_at = Some(
                path.iter()
                    .skip(file.root_depth.min(depth_of(path) - 1))
                    .collect(),
            );
        }
        self.unmarked.push(unmarked);
    }

    /// Each student that the download names gets a copy of every submission in the file.
    fn add_attributed(&mut self, path: &Path, answers: &AnswerFile, attribution: &Attribution) {
        if has_several_students(answers) {
            let message = "this table has several students, but it is named as one student's upload, and is marked so";
            let hint = "if it is the whole class's, rename it";
            self.remarks
                .push(Diagnostic::of_file(path, message).hint(hint));
        }
        for submission in &answers.submissions {
            let authors = self.senders(submission, attribution);
            for author in &authors {
                let mut author = author.clone();
                self.note_other_draws(&mut author, &authors, submission);
                self.submissions.push(Submission {
                    author,
                    sequence: attribution.sequence.or(submission.sequence),
                    ..submission.clone()
                });
            }
        }
    }

    /// The students that the download's names stand for. Guesses and failures are listed.
    fn senders(&mut self, submission: &Submission, attribution: &Attribution) -> Vec<Author> {
        let mut authors = Vec::new();
        for named in &attribution.authors {
            match self
                .directory
                .senders(named, submission.author.id.as_deref())
            {
                Senders::Known(known) => authors.extend(known),
                Senders::Guessed(author, why) => {
                    authors.push(author);
                    self.remarks.push(submission.remark(why));
                }
                Senders::Unknown(why) => {
                    let reason = submission.remark(format!("not marked: {why}"));
                    self.unmarked.push(Unmarked::of_nobody(reason));
                    continue;
                }
            }
            self.marked.add_sender(named, submission);
        }
        authors
    }

    /// Gives `author` the other ids that the handout may have been drawn for: those of their `group`, and the one that
    /// the work states, unless that is known to be someone else's.
    fn note_other_draws(&mut self, author: &mut Author, group: &[Author], submission: &Submission) {
        let stated = submission.author.id.as_deref();
        let stated_entry = stated.and_then(|id| self.directory.find(id));
        let mut may_be_own = match author.id_source {
            IdSource::Anonymous => true,
            // These downloads use other ids than `assign` does, and only a roster can connect the two.
            IdSource::RunTogether | IdSource::Account => self.directory.is_empty(),
            IdSource::Typed | IdSource::Service | IdSource::ParticipantOrGroup => false,
            // Where a group's members are not known, the one that the work states is among these already.
            IdSource::UserOrGroup => !author.other_draw_ids.is_empty(),
        };
        for member in group {
            let entry = self.directory.find(member.id());
            may_be_own |= stated.is_some_and(|id| id_key(id) == member.key());
            may_be_own |= entry
                .zip(stated_entry)
                .is_some_and(|(own, other)| own.is_same_student(other));
            if group.len() > 1 {
                author
                    .other_draw_ids
                    .push(entry.map_or(member.id(), |entry| &entry.draw_id).to_owned());
            }
        }
        if may_be_own {
            author.other_draw_ids.splice(0..0, stated.map(String::from));
        } else {
            self.remarks
                .extend(drawn_for_another(self.paper, submission, author.id()));
        }
    }

    /// With no download to go by, a submission is whose it says, or else whose its place suggests.
    fn add_unattributed(&mut self, path: &Path, root_depth: usize, answers: AnswerFile) {
        for mut submission in answers.submissions {
            if submission.author.id.is_none()
                && answers.layout != AnswerLayout::Table
                && let Some(id) = place::student_at(self.paper, self.inventory, path, root_depth)
            {
                if answers.layout == AnswerLayout::Sheet && name_of(path).starts_with(&id) {
                    self.remarks.push(submission.remark(format!(
                        "this sheet has no `student`, so it is marked as `{id}`, after its name"
                    )));
                }
                submission.author.id = Some(id);
            }
            if submission.author.id.is_some() {
                self.marked.add_student(&submission);
                self.submissions.push(submission);
            } else {
                self.unmarked
                    .push(Unmarked::of_nobody(unidentified(&submission)));
            }
        }
    }
}

/// Rows with no id count as one more student.
fn has_several_students(answers: &AnswerFile) -> bool {
    let mut students = HashSet::new();
    for submission in &answers.submissions {
        students.insert(submission.author.id.as_deref().map(id_key));
    }
    students.len() > 1
}

fn unidentified(submission: &Submission) -> Diagnostic {
    let who = match &submission.author.name {
        Some(name) => format!(" ({})", shortened(name)),
        None => String::new(),
    };
    submission
        .remark(format!(
            "the student{who} cannot be identified, so these answers are not marked"
        ))
        .hint("give their id, of up to 200 characters, under `student`")
}

/// A remark if a submission is marked against the numbers drawn for `sender`, though it says that
/// it is someone else's.
pub(super) fn drawn_for_another(
    paper: &Paper<'_>,
    submission: &Submission,
    sender: &str,
) -> Option<Diagnostic> {
    let stated = submission.author.id.as_ref()?;
    let has_drawn_numbers = submission
        .answers
        .iter()
        .any(|answer| paper.exercise_of(answer.item).is_personal);
    if !has_drawn_numbers || id_key(stated) == id_key(sender) {
        return None;
    }
    let message = format!(
        "this says it is by `{}`, but it was handed in by `{sender}`, whose numbers it is marked against",
        shortened(stated)
    );
    let hint = "give `assign` and `grade` the same roster, with the ids that the service uses";
    Some(submission.remark(message).hint(hint))
}
