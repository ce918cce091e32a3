//! A form as the page gets it: a tree of controls with their values, each with the edit that it makes.
//!
//! `web/workbench/widgets.js` draws these few sorts, and knows nothing of what they are for.

use serde::Serialize;

use super::edit::Edit;
use super::offers::Picker;
use super::pictures::ShapePicture;
use super::value::{Path, Step};
use crate::report::Escaped;

/// A control, or a group of them.
#[derive(Debug, Serialize)]
pub(super) struct Widget {
    /// Tells it from its neighbours, from one form to the next.
    pub key: String,
    pub label: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub letter: String,
    /// Backticks mark what is quoted.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub about: String,
    /// The value that it shows. A fault is told at the last widget with the longest way to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub path: Option<Path>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub edit: Option<Edit>,
    #[serde(flatten)]
    pub body: Body,
}

#[derive(Debug, Serialize)]
#[serde(
    tag = "kind",
    rename_all = "snake_case",
    rename_all_fields = "camelCase"
)]
pub(super) enum Body {
    Input(Input),
    Select {
        value: String,
        options: Vec<Choice>,
    },
    /// Its edit is given `true`, or nothing.
    Check {
        is_on: bool,
        symbol: Option<Escaped>,
    },
    /// It has an edit, or else opens a picker.
    Button {
        icon: Icon,
        picker: Option<Picker>,
    },
    Picture {
        picture: ShapePicture,
    },
    /// Sends the author to a line of the text.
    Note {
        line: usize,
    },
    Group {
        look: Look,
        /// Whether a fold starts open.
        is_open: bool,
        /// Buttons that act on the whole group.
        tools: Vec<Widget>,
        children: Vec<Widget>,
    },
}

#[derive(Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Input {
    pub value: String,
    pub size: InputSize,
    pub example: String,
    pub suggestions: Vec<String>,
    /// Whether its edit waits until the author leaves it. Half of a name may be another name.
    pub waits: bool,
    /// For when it is left empty.
    pub tidy: Option<Edit>,
}

#[derive(Debug, Clone, Copy, Default, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum InputSize {
    #[default]
    Short,
    Line,
    Prose,
}

/// One option of a select.
#[derive(Debug, Clone, Serialize)]
pub(super) struct Choice {
    pub value: String,
    pub label: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Icon {
    Add,
    Begin,
    Change,
    Copy,
    Down,
    Remove,
    Up,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Look {
    /// Under a heading.
    Section,
    /// Closed until it is wanted.
    Fold,
    /// A part or a load, in a frame.
    Card,
    /// A line of a list.
    Row,
    /// Fields that belong together, under a small label.
    Cluster,
    /// A list within a form, under a small label.
    List,
    /// Its children stand as if they were its parent's.
    Bare,
}

impl Choice {
    pub fn new(value: impl Into<String>, label: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            label: label.into(),
        }
    }
}

impl Widget {
    pub fn new(key: impl Into<String>, label: impl Into<String>, body: Body) -> Self {
        Self {
            key: key.into(),
            label: label.into(),
            letter: String::new(),
            about: String::new(),
            path: None,
            edit: None,
            body,
        }
    }

    pub fn group(key: impl Into<String>, label: &str, look: Look, children: Vec<Self>) -> Self {
        let body = Body::Group {
            look,
            is_open: false,
            tools: Vec::new(),
            children,
        };
        Self::new(key, label, body)
    }

    pub fn button(icon: Icon, label: &str, edit: Edit) -> Self {
        Self::new(label, label, Body::Button { icon, picker: None }).doing(edit)
    }

    pub fn picker(icon: Icon, label: &str, picker: Picker) -> Self {
        let picker = Some(picker);
        Self::new(label, label, Body::Button { icon, picker })
    }

    /// A `value` that is none of the `options` becomes one, so that it is seen and kept.
    pub fn select(key: &str, label: &str, value: &str, mut options: Vec<Choice>) -> Self {
        if options.iter().all(|option| option.value != value) {
            options.insert(0, Choice::new(value, value));
        }
        let value = value.into();
        Self::new(key, label, Body::Select { value, options })
    }

    pub fn at(mut self, path: &[Step]) -> Self {
        self.path = Some(path.to_vec());
        self
    }

    pub fn doing(mut self, edit: Edit) -> Self {
        self.edit = Some(edit);
        self
    }

    pub fn about(mut self, about: &str) -> Self {
        self.about = about.into();
        self
    }

    pub fn with_tools(mut self, buttons: Vec<Self>) -> Self {
        if let Body::Group { tools, .. } = &mut self.body {
            *tools = buttons;
        }
        self
    }

    pub fn open_if(mut self, condition: bool) -> Self {
        if let Body::Group { is_open, .. } = &mut self.body {
            *is_open = condition;
        }
        self
    }

    /// The same content as a group of another look.
    pub fn looking(mut self, new: Look, label: &str) -> Self {
        let Body::Group { look, .. } = &mut self.body else {
            return Self::group(self.key.clone(), label, new, vec![self]);
        };
        *look = new;
        self.label = label.into();
        self
    }

    /// Visits itself and all that is in it.
    pub fn visit(&mut self, visitor: &mut dyn FnMut(&mut Self)) {
        visitor(self);
        if let Body::Group {
            tools, children, ..
        } = &mut self.body
        {
            for widget in tools.iter_mut().chain(children) {
                widget.visit(visitor);
            }
        }
    }
}
