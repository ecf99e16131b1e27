//! How shortcuts reach memory.

use armasm::isa::{Block, Register};

use crate::engine::interp::execute::Executor;
use crate::machine::cpu::Cpu;
use crate::machine::fault::Trap;
use crate::machine::memory::{Area, Memory};

/// Unless it is thorough, it calls nothing, and fails at anything unusual. A function that makes
/// no call need not save the host's registers, which would take longer than the access.
pub(super) struct Access<'run, const IS_THOROUGH: bool>(pub(super) &'run mut Memory);

/// Any trap will do, as nobody sees it.
const UNUSUAL: Trap = Trap::SystemCall;

impl<const IS_THOROUGH: bool> Access<'_, IS_THOROUGH> {
    #[inline(always)]
    pub(super) fn load<const SIZE: usize>(&self, area: Area, at: u32) -> Result<[u8; SIZE], Trap> {
        match IS_THOROUGH {
            true => Ok(self.0.load(at)?),
            false => self.0.load_in(area, at).ok_or(UNUSUAL),
        }
    }

    #[inline(always)]
    pub(super) fn store<const SIZE: usize>(
        &mut self,
        area: Area,
        at: u32,
        bytes: [u8; SIZE],
    ) -> Result<(), Trap> {
        match IS_THOROUGH {
            true => Ok(self.0.store(at, bytes)?),
            false => self.0.store_in(area, at, bytes).ok_or(UNUSUAL),
        }
    }

    #[inline(always)]
    pub(super) fn load_word(&self, area: Area, at: u32) -> Result<u32, Trap> {
        self.load(area, at).map(u32::from_le_bytes)
    }

    #[inline(always)]
    pub(super) fn store_word(&mut self, area: Area, at: u32, value: u32) -> Result<(), Trap> {
        self.store(area, at, value.to_le_bytes())
    }

    /// Gives the jump, if there is one. The base is not among the registers.
    #[inline(always)]
    pub(super) fn move_block(&mut self, block: &Block, cpu: &mut Cpu) -> Result<Option<u32>, Trap> {
        let (memory, base) = (&mut *self.0, cpu[block.base]);
        let words = memory.words_in(Area::Stack, base.wrapping_add_signed(block.start.into()));
        let Some(words) = words.filter(|_| base.is_multiple_of(4)) else {
            IS_THOROUGH.then_some(()).ok_or(UNUSUAL)?;
            let jump = None;
            let mut executor = Executor { cpu, memory, jump };
            return executor.block(*block).map(|()| executor.jump);
        };
        let slots = block.slots().map(|(register, _)| register).zip(words);
        match block.load {
            true => slots.for_each(|(register, word)| cpu[register] = u32::from_le_bytes(*word)),
            false => slots.for_each(|(register, word)| *word = cpu[register].to_le_bytes()),
        }
        cpu[block.base] = base.wrapping_add_signed(block.step.into());
        let jumps = block.registers.contains(Register::Pc);
        Ok(jumps.then_some(cpu[Register::Pc]))
    }
}
