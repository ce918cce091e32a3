//! Rolled steel shapes by designation: the built-in tables, and an author's own.
//!
//! Either kind of table gives a [`Profile`]. Its properties are the tabulated ones, and its outline
//! serves only for figures, extreme fibres, cuts and overlaps. Numbers here stay in the table's own
//! unit, and are converted when the shape is built.

mod author;
mod catalogue;
mod catalogue_row;
mod designation;
mod outline;
mod profile;
mod series;
#[cfg(test)]
mod tests;

pub(crate) use author::AuthorTables;
#[cfg(any(feature = "cli", feature = "engine", test))]
pub(crate) use catalogue::families;
pub(crate) use catalogue::{find, neighbours};
pub(crate) use profile::{Profile, TabulatedValue};
