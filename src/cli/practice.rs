//! `gyrate practice`: pages that check a student's answers at once.

use std::path::{Path, PathBuf};

use super::app::{AppFlags, engine_for, serve_app, write_file};
use super::{Status, terminal};
use crate::diagnostic::Diagnostic;
use crate::input::has_extension;
use crate::problem::Set;
use crate::report::{Edition, Format, Report};
use crate::web::{
    App, INDEX, LocalApp, SetFolder, WasmEngine, load_problems, scorm_package, static_page,
};
use crate::wording::counted;

/// Show or write pages on which a student answers and is checked at once
#[derive(clap::Args)]
#[command(after_help = "\
The pages hold all that is needed to find the answers, so they are not for exams.

Examples:
  gyrate practice statics
  gyrate practice statics -o site        for any web host, or to open from a folder
  gyrate practice statics -o week3.zip   for Moodle, Canvas or Blackboard")]
pub(super) struct PracticeArguments {
    /// A problem file, a notebook, or a folder of them
    #[arg(value_name = "SET")]
    set: PathBuf,
    /// Write them: as a SCORM 1.2 package if this ends in .zip, as one page if in .html, or else into a folder
    #[arg(short, long, value_name = "OUT", conflicts_with_all = ["port", "no_open"])]
    output: Option<PathBuf>,
    /// The WebAssembly build that written pages run on, if this program carries none
    #[arg(long, value_name = "FILE", requires = "output")]
    engine: Option<PathBuf>,
    #[command(flatten)]
    flags: AppFlags,
}

pub(super) fn run(arguments: &PracticeArguments) -> Result<Status, Diagnostic> {
    // Students are not the ones to tell of a fault, so the author hears of it here.
    let set = load_problems(std::slice::from_ref(&arguments.set));
    let trial = Report::new(Format::Html)
        .edition(Edition::Handout)
        .document(&set, INDEX);
    terminal::report_warnings(&[set.located_warnings(), trial.warnings].concat());
    let status = terminal::report_errors(&trial.errors);
    if trial.problems == 0 {
        return Ok(Status::UnusableInput);
    }

    let folder = SetFolder::open(&arguments.set)?;
    let Some(output) = &arguments.output else {
        return serve_app(
            &LocalApp {
                app: App::Practice,
                folder,
            },
            &arguments.flags,
        );
    };
    let engine = engine_for(output, arguments.engine.as_deref())?;
    let page = page_of(&set, &folder, &engine, &arguments.set)?;
    let inputs = [set.files, trial.inputs].concat();
    let problems = counted(trial.problems, "problem");
    if has_extension(output, &["zip"]) {
        let package =
            scorm_package(&folder.name, page).map_err(|why| Diagnostic::of_file(output, why))?;
        write_file(output, package, &inputs)?;
        terminal::say(&format!(
            "Wrote {problems}. Upload {} to your course as a SCORM package.",
            output.display()
        ));
    } else {
        let is_page = has_extension(output, &["html", "htm"]);
        let file = if is_page {
            output.clone()
        } else {
            output.join(INDEX)
        };
        write_file(&file, page.into_bytes(), &inputs)?;
        terminal::say(&format!(
            "Wrote {problems}. Open {}, or put it on a web site.",
            file.display()
        ));
    }
    terminal::say("A student could find the answers in it, so it is not for exams.");
    Ok(status)
}

/// The static page, unless it would lack a problem of the `set` that was `named`.
fn page_of(
    set: &Set,
    folder: &SetFolder,
    engine: &WasmEngine,
    named: &Path,
) -> Result<String, Diagnostic> {
    let files = folder.files(App::Practice);
    let carried = files.set();
    if carried.problems.len() < set.problems.len() {
        let error =
            Diagnostic::of_file(named, "not all of these problems can be taken into a page");
        return Err(match carried.errors.first() {
            Some(cause) => error.hint(format!("name each table by its path from the set's folder ({}: {})", cause.file.display(), cause.message)),
            None => error.hint("a README, a hidden file or a notebook that `report` wrote is no part of a set; copy it under another name"),
        });
    }
    Ok(static_page(App::Practice, folder, files, engine))
}
