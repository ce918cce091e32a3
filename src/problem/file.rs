//! Reads the problems of one file: a single one, a list of them, or a notebook's cells.

use std::path::Path;
use std::sync::Arc;

use super::fields::{self, peek};
use super::ignored_blocks::ignored_blocks;
use super::keys::{AUTHOR, COURSE, CommonKey, DATE, FORMAT, TITLE, TOLERANCE, UNITS};
use super::listings::how_to_add_subject;
use super::notebook::{self, Notebook};
use super::read::{self, Origin, Unread};
use super::{Faults, Problem, Settings, doubts};
use crate::codes::WarningCode;
use crate::diagnostic::{Diagnostic, Fault, Source, Span};
use crate::input::notebook::{NotebookFile, is_notebook};
use crate::input::{self, Content, Node};
use crate::parallel;
use crate::warning::Warning;

/// The keys that may stand beside `problems`, at the top of a file with a list of them.
pub(super) const KEYS_BESIDE_PROBLEMS: [CommonKey; 7] =
    [TITLE, UNITS, TOLERANCE, FORMAT, AUTHOR, COURSE, DATE];

/// A file with a `student` and no keys but these is an answer sheet.
const ANSWER_SHEET_KEYS: [&str; 4] = ["student", "name", "answers", "working"];

/// How a file came to be read, which decides whether it is an error for it to hold no problems.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum FileChoice {
    /// The user named the file itself.
    Named,
    /// It lies in a folder that the user named.
    InFolder,
}

/// A warning about a file that has no problem to carry it.
#[derive(Debug, serde::Serialize)]
pub(crate) struct FileWarning {
    code: WarningCode,
    #[serde(flatten)]
    pub located: Diagnostic,
}

/// What one file gave.
#[derive(Default)]
pub(super) struct FileContents {
    /// Each problem or error, in the order of the file.
    pub results: Vec<Result<Problem, Box<Unread>>>,
    pub warnings: Vec<FileWarning>,
    /// The rest of the file, if it is a notebook.
    pub notebook: Option<Notebook>,
    is_answer_sheet: bool,
}

impl FileContents {
    /// A file of which nothing could be read.
    fn failure(error: Diagnostic) -> Self {
        Self {
            results: vec![Err(error.into())],
            ..Self::default()
        }
    }
}

/// Reads a YAML file or a notebook. `chapter` is the folders between the set and the file.
///
/// None for a file in a folder that is no part of the set: a README, an answer sheet, or a notebook that `report` wrote.
pub(super) fn read_file(
    file: &Path,
    settings: &Arc<Settings>,
    chapter: &[String],
    choice: FileChoice,
) -> Option<FileContents> {
    let read = if is_notebook(file) {
        read_notebook_file(file, settings, chapter, choice)
    } else {
        read_yaml_file(file, settings, chapter, choice)
    };
    match read {
        Ok(contents) => contents,
        Err(error) => Some(FileContents::failure(error)),
    }
}

fn read_notebook_file(
    file: &Path,
    settings: &Arc<Settings>,
    chapter: &[String],
    choice: FileChoice,
) -> Result<Option<FileContents>, Diagnostic> {
    let parsed = NotebookFile::read(&settings.storage, file)?;
    let is_empty = parsed.cells().is_empty();
    if choice == FileChoice::InFolder && (parsed.is_export || is_empty && is_readme(file)) {
        return Ok(None);
    }
    let mut ignored = ignored_blocks(&parsed);
    if is_empty {
        let mut contents = FileContents::default();
        if choice == FileChoice::Named {
            let hint = "put each problem in a fenced block marked `gyrate`; in Jupyter, choose the gyrate kernel";
            contents = FileContents::failure(
                Diagnostic::of_file(file, "this notebook has no cells").hint(hint),
            );
        } else if ignored.is_empty() {
            return Ok(None);
        }
        contents.warnings = file_warnings(&ignored, &parsed.source);
        return Ok(Some(contents));
    }
    let (notebook, mut results) = notebook::read(parsed, settings, chapter)?;
    if let Some(first) = results.iter_mut().flatten().next() {
        first.warnings.append(&mut ignored);
    }
    Ok(Some(FileContents {
        results: results.into_iter().map(|result| Ok(result?)).collect(),
        warnings: file_warnings(&ignored, &notebook.source),
        notebook: Some(notebook),
        is_answer_sheet: false,
    }))
}

/// A README's blocks are examples, which nobody expects to be solved.
fn is_readme(file: &Path) -> bool {
    file.file_stem()
        .is_some_and(|stem| stem.eq_ignore_ascii_case("readme"))
}

fn file_warnings(warnings: &[Warning], source: &Source) -> Vec<FileWarning> {
    let mut located = Vec::new();
    for warning in warnings {
        located.push(FileWarning {
            code: warning.code,
            located: warning.located(source),
        });
    }
    located
}

fn read_yaml_file(
    file: &Path,
    settings: &Arc<Settings>,
    chapter: &[String],
    choice: FileChoice,
) -> Result<Option<FileContents>, Diagnostic> {
    let contents = read_yaml(settings.storage.read(file)?, settings, chapter);
    if choice == FileChoice::InFolder && contents.is_answer_sheet {
        return Ok(None);
    }
    Ok(Some(contents))
}

/// Reads YAML that holds one problem or a list of `problems`.
pub(super) fn read_yaml(
    source: Source,
    settings: &Arc<Settings>,
    chapter: &[String],
) -> FileContents {
    let source = Arc::new(source);
    let root = match input::parse_yaml_file(&source) {
        Ok(root) => root,
        Err(error) => return FileContents::failure(error),
    };
    if matches!(root.content, Content::Empty) {
        let fault = Fault::new(Span::default(), "this file is empty").hint(how_to_add_subject());
        return FileContents::failure(source.locate(fault));
    }
    if is_answer_sheet(&root) {
        let fault = Fault::new(root.span, "this is a student's answer sheet, not a problem")
            .hint("the grader marks it against the set, with `gyrate grade`");
        return FileContents {
            is_answer_sheet: true,
            ..FileContents::failure(source.locate(fault))
        };
    }

    let mut results = if peek(&root, "problems").is_none() {
        vec![read_lone_problem(&root, &source, settings, chapter)]
    } else {
        match read_list(root, &source, settings, chapter) {
            Ok(results) => results,
            Err(fault) => return FileContents::failure(source.locate(fault)),
        }
    };
    doubts::warn_of_commas(&mut Vec::from_iter(results.iter_mut().flatten()));
    FileContents {
        results,
        ..FileContents::default()
    }
}

fn is_answer_sheet(root: &Node) -> bool {
    let Content::Map(entries) = &root.content else {
        return false;
    };
    peek(root, "student").is_some() && entries.iter().all(|entry| is_sheet_key(&entry.key))
}

fn is_sheet_key(typed: &str) -> bool {
    ANSWER_SHEET_KEYS
        .iter()
        .any(|key| fields::is_key(typed, key))
}

/// Reads a file that is one problem from start to end.
fn read_lone_problem(
    root: &Node,
    source: &Arc<Source>,
    settings: &Arc<Settings>,
    chapter: &[String],
) -> Result<Problem, Box<Unread>> {
    let origin = Origin {
        source,
        span: Span {
            start: 0,
            end: source.text.len(),
        },
        settings,
        chapter,
        default_id: file_stem(source),
        earlier: None,
    };
    read::problem(root, origin)
}

/// Reads a file with a list of `problems`. The outer error is one that spoils them all.
fn read_list(
    mut root: Node,
    source: &Arc<Source>,
    settings: &Arc<Settings>,
    chapter: &[String],
) -> Result<Vec<Result<Problem, Box<Unread>>>, Fault> {
    let keys = [&["problems"][..], &KEYS_BESIDE_PROBLEMS.map(|key| key.name)].concat();
    let what = "a file with a list of `problems`";
    let whole = root.span;
    let cut_short = doubts::cut_short_at_top(&root, source);
    let faults = Faults::new(&source.text);
    let fields = settings.fields(&mut root, what, &keys, &faults)?;
    let mut settings = settings.with_fields(&fields, &faults);
    settings.warnings.extend(cut_short);
    let settings = Arc::new(settings);
    let items = fields.items("problems");
    if items.is_empty() {
        return Err(Fault::new(whole, "`problems` has nothing in it")
            .hint("start each problem with `- id: …`"));
    }

    let spans = item_spans(&source.text, items);
    let stem = file_stem(source);
    let results = parallel::consume(into_problems(root), |index, node| {
        let origin = Origin {
            source,
            span: spans[index],
            settings: &settings,
            chapter,
            default_id: input::default_id(&stem, index, spans.len()),
            earlier: None,
        };
        read::problem(&node, origin)
    });
    let Some(error) = faults.into_error(source) else {
        return Ok(results);
    };
    // Under settings that are in doubt no problem is solved, but what is wrong with each can be told.
    let mut errors = vec![Err(error.into())];
    for unread in results.into_iter().filter_map(Result::err) {
        errors.push(Err(unread.error.into()));
    }
    Ok(errors)
}

fn file_stem(source: &Source) -> String {
    let stem = source.path.file_stem().unwrap_or_default();
    stem.to_string_lossy().into_owned()
}

/// Takes the items under `problems` out of the tree, so that each can be freed as soon as it is read.
fn into_problems(root: Node) -> Vec<Node> {
    let Content::Map(entries) = root.content else {
        return Vec::new();
    };
    for entry in entries {
        if fields::is_key(&entry.key, "problems") {
            return match entry.value.content {
                Content::List(items) => items,
                _ => vec![entry.value],
            };
        }
    }
    Vec::new()
}

/// The text of each item of a list: its whole lines, as far as they are its own.
fn item_spans(text: &str, items: &[Node]) -> Vec<Span> {
    let mut spans = Vec::with_capacity(items.len());
    for (index, item) in items.iter().enumerate() {
        let start = start_of_item(text, item);
        let end = match items.get(index + 1) {
            Some(next) => start_of_item(text, next),
            None => end_of_last_item(text, item),
        };
        spans.push(Span {
            start,
            end: end.max(start),
        });
    }
    spans
}

/// Where an item starts, counting the margin, dash, brace or quote that leads up to its first key.
fn start_of_item(text: &str, item: &Node) -> usize {
    let before = &text[..text.floor_char_boundary(item.span.start)];
    before.trim_end_matches([' ', '-', '{', '"', '\'']).len()
}

/// The last item has the rest of its last line, and any indented or blank lines that follow.
fn end_of_last_item(text: &str, item: &Node) -> usize {
    let Some(rest) = text.get(item.span.end..) else {
        return text.len();
    };
    let mut lines = rest.split_inclusive('\n');
    let mut end = item.span.end + lines.next().map_or(0, str::len);
    for line in lines {
        if !line.starts_with([' ', '\n']) {
            break;
        }
        end += line.len();
    }
    end
}
