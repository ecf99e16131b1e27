//! How a run ended, as a value, with its exit code and its description for people.

use std::fmt;

use crate::machine::fault::{Access, Cause, END_OF_CODE_ADVICE, signal};
use crate::machine::linux::name_of_call;
use crate::watch::check::{Finding, GRACE_INSTRUCTIONS, Leak};
use crate::watch::profile::Profile;

/// As `timeout` has it.
pub(crate) const LIMIT_EXIT_CODE: u8 = 124;

/// The result of a run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// How the program ended.
    pub outcome: Outcome,
    /// The instructions executed, if [`Options`](crate::Options) asked for them. One whose
    /// condition fails counts, and one that faults does not.
    pub instructions: Option<u64>,
    /// How many of those were in the runtime and its C library, if the executable has ours.
    pub library_instructions: Option<u64>,
    /// What executed the instructions, if [`Options`](crate::Options) asked. All else in a report
    /// is the same on every engine.
    pub engine: Option<crate::engine::EngineUsed>,
    /// The mistakes that the run outlived, under [`Checks::keep_going`](crate::Checks::keep_going).
    pub findings: Vec<Finding>,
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

impl Report {
    /// The mistakes that the run outlived, and then any that ended it.
    pub fn all_findings(&self) -> impl Iterator<Item = &Finding> {
        let last = match &self.outcome {
            Outcome::Mistake(finding) => Some(&**finding),
            _ => None,
        };
        self.findings.iter().chain(last)
    }

    /// As [`Outcome::exit_code`], but 1 after any finding, unless the run was interrupted.
    pub fn exit_code(&self) -> u8 {
        match self.findings.is_empty() || matches!(self.outcome, Outcome::Interrupted(_)) {
            true => self.outcome.exit_code(),
            false => 1,
        }
    }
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
    /// How far [`Checks::keep_going`](crate::Checks::keep_going) goes after the first finding.
    AfterFinding,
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
            Self::LimitReached(Limit::AfterFinding, location) => write!(
                out,
                "the checker stopped the program, {} million instructions after its first finding\n  at {location}",
                GRACE_INSTRUCTIONS / 1_000_000
            ),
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
