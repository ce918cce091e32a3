//! What the back of a textbook says of the commonest shapes, in words that need no figure.

/// Each sentence is Markdown, and is empty where there is nothing to look up.
pub(super) struct ShapeFacts {
    /// As a solution calls them.
    pub shapes: &'static [&'static str],
    /// A plate of the same shape has a mass, and other formulas.
    pub is_solid: bool,
    pub centroid: &'static str,
    pub inertia: &'static str,
}

const fn area(
    shapes: &'static [&str],
    centroid: &'static str,
    inertia: &'static str,
) -> ShapeFacts {
    ShapeFacts {
        shapes,
        is_solid: false,
        centroid,
        inertia,
    }
}

const fn solid(
    shapes: &'static [&str],
    centroid: &'static str,
    inertia: &'static str,
) -> ShapeFacts {
    ShapeFacts {
        is_solid: true,
        ..area(shapes, centroid, inertia)
    }
}

pub(super) const SHAPE_FACTS: &[ShapeFacts] = &[
    area(
        &["rectangle", "square"],
        "",
        r"A rectangle has $\bar{I} = bh^3/12$, where $h$ is the side at right angles to the axis.",
    ),
    area(
        &["triangle"],
        "A triangle's centroid is a third of its height from each base.",
        r"A triangle has $\bar{I} = bh^3/36$ about an axis parallel to its base.",
    ),
    area(&["circle"], "", r"A circle has $\bar{I} = \pi r^4/4$."),
    area(
        &["semicircle"],
        r"A semicircle's centroid is $4r/(3\pi)$ from its flat side.",
        r"A semicircle has $\bar{I} = 0.1098 r^4$ parallel to its flat side, and $\pi r^4/8$ about its line of symmetry.",
    ),
    area(
        &["quarter circle"],
        r"A quarter circle's centroid is $4r/(3\pi)$ from each straight side.",
        r"A quarter circle has $\bar{I} = 0.05488 r^4$ parallel to either straight side.",
    ),
    area(
        &["arc"],
        r"An arc that spans $2\alpha$ radians has its centroid $r \sin\alpha / \alpha$ from its centre.",
        "",
    ),
    solid(
        &["particle"],
        "",
        "A particle has no inertia about its own centroid.",
    ),
    solid(
        &["rod"],
        "",
        r"A slender rod has $\bar{I} = mL^2/12$ across its length, and none along it.",
    ),
    solid(
        &["box"],
        "",
        r"A box has $\bar{I} = m(a^2 + b^2)/12$, where $a$ and $b$ are the sides at right angles to the axis.",
    ),
    solid(
        &["cylinder"],
        "",
        r"A solid cylinder has $\bar{I} = mr^2/2$ about its own axis, and $m(3r^2 + h^2)/12$ across it. A hollow one is a solid less its bore.",
    ),
    solid(
        &["disk"],
        "",
        r"A thin disk has $\bar{I} = mr^2/2$ about its own axis, and $mr^2/4$ about a diameter.",
    ),
    solid(&["sphere"], "", r"A solid sphere has $\bar{I} = 2mr^2/5$."),
    solid(
        &["hemisphere"],
        "A solid hemisphere's centroid is $3r/8$ from its flat face.",
        r"A solid hemisphere has $\bar{I} = 2mr^2/5$ about its own axis, and $83mr^2/320$ across it.",
    ),
    solid(
        &["cone"],
        "A solid cone's centroid is a quarter of its height from its base.",
        r"A solid cone has $\bar{I} = 3mr^2/10$ about its own axis, and $3m(4r^2 + h^2)/80$ across it.",
    ),
];
