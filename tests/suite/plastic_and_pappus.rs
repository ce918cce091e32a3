//! Plastic moduli, perimeters and what figures sweep, against textbook formulas and a count of cells.

use std::f64::consts::{PI, TAU};

use gyrate::{Slip, Verdict};
use proptest::prelude::*;

use crate::support::{Folder, TEE, answer, assert_close, error, seeded, solve};

fn value(problem: &str, name: &str) -> f64 {
    solve(&format!("{problem}\nfind: [{name}]")).value(name)
}

#[test]
fn values_are_those_of_the_textbook_formulas() {
    for (parts, name, expected) in [
        ("{shape: rectangle, b: 3, h: 4}", "Z_x", 12.0),
        ("{shape: rectangle, b: 3, h: 4}", "Z_y", 9.0),
        ("{shape: circle, d: 6}", "Z_x", 36.0),
        ("{shape: ring, d: 6, t: 1}", "Z_y", (216.0 - 64.0) / 6.0),
        ("{shape: triangle, b: 3, h: 4}", "y_p", 4.0 - 8f64.sqrt()),
        (
            "{shape: triangle, b: 3, h: 4}",
            "Z_x",
            8.0 * (2.0 - 2f64.sqrt()),
        ),
        (
            "{shape: rectangle, b: 4, h: 1, at: [0, 2], mirror: x}",
            "Z_x",
            20.0,
        ),
        ("{shape: ring, d: 6, t: 1}", "perimeter", 10.0 * PI),
        (
            "{shape: semicircle, r: 2, mirror: x}",
            "perimeter",
            4.0 * PI,
        ),
        ("{shape: ellipse, a: 2, b: 1}", "perimeter", 9.688_448_220_5),
        (
            "{shape: region, x: [0, 1], upper: x^2}",
            "perimeter",
            3.478_942_857_5,
        ),
        (
            "{shape: region, x: [0, 1], upper: x^2}, {shape: region, x: [0, 1], lower: x^2, upper: 1}",
            "perimeter",
            4.0,
        ),
        (
            "{shape: rectangle, b: 4, h: 4}, {shape: quarter_circle, r: 2, hole: true}",
            "perimeter",
            12.0 + PI,
        ),
        (
            "{shape: circle, r: 2}, {shape: quarter_circle, r: 2, rotate: 30, hole: true}",
            "perimeter",
            4.0 + 3.0 * PI,
        ),
        ("{shape: semicircle, r: 2}", "volume_x", 32.0 * PI / 3.0),
        (
            "{shape: semicircle, r: 2, flip: vertical}",
            "surface_x",
            16.0 * PI,
        ),
        (
            "{shape: polygon, points: [[0, 0], [-3, 0], [0, 4]]}",
            "volume_y",
            12.0 * PI,
        ),
        (
            "{shape: polygon, points: [[0, 0], [-3, 0], [0, 4]]}",
            "surface_y",
            24.0 * PI,
        ),
        (
            "{shape: circle, r: 1, at: [3, 5]}",
            "surface_y",
            12.0 * PI * PI,
        ),
        (
            "{shape: circle, r: 1, at: [3, 5]}",
            "volume_far",
            TAU * 4.0 * PI,
        ),
        (
            "{shape: circle, r: 1, at: [3, 5]}",
            "volume_slant",
            TAU * 2f64.sqrt() * PI,
        ),
    ] {
        let problem = format!(
            "section: [{parts}]\naxes: {{far: {{x: 7}}, slant: {{through: O, angle: 45}}}}"
        );
        let found = value(&problem, name);
        assert!(
            (found / expected - 1.0).abs() < 1e-7,
            "{name} of {parts} is {found}, not {expected}"
        );
    }
    // A cone's side.
    assert_close(
        value(
            "wire: [{shape: line, from: [3, 0], to: [0, 4]}]",
            "surface_y",
        ),
        15.0 * PI,
        1e-12,
    );
}

/// The figures are those of AISC and the Steel Construction Institute.
#[test]
fn rolled_shapes_come_near_their_published_moduli() {
    for (units, shape, z_x, z_y) in [
        ("in", "W14x38", 61.5, 12.1),
        ("cm", "UB 533x210x101", 2610.0, 399.0),
        ("cm", "UC 305x305x198", 3440.0, 1580.0),
        ("cm", "RHS 200x150x10", 436.0, 356.0),
    ] {
        let problem = format!("units: {units}\nsection: [{{shape: {shape}}}]");
        assert_close(value(&problem, "Z_x"), z_x, 0.008);
        assert_close(value(&problem, "Z_y"), z_y, 0.008);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    /// Columns of unit cells stand side by side, each with a cell cut out of it.
    #[test]
    fn stepped_figures_agree_with_their_cells(columns in prop::collection::vec((0..4i32, 2..7i32, 0..9i32), 1..6)) {
        let (mut parts, mut cells) = (Vec::new(), Vec::new());
        for (x, &(base, height, gap)) in (1..).zip(&columns) {
            parts.push(format!("{{shape: rectangle, b: 1, h: {height}, at: [{x}, {base}]}}"));
            if gap < height {
                parts.push(format!("{{shape: rectangle, b: 1, h: 1, at: [{x}, {}], hole: true}}", base + gap));
            }
            cells.extend((0..height).filter(|&y| y != gap).map(|y| (x, base + y)));
        }
        let (mut perimeter, mut moment) = (0.0, 0.0);
        for &(x, y) in &cells {
            for (dx, dy) in [(1, 0), (-1, 0), (0, 1), (0, -1)] {
                if !cells.contains(&(x + dx, y + dy)) {
                    perimeter += 1.0;
                    moment += f64::from(x) + 0.5 + 0.5 * f64::from(dx);
                }
            }
        }
        // Of all lines, the one that halves the area has the least Σ|A d|.
        let about = |line: f64| -> f64 {
            let of_cell = |y: f64| ((y + 1.0 - line) * (y + 1.0 - line).abs() - (y - line) * (y - line).abs()) / 2.0;
            cells.iter().map(|&(_, y)| of_cell(f64::from(y))).sum()
        };
        let least = (0..=1200).map(|step| about(f64::from(step) / 120.0)).fold(f64::MAX, f64::min);

        let solved = solve(&format!("section: [{}]\nfind: [perimeter, surface_y, Z_x]", parts.join(", ")));
        assert_close(solved.value("perimeter"), perimeter, 1e-9);
        assert_close(solved.value("surface_y"), TAU * moment, 1e-9);
        assert_close(solved.value("Z_x"), least, 1e-9);
    }
}

#[test]
fn closed_forms_are_found() {
    let problem = "symbols: {b: 3, h: 4}\nsection: [{shape: triangle, b: b, h: h}]
answers: {y_p: h (1 - 1/sqrt(2)), Z_x: b h^2 (2 - sqrt(2))/6, perimeter: b + h + sqrt(b^2 + h^2)}";
    let run = Folder::new()
        .with("p.yaml", problem)
        .run(&["check", "p.yaml"]);
    assert_eq!(run.status, 0, "{}", run.out);
    assert!(!run.out.contains("No short closed form"), "{}", run.out);
}

#[test]
fn usual_slips_are_named_and_carried() {
    // The tee's area is halved at y = 3, so Z_x = 8(2) + 2(0.5) + 10(2.5) = 42. About ȳ = 3.4 it is 42.32.
    assert_close(value(TEE, "Z_x"), 42.0, 1e-9);
    for (name, typed, slip) in [
        ("Z_x", "25", Slip::PartMissing),
        ("y_p", "3.4", Slip::WrongAxis),
        ("perimeter", "28", Slip::WrongEdges),
    ] {
        let diagnosis = answer(TEE, name, typed).mark.diagnosis;
        assert!(
            diagnosis.iter().any(|it| it.code == slip),
            "{name}: {diagnosis:?}"
        );
    }
    let solved = solve(&format!(
        "{TEE}answers: {{ybar: 4, volume_x: 502.7, y_p: 5, Z_x: 50}}"
    ));
    assert_eq!(solved.verdict("volume_x"), Verdict::Carried);
    assert_eq!(solved.verdict("Z_x"), Verdict::Carried);
}

#[test]
fn what_has_no_meaning_is_an_error() {
    for (problem, expected) in [
        (format!("{TEE}find: [volume_y]"), "crosses the figure"),
        (format!("{TEE}find: [surface_xc]"), "crosses the figure"),
        (
            "section: [{shape: circle, r: 2, at: [1.9, 0]}]\nfind: [volume_y]".into(),
            "crosses the figure",
        ),
        (
            "wire: [{shape: line, from: [1, 0, 0], to: [1, 1, 1]}]\nfind: [surface_y]".into(),
            "one plane",
        ),
        (
            "section: [{shape: circle, r: 2, modular_ratio: 3}]\nfind: [Z_x]".into(),
            "`Z_x` is for a section of one material",
        ),
        (
            "section: [{shape: custom, A: 2, Ibar_x: 1, Ibar_y: 1}]\nfind: [perimeter]".into(),
            "outline",
        ),
    ] {
        let message = error(&problem);
        assert!(message.contains(expected), "{problem}: {message}");
    }
}

#[test]
fn an_authors_own_names_keep_their_meaning() {
    let solved = solve(&format!(
        "{TEE}given: {{Z: 2, x: 3}}\nderive: {{perimeter: 7, Z_x: S_top, both: Zx}}\nfind: [perimeter, both]"
    ));
    assert_eq!(solved.value("perimeter"), 7.0);
    assert_eq!(solved.value("both"), 6.0);
}

#[test]
fn the_working_of_a_swept_surface_has_its_edges_and_no_inertia() {
    let folder = Folder::new().with("p.yaml", format!("{TEE}find: [surface_x, volume_x]"));
    assert_eq!(folder.run(&["report", "p.yaml", "-o", "p.md"]).status, 0);
    let page = folder.read("p.md");
    assert!(page.contains("Surface swept about the x axis"), "{page}");
    assert!(!page.contains("Moment of inertia"), "{page}");
}
