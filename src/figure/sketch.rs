//! What a figure shows, in the problem's own coordinates, with no decision yet about where a label goes.

use super::beam::{Graph, SupportSketch};
use super::fluid::{Comb, Pool};
use super::geometry::{Direction, Interval, Point, Ring, Segment, Vec2};
use super::label::Label;
use super::picture::Picture;
use crate::geometry::{Coord, Plane};

/// A whole figure: one or more panels at one scale.
#[derive(Debug, Default)]
pub(crate) struct Sketch {
    /// What a screen reader says in place of the figure.
    pub title: String,
    pub panels: Vec<Panel>,
    pub arrangement: Arrangement,
    /// Whether it goes with one step of the working, and so takes less of the page than the problem's own figure.
    pub is_aside: bool,
    /// A pictorial view, which stands beside the panels.
    pub picture: Option<Picture>,
    /// Tables under the panels, of what there is no room to dimension in them.
    pub schedules: Vec<Schedule>,
    /// Lines under the figure, such as "Dimensions in mm".
    pub footnotes: Vec<Label>,
}

impl Sketch {
    /// Adds a table, or owns up to leaving it out if it is too long.
    pub fn add_schedule(&mut self, schedule: Schedule) {
        if schedule.rows.len() > Schedule::MOST_ROWS {
            self.leave_something_out();
        } else if !schedule.rows.is_empty() {
            self.schedules.push(schedule);
        }
    }

    /// Records that it does not show all that its problem states.
    pub fn leave_something_out(&mut self) {
        if let Some(panel) = self.panels.first_mut() {
            panel.audit.is_crowded = true;
        }
    }
}

/// A table under a figure.
#[derive(Debug)]
pub(crate) struct Schedule {
    pub heads: Vec<Label>,
    /// Each has a cell for each head. One whose first cell is empty goes on from the row above.
    pub rows: Vec<Vec<Label>>,
}

impl Schedule {
    /// A table of more rows than this would not fit a page.
    pub const MOST_ROWS: usize = 120;

    pub fn new(heads: impl Into<Vec<Label>>) -> Self {
        Self {
            heads: heads.into(),
            rows: Vec::new(),
        }
    }

    /// Adds an entry, whose cells may each take several rows.
    pub fn add<const COLUMNS: usize>(&mut self, cells: [Vec<Label>; COLUMNS]) {
        let height = cells.iter().map(Vec::len).max().unwrap_or(0);
        for line in 0..height {
            let row = cells
                .iter()
                .map(|cell| cell.get(line).cloned().unwrap_or_default());
            self.rows.push(row.collect());
        }
    }
}

/// How the panels of a figure share the page.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Arrangement {
    /// Side by side, in as many rows as it takes.
    #[default]
    Rows,
    /// One above the other, with equal x in line.
    Column,
}

/// One section, or one view of a body.
#[derive(Debug, Default)]
pub(crate) struct Panel {
    /// Whether it shows wires from a corner, and so has a scale of its own.
    pub is_pictorial: bool,
    pub caption: Option<Label>,
    pub parts: Vec<PartSketch>,
    pub loads: Vec<LoadSketch>,
    pub supports: Vec<SupportSketch>,
    pub pools: Vec<Pool>,
    pub graph: Option<Graph>,
    pub guides: Vec<Guide>,
    pub axes: Vec<AxisSketch>,
    pub spots: Vec<Spot>,
    pub dimensions: Vec<DimensionLine>,
    pub callouts: Vec<Callout>,
    pub audit: PanelAudit,
    /// None unless it is a flat view of a section, a wire or a body.
    pub object_view: Option<ObjectView>,
    /// Where it has each of the problem's loads.
    pub load_sites: Vec<LoadSite>,
}

impl Panel {
    /// Adds the sign for the load at this place in the problem's list.
    pub fn add_given_load(&mut self, load: usize, action: LoadGlyph) {
        let place = LoadPlace::Glyph(self.loads.len());
        self.load_sites.push(LoadSite { load, place });
        self.loads.push(LoadSketch {
            action,
            provenance: Provenance::Given,
        });
    }
}

/// Which subject a panel shows, and from where.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ObjectView {
    pub subject: usize,
    pub plane: Plane,
}

/// Where a panel has one load.
#[derive(Debug)]
pub(crate) struct LoadSite {
    /// Its place in the problem's list.
    pub load: usize,
    pub place: LoadPlace,
}

#[derive(Debug, Clone)]
pub(crate) enum LoadPlace {
    /// By its place among the panel's `loads`.
    Glyph(usize),
    /// A fluid's pressure has no sign on a handout, only the wall that it acts on.
    Wall(Vec<Point>),
}

/// How much of its object a panel fixes. A panel that is only a picture leaves this as it is.
#[derive(Debug, Default)]
pub(crate) struct PanelAudit {
    /// Whether something is left out for want of room. The figure then says so, and a handout warns its author.
    pub is_crowded: bool,
    /// The coordinates that lie in its plane.
    pub coords: Vec<Coord>,
    pub stated: Vec<Stated>,
}

/// One thing that a panel tells its reader about a row of the table of parts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Stated {
    pub row: usize,
    pub fact: PartFact,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum PartFact {
    /// By its place among the marks of its piece.
    Size(usize),
    /// Where the piece lies along a coordinate.
    Place(Coord),
}

/// Whether something is stated by the problem or worked out by the solution. Each has its own colour.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Provenance {
    Given,
    Found,
}

/// One part of the object, as one view shows it.
#[derive(Debug)]
pub(crate) struct PartSketch {
    pub form: Silhouette,
    /// Its row in the report's table, where that is worth showing.
    pub number: Option<usize>,
    /// Parts with the same value have the same colour.
    pub tint: usize,
}

/// The shape of a part in one view.
#[derive(Debug)]
pub(crate) enum Silhouette {
    Solid(Vec<Ring>),
    /// Cuts through the solids under it.
    Hole(Vec<Ring>),
    /// A hole in a body that cannot be seen through from this side.
    Cavity(Vec<Ring>),
    Wire(Vec<Point>),
    Particle(Point),
    /// The bar that loads act on.
    Beam(Segment),
    /// The same where it is bent or slanting, by the points of its axis.
    Bar(Vec<Point>),
}

impl Silhouette {
    /// All the points that it is made of.
    pub fn points(&self) -> impl Iterator<Item = Point> + '_ {
        let mut lines: &[Vec<Point>] = &[];
        let mut ends = None;
        match self {
            Self::Solid(rings) | Self::Hole(rings) | Self::Cavity(rings) => lines = rings,
            Self::Wire(points) | Self::Bar(points) => lines = std::slice::from_ref(points),
            Self::Particle(at) => ends = Some([*at, *at]),
            Self::Beam(beam) => ends = Some([beam.p0, beam.p1]),
        }
        let on_lines = lines.iter().flatten().copied();
        on_lines.chain(ends.into_iter().flatten())
    }
}

/// A load that is given, or the resultant of them all.
#[derive(Debug)]
pub(crate) struct LoadSketch {
    pub action: LoadGlyph,
    pub provenance: Provenance,
}

/// The sign that stands for a load.
#[derive(Debug)]
pub(crate) enum LoadGlyph {
    /// The length of `force` is its share, up to 1, of the largest force.
    Force {
        at: Point,
        force: Vec2,
        label: Label,
    },
    Couple {
        at: Point,
        anticlockwise: bool,
        label: Label,
    },
    /// Each point of `profile` is an x and the downward intensity there, as a share of the largest.
    Distributed {
        profile: Vec<Point>,
        /// The y that it stands on.
        level: f64,
        labels: Vec<ProfileLabel>,
    },
    /// A load or a pressure on a line at any slope.
    Along(Comb),
}

/// The intensity of a distributed load at one place, or its equation.
#[derive(Debug, PartialEq)]
pub(crate) struct ProfileLabel {
    /// A point of the profile.
    pub at: Point,
    pub label: Label,
}

/// Construction that is not part of the object.
#[derive(Debug)]
pub(crate) enum Guide {
    /// A thin line, such as a radius or a rim.
    Line(Vec<Point>),
    /// A dashed line, such as a projection onto a plane.
    Dashed(Vec<Point>),
    /// A line of symmetry, or one through centres.
    CentreLine(Segment),
    /// The curve that bounds a region, or Mohr's circle.
    Curve(Vec<Point>),
    /// The element of an integral.
    Strip(Ring),
    /// A share of the object that is picked out, such as the area beyond a cut.
    Shade(Vec<Ring>),
    /// A curve that starts and ends on its base line, shaded back to that.
    Plot(Vec<Point>),
    /// An outline of a part that a question is about.
    Part { ring: Ring, is_hole: bool },
    /// The lines or the point of such a part that has no area. Its outline stands a little way off them.
    Sleeve(Vec<Vec<Point>>),
}

/// An endless straight line with a name.
#[derive(Debug)]
pub(crate) struct AxisSketch {
    pub through: Point,
    /// Towards the end that has the name.
    pub heading: Vec2,
    pub kind: AxisKind,
    pub label: Label,
}

/// What an axis is, which decides the style of its line.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum AxisKind {
    /// A coordinate axis, from the origin.
    Reference,
    /// An axis that the problem names.
    Named,
    Centroidal,
    Principal,
}

/// A marked point.
#[derive(Debug)]
pub(crate) struct Spot {
    pub at: Point,
    pub symbol: Symbol,
    pub label: Option<Label>,
}

impl Spot {
    pub fn named(at: Point, symbol: Symbol, name: Label) -> Self {
        Self {
            at,
            symbol,
            label: Some(name),
        }
    }
}

/// How a point is marked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Symbol {
    /// Nothing but the label: the axes already show the origin.
    Origin,
    Dot,
    /// The centre of a circle or an arc.
    Centre,
    PartCentroid,
    Centroid,
    /// An axis that points at the viewer.
    AxisEnd,
}

/// A horizontal or vertical distance.
#[derive(Debug)]
pub(crate) struct DimensionLine {
    pub direction: Direction,
    pub ends: [Witness; 2],
    /// Where two edges face each other across the distance, so that it can be marked between them.
    pub between_edges: Option<Interval>,
    pub label: Label,
    pub provenance: Provenance,
}

/// What one end of a dimension points at.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Witness {
    /// The coordinate in the dimension's direction.
    pub at: f64,
    /// How far the feature runs the other way. `None` stands for an axis, which needs no extension line.
    pub extent: Option<Interval>,
}

/// A measurement or a remark that stands by its subject, rather than in the tiers of dimensions.
#[derive(Debug)]
pub(crate) struct Callout {
    pub target: CalloutTarget,
    pub label: Label,
    pub provenance: Provenance,
}

/// What a callout measures or points at. Angles are in radians, anticlockwise from +x.
#[derive(Debug)]
pub(crate) enum CalloutTarget {
    /// A radius, to any of the `angles` at which the arc exists.
    Radius {
        centre: Point,
        radius: f64,
        angles: Interval,
    },
    Diameter {
        centre: Point,
        radius: f64,
    },
    /// An opening between two headings. It is drawn no further than `reach` from its vertex.
    Angle {
        vertex: Point,
        angles: Interval,
        reach: f64,
    },
    /// A distance at any slope, marked on the side away from `away_from`.
    Span {
        span: Segment,
        away_from: Point,
    },
    /// A remark about something that passes through all these points, the best one first.
    Note(Vec<Point>),
}

impl CalloutTarget {
    /// The centre and the radius of what is round.
    pub fn circle(&self) -> Option<(Point, f64)> {
        match *self {
            Self::Radius { centre, radius, .. } | Self::Diameter { centre, radius } => {
                Some((centre, radius))
            }
            Self::Angle { .. } | Self::Span { .. } | Self::Note(_) => None,
        }
    }
}
