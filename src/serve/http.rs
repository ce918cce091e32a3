//! One request and one response on each connection, within limits of size and time.

use std::io::{self, BufRead, BufReader, ErrorKind, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::Duration;

/// In bytes. Every other program on localhost may add cookies to it.
const LARGEST_HEAD: u64 = 256 << 10;
const MOST_HEADERS: usize = 100;
/// How long a client may be silent, or leave a response unread.
const PATIENCE: Duration = Duration::from_secs(60);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Method {
    Get,
    Head,
    Post,
    Other,
}

pub(crate) struct Request {
    pub method: Method,
    /// Without its query.
    pub path: String,
    headers: Vec<(String, String)>,
    pub body: String,
}

impl Request {
    fn parse(head: &[u8]) -> Option<Self> {
        let mut slots = [httparse::EMPTY_HEADER; MOST_HEADERS];
        let mut parsed = httparse::Request::new(&mut slots);
        if parsed.parse(head).ok()?.is_partial() {
            return None;
        }
        let method = match parsed.method? {
            "GET" => Method::Get,
            "HEAD" => Method::Head,
            "POST" => Method::Post,
            _ => Method::Other,
        };
        let mut headers = Vec::new();
        for header in parsed.headers.iter() {
            headers.push((
                header.name.into(),
                String::from_utf8_lossy(header.value).into(),
            ));
        }
        Some(Self {
            method,
            path: parsed.path?.split('?').next()?.into(),
            headers,
            body: String::new(),
        })
    }

    pub fn header(&self, wanted: &str) -> Option<&str> {
        let (_, value) = self
            .headers
            .iter()
            .find(|(name, _)| name.eq_ignore_ascii_case(wanted))?;
        Some(value)
    }
}

/// Why a request is not carried out.
#[derive(Clone, Copy)]
pub(crate) enum Refusal {
    BadRequest,
    Forbidden,
    NotFound,
    MethodNotAllowed,
    TooLarge,
}

pub(crate) struct Response {
    status: &'static str,
    media_type: &'static str,
    /// What it may run and load, as a Content-Security-Policy.
    policy: String,
    body: String,
}

impl Response {
    pub fn of(media_type: &'static str, body: impl Into<String>) -> Self {
        Self {
            status: "200 OK",
            media_type,
            policy: "default-src 'none'".into(),
            body: body.into(),
        }
    }

    pub fn page(html: String, policy: &str) -> Self {
        Self {
            policy: policy.into(),
            ..Self::of("text/html", html)
        }
    }

    pub fn refusal(refusal: Refusal, reason: &str) -> Self {
        let status = match refusal {
            Refusal::BadRequest => "400 Bad Request",
            Refusal::Forbidden => "403 Forbidden",
            Refusal::NotFound => "404 Not Found",
            Refusal::MethodNotAllowed => "405 Method Not Allowed",
            Refusal::TooLarge => "413 Content Too Large",
        };
        Self {
            status,
            ..Self::of("text/plain", reason)
        }
    }

    fn head(&self) -> String {
        let Self {
            status,
            media_type,
            policy,
            body,
        } = self;
        format!(
            "HTTP/1.1 {status}\r\n\
            Content-Type: {media_type}; charset=utf-8\r\n\
            Content-Length: {}\r\n\
            Cache-Control: no-store\r\n\
            Content-Security-Policy: {policy}; frame-ancestors 'none'\r\n\
            X-Content-Type-Options: nosniff\r\n\
            Connection: close\r\n\r\n",
            body.len()
        )
    }
}

pub(super) struct Connection(BufReader<TcpStream>);

impl Connection {
    pub fn new(stream: TcpStream) -> io::Result<Self> {
        stream.set_read_timeout(Some(PATIENCE))?;
        stream.set_write_timeout(Some(PATIENCE))?;
        stream.set_nodelay(true)?;
        Ok(Self(BufReader::new(stream)))
    }

    /// The request without its body. None if it is not HTTP, or its head is too long.
    pub fn read_head(&mut self) -> io::Result<Option<Request>> {
        let mut head = Vec::new();
        let mut limited = self.0.by_ref().take(LARGEST_HEAD);
        while !head.ends_with(b"\n\r\n") && !head.ends_with(b"\n\n") {
            if limited.read_until(b'\n', &mut head)? == 0 {
                break;
            }
        }
        Ok(Request::parse(&head))
    }

    pub fn read_body(&mut self, length: u64) -> io::Result<String> {
        let body = io::read_to_string(self.0.by_ref().take(length))?;
        if (body.len() as u64) < length {
            return Err(ErrorKind::UnexpectedEof.into());
        }
        Ok(body)
    }

    /// Sends the response to a request that had this `method`.
    pub fn send(mut self, response: &Response, method: Method) -> io::Result<()> {
        let stream = self.0.get_mut();
        stream.write_all(response.head().as_bytes())?;
        if method != Method::Head {
            stream.write_all(response.body.as_bytes())?;
        }
        stream.shutdown(Shutdown::Write)?;
        // To close with a refused body still unread would reset the connection, and lose the refusal.
        io::copy(&mut self.0, &mut io::sink())?;
        Ok(())
    }
}
