//! Finds the files in a folder, in the order that a person would list them.

use std::cmp::Ordering;
use std::collections::HashSet;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::file::unreadable;
use super::names::{has_extension, is_clutter, natural_key};
use crate::diagnostic::Diagnostic;
use crate::sorting::Sorting;

/// The files at or below `root` with one of the `extensions` (written without the dot), and what could not be searched.
///
/// Symbolic links are followed, since these are the author's own files.
pub(crate) fn find_files(root: &Path, extensions: &[&str]) -> (Vec<PathBuf>, Vec<Diagnostic>) {
    let mut linked_folders = HashSet::new();
    let walk = WalkDir::new(root)
        .follow_links(true)
        .sort_by(|first, second| natural_order(Listed::of(first), Listed::of(second)))
        .into_iter()
        .filter_entry(|entry| is_worth_a_look(entry, &mut linked_folders));

    let mut files = Vec::new();
    let mut diagnostics = Vec::new();
    for step in walk {
        match step {
            Ok(entry) => {
                if entry.file_type().is_file() && has_extension(entry.path(), extensions) {
                    files.push(entry.into_path());
                }
            }
            Err(error) => {
                let path = error.path().unwrap_or(root);
                if path == root || could_matter(path, extensions) {
                    diagnostics.push(unsearchable(path, &error));
                }
            }
        }
    }
    // The walk yields a folder's errors in the order of the file system.
    diagnostics.order_by(|first, second| first.file.cmp(&second.file));
    (files, diagnostics)
}

/// Passes over clutter, and over a second link to any of the `linked_folders`, to which it adds.
///
/// Links that fan out to the same folders would otherwise multiply the walk without ever forming a loop.
fn is_worth_a_look(entry: &DirEntry, linked_folders: &mut HashSet<PathBuf>) -> bool {
    if entry.depth() == 0 {
        return true;
    }
    if is_clutter(&entry.file_name().to_string_lossy()) {
        return false;
    }
    if entry.path_is_symlink()
        && entry.file_type().is_dir()
        && let Ok(target) = entry.path().canonicalize()
    {
        return linked_folders.insert(target);
    }
    true
}

/// Whether something that cannot be read may be a wanted file, or a folder of them.
fn could_matter(path: &Path, extensions: &[&str]) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    if is_clutter(&name) {
        return false;
    }
    path.extension().is_none() || has_extension(path, extensions) || path.is_dir()
}

fn unsearchable(path: &Path, error: &walkdir::Error) -> Diagnostic {
    if let Some(cause) = error.io_error() {
        return unreadable(path, cause);
    }
    // A loop is the only error of walkdir's own.
    let message = "this symbolic link leads back to a folder that holds it, which makes a loop";
    Diagnostic::of_file(path, message).hint("delete the link")
}

/// A file or a folder, among the others in its folder.
#[derive(Clone, Copy)]
pub(super) struct Listed<'a> {
    pub name: &'a OsStr,
    pub is_file: bool,
}

impl<'a> Listed<'a> {
    fn of(entry: &'a DirEntry) -> Self {
        Self {
            name: entry.file_name(),
            is_file: entry.file_type().is_file(),
        }
    }

    /// A file sorts by its stem, so that `2.yaml` precedes `2-hard.yaml`.
    fn sorting_name(self) -> &'a OsStr {
        match Path::new(self.name).file_stem() {
            Some(stem) if self.is_file => stem,
            _ => self.name,
        }
    }
}

pub(super) fn natural_order(first: Listed<'_>, second: Listed<'_>) -> Ordering {
    let first_name = first.sorting_name().to_string_lossy();
    let second_name = second.sorting_name().to_string_lossy();
    match natural_key(&first_name).cmp(natural_key(&second_name)) {
        Ordering::Equal => first.name.cmp(second.name),
        order => order,
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    fn folder_with(names: &[&str]) -> tempfile::TempDir {
        let folder = tempfile::tempdir().unwrap();
        for path in names.iter().map(|name| folder.path().join(name)) {
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, "").unwrap();
        }
        folder
    }

    #[test]
    fn files_come_in_natural_order_without_clutter() {
        let wanted = [
            "2.yaml",
            "2-b.yaml",
            "03.yaml",
            "10.YML",
            "a.yaml",
            "B.yaml",
            "ch2/z.yaml",
            "Ch10/a.yaml",
        ];
        let clutter = [
            ".a.yaml",
            ".git/a.yaml",
            "__MACOSX/a.yaml",
            "~$a.yaml",
            "#a.yaml#",
            "a.yaml~",
            "a.txt",
        ];
        let folder = folder_with(&[&wanted[..], &clutter].concat());
        let expected = wanted.map(|name| folder.path().join(name)).to_vec();
        assert_eq!(
            find_files(folder.path(), &["yaml", "yml"]),
            (expected, vec![])
        );
    }

    #[cfg(unix)]
    #[test]
    fn a_loop_is_reported_and_the_rest_is_found() {
        let folder = folder_with(&["a/1.yaml", "b.yaml"]);
        std::os::unix::fs::symlink(folder.path(), folder.path().join("a/up")).unwrap();
        std::os::unix::fs::symlink("an editor's lock", folder.path().join(".#b.yaml")).unwrap();
        let (files, diagnostics) = find_files(folder.path(), &["yaml"]);
        assert_eq!((files.len(), diagnostics.len()), (2, 1));
        assert!(diagnostics[0].message.contains("loop"));
    }
}
