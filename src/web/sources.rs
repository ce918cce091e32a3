//! The files of `web/`, as the build script listed them.

use std::collections::BTreeMap;
use std::path::Path;

use crate::input;

const COMPILED_IN: &[(&str, &str)] = &include!(concat!(env!("OUT_DIR"), "/web_files.rs"));

/// The text of each, by its path from `web/`.
pub(super) fn sources() -> BTreeMap<String, String> {
    // Whoever works on the pages can have a debug build read them afresh at each reload.
    if cfg!(debug_assertions)
        && let Some(folder) = std::env::var_os("GYRATE_WEB")
    {
        return read_from(Path::new(&folder));
    }
    let mut sources = BTreeMap::new();
    for &(name, text) in COMPILED_IN {
        // Git may have changed the line ends. A browser changes them back, and a script would then miss its hash.
        sources.insert(name.into(), text.replace("\r\n", "\n"));
    }
    sources
}

fn read_from(folder: &Path) -> BTreeMap<String, String> {
    let mut sources = BTreeMap::new();
    for file in input::find_files(folder, &["js", "css", "html"]).0 {
        if let (Ok(name), Ok(text)) = (file.strip_prefix(folder), std::fs::read_to_string(&file)) {
            sources.insert(
                name.to_string_lossy().replace('\\', "/"),
                text.replace("\r\n", "\n"),
            );
        }
    }
    sources
}
