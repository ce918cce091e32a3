//! Changes the marks as the adjustments say. Rows that disagree change nothing, and are listed.

use std::collections::{BTreeMap, HashSet};

use super::Adjustment;
use super::adjustments::Adjustments;
use super::audience::{Reach, StudentFinder};
use super::rows::AdjustRow;
use super::ruling::{Override, Ruling, Topic};
use crate::codes::Verdict;
use crate::diagnostic::Diagnostic;
use crate::grade::class::{Class, Student, tidy};
use crate::grade::identify::UnreadWork;
use crate::grade::merge::Script;
use crate::grade::paper::Paper;
use crate::grade::roster::Roster;
use crate::wording::shortened;

/// A ruling as it bears on one student.
#[derive(Clone, Copy)]
struct Claim<'a> {
    ruling: &'a Ruling<'a>,
    reach: Reach,
}

/// What all the claims on one topic of one student come to.
struct Decision<'a> {
    topic: Topic,
    effect: Override,
    comment: Option<String>,
    /// The row that counts most.
    row: &'a AdjustRow,
}

impl Claim<'_> {
    /// The narrower row outranks the wider, and then the later run the earlier.
    fn rank(&self) -> (Reach, u32) {
        (self.reach, self.ruling.row.round)
    }
}

impl Paper<'_> {
    /// Marks the scripts into `class`, and then adjusts the marks.
    pub(in crate::grade) fn mark_and_adjust(
        &self,
        mut scripts: Vec<Script>,
        mut unread: Vec<UnreadWork>,
        roster: Option<&Roster>,
        adjustments: &Adjustments,
        class: &mut Class,
        on_marked: &(dyn Fn(usize) + Sync),
    ) {
        let mut remarks = adjustments.remarks.clone();
        let mut rulings = Vec::new();
        for row in &adjustments.rows {
            match self.ruling(row) {
                Ok(ruling) => rulings.push(ruling),
                Err(refusal) => remarks.push(refusal),
            }
        }
        self.add_scripts_marked_by_hand(&rulings, roster, &mut scripts, &mut unread, &mut remarks);
        // Work with no marks matters most, so it leads the list.
        let unmarked = Vec::from_iter(unread.into_iter().filter_map(UnreadWork::into_error));
        class.has_unmarked_work |= !unmarked.is_empty();
        class.errors.splice(..0, unmarked);
        self.mark_all(&scripts, class, on_marked);

        let mut decisions: BTreeMap<usize, Vec<Decision<'_>>> = BTreeMap::new();
        for ((at, topic), claims) in claims(&rulings, &class.students, roster, &mut remarks) {
            let about = format!(
                "`{}` of `{}`",
                self.label_of(topic),
                shortened(&class.students[at].id)
            );
            decisions.entry(at).or_default().extend(decide(
                claims,
                &about,
                adjustments.round,
                &mut remarks,
            ));
        }
        self.mark_new_answers(scripts, &decisions, class);
        for (at, decisions) in decisions {
            self.adjust(
                &mut class.students[at],
                decisions,
                adjustments,
                &mut remarks,
            );
        }
        let mut said = HashSet::new();
        remarks.retain(|remark| {
            said.insert((remark.file.clone(), remark.line, remark.message.clone()))
        });
        remarks.sort_by(|one, other| (&one.file, one.line).cmp(&(&other.file, other.line)));
        class.errors.extend(remarks);
    }

    /// Marks again all the work of each student who has an answer replaced, since later answers may follow from it.
    fn mark_new_answers(
        &self,
        mut scripts: Vec<Script>,
        decisions: &BTreeMap<usize, Vec<Decision<'_>>>,
        class: &mut Class,
    ) {
        // A script whose numbers cannot be solved has no student.
        let marked: HashSet<&str> = class
            .students
            .iter()
            .map(|student| student.id.as_str())
            .collect();
        scripts.retain(|script| marked.contains(script.id.as_str()));
        let (mut places, mut changed) = (Vec::new(), Vec::new());
        for (at, mut script) in scripts.into_iter().enumerate() {
            for decision in decisions.get(&at).into_iter().flatten() {
                if let (Topic::Answer(item), Some(answer)) =
                    (decision.topic, &decision.effect.answer)
                {
                    script.replacements.insert(item, answer.clone());
                }
            }
            if !script.replacements.is_empty() {
                places.push(at);
                changed.push(script);
            }
        }
        if changed.is_empty() {
            return;
        }
        let mut again = Class::default();
        self.mark_all(&changed, &mut again, &|_| {});
        for ((at, script), mut student) in places.into_iter().zip(&changed).zip(again.students) {
            for &item in script.replacements.keys() {
                let before = &class.students[at].results[item];
                student.results[item].adjustment = Some(Adjustment {
                    original: Some(before.stated().to_owned()),
                    score_before: before.score,
                    ..Adjustment::default()
                });
            }
            class.students[at] = student;
        }
        again.errors.retain(|error| !class.errors.contains(error));
        class.errors.extend(again.errors);
    }

    /// `decisions` are in the order of their topics, so that the whole score is set after its parts.
    fn adjust(
        &self,
        student: &mut Student,
        decisions: Vec<Decision<'_>>,
        adjustments: &Adjustments,
        remarks: &mut Vec<Diagnostic>,
    ) {
        for Decision {
            topic,
            effect,
            comment,
            row,
        } in decisions
        {
            let is_unreadable =
                |item: usize| student.results[item].mark.verdict == Some(Verdict::Unreadable);
            if let (Topic::Answer(item), Some(answer)) = (topic, &effect.answer)
                && is_unreadable(item)
            {
                let message = format!("the answer `{}` cannot be read either", shortened(answer));
                remarks.push(row.remark(message).hint("give one value, or else `points`"));
            }
            student.adjusted |= !effect.is_empty();
            let (score, record) = match topic {
                Topic::Answer(item) => {
                    let result = &mut student.results[item];
                    (&mut result.score, &mut result.adjustment)
                }
                Topic::Table(exercise) => {
                    let problem = &self.exercises[exercise].problem.id;
                    let Some(table) = student
                        .tables
                        .iter_mut()
                        .find(|table| table.problem == *problem)
                    else {
                        remarks.push(
                            row.refusal(&format!("`{}` has no such table", shortened(&student.id))),
                        );
                        continue;
                    };
                    (&mut table.score, &mut table.adjustment)
                }
                Topic::Whole | Topic::Lateness => {
                    student.lateness.days_late = effect.days_late.or(student.lateness.days_late);
                    (&mut student.score, &mut student.adjustment)
                }
            };
            let record = record.get_or_insert(Adjustment {
                score_before: *score,
                ..Adjustment::default()
            });
            let gives_marks = effect.answer.is_some() || effect.points.is_some();
            record.answer = effect.answer;
            record.points = effect.points.or(record.points);
            record.days_late = effect.days_late;
            record.comment = joined(record.comment.iter().chain(&comment));
            *score = effect.points.unwrap_or(*score);
            if gives_marks && *score < record.score_before {
                remarks.extend(adjustments.doubt_of_lower_mark(row));
            }
            if let Topic::Answer(_) | Topic::Table(_) = topic {
                let for_tables = student.tables.iter().map(|table| table.score);
                student.score = tidy(
                    student
                        .results
                        .iter()
                        .map(|result| result.score)
                        .chain(for_tables)
                        .sum(),
                );
            }
        }
    }
}

/// By the student's place in the class, and the topic.
fn claims<'a>(
    rulings: &'a [Ruling<'a>],
    students: &[Student],
    roster: Option<&Roster>,
    remarks: &mut Vec<Diagnostic>,
) -> BTreeMap<(usize, Topic), Vec<Claim<'a>>> {
    let mut claims: BTreeMap<_, Vec<_>> = BTreeMap::new();
    if rulings.is_empty() {
        return claims;
    }
    let finder = StudentFinder::new(students, roster);
    for ruling in rulings {
        match finder.audience(ruling, remarks) {
            Ok((reach, places)) => {
                for at in places {
                    claims
                        .entry((at, ruling.topic))
                        .or_default()
                        .push(Claim { ruling, reach });
                }
            }
            Err(refusal) => remarks.push(refusal),
        }
    }
    claims
}

/// `about` names the topic and the student. None where rows disagree.
fn decide<'a>(
    mut claims: Vec<Claim<'a>>,
    about: &str,
    this_round: u32,
    remarks: &mut Vec<Diagnostic>,
) -> Option<Decision<'a>> {
    claims.sort_by_key(|claim| std::cmp::Reverse(claim.rank()));
    let with_effect = || {
        claims
            .iter()
            .filter(|claim| !claim.ruling.effect.is_empty())
    };
    let best = with_effect().next().or(claims.first())?;
    let (row, topic) = (best.ruling.row, best.ruling.topic);
    let mut effect = Override::default();
    for other in with_effect().filter(|other| other.reach == best.reach) {
        let other_row = other.ruling.row;
        let place = format!("line {} of {}", other_row.line, other_row.file.display());
        if other.rank() != best.rank() {
            if row.round == this_round && other.ruling.effect != best.ruling.effect {
                remarks.push(row.remark(format!(
                    "this takes the place of an earlier adjustment to {about}"
                )));
            }
        } else if let Some(both) = effect.with(&other.ruling.effect) {
            effect = both;
        } else {
            let message =
                format!("this row and {place} disagree about {about}, so neither is applied");
            remarks.push(row.remark(message).hint("keep one of them"));
            return None;
        }
    }
    // A student gets the comment to all as well as their own, each in its latest words.
    let mut comments = Vec::new();
    claims.retain(|claim| !claim.ruling.row.cells.comment.is_empty());
    for alike in claims.chunk_by(|one, other| one.reach == other.reach) {
        let latest = alike.iter().filter(|claim| claim.rank() == alike[0].rank());
        comments.extend(latest.map(|claim| &claim.ruling.row.cells.comment));
    }
    Some(Decision {
        topic,
        effect,
        comment: joined(comments),
        row,
    })
}

/// Each different comment once. None if there are none.
fn joined<'c>(comments: impl IntoIterator<Item = &'c String>) -> Option<String> {
    let mut different: Vec<&str> = Vec::new();
    for comment in comments {
        if !different.contains(&comment.as_str()) {
            different.push(comment);
        }
    }
    (!different.is_empty()).then(|| different.join(" "))
}
