//! What the rest of the program knows about a shape.

use super::arguments::{Arguments, Key};
use super::piece::Piece;
use super::radius::BORE_KEYS;
use super::unfit::Unfit;

/// One value of a part's `shape`. The reader, the schema, the gallery and `gyrate shapes` all
/// follow from this description.
#[derive(Debug)]
pub(crate) struct Shape {
    /// As it is typed: `quarter_circle`.
    pub name: &'static str,
    /// Its sizes, its own origin and its pose, in a sentence or two for the user.
    #[cfg_attr(not(feature = "cli"), allow(dead_code))]
    pub about: &'static str,
    /// The keys that it takes, besides those that every part does.
    pub keys: &'static [Key],
    /// One key from each of these groups must be given: `[["r", "d"], ["h"]]` for a cone.
    pub needs: &'static [&'static [&'static str]],
    /// Sizes that show it off, as they are typed in a part.
    pub example: &'static str,
    /// Works out its pieces, one for each row of the table.
    pub build: fn(&Arguments) -> Result<Vec<Piece>, Unfit>,
}

impl Shape {
    /// Whether two of its keys are ways to say one thing, as `r` and `d` are.
    #[cfg_attr(not(feature = "engine"), allow(dead_code))]
    pub fn are_rivals(&self, first: &str, second: &str) -> bool {
        let mut groups = self.needs.iter().chain([&BORE_KEYS]);
        first != second && groups.any(|group| group.contains(&first) && group.contains(&second))
    }
}
