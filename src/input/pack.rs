//! Writes CSV and zips into memory.

use std::io::{Cursor, Write};

use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, System, ZipWriter};

/// Rows may differ in length.
pub(crate) fn write_csv(rows: impl IntoIterator<Item = Vec<String>>) -> Vec<u8> {
    let mut writer = csv::WriterBuilder::new()
        .flexible(true)
        .from_writer(Vec::new());
    for row in rows {
        // Writing to memory cannot fail.
        _ = writer.write_record(row);
    }
    writer.into_inner().unwrap_or_default()
}

/// A file to put in a zip.
pub(crate) struct ZipEntry {
    /// Its path within the zip, with `/` between the steps.
    pub name: String,
    pub contents: Vec<u8>,
    pub is_executable: bool,
}

/// The same entries give the same bytes, whenever they are packed.
pub(crate) fn write_zip(entries: &[ZipEntry]) -> ZipResult<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for entry in entries {
        let permissions = if entry.is_executable { 0o755 } else { 0o644 };
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Stored)
            .last_modified_time(DateTime::DEFAULT)
            // A zip that says it is from Windows has no executable files.
            .system(System::Unix)
            .unix_permissions(permissions);
        zip.start_file(entry.name.as_str(), options)?;
        zip.write_all(&entry.contents)?;
    }
    Ok(zip.finish()?.into_inner())
}

/// Compresses files as they come, so that they need not all be held. The same files give the same bytes.
pub(crate) struct ZipPacker(ZipWriter<Cursor<Vec<u8>>>);

impl ZipPacker {
    pub fn new() -> Self {
        Self(ZipWriter::new(Cursor::new(Vec::new())))
    }

    /// `name` is its path within the zip, with `/` between the steps.
    pub fn add(&mut self, name: &str, contents: &[u8]) -> ZipResult<()> {
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Deflated)
            .last_modified_time(DateTime::DEFAULT)
            .unix_permissions(0o644);
        self.0.start_file(name, options)?;
        Ok(self.0.write_all(contents)?)
    }

    pub fn finish(self) -> ZipResult<Vec<u8>> {
        Ok(self.0.finish()?.into_inner())
    }
}
