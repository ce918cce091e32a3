//! Figures of whole problems.

mod diagnosed;
mod drafting;
mod handouts;
mod pictorial;
mod singled_out;
mod sufficiency;

use super::geometry::RectExt;
use super::layout::tests::assert_legible;
use super::{Detail, Drawing, figure};
use crate::kinds::mohr_circles;
use crate::problem::Set;
use crate::solve::Solution;

const TEE: &str = "
units: in
section:
  - {name: flange, shape: rectangle, b: 4, h: 2, bottom: [0, 0]}
  - {name: stem, shape: rectangle, b: 2, h: 6, bottom: flange.top}
axes: {u: {through: C, angle: 30}}
find: [I_xc, I_u]";

const ONE_OF_EACH_KIND: [&str; 10] = [
    TEE,
    "{units: mm, section: [{shape: i_section, b: 300, h: 1200, t_flange: 20, t_web: 2, at: [1e6, 3e4]}]}",
    "{units: mm, section: [{shape: W200x46.1}, {shape: L76x76x6.4, bottom_left: [20, 102], mirror: both}]}",
    "{section: [{shape: rectangle, b: 8, h: 3, rotate: 30}, {shape: sector, r: 2, angle: 50, rotate: 250}]}",
    "{symbols: {a: 3, b: 2}, section: [{shape: region, y: [0, b], upper: a, lower: a y^2/b^2}]}",
    "{sections: {bar: [{shape: circle, d: 4}], tube: [{shape: tube, b: 4, h: 5, t: 0.1}]}, find: [bar.I_max]}",
    "{wire: [{shape: polyline, points: [[0, 0, 6], [0, 0, 0], [8, 5, 3]]}, {shape: arc, r: 3, start: 10, end: 80}]}",
    "{body: [{shape: cylinder, r: 4, r_inner: 2, h: 9, mass: 2}, {shape: cone, r: 4, h: 6, axis: [1, 1, 1], mass: 1}]}",
    "{units: m, loads: [{distributed: 200 x^2, x: [0, 4]}, {force: [300, -400], at: [8, 0]}, {couple: 500}]}",
    "{loads: [{force: [100, 0], at: [0, 3]}, {force: [-100, 0], at: [4, 1]}], find: [M_O]}",
];

fn with_solution<T>(yaml: &str, work: impl FnOnce(&Solution) -> T) -> T {
    let set = Set::from_yaml("problem.yaml", yaml);
    assert!(set.errors.is_empty(), "{:?}", set.errors);
    work(&set.problems[0].solve().unwrap())
}

fn drawing_of(yaml: &str, detail: Detail) -> Drawing {
    with_solution(yaml, |solution| figure(solution, detail).unwrap())
}

/// The text of each label, sorted.
fn labels(drawing: &Drawing) -> Vec<String> {
    let mut labels: Vec<String> = drawing.texts.iter().map(|text| text.label.text()).collect();
    labels.sort();
    labels
}

fn assert_shows(drawing: &Drawing, expected: &[&str]) {
    let labels = labels(drawing);
    assert!(
        expected
            .iter()
            .all(|&it| labels.iter().any(|label| label == it)),
        "{expected:?} not in {labels:?}"
    );
}

#[test]
fn every_kind_of_figure_is_legible_and_fits_a_page() {
    for yaml in ONE_OF_EACH_KIND {
        let mut drawings = with_solution(yaml, |solution| mohr_circles(solution, 0..1));
        drawings.push(drawing_of(yaml, Detail::Question));
        drawings.push(drawing_of(yaml, Detail::Solution));
        for drawing in drawings {
            assert_legible(&drawing);
            assert!(drawing.bounds.x_range().length() < 700.0, "{yaml}");
        }
    }
}

#[test]
fn a_solution_shows_the_centroid_and_the_distances() {
    assert_shows(
        &drawing_of(TEE, Detail::Solution),
        &["C", "ȳ = 3.4 in", "xc", "dxc1", "dxc2", "u", "30°"],
    );
}

#[test]
fn a_handout_has_each_dimension_once_and_gives_nothing_away() {
    let mut labels = labels(&drawing_of(TEE, Detail::Question));
    labels.retain(|label| label != "O");
    let withheld = "u passes through the centroid, at 30° to x";
    assert_eq!(labels, ["2 in", "2 in", "4 in", "6 in", withheld, "x", "y"]);
    for yaml in ONE_OF_EACH_KIND {
        let svg = drawing_of(yaml, Detail::Question).svg();
        assert!(!svg.contains("-red") && !svg.contains("-strip"), "{yaml}");
    }
}

#[test]
fn offsets_are_dimensioned_in_closed_form() {
    let yaml = "{symbols: {b: 6, t: 1}, section: [{shape: tee, b: b, h: 2 b, t: t}]}";
    assert_shows(
        &drawing_of(yaml, Detail::Solution),
        &["b", "t", "2b − t", "(b − t)/2"],
    );
}

#[test]
fn a_row_of_equal_parts_is_dimensioned_by_its_pitch() {
    let ribs: String = (0..8)
        .map(|rib| {
            format!(
                ", {{shape: rectangle, b: 2, h: 9, at: [{}, 3]}}",
                4 + 10 * rib
            )
        })
        .collect();
    let yaml = format!("section: [{{shape: rectangle, b: 80, h: 3}}{ribs}]");
    assert_shows(
        &drawing_of(&yaml, Detail::Question),
        &["80", "2 typ.", "7 × 10", "4"],
    );
}

#[test]
fn a_thousand_parts_get_only_overall_dimensions() {
    let tile = |tile: u32| {
        format!(
            "- {{shape: rectangle, b: 8, h: 8, at: [{}, {}]}}\n",
            tile % 40 * 10,
            tile / 40 * 10
        )
    };
    let drawing = drawing_of(
        &format!("section:\n{}", (0..1000).map(tile).collect::<String>()),
        Detail::Solution,
    );
    assert_legible(&drawing);
    assert!(drawing.texts.len() < 20);
}

#[test]
fn the_svg_can_be_inlined_and_keeps_names_as_text() {
    let svg = drawing_of(
        "sections: {'<b>&': [{shape: circle, r: 1}], disc: [{shape: circle, r: 2}]}",
        Detail::Solution,
    )
    .svg();
    assert!(svg.contains("&lt;b&gt;&amp;"));
    for unwanted in ["<b>", " id=", "<style", "\n\n"] {
        assert!(!svg.contains(unwanted), "{unwanted}");
    }
    assert_eq!(svg.matches("<svg").count(), 1);
}

#[test]
#[cfg(feature = "png")]
fn the_png_is_twice_the_size() {
    let drawing = drawing_of(TEE, Detail::Solution);
    let png = drawing.png().unwrap();
    let width = u32::from_be_bytes(png[16..20].try_into().unwrap());
    assert_eq!(
        f64::from(width),
        2.0 * drawing.bounds.x_range().length().ceil()
    );
}

#[test]
fn a_hole_is_located_although_it_is_level_with_the_side_of_another() {
    let plate = "{units: mm, section: [{shape: rectangle, b: 200, h: 120},
        {shape: circle, d: 24, at: [70, 35], hole: true}, {shape: circle, d: 50, at: [160, 60], hole: true}]}";
    let labels = labels(&drawing_of(plate, Detail::Question));
    assert!(
        ["35 mm", "60 mm"]
            .iter()
            .all(|height| labels.iter().any(|label| label == height)),
        "{labels:?}"
    );
}

#[test]
fn loads_keep_their_kilonewtons_and_share_a_label_where_they_meet() {
    let beam = "{units: m, loads: [{distributed: [0, 3.5 kN/m], x: [0, 3]}, {distributed: [3.5 kN/m, 0], x: [3, 7]}]}";
    assert_eq!(
        labels(&drawing_of(beam, Detail::Question))
            .iter()
            .filter(|label| *label == "3.5 kN/m")
            .count(),
        1
    );
}
