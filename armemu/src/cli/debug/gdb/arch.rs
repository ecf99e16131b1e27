//! The processor as gdb is told of it: the core registers, the CPSR, and the floating-point unit.
//!
//! gdbstub's own ARM is an ARMv4T with an older unit, for which gdb would not disassemble the later
//! instructions.

use gdbstub::arch::{Arch, Registers};

use crate::machine::float_unit::{FloatStatus, FloatUnit};

pub(super) enum Arm {}

impl Arch for Arm {
    type Usize = u32;
    type Registers = AllRegisters;
    type BreakpointKind = usize;
    type RegId = ();

    fn target_description_xml() -> Option<&'static str> {
        Some(include_str!("target.xml"))
    }
}

/// In the order of `target.xml`.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct AllRegisters {
    pub(super) general: [u32; 16],
    pub(super) status: u32,
    pub(super) float_unit: FloatUnit,
}

impl Registers for AllRegisters {
    type ProgramCounter = u32;

    fn pc(&self) -> u32 {
        self.general[15]
    }

    fn gdb_serialize(&self, write_byte: impl FnMut(Option<u8>)) {
        let floats = (0..64).map(|word| self.float_unit.word(word));
        let words = self.general.into_iter().chain([self.status]).chain(floats);
        let words = words.chain([self.float_unit.status.bits()]);
        let bytes = words.flat_map(u32::to_le_bytes);
        bytes.map(Some).for_each(write_byte);
    }

    fn gdb_deserialize(&mut self, bytes: &[u8]) -> Result<(), ()> {
        let mut words = bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes);
        let mut next = || words.next().ok_or(());
        for register in self.general.iter_mut().chain([&mut self.status]) {
            *register = next()?;
        }
        for word in 0..64 {
            self.float_unit.set_word(word, next()?);
        }
        self.float_unit.status = FloatStatus::new(next()?);
        Ok(())
    }
}
