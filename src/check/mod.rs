//! Verdicts and diagnosis.
//!
//! A diagnosis is the working done again as a student would do it, with slips and rounding: see `stories`. An answer
//! is `carried` if it follows from an earlier one, or from the slip that was found there.

mod across_cells;
mod answer;
mod asides;
mod bearing;
mod carried;
mod case;
mod checked;
mod choices;
mod chosen;
mod compare;
pub(crate) mod cuts;
mod diagnose;
mod digits_right;
#[cfg(feature = "engine")]
mod echo;
mod kind;
mod mark;
mod marker;
mod marking;
mod named;
mod phrasing;
mod quoting;
mod reference;
mod routes;
#[cfg(feature = "grading")]
mod shared_work;
mod stories;
mod strong_axis;
pub(crate) mod table;
mod tolerance;
mod trail;
mod unknowns;
mod working;

pub use checked::{Checked, Outcome};
#[cfg(feature = "grading")]
pub(crate) use compare::TrueValue;
pub(crate) use kind::DiagnoseKind;
pub use mark::{Diagnosis, Mark};
pub(crate) use mark::{FlaggedCells, Mention, TableColumn};
pub(crate) use marker::Marker;
pub(crate) use marking::Stated;
pub(crate) use named::{NamedPiece, PieceSite};
pub(crate) use routes::{INERTIA_ROUTES, Route, all_the_way, assumed_or_right};
#[cfg(feature = "grading")]
pub(crate) use shared_work::SharedWork;
pub(crate) use stories::{
    Attempt, Hand, Misstep, MisstepId, Plan, Sum, Told, Twists, Worksheet, Written,
};
#[cfg(feature = "cli")]
pub(crate) use working::{CellMark, TableNote};
pub(crate) use working::{MarkedTable, ShownPiece};
