//! `edit` and `practice`, as far as they can be tried without a browser. The rest is in `tests/web/`.

mod guards;
mod saving;
mod sites;

use std::io::Write;
use std::net::TcpStream;
use std::time::Duration;

use serde_json::{Value, json};

use crate::serve::{Running, start};
use crate::support::Folder;

/// A running app, and its host and port.
struct App {
    _process: Running,
    address: String,
}

impl App {
    fn start(folder: &Folder, command: &str, path: &str) -> Self {
        let (_process, address) = start(folder, &[command, path]);
        Self { _process, address }
    }

    /// Sends the start of a request, and leaves the connection open.
    fn begin(&self, request: &str) -> TcpStream {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        // A server that waits for another client fails the test, and does not hang it.
        stream
            .set_read_timeout(Some(Duration::from_secs(50)))
            .unwrap();
        stream.write_all(request.as_bytes()).unwrap();
        stream
    }

    /// The status, and the whole response.
    fn send(&self, request: &str) -> (u16, String) {
        let response = std::io::read_to_string(self.begin(request)).unwrap();
        (response[9..12].parse().unwrap(), response)
    }

    /// A request as the app's own page makes it.
    fn own_request(&self, route: &str, body: &Value) -> String {
        let (address, body) = (&self.address, body.to_string());
        format!(
            "POST /{route} HTTP/1.1\r\nHost: {address}\r\nOrigin: http://{address}\r\n\
            Content-Type: application/json\r\nContent-Length: {}\r\n\r\n{body}",
            body.len()
        )
    }

    fn post(&self, route: &str, body: &Value) -> Value {
        let (status, response) = self.send(&self.own_request(route, body));
        assert_eq!(status, 200, "{response}");
        serde_json::from_str(response.split_once("\r\n\r\n").unwrap().1).unwrap()
    }

    fn files(&self) -> Value {
        self.post("files", &json!({}))["ok"].take()
    }

    fn save(&self, path: &str, text: &str, before: Option<&str>) -> Value {
        self.post(
            "save",
            &json!({ "path": path, "text": text, "before": before }),
        )
    }
}

fn names_of(files: &Value) -> Vec<&str> {
    files
        .as_object()
        .unwrap()
        .keys()
        .map(String::as_str)
        .collect()
}

/// Every file below the folder, hidden or not, with `/` between the steps.
fn listing(folder: &Folder) -> Vec<String> {
    let mut names = Vec::new();
    for entry in walkdir::WalkDir::new(folder.path("")).sort_by_file_name() {
        let entry = entry.unwrap();
        if !entry.file_type().is_dir() {
            let name = entry.path().strip_prefix(folder.path("")).unwrap();
            names.push(name.to_string_lossy().replace('\\', "/"));
        }
    }
    names
}
