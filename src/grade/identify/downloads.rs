//! Whose a file is according to the download that it came in.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::inventory::Inventory;
use super::place::is_zip;
use crate::grade::collect::{Found, FoundContent};
use crate::grade::late::Arrival;
use crate::grade::names::{depth_of, name_of};
use crate::grade::only::only;
use crate::grade::services::{self, Attribution, Naming};
use crate::grade::submission::Sequence;
use crate::input::Moment;

/// What the services' manifests and names say about the files that were found.
pub(super) struct Downloads<'a> {
    inventory: &'a Inventory,
    /// The folders and files that a manifest lists.
    pub listed: BTreeMap<PathBuf, Attribution>,
    /// A whole class's table or zip that only happens to be named like one student's upload.
    lookalike: Option<PathBuf>,
    /// The time in each receipt, which outranks that in the names of the attempt's files.
    receipts: BTreeMap<Attempt, Moment>,
}

/// What the name of a receipt has in common with those of its files.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Attempt {
    folder: PathBuf,
    sender: String,
    sequence: Sequence,
}

impl Attempt {
    fn of(path: &Path, named: &Attribution) -> Option<Self> {
        Some(Self {
            folder: path.parent()?.to_owned(),
            sender: named.authors.first()?.key(),
            sequence: named.sequence?,
        })
    }
}

impl<'a> Downloads<'a> {
    pub fn new(inventory: &'a Inventory, found: &[Found]) -> Self {
        let mut downloads = Self {
            inventory,
            listed: BTreeMap::new(),
            lookalike: None,
            receipts: BTreeMap::new(),
        };
        for file in found {
            if let Some(time) = file.receipt_time
                && let Some(named) = services::read_name(&name_of(&file.path), Naming::Distinctive)
                && let Some(attempt) = Attempt::of(&file.path, &named)
            {
                downloads.receipts.insert(attempt, time);
            }
        }
        downloads.lookalike = downloads.find_lookalike(found);
        downloads.read_manifests(found);
        downloads
    }

    /// The outermost name or listing counts, because what is inside it is named by the student.
    pub fn attribution(&self, file: &Found) -> Option<Attribution> {
        let mut outermost = None;
        for path in file.path.ancestors() {
            outermost = self.attribution_at(file, path).or(outermost);
        }
        outermost
    }

    /// What is said of `path` itself, which is the file or holds it.
    fn attribution_at(&self, file: &Found, path: &Path) -> Option<Attribution> {
        if let Some(listed) = self.listed.get(path) {
            return Some(listed.clone());
        }
        if let Some(mut named) = services::read_name(&name_of(path), Naming::Distinctive) {
            if let Some(time) =
                Attempt::of(path, &named).and_then(|attempt| self.receipts.get(&attempt))
            {
                for author in &mut named.authors {
                    author.arrival = Arrival::At(*time);
                }
            }
            return Some(named);
        }
        if self.lookalike.as_deref() == Some(path) {
            return None;
        }
        self.by_ambiguous_name(file, path)
    }

    /// Such a name is believed of a file or a zip. It is believed of a folder only where that could
    /// be one student's zip, unpacked.
    fn by_ambiguous_name(&self, file: &Found, path: &Path) -> Option<Attribution> {
        let attribution = services::read_name(&name_of(path), Naming::Ambiguous)?;
        let is_upload = path == file.path || is_zip(path) || path.is_file();
        let is_unpacked =
            depth_of(path) > file.root_depth && !self.inventory.under(path).has_repeats;
        if is_upload || is_unpacked {
            Some(attribution)
        } else {
            None
        }
    }

    /// An ambiguous name is a coincidence if it is the only one, the user typed it, and it holds
    /// the answers of several students.
    fn find_lookalike(&self, found: &[Found]) -> Option<PathBuf> {
        let mut candidates = BTreeSet::new();
        for file in found {
            let outermost = file
                .path
                .ancestors()
                .filter(|path| self.by_ambiguous_name(file, path).is_some())
                .last();
            if let Some(path) = outermost {
                let was_typed = depth_of(path) <= file.root_depth;
                candidates.insert((path, was_typed));
            }
        }
        let (path, was_typed) = only(candidates)?;
        if was_typed && self.inventory.under(path).has_repeats {
            return Some(path.to_owned());
        }
        None
    }

    /// Goes from the outermost inwards, since a manifest inside someone's submission is not to be
    /// believed.
    fn read_manifests(&mut self, found: &[Found]) {
        let mut by_depth: Vec<&Found> = found.iter().collect();
        by_depth.sort_by_key(|file| depth_of(&file.path));
        for file in by_depth {
            if let Ok(FoundContent::Manifest(manifest)) = &file.content
                && self.attribution(file).is_none()
            {
                for (name, attribution) in manifest {
                    self.listed
                        .insert(file.path.with_file_name(name), attribution.clone());
                }
            }
        }
    }
}
