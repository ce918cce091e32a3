//! Turns whatever an editor saved into clean text.
//!
//! It calls none of encoding_rs's decoders. Any one of them brings the tables for Chinese, Japanese and Korean into
//! the WebAssembly build.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// How a zip begins, and so every xlsx, ods and docx file.
pub(crate) const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";

/// How the documents that people rename to `.yaml` or `.csv` begin, and what to call each.
const SIGNATURES: [(&[u8], &str); 7] = [
    (ZIP_SIGNATURE, "a Word, Excel or zip file"),
    (b"\xD0\xCF\x11\xE0", "a Word or Excel file"),
    (b"{\\rtf", "a rich text (RTF) document"),
    (b"%PDF-", "a PDF document"),
    (b"\x89PNG", "a picture"),
    (b"\xFF\xD8\xFF", "a picture"),
    (b"\x1F\x8B", "a compressed file"),
];

/// How much of a file is looked at to tell UTF-16 that has no byte order mark.
const UTF16_SAMPLE_BYTES: usize = 512;

/// The bytes 0x80 to 0x9F in Windows-1252. Every other byte is the character of its own number.
const WINDOWS_SIGNS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

/// Some Windows programs still end a file with this.
const CONTROL_Z: char = '\u{1A}';

/// Decodes UTF-8, UTF-16 or Windows-1252, with `\n` line ends and no invisible characters that would upset YAML.
///
/// The error is a message that says what the bytes are instead.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, String> {
    for (signature, description) in SIGNATURES {
        if bytes.starts_with(signature) {
            return Err(format!("this is {description}, not plain text"));
        }
    }
    let (encoding, mark_length) = detect(bytes);
    let body = &bytes[mark_length..];
    let text = if encoding == UTF_8 {
        utf8_or_windows_1252(body)
    } else {
        let text = from_utf16(body, encoding);
        Cow::Owned(text.ok_or("this file is cut short or damaged: it is not valid UTF-16 text")?)
    };
    if text.contains('\0') {
        return Err("this is a binary file, not plain text".into());
    }
    if is_plain_ascii(&text) {
        return Ok(text.into_owned());
    }
    Ok(tidy(&text))
}

/// UTF-16, or else UTF-8, which here stands for Windows-1252 too; and the length of the byte order mark.
pub(super) fn detect(bytes: &[u8]) -> (&'static Encoding, usize) {
    match Encoding::for_bom(bytes) {
        Some(marked) => marked,
        None => (guess_encoding(bytes), 0),
    }
}

fn from_windows_1252(byte: u8) -> char {
    let sign = byte
        .checked_sub(0x80)
        .and_then(|at| WINDOWS_SIGNS.chars().nth(at.into()));
    sign.unwrap_or(byte.into())
}

/// None if the bytes are not valid.
fn from_utf16(bytes: &[u8], encoding: &'static Encoding) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else {
        return None;
    };
    let to_unit = if encoding == UTF_16BE {
        u16::from_be_bytes
    } else {
        u16::from_le_bytes
    };
    String::from_utf16(&Vec::from_iter(pairs.iter().copied().map(to_unit))).ok()
}

/// encoding_rs reads UTF-16 but does not write it.
#[cfg(any(feature = "grading", feature = "serve"))]
pub(super) fn to_utf16(text: &str, encoding: &'static Encoding) -> Vec<u8> {
    let to_bytes = if encoding == UTF_16BE {
        u16::to_be_bytes
    } else {
        u16::to_le_bytes
    };
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// Tells UTF-16 from UTF-8: mostly Latin text in UTF-16 has a zero in every other byte, and few in the rest.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    let sample = &bytes[..bytes.len().min(UTF16_SAMPLE_BYTES)];
    let mut zeros_first = 0;
    let mut zeros_second = 0;
    for pair in sample.chunks_exact(2) {
        zeros_first += usize::from(pair[0] == 0);
        zeros_second += usize::from(pair[1] == 0);
    }
    let pairs = sample.len() / 2;
    let many = zeros_first.max(zeros_second);
    let few = zeros_first.min(zeros_second);
    let is_utf16 = many * 4 > pairs && few * 8 < many;
    if !is_utf16 {
        UTF_8
    } else if zeros_second > zeros_first {
        UTF_16LE
    } else {
        UTF_16BE
    }
}

/// Decides line by line where need be, because a file that two editors have saved can hold both.
fn utf8_or_windows_1252(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = str::from_utf8(bytes) {
        return Cow::Borrowed(text);
    }
    let mut text = String::with_capacity(bytes.len());
    for line in bytes.split_inclusive(|&byte| byte == b'\n') {
        match str::from_utf8(line) {
            Ok(line) => text.push_str(line),
            Err(_) => text.extend(line.iter().copied().map(from_windows_1252)),
        }
    }
    Cow::Owned(text)
}

/// Whether there is nothing to tidy, as in most files.
fn is_plain_ascii(text: &str) -> bool {
    // With no early return, the compiler can test many bytes at once.
    let mut is_plain = true;
    for &byte in text.as_bytes() {
        is_plain &= matches!(byte, b' '..=b'~' | b'\n' | b'\t');
    }
    is_plain
}

/// Undoes what word processors and web pages do to text that is pasted from them.
fn tidy(text: &str) -> String {
    let mut tidied = String::with_capacity(text.len());
    let mut characters = text.trim_end_matches(CONTROL_Z).chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '\r' if characters.peek() == Some(&'\n') => {}
            _ if is_foreign_line_end(character) => tidied.push('\n'),
            _ if is_invisible(character) => {}
            // Joiners matter only within scripts other than Latin, and within emoji.
            '\u{200C}' | '\u{200D}' if !ends_outside_ascii(&tidied) => {}
            // An unusual space is kept only where it binds, as in `45 900` or `6 in`.
            space if !space.is_ascii() && space.is_whitespace() => {
                let binds = tidied.ends_with(char::is_alphanumeric)
                    && characters.peek().is_some_and(|next| next.is_alphanumeric());
                tidied.push(if binds { space } else { ' ' });
            }
            other => tidied.push(other),
        }
    }
    tidied
}

/// Unicode's line ends other than `\n`.
fn is_foreign_line_end(character: char) -> bool {
    matches!(
        character,
        '\r' | '\u{B}' | '\u{C}' | '\u{85}' | '\u{2028}' | '\u{2029}'
    )
}

fn is_invisible(character: char) -> bool {
    let is_soft_hyphen = character == '\u{AD}';
    let is_zero_width = matches!(character, '\u{200B}' | '\u{2060}' | '\u{FEFF}');
    let sets_direction = matches!(character, '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}');
    is_soft_hyphen || is_zero_width || sets_direction
}

fn ends_outside_ascii(text: &str) -> bool {
    text.ends_with(|last: char| !last.is_ascii())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let saved = "title: Träger, 30°\r\nh: 2\r";
        let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(order).collect::<Vec<_>>()
        };
        let marked = format!("\u{FEFF}{saved}");
        for bytes in [
            saved.as_bytes().to_vec(),
            marked.as_bytes().to_vec(),
            utf16(saved, u16::to_le_bytes),
            utf16(saved, u16::to_be_bytes),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            b"title: Tr\xE4ger, 30\xB0\r\nh: 2\r".to_vec(),
        ] {
            assert_eq!(decode(&bytes).unwrap(), "title: Träger, 30°\nh: 2\n");
        }
    }

    #[test]
    fn windows_1252_is_read_as_a_browser_reads_it() {
        let bytes = Vec::from_iter(0..=u8::MAX);
        let (expected, _) = encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes);
        assert_eq!(
            String::from_iter(bytes.iter().copied().map(from_windows_1252)),
            expected
        );
    }

    #[test]
    fn unusual_spaces_stay_only_inside_values() {
        let pasted = "\u{A0}\u{A0}-\u{A0}I\u{A0}:\u{200B}\u{A0}45\u{202F}900\u{A0}mm\u{A0}\n";
        assert_eq!(
            decode(pasted.as_bytes()).unwrap(),
            "  - I : 45\u{202F}900\u{A0}mm \n"
        );
    }

    #[test]
    fn other_kinds_of_file_are_named() {
        assert!(decode(b"PK\x03\x04\x14\0").unwrap_err().contains("Word"));
        assert!(
            decode(b"{\\rtf1\\ansi title: Tee}")
                .unwrap_err()
                .contains("RTF")
        );
        assert!(
            decode(b"\x7FELF\x02\x01\x01\0\0\0\0\0")
                .unwrap_err()
                .contains("binary")
        );
        assert!(decode(b"\xFF\xFEa\0b").unwrap_err().contains("UTF-16"));
    }
}
