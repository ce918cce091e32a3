//! The values, verdicts, draws and marks that the release gave.

use serde::Deserialize;
use serde_json::{Map, Value};

use super::compare::differences;
use super::{assert_none_broken, expected, recorded, run};
use crate::support::Folder;

/// A command that prints JSON, with what the release printed.
#[derive(Deserialize)]
struct RecordedRun {
    arguments: Vec<String>,
    status: i32,
    output: Value,
}

#[track_caller]
fn assert_as_released(name: &str, more_arguments: &[&str]) {
    let mut broken = Vec::new();
    for released in recorded::<RecordedRun>(name) {
        let command = format!("`{}`", released.arguments.join(" "));
        let current = run(&released.arguments, more_arguments);
        if current.status != released.status {
            broken.push(format!(
                "{command} exited with {}, and does with {}:\n{}",
                released.status, current.status, current.err
            ));
        }
        broken.extend(differences(&command, &released.output, &current.json()));
    }
    assert_none_broken(&broken);
}

/// Each row as an object, so that columns are known by their headings.
fn csv_as_json(text: &str) -> Value {
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let headings = reader.headers().unwrap().clone();
    let mut rows = Vec::new();
    for record in reader.records() {
        let mut row = Map::new();
        for (heading, cell) in headings.iter().zip(&record.unwrap()) {
            row.insert(heading.into(), cell.into());
        }
        rows.push(Value::Object(row));
    }
    Value::Array(rows)
}

#[test]
fn stored_problems_have_the_same_values() {
    assert_as_released("values", &[]);
}

#[test]
fn answers_get_the_same_verdicts_and_slips() {
    assert_as_released("answers", &[]);
}

#[test]
fn each_student_draws_the_same_numbers() {
    assert_as_released("draws", &[]);
}

#[test]
fn a_class_gets_the_same_marks() {
    let folder = Folder::new();
    assert_as_released("marks", &["-o", folder.path("marks").to_str().unwrap()]);

    let grades = expected("grades.csv");
    let current = csv_as_json(&folder.read("marks/grades.csv"));
    assert_none_broken(&differences("grades.csv", &csv_as_json(&grades), &current));

    // This goes back to a service, so it may not even grow.
    let upload = expected("upload.csv");
    assert_eq!(folder.read("marks/upload.csv"), upload);
}
