//! A few lines of feedback for a gradebook's column of comments. They are HTML, and hold no true value.

use std::fmt::Write;

use super::class::{Scored, Student};
use crate::codes::Verdict;
use crate::report::Markup;
use crate::wording::counted;

/// The rest of the answers that are not right are only counted.
const MOST_LISTED: usize = 5;
/// How many of those have their diagnosis too.
const MOST_EXPLAINED: usize = 2;
const OPENING: &str = "Your score is";

impl Student {
    /// It is all ASCII, so that it outlasts a spreadsheet that saves in another encoding.
    pub(super) fn summary(&self) -> String {
        let mut lines = vec![format!("{OPENING} {} of {}.", self.score, self.max_score)];
        lines.extend(self.remarks());
        let mut faulty = Vec::from_iter(&self.results);
        faulty.retain(|result| result.score < result.max_score);
        let mut explained = 0;
        for result in faulty.iter().take(MOST_LISTED) {
            let mut line = format!("{}.{} {}.", result.problem, result.name, in_words(result));
            if let Some(likeliest) = result.mark.diagnosis.first()
                && explained < MOST_EXPLAINED
            {
                explained += 1;
                for slip in likeliest.slips() {
                    line = format!("{line} {}", slip.message);
                }
            }
            lines.push(line);
        }
        if faulty.len() > MOST_LISTED {
            let rest = counted(faulty.len() - MOST_LISTED, "more answer");
            lines.push(format!("{rest} lost points."));
        }
        if self
            .tables
            .iter()
            .any(|table| table.score < table.max_score)
        {
            lines.push("A table of working lost points.".into());
        }
        let escaped = Vec::from_iter(lines.iter().map(|line| in_ascii(line)));
        format!("<p>{}</p>", escaped.join("<br>"))
    }

    /// Whether a comment is a summary from an earlier run that gives another score.
    pub(super) fn outdates(&self, comment: &str) -> bool {
        let Some((_, rest)) = comment.split_once(OPENING) else {
            return false;
        };
        let score = rest.split_whitespace().next().unwrap_or_default();
        score
            .parse()
            .is_ok_and(|earlier: f64| earlier != self.score)
    }
}

/// To follow the question's label.
fn in_words(result: &Scored) -> &'static str {
    match result.mark.verdict {
        Some(Verdict::Mismatch) => "is wrong",
        Some(Verdict::Carried) => "follows from an earlier wrong answer",
        Some(Verdict::Unreadable) => "could not be read",
        Some(Verdict::Missing) | None => "is not answered",
        Some(Verdict::Match | Verdict::Rounded) => "has not earned all its points",
    }
}

fn in_ascii(text: &str) -> String {
    let mut ascii = String::new();
    for character in Markup::Html.text(text).as_str().chars() {
        if character.is_ascii() && !character.is_control() {
            ascii.push(character);
        } else {
            // Writing to a string cannot fail.
            let _ = write!(ascii, "&#x{:X};", u32::from(character));
        }
    }
    ascii
}
