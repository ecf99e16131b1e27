//! The command line: the only part of the crate that touches files, prints or chooses an exit code.

mod arguments;
mod build;
mod failure;
mod inputs;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

use crate::driver::{self, Options};
use crate::edition::Edition;
use arguments::{Arguments, Command, Run};
use failure::Failure;
use inputs::{InputKind, Inputs};

/// Does what the process's arguments ask, and gives its exit code.
pub fn main() -> ExitCode {
    let Arguments { command, edition } = Arguments::parse();
    let outcome = match command {
        Command::Run(arguments) => run(&arguments, edition),
        Command::Build(arguments) => build::build(&arguments, edition).map(|()| 0),
        Command::Check { files } => Ok(check(&files, edition)),
    };
    outcome.unwrap_or_else(Failure::report).into()
}

fn run(Run { program, options }: &Run, edition: Edition) -> Result<u8, Failure> {
    let level = program.level;
    let executable = Inputs::new(&program.files)?.executable(Options { edition, level })?;
    let name = program.files[0].with_extension("");
    let arguments = [name.as_os_str().as_encoded_bytes()];
    armemu::cli::run(&executable, &arguments, options).map_err(Failure::other)
}

/// Checks every file. Of several failures, that of the earliest stage gives the exit code.
fn check(files: &[PathBuf], edition: Edition) -> u8 {
    let check_file = |path: &PathBuf| match InputKind::of(path) {
        InputKind::Wacc => Ok(driver::check(&inputs::read_source(path)?, edition)?),
        InputKind::Assembly => inputs::object(path).map(drop),
        InputKind::Object => Err(Failure::Usage(format!(
            "{} is an object, and only source files can be checked",
            path.display()
        ))),
    };
    let failures = files.iter().filter_map(|path| check_file(path).err());
    failures.map(Failure::report).min().unwrap_or(0)
}
