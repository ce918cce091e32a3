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
//! # Cargo features
//!
//! All are on by default. With none, the library loads, solves, checks, draws SVG, and writes HTML and Markdown,
//! and it starts no process, socket or thread.
//!
//! | Feature | What it adds |
//! |---|---|
//! | `cli` | The `gyrate` command |
//! | `engine` | What the pages of `edit` and `practice` ask of the core. It adds nothing that is supported |
//! | `grading` | [`grade()`], spreadsheets and zips, and the commands `grade`, `assign` and `autograder` |
//! | `kernel` | The command `kernel`, for Jupyter. It turns on `cli` and `png` |
//! | `parallel` | Work on every core |
//! | `pdf` | [`Format::Pdf`], which runs a browser |
//! | `png` | Figures as PNG, and [`Format::Jupyter`], which holds them |
//! | `serve` | The commands `serve`, `edit` and `practice`. It turns on `cli` and `engine` |
//!
//! A [`Report`] in a format whose feature is off has no files, and an error that names the feature.
//!
//! The file format and the commands are described in the book, in the repository's `book/` folder.

#![warn(missing_docs)]
// Of grading, the library offers only the marks. Its feedback, gradebooks and rosters are reached through the command.
#![cfg_attr(
    all(feature = "grading", not(feature = "cli")),
    allow(dead_code, unused_imports)
)]

// Any editor can use it, and the kernel is the one that does.
#[cfg(feature = "kernel")]
mod assist;
#[cfg(test)]
mod book;
mod check;
#[cfg(feature = "cli")]
mod cli;
mod codes;
mod diagnostic;
#[cfg(feature = "engine")]
mod engine;
mod expr;
mod figure;
mod geometry;
#[cfg(feature = "grading")]
mod grade;
mod input;
#[cfg(feature = "kernel")]
mod kernel;
mod kinds;
mod parallel;
mod problem;
mod quantity;
mod report;
#[cfg(any(feature = "engine", feature = "grading"))]
mod score;
#[cfg(feature = "serve")]
mod serve;
mod shapes;
mod solve;
mod sorting;
mod warning;
#[cfg(feature = "serve")]
mod web;
mod wording;

pub use check::{Checked, Diagnosis, Mark, Outcome};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run;
pub use codes::{Slip, Verdict, WarningCode};
pub use diagnostic::Diagnostic;
#[cfg(feature = "engine")]
#[doc(hidden)]
pub use engine::{ENGINE_MARK, answer_page};
#[cfg(all(feature = "grading", fuzzing))]
pub use grade::fuzzing::grade_adjusted;
#[cfg(feature = "grading")]
pub use grade::{Class, Scored, Student, grade};
pub use problem::{Problem, Set, load};
pub use report::{Edition, Format, OutputFile, Paper, Rendered, Report};
pub use solve::Solution;
pub use warning::Warning;
