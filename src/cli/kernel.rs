//! `gyrate kernel`: registers the Jupyter kernel, and starts it.

use std::path::{Path, PathBuf};

use super::{Status, output, terminal};
use crate::diagnostic::Diagnostic;
use crate::kernel;

/// Run cells in JupyterLab or VS Code
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  gyrate kernel install                   for every Jupyter that you run
  gyrate kernel install --prefix .venv    for one Python environment")]
pub(super) struct KernelArguments {
    #[command(subcommand)]
    action: KernelAction,
}

#[derive(clap::Subcommand)]
enum KernelAction {
    /// Register the kernel with Jupyter
    Install {
        /// A Python environment to register it in, instead of your own Jupyter folder
        #[arg(long, value_name = "DIR")]
        prefix: Option<PathBuf>,
        /// Register it in your own Jupyter folder, which is the default
        #[arg(long, conflicts_with = "prefix")]
        user: bool,
    },
    /// Start the kernel, which Jupyter does for you
    Run {
        /// The file in which Jupyter names its ports and its key
        connection_file: PathBuf,
    },
}

pub(super) fn run(arguments: &KernelArguments) -> Result<Status, Diagnostic> {
    match &arguments.action {
        KernelAction::Install { prefix, .. } => install(prefix.as_deref())?,
        KernelAction::Run { connection_file } => kernel::run(connection_file)?,
    }
    Ok(Status::Done)
}

fn install(prefix: Option<&Path>) -> Result<(), Diagnostic> {
    let name = Path::new("kernel.json");
    let Some(folder) = kernel::kernel_folder(prefix) else {
        let error = Diagnostic::of_file(name, "there is no home folder to put this in");
        return Err(error.hint("name a folder with `--prefix`"));
    };
    let program = std::env::current_exe().map_err(|error| {
        Diagnostic::of_file(name, format!("gyrate's own path is not known: {error}"))
    })?;
    let files = kernel::kernel_files(&program);
    output::write_all(&folder, &files, &[])?;
    terminal::say(&format!(
        "Installed the kernel in {}. In Jupyter, choose the kernel gyrate.",
        folder.display()
    ));
    Ok(())
}
