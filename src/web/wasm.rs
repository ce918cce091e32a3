//! The core's WebAssembly build, which a static page carries.

use std::io::{self, Read};
use std::path::Path;

use flate2::Compression;
use flate2::read::{GzDecoder, GzEncoder};

use crate::diagnostic::Diagnostic;
use crate::engine::ENGINE_MARK;
use crate::input::Storage;

/// The file that GYRATE_ENGINE_WASM named when the program was built. It is empty if there was none.
const CARRIED: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/carried_engine"));

const GZIP_SIGNATURE: &[u8] = b"\x1F\x8B";
const WASM_SIGNATURE: &[u8] = b"\0asm";
/// In bytes, unpacked. It leaves room for a build that is not optimised.
const LARGEST: u64 = 256 << 20;

const HOW_TO_GET_ONE: &str = "in a copy of gyrate's source, run `scripts/build_engine.sh`, \
    and give `--engine` the file that it names";

/// An engine that is known to be of this version of gyrate.
pub(crate) struct WasmEngine {
    pub(super) gzipped: Vec<u8>,
}

impl WasmEngine {
    /// Reads a build, which may be in gzip.
    pub fn read(file: &Path) -> Result<Self, Diagnostic> {
        let bytes = Storage::Disk.read_whole(file)?;
        Self::of(bytes).map_err(|message| Diagnostic::of_file(file, message).hint(HOW_TO_GET_ONE))
    }

    /// The one inside the program. An error is about the `output` that cannot be written without it.
    pub fn carried(output: &Path) -> Result<Self, Diagnostic> {
        if let Ok(engine) = Self::of(CARRIED.to_vec()) {
            return Ok(engine);
        }
        let message = "these pages need the part of gyrate that runs in a browser, and this copy was built without it";
        let hint = format!(
            "install gyrate from its Python wheel, which has that part; or, {HOW_TO_GET_ONE}"
        );
        Err(Diagnostic::of_file(output, message).hint(hint))
    }

    fn of(bytes: Vec<u8>) -> Result<Self, &'static str> {
        const DAMAGED: &str = "this file is cut short or damaged";
        if bytes.starts_with(GZIP_SIGNATURE) {
            check(&read_all(GzDecoder::new(&bytes[..])).or(Err(DAMAGED))?)?;
            return Ok(Self { gzipped: bytes });
        }
        check(&bytes)?;
        let gzipped =
            read_all(GzEncoder::new(&bytes[..], Compression::default())).or(Err(DAMAGED))?;
        Ok(Self { gzipped })
    }
}

fn read_all(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(LARGEST).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn check(wasm: &[u8]) -> Result<(), &'static str> {
    if !wasm.starts_with(WASM_SIGNATURE) {
        return Err("this is not gyrate's engine, which is a WebAssembly file");
    }
    // The mark is among the data, which comes last.
    let mark = ENGINE_MARK.as_bytes();
    if !wasm.windows(mark.len()).rev().any(|bytes| bytes == mark) {
        return Err("this is not the engine of this version of gyrate");
    }
    Ok(())
}
