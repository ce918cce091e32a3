//! Blackboard Learn: the names in its zip of submissions, and its Grade Center.
//!
//! A file is named `Title_username_attempt_2026-10-05-21-00-00_name.ext`. Beside it lies a receipt, whose name ends
//! at the time, in `.txt`. A download of the Grade Center starts like this:
//!
//! ```text
//! Last Name,First Name,Username,Student ID,Homework 3 [Total Pts: 10 Score] |1344236
//! Lee,Al,alee,900001,Needs Grading
//! ```

use std::path::Path;

use super::layout::{GradebookLayout, MarksColumn, Refusal, RosterTable};
use super::return_address::{ReturnAddress, ReturnRoute};
use super::service::{Attribution, Naming, Service};
use crate::grade::late::Arrival;
use crate::grade::names::{is_digits, name_of, stem_of, usable_name};
use crate::grade::submission::{Author, IdSource, Sequence};
use crate::input::{DayOrder, Moment};

/// How a column may be displayed, other than as a score. What is uploaded is read in the same way.
const OTHER_DISPLAYS: [&str; 4] = ["Percentage", "Letter", "Text", "Complete/Incomplete"];

/// "Attempt" in some of Blackboard's languages.
const ATTEMPT_WORDS: [&str; 6] = [
    "attempt",
    "intento",
    "poging",
    "tentativa",
    "tentative",
    "versuch",
];

static NO_UPLOAD: ReturnRoute = ReturnRoute {
    instructions: "",
    is_renamed: false,
};

pub(super) struct Blackboard;

impl Service for Blackboard {
    fn naming(&self) -> Naming {
        Naming::Distinctive
    }

    fn read_name(&self, name: &str) -> Option<Attribution> {
        let name = AttemptName::parse(name)?;
        // Both the title and the username may have underscores.
        let mut readings = Vec::new();
        for (at, _) in name.title_and_user.match_indices('_') {
            readings.extend(usable_name(&name.title_and_user[at + 1..]));
        }
        let mut readings = readings.into_iter();
        let author = Author {
            id: Some(readings.next()?),
            id_source: IdSource::RunTogether,
            aliases: readings.collect(),
            arrival: Arrival::At(name.time),
            ..Author::default()
        };
        Some(Attribution {
            authors: vec![author],
            sequence: Some(Sequence::at(name.time)),
        })
    }

    fn return_address(&self, _name: &str) -> Option<ReturnAddress> {
        Some(NO_UPLOAD.refusal("Blackboard itself has no upload for a zip of feedback"))
    }

    fn original_stem(&self, file: &Path) -> Option<String> {
        let name = name_of(file);
        let original = AttemptName::parse(&name)?.rest.strip_prefix('_')?;
        Some(stem_of(Path::new(original)).into_owned())
    }

    fn typed_in_receipt<'t>(&self, name: &str, text: &'t str) -> Option<&'t str> {
        if AttemptName::parse(name)?.rest != ".txt" {
            return None;
        }
        let Some((_, field)) = text.split_once("\nSubmission Field:") else {
            return Some("");
        };
        field.split("\nComments:").next()
    }

    fn time_in_receipt(&self, name: &str, bytes: &[u8]) -> Option<Moment> {
        if AttemptName::parse(name)?.rest != ".txt" {
            return None;
        }
        // What the student typed comes further down.
        let text = String::from_utf8_lossy(bytes);
        let mut head = text
            .lines()
            .take_while(|line| !line.starts_with("Submission Field:"));
        let time = head.find_map(|line| line.strip_prefix("Date Submitted:"))?;
        Moment::read_exactly(&time.replace("o'clock", "")).ok()
    }

    fn gradebook_name(&self) -> Option<&'static str> {
        Some("a Blackboard Grade Center")
    }

    fn recognise_gradebook(&self, table: &RosterTable) -> Option<Box<dyn GradebookLayout>> {
        let mut headings = table.headings().iter();
        if !headings.any(|heading| GradeHeading::parse(heading).is_some()) {
            return None;
        }
        // In every language, the username follows the two names.
        let id_column = table.column_headed(&["username"]).unwrap_or(2);
        Some(Box::new(GradeCenter { id_column }))
    }
}

/// The name of a file in a download, taken apart.
struct AttemptName<'a> {
    title_and_user: &'a str,
    time: Moment,
    /// What follows the time.
    rest: &'a str,
}

impl<'a> AttemptName<'a> {
    fn parse(name: &'a str) -> Option<Self> {
        const TIME_LENGTH: usize = "2026-10-05-21-00-00".len();
        for (at, _) in name.match_indices('_') {
            let (time, rest) = name[at + 1..]
                .split_at_checked(TIME_LENGTH)
                .unwrap_or_default();
            let Some(time) = read_time(time) else {
                continue;
            };
            let (title_and_user, word) = name[..at].rsplit_once('_')?;
            if !ATTEMPT_WORDS.contains(&word.to_lowercase().as_str()) {
                return None;
            }
            return Some(Self {
                title_and_user,
                time,
                rest,
            });
        }
        None
    }
}

fn read_time(time: &str) -> Option<Moment> {
    let pieces: Vec<&str> = time.split('-').collect();
    let [year, month, day, hour, minute, second] = pieces[..] else {
        return None;
    };
    if !pieces.iter().all(|piece| is_digits(piece)) {
        return None;
    }
    let usual = format!("{year}-{month}-{day} {hour}:{minute}:{second}");
    Moment::read(&usual, DayOrder::MonthFirst)
}

/// `Homework 3 [Total Pts: 10 Score] |1344236`, taken apart.
struct GradeHeading<'a> {
    title: &'a str,
    /// Words, such as the `up` of `up to 100`, in a column that Blackboard works out.
    points: &'a str,
    display: &'a str,
}

impl<'a> GradeHeading<'a> {
    fn parse(heading: &'a str) -> Option<Self> {
        let (title, rest) = heading.rsplit_once('[')?;
        let (inside, column_id) = rest.split_once(']')?;
        let (label, value) = inside.split_once(':')?;
        if label != "Total Pts" && !column_id.trim_start().starts_with('|') {
            return None;
        }
        let value = value.trim();
        let (points, display) = value.split_once(' ').unwrap_or((value, ""));
        Some(Self {
            title: title.trim(),
            points,
            display,
        })
    }

    fn is_calculated(&self) -> bool {
        self.points.starts_with(char::is_alphabetic)
    }
}

struct GradeCenter {
    id_column: usize,
}

impl GradebookLayout for GradeCenter {
    fn id_column(&self) -> usize {
        self.id_column
    }

    fn marks_column(&self, table: &RosterTable, title: &str) -> Option<MarksColumn> {
        table.assignment_column(title, |column| {
            GradeHeading::parse(table.heading(column)).is_some_and(|parts| !parts.is_calculated())
        })
    }

    fn title<'h>(&self, heading: &'h str) -> &'h str {
        GradeHeading::parse(heading).map_or(heading, |parts| parts.title)
    }

    fn refusal(&self, table: &RosterTable, column: usize) -> Option<Refusal> {
        let parts = GradeHeading::parse(table.heading(column))?;
        if parts.is_calculated() {
            return Some(Refusal::ReadOnly);
        }
        OTHER_DISPLAYS
            .contains(&parts.display)
            .then_some(Refusal::NotPoints)
    }

    fn maximum<'t>(&self, table: &'t RosterTable, _row: usize, column: usize) -> Option<&'t str> {
        Some(GradeHeading::parse(table.heading(column))?.points)
    }

    fn is_excused(&self, mark: &str) -> bool {
        mark.eq_ignore_ascii_case("exempt")
    }
}
