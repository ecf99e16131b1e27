//! Shares the work between the interpreter and, on a host that has one, the translator.

mod observed;
#[cfg(test)]
pub(crate) mod tests;
mod tier;

use crate::alarm::Alarm;
use crate::alignment::Suspects;
use crate::cpu::Cpu;
use crate::interp::{Interpreter, Unobserved};
use crate::memory::Memory;
use crate::options::Options;
use crate::stop::Trap;
pub(crate) use observed::Observers;

pub(crate) struct Engines {
    interpreter: Interpreter,
    tier: tier::Tier,
}

impl Engines {
    pub(crate) fn new(options: &Options, alarm: &Alarm, suspects: Suspects) -> Self {
        Self {
            interpreter: Interpreter::default(),
            tier: tier::Tier::new(options, alarm, suspects),
        }
    }

    /// As [`Self::run`], on the interpreter alone, which is what observers can watch.
    pub(crate) fn run_observed(
        &mut self,
        cpu: &mut Cpu,
        memory: &mut Memory,
        fuel: &mut u64,
        observers: &mut Observers,
    ) -> Result<(), Trap> {
        observers.run(&mut self.interpreter, cpu, memory, fuel)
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
