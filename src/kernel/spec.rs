//! The files that tell Jupyter how to start the kernel and how to show it, and where Jupyter looks for them.

use std::env;
use std::path::{Path, PathBuf};

use serde_json::json;

use crate::input::notebook::LANGUAGE;
use crate::report::OutputFile;

/// Jupyter finds a logo by its name. The PNGs are the SVG, drawn at those sizes.
const LOGOS: [(&str, &[u8]); 3] = [
    ("logo-svg.svg", include_bytes!("logo.svg")),
    ("logo-32x32.png", include_bytes!("logo-32x32.png")),
    ("logo-64x64.png", include_bytes!("logo-64x64.png")),
];

/// `kernel.json` for the gyrate at `program`, and the logos.
pub(crate) fn kernel_files(program: &Path) -> Vec<OutputFile> {
    let mut files = vec![OutputFile::new("kernel.json", kernel_json(program))];
    for (name, logo) in LOGOS {
        files.push(OutputFile::new(name, logo));
    }
    files
}

fn kernel_json(program: &Path) -> String {
    let spec = json!({
        "argv": [program.to_string_lossy(), "kernel", "run", "{connection_file}"],
        "display_name": LANGUAGE,
        "language": LANGUAGE,
        // A message reaches the kernel on every system, and a signal does not on Windows.
        "interrupt_mode": "message",
    });
    format!("{spec:#}\n")
}

/// Under the `prefix` of a Python environment, or else among the user's own Jupyter files.
pub(crate) fn kernel_folder(prefix: Option<&Path>) -> Option<PathBuf> {
    let data = match prefix {
        Some(prefix) => prefix.join("share").join("jupyter"),
        None => users_data()?,
    };
    Some(data.join("kernels").join(LANGUAGE))
}

/// The folder that `jupyter --data-dir` prints.
fn users_data() -> Option<PathBuf> {
    if let Some(folder) = folder_in("JUPYTER_DATA_DIR") {
        return Some(folder);
    }
    Some(match env::consts::OS {
        "windows" => folder_in("APPDATA")?.join("jupyter"),
        "macos" => env::home_dir()?.join("Library/Jupyter"),
        _ => match folder_in("XDG_DATA_HOME") {
            Some(data) => data.join("jupyter"),
            None => env::home_dir()?.join(".local/share/jupyter"),
        },
    })
}

/// An environment variable that is empty counts as not set.
fn folder_in(variable: &str) -> Option<PathBuf> {
    let value = env::var_os(variable)?;
    if value.is_empty() {
        None
    } else {
        Some(value.into())
    }
}
