//! Grades 1,000 students with 30 answers each, a third of them wrong, and prints the time and the
//! peak memory.
//!
//! Run it with `cargo bench --bench grading`.

use std::error::Error;
use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use gyrate::Set;

const STUDENTS: usize = 1_000;
const PROBLEMS: usize = 6;
const QUESTIONS: [&str; 5] = ["A", "ybar", "I_x", "I_xc", "k_xc"];
const MEMORY_POLL: Duration = Duration::from_millis(5);

#[derive(Clone, Copy)]
enum Givens {
    Shared,
    /// From 13 values, so that many students share each draw.
    Drawn,
    /// From so many values that hardly any two students have the same.
    Unique,
}

/// What one run of `gyrate grade` took.
struct GradingCost {
    time: Duration,
    /// None where the system does not tell.
    peak_kibibytes: Option<u64>,
}

fn main() -> Result<(), Box<dyn Error>> {
    for (title, givens) in [
        ("the same numbers for all", Givens::Shared),
        ("numbers drawn for each student", Givens::Drawn),
        ("numbers that no two students share", Givens::Unique),
    ] {
        let folder = tempfile::tempdir()?;
        write_class(folder.path(), givens)?;
        let cost = grade(folder.path())?;
        let peak = match cost.peak_kibibytes {
            Some(kibibytes) => format!("{} MiB", kibibytes / 1024),
            None => "not measured".to_owned(),
        };
        println!(
            "{title}: {:.2} s, peak memory {peak}",
            cost.time.as_secs_f64()
        );
    }
    Ok(())
}

/// Writes the folders `set` and `sheets`.
fn write_class(folder: &Path, givens: Givens) -> Result<(), Box<dyn Error>> {
    let set_folder = folder.join("set");
    fs::create_dir(&set_folder)?;
    for number in 0..PROBLEMS {
        fs::write(
            set_folder.join(format!("p{number}.yaml")),
            problem(number, givens),
        )?;
    }
    let set = gyrate::load([set_folder]);

    let sheets = folder.join("sheets");
    fs::create_dir(&sheets)?;
    for student in 0..STUDENTS {
        let id = format!("s{student:04}");
        fs::write(
            sheets.join(format!("{id}.yaml")),
            sheet(&set, student, &id)?,
        )?;
    }
    Ok(())
}

/// A tee with a hole in its stem.
fn problem(number: usize, givens: Givens) -> String {
    let height = match givens {
        Givens::Shared => (6 + number).to_string(),
        Givens::Drawn => "{from: 6, to: 12, step: 0.5}".to_owned(),
        Givens::Unique => "{from: 6, to: 12, step: 0.001}".to_owned(),
    };
    format!(
        "units: in
given: {{h: {height}}}
section:
  - {{name: flange, shape: rectangle, b: 6, h: 2, bottom: [0, 0]}}
  - {{name: stem, shape: rectangle, b: 2, h: h, bottom: flange.top}}
  - {{name: bore, shape: circle, d: 1, centroid: stem.centroid, hole: true}}
find: [{}]",
        QUESTIONS.join(", ")
    )
}

fn sheet(set: &Set, student: usize, id: &str) -> Result<String, Box<dyn Error>> {
    // Most wrong answers fit no slip, which is the slow case: every slip is tried.
    let wrong_factor = 1.05 + (student % 97) as f64 / 50.0;
    let mut sheet = format!("student: {id}\nanswers:\n");
    for (number, problem) in set.problems().iter().enumerate() {
        writeln!(sheet, "  {}:", problem.id())?;
        for (at, result) in problem.solve_for(id)?.check().results.iter().enumerate() {
            let mut value = result.value.unwrap_or_default();
            if (student + number * QUESTIONS.len() + at).is_multiple_of(3) {
                value *= wrong_factor;
            }
            writeln!(sheet, "    {}: {value:.3} {}", result.name, result.unit)?;
        }
    }
    Ok(sheet)
}

fn grade(folder: &Path) -> Result<GradingCost, Box<dyn Error>> {
    let start = Instant::now();
    let mut child = Command::new(env!("CARGO_BIN_EXE_gyrate"))
        .args(["grade", "set", "sheets", "-o", "marks"])
        .current_dir(folder)
        .stderr(Stdio::null())
        .spawn()?;
    let mut peak_kibibytes = None;
    while child.try_wait()?.is_none() {
        peak_kibibytes = peak_kibibytes.max(peak_memory(child.id()));
        std::thread::sleep(MEMORY_POLL);
    }
    if !child.wait()?.success() {
        return Err("gyrate grade failed".into());
    }
    Ok(GradingCost {
        time: start.elapsed(),
        peak_kibibytes,
    })
}

/// The most KiB that a running process has held so far. Only Linux tells.
fn peak_memory(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let peak = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?;
    peak.trim_end_matches("kB").trim().parse().ok()
}
