//! Any bytes as a notebook, all the way to its report.
#![no_main]

use gyrate::{Format, Report};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let extension = if bytes.starts_with(b"{") {
        "ipynb"
    } else {
        "md"
    };
    let path = std::env::temp_dir().join(format!("gyrate-fuzz-{}.{extension}", std::process::id()));
    std::fs::write(&path, bytes).expect("the temporary folder can be written to");
    Report::new(Format::Markdown).document(&gyrate::load([path]), "fuzz.md");
});
