//! Work that cannot be marked, and whether it needs anyone's eye. A scan of the working beside a good sheet does not.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::directory::Directory;
use super::senders::Senders;
use crate::diagnostic::Diagnostic;
use crate::grade::roster::RosterEntry;
use crate::grade::services::Attribution;
use crate::grade::submission::{Author, IdSource, Submission};
use crate::input::has_extension;
use crate::solve::id_key;
use crate::wording::shortened;

const SCAN_EXTENSIONS: [&str; 9] = [
    "pdf", "png", "jpg", "jpeg", "heic", "gif", "tif", "tiff", "webp",
];

/// Work that was handed in and cannot be marked.
pub(super) struct Unmarked {
    /// One with no answers for each student that a download names.
    named: Vec<Submission>,
    reason: Diagnostic,
    /// For a scan or a receipt, its path from where the user's own ends.
    pub aside_at: Option<PathBuf>,
}

/// Unmarked work that needs a person, who may mark it by hand.
pub(in crate::grade) struct UnreadWork {
    reason: Diagnostic,
    /// One with no answers for each of its students who has no marks.
    waiting: Vec<Submission>,
    /// The download's ids of those without marks whom the roster does not settle.
    unplaced: Vec<String>,
    is_marked_by_hand: bool,
}

/// The keys of those who have marks.
#[derive(Default)]
pub(super) struct Marked {
    all: HashSet<String>,
    /// Those with some answer, as a download names them.
    senders: HashSet<String>,
    /// Those with some answer outside any download.
    students: HashSet<String>,
}

impl Marked {
    pub fn add_sender(&mut self, named: &Author, submission: &Submission) {
        self.all.insert(named.key());
        if !submission.is_blank() {
            self.senders.insert(named.key());
        }
    }

    pub fn add_student(&mut self, submission: &Submission) {
        self.all.insert(submission.author.key());
        if !submission.is_blank() {
            self.students.insert(submission.author.key());
        }
    }

    /// Whether a path is named for one of the students, as `s017/scan.pdf` and `s017_working.pdf` are.
    fn is_named_in(&self, path: &Path) -> bool {
        for step in path {
            let name = id_key(&step.to_string_lossy());
            let mut ends = name
                .match_indices(['.', '_', ' '])
                .map(|(at, _)| at)
                .chain([name.len()]);
            if ends.any(|end| self.students.contains(&name[..end])) {
                return true;
            }
        }
        false
    }
}

pub(super) fn is_scan(path: &Path) -> bool {
    has_extension(path, &SCAN_EXTENSIONS)
}

impl Unmarked {
    pub fn of_nobody(reason: Diagnostic) -> Self {
        Self {
            named: Vec::new(),
            reason,
            aside_at: None,
        }
    }

    pub fn of_file(path: &Path, attribution: Option<&Attribution>, reason: Diagnostic) -> Self {
        let mut unmarked = Self::of_nobody(reason);
        if let Some(attribution) = attribution {
            for author in &attribution.authors {
                unmarked.named.push(Submission {
                    author: author.clone(),
                    sequence: attribution.sequence,
                    ..Submission::new(path.into(), None)
                });
            }
        }
        unmarked
    }

    /// None if it only accompanies marked work.
    pub fn into_unread(self, marked: &Marked, directory: &Directory<'_>) -> Option<UnreadWork> {
        if let Some(path) = &self.aside_at {
            let is_accompanied = match self.named.first() {
                Some(first) => marked.senders.contains(&first.author.key()),
                None => marked.is_named_in(path),
            };
            if is_accompanied {
                return None;
            }
        }
        let (mut waiting, mut unplaced) = (Vec::new(), Vec::new());
        for named in self.named {
            if named.author.id.is_none() || marked.all.contains(&named.author.key()) {
                continue;
            }
            let authors = match directory.senders(&named.author, None) {
                Senders::Known(known) => known,
                // A guess is not enough to make anyone late, or to send their feedback to this address.
                Senders::Guessed(..) | Senders::Unknown(_) => {
                    unplaced.push(named.author.id().to_owned());
                    continue;
                }
            };
            for author in authors {
                waiting.push(Submission {
                    author,
                    ..named.clone()
                });
            }
        }
        Some(UnreadWork {
            reason: self.reason,
            waiting,
            unplaced,
            is_marked_by_hand: false,
        })
    }
}

impl UnreadWork {
    /// Takes out this student's part in it, since a person has marked them.
    pub fn take_from(
        &mut self,
        entry: &RosterEntry,
        directory: &Directory<'_>,
    ) -> Option<Submission> {
        let at = self.waiting.iter().position(|Submission { author, .. }| {
            // No roster has these ids, so an equal one is someone else's.
            let is_foreign = matches!(author.id_source, IdSource::Anonymous | IdSource::Account);
            let found = directory.find(author.id());
            !is_foreign && found.is_some_and(|found| found.is_same_student(entry))
        })?;
        self.is_marked_by_hand = true;
        Some(self.waiting.remove(at))
    }

    /// The reason, naming each student who is left with no marks. None if a person has marked them all.
    pub fn into_error(mut self) -> Option<Diagnostic> {
        if self.is_marked_by_hand && self.waiting.is_empty() && self.unplaced.is_empty() {
            return None;
        }
        let placed = self.waiting.iter().map(|submission| submission.author.id());
        for id in placed.chain(self.unplaced.iter().map(String::as_str)) {
            self.reason.message += &format!("; student `{}` has no marks", shortened(id));
        }
        if self.waiting.is_empty() || self.reason.hint.is_some() {
            return Some(self.reason);
        }
        let hint = "to mark it yourself, give `--roster`, and give `--adjust` a row for each answer, or one for the `total`";
        Some(self.reason.hint(hint))
    }
}
