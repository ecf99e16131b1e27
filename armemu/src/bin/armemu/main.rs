//! The command line of `armemu`.
#![forbid(unsafe_code)]

mod arguments;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use armasm::files;
use armemu::cli::{self, DebugError, Provenance};
use clap::Parser;

use crate::arguments::Arguments;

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
