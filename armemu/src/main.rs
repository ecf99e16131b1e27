//! The command line of `armemu`.
#![forbid(unsafe_code)]

use std::error::Error;
use std::ffi::OsString;
use std::fs;
use std::io::{self, Write};
use std::process::ExitCode;

use armemu::cli::{self, RunOptions};
use clap::Parser;

/// Runs a static ARMv6 Linux executable.
///
/// The program gets standard input, output and error, and nothing else of this machine. The exit
/// code is its own, 124 if it reaches a limit, or 128 plus the signal if it faults.
#[derive(Parser)]
#[command(version, after_help = "Example:\n  armemu --stats --timeout 10 prog")]
struct Arguments {
    /// The executable, and then the arguments to give it
    #[arg(value_names = ["ELF", "ARG"], required = true, num_args = 1.., trailing_var_arg = true)]
    command: Vec<OsString>,

    #[command(flatten)]
    options: RunOptions,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    run(&arguments).unwrap_or_else(|error| {
        let path = arguments.command[0].display();
        // If standard error is closed there is nobody to tell, and the exit code still does.
        let _ = writeln!(io::stderr(), "error: {path}: {error}");
        ExitCode::FAILURE
    })
}

fn run(Arguments { command, options }: &Arguments) -> Result<ExitCode, Box<dyn Error>> {
    let elf = fs::read(&command[0])?;
    let words: Vec<_> = command.iter().map(|word| word.as_encoded_bytes()).collect();
    Ok(cli::run(&elf, &words, options)?.into())
}
