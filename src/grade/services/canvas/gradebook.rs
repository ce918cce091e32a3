//! Canvas's export of a gradebook, which starts like this:
//!
//! ```text
//! Student,ID,SIS Login ID,Section,Homework 3 (41207),Final Score
//!     Points Possible,,,,4.00,(read only)
//! "Lee, Al",11,alee,One,,90
//! ```

use crate::grade::decimals::is_number;
use crate::grade::names::is_digits;
use crate::grade::services::layout::{GradebookLayout, MarksColumn, Refusal, RosterTable};

/// How many rows under the header may be searched for "Points Possible".
const POINTS_ROW_WITHIN: usize = 3;
const GROUP_HEADINGS: [&str; 3] = ["group", "groupname", "team"];

pub(super) struct Gradebook {
    id_column: usize,
    /// "Points Possible", where the file still has it.
    points_row: Option<usize>,
    /// One that the teacher has added, since Canvas exports its groups apart.
    group_column: Option<usize>,
    /// Whether the name and the id still come first.
    is_as_exported: bool,
}

impl Gradebook {
    /// None if the roster is not Canvas's.
    pub fn of(table: &RosterTable) -> Option<Self> {
        Self::as_exported(table).or_else(|| Self::rearranged(table))
    }

    /// The first columns go by position: the name, in one column or two, and then the id.
    fn as_exported(table: &RosterTable) -> Option<Self> {
        let has_split_names = table.heading(0).eq_ignore_ascii_case("LastName");
        let id_column = if has_split_names { 2 } else { 1 };
        if !table.heading(id_column).eq_ignore_ascii_case("id") {
            return None;
        }
        // Its words are in the teacher's language, so it is known by having a name and no id.
        let labelled_row =
            rows_without_id(table, id_column).find(|row| !table.cell(*row, 0).is_empty());
        let has_sections = table.headings().iter().any(|heading| heading == "Section");
        if labelled_row.is_none() && !has_sections {
            return None;
        }
        Some(Self {
            id_column,
            points_row: row_of_numbers(table, id_column).or(labelled_row),
            group_column: table.column_headed(&GROUP_HEADINGS),
            is_as_exported: true,
        })
    }

    fn rearranged(table: &RosterTable) -> Option<Self> {
        let id_column = table.column_headed(&["id"])?;
        let points_row = row_of_numbers(table, id_column);
        let mut headings = table.headings().iter();
        let signs = [
            points_row.is_some(),
            headings.any(|heading| assignment_title(heading).is_some()),
            table.column_headed(&["sisloginid", "sisuserid"]).is_some(),
        ];
        if signs.into_iter().filter(|sign| *sign).count() < 2 {
            return None;
        }
        Some(Self {
            id_column,
            points_row,
            group_column: table.column_headed(&GROUP_HEADINGS),
            is_as_exported: false,
        })
    }

    /// What "Points Possible" says of a column: a number, or `(read only)`. Empty where there is no such row.
    fn points<'t>(&self, table: &'t RosterTable, column: usize) -> &'t str {
        self.points_row.map_or("", |row| table.cell(row, column))
    }
}

fn rows_without_id(table: &RosterTable, id_column: usize) -> impl Iterator<Item = usize> {
    table
        .body()
        .take(POINTS_ROW_WITHIN)
        .filter(move |row| table.cell(*row, id_column).is_empty())
}

fn row_of_numbers(table: &RosterTable, id_column: usize) -> Option<usize> {
    rows_without_id(table, id_column)
        .find(|row| table.file.rows[*row].iter().any(|text| is_number(text)))
}

/// The `Homework 3` of `Homework 3 (41207)`.
fn assignment_title(heading: &str) -> Option<&str> {
    let (title, id) = heading.strip_suffix(')')?.rsplit_once('(')?;
    is_digits(id).then_some(title.trim())
}

impl GradebookLayout for Gradebook {
    fn id_column(&self) -> usize {
        self.id_column
    }

    fn marks_column(&self, table: &RosterTable, title: &str) -> Option<MarksColumn> {
        table.assignment_column(title, |column| {
            let has_id = assignment_title(table.heading(column)).is_some();
            (has_id || is_number(self.points(table, column)))
                && self.refusal(table, column).is_none()
        })
    }

    fn draws_for_own_ids(&self) -> bool {
        self.is_as_exported
    }

    fn name_columns(&self, table: &RosterTable) -> Vec<usize> {
        if let Some(column) = table.column_headed(&["student"]) {
            return vec![column];
        }
        let headed = table.name_columns();
        let has_role = table.roles.iter().any(|column| column.at == 0);
        if headed.is_empty() && self.is_as_exported && !has_role {
            return vec![0];
        }
        headed
    }

    fn title<'h>(&self, heading: &'h str) -> &'h str {
        assignment_title(heading).unwrap_or(heading)
    }

    fn refusal(&self, table: &RosterTable, column: usize) -> Option<Refusal> {
        self.points(table, column)
            .starts_with('(')
            .then_some(Refusal::ReadOnly)
    }

    fn maximum<'t>(&self, table: &'t RosterTable, _row: usize, column: usize) -> Option<&'t str> {
        Some(self.points(table, column))
    }

    fn is_excused(&self, mark: &str) -> bool {
        mark.eq_ignore_ascii_case("EX") || mark.eq_ignore_ascii_case("excused")
    }

    fn group<'t>(&self, table: &'t RosterTable, row: usize) -> Option<&'t str> {
        Some(table.cell(row, self.group_column?))
    }

    fn points_row(&self) -> Option<usize> {
        self.points_row
    }
}
