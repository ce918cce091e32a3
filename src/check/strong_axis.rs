//! Whether a question is about a section's strong axis or its weak one.

use super::Marker;
use crate::geometry::{Coord, Plane};
use crate::quantity::{AxisId, BendingAxis, Inertia, Product, ProductAxes, Quantity, Strength};

/// Inertias that differ by less than this share of their sum are alike, and a product below it is none.
const NOISE: f64 = 1e-9;

impl Marker<'_> {
    /// None where it is about neither, as `I_xc` of an angle is, or where the two are alike.
    pub(super) fn strength_of_axis(&self, quantity: Quantity) -> Option<Strength> {
        let along = match quantity.definition().bending_axis(quantity.subscript())? {
            BendingAxis::Principal(strength) => return Some(strength),
            BendingAxis::Along(coord) => coord,
        };
        let across = match along {
            Coord::X => Coord::Y,
            Coord::Y => Coord::X,
            Coord::Z => return None,
        };
        let product = Product::about(ProductAxes {
            plane: Plane::XY,
            centroidal: true,
        });
        let [own, other, product] = [
            Inertia::about(AxisId::Centroid(along)),
            Inertia::about(AxisId::Centroid(across)),
            product,
        ]
        .map(|property| self.solution.float(property.of(quantity.subject)));
        let (own, other) = (own?, other?);
        let noise = NOISE * (own + other);
        if product?.abs() > noise || (own - other).abs() <= noise {
            return None;
        }
        Some(if own > other {
            Strength::Strong
        } else {
            Strength::Weak
        })
    }
}
