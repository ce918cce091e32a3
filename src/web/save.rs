//! Saves a problem for the workbench: only inside the set, whole or not at all, and never over another's change.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use tempfile::TempPath;

use super::SetFolder;
use super::folder::is_submissions;
use crate::input;
use crate::problem::EXTENSIONS;

/// What a page wants a file to hold.
#[derive(Deserialize)]
pub(super) struct Change {
    path: String,
    text: String,
    /// What the page last saw in the file. None if it knows of no such file.
    before: Option<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum SaveOutcome {
    /// The text as it will be read again.
    Saved(String),
    /// The file is not as the page last saw it. This is its text now, or None if it is gone.
    Conflict(Option<String>),
}

impl SetFolder {
    /// The error is a sentence for the user.
    pub(super) fn save(&self, change: &Change) -> Result<SaveOutcome, String> {
        self.try_to_save(change)
            .map_err(|why| format!("{} was not saved: {why}.", change.path))
    }

    fn try_to_save(&self, change: &Change) -> Result<SaveOutcome, String> {
        let mut saved = self.saved();
        let path = self.top.join(&change.path);
        let real = self.real_file(&change.path)?;
        let new_text = input::decode(change.text.as_bytes())?;
        let old_bytes = bytes_of(&real)?;
        let old_text = old_bytes.as_deref().map(input::decode).transpose()?;
        if old_text.as_ref() != Some(&new_text) {
            if old_text != change.before {
                return Ok(SaveOutcome::Conflict(old_text));
            }
            let new_bytes = input::encode_like(old_bytes.as_deref().unwrap_or_default(), &new_text);
            let hidden = write_beside(&real, &new_bytes).map_err(in_plain_words)?;
            // Writing takes long enough for another program to save meanwhile.
            if bytes_of(&real)? != old_bytes {
                return Err("another program is changing it".into());
            }
            hidden
                .persist(&real)
                .map_err(|failure| in_plain_words(failure.error))?;
        }
        saved.insert(path);
        Ok(SaveOutcome::Saved(new_text))
    }

    /// Where the file that a page calls `name` really is, if it may be written.
    fn real_file(&self, name: &str) -> Result<PathBuf, &'static str> {
        const OUTSIDE: &str = "it lies outside the set's folder";
        if !name.split('/').all(is_plain_name) {
            return Err(
                "not every system allows this name; use letters, digits, spaces and dashes",
            );
        }
        let real =
            real_path(&self.top.join(name)).ok_or("it is a link to something that is not there")?;
        let home = real_path(&self.home).ok_or(OUTSIDE)?;
        let below = real.strip_prefix(home).or(Err(OUTSIDE))?;
        // A link may lead from a harmless name to any other.
        for path in [Path::new(name), below] {
            let is_hidden = path
                .iter()
                .any(|step| step.to_string_lossy().starts_with('.'));
            if is_hidden
                || path.ancestors().skip(1).any(is_submissions)
                || !input::has_extension(path, &EXTENSIONS)
            {
                return Err(
                    "only the set's problem files are written, whose names end in .yaml or .md",
                );
            }
        }
        Ok(real)
    }
}

/// Whether this names an ordinary file or folder on every system.
fn is_plain_name(name: &str) -> bool {
    let stem = name
        .split('.')
        .next()
        .unwrap_or(name)
        .trim_end()
        .to_uppercase();
    let is_port = (stem.starts_with("COM") || stem.starts_with("LPT"))
        && stem.chars().count() == 4
        && stem.ends_with(char::is_numeric);
    let is_device =
        is_port || ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&stem.as_str());
    let has_sign =
        name.contains(['\\', ':', '*', '?', '"', '<', '>', '|']) || name.contains(char::is_control);
    // Windows drops a last dot or space.
    !(name.is_empty() || name.ends_with(['.', ' ']) || has_sign || is_device)
}

/// With links followed, in as much of the path as is there yet. None if one leads nowhere.
fn real_path(path: &Path) -> Option<PathBuf> {
    if path.symlink_metadata().is_ok() {
        return path.canonicalize().ok();
    }
    Some(real_path(path.parent()?)?.join(path.file_name()?))
}

/// None if there is no such file.
fn bytes_of(file: &Path) -> Result<Option<Vec<u8>>, String> {
    match fs::read(file) {
        Ok(bytes) => Ok(Some(bytes)),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(in_plain_words(error)),
    }
}

/// Writes a hidden file that is ready to take the place of `path`.
fn write_beside(path: &Path, bytes: &[u8]) -> io::Result<TempPath> {
    let permissions = path.metadata().map(|metadata| metadata.permissions()).ok();
    // A rename would get past a file's own protection.
    if permissions.as_ref().is_some_and(fs::Permissions::readonly) {
        return Err(ErrorKind::PermissionDenied.into());
    }
    let folder = path.with_file_name("");
    fs::create_dir_all(&folder)?;
    let mut hidden = tempfile::Builder::new()
        .prefix(".gyrate-")
        .make_in(folder, |name| File::create_new(name))?;
    if let Some(permissions) = permissions {
        hidden.as_file().set_permissions(permissions)?;
    }
    hidden.write_all(bytes)?;
    hidden.as_file().sync_all()?;
    Ok(hidden.into_temp_path())
}

fn in_plain_words(error: io::Error) -> String {
    match error.kind() {
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => "the disk is full".into(),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => {
            "it is read-only, or open in another program".into()
        }
        ErrorKind::IsADirectory => "a folder has this name".into(),
        ErrorKind::AlreadyExists | ErrorKind::NotADirectory => {
            "a file stands where a folder is needed".into()
        }
        _ => error.to_string(),
    }
}
