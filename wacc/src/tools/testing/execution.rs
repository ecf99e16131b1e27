//! An executable under test, and its run on the emulator.

use std::io::{self, ErrorKind, Write};

use armemu::{Limit, Outcome, Program, Report, Streams};
use wacc_source::Source;

use super::diff::diff;
use super::pattern::Pattern;
use super::record::Failure;
use super::text::{excerpt, titled};

pub(super) struct Executable {
    pub(super) elf: Vec<u8>,
    /// The WACC or the assembly that it was made from.
    pub(super) source: Source,
}

pub(super) struct Run {
    pub(super) report: Report,
    pub(super) output: String,
    errors: String,
    printed_too_much: bool,
    /// The checker's finding, with its lines of source.
    explanation: Option<String>,
}

impl Executable {
    pub(super) fn run(
        &self,
        input: &str,
        options: &armemu::Options,
        max_output: usize,
    ) -> Result<Run, Failure> {
        let mut input = input.as_bytes();
        let (mut output, mut errors) = (Capture::new(max_output), Capture::new(max_output));
        let streams = Streams::new(&mut input, &mut output, &mut errors);
        let report = Program::load(&self.elf, &["test"])
            .and_then(|program| program.run(options, streams))
            .map_err(|error| Failure::new(format!("cannot load the program: {error}")))?;
        Ok(Run {
            explanation: self.explain(&report),
            report,
            printed_too_much: output.has_overflowed || errors.has_overflowed,
            output: String::from_utf8_lossy(&output.bytes).into_owned(),
            errors: String::from_utf8_lossy(&errors.bytes).into_owned(),
        })
    }

    fn explain(&self, report: &Report) -> Option<String> {
        let Outcome::Mistake(finding) = &report.outcome else {
            return None;
        };
        let program = Program::load(&self.elf, &["test"]).ok()?;
        Some(program.explain(finding, &[&self.source]))
    }
}

impl Run {
    pub(super) fn hit_limit(&self) -> bool {
        self.printed_too_much || matches!(self.report.outcome, Outcome::LimitReached(..))
    }

    /// Fails unless the program came to an end with this output and this code. A fault counts as
    /// the code that a shell gives it, since that is how headers expect an abort.
    pub(super) fn compare(&self, output: &Pattern, exit_code: u8) -> Result<(), Failure> {
        let is_output_right = output.matches(&self.output);
        let failure = match &self.report.outcome {
            _ if self.printed_too_much => Failure::new("the program reached the output limit"),
            Outcome::Mistake(finding) => {
                let failure = Failure::new(format!("the checker found a mistake: {finding}"));
                return Err(failure.with(&excerpt(self.explanation.as_deref().unwrap_or(""))));
            }
            Outcome::LimitReached(limit, location) => {
                let limit = if *limit == Limit::Time {
                    "time"
                } else {
                    "step"
                };
                Failure::new(format!(
                    "the program reached the {limit} limit\nat {location}"
                ))
            }
            outcome @ (Outcome::Exited(_) | Outcome::Faulted(_))
                if outcome.exit_code() == exit_code =>
            {
                if is_output_right {
                    return Ok(());
                }
                Failure::new("wrong output")
            }
            Outcome::Exited(code) => Failure::new(format!(
                "the program exited with {code}, expected {exit_code}"
            )),
            outcome => Failure::new(format!("the program crashed: {outcome}")),
        };
        let failure = match is_output_right {
            true => failure,
            false => failure.with(&diff(output, &self.output)),
        };
        Err(failure.with(&titled("standard error", &self.errors)))
    }
}

/// A stream that breaks when it is full, which ends the program as a closed pipe would.
struct Capture {
    bytes: Vec<u8>,
    limit: usize,
    has_overflowed: bool,
}

impl Capture {
    fn new(limit: usize) -> Self {
        Capture {
            bytes: Vec::new(),
            limit,
            has_overflowed: false,
        }
    }
}

impl Write for Capture {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let count = bytes.len().min(self.limit - self.bytes.len());
        self.bytes.extend_from_slice(&bytes[..count]);
        if count < bytes.len() {
            self.has_overflowed = true;
            return Err(ErrorKind::BrokenPipe.into());
        }
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
