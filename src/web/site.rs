//! An app as a static site of one page, which needs no server, and as a SCORM package of that page.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use sha2::{Digest, Sha256};

use super::page::{BackEnd, Page};
use super::{App, SetFolder, WasmEngine};
use crate::engine::Files;
use crate::input::{self, ZipEntry};
use crate::report::Markup;

/// What the page is called, in a site and in a package.
pub(crate) const INDEX: &str = "index.html";

/// In characters. SCORM 1.2 asks a course's host to keep no more of a title.
const LONGEST_TITLE: usize = 200;

/// The page that holds an app, its engine and the `files`.
pub(crate) fn static_page(
    app: App,
    folder: &SetFolder,
    files: Files,
    engine: &WasmEngine,
) -> String {
    let engine = BASE64.encode(&engine.gzipped);
    let page = Page {
        app,
        name: &folder.name,
        start: folder.start.as_deref(),
        back_end: BackEnd::Carried { engine, files },
    };
    // Some hosts state an encoding of their own for every page, and only a byte order mark overrules that.
    format!("\u{FEFF}{}", page.write().html)
}

/// The zip to upload to a course. The page itself reports the score, once it finds that it is in one.
pub(crate) fn scorm_package(title: &str, page: String) -> Result<Vec<u8>, String> {
    let entries =
        [("imsmanifest.xml", manifest(title)), (INDEX, page)].map(|(name, text)| ZipEntry {
            name: name.into(),
            contents: text.into_bytes(),
            is_executable: false,
        });
    input::write_zip(&entries).map_err(|error| error.to_string())
}

/// A course of one lesson, as the SCORM 1.2 Content Aggregation Model has it.
fn manifest(title: &str) -> String {
    // It is the same for a corrected set, so that a host can take that for a new version and keep the scores.
    let id = String::from_iter(
        Sha256::digest(title)[..8]
            .iter()
            .map(|byte| format!("{byte:02x}")),
    );
    let title = String::from_iter(
        title
            .chars()
            .filter(|&character| is_allowed_in_xml(character))
            .take(LONGEST_TITLE),
    );
    let title = Markup::Html.text(&title);
    let title = title.as_str();
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="gyrate-{id}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="practice" identifierref="page" isvisible="true">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="{INDEX}">
      <file href="{INDEX}"/>
    </resource>
  </resources>
</manifest>
"#
    )
}

fn is_allowed_in_xml(character: char) -> bool {
    !character.is_control() && !matches!(character, '\u{FFFE}' | '\u{FFFF}')
}
