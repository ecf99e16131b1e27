//! What executes instructions: the interpreter and, on a host that has one, the translator.
//!
//! Invariant: both give the same output, outcome and count.

pub(crate) mod interp;
#[cfg_attr(not(translator), path = "jit/absent.rs")]
mod jit;
mod settings;
#[cfg(test)]
pub(crate) mod tests;
mod tier;

use crate::engine::interp::{Interpreter, Unobserved};
use crate::machine::alarm::Alarm;
use crate::machine::alignment::Suspects;
use crate::machine::cpu::Cpu;
use crate::machine::fault::Trap;
use crate::machine::memory::Memory;
pub(crate) use settings::{Bookkeeping, Settings};
pub use settings::{Engine, EngineUsed};

pub(crate) struct Engines {
    /// What observers run on, since only it can be watched.
    pub(crate) interpreter: Interpreter,
    tier: tier::Tier,
}

impl Engines {
    pub(crate) fn new(settings: Settings, alarm: &Alarm, suspects: Suspects) -> Self {
        Self {
            interpreter: Interpreter::default(),
            tier: tier::Tier::new(settings, alarm, suspects),
        }
    }

    pub(crate) fn used(&self) -> EngineUsed {
        self.tier.used()
    }

    /// Executes until a trap, or for a while. The fuel goes down by the number of instructions
    /// executed if the options need that number, and otherwise by no more.
    pub(crate) fn run(
        &mut self,
        cpu: &mut Cpu,
        memory: &mut Memory,
        fuel: &mut u64,
    ) -> Result<(), Trap> {
        if let Some(result) = self.tier.run(&mut self.interpreter, cpu, memory, fuel) {
            return result;
        }
        self.interpreter.run(cpu, memory, fuel, &mut Unobserved)
    }
}
