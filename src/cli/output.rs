//! Writes files so that a failure or an interrupt leaves what was there before.

use std::collections::HashSet;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use tempfile::TempPath;

use super::interrupt::InterruptGuard;
#[cfg(feature = "grading")]
use super::progress::Progress;
use crate::diagnostic::Diagnostic;
use crate::parallel;
use crate::report::OutputFile;

/// Files on their way into a folder. None takes its place until all are written, and none may replace an input.
pub(super) struct Output<'a> {
    folder: &'a Path,
    inputs: &'a [PathBuf],
    /// Where the inputs really are. Only a file that is there already has to be looked for among them.
    real_inputs: OnceLock<HashSet<PathBuf>>,
    staged: Vec<Staged>,
    /// It comes last, so that the staged files are gone by the time that it ends the process.
    interrupt_guard: InterruptGuard,
}

/// A file under a hidden name beside its own, which goes away unless it is kept.
struct Staged {
    hidden: TempPath,
    path: PathBuf,
}

/// Writes all the `files` into `folder`, or none of them.
pub(super) fn write_all(
    folder: &Path,
    files: &[OutputFile],
    inputs: &[PathBuf],
) -> Result<(), Diagnostic> {
    let mut output = Output::new(folder, inputs);
    output.add(files)?;
    output.finish()
}

impl<'a> Output<'a> {
    pub fn new(folder: &'a Path, inputs: &'a [PathBuf]) -> Self {
        Self {
            folder,
            inputs,
            real_inputs: OnceLock::new(),
            staged: Vec::new(),
            interrupt_guard: InterruptGuard::begin(),
        }
    }

    /// Writes the files under hidden names.
    pub fn add(&mut self, files: &[OutputFile]) -> Result<(), Diagnostic> {
        let staged = parallel::try_map(files, |file| self.stage(file))?;
        self.staged.extend(staged);
        Ok(())
    }

    /// Each student's files are made and written in turn, so that a large class's need not all be held.
    #[cfg(feature = "grading")]
    pub fn add_for_students(
        &mut self,
        students: usize,
        files_of: impl Fn(usize) -> Result<Vec<OutputFile>, Diagnostic> + Sync,
    ) -> Result<(), Diagnostic> {
        let progress = Progress::new("Writing");
        let staged = parallel::try_map(&Vec::from_iter(0..students), |at| {
            progress.step(students);
            let mut staged = Vec::new();
            for file in files_of(*at)? {
                staged.push(self.stage(&file)?);
            }
            Ok(staged)
        })?;
        self.staged.extend(staged.into_iter().flatten());
        Ok(())
    }

    /// Gives every file its own name. An interrupt now waits until that is done.
    pub fn finish(mut self) -> Result<(), Diagnostic> {
        for Staged { hidden, path } in self.staged.drain(..) {
            if let Err(failure) = hidden.persist(&path) {
                return Err(cannot_write(&path, &failure.error));
            }
        }
        Ok(())
    }

    fn stage(&self, file: &OutputFile) -> Result<Staged, Diagnostic> {
        let path = self.folder.join(&file.path);
        if self.interrupt_guard.is_interrupted() {
            return Err(cannot_write(&path, &ErrorKind::Interrupted.into()));
        }
        let folder = path.with_file_name("");
        if !folder.is_dir() {
            std::fs::create_dir_all(&folder).map_err(|error| cannot_write(&folder, &error))?;
        }
        // Only now that its folder is there does a path such as `new/../tee.yaml` lead anywhere.
        if self.is_input(&path) {
            let message = "this file is an input, and the output would replace it";
            return Err(Diagnostic::of_file(&path, message).hint("give `-o` another name"));
        }
        let hidden = write_hidden(&path, file).map_err(|error| cannot_write(&path, &error))?;
        Ok(Staged { hidden, path })
    }

    fn is_input(&self, path: &Path) -> bool {
        let Ok(path) = path.canonicalize() else {
            return false;
        };
        let real_inputs = self.real_inputs.get_or_init(|| real_paths(self.inputs));
        real_inputs.contains(&path)
    }
}

/// With links and `..` followed. Those that lead nowhere are left out.
fn real_paths(paths: &[PathBuf]) -> HashSet<PathBuf> {
    paths.iter().flat_map(std::fs::canonicalize).collect()
}

fn write_hidden(path: &Path, file: &OutputFile) -> io::Result<TempPath> {
    if path.is_dir() {
        return Err(ErrorKind::IsADirectory.into());
    }
    // Made as any other file is, so that it gets the usual permissions and not a temporary file's private ones.
    let hidden = tempfile::Builder::new()
        .prefix(".gyrate-")
        .make_in(path.with_file_name("."), |name| {
            std::fs::File::create_new(name)
        })?;
    file.write_to(hidden.as_file())?;
    Ok(hidden.into_temp_path())
}

/// Puts the system's error in plain words, with what to do about it.
pub(super) fn cannot_write(path: &Path, error: &io::Error) -> Diagnostic {
    let (why, hint) = match error.kind() {
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => (
            "the disk is full".into(),
            "free some space and run the command again",
        ),
        ErrorKind::FileTooLarge => (
            "it is larger than this disk or account allows".into(),
            "give `-o` another place",
        ),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => (
            "it is read-only, or open in another program".into(),
            "close it, or give `-o` another place",
        ),
        ErrorKind::AlreadyExists | ErrorKind::NotADirectory => (
            "a file stands where a folder is needed".into(),
            "give `-o` another name",
        ),
        ErrorKind::InvalidFilename => (
            "its name is too long, or has a sign that the system does not allow".into(),
            "give `-o` another name",
        ),
        ErrorKind::IsADirectory => ("a folder has this name".into(), "give `-o` another name"),
        _ => (error.to_string(), "give `-o` another place"),
    };
    Diagnostic::of_file(path, format!("this cannot be written: {why}")).hint(hint)
}
