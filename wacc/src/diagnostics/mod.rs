//! The compiler's errors and warnings: their codes, and their form for scripts.
//!
//! A stage words its errors in its own `errors` module, and never prints. It only proposes a fix:
//! `analysis` tries each one before anyone sees it.

mod code;
mod json;
#[cfg(test)]
mod tests;

use std::fmt;

use wacc_source::Source;
pub(crate) use wacc_source::{Edit, Fix, Label, Severity};

pub(crate) use code::Code;
pub use code::Phase;

pub(crate) type Diagnostic = wacc_source::Diagnostic<Code>;

/// An error or a warning about a program. It displays as a terminal shows it.
pub struct Message<'source> {
    pub(crate) diagnostic: Diagnostic,
    pub(crate) source: &'source Source,
}

impl Message<'_> {
    /// Whether it makes the program invalid.
    pub fn is_error(&self) -> bool {
        self.diagnostic.severity() == Severity::Error
    }
}

impl fmt::Display for Message<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.diagnostic.render(self.source, false))
    }
}

/// Comparing two words takes quadratic time, and nobody misspells a name this long by hand.
const LONGEST_MISSPELLING: usize = 64;

/// The candidate whose spelling `word` most plausibly gets wrong: by case, or by one slip in three.
pub(crate) fn closest<'text, T>(
    word: &str,
    candidates: impl Iterator<Item = (&'text str, T)>,
) -> Option<T> {
    if word.len() > LONGEST_MISSPELLING {
        return None;
    }
    let word = word.to_ascii_lowercase();
    candidates
        .filter_map(|(spelling, candidate)| {
            let allowed = word.len().max(spelling.len()) / 3;
            if word.len().abs_diff(spelling.len()) > allowed {
                return None;
            }
            let distance = strsim::osa_distance(&word, &spelling.to_ascii_lowercase());
            (distance <= allowed).then_some((distance, candidate))
        })
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}
