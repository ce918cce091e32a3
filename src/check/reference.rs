//! Reads words that say what an answer is measured from or taken about: "from the bottom", "about the centroid".

use super::Marker;
use super::asides::SEPARATORS;
use crate::expr::bare_answer;
use crate::geometry::Coord;
use crate::quantity::{PointId, Side, Strength};

/// The words that such a phrase starts with.
#[rustfmt::skip]
const OPENINGS: [&str; 30] = [
    "from", "above", "below", "under", "about", "around", "abt", "at", "along", "to", "on", "for", "of", "through", "measured",
    "taken", "with", "wrt", "relative", "up", "down", "left", "right", "centroidal", "top", "off", "upward", "upwards", "vertically",
    "horizontally",
];

/// Words that add nothing to the others.
#[rustfmt::skip]
const FILLERS: [&str; 51] = [
    "the", "its", "from", "about", "around", "abt", "at", "along", "to", "on", "in", "for", "of", "through", "passing", "measured",
    "taken", "with", "respect", "wrt", "relative", "axis", "axes", "line", "edge", "side", "end", "face", "surface", "fibre",
    "fiber", "extreme", "most", "point", "corner", "direction", "section", "cross", "shape", "figure", "area", "body", "beam",
    "composite", "whole", "support", "hand", "off", "very", "own", "entire",
];

/// Words for the whole figure, unless a part has that name.
const FIGURES: [&str; 5] = ["tee", "t", "profile", "wire", "lamina"];

/// A place that a phrase names.
#[derive(Clone, Copy)]
pub(super) enum Landmark {
    Point(PointId),
    Side(Side),
    /// By its place under `axes`.
    Axis(usize),
}

/// All that a phrase says.
#[derive(Default)]
pub(super) struct Reference {
    pub landmarks: Vec<Landmark>,
    /// The flange of "the bottom of the flange", whose sides are meant and not the figure's.
    pub part: Option<usize>,
    /// The x of "the x axis", which goes through O unless another place is named.
    pub letters: Vec<Coord>,
    /// The x of "horizontal".
    pub directions: Vec<Coord>,
    /// The strong of "the strong axis", which also puts the centroid among the landmarks.
    pub strength: Option<Strength>,
    /// "above" is towards the top.
    pub towards: Option<Side>,
    /// Whether it says which way the value runs, as "in the y direction" does, and not where it starts.
    pub is_direction: bool,
    /// Whether it closes with "to the centroid", which is then the last of the landmarks.
    pub ends_at_centroid: bool,
}

/// Each way to cut `text` into what comes before such a phrase and the phrase, the longest phrase first.
pub(super) fn splits(text: &str) -> Vec<(&str, &str)> {
    let mut found = Vec::new();
    for (at, separator) in text.match_indices(SEPARATORS) {
        let phrase = &text[at + 1..];
        let first = phrase.split([' ', ')', ',']).next().unwrap_or_default();
        let first = first.to_lowercase().replace('.', "");
        // In brackets, a place may stand by itself: "(bottom)".
        let opens = OPENINGS.contains(&first.as_str())
            || phrase.starts_with("in the ")
            || (separator == "(" && phrase.starts_with(char::is_alphabetic));
        if opens {
            let before = text[..at].trim_end_matches(SEPARATORS);
            found.push((before.strip_suffix(" -").unwrap_or(before), phrase));
        }
    }
    found
}

/// Whether a phrase starts by saying that a place is coming, whatever the place is.
pub(super) fn leads_to_place(phrase: &str) -> bool {
    let first = phrase.split(' ').next().unwrap_or_default().to_lowercase();
    ["from", "above", "below", "about", "around", "measured"].contains(&first.as_str())
}

/// `3.4 from the x axis` for `3.4 from y = 0`, whose 0 would otherwise be taken for the answer. Any other such line
/// keeps its words and loses its `=`, so that it is found to be unknown.
pub(super) fn with_line_in_words(text: &str) -> Option<String> {
    let (before, level) = text.rsplit_once('=')?;
    let (start, coord) = before.trim_end().rsplit_once(' ')?;
    let (value, word) = start.rsplit_once([' ', '('])?;
    let other = match coord {
        "x" => "y",
        "y" => "x",
        _ => return None,
    };
    let has_value = bare_answer(value).starts_with(|c: char| c.is_ascii_digit() || c == '-');
    if !has_value || !leads_to_place(word) {
        return None;
    }
    match level.trim_matches([' ', ')', '.']) {
        "0" => Some(format!("{value} {word} the {other} axis")),
        // In `38.7 + 76.8 about x = 115.5`, what comes first is working.
        _ if word == "about" => None,
        level => Some(format!("{value} {word} {coord} of {level}")),
    }
}

impl Marker<'_> {
    /// None unless every word is known.
    pub(super) fn read_reference(&self, phrase: &str, subject: usize) -> Option<Reference> {
        let mut phrase = phrase.replace('.', "");
        // The x-x of a steel table says which way an axis runs, and not where it is.
        for (letters, way) in [("x-x", "horizontal"), ("y-y", "vertical")] {
            phrase = phrase.replace(letters, way);
            phrase = phrase.replace(&letters.to_uppercase(), way);
        }
        phrase = phrase.replace("x-bar", "xbar").replace("y-bar", "ybar");
        let words: Vec<&str> = phrase
            .split([' ', '-', '(', ')', ',', ';'])
            .filter(|word| !word.is_empty())
            .collect();
        let mut reference = Reference::default();
        if let ["to", "the", way] | [way] = words[..]
            && let way @ ("left" | "right") = way.to_lowercase().as_str()
        {
            reference.towards = Some(if way == "left" {
                Side::Left
            } else {
                Side::Right
            });
            return Some(reference);
        }
        for (at, word) in words.iter().enumerate() {
            if matches!(words[..at], [.., "of"] | [.., "of", "the"])
                && matches!(reference.landmarks[..], [Landmark::Side(_), ..])
                && let Some(part) = self.problem().names.parts[subject].find(word)
            {
                reference.part = Some(part);
                continue;
            }
            match self.landmark_named(word) {
                Some(landmark) => reference.landmarks.push(landmark),
                None => reference.add(&word.to_lowercase(), &words[at + 1..])?,
            }
        }
        reference.ends_at_centroid = !reference.landmarks.is_empty()
            && matches!(
                words[..],
                [.., "to", "the", "centroid"] | [.., "to", "centroid"] | ["centroid"]
            )
            && !words
                .iter()
                .any(|word| matches!(*word, "respect" | "relative" | "wrt"));
        let names_no_line = reference.letters.is_empty() && reference.directions.is_empty();
        if reference.landmarks.is_empty() && names_no_line && reference.towards.is_none() {
            return None;
        }
        Some(reference)
    }

    /// The author's own names come first.
    fn landmark_named(&self, word: &str) -> Option<Landmark> {
        let names = &self.problem().names;
        if let Some(at) = names.points.find(word) {
            return Some(Landmark::Point(PointId::Named(at)));
        }
        if let Some(at) = names.axes.find(word) {
            return Some(Landmark::Axis(at));
        }
        match word {
            "O" => Some(Landmark::Point(PointId::Origin)),
            "C" | "G" => Some(Landmark::Point(PointId::Centroid)),
            _ => None,
        }
    }
}

impl Reference {
    /// Whether it is no more than "about the centroid" or "about the strong axis".
    pub fn names_only_the_centroid(&self) -> bool {
        let is_centroid =
            |landmark: &Landmark| matches!(landmark, Landmark::Point(PointId::Centroid));
        self.landmarks.iter().all(is_centroid)
            && self.letters.is_empty()
            && self.directions.is_empty()
            && self.towards.is_none()
    }

    /// Takes in one word, in small letters. None if it is not known.
    fn add(&mut self, word: &str, later: &[&str]) -> Option<()> {
        let centroid = Landmark::Point(PointId::Centroid);
        // "left of A" is a way to go, and "the left of the section" a side.
        let is_way = matches!(later, ["of" | "from", ..])
            && !matches!(
                later.last(),
                Some(&("section" | "shape" | "figure" | "beam" | "body" | "area"))
            );
        match word {
            "origin" | "datum" | "reference" => {
                self.landmarks.push(Landmark::Point(PointId::Origin))
            }
            "centroid" | "centroidal" | "neutral" | "na" | "cg" | "gravity" | "mass" => {
                self.landmarks.push(centroid)
            }
            "strong" | "stronger" | "major" => {
                self.strength = Some(Strength::Strong);
                self.landmarks.push(centroid);
            }
            "weak" | "weaker" | "minor" => {
                self.strength = Some(Strength::Weak);
                self.landmarks.push(centroid);
            }
            "above" | "up" | "upward" | "upwards" => self.towards = Some(Side::Top),
            "below" | "under" | "down" | "downward" | "downwards" => {
                self.towards = Some(Side::Bottom)
            }
            "left" if is_way => self.towards = Some(Side::Left),
            "right" if is_way => self.towards = Some(Side::Right),
            "left" | "leftmost" => self.landmarks.push(Landmark::Side(Side::Left)),
            "right" | "rightmost" => self.landmarks.push(Landmark::Side(Side::Right)),
            "bottom" | "btm" | "base" | "baseline" | "lower" | "lowest" => {
                self.landmarks.push(Landmark::Side(Side::Bottom))
            }
            "top" | "upper" | "highest" => self.landmarks.push(Landmark::Side(Side::Top)),
            "horizontal" | "horizontally" => self.directions.push(Coord::X),
            "vertical" | "vertically" => self.directions.push(Coord::Y),
            "direction" | "along" => self.is_direction = true,
            // The centre of a figure need not be its centroid.
            "center" | "centre" => match later {
                ["of", "mass" | "gravity", ..] => {}
                ["of", "area", ..] => self.landmarks.push(centroid),
                _ => return None,
            },
            _ if FILLERS.contains(&word) || FIGURES.contains(&word) => {}
            _ => {
                let (letter, mark) = word.split_at_checked(1)?;
                self.letters.push(Coord::named(letter)?);
                match mark {
                    "'" | "c" | "_c" | "bar" => self.landmarks.push(centroid),
                    _ if mark.is_empty() || mark == letter => {}
                    _ => return None,
                }
            }
        }
        Some(())
    }
}
