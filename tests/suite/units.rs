//! The `units` map, and an answer's own `unit`.

use gyrate::Verdict;

use crate::support::{Folder, answer, assert_close, error, solve};

/// 10 kN at 6 m, and 3 kN/m over 4 m: 22 kN down, and 60 + 24 = 84 kN·m clockwise.
const LOADS: &str = "units: {length: m, force: kN}
loads: [{force: [0, -10], at: [6, 0]}, {distributed: 3, x: [0, 4]}]";

/// I = 0.1 × 0.2³/12 = 6666.7 cm⁴, and σ = 6M/bh² = 18 MPa.
const BEAM: &str = "units: {length: m, force: kN, stress: MPa}
section: [{shape: rectangle, b: 0.1, h: 0.2}]
given: {M: 12 kN*m, bare_M: 12, allow: 20, F: 2}
";

#[test]
fn forces_moments_and_line_loads_follow_the_map() {
    let solved = solve(&format!("{LOADS}\nfind: [R, M_O]"));
    assert_close(solved.value("R"), 22.0, 1e-12);
    assert_eq!(solved.result("M_O").unit, "kN*m");
    assert_close(solved.result("M_O").si.unwrap(), -84e3, 1e-12);
    for (typed, verdict) in [
        ("22", Verdict::Match),
        ("22000 N", Verdict::Match),
        ("22000", Verdict::Mismatch),
    ] {
        assert_eq!(
            answer(LOADS, "R", typed).mark.verdict,
            Some(verdict),
            "{typed}"
        );
    }
}

#[test]
fn a_stress_is_in_the_chosen_unit_or_else_force_over_length_squared() {
    for (units, value, unit) in [
        (", stress: MPa", 18.0, "MPa"),
        (", stress: N/mm^2", 18.0, "N/mm^2"),
        ("", 18e3, "kPa"),
    ] {
        let beam = BEAM.replace(", stress: MPa", units);
        let solved = solve(&format!(
            "{beam}derive: {{s: M/S_top}}\nanswers: {{s: {value}}}"
        ));
        assert_close(solved.value("s"), value, 1e-12);
        assert_close(solved.result("s").si.unwrap(), 18e6, 1e-12);
        assert_eq!(
            (solved.result("s").unit.as_str(), solved.verdict("s")),
            (unit, Verdict::Match)
        );
    }
}

#[test]
fn a_bare_value_beside_a_stress_is_in_the_unit_of_stress() {
    let derive =
        "derive: {s: M/S_top, a: allow - s, b: s + 1, c: 'min(0.5 allow, s)', d: s - bare_M/S_top}";
    let solved = solve(&format!("{BEAM}{derive}"));
    for (name, expected) in [("a", 2.0), ("b", 19.0), ("c", 10.0), ("d", 0.0)] {
        assert!((solved.value(name) - expected).abs() < 1e-9, "{name}");
    }
    let message = error(&format!("{BEAM}derive: {{a: M/S_top - allow/F}}"));
    assert!(message.contains("could be in MPa or in kPa"), "{message}");
}

#[test]
fn gravity_is_typed_as_usual_whatever_the_force() {
    for g in ["9.81", "9810", "9.81 m/s^2"] {
        let solved = solve(&format!(
            "units: {{length: mm, force: kN}}\ngiven: {{g: {g}}}\nbody: [{{shape: sphere, r: 50, weight: 0.981}}]\nfind: [mass]"
        ));
        assert_close(solved.value("mass"), 100.0, 1e-12);
    }
}

#[test]
fn an_answer_may_choose_its_own_unit() {
    for (unit, value) in [
        ("cm^4", 20e3 / 3.0),
        ("cm⁴", 20e3 / 3.0),
        ("10^6 mm^4", 200.0 / 3.0),
    ] {
        let solved = solve(&format!(
            "{BEAM}answers: {{I_xc: {{unit: {unit}, value: {value:.1}}}}}"
        ));
        assert_close(solved.value("I_xc"), value, 1e-12);
        assert_close(solved.result("I_xc").si.unwrap(), 2e-4 / 3.0, 1e-12);
        assert_eq!(solved.verdict("I_xc"), Verdict::Match);
    }
    for (typed, verdict) in [
        ("6670", Verdict::Match),
        ("6680", Verdict::Mismatch),
        ("66.7e6 mm^4", Verdict::Match),
    ] {
        let solved = solve(&format!(
            "{BEAM}answers: {{I_xc: {{unit: cm^4, tolerance: 5, value: {typed}}}}}"
        ));
        assert_eq!(solved.verdict("I_xc"), verdict, "{typed}");
    }
}

#[test]
fn an_own_unit_suits_angles_masses_and_formulas_of_bare_givens() {
    let cases = [
        (
            "units: m\nderive: {q: atan(1)}",
            "q",
            "rad",
            std::f64::consts::FRAC_PI_4,
        ),
        (
            "units: in\nbody: [{shape: sphere, r: 2, weight: 5}]",
            "mass",
            "lb",
            5.0,
        ),
        (
            &format!("{BEAM}derive: {{q: bare_M/S_top}}"),
            "q",
            "MPa",
            18.0,
        ),
        (&format!("{BEAM}derive: {{q: 0.5 allow}}"), "q", "kPa", 10e3),
    ];
    for (problem, name, unit, value) in cases {
        let solved = solve(&format!(
            "{problem}\nanswers: {{{name}: {{unit: {unit}, value: {value}}}}}"
        ));
        assert_close(solved.value(name), value, 1e-9);
        assert_eq!(
            (solved.result(name).unit.as_str(), solved.verdict(name)),
            (unit, Verdict::Match)
        );
    }
}

#[test]
fn the_handout_and_the_solution_use_an_answers_own_unit() {
    let folder = Folder::new().with("p.yaml", format!("{BEAM}answers: {{I_xc: {{unit: cm^4}}}}"));
    folder.run(&["report", "p.yaml", "--edition", "handout", "-o", "h.md"]);
    folder.run(&["report", "p.yaml", "-o", "s.md"]);
    assert!(folder.read("h.md").contains("cm⁴"));
    assert!(folder.read("s.md").contains(r"6667\ \text{cm}^{4}"));
}

#[test]
fn units_that_do_not_suit_are_refused() {
    let square = "section: [{shape: rectangle, b: 1, h: 1}]";
    for (lines, expected) in [
        ("units: {force: kN}", "`units` has no `length`"),
        ("units: {length: m, force: kg}", "`force` cannot be `kg`"),
        (
            "units: {length: m, stress: kN/m}",
            "`stress` cannot be `kN/m`",
        ),
        ("units: kN, m", "to choose more"),
        (
            "units: m\nanswers: {I_xc: {unit: cm^3}}",
            "cannot be in cm³",
        ),
        (
            "units: m\nanswers: {I_xc: {unit: 3 cm^4}}",
            "`unit` cannot be",
        ),
        ("units: m\nanswers: {A: {unit: deg}}", "`A` is an area"),
        ("answers: {A: {unit: cm^2}}", "the problem has no `units`"),
    ] {
        let message = error(&format!("{square}\n{lines}"));
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_formula_with_no_dimension_may_be_in_radians() {
    // TL/GJ = 1.2 × 10⁶ × 1500/(77,000 × 658,753).
    let (radians, degrees) = (0.0354862, 2.03321);
    for given in [
        "{T: 1.2 kN*m, L: 1.5 m, G: 77 GPa}",
        "{T: 1.2e6, L: 1500, G: 77000}",
    ] {
        let shaft = format!(
            "units: mm\ngiven: {given}\nsection: [{{shape: ring, d: 60, d_inner: 50}}]
derive: {{twist: T L/(G J_C), turned: twist * 1 rad, number: twist * 180/pi}}"
        );
        let solved = solve(&format!(
            "{shaft}\nanswers: {{twist: {{unit: rad, value: 0.0355}}, turned: {{unit: deg}}, number: 2.03}}"
        ));
        assert_eq!(solved.result("twist").unit, "rad");
        assert_eq!(solved.verdict("twist"), Verdict::Match);
        assert_close(solved.value("twist"), radians, 1e-5);
        assert_close(solved.value("turned"), degrees, 1e-5);
        assert_close(solved.value("number"), degrees, 1e-5);
        for name in ["twist", "number"] {
            let message = error(&format!("{shaft}\nanswers: {{{name}: {{unit: deg}}}}"));
            assert!(message.contains("in radians or in degrees"), "{message}");
        }
    }
}
