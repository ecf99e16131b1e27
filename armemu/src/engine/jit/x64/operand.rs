//! Values, moves between places, and the barrel shifter.
//!
//! A shifted operand is left in `ecx`, and the upper half of `rcx` may then hold anything.

use armasm::isa::{Flags, Offset, Operand, Register, Shift, ShiftKind};

use super::Emitter;
use crate::engine::jit::x64::abi::{home, saved_flag};
use crate::engine::jit::x64::encode::{Alu, Host, Place, RAX, RCX, Rotate, Size, Sum, Test};
use crate::machine::cpu::PC_AHEAD;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Value {
    Constant(u32),
    At(Place),
}

impl From<Place> for Value {
    fn from(place: Place) -> Self {
        Self::At(place)
    }
}

impl From<Host> for Value {
    fn from(register: Host) -> Self {
        Self::At(register.into())
    }
}

/// A constant, or a register shifted by a constant: what needs no flags to compute.
#[derive(Clone, Copy)]
pub(super) enum Plain {
    Constant(u32),
    Shifted(Register, Shift),
}

impl Plain {
    pub(super) fn of(operand: Operand) -> Option<Self> {
        match operand {
            Operand::Immediate(immediate) => Some(Self::Constant(immediate.value())),
            Operand::Register(_, Shift::RRX) | Operand::ShiftedByRegister(..) => None,
            Operand::Register(register, shift) => Some(Self::Shifted(register, shift)),
        }
    }
}

impl From<Offset> for Plain {
    fn from(offset: Offset) -> Self {
        match offset {
            Offset::Immediate(bytes) => Self::Constant(bytes.value()),
            Offset::Register(register, shift) => Self::Shifted(register, shift),
        }
    }
}

/// The register in which to compute what is bound for `target`.
pub(super) fn workspace(target: Place) -> Host {
    match target {
        Place::Register(register) => register,
        _ => RAX,
    }
}

/// These leave the host's flags alone.
impl Emitter<'_> {
    pub(super) fn read(&self, register: Register) -> Value {
        match register {
            Register::Pc => Value::Constant(self.address + PC_AHEAD),
            _ => home(register).into(),
        }
    }

    /// A move from memory to memory goes through `rax`.
    pub(super) fn copy(&mut self, target: Place, value: Value) {
        match (target, value) {
            (_, Value::Constant(constant)) => self.out.store_constant(target, constant),
            (_, Value::At(source)) if source == target => {}
            (Place::Register(register), Value::At(source)) => {
                self.out.load(Size::Word, register, source)
            }
            _ => {
                let source = self.in_register(value, RAX);
                self.out.store(Size::Word, target, source);
            }
        }
    }

    pub(super) fn in_register(&mut self, value: Value, scratch: Host) -> Host {
        if let Value::At(Place::Register(register)) = value {
            return register;
        }
        self.copy(scratch.into(), value);
        scratch
    }

    pub(super) fn store_sum(&mut self, target: Place, sum: Sum) {
        let work = workspace(target);
        self.out.lea(Size::Word, work, Place::Pointer(sum));
        self.copy(target, work.into());
    }

    pub(super) fn plain(&mut self, plain: Plain) -> Value {
        let (register, shift) = match plain {
            Plain::Constant(value) => return Value::Constant(value),
            Plain::Shifted(register, Shift::NONE) => return self.read(register),
            Plain::Shifted(register, shift) => (register, shift),
        };
        // `rorx` is the one shift by a constant that keeps the flags. Rotating 64 bits brings in
        // the upper half, which is zeros or is made copies of the sign.
        let (source, amount) = (self.in_register(self.read(register), RCX), shift.amount());
        match shift.kind() {
            ShiftKind::Lsl => self.out.rorx(Size::Wide, RCX, source, 64 - amount),
            ShiftKind::Lsr => self.out.rorx(Size::Wide, RCX, source, amount),
            ShiftKind::Ror => self.out.rorx(Size::Word, RCX, source, amount),
            ShiftKind::Asr => {
                self.out.load_signed(Size::Word, RCX, source.into());
                self.out.rorx(Size::Wide, RCX, RCX, amount);
            }
        }
        RCX.into()
    }

    /// `base + offset` or `base - offset` as one host address, which may use both scratches.
    pub(super) fn sum(&mut self, base: Register, offset: Plain, subtract: bool) -> Sum {
        let base = self.in_register(self.read(base), RAX);
        match (offset, subtract) {
            (Plain::Constant(value), false) => base.plus(value as i32),
            (Plain::Constant(value), true) => base.plus(value.wrapping_neg() as i32),
            (Plain::Shifted(index, shift), false)
                if shift.kind() == ShiftKind::Lsl && shift.amount() <= 3 =>
            {
                base.indexed(self.in_register(self.read(index), RCX), shift.amount(), 0)
            }
            (_, false) => {
                let index = self.plain(offset);
                base.indexed(self.in_register(index, RCX), 0, 0)
            }
            (_, true) => {
                let index = self.plain(offset);
                self.difference(base, index)
            }
        }
    }

    /// `left - right`, as `left + !right + 1`.
    pub(super) fn difference(&mut self, left: Host, right: Value) -> Sum {
        self.copy(RCX.into(), right);
        self.out.not(RCX);
        left.indexed(RCX, 0, 1)
    }
}

/// These may save the guest's flags, to use the host's.
impl Emitter<'_> {
    /// Computes `operand`. With `save_carry`, the shifter's carry becomes the guest's, and the
    /// host's flags must be free.
    pub(super) fn operand(&mut self, operand: Operand, save_carry: bool) -> Value {
        let carry = saved_flag(Flags::CARRY);
        match operand {
            Operand::Immediate(immediate) => {
                if save_carry && immediate.rotation() != 0 {
                    self.out.store_bool(carry, immediate.value() >> 31 != 0);
                }
                Value::Constant(immediate.value())
            }
            Operand::Register(register, Shift::RRX) => {
                self.free_flags_with_carry(Flags::ALL, false);
                self.copy(RCX.into(), self.read(register));
                self.out.shift(Size::Word, Rotate::Rcr, RCX, 1);
                if save_carry {
                    self.out.store_test(carry, Test::CARRY);
                }
                RCX.into()
            }
            Operand::Register(register, shift) => {
                if save_carry && shift != Shift::NONE {
                    let last_bit_out = match shift.kind() {
                        ShiftKind::Lsl => 32 - shift.amount(),
                        _ => shift.amount() - 1,
                    };
                    let source = self.in_register(self.read(register), RCX);
                    self.out.bit_test(source, last_bit_out);
                    self.out.store_test(carry, Test::CARRY);
                }
                self.plain(Plain::Shifted(register, shift))
            }
            Operand::ShiftedByRegister(register, kind, amount) => {
                self.shift_by_register(register, kind, amount, save_carry);
                RCX.into()
            }
        }
    }

    /// The guest shifts by up to 255 and the host by up to 63, so the shift is done in 64 bits,
    /// where any amount past 33 gives the same result.
    fn shift_by_register(
        &mut self,
        register: Register,
        kind: ShiftKind,
        amount: Register,
        save_carry: bool,
    ) {
        const MAX_AMOUNT: u32 = 63;
        self.save_flags(Flags::ALL);
        let amount = self.in_register(self.read(amount), RCX);
        self.out.load(Size::Byte, RCX, amount.into());
        self.copy(RAX.into(), self.read(register));
        let (size, op, carry_bit) = match kind {
            ShiftKind::Lsl => (Size::Wide, Rotate::Shl, Some(32)),
            ShiftKind::Lsr => (Size::Wide, Rotate::Shr, None),
            ShiftKind::Asr => (Size::Wide, Rotate::Sar, None),
            ShiftKind::Ror => (Size::Word, Rotate::Ror, Some(31)),
        };
        if kind == ShiftKind::Asr {
            self.out.load_signed(Size::Word, RAX, RAX.into());
        }
        if kind != ShiftKind::Ror {
            self.out
                .alu_constant(Size::Word, Alu::Cmp, RCX.into(), MAX_AMOUNT);
            self.out.unless(!Test::ABOVE, |out| {
                out.store_constant(RCX.into(), MAX_AMOUNT)
            });
        }
        self.out.shift_by_cl(size, op, RAX);
        if save_carry {
            self.out.unless_rcx_is_zero(|out| {
                if let Some(bit) = carry_bit {
                    out.bit_test(RAX, bit);
                }
                out.store_test(saved_flag(Flags::CARRY), Test::CARRY);
            });
        }
        self.copy(RCX.into(), RAX.into());
    }
}
