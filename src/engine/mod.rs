//! What the pages ask of the core: one function from a JSON request to a JSON reply.
//!
//! It keeps no state and never touches the disk, so it is the same behind the local server and in WebAssembly.
//! The JSON is private, since a page and its core always ship together.

mod files;
mod practice;
mod workbench;

use serde::{Deserialize, Serialize};
use serde_json::Value;

pub(crate) use files::Contents;
pub(crate) use files::Files;
#[cfg(feature = "serve")]
pub(crate) use workbench::only_asking;

#[derive(Deserialize)]
struct Request {
    #[serde(default)]
    files: Files,
    #[serde(flatten)]
    ask: Ask,
}

/// What a page wants to know or to have done, with what that needs beside the files.
#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "snake_case")]
enum Ask {
    /// One of the steps of a practice page.
    Practice(practice::PracticeAsk),
    /// What the workbench needs, by its field `for`.
    Workbench(workbench::WorkbenchAsk),
}

/// A fault in a user's file is part of an `Ok`. An `Error` is a request that could not be carried out at all.
#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum Reply {
    Ok(Value),
    Error { message: String },
}

/// It stands in the bytes of a WebAssembly build, so that one of another version can be refused.
pub const ENGINE_MARK: &str = concat!("gyrate engine ", env!("CARGO_PKG_VERSION"), "\n");

/// Answers one request of a page.
pub fn answer_page(request: &str) -> String {
    match serde_json::from_str(request) {
        Ok(request) => reply(carry_out(request)),
        Err(error) => reply(Err(format!(
            "gyrate cannot understand the page's request: {error}"
        ))),
    }
}

/// The JSON that tells a page of a value or of an error.
pub(crate) fn reply(result: Result<Value, String>) -> String {
    let reply = match result {
        Ok(value) => Reply::Ok(value),
        Err(message) => Reply::Error { message },
    };
    // A `Value` and a string can always be written.
    serde_json::to_string(&reply).unwrap_or_default()
}

fn carry_out(Request { files, ask }: Request) -> Result<Value, String> {
    match ask {
        Ask::Practice(step) => step.answer(&files.set()),
        Ask::Workbench(ask) => ask.answer(files),
    }
}

pub(crate) fn to_value(answer: impl Serialize) -> Result<Value, String> {
    serde_json::to_value(answer).map_err(|error| error.to_string())
}
