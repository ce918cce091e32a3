//! The working of a solution, as a textbook sets it out. Only what the questions need is shown.
//!
//! Each kind of problem says which cells its working has, and makes them with the means that are here.

mod columns;
mod equations;
mod integrals;
mod kind;
mod needed;
mod results;
mod rounding;
mod sheet;
mod table;
mod unknowns;

pub(crate) use columns::{Column, Entry};
pub(crate) use kind::ExplainKind;
pub(super) use needed::quantities_needed;
pub(crate) use sheet::{MOST_ROWS_WORKED, Working};
pub(crate) use table::{Derivation, TableStyle, TableWorking, TurnedAxes};
