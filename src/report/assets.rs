//! Hands figures and pictures to the format, and warns of those that have to be left out.

use std::path::Path;

use super::format::FileFormat;
use super::gathered::{Enclosures, Gathered};
use super::markup::Escaped;
use super::pictures::{self, Picture};
use crate::diagnostic::{Fault, Source, Span};
use crate::figure::Drawing;
use crate::input::Storage;
use crate::wording::shortened;

/// The figures and pictures of one problem, or of one piece of prose.
pub(super) struct Assets<'a> {
    pub format: &'static dyn FileFormat,
    /// Where files go, from the page.
    pub folder: &'a str,
    /// What its figures are named after.
    pub stem: &'a str,
    pub source: &'a Source,
    /// Where the problem or the prose is in `source`.
    pub span: Span,
    /// The set's folder, outside which no picture is read.
    pub home: &'a Path,
    pub storage: &'a Storage,
    /// How many figures it has had so far.
    pub figures: usize,
    pub gathered: Gathered,
}

impl Assets<'_> {
    pub fn enclosures(&mut self) -> Enclosures<'_> {
        Enclosures {
            folder: self.folder,
            gathered: &mut self.gathered,
        }
    }

    /// The markup that shows a figure. It is empty, with a warning, if the format cannot hold it.
    pub fn figure(&mut self, drawing: &Drawing) -> Escaped {
        // No stem has a plus sign in it, so a problem's second figure cannot take another's name.
        let name = match self.figures {
            0 => self.stem.into(),
            earlier => format!("{}+{earlier}", self.stem),
        };
        self.figures += 1;
        for fault in drawing.warnings(self.span) {
            self.warn(fault);
        }
        let format = self.format;
        match format.figure(drawing, &name, &mut self.enclosures()) {
            Ok(markup) => markup,
            Err(why) => {
                self.warn(Fault::new(
                    self.start(),
                    format!("a figure is left out: {why}"),
                ));
                Escaped::default()
            }
        }
    }

    /// The address that an author's picture has in the report. None, with a warning, if it may not be used.
    pub fn picture(&mut self, url: &str) -> Option<String> {
        let format = self.format;
        match self.load_picture(url) {
            Ok(picture) => Some(format.picture(picture, &mut self.enclosures())),
            Err(why) => {
                let message = format!("the picture `{}` is left out: {why}", shortened(url));
                let hint = "keep it in the set's folder, and name it by its path from this file";
                let span = self.span_of(url).unwrap_or(self.start());
                self.warn(Fault::new(span, message).hint(hint));
                None
            }
        }
    }

    fn load_picture(&mut self, url: &str) -> Result<Picture, &'static str> {
        if let Some(data) = url.strip_prefix("data:") {
            return Picture::decode(data);
        }
        let file = pictures::file_named(self.storage, url, &self.source.path)?;
        self.gathered.inputs.push(file.clone());
        Picture::read(self.storage, &file, self.home)
    }

    fn warn(&mut self, fault: Fault) {
        self.gathered.warnings.push(self.source.locate(fault));
    }

    /// The point at which the problem or the prose begins.
    fn start(&self) -> Span {
        Span {
            start: self.span.start,
            end: self.span.start,
        }
    }

    /// Where `typed` first stands in the problem or the prose.
    fn span_of(&self, typed: &str) -> Option<Span> {
        let text = self.source.text.get(self.span.start..self.span.end)?;
        let start = self.span.start + text.find(typed)?;
        Some(Span {
            start,
            end: start + typed.len(),
        })
    }
}
