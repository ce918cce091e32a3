//! Writes a closed form as a textbook would: `b h³/12`, `(3h + b)/4`, `(π/8 − 8/(9π)) r⁴`.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::factor::Factorer;
use super::form::ClosedForm;
use super::functions::size_of_sum;
use super::monomial::{Atom, Monomial, Power, Sought};
use super::polynomial::{Coefficient, Polynomial};
use crate::expr::function::Function;
use crate::expr::tree::{Expr, Literal, Op};
use crate::sorting::Sorting;

/// In the units of [`ClosedForm::size`]: about three printed lines.
const LONGEST: usize = 220;
/// Factoring is not likely to bring a longer form down to [`LONGEST`].
const LONGEST_TO_FACTOR: usize = 4 * LONGEST;

/// A coefficient times a monomial times powers of sums. A negative power divides.
struct Factored {
    coefficient: Coefficient,
    monomial: Monomial,
    sums: BTreeMap<Polynomial, i64>,
}

/// The factors written so far above and below the line.
#[derive(Default)]
struct WrittenFraction {
    top: Option<Expr>,
    bottom: Option<Expr>,
}

impl ClosedForm {
    /// None when it is too long to be worth reading.
    pub fn tidy(&self) -> Option<Expr> {
        let shortest = self.with_pythagoras();
        if shortest.size() > LONGEST_TO_FACTOR {
            return None;
        }
        let factored = shortest.factored();
        if factored.size() > LONGEST {
            return None;
        }
        factored.write()
    }

    /// Uses sin² + cos² = 1 wherever that shortens the form.
    fn with_pythagoras(&self) -> Self {
        let mut squared = BTreeSet::new();
        for (atom, power) in self.top.powers() {
            if *power >= Power::from(2) {
                squared.insert(atom);
            }
        }
        let mut best = self.clone();
        for atom in squared {
            if let Some(rewritten) = best.without_squares_of(atom)
                && rewritten.top.len() < best.top.len()
            {
                best = rewritten;
            }
        }
        best
    }

    /// With 1 − cos² for each square of a sine `atom`, or 1 − sin² for each square of a cosine.
    fn without_squares_of(&self, atom: &Atom) -> Option<Self> {
        let partner = match atom {
            Atom::Call(Function::Sin, angle) => Atom::Call(Function::Cos, angle.clone()),
            Atom::Call(Function::Cos, angle) => Atom::Call(Function::Sin, angle.clone()),
            _ => return None,
        };
        self.substitute(atom, |power| {
            let squares = (power / 2).to_integer().max(0);
            let square = Self::ratio(1, 1).minus(&Self::atom(partner.clone(), 2.into()))?;
            let left_over = Self::atom(atom.clone(), power - squares * 2);
            square.whole_power(squares)?.multiply(&left_over)
        })
    }

    /// In lowest terms, with the top and the divisor in factors.
    fn factored(&self) -> Factored {
        let mut factorer = Factorer::new();
        let content = self.top.split_content();
        let mut top = content.primitive;
        let mut sums: BTreeMap<Polynomial, i64> = BTreeMap::new();
        for (sum, power) in &self.bottom {
            for _ in 0..*power {
                let bottom = cancel_common_factor(&mut factorer, &mut top, sum);
                for factor in factorer.factors(bottom) {
                    *sums.entry(factor).or_default() -= 1;
                }
            }
        }
        for factor in factorer.factors(top) {
            *sums.entry(factor).or_default() += 1;
        }
        let mut factored = Factored::term(content.coefficient, content.monomial);
        for (sum, power) in sums {
            factored.include(sum, power);
        }
        factored
    }
}

/// Divides `top` by the sum that it has in common with `bottom`, if any, and gives what is left of `bottom`.
fn cancel_common_factor(
    factorer: &mut Factorer,
    top: &mut Polynomial,
    bottom: &Polynomial,
) -> Polynomial {
    if let Some(common) = factorer.gcd(top, bottom)
        && common.len() > 1
        && let (Some(new_top), Some(new_bottom)) =
            (top.divided_by(&common), bottom.divided_by(&common))
    {
        *top = new_top;
        return new_bottom;
    }
    bottom.clone()
}

impl Factored {
    fn term(coefficient: Coefficient, monomial: Monomial) -> Self {
        Self {
            coefficient,
            monomial,
            sums: BTreeMap::new(),
        }
    }

    /// Takes in a sum with the sign that makes it positive, since `h − 2t` reads better than `−(2t − h)`.
    fn include(&mut self, mut sum: Polynomial, power: i64) {
        if power == 0 {
            return;
        }
        if sum.value() < 0.0 {
            sum = sum.negated();
            if power % 2 != 0 {
                self.coefficient = -&self.coefficient;
            }
        }
        self.sums.insert(sum, power);
    }

    fn size(&self) -> usize {
        let monomial = Polynomial::term(Coefficient::one(), self.monomial.clone());
        size_of_sum(&monomial) + self.sums.keys().map(size_of_sum).sum::<usize>()
    }

    /// As one fraction: numbers first, then atoms, then the sums from the shortest.
    fn write(mut self) -> Option<Expr> {
        let constant_sum = self.take_constant_sum().map(|sum| write_sum(&sum));
        let mut fraction = WrittenFraction::of_number(&self.coefficient.abs())?;
        if let Some(written) = constant_sum {
            fraction.multiply(written?, Power::one());
        }
        for (factor, power) in written_atoms(&self.monomial)? {
            fraction.multiply(factor, power);
        }
        let mut sums: Vec<(&Polynomial, &i64)> = self.sums.iter().rev().collect();
        sums.order_by_key(|(sum, _)| sum.len());
        for (sum, power) in sums {
            fraction.multiply(write_sum(sum)?, Power::from(*power));
        }
        let magnitude = fraction.into_expr();
        if self.coefficient.is_negative() {
            return Some(Expr::Negate(magnitude.into()));
        }
        Some(magnitude)
    }

    /// When the only sum is a number such as 9π² − 64, gathers every other number into it.
    fn take_constant_sum(&mut self) -> Option<Polynomial> {
        let (sum, power) = self.sums.first_key_value()?;
        if self.sums.len() != 1 || *power != 1 || sum.mentions(Sought::AnySymbol) {
            return None;
        }
        let (symbols, numbers) = self.monomial.separate(Sought::AnySymbol);
        let gathered = sum.times(&Polynomial::term(self.coefficient.abs(), numbers))?;
        *self = Self::term(self.coefficient.signum(), symbols);
        Some(gathered)
    }
}

impl WrittenFraction {
    /// None when `magnitude` has too many digits to print.
    fn of_number(magnitude: &Coefficient) -> Option<Self> {
        let mut fraction = Self::default();
        if let Some(decimal) = as_decimal(magnitude) {
            fraction.top = Some(typed_number(decimal));
            return Some(fraction);
        }
        if !magnitude.numer().is_one() {
            fraction.top = Some(whole_number(magnitude.numer())?);
        }
        if !magnitude.denom().is_one() {
            fraction.bottom = Some(whole_number(magnitude.denom())?);
        }
        Some(fraction)
    }

    /// Puts `base` to `power` at the end of the top, or of the bottom if the power is negative.
    fn multiply(&mut self, base: Expr, power: Power) {
        let factor = raised(base, power.abs());
        let side = if power.is_positive() {
            &mut self.top
        } else {
            &mut self.bottom
        };
        *side = Some(match side.take() {
            Some(so_far) => Expr::binary(Op::Multiply, so_far, factor),
            None => factor,
        });
    }

    fn into_expr(self) -> Expr {
        let top = self.top.unwrap_or(typed_number(1.0));
        match self.bottom {
            Some(bottom) => Expr::binary(Op::Divide, top, bottom),
            None => top,
        }
    }
}

fn write_sum(sum: &Polynomial) -> Option<Expr> {
    let mut written: Option<Expr> = None;
    for (monomial, coefficient) in in_written_order(sum) {
        let term = Factored::term(coefficient.abs(), monomial.clone()).write()?;
        written = Some(match written {
            None if coefficient.is_negative() => Expr::Negate(term.into()),
            None => term,
            Some(so_far) if coefficient.is_negative() => Expr::binary(Op::Subtract, so_far, term),
            Some(so_far) => Expr::binary(Op::Add, so_far, term),
        });
    }
    written
}

/// In a sum of first powers the larger coefficient leads, and otherwise the higher power, but never a negative term.
fn in_written_order(sum: &Polynomial) -> Vec<(&Monomial, &Coefficient)> {
    let mut terms: Vec<(&Monomial, &Coefficient)> = sum.0.iter().rev().collect();
    if sum.0.keys().all(is_linear) {
        terms.order_by_key(|(_, coefficient)| Reverse(coefficient.abs()));
    }
    let first_positive = terms
        .iter()
        .position(|(_, coefficient)| coefficient.is_positive());
    if let Some(index) = first_positive {
        terms[..=index].rotate_right(1);
    }
    terms
}

/// Whether it is one atom to the first power.
fn is_linear(monomial: &Monomial) -> bool {
    monomial.0.len() == 1 && monomial.0.values().all(One::is_one)
}

/// Each factor with its power. Roots of numbers come first, with √2·√3 as √6.
fn written_atoms(monomial: &Monomial) -> Option<Vec<(Expr, Power)>> {
    let mut under_roots: BTreeMap<Power, f64> = BTreeMap::new();
    let mut others = Vec::new();
    for (atom, power) in &monomial.0 {
        let factor = match atom {
            Atom::Prime(prime) => {
                *under_roots.entry(*power).or_insert(1.0) *= f64::from(*prime);
                continue;
            }
            Atom::Pi => Expr::Pi,
            Atom::Symbol { name, .. } => Expr::Name(name.clone()),
            Atom::Radical(sum) => write_sum(sum)?,
            Atom::Call(function, argument) => Expr::Call(*function, vec![argument.tidy()?]),
        };
        others.push((factor, *power));
    }
    let mut factors = Vec::new();
    for (power, number) in under_roots {
        factors.push((typed_number(number), power));
    }
    factors.append(&mut others);
    Some(factors)
}

fn raised(base: Expr, power: Power) -> Expr {
    let top = typed_number(*power.numer() as f64);
    let bottom = typed_number(*power.denom() as f64);
    match (power.numer(), power.denom()) {
        (1, 1) => base,
        (1, 2) => Expr::Call(Function::Sqrt, vec![base]),
        (_, 1) => Expr::binary(Op::Power, base, top),
        _ => Expr::binary(Op::Power, base, Expr::binary(Op::Divide, top, bottom)),
    }
}

/// 9.81 is better left a decimal than written 981/100, while 3/8 and 1/25 are better as they are.
fn as_decimal(number: &Coefficient) -> Option<f64> {
    /// About twelve digits.
    const MOST_BITS: u64 = 40;
    let ends_within_nine_places = (number * BigInt::from(1_000_000_000)).is_integer();
    let has_hundredths = (number.denom() % 25_u8).is_zero();
    let is_short = number.numer() <= &BigInt::from(99);
    if !ends_within_nine_places || !has_hundredths || is_short || number.numer().bits() >= MOST_BITS
    {
        return None;
    }
    number.to_f64()
}

/// None when it has more digits than are printed.
fn whole_number(number: &BigInt) -> Option<Expr> {
    /// About fifteen digits.
    const MOST_BITS: u64 = 50;
    if number.bits() >= MOST_BITS {
        return None;
    }
    number.to_f64().map(typed_number)
}

/// A number that is printed with all its digits.
fn typed_number(value: f64) -> Expr {
    Expr::Number(Literal {
        value,
        least_digits: Literal::ALL_DIGITS,
        most_digits: Literal::ALL_DIGITS,
    })
}
