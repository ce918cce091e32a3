//! What a student's page shows, and what it keeps back.

use super::{class_of, grade, sheet, upload};
use crate::support::{Folder, TEE};

/// The page without its stylesheet.
fn body(folder: &Folder, student: &str) -> String {
    let page = folder.read(&format!("out/feedback/{student}.html"));
    page.split_once("</style>").unwrap().1.to_owned()
}

/// Less any part of one that is in italics.
fn figure_labels(page: &str) -> Vec<&str> {
    let texts = page
        .split("</text>")
        .filter(|piece| piece.contains("<text"));
    texts
        .filter_map(|piece| Some(piece.rsplit_once('>')?.1))
        .collect()
}

#[test]
fn it_has_the_rosters_name_typeset_symbols_and_the_part_marked() {
    // 115.47 less the stem's Ad², which is 12 × 1.6².
    let folder = class_of(&[
        ("leeal_11_903_a.yaml", &sheet("11", "3.4", "84.75")),
        ("kimbo_12_904_a.yaml", &sheet("12", "3.4", "115.5")),
    ])
    .with(
        "roster.csv",
        "Student,ID,Section\n\"Lee, Al <b>\",11,One\n\"Kim, Bo\",12,One\n",
    );
    grade(&folder, &["--roster", "roster.csv"]);
    let page = body(&folder, "11");
    assert!(page.contains("Lee, Al &lt;b&gt;") && !page.contains("leeal"));
    assert!(page.contains("<msub><mi>I</mi>"), "{page}");
    assert!(page.contains("<title>The section, with dimensions, and a mark on “stem”</title>"));
    assert!(figure_labels(&page).contains(&"“stem”"));
    assert!(folder.read("out/feedback/11.html").contains(".gy-line-red"));
    assert!(!body(&folder, "12").contains("<svg"));
}

#[test]
fn each_student_sees_their_own_numbers_and_shape() {
    // The sides are those of `drawn::the_draw_never_changes`, and each answer has the wrong sign.
    let folder =
        super::drawn::strip().with("in/a.csv", "student,strip.A\ns001,-3.75\ns002,-4\ns004,-6");
    grade(&folder, &[]);
    for (student, area) in [("s001", 3.75), ("s002", 4.0), ("s004", 6.0)] {
        let page = body(&folder, student);
        let sides = figure_labels(&page)
            .into_iter()
            .filter_map(|label| label.strip_suffix(" in"));
        assert_eq!(
            sides
                .map(|side| side.parse::<f64>().unwrap())
                .product::<f64>(),
            area
        );
    }

    let mut table = "student,beam.A\n".to_owned();
    for student in 0..6 {
        table += &format!("a{student},-11.2\nb{student},-26.5\n");
    }
    let beam =
        "units: in\ngiven: {s: {one_of: [W14x38, W14x90]}}\nsection: [{shape: s}]\nfind: [A]";
    let folder = Folder::new()
        .with("set/beam.yaml", beam)
        .with("in/a.csv", table);
    let mut seen = Vec::new();
    for student in grade(&folder, &[]).json()["students"].as_array().unwrap() {
        let id = student["student"].as_str().unwrap();
        if student["results"][0]["diagnosis"][0]["code"] == "sign" {
            let shape = if id.starts_with('a') {
                "W14×38"
            } else {
                "W14×90"
            };
            assert!(body(&folder, id).contains(shape), "{id}");
            seen.push(shape);
        }
    }
    assert!(seen.contains(&"W14×38") && seen.contains(&"W14×90"));
}

#[test]
fn the_figure_has_only_what_the_handouts_has() {
    let folder = class_of(&[("a.yaml", &sheet("s1", "3.4", "38.67"))]);
    grade(&folder, &[]);
    let drawn = folder.run(&[
        "draw",
        "set/tee.yaml",
        "--edition",
        "handout",
        "-o",
        "tee.svg",
    ]);
    assert_eq!(drawn.status, 0, "{}", drawn.err);
    // The slip is in every part, so every attribute is the handout's.
    assert!(body(&folder, "s1").contains(folder.read("tee.svg").trim()));
}

#[test]
fn no_number_on_it_gives_a_true_value_away() {
    let problem = format!("{TEE}find: [A, ybar, I_xc, k_xc]");
    let (truths, stated) = ([20.0, 3.4, 115.467, 2.40278], [23.7, 2.2, 84.75, 7.9]);
    let [area, ybar, inertia, radius] = stated;
    let work = format!(
        "student: s\nanswers: {{A: {area}, ybar: {ybar}, I_xc: {inertia}, k_xc: {radius}}}"
    );
    let folder = Folder::new()
        .with("set/tee.yaml", problem)
        .with("in/a.yaml", work);
    grade(&folder, &[]);
    let page = body(&folder, "s");
    assert!(page.contains("“stem”</text>"));
    assert_eq!(page.replace("\"100%\"", "").matches('%').count(), 0);

    // Coordinates are whole tenths of a pixel, so they can say no more than the picture.
    let mut shown = String::new();
    for piece in page.split('<') {
        let (tag, text) = piece.split_once('>').unwrap_or(("", piece));
        for value in tag.split('"').skip(1).step_by(2) {
            if !value
                .chars()
                .all(|c| c.is_ascii_digit() || ", -".contains(c))
            {
                shown += &format!(" {value}");
            }
        }
        shown += &format!(" {text}");
    }
    let words = shown.split(|c: char| !c.is_ascii_alphanumeric() && !".#".contains(c));
    let numbers =
        Vec::from_iter(words.filter_map(|word| word.trim_end_matches('.').parse::<f64>().ok()));
    assert!(numbers.contains(&84.75));
    for (truth, stated) in truths.into_iter().zip(stated) {
        let error: f64 = stated - truth;
        for secret in [
            truth,
            error,
            stated / truth,
            truth / stated,
            100.0 * error / truth,
        ] {
            let is_told = |number: &&f64| (**number / secret.abs() - 1.0).abs() < 0.005;
            assert_eq!(numbers.iter().find(is_told), None, "{secret}");
        }
    }
    // The mark on a part adds no centroid and no axis.
    assert!(!page.contains("gy-fill-red\">\n<circle") && !page.contains("through the centroid"));
}

#[test]
fn an_unknown_stays_a_letter_in_the_title_and_on_the_figure() {
    let problem = "title: A bar {{ h }} deep\nsection: [{shape: rectangle, b: 4, h: h}]
solve: {h: {between: [1, 50], so_that: A = 29}}\nfind: [h]";
    let folder = Folder::new()
        .with("set/bar.yaml", problem)
        .with("in/a.csv", "student,bar.h\ns,-7.2");
    grade(&folder, &[]);
    assert!(!body(&folder, "s").contains("7.25"));
    grade(&folder, &["--reveal"]);
    assert!(body(&folder, "s").contains("7.25"));
}

/// The last cell of each row of `upload.csv`, for three students of whom the first has a slip.
fn comments(worksheet: &str) -> Vec<String> {
    let folder = class_of(&[
        (
            "Al Lee_11_assignsubmission_file/a.yaml",
            "answers: {ybar: <b>, I_xc: 84.75}",
        ),
        ("Bo Kim_12_assignsubmission_file/a.yaml", super::FULL),
    ]);
    let (run, filled) = upload(folder, worksheet);
    assert_eq!(run.status, 0, "{}", run.err);
    let mut reader = csv::Reader::from_reader(filled.as_bytes());
    let rows = reader
        .records()
        .map(|row| row.unwrap().iter().next_back().unwrap().to_owned());
    rows.collect()
}

const ROWS: &str = "11,Al Lee,a@example.edu,Done,,4.00,Y,5.10.2026 21:00,-,
#12,Bo Kim,b@example.edu,Done,,4.00,Y,5.10.2026 21:00,-,See me
#13,Cy Roe,c@example.edu,None,,4.00,Y,-,-,\n";

#[test]
fn a_summary_goes_in_each_empty_comment_in_any_language() {
    for (participant, headings) in [
        (
            "Participant ",
            "Identifier,Full name,Email address,Status,Grade,Maximum grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments",
        ),
        (
            "Teilnehmer/in",
            "ID,Vollständiger Name,E-Mail-Adresse,Status,Bewertung,Bestwertung,Änderbar,Geändert (Abgabe),Geändert (Bewertung),Feedback als Kommentar",
        ),
        (
            "参加者 ",
            "ID,氏名,メール,状態,評点,最大評点,変更可,更新 (提出),更新 (評定),コメント",
        ),
    ] {
        let worksheet = format!(
            "{headings}\n{participant}{}",
            ROWS.replace('#', participant)
        );
        let comments = comments(&worksheet);
        assert_eq!(comments[1..], ["See me", ""], "{headings}");
        let summary = &comments[0];
        assert!(summary.starts_with("<p>Your score is 0 of 4.<br>tee.ybar could not be read.<br>tee.I_xc is wrong. 84.75 "), "{summary}");
        assert!(summary.contains("&#x201C;stem&#x201D;") && summary.is_ascii());
        assert!(!summary.contains("115") && !summary.contains("3.4") && !summary.contains("<b>"));
    }
}

#[test]
fn a_worksheet_without_comments_gets_none() {
    for headings in [
        "Identifier,Full name,Status,Grade,Maximum grade,Last modified (submission),Notes",
        "ID,Vollständiger Name,Status,Bewertung,Bestwertung,Geändert (Abgabe),Geändert (Bewertung)",
    ] {
        let last = if headings.ends_with("Notes") { "" } else { "-" };
        let worksheet = format!("{headings}\nParticipant 11,Al Lee,Done,,4.00,-,{last}\n");
        assert_eq!(comments(&worksheet), [last]);
    }
}

#[test]
fn an_earlier_summary_with_another_score_is_listed() {
    let folder = class_of(&[("Al Lee_11_assignsubmission_file/a.yaml", super::FULL)]);
    let worksheet = "Identifier,Full name,Grade,Maximum grade,Feedback comments
Participant 11,Al Lee,1,4,<p>Your score is 1 of 4.</p>\n";
    let (run, filled) = upload(folder, worksheet);
    super::assert_listed(&run, "roster.csv", "from an earlier run");
    assert!(filled.contains("4,4,<p>Your score is 1 of 4.</p>"));
}
