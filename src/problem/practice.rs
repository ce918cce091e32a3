//! The setting `practice`.

use serde_json::{Value, json};

use super::fields::{self, Fields};
use super::schema;
use crate::diagnostic::Result;
use crate::input::Node;

const PRACTICE_KEYS: [&str; 2] = ["hints", "solutions"];

/// What the author keeps off the practice pages.
#[derive(Debug, Clone, Copy, Default)]
#[cfg_attr(not(feature = "engine"), allow(dead_code))]
pub(crate) struct PracticeSettings {
    pub withholds_hints: bool,
    pub withholds_solutions: bool,
}

impl PracticeSettings {
    /// These settings with whatever the map `node` says instead. `text` is its file's.
    pub(super) fn with(mut self, node: &Node, text: &str) -> Result<Self> {
        let fields = Fields::read(node, text, "`practice`", &PRACTICE_KEYS)?;
        if let Some(node) = fields.get("hints") {
            self.withholds_hints = !fields::flag(node, "hints")?;
        }
        if let Some(node) = fields.get("solutions") {
            self.withholds_solutions = !fields::flag(node, "solutions")?;
        }
        Ok(self)
    }
}

pub(super) fn practice_schema() -> Value {
    schema::object(PRACTICE_KEYS.map(|key| (key, json!({ "type": "boolean" }))))
}
