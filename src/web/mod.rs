//! The workbench and the practice pages: how they are put together, served, and given a set's files.
//!
//! Their scripts are in `web/`, and what they ask of the core is in `engine`.

mod examples;
mod folder;
mod page;
mod routes;
mod save;
mod site;
mod sources;
mod wasm;

pub(crate) use folder::{SetFolder, load_problems};
pub(crate) use routes::LocalApp;
pub(crate) use site::{INDEX, scorm_package, static_page};
pub(crate) use wasm::WasmEngine;

/// One of the two things that a page can be.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum App {
    Workbench,
    Practice,
}

impl App {
    /// The folder under `web/` that has its `index.html` and `main.js`.
    fn folder(self) -> &'static str {
        match self {
            Self::Workbench => "workbench",
            Self::Practice => "practice",
        }
    }

    /// Every folder that it takes scripts and styles from. Later styles beat earlier ones.
    fn folders(self) -> [&'static str; 3] {
        ["core", "sheet", self.folder()]
    }
}
