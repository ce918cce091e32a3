//! Which mark one person's answers have for their decimals, and what that leaves in doubt.

use super::habits::Habits;
use crate::expr::DecimalMark;

/// How the commas and points in all of one person's answers are taken.
pub(crate) struct NumberReading {
    /// Whether their own numbers show a decimal comma, whatever the set says.
    pub has_decimal_commas: bool,
    pub doubt: Option<Doubt>,
}

/// A number that the others do not settle.
pub(crate) struct Doubt {
    /// As it was typed.
    pub number: String,
    /// What it is as the answers stand, and what under `other`.
    pub readings: [String; 2],
    pub other: OtherReading,
    /// Whether the person's own habits speak for the other reading too. That one then counts if it makes more answers
    /// right. If they do not, the set's `decimal` stands.
    pub is_even: bool,
}

/// Another way to take all of the answers.
#[derive(Clone, Copy)]
pub(crate) enum OtherReading {
    /// With this mark for the decimals.
    Decimal(DecimalMark),
    /// With each `13.037` as thousands.
    PointsGroup,
}

impl NumberReading {
    /// `usual` is the mark that the file or the set gives.
    pub fn of<'t>(answers: impl IntoIterator<Item = &'t str>, usual: DecimalMark) -> Self {
        let habits = Habits::of(answers);
        let has_decimal_commas = habits.decimal_comma.is_some() && habits.decimal_point.is_none();
        Self {
            has_decimal_commas,
            doubt: if has_decimal_commas {
                habits.open_point.map(Doubt::of_point)
            } else {
                Doubt::left_by(&habits, usual)
            },
        }
    }
}

impl Doubt {
    /// For numbers that do not plainly have decimal commas.
    fn left_by(habits: &Habits<'_>, usual: DecimalMark) -> Option<Self> {
        let has_commas = habits.decimal_comma.is_some();
        let shows_points = habits.decimal_point.is_some();
        let Some(number) = habits.open_comma else {
            if !has_commas && (usual == DecimalMark::Point || shows_points) {
                return None;
            }
            return habits.open_point.map(Self::of_point);
        };
        if usual == DecimalMark::Point && shows_points && !has_commas {
            return None;
        }
        let [grouped, decimal] = [number.replace(',', ""), number.replace(',', ".")];
        let (readings, other) = match usual {
            DecimalMark::Point => ([grouped, decimal], DecimalMark::Comma),
            DecimalMark::Comma => ([decimal, grouped], DecimalMark::Point),
        };
        Some(Self {
            number: number.into(),
            readings,
            other: OtherReading::Decimal(other),
            is_even: has_commas || (habits.has_points() && usual == DecimalMark::Comma),
        })
    }

    /// Among decimal commas, `13.037` is thousands if it was typed, and not if a spreadsheet wrote it.
    fn of_point(number: &str) -> Self {
        Self {
            number: number.into(),
            readings: [number.into(), number.replace('.', "")],
            other: OtherReading::PointsGroup,
            is_even: true,
        }
    }
}
