//! The editions of the language, as the few questions on which they differ.
//!
//! No other module compares years: each asks one of the questions here.

use std::fmt;
use std::str::FromStr;

/// The year of the WACC specification that a program is written to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Edition {
    /// Strings are arrays of characters, and freeing twice aborts.
    E2015,
    /// Strings are immutable.
    E2020,
    /// `fst` and `snd` nest, and run-time errors have new texts.
    #[default]
    E2023,
}

impl Edition {
    /// Every edition, oldest first.
    pub const ALL: &[Edition] = &[Edition::E2015, Edition::E2020, Edition::E2023];

    /// Whether `string` is another name for `char[]`, so that even a literal can be written to.
    pub(crate) fn strings_are_arrays(self) -> bool {
        self == Edition::E2015
    }

    /// Whether `fst` and `snd` apply to a place, and so nest, rather than to an expression.
    pub(crate) fn pair_operand_is_place(self) -> bool {
        self == Edition::E2023
    }

    /// Whether freeing an object twice must abort the program, rather than being undefined.
    pub(crate) fn double_free_aborts(self) -> bool {
        self == Edition::E2015
    }

    /// Whether run-time errors read `OverflowError: ...` rather than `fatal error: ...`.
    pub(crate) fn old_error_texts(self) -> bool {
        self != Edition::E2023
    }

    /// Whether a test header states the final newline, and a line of `...` in it means just that.
    pub(crate) fn headers_are_exact(self) -> bool {
        self == Edition::E2023
    }

    /// Whether the course's marker kills a program that moves several registers at a misaligned
    /// address. Before 2023, the course's own compiler did that.
    pub(crate) fn marker_needs_alignment(self) -> bool {
        self == Edition::E2023
    }

    fn year(self) -> &'static str {
        match self {
            Edition::E2015 => "2015",
            Edition::E2020 => "2020",
            Edition::E2023 => "2023",
        }
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.year())
    }
}

/// The text is not the year of an edition.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the editions are 2015, 2020 and 2023, which is also called 2024, 2025 and 2026")]
#[non_exhaustive]
pub struct UnknownEdition;

impl FromStr for Edition {
    type Err = UnknownEdition;

    fn from_str(year: &str) -> Result<Self, UnknownEdition> {
        // The language has not changed since 2023.
        let year = match year {
            "2024" | "2025" | "2026" => "2023",
            earlier => earlier,
        };
        let mut editions = Edition::ALL.iter().copied();
        editions
            .find(|edition| edition.year() == year)
            .ok_or(UnknownEdition)
    }
}
