//! An executable under test, and its run on the emulator.

use std::io::{self, ErrorKind, Write};

use armemu::{Finding, Limit, Outcome, Program, Report, Streams, Tag, Warning};
use wacc_source::Source;

use super::diff::diff;
use super::pattern::Pattern;
use super::record::{Counts, Failure, Stage};
use super::text::{excerpt, indented, titled};
use crate::edition::Edition;

/// Of the findings that a run outlived, a report shows this many.
const MAX_SLIPS_SHOWN: usize = 3;

pub(super) struct Executable {
    pub(super) elf: Vec<u8>,
    /// The WACC or the assembly that it was made from.
    pub(super) source: Source,
}

/// A program's run, on any target.
pub(super) struct Run {
    pub(super) end: End,
    pub(super) output: String,
    pub(super) errors: String,
    /// The emulator's, if it ran there.
    pub(super) report: Option<Report>,
}

pub(super) enum End {
    /// A crash has the code that a shell gives it, since that is how headers expect an abort.
    Status { code: i32, crash: Option<String> },
    /// It reached the limit that this names.
    Limit(String),
    /// The checker stopped it.
    Checker,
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
            .map_err(|error| {
                Failure::new(
                    Stage::Assembling,
                    format!("cannot load the program: {error}"),
                )
            })?;
        let limit = |name| End::Limit(format!("the program reached the {name}"));
        let end = match &report.outcome {
            _ if output.has_overflowed || errors.has_overflowed => limit("output limit".to_owned()),
            Outcome::Mistake(_) | Outcome::LimitReached(Limit::AfterFinding, _) => End::Checker,
            Outcome::LimitReached(Limit::Time, place) => limit(format!("time limit\nat {place}")),
            Outcome::LimitReached(_, place) => limit(format!("step limit\nat {place}")),
            outcome => End::Status {
                code: outcome.exit_code().into(),
                crash: (!matches!(outcome, Outcome::Exited(_)))
                    .then(|| format!("the program crashed: {outcome}")),
            },
        };
        Ok(Run {
            end,
            output: String::from_utf8_lossy(&output.bytes).into_owned(),
            errors: String::from_utf8_lossy(&errors.bytes).into_owned(),
            report: Some(report),
        })
    }

    /// The checker's findings in a run of this program, with their lines of source.
    pub(super) fn explain(&self, run: &Run) -> String {
        let (Some(report), Ok(program)) = (&run.report, Program::load(&self.elf, &["test"])) else {
            return String::new();
        };
        let draw = |finding| excerpt(&program.explain(finding, &[&self.source]));
        let mut text: String = report
            .findings
            .iter()
            .take(MAX_SLIPS_SHOWN)
            .map(draw)
            .collect();
        if let more @ 1.. = report.findings.len().saturating_sub(MAX_SLIPS_SHOWN) {
            text += &format!("[and {more} more broken conventions]\n");
        }
        text.extend(run.fatal_finding().map(draw));
        indented(&text)
    }
}

impl Run {
    pub(super) fn hit_limit(&self) -> bool {
        matches!(self.end, End::Limit(_))
    }

    pub(super) fn exit_code(&self) -> Option<u8> {
        match self.end {
            End::Status { code, .. } => code.try_into().ok(),
            End::Limit(_) | End::Checker => None,
        }
    }

    pub(super) fn warnings(&self) -> &[Warning] {
        self.report.as_ref().map_or(&[], |report| &report.warnings)
    }

    pub(super) fn counts(&self) -> Option<Counts> {
        let report = self.report.as_ref()?;
        let total = report.instructions?;
        let own = total - report.library_instructions.unwrap_or(0);
        Some(Counts { total, own })
    }

    fn fatal_finding(&self) -> Option<&Finding> {
        match &self.report.as_ref()?.outcome {
            Outcome::Mistake(finding) => Some(finding),
            _ => None,
        }
    }

    /// In the order in which they were found.
    pub(super) fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.report.iter().flat_map(Report::all_findings)
    }

    /// Fails on the finding that matters most, if there is any.
    pub(super) fn check_findings(&self) -> Result<(), Failure> {
        let finding = self.fatal_finding().or(self.findings().next());
        finding.map_or(Ok(()), |finding| {
            Err(Failure::new(
                Stage::Running,
                format!("the checker found a mistake: {finding}"),
            ))
        })
    }

    /// Fails on an access that the emulator has repaired, and that the marker's QEMU would not.
    pub(super) fn check_alignment(&self, edition: Edition, allowed: &[Tag]) -> Result<(), Failure> {
        let failure = self.warnings().iter().find_map(|warning| match warning {
            _ if !edition.marker_needs_alignment() => None,
            Warning::MisalignedStack { .. } if !allowed.contains(&Tag::StackAlignment) => Some(
                format!("{warning}\n  to let this pass, add `--allow stack-alignment`"),
            ),
            Warning::MisalignedAccess { .. } => Some(warning.to_string()),
            _ => None,
        });
        failure.map_or(Ok(()), |text| Err(Failure::new(Stage::Running, text)))
    }

    /// Fails unless the program came to an end with this output and this code.
    pub(super) fn compare(&self, output: &Pattern, exit_code: u8) -> Result<(), Failure> {
        let is_output_right = output.matches(&self.output);
        let reason = match &self.end {
            End::Checker => return self.check_findings(),
            End::Limit(limit) => limit.clone(),
            End::Status { code, .. } if *code == i32::from(exit_code) && is_output_right => {
                return Ok(());
            }
            End::Status { code, .. } if *code == i32::from(exit_code) => "wrong output".to_owned(),
            End::Status {
                crash: Some(crash), ..
            } => crash.clone(),
            End::Status { code, .. } => {
                format!("the program exited with {code}, expected {exit_code}")
            }
        };
        let mut failure = Failure::new(Stage::Running, reason);
        if !is_output_right {
            failure = failure.with(&diff(output, &self.output));
        }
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
