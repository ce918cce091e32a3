//! Which requests are answered at all. Any site that the user has open can send some to this port.

use super::{Method, Refusal, Request, Response};

/// In bytes. A request carries a set's files, with its pictures in base64.
const LARGEST_BODY: u64 = 64 << 20;

/// The length of the body that is to be read, or else the refusal. Nothing but the head has been read so far.
pub(super) fn admit(request: &Request, takes_posts: bool) -> Result<u64, Response> {
    let Some(host) = request.header("Host").filter(|host| is_loopback(host)) else {
        let reason = "This page is shown only at 127.0.0.1 or localhost.";
        return Err(Response::refusal(Refusal::Forbidden, reason));
    };
    match request.method {
        Method::Get | Method::Head => Ok(0),
        Method::Post if takes_posts => admit_post(request, host),
        Method::Post | Method::Other => Err(Response::refusal(
            Refusal::MethodNotAllowed,
            "This page can only be read.",
        )),
    }
}

fn admit_post(request: &Request, host: &str) -> Result<u64, Response> {
    // A browser names the page behind every POST. One from another port of this machine is as foreign as any.
    let origin = request.header("Origin").unwrap_or_default();
    let is_own_page = origin.eq_ignore_ascii_case(&format!("http://{host}"));
    // Nor does a browser send JSON to another origin without asking first, which is never granted.
    let is_json = request.header("Content-Type") == Some("application/json");
    if !is_own_page || !is_json {
        return Err(Response::refusal(
            Refusal::Forbidden,
            "Only gyrate's own page may ask this.",
        ));
    }
    match request.header("Content-Length").map(str::parse) {
        Some(Ok(length)) if length <= LARGEST_BODY => Ok(length),
        Some(Ok(_)) => {
            let reason =
                "These files and their pictures are too large together: the limit is 64 MiB.";
            Err(Response::refusal(Refusal::TooLarge, reason))
        }
        Some(Err(_)) | None => Err(Response::refusal(
            Refusal::BadRequest,
            "This request does not say how long it is.",
        )),
    }
}

/// Another site can point a name of its own at 127.0.0.1, but its requests still carry that name.
fn is_loopback(host: &str) -> bool {
    // The port is not compared, since an editor or a tunnel may forward from another.
    let name = match host.rsplit_once(':') {
        Some((name, port)) if port.parse::<u16>().is_ok() => name,
        _ => host,
    };
    name == "127.0.0.1" || name.eq_ignore_ascii_case("localhost")
}
