//! The things that a problem can ask for, such as `I_xc` or `stem.A`.
//!
//! A quantity is declared once, by a [`Definition`]: its spellings, its dimension, its formula and its sign. Reading,
//! hints, the schema, the book's table, solving and checking all go through that declaration.
//!
//! The definitions in this folder are read off the table of parts, so several kinds of problem share them. One that
//! belongs to a single kind stands in that kind's folder.

mod amount;
mod centroid;
mod definition;
mod inertia;
mod part_terms;
mod product;
mod property;
mod step;
mod subscript;
mod swept;

pub(crate) use amount::Amount;
pub(crate) use centroid::{Centroid, FirstMoment};
pub(crate) use definition::{Definition, Method, Owner, Sense, Sign, Stage, Way};
pub(crate) use inertia::{Gyration, Inertia};
pub(crate) use part_terms::{Distance, OwnInertia, Transfer};
pub(crate) use product::{OwnProduct, Product};
pub(crate) use property::{Property, Quantity, Target};
pub(crate) use step::{Input, Step, formula};
pub(crate) use subscript::{AxisId, BendingAxis, PointId, ProductAxes, Side, Strength, Subscript};
pub(crate) use swept::{Lathe, Sweep, Swept};
