//! What the form puts in and offers by itself is of use as it stands.

use serde_json::{Value as Json, json};

use super::{Page, flattened};
use crate::codes::{Slip, Verdict};

fn new_in_set(settings: &str) -> Page {
    let mut page = Page::open("");
    page.settings = Some(settings.into());
    page.send(&Json::Null, "");
    page
}

fn assert_has(page: &Page, wanted: &str) {
    assert!(page.text.contains(wanted), "{}", page.text);
    assert_eq!(page.reply["faults"], json!([]), "{}", page.text);
}

#[test]
fn a_force_unit_goes_with_the_length_of_the_set_and_a_beam_is_in_scale() {
    let mut page = new_in_set("units: mm");
    page.enter("Forces in", "kN");
    assert_has(&page, "force: kN");
    page.enter("Beam on supports", "");
    assert_has(&page, "B: [6000, 0]");
    page.enter("Spread load", "");
    assert_has(&page, "{distributed: 0.002, x: [0, 4000]}");
    // 10 kN and 8 kN, both at a third of the span.
    let results = page.ask(json!({ "for": "preview" }))["results"].take();
    let mut results = results.as_array().unwrap().iter();
    let reaction = results.find(|it| it["name"] == "B.R_y").unwrap();
    assert_eq!(reaction["unit"], "kN");
    assert!(
        reaction["value"].as_str().unwrap().contains(">6<"),
        "{reaction}"
    );
}

#[test]
fn a_beginning_with_units_of_its_own_is_not_scaled() {
    let mut page = new_in_set("units: mm");
    page.enter("Fluid on a wall", "");
    assert_has(&page, "to: [0, 4]");
    assert_has(&page, "units: m\n");
}

#[test]
fn a_new_part_suits_the_units_or_the_other_parts() {
    let mut page = new_in_set("units: mm");
    page.pick("Cross-section", "Rectangle");
    assert_has(&page, "b: 80, h: 60");
    for (height, radius) in [("200", "r: 40,"), ("0.3", "r: 0.04,"), ("2 m", "r: 400,")] {
        let mut page = Page::open(&format!(
            "units: mm\nsection: [{{name: web, shape: rectangle, b: 0.1, h: {height}}}]"
        ));
        page.pick("Add a part", "Circle");
        assert_has(&page, radius);
    }
}

#[test]
fn typing_one_of_two_alternatives_drops_the_other() {
    let mut page = Page::open(
        "units: m\nbody: [{shape: cylinder, radius: 2, r_inner: 1, h: 5, density: steel}]",
    );
    page.enter("or diameter d", "");
    assert_has(&page, "radius: 2");
    page.enter("or diameter d", "6");
    page.enter("Inner diameter", "0.5");
    page.enter("Or its mass", "7");
    assert_has(
        &page,
        "{shape: cylinder, d: 6, d_inner: 0.5, h: 5, mass: 7}",
    );
    page.enter("Radius r", "4");
    assert_has(&page, "{shape: cylinder, r: 4, d_inner: 0.5,");
}

#[test]
fn only_a_fixed_support_is_offered_a_couple() {
    let mut page = Page::open("");
    page.enter("Beam on supports", "");
    assert_eq!(page.offers("Other quantities", ".couple"), [Json::Null; 0]);
    assert!(!page.widget("What to find").to_string().contains(".couple"));
    page.enter("Supports > Remove B", "");
    page.choose("Supports > Support", "Fixed");
    page.enter("What to find > A.couple", "true");
    // 10 at 2 from the wall.
    page.assert_result("A.couple", 20.0);
}

#[test]
fn the_area_is_found_by_its_word() {
    let page = Page::open("section: [{shape: circle, r: 1}]");
    let first = page.offers("Other quantities", "area").remove(0);
    assert_eq!(
        [&first["label"], &first["about"]],
        ["A", "The area, less any holes."]
    );
}

#[test]
fn each_share_of_credit_has_its_meaning_and_its_default() {
    let page = Page::named("set.yaml", "");
    let mut fields = flattened(page.widget("Partial credit"));
    fields.retain(|it| it["kind"] == "input");
    assert_eq!(fields.len(), Verdict::ALL.len() + Slip::ALL.len());
    assert_eq!(
        [&fields[0]["key"], &fields[0]["example"]],
        ["carried", "0.5"]
    );
    for field in fields {
        assert!(
            field["about"].is_string() && field["example"] != "",
            "{field}"
        );
    }
}
