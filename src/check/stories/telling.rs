//! Puts stories into words.

use super::shortlist::{Candidate, Fitting};
use super::story::{Desk, Story};
use crate::check::case::Case;
use crate::check::{Diagnosis, FlaggedCells, NamedPiece};
use crate::codes::Slip;
use crate::sorting::Sorting;

/// No more than this many other places are named in which the same slip gives the same answer.
const MOST_TWINS: usize = 3;
/// A story is told beside the best one if it has this share of its score.
const WORTH_TELLING: f64 = 0.2;
/// Where two give the very same number, a classic slip needs only this share. Any other needs the second to be told
/// beside it.
const CLASSIC_WORTH_TELLING: f64 = 0.1;
const OTHER_WORTH_TELLING: f64 = 0.45;
/// A story is told as a fact only if it makes the answer this many times likelier than chance does.
const CONVINCING: f64 = 5.0;

/// The words for one slip. They never hold the true value, nor the right formula where that may be the answer.
#[derive(Debug, Clone)]
pub(crate) struct Told {
    pub code: Slip,
    /// The part that it is in, when it is in one only.
    pub part: Option<String>,
    pub cells: Option<FlaggedCells>,
    /// The parts or the loads that its words speak of.
    pub named: Vec<NamedPiece>,
    /// To follow "is what you get" or "was worked": "without the transfer term Ad²".
    how: String,
    /// To follow "is", where it is the only slip and there is a better way to say it.
    alone: Option<String>,
    /// How to do it right, in whole sentences.
    advice: String,
    /// To stand for `advice` after `alone`.
    advice_alone: Option<String>,
}

impl Told {
    pub fn new(code: Slip, how: impl Into<String>, advice: impl Into<String>) -> Self {
        Self {
            code,
            part: None,
            cells: None,
            named: Vec::new(),
            how: how.into(),
            alone: None,
            advice: advice.into(),
            advice_alone: None,
        }
    }

    pub fn or_alone(mut self, what: impl Into<String>) -> Self {
        self.alone = Some(what.into());
        self
    }

    pub fn with_advice_alone(mut self, advice: String) -> Self {
        self.advice_alone = Some(advice);
        self
    }

    fn into_diagnosis(self, message: String) -> Diagnosis {
        Diagnosis {
            part: self.part,
            cells: self.cells,
            named: self.named,
            ..Diagnosis::new(self.code, message)
        }
    }
}

/// The stories of one answer that open with the same code.
#[derive(Clone, Copy)]
struct Account {
    code: Option<Slip>,
    best: Fitting,
    score: f64,
}

impl Case<'_, '_> {
    /// One diagnosis for each code, the likeliest first. `found` has the best first.
    pub(super) fn tell(
        &self,
        desk: &Desk<'_, '_>,
        found: &[Fitting],
        has_rival: bool,
    ) -> Vec<Diagnosis> {
        let accounts = worth_telling(desk, found);
        let is_sure = match &accounts[..] {
            [Account { best, score, .. }] => {
                let is_simple = !best.is_loose && best.candidate.story.new_slips() == 1;
                is_simple && *score >= CONVINCING && !has_rival
            }
            _ => false,
        };
        let mut diagnosis = Vec::new();
        for account in accounts {
            let story = desk.pared(account.best.candidate.story);
            let twins = twins(desk, &account.best, found);
            diagnosis.extend(self.tell_one(desk, &story, &twins, is_sure));
        }
        diagnosis
    }

    fn tell_one(
        &self,
        desk: &Desk<'_, '_>,
        story: &Story,
        twins: &[usize],
        is_sure: bool,
    ) -> Option<Diagnosis> {
        let mut slips = self.words_for(desk, story, twins).into_iter();
        let main = slips.next()?;
        let mut with = Vec::new();
        for further in slips {
            let was = if is_sure {
                "was also"
            } else {
                "may also have been"
            };
            let message = format!("It {was} worked {}. {}", further.how, further.advice);
            with.push(further.into_diagnosis(message));
        }

        let (mut what, advice) = match &main.alone {
            Some(alone) if with.is_empty() && !story.uses_stated => (
                alone.clone(),
                main.advice_alone.as_ref().unwrap_or(&main.advice),
            ),
            _ => (format!("what you get {}", main.how), &main.advice),
        };
        if let Some(sheet) = self.marker.worksheet(0, story.sheet)
            && let Some(cut) = sheet.other_cut()
        {
            what += &format!(", taking the figure as {cut}");
        }
        match with.len() {
            0 if story.uses_stated => what += ", going on from the wrong answers before it",
            0 => {}
            1 => what += ", together with another slip",
            _ => what += ", together with other slips",
        }
        let verb = if is_sure && twins.is_empty() {
            "is"
        } else {
            "may be"
        };
        let message = format!("{} {verb} {what}. {advice}", self.stated());
        Some(Diagnosis {
            with,
            ..main.into_diagnosis(message)
        })
    }

    /// In the order of [`Desk::code`]. `twins` are those of the last misstep.
    fn words_for(&self, desk: &Desk<'_, '_>, story: &Story, twins: &[usize]) -> Vec<Told> {
        let mut words = Vec::new();
        words.extend(story.twist.map(|twist| desk.twists()[twist].told.clone()));
        if let Some(sheet) = self.marker.worksheet(0, story.sheet) {
            for &misstep in story.missteps().iter().rev() {
                let twins = if words.is_empty() { twins } else { &[] };
                words.push(sheet.tell(misstep.into(), twins, desk.solution, self.target()));
            }
        }
        if let Some(rescaling) = story.rescaling {
            let at = if story.new_slips() == 1 {
                0
            } else {
                words.len()
            };
            words.insert(at, rescaling.told(self.target()));
        }
        words
    }
}

/// The best story for each code, less those that are far less likely than another.
fn worth_telling(desk: &Desk<'_, '_>, found: &[Fitting]) -> Vec<Account> {
    let mut accounts: Vec<Account> = Vec::new();
    for &fitting in found {
        let code = desk.code(&fitting.candidate.story);
        match accounts.iter_mut().find(|other| other.code == code) {
            Some(account) => {
                account.score += fitting.score;
                if is_better_told(desk, &fitting, &account.best) {
                    account.best = fitting;
                }
            }
            None => accounts.push(Account {
                code,
                best: fitting,
                score: fitting.score,
            }),
        }
    }
    drop_needless_cuts(desk, &mut accounts);
    accounts.order_by(|a, b| b.score.total_cmp(&a.score));
    let Some(&first) = accounts.first() else {
        return accounts;
    };

    // No number can tell apart the slips that give the very same one. The classic ones go first, by their ranks.
    let is_tied =
        |account: &Account| desk.is_same(account.best.candidate.value, first.best.candidate.value);
    let (mut classics, mut others) = (Vec::new(), Vec::new());
    for account in accounts {
        let is_classic = is_tied(&account) && desk.is_classic(&account.best.candidate.story);
        if is_classic && account.score >= CLASSIC_WORTH_TELLING * first.score {
            classics.push(account);
        } else if account.score >= WORTH_TELLING * first.score {
            others.push(account);
        }
    }
    classics.order_by_key(|account| {
        let is_weak = account.score < OTHER_WORTH_TELLING * first.score;
        (is_weak, account.code.map(Slip::rank))
    });
    if !classics.is_empty() {
        others.retain(|other| !is_tied(other) || other.score >= OTHER_WORTH_TELLING * first.score);
    }
    classics.extend(others);
    classics
}

/// Another cut is not brought in for a number that about as likely a slip gives in the author's own.
fn drop_needless_cuts(desk: &Desk<'_, '_>, accounts: &mut Vec<Account>) {
    let mut at_home = accounts.clone();
    at_home.retain(|account| account.best.candidate.story.sheet.cut == 0);
    accounts.retain(|account| {
        let Candidate { story, value, .. } = account.best.candidate;
        let is_as_likely = |home: &Account| {
            home.score >= OTHER_WORTH_TELLING * account.score
                && desk.is_same(home.best.candidate.value, value)
        };
        story.sheet.cut == 0 || !at_home.iter().any(is_as_likely)
    });
}

/// A slip that gives the same number in the author's cut is told there, where the parts have names.
fn is_better_told(desk: &Desk<'_, '_>, fitting: &Fitting, best: &Fitting) -> bool {
    let (story, best_story) = (&fitting.candidate.story, &best.candidate.story);
    story.sheet.cut == 0
        && best_story.sheet.cut != 0
        && story.new_slips() <= best_story.new_slips()
        && desk.is_same(fitting.candidate.value, best.candidate.value)
}

/// The other places in which a story's last misstep gives the same answer.
fn twins(desk: &Desk<'_, '_>, fitting: &Fitting, found: &[Fitting]) -> Vec<usize> {
    let (story, mut twins) = (&fitting.candidate.story, Vec::new());
    let (Some((&last, before)), None) = (story.missteps().split_last(), story.twist) else {
        return twins;
    };
    let id = desk.marker.misstep(story.sheet, last).id;
    for other in found {
        let other_story = &other.candidate.story;
        if let Some((&other_last, other_before)) = other_story.missteps().split_last()
            && (other_story.sheet, other_story.twist, other_before) == (story.sheet, None, before)
            && desk
                .marker
                .misstep(story.sheet, other_last)
                .id
                .is_twin_of(id)
            && other.score >= OTHER_WORTH_TELLING * fitting.score
        {
            twins.push(other_last.into());
        }
    }
    twins.truncate(MOST_TWINS);
    twins
}
