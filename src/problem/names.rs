//! Everything that a problem names.

use super::guesses::quantities;
use super::name_list::JOINERS;
use super::{Lexicon, NameList, Position, Vocabulary};
use crate::expr::{Unit, plain_name};
use crate::quantity::{AxisId, PointId, Quantity, Target};

/// A problem may have thousands of parts and axes. Looking among more than this many for a misspelling is slow.
const MOST_SUGGESTED: usize = 200;

#[derive(Debug, Clone, Default)]
pub(crate) struct Names {
    pub givens: NameList,
    /// The givens that stand for rolled shapes, and so are not among `givens`.
    pub shape_givens: NameList,
    /// The values of earlier cells, such as `tee.I_xc`.
    pub borrowed: NameList,
    pub derived: NameList,
    /// How many of the first of `derived` are unknowns, which are also among `givens`.
    pub unknowns: usize,
    /// One for each subject. Only those under `sections` have names.
    pub subjects: NameList,
    /// One for each subject.
    pub vocabularies: Vec<&'static Vocabulary>,
    /// For each subject, its parts or its loads.
    pub parts: Vec<NameList>,
    pub points: NameList,
    /// The points that are supports, in the order in which those are typed.
    pub supports: Vec<PointId>,
    /// Those of them that can apply a couple.
    pub fixed_supports: Vec<PointId>,
    pub axes: NameList,
    pub cuts: NameList,
    /// Whether its sections have a shear force, and so shear stresses.
    pub has_shear: bool,
    /// Whether they have a moment or an axial force, and so normal stresses.
    pub has_bending: bool,
    /// The keys of the multiple-choice questions, which may be any words of the author's.
    pub choice_questions: Vec<String>,
}

impl Names {
    pub fn given(&self, name: &str) -> Option<usize> {
        self.givens.find(name)
    }

    /// The place of a given or, after all of those, of an earlier cell's value.
    pub fn given_or_borrowed(&self, name: &str) -> Option<usize> {
        if let Some(at) = self.given(name) {
            return Some(at);
        }
        Some(self.givens.len() + self.borrowed.find(name)?)
    }

    pub fn lexicon(&self, subject: usize) -> Lexicon<'_> {
        Lexicon {
            vocabulary: self.vocabularies[subject],
            names: self,
        }
    }

    /// Whether the problem's `points` lie in a section, a wire or a body, so that C is the centroid.
    pub fn are_points_in_matter(&self) -> bool {
        // A problem's last subject speaks for it: loads come after the section of their beam.
        self.vocabularies
            .last()
            .is_none_or(|vocabulary| vocabulary.has_centroid)
    }

    /// Whether `name` is a position that a formula may use, such as `web.ymax`. Among `sections` it would be unclear.
    pub fn is_position(&self, name: &str) -> bool {
        let is_one_of_several = self.parts.len() > 1 && self.subjects.name(0).is_some();
        !is_one_of_several && Position::is_of_part(&self.parts[..self.parts.len().min(1)], name)
    }

    /// What a name under `find` or `answers` asks for, in any of its spellings.
    pub fn target(&self, name: &str) -> Option<Target> {
        self.known_target(name)
            .or_else(|| self.guessed_quantity(name).map(Target::Quantity))
    }

    /// What a beginner means by a name such as `I1`, unless the author has given it a meaning.
    fn guessed_quantity(&self, name: &str) -> Option<Quantity> {
        let is_declared = self.given_or_borrowed(name).is_some()
            || self
                .choice_questions
                .iter()
                .any(|key| key.eq_ignore_ascii_case(name));
        if is_declared {
            return None;
        }
        let name = plain_name(name);
        if self.subjects.name(0).is_some() {
            let (subject, rest) = name.split_once('.')?;
            return self.guessed_quantity_of(self.subjects.find(subject.trim())?, rest);
        }
        (0..self.subjects.len()).find_map(|subject| self.guessed_quantity_of(subject, &name))
    }

    fn guessed_quantity_of(&self, subject: usize, name: &str) -> Option<Quantity> {
        let (part, name) = self.part_and_rest(subject, name)?;
        for meaning in quantities::meanings(self, subject, name, part) {
            if let Some(property) = self.lexicon(subject).property(meaning, part.is_some()) {
                return Some(Quantity {
                    subject,
                    part,
                    property,
                });
            }
        }
        None
    }

    /// Like [`Self::target`], without the guesses.
    pub(super) fn known_target(&self, name: &str) -> Option<Target> {
        match self.derived.find(name) {
            Some(at) => Some(Target::Derived(at)),
            None => self.quantity(&plain_name(name)).map(Target::Quantity),
        }
    }

    /// The same inside an expression, where a stray `a` or `km` must not pass for a quantity.
    pub fn target_in_expression(&self, name: &str) -> Option<Target> {
        let target = self.known_target(name)?;
        let Target::Quantity(quantity) = target else {
            return Some(target);
        };
        if self.spell(target) == name {
            return Some(target);
        }
        // A later quantity has only its proper name here, since `Zx` could always be Z times x.
        let is_plain = name.len() > 1 && Unit::named_in_any_case(name).is_none();
        (is_plain && self.is_of_first_format(quantity)).then_some(target)
    }

    pub(super) fn is_of_first_format(&self, quantity: Quantity) -> bool {
        self.lexicon(quantity.subject)
            .is_of_first_format(quantity.property)
    }

    fn quantity(&self, name: &str) -> Option<Quantity> {
        if self.subjects.name(0).is_some() {
            let (subject, rest) = name.split_once('.')?;
            return self.quantity_of(self.subjects.find(subject.trim())?, rest);
        }
        if self.subjects.len() == 1 {
            return self.quantity_of(0, name);
        }
        // A proper name beats another kind's loose spelling: `R_x` is the loads', and `r_x` the section's k_x.
        let mut loose = None;
        for subject in 0..self.subjects.len() {
            let Some(quantity) = self.quantity_of(subject, name) else {
                continue;
            };
            if self.spell(quantity.into()).replace('_', "") == name.replace(JOINERS, "") {
                return Some(quantity);
            }
            loose = loose.or(Some(quantity));
        }
        loose
    }

    /// The part that `stem.A` is of, and `A`. None if there is no such part.
    fn part_and_rest<'a>(&self, subject: usize, name: &'a str) -> Option<(Option<usize>, &'a str)> {
        match name.rsplit_once('.') {
            Some((part, rest)) => Some((Some(self.parts[subject].find(part.trim())?), rest)),
            None => Some((None, name)),
        }
    }

    fn quantity_of(&self, subject: usize, name: &str) -> Option<Quantity> {
        let lexicon = self.lexicon(subject);
        if let Some(property) = lexicon.property_of_cut(name) {
            return Some(property.of(subject));
        }
        if let Some((part @ Some(_), own_name)) = self.part_and_rest(subject, name)
            && let Some(property) = lexicon.property(own_name, true)
        {
            return Some(Quantity {
                subject,
                part,
                property,
            });
        }
        // What is before a full stop may also be a subscript, as the point of `D.V` is.
        Some(lexicon.property(name, false)?.of(subject))
    }

    /// Its proper name, as reports and JSON give it.
    pub fn spell(&self, target: Target) -> String {
        match target {
            Target::Derived(at) => self.derived.name(at).unwrap_or_default().into(),
            Target::Quantity(quantity) => {
                self.owners(quantity) + &self.lexicon(quantity.subject).spell(quantity.property)
            }
        }
    }

    /// What comes before a quantity's own name: `tube.wall.`, `stem.` or nothing.
    pub fn owners(&self, quantity: Quantity) -> String {
        let mut owners = String::new();
        if let Some(subject) = self.subjects.name(quantity.subject) {
            owners.extend([subject, "."]);
        }
        if let Some(part) = quantity.part
            && let Some(part) = self.parts[quantity.subject].name(part)
        {
            owners.extend([part, "."]);
        }
        owners
    }

    pub fn axis_name(&self, axis: AxisId) -> String {
        match axis {
            AxisId::Origin(coord) => coord.name().into(),
            AxisId::Centroid(coord) => [coord.name(), "c"].concat(),
            AxisId::Named(at) => self.axes.name(at).unwrap_or_default().into(),
            AxisId::Pole(point) => self.point_name(point).into(),
        }
    }

    pub fn point_name(&self, point: PointId) -> &str {
        match point {
            PointId::Origin => "O",
            PointId::Centroid => "C",
            PointId::Named(at) => self.points.name(at).unwrap_or_default(),
        }
    }

    /// Proper names like `typed`, among which to look for the one that was meant.
    pub fn spellings_near(&self, typed: &str) -> Vec<String> {
        let mut spellings: Vec<String> = self.derived.iter().map(str::to_owned).collect();
        for (subject, parts) in self.parts.iter().enumerate().take(MOST_SUGGESTED) {
            self.add_spellings(subject, None, &mut spellings);
            if !typed.contains('.') {
                continue;
            }
            let named_parts = (0..parts.len()).filter(|&part| parts.name(part).is_some());
            for part in named_parts.take(MOST_SUGGESTED / self.parts.len() + 1) {
                self.add_spellings(subject, Some(part), &mut spellings);
            }
        }
        spellings
    }

    fn add_spellings(&self, subject: usize, part: Option<usize>, spellings: &mut Vec<String>) {
        for property in self
            .lexicon(subject)
            .properties(part.is_some())
            .into_iter()
            .take(MOST_SUGGESTED)
        {
            spellings.push(
                self.spell(
                    Quantity {
                        subject,
                        part,
                        property,
                    }
                    .into(),
                ),
            );
        }
    }
}
