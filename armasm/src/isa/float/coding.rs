//! Floating-point operations as words, and back.

use super::*;
use crate::isa::Word;
use crate::isa::encode::{at, flag};
use Precision::{Double, Single};

/// A register's number is in two places: four bits together, and one bit apart. For a single that
/// bit is the lowest, and for a double it is the highest.
#[derive(Clone, Copy)]
struct Slot {
    four: u32,
    one: u32,
}

const D: Slot = Slot { four: 12, one: 22 };
const N: Slot = Slot { four: 16, one: 7 };
const M: Slot = Slot { four: 0, one: 5 };

impl Slot {
    fn read(self, precision: Precision, word: Word) -> FloatNumber {
        let (four, one) = (
            word.field(self.four + 3, self.four),
            word.field(self.one, self.one),
        );
        Bits::truncate(match precision {
            Single => four << 1 | one,
            Double => one << 4 | four,
        })
    }

    fn holding(self, precision: Precision, number: FloatNumber) -> u32 {
        let (four, one) = match precision {
            Single => (number.value() >> 1, number.value() & 1),
            Double => (number.value() & 15, number.value() >> 4),
        };
        four << self.four | one << self.one
    }
}

impl FloatOperation {
    /// The caller checks the fixed bits, by encoding the result.
    pub(in crate::isa) fn decode(word: Word) -> Option<Self> {
        let precision = Precision::from_code(word.field(11, 8).checked_sub(10)?)?;
        let (to_core, rt, base) = (word.flag(20), word.register(12), word.register(16));
        let (load, d, words) = (to_core, D.read(precision, word), word.field(7, 0) as u8);
        let multiple = |mode| Self::Multiple {
            load,
            precision,
            first: d,
            words,
            base,
            mode,
        };
        let n = N.read(precision, word);
        let operation = match (word.field(27, 23), word.flag(21), word.flag(4)) {
            (0b11100 | 0b11101, _, false) => Self::arithmetic(precision, word)?,
            (0b11100, false, true) if precision == Single => Self::MoveSingle { to_core, rt, n },
            (0b11100, top, true) => Self::MoveLane {
                to_core,
                rt,
                n,
                top,
            },
            (0b11101, _, true) if to_core && rt == Register::Pc => Self::CopyFlags,
            (0b11101, _, true) => Self::MoveStatus { to_core, rt },
            (0b11000, ..) => Self::MovePair {
                to_core,
                precision,
                low: rt,
                high: base,
                m: M.read(precision, word),
            },
            (0b11010 | 0b11011, false, _) => Self::Transfer {
                load,
                precision,
                d,
                base,
                subtract: !word.flag(23),
                words,
            },
            (0b11001, false, _) => multiple(FloatBlockMode::Above),
            (0b11001, true, _) => multiple(FloatBlockMode::AboveAndPast),
            (0b11010, true, _) => multiple(FloatBlockMode::BelowAndPast),
            _ => return None,
        };
        operation.is_predictable().then_some(operation)
    }

    fn arithmetic(precision: Precision, word: Word) -> Option<Self> {
        let [d, n, m] = [D, N, M].map(|slot| slot.read(precision, word));
        let code = word.field(23, 23) << 3 | word.field(21, 20) << 1 | word.field(6, 6);
        if let Some(op) = FloatBinaryOp::from_code(code) {
            return Some(Self::Binary {
                op,
                precision,
                d,
                n,
                m,
            });
        }
        let (selector, option) = (word.field(19, 16), word.flag(7));
        Some(match (code, selector) {
            (14, _) => Self::Constant {
                precision,
                d,
                code: (selector << 4 | word.field(3, 0)) as u8,
            },
            (15, 0 | 1) => Self::Unary {
                op: FloatUnaryOp::from_code(selector << 1 | u32::from(option))?,
                precision,
                d,
                m,
            },
            (15, 4 | 5) => Self::Compare {
                precision,
                signals: option,
                d,
                m: (selector == 4).then_some(m),
            },
            (15, 7) => Self::ConvertPrecision {
                from: precision,
                d: D.read(precision.other(), word),
                m,
            },
            (15, 8) => Self::FromInteger {
                precision,
                signed: option,
                d,
                m: M.read(Single, word),
            },
            (15, 12 | 13) => Self::ToInteger {
                precision,
                signed: selector == 13,
                truncates: option,
                d: D.read(Single, word),
                m,
            },
            (15, 10 | 11 | 14 | 15) => Self::ConvertFixed {
                precision,
                to_fixed: word.flag(18),
                signed: !word.flag(16),
                wide: option,
                d,
                whole_bits: M.read(Single, word),
            },
            _ => return None,
        })
    }

    /// Whether the architecture says what it does.
    pub fn is_predictable(self) -> bool {
        use Register::Pc;
        match self {
            Self::ConvertFixed {
                wide, whole_bits, ..
            } => wide || whole_bits.value() <= 16,
            Self::MoveSingle { rt, .. }
            | Self::MoveLane { rt, .. }
            | Self::MoveStatus { rt, .. } => rt != Pc,
            Self::MovePair {
                to_core,
                precision,
                low,
                high,
                m,
            } => {
                ![low, high].contains(&Pc)
                    && (!to_core || low != high)
                    && (precision == Double || m.value() < 31)
            }
            Self::Multiple {
                precision,
                first,
                words,
                base,
                mode,
                ..
            } => {
                let count = usize::from(words) / precision.words(first).len();
                let is_old = precision == Double && words % 2 == 1;
                let end = first.value() as usize + count;
                count > 0
                    && end <= if is_old { 16 } else { 32 }
                    && (precision == Single || count <= 16)
                    && (base != Pc || mode == FloatBlockMode::Above)
            }
            Self::Binary { .. }
            | Self::Unary { .. }
            | Self::Constant { .. }
            | Self::Compare { .. }
            | Self::ConvertPrecision { .. }
            | Self::FromInteger { .. }
            | Self::ToInteger { .. }
            | Self::CopyFlags
            | Self::Transfer { .. } => true,
        }
    }

    /// The encoding, without the condition.
    pub(in crate::isa) fn bits(self) -> u32 {
        let unit = |precision: Precision| 0xa00 | precision.code() << 8;
        // The operations with one operand, which are told apart where `n` would be.
        let other = |precision, selector: u32, option| {
            0x0eb0_0040 | unit(precision) | selector << 16 | flag(option, 7)
        };
        match self {
            Self::Binary {
                op,
                precision,
                d,
                n,
                m,
            } => {
                let code = op.code() >> 3 << 23 | (op.code() >> 1 & 3) << 20 | (op.code() & 1) << 6;
                let registers =
                    D.holding(precision, d) | N.holding(precision, n) | M.holding(precision, m);
                0x0e00_0000 | unit(precision) | code | registers
            }
            Self::Unary {
                op,
                precision,
                d,
                m,
            } => {
                other(precision, op.code() >> 1, op.code() & 1 != 0)
                    | D.holding(precision, d)
                    | M.holding(precision, m)
            }
            Self::Constant { precision, d, code } => {
                let code = u32::from(code);
                0x0eb0_0000
                    | unit(precision)
                    | D.holding(precision, d)
                    | code >> 4 << 16
                    | code & 15
            }
            Self::Compare {
                precision,
                signals,
                d,
                m,
            } => {
                let operand = m.map_or(1 << 16, |m| M.holding(precision, m));
                other(precision, 4, signals) | D.holding(precision, d) | operand
            }
            Self::ConvertPrecision { from, d, m } => {
                other(from, 7, true) | D.holding(from.other(), d) | M.holding(from, m)
            }
            Self::FromInteger {
                precision,
                signed,
                d,
                m,
            } => other(precision, 8, signed) | D.holding(precision, d) | M.holding(Single, m),
            Self::ToInteger {
                precision,
                signed,
                truncates,
                d,
                m,
            } => {
                other(precision, 12 | flag(signed, 0), truncates)
                    | D.holding(Single, d)
                    | M.holding(precision, m)
            }
            Self::ConvertFixed {
                precision,
                to_fixed,
                signed,
                wide,
                d,
                whole_bits,
            } => {
                let selector = 10 | flag(to_fixed, 2) | flag(!signed, 0);
                other(precision, selector, wide)
                    | D.holding(precision, d)
                    | M.holding(Single, whole_bits)
            }
            Self::MoveSingle { to_core, rt, n } => {
                0x0e00_0a10 | flag(to_core, 20) | at(rt, 12) | N.holding(Single, n)
            }
            Self::MoveLane {
                to_core,
                rt,
                n,
                top,
            } => {
                0x0e00_0b10 | flag(top, 21) | flag(to_core, 20) | at(rt, 12) | N.holding(Double, n)
            }
            Self::MovePair {
                to_core,
                precision,
                low,
                high,
                m,
            } => {
                let registers = at(high, 16) | at(low, 12) | M.holding(precision, m);
                0x0c40_0010 | unit(precision) | flag(to_core, 20) | registers
            }
            Self::MoveStatus { to_core, rt } => 0x0ee1_0a10 | flag(to_core, 20) | at(rt, 12),
            Self::CopyFlags => 0x0ef1_fa10,
            Self::Transfer {
                load,
                precision,
                d,
                base,
                subtract,
                words,
            } => {
                let address = flag(!subtract, 23) | at(base, 16) | u32::from(words);
                0x0d00_0000 | unit(precision) | flag(load, 20) | D.holding(precision, d) | address
            }
            Self::Multiple {
                load,
                precision,
                first,
                words,
                base,
                mode,
            } => {
                let pattern = match mode {
                    FloatBlockMode::Above => 0x0c80_0000,
                    FloatBlockMode::AboveAndPast => 0x0ca0_0000,
                    FloatBlockMode::BelowAndPast => 0x0d20_0000,
                };
                let list = D.holding(precision, first) | u32::from(words);
                pattern | unit(precision) | flag(load, 20) | at(base, 16) | list
            }
        }
    }
}
