//! The pieces beyond a cut, as a student would take them, and the sum of their first moments.

use super::Reckoner;
use crate::expr::{Dimension, Expr, Num, Op, latex_name};
use crate::geometry::Coord;
use crate::kinds::section::stress::level::AreaBeyond;
use crate::quantity::formula;
use crate::report::{Column, Entry, Escaped, MOST_ROWS_WORKED, StepView};
use crate::solve::{Row, Slice, Slicer};
use crate::sorting::Sorting;

/// A cut piece with straight edges is taken in bands between its corners, if there are no more than this.
const MOST_BANDS: usize = 4;

/// One line of the table: a row that lies beyond the cut, or a band of one that is cut.
pub(super) struct Band {
    row: usize,
    area: Num,
    area_lead: Option<Expr>,
    centroid: Num,
    centroid_lead: Option<Expr>,
    /// Whether it is cut from a shape that has no short formula for that.
    is_integrated: bool,
}

pub(super) struct AreaTable<'r> {
    reckoner: &'r Reckoner<'r>,
    slicer: &'r Slicer,
    /// The section's own, or whatever other line the moments are taken about.
    centroid: Num,
    centroid_name: String,
    bands: Vec<Band>,
}

impl<'r> AreaTable<'r> {
    pub fn new(reckoner: &'r Reckoner<'r>, beyond: &'r AreaBeyond, centroid: Num) -> Self {
        let mut table = Self {
            reckoner,
            slicer: &beyond.slicer,
            centroid,
            centroid_name: format!("{}bar", beyond.slicer.side.coord().name()),
            bands: Vec::new(),
        };
        for slice in &beyond.slices {
            let bands = if beyond.slices.len() > MOST_ROWS_WORKED {
                None
            } else {
                table.bands_of(slice)
            };
            table
                .bands
                .extend(bands.unwrap_or_else(|| vec![table.plain_band(slice)]));
        }
        table
    }

    /// Names the line that the moments are taken about, where it is not through the centroid.
    pub fn measured_from(mut self, name: &str) -> Self {
        self.centroid_name = name.into();
        self
    }

    pub fn is_integrated(&self) -> bool {
        self.bands.iter().any(|band| band.is_integrated)
    }

    fn row(&self, at: usize) -> &'r Row {
        &self.reckoner.solution.table(self.reckoner.subject).rows[at]
    }

    fn plain_band(&self, slice: &Slice) -> Band {
        Band {
            row: slice.row,
            area: slice.area.clone(),
            area_lead: None,
            centroid: slice.centroid.clone(),
            centroid_lead: None,
            is_integrated: !slice.is_whole,
        }
    }

    /// None for a whole row, whose area and centroid stand in an earlier table, unless it is a plain rectangle.
    fn bands_of(&self, slice: &Slice) -> Option<Vec<Band>> {
        let row = self.row(slice.row);
        if slice.is_whole
            && !(row.piece.is_rectangle() && row.own_direction(Coord::X).aligned_with().is_some())
        {
            return None;
        }
        let outline = (self.slicer.outline_of)(&row.piece)?;
        if outline.as_polygon().is_none() {
            return self.half_circle(slice).map(|band| vec![band]);
        }
        let solution = self.reckoner.solution;
        let (coord, sense) = (self.slicer.side.coord(), self.slicer.sense());
        let noise = solution.table(self.reckoner.subject).level_noise();
        let mut levels = outline.levels(&row.own_direction(coord), solution.variant.exact);
        for level in &mut levels {
            *level = &row.pose.origin[coord] + &*level;
        }
        if !slice.is_whole {
            levels.retain(|level| sense * (level.value() - self.slicer.level.value()) > noise);
            levels.push(self.slicer.level.clone());
        }
        levels.order_by(|a, b| (sense * a.value()).total_cmp(&(sense * b.value())));
        levels.dedup_by(|a, b| (a.value() - b.value()).abs() <= noise);
        if levels.len() > MOST_BANDS + 1 {
            return None;
        }
        levels
            .windows(2)
            .rev()
            .map(|pair| self.band(slice.row, &pair[0], &pair[1]))
            .collect()
    }

    /// The rectangle, triangle or trapezoid between two neighbouring corners. `near` is the nearer to the cut.
    fn band(&self, at: usize, near: &Num, far: &Num) -> Option<Band> {
        let (row, working, sense) = (self.row(at), self.reckoner.working, self.slicer.sense());
        let noise = working.solution.table(self.reckoner.subject).level_noise();
        let from_near = Slicer {
            level: near.clone(),
            ..self.slicer.clone()
        };
        let from_far = Slicer {
            level: far.clone(),
            ..self.slicer.clone()
        }
        .reversed();
        let [base, top] = [from_near, from_far]
            .map(|slicer| slicer.portion_of(row, noise, working.is_symbolic()));
        let (base, top, depth) = (base.ok()?.width, top.ok()?.width, (far - near) * sense);

        let (area, offset) = if (base.value() - top.value()).abs() <= noise {
            (formula!("b h"), formula!("h/2"))
        } else if top.value() <= noise {
            (formula!("b h/2"), formula!("h/3"))
        } else if base.value() <= noise {
            (formula!("a h/2"), formula!("2 h/3"))
        } else {
            (formula!("(b + a) h/2"), formula!("h (b + 2 a)/(3 (b + a))"))
        };
        let size = |name: &str| match name {
            "a" => top.clone(),
            "b" => base.clone(),
            _ => depth.clone(),
        };
        Some(self.worked_band(at, near, [area, offset], &size))
    }

    /// A circle or a ring that is cut through its centre.
    fn half_circle(&self, slice: &Slice) -> Option<Band> {
        let (row, coord) = (self.row(slice.row), self.slicer.side.coord());
        let noise = self
            .reckoner
            .solution
            .table(self.reckoner.subject)
            .level_noise();
        if (row.centroid[coord].value() - self.slicer.level.value()).abs() > noise {
            return None;
        }
        let formulas = match &*row.piece.shape {
            "circle" => [formula!("pi r^2/2"), formula!("4 r/(3 pi)")],
            "ring" => [
                formula!("pi (r^2 - r_i^2)/2"),
                formula!("4 (r^3 - r_i^3)/(3 pi (r^2 - r_i^2))"),
            ],
            _ => return None,
        };
        let exact = self.reckoner.working.is_symbolic();
        let extent = row.extent(coord, exact)?;
        let outer = (&extent.most - &extent.least) / 2.0;
        let inner = &outer - self.slicer.portion_of(row, noise, exact).ok()?.width / 2.0;
        let size = |name: &str| {
            if name == "r" {
                outer.clone()
            } else {
                inner.clone()
            }
        };
        Some(self.worked_band(slice.row, &self.slicer.level, formulas, &size))
    }

    /// From the formulas for its area and for how far its centroid lies beyond `near`.
    fn worked_band(
        &self,
        at: usize,
        near: &Num,
        [area, offset]: [&Expr; 2],
        size: &dyn Fn(&str) -> Num,
    ) -> Band {
        let (row, working) = (self.row(at), self.reckoner.working);
        let value_of = |formula: &Expr| formula.compute(working.is_symbolic(), size);
        let with_sizes = |formula: &Expr| working.with_values(formula, |name| Some(size(name)));
        let mut area_lead = with_sizes(area);
        if row.factor.value().abs() != 1.0 {
            area_lead = area_lead.with_leading_factor(working.put_in(&row.factor.abs()));
        }
        let step = with_sizes(offset);
        let centroid_lead = match (near.is_zero(), self.slicer.side.is_high()) {
            (true, true) => step,
            (true, false) => step.negated(),
            (false, true) => Expr::binary(Op::Add, working.put_in(near), step),
            (false, false) => Expr::binary(Op::Subtract, working.put_in(near), step),
        };
        Band {
            row: at,
            area: value_of(area) * &row.factor,
            area_lead: Some(if row.hole {
                area_lead.negated()
            } else {
                area_lead
            }),
            centroid: near + value_of(offset) * self.slicer.sense(),
            centroid_lead: Some(centroid_lead),
            is_integrated: false,
        }
    }

    /// `ȳ′ − ȳ`, or the reverse below the cut.
    fn arm(&self, own: Expr, whole: Expr) -> Expr {
        if self.slicer.side.is_high() {
            Expr::binary(Op::Subtract, own, whole)
        } else {
            Expr::binary(Op::Subtract, whole, own)
        }
    }

    fn label(&self, band: &Band) -> Escaped {
        let (row, solution) = (self.row(band.row), self.reckoner.solution);
        let name = solution.problem.names.parts[self.reckoner.subject].name(row.part);
        let mut words = match (name, row.role()) {
            (Some(name), Some(role)) => format!("{name}, {role}"),
            (name, role) => name.or(role).unwrap_or(&row.piece.shape).into(),
        };
        if row.hole && words != "hole" {
            words += " (hole)";
        }
        let markup = self.reckoner.working.markup;
        if solution.table(self.reckoner.subject).rows.len() == 1 {
            return markup.text(&words);
        }
        markup.numbered(band.row + 1, &words)
    }

    /// Puts the pieces into the cell, and gives the steps from them to Q. A single piece needs no table.
    pub fn add_to(&self, cell: &mut StepView, total: &Num) -> Vec<String> {
        let working = self.reckoner.working;
        let whole = latex_name(&self.centroid_name);
        let own = latex_name(&format!("{}bar", self.slicer.side.coord().name())) + "'";
        let arm = if self.slicer.side.is_high() {
            format!("{own} - {whole}")
        } else {
            format!("{whole} - {own}")
        };
        let arm_of = |band: &Band| {
            self.arm(
                working.put_in(&band.centroid),
                working.put_in(&self.centroid),
            )
        };
        let band = match &self.bands[..] {
            [] => return Vec::new(),
            [only] => only,
            _ => {
                cell.table = Some(working.table(self.columns(&own, &arm, total)));
                return vec![r"\Sigma A' d".into()];
            }
        };
        for (symbol, lead, value, dimension) in [
            ("A'", &band.area_lead, &band.area, Dimension::AREA),
            (&own, &band.centroid_lead, &band.centroid, Dimension::LENGTH),
        ] {
            let steps = lead.iter().map(|lead| working.latex(lead));
            cell.equations.push(working.equation(
                symbol.into(),
                steps,
                &working.with_unit(value, dimension),
            ));
        }
        let numbers = Expr::binary(Op::Multiply, working.put_in(&band.area), arm_of(band));
        vec![format!(r"A' \left({arm}\right)"), working.latex(&numbers)]
    }

    fn columns(&self, own: &str, arm: &str, total: &Num) -> Vec<Column> {
        let working = self.reckoner.working;
        let (mut areas, mut centroids, mut arms, mut moments) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for band in &self.bands {
            let distance = (&band.centroid - &self.centroid) * self.slicer.sense();
            areas.push(Entry::new(band.area_lead.clone(), band.area.clone()));
            centroids.push(Entry::new(
                band.centroid_lead.clone(),
                band.centroid.clone(),
            ));
            moments.push(Entry::new(None, &band.area * &distance));
            arms.push(Entry::new(None, distance));
        }
        vec![
            Column::of_text(
                working.markup.text("Piece"),
                self.bands.iter().map(|band| self.label(band)),
            ),
            working.column("A'", Dimension::AREA, areas, None),
            working.column(own, Dimension::LENGTH, centroids, None),
            working.column(&format!("d = {arm}"), Dimension::LENGTH, arms, None),
            working.column(
                "A' d",
                Dimension::length_to(3),
                moments,
                Some(total.clone()),
            ),
        ]
    }
}
