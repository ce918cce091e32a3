//! Where a set's files are: on the disk, or in memory when a page has sent them.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use super::encoding::decode;
use super::file::{self, TEXT_LIMIT};
use super::folder::{self, Listed, natural_order};
use super::names::{has_extension, is_clutter};
use crate::diagnostic::{Diagnostic, Source};

/// All that the loading of a set asks of a file system.
#[derive(Debug, Clone, Default)]
pub(crate) enum Storage {
    #[default]
    Disk,
    /// The bytes of each file, by its plain path. The top folder is the empty path, and nothing lies above it.
    #[cfg_attr(not(feature = "engine"), expect(dead_code))]
    Memory(Arc<BTreeMap<PathBuf, Vec<u8>>>),
}

impl Storage {
    pub fn is_file(&self, path: &Path) -> bool {
        match self {
            Self::Disk => path.is_file(),
            Self::Memory(files) => plain_path(path).is_some_and(|path| files.contains_key(&path)),
        }
    }

    pub fn is_folder(&self, path: &Path) -> bool {
        match self {
            Self::Disk => path.is_dir(),
            Self::Memory(_) => self.real_path(path).is_some() && !self.is_file(path),
        }
    }

    /// The path with links and `..` followed. None if it leads nowhere. The empty path is the current folder.
    pub fn real_path(&self, path: &Path) -> Option<PathBuf> {
        let Self::Memory(files) = self else {
            return Path::new(".").join(path).canonicalize().ok();
        };
        let path = plain_path(path)?;
        let is_top = path.as_os_str().is_empty();
        (is_top || files.keys().any(|file| file.starts_with(&path))).then_some(path)
    }

    /// The files at or below `root` with one of the `extensions`, in natural order, and what could not be searched.
    pub fn find_files(&self, root: &Path, extensions: &[&str]) -> (Vec<PathBuf>, Vec<Diagnostic>) {
        let Self::Memory(files) = self else {
            return folder::find_files(root, extensions);
        };
        let mut found = Vec::new();
        for file in files.keys() {
            if let Ok(below) = file.strip_prefix(root)
                && has_extension(file, extensions)
                && !below.iter().any(|name| is_clutter(&name.to_string_lossy()))
            {
                found.push(file.clone());
            }
        }
        found.sort_by(|first, second| walking_order(first, second));
        (found, Vec::new())
    }

    /// Reads a problem, a set's settings or a notebook.
    pub fn read(&self, path: &Path) -> Result<Source, Diagnostic> {
        let how_to_save =
            "save it as plain text (UTF-8); changing a file's name does not convert it";
        let text = self.read_text(path, TEXT_LIMIT, how_to_save)?;
        Ok(Source::new(path, text))
    }

    /// Reads a file that is to be copied as it is.
    pub fn read_whole(&self, path: &Path) -> Result<Vec<u8>, Diagnostic> {
        let Self::Memory(files) = self else {
            return file::read_whole(path);
        };
        let bytes = plain_path(path).and_then(|path| files.get(&path));
        bytes.cloned().ok_or_else(|| file::absent(path))
    }

    /// The bytes of a file, or `None` if it has more than `limit`.
    pub fn read_limited(&self, path: &Path, limit: u64) -> Result<Option<Vec<u8>>, Diagnostic> {
        if matches!(self, Self::Disk) {
            return file::read_limited(path, limit);
        }
        let bytes = self.read_whole(path)?;
        Ok((bytes.len() as u64 <= limit).then_some(bytes))
    }

    /// Reads and decodes a file of up to `limit` bytes. `how_to_save` is the hint for one that is not text.
    pub(super) fn read_text(
        &self,
        path: &Path,
        limit: u64,
        how_to_save: &str,
    ) -> Result<String, Diagnostic> {
        let Some(bytes) = self.read_limited(path, limit)? else {
            return Err(file::too_large(path, limit).hint("split it into smaller files"));
        };
        decode(&bytes).map_err(|message| Diagnostic::of_file(path, message).hint(how_to_save))
    }
}

/// A relative path without `.` and `..`. None if it is absolute, or leaves the folder that it starts from.
fn plain_path(path: &Path) -> Option<PathBuf> {
    let mut plain = PathBuf::new();
    for step in path.components() {
        match step {
            Component::Normal(name) => plain.push(name),
            Component::CurDir => {}
            Component::ParentDir if plain.pop() => {}
            Component::ParentDir | Component::RootDir | Component::Prefix(_) => return None,
        }
    }
    Some(plain)
}

/// The order in which a walk through folders would meet two files.
fn walking_order(first: &Path, second: &Path) -> Ordering {
    for (first, second) in steps_to(first).zip(steps_to(second)) {
        let order = natural_order(first, second);
        if order.is_ne() {
            return order;
        }
    }
    Ordering::Equal
}

/// The folders on the way to a file, and then the file.
fn steps_to(file: &Path) -> impl Iterator<Item = Listed<'_>> {
    let count = file.iter().count();
    file.iter().enumerate().map(move |(at, name)| Listed {
        name,
        is_file: at + 1 == count,
    })
}
