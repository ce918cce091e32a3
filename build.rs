//! Prepares what the program carries: the pages under `web/`, the WebAssembly engine, and the widths of letters.

use std::error::Error;
use std::path::PathBuf;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let folder = PathBuf::from(std::env::var("OUT_DIR")?);
    std::fs::write(folder.join("web_files.rs"), list_of_web_files()?)?;
    std::fs::write(folder.join("carried_engine"), carried_engine()?)?;
    std::fs::write(
        folder.join("upright_widths.rs"),
        widths(dejavu::serif::regular())?,
    )?;
    std::fs::write(
        folder.join("italic_widths.rs"),
        widths(dejavu::serif::italic())?,
    )?;
    Ok(())
}

/// The WebAssembly build that the program is to carry. It is empty unless one is named.
fn carried_engine() -> Result<Vec<u8>, String> {
    println!("cargo::rerun-if-env-changed=GYRATE_ENGINE_WASM");
    let is_wanted = std::env::var_os("CARGO_FEATURE_SERVE").is_some();
    let file = std::env::var("GYRATE_ENGINE_WASM").unwrap_or_default();
    if !is_wanted || file.is_empty() {
        return Ok(Vec::new());
    }
    println!("cargo::rerun-if-changed={file}");
    std::fs::read(&file).map_err(|error| format!("GYRATE_ENGINE_WASM names {file}: {error}"))
}

/// Rust for the `Widths` of a font's characters, so that labels can be measured without carrying the font.
fn widths(font: &[u8]) -> Result<String, Box<dyn Error>> {
    /// The last of the planes of Unicode that DejaVu has anything in.
    const LAST: char = '\u{1FFFF}';
    let face = ttf_parser::Face::parse(font, 0)?;
    let mut items = String::new();
    for character in '\0'..=LAST {
        if let Some(glyph) = face.glyph_index(character)
            && let Some(advance) = face.glyph_hor_advance(glyph)
        {
            items += &format!("('{}', {advance}),", character.escape_unicode());
        }
    }
    let units_per_em = face.units_per_em();
    Ok(format!(
        "Widths {{ units_per_em: {units_per_em}, advances: &[{items}] }}"
    ))
}

/// Rust for an array with the name and the text of each file under `web/`.
fn list_of_web_files() -> Result<String, Box<dyn Error>> {
    println!("cargo::rerun-if-changed=web");
    let mut items = String::new();
    for entry in walkdir::WalkDir::new("web").sort_by_file_name() {
        let path = entry?.into_path();
        let name = path
            .strip_prefix("web")?
            .to_string_lossy()
            .replace('\\', "/");
        let is_hidden = name.starts_with('.') || name.contains("/.");
        if !is_hidden
            && [".js", ".css", ".html"]
                .iter()
                .any(|ending| name.ends_with(ending))
        {
            let file = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/web/\", {name:?})");
            items += &format!("({name:?}, include_str!({file})),\n");
        }
    }
    Ok(format!("[{items}]"))
}
