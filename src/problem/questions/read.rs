//! Reads `find` and `answers` into one list of questions.

use std::collections::HashMap;

use super::choices::choices;
use super::unknown::unknown_quantity;
use super::{Choice, ChoiceTest, Question, tolerance};
use crate::diagnostic::{Fault, Result, Span};
use crate::expr::Need;
use crate::input::{Content, Entry, Node};
use crate::problem::fields::{self, Fields, peek};
use crate::problem::guesses::quantities::{group, is_reactions, names_in};
use crate::problem::{Names, TermReader};
use crate::quantity::Target;
use crate::sorting::Sorting;

/// In the order of the file. `whole` is where the problem is, and is the place of any question that nobody asked.
pub(in crate::problem) fn questions(
    reader: &TermReader<'_>,
    find: Option<&Node>,
    answers: &[Entry],
    whole: Span,
) -> Result<Vec<Question>> {
    let names = reader.names;
    let mut questions = Vec::new();
    // Each proper name, with how it was first typed.
    let mut seen: HashMap<String, &str> = HashMap::new();
    for entry in answers {
        let Some(question) = reader.recover(answer(reader, entry))? else {
            continue;
        };
        if let Some(first) = seen.insert(question.name.clone(), &entry.key) {
            reader.recover::<()>(Err(fields::repeated(entry, first)))?;
        }
        questions.push(question);
    }
    for node in find.map(fields::items).unwrap_or_default() {
        let listed = reader.recover(fields::word(node, "find"))?;
        for typed in names_in(names, listed.unwrap_or_default()) {
            let targets = asked_for(reader, typed, node.span);
            for target in reader.recover(targets)?.unwrap_or_default() {
                // Naming under `find` what is answered, or naming it twice, does no harm.
                if seen.insert(names.spell(target), typed).is_none() {
                    questions.push(Question {
                        is_optional: names.target(typed).is_none() && is_whatever_applies(typed),
                        ..Question::new(names.spell(target), Some(target), node.span)
                    });
                }
            }
        }
    }
    questions.order_by_key(|question| question.span.start);
    if questions.is_empty() {
        for target in usual_targets(names) {
            questions.push(Question {
                is_default: true,
                is_optional: true,
                ..Question::new(names.spell(target), Some(target), whole)
            });
        }
    }
    questions.shrink_to_fit();
    Ok(questions)
}

/// What one name under `find` asks for. `span` is the item that it stands in, perhaps with other names.
fn asked_for(reader: &TermReader<'_>, typed: &str, span: Span) -> Result<Vec<Target>> {
    let names = reader.names;
    if let Some(target) = names.target(typed) {
        return Ok(vec![target]);
    }
    if is_everything(typed) {
        return Ok(usual_targets(names));
    }
    let mut targets = Vec::new();
    for member in group(names, typed) {
        targets.extend(names.target(&member));
    }
    if targets.is_empty() {
        return Err(unknown_quantity(names, typed, reader.place_of(typed, span)));
    }
    Ok(targets)
}

fn is_everything(typed: &str) -> bool {
    fields::is_key(typed, "all") || fields::is_key(typed, "everything")
}

/// A pin has no couple, and a bent bar no `M_max`.
fn is_whatever_applies(typed: &str) -> bool {
    is_everything(typed) || is_reactions(typed)
}

fn usual_targets(names: &Names) -> Vec<Target> {
    if names.unknowns > 0 {
        return (0..names.derived.len()).map(Target::Derived).collect();
    }
    let mut targets = Vec::new();
    let has_several_kinds = names.subjects.len() > 1 && names.subjects.name(0).is_none();
    for (subject, vocabulary) in names.vocabularies.iter().enumerate() {
        for property in (vocabulary.usual)(names.lexicon(subject)) {
            let target = property.of(subject).into();
            // In a beam `xbar` is the section's, which leaves that of the loads with no name.
            if !has_several_kinds || names.target(&names.spell(target)) == Some(target) {
                targets.push(target);
            }
        }
    }
    targets.extend((0..names.derived.len()).map(Target::Derived));
    targets
}

/// Whether its choices are all conditions, under a key that has since become the name of a quantity.
fn is_in_authors_words(names: &Names, question: &Question) -> bool {
    let Some(Target::Quantity(quantity)) = question.target else {
        return false;
    };
    let is_value = |choice: &Choice| matches!(choice.test, ChoiceTest::Equals(_));
    !question.choices.is_empty()
        && !question.choices.iter().any(is_value)
        && !names.is_of_first_format(quantity)
}

fn answer(reader: &TermReader<'_>, entry: &Entry) -> Result<Question> {
    let (typed, node) = (entry.key.trim(), &entry.value);
    let target = reader.names.target(typed);
    let name = match target {
        Some(target) => reader.names.spell(target),
        None if peek(node, "choices").is_some() => typed.into(),
        None => return Err(unknown_quantity(reader.names, typed, entry.key_span)),
    };
    let mut question = Question::new(name, target, entry.key_span);
    if !matches!(node.content, Content::Map(_)) {
        question.stated = Some(stated(reader.text, node));
        return Ok(question);
    }

    let fields = Fields::read(
        node,
        reader.text,
        "an answer",
        &["value", "tolerance", "points", "unit", "ask", "choices"],
    )?;
    if let Some(node) = fields.get("choices") {
        question.choices = choices(reader, node, &question)?;
    }
    if is_in_authors_words(reader.names, &question) {
        (question.name, question.target) = (typed.into(), None);
    }
    if target.is_none() && question.choices.is_empty() {
        return Err(Fault::new(entry.key_span, "this question has no choices")
            .hint("write `choices: {A: …, B: …}`"));
    }
    if let Some(entry) = fields.entry("value") {
        question.stated = Some(stated(reader.text, &entry.value));
    }
    if let Some(node) = fields.get("tolerance") {
        question.tolerance = reader.recover(tolerance(reader, node))?;
    }
    if let Some(node) = fields.get("points") {
        question.points = reader.constant(node, "points", Need::NUMBER)?.value;
    }
    question.ask = reader.optional_prose(&fields, "ask")?;
    Ok(question)
}

/// An answer's text and its place.
pub(crate) fn stated(source: &str, node: &Node) -> (String, Span) {
    (stated_text(source, node), node.span)
}

/// A list or a map is kept as it was typed, so that it is marked unreadable rather than stopping the problem.
fn stated_text(source: &str, node: &Node) -> String {
    match &node.content {
        Content::Text(text) => text.trim().into(),
        Content::Empty => String::new(),
        Content::List(items) => {
            let texts: Vec<String> = items.iter().map(|item| stated_text(source, item)).collect();
            texts.join(", ")
        }
        Content::Map(_) => format!(
            "{{{}}}",
            source
                .get(node.span.start..node.span.end)
                .unwrap_or_default()
        ),
    }
}
