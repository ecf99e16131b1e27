//! The bare reasons for which execution stops, before symbols and wording are added.

use crate::memory::BadAccess;
use crate::outcome::Cause;

/// Why an instruction did not complete. The program counter still points at it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Trap {
    SystemCall,
    /// Several registers at a misaligned address, which is most often the stack. See
    /// [`crate::alignment`].
    MisalignedStack,
    BadAccess(BadAccess),
    Fault(Cause),
}

impl From<BadAccess> for Trap {
    fn from(bad: BadAccess) -> Self {
        Self::BadAccess(bad)
    }
}

/// Why the program is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    Exit(u8),
    Fault(Cause),
    OutOfSteps,
    Timeout,
    Interrupted,
}
