//! The plain words for the format's keys, from `words.yaml`. They change how a field looks, never whether there is one.

use std::collections::HashMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::codes::Slip;

/// What is said of one key. Any of it may be left out.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Words {
    pub label: Option<String>,
    /// The symbol that a figure or a formula knows it by.
    pub letter: String,
    /// In place of the schema's description.
    pub about: Option<String>,
    /// Whether it is folded away.
    pub rare: bool,
    /// Whether it closes a problem's form, also while it is empty.
    pub last: bool,
    #[serde(rename = "as")]
    pub manner: Option<Manner>,
    /// Shown in an empty field.
    pub example: String,
    /// Offered as one types.
    pub suggest: Vec<String>,
    /// The words to choose from, each with what it is shown as.
    pub options: Vec<(String, String)>,
    /// What having no value is shown as, among those.
    pub unset: Option<String>,
    /// The labels of a fixed number of values.
    pub each: Vec<String>,
    /// The key that a bare value stands for, where a map may say more.
    pub short: Option<String>,
    /// The ways to write it: a label, and YAML to start from. A key with no value is one that it may also have.
    /// With an empty list, it stays the way that it is written.
    pub ways: Option<Vec<(String, String)>>,
    /// On the button that adds a member.
    pub add: Option<String>,
    /// YAML for a new member.
    pub start: Option<String>,
    /// For new members. The first is numbered once all are taken.
    pub names: Vec<String>,
    /// What the keys of its members must be.
    pub keys: Option<KeySource>,
    /// Whole problems that an empty file may begin as: a label, a sentence and YAML.
    pub begin: Vec<(String, String, String)>,
    /// Its place in the table, which is its place in a form.
    #[serde(skip)]
    pub rank: usize,
}

/// What the schema leaves open about a value.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Manner {
    /// Longer than a number.
    Line,
    Prose,
    Material,
    /// A box to tick, for what is off unless it is set.
    Flag,
    Pair,
    Direction,
    Quantities,
}

#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum KeySource {
    Points,
    Quantities,
}

/// By the way to each key from the top of a problem, such as `given.*.step`.
pub(super) fn read_words() -> Result<HashMap<String, Words>, serde_yaml::Error> {
    let rows: serde_yaml::Mapping = serde_yaml::from_str(include_str!("words.yaml"))?;
    let mut table = HashMap::new();
    for (rank, (trail, words)) in rows.into_iter().enumerate() {
        let words = serde_yaml::from_value(words)?;
        table.insert(serde_yaml::from_value(trail)?, Words { rank, ..words });
    }
    let rows = table.len();
    for &slip in Slip::ALL {
        let words = Words {
            label: Some(in_words(&slip.code().replace('-', " "))),
            about: Some(slip.meaning().into()),
            example: "as wrong".into(),
            rare: !slip.is_classic(),
            rank: rows + usize::from(slip.rank()),
            ..Words::default()
        };
        table.insert(format!("credit.{slip}"), words);
    }
    Ok(table)
}

pub(super) fn words_for(trail: &str) -> Option<Words> {
    // A test holds that the table can be read.
    static WORDS: LazyLock<HashMap<String, Words>> =
        LazyLock::new(|| read_words().unwrap_or_default());
    WORDS.get(trail).cloned()
}

/// `quarter_circle` as "Quarter circle". A symbol such as `x` or `Ad2` stays as it is.
pub(super) fn in_words(name: &str) -> String {
    if name.len() < 2 || name.contains(char::is_uppercase) {
        return name.into();
    }
    let spaced = name
        .replace("semi_", "semi-")
        .replace("i_section", "I-section");
    let mut letters = spaced.chars();
    let words = String::from_iter(letters.next().into_iter().flat_map(char::to_uppercase));
    words + &letters.as_str().replace('_', " ")
}
