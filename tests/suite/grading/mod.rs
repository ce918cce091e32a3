//! `grade`, `assign` and `autograder`.

mod by_hand;
mod classmates;
mod columns;
mod downloads;
mod drawn;
mod feedback;
mod feedback_zip;
mod forms;
mod hostile;
mod identities;
mod late;
mod marks;
mod quizzes;
mod readings;
mod review;
mod rosters;

use std::io::{Cursor, Write};

use crate::support::{Folder, Run, TEE};

/// A set that asks for ȳ = 3.4 in, for 1 point, and I_xc = 115.467 in⁴, for 3.
fn course() -> Folder {
    Folder::new().with(
        "set/tee.yaml",
        format!("{TEE}find: [ybar]\nanswers: {{I_xc: {{value: 115.5, points: 3}}}}"),
    )
}

/// [`course`] under the title "Homework 3", with these files in `in`.
fn class_of(files: &[(&str, &str)]) -> Folder {
    let mut folder = course().with("set/set.yaml", "title: Homework 3");
    for (name, contents) in files {
        folder = folder.with(&format!("in/{name}"), contents);
    }
    folder
}

/// Work for [`course`] that does not say whose it is, and earns 4 points.
const FULL: &str = "answers: {ybar: 3.4, I_xc: 115.5}";
/// The same for 1 point.
const QUARTER: &str = "answers: {ybar: 3.4, I_xc: 7}";

/// Grades with a roster, and gives the text of `upload.csv` too.
fn upload(folder: Folder, roster: &str) -> (Run, String) {
    let folder = folder.with("roster.csv", roster);
    let run = grade(&folder, &["--roster", "roster.csv"]);
    let filled = std::fs::read_to_string(folder.path("out/upload.csv")).unwrap_or_default();
    (run, filled)
}

/// Asserts that the roster comes back with `marks` in place of its tildes.
#[track_caller]
fn assert_filled(folder: Folder, roster: &str, marks: &[&str]) -> Run {
    let (run, filled) = upload(folder, &roster.replace('~', ""));
    let mut expected = roster.to_owned();
    for mark in marks {
        expected = expected.replacen('~', mark, 1);
    }
    assert_eq!(filled, expected, "{}", run.err);
    run
}

#[track_caller]
fn assert_nothing_listed(run: &Run) {
    assert_eq!(
        (run.status, run.json()["errors"].to_string()),
        (0, "[]".into())
    );
}

/// An answer sheet for [`course`].
fn sheet(student: &str, ybar: &str, inertia: &str) -> String {
    format!("student: {student}\nanswers:\n  tee:\n    ybar: {ybar}\n    I_xc: {inertia}\n")
}

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in files {
        zip.start_file(*name, zip::write::SimpleFileOptions::default())
            .unwrap();
        zip.write_all(contents).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// Grades the folder `in` against `set`.
fn grade(folder: &Folder, options: &[&str]) -> Run {
    let mut arguments = vec!["grade", "set", "in", "-o", "out", "--format", "json"];
    arguments.extend(options);
    folder.run(&arguments)
}

/// Each student's id and score: "s1 4, s2 1".
fn scores(run: &Run) -> String {
    let mut scores = Vec::new();
    for student in run.json()["students"].as_array().unwrap() {
        let id = student["student"].as_str().unwrap();
        let score = student["score"].as_f64().unwrap();
        scores.push(format!("{id} {score}"));
    }
    scores.join(", ")
}

/// Asserts that some error has `file` in its path and `words` in its message.
#[track_caller]
fn assert_listed(run: &Run, file: &str, words: &str) {
    let json = run.json();
    let errors = json["errors"].as_array().unwrap();
    let is_listed = errors.iter().any(|error| {
        error["file"].as_str().unwrap().contains(file)
            && error["message"].as_str().unwrap().contains(words)
    });
    assert!(is_listed, "{file}: {errors:#?}");
}
