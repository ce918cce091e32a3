//! How answers are read: commas and points for each student, and marks that YAML cannot take.

use rust_xlsxwriter::Workbook;

use super::{assert_listed, assert_nothing_listed, class_of, grade, scores, sheet};
use crate::support::Folder;

/// A rectangle with A = 2.403, and a product of 13037.
fn numbers() -> Folder {
    let problem = "units: m\nsection: [{shape: rectangle, b: 1, h: 2.403}]\nderive: {half: 0.5, big: 13037}\nfind: [half, A, big]";
    Folder::new().with("set/r.yaml", problem)
}

const HEADER: &str = "student,r.half,r.A,r.big";

#[test]
fn each_students_commas_are_read_as_their_other_numbers_show() {
    let table = format!(
        "{HEADER}\na,\"0,5\",\"2,403\",13037\nb,0.5,2.403,\"13,037\"\nc,0.5,\"2,403\",13.037\n"
    );
    let folder = numbers().with("in/a.csv", table).with(
        "in/d.yaml",
        "student: d\nanswers:\n  half: 0,5\n  A: 2,403 m^2",
    );
    let run = grade(&folder, &[]);
    assert_eq!(scores(&run), "a 3, b 3, c 1, d 2");
    assert_nothing_listed(&run);
}

#[test]
fn a_point_among_decimal_commas_may_group_thousands_or_be_a_spreadsheets() {
    let mut workbook = Workbook::new();
    let cells = workbook.add_worksheet();
    cells.write_row(0, 0, HEADER.split(',')).unwrap();
    cells
        .write_row(1, 0, ["a", "0,5", "2,403", "13.037"])
        .unwrap();
    cells.write_row(2, 0, ["b", "0,5"]).unwrap();
    cells.write_row(2, 2, [2.403, 13037.0]).unwrap();
    let run = grade(
        &numbers().with("in/a.xlsx", workbook.save_to_buffer().unwrap()),
        &[],
    );
    assert_eq!(scores(&run), "a 3, b 3");
    assert_listed(
        &run,
        "a.xlsx",
        "`a` wrote `13.037`, which is marked as 13037",
    );
    assert_listed(
        &run,
        "a.xlsx",
        "`b` wrote `2.403`, which is marked as 2.403",
    );
}

#[test]
fn a_comma_that_nothing_settles_is_listed_where_it_costs_points() {
    let table = format!("{HEADER}\na,1/2,\"2,403\",\nb,1/2,,\"13,037\"\n");
    let run = grade(&numbers().with("in/a.csv", table), &[]);
    assert_eq!(scores(&run), "a 1, b 2");
    assert_eq!(run.json()["errors"].as_array().unwrap().len(), 1);
    assert_listed(&run, "a.csv", "marked as 2403, and could be 2.403");
}

#[test]
fn an_answer_that_is_not_yaml_costs_only_itself() {
    let odd = [
        "?",
        "-",
        "*",
        ">100",
        "ratio: 2",
        "? not sure",
        "[3",
        "\"3",
        "{3",
        "@",
        "%",
        "`3`",
        "3 or:",
        "- 3",
    ];
    let mut folder = class_of(&[]);
    for (at, answer) in odd.iter().enumerate() {
        folder = folder.with(
            &format!("in/{at}.yaml"),
            sheet(&format!("s{at}"), answer, "115.5"),
        );
    }
    for (at, answer) in odd[..4].iter().enumerate() {
        let braces = format!("student: t{at}\nanswers: {{tee: {{ybar: {answer}, I_xc: 115.5}}}}");
        folder = folder.with(&format!("in/t{at}.yaml"), braces);
    }
    let run = grade(&folder, &[]);
    assert_nothing_listed(&run);
    let json = run.json();
    let students = json["students"].as_array().unwrap();
    assert_eq!(students.len(), odd.len() + 4);
    assert!(
        students.iter().all(|student| student["score"] == 3.0),
        "{}",
        scores(&run)
    );
    assert_eq!(students[0]["results"][0]["verdict"], "unreadable");
}

#[test]
fn bare_lines_of_answers_are_a_sheet() {
    let folder = class_of(&[("lee_7001_901_a.txt", "tee.ybar: 3.4\ntee.I_xc: 115.5\n")]);
    assert_eq!(scores(&grade(&folder, &[])), "7001 4");
}

#[test]
fn an_id_with_a_thousands_comma_is_nobody_elses() {
    let folder = class_of(&[
        (
            "a.yaml",
            "student: 7,001\nanswers: {ybar: 3.4, I_xc: 115.5}",
        ),
        ("b.yaml", "{student: 7,002, answers: {ybar: 3.4}}"),
    ]);
    super::assert_filled(folder, "student,grade\n7,\n7001,~\n7002,~\n", &["4", "1"]);
    let table = class_of(&[("a.csv", "student,tee.ybar,tee.I_xc\n7,003,3.4,\n")]);
    assert_listed(&grade(&table, &[]), "a.csv", "more cells");
}

#[test]
fn tabs_and_an_odd_answer_in_a_notebook_cost_nothing_else() {
    let run = grade(
        &class_of(&[
            (
                "a.md",
                "---\nstudent: s1\n---\n```gyrate\nid: tee\nanswers:\n  ybar: ?\n  I_xc: 115.5\n```\n",
            ),
            (
                "b.yaml",
                "student: s2\nanswers:\n\ttee:\n\t\tybar: 3.4\n\t\tI_xc: 115.5\n",
            ),
            (
                "c.yaml",
                "student: s3\nanswers:\n  tee:\n    ybar: ?\n\tI_xc: 115.5\n",
            ),
        ]),
        &[],
    );
    assert_eq!(scores(&run), "s1 3, s2 4, s3 3");
    assert_nothing_listed(&run);
    assert_eq!(
        run.json()["students"][0]["results"][0]["verdict"],
        "unreadable"
    );
}
