//! The system of units that a problem is worked in.

use super::dimension::Dimension;
use super::shown_unit::{ShownUnit, UnitPower};
use super::units::{FOOT, POUND, STANDARD_GRAVITY, Unit};

/// The units of a problem's bare numbers, which are also the ones that it is worked in.
///
/// The bases are length, mass and force rather than time, so that mm, kg and N work together without factors.
/// A stress is always worked as a force over a length squared, whatever unit it is typed and shown in.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct UnitSystem {
    /// It settles the rest: slug and lb go with in and ft, kg and N with the others. None in a problem without units.
    length: Option<&'static Unit>,
    /// None unless the author chose one.
    force: Option<&'static Unit>,
    /// None unless the author chose one.
    stress: Option<StressUnit>,
}

/// A unit that an author may choose for stresses.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum StressUnit {
    /// Such as MPa.
    Named(&'static Unit),
    /// Such as N/mm².
    PerSquare {
        force: &'static Unit,
        length: &'static Unit,
    },
}

impl StressUnit {
    /// None for any other kind of unit.
    pub fn of(unit: &ShownUnit) -> Option<Self> {
        if unit.has_power_of_ten() {
            return None;
        }
        match unit.powers()[..] {
            [(named, 1.0)] if named.dimension == Dimension::STRESS => Some(Self::Named(named)),
            [(force, 1.0), (length, -2.0)]
                if force.dimension == Dimension::FORCE && length.dimension == Dimension::LENGTH =>
            {
                Some(Self::PerSquare { force, length })
            }
            _ => None,
        }
    }

    fn shown(self, units: UnitSystem) -> ShownUnit {
        let (factors, si) = match self {
            Self::Named(unit) => (vec![UnitPower::new(unit.symbol(), 1.0)], unit.si),
            Self::PerSquare { force, length } => (
                vec![
                    UnitPower::new(force.symbol(), 1.0),
                    UnitPower::new(length.symbol(), -2.0),
                ],
                force.si / length.si.powi(2),
            ),
        };
        ShownUnit::new(&factors, units.convert(si, Dimension::STRESS))
    }
}

impl UnitSystem {
    /// In m/s².
    pub const STANDARD_GRAVITY: f64 = STANDARD_GRAVITY;
    /// The lengths that a system can be named by.
    pub const NAMES: [&str; 5] = ["mm", "cm", "m", "in", "ft"];

    pub fn named(name: &str) -> Option<Self> {
        let unit = Unit::named_in_any_case(name.trim_end_matches('.'))?;
        if !Self::NAMES.contains(&unit.symbol()) {
            return None;
        }
        Some(Self {
            length: Some(unit),
            ..Self::default()
        })
    }

    pub fn with_force(self, force: &'static Unit) -> Self {
        Self {
            force: Some(force),
            ..self
        }
    }

    pub fn with_stress(self, stress: StressUnit) -> Self {
        Self {
            stress: Some(stress),
            ..self
        }
    }

    /// The system that its length alone names, whose force is N or lb.
    pub fn of_length_alone(self) -> Self {
        Self {
            length: self.length,
            ..Self::default()
        }
    }

    /// None in a problem without units.
    pub fn length_symbol(self) -> Option<&'static str> {
        self.length.map(Unit::symbol)
    }

    pub fn has_units(self) -> bool {
        self.length.is_some()
    }

    /// What `units` is set to for this system. None in a problem without units.
    pub fn as_yaml(self) -> Option<String> {
        let length = self.length_symbol()?;
        if self == self.of_length_alone() {
            return Some(length.into());
        }
        let mut yaml = format!("{{length: {length}");
        if let Some(force) = self.force {
            yaml += &format!(", force: {}", force.symbol());
        }
        if let Some(stress) = self.stress {
            yaml += &format!(", stress: {}", stress.shown(self).plain());
        }
        Some(yaml + "}")
    }

    pub fn is_us(self) -> bool {
        matches!(self.length_symbol(), Some("in" | "ft"))
    }

    /// Whether every working unit is the SI one.
    pub fn is_si(self) -> bool {
        self.si(Dimension::LENGTH) == 1.0 && self.si(Dimension::FORCE) == 1.0
    }

    /// The size in m, kg and s of this system's working unit of a dimension.
    pub fn si(self, dimension: Dimension) -> f64 {
        let [length, mass, time] = dimension.powers();
        // Time enters only through force, each power of which brings one of length and one of mass with it.
        let force = -time / 2.0;
        let (of_mass, usual_force) = if self.is_us() {
            (POUND / FOOT, POUND)
        } else {
            (1.0, 1.0)
        };
        let of_length = self.length.map_or(1.0, |unit| unit.si);
        let of_force = self.force.map_or(usual_force, |unit| unit.si);
        of_length.powf(length - force) * of_mass.powf(mass - force) * of_force.powf(force)
    }

    /// A value given in m, kg and s, in this system. Whole ratios come out whole: a foot is 12 in, not 12.000000000000002.
    pub fn convert(self, si: f64, dimension: Dimension) -> f64 {
        const TOLERANCE: f64 = 1e-14;
        let ratio = si / self.si(dimension);
        if (ratio - ratio.round()).abs() < TOLERANCE * ratio.abs() {
            ratio.round()
        } else {
            ratio
        }
    }

    /// Standard gravity, in this system.
    pub fn gravity(self) -> f64 {
        self.convert(STANDARD_GRAVITY, Dimension::ACCELERATION)
    }

    /// How many of the working unit a bare stress of 1 is.
    pub fn bare_stress(self) -> f64 {
        self.stress.map_or(1.0, |stress| stress.shown(self).size)
    }

    /// The unit in which to show a value of this dimension.
    pub fn shown(self, dimension: Dimension) -> ShownUnit {
        match self.stress {
            Some(stress) if dimension == Dimension::STRESS => stress.shown(self),
            _ => self.coherent(dimension),
        }
    }

    /// The same, with `force` in place of this system's own.
    pub fn shown_with(self, force: &'static Unit, dimension: Dimension) -> ShownUnit {
        if dimension.time() != -2.0 * dimension.mass() {
            return self.shown(dimension);
        }
        let other = self.with_force(force);
        other
            .coherent(dimension)
            .sized(self.convert(other.si(dimension), dimension))
    }

    /// The unit that a reader knows a fluid's pressure in, where `shown` would give MPa, GPa or N/cm².
    pub fn shown_pressure(self) -> ShownUnit {
        if self.stress.is_none() && matches!(self.length_symbol(), Some("mm" | "cm")) {
            let size = self.convert(1e3, Dimension::STRESS);
            return ShownUnit::new(&[UnitPower::new("kPa", 1.0)], size);
        }
        self.shown(Dimension::STRESS)
    }

    /// As `shown`, but a stress is in the unit that a formula gives it in, whatever the author chose.
    pub fn coherent(self, dimension: Dimension) -> ShownUnit {
        let length_symbol = self.length_symbol().unwrap_or("m");
        if dimension == Dimension::STRESS
            && let Some(symbol) = stress_symbol(self.force_symbol(), length_symbol)
        {
            return ShownUnit::new(&[UnitPower::new(symbol, 1.0)], 1.0);
        }
        self.spelled_out(dimension)
    }

    fn force_symbol(self) -> &'static str {
        let usual = if self.is_us() { "lb" } else { "N" };
        self.force.map_or(usual, Unit::symbol)
    }

    /// The same with no name of its own: kN/mm² rather than GPa.
    pub fn spelled_out(self, dimension: Dimension) -> ShownUnit {
        let [length, mass, time] = dimension.powers();
        let length_symbol = self.length_symbol().unwrap_or("m");
        let mass_symbol = if self.is_us() { "slug" } else { "kg" };
        let is_force_and_length = time == -2.0 * mass;
        if is_force_and_length {
            let factors = [
                UnitPower::new(self.force_symbol(), mass),
                UnitPower::new(length_symbol, length - mass),
            ];
            return ShownUnit::new(&factors, 1.0);
        }
        let factors = [
            UnitPower::new(mass_symbol, mass),
            UnitPower::new(length_symbol, length),
            UnitPower::new("s", time),
        ];
        // The system's own unit of time follows from its force, and need not be the second.
        ShownUnit::new(&factors, self.si(Dimension::TIME).powf(-time))
    }
}

/// The name of a force per length squared, where it has one.
fn stress_symbol(force_symbol: &str, length_symbol: &str) -> Option<&'static str> {
    match (force_symbol, length_symbol) {
        ("N", "m") => Some("Pa"),
        ("kN", "m") => Some("kPa"),
        ("N", "mm") | ("MN", "m") => Some("MPa"),
        ("kN", "mm") => Some("GPa"),
        ("lb" | "lbf", "in") => Some("psi"),
        ("kip", "in") => Some("ksi"),
        _ => None,
    }
}
