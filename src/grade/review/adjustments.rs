//! The adjustments in force: those that this run names, and those that earlier runs kept beside the marks.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::cells::protected;
use super::rows::{AdjustRow, AdjustTable, HEADINGS, KEPT_HEADINGS, RowCells};
use super::sheets::csv_for_spreadsheets;
use crate::diagnostic::Diagnostic;
use crate::report::OutputFile;
use crate::solve::id_key;
use crate::wording::{counted, shortened};

/// The copy of every row in force, in the output folder.
pub(super) const KEPT: &str = "kept-adjustments.csv";

#[derive(Default)]
pub(crate) struct Adjustments {
    /// Each is filled in.
    pub(super) rows: Vec<AdjustRow>,
    pub(in crate::grade) remarks: Vec<Diagnostic>,
    /// Those that this run names.
    pub(crate) files: Vec<PathBuf>,
    /// That of the rows in `files`.
    pub(super) round: u32,
    has_kept_file: bool,
    /// The rows that an earlier run had, whether or not this one names them again.
    earlier: HashSet<RowCells>,
}

impl Adjustments {
    /// Reads `files`, and what is kept in the output folder. A file that is named again replaces its own kept rows.
    pub(crate) fn read(files: &[PathBuf], folder: &Path) -> Result<Self, Diagnostic> {
        let kept_path = folder.join(KEPT);
        let mut adjustments = Self {
            files: files.into(),
            has_kept_file: kept_path.exists(),
            ..Self::default()
        };
        let mut origins = HashSet::from([KEPT.to_owned()]);
        let mut named = Vec::new();
        for path in files {
            let origin = origin_of(path, folder);
            if origin == KEPT || !origins.insert(origin.clone()) {
                continue;
            }
            let table = AdjustTable::read(path)?;
            if !table.is_touched() {
                let message = "nothing is filled in under `answer`, `points` or `comment`";
                adjustments
                    .remarks
                    .push(Diagnostic::of_file(path, message).hint("save it, and grade again"));
            }
            for row in adjustments.filled_rows(table) {
                named.push(AdjustRow {
                    origin: origin.clone(),
                    ..row
                });
            }
        }
        if adjustments.has_kept_file {
            let table = AdjustTable::read_as_written(&kept_path).map_err(|error| {
                error.hint(
                    "it holds the adjustments of earlier runs; mend it, or delete it to drop them",
                )
            })?;
            let kept = adjustments.filled_rows(table);
            adjustments.earlier = kept.iter().map(|row| row.cells.clone()).collect();
            let (replaced, standing): (Vec<_>, _) = kept
                .into_iter()
                .partition(|row| origins.contains(&row.origin));
            adjustments.list_withdrawn(&replaced, &named, folder);
            adjustments.keep(standing, &named, folder);
        }
        let last_round = adjustments.rows.iter().map(|row| row.round).max();
        let round = last_round.unwrap_or(0).saturating_add(1);
        adjustments.round = round;
        adjustments
            .rows
            .extend(named.into_iter().map(|row| AdjustRow { round, ..row }));
        Ok(adjustments)
    }

    /// A remark on a row that lowers a mark, if it is an old one with no `stated` to show that the work is still the same.
    pub(super) fn doubt_of_lower_mark(&self, row: &AdjustRow) -> Option<Diagnostic> {
        if !row.cells.stated.is_empty() || !self.earlier.contains(&row.cells) {
            return None;
        }
        let message = format!(
            "this adjustment from an earlier run gives `{}` fewer points than their own answers earn",
            shortened(&row.cells.student)
        );
        let hint = "if they have handed in again since, clear the row";
        Some(row.remark(message).hint(hint))
    }

    fn filled_rows(&mut self, mut table: AdjustTable) -> Vec<AdjustRow> {
        self.remarks.append(&mut table.remarks);
        table.rows.retain(|row| row.cells.is_filled());
        table.rows
    }

    /// Lists the kept rows that their own file no longer has.
    fn list_withdrawn(&mut self, replaced: &[AdjustRow], named: &[AdjustRow], folder: &Path) {
        let subject = |row: &AdjustRow| (id_key(&row.cells.student), row.cells.question.clone());
        let still_there: HashSet<_> = named.iter().map(subject).collect();
        for row in replaced
            .iter()
            .filter(|row| !still_there.contains(&subject(row)))
        {
            // Nothing else has the row any more, so all of it is told.
            let RowCells {
                student,
                question,
                answer,
                points,
                comment,
                ..
            } = &row.cells;
            let message = format!(
                "this no longer has the row `{student},{question},{answer},{points},{comment}`, so that adjustment is withdrawn"
            );
            let hint = "if it should stand, put it back: those are its student, question, answer, points and comment";
            self.remarks
                .push(Diagnostic::of_file(&folder.join(&row.origin), message).hint(hint));
        }
    }

    fn keep(&mut self, standing: Vec<AdjustRow>, named: &[AdjustRow], folder: &Path) {
        // A file that has been moved or copied takes its rows with it.
        let named: HashSet<&RowCells> = named.iter().map(|row| &row.cells).collect();
        for mut row in standing
            .into_iter()
            .filter(|row| !named.contains(&row.cells))
        {
            // A new file of the same name is not to withdraw it.
            if !folder.join(&row.origin).is_file() {
                row.origin.clear();
            }
            self.rows.push(row);
        }
        if !self.rows.is_empty() {
            let message = format!(
                "the marks keep {} from an earlier run",
                counted(self.rows.len(), "adjustment")
            );
            let hint = "to change them, edit their file and name it with `--adjust` again; to drop them all, delete this one";
            self.remarks
                .push(Diagnostic::of_file(&folder.join(KEPT), message).hint(hint));
        }
    }

    /// None where there is nothing to keep, and nothing was kept before.
    pub(super) fn file_to_keep(&self) -> Option<OutputFile> {
        if self.rows.is_empty() && !self.has_kept_file {
            return None;
        }
        let headings = HEADINGS
            .iter()
            .chain(&KEPT_HEADINGS)
            .filter(|name| **name != "why");
        let mut rows = vec![headings.map(|name| (*name).to_owned()).collect()];
        for AdjustRow {
            cells,
            origin,
            round,
            ..
        } in &self.rows
        {
            let RowCells {
                student,
                question,
                stated,
                answer,
                points,
                comment,
            } = cells;
            let texts = [
                student,
                question,
                stated,
                answer,
                points,
                comment,
                origin,
                &round.to_string(),
            ];
            rows.push(texts.map(|text| protected(text)).into());
        }
        Some(OutputFile::new(KEPT, csv_for_spreadsheets(rows)))
    }
}

/// The path from `folder` of a file in it, so that the folder can be moved, and else the whole path.
pub(super) fn origin_of(file: &Path, folder: &Path) -> String {
    let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.into());
    let file = real(file);
    let origin = file.strip_prefix(real(folder)).unwrap_or(&file);
    origin.to_string_lossy().into_owned()
}
