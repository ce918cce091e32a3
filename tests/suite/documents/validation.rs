//! The validation page, against the problems that it lists.

use crate::support::{assert_close, in_repository};

#[test]
fn the_validation_page_has_every_published_value_beside_ours() {
    let set = gyrate::load([in_repository("tests/published")]);
    assert_eq!(set.errors(), []);
    let checked: Vec<_> = set
        .problems()
        .iter()
        .map(|problem| problem.solve().unwrap().check())
        .collect();
    assert!(
        checked
            .iter()
            .all(|checked| checked.is_right() && checked.warnings.is_empty())
    );
    let rows: Vec<Vec<&str>> = include_str!("../../../book/src/validation.md")
        .lines()
        .filter(|line| line.starts_with("| `"))
        .map(|line| {
            line.split('|')
                .map(|cell| cell.trim().trim_matches('`'))
                .collect()
        })
        .collect();
    assert_eq!(
        rows.len(),
        checked
            .iter()
            .map(|checked| checked.results.len())
            .sum::<usize>()
    );
    assert!(rows.len() >= 15);
    for row in rows {
        let result = checked
            .iter()
            .find(|checked| checked.problem().id() == row[1])
            .unwrap()
            .result(row[2])
            .unwrap();
        let (number, unit) = row[4].split_once(' ').unwrap_or((row[4], ""));
        assert_eq!(
            (result.mark.stated.as_deref(), result.unit.as_str()),
            (Some(row[3]), unit)
        );
        assert_close(result.value.unwrap(), number.parse().unwrap(), 5e-5);
    }
}
