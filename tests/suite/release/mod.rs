//! Holds the program to what its first release gave. `tests/release/format-1/README.md` says what is pinned.

mod api;
mod commands;
mod compare;
mod pages;
mod results;

use std::path::PathBuf;

use serde::de::DeserializeOwned;

use crate::support::{Run, in_repository, run_in};

/// A file or folder among the frozen ones.
fn frozen(path: &str) -> PathBuf {
    in_repository("tests/release/format-1").join(path)
}

/// A file of `expected/`, with its one wrong result put right: the release took a student's name from the name of
/// Canvas's file, although the roster has it in full.
fn expected(file: &str) -> String {
    let text = std::fs::read_to_string(frozen("expected").join(file)).unwrap();
    text.replace("student07", "Student 07")
}

/// The cases that are recorded in `expected/<name>.json`.
fn recorded<T: DeserializeOwned>(name: &str) -> Vec<T> {
    let json = expected(&format!("{name}.json"));
    let cases: Vec<T> = serde_json::from_str(&json).unwrap();
    assert!(!cases.is_empty(), "nothing is recorded for {name}");
    cases
}

/// Runs the program among the frozen files, with the recorded arguments and then some `more`.
fn run(recorded: &[String], more: &[&str]) -> Run {
    let mut arguments: Vec<&str> = recorded.iter().map(String::as_str).collect();
    arguments.extend(more);
    run_in(&frozen(""), &arguments)
}

#[track_caller]
fn assert_none_broken(broken_promises: &[String]) {
    assert!(
        broken_promises.is_empty(),
        "the program differs from its release:\n{}",
        broken_promises.join("\n")
    );
}
