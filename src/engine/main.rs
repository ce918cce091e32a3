//! The engine as a program, which is built for WebAssembly: it reads one request, and writes the reply.
//!
//! `web/core/worker.js` runs it afresh for each request. Given none, it says what it is.

use std::io::{self, Write};

fn main() -> io::Result<()> {
    let request = io::read_to_string(io::stdin())?;
    let reply = if request.is_empty() {
        // Hidden from the optimiser, which might otherwise keep a short text in pieces among the instructions.
        std::hint::black_box(gyrate::ENGINE_MARK).to_owned()
    } else {
        gyrate::answer_page(&request)
    };
    let mut stdout = io::stdout();
    stdout.write_all(reply.as_bytes())?;
    stdout.flush()
}
