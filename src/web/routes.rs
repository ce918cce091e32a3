//! What the local server answers for an app. Whatever tells of files or changes them is a POST, which is guarded.

use std::panic::catch_unwind;

use super::page::{BackEnd, Page};
use super::{App, SetFolder};
use crate::engine::{answer_page, reply, to_value};
use crate::serve::{Method, Refusal, Request, Response, Routes};

/// An app that works on files on this machine.
pub(crate) struct LocalApp {
    pub app: App,
    pub folder: SetFolder,
}

impl Routes for LocalApp {
    fn takes_posts(&self) -> bool {
        true
    }

    fn respond(&self, request: &Request) -> Response {
        let reply = match (request.method, request.path.as_str()) {
            (Method::Get | Method::Head, "/" | "/index.html") => return self.page(),
            (Method::Post, "/ask") => ask(&request.body),
            (Method::Post, "/files") => reply(to_value(self.folder.files(self.app))),
            (Method::Post, "/save") if self.app == App::Workbench => {
                match serde_json::from_str(&request.body) {
                    Ok(change) => reply(self.folder.save(&change).and_then(to_value)),
                    Err(error) => reply(Err(error.to_string())),
                }
            }
            _ => return Response::refusal(Refusal::NotFound, "Only the page is served, at /."),
        };
        Response::of("application/json", reply)
    }
}

impl LocalApp {
    fn page(&self) -> Response {
        let page = Page {
            app: self.app,
            name: &self.folder.name,
            start: self.folder.start.as_deref(),
            back_end: BackEnd::Server,
        };
        let written = page.write();
        Response::page(written.html, &written.policy)
    }
}

fn ask(request: &str) -> String {
    let failure = "gyrate failed on this. The fault is in the program, and not in what you typed.";
    catch_unwind(|| answer_page(request)).unwrap_or_else(|_| reply(Err(failure.into())))
}
