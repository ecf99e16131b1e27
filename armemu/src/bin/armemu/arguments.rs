//! What may be said on `armemu`'s command line.
//!
//! It uses only clap and the library, so that the man page and completions can be made from it.

use std::ffi::OsString;

use armemu::cli::{DebugOptions, RunOptions};
use clap::{ArgGroup, Parser};

/// The run options that report on a whole run, which has no meaning under the debugger.
const REPORTS: [&str; 5] = ["check", "leaks", "profile", "stats", "trace"];

const EXAMPLES: &str = "\
Examples:
  armemu --stats --timeout 10 prog
  armemu --debug --stdin input.txt prog";

/// Runs a static ARMv6 Linux executable.
///
/// The program gets standard input, output and error, and nothing else of this machine. The exit
/// code is its own, 124 if it reaches a limit, or 128 plus the signal if it faults.
#[derive(Parser)]
#[command(name = "armemu", version, after_help = EXAMPLES)]
#[command(group = ArgGroup::new("debugger").args(["debug", "gdb"]).conflicts_with_all(REPORTS))]
#[command(mut_group("DebugOptions", |group| group.requires("debugger")))]
pub(crate) struct Arguments {
    /// The executable, and then the arguments to give it
    #[arg(value_names = ["ELF", "ARG"], required = true, num_args = 1.., trailing_var_arg = true)]
    pub(crate) command: Vec<OsString>,

    /// Step through the program, forwards or backwards
    #[arg(long)]
    pub(crate) debug: bool,

    #[command(flatten)]
    pub(crate) options: RunOptions,

    #[command(flatten)]
    pub(crate) debugging: DebugOptions,
}
