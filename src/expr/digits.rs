//! Rounding numbers for people to read.

use std::fmt;

/// Numbers from ten to this power up are written without a power of ten.
const LOWEST_ORDER_WRITTEN_OUT: i32 = -3;
/// A number that is shown whole is written out if it has no more digits than this before the point.
const LONGEST_EXACT_WRITTEN_OUT: i32 = 6;
/// The same for a rounded number, unless more digits are shown anyway.
const LONGEST_ROUNDED_WRITTEN_OUT: i32 = 4;

/// How many significant digits are shown.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Digits(pub u8);

impl Default for Digits {
    fn default() -> Self {
        Self(4)
    }
}

/// A rounded number, with a power of ten in steps of three where it needs one.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Rounded {
    pub negative: bool,
    /// Without a sign.
    pub mantissa: String,
    pub power: i32,
}

impl Digits {
    /// `3.4` stays `3.4`, while `45897330` becomes `45.90 × 10⁶`: a zero at the end shows that it was rounded.
    pub fn round(self, value: f64) -> Rounded {
        if value == 0.0 || !value.is_finite() {
            return Rounded {
                negative: false,
                mantissa: value.abs().to_string(),
                power: 0,
            };
        }
        let exact = self.exact_digits(value);
        let digits = exact.unwrap_or(i32::from(self.0));
        let rounded = round_to(value, digits);
        let order = order_of(rounded);
        let written_out = if exact.is_some() {
            LONGEST_EXACT_WRITTEN_OUT
        } else {
            i32::from(self.0).max(LONGEST_ROUNDED_WRITTEN_OUT)
        };
        let power = if (LOWEST_ORDER_WRITTEN_OUT..written_out).contains(&order) {
            0
        } else {
            order.div_euclid(3) * 3
        };
        let decimals = (digits - 1 - (order - power)).max(0) as usize;
        Rounded {
            negative: value < 0.0,
            mantissa: to_places(shifted(rounded.abs(), -power), decimals),
            power,
        }
    }

    /// The digits of a value that is short enough to show whole, as a typed size such as 0.03125 is.
    fn exact_digits(self, value: f64) -> Option<i32> {
        let most = i32::from(self.0) + 1;
        if !is_exact_to(value, most) {
            return None;
        }
        (1..=most).find(|digits| is_exact_to(value, *digits))
    }

    /// One power of ten for a column of values, and each value with the same number of decimals.
    pub fn column(self, values: &[f64]) -> (i32, Vec<String>) {
        let power = self.power_of_column(values);
        let scaled: Vec<f64> = values.iter().map(|value| shifted(*value, -power)).collect();
        let decimals = self.decimals_of_column(&scaled);
        let mut cells = Vec::with_capacity(scaled.len());
        for value in scaled {
            cells.push(with_decimals(value, decimals));
        }
        (power, cells)
    }

    pub(super) fn power_of_column(self, values: &[f64]) -> i32 {
        let mut largest = 0.0_f64;
        for value in values {
            largest = largest.max(value.abs());
        }
        self.round(largest).power
    }

    /// The number that a reader sees for `value`.
    pub(super) fn as_shown(self, value: f64) -> f64 {
        if value == 0.0 || !value.is_finite() || self.exact_digits(value).is_some() {
            return value;
        }
        self.rounded_value(value)
    }

    /// Whether `found`, rounded to as many digits as `value` is shown with, is what is shown for `value`.
    pub fn rounds_to_shown(self, found: f64, value: f64) -> bool {
        if found == 0.0 || value == 0.0 {
            return found == value;
        }
        let digits = i32::from(self.0).max(self.exact_digits(value).unwrap_or(0));
        let places = digits - 1 - order_of(value);
        round_half_up(shifted(found, places)) == round_half_up(shifted(value, places))
    }

    /// The most decimals that any of `values` needs.
    pub(super) fn decimals_of_column(self, values: &[f64]) -> i32 {
        let nonzero = values.iter().copied().filter(|value| *value != 0.0);
        let highest_order = nonzero.clone().map(order_of).max().unwrap_or(0);
        let for_largest = i32::from(self.0) - 1 - highest_order;
        let mut decimals = 0;
        for value in nonzero {
            decimals = decimals.max(self.decimals_of_entry(value, for_largest));
        }
        decimals
    }

    /// One more decimal than the largest of `values` needs, or enough for the smallest not to read as zero.
    pub(super) fn decimals_to_see(self, values: &[f64]) -> i32 {
        let orders = values
            .iter()
            .copied()
            .filter(|value| *value != 0.0)
            .map(order_of);
        let for_largest = i32::from(self.0) - orders.clone().max().unwrap_or(0);
        for_largest.max(-orders.min().unwrap_or(0)).max(0)
    }

    /// The decimals that `value` needs, in a column whose largest entry needs `for_largest`.
    fn decimals_of_entry(self, value: f64, for_largest: i32) -> i32 {
        // A small entry may borrow two more decimals, so that it does not read as zero.
        let when_rounded =
            (i32::from(self.0) - 2 - order_of(value)).clamp(for_largest, for_largest + 2);
        if let Some(digits) = self.exact_digits(value) {
            let when_whole = digits - 1 - order_of(value);
            if when_whole <= when_rounded.max(for_largest + 1) {
                return when_whole;
            }
        }
        when_rounded
    }

    /// `value` rounded to these digits, halves away from zero as people do it.
    pub fn rounded_value(self, value: f64) -> f64 {
        if value == 0.0 {
            0.0
        } else {
            round_to(value, i32::from(self.0))
        }
    }
}

impl Rounded {
    pub fn latex(&self) -> String {
        let sign = if self.negative { "-" } else { "" };
        match self.power {
            0 => format!("{sign}{}", self.mantissa),
            power => format!(r"{sign}{} \times 10^{{{power}}}", self.mantissa),
        }
    }
}

impl fmt::Display for Rounded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.negative { "−" } else { "" };
        write!(f, "{sign}{}", self.mantissa)?;
        if self.power != 0 {
            write!(f, " × 10{}", superscript(self.power))?;
        }
        Ok(())
    }
}

/// `⁻¹²` for −12.
pub(crate) fn superscript(number: i32) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let mut raised = String::new();
    for character in number.to_string().chars() {
        raised.push(match character.to_digit(10) {
            Some(digit) => RAISED[digit as usize],
            None => '⁻',
        });
    }
    raised
}

/// A value that rounds to zero loses its sign.
pub(super) fn with_decimals(value: f64, decimals: i32) -> String {
    let rounded = shifted(round_half_up(shifted(value.abs(), decimals)), -decimals);
    let sign = if value < 0.0 && rounded != 0.0 {
        "−"
    } else {
        ""
    };
    sign.to_owned() + &to_places(rounded, decimals as usize)
}

/// Writes a size that has been rounded to so many `decimals`. The standard way is exact for any float, and so is slow.
fn to_places(rounded: f64, decimals: usize) -> String {
    /// A float holds any number of this many digits.
    const SURE_DIGITS: usize = 14;
    let whole = shifted(rounded, decimals.min(SURE_DIGITS) as i32).round();
    if decimals > SURE_DIGITS || !(0.0..shifted(1.0, SURE_DIGITS as i32)).contains(&whole) {
        return format!("{rounded:.decimals$}");
    }
    let mut digits = (whole as u64).to_string();
    while digits.len() <= decimals {
        digits.insert(0, '0');
    }
    if decimals > 0 {
        digits.insert(digits.len() - decimals, '.');
    }
    digits
}

/// Whether rounding to `digits` takes away nothing but a float's own error.
fn is_exact_to(value: f64, digits: i32) -> bool {
    const TOLERANCE: f64 = 1e-11;
    (round_to(value, digits) - value).abs() <= TOLERANCE * value.abs()
}

/// The power of ten of the first digit: 2 for 345, and 3 for a 1000 that has come out a hair too low.
fn order_of(value: f64) -> i32 {
    const HAIR: f64 = 1e-12;
    (value.abs().log10() + HAIR).floor() as i32
}

/// `value` × 10^`places`. Dividing by a whole power is exact where multiplying by its inverse is not.
pub(super) fn shifted(value: f64, places: i32) -> f64 {
    // A power of ten much past 300 is too large for a float, so it is applied in steps.
    match places {
        ..-300 => shifted(value / 1e300, places + 300),
        -300..0 => value / 10f64.powi(-places),
        0..=300 => value * 10f64.powi(places),
        301.. => shifted(value * 1e300, places - 300),
    }
}

/// 1.005 is stored a hair below itself, and must still round up.
pub(super) fn round_half_up(value: f64) -> f64 {
    (value * (1.0 + 4.0 * f64::EPSILON)).round()
}

/// To `digits` significant digits.
fn round_to(value: f64, digits: i32) -> f64 {
    let places = digits - 1 - order_of(value);
    shifted(round_half_up(shifted(value, places)), -places)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounds_as_a_textbook_does() {
        let cases = [
            (3.4, "3.4"),
            (115.466_67, "115.5"),
            (45_897_330.0, "45.90 × 10⁶"),
            (28_800.0, "28800"),
            (12_723.45, "12.72 × 10³"),
            (999.999_9, "1000"),
            (0.031_25, "0.03125"),
            (-8.366_95e-7, "−836.7 × 10⁻⁹"),
            (-0.0, "0"),
            (0.1 + 0.2, "0.3"),
            (2.9e9, "2.9 × 10⁹"),
        ];
        for (value, shown) in cases {
            assert_eq!(Digits(4).round(value).to_string(), shown);
        }
    }

    proptest::proptest! {
        #[test]
        fn places_are_written_as_the_standard_library_writes_them(
            bits in 0..60, whole: u64, decimals in 0..20_usize,
        ) {
            let rounded = shifted((whole >> (63 - bits)) as f64, -(decimals as i32));
            assert_eq!(to_places(rounded, decimals), format!("{rounded:.decimals$}"));
        }
    }

    #[test]
    fn a_column_shares_its_power_and_decimals() {
        let (power, cells) = Digits(4).column(&[138_240_000.0, -92_342_670.0, 45_897_330.0]);
        assert_eq!(
            (power, cells),
            (
                6,
                vec!["138.24".to_owned(), "−92.34".into(), "45.90".into()]
            )
        );
        assert_eq!(Digits(4).column(&[8.0, 12.0, 0.0]).1, ["8", "12", "0"]);
    }
}
