//! Saturating arithmetic, and the instructions that treat a register as lanes of 8 or 16 bits.

use armasm::isa::{
    ExtendFrom, Operation, ParallelKind, ParallelOp, Register, SaturatingOp, ShiftKind,
};

use super::execute::{Executor, select_bytes};

/// The type of a lane, or of a saturated result.
#[derive(Clone, Copy)]
struct Integer {
    signed: bool,
    bits: u32,
}

impl Integer {
    fn new(signed: bool, bits: u32) -> Self {
        Self { signed, bits }
    }

    fn lane(self, word: u32, index: u32) -> i64 {
        let at_top = word >> (index * self.bits) << (32 - self.bits);
        match self.signed {
            true => (at_top as i32 >> (32 - self.bits)).into(),
            false => (at_top >> (32 - self.bits)).into(),
        }
    }

    /// The word whose lanes are the low bits of what `lane` gives for each index.
    fn pack(self, mut lane: impl FnMut(u32) -> i64) -> u32 {
        let mask = u32::MAX >> (32 - self.bits);
        (0..32 / self.bits)
            .map(|index| (lane(index) as u32 & mask) << (index * self.bits))
            .sum()
    }

    fn clamp(self, value: i64) -> i64 {
        match self.signed {
            true => value.clamp(-(1 << (self.bits - 1)), (1 << (self.bits - 1)) - 1),
            false => value.clamp(0, (1 << self.bits) - 1),
        }
    }
}

impl Executor<'_> {
    pub(super) fn media(&mut self, operation: Operation) {
        let (rd, value) = match operation {
            Operation::SumOfDifferences {
                rd,
                rn,
                rm,
                accumulate,
            } => {
                let [left, right] = [rn, rm].map(|register| self.cpu[register].to_le_bytes());
                let difference = |index: usize| i64::from(left[index].abs_diff(right[index]));
                let sum: i64 = (0..4).map(difference).sum();
                (rd, (sum + self.addend(accumulate)) as u32)
            }
            Operation::Saturating { op, rd, rm, rn } => (rd, self.saturating(op, rm, rn)),
            Operation::Parallel {
                kind,
                op,
                rd,
                rn,
                rm,
            } => (rd, self.parallel(kind, op, self.cpu[rn], self.cpu[rm])),
            Operation::Saturate {
                signed,
                rd,
                position,
                rn,
                shift,
            } => {
                let value = self.unshifted(rn).by_constant(shift.shift()).value as i32;
                let range = Integer::new(signed, position.value() + u32::from(signed));
                (rd, self.saturate(range, value.into()) as u32)
            }
            Operation::SaturateHalves {
                signed,
                rd,
                position,
                rn,
            } => {
                let range = Integer::new(signed, position.value() + u32::from(signed));
                let (halves, word) = (Integer::new(true, 16), self.cpu[rn]);
                let lane = |index| self.saturate(range, halves.lane(word, index));
                (rd, halves.pack(lane))
            }
            Operation::Pack { rd, rn, rm, shift } => {
                let shifted = self.unshifted(rm).by_constant(shift.shift()).value;
                let from_rn = match shift.shift().kind() {
                    ShiftKind::Lsl => 0b0011,
                    _ => 0b1100,
                };
                (rd, select_bytes(from_rn, self.cpu[rn], shifted))
            }
            Operation::Extend {
                signed,
                from,
                rd,
                add,
                rm,
                rotate_bytes,
            } => {
                let word = self.cpu[rm].rotate_right(8 * rotate_bytes.value());
                (rd, extend(signed, from, word, self.addend(add) as u32))
            }
            Operation::Select { rd, rn, rm } => {
                let lanes = self.cpu.lanes_greater_or_equal.into();
                (rd, select_bytes(lanes, self.cpu[rn], self.cpu[rm]))
            }
            _ => unreachable!("not a media instruction"),
        };
        self.set(rd, value);
    }

    /// Clamps `value`, and sets Q if that changes it.
    fn saturate(&mut self, range: Integer, value: i64) -> i64 {
        let clamped = range.clamp(value);
        self.cpu.saturated |= clamped != value;
        clamped
    }

    fn saturating(&mut self, op: SaturatingOp, rm: Register, rn: Register) -> u32 {
        let word = Integer::new(true, 32);
        let (left, right) = (self.signed(rm), self.signed(rn));
        let exact = match op {
            SaturatingOp::Qadd => left + right,
            SaturatingOp::Qsub => left - right,
            SaturatingOp::Qdadd => left + self.saturate(word, 2 * right),
            SaturatingOp::Qdsub => left - self.saturate(word, 2 * right),
        };
        self.saturate(word, exact) as u32
    }

    fn parallel(&mut self, kind: ParallelKind, op: ParallelOp, left: u32, right: u32) -> u32 {
        use ParallelKind::*;
        // The lanes' width, the lanes that subtract, and the right operand as they meet it.
        let (bits, subtracting, right) = match op {
            ParallelOp::Add16 => (16, 0b00, right),
            ParallelOp::Asx => (16, 0b01, right.rotate_right(16)),
            ParallelOp::Sax => (16, 0b10, right.rotate_right(16)),
            ParallelOp::Sub16 => (16, 0b11, right),
            ParallelOp::Add8 => (8, 0b0000, right),
            ParallelOp::Sub8 => (8, 0b1111, right),
        };
        let signed = matches!(kind, Signed | SignedSaturating | SignedHalving);
        let lanes = Integer::new(signed, bits);
        let subtracts = |index: u32| subtracting >> index & 1 != 0;
        let exact = |index| match subtracts(index) {
            true => lanes.lane(left, index) - lanes.lane(right, index),
            false => lanes.lane(left, index) + lanes.lane(right, index),
        };
        match kind {
            SignedSaturating | UnsignedSaturating => lanes.pack(|index| lanes.clamp(exact(index))),
            SignedHalving | UnsignedHalving => lanes.pack(|index| exact(index) >> 1),
            Signed | Unsigned => {
                // For an unsigned sum GE is the carry, and otherwise it means "not negative".
                let flag = |byte: u32| {
                    let index = byte * 8 / bits;
                    let threshold = if signed || subtracts(index) {
                        0
                    } else {
                        1 << bits
                    };
                    u8::from(exact(index) >= threshold) << byte
                };
                self.cpu.lanes_greater_or_equal = (0..4).map(flag).sum();
                lanes.pack(exact)
            }
        }
    }
}

fn extend(signed: bool, from: ExtendFrom, word: u32, addend: u32) -> u32 {
    let (source_bits, result_bits) = match from {
        ExtendFrom::Byte => (8, 32),
        ExtendFrom::Halfword => (16, 32),
        ExtendFrom::TwoBytes => (8, 16),
    };
    let source = Integer::new(signed, source_bits);
    let result = Integer::new(signed, result_bits);
    result.pack(|index| source.lane(word, 2 * index) + result.lane(addend, index))
}
