//! What came of a test.

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::time::Duration;

use armemu::Tag;

use super::target::Target;
use super::text::{escaped, excerpt};
use crate::edition::Edition;

pub(crate) struct Record {
    pub(crate) path: PathBuf,
    pub(super) verdict: Result<Pass, Failure>,
    pub(super) notes: Notes,
    pub(super) time: Duration,
}

/// How much was checked of a test that did not fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pass {
    Full,
    /// The output agrees with as much as the header states.
    Partial,
    /// As `Partial`, and the rest agrees with our compiler's run.
    LikeReference,
    /// The program was stopped at a limit, and so was our compiler's.
    Endless,
    CompiledOnly,
}

#[derive(Debug)]
pub(super) struct Failure {
    /// One line, escaped.
    pub(super) reason: String,
    /// Whole lines, escaped.
    pub(super) details: String,
    pub(super) stage: Stage,
    pub(super) hint: Option<Hint>,
}

/// How far a failed test got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stage {
    /// Nothing is known of the compiler: the fault is the test's, or the machine's.
    Setup,
    Compiling,
    Assembling,
    Running,
}

/// A flag that a failure suggests.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hint {
    Edition(Edition),
    Target(Target),
    FrontEnd,
}

/// The instructions that a program executed.
#[derive(Clone, Copy, Default)]
pub(super) struct Counts {
    pub(super) total: u64,
    /// Those outside the runtime and the C library.
    pub(super) own: u64,
}

/// What was seen on the way to the verdict.
#[derive(Default)]
pub(super) struct Notes {
    pub(super) counts: Option<Counts>,
    /// Those of our compiler's code, when another compiler is under test.
    pub(super) reference_counts: Option<Counts>,
    /// The kind of each of the checker's findings.
    pub(super) tags: Vec<Tag>,
    /// The first of the emulator's warnings.
    pub(super) warning: Option<String>,
}

impl Record {
    pub(crate) fn has_failed(&self) -> bool {
        self.verdict.is_err()
    }

    /// How far the test got, if it failed.
    pub(crate) fn failed_at(&self) -> Option<Stage> {
        Some(self.verdict.as_ref().err()?.stage)
    }

    /// Adds a hint to a failure that has none.
    pub(crate) fn suggest(&mut self, hint: Option<Hint>) {
        if let Err(failure) = &mut self.verdict {
            failure.hint = failure.hint.or(hint);
        }
    }

    pub(super) fn name(&self) -> String {
        escaped(&self.path.to_string_lossy())
    }

    pub(super) fn folder(&self) -> String {
        let folder = self.path.parent().filter(|&folder| folder != "");
        escaped(&folder.unwrap_or(Path::new(".")).to_string_lossy())
    }
}

impl Pass {
    /// Why this is less than a full pass.
    pub(super) fn reservation(self) -> Option<&'static str> {
        Some(match self {
            Pass::Full => return None,
            Pass::Partial => "the header states only part of the output",
            Pass::LikeReference => {
                "the header states only part of the output; the rest is as with wacc's own compiler"
            }
            Pass::Endless => "stopped at a limit, as it is with wacc's own compiler",
            Pass::CompiledOnly => "only compiled: the header states no output, or lacks its input",
        })
    }
}

impl Failure {
    /// The first line of `message` is the reason, and any others are details.
    pub(super) fn new(stage: Stage, message: impl Display) -> Self {
        let message = message.to_string();
        let (reason, details) = message.split_once('\n').unwrap_or((&message, ""));
        Failure {
            reason: escaped(reason),
            details: excerpt(details),
            stage,
            hint: None,
        }
    }

    /// Adds lines that are already escaped.
    pub(super) fn with(mut self, details: &str) -> Self {
        self.details += details;
        self
    }
}
