//! The codes of the slips.

use super::coded;

/// Defines [`Slip`]. Each line's comment is also its entry in the book.
macro_rules! slips {
    ($($(#[doc = $meaning:literal])+ $variant:ident = $code:literal, rank $rank:literal;)+) => {
        coded! {
            /// A mistake that explains a wrong answer.
            Slip { $($(#[doc = $meaning])+ $variant = $code,)+ }
        }

        impl Slip {
            /// Where several slips give the same number, the one of the lowest rank is the likeliest.
            pub(crate) fn rank(self) -> u8 {
                match self {
                    $(Self::$variant => $rank,)+
                }
            }

            #[cfg(any(test, feature = "engine"))]
            pub(crate) fn meaning(self) -> &'static str {
                match self {
                    $(Self::$variant => concat!($($meaning),+).trim(),)+
                }
            }
        }
    };
}

impl Slip {
    /// Whether it is one of the slips that every teacher knows by name. Those have the ranks below 20.
    pub(crate) fn is_classic(self) -> bool {
        self.rank() < 20
    }
}

slips! {
    /// Ad² is left out.
    NoTransfer = "no-transfer", rank 4;
    /// A part's own Ī is left out.
    NoOwnInertia = "no-own-inertia", rank 10;
    /// Ī − Ad², in a part or for the whole figure.
    TransferSubtracted = "transfer-subtracted", rank 15;
    /// Ad for Ad².
    DNotSquared = "d-not-squared", rank 16;
    /// The right value for another axis, edge or point.
    WrongAxis = "wrong-axis", rank 7;
    /// hb³ for bh³, or Ī about another of the part's axes.
    SwappedDimensions = "swapped-dimensions", rank 12;
    /// I about the part's base used as Ī: bh³/3 for bh³/12.
    BaseFormula = "base-formula", rank 8;
    /// A hole, or the bore of a ring, is added, not subtracted.
    HoleAdded = "hole-added", rank 5;
    /// A part, a hole, a bore, a mirrored copy or a load is left out.
    PartMissing = "part-missing", rank 13;
    /// A diameter is used as a radius, or the reverse.
    DiameterForRadius = "diameter-for-radius", rank 11;
    /// The centroid of a part or of a distributed load is taken from its wrong end, at
    /// mid-size, or along an angle's other leg.
    CentroidOffset = "centroid-offset", rank 14;
    /// x̄ or ȳ is measured from an edge that is not at the origin.
    OtherEdge = "other-edge", rank 6;
    /// The right digits in another unit or power of ten.
    UnitSlip = "unit-slip", rank 9;
    /// in³ for in⁴, or one power of a symbol too few or too many.
    WrongDimension = "wrong-dimension", rank 0;
    /// The opposite sign.
    Sign = "sign", rank 1;
    /// k given as I/A.
    NoRoot = "no-root", rank 2;
    /// A factor of g.
    WeightForMass = "weight-for-mass", rank 3;
    /// A thin shell is given a solid's Ī or centroid: 2mr²/5 for 2mr²/3.
    SolidForShell = "solid-for-shell", rank 19;
    /// A factor, a power or a sign is changed in a formula or an integrand, or another shape's formula is used.
    WrongFormula = "wrong-formula", rank 20;
    /// A position is measured from the wrong line, or to an edge of the part.
    WrongDatum = "wrong-datum", rank 21;
    /// The d of Ad², or a force's arm, runs from or to the wrong place.
    WrongDistance = "wrong-distance", rank 22;
    /// A sum is left unweighted, or is taken over the wrong area or mass.
    WrongWeighting = "wrong-weighting", rank 23;
    /// One size is used for another, such as the overall depth for a web's.
    WrongSize = "wrong-size", rank 24;
    /// An angle is in degrees where radians are needed, or the reverse.
    DegreesForRadians = "degrees-for-radians", rank 25;
    /// The moment of one load, or of one of its components, turns the wrong way.
    MomentSign = "moment-sign", rank 26;
    /// A force is resolved wrongly, or the moment of a component is left out.
    WrongComponent = "wrong-component", rank 27;
    /// A reaction, or a fixed support's couple, is left off the part of a beam that is cut off.
    ReactionMissing = "reaction-missing", rank 40;
    /// A distributed load that a cut passes through is counted whole, or not at all.
    WholeLoad = "whole-load", rank 41;
    /// The shear or the moment on the other side of a jump.
    WrongSide = "wrong-side", rank 42;
    /// A value or a place along a beam that is not that of the largest.
    NotLargest = "not-largest", rank 43;
    /// A stress is found at the wrong edge, the wrong level or the wrong place along a beam.
    WrongFibre = "wrong-fibre", rank 60;
    /// The t of VQ/(It) is a flange's, or that of only one web.
    WrongWidth = "wrong-width", rank 61;
    /// Q is of some other area than all that lies beyond the cut.
    WrongArea = "wrong-area", rank 62;
    /// V/A is given for VQ/(It).
    AverageShear = "average-shear", rank 63;
    /// My/I is used where the product of inertia is not zero.
    NoProduct = "no-product", rank 64;
    /// A stress or a Q is not multiplied by its material's modular ratio.
    NoModularRatio = "no-modular-ratio", rank 65;
    /// The axial force or one of the moments is left out of a stress.
    ActionMissing = "action-missing", rank 66;
    /// A perimeter or a swept surface counts edges that are not there, or leaves some out.
    WrongEdges = "wrong-edges", rank 70;
}
