//! Reads `units`, and the `unit` that one answer may choose.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::fields::{self, Fields, peek};
use super::schema::{object, value};
use super::{Given, Names, Problem, Term};
use crate::diagnostic::{Fault, Result};
use crate::expr::{
    Context, DecimalMark, Dimension, Expr, ShownUnit, StressUnit, Syntax, Unit, UnitSystem,
};
use crate::input::{Content, Entry, Node};
use crate::quantity::Target;
use crate::wording::{listed_with, shortened};

const EXAMPLE: &str = "`units: {length: m, force: kN, stress: MPa}`";

/// The unit that one result is asked for in.
#[derive(Debug)]
pub(crate) struct AnswerUnit {
    /// One of it. Its size depends on what is asked for, since `lb` may be a mass.
    pub one: Term,
    pub written: ShownUnit,
}

/// `source` is the text that the spans point into. Where `node` names no length, it adds to the `inherited` units.
pub(crate) fn unit_system(node: &Node, source: &str, inherited: UnitSystem) -> Result<UnitSystem> {
    if !matches!(node.content, Content::Map(_)) {
        return by_length(node, "units");
    }
    let fields = Fields::read(node, source, "`units`", &["length", "force", "stress"])?;
    let mut units = match fields.get("length") {
        Some(length) => by_length(length, "length")?,
        None if inherited.has_units() => inherited,
        None => {
            let fault = Fault::new(node.span, "`units` has no `length`");
            return Err(fault.hint(format!("write it as {EXAMPLE}")));
        }
    };
    if let Some(node) = fields.get("force") {
        let hint = "it is a unit of force, such as N, kN, lb or kip";
        let written = typed_unit(node, "force", hint)?.written;
        units = match written.powers()[..] {
            [(force, 1.0)]
                if force.dimension == Dimension::FORCE && !written.has_power_of_ten() =>
            {
                units.with_force(force)
            }
            _ => return Err(unfit(node, "force", hint)),
        };
    }
    if let Some(node) = fields.get("stress") {
        let hint = "it is a unit of stress, such as MPa, N/mm^2 or ksi";
        let Some(stress) = StressUnit::of(&typed_unit(node, "stress", hint)?.written) else {
            return Err(unfit(node, "stress", hint));
        };
        units = units.with_stress(stress);
    }
    Ok(units)
}

fn by_length(node: &Node, key: &str) -> Result<UnitSystem> {
    let typed = fields::word(node, key)?;
    if let Some(units) = UnitSystem::named(typed) {
        return Ok(units);
    }
    let mut hint = format!(
        "it is the unit of bare lengths: {}",
        listed_with(&UnitSystem::NAMES, "or")
    );
    if key == "units" && typed.contains([',', ' ', '-', '*']) {
        hint += &format!("; to choose more, write {EXAMPLE}");
    }
    Err(unfit(node, key, &hint))
}

fn unfit(node: &Node, key: &str, hint: &str) -> Fault {
    let typed = shortened(fields::text(node, key).unwrap_or_default());
    Fault::new(node.span, format!("`{key}` cannot be `{typed}`")).hint(hint)
}

/// A unit alone, such as `kN*m` or `10^6 mm^4`. No given hides a unit here.
fn typed_unit(node: &Node, key: &str, hint: &str) -> Result<AnswerUnit> {
    let text = fields::word(node, key)?.trim_start_matches(['×', 'x', ' ']);
    let syntax = Syntax {
        is_declared: &|_| false,
        decimal: DecimalMark::Point,
        has_units: true,
        context: Context::Value,
    };
    let has_number = text.starts_with(|c: char| c.is_ascii_digit());
    let one = if has_number {
        text.into()
    } else {
        format!("1 {text}")
    };
    if let Ok(typed) = syntax.read(&one)
        && let Some(written) = ShownUnit::of_one(typed.expr())
    {
        let one = Term {
            typed,
            span: node.span,
        };
        return Ok(AnswerUnit { one, written });
    }
    Err(unfit(node, key, hint))
}

/// The `unit` of each of `answers` that has one.
pub(super) fn answer_units(
    names: &Names,
    answers: &[Entry],
) -> Result<HashMap<Target, AnswerUnit>> {
    let mut units = HashMap::new();
    for answer in answers {
        let Some(node) = peek(&answer.value, "unit") else {
            continue;
        };
        if fields::is_blank(node) {
            continue;
        }
        let Some(target) = names.target(answer.key.trim()) else {
            return Err(Fault::new(
                node.span,
                "this question asks for no value, so it has no `unit`",
            )
            .hint("write the unit in each choice"));
        };
        let hint = "it is a unit such as cm^4, kN*m or 10^6 mm^4";
        units.insert(target, typed_unit(node, "unit", hint)?);
    }
    Ok(units)
}

pub(super) fn units_schema() -> Value {
    let length = json!({ "enum": UnitSystem::NAMES });
    let map = object([
        ("length", length.clone()),
        ("force", value()),
        ("stress", value()),
    ]);
    json!({ "anyOf": [length, map] })
}

impl Problem {
    fn has_masses(&self) -> bool {
        let mut vocabularies = self.names.vocabularies.iter();
        vocabularies.any(|vocabulary| vocabulary.amount.is_mass())
    }

    /// kN, MN or kip, if a given has it and `units` names only a length.
    pub(crate) fn force_of_givens(&self) -> Option<&'static Unit> {
        let terms: Vec<&Term> = self.givens.iter().flat_map(Given::terms).collect();
        self.large_force_in(&terms)
    }

    fn large_force_in(&self, terms: &[&Term]) -> Option<&'static Unit> {
        if self.units != self.units.of_length_alone() || self.has_symbols() {
            return None;
        }
        // Each unit that may be typed, and the force in it.
        let forces: &[(&str, &str)] = if self.units.is_us() {
            &[("kip", "kip"), ("klf", "kip")]
        } else {
            &[("kN", "kN"), ("MN", "MN")]
        };
        for &(typed, force) in forces {
            let is_typed = |node: &Expr| matches!(node, Expr::Unit(unit) if unit.symbol() == typed);
            if terms.iter().any(|term| term.typed.expr().any(is_typed)) {
                return Unit::named(force);
            }
        }
        None
    }
}

/// kN, MN or kip, where the author typed that in a problem whose `units` name only a length.
pub(super) fn typed_force(problem: &Problem) -> Option<&'static Unit> {
    let mut terms: Vec<&Term> = Vec::new();
    for subject in &problem.subjects {
        terms.extend(subject.kind.forces(subject));
    }
    // Stresses and sags in mm or cm are worked with N, however the load is given.
    let is_small = matches!(problem.units.length_symbol()?, "mm" | "cm");
    if !terms.is_empty() || !(is_small || problem.has_masses()) {
        terms.extend(problem.givens.iter().flat_map(Given::terms));
    }
    problem.large_force_in(&terms)
}
