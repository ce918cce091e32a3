//! An author's Markdown, with nothing in it left live that they could not have meant a reader to run.
//!
//! Raw HTML becomes text, only ordinary links stay links, and headings go down by `demotion` levels.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag, TagEnd};

use super::dollars::with_prices_escaped;
use super::markup::{Escaped, Markup};
use super::phrase::plain_text;
use crate::input::notebook::LANGUAGE;
use crate::sorting::Sorting;

/// What an author may use besides CommonMark.
pub(super) const OPTIONS: Options = Options::ENABLE_MATH
    .union(Options::ENABLE_TABLES)
    .union(Options::ENABLE_STRIKETHROUGH);

/// Gives a picture its address in the report, if it may be shown.
pub(crate) type PlacePicture<'a> = &'a mut dyn FnMut(&str) -> Option<String>;

pub(super) fn to_html(markdown: &str, demotion: usize, place_picture: PlacePicture<'_>) -> String {
    let mut filter = HtmlFilter {
        demotion,
        place_picture,
        open_tags_kept: Vec::new(),
    };
    let markdown = with_prices_escaped(markdown);
    let events = Parser::new_ext(&markdown, OPTIONS).filter_map(|event| filter.pass(event));
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, events);
    // A wide table scrolls, by keyboard too. The author's own tags are text by now, so these are all the writer's.
    html.replace("<table>", "<div class=\"scroll\" tabindex=\"0\"><table>")
        .replace("</table>", "</table></div>")
}

/// Stands between the parser and the writer of HTML.
struct HtmlFilter<'a> {
    demotion: usize,
    place_picture: PlacePicture<'a>,
    /// For each link or picture that is open, whether its start was kept. Its end must go the same way.
    open_tags_kept: Vec<bool>,
}

impl HtmlFilter<'_> {
    /// What to write for `event`. A link or a picture that is dropped leaves its text or description.
    fn pass<'e>(&mut self, mut event: Event<'e>) -> Option<Event<'e>> {
        let mut is_kept = true;
        match &mut event {
            Event::Html(text) | Event::InlineHtml(text) => event = Event::Text(text.clone()),
            Event::Start(Tag::HtmlBlock) => event = Event::Start(Tag::Paragraph),
            Event::End(TagEnd::HtmlBlock) => event = Event::End(TagEnd::Paragraph),
            Event::InlineMath(latex) => event = raw(&Markup::Html.math(latex.trim_matches('`'))),
            Event::DisplayMath(latex) => event = raw(&Markup::Html.displayed_math(latex)),
            Event::Start(Tag::Heading { level, .. }) | Event::End(TagEnd::Heading(level)) => {
                *level = demoted(*level, self.demotion);
            }
            Event::Start(Tag::Link { dest_url, .. }) => {
                is_kept = is_ordinary(dest_url);
                self.open_tags_kept.push(is_kept);
            }
            Event::Start(Tag::Image { dest_url, .. }) => {
                match (self.place_picture)(dest_url) {
                    Some(url) => *dest_url = url.into(),
                    None => is_kept = false,
                }
                self.open_tags_kept.push(is_kept);
            }
            Event::End(TagEnd::Link | TagEnd::Image) => is_kept = self.open_tags_kept.pop()?,
            _ => {}
        }
        if is_kept { Some(event) } else { None }
    }
}

fn raw(html: &Escaped) -> Event<'static> {
    Event::InlineHtml(html.as_str().to_owned().into())
}

/// A span of the author's text, and what takes its place.
struct MarkdownEdit {
    range: Range<usize>,
    replacement: Escaped,
}

/// The author's own text, with only the spans rewritten that need it.
pub(super) fn to_markdown(
    markdown: &str,
    demotion: usize,
    place_picture: PlacePicture<'_>,
) -> String {
    let markdown = &*with_prices_escaped(markdown);
    let mut parser = Parser::new_ext(markdown, OPTIONS).into_offset_iter();
    let mut edits = Vec::new();
    for (event, mut range) in &mut parser {
        let typed = &markdown[range.clone()];
        let replacement = match event {
            Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_) => as_text(typed),
            Event::Start(Tag::Image { dest_url, .. }) => picture(typed, place_picture(&dest_url)),
            Event::Start(Tag::Heading { level, .. }) if typed.starts_with('#') => {
                // The signs go in front, so that what is within the heading can be edited too.
                range.end = range.start;
                let added = demoted(level, demotion) as usize - level as usize;
                Escaped::trusted("#".repeat(added))
            }
            Event::Start(Tag::Link { dest_url, .. }) if !is_ordinary(&dest_url) => as_text(typed),
            Event::InlineMath(latex) => Markup::Markdown.math(&latex),
            Event::DisplayMath(latex) => Markup::Markdown.displayed_math(&latex),
            // A fence that is never closed would swallow the rest of the report.
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(_))) if is_unclosed(typed) => {
                as_text(typed)
            }
            // With a cell in it, the report would be taken for a notebook of the set.
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) if &*info == LANGUAGE => {
                Escaped::trusted(typed.replacen(LANGUAGE, "yaml", 1))
            }
            _ => continue,
        };
        edits.push(MarkdownEdit { range, replacement });
    }
    // A definition would reach the links of every other problem in the document.
    for (_, definition) in parser.reference_definitions().iter() {
        if !is_ordinary(&definition.dest) {
            edits.push(MarkdownEdit {
                range: definition.span.clone(),
                replacement: Escaped::default(),
            });
        }
    }
    edited(markdown, edits)
}

/// An edit that lies within an earlier one is dropped.
fn edited(markdown: &str, mut edits: Vec<MarkdownEdit>) -> String {
    edits.order_by_key(|edit| edit.range.start);
    let mut text = String::new();
    let mut copied = 0;
    for MarkdownEdit { range, replacement } in edits {
        if range.start >= copied {
            text += &markdown[copied..range.start];
            text += replacement.as_str();
            copied = range.end;
        }
    }
    text + &markdown[copied..]
}

/// Markdown that shows `typed` letter for letter.
fn as_text(typed: &str) -> Escaped {
    let lines = typed.split('\n').map(|line| Markup::Markdown.text(line));
    Escaped::joined(lines, "\n")
}

/// The picture that was `typed`, at its address in the report. Without one, only its description.
fn picture(typed: &str, url: Option<String>) -> Escaped {
    let description = typed.trim_start_matches("![").split(']').next();
    let description = Markup::Markdown.text(&plain_text(description.unwrap_or_default()));
    match url {
        Some(url) => Escaped::trusted(format!("![{}]({url})", description.as_str())),
        None => description,
    }
}

fn demoted(level: HeadingLevel, demotion: usize) -> HeadingLevel {
    HeadingLevel::try_from(level as usize + demotion).unwrap_or(HeadingLevel::H6)
}

/// Whether a link leads to a page or a letter, and not to a script.
fn is_ordinary(url: &str) -> bool {
    let Some((scheme, _)) = url.split_once(':') else {
        return true;
    };
    // After one of these, the colon is part of a relative address and ends no scheme.
    if scheme.contains(['/', '?', '#']) {
        return true;
    }
    ["http", "https", "mailto"]
        .iter()
        .any(|known| known.eq_ignore_ascii_case(scheme))
}

/// Whether a fenced block lacks its closing fence.
fn is_unclosed(block: &str) -> bool {
    let fence_length = block.len() - block.trim_start_matches(['`', '~']).len();
    let Some((_, last_line)) = block.trim_end().rsplit_once('\n') else {
        return true;
    };
    !last_line
        .trim_start_matches([' ', '>'])
        .starts_with(&block[..fence_length])
}
