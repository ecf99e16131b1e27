//! The barrel shifter and the adder, as pure functions.

use armasm::isa::{DataOp, Flags, Shift, ShiftKind};

/// What leaves the shifter: a value and a carry.
#[derive(Clone, Copy)]
pub(super) struct Shifted {
    pub(super) value: u32,
    pub(super) carry: bool,
}

impl Shifted {
    pub(super) fn by_constant(self, shift: Shift) -> Self {
        if shift != Shift::RRX {
            return self.by(shift.kind(), shift.amount());
        }
        Self {
            value: u32::from(self.carry) << 31 | self.value >> 1,
            carry: self.value & 1 != 0,
        }
    }

    /// A shift by any amount. The carry is the last bit shifted out, if there is one.
    pub(super) fn by(self, kind: ShiftKind, amount: u32) -> Self {
        if amount == 0 {
            return self;
        }
        // Shifting in 64 bits keeps the last bit that falls off next to the result.
        let wide = u64::from(self.value);
        let distance = amount.min(33);
        let split_low = |bits: u64| ((bits >> 1) as u32, bits & 1);
        let (value, carry) = match kind {
            ShiftKind::Lsl => ((wide << distance) as u32, wide << distance >> 32 & 1),
            ShiftKind::Lsr => split_low(wide << 1 >> distance),
            ShiftKind::Asr => split_low((i64::from(self.value as i32) << 1 >> distance) as u64),
            ShiftKind::Ror => {
                let value = self.value.rotate_right(amount);
                (value, u64::from(value >> 31))
            }
        };
        let carry = carry != 0;
        Self { value, carry }
    }

    /// The value as the result of a logical operation, which keeps V.
    pub(super) fn logical(self, flags: Flags) -> (u32, Flags) {
        let Self { value, carry } = self;
        let overflow = flags.contains(Flags::OVERFLOW);
        (
            value,
            Flags::new(is_negative(value), value == 0, carry, overflow),
        )
    }
}

#[inline(always)]
pub(super) fn is_negative(value: u32) -> bool {
    (value as i32) < 0
}

#[inline(always)]
pub(super) fn add(left: u32, right: u32) -> (u32, Flags) {
    let (sum, carry) = left.overflowing_add(right);
    let (_, overflow) = (left as i32).overflowing_add(right as i32);
    (sum, Flags::new(is_negative(sum), sum == 0, carry, overflow))
}

/// On ARM, the carry of a subtraction means that nothing was borrowed.
#[inline(always)]
pub(super) fn subtract(left: u32, right: u32) -> (u32, Flags) {
    let (difference, overflow) = (left as i32).overflowing_sub(right as i32);
    let flags = Flags::new(difference < 0, left == right, left >= right, overflow);
    (difference as u32, flags)
}

fn add_with_carry(left: u32, right: u32, carry: bool) -> (u32, Flags) {
    let (sum, carry) = left.carrying_add(right, carry);
    let overflow = is_negative((left ^ sum) & (right ^ sum));
    (sum, Flags::new(is_negative(sum), sum == 0, carry, overflow))
}

/// The result of `op`, and the flags that its flag-setting form gives.
pub(super) fn compute(op: DataOp, left: u32, shifted: Shifted, flags: Flags) -> (u32, Flags) {
    let right = shifted.value;
    let carry = flags.contains(Flags::CARRY);
    let logical = |value| Shifted { value, ..shifted }.logical(flags);
    match op {
        DataOp::And => logical(left & right),
        DataOp::Eor => logical(left ^ right),
        DataOp::Orr => logical(left | right),
        DataOp::Bic => logical(left & !right),
        DataOp::Add => add(left, right),
        DataOp::Sub => subtract(left, right),
        DataOp::Rsb => subtract(right, left),
        DataOp::Adc => add_with_carry(left, right, carry),
        DataOp::Sbc => add_with_carry(left, !right, carry),
        DataOp::Rsc => add_with_carry(right, !left, carry),
    }
}
