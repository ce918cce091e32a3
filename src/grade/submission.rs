//! What is taken from a file: who wrote it, when, and the text of each answer.

use std::path::Path;
use std::sync::Arc;

use super::late::Arrival;
use super::services::ReturnAddress;
use crate::diagnostic::Diagnostic;
use crate::expr::DecimalMark;
use crate::input::Moment;
use crate::problem::WorkingTable;
use crate::solve::id_key;

/// Just over the longest expression that can be read, so that a longer one is still refused as
/// too long.
const LONGEST_ANSWER: usize = 2_001;
/// A hostile file must not bury the grader's list.
const MOST_REMARKS: usize = 1_000;

/// The submissions in one file.
#[derive(Default)]
pub(super) struct AnswerFile {
    pub submissions: Vec<Submission>,
    /// What could not be taken as it stood.
    pub remarks: Vec<Diagnostic>,
    pub layout: AnswerLayout,
}

/// How a file sets out its answers, which decides how far its name can be taken for a student's.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum AnswerLayout {
    /// The student's own problem files or notebook, which need not say whose they are.
    #[default]
    Problems,
    /// An answer sheet, which should have a `student`.
    Sheet,
    /// A table, whose name says nothing about whose its rows are.
    Table,
}

/// A sheet, a problem file, a notebook or one row of a table.
#[derive(Clone)]
pub(super) struct Submission {
    pub file: Arc<Path>,
    /// Only a table's row has one.
    pub line: Option<usize>,
    pub author: Author,
    pub sequence: Option<Sequence>,
    /// Where the file itself shows which mark it uses.
    pub decimal: Option<DecimalMark>,
    pub answers: Vec<SubmittedAnswer>,
    pub tables: Vec<SubmittedTable>,
}

/// When a submission came. Only two of one kind can really be compared.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Sequence {
    /// A service's running number for the file, and the `-1` of a second upload.
    Upload { file: u64, copy: u32 },
    /// As [`Moment::seconds`] counts it.
    Time { seconds: i64 },
}

impl Sequence {
    pub fn at(time: Moment) -> Self {
        Self::Time {
            seconds: time.seconds(),
        }
    }
}

/// What a file or a download says of a student.
#[derive(Clone, Default)]
pub(super) struct Author {
    pub id: Option<String>,
    pub name: Option<String>,
    /// Other ids, such as an email address.
    pub aliases: Vec<String>,
    pub is_late: bool,
    pub arrival: Arrival,
    pub id_source: IdSource,
    /// Ids that their handout may have been drawn for, such as those of their group.
    pub other_draw_ids: Vec<String>,
    /// Where the feedback goes, if a download named them.
    pub return_address: Option<ReturnAddress>,
}

/// Where an id comes from, which decides how it is looked up on a roster.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum IdSource {
    /// Someone typed it, and may have mistyped it.
    #[default]
    Typed,
    /// A service gave it, and has it in its gradebook.
    Service,
    /// A participant's number or a group's. Only the name beside it tells which.
    ParticipantOrGroup,
    /// A service gave it. Where the name beside it is a group's, it is that of just one member.
    UserOrGroup,
    /// The end of a text that does not show where it starts. The aliases are its shorter readings.
    RunTogether,
    /// A number that no gradebook has, beside the student's name.
    Account,
    /// One that hides the student, and in which letter case counts.
    Anonymous,
}

impl Author {
    /// Empty if there is none.
    pub fn id(&self) -> &str {
        self.id.as_deref().unwrap_or_default()
    }

    /// The form in which two ids are compared.
    pub fn key(&self) -> String {
        if self.id_source == IdSource::Anonymous {
            return self.id().to_owned();
        }
        id_key(self.id())
    }

    /// An address that was given besides the id.
    pub fn email(&self) -> Option<&str> {
        self.aliases
            .iter()
            .map(String::as_str)
            .find(|alias| alias.contains('@'))
    }
}

/// What a student typed for one question.
#[derive(Clone)]
pub(super) struct SubmittedAnswer {
    /// The question's place among the paper's items.
    pub item: usize,
    /// Trimmed. Empty where the question was left blank.
    pub text: String,
    /// Whether a spreadsheet has turned what was typed into a date, which must not be worked out
    /// as a sum.
    pub is_date: bool,
}

/// A student's own table of parts for one exercise.
#[derive(Clone)]
pub(super) struct SubmittedTable {
    pub exercise: usize,
    pub table: Arc<WorkingTable>,
}

impl AnswerFile {
    /// Adds a remark, unless the file has too many already.
    pub fn remark(&mut self, remark: Diagnostic) {
        if self.has_room_for_remarks() {
            self.remarks.push(remark);
        }
    }

    pub fn has_room_for_remarks(&self) -> bool {
        self.remarks.len() < MOST_REMARKS
    }
}

impl Submission {
    pub fn new(file: Arc<Path>, line: Option<usize>) -> Self {
        Self {
            file,
            line,
            author: Author::default(),
            sequence: None,
            decimal: None,
            answers: Vec::new(),
            tables: Vec::new(),
        }
    }

    /// A message that points at this submission.
    pub fn remark(&self, message: impl Into<String>) -> Diagnostic {
        at_line(&self.file, self.line, message)
    }

    /// Whether this is a form's row, which stands for all of a student's answers.
    pub fn is_timed_row(&self) -> bool {
        self.line.is_some() && self.sequence.is_some()
    }

    pub fn is_blank(&self) -> bool {
        self.tables.is_empty() && self.answers.iter().all(SubmittedAnswer::is_blank)
    }

    /// Whether both answer some question.
    pub fn shares_a_question_with(&self, other: &Self) -> bool {
        let mut filled = self.answers.iter().filter(|answer| !answer.is_blank());
        filled.any(|own| {
            other
                .answers
                .iter()
                .any(|answer| answer.item == own.item && !answer.is_blank())
        })
    }

    /// False where nothing shows which of the two came first.
    pub fn is_surely_after(&self, other: &Self) -> bool {
        match (self.sequence, other.sequence) {
            (Some(own), Some(other)) => {
                own > other && std::mem::discriminant(&own) == std::mem::discriminant(&other)
            }
            _ => false,
        }
    }
}

impl SubmittedAnswer {
    pub fn new(item: usize, text: &str) -> Self {
        Self {
            item,
            text: text.trim().chars().take(LONGEST_ANSWER).collect(),
            is_date: false,
        }
    }

    pub fn is_blank(&self) -> bool {
        self.text.is_empty()
    }
}

/// A message that points at a whole line, or with none at the whole file.
pub(super) fn at_line(file: &Path, line: Option<usize>, message: impl Into<String>) -> Diagnostic {
    Diagnostic {
        line,
        ..Diagnostic::of_file(file, message)
    }
}
