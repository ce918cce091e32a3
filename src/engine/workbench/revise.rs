//! What a key press asks for: the edit made, and then the text, the form, the errors and the figure.

use serde::{Deserialize, Serialize};

use super::edit::Edit;
use super::faults::{FieldFault, Severity};
use super::form::FormBuilder;
use super::open_file::{OpenFile, Place, Reading, text_of};
use super::scale::Scale;
use super::text::{Document, Refusal};
use super::value::{Path, Step};
use super::widget::{Body, Widget};
use crate::check::{NamedPiece, PieceSite};
use crate::engine::{Contents, Files};
use crate::figure::{Detail, figure_with_marks};
use crate::problem::fields::is_key;
use crate::solve::Solution;
use crate::wording::sentence;

#[derive(Deserialize)]
pub(crate) struct Revise {
    #[serde(flatten)]
    place: Place,
    edit: Option<Edit>,
    /// What was typed or chosen, for the edit.
    #[serde(default)]
    typed: String,
    /// Where the author is at work. The part or the load there is marked on the figure.
    #[serde(default)]
    marked: Path,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Revision {
    /// The file's new text, if the edit changed it.
    text: Option<String>,
    /// Why the edit was not made.
    refusal: Option<String>,
    /// Where the author will want to go on.
    focus: Option<Path>,
    /// The place of the open problem in its file.
    problem: usize,
    form: Vec<Widget>,
    /// Whether the file is one that is edited only as text.
    is_text_only: bool,
    /// Whether it has nothing to solve yet.
    is_unbegun: bool,
    /// Whether there is a solution to preview.
    is_solved: bool,
    faults: Vec<FieldFault>,
    /// SVG.
    figure: Option<String>,
}

impl Revise {
    pub(super) fn answer(mut self, mut files: Files) -> Result<Revision, String> {
        let mut revision = Revision::default();
        let old = text_of(&files, &self.place.file)?;
        if let Some(edit) = &self.edit {
            match edited(&old, edit, &self.typed) {
                Ok((text, focus)) => {
                    revision.text = (text != old).then(|| text.clone());
                    revision.focus = focus;
                    files
                        .0
                        .insert(self.place.file.clone(), Contents::Text(text));
                }
                Err(Refusal(why)) => revision.refusal = Some(why),
            }
        }
        if let Some(focus) = &revision.focus {
            self.marked.clone_from(focus);
            if let [Step::Key(key), Step::Index(index)] = &focus[..]
                && is_key(key, "problems")
            {
                self.place.problem = *index;
            }
        }
        let file = OpenFile::read(files, &self.place)?;
        if let [_, Step::Index(index)] = file.path[..] {
            revision.problem = index;
        }
        revision.add_form(&file);
        revision.add_figure(&file, &self.marked);
        Ok(revision)
    }
}

/// The new text, and where to go on in it. An edit that fails halfway changes nothing.
fn edited(text: &str, edit: &Edit, typed: &str) -> Result<(String, Option<Path>), Refusal> {
    let mut document =
        Document::new(text.into()).map_err(|fault| Refusal(sentence(&fault.message)))?;
    let focus = edit.apply(&mut document, typed)?;
    Ok((document.text().into(), focus))
}

impl Revision {
    fn add_form(&mut self, file: &OpenFile) {
        let names = file.problem_or_draft().map(|problem| &*problem.names);
        let note = |label: &str, about: &str, line| {
            vec![Widget::new("note", label, Body::Note { line }).about(about)]
        };
        self.form = match &file.reading {
            Reading::Problems(document) => {
                let mut builder = FormBuilder::new(document, &file.path, names);
                builder.inherited_unit = file.inherited_unit();
                builder.load_scale = Scale::of_loads(document.at(&file.path), file.length_unit());
                self.is_unbegun = builder.is_unbegun();
                builder.file()
            }
            Reading::Settings(document) => FormBuilder::new(document, &[], None).settings(),
            Reading::Notebook => {
                self.is_text_only = true;
                note(
                    "A notebook has no form",
                    "Edit its text, and the preview follows.",
                    1,
                )
            }
            Reading::Formless(why) => {
                let about = format!(
                    "{} Nothing is lost: it can be edited and saved as text.",
                    sentence(&why.message)
                );
                note(
                    "The form cannot show this file as it stands",
                    &about,
                    why.line.unwrap_or(1),
                )
            }
        };
    }

    fn add_figure(&mut self, file: &OpenFile, marked: &[Step]) {
        self.faults = file.faults(Severity::Error, &file.set.every_error());
        if self.is_unbegun {
            // That there is nothing to solve is told at the start of the problem.
            let is_here =
                |path: &Path| path.starts_with(&file.path) && path.len() <= file.path.len() + 1;
            self.faults
                .retain(|fault| !fault.path.as_ref().is_some_and(is_here));
        }
        self.is_solved = matches!(file.reading, Reading::Notebook);
        match file.problem().map(|problem| problem.solve()) {
            Some(Ok(solution)) => {
                let piece = marked
                    .strip_prefix(&file.path[..])
                    .and_then(|it| piece_at(&solution, it));
                let drawing =
                    figure_with_marks(&solution, Detail::Solution, piece.as_slice(), None);
                self.figure = drawing.map(|drawing| drawing.svg());
                self.is_solved = true;
            }
            Some(Err(error)) => self.faults.extend(file.faults(Severity::Error, &[error])),
            None => {}
        }
    }
}

/// The part or the load that `path` leads into, from the top of a problem.
fn piece_at(solution: &Solution<'_>, path: &[Step]) -> Option<NamedPiece> {
    let problem = solution.problem;
    let (key, among, item) = match path {
        [Step::Key(key), Step::Index(item), ..] => (key, 0, *item),
        [Step::Key(key), Step::Key(name), Step::Index(item), ..] => {
            (key, problem.names.subjects.find(name)?, *item)
        }
        _ => return None,
    };
    let mut groups = problem.kinds().into_iter();
    let group = groups.find(|group| {
        group
            .kind
            .keys()
            .iter()
            .any(|it| it.is_subject() && is_key(key, it.name))
    })?;
    let subject = group.subjects.clone().nth(among)?;
    let parts = &problem.subjects[subject].parts.parts;
    let mut site = PieceSite::Load(item);
    if !parts.is_empty() {
        // There is no mistaking the only part.
        if parts.len() == 1 && group.subjects.len() == 1 {
            return None;
        }
        let rows = solution.table(subject).rows.iter().enumerate();
        site = PieceSite::Rows(
            rows.filter(|(_, row)| row.part == item)
                .map(|(at, _)| at)
                .collect(),
        );
    }
    Some(NamedPiece {
        subject,
        site,
        words: String::new(),
    })
}
