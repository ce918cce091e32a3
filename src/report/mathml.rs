//! Turns LaTeX into MathML, which a browser sets without a script.
//!
//! There is none for LaTeX that cannot be read, or that is too long or too deeply nested to be safe to try.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::LazyLock;

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

/// In bytes.
const LONGEST: usize = 6000;
/// In braces within braces.
const DEEPEST: usize = 64;
/// How many formulas each thread keeps the MathML of.
const MOST_REMEMBERED: usize = 2000;

static CONVERTER: LazyLock<Option<LatexToMathML>> = LazyLock::new(|| {
    let config = MathCoreConfig {
        // The converter has no wide tilde, and a narrow one means the same.
        macros: vec![("widetilde".into(), r"\tilde{#1}".into())],
        ..MathCoreConfig::default()
    };
    LatexToMathML::new(config).ok()
});

thread_local! {
    /// Column heads and the shapes' formulas come round in every problem of a set.
    static REMEMBERED: RefCell<HashMap<String, Option<String>>> = RefCell::default();
}

/// A formula within a line.
pub(super) fn inline(latex: &str) -> Option<String> {
    REMEMBERED.with_borrow_mut(|remembered| {
        if let Some(known) = remembered.get(latex) {
            return known.clone();
        }
        let mathml = convert(latex, MathDisplay::Inline);
        if remembered.len() < MOST_REMEMBERED {
            remembered.insert(latex.into(), mathml.clone());
        }
        mathml
    })
}

/// A formula on a line of its own. It scrolls where it is too wide, so a keyboard must be able to reach it.
pub(super) fn block(latex: &str) -> Option<String> {
    let mathml = convert(latex, MathDisplay::Block)?;
    Some(mathml.replacen("<math", "<math tabindex=\"0\"", 1))
}

fn convert(latex: &str, display: MathDisplay) -> Option<String> {
    if latex.len() > LONGEST || is_too_deep(latex) {
        return None;
    }
    let converted = CONVERTER.as_ref()?.convert_with_local_state(latex, display);
    Some(converted.ok()?.mathml)
}

fn is_too_deep(latex: &str) -> bool {
    let mut depth = 0_usize;
    for byte in latex.bytes() {
        match byte {
            b'{' if depth == DEEPEST => return true,
            b'{' => depth += 1,
            b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    false
}
