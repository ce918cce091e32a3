//! Reads answer sheets, and students' own problem files and notebooks.
//!
//! Only ids, names, answers and tables are looked at, so nothing else in them can change a mark.

mod commas;
mod mending;
mod reader;
mod tables;
pub(super) mod typed;

use std::path::Path;

use super::loose_yaml::with_spaces_after_colons;
use super::paper::Paper;
use super::services::original_stems;
use super::submission::AnswerFile;
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::input::notebook::{Block, LANGUAGE, NotebookFile};
use crate::input::{self, Node};
use mending::{Unclosed, with_odd_values_quoted, with_spaces_for_tabs};
use reader::SheetReader;

/// The commonest first. Only a sheet that mixes tabs and spaces needs any but the first.
const TAB_WIDTHS: [usize; 3] = [4, 2, 8];
/// Of one notebook. Each costs a pass over the text.
const MOST_MENDED_CELLS: usize = 100;

/// Reads a sheet or a problem file, in YAML or JSON.
pub(super) fn read(paper: &Paper<'_>, source: &Source) -> Result<AnswerFile, Diagnostic> {
    let (root, source) = parse_forgivingly(source)?;
    let mut reader = SheetReader::new(paper, &source);
    reader.read_document(&root, &id_from_name(paper, &source.path));
    reader.finish()
}

/// The tree, with the text that it was parsed from in the end. The error is that of the file as it stands.
fn parse_forgivingly(source: &Source) -> Result<(Node, Source), Diagnostic> {
    let parse = |text: String| {
        let source = Source::new(&source.path, text);
        input::parse_yaml_file(&source).map(|root| (root, source))
    };
    let spaced = with_spaces_after_colons(&source.text);
    // The mending may be what broke it.
    let parsed = parse(spaced.clone()).or_else(|_| parse(source.text.clone()));
    if parsed.is_ok() {
        return parsed;
    }
    let mut texts = Vec::from(TAB_WIDTHS.map(|width| with_spaces_for_tabs(&spaced, width)));
    texts.dedup();
    for text in texts {
        for unclosed in [Unclosed::Leave, Unclosed::Quote] {
            if let Ok(mended) = parse(with_odd_values_quoted(&text, unclosed)) {
                return Ok(mended);
            }
        }
    }
    parsed
}

/// Reads a Markdown or Jupyter notebook. None if the file is neither.
pub(super) fn read_notebook(
    paper: &Paper<'_>,
    file: &Source,
) -> Option<Result<AnswerFile, Diagnostic>> {
    let is_jupyter = file.text.trim_start().starts_with('{') && file.text.contains("\"cell_type\"");
    if !is_jupyter && !file.text.lines().any(may_open_cell) {
        return None;
    }
    // The notebook parser goes by the extension, and a submission by its content.
    let stand_in = if is_jupyter {
        "notebook.ipynb"
    } else {
        "notebook.md"
    };
    match NotebookFile::parse(Source::new(stand_in, file.text.clone())) {
        Err(error) => Some(Err(Diagnostic {
            file: file.path.clone(),
            ..error
        })),
        Ok(notebook) if !is_jupyter && notebook.cells().is_empty() => None,
        Ok(mut notebook) => {
            notebook.source.path.clone_from(&file.path);
            Some(read_cells(paper, &notebook))
        }
    }
}

fn may_open_cell(line: &str) -> bool {
    (line.contains("```") || line.contains("~~~")) && line.to_lowercase().contains(LANGUAGE)
}

/// A cell that is broken past mending costs only its own answers.
fn read_cells(paper: &Paper<'_>, notebook: &NotebookFile) -> Result<AnswerFile, Diagnostic> {
    let source = &notebook.source;
    let cell_count = notebook.cells().len();
    let stem = id_from_name(paper, &source.path);
    let mut documents = Vec::new();
    let mut broken = 0;
    let mut cells_seen: usize = 0;
    for block in &notebook.blocks {
        let span = match block {
            Block::FrontMatter(span) => *span,
            Block::Cell(span) => {
                cells_seen += 1;
                *span
            }
            // A calculation on the side states no answer.
            Block::Expression(_) => {
                cells_seen += 1;
                continue;
            }
            Block::Prose(_) => continue,
        };
        let mut parsed = input::parse_yaml(&source.text, span).map(|node| (node, None));
        broken += usize::from(parsed.is_err());
        if parsed.is_err()
            && broken <= MOST_MENDED_CELLS
            && let Ok((node, mended)) = parse_forgivingly(&cell_alone(source, span))
        {
            parsed = Ok((node, Some(mended)));
        }
        documents.push((
            input::default_id(&stem, cells_seen.saturating_sub(1), cell_count),
            parsed,
        ));
    }
    let mut reader = SheetReader::new(paper, source);
    for (default_id, parsed) in &documents {
        reader.source = source;
        match parsed {
            Ok((node, mended)) => {
                reader.source = mended.as_ref().unwrap_or(source);
                reader.read_document(node, default_id);
            }
            Err(fault) => reader.remark(fault.clone()),
        }
    }
    reader.finish()
}

/// A cell as a file of its own, on the lines that it has in the notebook.
fn cell_alone(notebook: &Source, cell: Span) -> Source {
    let before = notebook.text.get(..cell.start).unwrap_or_default();
    let text = notebook.text.get(cell.start..cell.end).unwrap_or_default();
    Source::new(
        &notebook.path,
        "\n".repeat(before.matches('\n').count()) + text,
    )
}

/// The id that a problem takes from its file's name, if it states none.
fn id_from_name(paper: &Paper<'_>, path: &Path) -> String {
    let stems = original_stems(path);
    let known = stems
        .iter()
        .find(|stem| paper.exercise_named(stem).is_some());
    known.or(stems.first()).cloned().unwrap_or_default()
}
