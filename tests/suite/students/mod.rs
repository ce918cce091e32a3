//! How well simulated students are understood and marked.
//!
//! The students work by hand, apart from the solver: with their own formulas and tables, and with every step rounded
//! or cut to three digits. gyrate sees only the problem and their answers.
//!
//! `cargo test --test suite students::rates -- --nocapture` prints the rates. These variables change the run:
//!
//! | Variable | Effect |
//! |---|---|
//! | `STUDENTS_MISSED=1` | Prints each paper that was missed or got a false story, as a problem file. |
//! | `STUDENTS_SEED=7` | Draws other students. The limits are set for the usual seed, and for the book's. |
//! | `STUDENTS_TIMES=5` | Draws this many times as many. |

mod bodies;
pub mod dice;
mod figures;
mod hand;
mod judge;
mod loads;
mod mistakes;
mod own_tables;
mod papers;
mod pieces;
mod rates;
mod rolled;
mod sections;
mod table;
mod wires;

use std::env;

use dice::Dice;
use judge::Returned;
use papers::{Care, Conduct, Conduct::*, Paper, Topic};

/// The students, how many, the least percentage that must go well, and the greatest percentage of false stories.
///
/// What goes well depends on the conduct: see [`goes_well`]. Every story told of a guess or of right working is
/// false, so those rows have no limit on that share.
type Limit = (Topic, Conduct, usize, f64, f64);

/// Whether gyrate did right by this student.
fn goes_well(conduct: Conduct, returned: &Returned) -> bool {
    match conduct {
        Listed | Unlisted | TwoSlips | TwoSlipsOneShown => returned.is_named(),
        Spreading => returned.mismatches() <= 1,
        NearMiss => returned.mismatches() == 1,
        Right => returned.mismatches() == 0,
        Guess(_) | GuessAtInertia(_) | GuessAfterCentroid(_) => returned.stories().is_empty(),
    }
}

/// What [`goes_well`] asks, in words.
fn aim(conduct: Conduct) -> &'static str {
    match conduct {
        Listed | Unlisted | TwoSlips | TwoSlipsOneShown => "named",
        Spreading => "charged once",
        NearMiss => "mismatch",
        Right => "no mismatch",
        Guess(_) | GuessAtInertia(_) | GuessAfterCentroid(_) => "no story",
    }
}

/// The counts for one [`Limit`].
#[derive(Default)]
struct Tally {
    students: usize,
    well: usize,
    stories: usize,
    false_stories: usize,
    /// Of the false stories, those that are listed first.
    false_leads: usize,
}

fn percent(count: usize, of: usize) -> f64 {
    100.0 * count as f64 / of.max(1) as f64
}

fn setting(name: &str, usual: u64) -> u64 {
    env::var(name).map_or(usual, |text| text.parse().expect("a whole number"))
}

fn measure(label: &str, topic: Topic, conduct: Conduct, care: Care, count: usize) -> Tally {
    let mut dice = Dice::new(setting("STUDENTS_SEED", 2026), label);
    let students = count * setting("STUDENTS_TIMES", 1) as usize;
    let papers = (0..students)
        .map(|_| Paper::draw(topic, conduct, care, &mut dice))
        .collect();
    let mut tally = Tally {
        students,
        ..Tally::default()
    };
    for returned in judge::hand_in(papers) {
        let is_well = goes_well(conduct, &returned);
        tally.well += usize::from(is_well);
        let mut has_false_story = false;
        for (question, rank, story) in returned.stories() {
            tally.stories += 1;
            if returned.is_false(story, question) {
                has_false_story = true;
                tally.false_stories += 1;
                tally.false_leads += usize::from(rank == 0);
            }
        }
        if env::var_os("STUDENTS_MISSED").is_some() && (!is_well || has_false_story) {
            let fault = if is_well { "false story" } else { "missed" };
            println!("# {label}: {fault}\n{}", returned.describe());
        }
    }
    tally
}

/// Prints the rates, and fails if any is outside its limits.
fn hold_to(care: Care, limits: &[Limit]) {
    let (mut lines, mut failures) = (Vec::new(), Vec::new());
    for &(topic, conduct, count, least_well, most_false) in limits {
        let manner = if care == Care::Careful {
            " with care"
        } else {
            ""
        };
        let label = format!("{topic:?} {conduct:?}{manner}");
        let Tally {
            students,
            well,
            stories,
            false_stories,
            false_leads,
        } = measure(&label, topic, conduct, care, count);
        let (well, false_share) = (percent(well, students), percent(false_stories, stories));
        let line = format!(
            "{label:<36}{well:5.1}% of {students:<4} {:<13} false: {false_share:5.1}% of {stories} stories, {false_leads} listed first",
            aim(conduct)
        );
        if well < least_well || false_share > most_false {
            failures.push(format!("{line} (limits: {least_well}% and {most_false}%)"));
        }
        lines.push(line);
    }
    println!("{}", lines.join("\n"));
    assert!(
        failures.is_empty(),
        "outside the limits:\n{}",
        failures.join("\n")
    );
}
