//! `gyrate grade`: marks a class, writes its files, and says what needs a look.

use std::path::PathBuf;

use serde::Serialize;

use super::Status;
use super::check::Printing;
use super::output::Output;
use super::progress::Progress;
use super::terminal::{self, printable};
use crate::diagnostic::Diagnostic;
use crate::grade::{
    Absentee, Adjustments, Class, Feedback, FeedbackZip, MarkChange, OnBadKey, Paper, Roster,
    RosterColumn, TrueValues, Upload, roster_choices,
};
use crate::problem::{Set, load, load_except};
use crate::report::OutputFile;
use crate::wording::counted;

/// Of the students whose marks changed. The class page has them all.
const MOST_CHANGES_SHOWN: usize = 50;

/// Mark a class, and write gradebooks and feedback
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  gyrate grade homework responses.csv -o marks
  gyrate grade homework submissions.zip -o marks --roster gradebook.csv
  gyrate grade homework submissions.zip -o marks --adjust marks/review.csv

Exit status: 0 when all the work is marked, 2 when the set or a submission cannot be used.")]
pub(super) struct GradeArgs {
    /// The instructor's problems: a file or a folder
    set: PathBuf,
    /// Answer sheets, problem files, notebooks, tables, or folders and zips of them
    #[arg(required = true, value_name = "SUBMISSION")]
    submissions: Vec<PathBuf>,
    /// The folder for the gradebooks and the feedback
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    #[arg(long, value_name = "FILE", help = format!("{}, to fill in as upload.csv", roster_choices(&[])))]
    roster: Option<PathBuf>,
    /// The heading of the roster's column to fill
    #[arg(long, value_name = "NAME", requires = "roster")]
    column: Option<String>,
    /// A filled-in review.csv, or any table of answers, points and comments that override the marking
    #[arg(long, value_name = "FILE")]
    adjust: Vec<PathBuf>,
    /// Put the true values and worked solutions in the feedback
    #[arg(long)]
    reveal: bool,
    /// Go on even if the set's own answers disagree with the computed ones
    #[arg(long)]
    force: bool,
    /// How to print the results
    #[arg(long, value_enum, default_value_t)]
    format: Printing,
}

/// The outcome of a run, as `--format json` prints it.
#[derive(Serialize)]
struct ClassJson {
    version: u8,
    #[serde(flatten)]
    class: Class,
    absent: Vec<Absentee>,
}

impl ClassJson {
    fn new(class: Class, absent: Vec<Absentee>) -> Self {
        Self {
            version: 1,
            class,
            absent,
        }
    }

    /// Reports the errors that kept anything from being marked.
    fn stopped_by(errors: Vec<Diagnostic>) -> Self {
        terminal::report_errors(&errors);
        let class = Class {
            errors,
            has_unmarked_work: true,
            ..Class::default()
        };
        Self::new(class, Vec::new())
    }
}

pub(super) fn run(arguments: &GradeArgs) -> Result<Status, Diagnostic> {
    let set = load_set(arguments);
    let paper = Paper::new(&set);
    let on_bad_key = if arguments.force {
        OnBadKey::Warn
    } else {
        OnBadKey::Stop
    };
    let outcome = match paper.accept(on_bad_key) {
        Ok(warnings) => match mark_and_write(arguments, &paper, &warnings) {
            Ok(outcome) => outcome,
            Err(error) => ClassJson::stopped_by(vec![error]),
        },
        Err(objections) => ClassJson::stopped_by(objections),
    };
    if arguments.format == Printing::Json {
        let json = serde_json::to_string(&outcome).unwrap_or_default();
        terminal::print_plain([&json, "\n"])?;
    }
    if outcome.class.has_unmarked_work {
        Ok(Status::UnusableInput)
    } else {
        Ok(Status::Done)
    }
}

/// Loads the set without any submissions that lie in a subfolder of it.
fn load_set(arguments: &GradeArgs) -> Set {
    let home = arguments.set.canonicalize().unwrap_or_default();
    let mut submissions_inside = Vec::new();
    for submission in &arguments.submissions {
        let Ok(path) = submission.canonicalize() else {
            continue;
        };
        // `grade set set/*` names the problems too, so a file beside them stays in the set.
        let is_beside_problems = !path.is_dir() && path.parent() == Some(&home);
        if path.starts_with(&home) && path != home && !is_beside_problems {
            submissions_inside.push(path);
        }
    }
    let set = load_except([&arguments.set], submissions_inside.into_iter().collect());
    if set.problems.is_empty() {
        // What was left out must have been the problems themselves.
        return load([&arguments.set]);
    }
    set
}

/// `warnings` are those about the set.
fn mark_and_write(
    arguments: &GradeArgs,
    paper: &Paper<'_>,
    warnings: &[Diagnostic],
) -> Result<ClassJson, Diagnostic> {
    terminal::report_warnings(warnings);
    // A roster that will not do is refused before the wait for the marking.
    let roster = arguments.roster.as_deref().map(Roster::read).transpose()?;
    let column = match &roster {
        Some(roster) => Some(RosterColumn::new(
            roster,
            paper,
            arguments.column.as_deref(),
        )?),
        None => None,
    };

    let adjustments = Adjustments::read(&arguments.adjust, &arguments.output)?;

    let mut class = mark(arguments, paper, roster.as_ref(), &adjustments);
    if class.students.is_empty() {
        // Empty gradebooks must not replace those of an earlier run.
        terminal::report_errors(&class.errors);
        terminal::say("Nobody could be marked, so nothing was written.");
        class.has_unmarked_work = true;
        return Ok(ClassJson::new(class, Vec::new()));
    }
    let upload = column.map(|column| column.fill(paper, &mut class));
    let review = paper.review(&mut class, roster.as_ref(), &adjustments, &arguments.output);
    let zip = write_files(arguments, paper, &class, upload.as_ref(), &review, warnings)?;
    if let Some(summary) = &zip.summary {
        terminal::say(summary);
    }
    say_what_was_written(arguments, &class, upload.as_ref());

    // These were printed with the set's warnings, but the JSON and the status need them too.
    class.has_unmarked_work |= !paper.failures.is_empty();
    class.errors.extend_from_slice(&paper.failures);
    let absent = upload.map(|upload| upload.absent).unwrap_or_default();
    Ok(ClassJson::new(class, absent))
}

fn mark(
    arguments: &GradeArgs,
    paper: &Paper<'_>,
    roster: Option<&Roster>,
    adjustments: &Adjustments,
) -> Class {
    let progress = Progress::new("Marking");
    paper.grade(&arguments.submissions, roster, adjustments, &|total| {
        progress.step(total)
    })
}

/// Writes the output folder, and then prints the class's warnings and its figures.
fn write_files(
    arguments: &GradeArgs,
    paper: &Paper<'_>,
    class: &Class,
    upload: Option<&Upload>,
    review: &[OutputFile],
    warnings: &[Diagnostic],
) -> Result<FeedbackZip, Diagnostic> {
    let true_values = if arguments.reveal {
        TrueValues::Revealed
    } else {
        TrueValues::Hidden
    };
    let feedback = Feedback::new(paper, class, true_values)?;
    let zip = feedback.zip()?;
    let mut gaps = paper.unanswered(class);
    gaps.extend_from_slice(&zip.warnings);
    let mut files =
        vec![feedback.class_page(&[warnings, &class.set_warnings, &gaps].concat(), upload)?];
    files.extend(paper.gradebooks(class)?);
    if let Some(upload) = upload {
        files.push(upload.file.clone());
    }
    files.extend(feedback.font());
    files.extend(zip.file.clone());

    let inputs = [&paper.set.files, &class.files, arguments.roster.as_slice()].concat();
    let mut output = Output::new(&arguments.output, &inputs);
    output.add(&files)?;
    output.add(review)?;
    output.add_for_students(class.students.len(), |at| Ok(vec![feedback.page(at)?]))?;
    output.finish()?;

    let stale = feedback.left_from_earlier_runs(&arguments.output, upload, &zip);
    terminal::report_warnings(&[&class.set_warnings[..], &gaps, &class.errors, &stale].concat());
    if arguments.format == Printing::Text {
        terminal::print([&feedback.facts().join(", "), "\n"])?;
    }
    Ok(zip)
}

fn say_what_was_written(arguments: &GradeArgs, class: &Class, upload: Option<&Upload>) {
    if let Some(upload) = upload {
        terminal::say(&printable(&upload.summary));
        if !upload.absent.is_empty() {
            let absent: Vec<String> = upload.absent.iter().map(Absentee::to_string).collect();
            let line = format!(
                "On the roster with no submission marked: {}",
                absent.join("; ")
            );
            terminal::say(&printable(&line));
        }
    }
    if let Some(changes) = &class.changes {
        say_what_changed(changes);
    }
    let open = class.open_answers();
    if open > 0 {
        let sheets = class
            .review_sheets
            .iter()
            .map(|name| arguments.output.join(name).display().to_string());
        terminal::say(&format!(
            "{} to review in {}",
            counted(open, "answer"),
            Vec::from_iter(sheets).join(" and ")
        ));
    }
    let to_see = match class.errors.len() {
        0 => String::new(),
        count => format!(", with {} to look at", counted(count, "thing")),
    };
    let class_page = arguments.output.join("index.html");
    terminal::say(&format!(
        "Wrote the marks{to_see}. Open {}",
        class_page.display()
    ));
}

fn say_what_changed(changes: &[MarkChange]) {
    if changes.is_empty() {
        terminal::say("No marks changed since the last run.");
        return;
    }
    terminal::say(&format!(
        "Marks changed for {}:",
        counted(changes.len(), "student")
    ));
    for change in changes.iter().take(MOST_CHANGES_SHOWN) {
        terminal::say(&printable(&format!("  {change}")));
    }
    if changes.len() > MOST_CHANGES_SHOWN {
        terminal::say(&format!(
            "  … and {} more",
            changes.len() - MOST_CHANGES_SHOWN
        ));
    }
}
