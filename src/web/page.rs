//! Makes an app into one HTML page that holds its styles and scripts.
//!
//! A browser loads no modules beside a page that was opened from a folder, nor from a host that gives them the wrong
//! media type. So the page carries their text, and `web/start.js` makes modules of it.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use serde::Serialize;
use sha2::{Digest, Sha256};

use super::App;
use super::examples::{Example, examples};
use super::sources::sources;
use crate::engine::Files;
use crate::report::{Markup, report_styles};

/// Where a page finds the core and the files.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub(super) enum BackEnd {
    /// At the program that served it.
    Server,
    /// In itself. The `engine` is WebAssembly, in gzip and then base64.
    Carried { engine: String, files: Files },
}

/// What differs between the pages of one app.
pub(super) struct Page<'a> {
    pub app: App,
    /// What the set is called.
    pub name: &'a str,
    /// The file to open first.
    pub start: Option<&'a str>,
    pub back_end: BackEnd,
}

/// What the scripts are told. `web/core/page.js` reads it.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct PageData<'a> {
    app: &'a str,
    name: &'a str,
    start: Option<&'a str>,
    back_end: &'a BackEnd,
    examples: Vec<Example>,
}

pub(super) struct WrittenPage {
    pub html: String,
    /// The Content-Security-Policy that it states.
    pub policy: String,
}

impl Page<'_> {
    pub fn write(&self) -> WrittenPage {
        let sources = sources();
        let source = |name: &str| sources.get(name).map_or("", String::as_str);
        let mut styles = report_styles();
        let mut modules = BTreeMap::new();
        for folder in self.app.folders() {
            for (name, text) in &sources {
                let is_in_folder = name.starts_with(&format!("{folder}/"));
                if is_in_folder && name.ends_with(".css") {
                    styles += text;
                } else if is_in_folder && name.ends_with(".js") {
                    modules.insert(name, text);
                }
            }
        }
        let app = self.app.folder();
        let start = source("start.js");
        let policy = self.policy(start);
        let html = format!(
            r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="gyrate">
<title>{title}</title>
<link rel="icon" href="data:,">
<style>
{styles}</style>
</head>
<body>
<noscript><p class="page-notice">This page needs JavaScript, which is turned off in this browser.</p></noscript>
{body}<script type="application/json" id="gyrate-page">{data}</script>
<script type="application/json" id="gyrate-modules" data-main="{app}/main.js">{modules}</script>
<script type="module">{start}</script>
</body>
</html>
"#,
            title = Markup::Html.text(self.name).as_str(),
            body = source(&format!("{app}/index.html")),
            data = script_json(&self.data()),
            modules = script_json(&modules),
        );
        WrittenPage { html, policy }
    }

    fn data(&self) -> PageData<'_> {
        PageData {
            app: self.app.folder(),
            name: self.name,
            start: self.start,
            back_end: &self.back_end,
            examples: match self.app {
                App::Workbench => examples(),
                App::Practice => Vec::new(),
            },
        }
    }

    /// The page may run the script `start` and the modules which that makes, and may reach only its own server.
    fn policy(&self, start: &str) -> String {
        let hash = BASE64.encode(Sha256::digest(start));
        let back_end = match self.back_end {
            BackEnd::Server => "; connect-src 'self'",
            BackEnd::Carried { .. } => " 'wasm-unsafe-eval'; worker-src blob:",
        };
        format!(
            "default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; \
            img-src data:; font-src data:; script-src 'sha256-{hash}' blob:{back_end}"
        )
    }
}

/// JSON that cannot end the script element that holds it.
fn script_json(value: &impl Serialize) -> String {
    serde_json::to_string(value)
        .unwrap_or_default()
        .replace('<', "\\u003c")
}
