//! The command-line layer that `armemu --debug` and `wacc debug` share: the options, and the
//! choice of a front end.

mod repl;
mod terminal;

use std::io::{self, Read, Write};
use std::path::PathBuf;

use super::console::PatientInput;
use super::{Provenance, RunOptions};
use crate::debug::commands::Debugger;
use crate::debug::session::{Landmarks, Session, Time};
use crate::debug::{gdb, tui};
use crate::debuginfo::DebugInfo;
use crate::{LoadError, Options};
use repl::Script;
use terminal::Terminal;

/// The options of every command that debugs a program.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Debugger options", about = None, long_about = None)]
#[non_exhaustive]
pub struct DebugOptions {
    /// Carry out the commands in FILE first
    #[arg(short = 'x', long = "command", value_name = "FILE")]
    pub scripts: Vec<PathBuf>,

    /// Give FILE to the program as its standard input
    #[arg(long, value_name = "FILE")]
    pub stdin: Option<PathBuf>,

    /// Use the whole screen, with panes for the source, registers, stack and output
    #[arg(long)]
    pub tui: bool,

    /// Wait for gdb to connect to PORT on this machine; 0 picks a free port
    #[arg(long, value_name = "PORT", conflicts_with_all = ["tui", "scripts"])]
    pub gdb: Option<u16>,

    /// Answer on standard error, so that standard output is the program's alone.
    #[arg(skip)]
    pub answers_on_standard_error: bool,
}

/// Why the debugger could not start, or could not go on.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum DebugError {
    /// The executable cannot be run.
    #[error(transparent)]
    Load(#[from] LoadError),
    /// A file that an option names cannot be read.
    #[error("cannot read {path}: {1}", path = .0.display())]
    Unreadable(PathBuf, io::Error),
    /// The terminal or the connection has failed.
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// Debugs `elf` on the process's standard streams, and gives the exit code: 0, or 1 if a script
/// failed and nobody was there to take over. `arguments` starts with the program's name.
/// Under gdb the exit code is the program's.
///
/// Of `limits`, the timeout applies to each command. It takes over Ctrl-C for the rest of the
/// process's life.
///
/// # Errors
/// If the executable or a file cannot be read, or the terminal fails.
pub fn debug(
    elf: &[u8],
    arguments: &[impl AsRef<[u8]>],
    options: &DebugOptions,
    limits: &RunOptions,
    provenance: &Provenance,
) -> Result<u8, DebugError> {
    let mut session = Session::new(elf, arguments, Options::from(limits).max_memory)?;
    session.step_limit = limits.max_steps.unwrap_or(Time::MAX);
    let input = options.stdin.as_ref().map(read).transpose()?;
    let script = |path: &PathBuf| read(path).map(|bytes| Script::new(path, bytes));
    let scripts: Vec<_> = (options.scripts.iter().map(script)).collect::<Result<_, _>>()?;
    let info = DebugInfo::new(session.executable(), provenance.source_texts());
    if let Some(port) = options.gdb {
        session.landmarks = Landmarks::find(session.executable(), &info);
        return Ok(serve_gdb(port, session, elf, input).map_err(io::Error::other)?);
    }
    if options.tui {
        let commands = scripts.iter().flat_map(Script::commands);
        let commands: Vec<_> = commands.map(|(_, command)| command).collect();
        tui::run(
            &mut Debugger::new(session, info),
            &commands,
            input,
            limits.timeout,
        )?;
        return Ok(0);
    }
    let terminal = Terminal::open(input, limits.timeout, options.answers_on_standard_error)?;
    Ok(repl::converse(
        Debugger::new(session, info),
        terminal,
        &scripts,
    )?)
}

fn serve_gdb(
    port: u16,
    session: Session,
    elf: &[u8],
    input: Option<Vec<u8>>,
) -> Result<u8, gdb::Error> {
    let server = gdb::Server::listen(port)?;
    // If standard error is closed, whoever chose the port can still connect.
    let _ = io::stderr().write_all(server.invitation().as_bytes());
    let input: &mut dyn Read = match &input {
        Some(bytes) => &mut bytes.as_slice(),
        None => &mut PatientInput::default(),
    };
    server.serve(session, elf, input, &mut io::stdout())
}

fn read(path: &PathBuf) -> Result<Vec<u8>, DebugError> {
    std::fs::read(path).map_err(|error| DebugError::Unreadable(path.clone(), error))
}
