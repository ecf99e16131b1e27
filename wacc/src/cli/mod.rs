//! The command line: the only part of the crate that touches files, prints or chooses an exit code.

mod arguments;
mod build;
mod debug;
mod failure;
mod fmt;
mod inputs;
mod lsp;
mod run;
mod test;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

use crate::driver;
use crate::edition::Edition;
use arguments::{Arguments, Command};
use failure::Failure;
use inputs::InputKind;

/// Does what the process's arguments ask, and gives its exit code.
pub fn main() -> ExitCode {
    let Arguments { command, edition } = Arguments::parse();
    let outcome = match command {
        Command::Run(arguments) => run::run(&arguments, edition),
        Command::Build(arguments) => build::build(&arguments, edition).map(|()| 0),
        Command::Fmt(arguments) => fmt::fmt(&arguments, edition),
        Command::Lsp(_) => lsp::serve(edition),
        Command::Test(arguments) => test::test(&arguments, edition),
        Command::Debug(arguments) => debug::debug(&arguments, edition),
        Command::Check { files } => Ok(check(&files, edition)),
    };
    outcome.unwrap_or_else(Failure::report).into()
}

/// Checks every file. Of several failures, that of the earliest stage gives the exit code.
fn check(files: &[PathBuf], edition: Edition) -> u8 {
    let check_file = |path: &PathBuf| match InputKind::of(path) {
        InputKind::Wacc => Ok(driver::check(&inputs::read_source(path)?, edition)?),
        InputKind::Assembly => inputs::object(path, false).map(drop),
        InputKind::Object => Err(Failure::Usage(format!(
            "{} is an object, and only source files can be checked",
            path.display()
        ))),
    };
    let failures = files.iter().filter_map(|path| check_file(path).err());
    failures.map(Failure::report).min().unwrap_or(0)
}
