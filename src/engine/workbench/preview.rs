//! The slower half of the work for an edit: the answers, the warnings, and the page that a reader will get.

use serde::{Deserialize, Serialize};

use super::faults::{FieldFault, Severity};
use super::open_file::{OpenFile, Place, Reading};
use crate::engine::Files;
use crate::figure::{Detail, figure};
use crate::report::{AnswerView, Edition, Escaped, Excerpt, Format, Report};

#[derive(Deserialize)]
pub(crate) struct Preview {
    #[serde(flatten)]
    place: Place,
    /// The handout in place of the solution.
    #[serde(default)]
    handout: bool,
}

#[derive(Default, Serialize)]
pub(super) struct Previewed {
    /// None where there is nothing to show.
    page: Option<Escaped>,
    /// The answers alone.
    results: Vec<AnswerView>,
    faults: Vec<FieldFault>,
}

impl Preview {
    pub(super) fn answer(self, files: Files) -> Result<Previewed, String> {
        let file = OpenFile::read(files, &self.place)?;
        let edition = if self.handout {
            Edition::Handout
        } else {
            Edition::Solutions
        };
        let report = Report::new(Format::Html).edition(edition);
        let excerpt = match (&file.reading, file.problem()) {
            (Reading::Notebook, _) => report.excerpt_of_notebook(&file.set),
            (_, Some(problem)) => report.excerpt_of_problem(&file.set, problem),
            (_, None) => Ok(Excerpt::default()),
        };
        Ok(match excerpt {
            Ok(excerpt) => {
                let mut faults = file.faults(Severity::Error, &excerpt.errors);
                faults.extend(file.faults(Severity::Warning, &excerpt.warnings));
                Previewed {
                    page: excerpt.html,
                    results: excerpt.answers,
                    faults,
                }
            }
            Err(error) => Previewed {
                faults: file.faults(Severity::Error, &[error]),
                ..Previewed::default()
            },
        })
    }
}

pub(super) fn thumbnail(file: &OpenFile) -> Option<String> {
    let solution = file.problem()?.solve_for_handout(None).ok()?;
    Some(figure(&solution, Detail::Question)?.svg())
}
