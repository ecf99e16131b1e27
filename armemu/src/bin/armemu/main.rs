//! The command line of `armemu`.
#![forbid(unsafe_code)]

mod arguments;

use std::io;
use std::process::ExitCode;

use armemu::cli::{Error, Launch};
use wacc_source::{files, terminal};

use crate::arguments::Arguments;

fn main() -> ExitCode {
    let arguments = terminal::parse_arguments().unwrap_or_else(|error| error.exit());
    run(&arguments)
        .inspect_err(|error| terminal::error(error))
        .map_or(ExitCode::FAILURE, ExitCode::from)
}

fn run(arguments: &Arguments) -> Result<u8, String> {
    let Arguments {
        command,
        debug,
        options,
        debugging,
    } = arguments;
    let elf = files::read(command[0].as_ref()).map_err(|error| error.to_string())?;
    let words: Vec<_> = command.iter().map(|word| word.as_encoded_bytes()).collect();
    let launch = Launch::new(&elf, &words);
    let ended = if *debug || debugging.gdb.is_some() {
        // Standard output is the program's alone.
        launch.debug(debugging, options, &mut io::stderr())
    } else {
        launch.run(options)
    };
    ended.map_err(|error| match error {
        Error::Load(error) => format!("{}: {error}", command[0].display()),
        other => other.to_string(),
    })
}
