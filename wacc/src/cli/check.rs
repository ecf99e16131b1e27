//! `wacc check`: errors and warnings, for people or for scripts.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anstream::{AutoStream, ColorChoice};
use armasm::source::Source;
use clap::{Args, ValueEnum};

use super::failure::{self, Failure};
use super::inputs::{self, InputKind};
use crate::analysis;
use crate::diagnostics::{self, Diagnostic, Json, Severity};
use crate::edition::Edition;

const EXAMPLES: &str = "\
Examples:
  wacc check prog.wacc
  wacc check prog.wacc --message-format json";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Check {
    /// The programs; `-` is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,

    /// How to report errors and warnings
    #[arg(long, value_enum, value_name = "FORMAT", default_value = "human")]
    message_format: MessageFormat,
}

#[derive(Clone, Copy, ValueEnum)]
enum MessageFormat {
    /// Text with the places marked, on standard error
    Human,
    /// One JSON object a line, on standard output
    Json,
}

/// Checks every file. Of several failures, that of the earliest stage gives the exit code.
pub(super) fn check(arguments: &Check, edition: Edition) -> u8 {
    (arguments.files.iter())
        .map(|path| check_file(path, arguments.message_format, edition))
        .map(|outcome| outcome.unwrap_or_else(Failure::report))
        .filter(|&exit_code| exit_code != 0)
        .min()
        .unwrap_or(0)
}

fn check_file(path: &Path, format: MessageFormat, edition: Edition) -> Result<u8, Failure> {
    match InputKind::of(path) {
        InputKind::Wacc => check_program(&inputs::read_wacc(path)?, format, edition),
        InputKind::Assembly => inputs::object(path, false, None).map(|_| 0),
        InputKind::Object => Err(Failure::Usage(format!(
            "{} is an object, and only source files can be checked",
            path.display()
        ))),
    }
}

fn check_program(source: &Source, format: MessageFormat, edition: Edition) -> Result<u8, Failure> {
    let found = analysis::examine(source.text(), edition).diagnostics;
    match format {
        // If standard error is closed there is nobody to tell, and the exit code still does.
        MessageFormat::Human => drop(write_text(&found, source)),
        MessageFormat::Json => failure::printed(write_json(&found, source))?,
    }
    let error = found.iter().find(|it| it.severity() == Severity::Error);
    Ok(error.map_or(0, |error| failure::exit_code_of(error.code.verdict())))
}

fn write_text(found: &[Diagnostic], source: &Source) -> io::Result<()> {
    let coloured = AutoStream::choice(&io::stderr()) != ColorChoice::Never;
    let mut stderr = BufWriter::new(anstream::stderr());
    for diagnostic in found {
        let text = diagnostics::render(diagnostic, source, coloured);
        writeln!(stderr, "{text}\n")?;
    }
    stderr.flush()
}

fn write_json(found: &[Diagnostic], source: &Source) -> io::Result<()> {
    let json = Json::new(source);
    let mut stdout = BufWriter::new(io::stdout().lock());
    for diagnostic in found {
        writeln!(stdout, "{}", json.diagnostic(diagnostic))?;
    }
    stdout.flush()
}
