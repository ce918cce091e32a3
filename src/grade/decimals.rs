//! A gradebook's numbers, as any country writes them.

use crate::expr::DecimalMark;
pub(super) use crate::score::Habits;
use crate::score::{Evidence, evidence};

/// A gradebook's number. `usual` decides only what could be read both ways.
pub(super) fn read_points(text: &str, usual: DecimalMark) -> Option<f64> {
    let digits = text.replace([' ', '\u{A0}', '\u{202F}', '\''], "");
    let mark = match evidence(&digits) {
        Some(Evidence::Shows(mark)) => mark,
        Some(Evidence::OpenComma | Evidence::OpenPoint) => usual,
        None => {
            return digits
                .parse()
                .ok()
                .filter(|points: &f64| points.is_finite());
        }
    };
    let plain = match mark {
        DecimalMark::Point => digits.replace(',', ""),
        DecimalMark::Comma => digits.replace('.', "").replace(',', "."),
    };
    plain.parse().ok().filter(|points: &f64| points.is_finite())
}

/// Whether a gradebook's cell is a number.
pub(super) fn is_number(text: &str) -> bool {
    read_points(text, DecimalMark::Point).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gradebooks_numbers_are_read_as_any_country_writes_them() {
        for (text, among_points, among_commas) in [
            ("10", 10.0, 10.0),
            ("10,00", 10.0, 10.0),
            ("2.5", 2.5, 2.5),
            ("1,000", 1000.0, 1.0),
            ("1.000", 1.0, 1000.0),
            ("1,000.00", 1000.0, 1000.0),
            ("1.000,00", 1000.0, 1000.0),
            ("1 000,00", 1000.0, 1000.0),
        ] {
            assert_eq!(
                read_points(text, DecimalMark::Point),
                Some(among_points),
                "{text}"
            );
            assert_eq!(
                read_points(text, DecimalMark::Comma),
                Some(among_commas),
                "{text}"
            );
        }
        for text in ["", "-", "EX", "inf", "5.10.2026", "(read only)"] {
            assert!(!is_number(text), "{text}");
        }
    }
}
