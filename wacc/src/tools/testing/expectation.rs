//! What a test should do, where its header does not say that it is to be rejected.
//!
//! Many invalid programs have no header at all, and the course's marker goes by their folder.

use std::path::{self, Path};

use wacc_source::Source;

use super::header::{Expectation, Header};
use crate::diagnostics::Phase;
use crate::edition::Edition;

impl Header {
    /// The expectation, given what the program is and where it lies.
    pub(super) fn settle(&self, source: &Source, path: &Path, edition: Edition) -> Expectation {
        let is_rejected = || crate::check(source, edition).is_err_and(|it| it.verdict().is_some());
        let stated_phase = match self.expectation {
            Expectation::Rejected(_) => return self.expectation.clone(),
            Expectation::Runs { exit_code: 100, .. } => Some(Phase::Syntax),
            Expectation::Runs { exit_code: 200, .. } => Some(Phase::Semantic),
            Expectation::Runs { .. } | Expectation::Compiles => None,
        };
        let by_folder = folder_verdict(path);
        match (stated_phase, by_folder) {
            (Some(_), _) if by_folder.is_some() || is_rejected() => {
                Expectation::Rejected(stated_phase)
            }
            // Some suites keep their run-time errors under `invalid`, with what they print.
            (_, Some(phase)) if self.expectation == Expectation::Compiles || is_rejected() => {
                Expectation::Rejected(phase)
            }
            _ => self.expectation.clone(),
        }
    }
}

/// `None` unless the test is under `invalid`. Then the phase, if a folder names one.
fn folder_verdict(path: &Path) -> Option<Option<Phase>> {
    let path = path::absolute(path).ok()?;
    let folder = path.parent()?.canonicalize().ok();
    // A path that goes up again is not under the folders that it passes through.
    let goes_up = path
        .components()
        .any(|part| part == path::Component::ParentDir);
    let folder = folder.as_deref().filter(|_| goes_up).or(path.parent())?;
    let names = Vec::from_iter(
        folder
            .iter()
            .map(|name| name.to_string_lossy().to_lowercase()),
    );
    let nearest = names
        .iter()
        .rposition(|name| name == "valid" || name == "invalid")?;
    let phase = names[nearest..].iter().find_map(|name| match name {
        _ if name.starts_with("syntax") => Some(Phase::Syntax),
        _ if name.starts_with("semantic") => Some(Phase::Semantic),
        _ => None,
    });
    (names[nearest] == "invalid").then_some(phase)
}
