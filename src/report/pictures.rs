//! The pictures that an author's prose refers to. They come only from inside the set's folder, and are never fetched.

use std::path::{Path, PathBuf};

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;

use crate::input::Storage;

/// In bytes.
const LARGEST: u64 = 16 << 20;

/// How far into a file, in bytes, the tag that opens an SVG is looked for.
const SVG_OPENING: usize = 2048;

/// The contents of a picture file. Where one cannot be had, the error is a phrase that says why.
pub(super) struct Picture {
    pub bytes: Vec<u8>,
    pub extension: &'static str,
}

impl Picture {
    /// The kind is told from the bytes, so that no other sort of file is carried off under a picture's name.
    fn new(bytes: Vec<u8>) -> Result<Self, &'static str> {
        let extension = match &bytes[..] {
            [0x89, b'P', b'N', b'G', ..] => "png",
            [0xFF, 0xD8, 0xFF, ..] => "jpeg",
            [b'G', b'I', b'F', b'8', ..] => "gif",
            bytes if is_webp(bytes) => "webp",
            bytes if is_svg(bytes) => "svg",
            _ => return Err("it is not a PNG, JPEG, GIF, WebP or SVG picture"),
        };
        Ok(Self { bytes, extension })
    }

    /// Reads `file`, if it lies within the folder `home` once links and `..` are followed.
    pub fn read(storage: &Storage, file: &Path, home: &Path) -> Result<Self, &'static str> {
        let file = storage.real_path(file).ok_or("there is no such file")?;
        if !storage
            .real_path(home)
            .is_some_and(|home| file.starts_with(home))
        {
            return Err("it lies outside the set's folder");
        }
        if !storage.is_file(&file) {
            return Err("it is not a file");
        }
        match storage.read_limited(&file, LARGEST) {
            Ok(Some(bytes)) => Self::new(bytes),
            Ok(None) => Err("it is larger than the limit of 16 MiB"),
            Err(_) => Err("it cannot be read"),
        }
    }

    /// `data` is what follows `data:` in an address.
    pub fn decode(data: &str) -> Result<Self, &'static str> {
        if let Some((_, encoded)) = data.split_once(";base64,")
            && let Ok(bytes) = BASE64.decode(encoded)
        {
            return Self::new(bytes);
        }
        Err("its data is not in base64")
    }

    /// An address that holds the whole picture.
    pub fn data_url(&self) -> String {
        let subtype = if self.extension == "svg" {
            "svg+xml"
        } else {
            self.extension
        };
        format!("data:image/{subtype};base64,{}", BASE64.encode(&self.bytes))
    }
}

/// A RIFF container, whose kind follows its four bytes of length.
fn is_webp(bytes: &[u8]) -> bool {
    bytes.starts_with(b"RIFF") && bytes.get(8..12) == Some(b"WEBP")
}

fn is_svg(bytes: &[u8]) -> bool {
    let opening = String::from_utf8_lossy(&bytes[..bytes.len().min(SVG_OPENING)]);
    let opening = opening.trim_start_matches('\u{FEFF}').trim_start();
    opening.starts_with('<') && opening.contains("<svg")
}

/// The file that an address in the document `beside` names.
pub(super) fn file_named(
    storage: &Storage,
    url: &str,
    beside: &Path,
) -> Result<PathBuf, &'static str> {
    let url = url.replace('\\', "/");
    if url.contains(':') || url.starts_with("//") {
        return Err("a report loads nothing from elsewhere");
    }
    let folder = beside.with_file_name("");
    let as_typed = folder.join(&url);
    if storage.real_path(&as_typed).is_some() {
        Ok(as_typed)
    } else {
        Ok(folder.join(percent_decoded(&url)))
    }
}

/// The files of the pictures that `text`, which is the document `beside`, refers to. Nothing is solved to find them.
#[cfg(feature = "serve")]
pub(crate) fn pictures_named_in(text: &str, beside: &Path, home: &Path) -> Vec<PathBuf> {
    const ENDINGS: [&str; 6] = [".png", ".jpg", ".jpeg", ".gif", ".webp", ".svg"];
    /// What comes before an address, in Markdown and in HTML.
    const OPENINGS: [&str; 6] = ["](", "<", "\"", "'", "src=", "]:"];
    const LONGEST_ADDRESS: usize = 400;

    let lower_case = text.to_ascii_lowercase();
    let mut addresses = std::collections::BTreeSet::new();
    for ending in ENDINGS {
        for (at, _) in lower_case.match_indices(ending) {
            let start = text.floor_char_boundary(at.saturating_sub(LONGEST_ADDRESS));
            let stretch = &text[start..at + ending.len()];
            for opening in OPENINGS {
                if let Some((_, address)) = stretch.rsplit_once(opening) {
                    addresses.insert(address.trim_start());
                }
            }
        }
    }
    let mut files = Vec::new();
    for address in addresses {
        if let Ok(file) = file_named(&Storage::Disk, address, beside)
            && Picture::read(&Storage::Disk, &file, home).is_ok()
        {
            files.push(file);
        }
    }
    files
}

/// `my%20beam.png` is `my beam.png`. A percent sign that starts no such code stays.
pub(super) fn percent_decoded(url: &str) -> String {
    let mut pieces = url.split('%');
    let mut bytes = pieces.next().unwrap_or_default().as_bytes().to_vec();
    for piece in pieces {
        if let Some((digits, rest)) = piece.split_at_checked(2)
            && let Ok(byte) = u8::from_str_radix(digits, 16)
        {
            bytes.push(byte);
            bytes.extend(rest.bytes());
        } else {
            bytes.push(b'%');
            bytes.extend(piece.bytes());
        }
    }
    String::from_utf8_lossy(&bytes).into()
}
