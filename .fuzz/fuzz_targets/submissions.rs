//! Any bytes as a submission.
#![no_main]

use std::sync::LazyLock;

use gyrate::Set;

static SET: LazyLock<Set> = LazyLock::new(|| {
    Set::from_yaml(
        "tee.yaml",
        include_str!("../../problems/1-sections/tee.yaml"),
    )
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let path = std::env::temp_dir().join(format!("gyrate-fuzz-{}", std::process::id()));
    std::fs::write(&path, bytes).expect("the temporary folder can be written to");
    gyrate::grade(&SET, [path]).expect("the set itself is sound");
});
