//! Closed forms: ratios of polynomials in the symbols, π, roots and functions, with exact fractions.
//!
//! Every operation returns `None` rather than let a form grow unreasonably long, so none of them can stall.

mod allowance;
mod calculus;
mod factor;
mod form;
mod functions;
mod polynomial;
mod tidy;

pub(crate) use allowance::with_fresh_allowance;
pub(super) use form::Form;
