//! A problem as it was read.

use std::collections::HashMap;
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use super::AnswerUnit;
use super::doubts::MarkedNumber;
use super::earlier::{Borrowed, Earlier};
use super::{
    Derived, FigureOptions, Given, GivenValue, NamedAxis, NamedPoint, Names, PartList, Question,
    Settings, ShapeGiven, Term, Tolerance, Unknown, WorkingTable,
};
use crate::diagnostic::{Diagnostic, Fault, Source, Span};
use crate::expr::{Unit, UnitSystem};
use crate::kinds::{Kind, OwnData};
use crate::quantity::Target;
use crate::warning::{PlacedWarning, Warning};

/// One problem, read and validated but not yet solved.
#[derive(Debug)]
pub struct Problem {
    pub(crate) id: String,
    /// Where its id is given, or else where it starts.
    pub(crate) id_span: Span,
    pub(crate) title: Option<String>,
    pub(crate) statement: Option<String>,
    pub(crate) notes: Option<String>,
    pub(crate) student: Option<String>,
    pub(crate) source: Arc<Source>,
    /// The part of the source that it was read from.
    pub(crate) span: Span,
    /// The folders between the set and the file.
    pub(crate) chapter: Vec<String>,
    pub(crate) settings: Arc<Settings>,
    pub(crate) units: UnitSystem,
    /// The force that the working and the figure use, where it is not that of `units`.
    pub(crate) typed_force: Option<&'static Unit>,
    pub(crate) tolerance: Option<Tolerance>,
    pub(crate) names: Box<Names>,
    /// The symbols first, then the givens.
    pub(crate) givens: Vec<Given>,
    pub(crate) shape_givens: Vec<ShapeGiven>,
    pub(crate) requirements: Vec<Term>,
    /// Those of one kind stand together. A problem of only givens and formulas has none.
    pub(crate) subjects: Vec<Subject>,
    pub(crate) points: Vec<NamedPoint>,
    pub(crate) axes: Vec<NamedAxis>,
    pub(crate) figure: FigureOptions,
    pub(crate) unknowns: Vec<Unknown>,
    pub(crate) derived: Vec<Derived>,
    pub(crate) questions: Vec<Question>,
    /// For the results that are asked for in a unit of their own.
    pub(crate) answer_units: HashMap<Target, AnswerUnit>,
    /// The table of parts that its author worked by hand.
    pub(crate) working: Option<Arc<WorkingTable>>,
    /// What a student's table is worth.
    pub(crate) working_points: f64,
    /// What is doubtful in how it is typed. Solving adds what is doubtful in its numbers.
    pub(crate) warnings: Vec<Warning>,
    /// Those of its settings' warnings that no earlier problem of the set tells.
    pub(crate) settings_warnings: Vec<PlacedWarning>,
    /// Kept only until the rest of its file has been read, which may put them in doubt.
    pub(super) marked_numbers: Vec<MarkedNumber>,
    /// What a notebook's cell takes from the cells above it, and those cells.
    pub(crate) borrowed: Vec<Borrowed>,
    pub(crate) earlier: Option<Arc<Earlier>>,
}

/// One thing that a problem is about: a section, a wire, a body or a system of loads.
#[derive(Debug)]
pub(crate) struct Subject {
    pub kind: &'static dyn Kind,
    /// Empty for a kind that is not made of shapes.
    pub parts: PartList,
    /// Whatever else its kind read.
    pub own: OwnData,
}

/// The subjects of one kind in a problem.
pub(crate) struct KindGroup {
    pub kind: &'static dyn Kind,
    pub subjects: Range<usize>,
}

impl Problem {
    /// Its `id`, or else its file's stem.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// Its title as it was typed, in Markdown.
    pub fn title(&self) -> Option<&str> {
        self.title.as_deref()
    }

    /// The file that it was read from.
    pub fn file(&self) -> &Path {
        &self.source.path
    }

    pub(crate) fn kinds(&self) -> Vec<KindGroup> {
        let mut groups: Vec<KindGroup> = Vec::new();
        for (at, subject) in self.subjects.iter().enumerate() {
            match groups.last_mut() {
                Some(group) if group.kind.name() == subject.kind.name() => group.subjects.end += 1,
                _ => groups.push(KindGroup {
                    kind: subject.kind,
                    subjects: at..at + 1,
                }),
            }
        }
        groups
    }

    pub(crate) fn has_symbols(&self) -> bool {
        self.givens.first().is_some_and(|given| given.is_symbol)
    }

    /// Whether each student gets numbers or shapes of their own.
    pub(crate) fn is_drawn(&self) -> bool {
        let mut shapes = self.shape_givens.iter();
        self.has_drawn_numbers() || shapes.any(|given| given.options.len() > 1)
    }

    pub(crate) fn has_drawn_numbers(&self) -> bool {
        self.givens
            .iter()
            .any(|given| matches!(given.value, GivenValue::Range { .. } | GivenValue::OneOf(_)))
    }

    /// About how much typing its givens and requirements are, which is how much work one draw is.
    pub(crate) fn work_of_a_draw(&self) -> usize {
        let mut work: usize = self.requirements.iter().map(work_of_term).sum();
        for given in &self.givens {
            work += match &given.value {
                GivenValue::OneOf(options) => {
                    options.iter().map(work_of_term).max().unwrap_or_default()
                }
                GivenValue::Fixed(_) | GivenValue::Range { .. } | GivenValue::Unknown(_) => {
                    given.terms().into_iter().map(work_of_term).sum()
                }
            };
        }
        work
    }

    pub(crate) fn locate(&self, fault: Fault) -> Diagnostic {
        self.source.locate(fault)
    }
}

fn work_of_term(term: &Term) -> usize {
    /// What even the shortest term costs, counted in characters.
    const OVERHEAD: usize = 20;
    OVERHEAD + term.span.end.saturating_sub(term.span.start)
}
