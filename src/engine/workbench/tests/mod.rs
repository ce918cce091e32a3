//! Uses the workbench's core as its page does: by the labels of widgets, and with edits handed back as they came.

mod building;
mod coverage;
mod faults;
mod starting;
mod uses;

use std::path::Path as FilePath;

use serde_json::{Value as Json, json};

use super::value::{Path, Step};
use crate::engine::answer_page;
use crate::problem::Set;

/// The name and the text of each file in `problems/`.
pub(super) fn examples() -> Vec<(String, String)> {
    let folder = FilePath::new(env!("CARGO_MANIFEST_DIR")).join("problems");
    let mut examples = Vec::new();
    for file in crate::input::find_files(&folder, &["yaml"]).0 {
        let name = file.file_name().unwrap().to_string_lossy().into_owned();
        examples.push((name, crate::input::read(&file).unwrap().text));
    }
    assert!(examples.len() > 50);
    examples
}

/// From `section/0/b`.
pub(super) fn path(steps: &str) -> Path {
    let step = |step: &str| step.parse().map_or(step.into(), Step::Index);
    steps.split('/').map(step).collect()
}

/// A widget and all that is in it.
fn flattened(widget: &Json) -> Vec<&Json> {
    let mut all = vec![widget];
    for members in [widget, &widget["children"], &widget["tools"]] {
        all.extend(members.as_array().into_iter().flatten().flat_map(flattened));
    }
    all
}

/// One open file, and the last reply about it.
struct Page {
    file: String,
    text: String,
    /// The text of a `set.yaml` beside it.
    settings: Option<String>,
    reply: Json,
}

impl Page {
    fn open(text: &str) -> Self {
        Self::named("problem.yaml", text)
    }

    fn named(file: &str, text: &str) -> Self {
        let mut page = Self {
            file: file.into(),
            text: text.into(),
            settings: None,
            reply: json!({ "problem": 0 }),
        };
        page.send(&Json::Null, "");
        page
    }

    fn ask(&self, mut request: Json) -> Json {
        request["ask"] = "workbench".into();
        request["file"] = self.file.as_str().into();
        request["problem"] = self.reply["problem"].clone();
        request["files"] = json!({ &self.file: { "text": self.text } });
        if let Some(settings) = &self.settings {
            request["files"]["set.yaml"] = json!({ "text": settings });
        }
        let mut reply: Json = serde_json::from_str(&answer_page(&request.to_string())).unwrap();
        assert!(reply["error"].is_null(), "{reply}");
        reply["ok"].take()
    }

    fn send(&mut self, edit: &Json, typed: &str) {
        self.reply = self.ask(json!({ "for": "revision", "edit": edit, "typed": typed }));
        if let Some(text) = self.reply["text"].as_str() {
            self.text = text.into();
        }
    }

    /// By its label and letter, after those of any groups that it is in: `2. Rectangle > Width b`.
    fn widget(&self, labels: &str) -> &Json {
        let mut widget = &self.reply["form"];
        for label in labels.split(" > ") {
            let is_meant = |it: &&Json| {
                let words = [&it["label"], &it["letter"]].map(|it| it.as_str().unwrap_or_default());
                words.join(" ").trim() == label
            };
            let found = flattened(widget).into_iter().skip(1).find(is_meant);
            widget = found.unwrap_or_else(|| panic!("no `{labels}` for\n{}", self.text));
        }
        widget
    }

    /// Types in a field, or presses a button or a box.
    fn enter(&mut self, labels: &str, typed: &str) {
        let edit = self.widget(labels)["edit"].clone();
        assert!(edit.is_object(), "`{labels}` does nothing");
        self.send(&edit, typed);
    }

    fn choose(&mut self, labels: &str, option: &str) {
        let options = self.widget(labels)["options"].as_array().unwrap().clone();
        let chosen = options.iter().find(|it| it["label"] == option);
        self.enter(
            labels,
            chosen.unwrap_or_else(|| panic!("no `{option}`"))["value"]
                .as_str()
                .unwrap(),
        );
    }

    fn offers(&self, labels: &str, search: &str) -> Vec<Json> {
        let picker = &self.widget(labels)["picker"];
        let shelves = self.ask(json!({ "for": "offers", "picker": picker, "search": search }));
        let shelves = shelves.as_array().unwrap().iter();
        shelves
            .flat_map(|shelf| shelf["offers"].as_array().unwrap().clone())
            .collect()
    }

    fn pick(&mut self, labels: &str, offer: &str) {
        let offers = self.offers(labels, offer);
        let picked = offers.iter().find(|it| it["label"] == offer);
        self.send(
            &picked.unwrap_or_else(|| panic!("no `{offer}`"))["edit"],
            "",
        );
    }

    /// Each result of the file's first problem, as the rest of the program finds it.
    fn results(&self) -> Vec<(String, f64)> {
        let set = Set::from_yaml(&self.file, &self.text);
        assert_eq!(set.errors(), [], "{}", self.text);
        let checked = set.problems()[0].solve().unwrap().check();
        let results = checked.results.into_iter();
        results
            .map(|it| (it.name, it.value.unwrap_or(0.0)))
            .collect()
    }

    fn assert_result(&self, name: &str, wanted: f64) {
        let results = self.results();
        let found = results.iter().find(|(own, _)| own == name);
        let is_near =
            found.is_some_and(|(_, it)| (it - wanted).abs() <= 1e-4 * wanted.abs().max(1.0));
        assert!(
            is_near,
            "{name} is not {wanted} among {results:?} of\n{}",
            self.text
        );
    }
}
