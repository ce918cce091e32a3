//! Packs the maths font that pages carry as WOFF, so that a report in one file stays under 1 MB.

use std::error::Error;
use std::path::PathBuf;

use base64::Engine;

// Sizes in bytes, from the W3C's WOFF File Format 1.0. The font that it wraps is an "sfnt".
const WOFF_HEADER: usize = 44;
const WOFF_ENTRY: usize = 20;
const SFNT_HEADER: usize = 12;
const SFNT_ENTRY: usize = 16;
const TABLE_ALIGNMENT: usize = 4;

const BEST_COMPRESSION: u8 = 9;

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
    let woff = to_woff(latex_rust::STIX_TWO_MATH_OTF)?;
    let encoded = base64::engine::general_purpose::STANDARD.encode(&woff);
    std::fs::write(folder.join("math.woff.base64"), encoded)?;
    std::fs::write(folder.join("math.woff"), woff)?;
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

/// WOFF 1.0 is the font's own tables, each compressed with zlib, behind a header and a directory.
fn to_woff(font: &[u8]) -> Result<Vec<u8>, Box<dyn Error>> {
    let records = ttf_parser::RawFace::parse(font, 0)?.table_records;
    let count = usize::from(records.len());
    let tables_start = WOFF_HEADER + WOFF_ENTRY * count;
    let mut directory = Vec::new();
    let mut tables = Vec::new();
    let mut unpacked_size = SFNT_HEADER + SFNT_ENTRY * count;
    for record in records {
        let table = &font[record.offset as usize..][..record.length as usize];
        let compressed = miniz_oxide::deflate::compress_to_vec_zlib(table, BEST_COMPRESSION);
        let stored = if compressed.len() < table.len() {
            &compressed
        } else {
            table
        };
        directory.extend([
            record.tag.0,
            (tables_start + tables.len()) as u32,
            stored.len() as u32,
            record.length,
            record.check_sum,
        ]);
        tables.extend(stored);
        tables.resize(tables.len().next_multiple_of(TABLE_ALIGNMENT), 0);
        unpacked_size += table.len().next_multiple_of(TABLE_ALIGNMENT);
    }

    let signature = u32::from_be_bytes(*b"wOFF");
    let flavour = u32::from_be_bytes(font[..4].try_into()?);
    let length = (tables_start + tables.len()) as u32;
    // The count has 16 bits, and the 16 after it are reserved.
    let count = (count as u32) << 16;
    let mut woff = Vec::new();
    for word in [signature, flavour, length, count, unpacked_size as u32] {
        woff.extend(word.to_be_bytes());
    }
    // The version, the metadata and the private data are all left empty.
    woff.resize(WOFF_HEADER, 0);
    for word in directory {
        woff.extend(word.to_be_bytes());
    }
    woff.extend(tables);
    Ok(woff)
}
