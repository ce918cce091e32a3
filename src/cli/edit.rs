//! `gyrate edit`: the workbench, in a browser.

use std::path::PathBuf;

use super::app::{AppFlags, engine_for, serve_app, write_file};
use super::{Status, terminal};
use crate::diagnostic::Diagnostic;
use crate::web::{App, INDEX, LocalApp, SetFolder, static_page};

/// Build and change problems in a browser, with forms in place of YAML
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  gyrate edit statics
  gyrate edit tee.yaml       it need not be there yet")]
pub(super) struct EditArguments {
    /// A problem file, or a set's folder
    #[arg(value_name = "PATH")]
    path: PathBuf,
    #[command(flatten)]
    flags: AppFlags,
    /// The folder to write the workbench into as a static site. It is for `scripts/build_site.sh`, and may change.
    #[arg(long, hide = true)]
    output: Option<PathBuf>,
    #[arg(long, hide = true, requires = "output")]
    engine: Option<PathBuf>,
}

pub(super) fn run(arguments: &EditArguments) -> Result<Status, Diagnostic> {
    let app = App::Workbench;
    let folder = SetFolder::open(&arguments.path)?;
    let Some(output) = &arguments.output else {
        return serve_app(&LocalApp { app, folder }, &arguments.flags);
    };
    let engine = engine_for(output, arguments.engine.as_deref())?;
    let page = static_page(app, &folder, folder.files(app), &engine);
    let file = output.join(INDEX);
    write_file(&file, page.into_bytes(), &[])?;
    terminal::say(&format!("Wrote {}", file.display()));
    Ok(Status::Done)
}
