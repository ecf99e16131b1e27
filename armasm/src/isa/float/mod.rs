//! The floating-point instructions: VFPv2, with what VFPv3 and VFPv4 add, but for half precision.
//!
//! There are 64 words of registers. `d0` is words 0 and 1, which are also `s0` and `s1`. The upper
//! sixteen doubles have no singles' names.

mod coding;
mod display;

use std::ops::Range;

use super::{Bits, Effects, Flags, MemoryAccess, Register};

coded_enum! {
    /// The format of a floating-point number.
    Precision {
        Single = 0 "f32",
        Double = 1 "f64",
    }
}

coded_enum! {
    /// `d = n op m`, or `d` combined with `n * m`. The `vf` forms round only once.
    #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
    FloatBinaryOp {
        MultiplyAdd = 0 "vmla",
        MultiplySubtract = 1 "vmls",
        NegatedMultiplySubtract = 2 "vnmls",
        NegatedMultiplyAdd = 3 "vnmla",
        Multiply = 4 "vmul",
        NegatedMultiply = 5 "vnmul",
        Add = 6 "vadd",
        Subtract = 7 "vsub",
        Divide = 8 "vdiv",
        FusedNegatedSubtract = 10 "vfnms",
        FusedNegatedAdd = 11 "vfnma",
        FusedAdd = 12 "vfma",
        FusedSubtract = 13 "vfms",
    }
}

coded_enum! {
    /// `d = op m`
    #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
    FloatUnaryOp {
        Move = 0 "vmov",
        Absolute = 1 "vabs",
        Negate = 2 "vneg",
        SquareRoot = 3 "vsqrt",
    }
}

/// The number of a floating-point register, whose precision its instruction gives.
pub type FloatNumber = Bits<5>;

/// A floating-point operation. `d` is the result, and `n` and `m` are the operands.
///
/// Forms that are unpredictable, such as one with `pc` for `rt`, are not decoded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
#[allow(missing_docs, reason = "each variant's comment explains its fields")]
pub enum FloatOperation {
    /// `vadd d, n, m` and its kin.
    Binary {
        op: FloatBinaryOp,
        precision: Precision,
        d: FloatNumber,
        n: FloatNumber,
        m: FloatNumber,
    },
    /// `vsqrt d, m` and its kin.
    Unary {
        op: FloatUnaryOp,
        precision: Precision,
        d: FloatNumber,
        m: FloatNumber,
    },
    /// `vmov d, #number`, with the number as [`Precision::expand`] takes it.
    Constant {
        precision: Precision,
        d: FloatNumber,
        code: u8,
    },
    /// `vcmp d, m`, or with no `m`, `vcmp d, #0`. For `vcmpe`, which `signals`, any NaN is invalid.
    Compare {
        precision: Precision,
        signals: bool,
        d: FloatNumber,
        m: Option<FloatNumber>,
    },
    /// `vcvt` of `m`, which has the precision `from`, to the other.
    ConvertPrecision {
        from: Precision,
        d: FloatNumber,
        m: FloatNumber,
    },
    /// `vcvt` of the integer in the single register `m`.
    FromInteger {
        precision: Precision,
        signed: bool,
        d: FloatNumber,
        m: FloatNumber,
    },
    /// `vcvt`, which `truncates`, or `vcvtr`, to an integer in the single register `d`.
    ToInteger {
        precision: Precision,
        signed: bool,
        truncates: bool,
        d: FloatNumber,
        m: FloatNumber,
    },
    /// `vcvt d, d, #fraction`, to or from a fixed-point number of 32 bits if `wide`, or else 16. The
    /// fraction has all of those but `whole_bits`.
    ConvertFixed {
        precision: Precision,
        to_fixed: bool,
        signed: bool,
        wide: bool,
        d: FloatNumber,
        whole_bits: Bits<5>,
    },
    /// `vmov` between `rt` and the single register `n`.
    MoveSingle {
        to_core: bool,
        rt: Register,
        n: FloatNumber,
    },
    /// `vmov.32` between `rt` and one half of the double register `n`.
    MoveLane {
        to_core: bool,
        rt: Register,
        n: FloatNumber,
        top: bool,
    },
    /// `vmov` between two core registers and either the double `m`, or the single `m` and the next.
    MovePair {
        to_core: bool,
        precision: Precision,
        low: Register,
        high: Register,
        m: FloatNumber,
    },
    /// `vmrs rt, fpscr` or `vmsr fpscr, rt`.
    MoveStatus { to_core: bool, rt: Register },
    /// `vmrs APSR_nzcv, fpscr`, which lets a comparison decide a condition.
    CopyFlags,
    /// `vldr`, `vstr`, at a distance from `base` in words.
    Transfer {
        load: bool,
        precision: Precision,
        d: FloatNumber,
        base: Register,
        subtract: bool,
        words: u8,
    },
    /// `vldm`, `vstm`, and so `vpush` and `vpop`, of registers from `first` up. They take `words`
    /// words. For doubles, an odd number is the old `fldmx` or `fstmx`, whose last word is spare.
    Multiple {
        load: bool,
        precision: Precision,
        first: FloatNumber,
        words: u8,
        base: Register,
        mode: FloatBlockMode,
    },
}

/// Where several floating-point registers go, relative to their base.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum FloatBlockMode {
    /// `ia`, from the base up.
    Above,
    /// `ia` with `!`, as `vpop` is.
    AboveAndPast,
    /// `db` with `!`, as `vpush` is.
    BelowAndPast,
}

/// A load or store of floating-point registers.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct FloatTransfer {
    /// Whether it reads memory.
    pub load: bool,
    /// The register that holds the address.
    pub base: Register,
    /// From the base to the lowest address.
    pub start: i16,
    /// What is added to the base afterwards.
    pub step: i16,
    /// The words of the registers.
    pub words: FloatWords,
}

/// A set of the 64 words of floating-point registers: bit `n` stands for word `n`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FloatWords(pub u64);

impl FloatWords {
    fn of(words: Range<usize>) -> Self {
        let from = |word: usize| u64::MAX.unbounded_shl(word as u32);
        Self(from(words.start) & !from(words.end))
    }

    /// The numbers of the words, lowest first.
    #[inline]
    pub fn iter(self) -> impl Iterator<Item = usize> {
        let mut remaining = self.0;
        std::iter::from_fn(move || {
            let lowest = (remaining != 0).then(|| remaining.trailing_zeros())?;
            remaining &= remaining - 1;
            Some(lowest as usize)
        })
    }
}

impl Precision {
    /// The one that this is not.
    pub const fn other(self) -> Self {
        match self {
            Self::Single => Self::Double,
            Self::Double => Self::Single,
        }
    }

    /// The words that the register with this number takes.
    #[inline]
    pub const fn words(self, number: FloatNumber) -> Range<usize> {
        let size = 1 + self.code() as usize;
        let first = size * number.value() as usize;
        first..first + size
    }

    /// The bits of the number that an eight-bit `code` stands for: a sign, three bits of exponent and
    /// four of fraction. So it is from 0.125 to 31, or the negative of that.
    pub const fn expand(self, code: u8) -> u64 {
        let (sign, rest) = (code as u64 >> 7, code as u64 & 0x3f);
        let is_small = code & 0x40 != 0;
        match self {
            Self::Single => sign << 31 | (if is_small { 0x1f } else { 0x20 }) << 25 | rest << 19,
            Self::Double => sign << 63 | (if is_small { 0xff } else { 0x100 }) << 54 | rest << 48,
        }
    }
}

impl FloatBinaryOp {
    /// For an operation that combines `d` with the product: whether it negates `d` first, and whether
    /// the product.
    pub const fn negations(self) -> Option<(bool, bool)> {
        match self {
            Self::MultiplyAdd | Self::FusedAdd => Some((false, false)),
            Self::MultiplySubtract | Self::FusedSubtract => Some((false, true)),
            Self::NegatedMultiplySubtract | Self::FusedNegatedSubtract => Some((true, false)),
            Self::NegatedMultiplyAdd | Self::FusedNegatedAdd => Some((true, true)),
            Self::Multiply | Self::NegatedMultiply | Self::Add | Self::Subtract | Self::Divide => {
                None
            }
        }
    }

    /// Whether it rounds only once, which needs VFPv4.
    pub const fn is_fused(self) -> bool {
        self.code() > Self::Divide.code()
    }
}

impl FloatOperation {
    /// What the operation reads and writes.
    pub fn effects(self) -> Effects {
        use Precision::{Double, Single};
        let none = Effects::default();
        match self {
            Self::Binary {
                op,
                precision,
                d,
                n,
                m,
            } => {
                let effects = none
                    .floats(precision.words(n), precision.words(d))
                    .floats(precision.words(m), 0..0);
                effects.floats(op.negations().map_or(0..0, |_| precision.words(d)), 0..0)
            }
            Self::Unary {
                precision, d, m, ..
            } => none.floats(precision.words(m), precision.words(d)),
            Self::Constant { precision, d, .. } => none.floats(0..0, precision.words(d)),
            Self::Compare {
                precision, d, m, ..
            } => Effects {
                writes_float_flags: true,
                ..none
                    .floats(precision.words(d), 0..0)
                    .floats(precision.words(m.unwrap_or(d)), 0..0)
            },
            Self::ConvertPrecision { from, d, m } => {
                none.floats(from.words(m), from.other().words(d))
            }
            Self::FromInteger {
                precision, d, m, ..
            } => none.floats(Single.words(m), precision.words(d)),
            Self::ToInteger {
                precision, d, m, ..
            } => none.floats(precision.words(m), Single.words(d)),
            Self::ConvertFixed {
                precision,
                to_fixed,
                d,
                ..
            } => {
                let words = precision.words(d);
                let read = if to_fixed {
                    words.clone()
                } else {
                    words.start..words.start + 1
                };
                none.floats(read, words)
            }
            Self::MoveSingle { to_core, rt, n } => {
                none.exchange(to_core, &[rt], Single.words(n).start)
            }
            Self::MoveLane {
                to_core,
                rt,
                n,
                top,
            } => none.exchange(to_core, &[rt], Double.words(n).start + usize::from(top)),
            Self::MovePair {
                to_core,
                precision,
                low,
                high,
                m,
            } => none.exchange(to_core, &[low, high], precision.words(m).start),
            Self::MoveStatus { to_core: true, rt } => Effects {
                reads_float_flags: true,
                ..none.write([rt])
            },
            Self::MoveStatus { rt, .. } => Effects {
                writes_float_flags: true,
                ..none.read([rt])
            },
            Self::CopyFlags => Effects {
                reads_float_flags: true,
                flags_written: Flags::ALL,
                ..none
            },
            Self::Transfer { .. } | Self::Multiple { .. } => {
                FloatTransfer::of(self).map_or(none, |transfer| none.float_transfer(transfer))
            }
        }
    }
}

impl FloatTransfer {
    /// `None` if `operation` is neither a load nor a store.
    #[inline]
    pub fn of(operation: FloatOperation) -> Option<Self> {
        let (load, base, (start, step), words) = if let FloatOperation::Transfer {
            load,
            precision,
            d,
            base,
            subtract,
            words,
        } = operation
        {
            let start = 4 * i16::from(words) * if subtract { -1 } else { 1 };
            (load, base, (start, 0), precision.words(d))
        } else if let FloatOperation::Multiple {
            load,
            precision,
            first,
            words,
            base,
            mode,
        } = operation
        {
            let size = 4 * i16::from(words);
            let offsets = match mode {
                FloatBlockMode::Above => (0, 0),
                FloatBlockMode::AboveAndPast => (0, size),
                FloatBlockMode::BelowAndPast => (-size, -size),
            };
            let one = precision.words(first);
            let count = usize::from(words) / one.len() * one.len();
            (load, base, offsets, one.start..one.start + count)
        } else {
            return None;
        };
        let words = FloatWords::of(words);
        Some(Self {
            load,
            base,
            start,
            step,
            words,
        })
    }
}

impl Effects {
    fn floats(mut self, read: Range<usize>, written: Range<usize>) -> Self {
        self.floats_read.0 |= FloatWords::of(read).0;
        self.floats_written.0 |= FloatWords::of(written).0;
        self
    }

    /// A move between core registers and as many words from `first`.
    fn exchange(self, to_core: bool, core: &[Register], first: usize) -> Self {
        let (words, core) = (first..first + core.len(), core.iter().copied());
        match to_core {
            true => self.floats(words, 0..0).write(core),
            false => self.floats(0..0, words).read(core),
        }
    }

    fn float_transfer(mut self, transfer: FloatTransfer) -> Self {
        self.memory = Some(MemoryAccess::Float(transfer));
        match transfer.load {
            true => self.floats_written = transfer.words,
            false => self.floats_read = transfer.words,
        }
        self.read([transfer.base])
            .write((transfer.step != 0).then_some(transfer.base))
    }
}
