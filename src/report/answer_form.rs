//! What makes an HTML handout collect answers: the student's id, the button that saves them, and its script.

use std::sync::LazyLock;

use serde::Serialize;
use sha2::{Digest, Sha256};

use super::markup::Escaped;
use crate::problem::Set;

/// `blanks.html` puts this on the inputs of each problem. An author's older `problem.html` has none.
const INPUTS_MARK: &[u8] = b" data-problem=\"";

/// The rules for the inputs, without their indentation.
pub(super) static CSS: LazyLock<String> = LazyLock::new(|| {
    let mut css = String::new();
    for line in include_str!("../../web/sheet/style.css").lines() {
        let line = line.trim();
        if !line.is_empty() && !line.starts_with("/*") {
            css.extend([line, if line == "}" { "\n" } else { " " }]);
        }
    }
    css
});

/// The modules of the handout's script, each after those that it imports.
const MODULES: &[&str] = &[
    include_str!("../../web/core/dom.js"),
    include_str!("../../web/sheet/find.js"),
    include_str!("../../web/sheet/work.js"),
    include_str!("../../web/sheet/locker.js"),
    include_str!("../../web/sheet/paste.js"),
    include_str!("../../web/sheet/own-table.js"),
    include_str!("../../web/sheet/blanks.js"),
    include_str!("../../web/sheet/answer-sheet.js"),
    include_str!("../../web/sheet/hand-in.js"),
    include_str!("../../web/sheet/handout.js"),
];

/// The modules as one, since a handout is a single file.
pub(crate) static HANDOUT_SCRIPT: LazyLock<String> = LazyLock::new(|| {
    let mut script = String::new();
    for module in MODULES {
        add_module(&mut script, module);
    }
    script
});

/// What `hand_in.html` reads.
#[derive(Serialize)]
pub(super) struct HandInView<'a> {
    /// Under this name the browser keeps the work.
    pub set_key: &'a str,
    pub student: Option<&'a Escaped>,
    /// Whether any problem has other numbers for another student.
    pub is_drawn: bool,
    pub script: &'static str,
}

pub(super) fn has_inputs(body: &[u8]) -> bool {
    body.windows(INPUTS_MARK.len())
        .any(|window| window == INPUTS_MARK)
}

/// Tells one set from another, so that a browser keeps the work on each apart.
///
/// It stays the same when a statement is corrected, and owes nothing to the answers. A set with no title has too little
/// of its own to go by, so there `contents` count as well.
pub(crate) fn set_key<'a>(set: &Set, contents: impl IntoIterator<Item = &'a [u8]>) -> String {
    let mut hasher = Sha256::new();
    let mut add = |bytes: &[u8]| {
        hasher.update(bytes);
        hasher.update([0]);
    };
    let settings = &set.settings;
    for text in [&settings.title, &settings.course] {
        add(text.as_deref().unwrap_or_default().as_bytes());
    }
    add(settings.seed.as_bytes());
    for problem in &set.problems {
        add(problem.id.as_bytes());
        add(problem.title().unwrap_or_default().as_bytes());
        for question in &problem.questions {
            add(question.name.as_bytes());
        }
    }
    if settings.title.is_none() {
        contents.into_iter().for_each(add);
    }
    let mut key = String::new();
    for byte in &hasher.finalize()[..8] {
        // As letters, so that no number in it can pass for a result.
        key.extend([byte >> 4, byte & 15].map(|half| char::from(b'a' + half)));
    }
    key
}

/// Leaves out imports, comments and indentation. It relies on the formatter, which starts each on a line of its own.
fn add_module(script: &mut String, module: &str) {
    let mut is_in_import = false;
    for line in module.lines() {
        if is_in_import || line.starts_with("import ") {
            is_in_import = !line.ends_with(';');
            continue;
        }
        let code = line.trim_start();
        let is_comment = code.starts_with("//")
            || code.starts_with('*')
            || code == "/**"
            || code.starts_with("/**") && code.ends_with("*/");
        if !code.is_empty() && !is_comment {
            script.push_str(code.strip_prefix("export ").unwrap_or(code));
            script.push('\n');
        }
    }
}

/// An author's own page may be older than the inputs, which would then have no way to be saved. It gains what it lacks.
pub(super) fn with_hand_in(mut page: Escaped, hand_in: &Escaped) -> Escaped {
    if !page.as_str().contains(&*CSS) {
        page = inserted(page, &format!("<style>{}</style>", *CSS), "</head>");
    }
    if !page.as_str().contains(hand_in.as_str()) {
        page = inserted(page, hand_in.as_str(), "</body>");
    }
    page
}

/// `page` with `markup` before its last `closing_tag`, or else at its end.
fn inserted(page: Escaped, markup: &str, closing_tag: &str) -> Escaped {
    let page = page.as_str();
    let (before, after) = page.split_at(page.rfind(closing_tag).unwrap_or(page.len()));
    Escaped::trusted([before, markup, after].concat())
}
