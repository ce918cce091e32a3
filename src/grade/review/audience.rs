//! Whom a row of adjustments is for: one student, those who gave the same answer, or everyone.

use std::collections::HashMap;

use super::cells::is_same_answer;
use super::queue::AnswerKey;
use super::ruling::{Ruling, Topic};
use crate::diagnostic::Diagnostic;
use crate::grade::class::{Scored, Student};
use crate::grade::identify::Directory;
use crate::grade::names::is_digits;
use crate::grade::only::only;
use crate::grade::roster::Roster;
use crate::solve::id_key;
use crate::wording::shortened;

/// Before an id, it widens a row to all who gave that student's answer.
const LIKE: &str = "like ";

/// How many a row is for. The narrower outranks the wider.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    Everyone,
    Alike,
    One,
}

/// Finds students, as their places in the class, by any of their ids.
pub(super) struct StudentFinder<'a> {
    students: &'a [Student],
    directory: Directory<'a>,
    by_key: HashMap<String, Vec<usize>>,
    by_roster_key: HashMap<String, usize>,
    /// Each id such as `007`, by what a spreadsheet makes of it.
    padded: HashMap<&'a str, &'a str>,
}

/// The id in `like s017`.
pub(super) fn model_in(cell: &str) -> Option<&str> {
    let (word, id) = cell.split_at_checked(LIKE.len())?;
    word.eq_ignore_ascii_case(LIKE)
        .then(|| id.trim().trim_start_matches('\''))
}

impl<'a> StudentFinder<'a> {
    pub fn new(students: &'a [Student], roster: Option<&'a Roster>) -> Self {
        let mut by_key: HashMap<String, Vec<usize>> = HashMap::new();
        let mut by_roster_key = HashMap::new();
        let mut padded = HashMap::new();
        let entries = roster.iter().flat_map(|roster| &roster.entries);
        let shown = students.iter().map(|student| &student.id);
        for id in shown.chain(entries.flat_map(|entry| &entry.aliases)) {
            if is_digits(id) && id.starts_with('0') {
                padded.insert(id.trim_start_matches('0'), id.as_str());
            }
        }
        for (at, student) in students.iter().enumerate() {
            by_key.entry(id_key(&student.id)).or_default().push(at);
            if let Some(id) = &student.identity.roster_id {
                by_roster_key.insert(id_key(id), at);
            }
        }
        Self {
            students,
            directory: Directory::new(roster),
            by_key,
            by_roster_key,
            padded,
        }
    }

    /// The id that the marks show outranks the roster's others.
    pub fn find(&self, id: &str) -> Option<usize> {
        match self.by_key.get(&id_key(id)).map(Vec::as_slice) {
            Some([one]) => Some(*one),
            // Anonymous ids may differ in letter case alone.
            Some(several) => only(
                several
                    .iter()
                    .copied()
                    .filter(|at| self.students[*at].id == id),
            ),
            None => {
                let entry = self.directory.find(id.trim_start_matches('#'))?;
                self.by_roster_key.get(&id_key(&entry.id)).copied()
            }
        }
    }

    /// `remarks` gains what is wrong with a row that still applies to some.
    pub fn audience(
        &self,
        ruling: &Ruling<'_>,
        remarks: &mut Vec<Diagnostic>,
    ) -> Result<(Reach, Vec<usize>), Diagnostic> {
        let cell = ruling.row.cells.student.as_str();
        if let Some(at) = self.find(cell) {
            self.require_same_answer(ruling, at)?;
            if let Some(other) = self.padded.get(cell)
                && self.find(other) != Some(at)
            {
                let message = format!(
                    "this is taken for `{cell}`, but a spreadsheet makes the same of `{other}`"
                );
                remarks.push(
                    ruling
                        .row
                        .remark(message)
                        .hint(format!("if that student is meant, type `'{other}`")),
                );
            }
            return Ok((Reach::One, vec![at]));
        }
        if cell == "*" || cell.eq_ignore_ascii_case("all") {
            return self.everyone(ruling);
        }
        let Some(id) = model_in(cell) else {
            return Err(self.unknown(ruling, cell));
        };
        let model = self.find(id).ok_or_else(|| self.unknown(ruling, id))?;
        let Topic::Answer(item) = ruling.topic else {
            return Err(ruling
                .row
                .refusal("`like` needs one question whose answers to compare"));
        };
        Ok((Reach::Alike, self.alike(ruling, model, item, remarks)?))
    }

    fn results(&self, item: usize) -> impl Iterator<Item = (usize, &'a Scored)> {
        self.students
            .iter()
            .map(move |student| &student.results[item])
            .enumerate()
    }

    fn alike(
        &self,
        ruling: &Ruling<'_>,
        model: usize,
        item: usize,
        remarks: &mut Vec<Diagnostic>,
    ) -> Result<Vec<usize>, Diagnostic> {
        let mut example = &self.students[model].results[item];
        if let Err(stale) = self.require_same_answer(ruling, model) {
            // The others keep the decision when the student that it names hands in again.
            let stated = &ruling.row.cells.stated;
            let mut others = self.results(item).map(|(_, result)| result);
            example = others
                .find(|other| {
                    other.numbers == example.numbers
                        && other.is_open()
                        && is_same_answer(stated, other.stated())
                })
                .ok_or_else(|| stale.clone())?;
            let message = stale
                .message
                .replace("is not applied", "applies only to the others");
            remarks.push(Diagnostic {
                message,
                hint: None,
                ..stale
            });
        }
        let key = AnswerKey::of(example);
        let alike = self
            .results(item)
            .filter(|(_, result)| AnswerKey::of(result) == key);
        Ok(alike.map(|(at, _)| at).collect())
    }

    /// With `stated`, only those who wrote it.
    fn everyone(&self, ruling: &Ruling<'_>) -> Result<(Reach, Vec<usize>), Diagnostic> {
        let row = ruling.row;
        let stated = &row.cells.stated;
        let (Topic::Answer(item), false) = (ruling.topic, stated.is_empty()) else {
            return Ok((Reach::Everyone, (0..self.students.len()).collect()));
        };
        let writers: Vec<_> = self
            .results(item)
            .filter(|(_, result)| is_same_answer(stated, result.stated()))
            .collect();
        let Some((_, first)) = writers.first() else {
            return Err(row.refusal(&format!("nobody's answer is `{}`", shortened(stated))));
        };
        if writers
            .iter()
            .any(|(_, result)| result.numbers != first.numbers)
        {
            let why = format!(
                "those who wrote `{}` have different numbers",
                shortened(stated)
            );
            return Err(row
                .refusal(&why)
                .hint("write `like` and one of their ids under `student`"));
        }
        Ok((Reach::Alike, writers.iter().map(|(at, _)| *at).collect()))
    }

    /// A decision about one answer does not pass to the answer that has replaced it.
    fn require_same_answer(&self, ruling: &Ruling<'_>, at: usize) -> Result<(), Diagnostic> {
        let (row, student) = (ruling.row, &self.students[at]);
        let Topic::Answer(item) = ruling.topic else {
            return Ok(());
        };
        let (then, now) = (&row.cells.stated, student.results[item].stated());
        if then.is_empty() || is_same_answer(then, now) {
            return Ok(());
        }
        let now = if now.is_empty() {
            "blank".into()
        } else {
            format!("`{}`", shortened(now))
        };
        let why = format!(
            "`stated` is `{}`, but the answer of `{}` to `{}` is now {now}",
            shortened(then),
            shortened(&student.id),
            shortened(&row.cells.question)
        );
        Err(row
            .refusal(&why)
            .hint("they may have handed in again; if the decision still holds, clear `stated`"))
    }

    fn unknown(&self, ruling: &Ruling<'_>, id: &str) -> Diagnostic {
        let row = ruling.row;
        if id.is_empty() {
            return row
                .refusal("no student is named")
                .hint("give an id, or `all` for everyone");
        }
        let id_shown = shortened(id);
        if self.directory.find(id).is_some() {
            return row.refusal(&format!("`{id_shown}` has no work that was marked"));
        }
        let refusal = row.refusal(&format!("`{id_shown}` matches no student"));
        match self.padded.get(id) {
            Some(own) => refusal.hint(format!(
                "a spreadsheet may have dropped the leading zeros of `{own}`; if so, type `'{own}`"
            )),
            None => refusal.hint("give the id that grades.csv has, or any that the roster has"),
        }
    }
}
