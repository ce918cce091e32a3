//! A table whose cells can be replaced while every other byte stays as it was saved.
//!
//! A gradebook goes back to the service that it came from, which may be strict about its encoding and its quoting.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8};

use super::encoding::{ZIP_SIGNATURE, decode, to_utf16};
use super::file::{TABLE_LIMIT, read_within, too_large, unreadable};
use super::pack::write_csv;
use super::table::parse_untrusted_table;
use super::workbook::read_workbook;
use crate::diagnostic::Diagnostic;

const UTF8_BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// The text of a table's cells, with the bytes that each came from.
pub(crate) struct EditableTable {
    /// Trimmed, with the blank rows kept.
    pub rows: Vec<Vec<String>>,
    pub delimiter: u8,
    /// As it was saved, except that UTF-16 is held as UTF-8.
    bytes: Vec<u8>,
    /// The UTF-16 that it was saved in, if any, and is to be written in.
    utf16: Option<&'static Encoding>,
    /// Where each of the cells in `rows` lies in `bytes`, with its quotes.
    cell_ranges: Vec<Vec<Range<usize>>>,
}

impl EditableTable {
    /// Reads CSV or TSV, or the first sheet of a spreadsheet as if it were CSV.
    pub fn read(path: &Path) -> Result<Self, Diagnostic> {
        match read_within(path, 0, TABLE_LIMIT) {
            Ok(Some(bytes)) => {
                Self::parse(bytes).map_err(|message| Diagnostic::of_file(path, message))
            }
            Ok(None) => Err(too_large(path, TABLE_LIMIT)),
            Err(error) => Err(unreadable(path, &error)),
        }
    }

    fn parse(mut bytes: Vec<u8>) -> Result<Self, String> {
        if bytes.starts_with(ZIP_SIGNATURE) {
            bytes = first_sheet_as_csv(&bytes)?;
        }
        let text = decode(&bytes)?;
        let delimiter = parse_untrusted_table(&text)?.delimiter;

        let utf16 = marked_utf16(&bytes);
        if let Some(encoding) = utf16 {
            // The mark stays as a character, so that it is written back.
            let (with_mark, _) = encoding.decode_without_bom_handling(&bytes);
            bytes = with_mark.into_owned().into_bytes();
        } else if bytes.contains(&0) {
            // This is UTF-16 with no mark, which is written back as UTF-8.
            bytes = text.into_bytes();
        }

        let cell_ranges = find_cells(&bytes, delimiter);
        let mut rows = Vec::with_capacity(cell_ranges.len());
        for ranges in &cell_ranges {
            let cells = ranges.iter().map(|range| cell_text(&bytes[range.clone()]));
            rows.push(cells.collect());
        }
        Ok(Self {
            rows,
            delimiter,
            bytes,
            utf16,
            cell_ranges,
        })
    }

    /// The file with new text at each (row, column), both counted from 0. A row that is too short is lengthened.
    pub fn with(&self, changes: &BTreeMap<(usize, usize), String>) -> Vec<u8> {
        let mut edited = Vec::new();
        let mut copied_up_to = 0;
        for (&(row, column), text) in changes {
            let Some(cells @ [.., last]) = self.cell_ranges.get(row).map(Vec::as_slice) else {
                continue;
            };
            let replaced = cells.get(column).cloned().unwrap_or(last.end..last.end);
            let missing_cells = (column + 1).saturating_sub(cells.len());
            edited.extend(&self.bytes[copied_up_to..replaced.start]);
            edited.extend(std::iter::repeat_n(self.delimiter, missing_cells));
            edited.extend(self.quoted_if_needed(text).bytes());
            copied_up_to = replaced.end;
        }
        edited.extend(&self.bytes[copied_up_to..]);
        match self.utf16 {
            Some(encoding) => to_utf16(&String::from_utf8_lossy(&edited), encoding),
            None => edited,
        }
    }

    fn quoted_if_needed(&self, text: &str) -> String {
        if text.as_bytes().contains(&self.delimiter) || text.contains(['"', '\n']) {
            format!("\"{}\"", text.replace('"', "\"\""))
        } else {
            text.into()
        }
    }
}

fn first_sheet_as_csv(workbook: &[u8]) -> Result<Vec<u8>, String> {
    let sheets = read_workbook(workbook)?;
    let rows = sheets.into_iter().next().unwrap_or_default();
    Ok(write_csv(rows.into_iter().map(|row| row.cells)))
}

/// The UTF-16 that a byte order mark announces.
fn marked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    match Encoding::for_bom(bytes) {
        Some((encoding, _)) if encoding != UTF_8 => Some(encoding),
        _ => None,
    }
}

/// Where each cell lies, with its quotes. The CSV reader tells only where rows start.
fn find_cells(bytes: &[u8], delimiter: u8) -> Vec<Vec<Range<usize>>> {
    let mut rows = Vec::new();
    let mut row = Vec::new();
    let mut in_quotes = false;
    let mut cell_start = 0;
    if bytes.starts_with(UTF8_BYTE_ORDER_MARK) {
        cell_start = UTF8_BYTE_ORDER_MARK.len();
    }
    for (at, &byte) in bytes.iter().enumerate().skip(cell_start) {
        match byte {
            // A quote counts only in a cell that starts with one, so `6"` is plain text.
            b'"' if bytes[cell_start] == b'"' => in_quotes = !in_quotes,
            _ if in_quotes => {}
            b'\n' if bytes[..at].ends_with(b"\r") => cell_start = at + 1,
            _ if byte == delimiter => {
                row.push(cell_start..at);
                cell_start = at + 1;
            }
            b'\r' | b'\n' => {
                row.push(cell_start..at);
                rows.push(std::mem::take(&mut row));
                cell_start = at + 1;
            }
            _ => {}
        }
    }
    if cell_start < bytes.len() || !row.is_empty() {
        row.push(cell_start..bytes.len());
        rows.push(row);
    }
    rows
}

/// What a cell says, trimmed and without its quotes.
fn cell_text(saved: &[u8]) -> String {
    let decoded = decode(saved).unwrap_or_default();
    let cell = decoded.trim();
    if let Some(rest) = cell.strip_prefix('"')
        && let Some(inner) = rest.strip_suffix('"')
    {
        return inner.trim().replace("\"\"", "\"");
    }
    cell.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_changed_cells_change() {
        let table = EditableTable::parse(
            b"id,name,mark\r\n\r\n\"007\",\"Tr\xE4ger, \"\"A\"\"\",old\r\n8".to_vec(),
        )
        .unwrap();
        assert_eq!(table.rows[2], ["007", "Träger, \"A\"", "old"]);
        let changes = BTreeMap::from([((2, 2), "3,5".into()), ((3, 2), "4".into())]);
        assert_eq!(
            table.with(&changes),
            b"id,name,mark\r\n\r\n\"007\",\"Tr\xE4ger, \"\"A\"\"\",\"3,5\"\r\n8,,4"
        );
    }
}
