//! The integer instructions that ARMv7 adds, with their encodings, effects and text.

use std::fmt::{self, Formatter};

use super::encode::{at, flag, product};
use super::*;

coded_enum! {
    /// What a barrier waits for. With one thread, none has any effect.
    #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
    BarrierKind {
        Synchronisation = 4 "dsb",
        Memory = 5 "dmb",
        Instruction = 6 "isb",
    }
}

/// An integer operation of ARMv7. None may name `pc`, and one that does is not decoded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
#[allow(missing_docs, reason = "each variant's comment explains its fields")]
pub enum V7Operation {
    /// `movw rd, #value`, or with `top`, `movt`, which keeps the low half of `rd`.
    MoveHalf { top: bool, rd: Register, value: u16 },
    /// `sdiv`, `udiv`: `rd = rn / rm`, rounded towards zero. Dividing by zero gives zero.
    Divide {
        signed: bool,
        rd: Register,
        rn: Register,
        rm: Register,
    },
    /// `mls`: `rd = ra - rn * rm`.
    MultiplySubtract {
        rd: Register,
        rn: Register,
        rm: Register,
        ra: Register,
    },
    /// `bfi` puts the low bits of `rn` into a field of `rd`. With no `rn` it is `bfc`, and clears it.
    InsertBits {
        rd: Register,
        rn: Option<Register>,
        field: BitField,
    },
    /// `sbfx`, `ubfx`: `rd` is a field of `rn`, widened.
    ExtractBits {
        signed: bool,
        rd: Register,
        rn: Register,
        field: BitField,
    },
    /// `rbit`
    ReverseBits { rd: Register, rm: Register },
    /// `dmb`, `dsb`, `isb`. The option says who must see it, and 15 is everyone.
    Barrier { kind: BarrierKind, option: Bits<4> },
}

/// Some adjacent bits of a register.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BitField {
    lowest: u8,
    width: u8,
}

impl BitField {
    /// `width` bits from bit `lowest` up, if there is at least one, and all are within a word.
    pub fn new(lowest: u32, width: u32) -> Option<Self> {
        (width > 0 && lowest.saturating_add(width) <= 32).then_some(Self {
            lowest: lowest as u8,
            width: width as u8,
        })
    }

    /// The number of the lowest bit.
    pub const fn lowest(self) -> u32 {
        self.lowest as u32
    }

    /// The number of bits.
    pub const fn width(self) -> u32 {
        self.width as u32
    }

    /// A word with ones in the field.
    pub const fn mask(self) -> u32 {
        u32::MAX >> (32 - self.width) << self.lowest
    }
}

impl V7Operation {
    /// The caller checks the fixed bits, by encoding the result.
    pub(super) fn decode(word: Word) -> Option<Self> {
        let (rd, last) = (word.register(12), word.register(0));
        let [result, ra, rn, rm] = word.product();
        let (lowest, high) = (word.field(11, 7), word.field(20, 16));
        let operation = match (word.field(27, 20), word.field(7, 4)) {
            (0x30 | 0x34, _) => Self::MoveHalf {
                top: word.flag(22),
                rd,
                value: (word.field(19, 16) << 12 | word.field(11, 0)) as u16,
            },
            (0x71 | 0x73, 1) => Self::Divide {
                signed: !word.flag(21),
                rd: result,
                rn,
                rm,
            },
            (0x06, 9) => Self::MultiplySubtract {
                rd: result,
                rn,
                rm,
                ra,
            },
            (0x7c | 0x7d, 1 | 9) => Self::InsertBits {
                rd,
                rn: word.optional_register(0),
                field: BitField::new(lowest, (high + 1).checked_sub(lowest)?)?,
            },
            (0x7a | 0x7b | 0x7e | 0x7f, 5 | 13) => Self::ExtractBits {
                signed: !word.flag(22),
                rd,
                rn: last,
                field: BitField::new(lowest, high + 1)?,
            },
            (0x6f, 3) => Self::ReverseBits { rd, rm: last },
            (0x57, kind) => Self::Barrier {
                kind: BarrierKind::from_code(kind)?,
                option: word.bits(0),
            },
            _ => return None,
        };
        let Effects { reads, writes, .. } = operation.effects();
        (!reads.contains(Register::Pc) && !writes.contains(Register::Pc)).then_some(operation)
    }

    /// The encoding, without the condition.
    pub(super) fn bits(self) -> u32 {
        use Register::Pc;
        match self {
            Self::MoveHalf { top, rd, value } => {
                let value = u32::from(value);
                0x0300_0000 | flag(top, 22) | value >> 12 << 16 | at(rd, 12) | value & 0xfff
            }
            Self::Divide { signed, rd, rn, rm } => {
                0x0710_0010 | flag(!signed, 21) | product(rd, Pc, rn, rm)
            }
            Self::MultiplySubtract { rd, rn, rm, ra } => 0x0060_0090 | product(rd, ra, rn, rm),
            Self::InsertBits { rd, rn, field } => {
                let bounds = (field.lowest() + field.width() - 1) << 16 | field.lowest() << 7;
                0x07c0_0010 | bounds | at(rd, 12) | at(rn.unwrap_or(Pc), 0)
            }
            Self::ExtractBits {
                signed,
                rd,
                rn,
                field,
            } => {
                let bounds = (field.width() - 1) << 16 | field.lowest() << 7;
                0x07a0_0050 | flag(!signed, 22) | bounds | at(rd, 12) | at(rn, 0)
            }
            Self::ReverseBits { rd, rm } => 0x06ff_0f30 | at(rd, 12) | at(rm, 0),
            Self::Barrier { kind, option } => 0xf57f_f000 | kind.code() << 4 | option.value(),
        }
    }

    /// What the operation reads and writes.
    pub fn effects(self) -> Effects {
        let none = Effects::default();
        match self {
            Self::MoveHalf { top, rd, .. } => none.read(top.then_some(rd)).write([rd]),
            Self::Divide { rd, rn, rm, .. } => none.read([rn, rm]).write([rd]),
            Self::MultiplySubtract { rd, rn, rm, ra } => none.read([rn, rm, ra]).write([rd]),
            Self::InsertBits { rd, rn, .. } => none.read([rd]).read(rn).write([rd]),
            Self::ExtractBits { rd, rn: rm, .. } | Self::ReverseBits { rd, rm } => {
                none.read([rm]).write([rd])
            }
            Self::Barrier { .. } => none,
        }
    }

    pub(super) fn write(self, condition: Condition, out: &mut Formatter<'_>) -> fmt::Result {
        let sign = |signed| if signed { 's' } else { 'u' };
        match self {
            Self::MoveHalf { top, rd, value } => {
                let half = if top { 't' } else { 'w' };
                write!(out, "mov{half}{condition} {rd}, #{value}")
            }
            Self::Divide { signed, rd, rn, rm } => {
                write!(out, "{}div{condition} {rd}, {rn}, {rm}", sign(signed))
            }
            Self::MultiplySubtract { rd, rn, rm, ra } => {
                write!(out, "mls{condition} {rd}, {rn}, {rm}, {ra}")
            }
            Self::InsertBits {
                rd,
                rn: Some(rn),
                field,
            } => write!(out, "bfi{condition} {rd}, {rn}, {field}"),
            Self::InsertBits { rd, field, .. } => write!(out, "bfc{condition} {rd}, {field}"),
            Self::ExtractBits {
                signed,
                rd,
                rn,
                field,
            } => {
                write!(out, "{}bfx{condition} {rd}, {rn}, {field}", sign(signed))
            }
            Self::ReverseBits { rd, rm } => write!(out, "rbit{condition} {rd}, {rm}"),
            Self::Barrier { kind, option } => match option.value() {
                15 => write!(out, "{kind} sy"),
                11 if kind != BarrierKind::Instruction => write!(out, "{kind} ish"),
                number => write!(out, "{kind} #{number}"),
            },
        }
    }
}

impl fmt::Display for BitField {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "#{}, #{}", self.lowest, self.width)
    }
}
