//! `index.html`: how the class did, what it got wrong, and what needs a person's eye.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::Serialize;

use super::charts::{self, CountBar};
use super::class::{Student, to_hundredths};
use super::feedback::Feedback;
use super::review::ReviewView;
use super::upload::Upload;
use crate::check::Mark;
use crate::codes::Verdict;
use crate::diagnostic::Diagnostic;
use crate::report::{Escaped, Markup, OutputFile};
use crate::wording::counted;

const HTML: Markup = Markup::Html;
/// In one question's chart.
const MOST_SLIPS: usize = 5;

/// The variables of the template `grading/class`.
#[derive(Serialize)]
struct ClassView {
    title: Escaped,
    course: Option<Escaped>,
    /// "24 students", "mean 7.1 of 10" and so on.
    facts: Vec<String>,
    upload: Option<Escaped>,
    histogram: Escaped,
    errors: Vec<Escaped>,
    absent: Vec<Escaped>,
    review: ReviewView,
    questions: Vec<QuestionTally>,
    students: Vec<StudentView>,
}

/// How the class did on one question, in numbers of students.
#[derive(Serialize)]
struct QuestionTally {
    label: Escaped,
    percent_right: usize,
    right: usize,
    carried: usize,
    wrong: usize,
    unreadable: usize,
    blank: usize,
    /// A chart of the commonest.
    slips: Option<Escaped>,
    /// What one student with the commonest slip was told.
    example: Option<Escaped>,
}

#[derive(Serialize)]
struct StudentView {
    id: Escaped,
    name: Escaped,
    /// Their feedback page.
    href: Escaped,
    score: String,
    adjusted: bool,
    /// "2 days late, −0.8".
    how_late: Option<String>,
}

/// The students whose likeliest slip on a question is the same one.
struct SlipTally<'a> {
    code: &'static str,
    count: usize,
    /// What the first of them was told.
    example: &'a str,
}

impl Feedback<'_> {
    /// `warnings` are those about the set itself.
    pub fn class_page(
        &self,
        warnings: &[Diagnostic],
        upload: Option<&Upload>,
    ) -> Result<OutputFile, Diagnostic> {
        let max_score = self.paper.max_score();
        let shares = self
            .class
            .students
            .iter()
            .map(|student| student.score / max_score);
        let mut view = ClassView {
            title: HTML.text(self.paper.title()),
            course: self.course(),
            facts: self.facts(),
            upload: None,
            histogram: charts::histogram(shares),
            errors: warnings
                .iter()
                .chain(&self.class.errors)
                .map(remark_line)
                .collect(),
            absent: Vec::new(),
            review: ReviewView::new(self.paper, self.class),
            questions: (0..self.paper.items.len())
                .map(|item| self.tally(item))
                .collect(),
            students: self.student_views(),
        };
        if let Some(upload) = upload {
            view.upload = Some(HTML.message(&upload.summary));
            for absentee in &upload.absent {
                view.absent.push(HTML.text(&absentee.to_string()));
            }
        }
        let page = self.templates.render("grading/class", &view)?;
        Ok(OutputFile::new("index.html", page.into_bytes()))
    }

    /// The size of the class, its mean and its median.
    pub fn facts(&self) -> Vec<String> {
        let mut scores: Vec<f64> = self
            .class
            .students
            .iter()
            .map(|student| student.score)
            .collect();
        scores.sort_by(f64::total_cmp);
        let count = scores.len();
        let mut facts = vec![counted(count, "student")];
        if count > 0 {
            let mean = scores.iter().sum::<f64>() / count as f64;
            let median = scores[(count - 1) / 2].midpoint(scores[count / 2]);
            facts.push(format!(
                "mean {} of {}",
                to_hundredths(mean),
                self.paper.max_score()
            ));
            facts.push(format!("median {}", to_hundredths(median)));
        }
        facts
    }

    fn student_views(&self) -> Vec<StudentView> {
        let mut views = Vec::new();
        for (student, path) in self.class.students.iter().zip(&self.paths) {
            views.push(StudentView {
                id: HTML.text(&student.id),
                name: HTML.text(student.name.as_deref().unwrap_or_default()),
                href: HTML.text(path),
                score: student.score.to_string(),
                adjusted: student.adjusted,
                how_late: student.how_late().map(|words| with_penalty(words, student)),
            });
        }
        views
    }

    fn tally(&self, item: usize) -> QuestionTally {
        let students = &self.class.students;
        let marks: Vec<&Mark> = students
            .iter()
            .map(|student| &student.results[item].mark)
            .collect();
        let class_size = students.len().max(1);
        let right = count(&marks, Verdict::Match) + count(&marks, Verdict::Rounded);
        let mut tally = QuestionTally {
            label: HTML.text(&self.paper.items[item].label),
            percent_right: (100 * right + class_size / 2) / class_size,
            right,
            carried: count(&marks, Verdict::Carried),
            wrong: count(&marks, Verdict::Mismatch),
            unreadable: count(&marks, Verdict::Unreadable),
            blank: count(&marks, Verdict::Missing),
            slips: None,
            example: None,
        };
        let slips = commonest_slips(&marks);
        if let Some(commonest) = slips.first() {
            tally.slips = Some(charts::bars(&slip_bars(&slips, &marks), class_size));
            tally.example = Some(HTML.text(commonest.example));
        }
        tally
    }
}

fn with_penalty(how_late: String, student: &Student) -> String {
    let penalty = student.lateness.late_penalty;
    if penalty > 0.0 {
        return format!("{how_late}, −{penalty}");
    }
    how_late
}

fn count(marks: &[&Mark], verdict: Verdict) -> usize {
    marks
        .iter()
        .filter(|mark| mark.verdict == Some(verdict))
        .count()
}

/// The commonest first, and equally common ones in the order of their codes.
fn commonest_slips<'a>(marks: &[&'a Mark]) -> Vec<SlipTally<'a>> {
    let mut by_code = BTreeMap::new();
    for mark in marks {
        if let Some(likeliest) = mark.diagnosis.first() {
            let code = likeliest.code.code();
            let unseen = SlipTally {
                code,
                count: 0,
                example: &likeliest.message,
            };
            by_code.entry(code).or_insert(unseen).count += 1;
        }
    }
    let mut slips: Vec<SlipTally<'_>> = by_code.into_values().collect();
    slips.sort_by_key(|slip| Reverse(slip.count));
    slips.truncate(MOST_SLIPS);
    slips
}

/// A bar for each slip, and one for the wrong answers that no slip explains.
fn slip_bars(slips: &[SlipTally<'_>], marks: &[&Mark]) -> Vec<CountBar> {
    let mut bars = Vec::new();
    for slip in slips {
        bars.push(CountBar {
            name: slip.code,
            count: slip.count,
        });
    }
    let unexplained = marks
        .iter()
        .filter(|mark| mark.verdict == Some(Verdict::Mismatch) && mark.diagnosis.is_empty())
        .count();
    if unexplained > 0 {
        bars.push(CountBar {
            name: "no known slip",
            count: unexplained,
        });
    }
    bars
}

fn remark_line(error: &Diagnostic) -> Escaped {
    let place = match error.line {
        Some(line) => format!("{}, line {line}", error.file.display()),
        None => error.file.display().to_string(),
    };
    Escaped::joined([HTML.text(&place), HTML.message(&error.with_hint())], ": ")
}
