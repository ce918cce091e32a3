//! What a quantity is taken about: the `xc` of `I_xc`, the `y` of `ybar`, the `top` of `S_top`.

use crate::diagnostic::{Fault, Result};
use crate::geometry::{Coord, Plane};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Subscript {
    None,
    Coord(Coord),
    Axis(AxisId),
    Point(PointId),
    Product(ProductAxes),
    Side(Side),
    /// By its place under `cuts`.
    Cut(usize),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum AxisId {
    /// Along this coordinate, through O.
    Origin(Coord),
    /// Along this coordinate, through C.
    Centroid(Coord),
    /// By its place under `axes`.
    Named(usize),
    /// At right angles to a section, through a point. Its inertia is the polar moment J.
    Pole(PointId),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum PointId {
    Origin,
    Centroid,
    /// By its place under `points`.
    Named(usize),
}

/// The two axes of a product of inertia.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct ProductAxes {
    pub plane: Plane,
    /// Whether they go through C rather than O.
    pub centroidal: bool,
}

/// A side of a bounding box in the xy plane.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Side {
    Top,
    Bottom,
    Left,
    Right,
}

impl Side {
    pub const ALL: [Self; 4] = [Self::Top, Self::Bottom, Self::Left, Self::Right];

    pub fn name(self) -> &'static str {
        match self {
            Self::Top => "top",
            Self::Bottom => "bottom",
            Self::Left => "left",
            Self::Right => "right",
        }
    }

    /// The coordinate that is extreme there.
    pub fn coord(self) -> Coord {
        match self {
            Self::Top | Self::Bottom => Coord::Y,
            Self::Left | Self::Right => Coord::X,
        }
    }

    pub fn opposite(self) -> Self {
        match self {
            Self::Top => Self::Bottom,
            Self::Bottom => Self::Top,
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }

    /// Whether that coordinate is at its greatest.
    pub fn is_high(self) -> bool {
        matches!(self, Self::Top | Self::Right)
    }
}

impl ProductAxes {
    /// The point where the two axes cross.
    pub fn crossing(self) -> PointId {
        if self.centroidal {
            PointId::Centroid
        } else {
            PointId::Origin
        }
    }
}

/// A definition knows which sort of subscript it gave out, and takes it back with one of these.
impl Subscript {
    pub fn coord(self) -> Result<Coord> {
        let Self::Coord(coord) = self else {
            return Err(lacks("coordinate"));
        };
        Ok(coord)
    }

    pub fn axis(self) -> Result<AxisId> {
        let Self::Axis(axis) = self else {
            return Err(lacks("axis"));
        };
        Ok(axis)
    }

    pub fn point(self) -> Result<PointId> {
        let Self::Point(point) = self else {
            return Err(lacks("point"));
        };
        Ok(point)
    }

    pub fn product_axes(self) -> Result<ProductAxes> {
        let Self::Product(axes) = self else {
            return Err(lacks("pair of axes"));
        };
        Ok(axes)
    }

    pub fn side(self) -> Result<Side> {
        let Self::Side(side) = self else {
            return Err(lacks("side"));
        };
        Ok(side)
    }

    pub fn cut(self) -> Result<usize> {
        let Self::Cut(cut) = self else {
            return Err(lacks("cut"));
        };
        Ok(cut)
    }
}

fn lacks(what: &str) -> Fault {
    Fault::unplaced(format!("this quantity has no {what}"))
}

/// An axis that a section is bent about.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum BendingAxis {
    Along(Coord),
    Principal(Strength),
}

/// Which principal axis: that of the greatest inertia, or of the least.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Strength {
    Strong,
    Weak,
}

impl BendingAxis {
    /// That of a subscript such as `x` or `xc`, or of a side, whose fibres bend about the axis that runs beside it.
    pub fn of(subscript: Subscript) -> Option<Self> {
        if let Subscript::Axis(AxisId::Origin(coord) | AxisId::Centroid(coord)) = subscript {
            return Some(Self::Along(coord));
        }
        let Subscript::Side(side) = subscript else {
            return None;
        };
        Some(Self::Along(match side {
            Side::Top | Side::Bottom => Coord::X,
            Side::Left | Side::Right => Coord::Y,
        }))
    }
}
