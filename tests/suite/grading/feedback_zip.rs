//! `feedback.zip`, under the names by which each service takes it back.

use std::io::Read;

use super::{FULL, QUARTER, assert_listed, assert_nothing_listed, class_of, grade, scores};
use crate::support::{Folder, Run};

/// The name and the text of each file in it.
fn entries(folder: &Folder) -> Vec<(String, String)> {
    let file = std::fs::File::open(folder.path("out/feedback.zip")).unwrap();
    let mut zip = zip::ZipArchive::new(file).unwrap();
    let mut entries = Vec::new();
    for at in 0..zip.len() {
        let (mut entry, mut text) = (zip.by_index(at).unwrap(), String::new());
        entry.read_to_string(&mut text).unwrap();
        entries.push((entry.name().unwrap().to_string(), text));
    }
    entries
}

/// Asserts that full marks go back under the first name, and a quarter under the second.
#[track_caller]
fn assert_returned(downloaded: [&str; 2], returned: [&str; 2]) -> Run {
    let folder = class_of(&[(downloaded[0], FULL), (downloaded[1], QUARTER)]);
    let run = grade(&folder, &[]);
    let entries = entries(&folder);
    assert_eq!(entries.len(), 2);
    for (name, score) in returned.into_iter().zip(["4 / 4", "1 / 4"]) {
        let page = entries.iter().find(|(own, _)| own == name);
        let (_, page) =
            page.unwrap_or_else(|| panic!("{name} in {:?}", entries.iter().map(|it| &it.0)));
        assert!(
            page.contains(&format!("<p class=\"score\">{score}</p>")),
            "{name}"
        );
    }
    run
}

#[test]
fn moodle_in_folders() {
    let run = assert_returned(
        [
            "Zoë Lee_11_assignsubmission_file/hw/a.yaml",
            "Participant_12_assignsubmission_file_/a.yaml",
        ],
        [
            "Zoë Lee_11_assignsubmission_file/feedback.html",
            "Participant_12_assignsubmission_file_/feedback.html",
        ],
    );
    assert!(run.err.contains("Upload multiple feedback files in a zip"));
}

#[test]
fn moodle_flat() {
    assert_returned(
        [
            "Al Lee_11_assignsubmission_file_my_work.yaml",
            "~Bo_Kim_12_assignsubmission_file_a.yaml",
        ],
        [
            "Al Lee_11_assignsubmission_file_feedback.html",
            "Bo Kim_12_assignsubmission_file_feedback.html",
        ],
    );
}

#[test]
fn canvas() {
    let run = assert_returned(
        ["leeal_11_903_link_2.yaml", "kim_bo_LATE_12_904_a-1.yaml"],
        [
            "leeal_11_903_feedback.html",
            "kim_bo_LATE_12_904_feedback.html",
        ],
    );
    assert!(run.err.contains("rename it to end in .html"));
}

#[test]
fn canvas_anonymous() {
    assert_returned(
        ["anon_aB3xK_903_a.yaml", "LATE_anon_ab3xk_904_a.yaml"],
        [
            "anon_aB3xK_903_feedback.html",
            "LATE_anon_ab3xk_904_feedback.html",
        ],
    );
}

#[test]
fn brightspace_in_folders_and_flat() {
    let [al, bo] = [
        "71-25 - Al Lee - Oct 5, 2026 926 PM",
        "72-25 - Bo Kim - Oct 5, 2026 927 PM",
    ];
    assert_returned(
        [&format!("{al}/a.yaml"), &format!("{bo} - my - work.yaml")],
        [
            &format!("{al}/feedback.html"),
            &format!("{bo} - feedback.html"),
        ],
    );
}

#[test]
fn where_a_service_takes_none_that_is_said() {
    for (file, words) in [
        (
            "HW_alee_attempt_2026-10-05-21-00-00_a.yaml",
            "since Blackboard itself has no upload",
        ),
        ("lee_al11_question_41_903_a.yaml", "the uploads to a quiz"),
        (
            "Default group_assignsubmission_file/a.yaml",
            "its default group",
        ),
        ("s1.yaml", "Wrote the marks"),
    ] {
        let folder = class_of(&[(file, FULL)]);
        let run = grade(&folder, &[]);
        assert!(run.err.contains(words), "{}", run.err);
        assert!(!folder.path("out/feedback.zip").exists());
    }
}

#[test]
fn whoever_is_left_out_is_named() {
    let folder = class_of(&[
        ("leeal_11_903_a.yaml", FULL),
        ("leeal_11_text.html", "<p>tee.ybar: 3.4</p>"),
        ("kimbo_12_text.html", "<p>tee.ybar: 3.4</p>"),
        ("by-mail.yaml", &format!("student: s9\n{FULL}")),
    ]);
    let run = grade(&folder, &[]);
    let [(name, page)] = &entries(&folder)[..] else {
        panic!()
    };
    assert_eq!(name, "leeal_11_903_feedback.html");
    assert!(page.lines().nth(1).unwrap().contains("Rename the file"));
    assert!(
        run.err
            .contains("no page for `12`, since Canvas takes feedback only for uploaded files")
    );
    assert!(
        folder
            .read("out/index.html")
            .contains("<code>s9</code>, since their work is not from that download")
    );
}

#[test]
fn the_bytes_repeat_and_a_stale_zip_is_pointed_out() {
    let folder = class_of(&[("leeal_11_903_a.yaml", FULL)]).with("other/s1.yaml", FULL);
    let bytes = || std::fs::read(folder.path("out/feedback.zip")).unwrap();
    grade(&folder, &[]);
    let first = bytes();
    // The time of each entry is the earliest that a zip has, 1 January 1980.
    assert_eq!(first[10..14], [0, 0, 0x21, 0]);
    assert!(!grade(&folder, &[]).err.contains("earlier run"));
    assert_eq!(bytes(), first);
    let run = folder.run(&["grade", "set", "other", "-o", "out"]);
    assert_eq!(run.err.matches("from an earlier run").count(), 2);
    assert!(run.err.contains("feedback.zip"));
}

#[test]
fn an_earlier_zip_among_the_submissions_is_passed_over() {
    let folder = class_of(&[("leeal_11_903_a.yaml", FULL)]);
    for _ in 0..2 {
        assert_nothing_listed(
            &folder.run(&["grade", "set", "in", "-o", "in/marks", "--format", "json"]),
        );
    }
}

fn with_roster(files: &[(&str, &str)], roster: &str) -> (Folder, Run) {
    let folder = class_of(files).with("roster.csv", roster);
    let run = grade(&folder, &["--roster", "roster.csv"]);
    (folder, run)
}

const MOODLE_GROUPS: &str = "Identifier,Full name,Status,Group,Grade,Maximum grade
Participant 11,Al Lee,,Team A,,4\nParticipant 12,Bo Kim,,Team A,,4\nParticipant 7,Cy Roe,,Team B,,4\n";

#[test]
fn a_moodle_group_gets_one_page_under_its_own_number() {
    let (folder, _) = with_roster(
        &[("Team A_7_assignsubmission_file/a.yaml", FULL)],
        MOODLE_GROUPS,
    );
    let [(name, page)] = &entries(&folder)[..] else {
        panic!()
    };
    assert_eq!(name, "Team A_7_assignsubmission_file/feedback.html");
    assert!(page.contains("Al Lee") && page.contains("Bo Kim") && !page.contains("Cy Roe"));
    assert!(!folder.read("out/feedback/11.html").contains("Bo Kim"));
}

#[test]
fn members_whose_marks_differ_do_not_see_each_others() {
    let files = [
        (
            "Team A_7_assignsubmission_file/a.yaml",
            "answers: {ybar: 3.4}",
        ),
        ("Team B_8_assignsubmission_file/a.yaml", FULL),
        ("extra.yaml", "student: 12\nanswers: {I_xc: 115.5}"),
    ];
    let (folder, run) = with_roster(&files, MOODLE_GROUPS);
    assert_eq!(scores(&run), "7 4, 11 1, 12 4");
    assert_eq!(entries(&folder).len(), 1);
    assert!(
        run.err
            .contains("no page for `11` and `12`, since their marks or comments differ")
    );
}

#[test]
fn nor_do_they_see_a_comment_for_one_of_them() {
    let folder = class_of(&[
        ("Team A_7_assignsubmission_file/a.yaml", FULL),
        ("Team B_8_assignsubmission_file/a.yaml", FULL),
    ])
    .with("roster.csv", MOODLE_GROUPS)
    .with(
        "notes.csv",
        "student,question,comment\n11,tee.ybar,Come to my office\n7,tee.ybar,Neat\n",
    );
    grade(
        &folder,
        &["--roster", "roster.csv", "--adjust", "notes.csv"],
    );
    let [(_, page)] = &entries(&folder)[..] else {
        panic!()
    };
    assert!(page.contains("Cy Roe") && page.contains("Neat"));
}

const CANVAS_GROUPS: &str = "Student,ID,Section,group_name,Homework 3 (5)\nPoints Possible,,,,4
\"Lee, Al\",11,One,Team Alpha,\n\"Kim, Bo\",12,One,Team Alpha,\n\"Roé, Cy\",13,One,,\n";

#[test]
fn a_canvas_group_is_marked_by_the_rosters_column_of_groups() {
    let files = [
        ("teamalpha_12_903_a.yaml", FULL),
        ("cyroé_13_904_a.yaml", QUARTER),
    ];
    let (folder, run) = with_roster(&files, CANVAS_GROUPS);
    assert_nothing_listed(&run);
    assert_eq!(scores(&run), "11 4, 12 4, 13 1");
    let (name, page) = &entries(&folder)[1];
    assert_eq!(name, "teamalpha_12_903_feedback.html");
    assert!(page.contains("Lee, Al") && page.contains("Kim, Bo"));

    // Work under a member's own name is theirs alone.
    let (_, run) = with_roster(&[("leeal_11_903_a.yaml", FULL)], CANVAS_GROUPS);
    assert_eq!(scores(&run), "11 4");
}

#[test]
fn a_canvas_group_whose_members_are_unknown_is_listed() {
    let roster = CANVAS_GROUPS.replace("Team Alpha", "");
    let (_, run) = with_roster(&[("teamalpha_11_903_a.yaml", FULL)], &roster);
    assert_eq!(scores(&run), "11 4");
    assert_listed(&run, "teamalpha", "does not say who else is in the group");
}

#[test]
fn such_a_group_may_have_worked_another_members_handout() {
    // The area is 3.75 for `s001`. Canvas's ids are numbers, so this roster's draws go by another column.
    let roster = "Section,Student,ID,Student ID,SIS Login ID,Homework (5)\n,Points Possible,,,,1
One,\"Lee, Al\",11,s002,al,\nOne,\"Kim, Bo\",12,s001,bo,\n";
    let folder = super::drawn::strip()
        .with("in/team_11_903_a.yaml", "student: s001\nanswers: {A: 3.75}")
        .with("roster.csv", roster);
    let run = grade(&folder, &["--roster", "roster.csv"]);
    assert_eq!(scores(&run), "11 1");
    assert_listed(&run, "team_11", "marked on the numbers drawn for `s001`");
}
