//! What the caller chooses about a compilation.

use armasm::isa::Processor;

use crate::edition::Edition;
use crate::thresholds::Thresholds;

/// How to compile. Start from the default, which is the latest edition at `-O2`.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The edition that the program is written in.
    pub edition: Edition,
    /// How hard to optimise.
    pub level: OptLevel,
    /// Whether to write DWARF, which changes no instruction. Variables can be read at `-O0` only.
    pub debug_info: bool,
    /// The processor whose instructions may be used. With none, the code runs on every Pi.
    pub processor: Option<Processor>,
    /// Whether the assembly has the source lines as comments.
    pub(crate) comments: bool,
    pub(crate) thresholds: Thresholds,
}

impl Options {
    /// Whether the code may use `sdiv`, `udiv`, `mls`, `movw` and `movt`.
    pub(crate) fn has_v7(self) -> bool {
        self.processor.is_some_and(Processor::has_v7)
    }
}

/// How hard the compiler works. The program behaves the same at every level.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum OptLevel {
    /// The code follows the source, and each variable stays in one place, for debugging.
    O0,
    /// Each function is optimised on its own.
    O1,
    /// Also the optimisations that copy code, such as inlining.
    #[default]
    O2,
}
