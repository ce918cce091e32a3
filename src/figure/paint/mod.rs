//! A finished drawing, in pixels, and the images made from it.

mod canvas;
mod drawing;
#[cfg(feature = "png")]
mod lettering;
#[cfg(feature = "png")]
mod png;
mod style;
mod svg;

pub(crate) use drawing::Drawing;
pub(super) use drawing::{Align, PaintedShape, Primitive, Style, Text};
pub(crate) use style::DARK_THEME_CSS;
pub(super) use style::{Ink, Pen};

impl Drawing {
    /// A whole SVG document. It has no ids, styles or blank lines, so a page or a Markdown file can hold many.
    pub fn svg(&self) -> String {
        svg::paint(self)
    }

    /// In CSS pixels.
    pub fn size(&self) -> kurbo::Size {
        self.bounds.size().ceil()
    }

    /// Words that stand in for it, on one line.
    pub fn text_alternative(&self) -> String {
        format!("{}. {}", self.title, self.description)
    }

    /// The same picture at twice its size, on white.
    #[cfg(feature = "png")]
    pub fn png(&self) -> Result<Vec<u8>, String> {
        png::paint(self)
    }
}
