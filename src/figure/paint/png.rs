//! Paints a drawing as a PNG with the built-in fonts, so that it comes out the same on every machine.

use std::f64::consts::FRAC_PI_2;

use kurbo::Arc;
use tiny_skia::{
    Color, FillRule, LineJoin, Paint, Path, PathBuilder, Pixmap, PixmapPaint, Stroke, StrokeDash,
    Transform,
};

use super::canvas::{UNITS_PER_PIXEL, position, units};
use super::drawing::{Drawing, PaintedShape, Primitive, Style};
use super::lettering;
use super::style::{Ink, Pen};
use crate::figure::geometry::{Point, Rect};

/// The PNG's pixels to one of the figure's, so that it stays sharp on a fine screen.
const ZOOM: f32 = 2.0;
/// How far a circle's curves may stray from it, in the canvas's units.
const ROUNDNESS: f64 = 0.1;

/// The bytes of the PNG file, or why there is none.
pub(super) fn paint(drawing: &Drawing) -> Result<Vec<u8>, String> {
    let size = drawing.size() * f64::from(ZOOM);
    let mut image = Pixmap::new(size.width as u32, size.height as u32)
        .ok_or("the figure is too large for a PNG")?;
    image.fill(Color::WHITE);
    for mark in &drawing.marks {
        paint_mark(&mut image, mark, drawing.bounds);
    }
    for text in &drawing.texts {
        for outline in lettering::outlines(text, drawing.bounds) {
            fill(&mut image, &outline, text.ink);
        }
    }
    image.encode_png().map_err(|error| error.to_string())
}

fn paint_mark(image: &mut Pixmap, mark: &PaintedShape, page: Rect) {
    let mut path = match &mark.shape {
        Primitive::Path(points) => line_through(points, page),
        Primitive::Circle { centre, radius } => circle(position(*centre, page), units(*radius)),
    };
    if let Style::Fill(_) = mark.style {
        path.close();
    }
    let Some(path) = path.finish() else {
        return;
    };
    match mark.style {
        Style::Fill(ink) if ink.opacity() < 1.0 => fill_faintly(image, &path, ink),
        Style::Fill(ink) => fill(image, &path, ink),
        Style::Line(pen, ink) => {
            image.stroke_path(&path, &paint_of(ink), &stroke_of(pen), to_image(), None);
        }
    }
}

fn fill(image: &mut Pixmap, path: &Path, ink: Ink) {
    image.fill_path(path, &paint_of(ink), FillRule::Winding, to_image(), None);
}

/// Paints it on a film of its own, and lays that on the image, as a browser does.
fn fill_faintly(image: &mut Pixmap, path: &Path, ink: Ink) {
    let Some(mut film) = Pixmap::new(image.width(), image.height()) else {
        return;
    };
    fill(&mut film, path, ink);
    let faint = PixmapPaint {
        opacity: ink.opacity() as f32,
        ..PixmapPaint::default()
    };
    image.draw_pixmap(0, 0, film.as_ref(), &faint, Transform::identity(), None);
}

/// From the canvas's units to the PNG's pixels.
fn to_image() -> Transform {
    let scale = ZOOM / UNITS_PER_PIXEL as f32;
    Transform::from_scale(scale, scale)
}

fn paint_of(ink: Ink) -> Paint<'static> {
    let rgb = ink.colour().rgb;
    let mut paint = Paint::default();
    paint.set_color_rgba8(rgb.0, rgb.1, rgb.2, u8::MAX);
    paint
}

fn stroke_of(pen: Pen) -> Stroke {
    let dashes = pen.dashes().iter().map(|&length| units(length) as f32);
    Stroke {
        width: units(pen.width()) as f32,
        line_join: LineJoin::Round,
        dash: StrokeDash::new(dashes.collect(), 0.0),
        ..Stroke::default()
    }
}

fn line_through(points: &[Point], page: Rect) -> PathBuilder {
    let mut path = PathBuilder::new();
    for &point in points {
        let (x, y) = position(point, page);
        if path.is_empty() {
            path.move_to(x as f32, y as f32);
        } else {
            path.line_to(x as f32, y as f32);
        }
    }
    path
}

/// It starts on the right, where SVG starts its dashes.
fn circle((x, y): (i32, i32), radius: i32) -> PathBuilder {
    let mut path = PathBuilder::new();
    path.move_to((x + radius) as f32, y as f32);
    let (centre, radius) = (Point::new(x.into(), y.into()), f64::from(radius));
    for quarter in 0..4 {
        let start = f64::from(quarter) * FRAC_PI_2;
        let arc = Arc::new(centre, (radius, radius), start, FRAC_PI_2, 0.0);
        arc.to_cubic_beziers(ROUNDNESS, |first, second, end| {
            let [x1, y1, x2, y2, x, y] =
                [first.x, first.y, second.x, second.y, end.x, end.y].map(|each| each as f32);
            path.cubic_to(x1, y1, x2, y2, x, y);
        });
    }
    path.close();
    path
}
