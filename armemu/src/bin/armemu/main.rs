//! The command line of `armemu`.
#![forbid(unsafe_code)]

mod arguments;

use std::env;
use std::io::{self, Write};
use std::process::ExitCode;

use armasm::files;
use armasm::source::printable;
use armemu::cli::{Error, Launch};
use clap::Parser;

use crate::arguments::Arguments;

fn main() -> ExitCode {
    run(&arguments()).map_or_else(
        |error| {
            // If standard error is closed there is nobody to tell, and the exit code still does.
            let _ = writeln!(io::stderr(), "error: {}", printable(&error));
            ExitCode::FAILURE
        },
        ExitCode::from,
    )
}

/// A usage error quotes the arguments, so it is made again from ones that are safe to print.
fn arguments() -> Arguments {
    Arguments::try_parse().unwrap_or_else(|error| {
        let words = env::args_os().map(|word| printable(&word.to_string_lossy()).into_owned());
        Arguments::try_parse_from(words)
            .err()
            .unwrap_or(error)
            .exit()
    })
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
