//! Runs the interpreter under the checker, the profiler and the tracer, in any combination.

use std::ops::{ControlFlow, Range};

use armasm::isa::{Flags, Register};

use crate::engine::interp::footprint::Footprint;
use crate::engine::interp::{Interpreter, Observer, Watching};
use crate::machine::cpu::Cpu;
use crate::machine::fault::{Cause, Stop, Trap};
use crate::machine::linux::Complaint;
use crate::machine::memory::Memory;
use crate::watch::check::Checker;
use crate::watch::profile::Profiler;
use crate::watch::trace::Tracer;

#[derive(Default)]
pub(crate) struct Observers<'run> {
    pub(crate) checker: Option<Box<Checker>>,
    pub(crate) profiler: Option<Profiler>,
    pub(crate) tracer: Option<Tracer<'run>>,
    /// The traced instruction that has started, and is not yet known to be over.
    in_flight: Option<u32>,
    /// That instruction has trapped in order to be tried again.
    is_retrying: bool,
}

impl Observers<'_> {
    pub(crate) fn is_empty(&self) -> bool {
        self.checker.is_none() && self.profiler.is_none() && self.tracer.is_none()
    }

    /// Why the run should end, if an observer has paused it for good.
    pub(crate) fn reason_to_stop(&self) -> Option<Stop> {
        if self.checker.as_deref().is_some_and(Checker::has_finding) {
            return Some(Stop::Interrupted);
        }
        let is_unread = self.tracer.as_ref().is_some_and(Tracer::is_unread);
        is_unread.then_some(Stop::Fault(Cause::BrokenPipe))
    }

    /// As [`Interpreter::run`], but it may also return early with a [`Self::reason_to_stop`].
    pub(crate) fn run(
        &mut self,
        interpreter: &mut Interpreter,
        cpu: &mut Cpu,
        memory: &mut Memory,
        fuel: &mut u64,
    ) -> Result<(), Trap> {
        if self.tracer.is_some() {
            interpreter.watch(&Watching::Everything);
        } else if self.checker.is_some() {
            interpreter.watch(&Watching::Stretches);
        }
        let result = match (&mut self.checker, &mut self.profiler, &self.tracer) {
            // Alone, each is spared the questions about the others at each instruction.
            (Some(checker), None, None) => interpreter.run(cpu, memory, fuel, &mut **checker),
            (None, Some(profiler), None) => interpreter.run(cpu, memory, fuel, profiler),
            _ => interpreter.run(cpu, memory, fuel, self),
        };
        match result {
            Ok(()) => {
                self.retire(cpu, memory);
                if let Some(checker) = &mut self.checker {
                    checker.resume(cpu, memory);
                }
            }
            Err(Trap::MisalignedStack) => {
                self.is_retrying = true;
                (self.checker.iter_mut()).for_each(|checker| checker.expect_retry());
            }
            // The lines so far come before whatever the call writes.
            Err(Trap::SystemCall) => self.tracer.iter_mut().for_each(Tracer::flush),
            Err(_) if self.in_flight != Some(cpu[Register::Pc]) => self.retire(cpu, memory),
            Err(_) => {
                if let (Some(address), Some(tracer)) = (self.in_flight.take(), &mut self.tracer) {
                    tracer.finish(address, cpu, memory, true);
                }
            }
        }
        result
    }

    pub(crate) fn after_system_call(
        &mut self,
        cpu: &Cpu,
        memory: &Memory,
        complaint: Option<Complaint>,
    ) {
        self.after_instructions(cpu[Register::Pc]..cpu[Register::Pc] + 4);
        self.retire(cpu, memory);
        if let Some(checker) = &mut self.checker {
            checker.after_system_call(cpu, memory, complaint);
        }
    }

    fn retire(&mut self, cpu: &Cpu, memory: &Memory) {
        if let (Some(address), Some(tracer)) = (self.in_flight.take(), &mut self.tracer) {
            tracer.finish(address, cpu, memory, false);
        }
    }
}

impl Observer for Observers<'_> {
    fn stretch_after(&mut self, address: u32, memory: &Memory) -> u32 {
        (self.checker.as_mut()).map_or(0, |checker| checker.stretch_after(address, memory))
    }

    fn glance(&mut self, address: u32, cpu: &Cpu, flags: impl Fn() -> Flags) -> bool {
        let checker = self.checker.as_mut().filter(|_| self.tracer.is_none());
        checker.is_some_and(|checker| checker.glance(address, cpu, flags))
    }

    fn before_instruction(&mut self, address: u32, cpu: &Cpu, memory: &Memory) -> ControlFlow<()> {
        let is_new = !std::mem::take(&mut self.is_retrying);
        if is_new {
            self.retire(cpu, memory);
        }
        if self.tracer.as_ref().is_some_and(Tracer::is_unread) {
            return ControlFlow::Break(());
        }
        if let Some(checker) = &mut self.checker {
            checker.before_instruction(address, cpu, memory)?;
        }
        if let (true, Some(tracer)) = (is_new, &mut self.tracer) {
            tracer.start(cpu);
            self.in_flight = Some(address);
        }
        ControlFlow::Continue(())
    }

    fn trusts_stretch_after(&self, address: u32) -> bool {
        let checker = self.checker.as_ref().filter(|_| self.tracer.is_none());
        checker.is_none_or(|checker| checker.trusts_stretch_after(address))
    }

    fn trusts_access(&mut self, footprint: Footprint, cpu: &Cpu) -> bool {
        (self.checker.as_mut()).is_none_or(|checker| checker.trusts_access(footprint, cpu))
    }

    #[inline(always)]
    fn after_instructions(&mut self, addresses: Range<u32>) {
        if let Some(checker) = &mut self.checker {
            checker.after_instructions(addresses.clone());
        }
        if let Some(profiler) = &mut self.profiler {
            profiler.after_instructions(addresses);
        }
    }

    #[inline(always)]
    fn after_jump(&mut self, target: u32, cpu: &Cpu, memory: &Memory) -> ControlFlow<()> {
        match &mut self.checker {
            Some(checker) => checker.after_jump(target, cpu, memory),
            None => ControlFlow::Continue(()),
        }
    }
}
