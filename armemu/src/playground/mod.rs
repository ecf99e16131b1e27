//! What the project's web page needs of the emulator. None of it is a promise.

mod replay;

use std::io::Write;

use serde::Serialize;
use wacc_rt::symbols::ERROR_STATUS;
use wacc_source::Source;

use crate::machine::debuginfo::{DebugInfo, Sources};
use crate::machine::elf::Executable;
use crate::{Limit, LoadError, Options, Outcome, Program, Streams};
pub use replay::{Moment, Move, Replay};

/// How a run ended.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Ending {
    exit_code: u8,
    /// What the command line would have said.
    explanation: String,
    /// The line to blame, and what went wrong there in a few words.
    culprit: Option<(u32, String)>,
    is_out_of_steps: bool,
}

/// Runs a program that has its lines, as if on a terminal, so that it prints each line at once.
///
/// # Errors
/// If it cannot be loaded.
pub fn run(
    elf: &[u8],
    source: &Source,
    mut options: Options,
    mut input: &[u8],
    [output, error]: [&mut dyn Write; 2],
) -> Result<Ending, LoadError> {
    (options.backtrace, options.error_status) = (true, Some(ERROR_STATUS));
    let mut streams = Streams::new(&mut input, output, error);
    streams.is_terminal[1] = true;
    let report = Program::load(elf, &[source.name()])?.run(&options, streams)?;

    let executable = Executable::parse(elf)?;
    let info = DebugInfo::new(&executable, Sources::given(&[source]));
    let ending = report.ending(&executable);
    let culprit = match report.all_findings().next() {
        Some(finding) => finding
            .backtrace
            .first()
            .map(|&at| (at, finding.to_string())),
        None => {
            (ending.as_ref()).and_then(|it| Some((it.place(&info)?, it.headline.trim().to_owned())))
        }
    };
    let mut explanation = report.observations(&info, false);
    explanation.extend(ending.map(|ending| ending.render(&info, false)));
    Ok(Ending {
        exit_code: report.exit_code(),
        explanation,
        culprit: culprit.and_then(|(at, words)| Some((info.position(at)?.line, words))),
        is_out_of_steps: matches!(report.outcome, Outcome::LimitReached(Limit::Steps, _)),
    })
}
