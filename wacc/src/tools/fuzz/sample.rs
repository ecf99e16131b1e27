//! A program together with what it should do, and its form as a test.

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::features::Features;
use super::reference::{self, End};
use super::{random, shrink};
use crate::diagnostics::Phase;
use crate::syntax::Span;
use crate::{Edition, Rejection, Source, analysis};

/// A program, with the behaviour that the reference interpreter gives it.
#[derive(Clone)]
pub struct Sample {
    /// The program.
    pub source: Source,
    /// The edition that it is written in.
    pub edition: Edition,
    /// As much of its standard input as it reads.
    pub input: String,
    /// Its standard output, in which `#addrs#` stands for an address.
    pub output: String,
    /// How it ends.
    pub end: End,
    /// How much of the oracle's fuel it takes.
    pub(crate) fuel_used: usize,
    /// How much of the output is the text of a run-time error.
    pub(super) error_length: usize,
    /// A literal for the first value of each expression that has one.
    pub(super) values: FxHashMap<Span, String>,
}

/// What says how a program should behave.
#[derive(Clone, Copy)]
pub(crate) struct Oracle {
    pub(crate) edition: Edition,
    /// Whether all that the specification leaves open is undefined, even where we have settled it.
    pub(crate) is_strict: bool,
    /// The most steps, and words allocated, of a run that is worth comparing.
    pub(crate) fuel: usize,
    pub(crate) deepest_call: usize,
}

impl Oracle {
    /// For programs that are small and quick.
    pub(crate) fn new(edition: Edition, is_strict: bool) -> Self {
        Self {
            edition,
            is_strict,
            fuel: 300_000,
            deepest_call: 100,
        }
    }

    pub(crate) fn observe(self, source: Source, input: &str) -> Sample {
        self.observe_valid(&source, input)
            .unwrap_or_else(|rejection| Sample {
                end: End::Rejected {
                    phase: rejection.phase(),
                    rule: rejection.errors[0].code.name(),
                    errors: rejection.errors.len(),
                },
                source,
                edition: self.edition,
                input: String::new(),
                output: String::new(),
                fuel_used: 0,
                error_length: 0,
                values: FxHashMap::default(),
            })
    }

    /// As [`Self::observe`], but far quicker for an invalid program, which gives `None`.
    pub(super) fn observe_if_valid(self, source: &Source, input: &str) -> Option<Sample> {
        let program = analysis::if_valid(source.text(), self.edition)?;
        Some(reference::run(&program, source, self, input))
    }

    fn observe_valid(self, source: &Source, input: &str) -> Result<Sample, Rejection> {
        let program = analysis::analyse(source, self.edition)?;
        Ok(reference::run(&program, source, self, input))
    }
}

/// What this project's own tests use.
#[cfg_attr(not(feature = "internals"), allow(dead_code))]
impl Sample {
    /// Runs a program on the reference interpreter.
    pub fn observe(source: Source, edition: Edition, input: &str) -> Result<Self, Rejection> {
        Oracle::new(edition, false).observe_valid(&source, input)
    }

    /// A valid program of any edition, whose behaviour is well defined by our own rules.
    pub fn random(random: &mut Rng, name: &str) -> Self {
        loop {
            let edition = match random.u8(..6) {
                0 => Edition::E2015,
                1 => Edition::E2020,
                _ => Edition::E2023,
            };
            let oracle = Oracle::new(edition, false);
            if let Some(sample) = random::attempt(random, name, oracle, Features::ALL) {
                return sample;
            }
        }
    }

    /// As small a program as can be found that is still interesting.
    pub fn shrink(self, mut is_interesting: impl FnMut(&Sample) -> bool) -> Self {
        shrink::shrink(
            self.clone(),
            Oracle::new(self.edition, false),
            &mut is_interesting,
        )
    }
}

impl Sample {
    /// Whether there is one right thing for it to do, which a header can state.
    pub(crate) fn is_testable(&self) -> bool {
        let printed = self.output[..self.output.len() - self.error_length].replace("#addrs#", "");
        let markers = [
            "#empty#", "#input#", "#output#", "_error#", "...", "Exit:", "Program:", "\r",
        ];
        !matches!(self.end, End::Undefined(_) | End::OutOfFuel)
            && !markers.iter().any(|marker| printed.contains(marker))
    }

    /// The program under the header that states what it does.
    pub(crate) fn as_test(&self) -> String {
        let printed = &self.output[..self.output.len() - self.error_length];
        let (mut output, exit_code) = match self.end {
            End::Rejected {
                phase: Phase::Syntax,
                ..
            } => ("#syntax_error#".to_owned(), 100),
            End::Rejected {
                phase: Phase::Semantic,
                ..
            } => ("#semantic_error#".to_owned(), 200),
            End::Exited(code) => (printed.to_owned(), code),
            End::Failed(_) | End::Undefined(_) | End::OutOfFuel => {
                (format!("{printed}#runtime_error#"), 255)
            }
        };
        if !self.edition.headers_are_exact() {
            // An old header leaves out one final newline, and cannot say that it is all there is.
            let stated = output.strip_suffix('\n').filter(|rest| !rest.is_empty());
            output = match stated.unwrap_or(&output) {
                "" => "#empty#".to_owned(),
                stated => stated.to_owned(),
            };
        }
        let mut test = String::new();
        if !self.input.is_empty() {
            test += &format!("# Input: {}\n\n", self.input.trim().replace('\n', " "));
        }
        test += "# Output:\n";
        for line in output.split('\n').filter(|_| !output.is_empty()) {
            test += &format!("#{}{line}\n", if line.is_empty() { "" } else { " " });
        }
        if exit_code != 0 {
            test += &format!("\n# Exit:\n# {exit_code}\n");
        }
        format!("{test}\n{}\n", self.source.text().trim())
    }
}
