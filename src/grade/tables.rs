//! Students' own tables in grading: their points, and the places where they stand beside the questions.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::class::Student;
use super::paper::{Exercise, Paper};
use super::review::Adjustment;
use crate::check::MarkedTable;
use crate::score::table_points;

/// How one student did on the table of one problem.
#[derive(Debug)]
pub(crate) struct ScoredTable {
    /// The problem's id.
    pub problem: String,
    /// None where points are on offer, and no table was handed in.
    pub marked: Option<MarkedTable>,
    pub score: f64,
    pub max_score: f64,
    pub adjustment: Option<Adjustment>,
}

impl ScoredTable {
    /// None where there is neither a table nor any points for one.
    pub(super) fn new(exercise: &Exercise<'_>, marked: Option<MarkedTable>) -> Option<Self> {
        let max_score = exercise.problem.working_points;
        if marked.is_none() && max_score == 0.0 {
            return None;
        }
        Some(Self {
            problem: exercise.problem.id.clone(),
            score: table_points(exercise.problem, marked.as_ref()),
            marked,
            max_score,
            adjustment: None,
        })
    }

    /// The heading of its column in a gradebook.
    pub(super) fn label(problem: &str) -> String {
        format!("{problem}.working")
    }

    /// What a student is told of it, line by line.
    pub(super) fn remarks(&self) -> Vec<String> {
        let Some(marked) = &self.marked else {
            return vec!["No table was handed in under `working`.".into()];
        };
        let mut lines = vec![marked.summary()];
        for cell in marked.cells.iter().filter(|cell| cell.is_at_fault()) {
            lines.push(format!("{}: {}", marked.place_of(cell), cell.explanation()));
        }
        lines.extend(marked.notes.iter().map(|note| note.message.clone()));
        lines
    }
}

/// With the fields that a problem has in the JSON of `check`.
impl Serialize for ScoredTable {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let marked = self.marked.as_ref();
        let mut table = serializer.serialize_struct("ScoredTable", 6)?;
        table.serialize_field("problem", &self.problem)?;
        table.serialize_field("working", marked.map_or(&[][..], |marked| &marked.cells))?;
        table.serialize_field(
            "working_notes",
            marked.map_or(&[][..], |marked| &marked.notes),
        )?;
        table.serialize_field("score", &self.score)?;
        table.serialize_field("max_score", &self.max_score)?;
        if let Some(adjustment) = &self.adjustment {
            table.serialize_field("adjustment", adjustment)?;
        }
        table.end()
    }
}

impl Student {
    pub(super) fn table_for(&self, exercise: &Exercise<'_>) -> Option<&ScoredTable> {
        self.tables
            .iter()
            .find(|table| table.problem == exercise.problem.id)
    }
}

impl Paper<'_> {
    /// The labels of the tables that earn points, in the set's order.
    pub(super) fn table_labels(&self) -> Vec<String> {
        let mut labels = Vec::new();
        for Exercise { problem, .. } in &self.exercises {
            if problem.working_points > 0.0 {
                labels.push(ScoredTable::label(&problem.id));
            }
        }
        labels
    }
}
