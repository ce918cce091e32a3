//! A set on disk, and which of the files around it a page is given.

use std::collections::BTreeSet;
use std::path::{Component, Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;

use super::App;
use crate::diagnostic::Diagnostic;
use crate::engine::{Contents, Files};
use crate::input::{self, Storage};
use crate::problem::{EXTENSIONS, Set, governing_folder, load_except};
use crate::report::{pictures_named_in, plain_text};

/// A folder with this in its name holds students' work, wherever it lies within a set.
const SUBMISSIONS: &str = "submissions";
/// In bytes. A page could not send a larger file back with its requests.
const LARGEST_FILE: u64 = 32 << 20;

/// The file or folder that the user named, and its place. All the paths here are absolute.
pub(crate) struct SetFolder {
    /// The set's title, or else the name of what was named.
    pub name: String,
    /// The file that was named, as a page knows it.
    pub start: Option<String>,
    /// It need not be there yet.
    named: PathBuf,
    /// The folder of the set's `set.yaml`, or else that of what was named. Nothing is written outside it.
    pub(super) home: PathBuf,
    /// What a page's paths start from: `home`, unless a table of shapes lies outside that.
    pub(super) top: PathBuf,
    /// The files that the page has saved. It is held while one is being saved.
    saved: Mutex<BTreeSet<PathBuf>>,
}

impl SetFolder {
    /// A path that leads nowhere is taken for a file to be if it has a problem's extension, and else for a folder.
    pub fn open(typed: &Path) -> Result<Self, Diagnostic> {
        let named = absolute(&with_real_parents(typed));
        let is_file = !named.is_dir() && input::has_extension(&named, &EXTENSIONS);
        if named.exists() && !named.is_dir() && !is_file {
            let error = Diagnostic::of_file(typed, "this is not a problem file");
            return Err(error.hint("name a .yaml file, a notebook, or a folder of them"));
        }
        let folder = match named.parent() {
            Some(parent) if is_file => parent,
            _ => &named,
        };
        let home = governing_folder(folder).unwrap_or(folder).to_owned();
        let set = load_problems(std::slice::from_ref(&named));
        let mut top = home.clone();
        for file in &set.files {
            // A file on another drive has no folder in common, and is left out.
            if let Some(common) = top
                .ancestors()
                .find(|folder| absolute(file).starts_with(folder))
            {
                top = common.to_owned();
            }
        }
        let title = plain_text(set.settings.title.as_deref().unwrap_or_default());
        let own_name = named.file_name().unwrap_or_default().to_string_lossy();
        Ok(Self {
            name: if title.is_empty() {
                own_name.into()
            } else {
                title
            },
            start: if is_file {
                name_below(&top, &named)
            } else {
                None
            },
            named,
            home,
            top,
            saved: Mutex::default(),
        })
    }

    pub(super) fn saved(&self) -> MutexGuard<'_, BTreeSet<PathBuf>> {
        self.saved.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The set's own files as they are now: its problems, settings, tables of shapes and pictures.
    pub fn files(&self, app: App) -> Files {
        let mut paths = vec![self.named.clone()];
        paths.extend(self.saved().iter().cloned());
        let set = load_problems(&paths);
        let wanted = match app {
            // An author has to see a broken file to mend it, and a file that was named even if it has no problem yet.
            App::Workbench => [set.files, paths].concat(),
            App::Practice => files_of_problems(&set),
        };
        let mut files = Files::default();
        for path in BTreeSet::from_iter(wanted) {
            let Some((name, bytes)) = self.read(&path) else {
                continue;
            };
            let Ok(text) = input::decode(&bytes) else {
                // The page's core will say what it is instead.
                files.0.insert(name, Contents::Base64(BASE64.encode(bytes)));
                continue;
            };
            for picture in pictures_named_in(&text, &path, &self.home) {
                if let Some((name, bytes)) = self.read(&picture) {
                    files.0.insert(name, Contents::Base64(BASE64.encode(bytes)));
                }
            }
            files.0.insert(name, Contents::Text(text));
        }
        files
    }

    /// What a page calls a file, and its bytes. None if it cannot be read.
    fn read(&self, path: &Path) -> Option<(String, Vec<u8>)> {
        let name = name_below(&self.top, &absolute(path))?;
        let bytes = Storage::Disk.read_limited(path, LARGEST_FILE).ok()??;
        Some((name, bytes))
    }
}

/// Like `load`, without any folder of submissions, where a student's copy of a problem may lie.
pub(crate) fn load_problems(paths: &[PathBuf]) -> Set {
    let mut left_out = BTreeSet::new();
    for path in paths {
        for file in input::find_files(path, &EXTENSIONS).0 {
            for folder in file.ancestors().take_while(|folder| folder != path) {
                if is_submissions(folder) {
                    left_out.extend(folder.canonicalize());
                }
            }
        }
    }
    load_except(paths, Vec::from_iter(left_out))
}

pub(super) fn is_submissions(folder: &Path) -> bool {
    folder
        .file_name()
        .is_some_and(|name| name.to_string_lossy().to_lowercase().contains(SUBMISSIONS))
}

/// The files that gave a problem or its settings. Any other may be a roster, or a student's broken sheet.
fn files_of_problems(set: &Set) -> Vec<PathBuf> {
    let mut files = set.settings.files.clone();
    for problem in &set.problems {
        files.push(problem.file().into());
        files.extend_from_slice(&problem.settings.files);
    }
    files
}

/// The same place, with the steps up to its last `..` followed. After a link, `..` does not lead back.
fn with_real_parents(path: &Path) -> PathBuf {
    if let Some(start) = path.ancestors().find(|start| start.ends_with(".."))
        && let (Ok(real), Ok(rest)) = (start.canonicalize(), path.strip_prefix(start))
    {
        return real.join(rest);
    }
    path.to_owned()
}

/// The path from the root, without `.` and `..`. Links are not followed, so each file keeps the name that it is known by.
fn absolute(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for step in std::path::absolute(path)
        .as_deref()
        .unwrap_or(path)
        .components()
    {
        if step == Component::ParentDir {
            plain.pop();
        } else {
            plain.push(step);
        }
    }
    plain
}

/// The path of `file` from `top`, with `/` between the steps on every system.
fn name_below(top: &Path, file: &Path) -> Option<String> {
    let steps = file.strip_prefix(top).ok()?.iter();
    Some(Vec::from_iter(steps.map(|step| step.to_string_lossy())).join("/"))
}
