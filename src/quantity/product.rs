//! Products of inertia. They are +∫xy, as in statics textbooks, and not the negated entries of the inertia tensor.

use super::centroid::coordinates_except;
use super::{
    Amount, AxisId, Definition, Method, Owner, ProductAxes, Property, Quantity, Sign, Stage,
    Subscript,
};
use crate::diagnostic::Result;
use crate::expr::{Dimension, Need, Num};
use crate::geometry::Vector;
use crate::problem::{Lexicon, TypedName};
use crate::solve::{Composite, Solution, centroid_of, gross_amount, product_about};

const PRODUCT_SIGN: Sign = Sign::Convention(
    "The product of inertia is +∫xy: material in the first and third quadrants counts as positive.",
);

/// I_xy and its kin, about O or about C.
#[derive(Debug)]
pub(crate) struct Product;

impl Product {
    pub const fn about(axes: ProductAxes) -> Property {
        Property::new(&Self, Subscript::Product(axes))
    }
}

impl Definition for Product {
    fn meaning(&self) -> &'static str {
        "The product of inertia, +∫xy, about O or about C."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "A piece's own product is zero if it is symmetric about a line parallel to either axis. Otherwise its sign depends on the way that it leans.",
            "To each piece's own product add its {noun} times both of its offsets from the axes, keeping their signs. Then add the pieces.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::WholeOrPart
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        if !name.is_of_part
            && let Some(axes) = name.product_axes_after("ibar")
        {
            return Some(Subscript::Product(ProductAxes {
                centroidal: true,
                ..axes
            }));
        }
        name.product_axes_after("i").map(Subscript::Product)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscripted("I", subscript)
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        let mut subscripts = Vec::new();
        for plane in lexicon.planes() {
            for centroidal in [false, true] {
                subscripts.push(Subscript::Product(ProductAxes { plane, centroidal }));
            }
        }
        subscripts
    }

    fn need(&self, amount: Dimension) -> Need {
        Need::Dimension(amount * Dimension::AREA)
    }

    fn sign(&self) -> Sign {
        PRODUCT_SIGN
    }

    fn stage(&self, quantity: Quantity) -> Stage {
        if quantity.part.is_some() {
            Stage::PartInertia
        } else {
            Stage::Inertia
        }
    }

    fn uses_inertia(&self) -> bool {
        true
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(sum_of_products))
    }

    fn yardstick(&self, table: &Composite, part: Option<usize>) -> Option<f64> {
        Some(product_yardstick(table, part))
    }

    fn groundwork(&self, solution: &Solution<'_>, quantity: Quantity) -> Vec<Quantity> {
        match quantity.subscript().product_axes() {
            Ok(axes) if axes.centroidal => coordinates_except(solution, quantity.subject, None),
            _ => Vec::new(),
        }
    }

    fn axes_shown(&self, subscript: Subscript) -> Vec<AxisId> {
        match subscript.product_axes() {
            Ok(ProductAxes {
                plane,
                centroidal: true,
            }) => {
                vec![
                    AxisId::Centroid(plane.first),
                    AxisId::Centroid(plane.second),
                ]
            }
            _ => Vec::new(),
        }
    }
}

/// Σ(Ī_xy + A x̄ ȳ).
fn sum_of_products(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
    let axes = quantity.subscript().product_axes()?;
    let (plane, rows) = (axes.plane, solution.rows_of(quantity));
    let crossing = solution.point(quantity.subject, axes.crossing())?;
    if !(solution.variant.exact && axes.centroidal && quantity.part.is_none()) {
        return Ok(product_about(rows, plane, &crossing));
    }
    // As for a moment of inertia, the closed form is much shorter by way of the origin.
    let about_origin = product_about(rows, plane, &Vector::ZERO);
    let amount = solution.number(quantity.with(Amount::PROPERTY))?;
    let closed = about_origin - amount * &crossing[plane.first] * &crossing[plane.second];
    Ok(closed.refined(product_about(rows, plane, &crossing).value()))
}

/// Far from the origin the coordinates have fewer digits to spare, so the noise grows with that distance.
fn product_yardstick(table: &Composite, part: Option<usize>) -> f64 {
    let from_origin: f64 = table.rows[0]
        .centroid
        .values()
        .into_iter()
        .map(f64::abs)
        .sum();
    gross_amount(table.rows_of(part)) * table.reach() * (table.reach() + from_origin / 100.0)
}

/// Ī_xy: a part's product about its own centroid. Its subscript is never centroidal, as C makes no difference to it.
#[derive(Debug)]
pub(crate) struct OwnProduct;

impl Definition for OwnProduct {
    fn meaning(&self) -> &'static str {
        "Its product of inertia about its own centroid."
    }

    fn owner(&self) -> Owner {
        Owner::Part
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        let axes = name.product_axes_after("ibar")?;
        Some(Subscript::Product(ProductAxes {
            centroidal: false,
            ..axes
        }))
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscripted("Ibar", subscript)
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        let mut subscripts = Vec::new();
        for plane in lexicon.planes() {
            subscripts.push(Subscript::Product(ProductAxes {
                plane,
                centroidal: false,
            }));
        }
        subscripts
    }

    fn need(&self, amount: Dimension) -> Need {
        Need::Dimension(amount * Dimension::AREA)
    }

    fn sign(&self) -> Sign {
        PRODUCT_SIGN
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::PartTerm
    }

    fn uses_inertia(&self) -> bool {
        true
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(sum_of_own_products))
    }

    fn yardstick(&self, table: &Composite, part: Option<usize>) -> Option<f64> {
        Some(product_yardstick(table, part))
    }
}

fn sum_of_own_products(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
    let plane = quantity.subscript().product_axes()?.plane;
    let mut products = Vec::new();
    for copy in solution.copies_of_part(quantity)? {
        products.push(product_about(
            copy,
            plane,
            &centroid_of(copy).unwrap_or_default(),
        ));
    }
    Ok(products.into_iter().sum())
}
