//! The built-in templates, and an author's own in their place.

use std::collections::BTreeMap;
use std::error::Error;
use std::path::{Path, PathBuf};

use serde::Serialize;
use tera::{Context, Tera};

use super::markup::{Escaped, Markup};
use crate::diagnostic::Diagnostic;
use crate::input;

/// Pairs the name of each file in `templates/` with its text.
macro_rules! built_in {
    ($($name:literal),+) => {
        &[$(($name, include_str!(concat!("../../templates/", $name)))),+]
    };
}

const HTML: &[(&str, &str)] = built_in!(
    "style.css",
    "page.html",
    "problem.html",
    "blanks.html",
    "hand_in.html",
    "check.html",
    "own_table.html",
    "contents.html",
    "notebook.html"
);
/// The grader's pages. An author cannot replace these, so their variables are not public.
#[cfg(feature = "grading")]
const GRADING: &[(&str, &str)] = built_in!(
    "style.css",
    "problem.html",
    "blanks.html",
    "check.html",
    "own_table.html",
    "grading/grading.css",
    "grading/base.html",
    "grading/feedback.html",
    "grading/class.html"
);
const MARKDOWN: &[(&str, &str)] = built_in!("page.md", "problem.md", "contents.md", "notebook.md");

/// The text of each template, by its file name.
type TemplateTexts = BTreeMap<String, String>;

/// The templates of one markup language, ready to render.
pub(crate) struct Templates {
    tera: Tera,
    extension: &'static str,
    /// Where the author's own are, to name in an error.
    folder: PathBuf,
}

impl Templates {
    /// The built-in ones alone.
    #[cfg(any(feature = "engine", feature = "kernel"))]
    pub fn new(markup: Markup) -> Result<Self, Diagnostic> {
        Self::overridden(markup, None, &mut Vec::new())
    }

    #[cfg(feature = "grading")]
    pub fn for_grading() -> Result<Self, Diagnostic> {
        Self::compiled(by_name(GRADING), "html", Path::new(""))
    }

    /// With any that `folder` has of its own. Each file that was looked for is added to `inputs`.
    pub fn overridden(
        markup: Markup,
        folder: Option<&Path>,
        inputs: &mut Vec<PathBuf>,
    ) -> Result<Self, Diagnostic> {
        let (built_in, extension) = match markup {
            Markup::Html => (HTML, "html"),
            Markup::Markdown => (MARKDOWN, "md"),
        };
        let mut templates = by_name(built_in);
        if let Some(folder) = folder {
            inputs.push(folder.into());
            read_own(folder, &mut templates, inputs)?;
        }
        Self::compiled(templates, extension, folder.unwrap_or(Path::new("")))
    }

    fn compiled(
        mut templates: TemplateTexts,
        extension: &'static str,
        folder: &Path,
    ) -> Result<Self, Diagnostic> {
        // A stylesheet is no template: `{#` is ordinary CSS, and would open a comment.
        for (name, text) in &mut templates {
            if name.ends_with(".css") {
                *text = format!("{{% raw %}}{text}{{% endraw %}}");
            }
        }
        let mut tera = Tera::new();
        // Every string in a view is escaped already, for HTML and for Markdown alike.
        tera.autoescape_on(Vec::<&str>::new());
        tera.add_raw_templates(templates)
            .map_err(|error| failure(folder, &error))?;
        Ok(Self {
            tera,
            extension,
            folder: folder.into(),
        })
    }

    /// `name` is a template's, without its extension.
    pub fn render(&self, name: &str, view: &impl Serialize) -> Result<Escaped, Diagnostic> {
        let name = format!("{name}.{}", self.extension);
        let rendered =
            Context::from_serialize(view).and_then(|context| self.tera.render(&name, &context));
        rendered
            .map(Escaped::trusted)
            .map_err(|error| failure(&self.folder.join(&name), &error))
    }
}

fn by_name(templates: &[(&str, &str)]) -> TemplateTexts {
    templates
        .iter()
        .map(|&(name, text)| (name.into(), text.into()))
        .collect()
}

/// The name and text of each one that an author may replace.
pub(crate) fn built_in_templates() -> impl Iterator<Item = (&'static str, &'static str)> {
    HTML.iter().chain(MARKDOWN).copied()
}

/// Takes the folder's files that have a built-in name, and any others that those name in quotes, as an `include` does.
fn read_own(
    folder: &Path,
    templates: &mut TemplateTexts,
    inputs: &mut Vec<PathBuf>,
) -> Result<(), Diagnostic> {
    if !built_in_templates().any(|(name, _)| folder.join(name).is_file()) {
        let message = if folder.is_dir() {
            "this folder has no template in it"
        } else {
            "there is no such folder"
        };
        return Err(Diagnostic::of_file(folder, message).hint(
            "`gyrate templates DIR` writes the built-in ones, such as style.css and problem.html, to start from",
        ));
    }
    let (mut unread, _) = input::find_files(folder, &["html", "md", "css"]);
    // A file that is read may name another, so the search starts afresh after each.
    while let Some(at) = unread
        .iter()
        .position(|file| is_used(&template_name(file, folder), templates))
    {
        let file = unread.swap_remove(at);
        inputs.push(file.clone());
        templates.insert(template_name(&file, folder), input::read(&file)?.text);
    }
    Ok(())
}

/// Its path from `folder`, with forward slashes on every system.
fn template_name(file: &Path, folder: &Path) -> String {
    let path = file.strip_prefix(folder).unwrap_or(file);
    path.to_string_lossy().replace('\\', "/")
}

/// Whether `name` is that of one of the `templates`, or stands in quotes within one.
fn is_used(name: &str, templates: &TemplateTexts) -> bool {
    if templates.contains_key(name) {
        return true;
    }
    let double_quoted = format!("\"{name}\"");
    let single_quoted = format!("'{name}'");
    templates
        .values()
        .any(|text| text.contains(&double_quoted) || text.contains(&single_quoted))
}

/// Gives every cause of the error, since the outermost seldom says what is wrong.
fn failure(file: &Path, mut error: &dyn Error) -> Diagnostic {
    let mut message = format!("this template cannot be used: {error}");
    while let Some(cause) = error.source() {
        message += &format!(": {cause}");
        error = cause;
    }
    Diagnostic::of_file(file, message)
}
