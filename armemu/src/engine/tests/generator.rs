//! Makes up instructions and values.

use armasm::isa::{AnyInstruction, Precision};
use fastrand::Rng;

use super::{CODE, DATA, SUPERVISOR_CALL};
use crate::machine::linux::layout::HELPER_PAGE;
use crate::machine::memory::PAGE_SIZE;

/// Registers that usually hold addresses, of which one has no host register.
pub(super) const POINTERS: [u32; 3] = [8, 10, 13];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Valid instructions, which mostly use good addresses.
    Tame,
    /// Any bits at all, and addresses at the edges of memory.
    Wild,
    /// A loop, whose code is rewritten, unmapped or made writable at each of its system calls.
    Changing,
}

pub(super) struct Generator {
    pub(super) random: Rng,
    pub(super) kind: Kind,
    /// The number of instructions.
    pub(super) length: u32,
    pub(super) has_floats: bool,
    /// The code of the latest instruction's condition.
    pub(super) condition: u32,
}

impl Generator {
    /// The address of the first instruction, which puts half of them in each page of code.
    pub(super) fn start(&self) -> u32 {
        CODE.start + PAGE_SIZE - self.length / 2 * 4
    }

    pub(super) fn code_address(&mut self) -> u32 {
        self.start() + 4 * self.random.u32(..self.length)
    }

    /// The first value of one of the [`POINTERS`].
    pub(super) fn address(&mut self) -> u32 {
        const EDGES: [u32; 6] = [
            0,
            1 << 31,
            CODE.start,
            DATA.start,
            DATA.end,
            HELPER_PAGE.start,
        ];
        match (self.kind, self.random.u32(..12)) {
            (Kind::Wild, 0..6) => {
                let edge = EDGES[self.random.usize(..EDGES.len())];
                edge.wrapping_add_signed(self.random.i32(-16..16))
            }
            (Kind::Changing, 2) => self.code_address(),
            (_, 0) => DATA.start + 8,
            (_, 1) => DATA.end - 8,
            _ => self.random.u32(DATA) & !3,
        }
    }

    pub(super) fn word(&mut self, index: u32) -> u32 {
        match (self.kind, self.random.u32(..8)) {
            (Kind::Wild, 0..4) => self.random.u32(..),
            (Kind::Changing, 0) => SUPERVISOR_CALL,
            // Most faults would end the program before it had changed.
            (Kind::Changing, 1..5) => self.vary(0xe280_0000, 0x0017_70ff), // add
            _ => self.instruction(index),
        }
    }

    pub(super) fn value(&mut self) -> u32 {
        match self.random.u32(..6) {
            0 => self.random.u32(..40),
            1 => self.random.u32(..3).wrapping_sub(1),
            2 => 0x7fff_fffe + self.random.u32(..4),
            3 => self.code_address(),
            _ => self.random.u32(..),
        }
    }

    fn pointer(&mut self) -> u32 {
        POINTERS[self.random.usize(..POINTERS.len())]
    }

    /// A register to write. It is seldom one that would end the program soon.
    fn result(&mut self) -> u32 {
        loop {
            let register = self.random.u32(..16);
            let is_precious = POINTERS.contains(&register) || register >= 14;
            if !is_precious || self.random.u32(..20) == 0 {
                return register;
            }
        }
    }

    /// `pattern`, with the bits of `free` chosen at random.
    pub(super) fn vary(&mut self, pattern: u32, free: u32) -> u32 {
        pattern | (self.random.u32(..) & free)
    }

    /// The low 28 bits of something that may be an instruction.
    fn candidate(&mut self, index: u32) -> u32 {
        let (rd, base) = (self.result() << 12, self.pointer() << 16);
        let distance = self.random.u32(..self.length).wrapping_sub(index + 2) & 0xff_ffff;
        match self.random.u32(..if self.has_floats { 100 } else { 44 }) {
            0..=7 => self.vary(rd, 0x03ff_0fff),  // data processing
            8..=11 => self.vary(rd, 0x01ff_000f), // the same, unshifted
            12..=14 => self.vary(0x01a0_0000 | rd, 0x0250_0fff), // moves
            15 | 16 => self.vary(0x0150_0000, 0x020f_000f), // cmp
            17 => self.vary(0x0350_0000, 0x002f_0f83), // the same, near a constant's edges
            18 => self.vary(0x0110_0000, 0x026f_0fff), // any comparison
            19 | 20 => self.vary(0x0000_0090 | rd << 4, 0x00f0_7f0f), // multiplications
            21 => self.vary(0x0100_0080 | rd << 4, 0x0060_7f6f), // of halves
            22 => self.vary(0x0700_0010 | rd << 4, 0x00f0_ffef), // dual and high
            23 => self.vary(0x0600_0010 | rd, 0x00ff_0fef), // media
            24 => self.vary(0x0680_0070 | rd, 0x007f_0c0f), // extensions
            25 => self.vary(0x06bf_0f30 | rd, 0x0040_008f), // reversals
            26 | 27 => self.vary(0x0400_0000 | base | rd, 0x01f0_003f), // constant offsets
            28 => self.vary(0x0600_0000 | base | rd, 0x01f0_0fef), // register offsets
            29 => self.vary(0x0000_0090 | base | rd, 0x01f0_016f), // halfwords and pairs
            30 => self.vary(0x0800_0000 | base, 0x01b0_1aff), // blocks
            31 => self.vary(0x0800_0000 | base, 0x01b0_ffff),
            32..=34 => 0x0a00_0000 | distance, // b
            35 | 36 => 0x0b00_0000 | distance, // bl
            37 | 38 => self.fixed_form(rd, base),
            39 => self.vary(0, 0x0fff_ffff),
            40 => self.vary(0x0300_0000 | rd, 0x004f_0fff), // movw, movt
            41 => self.vary(0x0710_f010 | rd << 4, 0x0020_0f0f), // divisions
            42 => self.vary(0x0780_0010 | rd, 0x007f_0fcf), // bit fields
            43 => self.vary(0x0060_0090 | rd << 4, 0x0000_7f0f), // mls
            _ => self.float_candidate(rd, base),
        }
    }

    fn float_candidate(&mut self, rd: u32, base: u32) -> u32 {
        match self.random.u32(..32) {
            0..12 => self.vary(0x0e00_0a00, 0x00ff_f1ef), // arithmetic
            12..20 => self.vary(0x0eb0_0a40, 0x004f_f1af), // the rest, with one operand
            20 => self.vary(0x0eb0_0a00, 0x004f_f10f),    // constants
            21 => self.vary(0x0eb5_0a40, 0x0040_f180),    // comparisons with zero
            22 | 23 => 0x0ef1_fa10,                       // vmrs APSR_nzcv
            24 => self.vary(0x0e00_0a10 | rd, 0x003f_0180), // one word
            25 => self.vary(0x0c40_0a10 | rd, 0x0017_012f), // two words
            26..30 => self.vary(0x0d00_0a00 | base, 0x00d0_f10f), // vldr, vstr
            30 => self.vary(0x0c00_0a00 | base, 0x01f0_f107), // blocks
            _ => self.vary(0x0ee1_0a10 | rd, 0x0010_0000), // the status
        }
    }

    /// The bits of a double, or of two singles, which are often at an edge of their range.
    pub(super) fn float(&mut self) -> u64 {
        match self.random.bool() {
            true => self.number(Precision::Double),
            false => self.number(Precision::Single) << 32 | self.number(Precision::Single),
        }
    }

    fn number(&mut self, precision: Precision) -> u64 {
        let (fraction_bits, bias) = match precision {
            Precision::Single => (23, 127),
            Precision::Double => (52, 1023),
        };
        let exponent = match self.random.u32(..12) {
            0 => self.random.u64(..2),
            1 => 2 * bias + self.random.u64(..2),
            2 => bias + self.random.u64(30..33),
            3..6 => bias - self.random.u64(..2),
            _ => bias - 8 + self.random.u64(..24),
        };
        let ones = (1 << fraction_bits) - 1;
        let fraction = [0, ones, self.random.u64(..ones)][self.random.usize(..3)];
        (self.random.u64(..2) * (2 * bias + 2) + exponent) << fraction_bits | fraction
    }

    fn fixed_form(&mut self, rd: u32, base: u32) -> u32 {
        match self.random.u32(..14) {
            0..=2 => 0x012f_ff1e,                                 // bx lr
            3 => 0x01a0_f00e,                                     // mov pc, lr
            4 => 0x092d_4010,                                     // push {r4, lr}
            5 => 0x08bd_8010,                                     // pop {r4, pc}
            6 => 0x049d_f004,                                     // pop {pc}
            7 => self.vary(0x012f_ff10, 0x2f),                    // bx, blx
            8 => self.vary(0x051f_0000 | rd, 0x0080_003c),        // a literal
            9 => self.vary(0x016f_0f10 | rd, 0xf),                // clz
            10 => 0x010f_0000 | rd,                               // mrs
            11 => self.vary(0x0128_f000, 0x0006_000f),            // msr
            12 => 0x0e1d_0f70 | rd,                               // the thread pointer
            _ => self.vary(0x0180_0f9f | base | rd, 0x0070_0000), // exclusives
        }
    }

    fn instruction(&mut self, index: u32) -> u32 {
        loop {
            // Compilers give several instructions in a row one condition.
            if self.condition == 14 || self.random.bool() {
                self.condition = self.random.u32(..40).min(14);
            }
            let condition = self.condition;
            let word = condition << 28 | self.candidate(index);
            if AnyInstruction::decode(word).is_some() {
                return word;
            }
        }
    }
}
