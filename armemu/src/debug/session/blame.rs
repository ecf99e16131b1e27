//! Finds the instruction that last wrote a register or some memory, even if it changed nothing.
//!
//! History is replayed one interval at a time, latest first, until an interval holds a write.

use std::cell::Cell;

use armasm::isa::{Flags, Operation, Register};

use super::calls::{Activation, Calls};
use super::machine::{Filter, Machine};
use super::{Host, Landmarks, Session, Time, Watched};
use crate::engine::interp::footprint::Footprint;
use crate::machine::cpu::{Cpu, TruthTable};
use crate::machine::fault::Access;
use crate::machine::float_unit::FloatRegister;
use crate::machine::memory::Memory;

struct Writes<'session> {
    watched: Watched,
    /// The activation whose variable the register holds. Callees use it for other things.
    owner: Option<Activation>,
    landmarks: &'session Landmarks,
    /// The time of the latest write that has been seen, of those before `end`.
    latest: Cell<Option<Time>>,
    end: Time,
}

impl Writes<'_> {
    /// Whether the instruction at `address`, which is about to run, is one.
    fn include(&self, address: u32, cpu: &Cpu, memory: &Memory, calls: &Calls) -> Option<bool> {
        let instruction = memory.fetch(address)?.instruction?;
        let (operation, effects) = (instruction.operation, instruction.operation.effects());
        let writes = match self.watched {
            Watched::Register(register) => {
                // The library only ever puts these back as they were.
                let is_restored = self.landmarks.is_library(address)
                    && (Register::R4..=Register::Sp).contains(&register)
                    && register != Register::R12;
                let is_result = register == Register::R0
                    && matches!(operation.base(), Some(Operation::SupervisorCall(_)));
                (effects.writes.contains(register) || is_result)
                    && !is_restored
                    && self.owner.is_none_or(|owner| owner == calls.current())
            }
            Watched::Float(FloatRegister::Status) => effects.writes_float_flags,
            Watched::Float(register) => {
                (effects.floats_written.iter()).any(|word| register.words().contains(&word))
            }
            Watched::Status => effects.flags_written != Flags::NONE,
            Watched::Memory {
                address: start,
                size,
            } => {
                let store = Footprint::of(effects.memory?, address, cpu);
                store.access == Access::Write && store.overlaps(start, size.into())
            }
        };
        Some(writes && TruthTable::of(instruction.condition).holds(cpu.flags))
    }

    /// Replays up to `end`.
    fn replay(&self, machine: &mut Machine, host: &mut dyn Host) {
        while machine.time() < self.end {
            let (time, pc) = (machine.time(), machine.pc());
            self.pauses(pc, time, machine.cpu(), machine.memory(), machine.calls());
            let value = |machine: &Machine| self.watched.value(machine.cpu(), machine.memory());
            let is_system_call = (machine.memory().fetch(pc).and_then(|it| it.operation()))
                .is_some_and(|operation| matches!(operation, Operation::SupervisorCall(_)));
            let before = value(machine);
            if machine.advance(self.end, self, host).is_err() {
                return;
            }
            // What the kernel writes shows only as a change.
            if is_system_call && machine.time() == time + 1 && value(machine) != before {
                self.latest.set(Some(time));
            }
            machine.redo_edits();
        }
    }
}

/// It only takes notes, and never pauses.
impl Filter for Writes<'_> {
    fn pauses(&self, address: u32, time: Time, cpu: &Cpu, memory: &Memory, calls: &Calls) -> bool {
        if time < self.end && self.include(address, cpu, memory, calls) == Some(true) {
            self.latest.set(Some(time));
        }
        false
    }
}

impl Session<'_> {
    /// Shows `look` the machine just before the last write of `watched`, if history holds one. The
    /// program is left where it was.
    pub(crate) fn at_last_write<T>(
        &mut self,
        (watched, owner): (Watched, Option<Activation>),
        host: &mut dyn Host,
        look: impl FnOnce(&Machine) -> T,
    ) -> Option<T> {
        let (machine, landmarks) = (&mut self.machine, &self.landmarks);
        let now = machine.time();
        let mut writes = Writes {
            watched,
            owner,
            landmarks,
            latest: Cell::new(None),
            end: now,
        };
        while writes.latest.get().is_none()
            && writes.end > machine.earliest()
            && !host.is_interrupted()
        {
            machine.rewind(writes.end - 1);
            let start = machine.time();
            writes.replay(machine, host);
            writes.end = start;
        }
        let seen = writes.latest.get().map(|time| {
            machine.return_to(time);
            look(machine)
        });
        machine.return_to(now);
        seen
    }
}
