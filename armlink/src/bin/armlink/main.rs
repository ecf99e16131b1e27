//! The `armlink` command: reads the objects, links them, and writes the executable.
#![forbid(unsafe_code)]

mod arguments;

use std::env;
use std::fmt::Display;
use std::io::Write;
use std::path::{Path, PathBuf, absolute};
use std::process::ExitCode;

use armasm::files::{self, Mode};
use armasm::source::printable;
use armlink::{Input, Options};
use clap::Parser;
use clap::builder::styling::{AnsiColor, Style};

use crate::arguments::Arguments;

/// A failure that the user has been told of.
struct Reported;

fn main() -> ExitCode {
    match run(&parse_arguments()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Reported) => ExitCode::FAILURE,
    }
}

/// A mistake in the arguments is found again in their printable form, since its message quotes them.
fn parse_arguments() -> Arguments {
    Arguments::try_parse().unwrap_or_else(|error| {
        let shown = env::args_os().map(|word| printable(&word.to_string_lossy()).into_owned());
        Arguments::try_parse_from(shown)
            .err()
            .unwrap_or(error)
            .exit()
    })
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
            fail(&error);
            if let Some(hint) = error.hint() {
                report("  help", AnsiColor::Cyan, hint);
            }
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
    report("error", AnsiColor::Red, message);
    Reported
}

fn report(label: &str, colour: AnsiColor, message: impl Display) {
    let style: Style = colour.on_default().bold();
    let message = message.to_string();
    let line = format!("{style}{label}{style:#}: {}\n", printable(&message));
    // If standard error is closed, there is nobody left to tell.
    let _ = anstream::stderr().write_all(line.as_bytes());
}
