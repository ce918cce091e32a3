//! A report that is made again whenever a file that went into it has changed.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};
use std::time::SystemTime;

use super::{Refusal, Request, Response, Routes};
use crate::diagnostic::Diagnostic;
use crate::input;
use crate::problem::{EXTENSIONS, load};
use crate::report::{HANDOUT_SCRIPT, OutputFile, Report, error_notice};

/// The page may run only its own script, and may load nothing but what it holds.
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; \
    script-src 'self'; connect-src 'self'";

/// The report of some files and folders, as they were when it was last asked for.
pub(crate) struct LiveReport {
    paths: Vec<PathBuf>,
    report: Report,
    /// The files that the last page was made from, or failed on.
    inputs: Vec<PathBuf>,
    /// How the files stood when it was made. None until then.
    stamps: Option<Vec<Stamp>>,
    page: LivePage,
}

/// The report with its errors and warnings, and with the script that reloads it.
#[derive(Default)]
struct LivePage {
    html: String,
    /// Differs whenever the page does.
    version: String,
}

/// Enough about a file to tell that it has been saved, made or removed.
#[derive(PartialEq)]
struct Stamp {
    file: PathBuf,
    modified: Option<SystemTime>,
    /// None if the file is not there.
    length: Option<u64>,
}

impl Stamp {
    fn of(file: PathBuf) -> Self {
        match file.metadata() {
            Ok(metadata) => Self {
                file,
                modified: metadata.modified().ok(),
                length: Some(metadata.len()),
            },
            Err(_) => Self {
                file,
                modified: None,
                length: None,
            },
        }
    }
}

impl Routes for Mutex<LiveReport> {
    fn takes_posts(&self) -> bool {
        false
    }

    fn respond(&self, request: &Request) -> Response {
        let mut report = self.lock().unwrap_or_else(PoisonError::into_inner);
        match request.path.as_str() {
            "/" | "/index.html" => Response::page(report.current().html.clone(), POLICY),
            "/version" => Response::of("text/plain", &report.current().version),
            "/reload.js" => Response::of("text/javascript", include_str!("reload.js")),
            "/handout.js" => Response::of("text/javascript", &*HANDOUT_SCRIPT),
            _ => Response::refusal(Refusal::NotFound, "Only the report is served, at /."),
        }
    }
}

impl LiveReport {
    pub fn new(paths: Vec<PathBuf>, report: Report) -> Self {
        Self {
            paths,
            report,
            inputs: Vec::new(),
            stamps: None,
            page: LivePage::default(),
        }
    }

    /// Files are looked at when a browser asks, which works on any drive and however an editor saves.
    fn current(&mut self) -> &LivePage {
        // They are stamped before they are read, so a save that comes in between is seen the next time.
        let stamps = Some(self.stamps());
        if stamps != self.stamps {
            self.stamps = stamps;
            self.redraw();
        }
        &self.page
    }

    /// Of the last page's inputs, and of any file that would be an input now.
    fn stamps(&self) -> Vec<Stamp> {
        let mut files = self.inputs.clone();
        for path in &self.paths {
            files.push(path.clone());
            files.push(path.with_file_name("set.yaml"));
            if path.is_dir() {
                let (in_folder, _) = input::find_files(path, &EXTENSIONS);
                files.extend(in_folder);
            }
        }
        files.sort();
        files.dedup();
        files.into_iter().map(Stamp::of).collect()
    }

    fn redraw(&mut self) {
        let set = load(&self.paths);
        let rendered = self.report.document(&set, "index.html");
        let bytes = rendered.files.first().map(OutputFile::to_vec);
        let report = match bytes.as_deref().map(str::from_utf8) {
            Some(Ok(report)) => report,
            _ => NO_REPORT,
        };
        self.page = LivePage::new(report, &rendered.errors, &rendered.warnings);
        self.inputs = set.files;
        self.inputs.extend(rendered.inputs);
        for error in rendered.errors {
            self.inputs.push(error.file);
        }
    }
}

/// An empty page, to carry the errors when nothing could be solved.
const NO_REPORT: &str = "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\
    <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>gyrate</title>\
    <link rel=\"icon\" href=\"data:,\"></head><body></body></html>\n";

impl LivePage {
    fn new(report: &str, errors: &[Diagnostic], warnings: &[Diagnostic]) -> Self {
        let notice = error_notice(errors, warnings);
        let mut hasher = DefaultHasher::new();
        (report, &notice).hash(&mut hasher);
        let version = format!("{:016x}", hasher.finish());
        // The policy lets no script run that stands in the page itself.
        let report = report.replace(&format!(">{}", *HANDOUT_SCRIPT), " src=\"/handout.js\">");
        let (before, after) = report.split_at(report.rfind("</body>").unwrap_or(report.len()));
        let html = format!(
            "{before}{notice}<script src=\"/reload.js\" data-version=\"{version}\"></script>\n{after}"
        );
        Self { html, version }
    }
}
