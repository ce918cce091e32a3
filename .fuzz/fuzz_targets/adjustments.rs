//! Any bytes as a table of adjustments to a small class.
#![no_main]

use std::path::PathBuf;
use std::sync::LazyLock;

use gyrate::Set;

static SET: LazyLock<Set> = LazyLock::new(|| {
    Set::from_yaml(
        "tee.yaml",
        include_str!("../../problems/1-sections/tee.yaml"),
    )
});

static CLASS: LazyLock<PathBuf> = LazyLock::new(|| {
    let answers = "student,tee.ybar,tee.I_xc\ns1,3.4,115.5\ns2,3.4,?\n007,3.4,?\n";
    written("class", answers.as_bytes())
});

fn written(name: &str, bytes: &[u8]) -> PathBuf {
    let path = std::env::temp_dir().join(format!("gyrate-fuzz-{name}-{}", std::process::id()));
    std::fs::write(&path, bytes).expect("the temporary folder can be written to");
    path
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let adjustments = written("adjustments", bytes);
    gyrate::grade_adjusted(&SET, std::slice::from_ref(&CLASS), &adjustments);
});
