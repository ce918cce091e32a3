//! Finds designations in the built-in tables.
//!
//! The tables are sorted, so a look-up bisects their text and nothing is parsed at start-up.

use std::cmp::Ordering;

use super::catalogue_row::CatalogueRow;
use super::designation::{Designation, insists_on_metric};
use super::profile::Profile;
use super::series::Series;
use crate::sorting::Sorting;

/// How many designations are suggested in place of an unknown one.
const MOST_NEIGHBOURS: usize = 4;

/// A file in `data/`, whose README describes the columns.
struct BuiltInTable {
    csv: &'static str,
    source: &'static str,
    unit_name: &'static str,
    unit_metres: f64,
}

/// US names come first, so they win the two that are also metric names.
static TABLES: [BuiltInTable; 7] = [
    BuiltInTable {
        csv: include_str!("../../../data/aisc-us.csv"),
        source: "AISC Shapes Database v15.0",
        unit_name: "in",
        unit_metres: 0.0254,
    },
    BuiltInTable {
        csv: include_str!("../../../data/aisc-metric.csv"),
        source: "AISC Shapes Database v15.0",
        unit_name: "mm",
        unit_metres: 0.001,
    },
    BuiltInTable {
        csv: include_str!("../../../data/european.csv"),
        source: "European standard sizes, with computed properties",
        unit_name: "mm",
        unit_metres: 0.001,
    },
    BuiltInTable {
        csv: include_str!("../../../data/european-printed.csv"),
        source: "ArcelorMittal and SCI tables of European sections",
        unit_name: "mm",
        unit_metres: 0.001,
    },
    BuiltInTable {
        csv: include_str!("../../../data/british.csv"),
        source: "SCI and ArcelorMittal tables of British sections",
        unit_name: "mm",
        unit_metres: 0.001,
    },
    BuiltInTable {
        csv: include_str!("../../../data/hollow.csv"),
        source: "sizes of EN 10210 (hot-finished) and EN 10219 (CF), with computed properties",
        unit_name: "mm",
        unit_metres: 0.001,
    },
    BuiltInTable {
        csv: include_str!("../../../data/indian.csv"),
        source: "IS 808:2021",
        unit_name: "mm",
        unit_metres: 0.001,
    },
];

/// Shapes that share the letters of their designations.
#[cfg(any(feature = "cli", feature = "engine", test))]
#[derive(Debug)]
pub(crate) struct ProfileFamily {
    /// Those letters.
    pub name: &'static str,
    pub description: &'static str,
    /// From small to large, US names before metric ones.
    pub designations: Vec<String>,
}

/// The built-in shape that `name` designates, however it is spelled.
pub(crate) fn find(name: &str) -> Option<Profile> {
    let wanted = Designation::parse(name)?;
    let tables = if insists_on_metric(name) {
        &TABLES[1..]
    } else {
        &TABLES[..]
    };
    tables.iter().find_map(|table| table.profile(&wanted))
}

/// The designations that `name` may have been meant for, the likeliest first.
pub(crate) fn neighbours(name: &str) -> Vec<String> {
    let Some(wanted) = Designation::parse(name) else {
        return Vec::new();
    };
    let mut ranked = Vec::new();
    for (name, designation) in members(wanted.series) {
        ranked.push((wanted.distance(&designation), name));
    }
    ranked.order_by(|(first, _), (second, _)| first.total_cmp(second));
    ranked.truncate(MOST_NEIGHBOURS);
    ranked.into_iter().map(|(_, name)| name.into()).collect()
}

/// Every built-in designation, by family.
#[cfg(any(feature = "cli", feature = "engine", test))]
pub(crate) fn families() -> Vec<ProfileFamily> {
    let mut families = Vec::new();
    for series in Series::ALL {
        let names = members(series).into_iter().map(|(name, _)| name.into());
        families.push(ProfileFamily {
            name: series.letters(),
            description: series.description(),
            designations: names.collect(),
        });
    }
    families
}

/// The designations of a series in all the tables, each as it is spelled and as it is read.
fn members(series: Series) -> Vec<(&'static str, Designation)> {
    let before_all = Designation {
        series,
        sizes: Vec::new(),
        grade: String::new(),
    };
    let mut members = Vec::new();
    for table in &TABLES {
        for line in table.text_from(&before_all).lines() {
            let name = first_cell(line);
            match Designation::parse(name) {
                Some(designation) if designation.series == series => {
                    members.push((name, designation));
                }
                Some(_of_a_later_series) => break,
                None => {}
            }
        }
    }
    members
}

fn first_cell(text: &str) -> &str {
    match text.split_once(',') {
        Some((cell, _)) => cell,
        None => text,
    }
}

impl BuiltInTable {
    fn profile(&self, wanted: &Designation) -> Option<Profile> {
        let line = self.text_from(wanted).lines().next()?;
        let name = first_cell(line);
        if Designation::parse(name)? != *wanted {
            return None;
        }
        let row = CatalogueRow::parse(line, wanted);
        Some(Profile {
            name: name.into(),
            source: self.source.into(),
            unit_metres: self.unit_metres,
            unit_name: self.unit_name.into(),
            area: row.area,
            ibar_x: row.ibar_x,
            ibar_y: row.ibar_y,
            ibar_xy: row.ibar_xy(),
            row: row.quoted(),
            geometry: Some(row.geometry()),
        })
    }

    /// The text from the first row that does not sort before `wanted`, by binary search.
    fn text_from(&self, wanted: &Designation) -> &'static str {
        // Both are byte offsets of the starts of lines. The first line is the header.
        let mut low = self.next_line_start(0);
        let mut high = self.csv.len();
        while low < high {
            let middle = self.line_start(low.midpoint(high));
            let found = Designation::parse(first_cell(&self.csv[middle..]));
            match found.as_ref().cmp(&Some(wanted)) {
                Ordering::Less => low = self.next_line_start(middle),
                Ordering::Equal => return &self.csv[middle..],
                Ordering::Greater => high = middle,
            }
        }
        &self.csv[low..]
    }

    fn line_start(&self, offset: usize) -> usize {
        match self.csv[..offset].rfind('\n') {
            Some(newline) => newline + 1,
            None => 0,
        }
    }

    fn next_line_start(&self, offset: usize) -> usize {
        match self.csv[offset..].find('\n') {
            Some(distance) => offset + distance + 1,
            None => self.csv.len(),
        }
    }
}
