//! Facts about instructions that both engines need, stated once.

use armasm::isa::{
    Address, BlockMode, CompareOp, Condition, DataOp, ExtraTransferOp, Indexing, Instruction,
    Offset, Operand, Operation, Register, RegisterList, Shift, TransferOp,
};

/// How far past an instruction's address `pc` is when the instruction reads it.
pub(crate) const PC_AHEAD: u32 = 8;

/// The operation whose flags a comparison keeps.
pub(crate) fn compared_by(op: CompareOp) -> DataOp {
    match op {
        CompareOp::Tst => DataOp::And,
        CompareOp::Teq => DataOp::Eor,
        CompareOp::Cmp => DataOp::Sub,
        CompareOp::Cmn => DataOp::Add,
    }
}

/// Whether the shifter is sure to pass the carry flag through unchanged.
pub(crate) fn keeps_carry(operand: Operand) -> bool {
    match operand {
        Operand::Immediate(immediate) => immediate.rotation() == 0,
        Operand::Register(_, shift) => shift == Shift::NONE,
        Operand::ShiftedByRegister(..) => false,
    }
}

/// What a single load or store moves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Width {
    Byte,
    SignedByte,
    Halfword,
    SignedHalfword,
    Word,
    Doubleword,
}

/// A single load or store, whichever of the two encodings it has.
#[derive(Clone, Copy)]
pub(crate) struct Transfer {
    pub(crate) load: bool,
    pub(crate) width: Width,
    pub(crate) rt: Register,
    pub(crate) address: Address,
}

impl Transfer {
    /// `None` if `operation` is something else, or a form with no meaning that is taken as
    /// undefined: write-back to `pc`, or a pair that starts at an odd register or at `lr`.
    pub(crate) fn of(operation: Operation) -> Option<Self> {
        let ((load, width), rt, address) = match operation {
            Operation::Transfer { op, rt, address } => (plain_kind(op), rt, address),
            Operation::ExtraTransfer { op, rt, address } => (extra_kind(op), rt, address.widen()),
            _ => return None,
        };
        let transfer = Self {
            load,
            width,
            rt,
            address,
        };
        let is_undefined = (transfer.writes_back() && address.base == Register::Pc)
            || (width == Width::Doubleword && partner(rt).is_none());
        (!is_undefined).then_some(transfer)
    }

    pub(crate) fn writes_back(self) -> bool {
        self.address.indexing != Indexing::Offset
    }

    /// Whether the access is at the base plus the offset, rather than at the base.
    pub(crate) fn offsets_first(self) -> bool {
        matches!(
            self.address.indexing,
            Indexing::Offset | Indexing::PreIndexed
        )
    }

    /// The offset with its sign, if it is a constant.
    pub(crate) fn constant_offset(self) -> Option<i32> {
        let sign = if self.address.subtract { -1 } else { 1 };
        match self.address.offset {
            Offset::Immediate(bytes) => Some(sign * bytes.value() as i32),
            Offset::Register(..) => None,
        }
    }

    /// The address that this loads a word from, if it is `ldr rt, [pc, #offset]` at `here`.
    pub(crate) fn literal_address(self, here: u32) -> Option<u32> {
        let is_literal =
            self.load && self.width == Width::Word && self.address.base == Register::Pc;
        let offset = self.constant_offset().filter(|_| is_literal)?;
        Some((here + PC_AHEAD).wrapping_add_signed(offset))
    }
}

fn plain_kind(op: TransferOp) -> (bool, Width) {
    match op {
        TransferOp::Str => (false, Width::Word),
        TransferOp::Ldr => (true, Width::Word),
        TransferOp::Strb => (false, Width::Byte),
        TransferOp::Ldrb => (true, Width::Byte),
    }
}

fn extra_kind(op: ExtraTransferOp) -> (bool, Width) {
    match op {
        ExtraTransferOp::Strh => (false, Width::Halfword),
        ExtraTransferOp::Ldrh => (true, Width::Halfword),
        ExtraTransferOp::Strd => (false, Width::Doubleword),
        ExtraTransferOp::Ldrd => (true, Width::Doubleword),
        ExtraTransferOp::Ldrsb => (true, Width::SignedByte),
        ExtraTransferOp::Ldrsh => (true, Width::SignedHalfword),
    }
}

/// The second register of the pair that starts at `first`, if a pair can start there.
pub(crate) fn partner(first: Register) -> Option<Register> {
    let is_valid = first.code().is_multiple_of(2) && first != Register::Lr;
    is_valid.then(|| Register::from_low_bits(first.code() + 1))
}

/// A load or store multiple.
///
/// Registers move in ascending order, and the base changes last. So one that faults part of the
/// way can be started again, and faults in the same place.
#[derive(Clone, Copy)]
pub(crate) struct Block {
    pub(crate) load: bool,
    pub(crate) base: Register,
    pub(crate) registers: RegisterList,
    /// From the base to the lowest address.
    pub(crate) start: i16,
    /// What is added to the base afterwards.
    pub(crate) step: i16,
}

impl Block {
    /// `None` if `operation` is something else, or has no registers, or has `pc` as its base.
    pub(crate) fn of(operation: Operation) -> Option<Self> {
        let Operation::Multiple {
            load,
            mode,
            base,
            write_back,
            registers,
        } = operation
        else {
            return None;
        };
        let size = 4 * registers.len() as i16;
        let (start, step) = match mode {
            BlockMode::IncrementAfter => (0, size),
            BlockMode::IncrementBefore => (4, size),
            BlockMode::DecrementAfter => (4 - size, -size),
            BlockMode::DecrementBefore => (-size, -size),
        };
        (size > 0 && base != Register::Pc).then_some(Self {
            load,
            base,
            registers,
            start,
            step: if write_back { step } else { 0 },
        })
    }

    /// Each register, with the distance from the base to its word.
    #[inline(always)]
    pub(crate) fn slots(self) -> impl Iterator<Item = (Register, i32)> {
        let (mut remaining, mut offset) = (self.registers.0, i32::from(self.start) - 4);
        std::iter::from_fn(move || {
            let lowest = (remaining != 0).then(|| remaining.trailing_zeros())?;
            remaining &= remaining - 1;
            offset += 4;
            Some((Register::from_low_bits(lowest), offset))
        })
    }
}

/// Whether the instruction after this one can be the next to run, as it is when a call returns.
pub(crate) fn falls_through(instruction: Instruction) -> bool {
    let operation = instruction.operation;
    let jumps = matches!(
        operation,
        Operation::Branch { link: false, .. }
            | Operation::BranchExchange { link: false, .. }
            | Operation::Data {
                rd: Register::Pc,
                ..
            }
            | Operation::Move {
                rd: Register::Pc,
                ..
            }
    );
    instruction.condition != Condition::Always || !(jumps || loads(operation, Register::Pc))
}

/// Whether `operation` loads `register` from memory, alone or in a list.
pub(crate) fn loads(operation: Operation, register: Register) -> bool {
    Transfer::of(operation).is_some_and(|transfer| transfer.load && transfer.rt == register)
        || Block::of(operation)
            .is_some_and(|block| block.load && block.registers.contains(register))
}
