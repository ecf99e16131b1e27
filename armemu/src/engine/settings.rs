//! What a run asks of the engines.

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

/// What translated code does besides the guest's work.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bookkeeping {
    /// Nothing. At a fault, flags that the program would never have read may be out of date.
    None,
    /// As `None`, but each loop and entry reads the poll page, so that it can be stopped.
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
