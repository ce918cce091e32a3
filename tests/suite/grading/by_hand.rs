//! A student who hands in only a scan, and whom a person marks.

use super::*;

const SCAN: &str = "%PDF-1.4\n\0";
const CANVAS: &str = "Student,ID,SIS Login ID,Section,Homework 3 (5)
Points Possible,,,,4
\"Lee, Al\",11,al,A,
\"Kim, Bo\",12,bo,A,
";
const ADJUSTED: [&str; 4] = ["--roster", "roster.csv", "--adjust", "fix.csv"];

fn canvas_class(rows: &str) -> Folder {
    class_of(&[
        ("leeal_11_901_a.yaml", FULL),
        ("kimbo_LATE_12_902_a.pdf", SCAN),
    ])
    .with("roster.csv", CANVAS)
    .with(
        "fix.csv",
        format!("student,question,answer,points\n{rows}\n"),
    )
}

fn returned_pages(folder: &Folder) -> Vec<String> {
    let file = std::fs::File::open(folder.path("out/feedback.zip")).unwrap();
    let zip = zip::ZipArchive::new(file).unwrap();
    zip.file_names().map(|name| name.unwrap().into()).collect()
}

#[test]
fn a_scan_that_a_person_has_marked_is_marked_work() {
    let folder = canvas_class("12,tee.I_xc,115.5,");
    let run = grade(&folder, &["--roster", "roster.csv"]);
    assert_eq!(run.status, 2);
    assert!(run.err.contains("to mark it yourself"), "{}", run.err);

    let run = grade(&folder, &ADJUSTED);
    assert_eq!((run.status, scores(&run)), (0, "11 4, 12 3".into()));
    assert!(!run.err.contains("has no marks"), "{}", run.err);
    assert_eq!(run.json()["students"][1]["late"], true);
    assert!(returned_pages(&folder).contains(&"kimbo_LATE_12_902_feedback.html".into()));
    let grades = folder.read("out/grades.csv");
    assert!(
        grades.contains("11,\"Lee, Al\",") && grades.contains("12,\"Kim, Bo\","),
        "{grades}"
    );
}

#[test]
fn a_late_scan_is_named_by_the_roster_and_loses_what_a_late_sheet_does() {
    let roster = "Username,Last Name,First Name,Homework 3 Points Grade <Numeric MaxPoints:4>,End-of-Line Indicator
#al,Lee,Al,,#
#bo,Kim,Bo,,#
";
    let folder = class_of(&[
        ("31-8 - Al Lee - Oct 5, 2026 805 PM - a.yaml", FULL),
        ("32-8 - Bo Kim - Oct 7, 2026 915 AM - a.pdf", SCAN),
    ])
    .with(
        "set/set.yaml",
        "title: Homework 3\ndue: 2026-10-05 23:59\nlate: {per_day: 10%, most: 50%}",
    )
    .with("roster.csv", roster)
    .with("fix.csv", "student,question,points\nbo,total,4\n");
    assert_listed(
        &grade(&folder, &["--roster", "roster.csv"]),
        "a.pdf",
        "`bo` has no marks",
    );
    assert_eq!(scores(&grade(&folder, &ADJUSTED)), "al 4, bo 3.2");
}

#[test]
fn an_old_row_that_holds_down_newer_work_is_listed() {
    for (row, expected) in [
        ("12,total,,2", "11 4, 12 2"),
        ("12,tee.I_xc,,1", "11 4, 12 2"),
        ("12,tee.I_xc,7,", "11 4, 12 1"),
    ] {
        let folder = canvas_class(row);
        grade(&folder, &ADJUSTED);
        assert!(!grade(&folder, &ADJUSTED).err.contains("fewer points"));

        let folder = folder.with("in/kimbo_LATE_12_903_a.yaml", FULL);
        let run = grade(&folder, &ADJUSTED);
        assert_eq!(scores(&run), expected);
        assert_listed(&run, "fix.csv", "`12` fewer points");
    }
}
