//! `gyrate autograder`.

use std::path::{Path, PathBuf};

use super::grade::accept;
use super::{Status, output, terminal};
use crate::diagnostic::Diagnostic;
use crate::grade::Paper;
use crate::grade::gradescope::runs_on_gradescope;
use crate::problem::load;
use crate::report::OutputFile;

/// Pack a set as a Gradescope autograder
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  gyrate autograder homework -o autograder.zip

The bundle carries gyrate itself. Except on Linux for x86-64, name a build for that platform with --binary.")]
pub(super) struct Arguments {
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

pub(super) fn run(arguments: &Arguments) -> Result<Status, Diagnostic> {
    let set = load([&arguments.set]);
    let paper = Paper::new(&set);
    // A bundle's key was checked when it was packed.
    if let Err(errors) = accept(&paper, &arguments.set, arguments.force || arguments.mark.is_some()) {
        return Ok(terminal::report_errors(&errors));
    }
    let mut inputs = set.files.clone();
    let contents = match &arguments.mark {
        Some(root) => paper.gradescope_results(root)?.into_bytes(),
        None => {
            let binary = arguments.binary.clone().or_else(|| std::env::current_exe().ok()).unwrap_or_default();
            let program = read_program(&binary)?;
            inputs.push(binary);
            paper.autograder(&arguments.set, program)?
        }
    };
    output::write_all(Path::new(""), &[OutputFile::new(arguments.output.clone(), contents)], &inputs)?;
    terminal::say(&format!("Wrote {}", arguments.output.display()));
    Ok(Status::Done)
}

fn read_program(path: &Path) -> Result<Vec<u8>, Diagnostic> {
    let why = match std::fs::read(path) {
        Ok(program) if runs_on_gradescope(&program) => return Ok(program),
        Ok(_) => "this program is not for Linux on x86-64, so Gradescope cannot run it".into(),
        Err(error) => format!("this could not be read: {error}"),
    };
    Err(Diagnostic::of_file(path, why).hint("name a build of gyrate for that platform with `--binary`"))
}
