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
    pub fn bytes(&self) -> Vec<u8> {
        match self {
            Self::Text(text) => text.as_bytes().to_vec(),
            Self::Base64(encoded) => BASE64.decode(encoded).unwrap_or_default(),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::problem::load;
    use crate::report::{Format, Report};

    const PLATE: &str = "section: [{shape: rectangle, b: 4, h: 2}]\nfind: [A]\n";
    const DOT: &str = "<svg xmlns='http://www.w3.org/2000/svg'/>";

    fn in_memory(files: &[(&str, &str)]) -> Files {
        let contents = |text: &str| Contents::Base64(BASE64.encode(text));
        Files(
            files
                .iter()
                .map(|&(name, text)| (name.into(), contents(text)))
                .collect(),
        )
    }

    /// The report, and the messages of its errors and warnings.
    fn report_of(set: &Set) -> (String, Vec<String>) {
        let rendered = Report::new(Format::Html).document(set, "set.html");
        let page = String::from_utf8(rendered.files[0].to_vec()).unwrap();
        let told = [rendered.errors, rendered.warnings].concat();
        (
            page,
            told.into_iter()
                .map(|diagnostic| diagnostic.message)
                .collect(),
        )
    }

    #[test]
    fn files_in_memory_give_the_same_report_as_on_disk() {
        let pictured =
            format!("statement: '![](../pictures/a%20dot.svg) ![](absent.png)'\n{PLATE}");
        let notebook = format!("# Notes\n\n```gyrate\n{PLATE}```\n");
        let files = [
            (
                "set.yaml",
                "\u{FEFF}title: Week 3\r\nunits: mm\r\ntables: tables\\own.csv\r\n",
            ),
            (
                "tables/own.csv",
                "name,A,Ix,Iy,h,b\nOWN1,100,2000,500,20,10\n",
            ),
            ("pictures/a dot.svg", DOT),
            ("10.yaml", PLATE),
            ("2.YML", PLATE),
            ("2-own.yaml", "section: [{shape: OWN1}]\nfind: [A]\n"),
            ("ch2/pictured.yaml", &pictured),
            ("Ch10/set.yml", "units: in"),
            ("Ch10/notes.md", &notebook),
            ("broken.yaml", "sektion: 1"),
            ("sheet.yaml", "student: s1\nanswers: {}"),
            ("README.md", "Nothing to solve."),
            (".hidden/secret.yaml", PLATE),
        ];
        let folder = tempfile::tempdir().unwrap();
        for (name, text) in files {
            let path = folder.path().join(name);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, text).unwrap();
        }
        let set = in_memory(&files).set();
        let ids = Vec::from_iter(set.problems().iter().map(|problem| problem.id()));
        assert_eq!(ids, ["2", "2-own", "10", "pictured", "notes"]);
        let (page, told) = report_of(&set);
        assert!(page.contains(&BASE64.encode(DOT)));
        let (page_from_disk, told_from_disk) = report_of(&load([folder.path()]));
        assert_eq!(told, told_from_disk);
        // The page names the broken file by its path.
        let top = format!("{}{}", folder.path().display(), std::path::MAIN_SEPARATOR);
        for (line, from_disk) in page.lines().zip(page_from_disk.replace(&top, "").lines()) {
            assert_eq!(line, from_disk);
        }
    }

    #[test]
    fn nothing_on_disk_can_be_reached_from_memory() {
        let on_disk = Path::new(env!("CARGO_MANIFEST_DIR")).join("data/indian.csv");
        for table in [
            on_disk.to_str().unwrap(),
            "data/indian.csv",
            "../data/indian.csv",
        ] {
            let settings = format!("tables: '{table}'");
            let set = in_memory(&[("set.yaml", &settings), ("a.yaml", PLATE)]).set();
            assert!(
                set.errors()[0].message.starts_with("there is no table"),
                "{table}"
            );
        }
        let set = Files::default().set_at("problems/1-sections/tee.yaml");
        assert_eq!(set.errors()[0].message, "there is no such file or folder");
    }
}
