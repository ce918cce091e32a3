//! Respells the keys of `set.yaml`, of a notebook's front matter and of the top of a list of `problems`.

use super::{MapKeys, Respeller, WordTable};
use crate::input::Node;

/// These hold in a problem too.
pub(in crate::problem) const ACCEPTED: WordTable = WordTable(&[
    ("unit length_unit length_units", "units"),
    ("instructor teacher professor authors", "author"),
    ("class course_name", "course"),
    ("tol", "tolerance"),
    ("sig_figs significant_figures significant_digits", "digits"),
]);

/// For a key that is not allowed where it stands.
pub(super) const ADVICE: WordTable = WordTable(&[
    (
        "digits decimal seed tables credit due late practice",
        "it is a setting: put it in a file `set.yaml` beside this one",
    ),
    (
        "precision sig_figs significant_figures significant_digits decimals decimal_places round",
        "to choose how many significant digits are shown, put `digits: 3` in `set.yaml`",
    ),
    (
        "deadline due_date due_at",
        "write it as `due: 2026-10-05 23:59` in `set.yaml`",
    ),
    (
        "late_penalty penalty late_policy",
        "write it as `late: {per_day: 10%, most: 50%}` in `set.yaml`",
    ),
    (
        "assignment homework heading subtitle",
        "write it as the `title`",
    ),
]);

const OF_A_PROBLEM: WordTable = WordTable(&[
    ("name", "write it as the `title`"),
    (
        "id statement notes given symbols section sections wire body loads points axes derive find answers",
        "it belongs to one problem, so write it in each that needs it",
    ),
]);

impl Respeller<'_> {
    /// `what` names the map in messages.
    pub(in crate::problem) fn settings(&self, node: &mut Node, what: &str, known: &[&'static str]) {
        let keys = MapKeys {
            what,
            known,
            accepted: &[ACCEPTED],
            advice: &[ADVICE, OF_A_PROBLEM],
            otherwise: "remove it, or start the line with `#` to keep it as a comment",
        };
        if let Some(entries) = self.entries_of(node) {
            self.keys(entries, &keys);
        }
    }
}
