//! Reads a connection file, and starts the kernel on it.

use std::error::Error;
use std::net::IpAddr;
use std::path::Path;

use serde::Deserialize;

use super::channels::Channels;
use super::requests::Kernel;
use crate::diagnostic::Diagnostic;
use crate::input;

/// For the thread that runs a cell: as much as a main thread has, so that a cell may nest as deeply as a file.
const STACK_BYTES: usize = 8 << 20;

/// A connection file: where the client expects each socket, and how it signs its messages.
#[derive(Deserialize)]
pub(super) struct Connection {
    transport: String,
    ip: String,
    pub shell_port: u16,
    pub iopub_port: u16,
    pub stdin_port: u16,
    pub control_port: u16,
    pub hb_port: u16,
    /// Empty where messages are not signed.
    pub key: String,
    signature_scheme: String,
}

impl Connection {
    pub fn url(&self, port: u16) -> String {
        format!("tcp://{}:{port}", self.ip)
    }
}

/// Serves the client that wrote `connection_file`, until it asks for a shutdown.
pub(crate) fn run(connection_file: &Path) -> Result<(), Diagnostic> {
    let connection = read_connection(connection_file)?;
    serve_on_this_thread(&connection).map_err(|error| {
        Diagnostic::of_file(connection_file, format!("the kernel stopped: {error}"))
    })
}

/// Refuses one that would open the kernel to other machines, or whose signatures it could not check.
fn read_connection(file: &Path) -> Result<Connection, Diagnostic> {
    let connection: Connection = match serde_json::from_str(&input::read(file)?.text) {
        Ok(connection) => connection,
        Err(error) => {
            let message = format!("this is not a Jupyter connection file: {error}");
            return Err(Diagnostic::of_file(file, message));
        }
    };
    let ip = &connection.ip;
    if connection.transport != "tcp" || !is_loopback(ip) {
        let message =
            format!("the kernel listens only on a loopback address over TCP, not on `{ip}`");
        let hint = "start Jupyter with its default, 127.0.0.1";
        return Err(Diagnostic::of_file(file, message).hint(hint));
    }
    let scheme = &connection.signature_scheme;
    if !connection.key.is_empty() && scheme != "hmac-sha256" {
        let message = format!("the kernel signs with hmac-sha256, not {scheme}");
        return Err(Diagnostic::of_file(file, message));
    }
    Ok(connection)
}

fn is_loopback(host: &str) -> bool {
    host == "localhost" || host.parse().is_ok_and(|ip: IpAddr| ip.is_loopback())
}

fn serve_on_this_thread(connection: &Connection) -> Result<(), Box<dyn Error>> {
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .thread_stack_size(STACK_BYTES)
        .build()?;
    let channels = runtime.block_on(Channels::bind(connection))?;
    runtime.block_on(Kernel::new(channels).serve());
    // A cell that was interrupted may still be at work, and nobody wants its result.
    runtime.shutdown_background();
    Ok(())
}
