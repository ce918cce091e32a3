//! How feedback goes back to the service that the work came from.

/// What a feedback page is called within its student's folder, or at the end of its name.
pub(super) const PAGE_NAME: &str = "feedback.html";

/// One service's way of taking a zip of feedback.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::grade) struct ReturnRoute {
    /// What the grader does with the zip, in whole sentences.
    pub instructions: &'static str,
    /// Whether the student gets the page under the name of their own file, and so with the wrong extension.
    pub is_renamed: bool,
}

/// Where the feedback on one piece of work goes.
#[derive(Debug, Clone)]
pub(in crate::grade) struct ReturnAddress {
    pub route: &'static ReturnRoute,
    /// Its name in the zip, or why the service would not take it, to follow "since".
    pub entry: Result<String, &'static str>,
}

impl ReturnRoute {
    /// A file with this name.
    pub(super) fn file(&'static self, name: &str) -> ReturnAddress {
        ReturnAddress {
            route: self,
            entry: Ok(as_one_step(name)),
        }
    }

    /// The page in a folder with this name.
    pub(super) fn folder(&'static self, name: &str) -> ReturnAddress {
        ReturnAddress {
            route: self,
            entry: Ok(format!("{}/{PAGE_NAME}", as_one_step(name))),
        }
    }

    pub(super) fn refusal(&'static self, why: &'static str) -> ReturnAddress {
        ReturnAddress {
            route: self,
            entry: Err(why),
        }
    }
}

/// A student's name must neither lead to another folder nor hide the file.
fn as_one_step(name: &str) -> String {
    let is_unsafe = |c: char| c.is_control() || "/\\:".contains(c);
    name.trim_start_matches(['.', '~']).replace(is_unsafe, " ")
}
