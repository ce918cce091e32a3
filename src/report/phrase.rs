//! An author's Markdown where only one line fits, as in a title or a choice.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::dollars::with_prices_escaped;
use super::markup::{Escaped, Markup};

impl Markup {
    /// Keeps emphasis and formulas, but no blocks and no links.
    pub fn phrase(self, markdown: &str) -> Escaped {
        let ([open_emphasis, close_emphasis], [open_strong, close_strong]) = match self {
            Self::Html => (["<em>", "</em>"], ["<strong>", "</strong>"]),
            Self::Markdown => (["*", "*"], ["**", "**"]),
        };
        let mut phrase = String::new();
        for event in Parser::new_ext(&as_one_line(markdown), Options::ENABLE_MATH) {
            match event {
                Event::Text(text) | Event::Code(text) | Event::InlineHtml(text) => {
                    phrase += self.text(&text).as_str();
                }
                Event::InlineMath(latex) | Event::DisplayMath(latex) => {
                    phrase += self.math(&latex).as_str();
                }
                Event::Start(Tag::Emphasis) => phrase += open_emphasis,
                Event::End(TagEnd::Emphasis) => phrase += close_emphasis,
                Event::Start(Tag::Strong) => phrase += open_strong,
                Event::End(TagEnd::Strong) => phrase += close_strong,
                _ => {}
            }
        }
        Escaped::trusted(phrase.trim().into())
    }
}

/// A phrase without its markup, for a browser's tab.
pub(crate) fn plain_text(markdown: &str) -> String {
    let mut plain = String::new();
    for event in Parser::new_ext(&as_one_line(markdown), Options::ENABLE_MATH) {
        match event {
            Event::Text(text) | Event::Code(text) | Event::InlineHtml(text) => plain += &text,
            Event::InlineMath(latex) | Event::DisplayMath(latex) => {
                plain += &latex.replace(['\\', '{', '}'], "");
            }
            _ => {}
        }
    }
    plain.trim().into()
}

/// After a no-break space, the `1.` or `#` that a title starts with opens no list or heading.
fn as_one_line(markdown: &str) -> String {
    let line = format!("\u{a0}{}", markdown.replace('\n', " "));
    with_prices_escaped(&line).into_owned()
}
