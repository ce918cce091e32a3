//! Brightspace: the names in its zip of submissions, and its export of grades.
//!
//! A file is named `11111-2557369 - Al Lee - Oct 5, 2026 926 PM - name.ext`, or lies in a folder whose name ends at
//! the time. The first number is the student's, but no export has it. An export starts like this:
//!
//! ```text
//! OrgDefinedId,Username,Homework 3 Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator
//! #900001,#alee,,#
//! ```

use std::path::Path;

use super::layout::{GradebookLayout, MarksColumn, Refusal, RosterTable};
use super::return_address::{PAGE_NAME, ReturnAddress, ReturnRoute};
use super::service::{Attribution, Naming, Service};
use crate::grade::late::Arrival;
use crate::grade::names::{is_digits, name_of, stem_of, usable_name};
use crate::grade::submission::{Author, IdSource, Sequence};
use crate::input::{DayOrder, Moment};

const SEPARATOR: &str = " - ";
/// What follows the title of a column that takes a number.
const POINTS: &str = " Points Grade";
/// What follows the title of any other.
const OTHER_KINDS: [&str; 4] = [
    " Grade Symbol",
    " Text Grade",
    " Scheme Symbol",
    " Weighted Grade",
];

static ADD_FILES: ReturnRoute = ReturnRoute {
    instructions: "Give it to Add Feedback Files in Brightspace, and then publish the drafts.",
    is_renamed: false,
};

pub(super) struct Brightspace;

impl Service for Brightspace {
    fn naming(&self) -> Naming {
        Naming::Distinctive
    }

    fn read_name(&self, name: &str) -> Option<Attribution> {
        let name = UploadName::parse(name)?;
        let (full_name, ids) = name.student.split_last()?;
        let time = read_time(name.time);
        let author = Author {
            arrival: Arrival::of(time),
            id: usable_name(name.account),
            id_source: IdSource::Account,
            name: usable_name(full_name),
            aliases: ids.iter().copied().filter_map(usable_name).collect(),
            ..Author::default()
        };
        Some(Attribution {
            authors: vec![author],
            sequence: time.map(Sequence::at),
        })
    }

    /// Brightspace takes back a zip that is laid out as it was downloaded.
    fn return_address(&self, name: &str) -> Option<ReturnAddress> {
        let original = UploadName::parse(name)?.original;
        if original.is_empty() {
            return Some(ADD_FILES.folder(name));
        }
        let start = name.strip_suffix(&original)?;
        Some(ADD_FILES.file(&format!("{start}{PAGE_NAME}")))
    }

    fn original_stem(&self, file: &Path) -> Option<String> {
        let original = UploadName::parse(&name_of(file))?.original;
        Some(stem_of(Path::new(&original)).into_owned())
    }

    fn index_name(&self) -> Option<&'static str> {
        Some("index.html")
    }

    fn gradebook_name(&self) -> Option<&'static str> {
        Some("a Brightspace export")
    }

    fn recognise_gradebook(&self, table: &RosterTable) -> Option<Box<dyn GradebookLayout>> {
        let closing_column = table.column_headed(&["endoflineindicator"]);
        let mut headings = table.headings().iter();
        if closing_column.is_none() && !headings.any(|heading| heading.contains("MaxPoints:")) {
            return None;
        }
        let org_id_column = table.column_headed(&["orgdefinedid"]);
        Some(Box::new(GradesExport {
            id_column: table.column_headed(&["username"]).or(org_id_column)?,
            org_id_column,
            closing_column,
        }))
    }
}

/// The name of a file or folder in a download, taken apart.
struct UploadName<'a> {
    account: &'a str,
    /// Their name, after any id that the institution has chosen to show.
    student: Vec<&'a str>,
    time: &'a str,
    original: String,
}

impl<'a> UploadName<'a> {
    fn parse(name: &'a str) -> Option<Self> {
        let pieces: Vec<&str> = name.split(SEPARATOR).collect();
        let (account, assignment) = pieces.first()?.split_once('-')?;
        if !is_digits(account) || !is_digits(assignment) {
            return None;
        }
        let time_at = (2..pieces.len()).find(|at| has_year(pieces[*at]))?;
        Some(Self {
            account,
            student: pieces[1..time_at].to_vec(),
            time: pieces[time_at],
            original: pieces[time_at + 1..].join(SEPARATOR),
        })
    }
}

fn has_year(text: &str) -> bool {
    let mut numbers = text.split(|c: char| !c.is_ascii_digit());
    text.contains(' ') && numbers.any(|number| matches!(number.parse(), Ok(2000..=2100_u32)))
}

/// `Oct 5, 2026 926 PM`, which has lost its colon to be a file's name.
fn read_time(time: &str) -> Option<Moment> {
    let mut words: Vec<String> = time.split_whitespace().map(String::from).collect();
    let clock = words.iter_mut().rfind(|word| is_digits(word))?;
    clock.insert(clock.len().checked_sub(2)?, ':');
    Moment::read(&words.join(" "), DayOrder::MonthFirst)
}

struct GradesExport {
    id_column: usize,
    org_id_column: Option<usize>,
    closing_column: Option<usize>,
}

/// A heading without its `<Numeric MaxPoints:10>`.
fn before_properties(heading: &str) -> &str {
    heading
        .rsplit_once(" <")
        .map_or(heading, |(start, _)| start)
}

fn takes_points(heading: &str) -> bool {
    before_properties(heading).ends_with(POINTS)
}

/// The title of a column that takes something else than points.
fn title_of_other_kind(heading: &str) -> Option<&str> {
    let start = before_properties(heading);
    OTHER_KINDS.iter().find_map(|kind| start.strip_suffix(kind))
}

impl GradebookLayout for GradesExport {
    fn id_column(&self) -> usize {
        self.id_column
    }

    fn marks_column(&self, table: &RosterTable, title: &str) -> Option<MarksColumn> {
        let mut headings = table.headings().iter();
        if table.column_named(title).is_none()
            && let Some(column) = headings.position(|own| title_of_other_kind(own) == Some(title))
        {
            // It is the set's column, and is refused as such.
            return Some(MarksColumn::Certain(column));
        }
        table.assignment_column(title, |column| takes_points(table.heading(column)))
    }

    fn extra_id_column(&self) -> Option<usize> {
        self.org_id_column
    }

    fn student_id<'c>(&self, cell: &'c str) -> &'c str {
        cell.trim_start_matches('#')
    }

    fn title<'h>(&self, heading: &'h str) -> &'h str {
        before_properties(heading)
            .strip_suffix(POINTS)
            .unwrap_or(heading)
    }

    fn refusal(&self, table: &RosterTable, column: usize) -> Option<Refusal> {
        let heading = table.heading(column);
        if title_of_other_kind(heading).is_some() || heading.contains("<PassFail") {
            Some(Refusal::NotPoints)
        } else if takes_points(heading) {
            None
        } else {
            Some(Refusal::ReadOnly)
        }
    }

    fn maximum<'t>(&self, table: &'t RosterTable, _row: usize, column: usize) -> Option<&'t str> {
        match table.heading(column).split_once("MaxPoints:") {
            Some((_, rest)) => rest.split([' ', '>']).next(),
            None => Some(""),
        }
    }

    fn new_heading(&self, title: &str, points: f64) -> String {
        format!("{title}{POINTS} <Numeric MaxPoints:{points}>")
    }

    fn closing_column(&self) -> Option<usize> {
        self.closing_column
    }
}
