//! Expands `*` and `?` in the paths on a command line, which the shells of Windows leave to the program.
//!
//! Other systems do the same, so a quoted pattern means one thing everywhere.

use std::ffi::{OsStr, OsString};
use std::path::{Component, Path, PathBuf};

use clap::{Command, ValueHint};
use wildmatch::WildMatch;

use crate::input::{is_clutter, is_pattern, natural_key};

/// The arguments that name what is to be written. A pattern there must not pick a file to replace.
const WRITTEN: [&str; 3] = ["output", "folder", "prefix"];

/// The command line `typed`, with the files that each pattern matches in its place.
///
/// A pattern that matches nothing stays, and is reported as any other missing file is.
pub(super) fn expanded(typed: Vec<OsString>, program: fn() -> Command) -> Vec<OsString> {
    if !typed.iter().any(|argument| is_pattern(argument.as_ref())) {
        return typed;
    }
    let inputs = input_paths(&typed, program());
    let mut arguments = Vec::new();
    for argument in typed {
        let mut found = Vec::new();
        if inputs.contains(&argument) {
            found = paths_matching(argument.as_ref());
        }
        if found.is_empty() {
            arguments.push(argument);
        }
        arguments.extend(found.into_iter().map(as_argument));
    }
    arguments
}

/// The arguments that are paths to read. Any other, such as the name of a shape, may have a `*` of its own.
fn input_paths(typed: &[OsString], mut program: Command) -> Vec<OsString> {
    let Ok(matches) = program.try_get_matches_from_mut(typed) else {
        return Vec::new();
    };
    let Some((name, matches)) = matches.subcommand() else {
        return Vec::new();
    };
    let parameters = program.find_subcommand(name).map(Command::get_arguments);
    let (mut inputs, mut others) = (Vec::new(), Vec::new());
    for parameter in parameters.into_iter().flatten() {
        let id = parameter.get_id().as_str();
        let values = matches.get_raw(id).into_iter().flatten();
        if parameter.get_value_hint() == ValueHint::AnyPath && !WRITTEN.contains(&id) {
            inputs.extend(values.map(OsStr::to_owned));
        } else {
            others.extend(values);
        }
    }
    inputs.retain(|input| !others.contains(&input.as_os_str()));
    inputs
}

/// Those that exist, in the order that a person would list them. A real file beats a pattern of the same name.
fn paths_matching(pattern: &Path) -> Vec<PathBuf> {
    if !is_pattern(pattern) || pattern.exists() {
        return Vec::new();
    }
    let mut paths = vec![PathBuf::new()];
    for step in pattern.components() {
        let mut longer = Vec::new();
        for path in paths {
            if let Component::Normal(name) = step
                && is_pattern(name.as_ref())
            {
                let names = names_matching(&path, name);
                longer.extend(names.iter().map(|name| path.join(name)));
            } else {
                longer.push(path.join(step));
            }
        }
        paths = longer;
    }
    paths.retain(|path| path.exists());
    paths
}

/// Letter case is ignored, as Windows does. Hidden files and editors' leavings never match.
fn names_matching(folder: &Path, pattern: &OsStr) -> Vec<OsString> {
    let pattern = WildMatch::new_case_insensitive(&pattern.to_string_lossy());
    let Ok(entries) = Path::new(".").join(folder).read_dir() else {
        return Vec::new();
    };
    let mut names = Vec::new();
    for entry in entries.flatten() {
        let name = entry.file_name();
        let text = name.to_string_lossy();
        if pattern.matches(&text) && !is_clutter(&text) {
            names.push(name);
        }
    }
    names.sort_by_cached_key(|name| {
        let order = Vec::from_iter(natural_key(&name.to_string_lossy()));
        (order, name.clone())
    });
    names
}

/// A name that starts with a dash would be taken for a flag.
fn as_argument(path: PathBuf) -> OsString {
    if path.to_string_lossy().starts_with('-') {
        Path::new(".").join(path).into()
    } else {
        path.into()
    }
}
