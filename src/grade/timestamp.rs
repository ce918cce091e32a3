//! Reads a table's column of times, and tells a date from an answer.

use chrono::{NaiveDate, TimeDelta};

use super::late::days_late;
use crate::input::{DayOrder, Moment, Precision, SECONDS_IN_DAY};

const MONTHS: [&str; 12] = [
    "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec",
];
/// Swapping a day and a month moves a date by four weeks or more, so only one reading can be this near the deadline.
const NEAR_DUE: i64 = 13 * SECONDS_IN_DAY;

/// For each cell that can be read.
type Times = Vec<Option<Moment>>;

/// A column of times.
pub(super) struct ColumnTimes {
    pub times: Times,
    pub doubt: Option<OrderDoubt>,
}

/// What depends on a [`DayOrder`] that the cells do not settle.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum OrderDoubt {
    /// Which row is the later. The month is taken to be first.
    Sequence,
    /// Who is late. This order is taken, since it puts the dates near the deadline.
    LatenessSettled(DayOrder),
    /// Who is late, and neither order puts the dates near the deadline.
    LatenessOpen,
}

/// How well a [`DayOrder`] suits a column. The greater is the better.
#[derive(PartialEq, PartialOrd)]
struct DayOrderFit {
    readable_cells: usize,
    cells_near_due: usize,
    /// Forms write their rows from the earliest to the latest.
    keeps_rows_in_order: bool,
}

impl DayOrderFit {
    fn of(times: &Times, due: Option<Moment>) -> Self {
        let readable = || times.iter().flatten();
        let is_near =
            |time: &&Moment| due.is_some_and(|due| time.seconds_after(due).abs() <= NEAR_DUE);
        Self {
            readable_cells: readable().count(),
            cells_near_due: readable().filter(is_near).count(),
            keeps_rows_in_order: readable().is_sorted_by_key(|time| time.seconds()),
        }
    }
}

/// Reads a whole column in the one [`DayOrder`] that suits it best. A tie puts the month first.
pub(super) fn read_column(cells: &[&str], due: Option<Moment>) -> ColumnTimes {
    let read_all = |order| -> Times { cells.iter().map(|cell| read_cell(cell, order)).collect() };
    let (month_first, day_first) = (read_all(DayOrder::MonthFirst), read_all(DayOrder::DayFirst));
    let month_fit = DayOrderFit::of(&month_first, due);
    let day_fit = DayOrderFit::of(&day_first, due);
    let order = if day_fit > month_fit {
        DayOrder::DayFirst
    } else {
        DayOrder::MonthFirst
    };

    let mut doubt = None;
    if let Some(due) = due
        && day_fit.readable_cells == month_fit.readable_cells
        && days_of_rows(&day_first, due) != days_of_rows(&month_first, due)
    {
        doubt = Some(if day_fit.cells_near_due == month_fit.cells_near_due {
            OrderDoubt::LatenessOpen
        } else {
            OrderDoubt::LatenessSettled(order)
        });
    } else if day_fit == month_fit && rows_by_time(&day_first) != rows_by_time(&month_first) {
        doubt = Some(OrderDoubt::Sequence);
    }
    let times = match order {
        DayOrder::MonthFirst => month_first,
        DayOrder::DayFirst => day_first,
    };
    ColumnTimes { times, doubt }
}

fn read_cell(text: &str, order: DayOrder) -> Option<Moment> {
    // A spreadsheet's count of days has five digits.
    let Ok(days @ 1e4..1e5) = text.replace(',', ".").parse::<f64>() else {
        return Moment::read(text, order);
    };
    let first_day = NaiveDate::from_ymd_opt(1899, 12, 30)?.and_hms_opt(0, 0, 0)?;
    let seconds = (days * SECONDS_IN_DAY as f64).round() as i64;
    Some(Moment {
        clock: first_day + TimeDelta::seconds(seconds),
        precision: if days.fract() == 0.0 {
            Precision::Day
        } else {
            Precision::Second
        },
        zone: None,
    })
}

fn days_of_rows(times: &Times, due: Moment) -> Vec<Option<u32>> {
    times
        .iter()
        .map(|time| Some(days_late(due, (*time)?)))
        .collect()
}

fn rows_by_time(times: &Times) -> Vec<usize> {
    let mut rows = Vec::from_iter(0..times.len());
    rows.sort_by_key(|row| times[*row].map(Moment::seconds));
    rows
}

/// Whether an answer is what a spreadsheet makes of `3/4` or `3.4`: `2026-03-04`, `4-Mar` or
/// `3/4/2026`.
pub(super) fn is_date(text: &str) -> bool {
    let pieces: Vec<&str> = text
        .split(['-', '/', '.', ' ', 'T'])
        .filter(|piece| !piece.is_empty())
        .take(3)
        .collect();
    match pieces[..] {
        [first, second] => {
            (is_day(first) && is_month_name(second))
                || (is_month_name(first) && second.parse::<u16>().is_ok())
        }
        [year, month, day] if is_year(year) => is_day(month) && is_day(day) && has_two(text, '-'),
        [first, second, year] => {
            let is_punctuated = has_two(text, '/') || has_two(text, '.') || has_two(text, '-');
            is_day(first) && is_day(second) && is_year(year) && is_punctuated
        }
        _ => false,
    }
}

/// A month's number passes too.
fn is_day(piece: &str) -> bool {
    piece.len() <= 2 && matches!(piece.parse(), Ok(1..=31_u8))
}

fn is_month_name(piece: &str) -> bool {
    MONTHS.contains(&piece.to_lowercase().as_str())
}

/// Spreadsheets count their days from the end of 1899.
fn is_year(piece: &str) -> bool {
    matches!(piece.parse(), Ok(1899..=2100_u16))
}

fn has_two(text: &str, mark: char) -> bool {
    text.matches(mark).count() == 2
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_later_time_is_greater() {
        for pair in [
            ["9/30/2026 23:00:00", "10/1/2026 9:00:00"],
            ["30/9/2026 23:00", "1/10/2026 9:00"],
            ["02.01.2026 10:00", "01.02.2026 10:00"],
            ["2026/03/04 12:10:00 AM EST", "2026/03/04 1:05:00 AM EST"],
            [
                "2026/03/04 11:59:00 AM GMT+1",
                "2026/03/04 1:05:00 PM GMT+1",
            ],
            [
                "2026-03-04T12:00:00Z",
                "2026-03-04 05:00:00.000000000 -08:00",
            ],
            [
                "2026/10/01 9:00:00 a. m. GMT-5",
                "2026/10/01 1:00:00 p. m. GMT-5",
            ],
            ["2026/10/01 오전 9:00:00", "2026/10/01 오후 1:00:00"],
            ["28 February 2026 1:05 PM", "March 1, 2026 9:00 AM"],
        ] {
            let times = read_column(&[pair[1], pair[0]], None).times;
            let times = [0, 1].map(|at| times[at].map(Moment::seconds));
            assert!(times[1].is_some() && times[0] > times[1], "{pair:?}");
        }
    }

    #[test]
    fn dates_are_told_from_values() {
        assert!(
            [
                "2026-03-04 00:00:00",
                "4-Mar",
                "Jan-25",
                "3/4/2026",
                "03.04.2026"
            ]
            .into_iter()
            .all(is_date)
        );
        assert!(
            ![
                "3/4", "1-1/8", "1 1/8 in", "2000/3/4", "3.4", "3.4/2000", "2000 1/2"
            ]
            .into_iter()
            .any(is_date)
        );
    }
}
