//! The command line of `armasm`.
#![forbid(unsafe_code)]

mod arguments;

use std::env;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use armasm::files::{self, Mode};
use armasm::source::printable;
use clap::Parser;

use crate::arguments::Arguments;

fn main() -> ExitCode {
    let arguments = parse_arguments();
    let result = if arguments.disassemble {
        disassemble(&arguments.file)
    } else {
        assemble(arguments)
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(report) => {
            tell(report.trim_end());
            ExitCode::FAILURE
        }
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

fn disassemble(file: &Path) -> Result<(), String> {
    let bytes = files::read(file).map_err(message)?;
    match armasm::disassemble(&bytes) {
        Ok(text) => print(text),
        Err(reason) => Err(message(format!(
            "cannot disassemble {}: {reason}",
            file.display()
        ))),
    }
}

fn assemble(arguments: Arguments) -> Result<(), String> {
    let Arguments {
        file,
        output,
        debug_info,
        listing,
        ..
    } = arguments;
    let output = output.unwrap_or_else(|| default_output(&file));
    if files::is_same_file(&file, &output) {
        let name = output.display();
        return Err(message(format!(
            "{name} is an input, and would be overwritten"
        )));
    }
    if listing && output == Path::new("-") {
        return Err(message(
            "the listing and the object cannot both go to standard output",
        ));
    }
    let source = files::read_source(&file).map_err(message)?;
    let mut options = armasm::Options::default();
    options.lines = debug_info;
    options.functions = debug_info;
    options.listing = listing;
    let mut reader = |name: &str| files::read_included(name, Some(&output));
    let translation = armasm::translate(&source, options, &mut reader);
    for warning in translation.warnings {
        tell(&format!("warning: {warning}"));
    }
    let object = translation
        .object
        .map_err(|errors| armasm::render(&errors, &source, true))?;
    files::write(&output, &object, Mode::Data).map_err(message)?;
    translation.listing.map_or(Ok(()), print)
}

/// The stream takes colour out where it is not wanted. If it is closed, there is nobody to tell.
fn tell(text: &str) {
    let _ = writeln!(anstream::stderr(), "{text}");
}

fn print(text: String) -> Result<(), String> {
    files::write(Path::new("-"), text.as_bytes(), Mode::Data).map_err(message)
}

fn message(error: impl std::fmt::Display) -> String {
    format!("error: {}", printable(&error.to_string()))
}

fn default_output(source: &Path) -> PathBuf {
    let name = source.file_name().filter(|name| *name != "-");
    Path::new(name.unwrap_or("a".as_ref())).with_extension("o")
}
