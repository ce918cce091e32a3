//! Exit statuses, JSON, sets, and what happens to files.

use serde_json::json;

use crate::support::{Folder, TEE, assert_close};

fn tee(answers: &str) -> String {
    format!("{TEE}answers: {{{answers}}}")
}

#[test]
fn the_exit_status_tells_right_from_wrong_from_unusable() {
    let status = |yaml: &str, flags: &[&str]| {
        Folder::new()
            .with("a.yaml", yaml)
            .run(&[&["check", "a.yaml"], flags].concat())
            .status
    };
    assert_eq!(
        [
            "ybar: 3.4",
            "I_yc: 15",
            "ybar: 4",
            "ybar: ",
            "ybar: eh",
            "yber: 1"
        ]
        .map(|answers| status(&tee(answers), &[])),
        [0, 0, 1, 1, 1, 2]
    );
    let overlap = "section: [{shape: circle, r: 2}, {shape: circle, r: 1}]";
    assert_eq!(
        [status(overlap, &[]), status(overlap, &["--strict"])],
        [0, 1]
    );
    assert_eq!(Folder::new().run(&["check", "nothing.yaml"]).status, 2);
}

#[test]
fn json_has_the_results_and_the_errors_together() {
    let run = Folder::new()
        .with("tee.yaml", tee("Ixc: 38.67"))
        .with("bad.yaml", "section:\n  - {shape: circle, r: -1}")
        .run(&["check", ".", "--format", "json"]);
    let json = run.json();
    let result = &json["problems"][0]["results"][0];
    assert_eq!(
        (run.status, &json["version"], &json["problems"][0]["id"]),
        (2, &json!(1), &json!("tee"))
    );
    assert_close(
        result["si"].as_f64().unwrap(),
        1732.0 / 15.0 * 0.0254_f64.powi(4),
        1e-14,
    );
    for (field, expected) in [
        ("name", json!("I_xc")),
        ("unit", json!("in^4")),
        ("exact", json!(null)),
        ("stated", json!("38.67")),
        ("verdict", json!("mismatch")),
        ("notes", json!([])),
    ] {
        assert_eq!(result.get(field), Some(&expected));
    }
    assert_eq!(
        (
            &result["diagnosis"][0]["code"],
            result["diagnosis"][0].get("part")
        ),
        (&json!("no-transfer"), Some(&json!(null)))
    );
    assert_eq!(
        (&json["errors"][0]["line"], &json["errors"][0]["column"]),
        (&json!(2), &json!(24))
    );
}

#[test]
fn a_set_is_in_natural_order_and_takes_the_nearest_defaults() {
    let circle = "section: [{shape: circle, r: 1}]\nfind: [A]";
    let list = "problems:\n  - {id: 1.1, section: [{shape: circle, r: 1}]}\n  - {id: 1.10, section: [{shape: circle, r: 1}]}\n  - {id: 1.1, section: [{shape: circle, r: 1}]}";
    let folder = Folder::new()
        .with("set.yaml", "units: cm")
        .with("10.yaml", circle)
        .with("2.yml", circle)
        .with(".hidden.yaml", "[")
        .with("list.yaml", list);
    let folder = folder
        .with("us/set.yaml", "units: ft")
        .with("us/deep/3.yaml", circle);
    let json = folder.run(&["check", ".", "--format", "json"]).json();
    let found: Vec<_> = json["problems"]
        .as_array()
        .unwrap()
        .iter()
        .map(|problem| {
            (
                problem["id"].as_str().unwrap(),
                problem["results"][0]["unit"].as_str().unwrap(),
            )
        })
        .collect();
    assert_eq!(
        found,
        [
            ("2", "cm^2"),
            ("10", "cm^2"),
            ("1.1", "cm^2"),
            ("1.10", "cm^2"),
            ("3", "ft^2")
        ]
    );
    assert!(
        json["errors"][0]["message"]
            .as_str()
            .unwrap()
            .contains("`1.1` is already taken")
    );
    assert!(
        crate::support::run_in(&folder.path("us/deep"), &["check", "3.yaml"])
            .out
            .contains("ft²")
    );
}

#[test]
fn an_authors_own_table_is_used() {
    let folder = Folder::new()
        .with("set.yaml", "units: mm\ntables: [own.csv]")
        .with(
            "own.csv",
            "name;A (cm^2);Ix (cm^4);Iy (cm^4)\nZ 120;7,5;160;30\n",
        );
    let json = folder
        .with("a.yaml", "section: [{shape: Z120}]\nfind: [A]")
        .run(&["check", "a.yaml", "--format", "json"])
        .json();
    assert_close(
        json["problems"][0]["results"][0]["value"].as_f64().unwrap(),
        750.0,
        1e-12,
    );
}

#[test]
fn a_bad_file_costs_only_itself_and_nothing_in_the_output_is_lost() {
    let folder = Folder::new()
        .with("set/good.yaml", TEE)
        .with("set/bad.yaml", "section: [")
        .with("out/mine.txt", "keep")
        .with("out/bad.html", "earlier");
    assert_eq!(folder.run(&["report", "set", "-o", "out"]).status, 2);
    assert!(
        folder.read("out/good.html").contains("115.5")
            && folder.read("out/index.html").contains("bad.yaml")
    );
    assert_eq!(
        [folder.read("out/mine.txt"), folder.read("out/bad.html")],
        ["keep", "earlier"]
    );
    assert_eq!(
        folder.run(&["report", "set/bad.yaml", "-o", "out"]).status,
        2
    );
    assert!(folder.read("out/index.html").contains("good.html"));
}

#[test]
fn draw_writes_svg_and_png_and_shapes_tells_of_a_shape() {
    let folder = Folder::new().with("tee.yaml", TEE);
    assert_eq!(
        ["t.svg", "t.png", "t.gif"]
            .map(|name| folder.run(&["draw", "tee.yaml", "-o", name]).status),
        [0, 0, 2]
    );
    assert!(folder.read("t.svg").contains("3.4"));
    assert!(
        std::fs::read(folder.path("t.png"))
            .unwrap()
            .starts_with(b"\x89PNG")
    );
    for (name, fact) in [
        ("semicircle", "4r/(3π)"),
        ("W14x38", "385 in⁴"),
        ("W14", "W14x38"),
        ("cone", "3mr²/10"),
    ] {
        assert!(folder.run(&["shapes", name]).out.contains(fact), "{name}");
    }
    let list = folder.run(&["shapes"]).out;
    assert!(list.contains("hemispherical_shell  r, d"), "{list}");
    assert!(folder.run(&["shapes", "W14x39"]).err.contains("W14x38"));
}

#[test]
fn any_number_of_cores_gives_the_same_bytes() {
    let folder = Folder::new();
    let outputs = ["1", "5"].map(|threads| {
        let run = |arguments: &[&str]| {
            let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_gyrate"));
            command
                .args(arguments)
                .arg(crate::support::in_repository("problems"))
                .current_dir(folder.path(""));
            command
                .env("RAYON_NUM_THREADS", threads)
                .output()
                .unwrap()
                .stdout
        };
        run(&["report", "-o", &format!("{threads}.html")]);
        (
            run(&["check", "--format", "json"]),
            folder.read(&format!("{threads}.html")),
        )
    });
    assert!(outputs[0] == outputs[1] && outputs[0].0.len() > 10_000);
}
