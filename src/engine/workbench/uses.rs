//! Renames a given, a symbol, an unknown or a formula in the formulas that use it.

use super::renaming::{DECLARING, HOLDING_POINTS, PROSE, last_key};
use super::text::{Changed, Document, Refusal};
use super::value::{Step, Value, below};
use crate::expr::{Context, DecimalMark, Expr, Syntax, Unit};
use crate::problem::fields::is_key;
use crate::problem::lookup_key;

/// The keys of a problem that hold no formula. A table's headings would pass for names.
const WITHOUT_FORMULAS: [&str; 7] = [
    "units", "id", "student", "author", "course", "date", "working",
];
/// The keys, at any depth, whose value is a word.
const HOLDING_WORDS: [&str; 9] = [
    "name",
    "unit",
    "axis",
    "direction",
    "plane",
    "mirror",
    "flip",
    "side",
    "hide",
];

/// One name that becomes another in formulas.
struct Uses {
    old: String,
    new: String,
    /// The author's names, as they were.
    declared: Vec<String>,
}

/// `holder` is the key of the `problem` under which `old` has just become `new`.
pub(super) fn rename_uses(
    document: &mut Document,
    problem: &[Step],
    holder: &str,
    old: &str,
    new: &str,
) -> Changed {
    let whole = document.at(problem).clone();
    if old == "g" && new != old && (whole.has("body") || whole.has("loads")) {
        let why = "`g` is this problem's gravity, and under another name it would not be. \
            Remove it to have standard gravity.";
        return Err(Refusal(why.into()));
    }
    let uses = Uses::new(&whole, old, new)?;
    // A given may share its name with a quantity, and it is the quantity that is asked for.
    let is_asked = is_key(holder, "derive") || is_key(holder, "solve");
    for (path, value) in whole.descendants(&[]) {
        let Some(text) = value.as_text() else {
            continue;
        };
        if is_under(&path, &["find"]) && !is_asked {
            continue;
        }
        let changed = if is_formula(&whole, &path, text) {
            uses.in_formula(text)
        } else {
            uses.in_placeholders(text)
        };
        document.set(&[problem, &path].concat(), Value::Text(changed))?;
    }
    if is_asked && whole.field("answers").position(&old.into()).is_some() {
        let answers = below(problem, whole.spelling("answers"));
        document.rename(&below(&answers, old), new)?;
    }
    Ok(())
}

/// Whether `path` starts with one of these keys of a problem.
fn is_under(path: &[Step], keys: &[&str]) -> bool {
    matches!(path.first(), Some(Step::Key(key)) if keys.iter().any(|it| is_key(key, it)))
}

/// Whether the `text` at `path` of a `problem` is read as a formula.
fn is_formula(problem: &Value, path: &[Step], text: &str) -> bool {
    if is_under(path, &DECLARING) {
        return true;
    }
    let is_one_of = |keys: &[&str]| keys.iter().any(|it| is_key(last_key(path), it));
    let is_point =
        is_one_of(&HOLDING_POINTS) && problem.field("points").position(&text.into()).is_some();
    let holder = problem.at(&path[..path.len().saturating_sub(1)]);
    let is_letter = holder.field("choices").has(text);
    let is_prose = is_one_of(&PROSE) || is_one_of(&["text"]) || is_under(path, &["figure"]);
    !(is_point
        || is_letter
        || is_prose
        || is_one_of(&HOLDING_WORDS)
        || is_under(path, &WITHOUT_FORMULAS))
}

fn is_in_name(character: char) -> bool {
    character.is_alphabetic() || character.is_ascii_digit() || character == '_'
}

impl Uses {
    /// Refuses a name that formulas could not tell from something else, since that could not be renamed back.
    fn new(problem: &Value, old: &str, typed: &str) -> Changed<Self> {
        let (old, new) = (lookup_key(old), lookup_key(typed));
        if !new.starts_with(char::is_alphabetic) || !new.chars().all(is_in_name) {
            return Err(Refusal(
                "A name starts with a letter, and has only letters, digits and underscores.".into(),
            ));
        }
        let mut declared = vec![old.clone()];
        for key in DECLARING {
            let entries = problem.field(key).entries().iter();
            declared.extend(entries.map(|(name, _)| lookup_key(name)));
        }
        if old != new && declared.iter().filter(|name| **name == new).count() > 1 {
            return Err(Refusal(format!("The name `{typed}` is taken.")));
        }
        declared.retain(|name| *name != new);
        Ok(Self { old, new, declared })
    }

    fn in_placeholders(&self, text: &str) -> String {
        let mut changed = String::new();
        for piece in text.split_inclusive("}}") {
            match piece.rsplit_once("{{") {
                Some((prose, name)) if name.ends_with("}}") => {
                    changed.extend([prose, "{{", &self.in_formula(name)])
                }
                _ => changed += piece,
            }
        }
        changed
    }

    fn in_formula(&self, text: &str) -> String {
        let (mut changed, mut done) = (String::new(), 0);
        while let Some(start) = text[done..].find(char::is_alphabetic).map(|at| done + at) {
            let end = text[start..]
                .find(|it| !is_in_name(it))
                .map_or(text.len(), |at| start + at);
            let (before, word, after) = (&text[..start], &text[start..end], &text[end..]);
            changed += &text[done..start];
            if self.is_name(before, word, after) {
                changed += &self.in_word(word);
            } else {
                changed += word;
            }
            done = end;
        }
        changed + &text[done..]
    }

    /// Whether `word` is neither half of a `web.h`, nor the e of `1e-3`, nor a unit where one could stand, as in `2 m`.
    fn is_name(&self, before: &str, word: &str, after: &str) -> bool {
        let is_digit = |it: char| it.is_ascii_digit();
        let is_dotted = before.ends_with('.')
            || after
                .strip_prefix('.')
                .is_some_and(|it| it.starts_with(char::is_alphabetic));
        let is_exponent = word.eq_ignore_ascii_case("e")
            && before.ends_with(is_digit)
            && after.starts_with(['-', '+']);
        let mut earlier = before
            .trim_end_matches([' ', '*', '/', '·', '-'])
            .rsplit(|it: char| !it.is_alphabetic());
        let follows_unit = earlier
            .next()
            .is_some_and(|it| Unit::named(it).is_some() && !self.declares(it));
        let follows_number = before.trim_end().ends_with(|it| is_digit(it) || it == ')');
        let is_unit = Unit::named(word).is_some() && (follows_number || follows_unit);
        !(is_dotted || is_exponent || is_unit)
    }

    fn declares(&self, word: &str) -> bool {
        self.declared.iter().any(|name| name == word)
    }

    /// A word may be several names run together, as in `bh`.
    fn in_word(&self, word: &str) -> String {
        if word == self.old {
            return self.new.clone();
        }
        let syntax = Syntax {
            is_declared: &|name| self.declares(name),
            decimal: DecimalMark::Point,
            has_units: false,
            context: Context::Value,
        };
        let Ok(typed) = syntax.read(word) else {
            return word.into();
        };
        let (mut names, mut is_used) = (Vec::new(), false);
        typed.expr().walk(&mut |node| {
            if let Expr::Name(name) = node {
                names.push(name.to_string());
            }
        });
        // With a function or π in it, the names are not the whole of the word.
        if names.concat().replace('_', "") != word.replace('_', "") {
            return word.into();
        }
        for name in names.iter_mut().filter(|name| **name == self.old) {
            name.clone_from(&self.new);
            is_used = true;
        }
        if is_used {
            names.join(" ")
        } else {
            word.into()
        }
    }
}
