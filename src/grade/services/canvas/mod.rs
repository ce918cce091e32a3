//! Canvas: the names in its zips of submissions, and the student analysis of a quiz.
//!
//! | Work | Its name |
//! |---|---|
//! | An upload | `lastfirst[_LATE]_userid_fileid_name[-1].ext` |
//! | A text entry | `lastfirst[_LATE]_userid_text.html` |
//! | Either, where marking is anonymous | `[LATE_]anon_aB3xK_…` |
//! | Either, by a group that is marked as one | The group's name for `lastfirst`, and one member's `userid` |
//! | An upload to a quiz | `last_firstuserid_question_questionid_fileid_name.ext` |

mod analysis;
mod gradebook;

use std::path::Path;

use super::layout::{GradebookLayout, RosterTable};
use super::return_address::{PAGE_NAME, ReturnAddress, ReturnRoute};
use super::service::{Attribution, ExportHeader, Naming, Service};
use crate::grade::late::Arrival;
use crate::grade::names::{is_common_word, is_digits, name_of, usable_name, without_final_digits};
use crate::grade::role::{ColumnRole, RoleColumn};
use crate::grade::submission::{Author, IdSource, Sequence};

const ANONYMOUS_ID_LENGTH: usize = 5;
/// No shorter end of a run of digits is taken for an id.
const SHORTEST_ID: usize = 3;
static RE_UPLOAD: ReturnRoute = ReturnRoute {
    instructions: "Give it to Re-Upload Submissions in Canvas. Canvas names each page after the student's own file, \
                   so tell them to rename it to end in .html.",
    is_renamed: true,
};

pub(super) struct Canvas;

impl Service for Canvas {
    fn naming(&self) -> Naming {
        Naming::Ambiguous
    }

    fn read_name(&self, name: &str) -> Option<Attribution> {
        Some(CanvasName::parse(name)?.attribution())
    }

    fn return_address(&self, name: &str) -> Option<ReturnAddress> {
        Some(CanvasName::parse(name)?.return_address())
    }

    fn original_stem(&self, file: &Path) -> Option<String> {
        Some(CanvasName::parse(&name_of(file))?.stem)
    }

    fn is_text_entry(&self, name: &str) -> bool {
        name.ends_with("_text.html")
    }

    fn own_headings(&self) -> &'static [(&'static str, ColumnRole)] {
        &[
            ("sisuserid", ColumnRole::Id),
            ("sisloginid", ColumnRole::Username),
            ("section", ColumnRole::Bookkeeping),
        ]
    }

    fn correct_roles(&self, header: &ExportHeader<'_>, roles: &mut Vec<RoleColumn>) {
        analysis::correct_roles(header, roles);
    }

    fn gradebook_name(&self) -> Option<&'static str> {
        Some("a Canvas gradebook")
    }

    fn recognise_gradebook(&self, table: &RosterTable) -> Option<Box<dyn GradebookLayout>> {
        Some(Box::new(gradebook::Gradebook::of(table)?))
    }
}

/// The name of a file in a download, taken apart.
struct CanvasName<'a> {
    student: String,
    is_late: bool,
    user_id: &'a str,
    id_source: IdSource,
    /// Empty for a text entry.
    file_id: &'a str,
    /// What the student called the file, with any `-1` of a second upload.
    stem: String,
}

impl<'a> CanvasName<'a> {
    fn parse(name: &'a str) -> Option<Self> {
        let whole_stem = match name.rsplit_once('.') {
            Some((stem, _extension)) => stem,
            None => name,
        };
        let pieces: Vec<&str> = whole_stem.split('_').collect();
        Self::anonymous(&pieces)
            .or_else(|| Self::quiz_upload(&pieces))
            .or_else(|| Self::upload(&pieces))
            .or_else(|| Self::text_entry(name, &pieces))
    }

    fn anonymous(pieces: &[&'a str]) -> Option<Self> {
        let is_late = pieces.first() == Some(&"LATE");
        let ["anon", user_id, file_id, rest @ ..] = &pieces[usize::from(is_late)..] else {
            return None;
        };
        let is_work = is_digits(file_id) && !rest.is_empty() || matches!(*file_id, "text" | "link");
        (user_id.len() == ANONYMOUS_ID_LENGTH && is_work).then(|| Self {
            student: String::new(),
            is_late,
            user_id,
            id_source: IdSource::Anonymous,
            file_id,
            stem: rest.join("_"),
        })
    }

    fn quiz_upload(pieces: &[&'a str]) -> Option<Self> {
        let at = pieces.iter().position(|piece| *piece == "question")?;
        let ([start @ .., last], [_, question_id, file_id, rest @ ..]) = pieces.split_at(at) else {
            return None;
        };
        let end_of_name = without_final_digits(last);
        let user_id = &last[end_of_name.len()..];
        let has_ids = [user_id, question_id, file_id].into_iter().all(is_digits);
        (has_ids && !rest.is_empty()).then(|| Self {
            student: format!("{} {end_of_name}", start.join(" ")),
            is_late: false,
            user_id,
            id_source: IdSource::RunTogether,
            file_id,
            stem: rest.join("_"),
        })
    }

    fn text_entry(name: &str, pieces: &[&'a str]) -> Option<Self> {
        let [student @ .., user_id, kind @ ("text" | "link")] = pieces else {
            return None;
        };
        if !name.ends_with(".html") || !is_digits(user_id) || is_common_word(student.first()?) {
            return None;
        }
        let before_late = student.strip_suffix(&["LATE"]);
        Some(Self {
            student: before_late.unwrap_or(student).join(" "),
            is_late: before_late.is_some(),
            user_id,
            id_source: IdSource::UserOrGroup,
            file_id: "",
            stem: (*kind).to_owned(),
        })
    }

    fn upload(pieces: &[&'a str]) -> Option<Self> {
        // The ids are the first two numbers in a row that have something on each side.
        let ids_at = (1..pieces.len().saturating_sub(2))
            .find(|at| is_digits(pieces[*at]) && is_digits(pieces[at + 1]))?;
        let (user_id, file_id) = (pieces[ids_at], pieces[ids_at + 1]);
        let rest = &pieces[ids_at + 2..];
        let is_lookalike = is_date(user_id, file_id, rest[0])
            || is_day_and_time(user_id, file_id)
            || is_course(pieces[0], user_id, file_id)
            || is_padded(file_id)
            || is_common_word(pieces[0]);
        if is_lookalike {
            return None;
        }
        let is_late = ids_at > 1 && pieces[ids_at - 1].eq_ignore_ascii_case("late");
        let student_end = if is_late { ids_at - 1 } else { ids_at };
        Some(Self {
            student: pieces[..student_end].join(" "),
            is_late,
            user_id,
            id_source: IdSource::UserOrGroup,
            file_id,
            stem: rest.join("_"),
        })
    }

    fn attribution(&self) -> Attribution {
        // A name may end in digits too.
        let mut aliases = Vec::new();
        if self.id_source == IdSource::RunTogether {
            for start in 1..=self.user_id.len().saturating_sub(SHORTEST_ID) {
                aliases.push(self.user_id[start..].to_owned());
            }
        }
        let author = Author {
            id: usable_name(self.user_id),
            name: usable_name(&self.student),
            is_late: self.is_late,
            // The names of a quiz's uploads never say `LATE`.
            arrival: if self.id_source == IdSource::RunTogether {
                Arrival::Unknown
            } else {
                Arrival::Judged
            },
            aliases,
            id_source: self.id_source,
            ..Author::default()
        };
        Attribution {
            authors: vec![author],
            sequence: self.sequence(),
        }
    }

    /// Canvas finds the submission by the student's id and the file's, and passes over a name that lacks either.
    fn return_address(&self) -> ReturnAddress {
        if self.id_source == IdSource::RunTogether {
            return RE_UPLOAD
                .refusal("Canvas cannot tell whose the uploads to a quiz are when they come back");
        }
        if !is_digits(self.file_id) {
            return RE_UPLOAD
                .refusal("Canvas takes feedback only for uploaded files, and not for typed text");
        }
        let mut pieces = Vec::new();
        if !self.student.is_empty() {
            pieces.push(self.student.replace(' ', "_"));
        }
        if self.is_late {
            pieces.push("LATE".into());
        }
        if self.id_source == IdSource::Anonymous {
            pieces.push("anon".into());
        }
        let start = pieces.join("_");
        RE_UPLOAD.file(&format!(
            "{start}_{}_{}_{PAGE_NAME}",
            self.user_id, self.file_id
        ))
    }

    fn sequence(&self) -> Option<Sequence> {
        let file = self.file_id.parse().ok()?;
        let copy = match self.stem.rsplit_once('-') {
            Some((_, copy)) => copy.parse().unwrap_or(0),
            None => 0,
        };
        Some(Sequence::Upload { file, copy })
    }
}

/// As in `s18_2026_10_5` and `s18_5_10_2026`.
fn is_date(first: &str, second: &str, third: &str) -> bool {
    let is_year = matches!(first.parse(), Ok(1990..=2100_u32));
    (is_year || first.len() <= 2) && second.len() <= 2 && is_digits(third)
}

/// As in `s18_20261005_1432_hw`.
fn is_day_and_time(day: &str, time: &str) -> bool {
    matches!(day.parse(), Ok(20_000_101..=20_991_231_u32)) && matches!(time.len(), 4 | 6)
}

/// As in `ENGR_201_01_responses`.
fn is_course(subject: &str, number: &str, section: &str) -> bool {
    let is_code = subject.len() > 1 && subject.bytes().all(|byte| byte.is_ascii_uppercase());
    is_code && number.len() <= 4 && section.len() <= 3
}

/// A month or a section may be written `01`, but an id never is.
fn is_padded(number: &str) -> bool {
    number.len() == 2 && number.starts_with('0')
}
