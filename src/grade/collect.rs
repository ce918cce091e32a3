//! Reads each file that was handed in, telling its form by its content and not by its name.

use std::collections::{BTreeSet, HashSet};
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::loose_yaml::{has_key, unfenced};
use super::names::{depth_of, name_of};
use super::paper::Paper;
use super::review::is_review_output;
use super::services::{self, Manifest, Naming};
use super::submission::{AnswerFile, Submission};
use super::{sheet, table};
use crate::diagnostic::{Diagnostic, Source};
use crate::input::{self, Moment, Visitor, ZIP_SIGNATURE};

/// What `grade` writes in its output folder.
const OUTPUTS: [&str; 7] = [
    "index.html",
    "grades.csv",
    "grades.xlsx",
    "upload.csv",
    "feedback",
    "feedback.zip",
    "gyrate-math.woff",
];
/// Every page that gyrate writes has this.
const GENERATOR: &str = r#"<meta name="generator" content="gyrate"#;
/// Enough bytes of a page to hold its [`GENERATOR`].
const PAGE_HEAD: u64 = 512;
/// Enough bytes of a file to hold a table's header.
const TABLE_HEAD: usize = 64 << 10;
/// Any one of these makes a file a sheet or a problem file.
const SHEET_KEYS: [&str; 6] = ["answers", "student", "problems", "section", "id", "title"];

/// All that was handed in.
pub(super) struct Collected {
    /// In the natural order of their paths.
    pub found: Vec<Found>,
    /// What was opened to find them. A zip counts once.
    pub files_on_disk: Vec<PathBuf>,
}

/// One file that was handed in.
pub(super) struct Found {
    /// A zip counts as a folder in it.
    pub path: PathBuf,
    /// How many steps of the path were named on the command line.
    pub root_depth: usize,
    pub content: Result<FoundContent, Diagnostic>,
    /// When the attempt was handed in, if this is a service's receipt for one.
    pub receipt_time: Option<Moment>,
}

/// What a file turned out to be.
pub(super) enum FoundContent {
    Answers(AnswerFile),
    Manifest(Manifest),
    /// A page that gyrate wrote, such as a handout that came back with its answer sheet.
    OwnPage,
    /// A service's record of an attempt, with no answers typed in it.
    Receipt,
}

impl Found {
    pub fn submissions(&self) -> &[Submission] {
        match &self.content {
            Ok(FoundContent::Answers(answers)) => &answers.submissions,
            _ => &[],
        }
    }
}

/// Reads the files as `input::walk` comes to them.
struct Collector<'a> {
    paper: &'a Paper<'a>,
    /// The real paths of the set's files and the roster, which may lie among the submissions.
    excluded: HashSet<PathBuf>,
    /// Of the root that is being walked.
    root_depth: usize,
    found: Vec<Found>,
    /// The folders that a service has named for a student, any of which may turn out to be empty.
    student_folders: BTreeSet<PathBuf>,
}

/// Reads all that is in `roots`, except the set's own files and those in `excluded`.
pub(super) fn collect(paper: &Paper<'_>, roots: &[PathBuf], excluded: &[PathBuf]) -> Collected {
    let mut collector = Collector {
        paper,
        excluded: HashSet::new(),
        root_depth: 0,
        found: Vec::new(),
        student_folders: BTreeSet::new(),
    };
    for path in paper.set.files.iter().chain(excluded) {
        collector.excluded.extend(path.canonicalize());
    }
    let mut files_on_disk = Vec::new();
    for root in roots {
        let first = collector.found.len();
        collector.root_depth = depth_of(root);
        files_on_disk.extend(input::walk(root, &mut collector));
        collector.list_empty_folders(first);
        if collector.found.len() == first {
            collector.refuse(root, "this folder has no submissions in it");
        }
    }
    let mut found = collector.found;
    found.sort_by_cached_key(|file| {
        // Without the extension, so that `answers-1.yaml` follows `answers.yaml`.
        let stem = file.path.with_extension("");
        let natural: Vec<_> = input::natural_key(&stem.to_string_lossy()).collect();
        (natural, file.path.clone(), file.root_depth)
    });
    // A file that is named both by itself and through its folder counts once.
    found.dedup_by(|second, first| {
        second.path == first.path && second.root_depth != first.root_depth
    });
    Collected {
        found,
        files_on_disk,
    }
}

impl Visitor for Collector<'_> {
    fn wants(&self, path: &Path) -> bool {
        if is_earlier_output(path) {
            return false;
        }
        match path.canonicalize() {
            // A link to the key is let through, so that it is refused aloud.
            Ok(real) => !self.excluded.contains(&real) || path.is_symlink(),
            Err(_) => true,
        }
    }

    fn is_table(&self, head: &[u8]) -> bool {
        input::decode(head).is_ok_and(|text| self.starts_a_class_table(&text))
    }

    fn visit_folder(&mut self, path: &Path) {
        if named_student(path).is_some() {
            self.student_folders.insert(path.into());
        }
    }

    fn visit(&mut self, path: PathBuf, contents: Result<Vec<u8>, Diagnostic>) {
        let receipt_time =
            services::time_in_receipt(&name_of(&path), contents.as_deref().unwrap_or_default());
        let content = contents.and_then(|bytes| self.read(&path, bytes));
        self.found.push(Found {
            path,
            root_depth: self.root_depth,
            content,
            receipt_time,
        });
    }
}

impl Collector<'_> {
    fn refuse(&mut self, path: &Path, reason: &str) {
        self.visit(path.into(), Err(Diagnostic::of_file(path, reason)));
    }

    /// Lists each student who has a folder, but no file among those found from place `first` on.
    fn list_empty_folders(&mut self, first: usize) {
        let mut has_files = HashSet::new();
        for file in &self.found[first..] {
            has_files.extend(file.path.ancestors().filter_map(named_student));
        }
        for folder in std::mem::take(&mut self.student_folders) {
            if let Some(id) = named_student(&folder)
                && !has_files.contains(&id)
            {
                self.refuse(&folder, "it is a folder with no files in it");
            }
        }
    }

    fn read(&self, path: &Path, bytes: Vec<u8>) -> Result<FoundContent, Diagnostic> {
        // `walk` opens every other zip itself.
        if bytes.starts_with(ZIP_SIGNATURE) {
            return table::read_workbook(self.paper, path, &bytes).map(FoundContent::Answers);
        }
        let text = self
            .decode(bytes)
            .map_err(|reason| Diagnostic::of_file(path, reason))?;
        self.read_text(&Source::new(path, unfenced(text)))
    }

    fn decode(&self, mut bytes: Vec<u8>) -> Result<String, String> {
        let refusal = match input::decode(&bytes) {
            Ok(text) => return Ok(text),
            Err(refusal) => refusal,
        };
        // A NUL in one student's cell does not make the whole class's table a binary file.
        for byte in &mut bytes {
            if *byte == 0 {
                *byte = b' ';
            }
        }
        match input::decode(&bytes) {
            Ok(text) if self.starts_a_class_table(&text) => Ok(text),
            _ => Err(refusal),
        }
    }

    fn read_text(&self, source: &Source) -> Result<FoundContent, Diagnostic> {
        let text = source.text.as_str();
        if text.trim().is_empty() {
            return Err(Diagnostic::of_file(&source.path, "this file is empty"));
        }
        if text.starts_with("<!DOCTYPE html>") && text.contains(GENERATOR) {
            return Ok(FoundContent::OwnPage);
        }
        if let Some(typed) = services::typed_in_receipt(&name_of(&source.path), text) {
            let answers = sheet::typed::read(self.paper, &source.path, typed);
            return Ok(answers.map_or(FoundContent::Receipt, FoundContent::Answers));
        }
        if services::is_text_entry(&name_of(&source.path)) {
            let message = "this page has no answers in it";
            let hint =
                "each needs a line of its own, with the question's name and a colon before it";
            return match sheet::typed::read(self.paper, &source.path, text) {
                Some(answers) => Ok(FoundContent::Answers(answers)),
                None => Err(Diagnostic::of_file(&source.path, message).hint(hint)),
            };
        }
        // Whatever one student has pasted into a cell, the file is still the class's table.
        if !self.starts_a_class_table(text) {
            if let Some(notebook) = sheet::read_notebook(self.paper, source) {
                return notebook.map(FoundContent::Answers);
            }
            if let Some(manifest) = services::read_manifest(source) {
                return manifest.map(FoundContent::Manifest);
            }
            if SHEET_KEYS.iter().any(|key| has_key(text, key)) || self.starts_with_an_answer(text) {
                return sheet::read(self.paper, source).map(FoundContent::Answers);
            }
        }
        table::read_text(self.paper, source).map(FoundContent::Answers)
    }

    /// A first line such as `tee.ybar: 3.4` is an answer, and not the heading of a table with one column.
    fn starts_with_an_answer(&self, text: &str) -> bool {
        let first_line = text.trim_start().lines().next().unwrap_or_default();
        let Some((label, value)) = first_line.split_once(':') else {
            return false;
        };
        let is_number = value
            .trim_start()
            .starts_with(|c: char| c.is_ascii_digit() || "-−.".contains(c));
        is_number
            && !label.contains([' ', ',', ';', '\t'])
            && self.paper.item_labelled(label).is_some()
    }

    fn starts_a_class_table(&self, text: &str) -> bool {
        let head = &text[..text.floor_char_boundary(TABLE_HEAD)];
        input::parse_untrusted_table(head)
            .is_ok_and(|head| table::has_class_header(self.paper, &head.rows))
    }
}

/// The id in a name that only a service could have given.
fn named_student(path: &Path) -> Option<String> {
    let mut attribution = services::read_name(&name_of(path), Naming::Distinctive)?;
    attribution.authors.pop()?.id
}

/// The output of an earlier run is known by the class page beside it.
fn is_earlier_output(path: &Path) -> bool {
    let name = name_of(path);
    (OUTPUTS.contains(&name.as_ref()) || is_review_output(&name))
        && is_class_page(&path.with_file_name("index.html"))
}

fn is_class_page(path: &Path) -> bool {
    // Opening a named pipe would wait for ever.
    if !path.is_file() {
        return false;
    }
    let Ok(page) = File::open(path) else {
        return false;
    };
    let mut head = Vec::new();
    page.take(PAGE_HEAD).read_to_end(&mut head).is_ok()
        && String::from_utf8_lossy(&head).contains(&format!("{GENERATOR} grade"))
}
