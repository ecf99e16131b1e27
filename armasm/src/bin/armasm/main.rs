//! The command line of `armasm`.
#![forbid(unsafe_code)]

mod arguments;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use armasm::files::{self, Mode};
use clap::Parser;

use crate::arguments::Arguments;

fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(report) => {
            let _ = writeln!(anstream::stderr(), "{}", report.trim_end());
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: Arguments) -> Result<(), String> {
    let Arguments { file, output, .. } = arguments;
    if arguments.disassemble {
        let text = armasm::disassemble(&files::read(&file).map_err(message)?);
        return print(text.map_err(|reason| {
            message(format!("cannot disassemble {}: {reason}", file.display()))
        })?);
    }
    let output = output.unwrap_or_else(|| default_output(&file));
    if files::is_same_file(&file, &output) {
        return Err(format!(
            "error: the output would overwrite the source, {}",
            file.display()
        ));
    }
    if arguments.listing && output == Path::new("-") {
        return Err("error: the listing and the object cannot both go to standard output".into());
    }
    let source = files::read_source(&file).map_err(message)?;
    let mut options = armasm::Options::default();
    (options.lines, options.listing) = (arguments.debug_info, arguments.listing);
    options.functions = arguments.debug_info;
    let translation = armasm::translate(&source, options, &mut files::read_included);
    if let Some(warning) = translation.warning {
        let _ = writeln!(anstream::stderr(), "warning: {warning}");
    }
    let object = translation
        .object
        .map_err(|errors| armasm::render(&errors, &source, true))?;
    files::write(&output, &object, Mode::Data).map_err(message)?;
    translation.listing.map_or(Ok(()), print)
}

fn print(text: String) -> Result<(), String> {
    files::write(Path::new("-"), text.as_bytes(), Mode::Data).map_err(message)
}

fn message(error: impl std::fmt::Display) -> String {
    format!("error: {error}")
}

fn default_output(source: &Path) -> PathBuf {
    let name = source.file_name().filter(|name| *name != "-");
    Path::new(name.unwrap_or("a".as_ref())).with_extension("o")
}
