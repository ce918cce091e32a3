//! A number that may carry its closed form.

use std::f64::consts::PI;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::Arc;

use super::exact::{ClosedForm, within_allowance};
use super::function::Function;
use super::tree::Expr;

/// A sum of two numbers that is smaller than this share of the first is rounding error.
const NOISE_OF_TWO_TERMS: f64 = 8.0 * f64::EPSILON;
/// The same for a sum of many, as a share of the largest.
const NOISE_OF_MANY_TERMS: f64 = 64.0 * f64::EPSILON;

/// A float, and in a problem with symbols the closed form that it is the value of.
///
/// The solver is written once, on `Num`, so the number and the closed form come from the same arithmetic.
#[derive(Debug, Clone, Default)]
pub(crate) struct Num {
    value: f64,
    exact: Exact,
}

/// What is known of a number's closed form.
#[derive(Debug, Clone, Default)]
enum Exact {
    /// No closed form is being kept. Beside one, it counts as the simple fraction that it equals.
    #[default]
    Plain,
    Closed(Arc<ClosedForm>),
    /// There is none, or it grew too long.
    Lost,
}

impl From<f64> for Num {
    fn from(value: f64) -> Self {
        Self {
            value,
            exact: Exact::Plain,
        }
    }
}

impl Num {
    pub const ZERO: Self = Self {
        value: 0.0,
        exact: Exact::Plain,
    };
    pub const ONE: Self = Self {
        value: 1.0,
        exact: Exact::Plain,
    };

    /// `value` with the closed form that `algebra` finds, if it finds one.
    ///
    /// All arithmetic on closed forms passes through here, so none of it is done without an allowance.
    fn tracked(value: f64, algebra: impl FnOnce() -> Option<ClosedForm>) -> Self {
        let exact = match within_allowance(algebra) {
            Some(form) => Exact::Closed(form.into()),
            None => Exact::Lost,
        };
        Self { value, exact }
    }

    /// A typed or tabulated number. Here and below, `exact` says whether closed forms are being kept.
    pub fn decimal(value: f64, exact: bool) -> Self {
        if exact {
            Self::tracked(value, || ClosedForm::decimal(value))
        } else {
            value.into()
        }
    }

    /// A number that comes from a numerical method, and so has no closed form.
    pub fn approximate(value: f64, exact: bool) -> Self {
        if exact {
            Self {
                value,
                exact: Exact::Lost,
            }
        } else {
            value.into()
        }
    }

    pub fn pi(exact: bool) -> Self {
        if exact {
            Self::tracked(PI, || Some(ClosedForm::pi()))
        } else {
            PI.into()
        }
    }

    /// A symbol. `order` is its place among the symbols, which is its place in a product.
    pub fn symbol(name: &str, order: usize, value: f64) -> Self {
        Self::tracked(value, || Some(ClosedForm::symbol(name, order, value)))
    }

    pub fn value(&self) -> f64 {
        // Adding zero turns −0 into 0.
        self.value + 0.0
    }

    /// Whether it is zero for all values of the symbols. `b − h` is not, even where the two are drawn equal.
    pub fn is_zero(&self) -> bool {
        self.value == 0.0 && !matches!(&self.exact, Exact::Closed(form) if !form.is_zero())
    }

    /// Whether the two are equal for all values of the symbols, to within rounding error or else `negligible`.
    pub fn is_same_as(&self, other: &Self, negligible: f64) -> bool {
        const TOLERANCE: f64 = 1e-11;
        let allowed = negligible.max(TOLERANCE * self.value.abs());
        (self.value - other.value).abs() <= allowed && (self - other).refined(0.0).is_zero()
    }

    /// Whether it comes from a problem in which closed forms are kept.
    pub(super) fn is_tracked(&self) -> bool {
        !matches!(self.exact, Exact::Plain)
    }

    /// The same closed form with a more accurate number.
    pub fn refined(&self, value: f64) -> Self {
        Self {
            value,
            exact: self.exact.clone(),
        }
    }

    fn form(&self) -> Option<Arc<ClosedForm>> {
        match &self.exact {
            Exact::Plain => ClosedForm::simple_fraction(self.value).map(Arc::new),
            Exact::Closed(form) => Some(form.clone()),
            Exact::Lost => None,
        }
    }

    /// The tidied closed form. It is checked against the number, so a wrong one is never shown.
    pub fn closed_form(&self) -> Option<Expr> {
        let form = self.form()?;
        if !form.agrees_with(self.value) {
            return None;
        }
        within_allowance(|| form.tidy())
    }

    /// ∫ of this from `from` to `to` over the symbol `variable`, where that has a closed form.
    /// `value` is the same integral done numerically, which the closed form must agree with.
    pub fn integral(&self, variable: &str, [from, to]: &[Self; 2], value: f64) -> Self {
        Self::tracked(value, || {
            let integral = self
                .form()?
                .integrate(variable, &*from.form()?, &*to.form()?)?;
            integral.agrees_with(value).then_some(integral)
        })
    }

    /// An antiderivative in `variable`, which `symbol` stands for. It has a closed form only where one is found.
    pub fn antiderivative(&self, variable: &str, symbol: &Self) -> Self {
        let form = within_allowance(|| self.form()?.antiderivative(variable, &*symbol.form()?));
        Self::tracked(form.as_ref().map_or(f64::NAN, ClosedForm::value), || form)
    }

    /// The closed form with a term for each function of `variable`, as an integral is worked by hand.
    pub fn term_by_term(&self, variable: &str, symbol: &Self) -> Option<Expr> {
        within_allowance(|| {
            let mut terms = Vec::new();
            for term in self.form()?.terms_in(variable, &*symbol.form()?)? {
                terms.push(term.tidy()?);
            }
            // A sum reads best if it does not start with a minus.
            if let Some(at) = terms
                .iter()
                .position(|term| !matches!(term, Expr::Negate(_)))
            {
                terms[..=at].rotate_right(1);
            }
            Some(Expr::sum(terms))
        })
    }

    /// This with the symbol `variable` set to `place`, where its number is known to be `value`.
    pub fn at(&self, variable: &str, place: &Self, value: f64) -> Self {
        Self::tracked(value, || match self.form_at(variable, place) {
            Some(form) if form.agrees_with(value) => Some(form),
            _ if value == 0.0 => Some(ClosedForm::default()),
            _ => None,
        })
    }

    /// The symbol `variable`, whose number is `value`, in the form that makes this equal `other`.
    pub fn solved_for(&self, variable: &str, other: &Self, value: f64) -> Self {
        Self::tracked(value, || {
            self.form()?.solved_for(variable, &*other.form()?, value)
        })
    }

    fn form_at(&self, variable: &str, place: &Self) -> Option<ClosedForm> {
        self.form()?.at(variable, &*place.form()?)
    }

    /// The result of an operation whose number is `value`, and whose closed form comes from `on_forms`.
    #[inline]
    fn combine(
        &self,
        other: &Self,
        value: f64,
        on_forms: fn(&ClosedForm, &ClosedForm) -> Option<ClosedForm>,
    ) -> Self {
        if !self.is_tracked() && !other.is_tracked() {
            return value.into();
        }
        self.combine_forms(other, value, on_forms)
    }

    /// It is kept apart so that arithmetic on plain numbers stays a few instructions long.
    #[inline(never)]
    fn combine_forms(
        &self,
        other: &Self,
        value: f64,
        on_forms: fn(&ClosedForm, &ClosedForm) -> Option<ClosedForm>,
    ) -> Self {
        Self::tracked(value, || on_forms(&*self.form()?, &*other.form()?))
    }

    fn plus(&self, other: &Self) -> Self {
        self.combine(other, float_sum(self.value, other.value), ClosedForm::add)
    }

    fn minus(&self, other: &Self) -> Self {
        if !self.is_tracked() && !other.is_tracked() {
            return float_sum(self.value, -other.value).into();
        }
        self.plus(&-other)
    }

    fn times(&self, other: &Self) -> Self {
        let product = self.value * other.value;
        if product == 0.0 && (self.is_zero() || other.is_zero()) {
            return Self::ZERO;
        }
        self.combine(other, product, ClosedForm::multiply)
    }

    fn over(&self, other: &Self) -> Self {
        if self.is_zero() && other.value != 0.0 {
            return Self::ZERO;
        }
        self.combine(other, self.value / other.value, ClosedForm::divide)
    }

    pub fn pow(&self, exponent: &Self) -> Self {
        let value = float_power(self.value, exponent.value);
        self.combine(exponent, value, ClosedForm::pow)
    }

    pub fn squared(&self) -> Self {
        self * self
    }

    pub fn sqrt(&self) -> Self {
        self.combine(&0.5.into(), self.value.sqrt(), ClosedForm::pow)
    }

    /// A closed form keeps the sign that it has at the drawn values.
    pub fn abs(&self) -> Self {
        if self.value < 0.0 {
            -self
        } else {
            self.clone()
        }
    }

    pub fn sin(&self) -> Self {
        self.apply(Function::Sin)
    }

    pub fn cos(&self) -> Self {
        self.apply(Function::Cos)
    }

    pub fn apply(&self, function: Function) -> Self {
        let value = match function {
            Function::Sqrt => return self.sqrt(),
            Function::Abs => return self.abs(),
            Function::Min | Function::Max => return self.clone(),
            _ => function.value_at(self.value),
        };
        if self.is_tracked() {
            Self::tracked(value, || self.form()?.apply(function))
        } else {
            value.into()
        }
    }
}

/// What is left when two equal numbers cancel is rounding error, and must not be shown as 1e-17.
pub(super) fn float_sum(first: f64, second: f64) -> f64 {
    let sum = first + second;
    let cancels = sum.abs() < NOISE_OF_TWO_TERMS * first.abs();
    if cancels { 0.0 } else { sum }
}

/// A negative number has a real cube root, which `powf` would not find.
pub(super) fn float_power(base: f64, power: f64) -> f64 {
    let is_odd_root = base < 0.0 && power.fract() != 0.0 && (power * 3.0).fract() == 0.0;
    if is_odd_root {
        base.cbrt().powf(power * 3.0)
    } else {
        base.powf(power)
    }
}

impl Neg for &Num {
    type Output = Num;

    fn neg(self) -> Num {
        self.combine(&Num::from(-1.0), -self.value, ClosedForm::multiply)
    }
}

impl Neg for Num {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}

/// Implements an operator for every pairing of owned and borrowed numbers, and for a float on the right.
macro_rules! operator {
    ($trait:ident, $method:ident, $body:ident) => {
        operator!($trait, $method, $body, Num);
        operator!($trait, $method, $body, &Num);
    };
    ($trait:ident, $method:ident, $body:ident, $left:ty) => {
        impl $trait<&Num> for $left {
            type Output = Num;

            fn $method(self, other: &Num) -> Num {
                self.$body(other)
            }
        }

        impl $trait<Num> for $left {
            type Output = Num;

            fn $method(self, other: Num) -> Num {
                self.$body(&other)
            }
        }

        impl $trait<f64> for $left {
            type Output = Num;

            fn $method(self, other: f64) -> Num {
                self.$body(&other.into())
            }
        }
    };
}

operator!(Add, add, plus);
operator!(Sub, sub, minus);
operator!(Mul, mul, times);
operator!(Div, div, over);

impl std::iter::Sum for Num {
    /// Rounding error grows with the largest term, so a total that is small beside that term is zero.
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        let mut largest = 0.0_f64;
        let mut total = Self::ZERO;
        for term in terms {
            largest = largest.max(term.value.abs());
            if total.is_tracked() || term.is_tracked() {
                total = total + term;
            } else {
                total.value = float_sum(total.value, term.value);
            }
        }
        if total.value.abs() < NOISE_OF_MANY_TERMS * largest {
            total.value = 0.0;
        }
        total
    }
}
