//! Turns a problem that states its answers into one that only asks for them.

use super::text::{Changed, Document};
use super::value::Value;

/// The same problem with its `answers` under `find`, and without the `notes` that speak of them.
pub(crate) fn only_asking(text: &str) -> Option<String> {
    let mut document = Document::new(text.into()).ok()?;
    ask_for_answers(&mut document).ok()?;
    Some(document.text().into())
}

fn ask_for_answers(document: &mut Document) -> Changed {
    let problem = document.at(&[]);
    let answers = problem.field("answers").entries().iter();
    let mut asked = Vec::from_iter(answers.map(|(name, _)| Value::text(name)));
    asked.extend_from_slice(problem.field("find").items());
    for key in ["answers", "notes", "find"] {
        document.remove(&[key.into()])?;
    }
    document.set(&["find".into()], Value::List(asked))
}
