//! Shares the work between the interpreter and, where there is one, the translator.

use crate::cpu::Cpu;
use crate::interp::{Interpreter, Unobserved};
use crate::memory::Memory;
use crate::options::{Alarm, Options};
use crate::stop::Trap;

pub(crate) struct Engines {
    interpreter: Interpreter,
}

impl Engines {
    pub(crate) fn new(_options: &Options, _alarm: &Alarm) -> Self {
        Self {
            interpreter: Interpreter::default(),
        }
    }

    pub(crate) fn run(
        &mut self,
        cpu: &mut Cpu,
        memory: &mut Memory,
        fuel: &mut u64,
    ) -> Result<(), Trap> {
        self.interpreter.run(cpu, memory, fuel, &mut Unobserved)
    }
}
