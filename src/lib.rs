//! Solves, draws and checks statics problems: centroids, moments of inertia and their kin.
//!
//! The data goes one way:
//!
//! 1. [`load`] reads files and folders into a [`Set`] of [`Problem`]s. What cannot be used becomes a [`Diagnostic`].
//! 2. [`Problem::solve`] places the parts and builds the table that every quantity is read from: a [`Solution`].
//! 3. [`Solution::check`] gives each stated answer a [`Verdict`], and names the [`Slip`] behind a wrong one.
//! 4. A [`Report`] writes a set's working as pages, and [`grade()`] marks a [`Class`] against it.
//!
//! ```
//! use gyrate::{Format, Report, Set, Slip, Verdict};
//!
//! let set = Set::from_yaml("tee.yaml", "
//!     units: in
//!     section:
//!       - {name: flange, shape: rectangle, b: 4, h: 2, bottom: [0, 0]}
//!       - {name: stem, shape: rectangle, b: 2, h: 6, bottom: flange.top}
//!     answers: {ybar: 3.4 in, I_xc: 38.67}
//! ");
//! let checked = set.problems()[0].solve()?.check();
//! let [centroid, inertia] = &checked.results[..] else { panic!("two answers are stated") };
//! assert_eq!(centroid.mark.verdict, Some(Verdict::Match));
//! assert_eq!(inertia.mark.diagnosis[0].code, Slip::NoTransfer);
//!
//! let report = Report::new(Format::Html).document(&set, "tee.html");
//! assert!(report.files[0].to_vec().starts_with(b"<!DOCTYPE html>"));
//! # Ok::<(), gyrate::Diagnostic>(())
//! ```
//!
//! The file format and the commands are described in the book, in the repository's `book/` folder.

#![warn(missing_docs)]

mod check;
mod cli;
mod codes;
mod diagnostic;
mod expr;
mod figure;
mod geometry;
mod grade;
mod input;
mod kernel;
mod parallel;
mod problem;
mod report;
mod serve;
mod shapes;
mod solve;
mod wording;

pub use check::{Checked, Diagnosis, Mark, Outcome};
#[doc(hidden)]
pub use cli::run;
pub use codes::{Slip, Verdict, WarningCode};
pub use diagnostic::Diagnostic;
pub use grade::{Class, Scored, Student, grade};
pub use problem::{Problem, Set, load};
pub use report::{Edition, Format, OutputFile, Rendered, Report};
pub use solve::{Solution, Warning};
