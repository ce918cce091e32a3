//! The files that a page sends with each request.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use serde::{Deserialize, Serialize};

use crate::input::Storage;
use crate::problem::{Set, load_from};

/// A folder in memory. Each file is under its path from the top, with `/` between the steps.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Files(pub BTreeMap<String, Contents>);

/// What a file holds.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Contents {
    Text(String),
    /// A picture, or anything else that is not text.
    Base64(String),
}

impl Files {
    /// What `load` would give for the same folder on disk.
    pub fn set(&self) -> Set {
        self.set_at("")
    }

    /// What `load` would give for one file or folder among these, with the `set.yaml` that governs it.
    ///
    /// Unlike `Set::from_yaml`, it never looks on the disk for a table or a picture.
    pub fn set_at(&self, path: &str) -> Set {
        let mut files = BTreeMap::new();
        for (name, contents) in &self.0 {
            files.insert(PathBuf::from(name), contents.bytes());
        }
        load_from(Storage::Memory(Arc::new(files)), [path], Vec::new())
    }
}

impl Contents {
    /// Damaged base64 gives no bytes, which its reader refuses as it would an empty file.
    fn bytes(&self) -> Vec<u8> {
        match self {
            Self::Text(text) => text.as_bytes().to_vec(),
            Self::Base64(encoded) => BASE64.decode(encoded).unwrap_or_default(),
        }
    }
}
