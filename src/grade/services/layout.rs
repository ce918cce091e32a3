//! A roster as a table of text, and where a service keeps things in it.

use crate::grade::names::squashed;
use crate::grade::only::only;
use crate::grade::role::{ColumnRole, RoleColumn, cell};
use crate::input::{EditableTable, Moment};
use crate::solve::id_key;

/// Where things stand in one gradebook. Rows and columns count from 0. The defaults are those of a plain table.
pub(in crate::grade) trait GradebookLayout {
    /// The column of the ids that the service's downloads use.
    fn id_column(&self) -> usize;

    /// The column for the marks of the set called `title`, when the user names none. None where
    /// that is not clear.
    fn marks_column(&self, table: &RosterTable, title: &str) -> Option<MarksColumn>;

    /// Whether `assign` draws for the ids in [`id_column`](Self::id_column), and not for those in
    /// [`RosterTable::best_id_column`]. The answer for a roster must never change, since handouts outlive releases.
    fn draws_for_own_ids(&self) -> bool {
        false
    }

    /// A column of ids whose heading has no role.
    fn extra_id_column(&self) -> Option<usize> {
        None
    }

    /// The columns that make up a student's name.
    fn name_columns(&self, table: &RosterTable) -> Vec<usize> {
        table.name_columns()
    }

    /// The id within a cell of the id column.
    fn student_id<'c>(&self, cell: &'c str) -> &'c str {
        cell
    }

    /// A heading without what the service adds to an assignment's title.
    fn title<'h>(&self, heading: &'h str) -> &'h str {
        heading
    }

    /// Why the service would refuse or misread a number in this column.
    fn refusal(&self, _table: &RosterTable, _column: usize) -> Option<Refusal> {
        None
    }

    /// The points that the mark in this cell is out of, as they are written. Empty where the service has a maximum
    /// but the file does not give it, and None in a table that needs none.
    fn maximum<'t>(&self, _table: &'t RosterTable, _row: usize, _column: usize) -> Option<&'t str> {
        None
    }

    /// Whether a cell excuses its student, and so must not be filled.
    fn is_excused(&self, _mark: &str) -> bool {
        false
    }

    /// The column that takes a comment for each student, as HTML.
    fn comments_column(&self, _table: &RosterTable) -> Option<usize> {
        None
    }

    /// The group that this row's student hands in with.
    fn group<'t>(&self, _table: &'t RosterTable, _row: usize) -> Option<&'t str> {
        None
    }

    /// What the row says of how its student's work came in.
    fn standing(&self, _table: &RosterTable, _row: usize) -> Standing {
        Standing::Usual
    }

    /// When this row's student handed in their work.
    fn submitted(&self, _table: &RosterTable, _row: usize) -> Option<Moment> {
        None
    }

    /// The deadline that this row's student has been granted.
    fn extension(&self, _table: &RosterTable, _row: usize) -> Option<Moment> {
        None
    }

    /// The heading of a new column.
    fn new_heading(&self, title: &str, _points: f64) -> String {
        title.to_owned()
    }

    /// The row in which a new column has to state its points.
    fn points_row(&self) -> Option<usize> {
        None
    }

    /// A last column that has to stay the last.
    fn closing_column(&self) -> Option<usize> {
        None
    }
}

/// The column that the marks go in, and how it was chosen.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::grade) enum MarksColumn {
    /// It has the name that was looked for, or the layout has just one place for marks.
    Certain(usize),
    /// It has another title than the set, but is the only assignment.
    OnlyAssignment(usize),
    /// One has to be added.
    New,
}

/// Why a column cannot take marks.
#[derive(Clone, Copy)]
pub(in crate::grade) enum Refusal {
    /// It holds ids, or the service works it out.
    ReadOnly,
    /// It takes a scale's labels, letters or percentages.
    NotPoints,
}

/// How a student's work came in, according to a gradebook.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::grade) enum Standing {
    Usual,
    Late,
    /// Uploaded, but never handed in.
    Draft,
}

/// A roster whose header has been found, but not yet its layout.
pub(in crate::grade) struct RosterTable {
    pub file: EditableTable,
    /// None in a bare list of ids.
    pub header: Option<usize>,
    /// The best id first.
    pub roles: Vec<RoleColumn>,
    /// Each heading, less what a service adds to an assignment's title. Empty until the layout is known.
    pub titles: Vec<String>,
}

impl RosterTable {
    pub fn headings(&self) -> &[String] {
        match self.header {
            Some(row) => &self.file.rows[row],
            None => &[],
        }
    }

    /// Empty past the last heading.
    pub fn heading(&self, column: usize) -> &str {
        cell(self.headings(), column)
    }

    /// Empty past the end of the row.
    pub fn cell(&self, row: usize, column: usize) -> &str {
        cell(&self.file.rows[row], column)
    }

    /// The rows under the header that are not blank.
    pub fn body(&self) -> impl Iterator<Item = usize> {
        let first = self.header.map_or(0, |header| header + 1);
        (first..self.file.rows.len())
            .filter(|row| !self.file.rows[*row].iter().all(String::is_empty))
    }

    /// The first of the [`body`](Self::body), or no cells if there is none.
    pub fn first_row(&self) -> &[String] {
        match self.body().next() {
            Some(row) => &self.file.rows[row],
            None => &[],
        }
    }

    /// The column of ids that the headings alone suggest.
    pub fn best_id_column(&self) -> Option<usize> {
        match self.roles.first() {
            Some(best) if best.role.identifies() => Some(best.at),
            _ if self.header.is_none() => Some(0),
            _ => None,
        }
    }

    /// The first name and the last, or else the first column of names.
    pub fn name_columns(&self) -> Vec<usize> {
        if let Some(first) = self.column_headed(&["firstname"])
            && let Some(last) = self.column_headed(&["lastname", "surname"])
        {
            return vec![first, last];
        }
        let names = self
            .roles
            .iter()
            .find(|column| column.role == ColumnRole::Name);
        Vec::from_iter(names.map(|column| column.at))
    }

    /// The first column whose heading, [`squashed`], is one of these.
    pub fn column_headed(&self, words: &[&str]) -> Option<usize> {
        self.headings()
            .iter()
            .position(|heading| words.contains(&squashed(heading).as_str()))
    }

    /// The one column with this heading, or else the one with this title, in any letter case.
    pub fn column_named(&self, name: &str) -> Option<usize> {
        let key = id_key(name);
        for texts in [self.headings(), &self.titles] {
            if let Some(column) = only((0..texts.len()).filter(|at| id_key(&texts[*at]) == key)) {
                return Some(column);
            }
        }
        None
    }

    /// The column with this title, else the only assignment, else a new one if there is no assignment at all.
    pub fn assignment_column(
        &self,
        title: &str,
        is_assignment: impl Fn(usize) -> bool,
    ) -> Option<MarksColumn> {
        if let Some(column) = self.column_named(title) {
            return Some(MarksColumn::Certain(column));
        }
        let assignments: Vec<usize> = (0..self.headings().len())
            .filter(|column| is_assignment(*column))
            .collect();
        match assignments[..] {
            [] => Some(MarksColumn::New),
            [column] => Some(MarksColumn::OnlyAssignment(column)),
            _ => None,
        }
    }

    /// The length of the longest row.
    pub fn width(&self) -> usize {
        self.file.rows.iter().map(Vec::len).max().unwrap_or(0)
    }
}
