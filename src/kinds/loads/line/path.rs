//! A straight line or a circular arc, and the pieces of it that lie below a level.

use std::f64::consts::{PI, TAU};

use crate::expr::{Function, Num};
use crate::geometry::{Coord, Vector};
use crate::sorting::Sorting;

/// Places that are closer than this share of a path's size are one place.
const SAME_PLACE: f64 = 1e-11;
/// Three points are in line if the sine of the angle between them is below this.
const IN_LINE: f64 = 1e-6;
/// In radians.
const SAME_ANGLE: f64 = 1e-9;

#[derive(Debug, Clone)]
pub(super) struct Path {
    pub ends: [Vector; 2],
    /// None where it is straight.
    pub bend: Option<Bend>,
}

/// The circle that an arc lies on, and the way round it.
#[derive(Debug, Clone)]
pub(super) struct Bend {
    pub centre: Vector,
    pub radius: Num,
    /// 1 anticlockwise and −1 clockwise.
    pub sense: f64,
}

fn cross(first: &Vector, second: &Vector) -> Num {
    first.cross(second)[Coord::Z].clone()
}

impl Bend {
    /// None for points that are in line.
    pub fn through([from, to]: &[Vector; 2], middle: &Vector) -> Option<Self> {
        let (first, second) = (middle - from, to - from);
        let turn = cross(&first, &second);
        if turn.value().abs() <= IN_LINE * first.length().value() * second.length().value() {
            return None;
        }
        // The centre is as far from `from` as from each of the others.
        let mix = &(&second * &first.dot(&first)) - &(&first * &second.dot(&second));
        let to_centre = Vector::planar(
            &(&mix[Coord::Y] / (&turn * 2.0)),
            &(&mix[Coord::X] / (&turn * -2.0)),
        );
        let noise = SAME_PLACE * second.length().value();
        let to_centre = without_noise(&to_centre, noise);
        Some(Self {
            centre: without_noise(&(from + &to_centre), noise),
            radius: to_centre.length(),
            sense: turn.value().signum(),
        })
    }

    /// How far round it is from one point to another, from 0 up to a whole turn.
    fn turn(&self, from: &Vector, to: &Vector) -> f64 {
        let ([cx, cy], [ax, ay], [bx, by]) = (self.centre.point(), from.point(), to.point());
        // The chord keeps its digits where the centre is far away.
        let sine = (ax - cx) * (by - ay) - (ay - cy) * (bx - ax);
        let cosine = (ax - cx) * (bx - cx) + (ay - cy) * (by - cy);
        (self.sense * sine).atan2(cosine).rem_euclid(TAU)
    }

    /// The angle at the centre of the arc between these ends.
    pub fn sweep(&self, [from, to]: &[Vector; 2], exact: bool) -> Num {
        let value = self.turn(from, to);
        let cosine = (from - &self.centre).dot(&(to - &self.centre)) / self.radius.squared();
        // A right angle has a closed form only if its zero is known to be exact.
        let cosine = (&cosine + Num::decimal(0.0, exact)).refined(cosine.value().clamp(-1.0, 1.0));
        let smaller = cosine.apply(Function::Acos);
        if value > PI + SAME_ANGLE {
            (Num::pi(exact) * 2.0 - smaller).refined(value)
        } else {
            smaller.refined(value)
        }
    }

    /// The area between that arc and its chord.
    pub fn segment(&self, ends: &[Vector; 2], exact: bool) -> Num {
        let [from, to] = ends;
        let triangles = cross(&(from - &self.centre), &(to - from)) * self.sense;
        (self.radius.squared() * self.sweep(ends, exact) - triangles) / 2.0
    }
}

pub(super) fn without_noise(vector: &Vector, noise: f64) -> Vector {
    Vector::from_fn(|coord| match &vector[coord] {
        num if num.value().abs() < noise => num.refined(0.0),
        num => num.clone(),
    })
}

impl Path {
    /// From its first end to its second.
    pub fn chord(&self) -> Vector {
        &self.ends[1] - &self.ends[0]
    }

    /// The angle that it turns through, which is zero where it is straight.
    pub fn turn(&self) -> f64 {
        let [from, to] = &self.ends;
        self.bend.as_ref().map_or(0.0, |bend| bend.turn(from, to))
    }

    /// Whether a point of its circle is on the arc. A straight path has no circle.
    pub fn covers(&self, point: &Vector) -> bool {
        self.bend.as_ref().is_some_and(|bend| {
            let turn = bend.turn(&self.ends[0], point);
            turn <= self.turn() + SAME_ANGLE || turn >= TAU - SAME_ANGLE
        })
    }

    /// The point `share` of the way along it, in plain numbers.
    pub fn place(&self, share: f64) -> [f64; 2] {
        let [[ax, ay], [bx, by]] = self.ends.each_ref().map(Vector::point);
        let Some(bend) = &self.bend else {
            return [ax + (bx - ax) * share, ay + (by - ay) * share];
        };
        let [cx, cy] = bend.centre.point();
        let (sine, cosine) = (bend.sense * self.turn() * share).sin_cos();
        let (x, y) = (ax - cx, ay - cy);
        [cx + x * cosine - y * sine, cy + x * sine + y * cosine]
    }

    /// Its pieces below `level`, in order.
    pub fn below(&self, level: &Num) -> Vec<Self> {
        let mut stops = vec![self.ends[0].clone()];
        stops.extend(self.crossings(level));
        stops.push(self.ends[1].clone());
        let slack = SAME_PLACE * self.chord().length().value();
        let mut pieces = Vec::new();
        for ends in stops.windows(2) {
            let piece = Self {
                ends: [ends[0].clone(), ends[1].clone()],
                bend: self.bend.clone(),
            };
            // An arc may touch the level at one point, but not at two.
            if piece.place(0.3)[1].min(piece.place(0.7)[1]) < level.value() - slack {
                pieces.push(piece);
            }
        }
        pieces
    }

    /// Where it passes through `level` between its ends, in order.
    fn crossings(&self, level: &Num) -> Vec<Vector> {
        let from = &self.ends[0];
        let Some(bend) = &self.bend else {
            let chord = self.chord();
            let share = (level - &from[Coord::Y]) / &chord[Coord::Y];
            if !(SAME_PLACE..1.0 - SAME_PLACE).contains(&share.value()) {
                return Vec::new();
            }
            let x = &from[Coord::X] + &chord[Coord::X] * share;
            return vec![Vector::planar(&x, level)];
        };
        let rise = level - &bend.centre[Coord::Y];
        if rise.value().abs() >= bend.radius.value() * (1.0 - SAME_PLACE) {
            return Vec::new();
        }
        let half_chord = (bend.radius.squared() - rise.squared()).sqrt();
        let mut crossings = Vec::new();
        for x in [-&half_chord, half_chord] {
            let point = Vector::planar(&(&bend.centre[Coord::X] + x), level);
            if (SAME_ANGLE..self.turn() - SAME_ANGLE).contains(&bend.turn(from, &point)) {
                crossings.push(point);
            }
        }
        crossings.order_by(|a, b| bend.turn(from, a).total_cmp(&bend.turn(from, b)));
        crossings
    }
}
