//! A label as the outlines of its letters, in the two faces that labels are measured in.

use std::ops::Range;
use std::sync::LazyLock;

use rustybuzz::ttf_parser::{GlyphId, OutlineBuilder};
use rustybuzz::{Direction, Face, UnicodeBuffer};
use tiny_skia::{Path, PathBuilder, Transform};

use super::canvas::{anchor, units};
use super::drawing::{Align, Text};
use crate::figure::geometry::Rect;
use crate::figure::label::{Label, SUBSCRIPT_DROP, SUBSCRIPT_SCALE, TextStyle};

static UPRIGHT: LazyLock<Option<Face<'static>>> =
    LazyLock::new(|| Face::from_slice(dejavu::serif::regular(), 0));
static ITALIC: LazyLock<Option<Face<'static>>> =
    LazyLock::new(|| Face::from_slice(dejavu::serif::italic(), 0));

/// A stretch of a label in one style, ready to be placed. Lengths are in the canvas's units.
struct SetRun {
    face: &'static Face<'static>,
    /// The size of one of the font's own units.
    scale: f32,
    /// Below the baseline.
    drop: f32,
    glyphs: Vec<Glyph>,
}

/// Lengths are in the font's own units, and y points up.
struct Glyph {
    id: GlyphId,
    offset: [f32; 2],
    advance: f32,
}

/// One path for each run of the text.
pub(super) fn outlines(text: &Text, page: Rect) -> Vec<Path> {
    let (line, ranges) = with_single_spaces(&text.label);
    let mut runs = Vec::new();
    let mut width = 0.0;
    for (run, range) in text.label.runs.iter().zip(ranges) {
        if let Some(run) = SetRun::new(&line, range, run.style, text.font_size) {
            for glyph in &run.glyphs {
                width += glyph.advance * run.scale;
            }
            runs.push(run);
        }
    }

    let (x, baseline) = anchor(text, page);
    let mut pen = match text.align {
        Align::Left => 0.0,
        Align::Centre => -width / 2.0,
        Align::Right => -width,
    };
    let mut outlines = Vec::new();
    for run in runs {
        let mut outline = PathBuilder::new();
        for glyph in &run.glyphs {
            if let Some(letter) = run.outline(glyph, x as f32 + pen, baseline as f32) {
                outline.push_path(&letter);
            }
            pen += glyph.advance * run.scale;
        }
        outlines.extend(outline.finish());
    }
    outlines
}

/// The text as a browser shows it, with no space at either end or beside another, and the bytes that each run has.
fn with_single_spaces(label: &Label) -> (String, Vec<Range<usize>>) {
    let mut line = String::new();
    let mut ranges = Vec::new();
    for run in &label.runs {
        let start = line.len();
        for character in run.text.chars() {
            if character != ' ' || !(line.is_empty() || line.ends_with(' ')) {
                line.push(character);
            }
        }
        ranges.push(start..line.len());
    }
    if line.ends_with(' ') {
        line.pop();
    }
    (line, ranges)
}

impl SetRun {
    /// The whole `line` is shaped, so that a letter at the end of its `range` is kerned with its neighbour.
    fn new(line: &str, range: Range<usize>, style: TextStyle, font_size: f64) -> Option<Self> {
        let face = if style.italic { &ITALIC } else { &UPRIGHT }.as_ref()?;
        let (size, drop) = if style.subscript {
            (font_size * SUBSCRIPT_SCALE, font_size * SUBSCRIPT_DROP)
        } else {
            (font_size, 0.0)
        };
        let mut buffer = UnicodeBuffer::new();
        buffer.push_str(line);
        buffer.set_direction(Direction::LeftToRight);
        let shaped = rustybuzz::shape(face, &[], buffer);

        let mut glyphs = Vec::new();
        for (glyph, place) in shaped.glyph_infos().iter().zip(shaped.glyph_positions()) {
            if range.contains(&(glyph.cluster as usize)) {
                glyphs.push(Glyph {
                    id: GlyphId(glyph.glyph_id.try_into().ok()?),
                    offset: [place.x_offset as f32, place.y_offset as f32],
                    advance: place.x_advance as f32,
                });
            }
        }
        Some(Self {
            face,
            scale: units(size) as f32 / face.units_per_em() as f32,
            drop: units(drop) as f32,
            glyphs,
        })
    }

    /// None for a space.
    fn outline(&self, glyph: &Glyph, x: f32, baseline: f32) -> Option<Path> {
        let mut tracer = Tracer(PathBuilder::new());
        self.face.outline_glyph(glyph.id, &mut tracer)?;
        let [mut right, up] = glyph.offset;
        // A glyph starts at its side bearing, which in a few of DejaVu's is not where its outline does.
        let left = self.face.tables().glyf?.bbox(glyph.id)?.x_min;
        right += f32::from(self.face.glyph_hor_side_bearing(glyph.id)? - left);
        let into_place = Transform::from_translate(x, baseline + self.drop)
            .pre_scale(self.scale, -self.scale)
            .pre_translate(right, up);
        tracer.0.finish()?.transform(into_place)
    }
}

/// Takes a glyph's outline from the font.
struct Tracer(PathBuilder);

impl OutlineBuilder for Tracer {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}
