//! What can go wrong in a link. Each error displays as one line, and some have a hint as well.
//!
//! The fields hold names as they are, and displaying makes them safe for a terminal.

use std::fmt;

use wacc_source::printable;

use crate::layout::MAX_OUTPUT_BYTES;

/// A reason why objects cannot be linked.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An input is not a relocatable ARM object that this linker can use.
    #[error("cannot link {}: {}", printable(.file), printable(.reason))]
    #[non_exhaustive]
    BadObject {
        /// The input's name.
        file: String,
        /// What is wrong with it.
        reason: String,
    },
    /// A symbol is used and never defined. There is one such error for each symbol and file.
    #[error("undefined symbol `{}`, used {}in {location}", printable(.symbol), mention("by", .label))]
    #[non_exhaustive]
    Undefined {
        /// Its name.
        symbol: String,
        /// Its first use.
        location: Box<Location>,
        /// The nearest label at or before that use.
        label: Option<String>,
        /// What may have been meant.
        hint: Option<Hint>,
    },
    /// The symbol at which the program should start is not defined.
    #[error("the program has no `{}` to start at", printable(.symbol))]
    #[non_exhaustive]
    NoEntry {
        /// Its name: the entry symbol, or the `main` that the runtime calls.
        symbol: String,
        /// What may have been meant.
        hint: Option<Hint>,
    },
    /// Two inputs define one global symbol.
    #[error(
        "duplicate symbol `{}`, defined in {} and in {}",
        printable(.symbol),
        printable(.first),
        printable(.second)
    )]
    #[non_exhaustive]
    Duplicate {
        /// Its name.
        symbol: String,
        /// The name of the earlier input.
        first: String,
        /// The name of the later input.
        second: String,
    },
    /// A reference cannot be filled in.
    #[error("cannot refer to `{}` in {location}: {reason}", printable(.symbol))]
    #[non_exhaustive]
    BadReference {
        /// What is referred to.
        symbol: String,
        /// Where the reference is.
        location: Box<Location>,
        /// What is wrong with it.
        reason: String,
    },
    /// The executable's sections would hold more than the limit.
    #[error("the output is larger than the limit of {} MiB", MAX_OUTPUT_BYTES >> 20)]
    TooLarge,
    /// The sections, with those of zeros, do not fit the address space.
    #[error("the program is too large: it must fit in 2 GiB")]
    OutOfAddresses,
    /// Code that the program needs is not on a word boundary.
    #[error(
        "the code {}in {location} is not on a word boundary; put `.align 2` before {}",
        mention("at", .label),
        if .label.is_some() { "its label" } else { "it" }
    )]
    #[non_exhaustive]
    Misaligned {
        /// Its first instruction.
        location: Box<Location>,
        /// The label of that instruction.
        label: Option<String>,
    },
}

impl Error {
    /// What the user might do about it.
    pub fn hint(&self) -> Option<&Hint> {
        match self {
            Self::Undefined { hint, .. } | Self::NoEntry { hint, .. } => hint.as_ref(),
            _ => None,
        }
    }
}

/// A likely cause of a missing symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Hint {
    /// A file defines it, but keeps it to itself.
    #[non_exhaustive]
    NotGlobal {
        /// The symbol's name.
        symbol: String,
        /// That file's name.
        file: String,
    },
    /// This name is defined, and is spelt much the same.
    NearName(String),
    /// It is a part of the C library that the runtime does not have.
    #[non_exhaustive]
    LackingFromLibrary {
        /// The symbol's name.
        symbol: String,
    },
    /// An input has no code, no data and no labels, as when its source was never saved.
    #[non_exhaustive]
    EmptyInput {
        /// The input's name.
        file: String,
    },
}

impl fmt::Display for Hint {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NotGlobal { symbol, file } => {
                let (symbol, file) = (printable(symbol), printable(file));
                write!(
                    out,
                    "{file} has a local `{symbol}`; add `.global {symbol}` to its source"
                )
            }
            Self::EmptyInput { file } => {
                write!(out, "{} is empty: it has no code or data", printable(file))
            }
            Self::LackingFromLibrary { symbol } => write!(
                out,
                "`{symbol}` is a part of the C library that this toolchain lacks; define it, \
                 or link with `gcc -static` and run that on `armemu`"
            ),
            Self::NearName(name) => write!(out, "did you mean `{}`?", printable(name)),
        }
    }
}

/// A byte of an input.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The input's name.
    pub file: String,
    /// The section's name.
    pub section: String,
    /// The distance from the start of the section.
    pub offset: u32,
    /// The line that it was made from, if the input has debug information.
    pub source: Option<SourceLine>,
}

/// A line of a source file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SourceLine {
    /// The file's path, as its assembler or compiler was given it.
    pub file: String,
    /// Counted from 1.
    pub line: u64,
}

impl fmt::Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.source {
            Some(SourceLine { file, line }) => write!(out, "{}:{line}", printable(file)),
            None => write!(
                out,
                "{} ({}+{:#x})",
                printable(&self.file),
                printable(&self.section),
                self.offset
            ),
        }
    }
}

/// Words such as "by `main` ", or none if there is no label.
fn mention(preposition: &str, label: &Option<String>) -> String {
    let words = |label: &String| format!("{preposition} `{}` ", printable(label));
    label.as_ref().map(words).unwrap_or_default()
}

/// The value, unless a phase has gathered errors on the way to it.
pub(crate) fn unless_errors<T>(value: T, errors: Vec<Error>) -> Result<T, Vec<Error>> {
    if errors.is_empty() {
        Ok(value)
    } else {
        Err(errors)
    }
}
