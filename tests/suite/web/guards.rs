//! Whom the local server answers.

use std::io::{BufRead, BufReader};

use serde_json::json;

use super::{App, listing};
use crate::support::{Folder, TEE};

#[test]
fn only_the_apps_own_page_may_read_or_write() {
    let folder = Folder::new().with("set/tee.yaml", TEE);
    let app = App::start(&folder, "edit", "set");
    let address = app.address.as_str();
    let port = address.split_once(':').unwrap().1;
    let origin = format!("Origin: http://{address}\r\n");
    let body = json!({ "path": "new.yaml", "text": TEE, "before": null });
    for route in ["files", "ask", "save"] {
        let own = app.own_request(route, &body);
        let foreign = [
            // A name that has been pointed at this machine, whose page is then of the same origin.
            own.replace(address, &format!("rebound.example:{port}")),
            own.replace(address, &format!("127.0.0.1.example:{port}")),
            own.replace(address, &format!("localhost:{port}@rebound.example")),
            own.replace(&format!("Host: {address}\r\n"), ""),
            own.replace(&origin, "Origin: https://other.example\r\n"),
            own.replace(&origin, "Origin: http://127.0.0.1:1\r\n"),
            own.replace(&origin, "Origin: http://localhost\r\n"),
            own.replace(&origin, "Origin: null\r\n"),
            own.replace(&origin, ""),
            // What a form can send without leave.
            own.replace("application/json", "text/plain"),
            own.replace("application/json", "text/plain; application/json"),
        ];
        for request in foreign {
            let (status, response) = app.send(&request);
            assert_eq!(status, 403, "{request}");
            assert!(!response.contains("flange"));
        }
        let (status, response) = app.send(&own.replace("POST", "OPTIONS"));
        assert_eq!(status, 405);
        assert!(!response.contains("Access-Control"));
        assert_eq!(app.send(&own.replace("POST", "GET")).0, 404);
    }
    assert_eq!(listing(&folder), ["set/tee.yaml"]);

    // A forwarded port is of its own origin.
    let forwarded = app
        .own_request("files", &body)
        .replace(address, "localhost:9000");
    assert!(app.send(&forwarded).1.contains("flange"));
}

#[test]
fn the_page_holds_no_file_and_may_not_be_framed() {
    let folder = Folder::new().with("set/tee.yaml", format!("# a private remark\n{TEE}"));
    let app = App::start(&folder, "practice", "set");
    let get =
        |path: &str, host: &str| app.send(&format!("GET {path} HTTP/1.1\r\nHost: {host}\r\n\r\n"));
    let (status, page) = get("/", &app.address);
    assert_eq!(status, 200);
    assert!(page.contains("frame-ancestors 'none'") && !page.contains("private remark"));
    for path in ["/tee.yaml", "/set/tee.yaml", "/../set/tee.yaml"] {
        assert_eq!(get(path, &app.address).0, 404);
    }
    assert_eq!(get("/", "rebound.example").0, 403);
}

#[test]
fn a_request_that_is_too_large_or_garbled_is_refused_and_the_next_is_answered() {
    let folder = Folder::new().with("set/tee.yaml", TEE);
    let app = App::start(&folder, "edit", "set");
    let own = app.own_request("ask", &json!({}));
    let with_length = |header| own.replace("Content-Length: 2", header);
    let cases = [
        (with_length("Content-Length: 67108865"), 413),
        (with_length("Content-Length: 9000000000000000000"), 413),
        (with_length("Content-Length: -1"), 400),
        (with_length("Transfer-Encoding: chunked"), 400),
        (format!("GET /{}", "a".repeat(300_000)), 400),
        ("\u{16}\u{3}\u{1}\n\n".into(), 400),
    ];
    for (request, status) in cases {
        assert_eq!(app.send(&request).0, status, "{request:.200}");
    }
    let reply = app.post("ask", &json!({ "ask": "the moon" }));
    assert!(
        reply["error"]["message"]
            .as_str()
            .unwrap()
            .contains("cannot understand")
    );
}

#[test]
fn requests_that_stall_hold_up_no_other() {
    let large = format!("{TEE}# {}\n", "x".repeat(8 << 20));
    let folder = Folder::new().with("set/tee.yaml", large);
    let app = App::start(&folder, "edit", "set");
    let own = app.own_request("files", &json!({}));
    let mut stalled = Vec::new();
    for _ in 0..8 {
        stalled.push(app.begin(""));
        stalled.push(app.begin(&own[..20]));
        stalled.push(app.begin(&own[..own.len() - 1]));
    }
    // This one leaves more of its response unread than a socket holds.
    let mut unread = BufReader::new(app.begin(&own));
    unread.read_line(&mut String::new()).unwrap();
    assert_eq!(app.save("new.yaml", TEE, None)["ok"]["saved"], TEE);
}

#[test]
fn practice_never_writes() {
    let folder = Folder::new().with("set/tee.yaml", TEE);
    let app = App::start(&folder, "practice", "set");
    let body = json!({ "path": "tee.yaml", "text": "changed", "before": TEE });
    assert_eq!(app.send(&app.own_request("save", &body)).0, 404);
    assert_eq!(folder.read("set/tee.yaml"), TEE);
}
