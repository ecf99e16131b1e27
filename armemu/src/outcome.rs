//! How a run ended, as a value, with its exit code and its description for people.

use std::fmt;

use crate::check::{Finding, Leak};
use crate::linux::name_of_call;
use crate::profile::Profile;

/// As `timeout` has it.
pub(crate) const LIMIT_EXIT_CODE: u8 = 124;

pub(crate) const END_OF_CODE_ADVICE: &str = "end each function with a return, such as `pop {pc}` \
    or `bx lr`, and check that no label comes after the last instruction";

/// The result of a run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// How the program ended.
    pub outcome: Outcome,
    /// The instructions executed, if [`Options`](crate::Options) asked for them. One whose
    /// condition fails counts, and one that faults does not.
    pub instructions: Option<u64>,
    /// What the program got away with, each kind at most once, and each refused call once.
    pub warnings: Vec<Warning>,
    /// If [`Options::backtrace`](crate::Options::backtrace) asked for it and the program failed,
    /// the address of the last instruction, and then of each call in progress, innermost first.
    pub backtrace: Vec<u32>,
    /// The blocks never freed, if [`Checks`](crate::Checks) asked for them and the program exited.
    pub leaks: Option<Vec<Leak>>,
    /// Where the instructions were spent, if [`Options`](crate::Options) asked.
    pub profile: Option<Profile>,
}

/// Something that did not stop the program here, but may go differently elsewhere.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Warning {
    /// Several registers were moved through an `sp` that is not a multiple of 4.
    #[non_exhaustive]
    MisalignedStack {
        /// The value of `sp`.
        stack_pointer: u32,
        /// The first instruction that did it.
        location: Location,
        /// What `lr` pointed just after, if that is a call.
        last_call: Option<Location>,
    },
    /// The checker saw a library call with `sp` a multiple of 4 but not of 8.
    Check(Box<Finding>),
    /// The checker cannot tell the program from its C library, so some rules were not applied.
    PartlyChecked,
    /// Several registers were moved at an address that is not a multiple of 4, through no fault
    /// of `sp`.
    #[non_exhaustive]
    MisalignedAccess {
        /// The lowest address.
        address: u32,
        /// The first instruction that did it.
        location: Location,
    },
    /// A system call failed with ENOSYS, because the emulator does not provide it.
    #[non_exhaustive]
    RefusedSystemCall {
        /// What was in r7.
        number: u32,
        /// The first instruction that made it.
        location: Location,
    },
}

/// How a program ended.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It exited with this status.
    Exited(u8),
    /// Linux would have killed it.
    Faulted(Fault),
    /// The checker stopped it.
    Mistake(Box<Finding>),
    /// It was still running at a limit.
    LimitReached(Limit, Location),
    /// It was stopped through [`Options::interrupt`](crate::Options::interrupt).
    Interrupted(Location),
}

impl Outcome {
    /// The program's own status, 1 for a mistake, 124 for a limit, or 128 plus a signal, as a
    /// shell reports it.
    pub fn exit_code(&self) -> u8 {
        match self {
            Self::Exited(status) => *status,
            Self::Faulted(fault) => 128 + fault.cause.signal(),
            Self::Mistake(_) => 1,
            Self::LimitReached(..) => LIMIT_EXIT_CODE,
            Self::Interrupted(_) => 128 + signal::INTERRUPT,
        }
    }
}

/// A limit on a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// [`Options::max_steps`](crate::Options::max_steps).
    Steps,
    /// [`Options::timeout`](crate::Options::timeout).
    Time,
}

/// What killed a program, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// What went wrong.
    pub cause: Cause,
    /// The instruction that did it, or the address at which there was none to execute.
    pub location: Location,
    /// When there was no instruction to execute, what `lr` points just after: the latest call.
    pub last_call: Option<Location>,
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
    /// An exclusive access or a jump to an address that is not aligned, which Linux cannot repair.
    #[non_exhaustive]
    Misaligned {
        /// The address.
        address: u32,
    },
    /// A word that is no ARMv6K integer instruction for user programs.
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
}

impl Cause {
    /// The number of the signal that Linux would send.
    pub fn signal(self) -> u8 {
        match self {
            Self::Unmapped { .. } | Self::Forbidden { .. } | Self::StackOverflow { .. } => {
                signal::BAD_ADDRESS
            }
            Self::Misaligned { .. } => signal::BUS_ERROR,
            Self::UndefinedInstruction | Self::Thumb | Self::EndOfCode => {
                signal::ILLEGAL_INSTRUCTION
            }
            Self::Breakpoint => signal::TRAP,
            Self::Signal(number) => number,
            Self::BrokenPipe => signal::BROKEN_PIPE,
        }
    }
}

mod signal {
    pub(super) const INTERRUPT: u8 = 2;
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

/// A place in the program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// Its address.
    pub address: u32,
    /// The instruction there in assembly language, if the address holds code.
    pub instruction: Option<String>,
    /// The function around it and the offset in bytes from its start, if the symbols tell.
    pub function: Option<(String, u32)>,
}

impl fmt::Display for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exited(status) => write!(out, "the program exited with status {status}"),
            Self::Faulted(fault) => fault.fmt(out),
            Self::Mistake(finding) => finding.fmt(out),
            Self::LimitReached(Limit::Steps, location) => {
                write!(out, "the step limit was reached\n  at {location}")
            }
            Self::LimitReached(Limit::Time, location) => {
                write!(out, "the time limit was reached\n  at {location}")
            }
            Self::Interrupted(location) => write!(out, "interrupted\n  at {location}"),
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.cause.fmt(out)?;
        write_place(out, &self.location, self.last_call.as_ref())?;
        match self.cause {
            Cause::Forbidden {
                access: Access::Write,
                ..
            } => out.write_str("\n  .text and .rodata are read-only; put variables in .data"),
            Cause::EndOfCode => write!(out, "\n  {END_OF_CODE_ADVICE}"),
            _ => Ok(()),
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        const REPAIR: &str = "a 32-bit ARM kernel repairs this, but QEMU and a 64-bit kernel \
            stop with a bus error";
        match self {
            Self::MisalignedStack {
                stack_pointer,
                location,
                last_call,
            } => {
                write!(
                    out,
                    "misaligned stack: sp is {stack_pointer:#010x}, which is not a multiple of 4"
                )?;
                write_place(out, location, last_call.as_ref())?;
                write!(out, "\n  {REPAIR}; move sp only by multiples of 4")
            }
            Self::MisalignedAccess { address, location } => write!(
                out,
                "misaligned access: several registers are moved at {address:#010x}, which is not \
                 a multiple of 4\n  at {location}\n  {REPAIR}; put `.balign 4` before the data"
            ),
            Self::RefusedSystemCall { number, location } => write!(
                out,
                "the system call {} is not provided, and failed with ENOSYS\n  at {location}\n  \
                 a program here has memory and its standard streams, but no files, clock or \
                 other processes",
                name_of_call(*number)
            ),
            Self::Check(finding) => finding.fmt(out),
            Self::PartlyChecked => out.write_str(
                "this executable is stripped or has its own C library, so library calls, the heap \
                 and unwritten memory are not checked; give its assembly to `wacc run --check`",
            ),
        }
    }
}

fn write_place(
    out: &mut fmt::Formatter<'_>,
    location: &Location,
    last_call: Option<&Location>,
) -> fmt::Result {
    write!(out, "\n  at {location}")?;
    last_call.map_or(Ok(()), |call| {
        write!(out, "\n  lr points just after {call}")
    })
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

impl fmt::Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:#010x}", self.address)?;
        match &self.function {
            Some((name, 0)) => write!(out, " in {}", name.escape_debug())?,
            Some((name, offset)) => write!(out, " in {}+{offset:#x}", name.escape_debug())?,
            None => {}
        }
        match &self.instruction {
            Some(instruction) => write!(out, ": {instruction}"),
            None => Ok(()),
        }
    }
}
