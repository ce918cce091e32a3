//! Says whose work is late and by how many days, and takes the set's penalty. A time is never guessed.

use std::collections::HashMap;
use std::path::Path;

use serde::Serialize;

use super::class::{Class, Student};
use super::paper::Paper;
use super::roster::Roster;
use super::services::Standing;
use crate::diagnostic::Diagnostic;
use crate::input::{Moment, Precision, SECONDS_IN_DAY};
use crate::problem::Settings;
use crate::score::tidy;
use crate::solve::id_key;
use crate::wording::{counted, listed, shortened};

/// Of the students that one remark is about.
const MOST_NAMED: usize = 10;
const HOW_TO_SET: &str =
    "to decide it, give `--adjust` a row with `late` under `question`, and the days under `answer`";

/// What a download says of when work came in.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) enum Arrival {
    #[default]
    Unknown,
    /// The service gives no time, but says whether it is late by its own deadline.
    Judged,
    At(Moment),
}

/// How late one student's work is.
#[derive(Debug, Default, Serialize)]
pub(crate) struct Lateness {
    /// The time of the latest file that counts.
    pub submitted: Option<Moment>,
    /// Days begun. None where the set has no `due`, or the work has no time.
    pub days_late: Option<u32>,
    /// The points that have been taken off the score.
    pub late_penalty: f64,
    #[serde(skip)]
    pub(super) arrival: Arrival,
    /// A deadline of the student's own, which the service has granted.
    #[serde(skip)]
    pub(super) extension: Option<Moment>,
    /// Whether the service would have called the work late, and did not.
    #[serde(skip)]
    is_on_time_for_service: bool,
}

/// Why someone's lateness needs a look.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum LateDoubt {
    LateWithNoTime,
    NoTime,
    NoTimeOfDay,
    OnlyServiceSaysLate,
    OnlyDueSaysLate,
    Extended,
}

impl Arrival {
    /// Work in several files came in when the last of them did.
    pub fn or_later(self, other: Self) -> Self {
        match (self, other) {
            (Self::At(own), Self::At(new)) if new.seconds_after(own) > 0 => other,
            (Self::At(_), _) | (Self::Judged, Self::Unknown) => self,
            (Self::Unknown | Self::Judged, _) => other,
        }
    }

    pub fn of(time: Option<Moment>) -> Self {
        time.map_or(Self::Unknown, Self::At)
    }
}

impl Lateness {
    pub(super) fn of(arrival: Arrival) -> Self {
        Self {
            arrival,
            ..Self::default()
        }
    }
}

/// The days begun between the end of `due` and `seconds` after its start. `23:59` lasts until midnight.
fn days_begun(due: Moment, seconds: i64) -> u32 {
    let over = (seconds - due.further_seconds()).max(0);
    u32::try_from((over + SECONDS_IN_DAY - 1) / SECONDS_IN_DAY).unwrap_or(u32::MAX)
}

pub(super) fn days_late(due: Moment, submitted: Moment) -> u32 {
    days_begun(due, submitted.seconds_after(due))
}

impl Roster {
    /// Takes from each student's row what their files do not say of when they came.
    pub(super) fn add_lateness(&self, students: &mut [Student]) {
        let rows: HashMap<String, usize> = self
            .entries
            .iter()
            .map(|entry| (id_key(&entry.id), entry.row))
            .collect();
        for student in students {
            let key = student.identity.roster_id.as_deref().map(id_key);
            let Some(&row) = key.and_then(|key| rows.get(&key)) else {
                continue;
            };
            let standing = self.layout.standing(&self.table, row);
            student.late |= standing == Standing::Late;
            let lateness = &mut student.lateness;
            lateness.extension = self.layout.extension(&self.table, row);
            if lateness.arrival == Arrival::Unknown
                && let Some(time) = self.layout.submitted(&self.table, row)
            {
                lateness.arrival = Arrival::At(time);
                lateness.is_on_time_for_service = standing == Standing::Usual;
            }
        }
    }
}

impl Student {
    /// Counts the days, unless a person has.
    fn count_days_late(&mut self, due: Option<Moment>) -> Option<LateDoubt> {
        let lateness = &mut self.lateness;
        if let Arrival::At(time) = lateness.arrival {
            lateness.submitted = Some(time);
        }
        if let Some(days) = lateness.days_late {
            self.late = days > 0;
            return None;
        }
        let due = due?;
        let time = match lateness.arrival {
            Arrival::At(time) => time,
            Arrival::Unknown | Arrival::Judged if self.late => {
                return Some(LateDoubt::LateWithNoTime);
            }
            Arrival::Unknown => return Some(LateDoubt::NoTime),
            Arrival::Judged => return None,
        };
        let by_due = days_late(due, time);
        let days = lateness
            .extension
            .map_or(by_due, |own| days_late(own, time).min(by_due));
        lateness.days_late = Some(days);
        let service_says_late = self.late;
        self.late |= days > 0;

        let at_the_latest = time.seconds_after(due) + time.further_seconds();
        if days < by_due {
            Some(LateDoubt::Extended)
        } else if service_says_late && days == 0 {
            Some(LateDoubt::OnlyServiceSaysLate)
        } else if lateness.is_on_time_for_service && days > 0 {
            Some(LateDoubt::OnlyDueSaysLate)
        } else if time.precision == Precision::Day && days_begun(due, at_the_latest) > days {
            Some(LateDoubt::NoTimeOfDay)
        } else {
            None
        }
    }

    /// "late" or "2 days late". None for work that is not.
    pub(super) fn how_late(&self) -> Option<String> {
        match self.lateness.days_late {
            Some(days @ 1..) => Some(format!("{} late", counted(days as usize, "day"))),
            Some(0) | None => self.late.then(|| "late".into()),
        }
    }

    /// What the student is told of their lateness.
    pub(super) fn late_remark(&self) -> Option<String> {
        let Lateness {
            submitted,
            late_penalty,
            ..
        } = self.lateness;
        let mut remark = format!("This work is {}", self.how_late()?);
        // A grader's count of the days need not agree with the download's time.
        let is_set_by_hand = self
            .adjustment
            .as_ref()
            .is_some_and(|whole| whole.days_late.is_some());
        if let (Some(time), false) = (submitted, is_set_by_hand) {
            remark += &format!(" (handed in {time})");
        }
        if late_penalty > 0.0 {
            let earned = tidy(self.score + late_penalty);
            remark += &format!(". It earned {earned}, and {late_penalty} is taken off");
        }
        Some(remark + ".")
    }
}

impl LateDoubt {
    fn message(self, ids: &[String]) -> String {
        let mut who = listed(&ids[..ids.len().min(MOST_NAMED)]);
        if ids.len() > MOST_NAMED {
            who = format!("{} students, among them {who},", ids.len());
        }
        match self {
            Self::LateWithNoTime => format!(
                "the work of {who} is late, but the download does not say by how much, so nothing is taken off"
            ),
            Self::NoTime => format!(
                "nothing says when the work of {who} was handed in, so it is not counted as late"
            ),
            Self::NoTimeOfDay => format!(
                "the work of {who} has a date but no time of day, and is counted from the start of that day"
            ),
            Self::OnlyServiceSaysLate => format!(
                "the service calls the work of {who} late, but it is in time for `due`, so nothing is taken off"
            ),
            Self::OnlyDueSaysLate => format!(
                "the work of {who} came after `due` and is counted as late, though the service does not call it so"
            ),
            Self::Extended => format!(
                "the service gives {who} an extension, and their days late are counted from that"
            ),
        }
    }
}

impl Paper<'_> {
    /// The settings whose `due` and `late` count: those that all the problems share, as in a notebook, or else the set's.
    pub(super) fn late_rules(&self) -> &Settings {
        let mut all = self
            .exercises
            .iter()
            .map(|exercise| &exercise.problem.settings);
        match all.next() {
            Some(first) if all.all(|own| (own.due, own.late) == (first.due, first.late)) => first,
            _ => &self.set.settings,
        }
    }

    /// Counts each student's days and takes the penalty. Gives what the grader should check.
    pub(super) fn take_late_penalties(&self, class: &mut Class) -> Vec<Diagnostic> {
        let settings = self.late_rules();
        let mut doubts = Vec::new();
        for student in &mut class.students {
            if let Some(doubt) = student.count_days_late(settings.due) {
                doubts.push((doubt, shortened(&student.id)));
            }
            if let (Some(penalty), Some(days)) = (settings.late, student.lateness.days_late) {
                let share = (penalty.per_day * f64::from(days)).min(penalty.most);
                student.lateness.late_penalty = tidy(student.score * share);
                student.score = tidy(student.score - student.lateness.late_penalty);
            }
        }
        doubts.sort_by_key(|(doubt, _)| *doubt);

        let mut remarks = self.doubts_of_due(class);
        // Each student who is late for certain needs a decision of their own.
        for alike in
            doubts.chunk_by(|one, other| one.0 == other.0 && one.0 != LateDoubt::LateWithNoTime)
        {
            let ids: Vec<String> = alike.iter().map(|(_, id)| id.clone()).collect();
            remarks.push(
                self.remark_on_due(alike[0].0.message(&ids))
                    .hint(HOW_TO_SET),
            );
        }
        remarks
    }

    fn doubts_of_due(&self, class: &Class) -> Vec<Diagnostic> {
        let settings = self.late_rules();
        let mut remarks = Vec::new();
        for exercise in &self.exercises {
            let own = &exercise.problem.settings;
            if (own.due, own.late) != (settings.due, settings.late) {
                let message = format!(
                    "`{}` has another `due` or `late` than the set, and only the set's count",
                    exercise.problem.id
                );
                let hint = "grade work with different deadlines apart";
                remarks.push(Diagnostic::of_file(exercise.problem.file(), message).hint(hint));
            }
        }
        let mut times = class
            .students
            .iter()
            .filter_map(|student| student.lateness.submitted);
        if let Some(due) = settings.due
            && due.zone.is_none()
            && let Some(zone) = times.find_map(|time| time.zone)
        {
            let message = format!(
                "`due` has no time zone, so it is taken to be in that of the download, {zone}"
            );
            remarks.push(self.remark_on_due(message).hint(how_to_give_a_zone(due)));
        }
        remarks
    }

    /// A warning for a bundle whose deadline would be read on the service's clock.
    pub(crate) fn due_without_zone(&self) -> Option<Diagnostic> {
        let due = self.late_rules().due.filter(|due| due.zone.is_none())?;
        let message = "`due` has no time zone, so it will be read on Gradescope's clock, which need not be yours";
        Some(
            self.remark_on_due(message.into())
                .hint(how_to_give_a_zone(due)),
        )
    }

    fn remark_on_due(&self, message: String) -> Diagnostic {
        let file = self.late_rules().files.first();
        Diagnostic::of_file(file.map_or(Path::new("set.yaml"), |file| file), message)
    }
}

fn how_to_give_a_zone(due: Moment) -> String {
    let clock = if due.precision == Precision::Day {
        " 23:59"
    } else {
        ""
    };
    format!("put your own zone after it, as in `due: {due}{clock} -04:00`")
}
