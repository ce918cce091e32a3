//! `review.csv`, `--adjust` and regrades. ȳ = 3.4 in earns 1 point, and I_xc = 115.467 in⁴ earns 3.

use super::*;

const HEADER: &str = "student,question,stated,why,answer,points,comment\n";

/// `s1` is right, `s2` and `s3` have one value that nothing explains, and `s4` cannot be read.
fn class() -> Folder {
    let table =
        "student,tee.ybar,tee.I_xc\ns1,3.4,115.5\ns2,3.4,7\ns3,3.4,7.0 in^4\ns4,3.4,see scan\n";
    class_of(&[("answers.csv", table)])
}

fn adjust(folder: Folder, table: impl AsRef<[u8]>) -> (Folder, Run) {
    let folder = folder.with("fix.csv", table);
    let run = grade(&folder, &["--adjust", "fix.csv"]);
    (folder, run)
}

/// Rows under `student,question,answer,points,comment`.
fn adjust_rows(folder: Folder, rows: &str) -> (Folder, Run) {
    adjust(
        folder,
        format!("student,question,answer,points,comment\n{rows}\n"),
    )
}

/// The first three cells of each row.
fn waiting(folder: &Folder, name: &str) -> Vec<String> {
    let text = folder.read(name);
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let rows = reader.records().map(Result::unwrap);
    rows.map(|row| format!("{} {} {}", &row[0], &row[1], &row[2]))
        .collect()
}

/// Fills in the row that has `stated`, with `cells` for the last three.
fn fill_in(folder: Folder, name: &str, stated: &str, cells: &str) -> Folder {
    let mut text = String::new();
    for line in folder.read(name).lines() {
        match line.strip_suffix(",,") {
            Some(start) if line.contains(&format!(",{stated},")) => {
                text += &format!("{start}{cells}\n")
            }
            _ => text += &format!("{line}\n"),
        }
    }
    folder.with(name, text)
}

#[test]
fn the_review_has_just_the_answers_that_need_a_person() {
    let folder = class().with(
        "in/more.csv",
        "student,tee.ybar,tee.I_xc\ns5,3.46,\ns6,3.4,38.67\n",
    );
    assert_nothing_listed(&grade(&folder, &[]));
    let review = folder.read("out/review.csv");
    assert!(review.starts_with(HEADER) && review.lines().skip(1).all(|line| line.ends_with(",,,")));
    assert!(review.contains("s5,tee.ybar,3.46,near the right value: 1.8% too large,"));
    assert_eq!(
        waiting(&folder, "out/review.csv"),
        [
            "s5 tee.ybar 3.46",
            "s2 tee.I_xc 7",
            "s3 tee.I_xc 7.0 in^4",
            "s4 tee.I_xc see scan"
        ]
    );
    assert!(folder.read("out/index.html").contains("like s2"));
}

#[test]
fn students_text_stays_text_and_comes_back() {
    let folder = class_of(&[
        ("a.yaml", &sheet("'007'", "3/4", "'=cmd|x;@A1'")),
        ("b.yaml", &sheet("'=1+1'", "3.4", "7 in⁴")),
    ]);
    grade(&folder, &[]);
    let review = folder.read("out/review.csv");
    assert!(review.starts_with('\u{FEFF}'));
    for row in [
        "\n'007,tee.ybar,'3/4,",
        "\n'007,tee.I_xc,'=cmd|x;'@A1,",
        "\n'=1+1,tee.I_xc,7 in⁴,",
    ] {
        assert!(review.contains(row), "{review}");
    }
    let (_, run) = adjust(folder, review.replace(",,,\n", ",,1,\n"));
    assert_nothing_listed(&run);
    assert_eq!(scores(&run), "007 2, =1+1 2");
}

#[test]
fn answers_points_and_comments_reach_every_output() {
    let folder = class().with("roster.csv", "student,email,grade\ns2,b@example.edu,\ns4,d@example.edu,\n").with(
        "fix.csv",
        "student,question,answer,points,comment\nB@example.edu,tee.I_xc,,1.5,Good <b>start</b>\ns4,tee.Ixc,115.5,,\ns4,,,,See me\n",
    );
    let run = grade(&folder, &["--adjust", "fix.csv", "--roster", "roster.csv"]);
    assert_eq!(scores(&run), "s1 4, s2 2.5, s3 1, s4 4");
    assert_eq!(
        folder.read("out/upload.csv"),
        "student,email,grade\ns2,b@example.edu,2.5\ns4,d@example.edu,4\n"
    );
    assert!(
        folder
            .read("out/grades.csv")
            .contains("max_score,adjusted\ns1,,1,3,4,4,\ns2,,1,1.5,2.5,4,tee.I_xc\n")
    );
    let json = run.json();
    let result = &json["students"][3]["results"][1];
    assert!(result["verdict"] == "match" && result["adjustment"]["original"] == "see scan");
    assert!(json["students"][1]["adjusted"] == true && json["students"][2]["adjusted"] == false);
    assert!(
        folder
            .read("out/feedback/s2.html")
            .contains("Good &lt;b&gt;start")
    );
    let page = folder.read("out/feedback/s4.html");
    assert!(page.contains("see scan") && page.contains("See me"));
    assert!(
        folder
            .read("out/index.html")
            .contains("Good &lt;b&gt;start")
    );
    assert_eq!(waiting(&folder, "out/review.csv"), ["s3 tee.I_xc 7.0 in^4"]);
}

#[test]
fn a_new_answer_carries_into_those_that_follow_from_it() {
    // About y = 4, I is 115.467 + 20 × 0.6² = 122.67.
    let folder = class_of(&[("a.yaml", &sheet("s1", "four-ish", "122.7"))]);
    let (_, run) = adjust_rows(folder, "s1,tee.ybar,4,,");
    assert_eq!(
        run.json()["students"][0]["results"][1]["verdict"],
        "carried"
    );
    assert_eq!(scores(&run), "s1 1.5");
}

#[test]
fn a_table_as_a_spreadsheet_saves_it_gives_the_same_marks() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet
        .write_row(0, 0, ["student", "question", "points", "answer", "comment"])
        .unwrap();
    sheet
        .write_row(1, 0, ["s2", "tee.I_xc"])
        .unwrap()
        .write(1, 2, 1.5)
        .unwrap()
        .write(1, 4, "Tr\u{e8}s bien")
        .unwrap();
    sheet
        .write_row(2, 0, ["s4", "tee.I_xc"])
        .unwrap()
        .write(2, 3, 115.467)
        .unwrap();
    let tables: [&[u8]; 3] = [
        b"Comment;Points;mine;Student;Stated;Question;Answer\r\nTr\xE8s bien;1,5;x;s2;7,00;tee.I_xc;\r\n;;;s4;;tee.I_xc;115,467\r\n;;;;;;\r\n",
        "\u{FEFF}Review\n\nID\tquestion\tanswer\tpoints\tcomments\ns2\ttee I_xc\t\t50%\tTrès bien\nS4\tI_xc\t115.467 in^4\n".as_bytes(),
        &workbook.save_to_buffer().unwrap(),
    ];
    for table in tables {
        let (folder, run) = adjust(class(), table);
        assert_nothing_listed(&run);
        assert_eq!(scores(&run), "s1 4, s2 2.5, s3 1, s4 4");
        assert!(folder.read("out/feedback/s2.html").contains("Très bien"));
        assert_eq!(scores(&grade(&folder, &[])), scores(&run));
    }
}

#[test]
fn a_row_that_cannot_be_applied_is_listed_with_its_line() {
    for (rows, words) in [
        ("s2,tee.I_xc,,half,", "not a number of points"),
        ("s2,tee.I_xc,,NaN,", "not a number of points"),
        ("s2,tee.I_xc,,+1,", "not a number of points"),
        ("s2,tee.I_xc,,-1,", "negative"),
        ("s2,tee.I_xc,,3.5,", "more than the 3"),
        ("s2,tee.I_xc,,1,5,", "moved the cells"),
        ("s2,tee.I_xc,115,5,,", "moved the cells"),
        ("s2,tee.I_xc,\"115,467\",,", "decimals or thousands"),
        ("s2,tee.I_xc,4-Mar,,", "is a date"),
        ("s4,tee.I_xc,no idea,,", "cannot be read either"),
        ("s2,tee.I_xc,,1,\nS2,tee.I_xc,,2,", "disagree"),
        ("s9,tee.I_xc,,1,", "matches no student"),
        (",tee.I_xc,,1,", "no student is named"),
        ("s2,tee.J,,1,", "matches no question"),
        ("s2,,,1,", "for no question"),
        ("s2,late,soon,,", "how late"),
    ] {
        let (_, run) = adjust_rows(class(), rows);
        assert_listed(&run, "fix.csv", words);
        assert_eq!(run.json()["errors"][0]["line"], 2, "{rows}");
        assert_eq!(
            (run.status, scores(&run).as_str()),
            (0, "s1 4, s2 1, s3 1, s4 1"),
            "{rows}"
        );
    }
    let (_, run) = adjust(
        class(),
        "student,question,score,comment\ns2,tee.I_xc,2,ok\n",
    );
    assert_listed(&run, "fix.csv", "`score` is passed over");
    let (folder, run) = adjust(class(), "student,points\ns2,1\n");
    assert!(run.status == 2 && !folder.path("out").exists());
}

#[test]
fn dropped_zeros_are_said_and_not_guessed() {
    let (_, run) = adjust_rows(
        class_of(&[("a.yaml", &sheet("'007'", "3.4", "7"))]),
        "7,tee.I_xc,,3,",
    );
    assert_eq!(scores(&run), "007 1");
    assert_listed(&run, "fix.csv", "leading zeros of `007`");

    let both = class_of(&[("a.csv", "student,tee.ybar\n007,3.4\n7,3.4\n")]);
    let (_, run) = adjust_rows(both, "7,tee.I_xc,,3,");
    assert_listed(&run, "fix.csv", "makes the same of `007`");
}

#[test]
fn one_row_decides_equal_answers_and_a_students_own_row_outranks_it() {
    let (_, run) = adjust_rows(class(), "like s2,tee.I_xc,,1,");
    assert_eq!(scores(&run), "s1 4, s2 2, s3 2, s4 1");
    let (_, run) = adjust_rows(
        class(),
        "s3,tee.I_xc,115.5,,\nlike s2,tee.I_xc,,1,\nall,tee.ybar,,0.5,\ns1,total,,3,",
    );
    assert_eq!(scores(&run), "s1 3, s2 1.5, s3 3.5, s4 0.5");
    assert_nothing_listed(&run);
}

#[test]
fn with_drawn_numbers_equal_means_for_the_same_numbers() {
    let mut table = String::from("student,strip.A\n");
    for number in 1..=6 {
        table += &format!("s{number},unsure\n");
    }
    let problem =
        "given: {b: {one_of: [4, 5]}}\nsection: [{shape: rectangle, b: b, h: 1}]\nfind: [A]";
    let folder = Folder::new()
        .with("set/strip.yaml", problem)
        .with("in/a.csv", table);
    let area_of = |id: &str| {
        folder
            .run(&["check", "set", "--student", id, "--format", "json"])
            .json()["problems"][0]["results"][0]["value"]
            .clone()
    };
    let shares_numbers: Vec<bool> = (1..=6)
        .map(|number| area_of(&format!("s{number}")) == area_of("s1"))
        .collect();
    assert!(shares_numbers.contains(&false) && shares_numbers[1..].contains(&true));

    let (folder, run) = adjust_rows(folder, "like s1,strip.A,,1,");
    for (at, shares) in shares_numbers.into_iter().enumerate() {
        assert_eq!(run.json()["students"][at]["score"] == 1.0, shares);
    }
    let (_, run) = adjust(
        folder,
        "student,question,stated,points\nall,strip.A,unsure,1\n",
    );
    assert_listed(&run, "fix.csv", "different numbers");
}

#[test]
fn a_filled_in_review_is_never_overwritten_and_new_rows_go_beside_it() {
    let folder = class();
    grade(&folder, &[]);
    let folder =
        fill_in(folder, "out/review.csv", "7", ",2,").with("in/s5.yaml", sheet("s5", "3.4", "'?'"));
    let filled = folder.read("out/review.csv");
    let run = grade(&folder, &[]);
    assert_listed(&run, "review.csv", "1 row not applied");
    assert_listed(&run, "review-2.csv", "1 answer to review");
    assert_eq!(waiting(&folder, "out/review-2.csv"), ["s5 tee.I_xc ?"]);

    let folder = fill_in(folder, "out/review-2.csv", "?", ",1,");
    let run = grade(
        &folder,
        &["--adjust", "out/review.csv", "--adjust", "out/review-2.csv"],
    );
    assert_nothing_listed(&run);
    assert_eq!(scores(&run), "s1 4, s2 3, s3 1, s4 1, s5 2");
    assert!(folder.read("out/review.csv") == filled && !folder.path("out/review-3.csv").exists());

    for notes in [
        "student,question,stated,why,answer,points,comment,mine\ns2,tee.I_xc,7,,,,,ask\n",
        "to do: ask s2",
    ] {
        let folder = class().with("out/review.csv", notes);
        grade(&folder, &[]);
        assert_eq!(folder.read("out/review.csv"), notes);
    }
}

#[test]
fn adjustments_survive_a_regrade_until_their_file_withdraws_them() {
    let (folder, _) = adjust_rows(class(), "s2,tee.I_xc,,2,=well\ns3,tee.I_xc,,1,");
    let run = grade(&folder, &[]);
    assert_eq!(scores(&run), "s1 4, s2 3, s3 2, s4 1");
    assert_listed(&run, "kept-adjustments.csv", "keep 2 adjustments");
    assert_eq!(
        run.json()["students"][1]["results"][1]["adjustment"]["comment"],
        "=well"
    );

    let (folder, run) = adjust_rows(folder, "s2,tee.I_xc,,2.5,");
    assert_eq!(scores(&run), "s1 4, s2 3.5, s3 1, s4 1");
    assert_listed(&run, "fix.csv", "no longer has the row `s3,tee.I_xc,,1,`");

    let folder = folder.with("appeal.csv", "student,question,points\ns2,tee.I_xc,3\n");
    assert_listed(
        &grade(&folder, &["--adjust", "appeal.csv"]),
        "appeal.csv",
        "takes the place",
    );
    std::fs::remove_file(folder.path("appeal.csv")).unwrap();
    assert_eq!(scores(&grade(&folder, &[])), "s1 4, s2 4, s3 1, s4 1");
}

#[test]
fn a_decision_does_not_pass_to_a_resubmission_and_the_regrade_says_what_changed() {
    let (folder, run) = adjust(
        class(),
        "student,question,stated,points\nlike s2,tee.I_xc,7,1\ns4,tee.I_xc,see scan,2\n",
    );
    assert!(run.json().get("changes").is_none());
    let again = "student,tee.ybar,tee.I_xc\ns2,3.4,115.5\ns3,3.4,7\ns4,3.4,8\ns5,3.4,\n";
    let folder = folder.with("in/answers.csv", again);
    let run = grade(&folder, &["--adjust", "fix.csv"]);
    assert_eq!(scores(&run), "s2 4, s3 2, s4 1, s5 1");
    assert_listed(
        &run,
        "fix.csv",
        "`stated` is `see scan`, but the answer of `s4` to `tee.I_xc` is now `8`",
    );
    assert_listed(&run, "fix.csv", "the answer of `s2`");
    assert_eq!(waiting(&folder, "out/review.csv"), ["s4 tee.I_xc 8"]);
    for change in [
        "s2: 2 → 4 (tee.I_xc 1 → 3)",
        "s4: 3 → 1",
        "s5: no mark → 1",
        "s1: 4 → no mark",
    ] {
        assert!(
            run.err.contains(change) && folder.read("out/index.html").contains(change),
            "{}",
            run.err
        );
    }
    assert_eq!(run.json()["changes"].as_array().unwrap().len(), 4);
    assert!(grade(&folder, &[]).err.contains("No marks changed"));
}

#[test]
fn lateness_is_set_or_waived() {
    let folder = class_of(&[
        ("leeal_LATE_7001_901_hw.yaml", FULL),
        ("kimbo_LATE_7002_902_hw.yaml", FULL),
        ("orrcy_LATE_7003_903_hw.yaml", QUARTER),
    ]);
    let folder = folder.with(
        "set/set.yaml",
        "due: 2026-10-05 23:59\nlate: {per_day: 10%}",
    );
    let rows = "7001,late,2.0,,\n7002,late,waived,,Get well\n7003,late,2026-10-06 08:00,,\n7003,tee.I_xc,,1,";
    let (_, run) = adjust_rows(folder, rows);
    assert_nothing_listed(&run);
    assert_eq!(scores(&run), "7001 3.2, 7002 4, 7003 1.8");
    assert_eq!(run.json()["students"][1]["late"], false);
}

#[test]
fn work_on_paper_is_entered_for_a_student_on_the_roster() {
    let folder = class()
        .with("roster.csv", "student,grade\ns0,\n")
        .with("in/fix.csv", "student,question,answer\ns0,tee.I_xc,115.5\n");
    let run = grade(
        &folder,
        &["--roster", "roster.csv", "--adjust", "in/fix.csv"],
    );
    assert_eq!(folder.read("out/upload.csv"), "student,grade\ns0,3\n");
    assert_listed(&run, "fix.csv", "adjustments alone");
}

#[test]
fn a_review_among_the_submissions_is_no_submission() {
    let folder = class().with("in/copy.csv", format!("{HEADER}s2,tee.I_xc,7,,115.5,,\n"));
    let run = grade(&folder, &[]);
    assert_eq!(scores(&run), "s1 4, s2 1, s3 1, s4 1");
    assert_listed(&run, "copy.csv", "--adjust");
}

#[test]
fn the_points_for_a_table_are_overridden_too() {
    let problem = format!("{TEE}find: [ybar]\nworking_points: 2");
    let folder =
        class_of(&[("a.yaml", "student: s1\nanswers: {ybar: 3.4}")]).with("set/tee.yaml", problem);
    let (folder, run) = adjust_rows(folder, "s1,tee.working,,1.5,On paper");
    assert_eq!(scores(&run), "s1 2.5");
    assert!(folder.read("out/feedback/s1.html").contains("On paper"));
}
