//! Gathers what there is to draw of one section, wire or body.

use super::asked::Asked;
use super::makeup::Makeup;
use super::part::ObjectPart;
use super::wording::Wording;
use crate::figure::Detail;
use crate::figure::label::Label;
use crate::figure::sketch::AxisKind;
use crate::geometry::{Coord, Vector};
use crate::quantity::{AxisId, Centroid, PointId, Property, Quantity, Target};
use crate::shapes::PieceForm;
use crate::solve::{Axis, Solution};
use crate::sorting::Sorting;

/// A view has room for this many named points, and as many axes.
pub(crate) const MOST_NAMED: usize = 26;

/// One section, wire or body in space, before any view of it is chosen.
pub(crate) struct Object<'a> {
    /// Its place among the problem's subjects.
    pub subject: usize,
    /// Its name among `sections`.
    pub name: Option<&'a str>,
    /// In the order of the table's rows.
    pub parts: Vec<ObjectPart<'a>>,
    pub points: Vec<MarkedPoint<'a>>,
    pub axes: Vec<SpatialAxis>,
    /// `None` in a handout.
    pub findings: Option<Findings>,
    /// Words for the named axes that no view can fix, and in place of those that would give the centroid away.
    pub axis_notes: Vec<Label>,
    pub detail: Detail,
    /// What it is made of, where it is shown whole. `None` where it is shown cut into numbered parts.
    pub makeup: Option<Makeup>,
    /// Whether it is shown with the reference axes.
    pub has_axes: bool,
    /// Whether a table under the figure gives the places of its points.
    pub(super) lists_points: bool,
    /// Whether it has more named axes than are in `axes`.
    pub(super) has_more_axes: bool,
    /// What its dimensions must not give away.
    pub(super) asked: Asked,
}

/// A point that the problem names.
pub(crate) struct MarkedPoint<'a> {
    pub name: &'a str,
    pub at: Vector,
    /// Whether the problem states where it is, as it does not for one at the centroid.
    pub is_given: bool,
}

/// An axis in space.
pub(crate) struct SpatialAxis {
    pub through: Vector,
    pub direction: Vector,
    pub kind: AxisKind,
    pub label: Label,
    /// Whether the problem states where it is.
    pub is_given: bool,
}

/// What the solution has worked out, and so only its figure shows.
pub(crate) struct Findings {
    pub centroid: Vector,
    /// The centroid's coordinates that the questions need.
    pub located_by: Vec<Coord>,
    /// The axes that the parts' inertias are transferred to, centroidal ones first.
    pub transfers: Vec<SpatialAxis>,
    /// In radians, from x to the axis of the greatest inertia. A section sets it where that is asked for.
    pub principal_angle: Option<f64>,
}

impl<'a> Object<'a> {
    /// `subject` is its place among the problem's subjects.
    pub fn of(solution: &'a Solution, subject: usize, detail: Detail) -> Self {
        let problem = solution.problem;
        let shows_all = detail == Detail::Solution;
        let properties = properties_asked(solution, subject);
        let needed = needed_axes(&properties);

        let mut axes = Vec::new();
        let mut axis_notes = Vec::new();
        let wording = Wording::of(solution);
        for index in 0..problem.axes.len().min(MOST_NAMED) {
            match SpatialAxis::of(solution, subject, AxisId::Named(index)) {
                Some(axis) if shows_all || axis.is_given => {
                    if axis.is_skew() {
                        let point =
                            Label::tuple(axis.through.0.iter().map(|it| wording.length(it)));
                        let place = Label::words(" passes through ").and(&point);
                        axis_notes.push(axis.in_words(&place, wording));
                    }
                    axes.push(axis);
                }
                Some(axis) => {
                    let centroid = solution.point(subject, PointId::Centroid);
                    let place = if centroid.is_ok_and(|it| it.values() == axis.through.values()) {
                        " passes through the centroid"
                    } else {
                        " is located by the centroid"
                    };
                    axis_notes.push(axis.in_words(&Label::words(place), wording));
                }
                None => {}
            }
        }
        for &id in &needed {
            if !matches!(id, AxisId::Named(_))
                && let Some(axis) = SpatialAxis::of(solution, subject, id)
                && (shows_all || axis.is_given)
            {
                axes.push(axis);
            }
        }

        let mut points = named_points(solution, subject);
        points.retain(|point| shows_all || point.is_given);
        let findings = match detail {
            Detail::Solution => Findings::of(solution, subject, &properties, &needed),
            Detail::Question => None,
        };
        let is_whole = !shows_all && !problem.figure.keeps_parts;
        let makeup = is_whole.then(|| Makeup::of(solution, subject));
        Self {
            subject,
            name: problem.names.subjects.name(subject),
            parts: ObjectPart::all(solution, subject, detail, makeup.as_ref()),
            points,
            axes,
            findings,
            axis_notes,
            detail,
            makeup,
            has_axes: !problem.figure.hides_axes,
            lists_points: false,
            has_more_axes: problem.axes.len() > MOST_NAMED,
            asked: match detail {
                Detail::Question => Asked::of(solution, subject),
                Detail::Solution => Asked::default(),
            },
        }
    }

    /// Whether it is a body with more to it than rods and particles, and so has a shaded pictorial view.
    pub fn has_bulk(&self) -> bool {
        self.parts.iter().any(|part| {
            matches!(part.piece.form, PieceForm::Solid(_)) && part.piece.size_power() >= 2
        })
    }

    /// Whether some of it is in a table under the figure.
    pub(super) fn has_table(&self) -> bool {
        self.lists_points || self.parts.iter().any(|part| part.is_listed)
    }

    /// The row of the table that the part at an index has. A lone part has no number, nor has an object that is whole.
    pub fn part_number(&self, index: usize) -> Option<usize> {
        (self.parts.len() > 1 && self.makeup.is_none()).then_some(index + 1)
    }
}

impl SpatialAxis {
    /// `None` for a polar axis, which is marked by its point, and for one that cannot be worked out.
    fn of(solution: &Solution, subject: usize, id: AxisId) -> Option<Self> {
        let Axis { through, direction } = solution.axis(subject, id).ok()?;
        let (kind, label, is_given) = match id {
            AxisId::Origin(coord) => (AxisKind::Reference, Label::formula(coord.name()), true),
            AxisId::Centroid(coord) => {
                let label = Label::formula(&format!("{}_c", coord.name()));
                (AxisKind::Centroidal, label, false)
            }
            AxisId::Named(index) => {
                let axis = &solution.problem.axes[index];
                let is_given = !axis.line.uses_centroid();
                (AxisKind::Named, Label::name(&axis.name), is_given)
            }
            AxisId::Pole(_) => return None,
        };
        Some(Self {
            through,
            direction,
            kind,
            label,
            is_given,
        })
    }

    /// Whether it slants out of the xy plane, so that no view need show its true angle.
    pub(super) fn is_skew(&self) -> bool {
        self.direction.aligned_with().is_none() && !self.direction[Coord::Z].is_zero()
    }

    /// Its name, then `place`, and then which way it runs.
    fn in_words(&self, place: &Label, wording: Wording) -> Label {
        let start = self.label.clone().and(place).and_words(", ");
        if let Some(coord) = self.direction.aligned_with() {
            return start.and_words("parallel to ").and_formula(coord.name());
        }
        let [x, y, z] = self.direction.values();
        if z == 0.0 {
            let angle = wording.angle(&y.atan2(x).into());
            return start
                .and_words("at ")
                .and(&angle)
                .and_words(" to ")
                .and_formula("x");
        }
        let [x, y, z] = [x, y, z].map(|component| wording.digits.round(component));
        start.and_words(&format!("along ({x}, {y}, {z})"))
    }
}

impl Findings {
    /// `None` if the object has no centroid.
    fn of(
        solution: &Solution,
        subject: usize,
        properties: &[Property],
        needed: &[AxisId],
    ) -> Option<Self> {
        let mut moments = properties.to_vec();
        moments.retain(|property| property.definition.is_moment());
        let mut transfers = Vec::new();
        for id in needed_axes(&moments) {
            transfers.extend(SpatialAxis::of(solution, subject, id));
        }
        transfers.order_by_key(|axis| axis.kind != AxisKind::Centroidal);

        let centroid = solution.point(subject, PointId::Centroid).ok()?;
        let mut located_by = Coord::ALL.to_vec();
        located_by.retain(|&coord| needs_centroid(coord, properties, needed));
        Some(Self {
            centroid,
            located_by,
            transfers,
            principal_angle: None,
        })
    }
}

/// Whether one coordinate of the centroid is asked for, or locates an axis that the questions need.
fn needs_centroid(coord: Coord, properties: &[Property], needed: &[AxisId]) -> bool {
    for &property in properties {
        let is_polar_about_centroid = property.axis() == Some(AxisId::Pole(PointId::Centroid));
        if property == Centroid::along(coord) || is_polar_about_centroid {
            return true;
        }
    }
    needed
        .iter()
        .any(|id| matches!(id, AxisId::Centroid(along) if *along != coord))
}

/// The quantities that the questions and the derived formulas name.
pub(crate) fn asked(solution: &Solution) -> Vec<Quantity> {
    let problem = solution.problem;
    let mut quantities = Vec::new();
    for question in solution.questions() {
        if let Some(Target::Quantity(quantity)) = question.target {
            quantities.push(quantity);
        }
    }
    for derived in &problem.derived {
        for name in derived.formula.typed.expr().names() {
            if let Some(Target::Quantity(quantity)) = problem.names.target(name) {
                quantities.push(quantity);
            }
        }
    }
    quantities
}

/// What is [asked] of one object or its parts.
fn properties_asked(solution: &Solution, subject: usize) -> Vec<Property> {
    let mut properties = Vec::new();
    for quantity in asked(solution) {
        if quantity.subject == subject {
            properties.push(quantity.property);
        }
    }
    properties.dedup();
    properties
}

/// The problem's named points, less any that cannot be worked out.
pub(crate) fn named_points<'a>(solution: &'a Solution, subject: usize) -> Vec<MarkedPoint<'a>> {
    let mut points = Vec::new();
    let names = &solution.problem.names;
    if !names.lexicon(subject).has_named_points() {
        return points;
    }
    for (index, point) in solution.problem.points.iter().enumerate() {
        if let Ok(at) = solution.point(subject, PointId::Named(index)) {
            points.push(MarkedPoint {
                name: &point.name,
                at,
                is_given: !point.at.uses_centroid(),
            });
        }
    }
    points
}

/// The axes that the quantities are worked out about, each once.
fn needed_axes(properties: &[Property]) -> Vec<AxisId> {
    let mut needed = Vec::new();
    for &property in properties {
        for id in property.definition.axes_shown(property.subscript) {
            if !needed.contains(&id) && needed.len() < MOST_NAMED {
                needed.push(id);
            }
        }
    }
    needed
}
