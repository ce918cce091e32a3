//! Puts finished panels together on one page, with their captions.

use super::placement::FONT_SIZE;
use super::schedules;
use super::view::View;
use crate::figure::describe::describe;
use crate::figure::geometry::{Interval, Point, Rect, RectExt, Vec2};
use crate::figure::label::Label;
use crate::figure::paint::{Align, Drawing, Ink, Primitive, Text};
use crate::figure::sketch::{Arrangement, Panel, Sketch};
use crate::sorting::Sorting;

/// Text on a page of this width is still legible when it is scaled to fit a phone.
const PAGE_WIDTH: f64 = 630.0;
/// Around the page, and above a caption or a footnote.
const MARGIN: f64 = 6.0;
/// Between one plate and the next.
const GUTTER: f64 = 20.0;
/// A plate that is too wide shrinks by this much more than it must, as labels shift when the object shrinks.
const SHRINKING_SLACK: f64 = 6.0;
const FOOTNOTE_FONT_SIZE: f64 = 13.0;

/// A finished panel. The middle of its object is at its origin.
pub(super) struct Plate<'a> {
    drawing: Drawing,
    caption: Option<&'a Label>,
    /// Where the world's origin lies.
    origin: Point,
}

impl<'a> Plate<'a> {
    pub fn new(drawing: Drawing, panel: &'a Panel, view: &View) -> Self {
        Self {
            drawing,
            caption: panel.caption.as_ref(),
            origin: view.point(Point::ORIGIN),
        }
    }

    pub fn of_picture(drawing: Drawing) -> Self {
        Self {
            drawing,
            caption: None,
            origin: Point::ORIGIN,
        }
    }

    /// The range that it takes across the page, with its caption.
    fn breadth(&self) -> Interval {
        let caption_width = match self.caption {
            Some(caption) => caption.size(FONT_SIZE).width,
            None => 0.0,
        };
        let caption = Interval::at(0.0).grown(caption_width / 2.0);
        self.drawing.bounds.x_range().union(caption)
    }
}

/// The plates of a page, row by row, and a pictorial view that stands on the left of them all.
pub(super) struct Spread<'a> {
    pub rows: Vec<Vec<Plate<'a>>>,
    pub on_left: Option<Drawing>,
}

impl<'a> Spread<'a> {
    pub fn filled(plates: Vec<Plate<'a>>, arrangement: Arrangement) -> Self {
        Self {
            rows: into_rows(plates, arrangement),
            on_left: None,
        }
    }
}

/// Whether a pictorial view leaves room across the page for rows of so many plates.
pub(super) fn fit_beside(picture: &Drawing, plates: &[Plate], per_row: usize) -> bool {
    let room = PAGE_WIDTH - picture.bounds.width() - GUTTER;
    plates.chunks(per_row).all(|row| row_width(row) <= room)
}

/// By how much each plate should be narrower for `per_row` of them to fit across the page.
pub(super) fn excess_width(plates: &[Plate], per_row: usize) -> f64 {
    let mut worst: f64 = 0.0;
    for row in plates.chunks(per_row) {
        let excess = (row_width(row) - PAGE_WIDTH) / row.len() as f64;
        if excess > 0.0 {
            worst = worst.max(excess + SHRINKING_SLACK);
        }
    }
    worst
}

fn row_width(row: &[Plate]) -> f64 {
    let mut width = 0.0;
    for plate in row {
        width += plate.breadth().length() + GUTTER;
    }
    width - GUTTER
}

/// The whole figure: the plates from the top down, and then the sketch's tables and footnotes.
pub(super) fn compose(spread: Spread, sketch: &Sketch) -> Drawing {
    let mut page = Drawing {
        title: sketch.title.clone(),
        description: describe(sketch),
        shortfalls: Vec::new(),
        bounds: Rect::EMPTY,
        marks: Vec::new(),
        texts: Vec::new(),
    };
    for row in spread.rows {
        let left = match sketch.arrangement {
            Arrangement::Rows => -row_width(&row) / 2.0,
            Arrangement::Column => row[0].breadth().low - row[0].origin.x,
        };
        add_row(&mut page, row, left);
    }
    if let Some(picture) = spread.on_left {
        let shift = Vec2::new(
            page.bounds.x0 - GUTTER - picture.bounds.x1,
            page.bounds.middle().y - picture.bounds.middle().y,
        );
        add_shifted(&mut page, picture, shift);
    }
    for schedule in &sketch.schedules {
        schedules::add(&mut page, schedule, PAGE_WIDTH);
    }
    for footnote in &sketch.footnotes {
        let below = Point::new(page.bounds.x_range().middle(), page.bounds.y0 - MARGIN);
        write_under(&mut page, below, footnote, FOOTNOTE_FONT_SIZE, Ink::Grey);
    }
    page.bounds = page.bounds.grown(MARGIN);
    // Texts of one ink that follow one another share a group in the SVG.
    page.texts.order_by_key(|text| text.ink);
    page
}

/// Fills each row as far as the page allows. No row is empty.
fn into_rows(plates: Vec<Plate>, arrangement: Arrangement) -> Vec<Vec<Plate>> {
    let mut rows: Vec<Vec<Plate>> = Vec::new();
    for plate in plates {
        if arrangement == Arrangement::Rows
            && let Some(row) = rows.last_mut()
            && row_width(row) + GUTTER + plate.breadth().length() <= PAGE_WIDTH
        {
            row.push(plate);
        } else {
            rows.push(vec![plate]);
        }
    }
    rows
}

/// Adds plates under what is on the page, with the middles of their objects level.
fn add_row(page: &mut Drawing, row: Vec<Plate>, mut left: f64) {
    let is_first_row = page.bounds.y_range().is_empty();
    let top = if is_first_row {
        0.0
    } else {
        page.bounds.y0 - GUTTER
    };
    let mut height = Interval::EMPTY;
    for plate in &row {
        height = height.union(plate.drawing.bounds.y_range());
    }
    for plate in row {
        let breadth = plate.breadth();
        let shift = Vec2::new(left - breadth.low, top - height.high);
        add_shifted(page, plate.drawing, shift);
        if let Some(caption) = plate.caption {
            let below = Point::new(0.0, height.low - MARGIN) + shift;
            write_under(page, below, caption, FONT_SIZE, Ink::Black);
        }
        left += breadth.length() + GUTTER;
    }
}

fn add_shifted(page: &mut Drawing, mut drawing: Drawing, shift: Vec2) {
    for mark in &mut drawing.marks {
        match &mut mark.shape {
            Primitive::Path(points) => {
                for point in points {
                    *point += shift;
                }
            }
            Primitive::Circle { centre, .. } => *centre += shift,
        }
    }
    for text in &mut drawing.texts {
        text.bounds = shifted(text.bounds, shift);
    }
    page.bounds = page.bounds.union(shifted(drawing.bounds, shift));
    page.marks.append(&mut drawing.marks);
    page.texts.append(&mut drawing.texts);
}

fn shifted(bounds: Rect, shift: Vec2) -> Rect {
    Rect::around((bounds + shift).corners())
}

/// Writes a line of text with the middle of its top edge at `point`.
fn write_under(page: &mut Drawing, point: Point, label: &Label, font_size: f64, ink: Ink) {
    let size = label.size(font_size);
    let bounds = Rect::from_center_size(point - Vec2::new(0.0, size.height / 2.0), size);
    page.bounds = page.bounds.union(bounds);
    page.texts.push(Text {
        label: label.clone(),
        font_size,
        ink,
        bounds,
        align: Align::Centre,
    });
}
