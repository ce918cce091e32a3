//! `due` and `late`. Full marks are 4, so each day at 10% costs 0.4.

use super::*;

const POLICY: &str = "title: Homework 3\ndue: 2026-10-05 23:59\nlate: {per_day: 10%, most: 50%}";
const WORKSHEET: &str = "Identifier,Full name,Status,Grade,Maximum grade,Last modified (submission),Last modified (grade)\n";

/// A form with right answers from students `s1`, `s2` and so on, at these times.
fn form(settings: &str, times: &[&str]) -> Folder {
    let mut table = String::from("Timestamp,student,tee.ybar,tee.I_xc\n");
    for (time, number) in times.iter().zip(1..) {
        table += &format!("\"{time}\",s{number},3.4,115.5\n");
    }
    class_of(&[("form.csv", &table)]).with("set/set.yaml", settings)
}

fn download(files: &[(&str, &str)]) -> Folder {
    class_of(files).with("set/set.yaml", POLICY)
}

#[test]
fn each_day_begun_costs_its_share_up_to_the_most() {
    let times = [
        "2026-10-05 23:59:00",
        "2026-10-05 23:59:30",
        "2026-10-06 00:00:00",
        "2026-10-06 23:59:59",
        "2026-10-07 00:00:00",
        "2026-10-30 08:00:00",
    ];
    let folder = form(POLICY, &times);
    let run = grade(&folder, &[]);
    assert_eq!(scores(&run), "s1 4, s2 4, s3 3.6, s4 3.6, s5 3.2, s6 2");
    assert_nothing_listed(&run);
    let student = &run.json()["students"][4];
    assert!(student["late"] == true && student["days_late"] == 2 && student["late_penalty"] == 0.8);
    let grades = folder.read("out/grades.csv");
    assert!(grades.starts_with("student,name,tee.ybar,tee.I_xc,total,max_score,late,days_late,late_penalty\ns1,,1,3,4,4,,0,0\n"));
    assert!(grades.contains("\ns5,,1,3,3.2,4,late,2,0.8\n"));
    assert!(folder.read("out/index.html").contains("2 days late"));
    let page = folder.read("out/feedback/s5.html");
    assert!(page.contains("3.2 / 4") && page.contains("It earned 4, and 0.8 is taken off"));

    let to_the_second = form(&POLICY.replace("23:59", "23:59:00"), &times[..2]);
    assert_eq!(scores(&grade(&to_the_second, &[])), "s1 4, s2 3.6");
    let whole_day = form(&POLICY.replace(" 23:59", ""), &times[1..3]);
    assert_eq!(scores(&grade(&whole_day, &[])), "s1 4, s2 3.6");
    let run = grade(&form("due: 5 Oct 2026 11:59 pm", &times[1..3]), &[]);
    assert_eq!(scores(&run), "s1 4, s2 4");
    assert_eq!(run.json()["students"][1]["days_late"], 1);
}

#[test]
fn zones_are_compared_where_both_are_stated_and_otherwise_listed() {
    let times = ["2026-10-06 03:59:10 UTC", "2026/10/05 9:00:00 PM GMT-7"];
    let run = grade(&form(&POLICY.replace("23:59", "23:59 -04:00"), &times), &[]);
    assert_eq!(scores(&run), "s1 4, s2 3.6");
    assert_nothing_listed(&run);
    assert_listed(
        &grade(&form(POLICY, &times), &[]),
        "set.yaml",
        "no time zone",
    );
}

#[test]
fn the_order_of_day_and_month_is_never_settled_in_silence() {
    let run = grade(
        &form(POLICY, &["05/10/2026 10:00", "06/10/2026 10:00"]),
        &[],
    );
    assert_eq!(scores(&run), "s1 4, s2 3.6");
    assert_listed(&run, "form.csv", "the day was taken to be first");
    let run = grade(
        &form(POLICY, &["30/09/2026 10:00", "06/10/2026 10:00"]),
        &[],
    );
    assert_eq!(scores(&run), "s1 4, s2 3.6");
    assert_nothing_listed(&run);
    let run = grade(&form(POLICY, &["12/01/2026 10:00"]), &[]);
    assert_eq!(scores(&run), "s1 4");
    assert_listed(&run, "form.csv", "do not say who is late");
}

#[test]
fn work_with_no_time_is_listed_and_loses_nothing() {
    // A table inside an upload is the student's own, and so is any time in it.
    let backdated = "Timestamp,tee.ybar,tee.I_xc\n2026-10-01 10:00,3.4,115.5\n";
    let folder = download(&[
        ("leeal_LATE_7001_901_hw.csv", backdated),
        ("kimbo_7002_902_hw.yaml", FULL),
        ("s3.yaml", &sheet("s3", "3.4", "115.5")),
    ]);
    let run = grade(&folder, &[]);
    assert_eq!(scores(&run), "7001 4, 7002 4, s3 4");
    assert_listed(
        &run,
        "set.yaml",
        "`7001` is late, but the download does not say by how much",
    );
    assert_listed(&run, "set.yaml", "when the work of `s3` was");
    assert!(folder.read("out/grades.csv").contains(",4,4,late,,0\n"));
}

#[test]
fn the_latest_file_that_counts_gives_the_time() {
    let receipt = "Name: C (s3)\nDate Submitted: Wednesday, October 7, 2026 9:00:00 AM EDT\n\nSubmission Field:\n\nComments:\n";
    let run = grade(
        &download(&[
            (
                "HW_s1_attempt_2026-10-05-21-00-00_a.yaml",
                "answers: {ybar: 3.4}",
            ),
            (
                "HW_s1_attempt_2026-10-06-09-00-00_b.yaml",
                "answers: {I_xc: 115.5}",
            ),
            ("HW_s2_attempt_2026-10-05-21-00-00_a.yaml", FULL),
            ("HW_s2_attempt_2026-10-08-21-00-00_scan.pdf", "%PDF-1.4"),
            ("HW_s3_attempt_2026-10-05-21-00-00_a.yaml", FULL),
            ("HW_s3_attempt_2026-10-05-21-00-00.txt", receipt),
        ]),
        &[],
    );
    assert_eq!(scores(&run), "s1 3.6, s2 4, s3 3.2");
}

#[test]
fn brightspace_and_gradescope_give_their_times() {
    let manifest = "submission_1:\n  :submitters:\n  - :sid: s3\n  :created_at: 2026-10-07 04:00:01.000000000 Z\n";
    let folder = download(&[
        (
            "11-25 - Al Lee - Oct 5, 2026 1159 PM/hw.yaml",
            &sheet("s1", "3.4", "115.5"),
        ),
        (
            "12-25 - Bo Kim - Oct 6, 2026 1200 AM/hw.yaml",
            &sheet("s2", "3.4", "115.5"),
        ),
        ("export/submission_metadata.yml", manifest),
        ("export/submission_1/hw.yaml", FULL),
    ]);
    let folder = folder.with("set/set.yaml", POLICY.replace("23:59", "23:59 EDT"));
    assert_eq!(scores(&grade(&folder, &[])), "s1 4, s2 3.6, s3 3.2");
}

#[test]
fn moodles_worksheet_gives_times_and_extensions() {
    let folder = || {
        download(&[
            ("Al Lee_11_assignsubmission_file/hw.yaml", FULL),
            ("Bo Kim_12_assignsubmission_file/hw.yaml", FULL),
        ])
    };
    let english = format!(
        "{WORKSHEET}Participant 11,Al Lee,Submitted for grading - 1 day 2 hours late,~,10,\"Wednesday, 7 October 2026, 2:00 AM\",-\n\
         Participant 12,Bo Kim,\"Submitted for grading - Extension granted until: Friday, 9 October 2026, 11:59 PM\",~,10,\"Thursday, 8 October 2026, 9:00 AM\",-\n"
    );
    let run = assert_filled(folder(), &english, &["8", "10"]);
    assert_listed(&run, "set.yaml", "gives `12` an extension");
    assert_listed(&run, "roster.csv", "students lose twice");

    let spanish = "Identificador,Nombre completo,Estado,Calificación,Calificación máxima,Última modificación (entrega),Última modificación (calificación)\n\
         Participante 11,Al Lee,Enviado para calificar - 2 horas después,~,10,\"martes, 6 de octubre de 2026, 02:00\",-\n\
         Participante 12,Bo Kim,Enviado para calificar - 30 segundos después,~,10,\"lunes, 5 de octubre de 2026, 23:59\",-\n";
    let run = assert_filled(folder(), spanish, &["9", "10"]);
    assert_listed(&run, "set.yaml", "calls the work of `12` late");
}

#[test]
fn the_autograder_takes_the_penalty_and_honours_an_extension() {
    for (own_due, score) in [("05", 3.2), ("06", 3.6)] {
        let metadata = format!(
            r#"{{"created_at": "2026-10-06T21:00:01.3-07:00", "assignment": {{"due_date": "2026-10-05T20:59:00.0-07:00"}},
                "users": [{{"sid": "s1", "assignment": {{"due_date": "2026-10-{own_due}T20:59:00.0-07:00"}}}}]}}"#
        );
        let folder = course()
            .with("set/set.yaml", POLICY.replace("23:59", "23:59 -04:00"))
            .with("root/submission/hw.yaml", FULL)
            .with("root/submission_metadata.json", metadata);
        folder.run(&["autograder", "set", "--mark", "root", "-o", "results.json"]);
        let results: serde_json::Value =
            serde_json::from_str(&folder.read("results.json")).unwrap();
        assert_eq!(results["score"], score);
        assert!(results["output"].as_str().unwrap().contains("late"));
    }
}

#[test]
fn a_bad_deadline_stops_with_its_place() {
    for (settings, line, words) in [
        (
            "title: A\ndue: 05/10/2026 23:59",
            2,
            "day or the month first",
        ),
        ("due: 2026-10-05 noon", 1, "`noon`"),
        ("due: 2026-02-30 23:59", 1, "not a date"),
        ("due: 2026-10-05 23:59 Europe/Paris", 1, "`europe`"),
        ("due: 2026-10-05\nlate: {per_day: 10}", 2, "more than 1"),
        ("due: 2026-10-05\nlate: {per_day: -10%}", 2, "negative"),
        ("due: 2026-10-05\nlate: {most: 50%}", 2, "needs `per_day`"),
        ("due: 2026-10-05\nlate: 10%", 2, "per_day"),
        ("late: {per_day: 10%}", 1, "needs a `due`"),
    ] {
        let run = grade(&form(settings, &["2026-10-05 10:00"]), &[]);
        assert_listed(&run, "set.yaml", words);
        assert_eq!(
            (run.status, &run.json()["errors"][0]["line"]),
            (2, &line.into()),
            "{settings}"
        );
    }
}

#[test]
fn a_notebook_in_a_folder_brings_its_own_deadline() {
    let notebook = format!("---\n{POLICY}\n---\n```gyrate\nid: tee\n{TEE}find: [ybar]\n```\n");
    let folder = Folder::new().with("set/homework.md", notebook).with(
        "in/form.csv",
        "Timestamp,student,tee.ybar\n2026-10-06 09:00,s1,3.4\n",
    );
    let run = grade(&folder, &[]);
    assert_eq!(scores(&run), "s1 0.9");
    assert_nothing_listed(&run);
}
