//! The parts and loads that a diagnosis speaks of, so that a figure can mark them.

/// Something in the figure that a diagnosis has a name for.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct NamedPiece {
    pub subject: usize,
    pub site: PieceSite,
    /// As the message has it: "“stem”", "load 2" or "the left gap".
    pub words: String,
}

/// Where a subject has it.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum PieceSite {
    /// In these rows of the author's table of parts.
    Rows(Vec<usize>),
    /// In these rows of another cut, which is known by its place among [`other_cuts`](super::cuts::other_cuts).
    InCut { cut: usize, rows: Vec<usize> },
    /// At this place in the list of loads.
    Load(usize),
}

#[cfg(any(feature = "engine", feature = "grading", test))]
impl NamedPiece {
    /// All that the diagnoses of one problem's marks name, each once. The order does not depend on that of the marks, so
    /// equal lists give equal figures.
    pub fn all_in<'m>(marks: impl IntoIterator<Item = &'m super::Mark>) -> Vec<Self> {
        let mut named = Vec::new();
        for mark in marks {
            for diagnosis in &mark.diagnosis {
                for slip in diagnosis.slips() {
                    named.extend_from_slice(&slip.named);
                }
            }
        }
        named.sort();
        named.dedup();
        named
    }
}
