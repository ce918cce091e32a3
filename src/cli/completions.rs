//! `gyrate completions`.

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Cli, Status, terminal};
use crate::diagnostic::Diagnostic;

/// Print a script that completes gyrate's commands in a shell
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  gyrate completions bash > ~/.local/share/bash-completion/completions/gyrate
  gyrate completions fish > ~/.config/fish/completions/gyrate.fish")]
pub(super) struct Arguments {
    /// The shell that you use
    shell: Shell,
}

pub(super) fn run(arguments: &Arguments) -> Result<Status, Diagnostic> {
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut Cli::command(), "gyrate", &mut script);
    terminal::print_plain([String::from_utf8_lossy(&script)]).map(|()| Status::Done)
}
