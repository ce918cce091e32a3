//! The ways to make up a grid's material from rectangles.

use super::CutStyle;
use super::grid::{GridBlock, MaterialGrid};
use crate::sorting::Sorting;

/// The search for mixed cuts tries no more rectangles than this.
const MOST_TRIES: usize = 600;
/// Nor is it made for a figure that takes more strips than this.
const MOST_MIXED_BLOCKS: usize = 6;

/// Each set of blocks adds up to the grid. Some may be the same.
pub(super) fn blocks_in(style: CutStyle, grid: &MaterialGrid) -> Vec<Vec<GridBlock>> {
    match style {
        CutStyle::Across => vec![across(grid), slices(grid)],
        CutStyle::Upright => vec![upright(grid), transposed(slices(&grid.transposed()))],
        CutStyle::BlockLessGaps => block_less_gaps(grid),
        CutStyle::OutlineLessHoles => outline_less_holes(grid),
        CutStyle::Mixed => mixed(grid),
    }
}

/// Cut right across at every level line.
fn slices(grid: &MaterialGrid) -> Vec<GridBlock> {
    let mut blocks: Vec<GridBlock> = Vec::new();
    for (column, level) in grid.whole(0.0).cells() {
        let weight = grid.weight(column, level);
        if weight == 0.0 {
            continue;
        }
        match blocks.last_mut() {
            Some(last) if column > 0 && grid.weight(column - 1, level) == weight => {
                last.columns.end += 1;
            }
            _ => blocks.push(GridBlock {
                columns: column..column + 1,
                levels: level..level + 1,
                weight,
            }),
        }
    }
    blocks
}

/// Cut across only where a strip changes its width.
fn across(grid: &MaterialGrid) -> Vec<GridBlock> {
    let mut blocks: Vec<GridBlock> = Vec::new();
    for slice in slices(grid) {
        let below = blocks.iter_mut().find(|block| {
            block.columns == slice.columns
                && block.levels.end == slice.levels.start
                && block.weight == slice.weight
        });
        match below {
            Some(below) => below.levels.end = slice.levels.end,
            None => blocks.push(slice),
        }
    }
    blocks
}

fn upright(grid: &MaterialGrid) -> Vec<GridBlock> {
    transposed(across(&grid.transposed()))
}

fn transposed(blocks: Vec<GridBlock>) -> Vec<GridBlock> {
    blocks.into_iter().map(GridBlock::transposed).collect()
}

fn block_less_gaps(grid: &MaterialGrid) -> Vec<Vec<GridBlock>> {
    let Some(weight) = grid.only_weight() else {
        return Vec::new();
    };
    let block = grid.whole(weight);
    let mut gaps = grid.clone();
    gaps.subtract(&block);
    let mut ways = vec![across(&gaps), upright(&gaps)];
    for way in &mut ways {
        way.insert(0, block.clone());
    }
    ways
}

fn outline_less_holes(grid: &MaterialGrid) -> Vec<Vec<GridBlock>> {
    let Some(weight) = grid.only_weight() else {
        return Vec::new();
    };
    let is_outside = cells_outside(grid);
    let mut solid = grid.clone();
    for (column, level) in grid.whole(0.0).cells() {
        if grid.weight(column, level) == 0.0 && !is_outside[level][column] {
            solid.add(&GridBlock {
                columns: column..column + 1,
                levels: level..level + 1,
                weight,
            });
        }
    }
    let mut ways = vec![across(&solid), upright(&solid)];
    let mut holes = grid.clone();
    for block in &ways[0] {
        holes.subtract(block);
    }
    for way in &mut ways {
        way.extend(across(&holes));
    }
    ways
}

/// The empty cells that can be reached from the border without crossing material, by level and then by column.
fn cells_outside(grid: &MaterialGrid) -> Vec<Vec<bool>> {
    let (columns, levels) = (grid.columns(), grid.levels());
    let mut is_outside = vec![vec![false; columns]; levels];
    let mut waiting = Vec::new();
    for (column, level) in grid.whole(0.0).cells() {
        if column == 0 || level == 0 || column + 1 == columns || level + 1 == levels {
            waiting.push((column, level));
        }
    }
    while let Some((column, level)) = waiting.pop() {
        let is_on_grid = column < columns && level < levels;
        if !is_on_grid || is_outside[level][column] || grid.weight(column, level) != 0.0 {
            continue;
        }
        is_outside[level][column] = true;
        waiting.extend([
            (column + 1, level),
            (column.wrapping_sub(1), level),
            (column, level + 1),
            (column, level.wrapping_sub(1)),
        ]);
    }
    is_outside
}

/// The cuts that take no more rectangles than plain strips do, the fewest first.
fn mixed(grid: &MaterialGrid) -> Vec<Vec<GridBlock>> {
    let most_blocks = across(grid).len().max(upright(grid).len());
    if most_blocks > MOST_MIXED_BLOCKS {
        return Vec::new();
    }
    let mut tiling = Tiling {
        uncovered: grid.clone(),
        laid: Vec::new(),
        most_blocks,
        tries_left: MOST_TRIES,
        found: Vec::new(),
    };
    tiling.cover_the_rest();
    tiling.found.order_by_key(Vec::len);
    tiling.found
}

/// A depth-first search. The lowest, leftmost cell that is uncovered must be the corner of the next rectangle.
struct Tiling {
    uncovered: MaterialGrid,
    laid: Vec<GridBlock>,
    most_blocks: usize,
    tries_left: usize,
    found: Vec<Vec<GridBlock>>,
}

impl Tiling {
    fn cover_the_rest(&mut self) {
        let whole = self.uncovered.whole(0.0);
        let corner = whole
            .cells()
            .find(|&(column, level)| self.uncovered.weight(column, level) != 0.0);
        let Some((column, level)) = corner else {
            self.found.push(self.laid.clone());
            return;
        };
        if self.laid.len() == self.most_blocks {
            return;
        }
        for block in self.blocks_from(column, level) {
            if self.tries_left == 0 {
                return;
            }
            self.tries_left -= 1;
            self.uncovered.subtract(&block);
            self.laid.push(block.clone());
            self.cover_the_rest();
            self.laid.pop();
            self.uncovered.add(&block);
        }
    }

    /// The uncovered rectangles of one weight with their bottom left corner in this cell, the tallest and widest first.
    fn blocks_from(&self, column: usize, level: usize) -> Vec<GridBlock> {
        let grid = &self.uncovered;
        let weight = grid.weight(column, level);
        let mut blocks = Vec::new();
        let mut right_limit = grid.columns();
        for top in level..grid.levels() {
            let mut right = column;
            while right < right_limit && grid.weight(right, top) == weight {
                right += 1;
                blocks.push(GridBlock {
                    columns: column..right,
                    levels: level..top + 1,
                    weight,
                });
            }
            right_limit = right;
        }
        blocks.reverse();
        blocks
    }
}
