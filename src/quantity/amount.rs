//! How much there is of a subject: its area, length, mass or volume.

use super::{Definition, Method, Owner, Property, Quantity, Sign, Stage, Subscript};
use crate::diagnostic::Result;
use crate::expr::{Dimension, Need, Num};
use crate::problem::{Lexicon, TypedName};
use crate::solve::{Solution, net_amount};

/// `A`, `length`, `mass` or `volume`, as the kind of problem has it.
#[derive(Debug)]
pub(crate) struct Amount;

impl Amount {
    pub const PROPERTY: Property = Property::plain(&Self);
}

impl Definition for Amount {
    fn meaning(&self) -> &'static str {
        "The area, length, mass or volume, less any holes."
    }

    fn hints(&self) -> &'static [&'static str] {
        &["Find the {noun} of each piece, and add them up."]
    }

    fn owner(&self) -> Owner {
        Owner::WholeOrPart
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        let amount = &name.lexicon.vocabulary.amount;
        name.word(&[amount.letter, amount.noun])
    }

    fn spell(&self, _: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.vocabulary.amount.name.into()
    }

    fn subscripts(&self, _: Lexicon<'_>) -> Vec<Subscript> {
        vec![Subscript::None]
    }

    fn need(&self, amount: Dimension) -> Need {
        Need::Dimension(amount)
    }

    fn sign(&self) -> Sign {
        Sign::NegativeForHoles
    }

    fn stage(&self, quantity: Quantity) -> Stage {
        if quantity.part.is_some() {
            Stage::Part
        } else {
            Stage::Total
        }
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(sum_of_amounts))
    }

    fn short_name(&self, _: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.vocabulary.amount.letter.into()
    }
}

fn sum_of_amounts(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
    Ok(net_amount(solution.rows_of(quantity)))
}
