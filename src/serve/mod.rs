//! A server on loopback, with the guards that every page served from it needs. No address in a request names a file.

mod guards;
mod http;
mod live;

use std::io;
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::thread;

use http::Connection;
pub(crate) use http::{Method, Refusal, Request, Response};
pub(crate) use live::LiveReport;

/// In bytes. A request is answered with as much stack as a command has.
const STACK_SIZE: usize = 8 << 20;

/// What a server answers, once a request has passed the guards.
pub(crate) trait Routes: Sync {
    fn takes_posts(&self) -> bool;

    fn respond(&self, request: &Request) -> Response;
}

/// A port on loopback that is open for requests.
pub(crate) struct Server {
    listener: TcpListener,
    port: u16,
}

impl Server {
    /// Port 0 takes any that is free.
    pub fn bind(port: u16) -> io::Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))?;
        let port = listener.local_addr()?.port();
        Ok(Self { listener, port })
    }

    pub fn url(&self) -> String {
        format!("http://{}:{}/", Ipv4Addr::LOCALHOST, self.port)
    }

    /// Answers requests until the process is ended. Each has a thread, so that a slow one holds up no other.
    pub fn run(&self, routes: &impl Routes) {
        thread::scope(|scope| {
            for stream in self.listener.incoming().flatten() {
                let builder = thread::Builder::new().stack_size(STACK_SIZE);
                // Where no thread can be had, or the browser has gone, there is nobody to tell.
                _ = builder.spawn_scoped(scope, move || answer(stream, routes));
            }
        });
    }
}

fn answer(stream: TcpStream, routes: &impl Routes) -> io::Result<()> {
    let mut connection = Connection::new(stream)?;
    let Some(mut request) = connection.read_head()? else {
        let refusal = Response::refusal(
            Refusal::BadRequest,
            "This is not a request that can be read.",
        );
        return connection.send(&refusal, Method::Other);
    };
    let response = match guards::admit(&request, routes.takes_posts()) {
        Ok(length) => {
            request.body = connection.read_body(length)?;
            routes.respond(&request)
        }
        Err(refusal) => refusal,
    };
    connection.send(&response, request.method)
}
