//! What `edit` and `practice` share: serving their pages to the user's browser, or writing them.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use super::serve::bind;
use super::{Status, output, terminal};
use crate::diagnostic::Diagnostic;
use crate::report::OutputFile;
use crate::web::{LocalApp, WasmEngine};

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

/// The engine that was named, or else the program's own. `output` is what it is needed for.
pub(super) fn engine_for(output: &Path, named: Option<&Path>) -> Result<WasmEngine, Diagnostic> {
    match named {
        Some(file) => WasmEngine::read(file),
        None => WasmEngine::carried(output),
    }
}

/// Writes one file, which may not replace any of the `inputs`.
pub(super) fn write_file(
    path: &Path,
    contents: Vec<u8>,
    inputs: &[PathBuf],
) -> Result<(), Diagnostic> {
    let file = OutputFile::new(path.file_name().unwrap_or_default(), contents);
    output::write_all(&path.with_file_name(""), &[file], inputs)
}
