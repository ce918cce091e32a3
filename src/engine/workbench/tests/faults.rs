//! What is wrong is told at its field, and what the form cannot show is kept.

use serde_json::json;

use super::{Page, flattened};

const PLATE: &str =
    "title: Größe\nunits: mm\nsection:\n  - {name: plâte, shape: rectangle, b: 4, h: 2}\n";

#[test]
fn an_error_has_the_way_to_its_field() {
    for typed in ["-4", "4 kg", "4 +", "wide", "2, 3"] {
        let mut page = Page::open(PLATE);
        page.enter("Height h", typed);
        assert_eq!(page.widget("Height h")["value"], typed);
        assert_eq!(
            page.reply["faults"][0]["path"],
            page.widget("Height h")["path"],
            "{typed}"
        );
        assert!(page.reply["figure"].is_null());
    }
}

#[test]
fn a_warning_has_the_way_to_its_part() {
    let page = Page::open(&format!("{PLATE}  - {{shape: circle, r: 1}}\n"));
    let fault = &page.ask(json!({ "for": "preview" }))["faults"][0];
    assert_eq!(fault["severity"], "warning");
    assert_eq!(
        fault["path"].as_array().unwrap()[..2],
        [json!("section"), json!(1)]
    );
}

#[test]
fn a_file_with_no_form_says_why_and_takes_no_edit() {
    let edit = Page::open(PLATE).widget("Height h")["edit"].clone();
    let aliased = PLATE.replace("b: 4, h: 2", "b: &side 4, h: *side");
    for (text, why, is_solved) in [
        (aliased, "repeats a value", true),
        (PLATE.replace('}', ""), "never closed", false),
    ] {
        let mut page = Page::open(&text);
        let note = page.widget("The form cannot show this file as it stands");
        assert!(note["about"].as_str().unwrap().contains(why), "{note}");
        assert_eq!(
            (&note["line"], &page.reply["isSolved"]),
            (&json!(4), &json!(is_solved))
        );
        page.send(&edit, "3");
        assert!(page.reply["refusal"].is_string());
        assert_eq!(page.text, text);
    }
}

#[test]
fn other_spellings_are_edited_where_they_stand() {
    let text =
        "Units: mm\nSection:\n  - Shape: Rectangle\n    Width: 4\n    height: 2\n    colour: red\n";
    let mut page = Page::open(text);
    page.enter("Width b", "5");
    page.choose("Lengths in", "cm");
    page.enter("Remove colour", "");
    assert_eq!(
        page.text,
        "Units: cm\nSection:\n  - Shape: Rectangle\n    Width: 5\n    height: 2\n"
    );
}

#[test]
fn a_value_of_an_odd_shape_is_left_to_the_text() {
    let page = Page::open(&format!("{PLATE}given:\n  - a: 1\n"));
    let widgets = flattened(&page.reply["form"]);
    assert!(
        widgets
            .iter()
            .any(|it| it["kind"] == "note" && it["line"] == 5)
    );
}

#[test]
fn the_settings_and_a_notebook_have_their_errors_too() {
    let mut page = Page::named("set.yaml", "title: Set 1\n");
    assert_eq!(page.reply["faults"], json!([]));
    page.enter("Significant digits", "many");
    assert_eq!(page.reply["faults"][0]["path"], json!(["digits"]));

    let page = Page::named(
        "notes.md",
        &format!("# Notes\n\n```gyrate\n{PLATE}```\n\n```gyrate\nsection: 3\n```\n"),
    );
    assert_eq!(page.reply["isTextOnly"], true);
    assert_eq!(page.reply["faults"][0]["line"], 11);
    assert!(
        page.ask(json!({ "for": "preview" }))["page"]
            .as_str()
            .unwrap()
            .contains("Größe")
    );
}
