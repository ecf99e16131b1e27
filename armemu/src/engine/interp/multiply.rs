//! The multiplications. Each is computed exactly in 64 bits and then cut to its result.

use armasm::isa::{Half, HighAccumulate, LongMultiplyOp, Operation, Register};

use super::alu::is_negative;
use super::execute::Executor;

impl Executor<'_> {
    pub(super) fn multiply(&mut self, operation: Operation) {
        match operation {
            Operation::Multiply {
                set_flags,
                rd,
                rn,
                rm,
                accumulate,
            } => {
                let product = self.signed(rn) * self.signed(rm);
                let value = (product + self.addend(accumulate)) as u32;
                self.set(rd, value);
                if set_flags {
                    self.cpu.flags = self.cpu.flags.with_sign(is_negative(value), value == 0);
                }
            }
            Operation::MultiplyLong {
                op,
                set_flags,
                low,
                high,
                rn,
                rm,
            } => {
                let signed = self.signed(rn) * self.signed(rm);
                let unsigned = self.unsigned(rn).wrapping_mul(self.unsigned(rm));
                let value = match op {
                    LongMultiplyOp::Umull => unsigned,
                    LongMultiplyOp::Smull => signed,
                    LongMultiplyOp::Umlal => unsigned.wrapping_add(self.pair(low, high)),
                    LongMultiplyOp::Smlal => signed.wrapping_add(self.pair(low, high)),
                };
                self.set_pair(low, high, value);
                if set_flags {
                    self.cpu.flags = self.cpu.flags.with_sign(value < 0, value == 0);
                }
            }
            Operation::MultiplyAddAdd { low, high, rn, rm } => {
                let product = self.unsigned(rn).wrapping_mul(self.unsigned(rm));
                let addend = self.unsigned(low) + self.unsigned(high);
                self.set_pair(low, high, product.wrapping_add(addend));
            }
            Operation::MultiplyHalves {
                rd,
                rn,
                rn_half,
                rm,
                rm_half,
                accumulate,
            } => {
                let product = self.half(rn, rn_half) * self.half(rm, rm_half);
                self.set_noting_overflow(rd, product + self.addend(accumulate));
            }
            Operation::MultiplyWordByHalf {
                rd,
                rn,
                rm,
                rm_half,
                accumulate,
            } => {
                let product = (self.signed(rn) * self.half(rm, rm_half)) >> 16;
                self.set_noting_overflow(rd, product + self.addend(accumulate));
            }
            Operation::MultiplyHalvesLong {
                low,
                high,
                rn,
                rn_half,
                rm,
                rm_half,
            } => {
                let product = self.half(rn, rn_half) * self.half(rm, rm_half);
                self.set_pair(low, high, product.wrapping_add(self.pair(low, high)));
            }
            Operation::MultiplyDual {
                subtract,
                exchange,
                rd,
                rn,
                rm,
                accumulate,
            } => {
                let products = self.dual(subtract, exchange, rn, rm);
                self.set_noting_overflow(rd, products + self.addend(accumulate));
            }
            Operation::MultiplyDualLong {
                subtract,
                exchange,
                low,
                high,
                rn,
                rm,
            } => {
                let products = self.dual(subtract, exchange, rn, rm);
                self.set_pair(low, high, products.wrapping_add(self.pair(low, high)));
            }
            Operation::MultiplyHigh {
                round,
                rd,
                rn,
                rm,
                accumulate,
            } => {
                let product = self.signed(rn) * self.signed(rm);
                let value = match accumulate {
                    HighAccumulate::None => product,
                    HighAccumulate::Add(ra) => (self.signed(ra) << 32).wrapping_add(product),
                    HighAccumulate::SubtractFrom(ra) => {
                        (self.signed(ra) << 32).wrapping_sub(product)
                    }
                };
                let rounded = value.wrapping_add(i64::from(round) << 31);
                self.set(rd, (rounded >> 32) as u32);
            }
            _ => unreachable!("not a multiplication"),
        }
    }

    pub(super) fn signed(&self, register: Register) -> i64 {
        (self.cpu[register] as i32).into()
    }

    pub(super) fn addend(&self, register: Option<Register>) -> i64 {
        register.map_or(0, |register| self.signed(register))
    }

    fn unsigned(&self, register: Register) -> i64 {
        self.cpu[register].into()
    }

    fn half(&self, register: Register, half: Half) -> i64 {
        ((self.cpu[register] >> (16 * half.code())) as i16).into()
    }

    fn pair(&self, low: Register, high: Register) -> i64 {
        self.signed(high) << 32 | self.unsigned(low)
    }

    fn dual(&self, subtract: bool, exchange: bool, rn: Register, rm: Register) -> i64 {
        let (first, second) = match exchange {
            true => (Half::Top, Half::Bottom),
            false => (Half::Bottom, Half::Top),
        };
        let bottom = self.half(rn, Half::Bottom) * self.half(rm, first);
        let top = self.half(rn, Half::Top) * self.half(rm, second);
        if subtract { bottom - top } else { bottom + top }
    }

    fn set_pair(&mut self, low: Register, high: Register, value: i64) {
        self.set(low, value as u32);
        self.set(high, (value >> 32) as u32);
    }

    fn set_noting_overflow(&mut self, rd: Register, value: i64) {
        self.cpu.saturated |= i32::try_from(value).is_err();
        self.set(rd, value as u32);
    }
}
