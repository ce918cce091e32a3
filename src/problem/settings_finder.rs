//! Finds the `set.yaml` that governs a folder: the nearest one at or above it.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Settings;
use crate::diagnostic::Diagnostic;
use crate::input::Storage;

/// The names of a set's settings file. Where a folder has both, the first is taken.
pub(crate) const SETTINGS_FILES: [&str; 2] = ["set.yaml", "set.yml"];

/// Looks up the settings of folders, and remembers them so that a broken file is reported once.
#[derive(Default)]
pub(super) struct SettingsFinder {
    storage: Storage,
    /// None where the folder's `set.yaml` is broken.
    by_folder: HashMap<PathBuf, Option<Arc<Settings>>>,
    /// The files that have been read, for the caller to collect.
    pub files: Vec<PathBuf>,
    /// What was wrong with them, for the caller to collect.
    pub errors: Vec<Diagnostic>,
}

impl SettingsFinder {
    pub fn new(storage: Storage) -> Self {
        Self {
            storage,
            ..Self::default()
        }
    }

    /// The settings of the nearest `set.yaml` at or above a folder, or the defaults if there is none.
    ///
    /// None if that file is broken. Its problems must then be left unread, since without their units or decimal mark
    /// they would be misread.
    pub fn settings_for(&mut self, folder: &Path) -> Option<Arc<Settings>> {
        if let Some(known) = self.by_folder.get(folder) {
            return known.clone();
        }
        let settings = if let Some(file) = settings_file_in(&self.storage, folder) {
            self.read(file)
        } else if let Some(above) = folder_above(&self.storage, folder) {
            self.settings_for(&above)
        } else {
            Some(Arc::new(Settings::within(&self.storage)))
        };
        self.by_folder.insert(folder.to_owned(), settings.clone());
        settings
    }

    fn read(&mut self, file: PathBuf) -> Option<Arc<Settings>> {
        let settings = match Settings::read(&self.storage, &file) {
            Ok(settings) => {
                self.files.extend_from_slice(&settings.files);
                Some(Arc::new(settings))
            }
            Err(error) => {
                self.errors.push(error);
                None
            }
        };
        self.files.push(file);
        settings
    }
}

/// The top folder of a set: that of its `set.yaml`, or else the one that the user named.
pub(super) fn home_folder(named: &Path, settings: &Settings) -> PathBuf {
    match settings.files.first() {
        Some(settings_file) => folder_of(settings_file).into(),
        None => named.into(),
    }
}

pub(super) fn is_settings_file(storage: &Storage, file: &Path) -> bool {
    let Some(name) = file.file_name() else {
        return false;
    };
    SETTINGS_FILES.iter().any(|known| name == *known) && storage.is_file(file)
}

/// The folder that holds a file. It is the empty path for a bare file name.
pub(super) fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(file)
}

fn settings_file_in(storage: &Storage, folder: &Path) -> Option<PathBuf> {
    for name in SETTINGS_FILES {
        let file = folder.join(name);
        if storage.is_file(&file) {
            return Some(file);
        }
    }
    None
}

/// Stays with the path as it was typed for as long as it can, so that errors name files in the same way.
fn folder_above(storage: &Storage, folder: &Path) -> Option<PathBuf> {
    if folder.file_name().is_some() {
        return folder.parent().map(Path::to_owned);
    }
    // The path is empty, or ends in `..` or the like, so only the file system knows what lies above it.
    let real = storage.real_path(folder)?;
    real.parent().map(Path::to_owned)
}

/// The folder on disk of the nearest `set.yaml` at or above an absolute path.
#[cfg(feature = "serve")]
pub(crate) fn governing_folder(folder: &Path) -> Option<&Path> {
    folder
        .ancestors()
        .find(|above| settings_file_in(&Storage::Disk, above).is_some())
}
