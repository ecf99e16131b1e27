//! What the project's own tests and fuzzers need. None of it is a promise.

use std::io::{self, Read};

use armasm::source::Source;

use crate::debug::commands::{Debugger, Reply};
use crate::debug::session::{Host, Session};
use crate::debug::tui;
use crate::debuginfo::{DebugInfo, Sources};
use crate::{LoadError, Options, runtime};

const MAX_MEMORY: u64 = 16 << 20;
const MAX_STEPS: u64 = 20_000;

/// How often a command may ask whether to stop before it is told to.
const PATIENCE: u32 = 50;

/// Makes code be translated when it is first reached, so that short tests exercise the translator.
pub fn translate_at_once(options: &mut Options) {
    options.translate_at_once = true;
}

/// Asks for a backtrace after a fault or a run-time error, as `wacc run` does.
pub fn unwind_on_failure(options: &mut Options) {
    options.backtrace = true;
    options.error_status = Some(runtime::ERROR_STATUS);
}

/// Opens the full-screen debugger with a bug in it: it panics on showing a file called `panic.s`.
pub fn debug_with_a_bug(elf: &[u8]) -> io::Result<()> {
    let session = Session::new(elf, &["program"], MAX_MEMORY).map_err(io::Error::other)?;
    let sources = Sources::default().or_read(|path| {
        assert!(!path.ends_with("panic.s"), "the planted bug");
        None
    });
    let info = DebugInfo::new(session.executable(), sources);
    tui::run(&mut Debugger::new(session, info), &[], None, None)
}

/// What the debugger says to `commands`, one a line. It reads no file, and no command runs long.
///
/// `source` is the name and the text of the program's source.
pub fn debug(elf: &[u8], source: (&str, &str), commands: &str) -> Result<String, LoadError> {
    let source = Source::new(source.0, source.1);
    let mut session = Session::new(elf, &["program"], MAX_MEMORY)?;
    session.step_limit = MAX_STEPS;
    let info = DebugInfo::new(session.executable(), Sources::given(&[&source]));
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
