//! The toolchain's core, as the page's worker calls it. Programs and answers cross as JSON, whose
//! shapes `page/protocol.ts` states.
#![cfg(feature = "core")]

mod program;

use std::io::{self, Write};

use armemu::playground::Replay;
use armemu::{Checks, Options};
use serde_json::json;
use wasm_bindgen::prelude::*;

use program::Program;

/// A run stops after this many instructions, which take some ten seconds.
const MOST_STEPS: u64 = 2_000_000_000;
/// The checker is ten times slower.
const MOST_CHECKED_STEPS: u64 = MOST_STEPS / 10;
/// The debugger is sure to remember this many.
const MOST_RECORDED_STEPS: u64 = 10_000_000;
const MOST_MEMORY: u64 = 128 << 20;
const MOST_OUTPUT: usize = 1 << 20;

type Answer<T = String> = Result<T, JsError>;

#[wasm_bindgen]
extern "C" {
    /// What takes a program's output as it comes.
    #[wasm_bindgen(typescript_type = "{ print(bytes: Uint8Array): void }")]
    pub type Printer;

    #[wasm_bindgen(method)]
    fn print(this: &Printer, bytes: &[u8]);
}

/// The program's errors or, if it has none, its warnings.
#[wasm_bindgen]
pub fn check(program: &str) -> Answer {
    Ok(serde_json::to_string(&Program::parse(program)?.messages())?)
}

/// The program's text in the usual style.
#[wasm_bindgen]
pub fn format(program: &str) -> Answer {
    let program = Program::parse(program)?;
    Ok(String::from_utf8(wacc::format(
        &program.source,
        program.options.edition,
    )?)?)
}

/// What each stage of the compiler makes of the program.
#[wasm_bindgen]
pub fn stages(program: &str) -> Answer {
    let program = Program::parse(program)?;
    let stages = wacc::playground::stages(&program.source, program.options)?;
    Ok(serde_json::to_string(&stages)?)
}

/// An executable for a Raspberry Pi.
#[wasm_bindgen]
pub fn build(program: &str) -> Answer<Vec<u8>> {
    Program::parse(program)?.executable()
}

/// Runs the program, perhaps under the checker, and tells how it ended.
#[wasm_bindgen]
pub fn run(program: &str, input: &str, is_checked: bool, printer: &Printer) -> Answer {
    let mut program = Program::parse(program)?;
    program.options.debug_info = true;
    let mut options = limits(if is_checked {
        MOST_CHECKED_STEPS
    } else {
        MOST_STEPS
    });
    options.check = is_checked.then(Checks::default);
    let steps = options.max_steps;
    let [mut output, mut error] = [(); 2].map(|()| Screen {
        printer,
        written: 0,
    });
    let (elf, streams) = (
        program.executable()?,
        [&mut output as &mut dyn Write, &mut error],
    );
    let ending =
        armemu::playground::run(&elf, &program.source, options, input.as_bytes(), streams)?;
    let is_cut_off = output.written.max(error.written) > MOST_OUTPUT;
    Ok(json!({ "ending": ending, "isCutOff": is_cut_off, "mostSteps": steps }).to_string())
}

fn limits(steps: u64) -> Options {
    let mut options = Options::default();
    (options.max_steps, options.max_memory) = (Some(steps), MOST_MEMORY);
    options
}

/// A stream that closes once it has taken too much.
struct Screen<'page> {
    printer: &'page Printer,
    written: usize,
}

impl Write for Screen<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let room = MOST_OUTPUT.saturating_sub(self.written);
        self.printer.print(&bytes[..bytes.len().min(room)]);
        self.written += bytes.len();
        match self.written > MOST_OUTPUT {
            true => Err(io::ErrorKind::BrokenPipe.into()),
            false => Ok(bytes.len()),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// A recorded run of a program, at `-O0`, where every variable can be seen.
#[wasm_bindgen]
pub struct Recording(Replay<'static>);

#[wasm_bindgen]
impl Recording {
    /// Runs the program, and goes back to its first line.
    #[wasm_bindgen(constructor)]
    pub fn new(program: &str, input: &str) -> Answer<Self> {
        let mut program = Program::parse(program)?;
        (program.options.level, program.options.debug_info) = (wacc::OptLevel::O0, true);
        // The page ends the worker when it has done with a recording, and so frees these.
        let elf = program.executable()?.leak();
        let source = Box::leak(Box::new(program.source));
        let limits = limits(MOST_RECORDED_STEPS);
        Ok(Self(Replay::record(
            elf,
            source,
            input.as_bytes(),
            &limits,
        )?))
    }

    /// Goes to another moment, stopping early at any of the lines in `breakpoints`.
    pub fn go(&mut self, how: &str, is_backwards: bool, breakpoints: &[u32]) -> Answer<()> {
        self.0
            .go(serde_json::from_str(how)?, is_backwards, breakpoints);
        Ok(())
    }

    /// The moment that it is at.
    pub fn moment(&self) -> Answer {
        Ok(serde_json::to_string(&self.0.moment())?)
    }
}
