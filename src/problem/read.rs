//! Reads one problem from its YAML tree.
//!
//! It takes two passes. The first only collects names, so that the second can tell, in any expression, a name from a
//! unit and a misspelling from something that is declared further down.
//!
//! Reading goes on past a fault wherever the rest does not depend on it.

use std::sync::Arc;

use super::declarations::{Declarations, Geometry};
use super::earlier::{Borrower, Ledger};
use super::fields::{self, Fields, peek};
use super::guesses::Respeller;
use super::lengths::note_lengths;
use super::listings::{self};
use super::shape_givens::{self};
use super::units::{answer_units, typed_force, unit_system};
use super::unknowns::{self};
use super::{
    Faults, Problem, Settings, Term, TermReader, problem_keys, questions, settings, working,
};
use crate::diagnostic::{Diagnostic, Result, Source, Span};
use crate::expr::{Context, UnitSystem};
use crate::input::Node;

/// Where a problem comes from.
pub(super) struct Origin<'a> {
    pub source: &'a Arc<Source>,
    /// The text to show as its source.
    pub span: Span,
    pub settings: &'a Arc<Settings>,
    pub chapter: &'a [String],
    pub default_id: String,
    /// For a notebook's cell, the cells above it.
    pub earlier: Option<&'a Ledger>,
}

/// A problem that has mistakes in it.
pub(super) struct Unread {
    /// The first of them, which carries the rest.
    pub error: Diagnostic,
    /// As much as could be read, in which to look for mistakes that only working it out shows.
    pub draft: Option<Problem>,
}

impl From<Diagnostic> for Box<Unread> {
    fn from(error: Diagnostic) -> Self {
        Self::new(Unread { error, draft: None })
    }
}

pub(super) fn problem(node: &Node, origin: Origin<'_>) -> Result<Problem, Box<Unread>> {
    let text = origin.source.text.as_str();
    let faults = Faults::new(text);
    if let Ok(problem) = read(node, &origin, &faults)
        && faults.is_empty()
    {
        return Ok(problem);
    }

    let faults = Faults::new(text);
    let mut respelled = node.clone();
    let respeller = Respeller {
        text,
        settings: origin.settings,
        shape_givens: &shape_givens::names_in(node, &origin.settings.tables),
        faults: &faults,
    };
    respeller.problem(&mut respelled);
    let outcome = read(&respelled, &origin, &faults);
    let mut faults = faults.into_list();
    let (last, draft) = match outcome {
        Err(fault) => (fault, None),
        Ok(problem) => match faults.pop() {
            None => return Ok(problem),
            Some(fault) => (fault, Some(problem)),
        },
    };
    let has_usable_units = peek(&respelled, "units")
        .is_none_or(|units| unit_system(units, &origin.source.text, origin.settings.units).is_ok());
    Err(Box::new(Unread {
        error: origin.source.locate_all(last, faults),
        draft: if has_usable_units { draft } else { None },
    }))
}

/// Notes in `faults` what it can read past, and leaves that out. The fault that it returns is one that it cannot.
fn read(node: &Node, origin: &Origin<'_>, faults: &Faults<'_>) -> Result<Problem> {
    let text = origin.source.text.as_str();
    let fields = Fields::read(node, text, "a problem", problem_keys())?;
    fields.read_with("format", settings::require_known_format)?;
    let declared = Declarations::find(&fields, text, origin.settings)?;
    if !declared.has_work(origin.earlier.is_some()) {
        // The parts are likely to be under a key that was refused, so that is the fault to give.
        return Err(faults
            .take_last()
            .unwrap_or_else(|| listings::no_subject(&fields, node.span)));
    }
    let names = Box::new(declared.names(&fields, faults)?);

    let own_units = fields.read_with("units", |node| {
        unit_system(node, text, origin.settings.units)
    });
    let units = match faults.recover(own_units) {
        Some(units) => units.unwrap_or(origin.settings.units),
        // Any will do to read on with, so that a value with a unit is not blamed as well.
        None => UnitSystem::named("m").unwrap_or(origin.settings.units),
    };
    let borrower = origin.earlier.map(Borrower::new);
    let reader = TermReader {
        borrower: borrower.as_ref(),
        faults: Some(faults),
        ..TermReader::new(text, origin.settings, units, &names)
    };
    let mut givens = declared.givens(&reader)?;
    let shape_givens = declared.shape_givens(&reader)?;
    let requirements = requirements(&reader, &fields)?;
    let Geometry {
        subjects,
        points,
        axes,
    } = declared.geometry(&reader, &fields)?;
    if givens.len() == names.givens.len() {
        note_lengths(&subjects, &names, &mut givens);
        unknowns::trace(&mut givens, &requirements, &names, faults);
    }
    let mut derived = Vec::new();
    let unknowns = unknowns::read(&reader, declared.solve, &mut derived)?;
    derived.extend(questions::derived(&reader, declared.derive)?);

    // It names parts, some of which are missing after a fault.
    let figure = match fields.get("figure") {
        Some(node) if faults.is_empty() => {
            faults.recover(super::figure::read(node, text, &names, &subjects))
        }
        _ => None,
    };

    let (id, id_span) = match fields.get("id") {
        Some(id) => (
            faults
                .recover(fields::word(id, "id"))
                .unwrap_or_default()
                .to_owned(),
            id.span,
        ),
        None => (
            origin.default_id.clone(),
            Span {
                end: node.span.start,
                ..node.span
            },
        ),
    };
    let doubts = super::doubts::find(node, text, units);
    let working_points =
        faults.optional(fields.read_with("working_points", |node| working::points(&reader, node)));
    let mut problem = Problem {
        id,
        id_span,
        title: faults.optional(reader.optional_prose(&fields, "title")),
        statement: faults.optional(reader.optional_prose(&fields, "statement")),
        notes: faults.optional(reader.optional_prose(&fields, "notes")),
        student: faults
            .optional(fields.text("student"))
            .or_else(|| origin.settings.student.clone()),
        tolerance: match fields.get("tolerance") {
            Some(node) => faults.recover(questions::tolerance(&reader, node)),
            None => origin.settings.tolerance.clone(),
        },
        figure: figure.unwrap_or_default(),
        unknowns,
        derived,
        questions: questions::questions(&reader, fields.get("find"), declared.answers, node.span)?,
        answer_units: answer_units(&names, declared.answers)?,
        working: None,
        working_points: working_points.unwrap_or_default(),
        source: origin.source.clone(),
        span: origin.span,
        chapter: origin.chapter.to_vec(),
        settings: with_own_credits(origin.settings, &fields, faults),
        units,
        typed_force: None,
        names,
        givens,
        shape_givens,
        requirements,
        subjects,
        points,
        axes,
        borrowed: borrower.map(Borrower::into_borrowed).unwrap_or_default(),
        earlier: None,
        warnings: doubts.warnings,
        settings_warnings: Vec::new(),
        marked_numbers: doubts.numbers,
    };
    if let Some(node) = fields.get("working") {
        faults.recover(working::add_to_problem(&mut problem, node, text));
    }
    let assumed = questions::assumed_axes(&problem.names, fields.get("find"), declared.answers);
    problem.warnings.extend(assumed);
    problem.typed_force = typed_force(&problem);
    for borrowed in &problem.borrowed {
        problem.names.borrowed.declare(
            Some(&borrowed.name),
            borrowed.span,
            "an earlier cell's value",
        )?;
    }
    Ok(problem)
}

/// The set's settings, with the problem's own `author`, `course` and `date` if it has any.
fn with_own_credits(
    of_set: &Arc<Settings>,
    fields: &Fields<'_>,
    faults: &Faults<'_>,
) -> Arc<Settings> {
    let mut settings = of_set.clone();
    if let Some(author) = faults.optional(fields.text("author")) {
        Arc::make_mut(&mut settings).author = Some(author);
    }
    if let Some(course) = faults.optional(fields.text("course")) {
        Arc::make_mut(&mut settings).course = Some(course);
    }
    if let Some(date) = faults.optional(fields.text("date")) {
        Arc::make_mut(&mut settings).date = Some(date);
    }
    settings
}

fn requirements(reader: &TermReader<'_>, fields: &Fields<'_>) -> Result<Vec<Term>> {
    let mut requirements = Vec::new();
    for node in fields.get("require").map(fields::items).unwrap_or_default() {
        requirements.extend(reader.recover(reader.term_in(Context::Condition, node, "require"))?);
    }
    Ok(requirements)
}
