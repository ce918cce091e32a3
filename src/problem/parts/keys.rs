//! The keys that a kind of problem allows on its parts.

use crate::diagnostic::Result;
use crate::input::Node;
use crate::problem::{Term, TermReader};
use crate::shapes::Family;

/// What a part may have besides `shape`, `name` and the sizes of that shape.
#[derive(Debug)]
pub(crate) struct PartKeys {
    /// Which shapes it may be.
    pub family: Family,
    /// Those that it may be placed by.
    pub anchors: &'static [&'static str],
    /// Any of `flip`, `rotate`, `hole` and `mirror`.
    pub modifiers: &'static [&'static str],
    /// Ways to say how much it counts for, such as `modular_ratio` or `density`. A part has at most one.
    pub weightings: &'static [&'static str],
    /// Reads the value under one of those keys.
    pub read_weighting: fn(&TermReader<'_>, &Node, &str) -> Result<Term>,
    /// The keys of the parts in the `section` of a plate or a prism.
    pub nested: Option<&'static PartKeys>,
}

impl PartKeys {
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        [
            &["shape", "name"][..],
            self.anchors,
            self.modifiers,
            self.weightings,
        ]
        .into_iter()
        .flatten()
        .copied()
    }

    /// What one of [`Self::names`] does.
    #[cfg(any(feature = "engine", feature = "kernel"))]
    pub fn about(&self, name: &str) -> Option<&'static str> {
        Some(match name {
            "shape" => "What the part is. Its other keys depend on this.",
            "name" => "For later parts to refer to, and for quantities such as `web.ybar`.",
            "at" => "Where the part's own origin goes. The default is `O`.",
            "centroid" => "Where the part's centroid goes.",
            _ if self.anchors.contains(&name) => {
                "Where this point of the part's bounding box goes."
            }
            "flip" => "Turns the part over before it is placed. `horizontal` swaps left and right.",
            "rotate" => "Degrees anticlockwise about the part's own origin, before it is placed.",
            "mirror" => "Adds the part's images in the problem's axes, after it is placed.",
            "hole" => "Subtracts the part.",
            "modular_ratio" => {
                "Weights the part, for a transformed section. Give a hole the ratio of what it is cut from."
            }
            "mass" | "weight" => "Of this part. A mirrored copy has as much again.",
            "density" => "Mass per volume, or per length for a rod. Write it with its unit.",
            "specific_weight" => {
                "Weight per volume, or per length for a rod. Write it with its unit."
            }
            _ => return None,
        })
    }

    /// A hint with an example of a part.
    pub fn how_to_write(&self) -> String {
        let example = match self.family.shapes().find(|shape| !shape.keys.is_empty()) {
            Some(shape) => format!("{{shape: {}, {}}}", shape.name, shape.example),
            None => String::new(),
        };
        format!("write each part on a line of its own, like `- {example}`")
    }
}
