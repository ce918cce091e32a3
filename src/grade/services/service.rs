//! What grading needs to know of a service.

use std::collections::BTreeMap;
use std::path::Path;

use super::layout::{GradebookLayout, RosterTable};
use super::return_address::ReturnAddress;
use crate::diagnostic::{Diagnostic, Source};
use crate::grade::role::{ColumnRole, RoleColumn};
use crate::grade::submission::{Author, Sequence};
use crate::input::Moment;

/// A service, as its files show it: downloads of work, exported tables of answers, and gradebooks.
///
/// Each default is that of a service which has no such thing.
pub(super) trait Service {
    /// How far the names in its downloads can be believed.
    fn naming(&self) -> Naming {
        Naming::Uninformative
    }

    /// Whose a file or folder is, if this service gave it its name.
    fn read_name(&self, _name: &str) -> Option<Attribution> {
        None
    }

    /// Where the feedback goes on a file or folder that this service gave its name.
    fn return_address(&self, _name: &str) -> Option<ReturnAddress> {
        None
    }

    /// The stem that the student gave a file, if this service renamed it.
    fn original_stem(&self, _file: &Path) -> Option<String> {
        None
    }

    /// Whether this is its name for a page that holds what a student typed into a text box.
    fn is_text_entry(&self, _name: &str) -> bool {
        false
    }

    /// What the student typed in place of a file, if this is the service's receipt for an attempt.
    fn typed_in_receipt<'t>(&self, _name: &str, _text: &'t str) -> Option<&'t str> {
        None
    }

    /// When an attempt was handed in, if this is the service's receipt for it.
    fn time_in_receipt(&self, _name: &str, _bytes: &[u8]) -> Option<Moment> {
        None
    }

    /// The name of a page that it puts beside the submissions, and that is nobody's work.
    fn index_name(&self) -> Option<&'static str> {
        None
    }

    /// Reads the list of submissions that comes with a download. None if the file is not one.
    fn read_manifest(&self, _source: &Source) -> Option<Result<Manifest, Diagnostic>> {
        None
    }

    /// The headings that it writes, in lower case with only their letters and digits. A column
    /// that is to be passed over without a warning is [`ColumnRole::Bookkeeping`]. A new heading for ids would
    /// change whom `assign` draws for, so that belongs in `correct_roles` or in the layout.
    fn own_headings(&self) -> &'static [(&'static str, ColumnRole)] {
        &[]
    }

    /// Changes the roles that the headings suggest, if this is a table of answers that the
    /// service exported. They come in the order of their columns.
    fn correct_roles(&self, _header: &ExportHeader<'_>, _roles: &mut Vec<RoleColumn>) {}

    /// What users call its gradebook, with the article: "a Canvas gradebook".
    fn gradebook_name(&self) -> Option<&'static str> {
        None
    }

    /// Where things stand in a roster, if it is this service's gradebook.
    fn recognise_gradebook(&self, _table: &RosterTable) -> Option<Box<dyn GradebookLayout>> {
        None
    }
}

/// Makes bookkeeping of each column that `is_own`, given its place and its heading.
pub(super) fn pass_over(
    header: &ExportHeader<'_>,
    roles: &mut Vec<RoleColumn>,
    is_own: impl Fn(usize, &str) -> bool,
) {
    roles.retain(|column| !is_own(column.at, header.headings[column.at].trim()));
    for (at, heading) in header.headings.iter().enumerate() {
        if is_own(at, heading.trim()) {
            roles.push(RoleColumn {
                role: ColumnRole::Bookkeeping,
                at,
            });
        }
    }
}

/// How a service names the files and folders of a download.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::grade) enum Naming {
    /// With a marker that nothing else has. Such a name is always believed.
    Distinctive,
    /// In a pattern that other names fit by chance, so what lies under the name must fit too.
    Ambiguous,
    /// The names do not say whose anything is.
    Uninformative,
}

/// What a download says of a file. It outranks whatever the file says of itself.
#[derive(Clone)]
pub(in crate::grade) struct Attribution {
    /// Several, where a group hands in together.
    pub authors: Vec<Author>,
    pub sequence: Option<Sequence>,
}

/// A download's list of who handed in what, by the names of the files and folders beside it.
pub(in crate::grade) type Manifest = BTreeMap<String, Attribution>;

/// The top of a table of answers.
pub(in crate::grade) struct ExportHeader<'a> {
    pub headings: &'a [String],
    /// The cells under the headings. Empty where there is no such row.
    pub first_row: &'a [String],
    /// The questions that each heading names.
    pub mentions: &'a [Vec<usize>],
}
