//! The integer instructions of ARMv7. None sets the flags, and none of their registers is `pc`.

use armasm::isa::{Flags, Register, V7Operation};

use super::Emitter;
use super::abi::{TEMPORARY, home};
use super::encode::{Alu, Place, RAX, RCX, RDX, Rotate, Size, Test};
use super::operand::Value;

impl Emitter<'_> {
    pub(super) fn v7(&mut self, operation: V7Operation) {
        let rd = match operation {
            V7Operation::Barrier { .. } => return,
            V7Operation::MoveHalf {
                top: false,
                rd,
                value,
            } => {
                return self.copy(home(rd), Value::Constant(value.into()));
            }
            V7Operation::MoveHalf { rd, value, .. } => {
                self.out.load(Size::Half, RAX, home(rd));
                return self.store_sum(home(rd), RAX.plus(i32::from(value) << 16));
            }
            V7Operation::Divide { signed, rd, rn, rm } => {
                self.divide(signed, rn, rm);
                rd
            }
            V7Operation::MultiplySubtract { rd, rn, rm, ra } => {
                self.start_with(ra);
                self.copy(RCX.into(), self.read(rn));
                self.out.imul(Size::Word, RCX, home(rm));
                self.out.alu(Size::Word, Alu::Sub, RAX, RCX.into());
                rd
            }
            V7Operation::InsertBits { rd, rn, field } => {
                self.start_with(rd);
                self.out
                    .alu_constant(Size::Word, Alu::And, RAX.into(), !field.mask());
                if let Some(rn) = rn {
                    self.copy(RCX.into(), self.read(rn));
                    self.out
                        .shift(Size::Word, Rotate::Shl, RCX, field.lowest() as u8);
                    self.out
                        .alu_constant(Size::Word, Alu::And, RCX.into(), field.mask());
                    self.out.alu(Size::Word, Alu::Or, RAX, RCX.into());
                }
                rd
            }
            V7Operation::ExtractBits {
                signed,
                rd,
                rn,
                field,
            } => {
                let unused = 32 - field.width() as u8;
                let down = if signed { Rotate::Sar } else { Rotate::Shr };
                self.start_with(rn);
                self.out
                    .shift(Size::Word, Rotate::Shl, RAX, unused - field.lowest() as u8);
                self.out.shift(Size::Word, down, RAX, unused);
                rd
            }
            V7Operation::ReverseBits { .. } => unreachable!("the interpreter does this"),
        };
        self.copy(home(rd), RAX.into());
    }

    /// Frees the host's flags, and puts `register` in `eax`.
    fn start_with(&mut self, register: Register) {
        self.free_flags(Flags::NONE);
        self.copy(RAX.into(), self.read(register));
    }

    /// The host would fault for a divisor of 0, and might for -1. Multiplying by either gives the
    /// guest's result, so they multiply, and then divide by one.
    fn divide(&mut self, signed: bool, rn: Register, rm: Register) {
        self.start_with(rn);
        self.copy(RCX.into(), self.read(rm));
        self.out.store(Size::Word, TEMPORARY, RDX);
        self.out
            .lea(Size::Word, RDX, Place::Pointer(RCX.plus(signed.into())));
        self.out
            .alu_constant(Size::Word, Alu::Cmp, RDX.into(), signed.into());
        self.out.unless(Test::ABOVE, |out| {
            out.imul(Size::Word, RAX, RCX.into());
            out.store_constant(RCX.into(), 1);
        });
        self.out.divide(signed, RCX);
        self.out.load(Size::Word, RDX, TEMPORARY);
    }
}
