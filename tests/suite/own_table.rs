//! A student's own table under `working`.
//!
//! The tee has a 4 × 2 flange under a 2 × 6 stem. By hand: A = 8 and 12, ȳ = 1 and 5, so the centroid is at 3.4;
//! Ī = 2.667 and 36, Ad² = 46.08 and 30.72, and I_xc = 115.47.

use serde_json::Value;

use crate::support::{Folder, TEE, error, in_repository, run_in};

const FLANGE: &str = "{part: flange, A: 8, y: 1, yA: 8, Ibar: 2.67, d: 2.4, Ad2: 46.1}";
const STEM: &str = "{part: stem, A: 12, y: 5, yA: 60, Ibar: 36, d: 1.6, Ad2: 30.7}";
/// 100 × 60 with a bore of 20 at (30, 40): A = 5686 and ȳ = 29.45.
pub const PLATE: &str = "units: mm
section: [{shape: rectangle, b: 100, h: 60}, {shape: circle, d: 20, at: [30, 40], hole: true}]\n";

pub struct Checked {
    pub status: i32,
    pub problem: Value,
}

pub fn check(problem: &str, rest: &str) -> Checked {
    let folder = Folder::new().with("p.yaml", format!("{problem}{rest}"));
    let run = folder.run(&["check", "p.yaml", "--format", "json"]);
    assert_ne!(run.status, 2, "{rest}: {}", run.out);
    Checked {
        status: run.status,
        problem: run.json()["problems"][0].clone(),
    }
}

impl Checked {
    /// Each cell that is not right, as "1 Ad2 mismatch d-not-squared".
    pub fn flagged(&self) -> Vec<String> {
        let mut flagged = Vec::new();
        for cell in self.cells() {
            let verdict = cell["verdict"].as_str().unwrap_or("unchecked");
            if !["match", "rounded"].contains(&verdict) {
                let slip = cell["diagnosis"][0]["code"].as_str().unwrap_or_default();
                let line = format!(
                    "{} {} {verdict} {slip}",
                    cell["row"],
                    cell["column"].as_str().unwrap()
                );
                flagged.push(line.trim().to_owned());
            }
        }
        flagged
    }

    fn cells(&self) -> &[Value] {
        self.problem["working"].as_array().unwrap()
    }

    pub fn verdicts(&self) -> Vec<&str> {
        let results = self.problem["results"].as_array().unwrap();
        results
            .iter()
            .map(|result| result["verdict"].as_str().unwrap())
            .collect()
    }

    pub fn notes(&self) -> String {
        self.problem["working_notes"].to_string()
    }

    #[track_caller]
    pub fn assert_right(&self, cells: usize) {
        assert_eq!(
            (self.status, self.cells().len(), self.flagged()),
            (0, cells, vec![]),
            "{}",
            self.problem
        );
    }
}

fn pasted(lines: &str) -> String {
    format!(
        "find: [I_xc]\nworking: |\n  {}\n",
        lines.replace('\n', "\n  ")
    )
}

#[test]
fn the_wrong_cell_is_named_and_the_answer_carried() {
    let flange = FLANGE.replace("46.1", "19.2");
    let checked = check(
        TEE,
        &format!("answers: {{ybar: 3.4, I_xc: 88.6}}\nworking: [{flange}, {STEM}]"),
    );
    assert_eq!(checked.flagged(), ["1 Ad2 mismatch d-not-squared"]);
    assert_eq!(checked.verdicts(), ["match", "carried"]);
    assert_eq!((checked.status, checked.cells().len()), (1, 12));
    assert_eq!(checked.cells()[5]["stated"], "19.2");
}

#[test]
fn an_answer_that_does_not_follow_from_the_table_is_not_carried() {
    let flange = FLANGE.replace("46.1", "19.2");
    let checked = check(
        TEE,
        &format!("answers: {{I_xc: 70}}\nworking: [{flange}, {STEM}]"),
    );
    assert_eq!(checked.verdicts(), ["mismatch"]);
}

#[test]
fn what_follows_from_a_wrong_cell_is_carried_in_every_row() {
    // With the stem at 3, the centroid is at 44/20 = 2.2.
    let checked = check(
        TEE,
        "answers: {ybar: 2.2, I_xc: 57.9}
working:
  - {A: 8, y: 1, yA: 8, Ibar: 2.67, d: 1.2, Ad2: 11.5}
  - {A: 12, y: 3, yA: 36, Ibar: 36, d: 0.8, Ad2: 7.68}",
    );
    let carried = [
        "1 d carried",
        "1 Ad2 carried",
        "2 y mismatch other-edge",
        "2 yA carried",
        "2 d carried",
        "2 Ad2 carried",
    ];
    assert_eq!(checked.flagged(), carried);
    assert_eq!(checked.verdicts(), ["carried", "carried"]);
}

#[test]
fn the_rows_are_the_students_own() {
    for (rows, cells) in [
        // A block less twin gaps, named to mislead.
        (
            "[{part: stem, A: -12, y: 5, Ibar: -36}, {part: flange, A: 32, y: 4, Ibar: 171}]",
            6,
        ),
        // Upright strips, from the top and from the left.
        (
            "[{A: 2, x: 0.5, y: 7}, {A: 16, x: 2, y: 4}, {A: 2, x: 3.5, y: 7}]",
            9,
        ),
        // The stem in two.
        (
            "[{A: 8, y: 1}, {A: 4, y: 3, Ibar: 1.33}, {A: 8, y: 6, Ibar: 10.7}]",
            8,
        ),
        // For the other axis: 2·4³/12 and 6·2³/12.
        (
            "[{A: 8, Ibar_yc: 10.67, d_yc: 0}, {A: 12, Ibar_yc: 4, d_yc: 0}]",
            6,
        ),
    ] {
        check(TEE, &format!("find: [I_xc]\nworking: {rows}")).assert_right(cells);
    }
}

#[test]
fn a_pasted_table_is_read_however_it_is_set_out() {
    for table in [
        "| Part | A (in²) | ȳ (in) | ȳA (in³) | Ī + Ad² |\n|---|--:|--:|--:|--:|\n| flange | 8 | 1 | 8 | 48.75 |\n| stem | 12 | 5 | 60 | 66.72 |\n| **Σ** | **20** | | 68 | 115.5 |",
        "Part|$A$|$\\bar{y}$|$\\bar{y}A$|$\\bar{I} + Ad^2$\n1|8|1|8|48.75\n2|12|5|60|66.72\nTotal|20|—|68|115.5",
        "My table\n\nPart\tArea\ty_i\tA·y\tI\n\tin^2\tin\tin^3\tin^4\nflange\t8\t1\t8\t48.75\nstem\t12\t5\t60\t66.72\n\t20\t\t68\t115.5",
        "part;A;y;Ay;I\nflange;8;1;8;48,747\nstem;12;5;60;66,72\nsum;20;;68;115,467",
        "A,y,yA,I\n8,1,8,48.75\n12,5,60,66.72\nΣA = 20,,68,115.5",
        "Part         A [cm²]   y    yA    I (×10³ in⁴)\nlow flange   51.61     1    8     0.04875\nstem         77.42     5    60    0.06672\nΣ            129.0          68    0.1155",
        "part | A | y | yA\nflange | 8 | 1 | 8\nstem | 12 | 5 | 60\nΣ | 20 | | 68\n\npart | A | I\nflange | 8 | 48.75\nstem | 12 | 66.72\nΣ | | 115.5",
    ] {
        let checked = check(TEE, &pasted(table));
        checked.assert_right(11);
        let columns: Vec<&Value> = checked.cells()[..4]
            .iter()
            .map(|cell| &cell["column"])
            .collect();
        assert_eq!(columns, ["A", "y", "yA", "I"], "{table}");
    }
}

#[test]
fn a_unit_in_a_heading_is_passed_over_where_the_problem_has_none() {
    let tee = TEE.replace("units: in\n", "");
    check(
        &tee,
        &pasted("A（in²）,y (in),yA (10 in³)\n8,1,0.8\n12,5,6"),
    )
    .assert_right(6);
}

#[test]
fn a_wrong_sum_is_marked_alone() {
    let checked = check(TEE, &pasted("part,A,y,yA\na,8,1,8\nb,12,5,60\nΣ,20,,78"));
    assert_eq!(checked.flagged(), ["3 yA mismatch"]);
}

#[test]
fn rows_that_are_not_the_figure_are_reported_and_carry_nothing() {
    let short = check(TEE, "answers: {ybar: 5}\nworking: [{A: 12, y: 5}]");
    assert!(
        short.notes().contains("no row for “flange”"),
        "{}",
        short.notes()
    );
    assert_eq!((short.status, short.verdicts()), (1, vec!["mismatch"]));

    let stray = check(
        TEE,
        "answers: {ybar: 2.2}\nworking: [{A: 8, y: 1, yA: 8}, {A: 7, y: 3.3, yA: 25}]",
    );
    assert_eq!(
        stray.flagged(),
        ["2 A unchecked", "2 y unchecked", "2 yA mismatch"]
    );
    assert!(stray.notes().contains("unmatched-row") && stray.notes().contains("does-not-add-up"));
    assert_eq!(stray.verdicts(), ["mismatch"]);
}

#[test]
fn a_hole_without_its_sign_is_wrong_only_if_it_was_added() {
    let rows = "working: [{A: 6000, y: 30, yA: 180000}, {A: 314, y: 40, yA: 12570}]";
    check(PLATE, &format!("answers: {{A: 5686, ybar: 29.4}}\n{rows}")).assert_right(6);
    let added = check(PLATE, &format!("answers: {{A: 6314, ybar: 30.5}}\n{rows}"));
    assert_eq!(added.flagged(), ["2 A mismatch hole-added", "2 yA carried"]);
    assert_eq!(added.verdicts(), ["carried", "carried"]);
}

#[test]
fn one_wrong_radius_costs_one_cell() {
    // π·20² and π·20⁴/4.
    let checked = check(
        PLATE,
        "find: [I_x]\nworking: [{A: 6000, y: 30, Ibar: 1.8e6}, {A: -1257, y: 40, Ibar: -125700}]",
    );
    assert_eq!(
        checked.flagged(),
        ["2 A mismatch diameter-for-radius", "2 Ibar carried"]
    );
}

#[test]
fn a_body_goes_by_its_masses_or_its_volumes() {
    let pendulum = "units: m
body: [{shape: rod, from: [0, 0, 0], to: [0, -1, 0], mass: 3}, {shape: sphere, r: 0.2, at: [0, -1.2, 0], mass: 5}]\n";
    let rows = "[{m: 3, Ibar: 1, d: 0.5, md2: 0.75}, {m: 5, Ibar: 0.08, d: 1.2, md²: 7.2}]";
    let checked = check(
        pendulum,
        &format!("answers: {{I_z: 9.03}}\nworking: {rows}"),
    );
    assert_eq!(checked.flagged(), ["1 Ibar mismatch base-formula"]);
    assert_eq!(checked.verdicts(), ["carried"]);

    // π·10²·40, and a third of π·10²·30 with its centroid 30/4 up.
    let pencil = "units: mm
body:
  - {shape: cylinder, r: 10, h: 40, density: 7850 kg/m^3}
  - {shape: cone, r: 10, h: 30, at: [0, 0, 40], density: 7850 kg/m^3}\n";
    check(
        pencil,
        "find: [zbar]\nworking: [{V: 12570, z: 20, zV: 251000}, {V: 3142, z: 47.5, zV: 149000}]",
    )
    .assert_right(6);
}

#[test]
fn cells_may_be_formulas() {
    let tee = "symbols: {a: 2}
section: [{shape: rectangle, b: 2a, h: a, bottom: [0, 0]}, {shape: rectangle, b: a, h: 3a, bottom: [0, a]}]\n";
    let checked = check(
        tee,
        "find: [ybar]\nworking: [{A: 2a^2, y: a/2, yA: a^3}, {A: 3a^2, y: 3a/2, yA: 4.5a^3}]",
    );
    assert_eq!(
        checked.flagged(),
        ["2 y mismatch other-edge", "2 yA carried"]
    );
}

#[test]
fn a_spoiled_cell_costs_only_itself() {
    let checked = check(
        TEE,
        "find: [ybar]\nworking: [{A: 8 in, y: 1, yA: 8}, {A: 12, y: '5?)', yA: 60}]",
    );
    assert_eq!(
        checked.flagged(),
        ["1 A mismatch wrong-dimension", "2 y unreadable"]
    );
}

#[test]
fn a_table_that_cannot_be_read_says_why() {
    for (working, words) in [
        ("[{A: 8, Ad3: 1}]", "`Ad3` is no column"),
        ("[{A: 8, y: 1, ybar: 2}]", "stands twice"),
        ("[[8, 1]]", "`key: value` pairs"),
        ("I did it on paper", "no headings"),
        ("\"A | y\\n8 | 1 | 8\"", "more cells than"),
        (
            "\"part A y yA\\nweb 8 1 8\\ntotal 20 68\"",
            "do not line up",
        ),
    ] {
        let message = error(&format!("{TEE}working: {working}"));
        assert!(message.contains(words), "{working}: {message}");
    }
    assert!(error("derive: {a: 1}\nworking: [{A: 1}]").contains("no section, wire or body"));
    let extra = check(TEE, &pasted("A,y,colour\n8,1,red\n12,5,blue"));
    assert!(
        extra.problem["warnings"]
            .to_string()
            .contains("`colour` is no column")
    );
}

#[test]
fn the_report_marks_the_cell_and_the_piece() {
    let folder = Folder::new();
    let example = in_repository("examples/working/i-beam.yaml");
    for page in ["out.html", "out.md"] {
        run_in(
            &folder.path(""),
            &["report", example.to_str().unwrap(), "-o", page],
        );
    }
    let page = folder.read("out.html");
    assert_eq!(page.matches("judged mismatch\"").count(), 1);
    assert!(page.contains("a mark on row 2"));
    assert_eq!(folder.read("out.md").matches("** ✗ mismatch").count(), 1);
}

#[test]
fn a_table_earns_its_share_of_the_points_and_gives_no_value_away() {
    let sheet = |student: &str, inertia: &str, rows: &str| {
        format!(
            "student: {student}\nanswers: {{tee: {{ybar: 3.4, I_xc: {inertia}}}}}\nworking:\n  tee: {rows}\n"
        )
    };
    let wrong = FLANGE.replace("46.1", "19.2").replace("flange", "<b>mine");
    let folder = Folder::new()
        .with(
            "set/tee.yaml",
            format!("{TEE}find: [ybar, I_xc]\nworking_points: 3"),
        )
        .with(
            "in/a.yaml",
            sheet("a", "115", &format!("[{FLANGE}, {STEM}]")),
        )
        .with(
            "in/b.yaml",
            sheet("b", "88.6", &format!("[{wrong}, {STEM}]")),
        )
        .with(
            "in/c.yaml",
            sheet("c", "115", "[{A: 8, y: 1}, {A: 12, y: 5}]"),
        )
        .with("in/d.yaml", sheet("d", "115", ""))
        .with("in/e.yaml", sheet("e", "115", &format!("[{STEM}]")))
        .with(
            "in/f.yaml",
            sheet("f", "115", "[{A: 3, y: 3, yA: 9}, {A: 7, y: 2, yA: 14}]"),
        );
    let json = folder
        .run(&["grade", "set", "in", "-o", "out", "--format", "json"])
        .json();
    let students = json["students"].as_array().unwrap();
    let scores: Vec<f64> = students
        .iter()
        .map(|student| student["score"].as_f64().unwrap())
        .collect();
    // Two answers, of which a carried one earns half, and a quarter of a point for each of twelve cells.
    assert_eq!(scores, [5.0, 1.5 + 2.75, 2.0 + 1.0, 2.0, 2.0 + 1.5, 2.0]);
    assert_eq!(students[1]["max_score"], 5.0);
    assert_eq!(
        students[1]["tables"][0]["working"][5]["verdict"],
        "mismatch"
    );
    assert!(
        folder
            .read("out/grades.csv")
            .contains("tee.I_xc,tee.working,total")
    );

    let page = folder.read("out/feedback/b.html");
    assert!(page.contains("Square the distance") && page.contains("a mark on row 1"));
    assert!(!page.contains("<b>mine"));
    let (before, figure) = page.split_once("<svg").unwrap();
    let text = [before, figure.split_once("</svg>").unwrap().1].concat();
    assert!(!text.contains("46.") && !text.contains("115"));
}

#[test]
fn an_answer_sheet_with_a_table_is_no_part_of_the_set_that_it_lies_in() {
    let sheet = "student: s017\nanswers: {tee: {ybar: 3.4}}\nworking: {tee: [{A: 8}, {A: 12}]}";
    let folder = Folder::new().with("tee.yaml", TEE).with("s017.yaml", sheet);
    let run = folder.run(&["check", "."]);
    assert_eq!(run.status, 0, "{}", run.err);
    assert!(
        folder
            .run(&["check", "s017.yaml"])
            .err
            .contains("answer sheet")
    );
}
