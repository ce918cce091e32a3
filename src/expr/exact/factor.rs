//! Common factors of polynomials, found within a fixed amount of work.

use std::collections::BTreeSet;

use num_traits::One;

use super::monomial::{Atom, Monomial, Power};
use super::polynomial::{Coefficient, Polynomial};
use crate::sorting::Sorting;

/// The terms that one [`Factorer`] may handle. They count against the job's allowance too.
const WORK: usize = 6000;

/// Finds factors until its work runs out. Factors missed after that leave a form untidy, never wrong.
pub(super) struct Factorer {
    work_left: usize,
}

impl Factorer {
    pub fn new() -> Self {
        Self { work_left: WORK }
    }

    /// None once the work has run out.
    fn spend(&mut self, work: usize) -> Option<()> {
        self.work_left = self.work_left.saturating_sub(work);
        if self.work_left == 0 { None } else { Some(()) }
    }

    /// Splits a polynomial without content into factors whose product it is. A repeated factor is listed again.
    ///
    /// It finds the factors that lack some atom, and the repeated ones. So a⁴ − b⁴ stays whole, as in a textbook.
    pub fn factors(&mut self, polynomial: Polynomial) -> Vec<Polynomial> {
        if polynomial.as_constant() == Some(Coefficient::one()) {
            return Vec::new();
        }
        let Some((factor, rest)) = self.split(&polynomial) else {
            return vec![polynomial];
        };
        let mut factors = self.factors(factor);
        factors.extend(self.factors(rest));
        factors
    }

    /// Two sums whose product it is.
    fn split(&mut self, polynomial: &Polynomial) -> Option<(Polynomial, Polynomial)> {
        if polynomial.len() < 3 {
            return None;
        }
        let atoms: BTreeSet<&Atom> = variables(polynomial).collect();
        // A factor that lacks an atom divides the coefficient of each power of that atom.
        for atom in &atoms {
            if let Some(factor) = self.content_in(polynomial, atom)
                && let Some(rest) = cofactor(polynomial, &factor)
            {
                return Some((factor, rest));
            }
        }
        // A repeated factor divides the derivative too.
        let factor = self.gcd(polynomial, &derivative(polynomial, atoms.first()?))?;
        let rest = cofactor(polynomial, &factor)?;
        Some((factor, rest))
    }

    /// The greatest common divisor, without content.
    ///
    /// This is Euclid's algorithm in one atom, on primitive pseudo-remainders. The other atoms are dealt with by
    /// recursion on the coefficients.
    pub fn gcd(&mut self, left: &Polynomial, right: &Polynomial) -> Option<Polynomial> {
        self.spend(left.len() + right.len())?;
        let (left, right) = (left.primitive(), right.primitive());
        if left.len() == 1 || right.len() == 1 {
            return Some(Polynomial::one());
        }
        if left == right {
            return Some(left);
        }
        // The lowest degree takes the fewest steps.
        let atom = variables(&left)
            .chain(variables(&right))
            .min_by_key(|atom| degree_in(&left, atom).min(degree_in(&right, atom)))?;
        let left_content = self.content_in(&left, atom)?;
        let right_content = self.content_in(&right, atom)?;
        let common_content = self.gcd(&left_content, &right_content)?;
        let mut dividend = left.divided_by(&left_content)?;
        let mut divisor = right.divided_by(&right_content)?;
        while divisor.len() > 1 {
            let remainder = self.pseudo_remainder(dividend, &divisor, atom)?;
            if remainder.is_zero() {
                return Some(divisor.times(&common_content)?.primitive());
            }
            let content = self.content_in(&remainder, atom)?;
            dividend = divisor;
            divisor = remainder.divided_by(&content)?.primitive();
        }
        Some(common_content)
    }

    /// The common factor of the coefficients of `atom`'s powers.
    fn content_in(&mut self, polynomial: &Polynomial, atom: &Atom) -> Option<Polynomial> {
        let mut coefficients: Vec<Polynomial> =
            polynomial.by_powers_of(atom).into_values().collect();
        coefficients.order_by_key(Polynomial::len);
        let (shortest, others) = coefficients.split_first()?;
        let mut common = shortest.primitive();
        for coefficient in others {
            common = self.gcd(&common, coefficient)?;
        }
        Some(common)
    }

    /// The remainder of long division in `atom`, with the dividend scaled at each step so that no fraction arises.
    fn pseudo_remainder(
        &mut self,
        mut dividend: Polynomial,
        divisor: &Polynomial,
        atom: &Atom,
    ) -> Option<Polynomial> {
        let (divisor_degree, divisor_lead) = divisor.by_powers_of(atom).pop_last()?;
        while let Some((degree, lead)) = dividend.by_powers_of(atom).pop_last()
            && degree >= divisor_degree
        {
            self.spend(dividend.len() * divisor_lead.len() + divisor.len() * lead.len())?;
            let shift = Monomial::of(atom.clone(), degree - divisor_degree);
            let minus_shift = Polynomial::term(-Coefficient::one(), shift);
            let scaled = dividend.times(&divisor_lead)?;
            dividend = scaled.plus(&divisor.times(&lead)?.times(&minus_shift)?)?;
        }
        Some(dividend)
    }
}

/// The atoms that can be taken as unknowns. A root of a prime cannot, since its powers turn into coefficients.
fn variables(polynomial: &Polynomial) -> impl Iterator<Item = &Atom> {
    polynomial
        .atoms()
        .filter(|atom| !matches!(atom, Atom::Prime(_)))
}

/// `polynomial` over `factor`, when it divides and both parts are sums.
fn cofactor(polynomial: &Polynomial, factor: &Polynomial) -> Option<Polynomial> {
    let rest = polynomial.divided_by(factor)?;
    if factor.len() > 1 && rest.len() > 1 {
        Some(rest)
    } else {
        None
    }
}

fn degree_in(polynomial: &Polynomial, atom: &Atom) -> Option<Power> {
    polynomial.powers_of(atom).max()
}

/// The derivative times `atom`, which has the same repeated factors.
fn derivative(polynomial: &Polynomial, atom: &Atom) -> Polynomial {
    let mut derivative = Polynomial::default();
    for (monomial, coefficient) in &polynomial.0 {
        let power = monomial.power_of(atom);
        let power = Coefficient::new((*power.numer()).into(), (*power.denom()).into());
        derivative.add_term(coefficient * power, monomial.clone());
    }
    derivative
}
