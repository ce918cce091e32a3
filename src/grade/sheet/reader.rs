//! Walks the YAML of one file and gathers its answers, forgiving the usual slips of layout.

use std::path::Path;

use super::commas;
use crate::diagnostic::{Diagnostic, Fault, Source, Span};
use crate::expr::{Dimension, UnitSystem};
use crate::grade::loose_yaml::name_under;
use crate::grade::names::stem_of;
use crate::grade::only::only;
use crate::grade::paper::Paper;
use crate::grade::submission::{AnswerFile, AnswerLayout, Submission, SubmittedAnswer};
use crate::input::{self, Content, Entry, Node};
use crate::problem::fields::{self, is_key, peek};
use crate::problem::unit_system;
use crate::problem::{problem_keys, stated};
use crate::wording::{listed, shortened};

/// Builds the one submission that a file holds.
pub(super) struct SheetReader<'a> {
    pub(super) paper: &'a Paper<'a>,
    pub(super) source: &'a Source,
    pub(super) submission: Submission,
    file: AnswerFile,
}

/// Where a map of answers stands, which decides what its keys may be.
#[derive(Clone, Copy)]
enum AnswerNesting {
    /// Straight under `answers`. A key may be a problem's id, a label such as `tee.I_xc`, or a
    /// question of this exercise, if the file shows which one it is about.
    Top(Option<usize>),
    /// Under the id of this exercise. A key must be one of its questions.
    Within(usize),
}

impl<'a> SheetReader<'a> {
    pub fn new(paper: &'a Paper<'a>, source: &'a Source) -> Self {
        Self {
            paper,
            source,
            submission: Submission::new(Path::new(&source.path).into(), None),
            file: AnswerFile::default(),
        }
    }

    /// Fails if the file has neither answers nor a student.
    pub fn finish(mut self) -> Result<AnswerFile, Diagnostic> {
        let has_student = self.submission.author.id.is_some();
        // A student's `set.yaml` has no answers, but may say whose its folder is.
        let is_settings = stem_of(&self.source.path) == "set";
        if self.submission.answers.is_empty() && self.submission.tables.is_empty() && !is_settings {
            if self.file.remarks.is_empty() {
                let message = "this file has no `answers` to any problem of the set";
                self.file.remarks.push(self.submission.remark(message));
            }
            if !has_student {
                return Err(self.file.remarks.swap_remove(0));
            }
        }
        if has_student || !is_settings {
            self.file.submissions.push(self.submission);
        }
        Ok(self.file)
    }

    pub fn remark(&mut self, fault: Fault) {
        // Finding a fault's line takes a pass over the text, which a hostile file could multiply.
        if self.file.has_room_for_remarks() {
            self.file.remark(self.source.locate(fault));
        }
    }

    /// Reads a whole file, or one cell of a notebook. `default_id` is the id that a problem has if
    /// it states none.
    pub fn read_document(&mut self, node: &Node, default_id: &str) {
        self.read_problem(node, default_id);
        let problems = peek(node, "problems")
            .map(fields::items)
            .unwrap_or_default();
        for (at, problem) in problems.iter().enumerate() {
            self.read_problem(problem, &input::default_id(default_id, at, problems.len()));
        }
    }

    fn read_problem(&mut self, node: &Node, default_id: &str) {
        let Content::Map(entries) = &node.content else {
            return;
        };
        let author = &mut self.submission.author;
        if author.id.is_none() {
            author.id = name_under(node, "student")
                .map(|id| commas::whole_id(&self.source.text, id, entries));
        }
        if author.name.is_none() {
            author.name = name_under(node, "name");
        }

        // Anyone may have been given the handout that names no student, so its numbers are tried too.
        if name_under(node, "handout").is_some_and(|handout| handout == "common") {
            author.other_draw_ids.push(String::new());
        }

        let paper = self.paper;
        let exercise = match name_under(node, "id") {
            Some(id) => paper.exercise_named(&id),
            None => paper
                .exercise_named(default_id)
                .or(only(0..paper.exercises.len())),
        };
        if let Some(exercise) = exercise {
            if let Some(fault) = self.other_units(node, exercise) {
                self.remark(fault);
            }
        } else if let Some(fault) = self.foreign_problem(node) {
            self.remark(fault);
            return;
        }

        for entry in entries {
            if is_key(&entry.key, "answers") || is_key(&entry.key, "answer") {
                self.read_answers(&entry.value, AnswerNesting::Top(exercise));
            } else if is_key(&entry.key, "working") {
                self.read_tables(&entry.value, exercise);
            } else if !is_problem_key(&entry.key) {
                self.read_stray(entry);
            }
        }
    }

    /// An answer to some other problem must not pass for one to a question that happens to have
    /// its name.
    fn foreign_problem(&self, node: &Node) -> Option<Fault> {
        let id = name_under(node, "id")?;
        let is_in_set = self
            .paper
            .set
            .problems
            .iter()
            .any(|problem| problem.id == id);
        if is_in_set || !self.has_bare_names(peek(node, "answers")?) {
            return None;
        }
        let message = format!(
            "these answers are left out, since the set has no problem `{}`",
            shortened(&id)
        );
        let ids: Vec<&str> = self
            .paper
            .exercises
            .iter()
            .map(|exercise| exercise.problem.id())
            .collect();
        Some(
            Fault::new(peek(node, "id")?.span, message)
                .hint(format!("its ids are {}", listed(&ids))),
        )
    }

    /// Whether no key says which problem it answers.
    fn has_bare_names(&self, answers: &Node) -> bool {
        let Content::Map(entries) = &answers.content else {
            return false;
        };
        entries.iter().all(|entry| {
            !entry.key.contains('.') && self.paper.exercise_named(&entry.key).is_none()
        })
    }

    /// A student's own `units` are not obeyed, so the grader is told where they differ.
    fn other_units(&self, node: &Node, exercise: usize) -> Option<Fault> {
        let units = peek(node, "units")?;
        let set_units = self.paper.exercises[exercise].problem.units;
        let own_units = unit_system(units, "", set_units).ok()?;
        if are_alike(own_units, set_units) || peek(node, "answers").is_none() {
            return None;
        }
        let unit = set_units.as_yaml().unwrap_or("no unit".into());
        let message = format!(
            "this file has other `units` than the set, and its bare numbers are read in the set's ({unit})"
        );
        Some(
            Fault::new(units.span, message)
                .hint("add the unit to each bare answer and grade again"),
        )
    }

    /// Reads a problem or an answer that has lost its indentation under `answers`.
    fn read_stray(&mut self, entry: &Entry) {
        if let Content::Map(_) = entry.value.content
            && let Some(exercise) = self.paper.exercise_named(&entry.key)
        {
            self.read_answers(&entry.value, AnswerNesting::Within(exercise));
            return;
        }
        // A key of several words is a note, even if it mentions a question.
        if !entry.key.contains(' ')
            && let Some(item) = self.paper.item_labelled(&entry.key)
            && !self.is_answered(item)
        {
            let text = self.read_value(&entry.value);
            self.add_answer(SubmittedAnswer::new(item, &text), entry.key_span);
        }
    }

    fn is_answered(&self, item: usize) -> bool {
        self.submission
            .answers
            .iter()
            .any(|answer| answer.item == item && !answer.is_blank())
    }

    fn read_answers(&mut self, node: &Node, nesting: AnswerNesting) {
        match &node.content {
            Content::Map(entries) => {
                let mut unread = entries.as_slice();
                while let [entry, following @ ..] = unread {
                    let rest_of_value = commas::rest_of_value(&self.source.text, entry, following);
                    self.read_entry(entry, rest_of_value, nesting);
                    unread = &following[rest_of_value.len()..];
                }
            }
            Content::List(items) => {
                for item in items {
                    self.read_answers(item, nesting);
                }
            }
            _ if fields::is_blank(node) => {}
            _ => {
                let message = "these answers have no names, so they are not marked";
                let hint = "write `ybar: 3.4`, with a space after the colon";
                self.remark(Fault::new(node.span, message).hint(hint));
            }
        }
    }

    /// Reads one answer, or one problem's answers.
    fn read_entry(&mut self, entry: &Entry, rest_of_value: &[Entry], nesting: AnswerNesting) {
        // YAML takes all of `{ybar:3.4}` for a key.
        let (name, value_in_key) = match entry.key.split_once(':') {
            Some((name, value)) if fields::is_blank(&entry.value) => (name, Some(value)),
            _ => (entry.key.as_str(), None),
        };
        let mut item = match nesting {
            AnswerNesting::Top(None) => None,
            AnswerNesting::Top(Some(exercise)) | AnswerNesting::Within(exercise) => {
                self.paper.item_named(exercise, name)
            }
        };
        if let AnswerNesting::Top(_) = nesting {
            if let Some(exercise) = self.paper.exercise_named(name)
                && (may_hold_answers(&entry.value, item)
                    || item.is_none() && self.paper.item_named(exercise, "value").is_some())
            {
                self.file.layout = AnswerLayout::Sheet;
                self.read_answers(&entry.value, AnswerNesting::Within(exercise));
                return;
            }
            if item.is_none() {
                item = self.paper.item_labelled(name);
            }
        }
        // A table that is put among its problem's answers is plainly meant for that problem.
        if let (None, AnswerNesting::Within(exercise)) = (item, nesting)
            && is_key(name, "working")
        {
            self.read_table(&entry.value, exercise);
            return;
        }
        let Some(item) = item else {
            self.remark(self.unknown_question(name, entry.key_span, nesting));
            return;
        };
        let start = match value_in_key {
            Some(value) => value.to_owned(),
            None => self.read_value(&entry.value),
        };
        let text = self.rejoin(start, rest_of_value);
        self.add_answer(SubmittedAnswer::new(item, &text), entry.key_span);
    }

    fn unknown_question(&self, name: &str, span: Span, nesting: AnswerNesting) -> Fault {
        let prefix = match nesting {
            AnswerNesting::Top(_) => String::new(),
            AnswerNesting::Within(exercise) => {
                format!("{}.", self.paper.exercises[exercise].problem.id)
            }
        };
        let message = format!(
            "`{prefix}{}` matches no question of the set, so it is not marked",
            shortened(name)
        );
        Fault::new(span, message).hint("check its spelling, and the problem's `id`")
    }

    /// Of `{value, tolerance, points}` only the value is the student's to give.
    fn read_value(&mut self, node: &Node) -> String {
        let yaml = &self.source.text;
        let Content::Map(entries) = &node.content else {
            return stated(yaml, node).0;
        };
        let Some(at) = entries.iter().position(|entry| is_key(&entry.key, "value")) else {
            return String::new();
        };
        let start = stated(yaml, &entries[at].value).0;
        let rest = commas::rest_of_value(yaml, &entries[at], &entries[at + 1..]);
        self.rejoin(start, rest)
    }

    /// Joins the pieces of a value that was split at its commas, and says so.
    fn rejoin(&mut self, start: String, rest: &[Entry]) -> String {
        let Some(first) = rest.first() else {
            return start;
        };
        let whole = commas::joined(&self.source.text, start, rest);
        let message = format!(
            "between `{{` and `}}` a comma ends a value, but this was marked as `{}`",
            shortened(&whole)
        );
        self.remark(
            Fault::new(first.key_span, message).hint("put a value that has a comma in quotes"),
        );
        whole
    }

    /// Of two answers to one question the later counts, unless it is blank.
    fn add_answer(&mut self, answer: SubmittedAnswer, span: Span) {
        let answers = &mut self.submission.answers;
        let Some(at) = answers
            .iter()
            .position(|earlier| earlier.item == answer.item)
        else {
            answers.push(answer);
            return;
        };
        if answer.is_blank() {
            return;
        }
        let earlier = std::mem::replace(&mut answers[at], answer);
        if !earlier.is_blank() {
            let label = &self.paper.items[earlier.item].label;
            let message = format!("`{label}` is answered twice, and this later answer counts");
            self.remark(Fault::new(span, message).hint("keep one of them"));
        }
    }
}

/// Whether a key belongs in a problem file or at the top of a sheet.
fn is_problem_key(key: &str) -> bool {
    is_key(key, "name") || problem_keys().iter().any(|known| is_key(key, known))
}

/// Whether what stands under a problem's id is its answers, and not one answer. `namesake` is the
/// question that has the same name as the problem, if there is one.
fn may_hold_answers(value: &Node, namesake: Option<usize>) -> bool {
    match &value.content {
        // Lines such as `ybar:3.4` run together into one text.
        Content::Text(text) => namesake.is_none() && text.contains(':'),
        _ => peek(value, "value").is_none(),
    }
}

/// Whether a bare number means the same in both.
fn are_alike(first: UnitSystem, second: UnitSystem) -> bool {
    first.length_symbol() == second.length_symbol()
        && first.si(Dimension::FORCE) == second.si(Dimension::FORCE)
        && first.bare_stress() == second.bare_stress()
}
