//! How an instruction reaches memory, whichever of the many encodings it has.

use super::*;

/// The memory that one instruction reads or writes.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum MemoryAccess {
    /// One value, at a base and an offset.
    Single(Transfer),
    /// Several words in a row.
    Block(Block),
    /// The words of floating-point registers, in a row.
    Float(FloatTransfer),
    /// A swap, or an exclusive load or store.
    Atomic {
        /// Whether it only reads. A swap does not.
        load: bool,
        /// The register that holds the address.
        base: Register,
        /// How much it moves.
        width: Width,
    },
}

impl MemoryAccess {
    /// Whether it leaves memory as it was.
    pub fn is_load(self) -> bool {
        match self {
            Self::Single(Transfer { load, .. })
            | Self::Block(Block { load, .. })
            | Self::Float(FloatTransfer { load, .. })
            | Self::Atomic { load, .. } => load,
        }
    }
}

/// What a single load or store moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Width {
    Byte,
    SignedByte,
    Halfword,
    SignedHalfword,
    Word,
    Doubleword,
}

impl Width {
    /// Its size in memory.
    pub fn bytes(self) -> u32 {
        match self {
            Self::Byte | Self::SignedByte => 1,
            Self::Halfword | Self::SignedHalfword => 2,
            Self::Word => 4,
            Self::Doubleword => 8,
        }
    }

    /// The registers that hold a value of this width, starting from `first`.
    pub(super) fn registers(self, first: Register) -> RegisterList {
        let second = first.partner().filter(|_| self == Self::Doubleword);
        second.into_iter().chain([first]).collect()
    }
}

/// A single load or store.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Transfer {
    /// Whether it reads memory.
    pub load: bool,
    /// How much it moves.
    pub width: Width,
    /// The register that is loaded or stored, or the first of the two.
    pub rt: Register,
    /// Where it goes.
    pub address: Address,
}

impl Transfer {
    /// `None` if `operation` is something else, or a form with no meaning that is taken as
    /// undefined: write-back to `pc`, or a pair that starts at an odd register or at `lr`.
    #[inline]
    pub fn of(operation: Operation) -> Option<Self> {
        let (load, width, rt, address) = if let Operation::Transfer { op, rt, address } = operation
        {
            let width = match op {
                TransferOp::Str | TransferOp::Ldr => Width::Word,
                TransferOp::Strb | TransferOp::Ldrb => Width::Byte,
            };
            (op.is_load(), width, rt, address)
        } else if let Operation::ExtraTransfer { op, rt, address } = operation {
            let width = match op {
                ExtraTransferOp::Strh | ExtraTransferOp::Ldrh => Width::Halfword,
                ExtraTransferOp::Strd | ExtraTransferOp::Ldrd => Width::Doubleword,
                ExtraTransferOp::Ldrsb => Width::SignedByte,
                ExtraTransferOp::Ldrsh => Width::SignedHalfword,
            };
            (op.is_load(), width, rt, address.widen())
        } else {
            return None;
        };
        let transfer = Self {
            load,
            width,
            rt,
            address,
        };
        let is_undefined = (transfer.writes_back() && address.base == Register::Pc)
            || (width == Width::Doubleword && rt.partner().is_none());
        (!is_undefined).then_some(transfer)
    }

    /// The registers that are loaded or stored.
    pub fn registers(self) -> RegisterList {
        self.width.registers(self.rt)
    }

    /// Whether the base keeps the sum.
    #[inline]
    pub fn writes_back(self) -> bool {
        self.address.indexing != Indexing::Offset
    }

    /// Whether the access is at the base plus the offset, rather than at the base.
    #[inline]
    pub fn offsets_first(self) -> bool {
        matches!(
            self.address.indexing,
            Indexing::Offset | Indexing::PreIndexed
        )
    }

    /// The offset with its sign, if it is a constant.
    #[inline]
    pub fn constant_offset(self) -> Option<i32> {
        let sign = if self.address.subtract { -1 } else { 1 };
        match self.address.offset {
            Offset::Immediate(bytes) => Some(sign * bytes.value() as i32),
            Offset::Register(..) => None,
        }
    }

    /// The address that this loads a word from, if it is `ldr rt, [pc, #offset]` at `here`.
    pub fn literal_address(self, here: u32) -> Option<u32> {
        let is_literal =
            self.load && self.width == Width::Word && self.address.base == Register::Pc;
        let offset = self.constant_offset().filter(|_| is_literal)?;
        Some(here.wrapping_add(8).wrapping_add_signed(offset))
    }
}

/// A load or store multiple.
///
/// Registers move in ascending order, and the base changes last. So one that faults part of the
/// way can be started again, and faults in the same place.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Block {
    /// Whether it reads memory.
    pub load: bool,
    /// The register that holds the address.
    pub base: Register,
    /// The registers that are loaded or stored.
    pub registers: RegisterList,
    /// From the base to the lowest address.
    pub start: i16,
    /// What is added to the base afterwards.
    pub step: i16,
}

impl Block {
    /// `None` if `operation` is something else, or has no registers, or has `pc` as its base.
    #[inline]
    pub fn of(operation: Operation) -> Option<Self> {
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
    pub fn slots(self) -> impl Iterator<Item = (Register, i32)> {
        let (mut remaining, mut offset) = (self.registers.0, i32::from(self.start) - 4);
        std::iter::from_fn(move || {
            let lowest = (remaining != 0).then(|| remaining.trailing_zeros())?;
            remaining &= remaining - 1;
            offset += 4;
            Some((Register::from_low_bits(lowest), offset))
        })
    }
}
