//! From bytes to text, and from text to a located tree or a table. Knows nothing of what a problem holds.
//!
//! The core reads YAML, notebooks and CSV. Zips and spreadsheets are met only among students' submissions and in
//! rosters, so they come with the `grading` feature.

#[cfg(feature = "grading")]
mod bundle;
#[cfg(feature = "grading")]
mod editable;
mod encoding;
mod file;
mod folder;
mod marks;
mod moment;
mod names;
pub(crate) mod notebook;
#[cfg(any(feature = "grading", feature = "serve"))]
#[cfg_attr(not(feature = "grading"), expect(dead_code))]
mod pack;
#[cfg(feature = "serve")]
mod resave;
mod storage;
mod table;
#[cfg(feature = "grading")]
mod workbook;
mod yaml;

pub(crate) use encoding::decode;
pub(crate) use file::read;
#[cfg(feature = "grading")]
pub(crate) use file::read_whole;
pub(crate) use folder::find_files;
pub(crate) use moment::Moment;
pub(crate) use names::default_id;
#[cfg(any(feature = "cli", feature = "grading"))]
pub(crate) use names::{has_extension, natural_key};
#[cfg(feature = "cli")]
pub(crate) use names::{is_clutter, is_pattern};
#[cfg(any(feature = "grading", feature = "serve"))]
pub(crate) use pack::{ZipEntry, write_zip};
#[cfg(feature = "serve")]
pub(crate) use resave::encode_like;
pub(crate) use storage::Storage;
pub(crate) use table::{TextRow, read_table};
pub(crate) use yaml::{Content, Entry, Node, parse_yaml, parse_yaml_file, yaml_scalar};
#[cfg(feature = "engine")]
pub(crate) use yaml::{Holding, Member, Style, Written, lay_out_yaml};

#[cfg(feature = "grading")]
pub(crate) use {
    bundle::{Visitor, walk},
    editable::EditableTable,
    encoding::ZIP_SIGNATURE,
    moment::{DayOrder, Precision, SECONDS_IN_DAY, month_named},
    pack::{ZipPacker, write_csv},
    table::parse_untrusted_table,
    workbook::read_workbook,
};
