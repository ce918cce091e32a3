//! `gyrate serve`: a report in the browser that follows its files.

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use super::report::ReportFlags;
use super::{Status, terminal};
use crate::diagnostic::Diagnostic;
use crate::problem::load;
use crate::report::Format;
use crate::serve::{LiveReport, Server};

const USUAL_PORT: u16 = 8000;
const ANY_FREE_PORT: u16 = 0;

/// Show the report in a browser, and redraw it whenever a file is saved
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  gyrate serve homework.md
  gyrate serve problems --edition handout --port 8080")]
pub(super) struct ServeArguments {
    /// Problem files, notebooks, or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// [default: 8000, or any other that is free]
    #[arg(short, long)]
    port: Option<u16>,
    #[command(flatten)]
    choices: ReportFlags,
}

pub(super) fn run(arguments: &ServeArguments) -> Result<Status, Diagnostic> {
    // A fault in a file is shown in the page, to be mended there and then. A mistyped name cannot be.
    if let Some(absent) = arguments.paths.iter().find(|path| !path.exists()) {
        return Ok(terminal::report_errors(&load([absent]).errors));
    }
    let server = bind(arguments.port)?;
    terminal::print_plain([&server.url(), "\n"])?;
    terminal::say(
        "Open this address in a browser. The page is redrawn when you save. Ctrl-C stops.",
    );
    let report = arguments.choices.report(Format::Html);
    let live = Mutex::new(LiveReport::new(arguments.paths.clone(), report));
    server.run(&live);
    Ok(Status::Done)
}

/// A port that the user names is the only one tried.
pub(super) fn bind(port: Option<u16>) -> Result<Server, Diagnostic> {
    let wanted = port.unwrap_or(USUAL_PORT);
    let mut server = Server::bind(wanted);
    if server.is_err() && port.is_none() {
        server = Server::bind(ANY_FREE_PORT);
    }
    server.map_err(|error| {
        let message = format!("nothing can be served here: {error}");
        Diagnostic::of_file(Path::new(&format!("port {wanted}")), message)
            .hint("give `--port` another number, or 0 for any that is free")
    })
}
