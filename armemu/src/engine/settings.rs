//! What a run asks of the engines, and what it gets.

use std::fmt;

/// What executes the instructions. The results are the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Engine {
    /// Interpret every instruction
    Interp,
    /// Translate hot code for the host where that is possible, and interpret the rest
    #[default]
    Jit,
}

/// What did execute the instructions of a run, and why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EngineUsed {
    /// The translator, with the host checking addresses, as x86-64 Linux can.
    TranslatorOnFlatMemory,
    /// The translator, with its own check of each address.
    TranslatorOnCheckedMemory,
    /// The options chose the interpreter.
    InterpreterByChoice,
    /// Only the interpreter can be checked, traced or profiled.
    InterpreterForWatching,
    /// The run ended before translating could pay.
    InterpreterForShortRun,
    /// The translator cannot write code for this kind of host.
    InterpreterWithNoBackEnd,
    /// The host's processor lacks some instructions that translated code uses.
    InterpreterOnOldProcessor,
    /// The system refused the translator executable memory, or a thread.
    InterpreterAfterRefusal,
}

impl fmt::Display for EngineUsed {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::TranslatorOnFlatMemory => "jit (the host checks addresses)",
            Self::TranslatorOnCheckedMemory => {
                "jit (it checks addresses itself, as there is no flat mapping)"
            }
            Self::InterpreterByChoice => "interp (as asked)",
            Self::InterpreterForWatching => "interp (only it can check, trace and profile)",
            Self::InterpreterForShortRun => "interp (the run was too short to translate)",
            Self::InterpreterWithNoBackEnd => "interp (there is no translator for this host)",
            Self::InterpreterOnOldProcessor => "interp (the processor lacks BMI2, LZCNT or FMA)",
            Self::InterpreterAfterRefusal => {
                "interp (the system refused executable memory or a thread)"
            }
        })
    }
}

/// What translated code does besides the guest's work.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bookkeeping {
    /// Nothing. At a fault, flags that the program would never have read may be out of date.
    None,
    /// As `None`, but each loop and entry looks at the brake, so that it can be stopped.
    Poll,
    /// Each block pays for its instructions in fuel, and every flag is exact at every stop.
    Count,
}

#[derive(Clone, Copy)]
pub(crate) struct Settings {
    pub(crate) engine: Engine,
    pub(crate) bookkeeping: Bookkeeping,
    pub(crate) translate_at_once: bool,
}
