//! The command-line layer that `armemu --debug` and `wacc debug` share: the options, and the
//! choice of a front end.

mod repl;
mod terminal;

use std::io;
use std::path::PathBuf;

use super::{Provenance, RunOptions};
use crate::debug::commands::Debugger;
use crate::debug::session::{Session, Time};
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
    if options.gdb.is_some() || options.tui {
        return Err(io::Error::from(io::ErrorKind::Unsupported).into());
    }
    let info = DebugInfo::new(session.executable(), provenance.source_texts());
    let terminal = Terminal::open(input, limits.timeout, options.answers_on_standard_error)?;
    Ok(repl::converse(
        Debugger::new(session, info),
        terminal,
        &scripts,
    )?)
}

fn read(path: &PathBuf) -> Result<Vec<u8>, DebugError> {
    std::fs::read(path).map_err(|error| DebugError::Unreadable(path.clone(), error))
}
