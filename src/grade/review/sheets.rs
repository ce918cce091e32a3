//! `review.csv`. One that a person has written in is left alone, and new rows go in `review-2.csv` and so on.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::Path;

use super::adjustments::{Adjustments, origin_of};
use super::audience::{StudentFinder, model_in};
use super::cells::{is_same_answer, protected};
use super::queue::open_answers;
use super::rows::{AdjustRow, AdjustTable, HEADINGS, RowCells};
use super::ruling::Topic;
use crate::diagnostic::Diagnostic;
use crate::grade::class::Class;
use crate::grade::paper::Paper;
use crate::grade::roster::Roster;
use crate::input::write_csv;
use crate::report::OutputFile;
use crate::wording::counted;

/// The review sheets that lie in a folder, by their numbers.
#[derive(Default)]
struct EarlierSheets {
    touched: BTreeSet<u32>,
    untouched: BTreeSet<u32>,
    /// Those of the touched ones.
    rows: Vec<AdjustRow>,
    /// About decisions that are not in force.
    remarks: Vec<Diagnostic>,
}

fn name_of_sheet(number: u32) -> String {
    match number {
        1 => "review.csv".into(),
        _ => format!("review-{number}.csv"),
    }
}

pub(super) fn number_of(name: &str) -> Option<u32> {
    let suffix = name.strip_prefix("review")?.strip_suffix(".csv")?;
    let number = suffix.trim_start_matches('-').parse().unwrap_or(1);
    (name_of_sheet(number) == name).then_some(number)
}

/// Excel takes a file for UTF-8 only if it starts with a byte order mark.
pub(super) fn csv_for_spreadsheets(rows: Vec<Vec<String>>) -> Vec<u8> {
    let csv = write_csv(rows);
    if csv.is_ascii() {
        return csv;
    }
    ["\u{FEFF}".as_bytes(), &csv].concat()
}

impl EarlierSheets {
    fn read(folder: &Path, adjustments: &Adjustments) -> Self {
        let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
        // Where letter case does not count, `Review.csv` is the same file.
        let names = entries.map(|entry| entry.file_name().to_string_lossy().to_lowercase());
        let numbers: BTreeSet<u32> = names.filter_map(|name| number_of(&name)).collect();
        let in_force: HashSet<&RowCells> = adjustments.rows.iter().map(|row| &row.cells).collect();
        let named: Vec<String> = adjustments
            .files
            .iter()
            .map(|file| origin_of(file, folder))
            .collect();

        let mut sheets = Self::default();
        for number in numbers {
            let name = name_of_sheet(number);
            let path = folder.join(&name);
            let table = match AdjustTable::read(&path) {
                Ok(table) if !table.is_touched() => {
                    sheets.untouched.insert(number);
                    continue;
                }
                Ok(table) => table,
                Err(error) => {
                    let message = format!("{}, and it is left as it is", error.message);
                    sheets.remarks.push(Diagnostic { message, ..error });
                    AdjustTable::default()
                }
            };
            let is_waiting =
                |row: &&AdjustRow| row.cells.is_filled() && !in_force.contains(&row.cells);
            let waiting = table.rows.iter().filter(is_waiting).count();
            if !named.contains(&name) && (waiting > 0 || !table.remarks.is_empty()) {
                let message = format!(
                    "this is filled in, with {} not applied",
                    counted(waiting.max(1), "row")
                );
                let hint = format!("grade again with `--adjust {}`", path.display());
                sheets
                    .remarks
                    .push(Diagnostic::of_file(&path, message).hint(hint));
            }
            sheets.touched.insert(number);
            sheets.rows.extend(table.rows);
        }
        sheets
    }
}

impl Paper<'_> {
    /// The sheets to write in `folder`. The class is told the names of those that have its open answers.
    pub(super) fn review_sheets(
        &self,
        class: &mut Class,
        roster: Option<&Roster>,
        adjustments: &Adjustments,
        folder: &Path,
    ) -> Vec<OutputFile> {
        let earlier = EarlierSheets::read(folder, adjustments);
        let rows = self.new_rows(class, roster, &earlier.rows);
        let free = (1..)
            .find(|number| !earlier.touched.contains(number))
            .unwrap_or(1);
        class.errors.extend(earlier.remarks);
        class.review_sheets = earlier.touched.iter().copied().map(name_of_sheet).collect();

        let sheet = |number, rows: Vec<Vec<String>>| {
            let header = HEADINGS.map(String::from).into();
            OutputFile::new(
                name_of_sheet(number),
                csv_for_spreadsheets([vec![header], rows].concat()),
            )
        };
        // A command removes nothing, so a sheet that is no longer needed is emptied.
        let spare = earlier.untouched.iter().filter(|number| **number != free);
        let mut files: Vec<OutputFile> = spare.map(|number| sheet(*number, Vec::new())).collect();
        if !rows.is_empty() {
            class.review_sheets.push(name_of_sheet(free));
        }
        if !rows.is_empty() && free > 1 {
            let message = format!(
                "this has {} to review that the filled-in review.csv does not",
                counted(rows.len(), "answer")
            );
            let hint = "fill it in, and name it with `--adjust` too";
            class
                .errors
                .push(Diagnostic::of_file(&folder.join(name_of_sheet(free)), message).hint(hint));
        }
        if !rows.is_empty() || free == 1 || earlier.untouched.contains(&free) {
            files.push(sheet(free, rows));
        }
        files
    }

    /// A row for each open answer that is not among the `earlier` rows.
    fn new_rows(
        &self,
        class: &Class,
        roster: Option<&Roster>,
        earlier: &[AdjustRow],
    ) -> Vec<Vec<String>> {
        let finder = StudentFinder::new(&class.students, roster);
        let mut listed: HashMap<(&str, usize), Vec<&str>> = HashMap::new();
        for AdjustRow { cells, .. } in earlier {
            if let Some(at) = finder.find(model_in(&cells.student).unwrap_or(&cells.student))
                && let Some(Topic::Answer(item)) = self.topic(&cells.question)
            {
                listed
                    .entry((class.students[at].id.as_str(), item))
                    .or_default()
                    .push(&cells.stated);
            }
        }
        let mut rows = Vec::new();
        for answer in open_answers(class) {
            for student in &answer.students {
                let result = &student.results[answer.item];
                let mut earlier = listed
                    .get(&(student.id.as_str(), answer.item))
                    .into_iter()
                    .flatten();
                if earlier.any(|stated| is_same_answer(stated, result.stated())) {
                    continue;
                }
                let mut why = result.why_it_needs_a_person().unwrap_or_default();
                if answer.students.len() > 1 {
                    why += &format!(
                        " (one of {} equal answers: type 'like ' before the id to decide them all)",
                        answer.students.len()
                    );
                }
                let texts = [
                    student.id.as_str(),
                    &self.items[answer.item].label,
                    result.stated(),
                    &why,
                    "",
                    "",
                    "",
                ];
                rows.push(texts.map(protected).into());
            }
        }
        rows
    }
}
