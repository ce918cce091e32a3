//! Reads a designation, however it is spelled, into a form that can be compared.
//!
//! `L3-1/2x3-1/2x1/4`, `L3½×3½×¼` and `l 3.5 x 3.5 x .25` all give the same [`Designation`].

use std::cmp::Reverse;

use super::series::Series;
use crate::sorting::Sorting;

const FRACTIONS: [(char, &str); 7] = [
    ('½', "1/2"),
    ('¼', "1/4"),
    ('¾', "3/4"),
    ('⅛', "1/8"),
    ('⅜', "3/8"),
    ('⅝', "5/8"),
    ('⅞', "7/8"),
];

/// No designation has more bytes than this.
const LONGEST_NAME: usize = 80;

/// A size to three decimals, which makes 5/16 and the tables' 0.313 the same.
type Thousandths = u32;

/// No side in inches is this long, and none in millimetres this short.
const LEAST_METRIC_SIDE: Thousandths = 30_000;

/// The least metric angle has legs of 20 mm.
const LEAST_SIDE_WRITTEN_ONCE: Thousandths = 20_000;

/// How much a difference in each size counts: a depth for more than a weight.
const SIZE_WEIGHTS: [f64; 3] = [4.0, 2.0, 1.0];
/// How much it counts that two grades differ.
const GRADE_PENALTY: f64 = 0.5;
/// How much it counts that one designation has a size that the other lacks.
const MISSING_SIZE_PENALTY: f64 = 10.0;

/// A designation apart from its spelling. The tables are sorted by this, field by field.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Designation {
    pub series: Series,
    /// The numbers in the name. The longer side of an angle or a tube comes first.
    pub sizes: Vec<Thousandths>,
    /// `STD`, `XS` or `XXS` for a pipe; `A`, `B` or `M` for an HE beam; `CF` for a cold-formed tube.
    pub grade: String,
}

impl Designation {
    /// Reads letters, then sizes with `x` between them, then any grade. No table need have it.
    pub fn parse(name: &str) -> Option<Self> {
        if name.len() > LONGEST_NAME {
            return None;
        }
        let name = with_mass_last(plain_capitals(name));
        let first_digit = name.find(is_digit)?;
        let last_digit = name.rfind(is_digit)?;
        let prefix = only_letters(&name[..first_digit])?;
        let suffix = only_letters(&name[last_digit + 1..])?;
        let (letters, grade) = letters_and_grade(&prefix, &suffix);
        let series = Series::with_letters(letters)?;

        let mut sizes = Vec::new();
        for text in name[first_digit..=last_digit].split('X') {
            sizes.push(parse_size(text)?);
        }
        // A square tube, and an equal angle outside America, may have its side written once.
        if let (Series::Shs | Series::Isa | Series::L, &[side, _thickness]) = (series, &sizes[..])
            && side >= LEAST_SIDE_WRITTEN_ONCE
        {
            sizes.insert(0, side);
        }
        if let (Series::L | Series::Hss | Series::Rhs, [sides @ .., _thickness]) =
            (series, &mut sizes[..])
        {
            standardise_sides(sides);
        }
        Some(Self {
            series,
            sizes,
            grade: grade.into(),
        })
    }

    /// How unlike two designations of one series are. Sizes are compared by their ratios.
    pub fn distance(&self, other: &Self) -> f64 {
        let mut distance = 0.0;
        for ((&ours, &theirs), weight) in self.sizes.iter().zip(&other.sizes).zip(SIZE_WEIGHTS) {
            distance += (f64::from(ours) / f64::from(theirs)).ln().abs() * weight;
        }
        if self.grade != other.grade {
            distance += GRADE_PENALTY;
        }
        let missing_sizes = self.sizes.len().abs_diff(other.sizes.len());
        distance + missing_sizes as f64 * MISSING_SIZE_PENALTY
    }
}

/// `Pipe DN20 STD` is the metric pipe, where `Pipe 20 STD` could be either.
pub(super) fn insists_on_metric(name: &str) -> bool {
    name.as_bytes()
        .windows(2)
        .any(|pair| pair.eq_ignore_ascii_case(b"DN"))
}

/// The name in capitals, with one way to write each of times, a space, a decimal mark and a fraction.
pub(super) fn plain_capitals(name: &str) -> String {
    let mut plain = String::with_capacity(name.len());
    for character in name.chars() {
        match character {
            '×' | '✕' | '*' => plain.push('X'),
            '-' | '‐' | '‑' | '–' | '_' => plain.push(' '),
            ',' => plain.push('.'),
            '⁄' => plain.push('/'),
            space if space.is_whitespace() => plain.push(' '),
            other => match FRACTIONS.iter().find(|(fraction, _)| *fraction == other) {
                Some((_, spelled)) => plain.extend([" ", spelled]),
                None => plain.extend(other.to_uppercase()),
            },
        }
    }
    plain
}

/// Rewrites `457X191 UB 67` as `UB457X191X67`.
fn with_mass_last(name: String) -> String {
    for letters in ["UB", "UC", "UKB", "UKC"] {
        if let Some((size, mass)) = name.split_once(letters)
            && size.contains(is_digit)
            && mass.contains(is_digit)
        {
            return format!("{letters}{size}X{mass}");
        }
    }
    name
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

/// The letters of `text`. None if it has anything else but spaces, full stops and inch marks.
fn only_letters(text: &str) -> Option<String> {
    let mut letters = String::new();
    for character in text.chars() {
        if character.is_ascii_alphabetic() {
            letters.push(character);
        } else if !matches!(character, ' ' | '.' | '"') {
            return None;
        }
    }
    Some(letters)
}

/// The usual spelling of a series and a grade, from the letters before and after the sizes.
fn letters_and_grade<'a>(prefix: &'a str, suffix: &'a str) -> (&'a str, &'a str) {
    match (prefix, suffix) {
        // British practice puts the letters last.
        ("", letters) if !letters.is_empty() => letters_and_grade(letters, ""),
        ("UKB", "") => ("UB", ""),
        ("UKC", "") => ("UC", ""),
        ("UKA" | "RSA" | "LNP", "") => ("L", ""),
        ("INP", "") => ("IPN", ""),
        ("MB", "") => ("ISMB", ""),
        // A round tube has no corners, so it is the same however it was made.
        ("CFCHS" | "HFCHS", "") | ("CHS", "CF" | "HF") => ("CHS", ""),
        ("CFRHS" | "CFSHS", "") => (&prefix[2..], "CF"),
        ("HFRHS" | "HFSHS", "") => (&prefix[2..], ""),
        ("RHS" | "SHS", "HF") => (prefix, ""),
        ("HEA" | "HEB" | "HEM", "") => prefix.split_at(2),
        ("UNP", grade) => ("UPN", grade),
        ("PIPE" | "PIPEDN", "STANDARD") => ("PIPE", "STD"),
        ("PIPE" | "PIPEDN", "XSTRONG") => ("PIPE", "XS"),
        ("PIPE" | "PIPEDN", "XXSTRONG") => ("PIPE", "XXS"),
        ("PIPEDN", grade) => ("PIPE", grade),
        already_usual => already_usual,
    }
}

/// Puts the longer side first, and rounds metric sides to whole millimetres.
///
/// Books differ on whether a side of 6 in is called 152 or 152.4.
fn standardise_sides(sides: &mut [Thousandths]) {
    sides.order_by_key(|&side| Reverse(side));
    for side in sides {
        if *side > LEAST_METRIC_SIDE {
            *side = side.saturating_add(500) / 1000 * 1000;
        }
    }
}

/// Reads `46.1`, `1/4` or `3 1/2`.
fn parse_size(text: &str) -> Option<Thousandths> {
    let text = text.trim_matches([' ', '"']);
    let value = match text.split_once('/') {
        None => parse_decimal(text)?,
        Some((above, denominator)) => {
            let (whole, numerator) = above.trim_end().rsplit_once(' ').unwrap_or(("0", above));
            parse_decimal(whole)? + parse_decimal(numerator)? / parse_decimal(denominator)?
        }
    };
    let fits_in_thousandths = (0.001..1e6).contains(&value);
    if !fits_in_thousandths {
        return None;
    }
    Some((value * 1000.0).round() as Thousandths)
}

/// Digits and a point alone, where Rust would also read `1E1` and `INF`.
fn parse_decimal(text: &str) -> Option<f64> {
    let text = text.trim();
    if !text
        .bytes()
        .all(|byte| byte.is_ascii_digit() || byte == b'.')
    {
        return None;
    }
    text.parse().ok()
}
