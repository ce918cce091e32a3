//! The codes of verdicts, slips and warnings, which files, JSON and the checker all use.

use serde::Serialize;

/// Defines an enum together with the code that files and JSON know each variant by.
macro_rules! coded {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $code:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$variant_doc])* #[serde(rename = $code)] $variant,)+
        }

        impl $name {
            #[allow(dead_code, reason = "not every kind of code is ever listed")]
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),+];

            /// Its name in files and in JSON.
            pub fn code(self) -> &'static str {
                match self {
                    $(Self::$variant => $code,)+
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                out.pad(self.code())
            }
        }
    };
}

coded! {
    /// How a stated answer compares with the true value.
    Verdict {
        /// Within the tolerance.
        Match = "match",
        /// Outside it, but the true value correctly rounded to the digits typed.
        Rounded = "rounded",
        /// Wrong, but right work on an earlier wrong answer.
        Carried = "carried",
        /// Wrong, or of the wrong dimension.
        Mismatch = "mismatch",
        /// Blank.
        Missing = "missing",
        /// Not a finite value.
        Unreadable = "unreadable",
    }
}

impl Verdict {
    /// Whether the answer counts as right.
    pub fn is_right(self) -> bool {
        matches!(self, Self::Match | Self::Rounded)
    }
}

coded! {
    /// A mistake that explains a wrong answer.
    Slip {
        /// Ad² was left out.
        NoTransfer = "no-transfer",
        /// A part's own Ī was left out.
        NoOwnInertia = "no-own-inertia",
        /// Ī − Ad² was used.
        TransferSubtracted = "transfer-subtracted",
        /// Ad was used for Ad².
        DNotSquared = "d-not-squared",
        /// It is the right value for another axis or point.
        WrongAxis = "wrong-axis",
        /// hb³ was used for bh³.
        SwappedDimensions = "swapped-dimensions",
        /// I about a part's base was used as its Ī.
        BaseFormula = "base-formula",
        /// A hole was added, not subtracted.
        HoleAdded = "hole-added",
        /// A part, a hole or a mirrored copy was left out.
        PartMissing = "part-missing",
        /// A diameter was used as a radius, or the reverse.
        DiameterForRadius = "diameter-for-radius",
        /// A part's centroid was taken from its wrong end, or at its middle.
        CentroidOffset = "centroid-offset",
        /// x̄ or ȳ was measured from the opposite edge.
        OtherEdge = "other-edge",
        /// The digits are right, in another unit or power of ten.
        UnitSlip = "unit-slip",
        /// The digits are right, with a unit of another dimension.
        WrongDimension = "wrong-dimension",
        /// It has the opposite sign.
        Sign = "sign",
        /// k was given as I/A.
        NoRoot = "no-root",
        /// It is out by a factor of g.
        WeightForMass = "weight-for-mass",
    }
}

coded! {
    /// What a warning is about.
    WarningCode {
        /// Material is counted twice.
        Overlap = "overlap",
        /// A hole lies over nothing, or over another hole.
        HoleOutside = "hole-outside",
        /// None of a question's choices is right, or several are.
        Choices = "choices",
        /// There were too many parts to look for overlaps and stray holes.
        Unchecked = "unchecked",
    }
}
