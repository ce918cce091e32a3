//! The validated model of a problem and of a set, and how it is read from a YAML tree.
//!
//! Values are kept as expressions, because a problem is worked out again for each student and at other values of
//! its symbols.

mod catalogue;
mod cell_text;
mod deadline;
mod declarations;
mod doubts;
pub(crate) mod earlier;
mod expression_cell;
mod faults;
pub(crate) mod fields;
mod figure;
mod file;
mod first_format;
mod givens;
pub(crate) mod guesses;
mod ignored_blocks;
mod key_spelling;
mod keys;
mod kind;
mod lengths;
mod lexicon;
mod listings;
pub(crate) mod materials;
mod misspelling;
mod model;
mod name_list;
mod names;
pub(crate) mod notebook;
mod parts;
mod places;
mod practice;
mod prose;
mod questions;
mod read;
pub(crate) mod schema;
mod set;
mod settings;
mod settings_finder;
mod shape_givens;
mod term;
mod term_reader;
mod units;
mod unknowns;
mod vocabulary;
mod working;

pub(crate) use catalogue::catalogue;
pub(crate) use faults::Faults;
pub(crate) use figure::{Caption, FigureOptions};
#[cfg(feature = "cli")]
pub(crate) use file::FileWarning;
pub(crate) use givens::{Given, GivenValue};
pub(crate) use keys::problem_keys;
pub(crate) use kind::{Holds, KindKey, Listing, ReadKind};
pub(crate) use lexicon::{Lexicon, TypedName};
pub use model::Problem;
pub(crate) use model::Subject;
pub(crate) use name_list::NameList;
pub(crate) use names::Names;
pub(crate) use parts::ProfileSource;
pub(crate) use parts::{ArgumentTerm, Part, PartKeys, PartList};
pub(crate) use places::{
    Anchor, AxisTerm, DirectionTerm, NamedAxis, NamedPoint, PlaceReader, PointKind, PointTerm,
    Position,
};
pub(crate) use prose::placeholders;
#[cfg(feature = "grading")]
pub(crate) use questions::stated;
pub(crate) use questions::{Choice, ChoiceTest, Derived, Question, Tolerance};
#[cfg(feature = "cli")]
pub(crate) use schema::schema;
#[cfg(any(feature = "serve", all(feature = "cli", feature = "grading")))]
pub(crate) use set::load_except;
#[cfg(feature = "engine")]
pub(crate) use set::load_from;
pub use set::{Set, load};
pub(crate) use settings::Settings;
pub(crate) use shape_givens::ShapeGiven;
pub(crate) use term::{Term, fault_at};
pub(crate) use term_reader::TermReader;
pub(crate) use units::AnswerUnit;
#[cfg(feature = "grading")]
pub(crate) use units::unit_system;
pub(crate) use unknowns::Unknown;
pub(crate) use vocabulary::{AmountWords, Vocabulary};
#[cfg(any(feature = "engine", feature = "grading"))]
pub(crate) use working::read_working;
pub(crate) use working::{ColumnTerm, OtherHeadings, Weighting, WorkingColumn, WorkingTable};
#[cfg(feature = "engine")]
pub(crate) use {
    key_spelling::proper_name, name_list::lookup_key, settings_finder::SETTINGS_FILES,
};
#[cfg(feature = "serve")]
pub(crate) use {set::EXTENSIONS, settings_finder::governing_folder};
