//! The processor state that a user program can see.

use std::ops::{Index, IndexMut};

use armasm::isa::{Condition, Flags, Register};

use super::float_unit::FloatUnit;

/// How far past an instruction's address `pc` is when the instruction reads it.
pub(crate) const PC_AHEAD: u32 = 8;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cpu {
    /// Between instructions, `pc` is the address of the next one.
    pub(crate) registers: [u32; 16],
    pub(crate) flags: Flags,
    /// The sticky Q flag.
    pub(crate) saturated: bool,
    /// The four GE flags, one for each byte lane.
    pub(crate) lanes_greater_or_equal: u8,
    /// The E bit, which reverses the bytes of data.
    pub(crate) big_endian: bool,
    /// The address that an exclusive load has marked.
    pub(crate) exclusive: Option<u32>,
    pub(crate) thread_pointer: u32,
    pub(crate) thread_scratch: u32,
    /// Set until the warning about a misaligned access has been noted.
    pub(crate) traps_misalignment: bool,
    pub(crate) library: Tally,
    pub(crate) float_unit: FloatUnit,
}

/// Counts the instructions that are executed within some code, as a performance counter would.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    pub(crate) start: u32,
    pub(crate) size: u32,
    pub(crate) count: u64,
}

impl Tally {
    #[inline(always)]
    pub(crate) fn covers(self, address: u32) -> bool {
        address.wrapping_sub(self.start) < self.size
    }

    /// Notes a straight run of instructions from `address`. None crosses the edge of the library.
    #[inline(always)]
    pub(crate) fn add(&mut self, address: u32, instructions: u64) {
        if self.covers(address) {
            self.count += instructions;
        }
    }
}

impl Cpu {
    /// The CPSR.
    pub(crate) fn status(&self) -> u32 {
        const USER_MODE: u32 = 0x10;
        self.flags.bits() << 28
            | u32::from(self.saturated) << 27
            | u32::from(self.lanes_greater_or_equal) << 16
            | u32::from(self.big_endian) << 9
            | USER_MODE
    }

    /// Sets the parts of the CPSR that user code may change.
    pub(crate) fn set_status(&mut self, status: u32) {
        self.flags = Flags::from_low_bits(status >> 28);
        self.saturated = status >> 27 & 1 != 0;
        self.lanes_greater_or_equal = (status >> 16 & 15) as u8;
        self.big_endian = status >> 9 & 1 != 0;
    }
}

impl Index<Register> for Cpu {
    type Output = u32;

    #[inline(always)]
    fn index(&self, register: Register) -> &u32 {
        &self.registers[register.index()]
    }
}

impl IndexMut<Register> for Cpu {
    #[inline(always)]
    fn index_mut(&mut self, register: Register) -> &mut u32 {
        &mut self.registers[register.index()]
    }
}

/// A condition as a truth table, with one bit for each of the sixteen states of the flags.
#[derive(Clone, Copy)]
pub(crate) struct TruthTable(u16);

impl TruthTable {
    pub(crate) const fn of(condition: Condition) -> Self {
        const NEGATIVE: u16 = 0xff00;
        const ZERO: u16 = 0xf0f0;
        const CARRY: u16 = 0xcccc;
        const OVERFLOW: u16 = 0xaaaa;
        Self(match condition {
            Condition::Eq => ZERO,
            Condition::Ne => !ZERO,
            Condition::Cs => CARRY,
            Condition::Cc => !CARRY,
            Condition::Mi => NEGATIVE,
            Condition::Pl => !NEGATIVE,
            Condition::Vs => OVERFLOW,
            Condition::Vc => !OVERFLOW,
            Condition::Hi => CARRY & !ZERO,
            Condition::Ls => !CARRY | ZERO,
            Condition::Ge => !(NEGATIVE ^ OVERFLOW),
            Condition::Lt => NEGATIVE ^ OVERFLOW,
            Condition::Gt => !ZERO & !(NEGATIVE ^ OVERFLOW),
            Condition::Le => ZERO | (NEGATIVE ^ OVERFLOW),
            Condition::Always => u16::MAX,
        })
    }

    #[inline(always)]
    pub(crate) fn holds(self, flags: Flags) -> bool {
        u32::from(self.0).wrapping_shr(flags.bits()) & 1 != 0
    }
}
