//! Opens a notebook in whichever format its name says.

use std::path::Path;

use super::block::Block;
use super::{YamlBlock, jupyter, markdown};
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::input::Storage;
use crate::input::file::MEBIBYTE;
use crate::input::marks::require_few_marks;
use crate::input::names::{default_id, has_extension};

const EXTENSIONS: [&str; 3] = ["md", "markdown", "ipynb"];
/// The pictures in an `.ipynb` make it far larger than the text of its cells.
const JUPYTER_LIMIT: u64 = 256 * MEBIBYTE;

/// A notebook that is split into blocks, whose YAML is yet to be parsed.
#[derive(Debug)]
pub(crate) struct NotebookFile {
    /// What the spans point into. For an `.ipynb` it is the text of the cells, one after another.
    pub source: Source,
    pub blocks: Vec<Block>,
    /// Whether `gyrate report` wrote it.
    pub is_export: bool,
}

impl NotebookFile {
    pub fn read(storage: &Storage, path: &Path) -> Result<Self, Diagnostic> {
        if !is_jupyter(path) {
            return Self::parse(storage.read(path)?);
        }
        let json = storage.read_text(path, JUPYTER_LIMIT, "save it again from Jupyter")?;
        Self::parse(Source::new(path, json))
    }

    /// Reads decoded text as Jupyter's JSON if its path ends in `.ipynb`, and otherwise as Markdown.
    pub fn parse(file: Source) -> Result<Self, Diagnostic> {
        if is_jupyter(&file.path) {
            Self::parse_jupyter(&file)
        } else {
            Self::parse_markdown(file)
        }
    }

    fn parse_jupyter(file: &Source) -> Result<Self, Diagnostic> {
        let json = jupyter::JupyterJson::parse(file)?;
        let mut blocks = Vec::new();
        let source = json.split(&file.path, &mut blocks)?;
        Ok(Self {
            source,
            blocks,
            is_export: json.is_export(),
        })
    }

    fn parse_markdown(file: Source) -> Result<Self, Diagnostic> {
        require_few_marks(&file.text, 0).map_err(|fault| file.locate(fault))?;
        let mut text = file.text;
        let mut blocks = Vec::new();
        let body_start = markdown::take_front_matter(&text, 0, &mut blocks);
        markdown::split(&mut text, body_start, &mut blocks);
        Ok(Self {
            source: Source::new(file.path, text),
            blocks,
            is_export: false,
        })
    }

    /// One code cell, as Jupyter hands it to the kernel.
    #[cfg_attr(not(feature = "kernel"), allow(dead_code))]
    pub fn of_code(code: Source) -> Self {
        let mut blocks = Vec::new();
        jupyter::split_code(&code.text, 0, &mut blocks);
        Self {
            source: code,
            blocks,
            is_export: false,
        }
    }

    /// The fenced blocks in its prose that are marked as YAML.
    pub fn yaml_blocks(&self) -> Vec<YamlBlock> {
        let mut found = Vec::new();
        for block in &self.blocks {
            if let Block::Prose(span) = block {
                found.extend(markdown::yaml_blocks(&self.source.text, *span));
            }
        }
        found
    }

    /// Each cell, with the id that it has unless it states one: the file's stem, and its place if there are several.
    pub fn cells(&self) -> Vec<(Span, String)> {
        let mut spans = Vec::new();
        for block in &self.blocks {
            if let Block::Cell(span) | Block::Expression(span) = block {
                spans.push(*span);
            }
        }
        let stem = self.source.path.file_stem().unwrap_or_default();
        let stem = stem.to_string_lossy();
        let mut cells = Vec::with_capacity(spans.len());
        for (index, &span) in spans.iter().enumerate() {
            cells.push((span, default_id(&stem, index, spans.len())));
        }
        cells
    }
}

/// Whether a file's name says that it is a notebook.
pub(crate) fn is_notebook(path: &Path) -> bool {
    has_extension(path, &EXTENSIONS)
}

fn is_jupyter(path: &Path) -> bool {
    has_extension(path, &["ipynb"])
}
