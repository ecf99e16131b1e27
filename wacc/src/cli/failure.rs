//! What can go wrong in a command, how it is shown, and the exit code that it gives.

use std::fmt::Display;
use std::io;

use wacc_source::terminal;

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
        self.tell();
        self.exit_code()
    }

    fn exit_code(&self) -> u8 {
        match self {
            Failure::Rejected(rejection) => exit_code_of(rejection.verdict()),
            Failure::Usage(_) => WRONG_COMMAND_LINE,
            Failure::Foreign(_) | Failure::Other(_) | Failure::Several(_) => OTHER_FAILURE,
        }
    }

    fn tell(&self) {
        let coloured = terminal::wants_colour();
        match self {
            Failure::Rejected(rejection) => {
                (rejection.rendered(coloured)).for_each(|error| terminal::tell(&(error + "\n\n")));
            }
            Failure::Foreign(foreign::Error::Assemble { file, errors }) => {
                terminal::tell(&armasm::render(errors, file, coloured));
            }
            Failure::Foreign(foreign::Error::Link(errors)) => {
                for error in errors {
                    terminal::error(error);
                    error.hint().into_iter().for_each(terminal::help);
                }
            }
            Failure::Usage(message) | Failure::Other(message) => terminal::error(message),
            Failure::Several(failures) => failures.iter().for_each(Failure::tell),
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
    WARNED.call_once(|| terminal::warning(warning));
}
