//! Words for the pieces of a cut, by what they are and where they lie.

use super::{CutPiece, CutStyle};
use crate::check::Mention;
use crate::geometry::Point;
use crate::problem::NameList;
use crate::solve::{Composite, Row};
use crate::sorting::Sorting;

/// Centroids that are nearer than this share of the figure's size are level with each other.
const SAME_PLACE: f64 = 1e-6;

/// `kept_rows` has each row's place in the author's table, if it has one.
pub(super) fn describe(
    table: &Composite,
    style: CutStyle,
    kept_rows: &[Option<usize>],
    author: &Composite,
    names: &NameList,
) -> Vec<CutPiece> {
    let nouns: Vec<&str> = table.rows.iter().map(|row| noun_of(row, style)).collect();
    let near = SAME_PLACE * table.reach();
    let mut pieces = Vec::new();
    for (at, &kept_row) in kept_rows.iter().enumerate() {
        let words = match kept_row {
            Some(row) => words_for_row(author, names, row),
            None => {
                let mut alike = Vec::new();
                for (other, row) in table.rows.iter().enumerate() {
                    if nouns[other] == nouns[at] && kept_rows[other].is_none() {
                        alike.push(row.centroid.point());
                    }
                }
                let centre = table.rows[at].centroid.point();
                placed(nouns[at], centre, &alike, style, near)
            }
        };
        pieces.push(CutPiece { words, kept_row });
    }
    pieces
}

/// One of the author's own rows: "“web”", "the top flange of part 2", "a mirrored copy of “leg”".
pub(crate) fn words_for_row(author: &Composite, names: &NameList, row: usize) -> String {
    let row = &author.rows[row];
    let mut words = Mention::of(names, "part", row.part).words;
    if row.is_copy() {
        words = format!("a mirrored copy of {words}");
    }
    match row.role() {
        Some(role) if author.parts[row.part].rows_per_copy > 1 => format!("the {role} of {words}"),
        _ => words,
    }
}

fn noun_of(row: &Row, style: CutStyle) -> &str {
    if !row.piece.is_rectangle() {
        return match (&*row.piece.shape, row.hole) {
            ("circle", true) => "bore",
            ("triangle", true) => "cut-away triangle",
            (shape, _) => shape,
        };
    }
    match (style, row.hole) {
        (CutStyle::BlockLessGaps, false) => "block",
        (CutStyle::BlockLessGaps, true) => "gap",
        (_, true) => "hole",
        (CutStyle::Across | CutStyle::Upright, false) => "strip",
        (CutStyle::OutlineLessHoles | CutStyle::Mixed, false) => "rectangle",
    }
}

/// Tells the piece at `centre` from the others of its sort. `alike` has all their centres, its own too.
fn placed(noun: &str, centre: Point, alike: &[Point], style: CutStyle, near: f64) -> String {
    let heights = distinct(alike.iter().map(|point| point[1]), near);
    let beside = alike
        .iter()
        .filter(|point| (point[1] - centre[1]).abs() <= near);
    let beside = distinct(beside.map(|point| point[0]), near);
    let all_across = distinct(alike.iter().map(|point| point[0]), near);

    let up = PlaceInLine::among(&heights, centre[1], near);
    let along = PlaceInLine::among(&all_across, centre[0], near);
    // Pieces that stand side by side are told apart that way, unless they are also stacked.
    let is_side_by_side = all_across.len() == alike.len()
        && (style == CutStyle::Upright || heights.len() < alike.len());
    if is_side_by_side {
        return along.with(noun, ["left", "right"]);
    }
    let side = PlaceInLine::among(&beside, centre[0], near);
    match (up.word(["bottom", "top"]), side.word(["left", "right"])) {
        (Some("middle"), Some("middle")) => format!("the middle {noun}"),
        (Some(up), Some(side)) => the(&[up, side, noun]),
        _ if side.count == 1 => up.with(noun, ["bottom", "top"]),
        _ => format!(
            "{} in {}",
            side.with(noun, ["left", "right"]),
            up.with("tier", ["bottom", "top"])
        ),
    }
}

fn distinct(values: impl Iterator<Item = f64>, near: f64) -> Vec<f64> {
    let mut values: Vec<f64> = values.collect();
    values.order_by(f64::total_cmp);
    values.dedup_by(|later, earlier| *later - *earlier <= near);
    values
}

/// A piece's place in a line of them, from 0.
#[derive(Clone, Copy)]
struct PlaceInLine {
    at: usize,
    count: usize,
}

impl PlaceInLine {
    fn among(values: &[f64], value: f64, near: f64) -> Self {
        Self {
            at: values.iter().filter(|&&each| each < value - near).count(),
            count: values.len(),
        }
    }

    /// Empty for the only one, and None where no single word says it.
    fn word(self, [first, last]: [&'static str; 2]) -> Option<&'static str> {
        match (self.at, self.count) {
            (_, 1) => Some(""),
            (0, _) => Some(first),
            (at, count) if at + 1 == count => Some(last),
            (1, 3) => Some("middle"),
            _ => None,
        }
    }

    /// "the left strip", or "strip 3 from the left".
    fn with(self, noun: &str, ends: [&'static str; 2]) -> String {
        match self.word(ends) {
            Some(word) => the(&[word, noun]),
            None => format!("{noun} {} from the {}", self.at + 1, ends[0]),
        }
    }
}

/// "the" and those of the words that are not empty.
fn the(words: &[&str]) -> String {
    let mut phrase = String::from("the");
    for word in words.iter().filter(|word| !word.is_empty()) {
        phrase.push(' ');
        phrase.push_str(word);
    }
    phrase
}
