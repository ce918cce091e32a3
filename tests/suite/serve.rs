//! The live report.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use crate::support::{Folder, TEE};

/// A process that ends with the test.
pub struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

/// The server, and its host and port.
pub fn start(folder: &Folder, arguments: &[&str]) -> (Running, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gyrate"));
    command
        .args(arguments)
        .args(["--port", "0"])
        .current_dir(folder.path(""))
        .stdout(Stdio::piped())
        .stderr(Stdio::null());
    let mut server = Running(command.spawn().unwrap());
    let url = BufReader::new(server.0.stdout.take().unwrap())
        .lines()
        .next()
        .unwrap()
        .unwrap();
    assert!(url.starts_with("http://127.0.0.1:"));
    (
        server,
        url.trim_start_matches("http://")
            .trim_end_matches('/')
            .into(),
    )
}

fn serve(folder: &Folder) -> (Running, String) {
    start(folder, &["serve", "set"])
}

fn get(address: &str, host: &str, path: &str) -> (u16, String) {
    let mut stream = BufReader::new(TcpStream::connect(address).unwrap());
    stream
        .get_mut()
        .write_all(format!("GET {path} HTTP/1.1\r\nHost: {host}\r\n\r\n").as_bytes())
        .unwrap();
    let head: Vec<String> = stream
        .by_ref()
        .lines()
        .map(Result::unwrap)
        .take_while(|line| !line.is_empty())
        .collect();
    let length = head
        .iter()
        .find_map(|line| line.strip_prefix("Content-Length:"))
        .unwrap()
        .trim()
        .parse()
        .unwrap();
    (
        head[0][9..12].parse().unwrap(),
        std::io::read_to_string(stream.take(length)).unwrap(),
    )
}

#[test]
fn only_the_report_is_served_and_only_under_a_loopback_name() {
    let folder = Folder::new().with("set/tee.yaml", TEE);
    let (_server, address) = serve(&folder);
    assert!(get(&address, &address, "/").1.contains("115.5"));
    for path in ["/tee.yaml", "/set/tee.yaml", "/../set/tee.yaml"] {
        assert_eq!(get(&address, &address, path).0, 404);
    }
    assert_eq!(get(&address, "localhost.example", "/").0, 403);
}

#[test]
fn a_saved_file_a_new_file_and_an_error_all_reach_the_page() {
    let folder = Folder::new().with("set/tee.yaml", "sektion: 1");
    let (_server, address) = serve(&folder);
    let page = || get(&address, &address, "/").1;
    assert!(page().contains("did you mean <code>section</code>"));
    let folder = folder.with("set/tee.yaml", TEE);
    assert!(page().contains("115.5") && !page().contains("role=\"alert\""));
    let _folder = folder.with("set/more.yaml", format!("title: Another\n{TEE}"));
    assert!(page().contains("Another"));
}

fn eventually<T>(what: &str, attempt: impl Fn() -> Option<T>) -> T {
    let after_a_pause = |_| {
        std::thread::sleep(Duration::from_millis(100));
        attempt()
    };
    (0..1200)
        .find_map(after_a_pause)
        .unwrap_or_else(|| panic!("never saw {what}"))
}

#[cfg(unix)]
#[test]
#[ignore = "needs Chromium"]
fn an_open_page_reloads_itself_on_save() {
    let folder = Folder::new().with("set/tee.yaml", format!("title: Draft\n{TEE}"));
    let (_server, address) = serve(&folder);
    let mut browser = crate::browser::browser(&folder);
    browser
        .arg("--remote-debugging-port=0")
        .arg(format!("http://{address}/"));
    let _browser = Running(
        browser
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .unwrap(),
    );
    let tabs = eventually("the browser start", || {
        let ports = std::fs::read_to_string(folder.path("profile/DevToolsActivePort")).ok()?;
        Some(format!("127.0.0.1:{}", ports.split_once('\n')?.0))
    });
    let wait_for = |title: &str| {
        eventually(title, || {
            get(&tabs, &tabs, "/json/list")
                .1
                .contains(title)
                .then_some(())
        })
    };
    wait_for("Draft");
    std::fs::write(
        folder.path("set/tee.yaml"),
        format!("title: Finished\n{TEE}"),
    )
    .unwrap();
    wait_for("Finished");
}
