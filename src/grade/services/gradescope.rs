//! Gradescope: the manifest in its export of submissions, and what it asks of an autograder.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::service::{Attribution, Manifest, Service};
use crate::check::Diagnosis;
use crate::codes::Verdict;
use crate::diagnostic::{Diagnostic, Source};
use crate::grade::class::{Scored, Student};
use crate::grade::late::{Arrival, Lateness};
use crate::grade::loose_yaml::{has_key, name_under};
use crate::grade::paper::Paper;
use crate::grade::role::ColumnRole;
use crate::grade::submission::{Author, IdSource, Sequence};
use crate::grade::tables::ScoredTable;
use crate::input::{self, Content, DayOrder, Moment, Node, Precision, ZipEntry};
use crate::problem::fields::{self, peek};

const SETUP: &str = r#"#!/bin/sh
# The bundle holds all that it needs, so nothing is fetched. This fails early if the program cannot run here.
set -eu
source=$(dirname "$0")
[ -f "$source/gyrate" ] || source=/autograder/source
chmod +x "$source/gyrate"
"$source/gyrate" --version
"#;

const RUN: &str = r#"#!/bin/sh
set -eu
# Gradescope copies this script out of source/ and into the folder above.
root=$(cd "$(dirname "$0")" && pwd)
[ -d "$root/source" ] || root=$(dirname "$root")
[ -d "$root/submission" ] || root=/autograder
chmod +x "$root/source/gyrate"
exec "$root/source/gyrate" autograder "$root/source/"@SET@ --mark "$root" -o "$root/results/results.json"
"#;

/// What an autograder is told of the submission.
const METADATA: &str = "submission_metadata.json";

/// Of the remarks on one submission, how many the student is shown.
const MOST_REMARKS_SHOWN: usize = 50;

pub(super) struct Gradescope;

impl Service for Gradescope {
    fn read_manifest(&self, source: &Source) -> Option<Result<Manifest, Diagnostic>> {
        if !has_key(&source.text, ":submitters") {
            return None;
        }
        Some(parse_manifest(source))
    }

    fn own_headings(&self) -> &'static [(&'static str, ColumnRole)] {
        &[("sid", ColumnRole::Id)]
    }
}

/// Reads `submission_metadata.yml`, which has an entry for each folder beside it.
fn parse_manifest(source: &Source) -> Result<Manifest, Diagnostic> {
    let root = input::parse_yaml_file(&Source::new(&source.path, without_tags(&source.text)))?;
    let Content::Map(entries) = &root.content else {
        let message = "this does not list submissions as Gradescope does";
        return Err(Diagnostic::of_file(&source.path, message));
    };
    let mut manifest = Manifest::new();
    for entry in entries {
        let submitters = peek(&entry.value, ":submitters")
            .map(fields::items)
            .unwrap_or_default();
        let time = name_under(&entry.value, ":created_at").and_then(|text| read_time(&text));
        let mut authors: Vec<Author> = submitters.iter().filter_map(author).collect();
        for author in &mut authors {
            author.arrival = Arrival::of(time);
        }
        if !authors.is_empty() {
            let sequence = time.map(Sequence::at);
            manifest.insert(entry.key.clone(), Attribution { authors, sequence });
        }
    }
    Ok(manifest)
}

/// Ruby writes a tag, such as `!binary`, before some names and times.
fn without_tags(yaml: &str) -> String {
    let mut untagged = String::with_capacity(yaml.len());
    for line in yaml.split_inclusive('\n') {
        match line.split_once(": ") {
            Some((key, value)) if value.starts_with('!') => {
                let after_tag = value.trim_start_matches(|c: char| !c.is_whitespace());
                untagged.extend([key, ": ", after_tag]);
            }
            _ => untagged.push_str(line),
        }
    }
    untagged
}

/// A submitter is known by their student id, else by their email, else by their name.
fn author(submitter: &Node) -> Option<Author> {
    let name = name_under(submitter, ":name");
    let mut ids = [
        name_under(submitter, ":sid"),
        name_under(submitter, ":email"),
    ]
    .into_iter()
    .flatten();
    let id = match ids.next() {
        Some(id) => id,
        None => name.clone()?,
    };
    Some(Author {
        id: Some(id),
        name,
        aliases: ids.collect(),
        id_source: IdSource::Service,
        ..Author::default()
    })
}

fn read_time(text: &str) -> Option<Moment> {
    Moment::read(text, DayOrder::MonthFirst)
}

/// Refuses a program that is not for Linux on x86-64, as Gradescope's machines are.
pub(in crate::grade) fn check_program(path: &Path, program: &[u8]) -> Result<(), Diagnostic> {
    // An ELF header names the machine in its bytes 18 and 19.
    const X86_64: [u8; 2] = [0x3E, 0];
    if program.starts_with(b"\x7FELF") && program.get(18..20) == Some(&X86_64) {
        return Ok(());
    }
    let message = "this program is not for Linux on x86-64, so Gradescope cannot run it";
    Err(Diagnostic::of_file(path, message)
        .hint("name a build of gyrate for that platform with `--binary`"))
}

/// The two scripts that Gradescope runs, and the program that they call. `set` is the set's path
/// within the bundle.
pub(in crate::grade) fn executables(set: &str, program: Vec<u8>) -> Vec<ZipEntry> {
    let quoted_set = format!("'{}'", set.replace('\'', r"'\''"));
    vec![
        executable("setup.sh", SETUP.into()),
        executable(
            "run_autograder",
            RUN.replace("@SET@", &quoted_set).into_bytes(),
        ),
        executable("gyrate", program),
    ]
}

fn executable(name: &str, contents: Vec<u8>) -> ZipEntry {
    ZipEntry {
        name: name.into(),
        contents,
        is_executable: true,
    }
}

/// Where the student's files are. `root` is laid out as `/autograder` is.
pub(in crate::grade) fn submission_folder(root: &Path) -> PathBuf {
    root.join("submission")
}

/// The id of the first user who handed in the work under `root`. As in an export, their student id
/// comes before their email.
pub(in crate::grade) fn submitter(root: &Path) -> Result<String, Diagnostic> {
    let path = root.join(METADATA);
    let metadata = read_metadata(&path)?;
    for key in ["sid", "email", "id"] {
        match &metadata["users"][0][key] {
            Value::String(id) if !id.trim().is_empty() => return Ok(id.clone()),
            Value::Number(id) => return Ok(id.to_string()),
            _ => {}
        }
    }
    Err(Diagnostic::of_file(
        &path,
        "this does not say who the student is",
    ))
}

fn read_metadata(path: &Path) -> Result<Value, Diagnostic> {
    Ok(serde_json::from_str(&input::read(path)?.text).unwrap_or_default())
}

/// When the work under `root` came in, and any extension. Each user has a due date beside the assignment's.
pub(in crate::grade) fn lateness(root: &Path) -> Lateness {
    let metadata = read_metadata(&root.join(METADATA)).unwrap_or_default();
    let time = |value: &Value| read_time(value.as_str()?);
    let mut lateness = Lateness::of(Arrival::of(time(&metadata["created_at"])));
    let users = metadata["users"].as_array().into_iter().flatten();
    let own_dates = users.filter_map(|user| time(&user["assignment"]["due_date"]));
    if let Some(own) = own_dates.max_by_key(|date| date.seconds())
        && let Some(usual) = time(&metadata["assignment"]["due_date"])
        && own.seconds_after(usual) > 0
    {
        // It is chosen to the minute, and lasts through that as `due` does.
        lateness.extension = Some(Moment {
            precision: Precision::Minute,
            ..own
        });
    }
    lateness
}

/// The text of `results.json`. Its remarks name files from the submission's `folder`.
pub(in crate::grade) fn results(
    paper: &Paper<'_>,
    student: &Student,
    remarks: &[Diagnostic],
    folder: &Path,
) -> String {
    let mut tests = Vec::new();
    for (problem_at, exercise) in paper.exercises.iter().enumerate() {
        for (question_at, result) in student.results[exercise.items.clone()].iter().enumerate() {
            let number = format!("{}.{}", problem_at + 1, question_at + 1);
            tests.push(test(result, &number));
        }
        if let Some(table) = student.table_for(exercise) {
            let number = format!("{}.{}", problem_at + 1, exercise.items.len() + 1);
            tests.push(test_of_table(table, &number));
        }
    }
    let prefix = format!("{}/", folder.display());
    let mut lines = Vec::from_iter(student.late_remark());
    for remark in remarks.iter().take(MOST_REMARKS_SHOWN) {
        lines.push(remark.to_string().replace(&prefix, ""));
    }
    let results = json!({
        "score": student.score,
        "output": lines.join("\n"),
        "output_format": "text",
        "tests": tests,
    });
    format!("{results:#}\n")
}

fn test_of_table(table: &ScoredTable, number: &str) -> Value {
    let is_right = table
        .marked
        .as_ref()
        .is_some_and(|marked| marked.is_right());
    json!({
        "name": ScoredTable::label(&table.problem),
        "number": number,
        "score": table.score,
        "max_score": table.max_score,
        "status": if is_right && table.score == table.max_score { "passed" } else { "failed" },
        "output": table.remarks().join("\n"),
        "output_format": "text",
        "visibility": "visible",
    })
}

/// Gradescope shows each question as a test that passes or fails.
fn test(result: &Scored, number: &str) -> Value {
    let mark = &result.mark;
    let verdict = mark.verdict.unwrap_or(Verdict::Missing);
    let mut lines = Vec::new();
    if let Some(stated) = &mark.stated
        && !stated.is_empty()
    {
        lines.push(format!("Your answer: {stated}"));
    }
    lines.push(format!("Verdict: {}", verdict.code()));
    for slip in mark.diagnosis.iter().flat_map(Diagnosis::slips) {
        lines.push(slip.message.clone());
    }
    lines.extend_from_slice(&mark.notes);
    json!({
        "name": format!("{}.{}", result.problem, result.name),
        "number": number,
        "score": result.score,
        "max_score": result.max_score,
        "status": if verdict.is_right() { "passed" } else { "failed" },
        "output": lines.join("\n"),
        "output_format": "text",
        "visibility": "visible",
    })
}
