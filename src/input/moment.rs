//! Reads a date and a time, as people type them and as forms and downloads write them.

use std::fmt;

use chrono::{NaiveDate, NaiveDateTime, NaiveTime, Timelike};

/// In English, German, French, Spanish, Italian, Portuguese and Dutch.
const MONTHS: [&str; 12] = [
    "january januar jänner janvier enero gennaio janeiro januari",
    "february februar février febrero febbraio fevereiro februari",
    "march märz mars marzo março maart",
    "april avril abril aprile",
    "may mai mayo maggio maio mei",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august août agosto augustus",
    "september septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember décembre diciembre dicembre dezembro",
];
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday";
/// What else may stand in a date that is typed in English.
const SMALL_WORDS: [&str; 8] = ["am", "pm", "at", "t", "st", "nd", "rd", "th"];
/// In English, Korean, Japanese and Chinese.
const MORNING: [&str; 4] = ["am", "오전", "午前", "上午"];
const AFTERNOON: [&str; 4] = ["pm", "오후", "午後", "下午"];
/// The hours by which each is ahead of UTC.
#[rustfmt::skip]
const ZONES: [(&str, i32); 23] = [
    ("z", 0), ("utc", 0), ("gmt", 0), ("bst", 1), ("cet", 1), ("cest", 2), ("eet", 2), ("eest", 3),
    ("est", -5), ("edt", -4), ("cst", -6), ("cdt", -5), ("mst", -7), ("mdt", -6), ("pst", -8), ("pdt", -7),
    ("akst", -9), ("akdt", -8), ("hst", -10), ("aest", 10), ("aedt", 11), ("nzst", 12), ("nzdt", 13),
];
/// In minutes. No place is further from UTC.
const FURTHEST_ZONE: u32 = 14 * 60;
#[cfg(feature = "grading")]
pub(crate) const SECONDS_IN_DAY: i64 = 86_400;

/// Whether 3/4 is in March or in April.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum DayOrder {
    MonthFirst,
    DayFirst,
}

/// A time, with no more to it than was written.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Moment {
    /// The start of the day, the minute or the second that it names.
    pub clock: NaiveDateTime,
    pub precision: Precision,
    pub zone: Option<TimeZone>,
}

/// The smallest unit of a time that was written.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Precision {
    Day,
    Minute,
    Second,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct TimeZone {
    pub minutes_ahead_of_utc: i32,
}

impl Moment {
    /// Reads a date, and any clock time and zone after it. Words that it does not know are passed over.
    pub fn read(text: &str, order: DayOrder) -> Option<Self> {
        let text = text.to_lowercase().replace('−', "-");
        let Some((to_hour, _)) = text.split_once(':') else {
            return Some(Self {
                clock: read_date(&text, order)?.and_time(NaiveTime::MIN),
                precision: Precision::Day,
                zone: None,
            });
        };
        let date = to_hour.trim_end_matches(|c: char| c.is_ascii_digit());
        let clock = &text[date.len()..];
        let (time, offset) = clock.split_at(clock.find(['+', '-']).unwrap_or(clock.len()));
        let (time_of_day, precision) = read_clock(date, time)?;
        let zone = if offset.is_empty() {
            words(time).find_map(TimeZone::named)
        } else {
            Some(TimeZone::read(offset)?)
        };
        Some(Self {
            clock: read_date(date, order)?.and_time(time_of_day),
            precision,
            zone,
        })
    }

    /// Reads what a person typed, where nothing may be guessed or passed over. The error says what is wrong.
    pub fn read_exactly(text: &str) -> Result<Self, String> {
        let lower = text.to_lowercase();
        for word in words(&lower.replace("a.m", "am").replace("p.m", "pm")) {
            let is_zone = TimeZone::named(word).is_some() && lower.contains(':');
            let is_known = SMALL_WORDS.contains(&word) || abbreviates(word, WEEKDAYS);
            if !is_known && !is_zone && month_named(word).is_none() {
                return Err(format!("`{word}` is no part of a date or a time"));
            }
        }
        let month_first = Self::read(text, DayOrder::MonthFirst);
        match (month_first, Self::read(text, DayOrder::DayFirst)) {
            (Some(one), Some(other)) if one != other => {
                Err("this date could have the day or the month first".into())
            }
            (Some(moment), _) | (_, Some(moment)) => Ok(moment),
            (None, None) => Err("this is not a date and a time".into()),
        }
    }
}

#[cfg(feature = "grading")]
impl Moment {
    /// Counted from a fixed instant. One with no zone is taken to be in UTC.
    pub fn seconds(self) -> i64 {
        let ahead = self.zone.map_or(0, |zone| zone.minutes_ahead_of_utc);
        self.clock.and_utc().timestamp() - 60 * i64::from(ahead)
    }

    /// Where either has no zone, both are taken to be in the same one.
    pub fn seconds_after(self, other: Self) -> i64 {
        if self.zone.is_some() && other.zone.is_some() {
            return self.seconds() - other.seconds();
        }
        (self.clock - other.clock).num_seconds()
    }

    /// How many seconds it goes on for after its first.
    pub fn further_seconds(self) -> i64 {
        match self.precision {
            Precision::Day => SECONDS_IN_DAY - 1,
            Precision::Minute => 59,
            Precision::Second => 0,
        }
    }
}

/// As `2026-10-05 23:59 -04:00`.
impl fmt::Display for Moment {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (date, time) = (self.clock.date(), self.clock.time());
        match self.precision {
            Precision::Day => write!(out, "{date}")?,
            Precision::Minute => write!(out, "{date} {:02}:{:02}", time.hour(), time.minute())?,
            Precision::Second => write!(out, "{date} {time}")?,
        }
        match self.zone {
            Some(zone) => write!(out, " {zone}"),
            None => Ok(()),
        }
    }
}

impl serde::Serialize for Moment {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl TimeZone {
    fn named(word: &str) -> Option<Self> {
        let (_, hours) = ZONES.iter().find(|(name, _)| *name == word)?;
        Some(Self {
            minutes_ahead_of_utc: 60 * hours,
        })
    }

    /// Reads `+01:00`, `-0800` or `+1`.
    fn read(offset: &str) -> Option<Self> {
        let minutes = match numbers(offset)[..] {
            [hours, minutes] => 60 * hours + minutes,
            [packed @ 100..=9999] => packed / 100 * 60 + packed % 100,
            [hours] => 60 * hours,
            _ => return None,
        };
        let sign = if offset.starts_with('-') { -1 } else { 1 };
        (minutes <= FURTHEST_ZONE).then_some(Self {
            minutes_ahead_of_utc: sign * minutes as i32,
        })
    }
}

impl fmt::Display for TimeZone {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let minutes = self.minutes_ahead_of_utc.abs();
        let sign = match self.minutes_ahead_of_utc {
            0 => return out.write_str("UTC"),
            ..0 => '-',
            1.. => '+',
        };
        write!(out, "{sign}{:02}:{:02}", minutes / 60, minutes % 60)
    }
}

fn read_date(date: &str, order: DayOrder) -> Option<NaiveDate> {
    // Wherever dates are written with points, the day comes first.
    let is_day_first = order == DayOrder::DayFirst || date.contains('.');
    // The day of the week comes before the month, and `mar` may be either.
    let named_month = words(date).filter_map(month_named).last();
    let (year, month, day) = match (named_month, &numbers(date)[..]) {
        (Some(month), &[year @ 100..=9999, day] | &[day, year]) => (year, month, day),
        (None, &[year @ 100..=9999, month, day]) => (year, month, day),
        (None, &[day, month, year]) if is_day_first => (year, month, day),
        (None, &[month, day, year]) => (year, month, day),
        _ => return None,
    };
    let full_year = if year < 100 { year + 2000 } else { year };
    NaiveDate::from_ymd_opt(full_year as i32, month, day)
}

/// From 1. The word is in lower case, and may be cut short.
pub(crate) fn month_named(word: &str) -> Option<u32> {
    let at = MONTHS.iter().position(|names| abbreviates(word, names))?;
    Some(at as u32 + 1)
}

fn abbreviates(word: &str, names: &str) -> bool {
    word.chars().count() >= 3 && names.split(' ').any(|name| name.starts_with(word))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty())
}

/// Each run of digits that is short enough to be part of a time.
fn numbers(text: &str) -> Vec<u32> {
    let mut numbers = Vec::new();
    for digits in text.split(|c: char| !c.is_ascii_digit()) {
        if let Ok(number) = digits.parse::<u16>() {
            numbers.push(u32::from(number));
        }
    }
    numbers
}

/// Reads `1:05 pm` or `13:05:09.5`.
///
/// East Asian forms name the half of the day before the clock, so it may be at the end of `date`.
fn read_clock(date: &str, time: &str) -> Option<(NaiveTime, Precision)> {
    let (mut hour, minute, second, precision) = match numbers(time)[..] {
        [hour, minute] => (hour, minute, 0, Precision::Minute),
        [hour, minute, second, ..] => (hour, minute, second, Precision::Second),
        _ => return None,
    };
    let letters_after = String::from_iter(words(time));
    let has =
        |word: &&str| letters_after.starts_with(word) || (!word.is_ascii() && date.contains(word));
    if hour <= 12 && AFTERNOON.iter().any(has) {
        hour = hour % 12 + 12;
    } else if hour <= 12 && MORNING.iter().any(has) {
        hour %= 12;
    }
    Some((NaiveTime::from_hms_opt(hour, minute, second)?, precision))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn times_are_read_as_services_write_them() {
        for (text, read) in [
            ("Monday, 5 October 2026, 9:00 PM", "2026-10-05 21:00"),
            ("martes, 6 de octubre de 2026, 00:10", "2026-10-06 00:10"),
            ("mar. 6 oct. 2026, 12:10", "2026-10-06 12:10"),
            ("Samstag, 7. März 2026, 12:30", "2026-03-07 12:30"),
            (
                "October 6, 2026 12:00:01 AM EDT",
                "2026-10-06 00:00:01 -04:00",
            ),
            (
                "2026/10/05 11:59:30 p. m. GMT+5:30",
                "2026-10-05 23:59:30 +05:30",
            ),
            ("2026-10-06T03:10:00.365935Z", "2026-10-06 03:10:00 UTC"),
            ("2026年 10月 5日 午後 9:00", "2026-10-05 21:00"),
            ("10/6/26", "2026-10-06"),
        ] {
            let moment = Moment::read(text, DayOrder::MonthFirst).unwrap();
            assert_eq!(moment.to_string(), read, "{text}");
        }
        for text in [
            "-",
            "2026-02-30 10:00",
            "2026-10-05 25:00",
            "wtorek, 6 października 2026, 9:00",
        ] {
            assert_eq!(Moment::read(text, DayOrder::MonthFirst), None, "{text}");
        }
    }
}
