//! What an HTML handout holds so that it can collect answers. Its script is tested in `tests/web/`.

use crate::support::{Folder, TEE, in_repository};

fn handout(folder: &Folder, more: &[&str]) -> String {
    let words = ["report", "p.yaml", "--edition", "handout", "-o", "p.html"];
    let run = folder.run(&[&words, more].concat());
    assert_eq!(run.status, 0, "{}", run.err);
    folder.read("p.html")
}

/// The headings that its table has in an answer sheet, after `part`.
fn columns(yaml: &str) -> String {
    let page = handout(&Folder::new().with("p.yaml", yaml), &[]);
    let heads = page.split("<th scope=\"col\" data-key=\"").skip(2);
    Vec::from_iter(heads.map(|head| head.split('"').next().unwrap())).join(" ")
}

#[test]
fn the_table_has_the_columns_that_the_questions_need_and_grade_reads_them_all() {
    let wire = "wire: [{shape: line, from: [0, 0], to: [3, 4]}, {shape: line, from: [3, 4], to: [5, 4]}]\n";
    let body = "units: m\nbody: [{shape: sphere, r: 1, mass: 2}, {shape: particle, mass: 1, at: [2, 1, 3]}]\n";
    for (problem, asked, expected) in [
        (TEE, "find: [A]", "A"),
        (TEE, "find: [ybar]", "A y yA"),
        // That x̄ is 0 by symmetry is for the student to see.
        (TEE, "find: [xbar, ybar]", "A x y xA yA"),
        (TEE, "find: [k_xc]", "A y yA Ibar d Ad2"),
        (TEE, "find: [I_y]", "A Ibar d Ad2"),
        (
            TEE,
            "find: [I_x, I_xc]",
            "A y yA Ibar_x d_x Ad2_x d_xc Ad2_xc",
        ),
        (
            TEE,
            "derive: {half: I_yc / 2}\nfind: [half]",
            "A x xA Ibar_yc d_yc Ad2_yc",
        ),
        (wire, "find: [xbar]", "L x xL"),
        (body, "find: [I_zc]", "m x y xm ym Ibar d md2"),
        ("loads: [{force: [0, -2], at: [1, 0]}]\n", "find: [R]", ""),
    ] {
        let yaml = format!("{problem}{asked}");
        assert_eq!(columns(&yaml), expected, "{asked}");

        let keys = Vec::from_iter(expected.split_whitespace());
        if keys.is_empty() {
            continue;
        }
        let row = keys.join(": 1, ") + ": 1";
        let run = Folder::new()
            .with("set/p.yaml", yaml)
            .with("s.yaml", format!("student: s\nworking: {{p: [{{{row}}}]}}"))
            .run(&["grade", "set", "s.yaml", "-o", "out", "--format", "json"]);
        let cells = run.json()["students"][0]["tables"][0]["working"].clone();
        let read = cells
            .as_array()
            .unwrap()
            .iter()
            .map(|cell| cell["column"].as_str().unwrap());
        assert_eq!(Vec::from_iter(read), keys, "{}", run.err);
    }
}

#[test]
fn a_handout_is_the_same_whatever_answers_are_stated() {
    let page = |answers| {
        let yaml = format!("{TEE}answers: {answers}");
        handout(&Folder::new().with("p.yaml", yaml), &[])
    };
    let first = page("{ybar: 3.4, A: {choices: {A: 20, B: 24}, value: A}}");
    assert!(first == page("{ybar: 7, A: {choices: {A: 20, B: 24}, value: B}}"));
    assert!(first.contains(r#"<input type="text" name="p.ybar""#));
    assert!(first.contains(r#"<input type="radio" name="p.A" value="B""#));
}

#[test]
fn with_a_template_of_the_release_a_handout_has_both_its_inputs_and_its_button_or_neither() {
    for (kept, collects) in [
        ("style.css", true),
        ("page.html", true),
        ("problem.html", false),
    ] {
        let released = in_repository("tests/release/format-1/templates").join(kept);
        let folder = Folder::new()
            .with("p.yaml", format!("{TEE}find: [ybar]"))
            .with(&format!("look/{kept}"), std::fs::read(released).unwrap());
        let page = handout(&folder, &["--templates", "look"]);
        for part in [
            "name=\"p.ybar\"",
            ">Save my answers<",
            "<script",
            ".working-frame {",
        ] {
            assert_eq!(
                page.matches(part).count(),
                usize::from(collects),
                "{part} with {kept}"
            );
        }
    }
}
