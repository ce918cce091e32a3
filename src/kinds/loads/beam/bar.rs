//! Where the bar runs: through the points that the author gave, or else past every support and load.

use super::keys::TypedMember;
use super::solve::Support;
use crate::diagnostic::{Fault, Result, Span};
use crate::expr::Num;
use crate::geometry::{Coord, Vector};

use crate::kinds::loads::keys::typed_loads;
use crate::kinds::loads::solve::AppliedLoad;
use crate::solve::Site;
use crate::sorting::Sorting;

/// Places that are closer than this share of the bar's size are one place.
const SAME_PLACE: f64 = 1e-9;

#[derive(Debug)]
pub(super) struct Bar {
    /// Its ends and corners, in order. A beam has just two, and the left one is first.
    pub corners: Vec<Vector>,
    /// Whether it is straight along x.
    pub is_beam: bool,
    /// The distance within which two places on it are one.
    pub slack: f64,
}

impl Bar {
    pub fn new(
        site: &Site<'_>,
        subject: usize,
        typed: &TypedMember,
        supports: &[Support],
        loads: &[AppliedLoad],
    ) -> Result<Self> {
        let Some(first) = typed.corners.first() else {
            return Self::spanning(site, supports, loads);
        };
        let mut corners = Vec::with_capacity(typed.corners.len());
        for corner in &typed.corners {
            corners.push(site.point(corner)?);
        }
        let bar = Self::through(corners);
        if bar.slack == 0.0 {
            return Err(Fault::new(first.span, "the `member` has no length")
                .hint("give two different points for its ends"));
        }
        if !bar.is_beam {
            return Ok(bar);
        }
        for support in supports {
            bar.require_within(&support.at, "support", support.span)?;
        }
        for (load, typed) in loads
            .iter()
            .zip(typed_loads(&site.problem.subjects[subject]))
        {
            for place in places_of(load, &bar.corners[0][Coord::Y]) {
                bar.require_within(&place, "load", typed.span)?;
            }
        }
        Ok(bar)
    }

    fn through(corners: Vec<Vector>) -> Self {
        let slack = slack_of(&corners);
        let level = corners[0][Coord::Y].value();
        let is_beam = slack > 0.0
            && (corners.iter()).all(|corner| (corner[Coord::Y].value() - level).abs() <= slack);
        let corners = if is_beam {
            let mut sorted = sorted_along(corners, &Vector::unit(Coord::X));
            sorted.drain(1..sorted.len() - 1);
            sorted
        } else {
            corners
        };
        Self {
            corners,
            is_beam,
            slack,
        }
    }

    /// The bar of a problem that gives no `member`, and so has at least one support.
    fn spanning(site: &Site<'_>, supports: &[Support], loads: &[AppliedLoad]) -> Result<Self> {
        let start = &supports[0].at;
        let mut places: Vec<Vector> = supports.iter().map(|it| it.at.clone()).collect();
        for load in loads {
            places.extend(places_of(load, &start[Coord::Y]));
        }
        let slack = slack_of(&places);
        let is_level =
            |at: &Vector| (at[Coord::Y].value() - start[Coord::Y].value()).abs() <= slack;
        if !places.iter().all(is_level) {
            return Ok(Self::through(path_past(places, slack)));
        }
        // A named point on the line of a beam is on that beam, as the free end of a cantilever is.
        for point in &site.problem.points {
            let at = site.point(&point.at)?;
            if is_level(&at) {
                places.push(at);
            }
        }
        Ok(Self::through(places))
    }

    /// The x of a beam's ends.
    pub fn range(&self) -> [Num; 2] {
        [0, self.corners.len() - 1].map(|end| self.corners[end][Coord::X].clone())
    }

    /// Whether `x` is between a beam's ends, or at one.
    pub fn spans(&self, x: &Num) -> bool {
        let [from, to] = self.range();
        (from.value() - self.slack..=to.value() + self.slack).contains(&x.value())
    }

    fn require_within(&self, at: &Vector, what: &str, span: Span) -> Result<()> {
        if self.spans(&at[Coord::X]) {
            return Ok(());
        }
        let message = format!("this {what} lies beyond the end of the `member`");
        Err(Fault::new(span, message).hint(format!(
            "move the {what}, or lengthen the member; without `member`, the bar spans every support and load"
        )))
    }
}

/// Where a load acts, starts and stops. One that is given over a range of x lies on the bar, at its `level`.
pub(super) fn places_of(load: &AppliedLoad, level: &Num) -> Vec<Vector> {
    if let Some(spread) = &load.spread {
        return Vec::from(spread.range.each_ref().map(|x| Vector::planar(x, level)));
    }
    match &load.line {
        Some(line) => line.ends().to_vec(),
        None => Vec::from_iter(load.at.clone()),
    }
}

fn slack_of(places: &[Vector]) -> f64 {
    let [x, y] = places[0].point();
    let mut size: f64 = 0.0;
    for place in places {
        let [other_x, other_y] = place.point();
        size = size.max((other_x - x).hypot(other_y - y));
    }
    SAME_PLACE * size
}

fn sorted_along(mut places: Vec<Vector>, direction: &Vector) -> Vec<Vector> {
    let [dx, dy] = direction.point();
    let along = |place: &Vector| place.point()[0] * dx + place.point()[1] * dy;
    places.order_by(|a, b| along(a).total_cmp(&along(b)));
    places
}

/// Joins the places in their order along the line from the first of them to the farthest.
fn path_past(places: Vec<Vector>, slack: f64) -> Vec<Vector> {
    let distance = |a: &Vector, b: &Vector| {
        let ([ax, ay], [bx, by]) = (a.point(), b.point());
        (ax - bx).hypot(ay - by)
    };
    let mut farthest = &places[0];
    for place in &places {
        if distance(place, &places[0]) > distance(farthest, &places[0]) {
            farthest = place;
        }
    }
    let direction = farthest - &places[0];
    let mut path = sorted_along(places, &direction);
    path.dedup_by(|a, b| distance(a, b) <= slack);
    path
}
