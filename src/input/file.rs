//! Reads one file from disk, within a limit on its size.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use super::Storage;
use super::names::is_pattern;
use crate::diagnostic::{Diagnostic, Source};

pub(super) const MEBIBYTE: u64 = 1 << 20;
/// The most bytes in a file that someone types: a problem, a notebook or an answer sheet.
pub(super) const TEXT_LIMIT: u64 = 16 * MEBIBYTE;
/// The most bytes in a table, which may hold a whole class.
pub(super) const TABLE_LIMIT: u64 = 256 * MEBIBYTE;

/// Reads a problem, a set's settings or a notebook.
pub(crate) fn read(path: &Path) -> Result<Source, Diagnostic> {
    Storage::Disk.read(path)
}

/// Reads a file that is to be copied as it is.
pub(crate) fn read_whole(path: &Path) -> Result<Vec<u8>, Diagnostic> {
    fs::read(path).map_err(|error| unreadable(path, &error))
}

/// The bytes of a file, or `None` if it has more than `limit`.
pub(super) fn read_limited(path: &Path, limit: u64) -> Result<Option<Vec<u8>>, Diagnostic> {
    let metadata = fs::metadata(path).map_err(|error| unreadable(path, &error))?;
    if metadata.is_dir() {
        let error = Diagnostic::of_file(path, "this is a folder, where a file is needed");
        return Err(error.hint("name a file in it"));
    }
    read_within(path, metadata.len(), limit).map_err(|error| unreadable(path, &error))
}

/// The bytes of a file, or `None` if it has more than `limit`. `known_size` is 0 where the size is not known.
pub(super) fn read_within(path: &Path, known_size: u64, limit: u64) -> io::Result<Option<Vec<u8>>> {
    if known_size > limit {
        return Ok(None);
    }
    // A pipe has no size to ask for, so the reading is bounded too.
    let mut bytes = Vec::with_capacity(known_size as usize + 1);
    File::open(path)?.take(limit + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > limit {
        return Ok(None);
    }
    Ok(Some(bytes))
}

/// The error for a file of more than `limit` bytes.
pub(super) fn too_large(path: &Path, limit: u64) -> Diagnostic {
    let mebibytes = limit / MEBIBYTE;
    let message = format!("this file is larger than the limit of {mebibytes} MiB");
    Diagnostic::of_file(path, message)
}

/// The error for a path that leads nowhere.
pub(super) fn absent(path: &Path) -> Diagnostic {
    if is_pattern(path) {
        return Diagnostic::of_file(path, "no file or folder matches this pattern")
            .hint("check the spelling, and which folder you are in");
    }
    // Windows takes the end of `"My problems\"` for a quote within the path, and its Tab key types just that.
    let hint = if path.to_string_lossy().contains('"') {
        "leave out the `\\` before the closing quote"
    } else {
        "check the spelling, and put quotes around a path that has spaces"
    };
    Diagnostic::of_file(path, "there is no such file or folder").hint(hint)
}

/// Puts the operating system's refusal into plain words.
pub(super) fn unreadable(path: &Path, error: &io::Error) -> Diagnostic {
    match error.kind() {
        ErrorKind::NotFound if path.is_symlink() => {
            Diagnostic::of_file(path, "this is a link to something that is no longer there")
                .hint("mend the link or delete it")
        }
        ErrorKind::NotFound | ErrorKind::NotADirectory | ErrorKind::InvalidFilename => absent(path),
        ErrorKind::PermissionDenied => {
            Diagnostic::of_file(path, "you do not have permission to read this")
                .hint("check its permissions, and close any program that has it locked")
        }
        _ => Diagnostic::of_file(path, format!("this could not be read: {error}")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_cannot_be_read_says_why() {
        let folder = tempfile::tempdir().unwrap();
        let huge = folder.path().join("huge.yaml");
        File::create(&huge)
            .unwrap()
            .set_len(16 * 1024 * 1024 + 1)
            .unwrap();
        assert!(read(&huge).unwrap_err().message.contains("16 MiB"));
        assert!(
            read(folder.path())
                .unwrap_err()
                .message
                .contains("is a folder")
        );
        assert!(
            read(&folder.path().join("absent.yaml"))
                .unwrap_err()
                .message
                .contains("no such file")
        );
    }
}
