//! A different problem for each student. The expected draws were worked out with Python's hashlib.

use super::{assert_filled, assert_listed, assert_nothing_listed, grade, scores};
use crate::support::Folder;

/// A set that asks for the area of a rectangle whose sides are drawn.
pub(super) fn strip() -> Folder {
    let problem = "statement: The strip is {{ b }} by {{ t }}.
given: {b: {from: 4, to: 8, step: 0.5}, t: {one_of: [0.5, 0.75, 1]}}
require: [b > 7 t]
section: [{shape: rectangle, b: b, h: t}]
answers: {A: b t}";
    Folder::new()
        .with("set/set.yaml", "seed: spring\nunits: in")
        .with("set/strip.yaml", problem)
}

#[test]
fn the_draw_never_changes() {
    let folder = strip();
    // The last student's first draws break the requirement.
    for (student, area) in [
        ("", 5.625),
        ("s001", 3.75),
        (" S002 ", 4.0),
        ("s003", 4.5),
        ("s004", 6.0),
    ] {
        let run = folder.run(&["check", "set", "--student", student, "--format", "json"]);
        assert_eq!(
            run.json()["problems"][0]["results"][0]["value"],
            area,
            "{student}"
        );
    }
}

#[test]
fn assigned_sheets_are_marked_against_their_own_numbers() {
    let folder = strip().with("roster.txt", "s001\n007\n");
    assert_eq!(
        folder
            .run(&["assign", "set", "--roster", "roster.txt", "-o", "in"])
            .status,
        0
    );
    assert!(folder.read("in/007.html").contains("0.75"));
    let filled = |name: &str| folder.read(name).replace("    A:", "    A: 5.625");
    let (own, copied) = (filled("in/007.yaml"), filled("in/s001.yaml"));
    let run = grade(
        &folder.with("in/007.yaml", own).with("in/s001.yaml", copied),
        &[],
    );
    assert_eq!((run.status, scores(&run).as_str()), (0, "007 1, s001 0"));
}

#[test]
fn any_id_on_the_roster_leads_to_the_numbers_that_assign_draws() {
    // The area is 3.75 for `s001`, 4 for `s002` and 4.5 for `s003`.
    for (roster, file, work) in [
        (
            "Student,ID,SIS Login ID,Section,Homework (5)\nPoints Possible,,,,1\nA,s001,alee,One,~\n",
            "a.csv",
            "student,strip.A\nALEE,3.75",
        ),
        (
            "Student ID,Email,grade\ns002,a@example.edu,~\n",
            "a.csv",
            "email,strip.A\na@example.edu,4",
        ),
        (
            "Last Name,First Name,Username,Student ID,Homework [Total Pts: 1 Score] |7\nLee,Al,alee,s003,~\n",
            "Homework_alee_attempt_2026-10-05-21-00-00_a.yaml",
            "student: s003\nanswers: {A: 4.5}",
        ),
    ] {
        let folder = strip().with(&format!("in/{file}"), work);
        assert_nothing_listed(&assert_filled(folder, roster, &["1"]));
    }
}

#[test]
fn assign_takes_the_ids_that_it_always_took() {
    for (roster, id) in [
        (
            "Last Name,First Name,Username,Student ID,HW [Total Pts: 1 Score] |7\nLee,Al,alee,900,\n",
            "900",
        ),
        (
            "OrgDefinedId,Username,End-of-Line Indicator\n#900,#alee,#\n",
            "#alee",
        ),
        (
            "SIS User ID,Student,ID,HW (5)\n,Points Possible,,1\nS1,Al Lee,11,\n",
            "S1",
        ),
        (
            "Full name,Identifier,Grade,Maximum grade\nAl Lee,Participant 11,,1\n",
            "Participant 11",
        ),
    ] {
        let folder = strip().with("roster.csv", roster);
        folder.run(&["assign", "set", "--roster", "roster.csv", "-o", "out"]);
        let mut paths = std::fs::read_dir(folder.path("out"))
            .unwrap()
            .map(|file| file.unwrap().path());
        let sheet = paths
            .find(|path| path.extension().unwrap() == "yaml")
            .unwrap();
        let sheet = std::fs::read_to_string(sheet)
            .unwrap()
            .replace(['"', '\''], "");
        assert!(sheet.contains(&format!("student: {id}\n")), "{sheet}");
    }
}

#[test]
fn a_handout_from_another_list_keeps_its_numbers_and_is_listed() {
    let folder = strip().with("in/a.csv", "student,strip.A\ns002,4");
    let run = assert_filled(folder, "id,username,grade\ns001,s002,~\n", &["1"]);
    assert_listed(&run, "a.csv", "numbers drawn for `s002`");
}

#[test]
fn a_classmates_id_does_not_bring_their_numbers() {
    let folder = strip().with("in/lee_11_901_a.yaml", "student: s001\nanswers: {A: 3.75}");
    let run = assert_filled(folder, "Student ID,id,grade\ns002,11,~\ns001,12,\n", &["0"]);
    assert_listed(&run, "lee_11", "says it is by `s001`");
}

#[test]
fn a_group_is_marked_on_the_numbers_of_the_member_whose_handout_it_solved() {
    let manifest = "s1:\n  :submitters:\n  - :sid: s001\n  - :sid: s002\n";
    let folder = strip()
        .with("in/submission_metadata.yml", manifest)
        .with("in/s1/a.yaml", "answers: {A: 4}");
    let run = grade(&folder, &[]);
    assert_eq!(scores(&run), "s001 1, s002 1");
    assert_listed(
        &run,
        "a.yaml",
        "`s001` is marked on the numbers drawn for `s002`",
    );
}

#[test]
fn a_cell_that_uses_a_drawn_cell_is_each_students_own_too() {
    let folder = strip();
    let cells = format!(
        "```gyrate\nid: strip\n{}\n```\n\n```gyrate\nid: pair\nderive: {{both: 2 * strip.A}}\nfind: [both]\n```\n",
        folder.read("set/strip.yaml")
    );
    let folder = folder.with("set/notes.md", cells).with(
        "in/a.csv",
        "student,strip.A,pair.both\ns001,3.75,7.5\ns002,4,7.5\n",
    );
    std::fs::remove_file(folder.path("set/strip.yaml")).unwrap();
    assert_eq!(scores(&grade(&folder, &[])), "s001 2, s002 1");
}

#[test]
fn a_draw_that_spoils_the_geometry_is_refused_by_name() {
    let overlapping = "given: {x: {one_of: [1, 1.5]}}
section: [{shape: rectangle, b: 2, h: 2}, {shape: rectangle, b: 2, h: 2, at: [x, 0]}]
find: [A]";
    let folder = strip()
        .with("set/strip.yaml", overlapping)
        .with("roster.csv", "student\ns001\n");
    let run = folder.run(&["assign", "set", "--roster", "roster.csv", "-o", "out"]);
    assert!(
        run.status == 2 && run.err.contains("`s001`") && run.err.contains("overlap"),
        "{}",
        run.err
    );
    assert!(!folder.path("out").exists());
}

#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
#[test]
fn the_autograder_runs_in_a_stand_in_for_its_folder() {
    let folder = strip()
        .with(
            "autograder/submission_metadata.json",
            r#"{"users": [{"email": "a@example.edu", "id": 1, "name": "A"}]}"#,
        )
        .with(
            "autograder/submission/mine.yaml",
            "student: s001\nanswers: {strip: {A: 2.25}}",
        )
        .with("autograder/submission/scan.pdf", "%PDF-1.7");
    assert_eq!(
        folder
            .run(&["autograder", "set/strip.yaml", "-o", "a.zip"])
            .status,
        0
    );
    let mut bundle =
        zip::ZipArchive::new(std::fs::File::open(folder.path("a.zip")).unwrap()).unwrap();
    bundle.extract(folder.path("autograder/source")).unwrap();
    std::fs::remove_dir_all(folder.path("set")).unwrap();
    std::fs::copy(
        folder.path("autograder/source/run_autograder"),
        folder.path("autograder/run_autograder"),
    )
    .unwrap();
    for script in ["autograder/source/setup.sh", "autograder/run_autograder"] {
        let output = std::process::Command::new("sh")
            .arg(folder.path(script))
            .output()
            .unwrap();
        assert!(output.status.success(), "{output:?}");
    }
    let results: serde_json::Value =
        serde_json::from_str(&folder.read("autograder/results/results.json")).unwrap();
    let test = &results["tests"][0];
    assert!(
        test["name"] == "strip.A" && test["score"] == 1.0 && test["status"] == "passed",
        "{results}"
    );
    assert!(results["output"].as_str().unwrap().starts_with("scan.pdf"));
}

#[test]
fn a_class_that_is_marked_on_other_numbers_than_its_handouts_is_pointed_out() {
    let form =
        "email,strip.A\na@example.edu,3.75\nb@example.edu,4\nc@example.edu,4.5\nd@example.edu,6\n";
    let roster = "student,email\ns001,a@example.edu\ns002,b@example.edu\ns003,c@example.edu\ns004,d@example.edu\n";
    let folder = strip().with("in/form.csv", form).with("roster.csv", roster);
    assert_listed(
        &grade(&folder, &[]),
        "strip.yaml",
        "of 4 students do not fit",
    );
    assert_nothing_listed(&grade(&folder, &["--roster", "roster.csv"]));
}
