//! What stands in for the translator on a host that has none.

use crate::engine::interp::Interpreter;
use crate::engine::{Bookkeeping, EngineUsed};
use crate::machine::alarm::Alarm;
use crate::machine::alignment::Suspects;
use crate::machine::cpu::Cpu;
use crate::machine::fault::Trap;
use crate::machine::memory::Memory;

/// It has no values, so the compiler drops all the code that would use one.
pub(crate) enum Translator {}

impl Translator {
    pub(crate) fn new(
        _: &Memory,
        _: Bookkeeping,
        _: Suspects,
        _: &Alarm,
        _: u32,
    ) -> Result<Self, EngineUsed> {
        Err(EngineUsed::InterpreterWithNoBackEnd)
    }

    pub(crate) fn used(&self) -> EngineUsed {
        match *self {}
    }

    pub(crate) fn run(
        &mut self,
        _: &mut Interpreter,
        _: &mut Cpu,
        _: &mut Memory,
        _: &mut u64,
    ) -> Result<(), Trap> {
        match *self {}
    }
}
