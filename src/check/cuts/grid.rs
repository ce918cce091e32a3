//! Square-cornered material, laid on the grid that its own edges make.

use std::ops::Range;

use super::taken_apart::SquareOutline;
use crate::geometry::Bounds;
use crate::sorting::Sorting;

/// A figure with more lines than this in one direction is not cut afresh.
const MOST_LINES: usize = 24;
/// Lines that are nearer than this share of the figure's size are one line.
const SAME_LINE: f64 = 1e-9;
/// Weights are rounded to this, so that those of a part and of its hole cancel exactly.
const WEIGHT_STEP: f64 = 1.0 / (1u64 << 40) as f64;

#[derive(Debug, Clone, Default)]
pub(super) struct MaterialGrid {
    /// The x of each upright line and the y of each level one, rising.
    lines: [Vec<f64>; 2],
    /// How many times each cell counts, by level from the bottom and then by column from the left.
    weights: Vec<Vec<f64>>,
}

/// A rectangle of cells.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct GridBlock {
    pub columns: Range<usize>,
    pub levels: Range<usize>,
    pub weight: f64,
}

impl GridBlock {
    /// The column and the level of each cell.
    pub fn cells(&self) -> impl Iterator<Item = (usize, usize)> {
        let levels = self.levels.clone();
        levels.flat_map(|level| self.columns.clone().map(move |column| (column, level)))
    }

    pub fn transposed(self) -> Self {
        Self {
            columns: self.levels,
            levels: self.columns,
            weight: self.weight,
        }
    }
}

impl MaterialGrid {
    /// It has a line only where the material changes, so the author's own cuts leave no trace.
    pub fn new(outlines: &[SquareOutline]) -> Option<Self> {
        let lines = [lines_along(outlines, 0), lines_along(outlines, 1)];
        if lines.iter().any(|lines| lines.len() > MOST_LINES) {
            return None;
        }
        let mut weights = Vec::new();
        for level in lines[1].windows(2) {
            let mut cells = Vec::new();
            for column in lines[0].windows(2) {
                let (x, y) = (column[0].midpoint(column[1]), level[0].midpoint(level[1]));
                cells.push(weight_at(outlines, x, y));
            }
            weights.push(cells);
        }
        let grid = Self { lines, weights }.without_idle_levels();
        Some(grid.transposed().without_idle_levels().transposed())
    }

    /// Joins levels that are alike, and drops empty ones at the bottom and the top.
    fn without_idle_levels(self) -> Self {
        let [upright, level_lines] = self.lines;
        let is_used = |cells: &Vec<f64>| cells.iter().any(|&weight| weight != 0.0);
        let (Some(first), Some(last)) = (
            self.weights.iter().position(is_used),
            self.weights.iter().rposition(is_used),
        ) else {
            return Self::default();
        };
        let mut lines = Vec::new();
        let mut weights: Vec<Vec<f64>> = Vec::new();
        for (cells, &bottom) in self.weights[first..=last].iter().zip(&level_lines[first..]) {
            if weights.last() != Some(cells) {
                lines.push(bottom);
                weights.push(cells.clone());
            }
        }
        lines.push(level_lines[last + 1]);
        let lines = [upright, lines];
        Self { lines, weights }
    }

    /// With x and y exchanged.
    pub fn transposed(&self) -> Self {
        let mut weights = vec![Vec::new(); self.columns()];
        for cells in &self.weights {
            for (column, &weight) in cells.iter().enumerate() {
                weights[column].push(weight);
            }
        }
        let lines = [self.lines[1].clone(), self.lines[0].clone()];
        Self { lines, weights }
    }

    pub fn columns(&self) -> usize {
        self.weights.first().map_or(0, Vec::len)
    }

    pub fn levels(&self) -> usize {
        self.weights.len()
    }

    pub fn weight(&self, column: usize, level: usize) -> f64 {
        self.weights[level][column]
    }

    /// All the cells, at `weight`.
    pub fn whole(&self, weight: f64) -> GridBlock {
        GridBlock {
            columns: 0..self.columns(),
            levels: 0..self.levels(),
            weight,
        }
    }

    pub fn add(&mut self, block: &GridBlock) {
        for (column, level) in block.cells() {
            self.weights[level][column] += block.weight;
        }
    }

    pub fn subtract(&mut self, block: &GridBlock) {
        for (column, level) in block.cells() {
            self.weights[level][column] -= block.weight;
        }
    }

    /// The weight that all of its material has. None if there are several, or there is a hole in nothing.
    pub fn only_weight(&self) -> Option<f64> {
        let mut weights = self.weights.iter().flatten().filter(|&&each| each != 0.0);
        let first = *weights.next()?;
        if first > 0.0 && weights.all(|&weight| weight == first) {
            Some(first)
        } else {
            None
        }
    }

    pub fn bounds_of(&self, block: &GridBlock) -> Bounds {
        let [x, y] = &self.lines;
        Bounds {
            low: [x[block.columns.start], y[block.levels.start]],
            high: [x[block.columns.end], y[block.levels.end]],
        }
    }
}

fn lines_along(outlines: &[SquareOutline], axis: usize) -> Vec<f64> {
    let mut lines = Vec::new();
    for outline in outlines {
        lines.extend(outline.corners.iter().map(|corner| corner[axis]));
    }
    lines.order_by(f64::total_cmp);
    if let [first, .., last] = lines[..] {
        lines.dedup_by(|later, earlier| *later - *earlier <= SAME_LINE * (last - first));
    }
    lines
}

/// Each outline counts by its winding number: the upright sides to the right of the point that rise past it, less
/// those that fall.
fn weight_at(outlines: &[SquareOutline], x: f64, y: f64) -> f64 {
    let mut weight = 0.0;
    for outline in outlines {
        let own = (outline.weight / WEIGHT_STEP).round() * WEIGHT_STEP;
        let ends = outline.corners.iter().cycle().skip(1);
        for (from, to) in outline.corners.iter().zip(ends) {
            if from[0] > x && (from[1] < y) != (to[1] < y) {
                weight += own * (to[1] - from[1]).signum();
            }
        }
    }
    weight
}
