//! Serves the workbench or the practice pages, and opens them in the user's browser.

use std::io::IsTerminal;

use super::serve::bind;
use super::{Status, terminal};
use crate::diagnostic::Diagnostic;
use crate::web::LocalApp;

#[derive(clap::Args)]
pub(super) struct AppFlags {
    /// [default: 8000, or any other that is free]
    #[arg(short, long)]
    port: Option<u16>,
    /// Only print the address, and open no browser
    #[arg(long)]
    no_open: bool,
}

pub(super) fn serve_app(app: &LocalApp, flags: &AppFlags) -> Result<Status, Diagnostic> {
    let server = bind(flags.port)?;
    let url = server.url();
    terminal::print_plain([&url, "\n"])?;
    if !flags.no_open && is_at_a_screen() && open::that_detached(&url).is_ok() {
        terminal::say("If no browser opens, open this address in one. Ctrl-C stops.");
    } else {
        terminal::say("Open this address in a browser. Ctrl-C stops.");
    }
    server.run(app);
    Ok(Status::Done)
}

/// Whether a person typed the command, on a machine that can show a window.
fn is_at_a_screen() -> bool {
    let has_windows = cfg!(any(windows, target_os = "macos"))
        || ["DISPLAY", "WAYLAND_DISPLAY"]
            .iter()
            .any(|name| std::env::var_os(name).is_some());
    has_windows && std::io::stdout().is_terminal()
}
