//! What each operation reads, writes, and does to control.
//!
//! This is the one answer to that question. Inferred frames, the checker, the tracer and the
//! translator all ask here, and the match has no wildcard, so a new operation cannot be overlooked.

use super::*;

/// What an operation does when its condition holds. What a kernel does for it is not included.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Effects {
    /// The registers whose values it uses.
    pub reads: RegisterList,
    /// The registers that it sets, with `pc` if it jumps.
    pub writes: RegisterList,
    /// The flags whose values it uses, besides those of its condition.
    pub flags_read: Flags,
    /// The flags that it is sure to set. A shift by a register may set the carry as well.
    pub flags_written: Flags,
    /// The words of floating-point registers whose values it uses.
    pub floats_read: FloatWords,
    /// Those that it sets.
    pub floats_written: FloatWords,
    /// Whether it uses the result of the last floating-point comparison.
    pub reads_float_flags: bool,
    /// Whether it replaces that result.
    pub writes_float_flags: bool,
    /// The memory that it reads or writes.
    pub memory: Option<MemoryAccess>,
    /// Which instruction runs after it.
    pub control: Control,
}

/// Which instruction runs next. A `Target` is an offset until the instruction's address is known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum Control<Target = BranchOffset> {
    /// The one that follows, unless this one traps.
    #[default]
    Next,
    /// One that the instruction names.
    Jump(Target),
    /// Likewise, with a return address in `lr`.
    Call(Target),
    /// One whose address is computed or loaded.
    IndirectJump,
    /// Likewise, with a return address in `lr`.
    IndirectCall,
    /// An indirect jump of the kind that ends functions: to `lr`, or to an address that is popped.
    Return,
}

impl Control {
    /// The same with its target's address, for an instruction at `address`.
    pub fn at(self, address: u32) -> Control<u32> {
        match self {
            Self::Next => Control::Next,
            Self::Jump(offset) => Control::Jump(offset.target(address)),
            Self::Call(offset) => Control::Call(offset.target(address)),
            Self::IndirectJump => Control::IndirectJump,
            Self::IndirectCall => Control::IndirectCall,
            Self::Return => Control::Return,
        }
    }
}

impl<Target> Control<Target> {
    /// Whether it leaves a return address in `lr`.
    pub fn is_call(&self) -> bool {
        matches!(self, Self::Call(_) | Self::IndirectCall)
    }

    /// Whether the instruction that follows runs in the end, as it does when a call returns.
    pub fn falls_through(&self) -> bool {
        self.is_call() || matches!(self, Self::Next)
    }
}

impl Operation {
    /// What the operation reads and writes. A form that is taken as undefined has no effects.
    pub fn effects(self) -> Effects {
        use Register::{Lr, Pc};
        let none = Effects::default();
        let sign_if = |set_flags| if set_flags { Flags::SIGN } else { Flags::NONE };
        match self {
            Self::Data {
                op,
                set_flags,
                rd,
                rn,
                operand,
            } => none.data(op, set_flags, operand).read([rn]).write([rd]),
            Self::Move {
                set_flags,
                rd,
                operand,
                ..
            } => {
                let effects = none.data(DataOp::Orr, set_flags, operand).write([rd]);
                effects.returning_if(self == Self::mov(Pc, Lr))
            }
            Self::Compare { op, rn, operand } => none.data(op.data_op(), true, operand).read([rn]),

            Self::Multiply {
                set_flags,
                rd,
                rn,
                rm,
                accumulate,
            } => {
                let effects = none.read([rn, rm]).read(accumulate).write([rd]);
                effects.write_flags(sign_if(set_flags))
            }
            Self::MultiplyLong {
                op,
                set_flags,
                low,
                high,
                rn,
                rm,
            } => {
                let effects = none.read([rn, rm]).write([low, high]);
                match op {
                    LongMultiplyOp::Umull | LongMultiplyOp::Smull => effects,
                    LongMultiplyOp::Umlal | LongMultiplyOp::Smlal => effects.read([low, high]),
                }
                .write_flags(sign_if(set_flags))
            }
            Self::MultiplyAddAdd { low, high, rn, rm }
            | Self::MultiplyHalvesLong {
                low, high, rn, rm, ..
            }
            | Self::MultiplyDualLong {
                low, high, rn, rm, ..
            } => none.read([low, high, rn, rm]).write([low, high]),
            Self::MultiplyHalves {
                rd,
                rn,
                rm,
                accumulate,
                ..
            }
            | Self::MultiplyWordByHalf {
                rd,
                rn,
                rm,
                accumulate,
                ..
            }
            | Self::MultiplyDual {
                rd,
                rn,
                rm,
                accumulate,
                ..
            }
            | Self::SumOfDifferences {
                rd,
                rn,
                rm,
                accumulate,
            } => none.read([rn, rm]).read(accumulate).write([rd]),
            Self::MultiplyHigh {
                rd,
                rn,
                rm,
                accumulate,
                ..
            } => match accumulate {
                HighAccumulate::None => none.read([rn, rm]).write([rd]),
                HighAccumulate::Add(ra) | HighAccumulate::SubtractFrom(ra) => {
                    none.read([rn, rm, ra]).write([rd])
                }
            },
            Self::Saturating { rd, rn, rm, .. }
            | Self::Parallel { rd, rn, rm, .. }
            | Self::Pack { rd, rn, rm, .. }
            | Self::Select { rd, rn, rm } => none.read([rn, rm]).write([rd]),
            Self::Saturate { rd, rn, .. }
            | Self::SaturateHalves { rd, rn, .. }
            | Self::Unary { rd, rm: rn, .. } => none.read([rn]).write([rd]),
            Self::Extend { rd, add, rm, .. } => none.read([rm]).read(add).write([rd]),

            Self::Transfer { .. } | Self::ExtraTransfer { .. } => {
                Transfer::of(self).map_or(none, |transfer| none.transfer(transfer))
            }
            Self::Multiple { .. } => Block::of(self).map_or(none, |block| none.block(block)),
            Self::Swap {
                byte,
                rt,
                source,
                base,
            } => {
                let width = if byte { Width::Byte } else { Width::Word };
                none.atomic(false, base, width, source).write([rt])
            }
            Self::LoadExclusive { size, rt, base } => none.atomic(true, base, size.width(), rt),
            Self::StoreExclusive {
                size,
                status,
                rt,
                base,
            } => none.atomic(false, base, size.width(), rt).write([status]),
            Self::Preload { base, offset, .. } => none.read([base]).offset(offset),

            Self::Branch {
                link: false,
                offset,
            } => none.jump(Control::Jump(offset)),
            Self::Branch { link: true, offset } | Self::CallThumb { offset, .. } => {
                none.write([Lr]).jump(Control::Call(offset))
            }
            Self::BranchExchange { link: false, rm } | Self::BranchJazelle { rm } => {
                none.read([rm]).write([Pc]).returning_if(rm == Lr)
            }
            Self::BranchExchange { link: true, rm } => {
                none.read([rm]).write([Lr]).jump(Control::IndirectCall)
            }

            Self::ReadStatus { rd } => none.read_flags(Flags::ALL).write([rd]),
            Self::WriteStatus { fields, source } => match source {
                StatusSource::Immediate(_) => none,
                StatusSource::Register(register) => none.read([register]),
            }
            // The flags are in the top byte of the status register.
            .write_flags(Flags::from_low_bits(15 * (fields.value() >> 3))),
            Self::Coprocessor { read: true, rt, .. } => none.write([rt]),
            Self::Coprocessor { rt, .. } => none.read([rt]),
            Self::ClearExclusive
            | Self::SupervisorCall(_)
            | Self::Breakpoint(_)
            | Self::Undefined(_)
            | Self::Hint(_)
            | Self::SetEndianness { .. } => none,
        }
    }
}

impl ExclusiveSize {
    fn width(self) -> Width {
        match self {
            Self::Byte => Width::Byte,
            Self::Halfword => Width::Halfword,
            Self::Word => Width::Word,
            Self::Doubleword => Width::Doubleword,
        }
    }
}

impl Effects {
    pub(super) fn read(mut self, registers: impl IntoIterator<Item = Register>) -> Self {
        self.reads = registers.into_iter().fold(self.reads, RegisterList::with);
        self
    }

    /// Writing `pc` is a jump.
    pub(super) fn write(mut self, registers: impl IntoIterator<Item = Register>) -> Self {
        self.writes = registers.into_iter().fold(self.writes, RegisterList::with);
        if self.writes.contains(Register::Pc) {
            self.control = Control::IndirectJump;
        }
        self
    }

    fn read_flags(self, flags_read: Flags) -> Self {
        Self { flags_read, ..self }
    }

    fn write_flags(mut self, flags: Flags) -> Self {
        self.flags_written = flags;
        self
    }

    fn jump(self, control: Control) -> Self {
        let jumping = self.write([Register::Pc]);
        Self { control, ..jumping }
    }

    fn returning_if(self, is_return: bool) -> Self {
        match is_return && self.control == Control::IndirectJump {
            true => self.jump(Control::Return),
            false => self,
        }
    }

    fn shifted(self, rm: Register, shift: Shift) -> Self {
        match shift {
            Shift::RRX => self.read([rm]).read_flags(Flags::CARRY),
            _ => self.read([rm]),
        }
    }

    fn offset(self, offset: Offset) -> Self {
        match offset {
            Offset::Immediate(_) => self,
            Offset::Register(rm, shift) => self.shifted(rm, shift),
        }
    }

    fn data(mut self, op: DataOp, set_flags: bool, operand: Operand) -> Self {
        if matches!(op, DataOp::Adc | DataOp::Sbc | DataOp::Rsc) {
            self.flags_read = Flags::CARRY;
        }
        // A shift by a register keeps the carry when the amount is zero.
        let may_keep_carry =
            operand.keeps_carry() || matches!(operand, Operand::ShiftedByRegister(..));
        self.flags_written = match (set_flags, op.is_logical()) {
            (false, _) => Flags::NONE,
            (true, false) => Flags::ALL,
            (true, true) if may_keep_carry => Flags::SIGN,
            (true, true) => Flags::SIGN | Flags::CARRY,
        };
        match operand {
            Operand::Immediate(_) => self,
            Operand::Register(rm, shift) => self.shifted(rm, shift),
            Operand::ShiftedByRegister(rm, _, rs) => self.read([rm, rs]),
        }
    }

    /// An access that loads or stores `registers`.
    fn moving(mut self, access: MemoryAccess, registers: RegisterList) -> Self {
        self.memory = Some(access);
        match access.is_load() {
            true => self.write(registers.iter()),
            false => self.read(registers.iter()),
        }
    }

    fn transfer(self, transfer: Transfer) -> Self {
        let Address { base, offset, .. } = transfer.address;
        self.read([base])
            .offset(offset)
            .write(transfer.writes_back().then_some(base))
            .moving(MemoryAccess::Single(transfer), transfer.registers())
            .returning_if(base == Register::Sp)
    }

    fn block(self, block: Block) -> Self {
        self.read([block.base])
            .write((block.step != 0).then_some(block.base))
            .moving(MemoryAccess::Block(block), block.registers)
            .returning_if(true)
    }

    fn atomic(self, load: bool, base: Register, width: Width, rt: Register) -> Self {
        let access = MemoryAccess::Atomic { load, base, width };
        self.read([base]).moving(access, width.registers(rt))
    }
}
