//! Two slips in one answer, where no other answer shows either.

use super::rescaling::Rescaling;
use super::shortlist::Candidate;
use super::story::{Desk, Story};

/// They are looked for among this many of the likeliest single slips.
const MOST_PAIRED: usize = 28;
/// The odds of two slips are the product of their own and this.
const PAIR_ODDS: f64 = 0.016;

/// `singles` has the likeliest first.
pub(super) fn pairs(desk: &Desk<'_, '_>, singles: &[Candidate]) -> Vec<Candidate> {
    let likeliest = likeliest(desk, singles);
    let codes: Vec<_> = likeliest
        .iter()
        .map(|single| desk.code(&single.story))
        .collect();
    let mut found = Vec::new();
    for (at, first) in likeliest.iter().enumerate() {
        for (second, second_code) in likeliest[..at].iter().zip(&codes) {
            let odds = first.odds * second.odds * PAIR_ODDS;
            if codes[at] != *second_code
                && let Some(story) = joined(first.story, second.story)
                && let Some(pair) = Candidate::new(desk, story, odds, first.value)
                && !desk.is_same(pair.value, second.value)
            {
                found.push(pair);
            }
        }
        for rescaling in Rescaling::all() {
            found.extend(first.rescaled(desk, rescaling, PAIR_ODDS));
        }
    }
    found
}

/// Those in the author's cut, and only one for each value.
fn likeliest(desk: &Desk<'_, '_>, singles: &[Candidate]) -> Vec<Candidate> {
    let mut found: Vec<Candidate> = Vec::new();
    for single in singles {
        if found.len() == MOST_PAIRED {
            break;
        }
        let is_repeated = |other: &Candidate| desk.is_same(other.value, single.value);
        if single.story.sheet.cut == 0 && !found.iter().any(is_repeated) {
            found.push(*single);
        }
    }
    found
}

/// None where the slips of two single stories do not go together.
fn joined(first: Story, second: Story) -> Option<Story> {
    if first.sheet != second.sheet {
        return None;
    }
    match (first.lone_misstep(), second.lone_misstep()) {
        (Some(misstep), _) => second.and(misstep),
        (None, Some(misstep)) => first.and(misstep),
        (None, None) => None,
    }
}
