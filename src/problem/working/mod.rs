//! A student's own table of parts, as it is typed under `working`.
//!
//! Rows of `key: value` pairs and pasted text both become a [`grid::TypedGrid`], whose headings are then read. The
//! cells stay text: like an answer, one that cannot be read costs only its own verdict.

mod asked;
mod cells;
mod grid;
mod heading;
mod model;
mod other_headings;
mod pasted;
mod read;
mod schema;
mod separator;
mod spelling;
mod synonyms;
mod units;

use model::WorkingRow;
pub(crate) use model::{ColumnTerm, Weighting, WorkingColumn, WorkingTable};
pub(crate) use other_headings::OtherHeadings;
#[cfg(any(feature = "engine", feature = "grading"))]
pub(crate) use read::read_working;
pub(super) use read::{add_to_problem, points};
pub(super) use schema::schema;
