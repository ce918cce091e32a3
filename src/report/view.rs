//! What the templates read. These names are public: the book's page on templates lists them.

use serde::Serialize;

use super::edition::Edition;
use super::markup::Escaped;
use super::own_table::OwnTableView;
use super::table_form::TableForm;
use crate::codes::Slip;

/// One file of a report.
#[derive(Serialize)]
pub(crate) struct Page<'a> {
    pub edition: Edition,
    /// Without markup, for a browser's tab.
    pub page_title: Escaped,
    pub set: &'a SetView,
    /// Where the maths font is, as one file.
    pub font_url: Escaped,
    /// The rules that give the page as much of the maths font as it needs.
    pub font_css: Escaped,
    /// The rules that suit the figures to a dark theme.
    pub figure_css: &'static str,
    /// The rules for the size of the paper, the running heads and any inputs.
    pub page_css: Escaped,
    /// On an index or a manual.
    pub contents: Option<Contents<'a>>,
    /// On a problem's own page in a folder.
    pub links: Option<Links>,
    /// The problem or the notebook, on a page that has one only.
    pub body: Option<Escaped>,
    /// On a handout with inputs: the student's id, the button that saves the answers, and the script.
    pub hand_in: Option<Escaped>,
}

/// What heads every page of a set.
#[derive(Default, Serialize)]
pub(crate) struct SetView {
    pub title: Escaped,
    pub author: Option<Escaped>,
    pub course: Option<Escaped>,
    pub date: Option<Escaped>,
    pub student: Option<Escaped>,
}

/// The list of a set's problems, on an index or at the front of a manual.
#[derive(Serialize)]
pub(crate) struct Contents<'a> {
    pub chapters: Vec<Chapter<'a>>,
    /// The problems with a wrong answer or a warning.
    pub attention: Vec<&'a ContentsEntry>,
    /// The inputs that could not be used.
    pub errors: Vec<Escaped>,
    /// "34 problems, 5 flagged".
    pub summary: String,
    /// Whether the problems follow in the same document.
    pub is_manual: bool,
}

/// The problems of one subfolder.
#[derive(Serialize)]
pub(crate) struct Chapter<'a> {
    /// None for the problems that are in no subfolder.
    pub title: Option<Escaped>,
    pub entries: Vec<ChapterEntry<'a>>,
}

/// A problem within its chapter.
#[derive(Serialize)]
pub(crate) struct ChapterEntry<'a> {
    #[serde(flatten)]
    pub entry: &'a ContentsEntry,
    /// The problem in full, in a manual.
    pub body: Option<Escaped>,
}

/// A problem, as a list of them shows it.
#[derive(Serialize)]
pub(crate) struct ContentsEntry {
    pub number: String,
    pub id: Escaped,
    pub title: Escaped,
    pub href: Escaped,
    /// The name of its file, where `href` cannot lead there: in a folder of PDFs.
    pub file: Option<Escaped>,
    /// None except in solutions with their check.
    pub state: Option<State>,
    /// Each wrong answer and each warning, in a phrase.
    pub concerns: Vec<Escaped>,
}

/// How a problem or an answer stands. The symbol and the words say it without colour.
#[derive(Clone, Serialize)]
pub(crate) struct State {
    /// `right`, `wrong`, `warning` or `unchecked`.
    pub code: &'static str,
    pub symbol: &'static str,
    pub words: String,
}

/// The addresses of the pages around this one.
#[derive(Clone, Serialize)]
pub(crate) struct Links {
    pub index: Escaped,
    pub previous: Option<Escaped>,
    pub next: Option<Escaped>,
}

/// One problem. What its edition does not show is empty.
#[derive(Default, Serialize)]
pub(crate) struct ProblemView {
    pub id: Escaped,
    /// Its place in its set, such as "2.3". Empty when it stands alone.
    pub number: String,
    /// A name for it that is safe in a link.
    pub anchor: Escaped,
    pub title: Escaped,
    pub state: Option<State>,
    pub statement: Option<Escaped>,
    pub givens: Vec<Escaped>,
    /// What the figure cannot show of the parts, such as their densities.
    pub facts: Vec<Escaped>,
    pub source: Option<Escaped>,
    pub figure: Option<Escaped>,
    pub figure_size: Option<FigureSize>,
    pub warnings: Vec<Escaped>,
    pub working: Vec<StepView>,
    /// The table under the file's own `working`.
    pub own_table: Option<OwnTableView>,
    pub answers: Vec<AnswerView>,
    /// Whether its blanks can be typed in.
    pub has_inputs: bool,
    /// The empty table that goes with those inputs.
    pub table_form: Option<TableForm>,
    /// Whether any answer is stated, so that there is a check to show.
    pub is_checked: bool,
    pub notes: Option<Escaped>,
}

/// In CSS pixels, for a layout that sets the text beside a figure.
#[derive(Serialize)]
pub(crate) struct FigureSize {
    pub width: u32,
    pub height: u32,
}

/// An author's notebook, with its cells worked out.
#[derive(Serialize)]
pub(crate) struct NotebookView {
    pub number: String,
    pub anchor: Escaped,
    pub title: Escaped,
    /// Its author, course and date, where nothing else on the page gives them.
    pub byline: Vec<Escaped>,
    pub pieces: Vec<PieceView>,
}

/// Prose, a cell's result, or a cell's error with its source.
#[derive(Default, Serialize)]
pub(crate) struct PieceView {
    pub prose: Option<Escaped>,
    pub problem: Option<Escaped>,
    pub error: Option<Escaped>,
    pub source: Option<Escaped>,
}

/// One numbered step of a solution.
#[derive(Default, Serialize)]
pub(crate) struct StepView {
    pub heading: Escaped,
    pub text: Option<Escaped>,
    pub table: Option<Table>,
    pub equations: Vec<Equation>,
    pub figures: Vec<Escaped>,
}

/// A table in the working.
#[derive(Serialize)]
pub(crate) struct Table {
    pub heads: Vec<Head>,
    pub rows: Vec<TableRow>,
    /// Whether any of its cells is.
    pub is_flagged: bool,
}

/// The head of a column.
#[derive(Serialize)]
pub(crate) struct Head {
    pub label: Escaped,
    /// With the column's power of ten.
    pub unit: Escaped,
    pub is_numeric: bool,
}

#[derive(Serialize)]
pub(crate) struct TableRow {
    pub is_total: bool,
    pub cells: Vec<TableCell>,
}

#[derive(Clone, Default, Serialize)]
pub(crate) struct TableCell {
    pub text: Escaped,
    pub is_numeric: bool,
    /// Whether a diagnosis puts a slip here.
    pub is_flagged: bool,
}

/// Formula = substitution = result.
#[derive(Serialize)]
pub(crate) struct Equation {
    /// What it is about, where the symbol does not say.
    pub label: Option<Escaped>,
    /// The symbol, then each step with its equals sign. A line may break between them.
    pub terms: Vec<Escaped>,
    /// The last step, without its equals sign.
    pub result: Escaped,
    /// Whether the problem asks for it.
    pub is_answer: bool,
}

/// A quantity that is asked for, with the check of what was stated for it.
#[derive(Default, Serialize)]
pub(crate) struct AnswerView {
    /// As the table of quantities spells it.
    pub name: Escaped,
    pub symbol: Escaped,
    pub unit: Escaped,
    pub ask: Option<Escaped>,
    pub choices: Vec<ChoiceView>,
    /// The true value, or the right letter. None in a handout.
    pub value: Option<Escaped>,
    pub stated: Option<Escaped>,
    /// A stated formula, set as it was read.
    pub read_as: Option<Escaped>,
    pub difference: Option<String>,
    pub verdict: Option<State>,
    pub notes: Vec<Escaped>,
    pub diagnosis: Vec<SlipView>,
}

/// A slip that would explain a wrong answer.
#[derive(Serialize)]
pub(crate) struct SlipView {
    pub code: Slip,
    pub part: Option<Escaped>,
    pub message: Escaped,
    /// The further slips that are needed together with it.
    pub with: Vec<SlipView>,
}

/// One option of a multiple-choice question.
#[derive(Serialize)]
pub(crate) struct ChoiceView {
    pub letter: Escaped,
    pub text: Escaped,
    /// Always false in a handout.
    pub is_right: bool,
}

/// What the template of a notebook reads.
#[derive(Serialize)]
pub(crate) struct NotebookContext<'a> {
    pub notebook: &'a NotebookView,
    pub edition: Edition,
    pub heading_level: u8,
}

/// What the template of one problem reads.
#[derive(Serialize)]
pub(crate) struct ProblemContext<'a> {
    pub problem: &'a ProblemView,
    pub edition: Edition,
    pub heading_level: u8,
    pub is_homework: bool,
}
