//! What the templates read. These names are public: the book's page on templates lists them.

use serde::Serialize;

use super::Edition;
use super::markup::Marked;

/// One file of a report.
#[derive(Serialize)]
pub(crate) struct Page<'a> {
    pub edition: Edition,
    /// Without markup, for a browser's tab.
    pub page_title: Marked,
    pub set: &'a SetView,
    /// Where the maths font is.
    pub font_url: Marked,
    /// The rules that suit the figures to a dark theme.
    pub figure_css: &'static str,
    /// On an index or a manual.
    pub contents: Option<Contents<'a>>,
    /// On a problem's own page in a folder.
    pub links: Option<Links>,
    /// The problem or the notebook, on a page that has one only.
    pub body: Option<Marked>,
}

#[derive(Default, Serialize)]
pub(crate) struct SetView {
    pub title: Marked,
    pub author: Option<Marked>,
    pub course: Option<Marked>,
    pub date: Option<Marked>,
    pub student: Option<Marked>,
}

#[derive(Serialize)]
pub(crate) struct Contents<'a> {
    pub chapters: Vec<Chapter<'a>>,
    /// The problems with a wrong answer or a warning.
    pub attention: Vec<&'a Entry>,
    /// The inputs that could not be used.
    pub errors: Vec<Marked>,
    /// "34 problems, 5 flagged".
    pub summary: String,
    /// Whether the problems follow in the same document.
    pub is_manual: bool,
}

#[derive(Serialize)]
pub(crate) struct Chapter<'a> {
    /// None for the problems that are in no subfolder.
    pub title: Option<Marked>,
    pub entries: Vec<&'a Entry>,
    /// Each problem in full, in a manual.
    pub bodies: Vec<Marked>,
}

/// A problem, as a list of them shows it.
#[derive(Serialize)]
pub(crate) struct Entry {
    pub number: String,
    pub id: Marked,
    pub title: Marked,
    pub href: Marked,
    /// None except in the solutions edition.
    pub state: Option<State>,
    /// Each wrong answer and each warning, in a phrase.
    pub concerns: Vec<Marked>,
}

#[derive(Clone, Serialize)]
pub(crate) struct State {
    /// `right`, `wrong`, `warning` or `unchecked`.
    pub code: &'static str,
    pub symbol: &'static str,
    pub words: String,
}

#[derive(Serialize)]
pub(crate) struct Links {
    pub index: Marked,
    pub previous: Option<Marked>,
    pub next: Option<Marked>,
}

#[derive(Default, Serialize)]
pub(crate) struct ProblemView {
    pub id: Marked,
    /// Its place in its set, such as "2.3". Empty when it stands alone.
    pub number: String,
    /// A name for it that is safe in a link.
    pub anchor: Marked,
    pub title: Marked,
    pub state: Option<State>,
    pub statement: Option<Marked>,
    pub givens: Vec<Marked>,
    /// What the figure cannot show of the parts, such as their densities.
    pub facts: Vec<Marked>,
    pub source: Option<Marked>,
    pub figure: Option<Marked>,
    pub warnings: Vec<Marked>,
    pub working: Vec<Cell>,
    pub answers: Vec<AnswerView>,
    /// Whether any answer is stated, so that there is a check to show.
    pub is_checked: bool,
    pub notes: Option<Marked>,
}

#[derive(Serialize)]
pub(crate) struct NotebookView {
    pub number: String,
    pub anchor: Marked,
    pub title: Marked,
    /// Its author, course and date, where nothing else on the page gives them.
    pub byline: Vec<Marked>,
    pub pieces: Vec<PieceView>,
}

/// Prose, a cell's result, or a cell's error with its source.
#[derive(Default, Serialize)]
pub(crate) struct PieceView {
    pub prose: Option<Marked>,
    pub problem: Option<Marked>,
    pub error: Option<Marked>,
    pub source: Option<Marked>,
}

/// One numbered step of a solution.
#[derive(Default, Serialize)]
pub(crate) struct Cell {
    pub heading: Marked,
    pub text: Option<Marked>,
    pub table: Option<Table>,
    pub equations: Vec<Equation>,
    pub figures: Vec<Marked>,
}

#[derive(Serialize)]
pub(crate) struct Table {
    pub heads: Vec<Head>,
    pub rows: Vec<TableRow>,
}

#[derive(Serialize)]
pub(crate) struct Head {
    pub label: Marked,
    /// With the column's power of ten.
    pub unit: Marked,
    pub is_numeric: bool,
}

#[derive(Serialize)]
pub(crate) struct TableRow {
    pub is_total: bool,
    pub cells: Vec<TableCell>,
}

#[derive(Clone, Default, Serialize)]
pub(crate) struct TableCell {
    pub text: Marked,
    pub is_numeric: bool,
    /// Whether a diagnosis puts a slip here.
    pub is_flagged: bool,
}

/// Formula = substitution = result.
#[derive(Serialize)]
pub(crate) struct Equation {
    /// What it is about, where the symbol does not say.
    pub label: Option<Marked>,
    /// The symbol, then each step with its equals sign. A line may break between them.
    pub steps: Vec<Marked>,
    /// The last step, without its equals sign.
    pub result: Marked,
    /// Whether the problem asks for it.
    pub is_answer: bool,
}

#[derive(Default, Serialize)]
pub(crate) struct AnswerView {
    /// As the table of quantities spells it.
    pub name: Marked,
    pub symbol: Marked,
    pub unit: Marked,
    pub ask: Option<Marked>,
    pub choices: Vec<ChoiceView>,
    /// The true value, or the right letter. None in a handout.
    pub value: Option<Marked>,
    pub stated: Option<Marked>,
    /// A stated formula, set as it was read.
    pub read_as: Option<Marked>,
    pub difference: Option<String>,
    pub verdict: Option<State>,
    pub notes: Vec<Marked>,
    pub diagnosis: Vec<Marked>,
}

#[derive(Serialize)]
pub(crate) struct ChoiceView {
    pub letter: Marked,
    pub text: Marked,
    /// Always false in a handout.
    pub is_right: bool,
}

/// What the template of one problem reads.
#[derive(Serialize)]
pub(crate) struct ProblemContext<'a> {
    pub problem: &'a ProblemView,
    pub edition: Edition,
    pub heading_level: u8,
    pub is_homework: bool,
}
