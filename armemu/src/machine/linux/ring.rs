//! Rescues the output that our runtime has buffered when the program is stopped abnormally.
//!
//! The runtime's symbol `__stdout_ring` is `struct { total: u32, bytes: [u8; N] }`, where N is a
//! power of two. `total` counts, wrapping, every byte ever appended. Byte k lives at
//! `bytes[k % N]` and is stored before `total` moves, and the runtime writes straight from `bytes`.
//! So between any two instructions, what is owed is `total` less what was written from there.

use std::ops::Range;

use super::number;
use crate::machine::cpu::Cpu;
use crate::machine::elf::Symbols;
use crate::machine::memory::Memory;

pub(crate) struct OutputRing {
    bytes: Range<u32>,
    delivered: u32,
}

impl OutputRing {
    pub(crate) fn find(symbols: &Symbols) -> Option<Self> {
        let (address, size) = symbols.find(wacc_rt::symbols::OUTPUT_RING)?;
        let bytes = address.checked_add(4)?..address.checked_add(size)?;
        let delivered = 0;
        (bytes.len().is_power_of_two()).then_some(Self { bytes, delivered })
    }

    /// Notes that `count` bytes at `address` have gone to standard output.
    pub(super) fn note_write(&mut self, address: u32, count: u32) {
        if self.bytes.contains(&address) {
            self.delivered = self.delivered.wrapping_add(count);
        }
    }

    /// What was printed and not yet written, unless a wild store has made nonsense of the ring.
    pub(super) fn undelivered(&self, memory: &Memory) -> Option<Vec<u8>> {
        self.printed_since(self.delivered, memory)
    }

    /// Whether the system call that `cpu` is about to make writes from the ring.
    pub(crate) fn is_flushed_by(&self, cpu: &Cpu) -> bool {
        cpu.registers[7] == number::WRITE && self.bytes.contains(&cpu.registers[1])
    }

    /// How many bytes have been printed, wrapping.
    pub(crate) fn total(&self, memory: &Memory) -> Option<u32> {
        memory.load_word(self.bytes.start - 4).ok()
    }

    /// What was printed after the first `count` bytes, if the ring still holds it all.
    pub(crate) fn printed_since(&self, count: u32, memory: &Memory) -> Option<Vec<u8>> {
        let owed = self.total(memory)?.wrapping_sub(count);
        let capacity = self.bytes.len() as u32;
        if owed > capacity {
            return None;
        }
        let byte = |index| {
            let offset = count.wrapping_add(index) % capacity;
            memory
                .load(self.bytes.start + offset)
                .ok()
                .map(|[byte]| byte)
        };
        (0..owed).map(byte).collect()
    }
}
