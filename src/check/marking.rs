//! Gives each of one person's answers its verdict.

use super::answer::{Answer, Readings};
use super::carried::{WrongValue, stage};
use super::case::Case;
use super::compare::Standard;
use super::trail::Trail;
use super::{Mark, Marker};
use crate::codes::Verdict;
use crate::expr::{DecimalMark, Dimension, Expr, Need, Notation};
use crate::solve::Assumption;
use crate::sorting::Sorting;
use crate::wording::sentence;

const ROUNDED_ON_THE_WAY: &str = "This is what right working gives with each step cut to three digits. \
                                  Keep more digits until the end.";

/// One person's answers to a problem.
pub(crate) struct Stated {
    /// For each of the marker's questions. None where no answer is stated, and empty where it is blank.
    pub texts: Vec<Option<String>>,
    pub decimal: DecimalMark,
}

/// Gives that person's answers to any problem, since a notebook's cell may rest on the cells above it.
pub(super) type StatedFor<'s> = &'s dyn Fn(&Marker<'_>) -> Stated;

/// One person's marks for one problem.
pub(super) struct MarkedAnswers {
    /// For each question.
    pub marks: Vec<Mark>,
    /// Those that later answers may follow from.
    pub wrong: Vec<WrongValue>,
}

/// The mark, and the reading of the answer that it is for.
pub(super) struct MarkedReading<'r> {
    pub answer: &'r Answer,
    pub mark: Mark,
}

impl Stated {
    pub(super) fn by_author(marker: &Marker<'_>) -> Self {
        let mut texts = Vec::with_capacity(marker.questions().len());
        for question in marker.questions() {
            texts.push(question.stated.as_ref().map(|(text, _)| text.clone()));
        }
        Self {
            texts,
            decimal: marker.problem().settings.decimal,
        }
    }
}

impl Marker<'_> {
    /// One mark for each question.
    pub fn mark(&self, stated_for: StatedFor<'_>) -> Vec<Mark> {
        let mut marks = self.mark_alone(&stated_for(self)).marks;
        self.carry_from_cells_above(&mut marks, stated_for);
        marks
    }

    /// The marks without regard to any other problem.
    pub(super) fn mark_alone(&self, stated: &Stated) -> MarkedAnswers {
        let questions = self.questions();
        let mut order: Vec<usize> = (0..questions.len()).collect();
        order.order_by_key(|&at| {
            let target = questions[at].target?;
            // Everything else may rest on an unknown, so those come first.
            let is_unknown = self.problem().unknown_asked_by(target).is_some();
            Some((!is_unknown, stage(target)))
        });

        let mut marks = vec![Mark::default(); questions.len()];
        let mut trail = Trail::new(stated);
        for at in order {
            let Some(Some(typed)) = stated.texts.get(at) else {
                continue;
            };
            let text = typed.trim_matches(is_invisible);
            marks[at] = if text.is_empty() {
                Mark::of(Verdict::Missing)
            } else if questions[at].choices.is_empty() {
                self.mark_value(at, text, stated.decimal, &mut trail)
            } else {
                self.mark_choice(at, text, stated.decimal, &mut trail)
            };
            marks[at].stated = Some(text.replace('\u{a0}', " "));
        }
        MarkedAnswers {
            marks,
            wrong: trail.wrong,
        }
    }

    /// `trail` holds the earlier answers, and gains this one.
    pub(super) fn mark_value(
        &self,
        at: usize,
        text: &str,
        decimal: DecimalMark,
        trail: &mut Trail<'_>,
    ) -> Mark {
        let Some(standard) = self.standard(at) else {
            return Mark::of(Verdict::Unreadable).with_note("This question has no value to give.");
        };
        let Readings { answers, mut notes } = match self.read(standard.target, text, decimal) {
            Ok(readings) => readings,
            Err(why) => return Mark::of(Verdict::Unreadable).with_note(why),
        };
        let right = self.mark_right(&standard, &answers);
        let right = right.or_else(|| self.mark_right_by_hand(&standard, &answers, trail));
        let MarkedReading { answer, mut mark } = match right {
            Some(right) => right,
            None => self.mark_wrong(&standard, &answers, trail),
        };
        if mark.is_right() && !standard.either_sign {
            trail.right.push(Assumption {
                target: standard.target,
                value: answer.nominal(),
            });
        }

        if let [first, second] = &answers[..] {
            notes.push(ambiguity_note(first, second, answer, &mark));
        }
        notes.extend(self.reading_note(standard.target, answer));
        mark.notes.splice(0..0, notes);
        mark.ratio = self.ratio_to_truth(&standard, answer);
        mark.value = answer.wrong_dimension.is_none().then(|| answer.nominal());
        if !answer.expr.names().is_empty() {
            mark.formula = Some(answer.expr.clone());
        }
        mark
    }

    /// The reading that is a `match`, or else the first that is `rounded`.
    fn mark_right<'r>(
        &self,
        standard: &Standard,
        answers: &'r [Answer],
    ) -> Option<MarkedReading<'r>> {
        let mut rounded = None;
        for answer in answers {
            match self.compare_with_truth(standard, answer) {
                Some(Verdict::Match) => {
                    return Some(MarkedReading {
                        answer,
                        mark: Mark::of(Verdict::Match),
                    });
                }
                Some(_) => rounded = rounded.or(Some(answer)),
                None => {}
            }
        }
        let answer = rounded?;
        // 20000 is 19686 to two digits, but if it is also just what a slip gives, its zeros were meant.
        let ends_in_zeros = answer
            .expr
            .mantissa()
            .is_some_and(|typed| typed.most_digits > typed.least_digits.max(2));
        if ends_in_zeros && Case::new(self, standard, answer).is_plainly_a_slip() {
            return None;
        }
        Some(MarkedReading {
            answer,
            mark: Mark::of(Verdict::Rounded),
        })
    }

    /// The first reading that is right working with its steps rounded.
    fn mark_right_by_hand<'r>(
        &self,
        standard: &Standard,
        answers: &'r [Answer],
        trail: &Trail<'_>,
    ) -> Option<MarkedReading<'r>> {
        if !standard.allows_rounding() {
            return None;
        }
        let is_right = |answer: &&Answer| {
            Case::new(self, standard, answer).is_right_by_hand(trail.latest_right())
        };
        Some(MarkedReading {
            answer: answers.iter().find(is_right)?,
            mark: Mark::of(Verdict::Rounded).with_note(ROUNDED_ON_THE_WAY),
        })
    }

    pub(super) fn mark_wrong<'r>(
        &self,
        standard: &Standard,
        answers: &'r [Answer],
        trail: &mut Trail<'_>,
    ) -> MarkedReading<'r> {
        let marked = self.explain_wrong(standard, answers, trail);
        trail
            .wrong
            .extend(self.to_carry(standard, marked.answer, &marked.mark));
        marked
    }

    /// The kindest reading: one that is carried, or else one that a slip explains, or else the first.
    fn explain_wrong<'r>(
        &self,
        standard: &Standard,
        answers: &'r [Answer],
        trail: &mut Trail<'_>,
    ) -> MarkedReading<'r> {
        for answer in answers {
            if let Some(mark) = self.carried(standard, answer, trail) {
                return MarkedReading { answer, mark };
            }
        }
        let mut marked = MarkedReading {
            answer: &answers[0],
            mark: Mark::of(Verdict::Mismatch),
        };
        for answer in answers {
            marked.mark.diagnosis = Case::new(self, standard, answer).diagnose(trail);
            if !marked.mark.diagnosis.is_empty() {
                marked.answer = answer;
                break;
            }
        }
        marked
            .mark
            .notes
            .extend(self.mismatch_note(standard, marked.answer));
        marked
    }

    fn mismatch_note(&self, standard: &Standard, answer: &Answer) -> Option<String> {
        if let Some(found) = answer.wrong_dimension {
            return Some(dimension_note(
                &answer.expr,
                found,
                self.solution.need(standard.target),
            ));
        }
        let nominal = self.nominal();
        if answer.values.len() > 1
            && standard.accepts(answer.nominal(), nominal.float(standard.target)?, nominal)
        {
            let note = "This holds only for the sizes that the figure is drawn with. \
                        Give a formula that holds for any values of the symbols.";
            return Some(note.into());
        }
        None
    }

    fn ratio_to_truth(&self, standard: &Standard, answer: &Answer) -> Option<f64> {
        if answer.wrong_dimension.is_some() {
            return None;
        }
        let stated = answer.nominal();
        let ratio = stated / standard.nearest_form(stated, self.solution.float(standard.target)?);
        if ratio.is_finite() { Some(ratio) } else { None }
    }
}

/// Forms and spreadsheets leave zero-width spaces and byte-order marks round an answer.
pub(super) fn is_invisible(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}')
}

fn ambiguity_note(first: &Answer, second: &Answer, taken: &Answer, mark: &Mark) -> String {
    let [first, second, taken] =
        [first, second, taken].map(|answer| answer.expr.print(Notation::Unicode));
    let outcome = if mark.is_right() {
        format!("It was read as {taken}")
    } else {
        "Neither is right".into()
    };
    format!("This could mean {first} or {second}. {outcome}; brackets would say which.")
}

pub(super) fn dimension_note(answer: &Expr, found: Dimension, need: Need) -> String {
    let is_angle = found == Dimension::NONE
        && answer.any(|node| matches!(node, Expr::Unit(unit) if unit.is_angle()));
    let found = if is_angle {
        "an angle".into()
    } else {
        found.in_words()
    };
    if need == Need::Anything {
        return sentence(&format!("this is {found}, which this result cannot be"));
    }
    let needed = if need == Need::Angle {
        "an angle".into()
    } else {
        need.dimension().in_words()
    };
    sentence(&format!("this is {found} where {needed} is needed"))
}
