//! The kernel's five sockets, and the order in which requests are taken from them.

use std::collections::VecDeque;
use std::time::Duration;

use serde_json::{Value, json};
use tokio::time::{sleep, timeout};
use zeromq::{PubSocket, RepSocket, RouterSocket, Socket, SocketRecv, SocketSend, ZmqResult};

use super::connection::Connection;
use super::messages::{KernelRequest, Signer};

/// How long the sockets get to send what they hold before the kernel ends.
const TIME_TO_FLUSH: Duration = Duration::from_millis(50);

/// "Run All" sends its cells one after another, and the first may fail before the last is sent. A pause this long is
/// taken for the end of them.
const END_OF_BURST: Duration = Duration::from_millis(100);

/// The most requests that are held back, so that a client which never pauses still gets its reply.
const LONGEST_BURST: usize = 10_000;

/// Where a request came from, and so where its reply goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Channel {
    /// Requests wait their turn.
    Shell,
    /// Requests are answered even while a cell runs.
    Control,
}

pub(super) struct Channels {
    signer: Signer,
    shell: RouterSocket,
    control: RouterSocket,
    /// Jupyter's IOPub channel, on which every client sees what the cells show.
    broadcast: PubSocket,
    /// No cell asks for input, but a client connects all the same.
    _input: RouterSocket,
    /// Requests on the shell that were sent before their client could know that a cell had failed.
    behind_failure: VecDeque<KernelRequest>,
}

impl Channels {
    /// Opens the sockets, and starts to answer the heartbeat.
    pub async fn bind(connection: &Connection) -> ZmqResult<Self> {
        tokio::spawn(echo(bound(&connection.url(connection.hb_port)).await?));
        Ok(Self {
            signer: Signer::new(&connection.key),
            broadcast: bound(&connection.url(connection.iopub_port)).await?,
            shell: bound(&connection.url(connection.shell_port)).await?,
            control: bound(&connection.url(connection.control_port)).await?,
            _input: bound(&connection.url(connection.stdin_port)).await?,
            behind_failure: VecDeque::new(),
        })
    }

    pub async fn next(&mut self) -> (Channel, KernelRequest) {
        tokio::select! {
            biased;
            request = receive(&mut self.control, &self.signer) => (Channel::Control, request),
            request = receive(&mut self.shell, &self.signer) => (Channel::Shell, request),
        }
    }

    pub async fn next_on_control(&mut self) -> KernelRequest {
        receive(&mut self.control, &self.signer).await
    }

    /// Sets aside all that waits on the shell. This comes before the reply to a failed cell, so that nothing which a
    /// client sends after seeing the failure is among it.
    pub async fn hold_back_waiting(&mut self) {
        while self.behind_failure.len() < LONGEST_BURST
            && let Ok(request) = timeout(END_OF_BURST, receive(&mut self.shell, &self.signer)).await
        {
            self.behind_failure.push_back(request);
        }
    }

    pub fn next_held_back(&mut self) -> Option<KernelRequest> {
        self.behind_failure.pop_front()
    }

    /// Tells the clients that the kernel is busy with a request.
    pub async fn begin(&mut self, request: &KernelRequest) {
        let state = json!({"execution_state": "busy"});
        self.publish(request, "status", state).await;
    }

    /// Sends the reply, if the request takes one, and tells the clients that the kernel has done with it.
    pub async fn finish(
        &mut self,
        channel: Channel,
        request: &KernelRequest,
        reply: Option<Value>,
    ) {
        if let Some(reply) = reply {
            let kind = request.kind().replace("_request", "_reply");
            let socket = match channel {
                Channel::Shell => &mut self.shell,
                Channel::Control => &mut self.control,
            };
            // A client that has gone away must not end the session for the others.
            let _ = socket.send(self.signer.reply(request, &kind, reply)).await;
        }
        let state = json!({"execution_state": "idle"});
        self.publish(request, "status", state).await;
    }

    pub async fn publish(&mut self, request: &KernelRequest, kind: &str, content: Value) {
        let message = self.signer.broadcast(request, kind, content);
        let _ = self.broadcast.send(message).await;
        // The socket only queues it. Another task sends it, and must have its turn before the queue overflows.
        tokio::task::yield_now().await;
    }

    pub async fn close(self) {
        sleep(TIME_TO_FLUSH).await;
    }
}

async fn bound<S: Socket>(url: &str) -> ZmqResult<S> {
    let mut socket = S::new();
    socket.bind(url).await?;
    Ok(socket)
}

/// The next message that is well formed and rightly signed.
async fn receive(socket: &mut RouterSocket, signer: &Signer) -> KernelRequest {
    loop {
        if let Ok(frames) = socket.recv().await
            && let Some(request) = signer.open(frames)
        {
            return request;
        }
    }
}

/// Sends back every beat, which is how a client knows that the kernel lives.
async fn echo(mut heartbeat: RepSocket) {
    loop {
        if let Ok(beat) = heartbeat.recv().await {
            let _ = heartbeat.send(beat).await;
        }
    }
}
