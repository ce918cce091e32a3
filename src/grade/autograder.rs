//! An autograder: a bundle of the program and a set, which marks one submission at a time.

use std::collections::BTreeSet;
use std::path::{Component, Path, PathBuf};

use super::class::Class;
use super::collect::{self, FoundContent};
use super::identify::{Person, drawn_for_another};
use super::merge;
use super::paper::Paper;
use super::services::gradescope;
use crate::diagnostic::Diagnostic;
use crate::input::{self, ZipEntry};

/// Reads the build of gyrate that a bundle is to carry, and refuses one that could not run there.
pub(crate) fn read_autograder_program(path: &Path) -> Result<Vec<u8>, Diagnostic> {
    let program = input::read_whole(path)?;
    gradescope::check_program(path, &program)?;
    Ok(program)
}

impl Paper<'_> {
    /// The zip to upload, with the program and the set that was named as `set`.
    pub(crate) fn autograder(&self, set: &Path, program: Vec<u8>) -> Result<Vec<u8>, Diagnostic> {
        // The nearest `set.yaml` and its tables may lie above the set, so the files keep their
        // places among each other.
        let files: BTreeSet<PathBuf> = self.set.files.iter().map(|file| normalized(file)).collect();
        let set_path = normalized(set);
        let top = folder_holding_all(&set_path, &files);

        let mut entries = gradescope::executables(&name_in_bundle(&set_path, top), program);
        for file in &files {
            entries.push(ZipEntry {
                name: name_in_bundle(file, top),
                contents: input::read_whole(file)?,
                is_executable: false,
            });
        }
        input::write_zip(&entries)
            .map_err(|error| Diagnostic::of_file(set, format!("this could not be packed: {error}")))
    }

    /// The text of the results file for the one submission under `root`.
    pub(crate) fn autograder_results(&self, root: &Path) -> Result<String, Diagnostic> {
        // Who the student is matters only where it decides their numbers.
        let is_personal = self.exercises.iter().any(|exercise| exercise.is_personal);
        let id = match gradescope::submitter(root) {
            Ok(id) => id,
            Err(error) if is_personal => return Err(error),
            Err(_) => String::new(),
        };
        let folder = gradescope::submission_folder(root);
        let mut class = self.mark_as_one_student(&folder, id);
        if let Some(student) = class.students.first_mut() {
            student.lateness = gradescope::lateness(root);
        }
        // What this would list is for a grader, and only the student reads the results.
        self.take_late_penalties(&mut class);
        if let Some(student) = class.students.first() {
            return Ok(gradescope::results(self, student, &class.errors, &folder));
        }
        match class.errors.pop() {
            Some(error) => Err(error),
            None => Err(Diagnostic::of_file(&folder, "this could not be marked")),
        }
    }

    /// Marks everything in `folder` as the work of `id`, whatever its files say.
    fn mark_as_one_student(&self, folder: &Path, id: String) -> Class {
        let mut class = Class::default();
        let mut submissions = Vec::new();
        for file in collect::collect(self, &[folder.into()], &[]).found {
            match file.content {
                Ok(FoundContent::Answers(answers)) => {
                    submissions.extend(answers.submissions);
                    class.errors.extend(answers.remarks);
                }
                Ok(FoundContent::Manifest(_) | FoundContent::OwnPage | FoundContent::Receipt) => {}
                Err(error) => class.errors.push(error),
            }
        }
        for submission in &mut submissions {
            class
                .errors
                .extend(drawn_for_another(self, submission, &id));
            submission.author.id = Some(id.clone());
        }
        let mut script = merge::script(
            self,
            Person {
                entry: None,
                submissions,
            },
            &mut class.errors,
        );
        // A student with no readable file has not been given the id yet.
        script.identity.draw_id.clone_from(&id);
        script.id = id;
        self.mark_all(&[script], &mut class, &|_| {});
        class
    }
}

/// The nearest folder, from `start` upwards, that has all the files below it.
fn folder_holding_all<'p>(start: &'p Path, files: &BTreeSet<PathBuf>) -> &'p Path {
    for folder in start.ancestors() {
        if files
            .iter()
            .all(|file| file.starts_with(folder) && file != folder)
        {
            return folder;
        }
    }
    Path::new("")
}

/// The path from `top`, under `set/` and with forward slashes on every platform.
fn name_in_bundle(path: &Path, top: &Path) -> String {
    let mut name = String::from("set");
    for step in path.strip_prefix(top).unwrap_or(path) {
        name.push('/');
        name.push_str(&step.to_string_lossy());
    }
    name
}

/// Absolute and without `..`, but with links left as they are named.
fn normalized(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.into());
    let mut normal = PathBuf::new();
    for step in absolute.components() {
        if step == Component::ParentDir {
            normal.pop();
        } else {
            normal.push(step);
        }
    }
    normal
}
