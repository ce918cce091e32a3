//! The names that an author declares, and the rules for spelling them.

use std::collections::HashMap;

use super::Faults;
use crate::diagnostic::Result;
use crate::diagnostic::{Fault, Span};
use crate::expr::{Function, plain_name};
use crate::wording::shortened;

/// What a quantity's name may have between its letters, or leave out: `I_xc`, `I_{xc}`, `I a-a`.
pub(super) const JOINERS: [char; 6] = ['_', ' ', '-', ',', '{', '}'];

/// The names of one sort of thing, such as a problem's parts, in the order that they were declared in.
///
/// A thing with no name still takes an index, so the indices are those of the list of the things themselves.
#[derive(Debug, Clone, Default)]
pub(crate) struct NameList {
    names: Vec<Option<String>>,
    /// The index of each name, by its [`lookup_key`].
    indices: HashMap<String, usize>,
}

impl NameList {
    /// Adds the next thing. `what` is "a given", "a part" and so on, for the fault of a name that is taken.
    pub fn declare(&mut self, name: Option<&str>, span: Span, what: &str) -> Result<()> {
        if let Some(name) = name {
            let taken_by = self.indices.insert(lookup_key(name), self.names.len());
            if taken_by.is_some() {
                let message = format!("`{}` is already the name of {what}", shortened(name));
                return Err(Fault::new(span, message).hint("give each a name of its own"));
            }
        }
        if self.names.is_empty() {
            // Most lists hold one name or none, and a large set has many of them.
            self.names.reserve_exact(1);
        }
        self.names.push(name.map(str::to_owned));
        Ok(())
    }

    /// Adds the next thing, without its name if that is faulty, so that the things after it keep their indices.
    pub(super) fn declare_or_note(
        &mut self,
        name: Result<&str>,
        span: Span,
        what: &str,
        faults: &Faults<'_>,
    ) {
        let declared = name.and_then(|name| self.declare(Some(name), span, what));
        if let Err(fault) = declared {
            faults.add(fault);
            self.names.push(None);
        }
    }

    /// The index of the thing with this name. Letter case counts.
    pub fn find(&self, name: &str) -> Option<usize> {
        // Most names are their own key, and need no new string.
        let is_own_key = name
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        if is_own_key {
            self.indices.get(name).copied()
        } else {
            self.indices.get(&lookup_key(name)).copied()
        }
    }

    /// The name as it was declared. None for a thing that has none.
    pub fn name(&self, index: usize) -> Option<&str> {
        self.names.get(index)?.as_deref()
    }

    /// The names of the things that have one.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.names.iter().flatten().map(String::as_str)
    }

    /// How many things there are, named or not.
    pub fn len(&self) -> usize {
        self.names.len()
    }

    /// Like [`Self::find`], but also takes a name in another case and without its [`JOINERS`], if only one fits.
    /// So `aa` finds the axis `A-A`.
    pub(super) fn find_in_any_case(&self, name: &str) -> Option<usize> {
        if let Some(index) = self.find(name) {
            return Some(index);
        }
        let mut found = None;
        for (index, declared) in self.names.iter().enumerate() {
            let Some(declared) = declared else { continue };
            if declared.replace(JOINERS, "").eq_ignore_ascii_case(name) {
                if found.is_some() {
                    return None;
                }
                found = Some(index);
            }
        }
        found
    }
}

/// The form in which two names are compared. A part called `top flange` is `top_flange` in an expression.
pub(crate) fn lookup_key(name: &str) -> String {
    plain_name(name).replace([' ', '-'], "_")
}

/// Checks a name that expressions will use, and gives its plain spelling.
pub(super) fn usable_name(typed: &str, span: Span) -> Result<String> {
    let name = plain_name(typed.trim());
    if !is_word(&name) {
        let why = "a name starts with a letter and has only letters, digits and `_`";
        return Err(unusable_name(typed, span, why).hint("write it like `h`, `t_web` or `L2`"));
    }
    if is_reserved(&name) {
        let why = "it already has a meaning in formulas";
        return Err(unusable_name(typed, span, why).hint("choose another name"));
    }
    Ok(name.into_owned())
}

fn is_word(name: &str) -> bool {
    name.starts_with(char::is_alphabetic)
        && name
            .chars()
            .all(|character| character.is_alphanumeric() || character == '_')
}

/// Whether it is `pi` or a function's own name. A function's other spellings are free to use.
fn is_reserved(name: &str) -> bool {
    name == "pi" || Function::named(name).is_some_and(|function| function.name() == name)
}

fn unusable_name(typed: &str, span: Span, why: &str) -> Fault {
    let message = format!("`{}` cannot be a name: {why}", shortened(typed));
    Fault::new(span, message)
}
