//! The command line of `armasm`.
#![forbid(unsafe_code)]

mod arguments;

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use wacc_source::files::{self, Mode};
use wacc_source::terminal;

use crate::arguments::Arguments;

/// A failure that the user has been told of.
struct Reported;

fn main() -> ExitCode {
    let arguments: Arguments = terminal::parse_arguments().unwrap_or_else(|error| error.exit());
    let result = if arguments.disassemble {
        disassemble(&arguments.file)
    } else {
        assemble(arguments)
    };
    result.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn disassemble(file: &Path) -> Result<(), Reported> {
    let bytes = files::read(file).map_err(fail)?;
    match armasm::disassemble(&bytes) {
        Ok(text) => print(text),
        Err(reason) => Err(fail(format!(
            "cannot disassemble {}: {reason}",
            file.display()
        ))),
    }
}

fn assemble(arguments: Arguments) -> Result<(), Reported> {
    let Arguments {
        file,
        output,
        cpu,
        debug_info,
        listing,
        ..
    } = arguments;
    let output = output.unwrap_or_else(|| default_output(&file));
    if files::is_same_file(&file, &output) {
        let name = output.display();
        return Err(fail(format!(
            "{name} is an input, and would be overwritten"
        )));
    }
    if listing && output == Path::new("-") {
        return Err(fail(
            "the listing and the object cannot both go to standard output",
        ));
    }
    let source = files::read_source(&file).map_err(fail)?;
    let mut options = armasm::Options::default();
    options.lines = debug_info;
    options.functions = debug_info;
    options.listing = listing;
    options.processor = cpu;
    let mut reader = |name: &str| files::read_included(name, Some(&output));
    let translation = armasm::translate(&source, options, &mut reader);
    for warning in translation.warnings {
        terminal::warning(warning);
    }
    let object = translation.object.map_err(|errors| {
        terminal::tell(&armasm::render(&errors, &source, terminal::wants_colour()));
        Reported
    })?;
    files::write(&output, &object, Mode::Data).map_err(fail)?;
    translation.listing.map_or(Ok(()), print)
}

fn print(text: String) -> Result<(), Reported> {
    files::write(Path::new("-"), text.as_bytes(), Mode::Data).map_err(fail)
}

fn fail(message: impl Display) -> Reported {
    terminal::error(message);
    Reported
}

fn default_output(source: &Path) -> PathBuf {
    let name = source.file_name().filter(|name| *name != "-");
    Path::new(name.unwrap_or("a".as_ref())).with_extension("o")
}
