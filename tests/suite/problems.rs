//! Every problem in `problems/`, against the values that `scripts/expected` works out.

use std::collections::BTreeMap;

use gyrate::{Edition, Format, Report};

use crate::support::in_repository;

#[test]
fn every_problem_gives_its_expected_values() {
    let mut expected: BTreeMap<String, BTreeMap<String, f64>> =
        serde_json::from_str(include_str!("../expected.json")).unwrap();
    let set = gyrate::load([in_repository("problems")]);
    assert_eq!(set.errors(), []);
    for problem in set.problems() {
        let id = problem.id();
        let mut wanted = expected.remove(id).unwrap_or_default();
        for result in problem.solve().unwrap().check().results {
            match (result.si, wanted.remove(&result.name)) {
                (Some(found), Some(si)) => assert!(
                    (found - si).abs() <= 1e-9 * si.abs(),
                    "{id} {}: {found} is not {si}",
                    result.name
                ),
                // A choice between conditions has no value.
                (None, None) => {}
                (found, si) => panic!("{id} {}: {found:?} is not {si:?}", result.name),
            }
        }
        assert!(wanted.is_empty(), "{id} does not give {wanted:?}");
    }
    assert!(expected.is_empty(), "no problem for {:?}", expected.keys());
}

#[test]
fn the_blanks_of_the_examples_have_the_units_that_suit_them() {
    for (file, unit) in [
        ("problems/1-sections/hollow-shaft.yaml", "rad"),
        ("problems/4-wires-and-loads/varignon.yaml", "kN"),
    ] {
        let set = gyrate::load([in_repository(file)]);
        let handout = Report::new(Format::Markdown).edition(Edition::Handout);
        let page = String::from_utf8(handout.document(&set, "out").files[0].to_vec()).unwrap();
        assert!(page.contains(&format!("\\_ {unit}\n")), "{page}");
    }
}
