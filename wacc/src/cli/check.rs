//! `wacc check`: errors and warnings, for people or for scripts.

use std::io;
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use wacc_source::{Source, terminal};

use super::arguments::Machine;
use super::failure::{self, Failure};
use super::inputs::{self, InputKind};
use crate::analysis;
use crate::diagnostics::Message;
use crate::edition::Edition;
use crate::options::Options;
use crate::tools::testing::discover;

const EXAMPLES: &str = "\
Examples:
  wacc check prog.wacc
  wacc check prog.wacc --message-format json";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Check {
    /// Programs, or folders to search for .wacc files; `-` is standard input
    #[arg(required = true, value_name = "PATH")]
    files: Vec<PathBuf>,

    /// How to report errors and warnings
    #[arg(long, value_enum, value_name = "FORMAT", default_value = "human")]
    message_format: MessageFormat,

    #[command(flatten)]
    machine: Machine,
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
    let options = Options {
        edition,
        processor: arguments.machine.cpu,
        ..Options::default()
    };
    let check_one = |file: &PathBuf| {
        check_file(file, arguments.message_format, options).unwrap_or_else(Failure::report)
    };
    let check_all = |path: &PathBuf| match programs_at(path) {
        Ok(files) => files.iter().map(check_one).collect(),
        Err(failure) => vec![failure.report()],
    };
    (arguments.files.iter())
        .flat_map(check_all)
        .filter(|&exit_code| exit_code != 0)
        .min()
        .unwrap_or(0)
}

fn programs_at(path: &Path) -> Result<Vec<PathBuf>, Failure> {
    let paths = vec![path.to_owned()];
    if path == inputs::STANDARD_STREAM || !path.is_dir() {
        return Ok(paths);
    }
    match discover::find(&paths).map_err(Failure::other)? {
        none if none.is_empty() => Err(Failure::other(format!(
            "{} holds no .wacc files",
            path.display()
        ))),
        files => Ok(files),
    }
}

fn check_file(path: &Path, format: MessageFormat, options: Options) -> Result<u8, Failure> {
    match InputKind::of(path) {
        InputKind::Wacc => check_program(&inputs::read_wacc(path)?, format, options.edition),
        InputKind::Assembly => inputs::object(path, options, None).map(|_| 0),
        InputKind::Object => Err(Failure::Usage(format!(
            "{} is an object, and only source files can be checked",
            path.display()
        ))),
    }
}

fn check_program(source: &Source, format: MessageFormat, edition: Edition) -> Result<u8, Failure> {
    let found = analysis::diagnose(source, edition);
    let coloured = terminal::wants_colour();
    let show = |message: &Message| match format {
        MessageFormat::Human => {
            terminal::tell(&(message.diagnostic.render(source, coloured) + "\n\n"));
            Ok(())
        }
        MessageFormat::Json => terminal::print(io::stdout(), &(message.to_json() + "\n")),
    };
    failure::printed(found.iter().try_for_each(show))?;
    let error = found.iter().find(|message| message.is_error());
    Ok(error.map_or(0, |it| failure::exit_code_of(it.diagnostic.code.verdict())))
}
