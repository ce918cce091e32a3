//! What a file's name says: its kind, its place among others, and the ids of its problems.

use std::path::{Component, Path};

/// Whether a file's name ends in one of the `extensions` (written without the dot), in any letter case.
pub(crate) fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    let Some(extension) = path.extension() else {
        return false;
    };
    extensions
        .iter()
        .any(|wanted| extension.eq_ignore_ascii_case(wanted))
}

/// Whether a name in `path` has a `*` or a `?`. The `?` that starts a long path on Windows does not count.
pub(crate) fn is_pattern(path: &Path) -> bool {
    path.components().any(|step| match step {
        Component::Normal(name) => name.to_string_lossy().contains(['*', '?']),
        _ => false,
    })
}

/// Whether this is a hidden file, or something that an editor or an archiver left behind.
pub(crate) fn is_clutter(name: &str) -> bool {
    let is_hidden = name.starts_with('.');
    let is_office_lock = name.starts_with("~$");
    let is_emacs_autosave = name.starts_with('#') && name.ends_with('#');
    let is_from_the_system = matches!(name, "__MACOSX" | "Thumbs.db" | "desktop.ini");
    is_hidden || is_office_lock || is_emacs_autosave || is_from_the_system
}

/// A key that sorts names as a person would: `ch2` before `Ch10`.
///
/// Each item is a lower-case character with 0, or else `'0'` with the value of a run of digits. So a number sorts
/// where the digit 0 would, and then by its value.
pub(crate) fn natural_key(name: &str) -> impl Iterator<Item = (char, u128)> {
    let mut characters = name.chars().flat_map(char::to_lowercase).peekable();
    std::iter::from_fn(move || {
        let first = characters.next()?;
        let Some(first_digit) = first.to_digit(10) else {
            return Some((first, 0));
        };
        let mut number = u128::from(first_digit);
        while let Some(next) = characters.peek()
            && let Some(digit) = next.to_digit(10)
        {
            number = number.saturating_mul(10).saturating_add(digit.into());
            characters.next();
        }
        Some(('0', number))
    })
}

/// The id of a problem that states none, where it is at `index` (from 0) among the `count` in its file.
///
/// The only problem of `tee.yaml` is `tee`. Several are `tee-1`, `tee-2` and so on.
pub(crate) fn default_id(stem: &str, index: usize, count: usize) -> String {
    if count == 1 {
        stem.into()
    } else {
        format!("{stem}-{}", index + 1)
    }
}
