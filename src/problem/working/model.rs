//! The table as it was read.

use crate::expr::{DecimalMark, Dimension};
use crate::geometry::Coord;
use crate::problem::{AmountWords, Names, Problem};
use crate::quantity::AxisId;

#[derive(Debug, Clone)]
pub(crate) struct WorkingTable {
    /// Which of the problem's subjects it is for.
    pub subject: usize,
    pub weighting: Weighting,
    /// In the order that they were typed in, less the one that names the parts.
    pub columns: Vec<WorkingColumn>,
    pub rows: Vec<WorkingRow>,
    /// Where its own numbers show which mark they use.
    pub decimal: Option<DecimalMark>,
}

#[derive(Debug, Clone)]
pub(crate) struct WorkingColumn {
    /// As it was typed, less its unit.
    pub heading: String,
    /// As JSON spells it: `Ad2`, or `d_yc` where the heading names an axis.
    pub name: String,
    /// None for a column that is shown but not checked, such as one of sizes.
    pub term: Option<ColumnTerm>,
    /// What its bare numbers are in, such as `10³ mm³`, where the heading says.
    pub unit: Option<String>,
    /// Whether its heading is one that some write for Ī, and some for Ī + Ad².
    pub is_plain_i: bool,
}

#[derive(Debug, Clone)]
pub(crate) struct WorkingRow {
    /// The student's own name for it. It says nothing about the geometry.
    pub part: String,
    /// Its place among the rows that were typed, of which those with no value are dropped.
    #[cfg_attr(not(feature = "engine"), allow(dead_code))]
    pub typed_at: usize,
    /// Whether it is a Σ row.
    pub is_total: bool,
    /// One for each column. Empty where it is blank.
    pub cells: Vec<String>,
}

/// What a column holds, in the words for a section.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ColumnTerm {
    /// A.
    Amount,
    /// ȳ.
    Position(Coord),
    /// ȳA.
    Moment(Coord),
    /// Ī.
    Own(AxisId),
    /// d.
    Distance(AxisId),
    /// Ad².
    Transfer(AxisId),
    /// Ī + Ad².
    Inertia(AxisId),
}

/// What the rows are weighted by. A body of one material may be worked by its volumes, areas or lengths.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Weighting {
    Length,
    Area,
    Volume,
    Mass,
}

impl Weighting {
    pub const ALL: [Self; 4] = [Self::Length, Self::Area, Self::Volume, Self::Mass];

    /// The one that the solver uses for a subject. None for loads.
    pub fn of(amount: &AmountWords) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|weighting| weighting.dimension() == amount.dimension)
    }

    pub fn letter(self) -> &'static str {
        match self {
            Self::Length => "L",
            Self::Area => "A",
            Self::Volume => "V",
            Self::Mass => "m",
        }
    }

    pub fn noun(self) -> &'static str {
        match self {
            Self::Length => "length",
            Self::Area => "area",
            Self::Volume => "volume",
            Self::Mass => "mass",
        }
    }

    pub fn dimension(self) -> Dimension {
        match self {
            Self::Length => Dimension::LENGTH,
            Self::Area => Dimension::AREA,
            Self::Volume => Dimension::length_to(3),
            Self::Mass => Dimension::MASS,
        }
    }
}

impl ColumnTerm {
    pub fn axis(self) -> Option<AxisId> {
        match self {
            Self::Amount | Self::Position(_) | Self::Moment(_) => None,
            Self::Own(axis) | Self::Distance(axis) | Self::Transfer(axis) | Self::Inertia(axis) => {
                Some(axis)
            }
        }
    }

    /// Whether it is a share of the whole: it has a sum, and is negative for a hole.
    pub fn is_summed(self) -> bool {
        !matches!(self, Self::Position(_) | Self::Distance(_))
    }

    pub fn dimension(self, weighting: Weighting) -> Dimension {
        match self {
            Self::Position(_) | Self::Distance(_) => Dimension::LENGTH,
            Self::Amount => weighting.dimension(),
            Self::Moment(_) => weighting.dimension() * Dimension::LENGTH,
            Self::Own(_) | Self::Transfer(_) | Self::Inertia(_) => {
                weighting.dimension() * Dimension::AREA
            }
        }
    }

    /// As a file spells it, without its axis: `yA`, `md2`.
    pub fn name(self, weighting: Weighting) -> String {
        let letter = weighting.letter();
        match self {
            Self::Amount => letter.into(),
            Self::Position(coord) => coord.name().into(),
            Self::Moment(coord) => [coord.name(), letter].concat(),
            Self::Own(_) => "Ibar".into(),
            Self::Distance(_) => "d".into(),
            Self::Transfer(_) => [letter, "d2"].concat(),
            Self::Inertia(_) => "I".into(),
        }
    }

    /// The same with its axis, if it has one: `d_yc`.
    pub fn full_name(self, weighting: Weighting, names: &Names) -> String {
        match self.axis() {
            Some(axis) => format!("{}_{}", self.name(weighting), names.axis_name(axis)),
            None => self.name(weighting),
        }
    }

    /// As a sentence prints it: ȳA, md².
    pub fn symbol(self, weighting: Weighting) -> String {
        let letter = weighting.letter();
        match self {
            Self::Amount => letter.into(),
            Self::Position(coord) => barred(coord).into(),
            Self::Moment(coord) => [barred(coord), letter].concat(),
            Self::Own(_) => "Ī".into(),
            Self::Distance(_) => "d".into(),
            Self::Transfer(_) => format!("{letter}d²"),
            Self::Inertia(_) => format!("Ī + {letter}d²"),
        }
    }
}

fn barred(coord: Coord) -> &'static str {
    match coord {
        Coord::X => "x̄",
        Coord::Y => "ȳ",
        Coord::Z => "z̄",
    }
}

impl WorkingColumn {
    pub(super) fn names_axis(&self) -> bool {
        self.name.contains('_')
    }

    /// As a page heads it: `Ad²`, or `d about yc` where the student named an axis.
    pub fn label(&self, weighting: Weighting) -> String {
        let Some(term) = self.term else {
            return self.heading.clone();
        };
        match self.name.split_once('_') {
            Some((_, axis)) => format!("{} about {axis}", term.symbol(weighting)),
            None => term.symbol(weighting),
        }
    }
}

impl WorkingTable {
    /// False for a body that is worked by its sizes, where the solver goes by its masses.
    pub fn goes_by_amount(&self, problem: &Problem) -> bool {
        self.weighting.dimension() == problem.names.vocabularies[self.subject].amount.dimension
    }

    /// The place of the column that holds `term`.
    pub fn column_of(&self, term: ColumnTerm) -> Option<usize> {
        self.columns
            .iter()
            .position(|column| column.term == Some(term))
    }
}
