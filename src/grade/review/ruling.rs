//! What one row of adjustments asks for, checked against the set.

use super::rows::AdjustRow;
use crate::diagnostic::{Diagnostic, nearest};
use crate::expr::DecimalMark;
use crate::grade::class::tidy;
use crate::grade::decimals::read_points;
use crate::grade::late::days_late;
use crate::grade::names::squashed;
use crate::grade::paper::Paper;
use crate::grade::tables::ScoredTable;
use crate::grade::timestamp::is_date;
use crate::input::Moment;
use crate::wording::shortened;

/// What may stand for 0 days late, [`squashed`].
const NOT_LATE: [&str; 6] = ["waived", "waive", "excused", "ontime", "no", "none"];
/// More days than any course has are a spreadsheet's number for a date.
const MOST_DAYS: f64 = 999.0;

/// What a row is about.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Topic {
    /// By its place among the paper's items.
    Answer(usize),
    /// The student's own table for this exercise.
    Table(usize),
    Whole,
    Lateness,
}

/// What a row does to a mark.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Override {
    pub answer: Option<String>,
    pub points: Option<f64>,
    pub days_late: Option<u32>,
}

/// A row that can be applied, once its students are found.
pub(super) struct Ruling<'a> {
    pub row: &'a AdjustRow,
    pub topic: Topic,
    pub effect: Override,
}

impl Override {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// What both do. None if they disagree.
    pub fn with(&self, other: &Self) -> Option<Self> {
        fn agreed<T: PartialEq + Clone>(
            one: Option<&T>,
            other: Option<&T>,
        ) -> Result<Option<T>, ()> {
            match (one, other) {
                (Some(one), Some(other)) if one != other => Err(()),
                _ => Ok(one.or(other).cloned()),
            }
        }
        Some(Self {
            answer: agreed(self.answer.as_ref(), other.answer.as_ref()).ok()?,
            points: agreed(self.points.as_ref(), other.points.as_ref()).ok()?,
            days_late: agreed(self.days_late.as_ref(), other.days_late.as_ref()).ok()?,
        })
    }
}

impl Paper<'_> {
    pub(super) fn ruling<'a>(&self, row: &'a AdjustRow) -> Result<Ruling<'a>, Diagnostic> {
        let cells = &row.cells;
        let Some(topic) = self.topic(&cells.question) else {
            return Err(self.unknown_question(row));
        };
        let mut effect = Override::default();
        if !cells.answer.is_empty() {
            match topic {
                Topic::Answer(_) if is_date(&cells.answer) => {
                    let hint =
                        "a spreadsheet turns 3/4 or 3.4 into a date; type an apostrophe before it";
                    return Err(row
                        .refusal(&format!(
                            "the answer `{}` is a date",
                            shortened(&cells.answer)
                        ))
                        .hint(hint));
                }
                Topic::Answer(_) => effect.answer = Some(cells.answer.clone()),
                Topic::Lateness => effect.days_late = Some(self.days(row)?),
                Topic::Table(_) | Topic::Whole => {
                    return Err(row.refusal("an `answer` needs one question to answer"));
                }
            }
        }
        if !cells.points.is_empty() {
            let most = match topic {
                Topic::Answer(item) => self.items[item].question.points,
                Topic::Table(exercise) => self.exercises[exercise].problem.working_points,
                Topic::Whole if cells.question.is_empty() => {
                    let hint = "name one, or write `total` to set the whole score";
                    return Err(row.refusal("these points are for no question").hint(hint));
                }
                Topic::Whole => self.max_score(),
                Topic::Lateness => {
                    let hint = "put the days late under `answer`, or 0 to waive them";
                    return Err(row.refusal("`late` takes no points").hint(hint));
                }
            };
            effect.points = Some(points(row, most)?);
        }
        Ok(Ruling { row, topic, effect })
    }

    /// A question of the set outranks the words for the other topics.
    pub(super) fn topic(&self, question: &str) -> Option<Topic> {
        if question.is_empty() {
            return Some(Topic::Whole);
        }
        let exact = self.items.iter().position(|item| item.label == question);
        if let Some(item) = exact.or_else(|| self.item_labelled(question)) {
            return Some(Topic::Answer(item));
        }
        match question.to_lowercase().as_str() {
            "total" => Some(Topic::Whole),
            "late" => Some(Topic::Lateness),
            _ => Some(Topic::Table(
                self.exercise_named(question.strip_suffix(".working")?)?,
            )),
        }
    }

    pub(super) fn label_of(&self, topic: Topic) -> String {
        match topic {
            Topic::Answer(item) => self.items[item].label.clone(),
            Topic::Table(exercise) => ScoredTable::label(&self.exercises[exercise].problem.id),
            Topic::Whole => "total".into(),
            Topic::Lateness => "late".into(),
        }
    }

    fn unknown_question(&self, row: &AdjustRow) -> Diagnostic {
        let question = &row.cells.question;
        let labels = self.items.iter().map(|item| item.label.as_str());
        let hint = match nearest(question, labels.chain(["total", "late"])) {
            Some(label) => format!("did you mean `{label}`?"),
            None => "write a question's heading in grades.csv, or `total`, or `late`".into(),
        };
        row.refusal(&format!("`{}` matches no question", shortened(question)))
            .hint(hint)
    }

    /// From a number of days, a word that waives them, or the time at which the work came in.
    fn days(&self, row: &AdjustRow) -> Result<u32, Diagnostic> {
        let text = &row.cells.answer;
        if NOT_LATE.contains(&squashed(text).as_str()) {
            return Ok(0);
        }
        let number = text.trim_end_matches("days").trim_end_matches("day").trim();
        if let Some(days) = read_points(number, DecimalMark::Point)
            && days.fract() == 0.0
            && (0.0..=MOST_DAYS).contains(&days)
        {
            return Ok(days as u32);
        }
        match (Moment::read_exactly(text), self.late_rules().due) {
            (Ok(time), Some(due)) => Ok(days_late(due, time)),
            (Ok(_), None) => Err(row.refusal("the set has no `due` to count the days from")),
            (Err(_), _) => Err(row
                .refusal(&format!(
                    "`{}` does not say how late the work is",
                    shortened(text)
                ))
                .hint("give whole days, `waived`, or when it came in, as `2026-10-06 09:30`")),
        }
    }
}

/// `1.5`, `1,5` or `50%`.
fn points(row: &AdjustRow, most: f64) -> Result<f64, Diagnostic> {
    let text = row.cells.points.replace(',', ".").replace('−', "-");
    let number = match text.strip_suffix('%') {
        Some(percent) => percent
            .trim()
            .parse()
            .map(|percent: f64| percent / 100.0 * most),
        None => text.parse(),
    };
    let fault = match number.map(tidy) {
        Ok(points) if (0.0..=most).contains(&points) && !text.starts_with('+') => {
            return Ok(points);
        }
        Ok(points) if points < 0.0 => "is negative".into(),
        Ok(points) if points > most => format!("is more than the {most} on offer"),
        Ok(_) | Err(_) => "is not a number of points".into(),
    };
    Err(row
        .refusal(&format!("`{}` {fault}", shortened(&row.cells.points)))
        .hint(format!(
            "give the points that are earned, from 0 to {most}, or a share such as 50%"
        )))
}
