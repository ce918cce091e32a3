//! `upload.csv`: the instructor's own gradebook, with the marks filled in and every other byte as
//! it was.

use std::collections::HashMap;
use std::fmt;

use serde::Serialize;

use super::class::{Class, Student, to_hundredths};
use super::decimals::is_number;
use super::names::names_agree;
use super::paper::Paper;
use super::roster::RosterEntry;
use super::services::Standing;
use super::upload_column::RosterColumn;
use crate::diagnostic::Diagnostic;
use crate::expr::DecimalMark;
use crate::report::OutputFile;
use crate::solve::id_key;
use crate::wording::{counted, shortened};

/// What services write in a cell that waits for its mark.
const AWAITING_MARKS: [&str; 3] = ["needs grading", "needs marking", "in progress"];

/// A filled-in roster.
pub(crate) struct Upload {
    pub file: OutputFile,
    pub absent: Vec<Absentee>,
    /// Which column was filled, and how.
    pub summary: String,
}

/// A student on the roster who has no marks.
#[derive(Serialize)]
pub(crate) struct Absentee {
    student: String,
    name: Option<String>,
}

impl fmt::Display for Absentee {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.name {
            Some(name) => write!(out, "{} ({name})", self.student),
            None => out.write_str(&self.student),
        }
    }
}

impl RosterColumn<'_> {
    /// Fills in the marks, scaled to what the column is out of.
    ///
    /// What was guessed, and the students whose marks cannot go in, are added to the class's errors. Students get
    /// their name from the roster if they gave none.
    pub fn fill(&self, paper: &Paper<'_>, class: &mut Class) -> Upload {
        let roster = self.roster;
        let max_score = paper.max_score();
        class.errors.extend(self.doubts(paper));
        class.errors.extend(self.shared_ids());
        let places = self.places_in_class(class);
        if class
            .students
            .iter()
            .any(|student| student.lateness.late_penalty > 0.0)
        {
            let message = "the marks in upload.csv have the late penalty taken off already";
            let hint = "if the service has a late policy of its own, turn it off or remove `late` from the set, or students lose twice";
            class.errors.push(self.remark(message.into()).hint(hint));
        }

        let mut changes = self.cells_of_new_column(max_score);
        let mut absent = Vec::new();
        let mut replaced = 0;
        let comments_column = roster.layout.comments_column(&roster.table);
        let mut summaries = 0;
        for entry in &roster.entries {
            let Some(at) = places.get(&id_key(&entry.id)) else {
                absent.push(Absentee {
                    student: entry.id.clone(),
                    name: entry.name.clone(),
                });
                continue;
            };
            let student = &mut class.students[*at];
            self.apply_row(entry, student, &mut class.errors);
            let old_mark = self.old_mark(entry);
            if roster.layout.is_excused(old_mark) {
                class
                    .errors
                    .push(self.left_out(&entry.id, "is excused", student));
                continue;
            }
            if is_number(old_mark) {
                replaced += 1;
            } else if is_note(old_mark) {
                let (id, note) = (shortened(&entry.id), shortened(old_mark));
                class
                    .errors
                    .push(self.remark(format!("the mark of `{id}` takes the place of `{note}`")));
            }
            let mut score = student.score;
            if let Some(maximum) = self.maximum(entry)
                && max_score > 0.0
                && maximum != max_score
            {
                score = to_hundredths(score / max_score * maximum);
            }
            let text = match self.decimal {
                DecimalMark::Point => score.to_string(),
                DecimalMark::Comma => score.to_string().replace('.', ","),
            };
            changes.insert((entry.row, self.column), text);
            if let Some(column) = comments_column
                && column != self.column
            {
                let comment = roster.table.cell(entry.row, column);
                if comment.is_empty() {
                    changes.insert((entry.row, column), student.summary());
                    summaries += 1;
                } else if student.outdates(comment) {
                    let id = shortened(&entry.id);
                    let message = format!(
                        "the comment for `{id}` is from an earlier run, and gives another score"
                    );
                    class
                        .errors
                        .push(self.remark(message).hint("empty that cell and grade again"));
                }
            }
        }

        let mut summary = format!("upload.csv has the marks under `{}`", self.heading);
        let maximum = roster.entries.first().and_then(|entry| self.maximum(entry));
        if let Some(maximum) = maximum
            && maximum != max_score
        {
            summary += &format!(", scaled from {max_score} points to its {maximum}");
        }
        if replaced > 0 {
            summary += &format!(", in place of {} that it had", counted(replaced, "mark"));
        }
        if let (Some(column), 1..) = (comments_column, summaries) {
            summary += &format!(", and summaries under `{}`", roster.table.heading(column));
        }
        Upload {
            file: OutputFile::new("upload.csv", roster.table.file.with(&changes)),
            absent,
            summary,
        }
    }

    /// Each student's place in the class, by the key of their id on the roster. Those who are not on it are listed.
    fn places_in_class(&self, class: &mut Class) -> HashMap<String, usize> {
        let mut places = HashMap::new();
        for (at, student) in class.students.iter().enumerate() {
            match &student.identity.roster_id {
                Some(id) => {
                    places.insert(id_key(id), at);
                }
                None => {
                    class
                        .errors
                        .push(self.left_out(&student.id, "is not on this roster", student))
                }
            }
        }
        places
    }

    /// Remarks on rows that have one id and different names.
    fn shared_ids(&self) -> Vec<Diagnostic> {
        let mut names = HashMap::new();
        let mut remarks = Vec::new();
        for entry in &self.roster.entries {
            if let Some(name) = &entry.name
                && let Some(earlier) = names.insert(id_key(&entry.id), name)
                && !names_agree(earlier, name)
            {
                let id = shortened(&entry.id);
                remarks.push(self.remark(format!(
                    "both `{earlier}` and `{name}` have the id `{id}`, so they get the same mark"
                )));
            }
        }
        remarks
    }

    /// Takes from a student's row what their submission does not say.
    fn apply_row(&self, entry: &RosterEntry, student: &mut Student, errors: &mut Vec<Diagnostic>) {
        if student.name.is_none() {
            student.name.clone_from(&entry.name);
        }
        match self.roster.layout.standing(&self.roster.table, entry.row) {
            Standing::Usual | Standing::Late => {}
            Standing::Draft => {
                let id = shortened(&entry.id);
                let message = format!(
                    "the work of `{id}` is a draft that was never submitted, and is marked all the same"
                );
                errors.push(
                    self.remark(message)
                        .hint("if it should not count, remove it and grade again"),
                );
            }
        }
    }

    fn left_out(&self, id: &str, why: &str, student: &Student) -> Diagnostic {
        self.remark(format!(
            "`{}` {why}, so their score of {} is not in upload.csv",
            shortened(id),
            student.score
        ))
    }

    fn remark(&self, message: String) -> Diagnostic {
        Diagnostic::of_file(&self.roster.path, message)
    }
}

/// Whether a cell has words that someone may want to keep.
fn is_note(mark: &str) -> bool {
    let mark = mark.to_lowercase();
    mark.contains(char::is_alphabetic)
        && !AWAITING_MARKS.iter().any(|words| mark.starts_with(words))
}
