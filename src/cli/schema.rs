//! `gyrate schema`.

use super::{Status, terminal};
use crate::diagnostic::Diagnostic;

/// Print a JSON Schema of the problem format, for completion in editors
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  gyrate schema > gyrate.schema.json

Then start each problem file with this line:
  # yaml-language-server: $schema=gyrate.schema.json")]
pub(super) struct Arguments {}

pub(super) fn text() -> String {
    format!("{:#}\n", crate::problem::schema())
}

pub(super) fn run(_: &Arguments) -> Result<Status, Diagnostic> {
    terminal::print_plain([text()]).map(|()| Status::Done)
}
