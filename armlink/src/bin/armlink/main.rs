//! The `armlink` command: reads the objects, links them, and writes the executable.
#![forbid(unsafe_code)]

mod arguments;

use std::fmt::Display;
use std::path::{Path, PathBuf, absolute};
use std::process::ExitCode;

use armlink::{Input, Options};
use wacc_source::files::{self, Mode};
use wacc_source::terminal;

use crate::arguments::Arguments;

/// A failure that the user has been told of.
struct Reported;

fn main() -> ExitCode {
    let arguments = terminal::parse_arguments().unwrap_or_else(|error| error.exit());
    run(&arguments).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn run(arguments: &Arguments) -> Result<(), Reported> {
    protect_files(arguments)?;
    // Collected twice so that every unreadable file is reported, not just the first.
    let files: Vec<_> = arguments.objects.iter().map(|path| read(path)).collect();
    let files = files.into_iter().collect::<Result<Vec<_>, _>>()?;
    let inputs: Vec<_> = files
        .iter()
        .map(|(name, bytes)| Input { name, bytes })
        .collect();

    let mut options = Options::default();
    options.entry.clone_from(&arguments.entry);
    options.runtime = !arguments.no_runtime;
    options.map = arguments.map.is_some();
    let executable = armlink::link(&inputs, &options).map_err(|errors| {
        for error in errors {
            terminal::error(&error);
            error.hint().into_iter().for_each(terminal::help);
        }
        Reported
    })?;

    if let Some((path, map)) = arguments.map.as_ref().zip(executable.map) {
        files::write(path, map.as_bytes(), Mode::Data).map_err(fail)?;
    }
    files::write(&arguments.output, &executable.bytes, Mode::Executable).map_err(fail)
}

fn read(path: &Path) -> Result<(String, Vec<u8>), Reported> {
    Ok((path.display().to_string(), files::read(path).map_err(fail)?))
}

/// Refuses to write an output over an input, or over the other output.
fn protect_files(arguments: &Arguments) -> Result<(), Reported> {
    let Arguments {
        objects,
        output,
        map,
        ..
    } = arguments;
    // Neither may exist yet, so their names are compared too.
    let is_output = |map: &PathBuf| {
        absolute(map).ok() == absolute(output).ok() || files::is_same_file(map, output)
    };
    if map.as_ref().is_some_and(is_output) {
        return Err(fail(
            "the map and the executable cannot go to the same place",
        ));
    }
    let is_input = |path: &&PathBuf| objects.iter().any(|input| files::is_same_file(input, path));
    match map.iter().chain([output]).find(is_input) {
        Some(path) => Err(fail(format!(
            "{} is an input, and would be overwritten",
            path.display()
        ))),
        None => Ok(()),
    }
}

fn fail(message: impl Display) -> Reported {
    terminal::error(message);
    Reported
}
