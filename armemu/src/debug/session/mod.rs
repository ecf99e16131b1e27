//! One program under the debugger: it runs forwards and backwards, and stops where it is asked to.
//!
//! The program is always somewhere. It starts before its first instruction, and when it exits or
//! faults it stays just before the instruction that did so, from where it can go back.
//!
//! Invariant: this layer reports what happened as an [`Event`], and leaves it to the front ends to
//! put that into words. It does no I/O, and reaches the world through a [`Host`].

mod blame;
mod breakpoints;
mod calls;
mod history;
mod landmarks;
mod ledger;
mod machine;
mod search;
mod streams;

use crate::machine::elf::{Executable, LoadError};
use crate::machine::fault::Cause;
use crate::watch::run::Options;
pub(crate) use breakpoints::{Breakpoint, Breakpoints, Conditions, Number, Trigger, Watched};
pub(crate) use calls::Activation;
pub(crate) use landmarks::Landmarks;
#[cfg(feature = "playground")]
pub(crate) use ledger::{Allocation, Ledger};
pub(crate) use machine::{Edit, Machine};
use search::Search;
pub use streams::Host;

/// A moment in a run: the number of instructions executed before it.
pub(crate) type Time = u64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Forwards,
    Backwards,
}

/// How far to go, unless something else stops the program first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Motion {
    Continue,
    StepInstruction,
    /// One instruction, or the whole of a call.
    NextInstruction,
    /// To the start of a line, or one instruction if the program has no lines.
    Step,
    /// Likewise, but never into a call.
    Next,
    /// Out of the frame with this number, where 0 is the innermost.
    Finish {
        frame: usize,
    },
}

/// Why the program has stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    /// The motion is complete.
    Arrived,
    Breakpoint(Number),
    /// Going forwards the change has just been made, and going backwards it is just about to be.
    Watchpoint(WatchHit),
    /// The runtime has been called to report this error. Going on prints it and exits.
    RuntimeError(&'static str),
    Faulted(Cause),
    Exited(u8),
    /// Nothing earlier is remembered. If the time is 0, there was nothing earlier.
    StartOfHistory,
    Interrupted,
}

/// A change to a watched value. `before` and `after` follow the program's time in both directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct WatchHit {
    pub(crate) number: Number,
    pub(crate) before: Option<u64>,
    pub(crate) after: Option<u64>,
    /// The address of the instruction that made it.
    pub(crate) instruction: u32,
}

pub(crate) struct Session<'elf> {
    pub(crate) breakpoints: Breakpoints,
    pub(crate) landmarks: Landmarks,
    /// Running forwards is interrupted at this time.
    pub(crate) step_limit: Time,
    machine: Machine,
    executable: Executable<'elf>,
    arguments: Vec<Vec<u8>>,
    max_memory: u64,
}

impl<'elf> Session<'elf> {
    /// `arguments` starts with the program's name.
    pub(crate) fn new(
        elf: &'elf [u8],
        arguments: &[impl AsRef<[u8]>],
        limits: &Options,
    ) -> Result<Self, LoadError> {
        let executable = Executable::parse(elf)?;
        let arguments: Vec<_> = arguments.iter().map(|each| each.as_ref().into()).collect();
        let max_memory = limits.max_memory;
        Ok(Self {
            breakpoints: Breakpoints::default(),
            landmarks: Landmarks::default(),
            step_limit: limits.max_steps.unwrap_or(Time::MAX),
            machine: Machine::start(&executable, &arguments, max_memory)?,
            executable,
            arguments,
            max_memory,
        })
    }

    pub(crate) fn executable(&self) -> &Executable<'elf> {
        &self.executable
    }

    /// The registers, memory, calls, time and output.
    pub(crate) fn machine(&self) -> &Machine {
        &self.machine
    }

    /// Starts the program afresh, before its first instruction. The breakpoints stay.
    pub(crate) fn restart(&mut self, host: &mut dyn Host) -> Result<(), LoadError> {
        self.machine = Machine::start(&self.executable, &self.arguments, self.max_memory)?;
        host.rewind_input();
        Ok(())
    }

    /// Runs the program. A breakpoint at the place where it starts does not stop it.
    pub(crate) fn resume(
        &mut self,
        direction: Direction,
        motion: Motion,
        host: &mut dyn Host,
    ) -> Event {
        self.resume_if(&|_, _| true, direction, motion, host)
    }

    /// As [`Self::resume`], but a breakpoint or watchpoint stops it only if `conditions` agree.
    pub(crate) fn resume_if(
        &mut self,
        conditions: Conditions,
        direction: Direction,
        motion: Motion,
        host: &mut dyn Host,
    ) -> Event {
        let (breakpoints, landmarks) = (&self.breakpoints, &self.landmarks);
        let mut search = Search::new(motion, &self.machine, breakpoints, conditions, landmarks);
        let event = match direction {
            Direction::Forwards => search.forwards(self.step_limit, &mut self.machine, host),
            Direction::Backwards => search.backwards(&mut self.machine, host),
        };
        if let Event::Breakpoint(number) | Event::Watchpoint(WatchHit { number, .. }) = event {
            self.breakpoints.count_hit(number);
        }
        event
    }

    /// From now on, keeps a record of the blocks that the program allocates and frees.
    #[cfg(feature = "playground")]
    pub(crate) fn keep_ledger(&mut self) {
        self.machine.ledger = Some(Ledger::of(&self.executable));
    }

    /// Goes straight to a time that has been reached before, or as near as history allows.
    #[cfg(feature = "playground")]
    pub(crate) fn revisit(&mut self, time: Time) {
        self.machine.return_to(time.min(self.machine.frontier()));
    }

    /// Changes a register or memory. In the past, that discards the future.
    ///
    /// # Errors
    /// If the program itself could not write that memory.
    pub(crate) fn edit(&mut self, edit: Edit) -> Result<(), Cause> {
        self.machine.edit(edit)
    }
}
