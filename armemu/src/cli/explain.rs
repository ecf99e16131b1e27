//! What is said after a run: what the observers saw, and the line and the calls behind a failure.

use wacc_rt::symbols::Contract;
use wacc_source::Severity;

use super::Launch;
use crate::machine::debuginfo::DebugInfo;
use crate::machine::elf::Executable;
use crate::watch::check::render_leaks;
use crate::{Cause, Limit, Outcome, Report, Warning};

impl Launch<'_> {
    /// The warnings, finding, leaks and profile in `report`, with their lines if those are known.
    pub(super) fn observations(&self, report: &Report, has_colour: bool) -> String {
        let Ok(executable) = Executable::parse(self.elf) else {
            return String::new();
        };
        let info = DebugInfo::new(&executable, self.sources());
        let mut text = String::new();
        for warning in &report.warnings {
            text += &match warning {
                Warning::Check(finding) => finding.render(Severity::Warning, &info, has_colour),
                Warning::MisalignedAccess { location, .. }
                | Warning::RefusedSystemCall { location, .. } => {
                    let excerpt = info.excerpt(location.address, has_colour);
                    format!("warning: {warning}\n{}", excerpt.unwrap_or_default())
                }
                other => format!("warning: {other}\n"),
            };
        }
        let findings = report
            .all_findings()
            .map(|it| it.render(Severity::Error, &info, has_colour));
        text += &Vec::from_iter(findings).join("\n");
        text.extend(
            report
                .leaks
                .as_ref()
                .map(|leaks| render_leaks(leaks, &info)),
        );
        text.extend(report.profile.as_ref().map(|profile| profile.render(&info)));
        text
    }

    /// The message for the way that the run ended, which is empty if all was well.
    pub(super) fn explain(&self, report: &Report, has_colour: bool) -> String {
        let mut calls = &report.backtrace[..];
        let headline = match &report.outcome {
            Outcome::Exited(_) => match self.run_time_error(calls) {
                Some((name, outside)) => {
                    calls = outside;
                    format!("error: {name}\n")
                }
                None => return String::new(),
            },
            Outcome::Mistake(_) => return String::new(),
            Outcome::Faulted(fault) if fault.cause == Cause::BrokenPipe => return String::new(),
            outcome @ Outcome::LimitReached(Limit::AfterFinding, _) => {
                return format!("note: {outcome}\n");
            }
            outcome @ Outcome::Interrupted(_) => format!("\n{outcome}\n"),
            outcome => format!("error: {outcome}\n"),
        };
        let rebuilt = self.rebuild.and_then(|rebuild| rebuild());
        let Ok(executable) = Executable::parse(rebuilt.as_deref().unwrap_or(self.elf)) else {
            return headline;
        };
        let info = DebugInfo::new(&executable, self.sources());
        let own_code = calls.iter().position(|&at| info.position(at).is_some());
        if let (Outcome::Exited(_), Some(first)) = (&report.outcome, own_code) {
            calls = &calls[first..];
        }
        let located = calls.iter().find(|&&at| info.position(at).is_some());
        let excerpt = located.and_then(|&at| info.excerpt(at, has_colour));
        let mut message = headline + &excerpt.unwrap_or_default();
        if calls.len() > 1 || located.is_some() {
            message += "backtrace:\n";
            message += &info.render_backtrace(calls.iter().copied());
        }
        message
    }

    /// The error whose routine is among `calls`, and the calls outside that routine.
    fn run_time_error<'calls>(
        &self,
        calls: &'calls [u32],
    ) -> Option<(&'static str, &'calls [u32])> {
        if calls.is_empty() {
            return None;
        }
        let symbols = Executable::parse(self.elf).ok()?.symbols()?;
        symbols.all().find_map(|routine| {
            let error = Contract::of(&routine.name).error()?;
            let is_inside = |call: &u32| call.wrapping_sub(routine.address) < routine.size;
            Some((error, &calls[calls.iter().position(is_inside)? + 1..]))
        })
    }
}
