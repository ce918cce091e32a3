//! The problems that the workbench offers to start from.

use serde::Serialize;

use crate::engine::{Contents, Files};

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
        let contents = Contents::Text(text.replace("\r\n", "\n"));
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
    use super::*;
    use crate::kinds::KINDS;

    #[test]
    fn each_example_stands_alone_and_every_kind_has_one() {
        let examples = examples();
        assert_eq!(examples.len(), PROBLEMS.len());
        let mut kinds = std::collections::BTreeSet::new();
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
