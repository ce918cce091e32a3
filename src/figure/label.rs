//! Text in a figure: upright words, italic variables and subscripts, and the room that they take.

use super::geometry::Size;
use super::widths::{ITALIC, UPRIGHT};
use crate::expr::superscript;

/// A subscript's size, and how far its baseline drops, as fractions of the font size.
pub(crate) const SUBSCRIPT_SCALE: f64 = 0.72;
pub(crate) const SUBSCRIPT_DROP: f64 = 0.24;
/// How far DejaVu Serif reaches above and below its baseline, as fractions of the font size.
pub(crate) const ASCENT: f64 = 0.93;
const DESCENT: f64 = 0.24;
/// The width allowed for a character that DejaVu lacks, which covers ideographs and emoji.
const UNKNOWN_ADVANCE: f64 = 1.4;
/// Room for an italic's overhang and for a browser's rounding, in pixels.
const OVERHANG: f64 = 3.0;
/// Room for a browser's rounding of the height, in pixels.
const LEADING: f64 = 1.0;

// In characters.
const LONGEST_NAME: usize = 24;
const LONGEST_FORMULA: usize = 48;
/// Names that fall on one line or one point are listed together, up to this many characters.
const LONGEST_LIST: usize = 30;
/// A name that is no longer than this before its subscript reads as a symbol.
const LONGEST_SYMBOL: usize = 2;
/// Words that are set upright inside a formula.
const OPERATORS: [&str; 13] = [
    "sin", "cos", "tan", "asin", "acos", "atan", "exp", "ln", "abs", "min", "max", "sqrt", "π",
];

/// Words of two letters, which are set upright in an author's label. Any other pair is a product, such as kx.
const SHORT_WORDS: [&str; 18] = [
    "mm", "cm", "in", "ft", "kN", "lb", "kg", "Pa", "of", "to", "at", "is", "on", "by", "or", "no",
    "as", "up",
];
/// Stands for a value that a handout must not show, and that has no formula. The joiner, which takes no room, tells it
/// from an author's own question mark.
pub(crate) const UNKNOWN: &str = "?\u{2060}";

/// A stretch of text in one style.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct TextRun {
    pub text: String,
    pub style: TextStyle,
}

/// How text is set. The default is upright, on the baseline.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct TextStyle {
    pub italic: bool,
    pub subscript: bool,
}

/// One line of text.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Label {
    pub runs: Vec<TextRun>,
}

impl Label {
    /// Upright text: a number with its unit, a name, a caption.
    pub fn words(text: &str) -> Self {
        Self::default().and_words(text)
    }

    /// A formula such as `r_o − 2t`: letters are italic and `_` starts a subscript.
    pub fn formula(text: &str) -> Self {
        Self::default().and_formula(text)
    }

    /// A name that the user chose. A short one reads as a symbol (`B`, `AA`, `x_1`), a longer one as a word.
    pub fn name(name: &str) -> Self {
        let stem = name.split('_').next().unwrap_or(name);
        let name = shortened(name, LONGEST_NAME);
        if stem.chars().count() <= LONGEST_SYMBOL {
            Self::formula(&name)
        } else {
            Self::words(&name)
        }
    }

    /// An author's own words, such as `y = kx^2` or `depth h`: what reads as a symbol is italic.
    pub fn authored(text: &str) -> Self {
        let text = with_raised_powers(&text.replace('$', ""));
        let mut label = Self::default();
        let mut follows_number = false;
        for word in text.split_inclusive(' ') {
            let is_unit = follows_number && word.starts_with(['m', 'N']);
            let mut stems = word
                .split('_')
                .next()
                .unwrap_or(word)
                .split(|c| !is_letter(c));
            label = if is_unit || stems.any(is_word) {
                label.and_words(word)
            } else {
                label.and_formula(word)
            };
            follows_number = word.trim().parse::<f64>().is_ok();
        }
        label
    }

    /// Goes on with [upright text](Self::words).
    pub fn and_words(mut self, text: &str) -> Self {
        self.push(&shortened(text, LONGEST_FORMULA), TextStyle::default());
        self
    }

    /// Goes on with a [formula](Self::formula).
    pub fn and_formula(mut self, text: &str) -> Self {
        let text = shortened(text, LONGEST_FORMULA);
        let mut rest = text.as_str();
        while let Some(first) = rest.chars().next() {
            let subscript = first == '_' && rest[1..].starts_with(char::is_alphanumeric);
            let (token, after) = if subscript {
                split_while(&rest[1..], is_letter_or_digit)
            } else if is_letter(first) {
                split_while(rest, is_letter)
            } else {
                rest.split_at(first.len_utf8())
            };
            let italic = token.starts_with(is_letter) && !OPERATORS.contains(&token);
            self.push(token, TextStyle { italic, subscript });
            rest = after;
        }
        self
    }

    /// Goes on with another label.
    pub fn and(mut self, other: &Self) -> Self {
        self.runs.extend_from_slice(&other.runs);
        self
    }

    /// `self = value`.
    pub fn equals(self, value: &Self) -> Self {
        self.and_words(" = ").and(value)
    }

    /// `(x, y)`.
    pub fn pair(x: &Self, y: &Self) -> Self {
        Self::tuple([x.clone(), y.clone()])
    }

    /// `(x, y, z)`.
    pub fn tuple(items: impl IntoIterator<Item = Self>) -> Self {
        let mut label = Self::default();
        for item in items {
            let lead = if label.is_empty() { "(" } else { ", " };
            label = label.and_words(lead).and(&item);
        }
        label.and_words(")")
    }

    pub fn is_empty(&self) -> bool {
        self.runs.is_empty()
    }

    /// Its characters, without their styles.
    pub fn text(&self) -> String {
        self.runs.iter().map(|run| run.text.as_str()).collect()
    }

    /// Goes on with a comma and another name, unless the list would grow too long.
    pub fn add_to_list(&mut self, name: &Self) {
        if self.characters() + name.characters() < LONGEST_LIST {
            *self = std::mem::take(self).and_words(", ").and(name);
        }
    }

    /// How many characters it has.
    pub fn characters(&self) -> usize {
        self.runs.iter().map(|run| run.text.chars().count()).sum()
    }

    /// Width and height at a font size. DejaVu Serif is the widest font that a figure names, so any other fits too.
    pub fn size(&self, font_size: f64) -> Size {
        let width: f64 = self.runs.iter().map(TextRun::width).sum();
        let lowered = self.runs.iter().any(|run| run.style.subscript);
        let depth = if lowered {
            SUBSCRIPT_DROP + DESCENT * SUBSCRIPT_SCALE
        } else {
            DESCENT
        };
        Size::new(
            width * font_size + OVERHANG,
            (ASCENT + depth) * font_size + LEADING,
        )
    }

    /// Adds to the last run if that has the same style.
    fn push(&mut self, text: &str, style: TextStyle) {
        match self.runs.last_mut() {
            Some(last) if last.style == style => last.text.push_str(text),
            _ => self.runs.push(TextRun {
                text: text.to_owned(),
                style,
            }),
        }
    }
}

impl TextRun {
    /// As a multiple of the font size.
    fn width(&self) -> f64 {
        let face = if self.style.italic { &ITALIC } else { &UPRIGHT };
        let mut width = 0.0;
        for character in self.text.chars() {
            width += face.of(character).unwrap_or(UNKNOWN_ADVANCE);
        }
        if self.style.subscript {
            width * SUBSCRIPT_SCALE
        } else {
            width
        }
    }
}

fn is_word(letters: &str) -> bool {
    let is_long = letters.chars().count() > LONGEST_SYMBOL && !OPERATORS.contains(&letters);
    is_long || SHORT_WORDS.contains(&letters)
}

/// `x^2` as `x²`. Any power but a whole number stays as it was typed.
fn with_raised_powers(text: &str) -> String {
    let mut pieces = text.split('^');
    let mut raised = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (digits, rest) = split_while(piece, |c| c.is_ascii_digit() || c == '.');
        match digits.parse() {
            Ok(power) => raised += &(superscript(power) + rest),
            Err(_) => raised += &format!("^{piece}"),
        }
    }
    raised
}

/// Combining accents count, so that the bar of x̄ stays in one run with its letter.
fn is_letter(c: char) -> bool {
    c.is_alphabetic() || ('\u{300}'..='\u{36f}').contains(&c)
}

fn is_letter_or_digit(c: char) -> bool {
    is_letter(c) || c.is_ascii_digit()
}

/// Splits text before the first character that is not to be kept.
fn split_while(text: &str, keep: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !keep(c)).unwrap_or(text.len()))
}

/// At most `limit` characters, without those that XML forbids or that reorder the text around them.
pub(crate) fn shortened(text: &str, limit: usize) -> String {
    let mut shown = text.chars().filter(|&c| !is_hidden(c));
    let mut kept: String = shown.by_ref().take(limit).collect();
    if shown.next().is_some() {
        kept.pop();
        kept.push('…');
    }
    kept
}

fn is_hidden(c: char) -> bool {
    let breaks_or_reorders = matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let is_noncharacter = matches!(c, '\u{fffe}' | '\u{ffff}');
    c.is_control() || breaks_or_reorders || is_noncharacter
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `*italic*` and `[subscript]`.
    fn styled(label: &Label) -> String {
        let style = |run: &TextRun| {
            let text = if run.style.italic {
                format!("*{}*", run.text)
            } else {
                run.text.clone()
            };
            if run.style.subscript {
                format!("[{text}]")
            } else {
                text
            }
        };
        label.runs.iter().map(style).collect()
    }

    #[test]
    fn formulas_have_italic_variables_and_upright_operators() {
        assert_eq!(styled(&Label::formula("r_o − 2t")), "*r*[*o*] − 2*t*");
        assert_eq!(
            styled(&Label::formula("I_max sin(θ) w_0²")),
            "*I*[max] sin(*θ*) *w*[0]²"
        );
        assert_eq!(styled(&Label::formula("x̄_")), "*x̄*_");
    }

    #[test]
    fn an_authors_symbols_are_italic_and_their_words_upright() {
        assert_eq!(styled(&Label::authored("$y = kx^2$")), "*y* = *kx*²");
        assert_eq!(
            styled(&Label::authored("depth h_1 = 2 m")),
            "depth *h*[1] = 2 m"
        );
    }

    #[test]
    fn names_are_cleaned_and_shortened() {
        assert_eq!(styled(&Label::name("top\u{0}\n edge\u{202e}")), "top edge");
        assert_eq!(Label::name(&"long".repeat(100)).characters(), LONGEST_NAME);
    }
}
