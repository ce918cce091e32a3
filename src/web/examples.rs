//! The problems that the workbench offers to start from.

use serde::Serialize;

use crate::engine::{Contents, Files, only_asking};

/// Pairs the path of each of these files in `problems/` with its text.
macro_rules! problems {
    ($($name:literal),+ $(,)?) => {
        &[$(($name, include_str!(concat!("../../problems/", $name)))),+]
    };
}

const PROBLEMS: &[(&str, &str)] = problems!(
    "1-sections/tee.yaml",
    "1-sections/plate-with-hole.yaml",
    "1-sections/unequal-angle.yaml",
    "2-rolled-steel/plated-beam.yaml",
    "3-closed-forms/triangle.yaml",
    "4-wires-and-loads/closed-half-ring.yaml",
    "4-wires-and-loads/ramp-load.yaml",
    "5-bodies/pulley.yaml",
    "6-beams/overhang.yaml",
    "7-fluids/hinged-gate.yaml",
    "7-stresses/glued-tee.yaml",
);

#[derive(Serialize)]
pub(super) struct Example {
    /// Its one file among `files`.
    path: String,
    title: String,
    files: Files,
}

pub(super) fn examples() -> Vec<Example> {
    let mut examples = Vec::new();
    for &(place, text) in PROBLEMS {
        let path = place.rsplit('/').next().unwrap_or(place).to_owned();
        // A stated answer would be flagged as soon as a size is changed.
        let Some(text) = only_asking(&text.replace("\r\n", "\n")) else {
            continue;
        };
        let contents = Contents::Text(text);
        let files = Files([(path.clone(), contents)].into());
        if let Some(problem) = files.set().problems().first() {
            let title = problem.title().unwrap_or(&path).to_owned();
            examples.push(Example { path, title, files });
        }
    }
    examples
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::kinds::KINDS;
    use crate::problem::Set;

    #[test]
    fn an_example_asks_all_that_its_file_does_and_states_nothing() {
        let asked = |set: &Set| {
            let questions = set.problems()[0].questions.iter();
            BTreeSet::from_iter(questions.map(|question| question.name.clone()))
        };
        for (example, (place, text)) in examples().iter().zip(PROBLEMS) {
            let set = example.files.set();
            assert_eq!(asked(&set), asked(&Set::from_yaml(*place, text)));
            let problem = &set.problems()[0];
            assert!(problem.questions.iter().all(|it| it.stated.is_none()));
            assert_eq!(problem.notes, None);
        }
    }

    #[test]
    fn each_example_stands_alone_and_every_kind_has_one() {
        let examples = examples();
        assert_eq!(examples.len(), PROBLEMS.len());
        let mut kinds = BTreeSet::new();
        for example in examples {
            let set = example.files.set();
            let problem = &set.problems()[0];
            problem.solve().unwrap();
            kinds.extend(
                problem
                    .subjects
                    .iter()
                    .map(|subject| format!("{:?}", subject.kind)),
            );
        }
        assert_eq!(kinds.len(), KINDS.len());
    }
}
