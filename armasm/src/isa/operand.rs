//! Operands. Each constructor refuses a value that its field cannot hold.

use super::{Register, ShiftKind};
use sealed::Narrow;

/// An unsigned number of at most `WIDTH` bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Bits<const WIDTH: u32>(u16);

impl<const WIDTH: u32> Bits<WIDTH> {
    /// `value`, if it fits.
    pub const fn new(value: u32) -> Option<Self> {
        if value >> WIDTH == 0 {
            Some(Self::truncate(value))
        } else {
            None
        }
    }

    /// The low `WIDTH` bits of `value`.
    pub const fn truncate(value: u32) -> Self {
        const { assert!(WIDTH <= u16::BITS) };
        Self((value & ((1 << WIDTH) - 1)) as u16)
    }

    /// The number.
    pub const fn value(self) -> u32 {
        self.0 as u32
    }
}

/// The 24-bit number in an `svc`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CallNumber(u32);

impl CallNumber {
    /// What EABI programs use: the call's real number is in r7.
    pub const ZERO: Self = Self(0);

    /// `value`, if it fits.
    pub const fn new(value: u32) -> Option<Self> {
        if value >> 24 == 0 {
            Some(Self(value))
        } else {
            None
        }
    }

    /// The number.
    pub const fn value(self) -> u32 {
        self.0
    }
}

/// The distance in bytes from `pc`, which is the branch's address plus 8, to its target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BranchOffset(i32);

impl BranchOffset {
    /// `bytes`, if it is a multiple of 4 and within 32 MiB.
    pub const fn new(bytes: i32) -> Option<Self> {
        if bytes % 4 == 0 && -(1 << 25) <= bytes && bytes < 1 << 25 {
            Some(Self(bytes))
        } else {
            None
        }
    }

    /// The distance from `pc`.
    pub const fn bytes(self) -> i32 {
        self.0
    }

    /// The target of a branch that lies at `address`.
    pub const fn target(self, address: u32) -> u32 {
        address.wrapping_add(8).wrapping_add_signed(self.0)
    }
}

/// A byte rotated right by an even amount: the constants that data processing can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Immediate {
    byte: u8,
    rotation: u8,
}

impl Immediate {
    /// `value` with the least rotation that expresses it, as GNU as chooses, if there is one.
    pub fn new(value: u32) -> Option<Self> {
        (0..32).step_by(2).find_map(|rotation| {
            let byte = u8::try_from(value.rotate_left(rotation)).ok()?;
            Self::rotated(byte, rotation)
        })
    }

    /// A byte as it is.
    pub const fn from_byte(byte: u8) -> Self {
        Self { byte, rotation: 0 }
    }

    /// `byte` rotated right by `rotation`, which must be even and below 32.
    pub const fn rotated(byte: u8, rotation: u32) -> Option<Self> {
        if rotation.is_multiple_of(2) && rotation < 32 {
            Some(Self {
                byte,
                rotation: rotation as u8,
            })
        } else {
            None
        }
    }

    /// The constant.
    pub const fn value(self) -> u32 {
        (self.byte as u32).rotate_right(self.rotation())
    }

    /// The rotation in bits. Unless it is zero, the shifter's carry is the constant's top bit.
    pub const fn rotation(self) -> u32 {
        self.rotation as u32
    }
}

/// A shift by a constant, or `rrx`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shift {
    kind: ShiftKind,
    amount: u8,
}

impl Shift {
    /// No shift, which is `lsl #0`.
    pub const NONE: Self = Self {
        kind: ShiftKind::Lsl,
        amount: 0,
    };
    /// A rotation right by one bit through the carry. Its kind is `Ror` and its amount is 0.
    pub const RRX: Self = Self {
        kind: ShiftKind::Ror,
        amount: 0,
    };

    /// A shift by up to 31, or 32 for `lsr` and `asr`. Any shift by 0 is [`Shift::NONE`].
    pub const fn new(kind: ShiftKind, amount: u32) -> Option<Self> {
        match (kind, amount) {
            (_, 0) => Some(Self::NONE),
            (_, 1..32) | (ShiftKind::Lsr | ShiftKind::Asr, 32) => Some(Self {
                kind,
                amount: amount as u8,
            }),
            _ => None,
        }
    }

    /// The kind of shift.
    pub const fn kind(self) -> ShiftKind {
        self.kind
    }

    /// The true amount, up to 32. It is 0 only for [`Shift::NONE`] and [`Shift::RRX`].
    pub const fn amount(self) -> u32 {
        self.amount as u32
    }
}

/// The only shifts that `ssat`, `usat` and the packs have: `lsl` by 0 to 31, `asr` by 1 to 32.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MediaShift(Shift);

impl MediaShift {
    /// No shift.
    pub const NONE: Self = Self(Shift::NONE);

    /// `shift`, if it is `lsl` or `asr`.
    pub const fn new(shift: Shift) -> Option<Self> {
        match shift.kind {
            ShiftKind::Lsl | ShiftKind::Asr => Some(Self(shift)),
            ShiftKind::Lsr | ShiftKind::Ror => None,
        }
    }

    /// The shift.
    pub const fn shift(self) -> Shift {
        self.0
    }
}

/// The last operand of data processing, which passes through the barrel shifter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operand {
    /// `#value`
    Immediate(Immediate),
    /// `rm` or `rm, lsl #amount`
    Register(Register, Shift),
    /// `rm, lsl rs`
    ShiftedByRegister(Register, ShiftKind, Register),
}

impl Operand {
    /// Whether the shifter is sure to pass the carry flag through unchanged.
    #[inline]
    pub fn keeps_carry(self) -> bool {
        match self {
            Self::Immediate(immediate) => immediate.rotation() == 0,
            Self::Register(_, shift) => shift == Shift::NONE,
            Self::ShiftedByRegister(..) => false,
        }
    }
}

impl From<Register> for Operand {
    fn from(register: Register) -> Self {
        Self::Register(register, Shift::NONE)
    }
}

impl From<Immediate> for Operand {
    fn from(immediate: Immediate) -> Self {
        Self::Immediate(immediate)
    }
}

/// The size of the offset of a word or byte transfer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Offset {
    /// Up to 4095 bytes.
    Immediate(Bits<12>),
    /// A register, perhaps shifted.
    Register(Register, Shift),
}

/// The size of the offset of a halfword, signed or doubleword transfer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ExtraOffset {
    /// Up to 255 bytes.
    Immediate(u8),
    /// A register.
    Register(Register),
}

/// What the two kinds of offset have in common. An [`Offset`] can express either. The trait is
/// sealed, since the architecture has no third kind.
pub trait OffsetKind: Copy + Into<Offset> + Narrow {}

impl OffsetKind for Offset {}
impl OffsetKind for ExtraOffset {}

mod sealed {
    pub trait Narrow: Sized {
        /// `offset` as this kind, if it fits.
        fn narrow(offset: super::Offset) -> Option<Self>;
    }
}

impl Narrow for Offset {
    fn narrow(offset: Offset) -> Option<Self> {
        Some(offset)
    }
}

impl Narrow for ExtraOffset {
    fn narrow(offset: Offset) -> Option<Self> {
        match offset {
            Offset::Immediate(bytes) => u8::try_from(bytes.value()).ok().map(Self::Immediate),
            Offset::Register(register, Shift::NONE) => Some(Self::Register(register)),
            Offset::Register(..) => None,
        }
    }
}

impl From<ExtraOffset> for Offset {
    fn from(offset: ExtraOffset) -> Self {
        match offset {
            ExtraOffset::Immediate(bytes) => Self::Immediate(Bits::truncate(bytes.into())),
            ExtraOffset::Register(register) => Self::Register(register, Shift::NONE),
        }
    }
}

/// When the offset is applied, and whether the base keeps the sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Indexing {
    /// `[base, offset]`
    Offset,
    /// `[base, offset]!`
    PreIndexed,
    /// `[base], offset`
    PostIndexed,
    /// `[base], offset` in `ldrt` and its kin. In user mode it is the same as `PostIndexed`.
    Unprivileged,
}

/// A memory operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Address<Kind = Offset> {
    /// The base register.
    pub base: Register,
    /// The size of the offset.
    pub offset: Kind,
    /// Whether the offset is subtracted rather than added.
    pub subtract: bool,
    /// When the offset is applied.
    pub indexing: Indexing,
}

impl<Kind: OffsetKind> Address<Kind> {
    /// `[base, #bytes]`, if the offset fits.
    pub fn immediate(base: Register, bytes: i32) -> Option<Self> {
        let offset = Kind::narrow(Offset::Immediate(Bits::new(bytes.unsigned_abs())?))?;
        Some(Self {
            subtract: bytes < 0,
            ..Self::new(base, offset)
        })
    }

    /// `[base, offset]`
    pub fn new(base: Register, offset: Kind) -> Self {
        Self {
            base,
            offset,
            subtract: false,
            indexing: Indexing::Offset,
        }
    }

    /// The same address with other indexing.
    pub fn indexed(self, indexing: Indexing) -> Self {
        Self { indexing, ..self }
    }

    /// The same address with another kind of offset, if it fits. Any fits an [`Offset`].
    pub fn convert<Other: OffsetKind>(self) -> Option<Address<Other>> {
        Some(self.with_offset(Other::narrow(self.offset.into())?))
    }

    /// The same address with the general kind of offset.
    pub fn widen(self) -> Address {
        self.with_offset(self.offset.into())
    }

    fn with_offset<Other>(self, offset: Other) -> Address<Other> {
        Address {
            base: self.base,
            offset,
            subtract: self.subtract,
            indexing: self.indexing,
        }
    }
}

/// What the top word of a product is combined with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum HighAccumulate {
    /// `smmul`
    None,
    /// `smmla`
    Add(Register),
    /// `smmls`
    SubtractFrom(Register),
}

/// What `msr` writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StatusSource {
    /// A constant.
    Immediate(Immediate),
    /// A register.
    Register(Register),
}

/// A register of a coprocessor, as `mrc` and `mcr` name it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CoprocessorRegister {
    /// The coprocessor's number.
    pub coprocessor: Bits<4>,
    /// The first opcode.
    pub opcode1: Bits<3>,
    /// The primary register.
    pub crn: Bits<4>,
    /// The secondary register.
    pub crm: Bits<4>,
    /// The second opcode.
    pub opcode2: Bits<3>,
}

impl CoprocessorRegister {
    /// The thread pointer, which user code may read.
    pub const THREAD_POINTER: Self = Self::system(13, 0, 3);
    /// The thread register that user code may also write.
    pub const THREAD_SCRATCH: Self = Self::system(13, 0, 2);
    /// Writing it is a data memory barrier.
    pub const MEMORY_BARRIER: Self = Self::system(7, 10, 5);
    /// Writing it is a data synchronisation barrier.
    pub const SYNCHRONISATION_BARRIER: Self = Self::system(7, 10, 4);
    /// Writing it flushes the prefetch buffer.
    pub const PREFETCH_FLUSH: Self = Self::system(7, 5, 4);

    const fn system(crn: u32, crm: u32, opcode2: u32) -> Self {
        Self {
            coprocessor: Bits::truncate(15),
            opcode1: Bits::truncate(0),
            crn: Bits::truncate(crn),
            crm: Bits::truncate(crm),
            opcode2: Bits::truncate(opcode2),
        }
    }
}
