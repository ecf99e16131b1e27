//! The processor as gdb is told of it: ARMv6K, with the sixteen core registers and the CPSR.
//!
//! gdbstub's own ARM is an ARMv4T with the old floating-point registers, for which gdb would not
//! disassemble the later instructions.

use gdbstub::arch::{Arch, Registers};

pub(super) enum Armv6 {}

impl Arch for Armv6 {
    type Usize = u32;
    type Registers = CoreRegisters;
    type BreakpointKind = usize;
    type RegId = ();

    fn target_description_xml() -> Option<&'static str> {
        Some(include_str!("target.xml"))
    }
}

/// In the order of `target.xml`.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct CoreRegisters {
    pub(super) general: [u32; 16],
    pub(super) status: u32,
}

impl Registers for CoreRegisters {
    type ProgramCounter = u32;

    fn pc(&self) -> u32 {
        self.general[15]
    }

    fn gdb_serialize(&self, write_byte: impl FnMut(Option<u8>)) {
        let words = self.general.iter().chain([&self.status]);
        let bytes = words.flat_map(|word| word.to_le_bytes());
        bytes.map(Some).for_each(write_byte);
    }

    fn gdb_deserialize(&mut self, bytes: &[u8]) -> Result<(), ()> {
        let ([general @ .., status], []) = bytes.as_chunks() else {
            return Err(());
        };
        let general: [[u8; 4]; 16] = general.try_into().map_err(drop)?;
        self.general = general.map(u32::from_le_bytes);
        self.status = u32::from_le_bytes(*status);
        Ok(())
    }
}
