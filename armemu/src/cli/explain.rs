//! What is said after a run that failed: the line of source, and the calls that led there.

use std::io::{self, Read};

use anstream::{AutoStream, ColorChoice};

use crate::debuginfo::{DebugInfo, Sources};
use crate::elf::Executable;
use crate::{Cause, Outcome, Report};

/// A larger file is not taken for source text.
const MAX_SOURCE_BYTES: u64 = 1 << 28;

/// What the maker of an executable knows that helps to explain its failures. The default is nothing.
#[derive(Default)]
#[non_exhaustive]
pub struct Provenance<'maker> {
    /// The name and text of each source file that is in memory. Any other is read when needed.
    pub sources: Vec<(&'maker str, &'maker str)>,
    /// The functions that end the program with a run-time error, each with that error's name.
    pub error_routines: Vec<(&'maker str, &'maker str)>,
    /// The status that those functions exit with.
    pub error_status: Option<u8>,
    /// Builds the same code at the same addresses, with debug information. It is called only after
    /// a failure, so a run that succeeds does not pay for it.
    pub rebuild: Option<&'maker dyn Fn() -> Option<Vec<u8>>>,
}

impl Provenance<'_> {
    pub(crate) fn source_texts(&self) -> Sources {
        let owned = |&(name, text): &(&str, &str)| (name.to_owned(), text.to_owned());
        Sources {
            texts: self.sources.iter().map(owned).collect(),
            read: Some(read_source),
        }
    }

    /// The message for the way that a run of `elf` ended, which is empty if all was well.
    pub(super) fn explain(&self, elf: &[u8], report: &Report) -> String {
        let mut calls = &report.backtrace[..];
        let headline = match &report.outcome {
            Outcome::Exited(_) => match self.run_time_error(elf, calls) {
                Some((name, outside)) => {
                    calls = outside;
                    format!("error: {name}\n")
                }
                None => return String::new(),
            },
            Outcome::Mistake(_) => return String::new(),
            Outcome::Faulted(fault) if fault.cause == Cause::BrokenPipe => return String::new(),
            outcome @ Outcome::Interrupted(_) => format!("\n{outcome}\n"),
            outcome => format!("error: {outcome}\n"),
        };
        let rebuilt = self.rebuild.and_then(|rebuild| rebuild());
        let Ok(executable) = Executable::parse(rebuilt.as_deref().unwrap_or(elf)) else {
            return headline;
        };
        let info = DebugInfo::new(&executable, self.source_texts());
        let own_code = calls.iter().position(|&at| info.position(at).is_some());
        if let (Outcome::Exited(_), Some(first)) = (&report.outcome, own_code) {
            calls = &calls[first..];
        }
        let has_colour = AutoStream::choice(&io::stderr()) != ColorChoice::Never;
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
        elf: &[u8],
        calls: &'calls [u32],
    ) -> Option<(&str, &'calls [u32])> {
        let symbols = Executable::parse(elf)
            .ok()
            .filter(|_| !calls.is_empty())?
            .symbols()?;
        self.error_routines.iter().find_map(|&(routine, error)| {
            let (start, size) = symbols.find(routine)?;
            let depth = calls.iter().position(|at| at.wrapping_sub(start) < size)?;
            Some((error, &calls[depth + 1..]))
        })
    }
}

/// An executable may name any path, and a device or a pipe could keep us waiting for ever.
fn read_source(path: &str) -> Option<String> {
    let metadata = std::fs::metadata(path).ok()?;
    if !metadata.is_file() || metadata.len() > MAX_SOURCE_BYTES {
        return None;
    }
    let mut bytes = Vec::new();
    let file = std::fs::File::open(path).ok()?;
    file.take(metadata.len()).read_to_end(&mut bytes).ok()?;
    Some(armasm::source::Source::new(path, bytes).text().to_owned())
}
