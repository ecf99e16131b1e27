//! What the project's own tests and fuzzers need. None of it is a promise.

use std::io::{self, Read};

use crate::debug::commands::{Debugger, Reply};
use crate::debug::session::{Host, Session};
use crate::debuginfo::{DebugInfo, Sources};
use crate::elf::LoadError;

const MAX_MEMORY: u64 = 16 << 20;
const MAX_STEPS: u64 = 20_000;

/// How often a command may ask whether to stop before it is told to.
const PATIENCE: u32 = 50;

/// What the debugger says to `commands`, one a line. It reads no file, and no command runs for long.
///
/// `source` is the name and the text of the program's source.
pub fn debug(elf: &[u8], source: (&str, &str), commands: &str) -> Result<String, LoadError> {
    let mut session = Session::new(elf, &["program"], MAX_MEMORY)?;
    session.step_limit = MAX_STEPS;
    let sources = Sources {
        texts: vec![(source.0.to_owned(), source.1.to_owned())],
        read: None,
    };
    let info = DebugInfo::new(session.executable(), sources);
    let mut debugger = Debugger::new(session, info);
    let completer = debugger.completer();
    let mut transcript = String::new();
    for line in commands.lines() {
        completer.complete(line);
        match debugger.execute(line, &mut Impatient::default()) {
            Reply::Text(text) => transcript += &text,
            Reply::Error(reason) => transcript += &format!("error: {reason}\n"),
            Reply::Quit => break,
        }
    }
    Ok(transcript)
}

/// A user who types `3` at every prompt, and soon presses Ctrl-C.
#[derive(Default)]
struct Impatient {
    questions: u32,
}

impl Host for Impatient {
    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        b"3\n".as_slice().read(buffer)
    }

    fn write_output(&mut self, _: &[u8]) {}

    fn is_interrupted(&mut self) -> bool {
        self.questions += 1;
        self.questions > PATIENCE
    }
}
