//! A process that can be moved to any moment of its recorded life.
//!
//! Invariants: the state at a time is the same however often that time is reached, and the host
//! hears only of instructions that are executed for the first time.

use std::cell::RefCell;
use std::io;
use std::ops::{ControlFlow, Range};

use armasm::isa::Register;

use super::Time;
use super::calls::Calls;
use super::history::History;
use super::ledger::Ledger;
use super::streams::{Exchange, Host, InputLog, OutputLog, Progress, Stream};
use crate::engine::interp::{Interpreter, Jumps, Observer, Watching};
use crate::machine::alarm::Alarm;
use crate::machine::cpu::Cpu;
use crate::machine::elf::{Executable, LoadError};
use crate::machine::fault::{Access, Cause, Stop, Trap};
use crate::machine::float_unit::FloatRegister;
use crate::machine::linux::{self, KernelState, OutputRing};
use crate::machine::memory::Memory;
use crate::machine::streams::Streams;

/// All of a process but its memory.
#[derive(Clone)]
pub(super) struct State {
    pub(super) time: Time,
    cpu: Cpu,
    calls: Calls,
    /// The address of the latest instruction to be executed.
    previous: u32,
    kernel: KernelState,
    progress: Progress,
}

impl State {
    /// About how many bytes are needed to remember this state that `earlier` did not need.
    pub(super) fn growth_since(&self, earlier: &Self) -> usize {
        self.calls.size_since(earlier.time) + self.progress.size_since(earlier.progress)
    }
}

/// A change made by the user, which is made again whenever its time comes round.
pub(crate) enum Edit {
    Register(Register, u32),
    /// The CPSR.
    Status(u32),
    Float(FloatRegister, u64),
    Memory(u32, Vec<u8>),
}

/// Picks out, cheaply, the moments at which a run should pause for a closer look.
pub(super) trait Filter {
    /// The instructions before which it may pause, if there are any.
    fn watching(&self) -> Option<&Watching> {
        Some(&Watching::Everything)
    }

    /// `cpu` is exact but for `pc`, which should be `address`.
    fn pauses(&self, address: u32, time: Time, cpu: &Cpu, memory: &Memory, calls: &Calls) -> bool;
}

struct NoPauses;

impl Filter for NoPauses {
    fn watching(&self) -> Option<&Watching> {
        None
    }

    #[inline(always)]
    fn pauses(&self, _: u32, _: Time, _: &Cpu, _: &Memory, _: &Calls) -> bool {
        false
    }
}

/// The host of a replay, which needs nothing from outside.
struct Nobody;

impl Host for Nobody {
    fn read_input(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Ok(0)
    }

    fn write_output(&mut self, _: &[u8]) {}

    fn is_interrupted(&mut self) -> bool {
        false
    }
}

pub(crate) struct Machine {
    state: State,
    memory: Memory,
    interpreter: Interpreter,
    history: History,
    /// The furthest time reached.
    frontier: Time,
    /// In order of time.
    edits: Vec<(Time, Edit)>,
    input: InputLog,
    output: OutputLog,
    pub(crate) ledger: Option<Ledger>,
}

/// Looking.
impl Machine {
    pub(crate) fn cpu(&self) -> &Cpu {
        &self.state.cpu
    }

    pub(crate) fn pc(&self) -> u32 {
        self.state.cpu[Register::Pc]
    }

    pub(crate) fn memory(&self) -> &Memory {
        &self.memory
    }

    pub(crate) fn calls(&self) -> &Calls {
        &self.state.calls
    }

    pub(crate) fn time(&self) -> Time {
        self.state.time
    }

    /// The earliest time that can be returned to.
    pub(crate) fn earliest(&self) -> Time {
        self.history.oldest().time
    }

    /// The furthest time that has been reached.
    pub(crate) fn frontier(&self) -> Time {
        self.frontier
    }

    /// The end of what the program had printed by now. It shrinks as time goes back.
    pub(crate) fn output(&self) -> &[u8] {
        self.output.as_of(self.state.progress, &self.memory)
    }

    pub(super) fn previous_pc(&self) -> u32 {
        self.state.previous
    }
}

/// Moving.
impl Machine {
    pub(super) fn start(
        executable: &Executable,
        arguments: &[Vec<u8>],
        max_memory: u64,
    ) -> Result<Self, LoadError> {
        let mut image = linux::exec(executable, arguments, max_memory)?;
        let state = State {
            time: 0,
            cpu: image.cpu.clone(),
            calls: Calls::default(),
            previous: image.cpu[Register::Pc],
            kernel: KernelState::new(&image),
            progress: Progress::default(),
        };
        Ok(Self {
            history: History::start(&state, &mut image.memory),
            state,
            memory: image.memory,
            interpreter: Interpreter::default(),
            frontier: 0,
            ledger: None,
            edits: Vec::new(),
            input: InputLog::default(),
            output: OutputLog::new(executable.symbols().as_ref().and_then(OutputRing::find)),
        })
    }

    /// Executes at least one instruction, and goes no further than `limit` or the first moment that
    /// `filter` picks. On an error nothing was executed. Follow it with [`Self::redo_edits`].
    pub(super) fn advance(
        &mut self,
        limit: Time,
        filter: &impl Filter,
        host: &mut dyn Host,
    ) -> Result<(), Stop> {
        let start = self.state.time;
        let later_edits = &self.edits[self.edits.partition_point(|(time, _)| *time <= start)..];
        let next_edit = later_edits.first().map_or(Time::MAX, |(time, _)| *time);
        let limit = limit.min(next_edit).min(self.history.next_due());
        match self.interpret(limit - start, filter) {
            // The trap comes again at once, after the caller has seen the moment before it.
            Err(_) if self.state.time > start => {}
            Ok(()) | Err(Trap::MisalignedStack) => {}
            Err(Trap::SystemCall) => self.system_call(host)?,
            Err(Trap::Fault(cause)) => return Err(Stop::Fault(cause)),
            Err(Trap::BadAccess(bad)) => {
                return Err(Stop::Fault(linux::cause_of(bad, &self.memory)));
            }
        }
        if self.state.time > self.frontier {
            self.frontier = self.state.time;
            self.output.collect(&self.memory, host);
        }
        if self.state.time == self.history.next_due() || self.memory.has_many_changes() {
            self.state.calls.share();
            self.history.record(&self.state, &mut self.memory);
            self.input.forget_before(self.history.oldest().progress);
        }
        Ok(())
    }

    fn interpret(&mut self, allowed: u64, filter: &impl Filter) -> Result<(), Trap> {
        let state = &mut self.state;
        let mut follower = Follower {
            start: state.time,
            time: state.time,
            previous: state.previous,
            calls: &mut state.calls,
            // What is replayed is in it already.
            ledger: self.ledger.as_mut().filter(|_| state.time >= self.frontier),
            filter,
        };
        if let Some(watching) = filter.watching() {
            self.interpreter.watch(watching);
        }
        let (cpu, memory, mut fuel) = (&mut state.cpu, &mut self.memory, allowed);
        let result = self.interpreter.run(cpu, memory, &mut fuel, &mut follower);
        (state.time, state.previous) = (follower.time, follower.previous);
        result
    }

    fn system_call(&mut self, host: &mut dyn Host) -> Result<(), Stop> {
        let state = &mut self.state;
        let ring = self.output.ring.as_ref();
        let is_flush = ring.is_some_and(|ring| ring.is_flushed_by(&state.cpu));
        let has_ring = ring.is_some();
        let exchange = RefCell::new(Exchange {
            input: &mut self.input,
            output: &mut self.output,
            progress: &mut state.progress,
            host,
            is_flush,
            is_replay: state.time < self.frontier,
        });
        let [input, output, error] = &mut [Stream(&exchange); 3];
        let clock = || exchange.borrow_mut().time();
        let mut streams = Streams::new(input, output, error).with_clock(&clock);
        // Another C library shows its output promptly only to a terminal.
        streams.is_terminal[1] = !has_ring;
        let (cpu, memory) = (&mut state.cpu, &mut self.memory);
        (state.kernel).system_call(cpu, memory, streams, Alarm::impatient())?;
        state.previous = cpu[Register::Pc];
        cpu[Register::Pc] += 4;
        state.time += 1;
        Ok(())
    }

    /// Goes back to the last checkpoint at or before `time`.
    pub(super) fn rewind(&mut self, time: Time) {
        self.state = self.history.rewind(time, &mut self.memory);
        self.redo_edits();
    }

    /// Goes back to `time`, or as near as history reaches.
    pub(super) fn return_to(&mut self, time: Time) {
        self.rewind(time);
        while self.state.time < time && self.advance(time, &NoPauses, &mut Nobody).is_ok() {
            self.redo_edits();
        }
    }

    /// Changes the present, which discards any future that was recorded.
    pub(super) fn edit(&mut self, edit: Edit) -> Result<(), Cause> {
        if let Edit::Memory(address, bytes) = &edit {
            let allowed = self.memory.check(*address, bytes.len(), Access::Write);
            allowed.map_err(|bad| self.memory.explain(bad))?;
        }
        let now = self.state.time;
        self.frontier = now;
        self.output.cut_back_to(self.state.progress, &self.memory);
        self.edits.retain(|(time, _)| *time <= now);
        self.edits.push((now, edit));
        self.redo_edits();
        Ok(())
    }

    /// Makes the changes that the user made at this time, and tells whether there were any.
    pub(super) fn redo_edits(&mut self) -> bool {
        let now = self.state.time;
        let [first, end] = [now, now + 1].map(|end| self.edits.partition_point(|it| it.0 < end));
        for (_, edit) in &self.edits[first..end] {
            match edit {
                Edit::Register(register, value) => self.state.cpu[*register] = *value,
                Edit::Float(register, bits) => {
                    register.write(&mut self.state.cpu.float_unit, *bits)
                }
                Edit::Status(status) => self.state.cpu.set_status(*status),
                // It was allowed when it was first made, in this very state.
                Edit::Memory(address, bytes) => _ = self.memory.write(*address, bytes),
            }
        }
        first < end
    }
}

/// Keeps the time and the calls up to date while the interpreter runs.
struct Follower<'run, F> {
    start: Time,
    time: Time,
    previous: u32,
    calls: &'run mut Calls,
    ledger: Option<&'run mut Ledger>,
    filter: &'run F,
}

impl<F: Filter> Observer for Follower<'_, F> {
    #[inline(always)]
    fn jumps(&self) -> Jumps {
        // The ledger must see a `b malloc` too.
        (self.ledger.as_ref()).map_or(Jumps::CallsAndReturns, |_| Jumps::All)
    }

    #[inline(always)]
    fn before_instruction(&mut self, address: u32, cpu: &Cpu, memory: &Memory) -> ControlFlow<()> {
        let has_moved = self.time > self.start;
        if has_moved && (self.filter).pauses(address, self.time, cpu, memory, self.calls) {
            return ControlFlow::Break(());
        }
        ControlFlow::Continue(())
    }

    #[inline(always)]
    fn after_instructions(&mut self, addresses: Range<u32>) {
        if !addresses.is_empty() {
            self.time += Time::from((addresses.end - addresses.start) / 4);
            self.previous = addresses.end - 4;
        }
    }

    #[inline(always)]
    fn after_jump(&mut self, target: u32, cpu: &Cpu, memory: &Memory) -> ControlFlow<()> {
        (self.calls).follow(self.previous, target, self.time - 1, cpu, memory);
        if let Some(ledger) = &mut self.ledger {
            ledger.follow(target, self.time, cpu);
        }
        ControlFlow::Continue(())
    }
}
