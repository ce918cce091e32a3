//! The materials that a density can be given by.

use super::{Term, TermReader, fault_at, fields};
use crate::diagnostic::{Fault, Result, nearest};
use crate::expr::{Context, DecimalMark, Digits, Syntax, UnitSystem};
use crate::input::Node;
use crate::wording::shortened;

/// One lb/ft³, in kg/m³.
pub(crate) const POUND_PER_CUBIC_FOOT: f64 = 16.018_463_373_960_14;

/// Each material's spellings, and its usual density in kg/m³. Problems depend on these numbers, so they do not change.
#[rustfmt::skip]
static MATERIALS: &[(&[&str], f64)] = &[
    (&["steel", "mild steel", "carbon steel", "structural steel"], 7850.0),
    (&["stainless steel", "stainless"], 7920.0),
    (&["iron"], 7870.0),
    (&["cast iron", "grey cast iron", "gray cast iron"], 7200.0),
    (&["wrought iron"], 7700.0),
    (&["aluminium", "aluminum"], 2700.0),
    (&["copper"], 8940.0),
    (&["brass"], 8500.0),
    (&["bronze"], 8800.0),
    (&["titanium"], 4510.0),
    (&["magnesium"], 1740.0),
    (&["nickel"], 8900.0),
    (&["zinc"], 7140.0),
    (&["tin"], 7300.0),
    (&["lead"], 11340.0),
    (&["silver"], 10490.0),
    (&["gold"], 19300.0),
    (&["platinum"], 21450.0),
    (&["tungsten"], 19250.0),
    (&["mercury"], 13550.0),
    (&["concrete", "reinforced concrete"], 2400.0),
    (&["brick"], 1920.0),
    (&["granite"], 2700.0),
    (&["marble"], 2700.0),
    (&["limestone"], 2500.0),
    (&["sandstone"], 2300.0),
    (&["sand", "dry sand"], 1600.0),
    (&["asphalt"], 2300.0),
    (&["glass"], 2500.0),
    (&["wood", "timber"], 600.0),
    (&["oak"], 750.0),
    (&["pine"], 500.0),
    (&["douglas fir", "fir"], 530.0),
    (&["plywood"], 600.0),
    (&["balsa"], 160.0),
    (&["cork"], 240.0),
    (&["rubber"], 1100.0),
    (&["nylon"], 1140.0),
    (&["acrylic"], 1190.0),
    (&["polycarbonate"], 1200.0),
    (&["polyethylene", "polythene"], 950.0),
    (&["pvc"], 1400.0),
    (&["abs"], 1050.0),
    (&["water", "fresh water"], 1000.0),
    (&["seawater", "salt water"], 1025.0),
    (&["ice"], 917.0),
    (&["oil"], 900.0),
];

/// The usual name of each.
#[cfg(feature = "engine")]
pub(crate) fn material_names() -> impl Iterator<Item = &'static str> {
    MATERIALS.iter().map(|(spellings, _)| spellings[0])
}

/// The usual name and the density of a material. Case, spaces, hyphens and underscores do not count.
fn material(typed: &str) -> Option<(&'static str, f64)> {
    let typed = letters(typed);
    for &(spellings, density) in MATERIALS {
        if let Some(name) = spellings.iter().find(|name| letters(name) == typed) {
            return Some((name, density));
        }
    }
    None
}

fn letters(name: &str) -> String {
    name.replace([' ', '_', '-', '"', '\''], "").to_lowercase()
}

/// The material that `term` was typed as in `text`, unless that is a name of the author's own.
pub(crate) fn material_of(term: &Term, text: &str) -> Option<&'static str> {
    if !term.typed.expr().names().is_empty() {
        return None;
    }
    let (name, _) = material(text.get(term.span.start..term.span.end)?)?;
    Some(name)
}

/// Reads a part's matter. Only what is no expression is taken for a material, so the author's own names come first.
pub(crate) fn read_matter(terms: &TermReader<'_>, node: &Node, key: &str) -> Result<Term> {
    let fault = match terms.term(node, key) {
        Ok(term) => return Ok(term),
        Err(fault) => fault,
    };
    let Ok(typed) = fields::text(node, key) else {
        return Err(fault);
    };
    let is_per_volume = matches!(key, "density" | "specific_weight" | "fluid");
    match material(typed) {
        Some((name, _)) if !is_per_volume => {
            let message = format!("`{key}` is an amount, but `{name}` is a material");
            Err(Fault::new(node.span, message).hint(format!("write `density: {name}`")))
        }
        Some((name, _)) if !terms.units.has_units() => {
            let message =
                format!("the density of {name} has a unit, but the problem has no `units`");
            let hint =
                "add a line such as `units: mm` or `units: in`, which says what the sizes are in";
            Err(Fault::new(node.span, message).hint(hint))
        }
        Some((_, density)) => term_of(&with_unit(density, key, terms.units), node),
        None if is_per_volume => Err(unknown_material(terms, typed, node, key).unwrap_or(fault)),
        None => Err(fault),
    }
}

/// Reads the value of the given `name`, which may be a material: its density, or its specific weight for a γ.
pub(super) fn read_given(terms: &TermReader<'_>, node: &Node, name: &str) -> Result<Term> {
    if !fields::text(node, name).is_ok_and(|typed| material(typed).is_some()) {
        return terms.term(node, name);
    }
    if name.starts_with("gamma") || name.starts_with('γ') {
        read_matter(terms, node, "specific_weight")
    } else {
        read_matter(terms, node, "density")
    }
}

/// A density in kg/m³ as a textbook in these units would print it. It is used as it is shown.
fn with_unit(density: f64, key: &str, units: UnitSystem) -> String {
    if matches!(units.length_symbol(), Some("in" | "ft")) {
        let weight = Digits(3).rounded_value(density / POUND_PER_CUBIC_FOOT);
        format!("{weight} lb/ft^3")
    } else if key != "specific_weight" {
        format!("{density} kg/m^3")
    } else {
        let weight = Digits(4).rounded_value(density * UnitSystem::STANDARD_GRAVITY / 1000.0);
        format!("{weight} kN/m^3")
    }
}

/// Reads `value` as if it stood at `node`, where no given called `m` can be mistaken for its unit.
fn term_of(value: &str, node: &Node) -> Result<Term> {
    let syntax = Syntax {
        is_declared: &|_| false,
        decimal: DecimalMark::Point,
        has_units: true,
        context: Context::Value,
    };
    match syntax.read(value) {
        Ok(typed) => Ok(Term {
            typed,
            span: node.span,
        }),
        Err(error) => Err(fault_at(node.span, error)),
    }
}

/// None where `typed` is more likely a formula, or a given that is misspelt or missing.
fn unknown_material(terms: &TermReader<'_>, typed: &str, node: &Node, key: &str) -> Option<Fault> {
    let is_words =
        typed.starts_with(char::is_alphabetic) && letters(typed).chars().all(char::is_alphanumeric);
    let is_symbol =
        typed.chars().count() < 3 || typed.starts_with("rho") || typed.starts_with("gamma");
    let givens = &terms.names.givens;
    let uses_given = typed
        .split([' ', '-'])
        .any(|word| terms.names.given(word).is_some());
    if !is_words || is_symbol || uses_given || nearest(typed, givens.iter()).is_some() {
        return None;
    }
    let own_value = format!(
        "give its value, as in `{key}: {}`",
        with_unit(1200.0, key, terms.units)
    );
    let hint = match similar_material(typed) {
        Some(name) => format!("did you mean `{name}`? If not, {own_value}"),
        None => format!(
            "{own_value}, or name one such as `steel`, `aluminium`, `brass`, `concrete`, `wood` or `water`"
        ),
    };
    let message = format!("`{}` is not a known material or a given", shortened(typed));
    Some(Fault::new(node.span, message).hint(hint))
}

/// One that is spelled nearly so, or is one of the words, as in `A36 steel`.
fn similar_material(typed: &str) -> Option<&'static str> {
    let names = MATERIALS.iter().flat_map(|(spellings, _)| *spellings);
    if let Some(name) = nearest(typed, names) {
        return Some(name);
    }
    let (name, _) = typed.rsplit([' ', '_', '-']).find_map(material)?;
    Some(name)
}
