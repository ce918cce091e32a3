//! What a problem can be asked for, as its vocabularies declare it.

use crate::expr::latex_name;
use crate::problem::Names;
use crate::quantity::{Amount, Quantity, Target};
use crate::report::{Escaped, Markup};

/// What is worked out for a problem that asks for nothing.
pub(super) fn usual_targets(names: &Names) -> Vec<Target> {
    let mut targets = Vec::new();
    for (subject, vocabulary) in names.vocabularies.iter().enumerate() {
        for property in (vocabulary.usual)(names.lexicon(subject)) {
            targets.push(Target::Quantity(Quantity {
                subject,
                part: None,
                property,
            }));
        }
    }
    targets.extend((0..names.derived.len()).map(Target::Derived));
    targets.retain(|&target| is_offered(names, target));
    targets
}

/// Everything that has a name, under a heading for each whole and each named part.
pub(super) fn all_targets(names: &Names) -> Vec<(String, Vec<Target>)> {
    let mut groups = Vec::new();
    for (subject, vocabulary) in names.vocabularies.iter().enumerate() {
        let parts = &names.parts[subject];
        for part in [None].into_iter().chain((0..parts.len()).map(Some)) {
            let whole = names.subjects.name(subject).unwrap_or(vocabulary.of);
            let heading = match part.map(|part| parts.name(part)) {
                None => whole.to_owned(),
                Some(Some(name)) => format!("Only {name}"),
                Some(None) => continue,
            };
            let mut targets = Vec::new();
            for property in names.lexicon(subject).properties(part.is_some()) {
                targets.push(Target::Quantity(Quantity {
                    subject,
                    part,
                    property,
                }));
            }
            targets.retain(|&target| is_offered(names, target));
            groups.push((heading, targets));
        }
    }
    let formulas = (0..names.derived.len()).map(Target::Derived);
    groups.push(("Your formulas and unknowns".into(), formulas.collect()));
    groups
}

/// Whether it is worth asking for, and its name means it and not something of another subject.
fn is_offered(names: &Names, target: Target) -> bool {
    let is_worth_asking = target.quantity().is_none_or(|it| {
        it.definition()
            .is_worth_asking(it.subscript(), names.lexicon(it.subject))
    });
    is_worth_asking && names.target(&names.spell(target)) == Some(target)
}

/// What it is, in a sentence. Nothing is known of the author's own formulas.
pub(super) fn meaning_of(names: &Names, target: Target) -> String {
    match target {
        Target::Quantity(quantity) if quantity.is::<Amount>() => {
            let noun = names.vocabularies[quantity.subject].amount.noun;
            format!("The {noun}, less any holes.")
        }
        Target::Quantity(quantity) => quantity.definition().meaning().into(),
        Target::Derived(_) => String::new(),
    }
}

pub(super) fn symbol_of(names: &Names, target: Target) -> Escaped {
    let latex = match target {
        Target::Derived(_) => latex_name(&names.spell(target)),
        Target::Quantity(quantity) => {
            let lexicon = names.lexicon(quantity.subject);
            let owners = names.owners(quantity);
            quantity
                .definition()
                .symbol(quantity.subscript(), lexicon, &owners)
        }
    };
    Markup::Html.math(&latex)
}
