//! Finds the files of a set and gathers their problems.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::file::{FileChoice, FileContents, FileWarning, read_file, read_yaml};
use super::notebook::{Notebook, NotebookItem};
use super::settings_finder::{SettingsFinder, folder_of, home_folder, is_settings_file};
use super::{Problem, Settings};
use crate::diagnostic::{Diagnostic, Fault, Source};
use crate::input::{self, Storage};
use crate::parallel;
use crate::wording::shortened;

/// The extensions of the files that a set is made of.
pub(crate) const EXTENSIONS: [&str; 5] = ["yaml", "yml", "md", "markdown", "ipynb"];

/// The problems that could be read, and the errors of those that could not.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Set {
    pub(crate) problems: Vec<Problem>,
    pub(crate) errors: Vec<Diagnostic>,
    /// As much as could be read of the problems that have errors.
    pub(crate) drafts: Vec<Problem>,
    pub(crate) warnings: Vec<FileWarning>,
    /// The settings of the first path that was named.
    pub(crate) settings: Arc<Settings>,
    /// Every file that was read, so that none is overwritten.
    pub(crate) files: Vec<PathBuf>,
    /// Where those are, and the pictures.
    pub(crate) storage: Storage,
    pub(crate) notebooks: Vec<Notebook>,
    /// For each folder that holds problems, the top folder of their set.
    pub(crate) homes: HashMap<PathBuf, PathBuf>,
    /// The file and the offset of each warning about settings that a problem has been given to tell.
    told: HashSet<(PathBuf, usize)>,
}

/// Reads problem files, and folders of them.
pub fn load(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Set {
    load_except(paths, Vec::new())
}

/// Like [`load`], without what lies at or below `left_out`, which are canonical paths.
pub(crate) fn load_except(
    paths: impl IntoIterator<Item = impl AsRef<Path>>,
    left_out: Vec<PathBuf>,
) -> Set {
    load_from(Storage::Disk, paths, left_out)
}

/// Like [`load_except`], wherever the files are.
pub(crate) fn load_from(
    storage: Storage,
    paths: impl IntoIterator<Item = impl AsRef<Path>>,
    left_out: Vec<PathBuf>,
) -> Set {
    let mut loader = Loader {
        finder: SettingsFinder::new(storage.clone()),
        set: Set {
            storage,
            ..Set::default()
        },
        left_out,
        ..Loader::default()
    };
    for path in paths {
        loader.add(path.as_ref());
    }
    loader.set.settings = loader.first_settings.unwrap_or_default();
    loader.set.take_credits_from_lone_file();
    loader.set
}

impl Set {
    /// In the natural order of their files.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// One bad file never stops the others.
    pub fn errors(&self) -> &[Diagnostic] {
        &self.errors
    }

    /// Reads YAML that is not in a file. `name` stands for the file in errors, and gives the default id.
    pub fn from_yaml(name: impl AsRef<Path>, yaml: &str) -> Self {
        let name = name.as_ref();
        let mut set = Self::default();
        match input::decode(yaml.as_bytes()) {
            Ok(text) => {
                let contents = read_yaml(Source::new(name, text), &Arc::default(), &[]);
                set.add_contents(contents, &mut TakenIds::default());
                set.take_credits_from_lone_file();
            }
            Err(message) => set.errors.push(Diagnostic::of_file(name, message)),
        }
        set
    }

    /// The warnings that belong to none of its problems.
    #[cfg(feature = "cli")]
    pub(crate) fn located_warnings(&self) -> Vec<Diagnostic> {
        self.warnings
            .iter()
            .map(|warning| warning.located.clone())
            .collect()
    }

    /// A file that is the whole set gives the report its `author`, `course` and `date`.
    fn take_credits_from_lone_file(&mut self) {
        let Some(first) = self.problems.first() else {
            return;
        };
        let is_lone_file = self
            .problems
            .iter()
            .all(|problem| Arc::ptr_eq(&problem.source, &first.source));
        if is_lone_file
            && self.notebooks.is_empty()
            && !Arc::ptr_eq(&first.settings, &self.settings)
        {
            let settings = Arc::make_mut(&mut self.settings);
            settings.author.clone_from(&first.settings.author);
            settings.course.clone_from(&first.settings.course);
            settings.date.clone_from(&first.settings.date);
        }
    }

    /// A warning about settings goes with the first problem that has them, so that it is told once.
    fn add_problem(&mut self, mut problem: Problem) {
        for placed in &problem.settings.warnings {
            let place = (placed.diagnostic.file.clone(), placed.warning.span.start);
            if self.told.insert(place) {
                problem.settings_warnings.push(placed.clone());
            }
        }
        self.problems.push(problem);
    }

    /// Adds what one file gave. A problem whose id is taken becomes an error.
    fn add_contents(&mut self, contents: FileContents, ids: &mut TakenIds) {
        let position = self.problems.len();
        // By where each problem starts in the file.
        let mut id_errors = HashMap::new();
        self.problems.reserve(contents.results.len());
        for result in contents.results {
            match result {
                Ok(problem) => match ids.claim(&problem) {
                    Ok(()) => self.add_problem(problem),
                    Err(error) => {
                        id_errors.insert(problem.span.start, error.clone());
                        self.errors.push(error);
                    }
                },
                Err(unread) => {
                    self.errors.extend(unread.error.separated());
                    self.drafts.extend(unread.draft);
                }
            }
        }
        self.warnings.extend(contents.warnings);

        let Some(mut notebook) = contents.notebook else {
            return;
        };
        notebook.position = position;
        // A cell that was refused for its id shows that error in its place, as an unreadable cell does.
        for item in &mut notebook.pieces {
            if let NotebookItem::Cell(span, error) = item
                && error.is_none()
            {
                *error = id_errors.remove(&span.start);
            }
        }
        self.files.extend_from_slice(&notebook.settings.table_files);
        self.notebooks.push(notebook);
    }
}

/// The ids that are in use, each with the file that has it.
#[derive(Default)]
struct TakenIds(HashMap<String, Arc<Source>>);

impl TakenIds {
    fn claim(&mut self, problem: &Problem) -> Result<(), Diagnostic> {
        let Some(owner) = self.0.get(&problem.id) else {
            self.0.insert(problem.id.clone(), problem.source.clone());
            return Ok(());
        };
        let message = format!(
            "the id `{}` is already taken by a problem in {}",
            shortened(&problem.id),
            owner.path.display()
        );
        let hint = "give this problem an `id` of its own; without one, the id is the file's name";
        Err(problem.locate(Fault::new(problem.id_span, message).hint(hint)))
    }
}

/// A set in the making, to which the paths that the user named are added one by one.
#[derive(Default)]
struct Loader {
    set: Set,
    first_settings: Option<Arc<Settings>>,
    finder: SettingsFinder,
    /// The absolute paths of the files so far, so that one that is named twice is read once.
    seen: HashSet<PathBuf>,
    left_out: Vec<PathBuf>,
}

/// A file that is still to be read, and the settings to read it with.
struct PendingFile {
    path: PathBuf,
    settings: Arc<Settings>,
}

impl Loader {
    /// Adds a file, or a folder with all that lies below it.
    fn add(&mut self, named: &Path) {
        let (choice, named_folder) = if self.set.storage.is_folder(named) {
            (FileChoice::InFolder, named)
        } else {
            (FileChoice::Named, folder_of(named))
        };
        let files = self.problem_files(named, choice);
        let found_count = files.len();
        let folder_settings = self.settings_for(named_folder);
        let home = home_folder(named_folder, &folder_settings.clone().unwrap_or_default());

        let pending = self.still_to_read(files);
        let contents = parallel::map(&pending, |file| {
            let chapter = chapter_of(&file.path, named);
            read_file(&file.path, &file.settings, &chapter, choice)
        });

        // A file that was read before, or whose settings are broken, is not passed over: it may well hold problems.
        let passed_over_count = contents
            .iter()
            .filter(|file| file.as_ref().is_none_or(|file| file.results.is_empty()))
            .count();
        if choice == FileChoice::InFolder && passed_over_count == found_count {
            let error = Diagnostic::of_file(named, "this folder has no problems in it")
                .hint("a problem is a .yaml or .yml file, or a `gyrate` cell of a notebook");
            self.set.errors.push(error);
        }

        if self.first_settings.is_none() {
            // A notebook that is named by itself has the last word, in its front matter.
            self.first_settings = if choice == FileChoice::Named
                && let [Some(only)] = &contents[..]
                && let Some(notebook) = &only.notebook
            {
                Some(notebook.settings.clone())
            } else {
                folder_settings
            };
        }

        // Ids need only differ within one named path, so that several sets can be checked at once.
        let mut ids = TakenIds::default();
        for (file, contents) in pending.into_iter().zip(contents) {
            let Some(contents) = contents else { continue };
            let folder = folder_of(&file.path).to_owned();
            self.set.homes.entry(folder).or_insert_with(|| home.clone());
            self.set.files.push(file.path);
            self.set.add_contents(contents, &mut ids);
        }
    }

    /// The files at or below `named` that may hold problems.
    fn problem_files(&mut self, named: &Path, choice: FileChoice) -> Vec<PathBuf> {
        let mut files = match choice {
            FileChoice::Named => vec![named.to_owned()],
            FileChoice::InFolder => {
                let (files, errors) = self.set.storage.find_files(named, &EXTENSIONS);
                self.set.errors.extend(errors);
                files
            }
        };
        files.retain(|file| !is_settings_file(&self.set.storage, file) && !self.is_left_out(file));
        files
    }

    fn is_left_out(&self, file: &Path) -> bool {
        if self.left_out.is_empty() {
            return false;
        }
        // Only the folder is resolved, so a file that is a link counts where it lies and not where it points.
        let Some(folder) = self.set.storage.real_path(folder_of(file)) else {
            return false;
        };
        let file = folder.join(file.file_name().unwrap_or_default());
        self.left_out.iter().any(|path| file.starts_with(path))
    }

    /// Those of `files` that have not been read yet and whose settings are sound.
    fn still_to_read(&mut self, files: Vec<PathBuf>) -> Vec<PendingFile> {
        let mut pending = Vec::with_capacity(files.len());
        for path in files {
            let absolute = std::path::absolute(&path).unwrap_or_else(|_| path.clone());
            let is_new = self.seen.insert(absolute);
            if is_new && let Some(settings) = self.settings_for(folder_of(&path)) {
                pending.push(PendingFile { path, settings });
            }
        }
        pending
    }

    /// The settings of a folder. The files that they come from, and any error in them, go into the set.
    fn settings_for(&mut self, folder: &Path) -> Option<Arc<Settings>> {
        let settings = self.finder.settings_for(folder);
        self.set.files.append(&mut self.finder.files);
        for error in self.finder.errors.drain(..) {
            self.set.errors.extend(error.separated());
        }
        settings
    }
}

/// The folders between the path that was named and a file below it.
fn chapter_of(file: &Path, named: &Path) -> Vec<String> {
    let Ok(folders) = folder_of(file).strip_prefix(named) else {
        return Vec::new();
    };
    folders
        .iter()
        .map(|folder| folder.to_string_lossy().into_owned())
        .collect()
}
