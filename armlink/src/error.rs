//! What can go wrong in a link. Each error displays as one line, and some have a hint as well.

use std::fmt;

use crate::layout::MAX_OUTPUT_BYTES;

/// A reason why objects cannot be linked.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An input is not a relocatable ARM object that this linker can use.
    #[error("cannot link {file}: {reason}")]
    #[non_exhaustive]
    BadObject {
        /// The input's name.
        file: String,
        /// What is wrong with it.
        reason: String,
    },
    /// A symbol is used and never defined. There is one such error for each symbol and file.
    #[error("undefined symbol `{symbol}`, used {}{location}", UsedBy(.label))]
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
    #[error("the program has no `{symbol}` to start at")]
    #[non_exhaustive]
    NoEntry {
        /// Its name: the entry symbol, or the `main` that the runtime calls.
        symbol: String,
        /// What may have been meant.
        hint: Option<Hint>,
    },
    /// Two inputs define one global symbol.
    #[error("duplicate symbol `{symbol}`, defined in {first} and in {second}")]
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
    #[error("cannot refer to `{symbol}` in {location}: {reason}")]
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
                write!(
                    out,
                    "{file} has a local `{symbol}`; add `.global {symbol}` to its source"
                )
            }
            Self::EmptyInput { file } => write!(out, "{file} is empty: it has no code or data"),
            Self::NearName(name) => write!(out, "did you mean `{name}`?"),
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
            Some(SourceLine { file, line }) => write!(out, "{file}:{line}"),
            None => write!(out, "{} ({}+{:#x})", self.file, self.section, self.offset),
        }
    }
}

struct UsedBy<'a>(&'a Option<String>);

impl fmt::Display for UsedBy<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.0 {
            Some(label) => write!(out, "by `{label}` in "),
            None => write!(out, "in "),
        }
    }
}

/// The value, unless a phase has gathered errors on the way to it.
pub(crate) fn unless_errors<T>(value: T, errors: Vec<Error>) -> Result<T, Vec<Error>> {
    if errors.is_empty() {
        Ok(value)
    } else {
        Err(errors)
    }
}
