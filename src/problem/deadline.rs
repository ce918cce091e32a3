//! `due` and `late` in `set.yaml`: when work is due, and what it loses for coming later.

use serde_json::Value;

use super::TermReader;
use super::fields::{self, Fields};
use super::schema::{self, value};
use super::settings::share;
use crate::diagnostic::{Fault, Result};
use crate::input::{Content, Moment, Node};

const PENALTY_KEYS: [&str; 2] = ["per_day", "most"];

/// Shares of a student's score, from 0 to 1.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct LatePenalty {
    /// For each day begun.
    pub per_day: f64,
    pub most: f64,
}

pub(super) fn due(node: &Node) -> Result<Moment> {
    Moment::read_exactly(fields::word(node, "due")?).map_err(|reason| {
        Fault::new(node.span, format!("`due` cannot be read: {reason}")).hint(
            "write it as `2026-10-05 23:59`, or with its time zone as `2026-10-05 23:59 -04:00`",
        )
    })
}

pub(super) fn penalty(reader: &TermReader<'_>, node: &Node, has_due: bool) -> Result<LatePenalty> {
    let example = "write `late: {per_day: 10%, most: 50%}`";
    if !matches!(node.content, Content::Map(_)) {
        return Err(Fault::new(node.span, "`late` needs `per_day`").hint(example));
    }
    let fields = Fields::read(node, reader.text, "`late`", &PENALTY_KEYS)?;
    let Some(per_day) = fields.read_with("per_day", |node| share_lost(reader, node, "per_day"))?
    else {
        return Err(Fault::new(node.span, "`late` needs `per_day`").hint(example));
    };
    let most = fields.read_with("most", |node| share_lost(reader, node, "most"))?;
    if !has_due {
        return Err(
            Fault::new(node.span, "`late` needs a `due` to count the days from")
                .hint("add a line such as `due: 2026-10-05 23:59`"),
        );
    }
    Ok(LatePenalty {
        per_day,
        most: most.unwrap_or(1.0),
    })
}

fn share_lost(reader: &TermReader<'_>, node: &Node, key: &str) -> Result<f64> {
    let share = share(reader, node, key)?;
    if share < 0.0 {
        return Err(Fault::new(node.span, format!("`{key}` cannot be negative"))
            .hint("write the share that is taken off, as `10%`"));
    }
    Ok(share)
}

pub(super) fn penalty_schema() -> Value {
    schema::object(PENALTY_KEYS.map(|key| (key, value())))
}
