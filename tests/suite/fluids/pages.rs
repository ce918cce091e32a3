//! What a handout and a solution show of a fluid.

use super::{BOWL, SLOPE};
use crate::support::Folder;

fn page(problem: &str, edition: &str) -> String {
    let folder = Folder::new().with("wall.yaml", problem);
    let run = folder.run(&[
        "report",
        "wall.yaml",
        "--edition",
        edition,
        "-o",
        "page.html",
    ]);
    assert_eq!(run.status, 0, "{}", run.err);
    assert!(!run.err.contains("warning"), "{}", run.err);
    folder.read("page.html")
}

#[test]
fn a_handout_shows_the_fluid_and_not_its_pressure() {
    let handout = page(SLOPE, "handout");
    for shown in [
        "to the left of its wall",
        "1000 kg/m³",
        "9.81 m/s²",
        "page: 3 m",
        "4 m",
        "2 m",
    ] {
        assert!(handout.contains(shown), "{shown}");
    }
    for hidden in [" kPa", "588.6", "a level beam"] {
        assert!(!handout.contains(hidden), "{hidden}");
    }
    assert!(page(BOWL, "handout").contains("r = 2 m"));
}

#[test]
fn a_solution_shows_the_pressures_and_the_pieces() {
    let solution = page(SLOPE, "solutions");
    for shown in [
        "19.62 kPa",
        "58.86 kPa",
        "Rectangle",
        "Triangle",
        "294.3",
        "2.917",
    ] {
        assert!(solution.contains(shown), "{shown}");
    }
    let solution = page(BOWL, "solutions");
    for shown in ["On the projection", "a quarter circle", "6.142", "184.2"] {
        assert!(solution.contains(shown), "{shown}");
    }
}

#[test]
fn a_pressure_ends_in_kilopascals_where_lengths_are_in_millimetres() {
    // 9.81 kN/m³ × 3 m.
    let wall = "loads: [{fluid: 9.81 kN/m^3, surface: 3000, from: O, to: [0, 4000], width: 2000, side: left}]";
    for units in [
        "mm",
        "{length: mm, force: kN}",
        "{length: mm, force: kN, stress: kPa}",
    ] {
        let folder = Folder::new().with("wall.yaml", format!("units: {units}\n{wall}"));
        folder.run(&["report", "wall.yaml", "-o", "page.md"]);
        let page = folder.read("page.md");
        for shown in [
            "29.43 kPa",
            r"29.43\ \text{kPa}",
            r"29.43 \times 10^{-6}\ \text{kN",
        ] {
            assert!(page.contains(shown), "{shown} is not in {page}");
        }
        assert!(!page.contains("GPa") && !page.contains("MPa"), "{page}");
    }
}
