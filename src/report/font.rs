//! The maths font, and how much of it a page must carry. `data/font/README.md` describes its parts.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use unicode_normalization::char::is_combining_mark;

use super::file::OutputFile;

const FILE_NAME: &str = "gyrate-math.woff";

/// In a browser the program is itself a download, so there it holds only the common part.
const HOLDS_EVERY_PART: bool = !cfg!(target_family = "wasm");

/// The entities that escaping writes. They all stand for common characters.
const ESCAPES: [&str; 5] = ["amp;", "lt;", "gt;", "quot;", "#39;"];

static WHOLE: &[u8] = include_bytes!("../../data/font/whole.woff");

// `COMMON`, `STRETCHY`, `EXTRAS` and `EXTRA_FILES`.
include!("../../data/font/parts.rs");

/// A font of its own, with some of the whole font's characters.
struct FontPart {
    woff2: &'static [u8],
    /// As code points.
    characters: &'static [RangeInclusive<u32>],
}

/// The part whose file is `length` bytes from `start` in [`EXTRA_FILES`].
const fn extra(
    start: usize,
    length: usize,
    characters: &'static [RangeInclusive<u32>],
) -> FontPart {
    let woff2 = EXTRA_FILES.split_at(start).1.split_at(length).0;
    FontPart { woff2, characters }
}

impl FontPart {
    fn has(&self, character: char) -> bool {
        let code = u32::from(character);
        self.characters.iter().any(|range| range.contains(&code))
    }

    fn shows(&self, text: &str) -> bool {
        text.chars().all(|character| self.has(character))
    }

    fn url(&self) -> String {
        data_url("woff2", self.woff2)
    }

    /// The descriptor that keeps a browser from taking this for the main part, whose symbols alone it stretches.
    fn unicode_range(&self) -> String {
        let mut ranges = Vec::new();
        for range in self.characters {
            ranges.push(format!("U+{:x}-{:x}", range.start(), range.end()));
        }
        format!(" unicode-range: {};", ranges.join(", "))
    }
}

/// Where a page has the maths font from.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum PageFont {
    /// From [`font_file`], which lies beside the page.
    Beside,
    /// It carries the common part: Latin, Greek and the usual operators.
    Common,
    /// It carries these parts.
    Parts {
        /// Whether [`STRETCHY`] takes the place of [`COMMON`].
        is_stretchy: bool,
        /// Positions in [`EXTRAS`].
        extras: BTreeSet<usize>,
    },
    /// It carries the whole font.
    Whole,
}

impl PageFont {
    /// The least that a page must carry to show the formulas in these pieces of HTML.
    pub fn needed_by<'a>(html: impl IntoIterator<Item = &'a str>) -> Self {
        let mut symbols = BTreeSet::new();
        for text in html.into_iter().flat_map(texts_of_formulas) {
            if has_unknown_entity(text) {
                return Self::Whole;
            }
            if !text.is_ascii() {
                symbols.extend(symbols_of(text));
            }
        }
        symbols.retain(|symbol| !COMMON.shows(symbol));
        if symbols.is_empty() {
            Self::Common
        } else if HOLDS_EVERY_PART {
            Self::with_rare(&symbols)
        } else {
            Self::Whole
        }
    }

    fn with_rare(symbols: &BTreeSet<&str>) -> Self {
        let mut is_stretchy = false;
        let mut extras = BTreeSet::new();
        for symbol in symbols {
            // What the whole font lacks is left to the system's fonts.
            let symbol = symbol.replace(|character| !is_in_font(character), "");
            if COMMON.shows(&symbol) {
                continue;
            }
            if STRETCHY.shows(&symbol) {
                is_stretchy = true;
            } else if let Some(at) = EXTRAS.iter().position(|part| part.shows(&symbol)) {
                extras.insert(at);
            } else {
                // A browser takes a letter and its marks from one font, and no part has them all.
                return Self::Whole;
            }
        }
        if !is_stretchy && extras.is_empty() {
            return Self::Common;
        }
        Self::Parts {
            is_stretchy,
            extras,
        }
    }

    /// The address of one file that shows all of the page's formulas.
    pub fn url(&self) -> String {
        match self {
            Self::Beside => FILE_NAME.into(),
            Self::Common => COMMON.url(),
            Self::Parts { .. } | Self::Whole if HOLDS_EVERY_PART => data_url("woff", WHOLE),
            Self::Parts { .. } | Self::Whole => FILE_NAME.into(),
        }
    }

    /// The rules that define the family "Gyrate Math".
    pub fn css(&self) -> String {
        match self {
            Self::Parts {
                is_stretchy,
                extras,
            } if HOLDS_EVERY_PART => {
                let main = if *is_stretchy { &STRETCHY } else { &COMMON };
                let mut rules = vec![font_face(&main.url(), "")];
                // Later rules are tried first. Else the main part would make a poor Â out of its own A and accent.
                for &at in extras {
                    rules.push(font_face(&EXTRAS[at].url(), &EXTRAS[at].unicode_range()));
                }
                rules.join("\n")
            }
            // The common part serves if there is no file beside the page.
            Self::Whole if !HOLDS_EVERY_PART => {
                font_face(&COMMON.url(), "") + &font_face(FILE_NAME, "")
            }
            Self::Beside | Self::Common | Self::Parts { .. } | Self::Whole => {
                font_face(&self.url(), "")
            }
        }
    }
}

/// The one copy that a folder of pages shares: the whole font, or in WebAssembly its common part.
pub(crate) fn font_file() -> OutputFile {
    if HOLDS_EVERY_PART {
        OutputFile::new(FILE_NAME, WHOLE)
    } else {
        OutputFile::new(FILE_NAME, COMMON.woff2)
    }
}

fn is_in_font(character: char) -> bool {
    STRETCHY.has(character) || EXTRAS.iter().any(|part| part.has(character))
}

fn font_face(url: &str, descriptors: &str) -> String {
    format!("@font-face {{ font-family: \"Gyrate Math\"; src: url({url});{descriptors} }}")
}

fn data_url(format: &str, file: &[u8]) -> String {
    let mut url = format!("data:font/{format};base64,");
    BASE64.encode_string(file, &mut url);
    url
}

/// The runs of text between the tags of each formula that has more than plain ASCII.
fn texts_of_formulas(html: &str) -> Vec<&str> {
    let mut texts = Vec::new();
    for rest in html.split("<math").skip(1) {
        let formula = rest.split_once("</math").map_or(rest, |(inside, _)| inside);
        if formula.is_ascii() && !formula.contains('&') {
            continue;
        }
        for tag_and_text in formula.split('<') {
            texts.extend(tag_and_text.split_once('>').map(|(_, text)| text));
        }
    }
    texts
}

/// An author's template may name any character by an entity.
fn has_unknown_entity(text: &str) -> bool {
    let mut entities = text.split('&').skip(1);
    entities.any(|entity| !ESCAPES.iter().any(|known| entity.starts_with(known)))
}

/// Each character of `text`, together with the marks that combine with it.
fn symbols_of(text: &str) -> Vec<&str> {
    let mut symbols = Vec::new();
    let mut end = text.len();
    for (start, character) in text.char_indices().rev() {
        if start == 0 || !is_combining_mark(character) {
            symbols.push(&text[start..end]);
            end = start;
        }
    }
    symbols
}

#[cfg(test)]
mod tests {
    use super::*;

    fn needed(text: &str) -> PageFont {
        PageFont::needed_by([&*format!("<p>𝔄 ∮</p><math><mi>{text}</mi></math>ℝ")])
    }

    #[test]
    fn only_what_stands_in_a_formula_counts() {
        assert_eq!(needed("x &lt; π ∫"), PageFont::Common);
        assert_eq!(needed("重 แรงดึง"), PageFont::Common);
    }

    #[test]
    fn a_rare_letter_adds_a_part_and_a_big_operator_changes_the_main_one() {
        let PageFont::Parts {
            is_stretchy: false,
            extras,
        } = needed("𝔄𝔅")
        else {
            panic!("fraktur is in an extra part");
        };
        assert_eq!(extras.len(), 1);
        let stretchy = PageFont::Parts {
            is_stretchy: true,
            extras: BTreeSet::new(),
        };
        assert_eq!(needed("∮"), stretchy);
    }

    #[test]
    fn what_no_part_is_sure_to_show_takes_the_whole_font() {
        assert_eq!(needed("&Ropf;"), PageFont::Whole);
        assert_eq!(needed("𝔄\u{301}"), PageFont::Whole);
        assert_eq!(needed("ℱ\u{fe01}"), needed("ℱ"));
        assert_ne!(needed("⊏\u{338}"), PageFont::Whole);
    }

    #[test]
    fn every_part_is_one_whole_file() {
        for part in EXTRAS.iter().chain([&COMMON, &STRETCHY]) {
            let length = (part.woff2.len() as u32).to_be_bytes();
            assert_eq!(
                (&part.woff2[..4], &part.woff2[8..12]),
                (&b"wOF2"[..], &length[..])
            );
        }
    }
}
