//! Writes a drawing as SVG.
//!
//! plotters paints the shapes. Each run of one style goes inside a group that adds what plotters has no word
//! for: dashes, and the class by which a dark theme finds them. Text is written here, as it mixes styles in a line.

use std::fmt::{self, Write};

use plotters::prelude::{Color, DrawingBackend, RGBColor, SVGBackend};

use super::canvas::{anchor, position, units};
use super::drawing::{Align, Drawing, PaintedShape, Primitive, Style, Text};
use super::style::Ink;
use crate::figure::geometry::{Rect, RectExt};
use crate::figure::label::{Label, SUBSCRIPT_DROP, SUBSCRIPT_SCALE, shortened};

const FONTS: &str =
    "'STIX Two Text','Times New Roman',Times,'Liberation Serif','DejaVu Serif',serif";
const LONGEST_TITLE: usize = 200;

pub(super) fn paint(drawing: &Drawing) -> String {
    Svg(drawing).to_string()
}

/// Displays a drawing as a whole document.
struct Svg<'a>(&'a Drawing);

impl fmt::Display for Svg<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Drawing {
            title,
            description,
            shortfalls: _,
            bounds,
            marks,
            texts,
        } = self.0;
        let (width, height) = (
            bounds.x_range().length().ceil(),
            bounds.y_range().length().ceil(),
        );
        writeln!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width}" height="{height}" viewBox="0 0 {} {}" font-family="{FONTS}" stroke-linejoin="round">"#,
            units(width),
            units(height),
        )?;
        writeln!(
            out,
            "<title>{}</title>",
            XmlText(&shortened(title, LONGEST_TITLE))
        )?;
        writeln!(out, "<desc>{}</desc>", XmlText(description))?;
        // Without a background of its own, a file that is linked from a dark page would be black on black.
        let paper = Ink::Paper.colour();
        let RGBColor(red, green, blue) = paper.rgb;
        writeln!(
            out,
            r##"<g class="gy-fill-{}"><rect width="100%" height="100%" fill="#{red:02X}{green:02X}{blue:02X}"/></g>"##,
            paper.name
        )?;
        write_marks(out, marks, *bounds)?;
        for run in texts.chunk_by(|a, b| a.ink == b.ink) {
            write_texts(out, run, *bounds)?;
        }
        write!(out, "</svg>")
    }
}

/// Writes each run of marks that share one style as a group.
fn write_marks(out: &mut fmt::Formatter, marks: &[PaintedShape], page: Rect) -> fmt::Result {
    let document = plotted(marks, page)?;
    // The backend wraps its elements in a document of their own, one tag to a line.
    let mut elements = document.split_inclusive('\n').skip(1);
    for run in marks.chunk_by(|a, b| a.style == b.style) {
        open_group(out, run[0].style)?;
        for element in elements.by_ref().take(run.len()) {
            out.write_str(element)?;
        }
        out.write_str("</g>\n")?;
    }
    Ok(())
}

/// A document with one element for each mark.
fn plotted(marks: &[PaintedShape], page: Rect) -> Result<String, fmt::Error> {
    let mut document = String::new();
    let mut backend = SVGBackend::with_string(&mut document, (0, 0));
    for mark in marks {
        let paint = match mark.style {
            Style::Fill(ink) => ink.colour().rgb.mix(ink.opacity()).filled(),
            Style::Line(pen, ink) => {
                let width = units(pen.width()).unsigned_abs();
                ink.colour().rgb.stroke_width(width)
            }
        };
        let painted = match &mark.shape {
            Primitive::Path(points) => {
                let points = points.iter().map(|&point| position(point, page));
                if paint.filled {
                    backend.fill_polygon(points, &paint)
                } else {
                    backend.draw_path(points, &paint)
                }
            }
            Primitive::Circle { centre, radius } => {
                let radius = units(*radius).unsigned_abs();
                backend.draw_circle(position(*centre, page), radius, &paint, paint.filled)
            }
        };
        painted.map_err(|_| fmt::Error)?;
    }
    drop(backend);
    Ok(document)
}

fn open_group(out: &mut fmt::Formatter, style: Style) -> fmt::Result {
    match style {
        Style::Fill(ink) => writeln!(out, r#"<g class="gy-fill-{}">"#, ink.colour().name),
        Style::Line(pen, ink) => {
            write!(out, r#"<g class="gy-line-{}""#, ink.colour().name)?;
            if let [first, rest @ ..] = pen.dashes() {
                write!(out, r#" stroke-dasharray="{}"#, units(*first))?;
                for &length in rest {
                    write!(out, " {}", units(length))?;
                }
                out.write_char('"')?;
            }
            writeln!(out, ">")
        }
    }
}

/// Writes texts that share one ink.
fn write_texts(out: &mut fmt::Formatter, texts: &[Text], page: Rect) -> fmt::Result {
    let colour = texts[0].ink.colour();
    let RGBColor(red, green, blue) = colour.rgb;
    writeln!(
        out,
        r##"<g class="gy-fill-{}" fill="#{red:02X}{green:02X}{blue:02X}">"##,
        colour.name
    )?;
    for text in texts {
        write_text(out, text, page)?;
    }
    writeln!(out, "</g>")
}

fn write_text(out: &mut fmt::Formatter, text: &Text, page: Rect) -> fmt::Result {
    let (x, y) = anchor(text, page);
    let anchor = match text.align {
        Align::Left => "start",
        Align::Centre => "middle",
        Align::Right => "end",
    };
    let font_size = units(text.font_size);
    write!(
        out,
        r#"<text x="{x}" y="{y}" font-size="{font_size}" text-anchor="{anchor}">"#
    )?;
    write_runs(out, &text.label, text.font_size)?;
    writeln!(out, "</text>")
}

/// A `dy` moves all the text that follows it, so the run after a subscript has to move back up.
fn write_runs(out: &mut fmt::Formatter, label: &Label, font_size: f64) -> fmt::Result {
    let mut is_lowered = false;
    for run in &label.runs {
        let style = run.style;
        if !(style.italic || style.subscript || is_lowered) {
            write!(out, "{}", XmlText(&run.text))?;
            continue;
        }
        out.write_str("<tspan")?;
        if style.italic {
            out.write_str(r#" font-style="italic""#)?;
        }
        if style.subscript {
            let font_size = units(font_size * SUBSCRIPT_SCALE);
            write!(out, r#" font-size="{font_size}""#)?;
        }
        if style.subscript != is_lowered {
            let drop = units(font_size * SUBSCRIPT_DROP);
            let shift = if style.subscript { drop } else { -drop };
            write!(out, r#" dy="{shift}""#)?;
            is_lowered = style.subscript;
        }
        write!(out, ">{}</tspan>", XmlText(&run.text))?;
    }
    Ok(())
}

/// Text as the content of an element.
struct XmlText<'a>(&'a str);

impl fmt::Display for XmlText<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut rest = self.0;
        while let Some(at) = rest
            .bytes()
            .position(|byte| matches!(byte, b'&' | b'<' | b'>'))
        {
            out.write_str(&rest[..at])?;
            out.write_str(match &rest[at..=at] {
                "&" => "&amp;",
                "<" => "&lt;",
                _ => "&gt;",
            })?;
            rest = &rest[at + 1..];
        }
        out.write_str(rest)
    }
}
