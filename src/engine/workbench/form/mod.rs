//! Fills the declared slots with a file's values, which gives its form.

mod collections;
mod fields;
mod parts;
mod points;
mod problem;
mod records;

pub(super) use self::collections::free_name;
use super::declared::{Way, declared};
use super::edit::Edit;
use super::scale::Scale;
use super::text::Document;
use super::value::{Path, Step, Value, below};
use super::widget::{Choice, Icon, Look, Widget};
use crate::problem::Names;

/// What is needed to make the widgets of one problem, or of one list of parts in it.
#[derive(Clone)]
pub(super) struct FormBuilder<'a> {
    document: &'a Document,
    /// None while too little of the problem can be read.
    names: Option<&'a Names>,
    /// The way to the problem.
    problem: Path,
    /// What a point may be put on, besides the origin.
    targets: Vec<Choice>,
    /// How many coordinates a point has.
    coords: usize,
    /// The unit of length that the problem has if it names none.
    pub inherited_unit: Option<&'static str>,
    /// For the lengths of a new beam or load.
    pub load_scale: Scale,
}

/// The way to the problem at `index` of a file, or to its last. It is empty in a file of one problem.
pub(super) fn problem_path(document: &Document, index: usize) -> Path {
    let root = document.at(&[]);
    match root.field("problems").items().len() {
        0 => Path::new(),
        count => vec![
            root.spelling("problems").into(),
            index.min(count - 1).into(),
        ],
    }
}

impl<'a> FormBuilder<'a> {
    pub fn new(document: &'a Document, problem: &[Step], names: Option<&'a Names>) -> Self {
        Self {
            document,
            names,
            problem: problem.to_vec(),
            targets: Vec::new(),
            coords: 2,
            inherited_unit: None,
            load_scale: Scale::ONE,
        }
    }

    fn at(&self, path: &[Step]) -> &'a Value {
        self.document.at(path)
    }

    /// The way to the key `name` of the map at `path`, however it is spelled there.
    fn path_to(&self, path: &[Step], name: &str) -> Path {
        below(path, self.at(path).spelling(name))
    }

    /// What a value at `path` starts as, when it is written in this `way`.
    fn start_in(&self, way: &Way, path: &[Step]) -> Value {
        if path.starts_with(&self.path_to(&self.problem, "loads")) {
            return self.load_scale.loads(&way.start);
        }
        way.start.clone()
    }

    /// The form of a `set.yaml`.
    pub fn settings(&self) -> Vec<Widget> {
        let fields = self.fields_of(&declared().settings, &[], &[]);
        vec![Widget::group(
            "settings",
            "For every problem in this folder",
            Look::Section,
            fields,
        )]
    }

    /// The form of a file with one problem, or of one problem among several.
    pub fn file(&self) -> Vec<Widget> {
        let [list @ Step::Key(key), Step::Index(index)] = &self.problem[..] else {
            return self.problem();
        };
        let list = [list.clone()];
        let problems = self.at(&list).items();
        let mut options = Vec::new();
        for (at, problem) in problems.iter().enumerate() {
            let mut names = ["title", "id"]
                .into_iter()
                .filter_map(|it| problem.field(it).as_text());
            let name = names.find(|name| !name.is_empty()).unwrap_or("Untitled");
            options.push(Choice::new(at.to_string(), format!("{}. {name}", at + 1)));
        }
        let path = list.to_vec();
        let chooser = Widget::select("open", "Problem", &index.to_string(), options);
        let add = Edit::Insert {
            path: path.clone(),
            index: problems.len(),
            value: Value::parse("{title: New problem}"),
        };
        let shared = self.fields_of(&declared().shared, &[], &[key]);
        let mut tools = self.tools(&list, *index, "this problem");
        tools.retain(|tool| problems.len() > 1 || !matches!(tool.edit, Some(Edit::Remove { .. })));
        let row = vec![chooser.doing(Edit::Open { path })];
        let children = vec![
            Widget::group("chooser", "The open problem", Look::Row, row).with_tools(tools),
            Widget::button(Icon::Add, "Add a problem", add),
            Widget::group(
                "shared",
                "For every problem in this file",
                Look::Fold,
                shared,
            ),
        ];
        vec![
            Widget::group("problems", "Problems in this file", Look::Section, children),
            Widget::group(index.to_string(), "", Look::Bare, self.problem()).at(&self.problem),
        ]
    }
}
