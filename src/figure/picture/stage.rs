//! A maquette before one camera, and what is seen of it at each point of the page.

use std::ops::Range;

use super::facet::Facet;
use super::maquette::{Block, Maquette};
use super::mesh::{Patch, Vertex};
use super::space::{Camera, Vec3};
use super::{Effort, Unpictured};
use crate::figure::geometry::{Point, Segment};
use crate::sorting::Sorting;

/// All of a maquette, with the girth of its particles, is within this of the origin.
pub(super) const REACH: f64 = 0.56;
/// Facets are filed by the cells that they reach, of a grid with this many each way.
const CELLS: usize = 48;
/// Surfaces that are closer than this along a ray are one.
const FLUSH: f64 = 2e-7;
/// How many of a block's facets are tried, to tell whether it can be seen.
const MOST_PROBES: usize = 40;
/// The steps of work that it takes to make a facet.
const FACET_COST: usize = 20;

pub(super) struct Stage<'a> {
    pub camera: Camera,
    pub blocks: &'a [Block],
    pub effort: &'a Effort,
    pub facets: Vec<Facet>,
    /// For each block, which of the facets are its own.
    pub facets_of: Vec<Range<usize>>,
    /// The rims of the patches, and where they turn away from the viewer.
    pub outlines: Vec<Segment>,
    cells: Vec<Vec<usize>>,
}

/// The first matter that a ray meets.
#[derive(Clone, Copy)]
pub(super) struct Sight<'a> {
    pub facet: &'a Facet,
    /// What is behind the facet. The wall of a hole is the hole's facet, but the matter round it.
    pub matter: &'a Block,
    pub nearness: f64,
}

/// Where a ray goes through a facet.
struct Piercing<'a> {
    facet: &'a Facet,
    nearness: f64,
}

impl<'a> Stage<'a> {
    pub fn new(
        maquette: &'a Maquette,
        camera: Camera,
        effort: &'a Effort,
    ) -> Result<Self, Unpictured> {
        let mut stage = Self {
            camera,
            blocks: &maquette.blocks,
            effort,
            facets: Vec::new(),
            facets_of: Vec::new(),
            outlines: Vec::new(),
            cells: vec![Vec::new(); CELLS * CELLS],
        };
        for (index, block) in maquette.blocks.iter().enumerate() {
            let first = stage.facets.len();
            for patch in &block.patches {
                match patch.moved(|at| camera.see(at), |normal| camera.see(normal)) {
                    Patch::Flat { rings, normal } => stage.add_flat(index, rings, normal),
                    Patch::Grid(rows) => stage.add_grid(index, &rows),
                }
            }
            stage.facets_of.push(first..stage.facets.len());
        }
        for (index, facet) in stage.facets.iter().enumerate() {
            effort.spend(FACET_COST)?;
            if facet.is_edge_on() {
                continue;
            }
            let columns = cell_of(facet.low.x)..cell_of(facet.high.x) + 1;
            for row in cell_of(facet.low.y)..=cell_of(facet.high.y) {
                effort.spend(columns.len())?;
                for cell in &mut stage.cells[row * CELLS..][columns.clone()] {
                    cell.push(index);
                }
            }
        }
        Ok(stage)
    }

    fn add_flat(&mut self, block: usize, rings: Vec<Vec<Vec3>>, normal: Vec3) {
        for ring in &rings {
            for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                self.add_outline(from, to);
            }
        }
        self.facets.extend(Facet::flat(block, rings, normal));
    }

    fn add_grid(&mut self, block: usize, rows: &[Vec<Vertex>]) {
        // Whether each facet is a front one. `None` is for where there is no facet.
        let mut row_before = vec![None; rows[0].len() - 1];
        for pair in rows.windows(2) {
            let (lower, upper) = (&pair[0], &pair[1]);
            let mut before = None;
            for (at, below) in row_before.iter_mut().enumerate() {
                let corners = [lower[at], lower[at + 1], upper[at + 1], upper[at]];
                let facet = Facet::quadrilateral(block, corners);
                let facing = facet.as_ref().map(Facet::is_front);
                if facing != before {
                    self.add_outline(lower[at].at, upper[at].at);
                }
                if facing != *below {
                    self.add_outline(lower[at].at, lower[at + 1].at);
                }
                (before, *below) = (facing, facing);
                self.facets.extend(facet);
            }
            self.add_outline(lower[lower.len() - 1].at, upper[upper.len() - 1].at);
        }
        for pair in rows[rows.len() - 1].windows(2) {
            self.add_outline(pair[0].at, pair[1].at);
        }
    }

    fn add_outline(&mut self, from: Vec3, to: Vec3) {
        self.outlines
            .push(Segment::new(from.on_page(), to.on_page()));
    }

    /// `None` where the page shows through.
    pub fn sight(&self, point: Point) -> Result<Option<Sight<'_>>, Unpictured> {
        let piercings = self.piercings(point)?;
        let mut within: Vec<usize> = Vec::new();
        for flush in piercings.chunk_by(|a, b| a.nearness - b.nearness < FLUSH) {
            let mut sheets = Vec::new();
            for piercing in flush {
                let block = piercing.facet.block;
                if self.blocks[block].is_sheet {
                    sheets.push(block);
                } else if let Some(at) = within.iter().position(|&it| it == block) {
                    within.remove(at);
                } else {
                    within.push(block);
                }
            }
            self.effort.spend(flush.len() * within.len())?;
            // A hole that has depth cuts a sheet too.
            let uncut = self.net_count(&sheets) + self.net_count(&within).min(0);
            let present = if uncut > 0 { &sheets } else { &within };
            if self.net_count(present) > 0 {
                let Piercing { facet, nearness } = flush[0];
                let matter = self.matter_among(present);
                return Ok(matter.map(|matter| Sight {
                    facet,
                    matter,
                    nearness,
                }));
            }
        }
        Ok(None)
    }

    /// The nearest first.
    fn piercings(&self, point: Point) -> Result<Vec<Piercing<'_>>, Unpictured> {
        let cell = &self.cells[cell_of(point.y) * CELLS + cell_of(point.x)];
        let mut steps = cell.len();
        let mut piercings = Vec::new();
        for &index in cell {
            let facet = &self.facets[index];
            if facet.box_covers(point) {
                steps += facet.corner_count();
                if facet.covers(point) {
                    let nearness = facet.nearness_at(point);
                    piercings.push(Piercing { facet, nearness });
                }
            }
        }
        self.effort.spend(steps)?;
        piercings.order_by(|a, b| b.nearness.total_cmp(&a.nearness));
        Ok(piercings)
    }

    fn net_count(&self, blocks: &[usize]) -> i32 {
        blocks.iter().map(|&block| self.blocks[block].count).sum()
    }

    /// The smallest of the solids, passing over those whose stuff a hole has taken away: the pin, and not the plate
    /// that is bored for it.
    fn matter_among(&self, present: &[usize]) -> Option<&Block> {
        let blocks = || present.iter().map(|&block| &self.blocks[block]);
        let is_cut_away = |solid: &Block| {
            let alike = blocks().filter(|block| block.stuff == solid.stuff);
            alike.map(|block| block.count).sum::<i32>() <= 0
        };
        blocks().filter(|block| block.count > 0).min_by(|a, b| {
            let by_presence = is_cut_away(a).cmp(&is_cut_away(b));
            by_presence.then(a.size.total_cmp(&b.size))
        })
    }

    /// How many solids and holes leave no sign in this view, as far as a few rays can tell.
    pub fn hidden_blocks(&self) -> Result<usize, Unpictured> {
        let mut hidden = 0;
        for (block, facets) in self.blocks.iter().zip(&self.facets_of) {
            hidden += usize::from(!self.shows(block, &self.facets[facets.clone()])?);
        }
        Ok(hidden)
    }

    /// A hole shows where one of its own facets is seen, or something behind one.
    fn shows(&self, block: &Block, facets: &[Facet]) -> Result<bool, Unpictured> {
        for facet in facets.iter().step_by(facets.len() / MOST_PROBES + 1) {
            let point = facet.bounds().center();
            if facet.is_edge_on() {
                continue;
            }
            let is_in_view = match self.sight(point)? {
                Some(sight) => sight.nearness < facet.nearness_at(point) + FLUSH,
                None => block.count > 0 || block.is_sheet,
            };
            if is_in_view {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

fn cell_of(coordinate: f64) -> usize {
    (((coordinate + REACH) / (2.0 * REACH) * CELLS as f64) as usize).min(CELLS - 1)
}
