//! The debugger: any commands, in any order, get an answer.

use std::io::{self, Read};
use std::sync::LazyLock;

use armemu::{Debugger, Host, LoadError, Options, Reply};

use super::{Target, samples};

/// Debugger commands, one a line.
pub const DEBUGGER: Target = Target {
    name: "debugger",
    exercise,
    seeds,
};

static EXECUTABLE: LazyLock<Vec<u8>> =
    LazyLock::new(|| wacc::build(&samples::wacc_source(), samples::debug_options()).unwrap());

fn exercise(input: &[u8]) {
    debug(&EXECUTABLE, &String::from_utf8_lossy(input)).unwrap();
}

/// Carries out `commands`, one a line, none of which runs for long.
pub(super) fn debug(elf: &[u8], commands: &str) -> Result<(), LoadError> {
    let (source, mut limits) = (samples::wacc_source(), Options::default());
    limits.max_memory = 16 << 20;
    limits.max_steps = Some(20_000);
    let mut debugger = Debugger::load(elf, &["program"], &limits, &[&source])?;
    for line in commands.lines() {
        debugger.complete(line);
        if debugger.execute(line, &mut HastyUser::default()) == Reply::Quit {
            break;
        }
    }
    Ok(())
}

/// A user who types `3` at every prompt, and soon presses Ctrl-C.
#[derive(Default)]
struct HastyUser {
    questions: u32,
}

impl Host for HastyUser {
    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        b"3\n".as_slice().read(buffer)
    }

    fn write_output(&mut self, _: &[u8]) {}

    fn is_interrupted(&mut self) -> bool {
        self.questions += 1;
        self.questions > 50
    }
}

fn seeds() -> Vec<Vec<u8>> {
    let scripts = include_str!("debugger.txt").split("\n\n");
    scripts.map(Vec::from).collect()
}
