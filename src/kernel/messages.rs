//! Jupyter's messages as signed ZeroMQ frames: the route, a delimiter, the signature, and four pieces of JSON.

use std::time::SystemTime;

use bytes::Bytes;
use chrono::{DateTime, SecondsFormat, Utc};
use hmac::{Hmac, KeyInit, Mac};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use sha2::Sha256;
use uuid::Uuid;
use zeromq::ZmqMessage;

const DELIMITER: &[u8] = b"<IDS|MSG>";
/// That of Jupyter's messaging.
pub(super) const PROTOCOL_VERSION: &str = "5.3";

/// A client's message, whose signature has been checked.
#[derive(Default)]
pub(super) struct KernelRequest {
    /// The hops that lead back to the client.
    route: Vec<Bytes>,
    /// Kept whole, since each answer quotes it as its parent.
    header: Value,
    pub content: Value,
}

impl KernelRequest {
    /// Such as `execute_request`.
    pub fn kind(&self) -> &str {
        self.header["msg_type"].as_str().unwrap_or_default()
    }

    /// Its content, as the fields that its kind has.
    pub fn fields<T: DeserializeOwned>(&self) -> serde_json::Result<T> {
        T::deserialize(&self.content)
    }
}

/// Signs the messages that go out, and checks those that come in.
pub(super) struct Signer {
    /// None where the client asks for no signatures.
    key: Option<Hmac<Sha256>>,
    /// The same for as long as the kernel runs, which is how a client tells a restart.
    session: String,
}

impl Signer {
    pub fn new(key: &str) -> Self {
        let key = match key {
            "" => None,
            key => Hmac::new_from_slice(key.as_bytes()).ok(),
        };
        Self {
            key,
            session: Uuid::new_v4().to_string(),
        }
    }

    /// None for a message that is malformed or wrongly signed.
    pub fn open(&self, frames: ZmqMessage) -> Option<KernelRequest> {
        let frames = frames.into_vec();
        let route_length = frames.iter().position(|frame| frame == DELIMITER)?;
        let (route, rest) = frames.split_at(route_length);
        let [_, signature, header, parent, metadata, content, ..] = rest else {
            return None;
        };
        if let Some(mac) = self.mac(&[header, parent, metadata, content]) {
            mac.verify_slice(&from_hex(signature)?).ok()?;
        }
        Some(KernelRequest {
            route: route.to_vec(),
            header: serde_json::from_slice(header).ok()?,
            content: serde_json::from_slice(content).ok()?,
        })
    }

    /// A message that goes back along the route that `request` came by.
    pub fn reply(&self, request: &KernelRequest, kind: &str, content: Value) -> ZmqMessage {
        let mut frames = self.signed(request, kind, content);
        for hop in request.route.iter().rev() {
            frames.push_front(hop.clone());
        }
        frames
    }

    /// A message for every client, with its kind as the topic.
    pub fn broadcast(&self, request: &KernelRequest, kind: &str, content: Value) -> ZmqMessage {
        let mut frames = self.signed(request, kind, content);
        frames.push_front(kind.to_owned().into());
        frames
    }

    /// The frames from the delimiter on.
    fn signed(&self, request: &KernelRequest, kind: &str, content: Value) -> ZmqMessage {
        let now = DateTime::<Utc>::from(SystemTime::now());
        let header = json!({
            "msg_id": Uuid::new_v4().to_string(),
            "msg_type": kind,
            "session": self.session,
            "username": "gyrate",
            "date": now.to_rfc3339_opts(SecondsFormat::Micros, true),
            "version": PROTOCOL_VERSION,
        });
        let parts = [
            header.to_string(),
            request.header.to_string(),
            json!({}).to_string(),
            content.to_string(),
        ];
        let signature = match self.mac(&parts.each_ref().map(String::as_bytes)) {
            Some(mac) => to_hex(&mac.finalize().into_bytes()),
            None => String::new(),
        };
        let mut frames = ZmqMessage::from(DELIMITER.to_vec());
        frames.push_back(signature.into());
        for part in parts {
            frames.push_back(part.into());
        }
        frames
    }

    /// Of a message's header, parent header, metadata and content. None where there is no key.
    fn mac(&self, parts: &[&[u8]; 4]) -> Option<Hmac<Sha256>> {
        let mut mac = self.key.clone()?;
        for part in parts {
            mac.update(part);
        }
        Some(mac)
    }
}

fn to_hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn from_hex(digits: &[u8]) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    for pair in digits.chunks(2) {
        bytes.push(u8::from_str_radix(str::from_utf8(pair).ok()?, 16).ok()?);
    }
    Some(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_message_signed_with_the_key_is_opened() {
        let parent = KernelRequest::default();
        let signed_with =
            |key: &str| Signer::new(key).reply(&parent, "kernel_info_request", json!({}));
        let signer = Signer::new("secret");
        assert_eq!(
            signer.open(signed_with("secret")).unwrap().kind(),
            "kernel_info_request"
        );
        assert!(signer.open(signed_with("another")).is_none());
        assert!(signer.open(signed_with("")).is_none());
        assert!(signer.open(DELIMITER.to_vec().into()).is_none());
    }
}
