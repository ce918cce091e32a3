//! Vectors whose coordinates keep their closed forms.

use std::ops::{Add, Index, Mul, Neg, Sub};

use super::polygon::Point;
use crate::expr::Num;

/// One of the three axes. As a number it is the index of its coordinate.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Coord {
    X,
    Y,
    Z,
}

impl Coord {
    /// The other coordinate of the xy plane. That of z is taken to be x.
    pub fn across(self) -> Self {
        if self == Self::X { Self::Y } else { Self::X }
    }

    pub const ALL: [Self; 3] = [Self::X, Self::Y, Self::Z];

    pub fn name(self) -> &'static str {
        ["x", "y", "z"][self as usize]
    }

    /// In either case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|coord| coord.name().eq_ignore_ascii_case(name))
    }

    /// y after x, z after y, and x after z.
    pub fn next(self) -> Self {
        Self::ALL[(self as usize + 1) % 3]
    }
}

/// Two different axes, in order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Plane {
    pub first: Coord,
    pub second: Coord,
}

impl Plane {
    pub const XY: Self = Self {
        first: Coord::X,
        second: Coord::Y,
    };

    /// From a name such as `zx`.
    pub fn named(name: &str) -> Option<Self> {
        let (first, second) = name.split_at_checked(1)?;
        let (first, second) = (Coord::named(first)?, Coord::named(second)?);
        (first != second).then_some(Self { first, second })
    }

    pub fn name(self) -> String {
        [self.first.name(), self.second.name()].concat()
    }

    /// The third axis.
    pub fn normal(self) -> Coord {
        if self.first.next() == self.second {
            self.second.next()
        } else {
            self.first.next()
        }
    }
}

/// A point or a direction: x, y and z. In a plane figure z is zero.
#[derive(Debug, Clone, Default)]
pub(crate) struct Vector(pub [Num; 3]);

impl Vector {
    pub const ZERO: Self = Self([Num::ZERO; 3]);

    pub fn planar(x: &Num, y: &Num) -> Self {
        Self([x.clone(), y.clone(), Num::ZERO])
    }

    pub fn unit(along: Coord) -> Self {
        Self::along(along, &Num::ONE)
    }

    pub fn along(coord: Coord, length: &Num) -> Self {
        let mut vector = Self::ZERO;
        vector.0[coord as usize] = length.clone();
        vector
    }

    /// The unit vector in the xy plane at `angle`.
    pub fn heading(angle: &Num) -> Self {
        Self([angle.cos(), angle.sin(), Num::ZERO])
    }

    pub fn from_fn(mut coordinate: impl FnMut(Coord) -> Num) -> Self {
        Self([
            coordinate(Coord::X),
            coordinate(Coord::Y),
            coordinate(Coord::Z),
        ])
    }

    pub fn values(&self) -> [f64; 3] {
        [self.0[0].value(), self.0[1].value(), self.0[2].value()]
    }

    /// Its x and y.
    pub fn point(&self) -> Point {
        [self.0[0].value(), self.0[1].value()]
    }

    pub fn dot(&self, other: &Self) -> Num {
        self.0
            .iter()
            .zip(&other.0)
            .map(|(left, right)| left * right)
            .sum()
    }

    pub fn cross(&self, other: &Self) -> Self {
        Self::from_fn(|coord| {
            let (next, last) = (coord.next(), coord.next().next());
            &self[next] * &other[last] - &self[last] * &other[next]
        })
    }

    /// The axis that it lies along, if it does.
    pub fn aligned_with(&self) -> Option<Coord> {
        let [x, y, z] = &self.0;
        match [x.is_zero(), y.is_zero(), z.is_zero()] {
            [false, true, true] => Some(Coord::X),
            [true, false, true] => Some(Coord::Y),
            [true, true, false] => Some(Coord::Z),
            _ => None,
        }
    }

    pub fn length(&self) -> Num {
        match self.aligned_with() {
            // Taking no root keeps the number exact and the closed form short.
            Some(coord) => self[coord].abs(),
            None => self.dot(self).sqrt(),
        }
    }

    /// The unit vector in its direction. None for a vector of no length.
    pub fn normalized(&self) -> Option<Self> {
        let length = self.length();
        if length.value() > 0.0 {
            Some(Self::from_fn(|coord| &self[coord] / &length))
        } else {
            None
        }
    }
}

impl From<Point> for Vector {
    fn from([x, y]: Point) -> Self {
        Self([x.into(), y.into(), Num::ZERO])
    }
}

impl Index<Coord> for Vector {
    type Output = Num;

    fn index(&self, coord: Coord) -> &Num {
        &self.0[coord as usize]
    }
}

impl Add for &Vector {
    type Output = Vector;

    fn add(self, other: Self) -> Vector {
        Vector::from_fn(|coord| &self[coord] + &other[coord])
    }
}

impl Sub for &Vector {
    type Output = Vector;

    fn sub(self, other: Self) -> Vector {
        Vector::from_fn(|coord| &self[coord] - &other[coord])
    }
}

impl Mul<&Num> for &Vector {
    type Output = Vector;

    fn mul(self, factor: &Num) -> Vector {
        Vector::from_fn(|coord| &self[coord] * factor)
    }
}

impl Neg for &Vector {
    type Output = Vector;

    fn neg(self) -> Vector {
        Vector::from_fn(|coord| -&self[coord])
    }
}
