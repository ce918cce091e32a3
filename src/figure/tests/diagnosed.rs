//! A student is shown the handout's figure, with what a diagnosis names marked.

use super::{assert_legible, labels};
use crate::check::NamedPiece;
use crate::figure::geometry::{Rect, RectExt};
use crate::figure::paint::{Drawing, Ink, Pen, Primitive, Style};
use crate::figure::{Detail, diagnosed_figure, figure};
use crate::problem::Set;

const TEE: &str = "section:
  - {name: flange, shape: rectangle, b: 4, h: 2, bottom: [0, 0]}
  - {name: stem, shape: rectangle, b: 2, h: 6, bottom: flange.top}";

/// The figure for a problem's own wrong answers, and the labels that it has in place of the handout's.
fn diagnosed(yaml: &str) -> (Drawing, Vec<String>) {
    let set = Set::from_yaml("problem.yaml", yaml);
    assert!(set.errors.is_empty(), "{:?}", set.errors);
    let problem = &set.problems[0];
    let checked = problem.solve().unwrap().check();
    let named = NamedPiece::all_in(checked.results.iter().map(|result| &result.mark));
    let drawing = diagnosed_figure(&checked.solution, &named).unwrap();
    assert_legible(&drawing);
    let handout = figure(&problem.solve_for_handout(None).unwrap(), Detail::Question).unwrap();
    let mut added = labels(&drawing);
    for label in labels(&handout) {
        if let Some(at) = added.iter().position(|it| *it == label) {
            added.remove(at);
        }
    }
    (drawing, added)
}

/// Of all that is drawn in a style.
fn bounds_of(drawing: &Drawing, style: Style) -> Rect {
    let mut bounds = Rect::EMPTY;
    for mark in drawing.marks.iter().filter(|mark| mark.style == style) {
        if let Primitive::Path(points) = &mark.shape {
            bounds = bounds.union(Rect::around(points.iter().copied()));
        }
    }
    bounds
}

fn assert_shaped(drawing: &Drawing, style: Style, width_over_height: f64) {
    let bounds = bounds_of(drawing, style);
    let ratio = bounds.width() / bounds.height();
    assert!((ratio - width_over_height).abs() < 1e-3, "{ratio}");
}

#[test]
fn a_part_is_shaded_outlined_and_named() {
    // 115.47 less the stem's Ad², which is 12 × 1.6².
    let (drawing, added) = diagnosed(&format!("{TEE}\nanswers: {{I_xc: 84.75}}"));
    assert_eq!(added, ["“stem”"]);
    assert_shaped(&drawing, Style::Line(Pen::Bold, Ink::Red), 2.0 / 6.0);
    assert_shaped(&drawing, Style::Fill(Ink::Strip), 2.0 / 6.0);
    let words = drawing.text_alternative();
    assert!(words.starts_with("The section, with dimensions, and a mark on “stem”"));
}

#[test]
fn a_slip_in_every_part_leaves_the_handout_as_it_is() {
    let yaml = format!("{TEE}\nanswers: {{I_xc: 38.67}}");
    let (drawing, _) = diagnosed(&yaml);
    let handout = super::drawing_of(&yaml, Detail::Question);
    assert_eq!(drawing.svg(), handout.svg());
}

#[test]
fn a_hole_is_outlined_and_not_shaded() {
    // 60 + 4π.
    let (drawing, added) = diagnosed(
        "section: [{shape: rectangle, b: 10, h: 6}, {shape: circle, r: 2, at: [3, 3], hole: true}]
answers: {A: 72.57}",
    );
    assert_eq!(added, ["part 2"]);
    assert_shaped(&drawing, Style::Line(Pen::BoldDashed, Ink::Red), 1.0);
    assert!(!drawing.svg().contains("strip"));
}

#[test]
fn a_load_is_named_before_its_size() {
    // The moment of the 7 kN is left out: −(3 × 2 + 5 × 9).
    let (drawing, added) = diagnosed(
        "units: {length: m, force: kN}
loads: [{force: [0, -3], at: [2, 0]}, {force: [0, -7], at: [5.3, 0]}, {force: [0, -5], at: [9, 0]}]
answers: {M_O: -51.00}",
    );
    assert_eq!(added, ["load 2: 7 kN"]);
    let [red, blue] =
        [Ink::Red, Ink::Blue].map(|ink| bounds_of(&drawing, Style::Line(Pen::Bold, ink)));
    assert!(((red.x0 - blue.x0) / blue.width() - 3.3 / 7.0).abs() < 1e-3);
}

#[test]
fn an_unknown_keeps_its_name() {
    let (drawing, _) = diagnosed(
        "section: [{shape: rectangle, b: 4, h: h}]
solve: {h: {between: [1, 50], so_that: A = 29}}
answers: {h: 14.5}",
    );
    assert!(labels(&drawing).contains(&"h".into()));
    assert!(!drawing.svg().contains("7.25"));
}

#[test]
fn a_piece_of_another_cut_is_shown_where_it_lies() {
    // 230.5 less the 1.5 × 5³/12 of the right leg.
    let (drawing, added) = diagnosed(
        "section: [{shape: polygon, points: [[0, 0], [9, 0], [9, 7], [7.5, 7], [7.5, 2], [1, 2], [1, 5], [0, 5]]}]
answers: {I_x: 214.875}",
    );
    assert_eq!(added, ["the top strip"]);
    assert_shaped(&drawing, Style::Fill(Ink::Strip), 1.5 / 5.0);
}

#[test]
fn a_fluid_is_marked_by_its_wall() {
    // 20 × 4 less 88.29 × 1.5, where the pressure acts at 1.
    let (drawing, added) = diagnosed(
        "units: {length: m, force: kN}
loads: [{fluid: 9.81, surface: 3, from: [0, 0], to: [0, 4], width: 2, side: left}, {force: [-20, 0], at: [0, 4]}]
answers: {M_O: -52.435}",
    );
    assert_eq!(added, ["load 1"]);
    let sleeve = bounds_of(&drawing, Style::Line(Pen::Edge, Ink::Red));
    assert!(sleeve.height() > 10.0 * sleeve.width());
}
