//! The checker's notes and diagnoses on a page. They call a quantity by its name in a file, such as `B.R_y`.

use super::markup::{Escaped, Markup};
use crate::solve::Solution;

/// How remarks are written for one reader.
#[derive(Clone, Copy)]
pub(crate) struct Remarks<'a> {
    pub(super) markup: Markup,
    /// The solution whose symbols stand in for names.
    symbols: Option<&'a Solution<'a>>,
}

impl<'a> Remarks<'a> {
    /// For whoever wrote the file, and so typed the names.
    pub fn with_names(markup: Markup) -> Self {
        Self {
            markup,
            symbols: None,
        }
    }

    /// For a student, who has seen only the symbols on a handout.
    #[cfg(any(feature = "engine", feature = "grading"))]
    pub fn with_symbols(solution: &'a Solution<'a>) -> Self {
        Self {
            markup: Markup::Html,
            symbols: Some(solution),
        }
    }

    pub(super) fn note(self, note: &'a str) -> Escaped {
        self.written(note, Markup::message)
    }

    pub(super) fn diagnosis(self, message: &'a str) -> Escaped {
        self.written(message, Markup::text)
    }

    /// `write` is for the words between the symbols. What stands in backticks is a quotation, and stays as it is.
    fn written(self, remark: &str, write: fn(Markup, &str) -> Escaped) -> Escaped {
        let is_in_name = |it: char| it.is_alphabetic() || it.is_ascii_digit() || "_.".contains(it);
        let (mut pieces, mut words, mut is_quoted) = (Vec::new(), String::new(), false);
        for piece in remark.split_inclusive(|it| !is_in_name(it)) {
            let name = piece.trim_end_matches(|it| it == '.' || !is_in_name(it));
            if !is_quoted && let Some(symbol) = self.symbol(name) {
                pieces.extend([write(self.markup, &words), symbol]);
                words = piece[name.len()..].into();
            } else {
                words += piece;
            }
            is_quoted ^= piece.ends_with('`');
        }
        pieces.push(write(self.markup, &words));
        Escaped::joined(pieces, "")
    }

    /// Only for a quantity's proper name, and not for one such as `A` or `mass` that may be a word of the sentence.
    fn symbol(self, name: &str) -> Option<Escaped> {
        let solution = self.symbols?;
        if !name.contains(['_', '.']) && !name.ends_with("bar") {
            return None;
        }
        let names = &solution.problem.names;
        let target = names.target(name)?;
        (names.spell(target) == name).then(|| self.markup.math(&solution.symbol(target)))
    }
}

#[cfg(all(test, feature = "engine"))]
mod tests {
    use super::*;
    use crate::problem::Set;

    #[test]
    fn a_student_reads_symbols_but_words_and_quotations_stay() {
        let yaml = "points: {A: [0, 0], B: [6, 0]}\nsupports: {A: pin, B: roller}\nloads: [{force: 9, angle: -90, at: [2, 0]}]";
        let set = Set::from_yaml("beam.yaml", yaml);
        let solution = set.problems()[0].solve().unwrap();
        let note = "7.33 is B.R_y, not A.R_y. A bar <at> `B.R_y` has no Z.R_y.";
        let [a, b] = ["A_{y}", "B_{y}"].map(|latex| Markup::Html.math(latex));
        let (a, b) = (a.as_str(), b.as_str());
        assert_eq!(
            Remarks::with_symbols(&solution).note(note).as_str(),
            format!("7.33 is {b}, not {a}. A bar &lt;at&gt; <code>B.R_y</code> has no Z.R_y.")
        );
        assert_eq!(
            Remarks::with_names(Markup::Html).note(note),
            Markup::Html.message(note)
        );
    }
}
