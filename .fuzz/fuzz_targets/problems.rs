//! Any text as a problem file, all the way to its report.
#![no_main]

use gyrate::{Format, Report, Set};

libfuzzer_sys::fuzz_target!(|yaml: &str| {
    let set = Set::from_yaml("fuzz.yaml", yaml);
    if !set.problems().is_empty() {
        Report::new(Format::Html).document(&set, "fuzz.html");
    }
});
