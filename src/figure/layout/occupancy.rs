//! Remembers what is where on a sheet, so that asking whether a place is free costs the same however full it is.
//!
//! The sheet is divided into a grid, and each cell has a linked list of the obstacles that touch it.

use std::ops::Range;

use crate::figure::geometry::{Interval, Rect, RectExt, Segment, SegmentExt};

/// The side of a cell, in pixels.
const CELL: f64 = 32.0;
/// The grid is a square around the sheet's origin. Whatever lies beyond it shares the cells of its rim.
const CELLS_ACROSS: usize = 32;
const CELLS_TO_ORIGIN: f64 = CELLS_ACROSS as f64 / 2.0;

/// Something on the sheet that labels must reckon with.
#[derive(Debug, Clone, Copy)]
pub(super) enum Obstacle {
    /// Text, which nothing may touch.
    Label(Rect),
    /// A dot, an arrowhead or the like, which no label may cover.
    Symbol(Rect),
    /// A line that no label may cover.
    Firm(Segment),
    /// A line that may be interrupted for a label that has nowhere better to go.
    Yielding(Segment),
}

impl Obstacle {
    fn bounds(self) -> Rect {
        match self {
            Self::Label(bounds) | Self::Symbol(bounds) => bounds,
            Self::Firm(line) | Self::Yielding(line) => line.bounds(),
        }
    }

    #[inline]
    fn touches(&self, area: Rect) -> bool {
        match *self {
            Self::Label(bounds) | Self::Symbol(bounds) => bounds.overlaps(area),
            Self::Firm(line) | Self::Yielding(line) => !line.inside(area).is_empty(),
        }
    }
}

/// One link of a cell's list.
struct CellLink {
    /// Its place among the obstacles.
    obstacle: u32,
    /// The index of the link that was added to the same cell before it.
    older: Option<u32>,
}

/// The obstacles of one sheet.
pub(super) struct Occupancy {
    obstacles: Vec<Obstacle>,
    /// For each cell, the index of the first link of its list.
    newest_in_cell: Vec<Option<u32>>,
    /// The links of all the cells, so that no cell needs an allocation of its own.
    links: Vec<CellLink>,
}

impl Occupancy {
    pub fn new() -> Self {
        Self {
            obstacles: Vec::new(),
            newest_in_cell: vec![None; CELLS_ACROSS * CELLS_ACROSS],
            links: Vec::new(),
        }
    }

    pub fn insert(&mut self, obstacle: Obstacle) {
        let bounds = obstacle.bounds();
        // A slanting line misses most of the cells in its bounds.
        let slants = bounds.x_range().length().min(bounds.y_range().length()) > CELL;
        let place = self.obstacles.len() as u32;
        self.obstacles.push(obstacle);
        for row in cell_indices(bounds.y_range()) {
            for column in cell_indices(bounds.x_range()) {
                let cell = GridCell { column, row };
                if slants && !cell.is_on_rim() && !obstacle.touches(cell.bounds()) {
                    continue;
                }
                let older = self.newest_in_cell[cell.index()].replace(self.links.len() as u32);
                self.links.push(CellLink {
                    obstacle: place,
                    older,
                });
            }
        }
    }

    /// Whether `is_wanted` holds for anything that touches `area`. It may be asked of an obstacle more than once.
    pub fn any_touching(&self, area: Rect, mut is_wanted: impl FnMut(&Obstacle) -> bool) -> bool {
        self.any_near(area, |obstacle| {
            obstacle.touches(area) && is_wanted(obstacle)
        })
    }

    /// The same for all that is in the cells of `area`, row by row and newest first, and once for each cell.
    pub fn any_near(&self, area: Rect, mut is_wanted: impl FnMut(&Obstacle) -> bool) -> bool {
        let columns = cell_indices(area.x_range());
        for row in cell_indices(area.y_range()) {
            for column in columns.clone() {
                let mut next = self.newest_in_cell[GridCell { column, row }.index()];
                while let Some(at) = next {
                    let link = &self.links[at as usize];
                    if is_wanted(&self.obstacles[link.obstacle as usize]) {
                        return true;
                    }
                    next = link.older;
                }
            }
        }
        false
    }
}

/// Counted from the bottom left.
#[derive(Clone, Copy)]
struct GridCell {
    column: usize,
    row: usize,
}

impl GridCell {
    fn index(self) -> usize {
        self.row * CELLS_ACROSS + self.column
    }

    /// Such a cell has no outer edge, and so reaches past its [bounds](Self::bounds).
    fn is_on_rim(self) -> bool {
        let inner = 1..CELLS_ACROSS - 1;
        !inner.contains(&self.column) || !inner.contains(&self.row)
    }

    fn bounds(self) -> Rect {
        let left = (self.column as f64 - CELLS_TO_ORIGIN) * CELL;
        let bottom = (self.row as f64 - CELLS_TO_ORIGIN) * CELL;
        Rect::new(left, bottom, left + CELL, bottom + CELL)
    }
}

fn cell_indices(range: Interval) -> Range<usize> {
    cell_index(range.low)..cell_index(range.high) + 1
}

/// The cast takes whatever lies before the grid to its first cell.
fn cell_index(coordinate: f64) -> usize {
    ((coordinate / CELL + CELLS_TO_ORIGIN) as u32 as usize).min(CELLS_ACROSS - 1)
}
