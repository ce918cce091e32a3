//! `gyrate practice`: pages that check a student's answers at once.

use std::path::PathBuf;

use super::local_app::{AppFlags, serve_app};
use super::{Status, terminal};
use crate::diagnostic::Diagnostic;
use crate::problem::load;
use crate::web::{App, LocalApp, SetFolder};

/// Show pages on which a student answers and is checked at once
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  gyrate practice statics")]
pub(super) struct PracticeArguments {
    /// A problem file, a notebook, or a folder of them
    #[arg(value_name = "SET")]
    set: PathBuf,
    #[command(flatten)]
    flags: AppFlags,
}

pub(super) fn run(arguments: &PracticeArguments) -> Result<Status, Diagnostic> {
    if !arguments.set.exists() {
        return Ok(terminal::report_errors(&load([&arguments.set]).errors));
    }
    let folder = SetFolder::open(&arguments.set)?;
    serve_app(
        &LocalApp {
            app: App::Practice,
            folder,
        },
        &arguments.flags,
    )
}
