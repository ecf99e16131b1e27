//! Opens the debugger, with the front end that the options choose.

mod gdb;
mod keyboard;
mod repl;
mod terminal;
mod tui;

use std::io::{self, Read, Write};

use wacc_source::files::{self, Blocking};

use super::input::InterruptibleInput;
use super::{DebugOptions, Error, Launch, RunOptions};
use crate::debug::commands::Debugger;
use crate::debug::session::{Landmarks, Session};
use crate::machine::debuginfo::DebugInfo;
use repl::Script;
use terminal::Terminal;

impl Launch<'_> {
    /// Debugs the program on the process's standard streams, and gives the exit code: 0, or 1 if a
    /// script failed and nobody was there to take over. Under gdb the exit code is the program's.
    ///
    /// The answers to commands at the prompt go to `answers`. Of `limits`, the timeout applies to
    /// each command. It takes over Ctrl-C for the rest of the process's life.
    ///
    /// # Errors
    /// If the executable or a file cannot be read, or the terminal fails.
    pub fn debug(
        &self,
        options: &DebugOptions,
        limits: &RunOptions,
        answers: &mut dyn Write,
    ) -> Result<u8, Error> {
        let mut session = Session::new(self.elf, &self.arguments, &limits.into())?;
        // The program's input is bytes, not text: it gets them as it would from a shell's `<`.
        let input = options.stdin.as_deref().map(files::read).transpose()?;
        let input = input.or_else(|| self.usual_input.clone());
        let scripts = options.scripts.iter().map(|path| Script::read(path));
        let scripts: Vec<_> = scripts.collect::<Result<_, _>>()?;
        let info = DebugInfo::new(session.executable(), self.sources());
        if let Some(port) = options.gdb {
            session.landmarks = Landmarks::find(session.executable(), &info);
            return Ok(serve_gdb(port, session, self.elf, input).map_err(io::Error::other)?);
        }
        let mut debugger = Debugger::new(session, info);
        if options.tui {
            let commands = scripts.iter().flat_map(Script::commands);
            let commands: Vec<_> = commands.map(|(_, command)| command).collect();
            tui::run(&mut debugger, &commands, input, limits.timeout)?;
            return Ok(0);
        }
        let terminal = Terminal::open(input, limits.timeout, answers)?;
        Ok(repl::converse(debugger, terminal, &scripts)?)
    }
}

/// The file of `run < FILE`. A `-` is no more than a name, since commands come from standard input.
fn read_input(name: &str) -> Result<Vec<u8>, String> {
    let name = if name == "-" { "./-" } else { name };
    files::read(name.as_ref()).map_err(|error| error.to_string())
}

fn serve_gdb(
    port: u16,
    session: Session,
    elf: &[u8],
    input: Option<Vec<u8>>,
) -> Result<u8, gdb::Error> {
    let server = gdb::Server::listen(port)?;
    // If standard error is closed, whoever chose the port can still connect.
    let _ = Blocking(io::stderr()).write_all(server.invitation().as_bytes());
    let input: &mut dyn Read = match &input {
        Some(bytes) => &mut bytes.as_slice(),
        None => &mut InterruptibleInput::default(),
    };
    server.serve(session, elf, input, &mut Blocking(io::stdout()))
}
