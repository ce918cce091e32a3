//! `gyrate autograder`: packs a bundle, and is what the bundle runs on each submission.

use std::path::{Path, PathBuf};

use super::{Status, output, terminal};
use crate::diagnostic::Diagnostic;
use crate::grade::{OnBadKey, Paper, read_autograder_program};
use crate::problem::load;
use crate::report::OutputFile;

/// Pack a set as a Gradescope autograder
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  gyrate autograder homework -o autograder.zip

The bundle carries gyrate itself. Except on Linux for x86-64, name a build for that platform with --binary.")]
pub(super) struct AutograderArgs {
    /// The instructor's problems: a file or a folder
    set: PathBuf,
    /// The zip to upload
    #[arg(short, long, value_name = "FILE", default_value = "autograder.zip")]
    output: PathBuf,
    /// A gyrate for Linux on x86-64 [default: this one]
    #[arg(long, value_name = "FILE")]
    binary: Option<PathBuf>,
    /// Go on even if the set's own answers disagree with the computed ones
    #[arg(long)]
    force: bool,
    /// What the bundle runs: mark the submission in this folder, and write the results
    #[arg(long, value_name = "DIR", hide = true)]
    mark: Option<PathBuf>,
}

pub(super) fn run(arguments: &AutograderArgs) -> Result<Status, Diagnostic> {
    let set = load([&arguments.set]);
    let paper = Paper::new(&set);
    // A bundle's key was checked when it was packed.
    let on_bad_key = if arguments.force || arguments.mark.is_some() {
        OnBadKey::Warn
    } else {
        OnBadKey::Stop
    };
    match paper.accept(on_bad_key) {
        Ok(warnings) => terminal::report_warnings(&warnings),
        Err(errors) => return Ok(terminal::report_errors(&errors)),
    }

    let mut inputs = set.files.clone();
    let contents = match &arguments.mark {
        Some(root) => paper.autograder_results(root)?.into_bytes(),
        None => {
            terminal::report_warnings(paper.due_without_zone().as_slice());
            let binary = match &arguments.binary {
                Some(binary) => binary.clone(),
                None => std::env::current_exe().unwrap_or_default(),
            };
            let program = read_autograder_program(&binary)?;
            inputs.push(binary);
            paper.autograder(&arguments.set, program)?
        }
    };
    let file = OutputFile::new(arguments.output.clone(), contents);
    output::write_all(Path::new(""), &[file], &inputs)?;
    terminal::say(&format!("Wrote {}", arguments.output.display()));
    Ok(Status::Done)
}
