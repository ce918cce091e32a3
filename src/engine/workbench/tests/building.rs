//! Problems are built through the form alone. The values that they must give are worked by hand.

use super::{Page, examples, flattened};

const TEE: &str = "\
units: in
section:
  - {name: flange, shape: rectangle, b: 4, h: 2, bottom: [0, 0]}
  - {name: stem, shape: rectangle, b: 2, h: 6, bottom: flange.top}
find: [xbar, ybar]
";

#[test]
fn an_offset_moves_a_part_from_its_anchor_and_is_read_back() {
    let mut page = Page::open(TEE);
    page.enter("2. Rectangle > Shift x", "1");
    page.enter("2. Rectangle > Shift y", "-1/2 + 1");
    // The stem is 12 of the 20 in².
    page.assert_result("xbar", 0.6);
    page.assert_result("ybar", 3.4 + 0.3);
    assert_eq!(page.widget("2. Rectangle > at")["value"], "flange.top");
    assert_eq!(page.widget("2. Rectangle > Shift y")["value"], "-1/2 + 1");
    page.enter("2. Rectangle > Shift x", "");
    page.enter("2. Rectangle > Shift y", "");
    assert_eq!(page.text, TEE);
}

#[test]
fn every_anchor_lies_where_its_offsets_start_from() {
    let mut page = Page::open(&TEE.replace("rectangle, b: 4", "triangle, mirror: x, b: 4"));
    let options = page.widget("2. Rectangle > at")["options"].clone();
    let mut compared = 0;
    for option in &options.as_array().unwrap()[1..] {
        page.enter("2. Rectangle > at", option["value"].as_str().unwrap());
        if option["value"] == "flange.at" {
            continue;
        }
        let (named, results) = (page.text.clone(), page.results());
        page.enter("2. Rectangle > Shift x", "0");
        assert_ne!(page.text, named);
        for (name, value) in results {
            page.assert_result(&name, value);
        }
        page.enter("2. Rectangle > Shift x", "");
        compared += 1;
    }
    assert_eq!(compared, 9);
}

#[test]
fn a_renamed_part_is_renamed_wherever_it_is_meant() {
    let before = "\
statement: Find the web. The web.A is {{ web.A }}.
section:
  - {name: web, shape: rectangle, b: 1, h: 4} # the web.top
  - {name: top_web, shape: rectangle, b: 4, h: 1, bottom: web.top}
  - {shape: circle, r: 1, bottom: [2web.xmax, top_web.ymax]}
figure: {hide: [web.h]}
answers: {web.A: 4}
";
    let mut page = Page::open(before);
    page.enter("1. Rectangle > Name", "main plate");
    let after = before
        .replace("name: web", "name: main plate")
        .replace("{{ web.A", "{{ main_plate.A")
        .replace(": web.top", ": main_plate.top")
        .replace("2web", "2main_plate")
        .replace("[web.h", "[main_plate.h")
        .replace("{web.A", "{main_plate.A");
    assert_eq!(page.text, after);
    page.enter("1. Rectangle > Name", "top web");
    assert_eq!(page.reply["refusal"], "The name `top web` is taken.");
    assert_eq!(page.text, after);
}

#[test]
fn renaming_a_part_or_a_point_of_an_example_changes_no_result() {
    let values = |page: &Page| Vec::from_iter(page.results().into_iter().map(|(_, value)| value));
    let mut renamed = 0;
    for (name, text) in examples().iter().filter(|(name, _)| name != "set.yaml") {
        let mut page = Page::named(name, text);
        let form = page.reply["form"].clone();
        let mut edits = flattened(&form)
            .into_iter()
            .filter(|it| it["value"] != "")
            .map(|it| &it["edit"]);
        let is_point =
            |edit: &serde_json::Value| edit["do"] == "rename" && edit["path"][0] == "points";
        let Some(edit) = edits.find(|edit| edit["do"] == "name" || is_point(edit)) else {
            continue;
        };
        let before = values(&page);
        page.send(edit, "Other");
        assert!(page.text.contains("Other"));
        assert_eq!(values(&page), before, "{}", page.text);
        renamed += 1;
    }
    assert!(renamed > 30, "only {renamed}");
}

#[test]
fn a_beam_is_built_from_nothing() {
    let mut page = Page::open("");
    assert_eq!(page.reply["faults"], serde_json::json!([]));
    page.choose("Lengths in", "m");
    page.enter("Forces in", "kN");
    page.enter("Beam on supports", "");
    page.enter("Spread load", "");
    page.enter("Load 2 > To x", "6");
    page.pick("Add a quantity", "B.R_y");
    // 10 kN at 2 m and 12 kN at 3 m, on a span of 6 m.
    page.assert_result("B.R_y", 56.0 / 6.0);
    page.choose("Load 1 > Kind", "Couple");
    page.assert_result("B.R_y", 31.0 / 6.0);
    assert!(
        page.text
            .starts_with("units:\n  length: m\n  force: kN\npoints:"),
        "{}",
        page.text
    );
}

#[test]
fn rolled_steel_is_found_by_the_start_of_its_name_or_by_its_family() {
    let mut page = Page::open("units: in\n");
    let labels = |search| {
        Vec::from_iter(
            page.offers("Cross-section", search)
                .iter()
                .map(|it| it["label"].clone()),
        )
    };
    assert!(labels("w14 × 3").contains(&"W14x38".into()));
    assert!(!labels("w14").contains(&"W12x26".into()));
    assert!(labels("channel").contains(&"UPN".into()));
    page.pick("Cross-section", "W14x38");
    // From the AISC table.
    page.assert_result("I_xc", 385.0);
}

#[test]
fn an_answer_gains_choices_and_keeps_its_value() {
    let mut page = Page::open(&TEE.replace("find: [xbar, ybar]", "answers:\n  ybar: B # the key"));
    for value in ["3", "3.4"] {
        page.enter("Add a choice", "");
        page.enter(
            &format!("Choices > {} > Value", if value == "3" { "A" } else { "B" }),
            value,
        );
    }
    assert!(
        page.text
            .ends_with("  ybar: {value: B, choices: {A: 3, B: 3.4}} # the key\n"),
        "{}",
        page.text
    );
}

#[test]
fn each_of_several_problems_has_its_own_form_and_figure() {
    let text = "units: mm\nproblems:\n  - title: One\n    section: [{shape: circle, r: 11}]\n  - title: Two\n    section: [{shape: circle, r: 22}]\n";
    let mut page = Page::open(text);
    page.choose("Problem", "2. Two");
    page.enter("Radius r", "33");
    assert_eq!(page.text, text.replace("22", "33"));
    assert!(page.reply["figure"].as_str().unwrap().contains("33"));
    page.enter("Add a problem", "");
    page.pick("Wire", "Line");
    assert_eq!(page.reply["problem"], 2);
    assert_eq!(page.reply["isSolved"], true, "{}", page.text);
}

#[test]
fn the_part_that_is_being_edited_is_marked() {
    let page = Page::open(TEE);
    let figure = |marked| {
        page.ask(serde_json::json!({ "for": "revision", "marked": super::path(marked) }))["figure"]
            .take()
    };
    assert_eq!(figure("title"), page.reply["figure"]);
    assert_ne!(figure("section/0"), page.reply["figure"]);
    assert_ne!(figure("section/0"), figure("section/1"));
}
