//! `gyrate edit`: the workbench, in a browser.

use std::path::PathBuf;

use super::Status;
use super::local_app::{AppFlags, serve_app};
use crate::diagnostic::Diagnostic;
use crate::web::{App, LocalApp, SetFolder};

/// Build and change problems in a browser, with forms in place of YAML
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  gyrate edit statics
  gyrate edit tee.yaml       it is made when you first save")]
pub(super) struct EditArguments {
    /// A problem file or a set's folder, which need not be there yet
    #[arg(value_name = "PATH", default_value = ".")]
    path: PathBuf,
    #[command(flatten)]
    flags: AppFlags,
}

pub(super) fn run(arguments: &EditArguments) -> Result<Status, Diagnostic> {
    let folder = SetFolder::open(&arguments.path)?;
    serve_app(
        &LocalApp {
            app: App::Workbench,
            folder,
        },
        &arguments.flags,
    )
}
