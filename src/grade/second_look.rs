//! Marks work again where it can be taken in two ways: under another of the student's ids, or with a comma or a point
//! read otherwise. Whatever that decides is listed.

use super::class::Student;
use super::marking::{ScriptRemarks, SharedMarking};
use super::merge::Script;
use super::paper::Paper;
use crate::codes::Verdict;
use crate::expr::DecimalMark;
use crate::score::{NumberReading, OtherReading, with_points_grouping};
use crate::wording::shortened;

/// One way of taking a script, with its marks.
struct Marked {
    script: Script,
    student: Option<Student>,
    remarks: ScriptRemarks,
}

/// Another reading of a number that the student's other numbers do not settle.
struct NumberDoubt {
    /// As it was typed.
    number: String,
    /// What it is in the script, and what in `other`.
    readings: [String; 2],
    other: Script,
    /// Whether the student's own habits speak for the other reading too. If not, the set's `decimal` stands.
    is_even: bool,
}

impl Marked {
    fn right_answers(&self) -> usize {
        let results = self.student.iter().flat_map(|student| &student.results);
        results
            .filter(|result| result.mark.verdict.is_some_and(Verdict::is_right))
            .count()
    }
}

impl Paper<'_> {
    /// None if the student's own numbers cannot be solved.
    pub(super) fn mark_fairly(
        &self,
        script: &Script,
        shared: &[SharedMarking<'_>],
    ) -> (Option<Student>, ScriptRemarks) {
        let mark = |script: Script| {
            let mut remarks = ScriptRemarks::default();
            let student = self.mark_script(&script, shared, &mut remarks);
            Marked {
                script,
                student,
                remarks,
            }
        };
        let mut script = script.clone();
        let doubt = self.settle_decimals(&mut script);
        let mut best = self.with_likeliest_numbers(mark(script), &mark);
        if let Some(doubt) = doubt {
            best = with_likeliest_reading(best, doubt, &mark);
        }
        (best.student, best.remarks)
    }

    /// The handout may have come from another list than the roster, or be that of someone in the same group.
    fn with_likeliest_numbers(&self, mut best: Marked, mark: &dyn Fn(Script) -> Marked) -> Marked {
        if !self.exercises.iter().any(|exercise| exercise.is_personal) {
            return best;
        }
        let identity = best.script.identity.clone();
        for id in identity.other_draw_ids {
            if best.right_answers() == self.items.len() {
                break;
            }
            let mut script = best.script.clone();
            script.identity.draw_id = id;
            let other = mark(script);
            if other.right_answers() > best.right_answers() {
                best = other;
            }
        }
        if best.script.identity.draw_id != identity.draw_id {
            let numbers = match best.script.identity.draw_id.as_str() {
                "" => "of the handout that names no student".into(),
                id => format!("drawn for `{}`", shortened(id)),
            };
            let message = format!(
                "`{}` is marked on the numbers {numbers}, which their answers fit better than those for `{}`",
                shortened(&best.script.id),
                shortened(&identity.draw_id)
            );
            let remark = best.script.remark(message);
            best.remarks
                .errors
                .push(remark.hint("check that this is the handout that they were given"));
        }
        best
    }

    /// Gives the script the decimal mark that its own answers show.
    fn settle_decimals(&self, script: &mut Script) -> Option<NumberDoubt> {
        let answers = script
            .answers
            .iter()
            .flatten()
            .filter(|answer| !answer.is_date);
        let usual = script.decimals.iter().flatten().next().copied();
        let usual = usual.or(self
            .exercises
            .first()
            .map(|first| first.problem.settings.decimal))?;
        let reading = NumberReading::of(answers.map(|answer| answer.text.as_str()), usual);
        if reading.has_decimal_commas {
            script.decimals.fill(Some(DecimalMark::Comma));
        }
        let doubt = reading.doubt?;
        let mut other = script.clone();
        match doubt.other {
            OtherReading::Decimal(mark) => other.decimals.fill(Some(mark)),
            OtherReading::PointsGroup => {
                for answer in other.answers.iter_mut().flatten() {
                    answer.text = with_points_grouping(&answer.text);
                }
            }
        }
        Some(NumberDoubt {
            number: doubt.number,
            readings: doubt.readings,
            other,
            is_even: doubt.is_even,
        })
    }
}

fn with_likeliest_reading(
    mut usual: Marked,
    mut doubt: NumberDoubt,
    mark: &dyn Fn(Script) -> Marked,
) -> Marked {
    doubt.other.identity = usual.script.identity.clone();
    let mut other = mark(doubt.other);
    let fits_better = other.right_answers() > usual.right_answers();
    if !fits_better && !doubt.is_even {
        return usual;
    }
    let [mut taken, mut passed_over] = doubt.readings;
    let mut outcome = "which fits no better";
    if fits_better && doubt.is_even {
        other.remarks = usual.remarks;
        usual = other;
        std::mem::swap(&mut taken, &mut passed_over);
    } else if fits_better {
        outcome = "which would make more of their answers right";
    }
    let message = format!(
        "`{}` wrote `{}`, which is marked as {taken}, and could be {passed_over}, {outcome}",
        shortened(&usual.script.id),
        doubt.number
    );
    let hint = "their other numbers do not settle it; to decide, type it again with no mark or with another digit";
    let remark = usual.script.remark(message).hint(hint);
    usual.remarks.errors.push(remark);
    usual
}
