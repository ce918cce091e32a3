//! The loads sorted by how they are sketched, and the bar that they stand on.

use super::beam::{self, Member};
use super::line::{Height, Lines, SketchedLine};
use super::solve::{Aim, AppliedLoad, applied_loads};
use crate::expr::Num;
use crate::figure::geometry::{Interval, Point, Segment};
use crate::figure::label::Label;
use crate::figure::scene::{
    MOST_NAMED, MarkedPoint, add_reference_axes, asked, named_points, project,
};
use crate::figure::sketch::{Guide, Panel, PartSketch, Silhouette, Spot, Symbol};
use crate::geometry::{Coord, Plane, Vector};
use crate::problem::Caption;
use crate::shapes::Integration;
use crate::solve::Solution;
use crate::sorting::Sorting;

/// With more loads than this, the arrows go unlabelled.
const MOST_LABELLED: usize = 40;
/// More couples than this with no point of their own would only be a tangle.
pub(super) const MOST_FREE_COUPLES: usize = 12;

pub(super) struct Scenery<'a> {
    pub forces: Vec<PointForce<'a>>,
    pub couples: Vec<PointCouple<'a>>,
    pub distributed: Vec<SpreadLoad<'a>>,
    pub lines: Lines<'a>,
    pub points: Vec<MarkedPoint<'a>>,
    /// The x of the origin and of everything that has one, in rising order.
    pub stations: Vec<f64>,
    /// Whether the reference axes are shown.
    pub has_axes: bool,
    pub member: Option<&'a Member>,
}

pub(super) struct PointForce<'a> {
    pub force: &'a Vector,
    pub at: Vector,
    pub aim: Option<&'a Aim>,
    pub caption: LoadCaption<'a>,
}

pub(super) struct PointCouple<'a> {
    /// Anticlockwise.
    pub moment: &'a Num,
    pub at: Option<&'a Vector>,
    pub caption: LoadCaption<'a>,
}

pub(super) struct SpreadLoad<'a> {
    /// It has one curve: the downward intensity.
    pub spread: &'a Integration,
    pub caption: LoadCaption<'a>,
}

/// Which load it is, and what the author has it labelled with, if not its size.
#[derive(Clone, Copy)]
pub(super) struct LoadCaption<'a> {
    /// Its place in the problem's list.
    pub index: usize,
    caption: Option<&'a Caption>,
}

impl LoadCaption<'_> {
    /// Empty for a load whose size is hidden.
    pub fn authored(self) -> Option<Label> {
        Some(Label::authored(
            self.caption?.text.as_deref().unwrap_or_default(),
        ))
    }
}

impl<'a> Scenery<'a> {
    pub fn of(solution: &'a Solution<'_>, subject: usize) -> Self {
        let mut scenery = Self::unloaded(solution, subject);
        for (index, load) in applied_loads(&solution.subjects[subject])
            .iter()
            .enumerate()
        {
            let captions = solution.problem.figure.captions_of(subject, index);
            let caption = LoadCaption {
                index,
                caption: captions.first(),
            };
            if !scenery.add_line(
                load,
                caption,
                solution.problem.names.parts[subject].name(index),
            ) {
                scenery.add(load, caption);
            }
        }
        scenery.stations.order_by(f64::total_cmp);
        scenery
    }

    /// With each spread load as the one force that it comes to, and each load labelled by its size.
    pub fn of_resultants(solution: &'a Solution<'_>, subject: usize) -> Self {
        let mut scenery = Self::unloaded(solution, subject);
        scenery.lines.is_freed = true;
        scenery.has_axes = false;
        for (index, load) in applied_loads(&solution.subjects[subject])
            .iter()
            .enumerate()
        {
            let caption = LoadCaption {
                index,
                caption: None,
            };
            scenery.add_line(load, caption, None);
            scenery.add_concentrated(load, caption);
        }
        scenery.stations.order_by(f64::total_cmp);
        scenery
    }

    fn unloaded(solution: &'a Solution<'_>, subject: usize) -> Self {
        let member = Member::of(solution, subject).ok();
        let mut points = named_points(solution, subject);
        if member.is_some() && beam::names_origin(solution, subject) {
            points.push(MarkedPoint {
                name: "O",
                at: Vector::ZERO,
                is_given: true,
            });
        }
        let mut stations = match member {
            Some(member) => member
                .corners()
                .iter()
                .map(|it| it[Coord::X].value())
                .collect(),
            None => vec![0.0],
        };
        stations.extend(points.iter().map(|point| point.at[Coord::X].value()));
        let needs_axes = member.is_none() || asked(solution).iter().any(|it| it.is::<Height>());
        Self {
            forces: Vec::new(),
            lines: Lines::default(),
            couples: Vec::new(),
            distributed: Vec::new(),
            points,
            stations,
            has_axes: needs_axes && !solution.problem.figure.hides_axes,
            member,
        }
    }

    fn add(&mut self, load: &'a AppliedLoad, caption: LoadCaption<'a>) {
        if let Some(spread) = &load.spread {
            self.distributed.push(SpreadLoad { spread, caption });
            self.stations.extend(spread.limits());
            return;
        }
        self.add_concentrated(load, caption);
    }

    /// Returns whether the load is on a line.
    fn add_line(
        &mut self,
        load: &'a AppliedLoad,
        caption: LoadCaption<'a>,
        name: Option<&'a str>,
    ) -> bool {
        let Some(line) = &load.line else { return false };
        self.stations
            .extend(line.ends().iter().map(|end| end[Coord::X].value()));
        self.lines.loads.push(SketchedLine {
            load,
            line,
            index: caption.index,
            caption: caption.authored(),
            name,
        });
        true
    }

    /// A force or a couple of zero is not sketched at all.
    fn add_concentrated(&mut self, load: &'a AppliedLoad, caption: LoadCaption<'a>) {
        match &load.at {
            Some(at) if load.has_force() => self.forces.push(PointForce {
                force: &load.force,
                at: if load.spread.is_some() {
                    self.under(&at[Coord::X])
                } else {
                    at.clone()
                },
                aim: load.aim.as_ref(),
                caption,
            }),
            _ if load.couple.value() != 0.0 => self.couples.push(PointCouple {
                moment: &load.couple,
                at: load.at.as_ref(),
                caption,
            }),
            _ => return,
        }
        if let Some(at) = &load.at {
            self.stations.push(at[Coord::X].value());
        }
    }

    /// Where a load over a range of x acts at `x`: on the member, or else on the x axis.
    pub fn under(&self, x: &Num) -> Vector {
        match self.member {
            Some(member) => member.under(x),
            None => Vector::along(Coord::X, x),
        }
    }

    /// The y that a load over this range of x stands on.
    pub fn level_under(&self, range: [f64; 2]) -> f64 {
        self.member.map_or(0.0, |member| member.level_under(range))
    }

    /// From the first station to the last. Couples alone have only the origin, and any length will do for them.
    pub fn span(&self) -> Interval {
        match self.stations[..] {
            [first, .., last] if first < last => Interval::between(first, last),
            _ => Interval::between(0.0, 1.0),
        }
    }

    /// Whether every force acts on the x axis, so that a bar can be sketched under them.
    pub fn is_beam(&self) -> bool {
        self.lines.is_empty() && self.forces.iter().all(|force| force.at[Coord::Y].is_zero())
    }

    /// Their one resultant may then lie so far off that a figure of it would shrink the line to a speck.
    pub fn has_line_among_others(&self) -> bool {
        let others = self.forces.len() + self.couples.len() + self.distributed.len();
        !self.lines.is_empty() && self.lines.loads.len() + others > 1
    }

    /// Whether it has more loads or points than a panel can label.
    pub fn is_crowded(&self) -> bool {
        let free_couples = self.couples.iter().filter(|couple| couple.at.is_none());
        self.forces.len() + self.couples.len() + self.distributed.len() + self.lines.loads.len()
            > MOST_LABELLED
            || free_couples.count() > MOST_FREE_COUPLES
            || self.points.len() > MOST_NAMED
    }

    /// The bar and the marked points, which both panels show.
    pub fn ground(&self) -> Panel {
        let mut panel = Panel::default();
        if self.has_axes {
            add_reference_axes(&mut panel, Plane::XY);
        }
        let mut places: Vec<&Vector> = self.forces.iter().map(|force| &force.at).collect();
        places.extend(self.couples.iter().filter_map(|couple| couple.at));
        if !self.lines.is_empty() {
            let ranges = self
                .distributed
                .iter()
                .map(|load| load.spread.range.each_ref().map(|x| self.under(x)));
            self.lines
                .add_bodies(&mut panel, self.member, &places, &Vec::from_iter(ranges));
        } else if let Some(member) = self.member {
            member.add_bar(&mut panel, &places);
        } else if self.is_beam() {
            let span = self.span();
            let beam = Segment::new(Point::new(span.low, 0.0), Point::new(span.high, 0.0));
            panel.parts.push(PartSketch {
                form: Silhouette::Beam(beam),
                number: None,
                tint: 1,
            });
            // A beam needs only its x axis.
            panel.axes.truncate(1);
        } else {
            // With no body to sketch, the points where the forces act set the scale.
            for force in &self.forces {
                panel
                    .guides
                    .push(Guide::Curve(vec![project(Plane::XY, &force.at)]));
            }
            panel.guides.push(Guide::Curve(vec![Point::ORIGIN]));
        }
        for point in self.points.iter().take(MOST_NAMED) {
            panel.spots.push(Spot::named(
                project(Plane::XY, &point.at),
                Symbol::Dot,
                Label::name(point.name),
            ));
        }
        panel
    }
}
