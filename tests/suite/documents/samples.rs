//! Every answer in `problems/`, `starter/` and `examples/` is right, except those that are listed here with their slips.

use super::flags::{flag, flags_of, items, text};
use crate::support::{Folder, in_repository, run_in};

fn flags_in(path: &str) -> Vec<String> {
    let run = run_in(&in_repository(""), &["check", path, "--format", "json"]);
    let checked = run.json();
    assert!(
        run.status < 2 && checked["warnings"].is_null(),
        "{}",
        run.out
    );
    let mut flags = Vec::new();
    for problem in items(&checked["problems"]) {
        for flag in flags_of(problem) {
            flags.push(format!("{}: {flag}", text(&problem["id"])));
        }
    }
    flags
}

/// A line for each student, with the answers that are not right.
fn flags_of_class(set: &str, submissions: &str) -> Vec<String> {
    let (set, submissions) = (in_repository(set), in_repository(submissions));
    let (set, submissions) = (set.to_str().unwrap(), submissions.to_str().unwrap());
    let run = Folder::new().run(&["grade", set, submissions, "-o", "marks", "--format", "json"]);
    assert_eq!(run.status, 0, "{}", run.err);
    let mut lines = Vec::new();
    for student in items(&run.json()["students"]) {
        let mut line = text(&student["student"]).to_string();
        for result in items(&student["results"]) {
            if let Some(flag) = flag(result) {
                let (problem, name) = (text(&result["problem"]), text(&result["name"]));
                line += &format!(", {problem}.{name} {flag}");
            }
        }
        lines.push(line);
    }
    lines
}

/// The `notes` of each say what is wrong.
#[test]
fn the_problems_are_right_but_for_their_deliberate_slips() {
    assert_eq!(
        flags_in("problems"),
        [
            "flitch-beam: I_xc mismatch no-transfer",
            "stepped-plate: xbar mismatch unit-slip",
            "stepped-plate: ybar mismatch unit-slip",
            "unequal-angle: xbar mismatch wrong-datum",
            "yardstick: ratio rounded",
            "girder: ybar mismatch centroid-offset",
            "solid-or-rolled: solid.I_xc mismatch",
            "triangle: I_yc mismatch wrong-axis",
            "bent-angle: sigma_A mismatch no-product",
            "glued-tee: tau_max mismatch wrong-formula",
        ]
    );
}

#[test]
fn the_examples_are_right_but_for_one_cell() {
    assert_eq!(
        flags_in("examples/working"),
        [
            "i-beam: I_xc carried",
            "i-beam: row 2 Ibar mismatch swapped-dimensions",
            "i-beam: row 3 Ibar carried",
        ]
    );
    // Every folder, so that a new example is checked too.
    for entry in std::fs::read_dir(in_repository("examples")).unwrap() {
        let path = match entry.unwrap().file_name().to_str().unwrap() {
            "working" => continue,
            "class" => "examples/class/homework".to_string(),
            name => format!("examples/{name}"),
        };
        assert_eq!(flags_in(&path), [""; 0], "{path}");
    }
}

#[test]
fn the_starter_set_is_right_and_its_students_have_their_slips() {
    assert_eq!(flags_in("starter"), [""; 0]);
    assert_eq!(
        flags_of_class("starter", "starter/submissions"),
        [
            "s001",
            "s002, tee.I_xc mismatch no-transfer",
            "s003, tee.ybar mismatch wrong-weighting, tee.I_xc carried, plate.A mismatch hole-added, \
             plate.I_x carried, plank.I_xc mismatch wrong-axis, shelf.sag missing",
        ]
    );
}

#[test]
fn the_example_class_has_its_slips() {
    assert_eq!(
        flags_of_class("examples/class/homework", "examples/class/submissions"),
        [
            "s001",
            "s002",
            "s003, tee.ybar mismatch other-edge",
            "s004, plate.A mismatch hole-added, plate.I_x carried, tee.k_xc mismatch no-root",
            "s005, plate.I_x mismatch no-transfer, tee.I_xc mismatch no-transfer, tee.k_xc carried",
            "s006, plate.I_x mismatch unit-slip, tee.I_xc mismatch wrong-dimension",
            "s007, plate.A mismatch diameter-for-radius, plate.I_x carried, tee.I_xc mismatch no-own-inertia, \
             tee.k_xc carried",
            "s008",
            "s009, tee.ybar mismatch wrong-weighting, tee.I_xc carried, tee.k_xc carried",
            "s010, plate.A mismatch hole-added, plate.I_x carried, tee.I_xc mismatch wrong-axis, tee.k_xc carried",
            "s011, plate.I_x unreadable, tee.I_xc mismatch no-transfer, tee.k_xc missing",
            "s012",
            "s013, tee.I_xc mismatch no-transfer, tee.k_xc carried",
            "s014, plate.I_x mismatch no-transfer",
        ]
    );
}
