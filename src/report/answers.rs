//! The answers of a problem: blanks in a handout, values in a key, and the check in a solution.

use std::ops::RangeInclusive;

use super::Edition;
use super::markup::{Escaped, Markup};
use super::remarks::Remarks;
use super::standing::Standing;
use super::view::{AnswerView, ChoiceView, SlipView, State};
use crate::check::{Checked, Diagnosis, Mark};
use crate::codes::Verdict;
use crate::expr::{Digits, Need, Notation, latex_name, latex_text};
use crate::problem::{Choice, ChoiceTest, Question};
use crate::quantity::{Quantity, Target};
use crate::solve::Solution;
use crate::wording::counted;

/// How many bytes of a stated answer are shown.
const LONGEST_QUOTE: usize = 300;

/// A difference of less than this many percent is shown as none.
const LEAST_PERCENT: f64 = 0.005;

/// The differences that are shown in percent. Beyond them a factor says more, such as "÷ 12" for feet and inches.
const SHOWN_IN_PERCENT: RangeInclusive<f64> = -89.0..=300.0;

/// A verdict is told by a symbol and a word as well as by a colour.
pub(crate) fn verdict_symbol(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Match => "✓",
        Verdict::Rounded => "≈",
        Verdict::Carried => "↳",
        Verdict::Mismatch => "✗",
        Verdict::Missing => "○",
        Verdict::Unreadable => "?",
    }
}

impl From<Verdict> for State {
    fn from(verdict: Verdict) -> Self {
        Self {
            code: verdict.code(),
            symbol: verdict_symbol(verdict),
            words: verdict.code().into(),
        }
    }
}

impl Solution<'_> {
    /// The name that a formula knows a quantity by: `m` for the mass, `L` for the length.
    pub(crate) fn short_name(&self, quantity: Quantity) -> String {
        let lexicon = self.problem.names.lexicon(quantity.subject);
        quantity
            .definition()
            .short_name(quantity.subscript(), lexicon)
    }

    /// A result's symbol in LaTeX, with its part and section below it.
    pub(crate) fn symbol(&self, target: Target) -> String {
        let names = &self.problem.names;
        let Target::Quantity(quantity) = target else {
            return latex_name(&names.spell(target));
        };
        let lexicon = names.lexicon(quantity.subject);
        quantity
            .definition()
            .symbol(quantity.subscript(), lexicon, &names.owners(quantity))
    }

    /// A question as it is put, with its choices. `right_choices` is empty where they are not to be shown.
    fn question_view(
        &self,
        question: &Question,
        right_choices: &[usize],
        markup: Markup,
    ) -> AnswerView {
        let unit = match question.target {
            Some(target) if !self.problem.has_symbols() => self.unit(target).unicode(),
            _ => String::new(),
        };
        let symbol = match question.target {
            Some(target) => markup.math(&self.symbol(target)),
            None => markup.text(&question.name),
        };
        let ask = question.ask.as_ref();
        let mut view = AnswerView {
            name: markup.text(&question.name),
            symbol,
            unit: markup.text(&unit),
            ask: ask.map(|ask| markup.phrase(&self.fill_in(ask))),
            ..AnswerView::default()
        };
        for (index, choice) in question.choices.iter().enumerate() {
            view.choices.push(ChoiceView {
                letter: markup.text(&choice.letter),
                text: self.choice_text(question, choice, markup),
                is_right: right_choices.contains(&index),
            });
        }
        view
    }

    /// The author's words for a choice, or else its value or its condition as a formula.
    fn choice_text(&self, question: &Question, choice: &Choice, markup: Markup) -> Escaped {
        if let Some(text) = &choice.text {
            return markup.phrase(&self.fill_in(text));
        }
        let term = match &choice.test {
            ChoiceTest::Equals(term) | ChoiceTest::Holds(term) => term,
            ChoiceTest::Otherwise => return Escaped::default(),
        };
        let need = match question.target {
            Some(target) => self.need(target),
            None => Need::Anything,
        };
        let reading = self.with_results(|scope| term.reading(scope, need));
        let expr = reading.unwrap_or(term.typed.expr());
        markup.large_math(&expr.print(Notation::Latex))
    }
}

impl AnswerView {
    /// The same question with how an answer to it went.
    pub(crate) fn marked(self, mark: &Mark, remarks: Remarks<'_>) -> Self {
        let markup = remarks.markup;
        let stated = mark.stated.as_deref();
        let formula = mark.formula.as_ref();
        let slips = mark.diagnosis.iter();
        Self {
            stated: stated.map(|stated| quoted(stated, markup)),
            read_as: formula.map(|formula| markup.math(&formula.print(Notation::Latex))),
            verdict: mark.verdict.map(State::from),
            notes: mark.notes.iter().map(|note| remarks.note(note)).collect(),
            diagnosis: slips.map(|slip| slip_view(slip, remarks)).collect(),
            ..self
        }
    }
}

/// A stated answer, cut short if it is very long.
fn quoted(stated: &str, markup: Markup) -> Escaped {
    if stated.len() <= LONGEST_QUOTE {
        return markup.text(stated);
    }
    let start = &stated[..stated.floor_char_boundary(LONGEST_QUOTE)];
    markup.text(&format!("{start}…"))
}

fn slip_view(diagnosis: &Diagnosis, remarks: Remarks<'_>) -> SlipView {
    let markup = remarks.markup;
    SlipView {
        code: diagnosis.code,
        part: diagnosis.part.as_ref().map(|part| markup.text(part)),
        message: remarks.diagnosis(&diagnosis.message),
        with: diagnosis
            .with
            .iter()
            .map(|slip| slip_view(slip, remarks))
            .collect(),
    }
}

impl Checked<'_> {
    /// The true value of the result at `index`, after the right letter if it is a multiple choice: "(b) 40 in⁴".
    pub(crate) fn true_value(&self, index: usize, notation: Notation) -> String {
        let question = self.questions[index];
        let mut letters = Vec::new();
        for &choice in &self.results[index].right_choices {
            letters.push(question.choices[choice].letter.as_str());
        }
        let letters = letters.join(" or ");

        if let Some(target) = question.target
            && let Some(expr) = self.solution.result_as_shown(target)
        {
            let value = expr.print_rounded(notation, self.problem().settings.digits);
            if letters.is_empty() {
                return value;
            }
            return as_words(&format!("({letters}) "), notation) + &value;
        }
        if letters.is_empty() {
            as_words("none of the choices", notation)
        } else {
            as_words(&letters, notation)
        }
    }

    /// How far the stated answer is from the true value: "+0.31%", or "× 1000" when it is far out.
    pub(crate) fn difference(&self, index: usize) -> Option<String> {
        let ratio = self.results[index].mark.ratio?;
        // The ratio of two formulas holds only at the nominal values of their symbols.
        if self.problem().has_symbols() {
            return None;
        }
        Some(ratio_as_difference(ratio))
    }

    /// Each question, with as much of its answer as the edition shows.
    pub(super) fn answer_views(&self, edition: Edition, markup: Markup) -> Vec<AnswerView> {
        (0..self.results.len())
            .map(|index| self.answer_view(index, edition, markup))
            .collect()
    }

    fn answer_view(&self, index: usize, edition: Edition, markup: Markup) -> AnswerView {
        let solution = &self.solution;
        let question = self.questions[index];
        if matches!(edition, Edition::Handout | Edition::Homework) {
            return solution.question_view(question, &[], markup);
        }
        let result = &self.results[index];
        let mut view = solution.question_view(question, &result.right_choices, markup);
        view.value = Some(markup.large_math(&self.true_value(index, Notation::Latex)));
        if edition == Edition::Key {
            return view;
        }
        view.difference = self.difference(index);
        view.marked(&result.mark, Remarks::with_names(markup))
    }

    /// The worst that can be said of the problem.
    pub(super) fn standing(&self) -> Standing {
        if !self.is_right() {
            Standing::Wrong
        } else if !self.warnings.is_empty() {
            Standing::Warning
        } else if self.stated_verdicts().next().is_some() || self.working.is_some() {
            Standing::Right
        } else {
            Standing::Unchecked
        }
    }

    /// Whether the problem's answers are right, in a few words.
    pub(super) fn state(&self) -> State {
        let standing = self.standing();
        let answers = counted(self.stated_verdicts().count(), "answer");
        let words = match standing {
            Standing::Wrong => {
                let flagged = self.stated_verdicts().filter(|verdict| !verdict.is_right());
                match flagged.count() {
                    0 => "table flagged".into(),
                    count => format!("{count} of {answers} flagged"),
                }
            }
            Standing::Warning => counted(self.warnings.len(), "warning"),
            Standing::Right if self.stated_verdicts().next().is_none() => "table right".into(),
            Standing::Right => format!("{answers} right"),
            Standing::Unchecked => "solved".into(),
        };
        standing.in_words(words)
    }

    /// The verdict on each answer that is stated.
    fn stated_verdicts(&self) -> impl Iterator<Item = Verdict> {
        self.results.iter().filter_map(|result| result.mark.verdict)
    }
}

/// Words that are to stand beside a value in this notation.
fn as_words(words: &str, notation: Notation) -> String {
    if notation == Notation::Latex {
        latex_text(words)
    } else {
        words.into()
    }
}

/// `ratio` is the stated value over the true one.
fn ratio_as_difference(ratio: f64) -> String {
    let percent = (ratio - 1.0) * 100.0;
    if percent.abs() < LEAST_PERCENT {
        "0%".into()
    } else if SHOWN_IN_PERCENT.contains(&percent) {
        let sign = if percent > 0.0 { "+" } else { "" };
        format!("{sign}{}%", short_number(percent))
    } else if ratio == 0.0 {
        "−100%".into()
    } else if ratio > 0.0 && ratio < 1.0 {
        format!("÷ {}", short_factor(ratio.recip()))
    } else {
        format!("× {}", short_factor(ratio))
    }
}

/// A number to three digits, or to two if it is below 1.
fn short_number(value: f64) -> String {
    let digits = Digits(if value.abs() < 1.0 { 2 } else { 3 });
    Digits(3).round(digits.rounded_value(value)).to_string()
}

/// The same, with a power of ten standing alone: "10⁶" and not "1 × 10⁶".
fn short_factor(value: f64) -> String {
    short_number(value).trim_start_matches("1 × ").to_owned()
}
