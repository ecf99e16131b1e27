//! Why a program stops, before symbols and source lines are added.

use std::fmt;

pub(crate) const END_OF_CODE_ADVICE: &str = "end each function with a return, such as `pop {pc}` \
    or `bx lr`, and check that no label comes after the last instruction";

/// Why an instruction did not complete. The program counter still points at it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Trap {
    SystemCall,
    /// Several registers at a misaligned address, which is most often the stack. See
    /// [`super::alignment`].
    MisalignedStack,
    BadAccess(BadAccess),
    Fault(Cause),
}

/// An access that the guest may not make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BadAccess {
    pub(crate) access: Access,
    pub(crate) address: u32,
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

/// Why Linux would kill a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause {
    /// An access to an address at which there is no memory.
    #[non_exhaustive]
    Unmapped {
        /// The kind of access.
        access: Access,
        /// The first byte that is missing.
        address: u32,
    },
    /// An access that the memory does not permit, such as a store to code.
    #[non_exhaustive]
    Forbidden {
        /// The kind of access.
        access: Access,
        /// The first byte that is protected.
        address: u32,
    },
    /// An access just below the stack.
    #[non_exhaustive]
    StackOverflow {
        /// The first byte that is missing.
        address: u32,
    },
    /// An exclusive or floating-point access, or a jump, at an address that is not aligned, which Linux cannot repair.
    #[non_exhaustive]
    Misaligned {
        /// The address.
        address: u32,
    },
    /// A word that is no instruction that is known here for user programs.
    UndefinedInstruction,
    /// A jump to an odd address, which selects the Thumb instruction set.
    Thumb,
    /// A `bkpt` instruction.
    Breakpoint,
    /// The program sent itself this signal, as `abort` does.
    Signal(u8),
    /// The program wrote to a stream that nobody reads any more.
    BrokenPipe,
    /// Execution reached the undefined instruction that `armlink` puts after the program's code.
    EndOfCode,
    /// Floating-point arithmetic while the FPSCR asks for short vectors.
    ShortVectors,
}

impl Cause {
    /// The number of the signal that Linux would send.
    pub fn signal(self) -> u8 {
        match self {
            Self::Unmapped { .. } | Self::Forbidden { .. } | Self::StackOverflow { .. } => {
                signal::BAD_ADDRESS
            }
            Self::Misaligned { .. } => signal::BUS_ERROR,
            Self::UndefinedInstruction | Self::Thumb | Self::EndOfCode | Self::ShortVectors => {
                signal::ILLEGAL_INSTRUCTION
            }
            Self::Breakpoint => signal::TRAP,
            Self::Signal(number) => number,
            Self::BrokenPipe => signal::BROKEN_PIPE,
        }
    }
}

pub(crate) mod signal {
    pub(crate) const INTERRUPT: u8 = 2;
    pub(super) const ILLEGAL_INSTRUCTION: u8 = 4;
    pub(super) const TRAP: u8 = 5;
    pub(super) const ABORT: u8 = 6;
    pub(super) const BUS_ERROR: u8 = 7;
    pub(super) const ARITHMETIC: u8 = 8;
    pub(super) const BAD_ADDRESS: u8 = 11;
    pub(super) const BROKEN_PIPE: u8 = 13;
}

/// A way of using memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Access {
    /// A load.
    Read,
    /// A store.
    Write,
    /// The fetch of an instruction.
    Execute,
}

impl fmt::Display for Cause {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (verb, adjective) = match self {
            Self::Unmapped { access, .. } | Self::Forbidden { access, .. } => access.wording(),
            _ => Default::default(),
        };
        match self {
            Self::Unmapped { address, .. } => write!(
                out,
                "segmentation fault: {verb} {address:#010x}, which is not mapped"
            ),
            Self::Forbidden { address, .. } => write!(
                out,
                "segmentation fault: {verb} {address:#010x}, which is not {adjective}"
            ),
            Self::StackOverflow { address } => write!(
                out,
                "stack overflow: {address:#010x} is past the end of the 8 MiB stack"
            ),
            Self::Misaligned { address } => write!(out, "bus error: {address:#010x} is misaligned"),
            Self::UndefinedInstruction => out.write_str("undefined instruction"),
            Self::EndOfCode => out.write_str("the program ran off the end of its code"),
            Self::Thumb => out.write_str("jump to an odd address: Thumb code is not supported"),
            Self::ShortVectors => out.write_str(
                "short vectors are not supported: set the FPSCR's LEN and STRIDE to zero",
            ),
            Self::Breakpoint => out.write_str("breakpoint instruction"),
            Self::Signal(signal::ABORT) => out.write_str("the program aborted"),
            Self::Signal(signal::ARITHMETIC) => out.write_str("arithmetic exception"),
            Self::Signal(number) => write!(out, "the program sent itself signal {number}"),
            Self::BrokenPipe => out.write_str("write to a closed pipe"),
        }
    }
}

impl Access {
    /// What the access did, and what the memory would have had to be.
    fn wording(self) -> (&'static str, &'static str) {
        match self {
            Self::Read => ("read from", "readable"),
            Self::Write => ("write to", "writable"),
            Self::Execute => ("execution reached", "executable"),
        }
    }
}
