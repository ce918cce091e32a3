//! Answers that are right for a classmate's numbers.
//!
//! `CLASSES=40 cargo test --test suite classmates::rates -- --nocapture` prints the rates for as many simulated classes.

use super::{drawn::strip, grade, scores};
use crate::students::dice::Dice;
use crate::support::{Folder, Run};

/// The remarks on such answers.
fn told(run: &Run) -> Vec<String> {
    let mut messages = Vec::new();
    for error in run.json()["errors"].as_array().unwrap() {
        let message = error["message"].as_str().unwrap();
        if message.contains("for their own numbers") {
            messages.push(message.to_owned());
        }
    }
    messages
}

#[test]
fn the_grader_is_told_and_the_student_is_not() {
    // The area is 3.75 for `s001`, 4 for `s002`, and 5.625 for `007`, who hands nothing in.
    let folder = strip()
        .with("in/a.csv", "student,strip.A\ns002,5.625\ns001,3.75")
        .with("roster.csv", "student\ns001\ns002\n007\n");
    let run = grade(&folder, &["--roster", "roster.csv"]);
    assert_eq!((run.status, scores(&run).as_str()), (0, "s001 1, s002 0"));
    assert_eq!(
        told(&run),
        [
            "the answer of `s002` to `strip.A` is wrong for their own numbers, and right for those of `007`, which no other classmate has \
             (the mark is unchanged; a mixed-up handout or a misread size can do this too)"
        ]
    );
    assert!(folder.read("out/index.html").contains("no other classmate"));
    let page = folder.read("out/feedback/s002.html");
    assert!(!page.contains("classmate") && !page.contains("007"));
}

#[test]
fn a_round_number_says_nothing() {
    let folder = strip().with("in/a.csv", "student,strip.A\ns001,4.000\ns002,4");
    assert_eq!(told(&grade(&folder, &[])), [""; 0]);
}

/// Each step of the working goes through this, which may get it wrong.
type Step<'a> = &'a mut dyn FnMut(f64) -> f64;

/// A problem, and its answers by hand from the givens `b`, `h` and `t`.
struct Simulated {
    id: &'static str,
    givens: &'static str,
    section: &'static str,
    questions: &'static [&'static str],
    work: fn([f64; 3], Step<'_>) -> Vec<f64>,
}

const TEE: &str = "[{shape: rectangle, b: b, h: t, bottom: [0, 0]}, {shape: rectangle, b: t, h: h, bottom: [0, t]}]";

fn tee([b, h, t]: [f64; 3], step: Step<'_>) -> Vec<f64> {
    let parts = [(b, t, t / 2.0), (t, h, t + h / 2.0)]
        .map(|(b, h, y)| (step(b * h), step(y), step(b * h.powi(3) / 12.0)));
    let area: f64 = parts.iter().map(|(area, ..)| area).sum();
    let ybar = step(parts.iter().map(|(area, y, _)| area * y).sum()) / area;
    let inertia = parts
        .iter()
        .map(|(area, y, own)| own + step(area * (y - ybar).powi(2)));
    vec![area, ybar, inertia.sum()]
}

const PROBLEMS: [Simulated; 3] = [
    Simulated {
        id: "many",
        givens: "{b: {from: 5, to: 9, step: 0.25}, h: {from: 6, to: 12, step: 0.25}, t: {one_of: [1, 1.25, 1.5]}}",
        section: TEE,
        questions: &["A", "ybar", "I_xc"],
        work: tee,
    },
    Simulated {
        id: "few",
        givens: "{b: 6, h: {from: 6, to: 12, step: 1}, t: 2}",
        section: TEE,
        questions: &["A", "ybar", "I_xc"],
        work: tee,
    },
    Simulated {
        id: "lone",
        givens: "{b: {from: 2, to: 6, step: 0.5}, h: {from: 4, to: 9, step: 0.5}, t: 1}",
        section: "[{shape: rectangle, b: b, h: h}]",
        questions: &["I_xc"],
        work: |[b, h, _], step| vec![step(b) * step(h.powi(3)) / step(12.0)],
    },
];

/// A set of the [`PROBLEMS`], and a twin of it that asks for the givens.
fn sets(seed: usize) -> Folder {
    let mut folder = Folder::new();
    for problem in &PROBLEMS {
        let Simulated {
            id,
            givens,
            section,
            questions,
            ..
        } = problem;
        let start = format!("given: {givens}\nsection: {section}\n");
        folder = folder
            .with(
                &format!("set/{id}.yaml"),
                format!("{start}find: [{}]", questions.join(", ")),
            )
            .with(
                &format!("twin/{id}.yaml"),
                format!("{start}derive: {{g1: b, g2: h, g3: t}}\nfind: [g1, g2, g3]"),
            );
    }
    let settings = format!("seed: class{seed}");
    folder
        .with("set/set.yaml", &settings)
        .with("twin/set.yaml", &settings)
}

fn givens(twin: &gyrate::Set, problem: &Simulated, student: usize) -> [f64; 3] {
    let problem = twin
        .problems()
        .iter()
        .find(|it| it.id() == problem.id)
        .unwrap();
    let results = problem
        .solve_for(&format!("s{student}"))
        .unwrap()
        .check()
        .results;
    [0, 1, 2].map(|at| results[at].value.unwrap())
}

/// One step in twelve is left out, doubled, halved, or off by 2% to 100% either way.
fn with_slips(dice: &mut Dice, value: f64) -> f64 {
    match (dice.share() * 72.0) as u8 {
        0 => value * 1e-9,
        1 => value * 2.0,
        2 => value / 2.0,
        3..6 => {
            let factor = 1.0 + 0.02 * 50f64.powf(dice.share());
            if dice.chance(0.5) {
                value * factor
            } else {
                value / factor
            }
        }
        _ => value,
    }
}

/// Grades a class in which the first `copiers` each work the numbers of the student who is so many places on.
fn simulate(seed: usize, size: usize, copiers: usize) -> Run {
    let folder = sets(seed);
    let twin = gyrate::load([folder.path("twin")]);
    let mut dice = Dice::new(seed as u64, "classmates");
    let mut table = "student,problem,quantity,answer\n".to_owned();
    for student in 0..size {
        let digits = dice.pick(&[2_usize, 3]);
        for problem in &PROBLEMS {
            let answers = if student < copiers {
                (problem.work)(givens(&twin, problem, student + copiers), &mut |value| {
                    value
                })
            } else {
                (problem.work)(givens(&twin, problem, student), &mut |value| {
                    with_slips(&mut dice, value)
                })
            };
            for (question, answer) in problem.questions.iter().zip(answers) {
                table += &format!("s{student},{},{question},{answer:.digits$e}\n", problem.id);
            }
        }
    }
    grade(&folder.with("in/a.csv", table), &[])
}

#[test]
fn those_who_share_the_numbers_are_counted() {
    let twin = gyrate::load([sets(1).path("twin")]);
    let heights = Vec::from_iter((0..30).map(|student| givens(&twin, &PROBLEMS[1], student)[1]));
    assert_ne!(heights[0], heights[1]);
    let sharers = heights
        .iter()
        .filter(|height| **height == heights[1])
        .count();
    let told = told(&simulate(1, 30, 1));
    let about_few = told.iter().find(|it| it.contains("`s0` to `few.")).unwrap();
    assert!(
        about_few.contains(&format!("those that {sharers} classmates share")),
        "{about_few}"
    );
    assert!(about_few.contains("`s1`"), "{about_few}");
}

#[test]
fn rates() {
    const SIZE: usize = 60;
    const COPIERS: usize = 4;

    let classes = std::env::var("CLASSES").map_or(2, |classes| classes.parse().unwrap());
    let (mut found, mut innocent, mut wrong) = (0, 0, 0);
    for seed in 0..classes {
        let run = simulate(seed, SIZE, COPIERS);
        let told = told(&run);
        for student in run.json()["students"].as_array().unwrap() {
            let id = student["student"].as_str().unwrap();
            let number: usize = id[1..].parse().unwrap();
            let own = Vec::from_iter(
                told.iter()
                    .filter(|it| it.contains(&format!("of `{id}` to"))),
            );
            if number < COPIERS {
                let source = format!("`s{}`", number + COPIERS);
                found += usize::from(own.iter().any(|it| it.contains(&source)));
            } else {
                wrong += usize::from(student["score"] != student["max_score"]);
                innocent += usize::from(!own.is_empty());
                own.iter()
                    .for_each(|message| println!("class {seed}: {message}"));
            }
        }
    }
    println!(
        "{found} of {} copiers; {innocent} of {wrong} honest students with a wrong answer",
        classes * COPIERS
    );
    assert!(wrong > 20 * classes);
    assert!(found * 10 >= classes * COPIERS * 8);
    assert!(innocent * 10 <= classes);
}
