//! What stands in for the translator on a host that has none.

use crate::alarm::Alarm;
use crate::alignment::Suspects;
use crate::cpu::Cpu;
use crate::interp::Interpreter;
use crate::memory::Memory;
use crate::options::Bookkeeping;
use crate::stop::Trap;

/// It has no values, so the compiler drops all the code that would use one.
pub(crate) enum Translator {}

impl Translator {
    pub(crate) fn new(_: &Memory, _: Bookkeeping, _: Suspects, _: &Alarm, _: u32) -> Option<Self> {
        None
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
