//! Text on its way through a spreadsheet, which runs formulas, makes dates and drops zeros.

use unicode_normalization::UnicodeNormalization;

use crate::expr::DecimalMark;
use crate::grade::decimals::read_points;
use crate::grade::gradebook::as_text;
use crate::grade::names::{is_digits, unprotected};
use crate::grade::timestamp::is_date;
use crate::input::month_named;

/// A spreadsheet shows a longer whole number as `1.23457E+11`, and saves it so.
const MOST_DIGITS: usize = 11;

/// A cell that comes back from a spreadsheet as it went in. An apostrophe leads whatever would not.
pub(super) fn protected(text: &str) -> String {
    if text.strip_prefix('-').is_some_and(is_plain_number) {
        return text.to_owned();
    }
    let safe = as_text(text);
    let is_guarded = safe.starts_with('\'') && !text.starts_with('\'');
    if !is_guarded && (text.starts_with('\'') || would_be_converted(text)) {
        return format!("'{safe}");
    }
    safe
}

/// Undoes [`protected`].
pub(super) fn plain(cell: &str) -> String {
    let cell = unprotected(cell.trim());
    let mut pieces = Vec::new();
    for (at, piece) in cell.split(';').enumerate() {
        pieces.push(match piece.strip_prefix('\'') {
            Some(rest) if at == 0 || as_text(rest) == piece => rest,
            _ => piece,
        });
    }
    pieces.join(";")
}

fn is_plain_number(text: &str) -> bool {
    let (whole, decimals) = text.split_once('.').unwrap_or((text, "0"));
    let is_padded = whole.len() > 1 && whole.starts_with('0');
    is_digits(whole) && is_digits(decimals) && !is_padded && whole.len() <= MOST_DIGITS
}

/// Whether a spreadsheet would make a date, a time or another number of it, as of `3/4`, `Mar 1`, `007` and `1e5`.
fn would_be_converted(text: &str) -> bool {
    let lower = text.to_lowercase();
    let mut words = lower.split(|c: char| !c.is_alphabetic());
    !is_plain_number(text)
        && text.contains(|c: char| c.is_ascii_digit())
        && words.all(|word| matches!(word, "" | "e" | "am" | "pm") || month_named(word).is_some())
}

/// Whether a cell under `stated` is this answer, after what saving it may have done.
pub(super) fn is_same_answer(cell: &str, answer: &str) -> bool {
    let spaced = |text: &str| Vec::from_iter(text.split_whitespace()).join(" ");
    let (cell, answer) = (spaced(cell), spaced(answer));
    // An old encoding has `?` for each sign that it lacks, and Excel puts the digit for a raised one.
    let is_same_sign = |(saved, own): (char, char)| {
        saved == own || (!own.is_ascii() && (saved == '?' || saved == plainer(own)))
    };
    if cell.chars().count() == answer.chars().count()
        && cell.chars().zip(answer.chars()).all(is_same_sign)
    {
        return true;
    }
    if is_date_made_of(&cell, &answer) {
        return true;
    }
    let as_number = |text: &str, mark| read_points(text, mark).filter(|_| !text.contains(' '));
    let own = as_number(&answer, DecimalMark::Point);
    own.is_some()
        && [DecimalMark::Point, DecimalMark::Comma]
            .iter()
            .any(|mark| as_number(&cell, *mark) == own)
}

/// Whether the cell is the date that a spreadsheet makes of an answer such as `3.4` or `3/4`.
fn is_date_made_of(cell: &str, answer: &str) -> bool {
    let lower = cell.to_lowercase();
    let mut in_date = Vec::new();
    for piece in lower.split(|c: char| !c.is_alphanumeric()) {
        in_date.extend(piece.parse().ok().or(month_named(piece)));
    }
    let has_month_name = lower
        .split(|c: char| !c.is_alphabetic())
        .any(|word| month_named(word).is_some());
    let parts: Vec<&str> = answer.split(['.', '/', '-']).collect();
    let is_in_date = |part: &&str| {
        part.parse()
            .is_ok_and(|number: u32| in_date.contains(&number))
    };
    (has_month_name || is_date(cell)) && parts.len() == 2 && parts.iter().all(is_in_date)
}

fn plainer(sign: char) -> char {
    match sign {
        '−' => '-',
        _ => sign.nfkd().next().unwrap_or(sign),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_a_spreadsheet_would_change_is_protected_and_all_comes_back() {
        for (text, cell) in [
            ("97.3", "97.3"),
            ("-97.3", "-97.3"),
            ("3.4 in", "3.4 in"),
            ("s017", "s017"),
            ("007", "'007"),
            ("123456789012345678", "'123456789012345678"),
            ("3/4", "'3/4"),
            ("1 1/2", "'1 1/2"),
            ("2,403", "'2,403"),
            ("MAR1", "'MAR1"),
            ("1e5", "'1e5"),
            ("-2+3", "'-2+3"),
            ("=1+1;@A1", "'=1+1;'@A1"),
            ("'quoted'", "''quoted'"),
        ] {
            assert_eq!(
                (protected(text).as_str(), plain(cell).as_str()),
                (cell, text)
            );
        }
    }

    #[test]
    fn a_saved_answer_is_told_from_a_new_one() {
        for (cell, answer) in [
            ("97,3", "97.30"),
            ("03. Apr", "3.4"),
            ("2026-03-04 00:00:00", "3/4"),
            ("97 in?", "97  in⁴"),
            ("97 in4", "97 in⁴"),
        ] {
            assert!(is_same_answer(cell, answer), "{cell}");
        }
        for (cell, answer) in [
            ("97.3", "97.4"),
            ("03. Apr", "3.5"),
            ("4.3", "3.4"),
            ("?", "7"),
            ("11/2", "1 1/2"),
            ("7", ""),
        ] {
            assert!(!is_same_answer(cell, answer), "{cell}");
        }
    }
}
