//! A run on the process's own streams.

use std::io::{self, IsTerminal, Seek, Write};
use std::time::Instant;

use wacc_rt::symbols::ERROR_STATUS;
use wacc_source::terminal;

use super::input::{InterruptibleInput, catch_ctrl_c};
use super::watchdog::Watchdog;
use super::{Error, Launch, RunOptions, host};
use crate::{Options, Program, Streams};

impl Launch<'_> {
    /// Runs the program on the process's standard streams, reports an abnormal end and any
    /// statistics on standard error, and gives the exit code.
    ///
    /// It takes over Ctrl-C for the rest of the process's life. If a write is stuck when the
    /// timeout has passed, it ends the process, with exit code 124.
    ///
    /// # Errors
    /// If the executable cannot be loaded.
    pub fn run(&self, flags: &RunOptions) -> Result<u8, Error> {
        let program = Program::load(self.elf, &self.arguments)?;
        let options = Options {
            interrupt: catch_ctrl_c().ok(),
            name_engine: true,
            backtrace: true,
            error_status: self.explains_run_time_errors.then_some(ERROR_STATUS),
            ..flags.into()
        };
        let watchdog = Watchdog::start(flags.timeout);
        let mut error = watchdog.watch(io::stderr());
        let output: Box<dyn Write> = match host::unbuffered(io::stdout()) {
            Some(file) => Box::new(file),
            None => Box::new(io::stdout()),
        };
        let mut input_file = host::unbuffered(io::stdin())
            .filter(|file| file.metadata().is_ok_and(|metadata| metadata.is_file()));
        let streams = Streams {
            is_terminal: [
                io::stdin().is_terminal(),
                io::stdout().is_terminal(),
                io::stderr().is_terminal(),
            ],
            input: &mut InterruptibleInput::default(),
            output: &mut watchdog.watch(output),
            input_position: input_file.as_mut().map(|file| file as &mut dyn Seek),
            error: &mut error,
            clock: Some(&super::real_time),
        };
        let started = Instant::now();
        let report = match flags.trace {
            true => program.trace(&options, streams, &mut watchdog.watch(io::stderr()))?,
            false => program.run(&options, streams)?,
        };
        let seconds = started.elapsed().as_secs_f64();

        let has_colour = terminal::wants_colour();
        let mut message = self.explain(&report, has_colour);
        if let Some(count) = report.instructions {
            message += &format!("instructions: {count}\ntime: {seconds:.3} s\n");
            if let Some(library) = report.library_instructions {
                message += &format!("own: {}\nlibrary: {library}\n", count - library);
            }
            if let Some(engine) = report.engine {
                message += &format!("engine: {engine}\n");
            }
        }
        // If standard error is closed there is nobody to tell, and the exit code still does.
        let _ = error.write_all(message.as_bytes());
        Ok(report.exit_code())
    }
}
