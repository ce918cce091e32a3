//! Answers that have a likelier meaning than the literal one, and units that cannot fit.

use gyrate::Verdict::{self, Match, Mismatch, Unreadable};

use crate::support::{TEE, answer, assert_close, error, solve};

/// I_xc = 120 × 166³/12 = 45.74 × 10⁶ mm⁴.
const PLANK: &str = "units: mm\nsection: [{shape: rectangle, b: 120, h: 166}]";
/// R_y = 2 kip, and M_O = 8 kip·ft.
const US_LOAD: &str = "units: ft\nloads: [{force: [0, 2000 lb], at: [4, 0]}]";

#[track_caller]
fn assert_all(problem: &str, name: &str, verdict: Verdict, forms: &[&str]) {
    let mut wrong = Vec::new();
    for typed in forms {
        let mark = answer(problem, name, typed).mark;
        if mark.verdict != Some(verdict) {
            wrong.push(format!("{typed}: {:?} {:?}", mark.verdict, mark.notes));
        }
    }
    assert!(wrong.is_empty(), "these are not {verdict:?}: {wrong:#?}");
}

#[track_caller]
fn assert_notes(problem: &str, name: &str, typed: &str, words: &str) {
    let notes = answer(problem, name, typed).mark.notes.join(" ");
    assert!(notes.contains(words), "{typed}: {notes}");
}

#[rustfmt::skip]
#[test]
fn a_power_of_ten_that_lost_its_superscript() {
    assert_all(PLANK, "I_xc", Match, &[
        "45.7 x 106 mm4", "45.7x106", "45.7 × 106 mm4", "45.7*106", "45.7(106)", "45.7(106) mm4", "45.7 (10)6 mm4", "45.7·106 mm 4",
        "4.57 X 107", "45.7 x 10 6 mm4", "45.7 x 10-6 m4", "45.7 × 10−6 m4", "45.7(10-6) m4", "4.57 x 10-05 m4", "4.57 x 103 cm4",
        "I = 45.7 x 106 mm4 (about the centroid)", "45,7 x 106",
    ]);
    assert_notes(PLANK, "I_xc", "45.7 x 106 mm4", "106 was read as 10^6");
    assert_all(PLANK, "I_xc", Mismatch, &["45.7 x 105 mm4", "54.7 x 106 mm4", "45.7 x 106 mm3"]);
    assert_notes(PLANK, "I_xc", "54.7 x 106 mm4", "106 was read as 10^6");
}

#[test]
fn a_product_with_a_hundred_and_six_stays_one() {
    let strip = "units: mm\nsection: [{shape: rectangle, b: 2, h: 106}]";
    assert_all(strip, "A", Match, &["2 x 106", "2*106 mm^2", "2(106)"]);
    let notes = answer(strip, "A", "2 x 106").mark.notes;
    assert_eq!(notes, ["Read as 212 mm²."]);
    assert_all("derive: {v: 14}", "v", Match, &["2*10-6"]);
}

#[rustfmt::skip]
#[test]
fn a_scale_in_words() {
    assert_all(PLANK, "I_xc", Match, &[
        "45.7 million", "45.7 million mm^4", "45.7 Million mm4", "45,700 thousand", "0.0457 billion mm⁴", "45.7M mm^4", "45.7M",
        "about 45.7 million", "45.7e6 mm to the fourth", "45.7 mil mm4", "45.7M mm^4 about the centroid",
    ]);
    assert_notes(PLANK, "I_xc", "45.7M mm^4", "M was read as million");
    assert_all(PLANK, "A", Match, &["19.9k mm^2", "19.9 thousand"]);
    assert_all(PLANK, "I_xc", Mismatch, &["45.7 thousand", "45.7 billion mm^4"]);
}

#[rustfmt::skip]
#[test]
fn k_is_a_kip_among_us_units() {
    assert_all(US_LOAD, "M_O", Match, &[
        "8 k-ft", "8 k·ft", "8 k ft", "8 k*ft", "8 k.ft", "8k-ft", "8 K-FT", "8 ft-k", "8 ft·k", "8 kft", "96 k-in", "96 in-k", "96 k-in.",
        "8 kip-ft", "8 ft-kips", "8 k'", "8 k-ft CCW",
    ]);
    assert_all(US_LOAD, "R_y", Match, &["2 k", "2k", "2 K", "2 k ↑", "2 kilopounds", "2 klb", "2 klbf"]);
    assert_notes(US_LOAD, "R_y", "2 k", "read as kip");
    assert_all(US_LOAD, "M_O", Mismatch, &["8 k", "8 k-in", "8 k/ft"]);
    assert_all(US_LOAD, "M_O", Match, &["8k lb-ft"]);
    assert_notes(TEE, "I_x", "0.347k in^4", "k was read as thousand");

    let metric = "units: m\nloads: [{force: [0, 2 kN], at: [4, 0]}]";
    assert_notes(metric, "M_O", "8 k-m", "`kN` or `kip`");
    let spring = "units: ft\ngiven: {k: 3 lb/ft}\nderive: {F: k * 2 ft}";
    assert_all(spring, "F", Match, &["2 ft * k", "6 lb"]);
    let beam = "units: ft\nloads: [{distributed: 2 k/ft, x: [0, 3]}]\nfind: [R_y]";
    assert_close(solve(beam).value("R_y"), solve(&beam.replace("k/ft", "klf")).value("R_y"), 1e-12);
}

#[test]
fn a_ton_must_say_which() {
    let message = error("units: m\nloads: [{force: [0, 2 ton], at: [1, 0]}]");
    assert!(
        message.contains("short") && message.contains("metric"),
        "{message}"
    );
    assert_all(US_LOAD, "R_y", Unreadable, &["1 ton", "1 tons", "1 Ton"]);
    assert_notes(
        US_LOAD,
        "M_O",
        "4 ton-ft",
        "a short, a long or a metric ton",
    );
    assert_notes(
        US_LOAD,
        "M_O",
        "4 ft-tons",
        "a short, a long or a metric ton",
    );
    assert_all(
        US_LOAD,
        "R_y",
        Match,
        &["1 short ton", "0.893 long tons", "0.907 tonnef"],
    );
    assert_eq!(
        solve("given: {ton: 4}\nderive: {v: 2 ton}\nfind: [v]").value("v"),
        8.0
    );
}

#[rustfmt::skip]
#[test]
fn plus_or_minus_is_no_subtraction() {
    for typed in ["3.4+-0.01", "3.4 +- 0.01", "3.4 +/- 0.01", "3.4 -+ 0.01", "3.4 + - 0.01", "3.4 ± 0.01", "+-3.4", "3.4 in +-1%", r"3.4 \pm 0.01"] {
        assert_all(TEE, "ybar", Unreadable, &[typed]);
        assert_notes(TEE, "ybar", typed, "two values");
    }
    assert_all(TEE, "ybar", Match, &["4 + -0.6", "4+(-0.6)"]);
    assert_eq!(solve("derive: {v: 5+-2}\nfind: [v]").value("v"), 3.0);
}

#[rustfmt::skip]
#[test]
fn words_that_restate_the_question_are_dropped() {
    assert_all(TEE, "ybar", Match, &[
        "3.4 in (from the bottom)", "3.4 in from bottom", "3.4 (from base)", "3.4 in above the base", "3.4 in up from the bottom edge",
        "3.4 in, measured from the x-axis", "3.4 in above the x axis", "3.4 in from O", "3.4 in from the origin", "3.4\" from the bottom",
        "3.4 in from the bottom of the flange", "3.4 in (From The Bottom)", "ybar from the bottom = 3.4 in", "The centroid is 3.4 in above the base.",
        "the answer is 3.4", "3.40 in (3 s.f.)", "3.4 in approx.", "3.4 in in the y direction", "3.4 in from the bottom (approx)",
        "the centroid is at 3.4 in", "3.4 in from the bottom fibre", "3.4 in up", "3.4 in (from y = 0)", "3.4 in (centroid)",
        "3.4 in from the base to the centroid", "3.4 in from the bottom of the tee", "3.4 in from the bottom (4.6 in from the top)",
    ]);
    assert_all(TEE, "I_xc", Match, &[
        "115.5 in^4 about the centroid", "115.5 (about the centroidal x axis)", "115.5 in4 about the neutral axis", "115.5 in^4 (centroidal)",
        "115.5 about x'", "115.5 in^4 w.r.t. the centroid", "115.5 about the horizontal centroidal axis", "115.5 about the N.A.",
        "115.5 about x-x", "115.5 in^4 - about the centre of area", "115.5 in^4 (moment of inertia)",
    ]);
    // 115.47 + 20 × 3.4².
    assert_all(TEE, "I_x", Match, &["346.7 in^4 about the x axis", "346.7 about the base"]);
    // 115.47/4.6.
    assert_all(TEE, "S_top", Match, &["25.1 in^3 (top)", "25.1 at the top fibre"]);
    assert_all(TEE, "A", Match, &["20 in^2 total", "20 in^2 (total area)"]);
    assert_all(TEE, "ybar", Mismatch, &["4.6 in (from the bottom)"]);
    assert_all("section: [{shape: rectangle, b: 4, h: 5}]", "A", Match, &["20 square units", "20 units^2", "20 units²"]);
}

#[rustfmt::skip]
#[test]
fn the_strong_axis_is_the_centroidal_one_of_the_greatest_inertia() {
    assert_all(TEE, "I_xc", Match, &["115.5 about the strong axis", "115.5 in^4 (major axis)", "115.5 about the strong x axis"]);
    assert_all(TEE, "I_xc", Mismatch, &["14.67 about the strong axis"]);
    assert_all(TEE, "I_xc", Unreadable, &["115.5 about the weak axis", "115.5 about the strong y axis"]);
    assert_all(TEE, "I_yc", Match, &["14.67 about the weak axis"]);
    assert_all(TEE, "I_x", Unreadable, &["346.7 about the strong axis"]);
    assert_all(TEE, "I_max", Match, &["115.5 about the strong axis"]);
    assert_all(TEE, "I_min", Unreadable, &["14.67 about the strong axis", "14.67 about the weak axis at the top"]);
    assert_all(TEE, "k_xc", Match, &["2.40 about the strong axis"]);
    assert_all(TEE, "S_top", Match, &["25.1 about the strong axis"]);
    // The area is halved at y = 3, so Z = 8 × 2 + 2 × 0.5 + 10 × 2.5.
    assert_all(TEE, "Z_x", Match, &["42 about the strong axis"]);
    assert_all(TEE, "ybar", Unreadable, &["3.4 from the strong axis"]);
    let flat = "section: [{shape: rectangle, b: 6, h: 2}]";
    assert_all(flat, "I_yc", Match, &["36 about the strong axis"]);
    assert_all(flat, "I_xc", Unreadable, &["4 about the strong axis"]);
    // With a product of inertia, neither x nor y is the strong axis.
    assert_all("section: [{shape: triangle, b: 3, h: 6}]", "I_xc", Unreadable, &["18 about the strong axis"]);
}

#[rustfmt::skip]
#[test]
fn words_that_name_another_place_are_never_dropped() {
    assert_all(TEE, "ybar", Unreadable, &[
        "3.4 in from the top", "4.6 in (from the top)", "3.4 in from the left", "3.4 in from the y axis", "3.4 in from the centroid",
        "3.4 in from the bottom of the stem", "from the top: 3.4 in", "ybar (from top) = 3.4", "y from the top of the slab = 3.4",
        "3.4 in from the wall", "3.4 in below the top", "3.4 in down", "3.4 in from y = 2", "3.4 in relative to the centroid",
        "3.4 in from the top (4.6 in from the bottom)", "3.4 in from the bottom (4.6 in from the bottom)",
    ]);
    assert_notes(TEE, "ybar", "4.6 in (from the top)", "\"from the top\", which is not how `ybar` is measured");
    assert_notes(TEE, "ybar", "3.4 in from the wall", "not clear that \"from the wall\"");
    assert_all(TEE, "I_xc", Unreadable, &["115.5 about the base", "115.5 about the centroidal y axis", "115.5 about y-y", "115.5 (area)"]);
    assert_all(TEE, "I_x", Unreadable, &["346.7 about the centroid"]);
    assert_all(TEE, "S_top", Unreadable, &["25.1 (bottom)"]);

    let corner = "units: in\nsection: [{shape: rectangle, b: 3, h: 4}]";
    assert_all(corner, "xbar", Match, &["1.5 in from the left", "1.5 in to the right"]);
    assert_all(corner, "xbar", Unreadable, &["1.5 in to the left", "1.5 in left", "1.5 in from the right"]);
    let raised = "units: in\nsection: [{shape: rectangle, b: 2, h: 4, bottom: [0, 1]}]";
    assert_all(raised, "ybar", Unreadable, &["3 in from the bottom", "2 in from the bottom"]);
    let hung = "units: in\nsection: [{shape: rectangle, b: 2, h: 4, top: [0, 0]}]";
    assert_all(hung, "ybar", Match, &["2 in below the x axis", "2 in from the top"]);
    assert_all(hung, "ybar", Mismatch, &["2 in above the x axis"]);
}

#[rustfmt::skip]
#[test]
fn a_unit_that_cannot_fit_a_formula_with_a_bare_given() {
    let bar = "units: mm\ngiven: {L: 3000, q: 2, P: 4, b: 50, n: 4}\nsection: [{shape: rectangle, b: b, h: 100}]
derive: {V: A L, u: b L, w: b/2, z: q A, F: P L, s: n A}";
    assert_all(bar, "V", Match, &["15e6", "15e6 mm^3", "0.015 m^3"]);
    assert_all(bar, "V", Mismatch, &["15e6 kg", "15e6 mm^2", "15e6 N", "15e6 mm", "15e6 rad"]);
    assert_all(bar, "u", Match, &["150000", "150000 mm^2", "0.15 m^2", "b L"]);
    assert_all(bar, "u", Mismatch, &["150000 kg", "150000 mm", "b L kg"]);
    assert_notes(bar, "u", "150000 kg", "inferred");
    assert_all(bar, "w", Match, &["25 mm", "2.5 cm"]);
    assert_all(bar, "w", Mismatch, &["25 kg", "25 mm^2"]);
    assert_all(bar, "s", Match, &["20000 mm^2"]);
    assert_all(bar, "s", Mismatch, &["20000 kg"]);
    // Nothing says what q is: a stress, or a mass for each area.
    assert_all(bar, "z", Match, &["10000 N", "10000 kg"]);
    assert_all(bar, "F", Match, &["12000 N*mm", "12 N*m"]);
    assert_all(bar, "F", Mismatch, &["12000 kg", "12000 rad"]);
    assert_notes(bar, "F", "12000 kg", "a mass, which this result cannot be");
}

#[rustfmt::skip]
#[test]
fn a_unit_that_cannot_fit_in_symbols_or_without_units() {
    for size in ["1", "1 m"] {
        let square = format!("units: m\nsymbols: {{d: {size}}}\nsection: [{{shape: rectangle, b: d, h: d}}]\nderive: {{a: 0.75 m * d / xbar}}");
        assert_all(&square, "a", Match, &["1.5 m", "1.5"]);
        assert_all(&square, "a", Mismatch, &["1.5 kg", "1.5 m^2"]);
        let mark = answer(&square, "a", "1.5 kg").mark;
        let codes: Vec<_> = mark.diagnosis.iter().map(|story| story.code.code()).collect();
        assert_eq!(codes, ["wrong-dimension"], "{mark:?}");
        assert_all(&square, "A", Match, &["d^2"]);
        assert_all(&square, "A", Mismatch, &["d^2 kg", "d^2 N"]);
    }
    for problem in ["section: [{shape: rectangle, b: 4, h: 5}]", "given: {b: 4}\nsection: [{shape: rectangle, b: b, h: 5}]\nderive: {v: b * 5}"] {
        for typed in ["20 kg", "20 m", "20 N", "20 s", "20 rad"] {
            let name = if problem.contains("derive") { "v" } else { "A" };
            assert!(!answer(problem, name, typed).mark.verdict.unwrap().is_right(), "{typed} in {problem}");
        }
    }
}
