//! Replies that depend on no cell, and the ways in which a request can come to nothing.

use serde_json::{Value, json};

use crate::report::language_info;

/// Why a request has no result, where that is no fault of its cell.
#[derive(Debug)]
pub(super) enum Unanswered {
    Interrupted,
    /// Its content is not what the protocol says.
    Malformed(serde_json::Error),
    /// The thread that worked on it panicked.
    Crashed,
}

impl From<serde_json::Error> for Unanswered {
    fn from(error: serde_json::Error) -> Self {
        Self::Malformed(error)
    }
}

impl Unanswered {
    /// As the content of an `error` message.
    pub fn fields(&self) -> Value {
        let (name, message) = match self {
            // Clients know an interrupt by the name that Python gives it.
            Self::Interrupted => (
                "KeyboardInterrupt",
                "the cell was interrupted, and has changed nothing".into(),
            ),
            Self::Malformed(error) => ("Error", format!("the request cannot be read: {error}")),
            Self::Crashed => (
                "Error",
                "gyrate failed on this cell through a fault of its own; the other cells keep their results".into(),
            ),
        };
        json!({"ename": name, "evalue": message, "traceback": [message]})
    }
}

/// The reply that goes with the content of an `error` message.
pub(super) fn failure(mut error: Value) -> Value {
    error["status"] = "error".into();
    error
}

pub(super) fn kernel_info() -> Value {
    json!({
        "status": "ok",
        "protocol_version": super::messages::PROTOCOL_VERSION,
        "implementation": env!("CARGO_PKG_NAME"),
        "implementation_version": env!("CARGO_PKG_VERSION"),
        "language_info": language_info(),
        "banner": "gyrate: each cell is one problem in YAML, or one expression",
        "help_links": [],
    })
}
