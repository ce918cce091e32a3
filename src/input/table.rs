//! Reads CSV and TSV as spreadsheets in any country save them.

use std::collections::BTreeMap;
use std::path::Path;

use super::Storage;
use super::file::TABLE_LIMIT;
use crate::diagnostic::Diagnostic;

/// In rising order of preference: a comma is the likeliest to be part of a cell, as in `3,4`.
const DELIMITERS: [u8; 3] = *b",;\t";
/// How much of a table is looked at to guess its delimiter.
const SAMPLE_ROWS: usize = 30;
const SAMPLE_BYTES: usize = 1 << 20;

/// The cells of a CSV or TSV file.
#[derive(Debug)]
pub(crate) struct DelimitedTable {
    pub delimiter: u8,
    /// Rows may differ in length. None is wholly blank.
    pub rows: Vec<TextRow>,
}

/// One row of a CSV file or of a spreadsheet, as it was typed.
#[derive(Debug)]
pub(crate) struct TextRow {
    /// Where the row starts, counted from 1.
    pub line: usize,
    pub cells: Vec<String>,
}

/// Reads a table of the author's own.
pub(crate) fn read_table(storage: &Storage, path: &Path) -> Result<DelimitedTable, Diagnostic> {
    let how_to_save = "in the spreadsheet program, save it as CSV";
    let text = storage.read_text(path, TABLE_LIMIT, how_to_save)?;
    parse_table(&text).map_err(|message| Diagnostic::of_file(path, message))
}

/// Parses decoded CSV or TSV from someone who is not trusted. One spoiled row does not cost the others.
#[cfg(feature = "grading")]
pub(crate) fn parse_untrusted_table(text: &str) -> Result<DelimitedTable, String> {
    /// An empty cell takes a byte of a file or less, but dozens in memory.
    const MAX_CELLS: usize = 4_000_000;

    let cell_ends = text
        .bytes()
        .filter(|byte| matches!(byte, b',' | b';' | b'\t' | b'\n'));
    if cell_ends.count() > MAX_CELLS {
        return Err("this table has more than 4,000,000 cells, which is the limit".into());
    }
    let table = parse_table(text)?;
    let Some(spoiled_line) = line_of_unclosed_quote(&table, text) else {
        return Ok(table);
    };
    let mut mended = String::with_capacity(text.len());
    for (index, line) in text.split_inclusive('\n').enumerate() {
        if index + 1 == spoiled_line {
            mended.push_str(&line.replace('"', ""));
        } else {
            mended.push_str(line);
        }
    }
    parse_table(&mended)
}

/// A quote that is never closed swallows every later row into the table's last cell.
#[cfg(feature = "grading")]
fn line_of_unclosed_quote(table: &DelimitedTable, text: &str) -> Option<usize> {
    let last_row = table.rows.last()?;
    let last_cell = last_row.cells.last()?;
    if last_cell.trim_end().contains('\n') && !text.trim_end().ends_with('"') {
        Some(last_row.line)
    } else {
        None
    }
}

fn parse_table(text: &str) -> Result<DelimitedTable, String> {
    let (delimiter, rows_to_skip) = match declared_delimiter(text) {
        Some(delimiter) => (delimiter, 1),
        None => (guess_delimiter(text), 0),
    };
    let rows = RowReader::new(text, delimiter).skip(rows_to_skip);
    match rows.collect() {
        Ok(rows) => Ok(DelimitedTable { delimiter, rows }),
        Err(error) => Err(format!("this table could not be read: {error}")),
    }
}

/// Excel's first line, `sep=;`.
fn declared_delimiter(text: &str) -> Option<u8> {
    let first_line = text.lines().next()?.trim_matches(['"', ' ']);
    match first_line.as_bytes() {
        [key @ .., delimiter] if key.eq_ignore_ascii_case(b"sep=") => Some(*delimiter),
        _ => None,
    }
}

/// How well a delimiter splits a table. The greater is the better, field by field.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct DelimiterFit {
    /// Two for each row that it splits at all, since a ragged table has no common width, and one more for each row
    /// of the commonest width.
    score: usize,
    /// The number of cells in such a row.
    width: usize,
}

/// The delimiter that splits the most rows into the same number of cells, and then into the most cells.
fn guess_delimiter(text: &str) -> u8 {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let mut best_delimiter = b',';
    let mut best_fit = None;
    for delimiter in DELIMITERS {
        let fit = delimiter_fit(sample, delimiter);
        if fit.is_some() && fit >= best_fit {
            best_delimiter = delimiter;
            best_fit = fit;
        }
    }
    best_delimiter
}

/// `None` if the delimiter splits no row.
fn delimiter_fit(sample: &str, delimiter: u8) -> Option<DelimiterFit> {
    // A reader is slow to set up.
    if !sample.as_bytes().contains(&delimiter) {
        return None;
    }
    let mut rows_of_width = BTreeMap::<usize, usize>::new();
    let mut split_rows = 0;
    for row in RowReader::new(sample, delimiter)
        .take(SAMPLE_ROWS)
        .flatten()
    {
        if row.cells.len() > 1 {
            *rows_of_width.entry(row.cells.len()).or_default() += 1;
            split_rows += 1;
        }
    }
    let mut best = None;
    for (width, rows) in rows_of_width {
        let score = 2 * split_rows + rows;
        best = best.max(Some(DelimiterFit { score, width }));
    }
    best
}

/// Yields the rows that are not blank, each with its line.
struct RowReader<'a> {
    bytes: &'a [u8],
    reader: csv::Reader<&'a [u8]>,
    /// Used again for each row.
    record: csv::StringRecord,
}

impl<'a> RowReader<'a> {
    fn new(text: &'a str, delimiter: u8) -> Self {
        let bytes = text.as_bytes();
        let reader = csv::ReaderBuilder::new()
            .delimiter(delimiter)
            .has_headers(false)
            .flexible(true)
            .from_reader(bytes);
        Self {
            bytes,
            reader,
            record: csv::StringRecord::new(),
        }
    }

    /// The line of the next row. The reader's own position is before the blank lines that it will pass over.
    fn next_line(&self) -> usize {
        let position = self.reader.position();
        let mut line = position.line() as usize;
        for byte in self
            .bytes
            .get(position.byte() as usize..)
            .unwrap_or_default()
        {
            match byte {
                b'\n' => line += 1,
                b'\r' => {}
                _ => break,
            }
        }
        line
    }
}

impl Iterator for RowReader<'_> {
    type Item = csv::Result<TextRow>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let line = self.next_line();
            match self.reader.read_record(&mut self.record) {
                Err(error) => return Some(Err(error)),
                Ok(false) => return None,
                Ok(true) if self.record.as_slice().trim().is_empty() => {}
                Ok(true) => {
                    let cells = self.record.iter().map(String::from).collect();
                    return Some(Ok(TextRow { line, cells }));
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_delimiter_is_found() {
        for (text, delimiter) in [
            ("id,ybar\n1,3.4\n", b','),
            ("id;ybar\n1;3,4\n2;3,5\n", b';'),
            ("Homework 3, spring\nid;ybar\n1;3,4\n", b';'),
            ("Homework; spring\nid,ybar\n1,3.4\n", b','),
            ("name\tybar\tI\nLee, A\t3,4\nKim, B\t3,5\t2\n", b'\t'),
            ("id,note\n1,\"a;b;c\"\n", b','),
            ("sep=;\na,b;c\n", b';'),
            ("id\n1\n", b','),
            ("", b','),
        ] {
            assert_eq!(parse_table(text).unwrap().delimiter, delimiter, "{text}");
        }
    }

    #[test]
    fn rows_keep_their_lines_and_their_text() {
        let table = parse_table("sep=;\na; b\n\n\n\"x\ny\";2;3\n; ;\n\n007\n").unwrap();
        let rows: Vec<_> = table
            .rows
            .iter()
            .map(|row| (row.line, row.cells.join("|")))
            .collect();
        assert_eq!(
            rows,
            [
                (2, "a| b".into()),
                (5, "x\ny|2|3".into()),
                (9, "007".into())
            ]
        );
    }

    #[cfg(feature = "grading")]
    #[test]
    fn an_unclosed_quote_costs_only_its_row() {
        let table = parse_untrusted_table("id,a\ns1,\"3\ns2,4\ns3,5\n").unwrap();
        let rows: Vec<String> = table.rows.iter().map(|row| row.cells.join("|")).collect();
        assert_eq!(rows, ["id|a", "s1|3", "s2|4", "s3|5"]);
    }
}
