//! What is said after a run: what the observers saw, and the line and the calls behind a failure.

use wacc_rt::symbols::Contract;
use wacc_source::Severity;

use super::{Limit, Outcome, Report, Warning};
use crate::machine::debuginfo::DebugInfo;
use crate::machine::elf::Executable;
use crate::machine::fault::Cause;
use crate::watch::check::render_leaks;

/// How a run ended, if that needs saying.
pub(crate) struct Ending<'report> {
    pub(crate) headline: String,
    /// The calls in progress, innermost first, but for any that report a run-time error.
    calls: &'report [u32],
    is_run_time_error: bool,
}

impl Report {
    /// The warnings, finding, leaks and profile, with their lines if those are known.
    pub(crate) fn observations(&self, info: &DebugInfo, has_colour: bool) -> String {
        let mut text = String::new();
        for warning in &self.warnings {
            text += &match warning {
                Warning::Check(finding) => finding.render(Severity::Warning, info, has_colour),
                Warning::MisalignedAccess { location, .. }
                | Warning::RefusedSystemCall { location, .. } => {
                    let excerpt = info.excerpt(location.address, has_colour);
                    format!("warning: {warning}\n{}", excerpt.unwrap_or_default())
                }
                other => format!("warning: {other}\n"),
            };
        }
        let findings = self
            .all_findings()
            .map(|it| it.render(Severity::Error, info, has_colour));
        text += &Vec::from_iter(findings).join("\n");
        text.extend(self.leaks.as_ref().map(|leaks| render_leaks(leaks, info)));
        text.extend(self.profile.as_ref().map(|profile| profile.render(info)));
        text
    }

    /// `None` if all was well, or if the observations say it all.
    pub(crate) fn ending(&self, executable: &Executable) -> Option<Ending<'_>> {
        let mut calls = &self.backtrace[..];
        let headline = match &self.outcome {
            Outcome::Exited(_) => {
                let name;
                (name, calls) = run_time_error(executable, calls)?;
                format!("error: {name}\n")
            }
            Outcome::Mistake(_) => return None,
            Outcome::Faulted(fault) if fault.cause == Cause::BrokenPipe => return None,
            outcome @ Outcome::LimitReached(Limit::AfterFinding, _) => {
                calls = &[];
                format!("note: {outcome}\n")
            }
            outcome @ Outcome::Interrupted(_) => format!("\n{outcome}\n"),
            outcome => format!("error: {outcome}\n"),
        };
        Some(Ending {
            headline,
            calls,
            is_run_time_error: matches!(self.outcome, Outcome::Exited(_)),
        })
    }
}

impl Ending<'_> {
    /// The innermost instruction that has a line.
    pub(crate) fn place(&self, info: &DebugInfo) -> Option<u32> {
        let mut calls = self.calls.iter().copied();
        calls.find(|&at| info.position(at).is_some())
    }

    /// The headline, with the source and the backtrace.
    pub(crate) fn render(&self, info: &DebugInfo, has_colour: bool) -> String {
        let place = self.place(info);
        let is_hidden = |&at: &u32| self.is_run_time_error && place.is_some_and(|it| it != at);
        let calls = self.calls.iter().copied().skip_while(is_hidden);
        let mut message = self.headline.clone();
        message.extend(place.and_then(|at| info.excerpt(at, has_colour)));
        if self.calls.len() > 1 || place.is_some() {
            message += "backtrace:\n";
            message += &info.render_backtrace(calls);
        }
        message
    }
}

/// The error whose routine is among `calls`, and the calls outside that routine.
fn run_time_error<'calls>(
    executable: &Executable,
    calls: &'calls [u32],
) -> Option<(&'static str, &'calls [u32])> {
    if calls.is_empty() {
        return None;
    }
    executable.symbols()?.all().find_map(|routine| {
        let error = Contract::of(&routine.name).error()?;
        let is_inside = |call: &u32| call.wrapping_sub(routine.address) < routine.size;
        Some((error, &calls[calls.iter().position(is_inside)? + 1..]))
    })
}
