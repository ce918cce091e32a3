//! Small tests and clean-ups of students' ids and names, and of the names of their files.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::path::Path;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// In characters.
const LONGEST_NAME: usize = 200;

/// Words that say what a file or folder is, and not whose.
#[rustfmt::skip]
const COMMON_WORDS: [&str; 24] = [
    "answer", "answers", "answersheet", "assignment", "chapter", "class", "download", "homework",
    "hw", "late", "notebook", "problem", "problems", "problemset", "pset", "responses", "set",
    "sheet", "solution", "solutions", "submission", "submissions", "untitled", "work",
];

/// What a spreadsheet's row of sums or averages is called.
#[rustfmt::skip]
const SUMMARY_WORDS: [&str; 14] = [
    "total", "totals", "grandtotal", "subtotal", "average", "averages", "classaverage", "overallaverage",
    "groupaverage", "summe", "gesamt", "mittelwert", "moyenne", "promedio",
];
/// These are surnames too, so they count only in place of an id.
const SUMMARY_IDS: [&str; 3] = ["Sum", "Mean", "Median"];

/// Whether a row sums up the others. `id` is its cell in the column of ids.
pub(super) fn is_summary_row(cells: &[String], id: &str) -> bool {
    let Some(label) = cells.iter().find(|text| !text.trim().is_empty()) else {
        return false;
    };
    let is_labelled = [label.as_str(), id]
        .iter()
        .any(|text| SUMMARY_WORDS.contains(&squashed(text).as_str()));
    (is_labelled || SUMMARY_IDS.contains(&id)) && !cells.iter().any(|text| text.contains('@'))
}

/// The words of a name, without their order, letter case, accents or apostrophes.
pub(super) fn name_words(name: &str) -> BTreeSet<String> {
    let plain: String = name
        .nfd()
        .filter(|c| !is_combining_mark(*c) && !"'’".contains(*c))
        .collect();
    let words = plain.split(|c: char| !c.is_alphanumeric());
    words
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

/// Whether one name has all the words of the other, as `Al B. Lee` has those of `Lee, Al`.
pub(super) fn names_agree(first: &str, second: &str) -> bool {
    let (first, second) = (name_words(first), name_words(second));
    first.is_subset(&second) || second.is_subset(&first)
}

/// Whether two names share a word that is more than an initial or a number.
pub(super) fn names_overlap(first: &str, second: &str) -> bool {
    let (first, second) = (name_words(first), name_words(second));
    first == second
        || first
            .intersection(&second)
            .any(|word| word.len() > 1 && !is_digits(word))
}

/// An id or a name, trimmed, unless it is blank or absurdly long.
pub(super) fn usable_name(text: &str) -> Option<String> {
    let text = text.trim();
    if text.is_empty() || text.chars().count() > LONGEST_NAME {
        return None;
    }
    Some(text.to_owned())
}

/// The `007` of `="007"`, which is how exports keep a spreadsheet from dropping the zeros.
pub(super) fn unprotected(id: &str) -> &str {
    if let Some(rest) = id.strip_prefix("=\"")
        && let Some(inner) = rest.strip_suffix('"')
        && inner.chars().all(char::is_alphanumeric)
    {
        return inner;
    }
    id
}

/// The `7001` of `7,001` and of `7001.0`, as a program that takes ids for numbers writes them.
pub(super) fn unformatted(id: &str) -> Option<String> {
    if let Some(whole) = id.strip_suffix(".0") {
        return is_digits(whole).then(|| whole.into());
    }
    let groups: Vec<&str> = id.split(',').collect();
    let [first, rest @ ..] = &groups[..] else {
        return None;
    };
    let is_grouped =
        first.len() <= 3 && !rest.is_empty() && rest.iter().all(|group| group.len() == 3);
    (is_grouped && groups.iter().all(|group| is_digits(group))).then(|| groups.concat())
}

/// Whether a name, such as `Homework 3`, is a common word with at most a number after it.
pub(super) fn is_common_word(name: &str) -> bool {
    COMMON_WORDS.contains(&without_final_digits(&squashed(name)))
}

/// Only the letters and digits, in lower case: `E-mail address` gives `emailaddress`.
pub(super) fn squashed(text: &str) -> String {
    let mut letters = text.to_lowercase();
    letters.retain(char::is_alphanumeric);
    letters
}

pub(super) fn without_final_digits(text: &str) -> &str {
    text.trim_end_matches(|c: char| c.is_ascii_digit())
}

/// Whether the text is one or more digits and nothing else.
pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The last step of a path, or nothing where that is `..` or the root.
pub(super) fn name_of(path: &Path) -> Cow<'_, str> {
    path.file_name().unwrap_or_default().to_string_lossy()
}

/// The name of a file without its extension.
pub(super) fn stem_of(path: &Path) -> Cow<'_, str> {
    path.file_stem().unwrap_or_default().to_string_lossy()
}

/// How many steps a path has.
pub(super) fn depth_of(path: &Path) -> usize {
    path.components().count()
}
