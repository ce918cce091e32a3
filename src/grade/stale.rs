//! Finds what an earlier run has left in the output folder.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::feedback::Feedback;
use super::feedback_zip::{self, FeedbackZip};
use super::upload::Upload;
use crate::diagnostic::Diagnostic;
use crate::input;

impl Feedback<'_> {
    /// Warnings about marks in `folder` that this run did not write, since a command removes nothing.
    pub fn left_from_earlier_runs(
        &self,
        folder: &Path,
        upload: Option<&Upload>,
        zip: &FeedbackZip,
    ) -> Vec<Diagnostic> {
        let written: HashSet<PathBuf> = self.paths.iter().map(|path| folder.join(path)).collect();
        let (mut files, _) = input::find_files(&folder.join("feedback"), &["html"]);
        let upload_path = folder.join("upload.csv");
        if upload.is_none() && upload_path.is_file() {
            files.push(upload_path);
        }
        let zip_path = folder.join(feedback_zip::FILE_NAME);
        if zip.file.is_none() && zip_path.is_file() {
            files.push(zip_path);
        }
        let mut warnings = Vec::new();
        for file in files {
            if !written.contains(&file) {
                let message = "this is from an earlier run, and its marks may be out of date";
                let hint = "delete it before you send or upload anything";
                warnings.push(Diagnostic::of_file(&file, message).hint(hint));
            }
        }
        warnings
    }
}
