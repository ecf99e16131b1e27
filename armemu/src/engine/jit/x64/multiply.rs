//! Multiplications. None of their registers is `pc`.

use armasm::isa::{Flags, Half, HighAccumulate, LongMultiplyOp, Operation, Register};

use super::Emitter;
use crate::engine::jit::x64::abi::{SATURATED, home};
use crate::engine::jit::x64::encode::{Alu, Host, RAX, RCX, Rotate, Size, Test};

impl Emitter<'_> {
    pub(super) fn multiply(&mut self, operation: Operation, writes: Flags) {
        self.free_flags(writes);
        match operation {
            Operation::Multiply {
                rd,
                rn,
                rm,
                accumulate,
                ..
            } => {
                self.copy(RAX.into(), self.read(rn));
                self.out.imul(Size::Word, RAX, home(rm));
                self.accumulate(accumulate);
                self.test_product(Size::Word, writes);
                self.copy(home(rd), RAX.into());
            }
            Operation::MultiplyLong {
                op,
                low,
                high,
                rn,
                rm,
                ..
            } => {
                let signed = matches!(op, LongMultiplyOp::Smull | LongMultiplyOp::Smlal);
                self.wide_product(signed, rn, rm);
                if matches!(op, LongMultiplyOp::Umlal | LongMultiplyOp::Smlal) {
                    let high = self.in_register(self.read(high), RCX);
                    self.out.rorx(Size::Wide, RCX, high, 32);
                    self.out.alu(Size::Wide, Alu::Add, RAX, RCX.into());
                    let low = self.in_register(self.read(low), RCX);
                    self.out.alu(Size::Wide, Alu::Add, RAX, low.into());
                }
                self.test_product(Size::Wide, writes);
                self.copy(home(low), RAX.into());
                self.out.rorx(Size::Wide, RAX, RAX, 32);
                self.copy(home(high), RAX.into());
            }
            Operation::MultiplyHigh {
                rd,
                rn,
                rm,
                accumulate,
                ..
            } => {
                self.wide_product(true, rn, rm);
                self.out.shift(Size::Wide, Rotate::Shr, RAX, 32);
                if let HighAccumulate::Add(addend) = accumulate {
                    self.accumulate(Some(addend));
                }
                self.copy(home(rd), RAX.into());
            }
            Operation::MultiplyHalves {
                rd,
                rn,
                rn_half,
                rm,
                rm_half,
                accumulate,
            } => {
                self.load_half(RAX, rn, rn_half);
                self.load_half(RCX, rm, rm_half);
                self.out.imul(Size::Word, RAX, RCX.into());
                self.accumulate(accumulate);
                self.out
                    .unless(!Test::OVERFLOW, |out| out.store_bool(SATURATED, true));
                self.copy(home(rd), RAX.into());
            }
            _ => unreachable!("not a multiplication that is translated"),
        }
    }

    fn wide_product(&mut self, signed: bool, rn: Register, rm: Register) {
        for (target, source) in [(RAX, rn), (RCX, rm)] {
            match signed {
                true => self.out.load_signed(Size::Word, target, home(source)),
                false => self.out.load(Size::Word, target, home(source)),
            }
        }
        self.out.imul(Size::Wide, RAX, RCX.into());
    }

    fn load_half(&mut self, target: Host, source: Register, half: Half) {
        match half {
            Half::Bottom => self.out.load_signed(Size::Half, target, home(source)),
            Half::Top => {
                self.copy(target.into(), self.read(source));
                self.out.shift(Size::Word, Rotate::Sar, target, 16);
            }
        }
    }

    fn accumulate(&mut self, addend: Option<Register>) {
        if let Some(addend) = addend {
            self.out.alu(Size::Word, Alu::Add, RAX, home(addend));
        }
    }

    fn test_product(&mut self, size: Size, writes: Flags) {
        if writes != Flags::NONE {
            self.out.test(size, RAX, RAX.into());
            self.hold_sign();
        }
    }
}
