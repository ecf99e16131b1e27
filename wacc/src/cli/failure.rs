//! What can go wrong in a command, how it is shown, and the exit code that it gives.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};

use anstream::{AutoStream, ColorChoice};
use armasm::source::printable;
use clap::builder::styling::AnsiColor;

use crate::analysis::Rejection;
use crate::diagnostics::Phase;
use crate::{driver, foreign};

const OTHER_FAILURE: u8 = 1;
const WRONG_COMMAND_LINE: u8 = 2;
const SYNTAX_ERROR: u8 = 100;
const SEMANTIC_ERROR: u8 = 200;

pub(super) enum Failure {
    Rejected(Rejection),
    Foreign(foreign::Error),
    /// Arguments that are each well formed, but make no sense together.
    Usage(String),
    Other(String),
    Several(Vec<Failure>),
}

impl From<driver::Error> for Failure {
    fn from(error: driver::Error) -> Self {
        match error {
            driver::Error::Rejected(rejection) => rejection.into(),
            other => Failure::other(other),
        }
    }
}

impl From<foreign::Error> for Failure {
    fn from(error: foreign::Error) -> Self {
        Failure::Foreign(error)
    }
}

impl From<Rejection> for Failure {
    fn from(rejection: Rejection) -> Self {
        Failure::Rejected(rejection)
    }
}

impl Failure {
    pub(super) fn other(message: impl Display) -> Self {
        Failure::Other(message.to_string())
    }

    /// Tells the user, and gives the exit code.
    pub(super) fn report(self) -> u8 {
        let coloured = AutoStream::choice(&io::stderr()) != ColorChoice::Never;
        let mut stderr = BufWriter::new(anstream::stderr());
        // If standard error is closed there is nobody to tell, and the exit code still does.
        let _ = self.write(&mut stderr, coloured);
        self.exit_code()
    }

    fn exit_code(&self) -> u8 {
        match self {
            Failure::Rejected(rejection) => exit_code_of(rejection.verdict()),
            Failure::Usage(_) => WRONG_COMMAND_LINE,
            Failure::Foreign(_) | Failure::Other(_) | Failure::Several(_) => OTHER_FAILURE,
        }
    }

    fn write(&self, out: &mut impl Write, coloured: bool) -> io::Result<()> {
        match self {
            Failure::Rejected(rejection) => {
                (rejection.rendered(coloured)).try_for_each(|error| writeln!(out, "{error}\n"))
            }
            Failure::Foreign(foreign::Error::Assemble { file, errors }) => {
                out.write_all(armasm::render(errors, file, coloured).as_bytes())
            }
            Failure::Foreign(foreign::Error::Link(errors)) => errors.iter().try_for_each(|error| {
                write_line(out, "error", AnsiColor::BrightRed, error)?;
                (error.hint()).map_or(Ok(()), |hint| {
                    write_line(out, "  help", AnsiColor::BrightCyan, hint)
                })
            }),
            Failure::Usage(message) | Failure::Other(message) => {
                write_line(out, "error", AnsiColor::BrightRed, message)
            }
            Failure::Several(failures) => {
                (failures.iter()).try_for_each(|failure| failure.write(out, coloured))
            }
        }
    }
}

pub(super) fn exit_code_of(verdict: Option<Phase>) -> u8 {
    match verdict {
        Some(Phase::Syntax) => SYNTAX_ERROR,
        Some(Phase::Semantic) => SEMANTIC_ERROR,
        None => OTHER_FAILURE,
    }
}

/// Judges a write to standard output. A reader that has left early is no failure.
pub(super) fn printed(result: io::Result<()>) -> Result<(), Failure> {
    match result {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure::Other(format!(
            "cannot write to standard output: {error}"
        ))),
        _ => Ok(()),
    }
}

/// Shows the first warning of the run. The rest would say the same of other files.
pub(super) fn warn_once(warning: armasm::Warning) {
    static WARNED: std::sync::Once = std::sync::Once::new();
    WARNED.call_once(|| {
        let _ = write_line(
            &mut anstream::stderr(),
            "warning",
            AnsiColor::Yellow,
            warning,
        );
    });
}

/// The stream takes the colour out again where it is not wanted.
fn write_line(
    out: &mut impl Write,
    label: &str,
    colour: AnsiColor,
    message: impl Display,
) -> io::Result<()> {
    let style = colour.on_default().bold();
    let message = message.to_string();
    writeln!(out, "{style}{label}{style:#}: {}", printable(&message))
}
