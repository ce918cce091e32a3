//! What the commas and points in someone's numbers are for. `2,403` alone does not say, but the `3,4` beside it does.

use std::ops::Range;

use crate::expr::DecimalMark;

/// Between the brackets of these, a comma separates.
const CALLS: [&str; 4] = ["min(", "max(", "atan2(", "hypot("];

/// What one number shows.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Evidence {
    /// `3,4` and `1.234,5` show a decimal comma. `3.4` and `1,234,567` show a point.
    Shows(DecimalMark),
    /// `2,403`.
    OpenComma,
    /// `13.037`.
    OpenPoint,
}

/// The first number of each kind among some texts.
#[derive(Default)]
pub(crate) struct Habits<'t> {
    pub decimal_comma: Option<&'t str>,
    pub decimal_point: Option<&'t str>,
    /// One whose comma could mark decimals or group thousands.
    pub open_comma: Option<&'t str>,
    /// One whose point could.
    pub open_point: Option<&'t str>,
}

impl<'t> Habits<'t> {
    pub fn of(texts: impl IntoIterator<Item = &'t str>) -> Self {
        let mut habits = Self::default();
        for text in texts {
            for (range, evidence) in marked_numbers(text) {
                let example = match evidence {
                    Evidence::Shows(DecimalMark::Comma) => &mut habits.decimal_comma,
                    Evidence::Shows(DecimalMark::Point) => &mut habits.decimal_point,
                    Evidence::OpenComma => &mut habits.open_comma,
                    Evidence::OpenPoint => &mut habits.open_point,
                };
                example.get_or_insert(&text[range]);
            }
        }
        habits
    }

    pub fn has_points(&self) -> bool {
        self.decimal_point.or(self.open_point).is_some()
    }

    /// For a table between semicolons, where `4,500` is enough if no number has a point.
    #[cfg(feature = "grading")]
    pub fn suggest_decimal_commas(&self) -> bool {
        self.decimal_comma.is_some() || (self.open_comma.is_some() && !self.has_points())
    }
}

/// Where each number with a comma or a point stands, and what it shows.
fn marked_numbers(text: &str) -> Vec<(Range<usize>, Evidence)> {
    let mut numbers = Vec::new();
    if !text.contains([',', '.']) || CALLS.iter().any(|call| text.contains(call)) {
        return numbers;
    }
    let mut start = 0;
    for run in text.split_inclusive(|c: char| !is_in_number(c)) {
        let number = run.trim_end_matches(|c: char| !c.is_ascii_digit());
        if let Some(evidence) = evidence(number) {
            numbers.push((start..start + number.len(), evidence));
        }
        start += run.len();
    }
    numbers
}

fn is_in_number(c: char) -> bool {
    c.is_ascii_digit() || c == ',' || c == '.'
}

/// None for digits that show nothing, such as a whole number or a date.
pub(crate) fn evidence(number: &str) -> Option<Evidence> {
    let last = number.rfind([',', '.'])?;
    let (whole, tail) = (&number[..last], &number[last + 1..]);
    let is_comma = number[last..].starts_with(',');
    let (mark, own, other) = if is_comma {
        (',', DecimalMark::Comma, DecimalMark::Point)
    } else {
        ('.', DecimalMark::Point, DecimalMark::Comma)
    };
    if whole.contains(mark) {
        // Only thousands are marked twice. A date or a list shows nothing.
        let is_grouped = number.split(mark).skip(1).all(|group| group.len() == 3);
        return is_grouped.then_some(Evidence::Shows(other));
    }
    let may_group = tail.len() == 3
        && whole.parse::<u16>().is_ok()
        && whole.len() <= 3
        && !whole.starts_with('0');
    match (may_group, is_comma) {
        (true, true) => Some(Evidence::OpenComma),
        (true, false) => Some(Evidence::OpenPoint),
        (false, true) if whole.is_empty() => None,
        (false, _) => Some(Evidence::Shows(own)),
    }
}

/// The text with each `13.037` as `13 037`, which can only be thousands.
pub(crate) fn with_points_grouping(text: &str) -> String {
    let mut spaced = text.to_owned();
    for (range, evidence) in marked_numbers(text) {
        if evidence == Evidence::OpenPoint {
            spaced.replace_range(range.clone(), &text[range].replace('.', " "));
        }
    }
    spaced
}
