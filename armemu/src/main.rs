//! The command line of `armemu`.
#![forbid(unsafe_code)]

use std::error::Error;
use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use armasm::files;
use armemu::cli::{self, DebugError, DebugOptions, Provenance, RunOptions};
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
#[command(version, after_help = EXAMPLES)]
#[command(group = ArgGroup::new("debugger").args(["debug", "gdb"]).conflicts_with_all(REPORTS))]
#[command(mut_group("DebugOptions", |group| group.requires("debugger")))]
struct Arguments {
    /// The executable, and then the arguments to give it
    #[arg(value_names = ["ELF", "ARG"], required = true, num_args = 1.., trailing_var_arg = true)]
    command: Vec<OsString>,

    /// Step through the program, forwards or backwards
    #[arg(long)]
    debug: bool,

    #[command(flatten)]
    options: RunOptions,

    #[command(flatten)]
    debugging: DebugOptions,
}

fn main() -> ExitCode {
    let mut arguments = Arguments::parse();
    arguments.debugging.answers_on_standard_error = true;
    run(&arguments).map_or_else(
        |error| {
            // If standard error is closed there is nobody to tell, and the exit code still does.
            let _ = writeln!(io::stderr(), "error: {error}");
            ExitCode::FAILURE
        },
        ExitCode::from,
    )
}

fn run(arguments: &Arguments) -> Result<u8, String> {
    let Arguments {
        command,
        debug,
        options,
        debugging,
    } = arguments;
    let of_executable = |error: &dyn Error| format!("{}: {error}", command[0].display());
    let elf = files::read(command[0].as_ref()).map_err(|error| error.to_string())?;
    let words: Vec<_> = command.iter().map(|word| word.as_encoded_bytes()).collect();
    if !debug && debugging.gdb.is_none() {
        return cli::run(&elf, &words, options).map_err(|error| of_executable(&error));
    }
    let ended = cli::debug(&elf, &words, debugging, options, &Provenance::default());
    ended.map_err(|error| match error {
        DebugError::Load(error) => of_executable(&error),
        other => other.to_string(),
    })
}
