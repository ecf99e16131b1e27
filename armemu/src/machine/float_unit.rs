//! The state of the floating-point unit: its registers, and its status word, the FPSCR.

use std::fmt;
use std::ops::Range;

use armasm::isa::{Flags, FloatNumber, Precision};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct FloatUnit {
    /// `d0` to `d31`. `s0` is the low half of `d0`, and `s1` is its high half.
    pub(crate) doubles: [u64; 32],
    pub(crate) status: FloatStatus,
}

impl FloatUnit {
    /// One of the 64 words, of which the first 32 are the single registers.
    #[inline]
    pub(crate) fn word(&self, index: usize) -> u32 {
        (self.doubles[index / 2] >> (index % 2 * 32)) as u32
    }

    #[inline]
    pub(crate) fn set_word(&mut self, index: usize, value: u32) {
        let (double, shift) = (&mut self.doubles[index / 2], index % 2 * 32);
        *double = *double & !(0xffff_ffff << shift) | u64::from(value) << shift;
    }

    /// The bits of a register.
    #[inline]
    pub(crate) fn get(&self, precision: Precision, number: FloatNumber) -> u64 {
        match precision {
            Precision::Single => self.word(number.value() as usize).into(),
            Precision::Double => self.doubles[number.value() as usize],
        }
    }

    #[inline]
    pub(crate) fn set(&mut self, precision: Precision, number: FloatNumber, bits: u64) {
        match precision {
            Precision::Single => self.set_word(number.value() as usize, bits as u32),
            Precision::Double => self.doubles[number.value() as usize] = bits,
        }
    }
}

/// A register of the unit, as a debugger names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FloatRegister {
    Number(Precision, FloatNumber),
    Status,
}

impl FloatRegister {
    pub(crate) fn of(precision: Precision) -> impl Iterator<Item = Self> {
        (0..32).map(move |number| Self::Number(precision, FloatNumber::truncate(number)))
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        Precision::ALL
            .iter()
            .flat_map(|&each| Self::of(each))
            .chain([Self::Status])
    }

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::all().find(|register| register.to_string().eq_ignore_ascii_case(name))
    }

    pub(crate) fn words(self) -> Range<usize> {
        match self {
            Self::Number(precision, number) => precision.words(number),
            Self::Status => 0..0,
        }
    }

    pub(crate) fn read(self, unit: &FloatUnit) -> u64 {
        match self {
            Self::Number(precision, number) => unit.get(precision, number),
            Self::Status => unit.status.bits().into(),
        }
    }

    pub(crate) fn write(self, unit: &mut FloatUnit, bits: u64) {
        match self {
            Self::Number(precision, number) => unit.set(precision, number, bits),
            Self::Status => unit.status = FloatStatus::new(bits as u32),
        }
    }
}

impl fmt::Display for FloatRegister {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Number(precision, number) => out.pad(&precision.register(number).to_string()),
            Self::Status => out.pad("fpscr"),
        }
    }
}

/// The shortest decimal that reads back as the number with these bits.
pub(crate) fn decimal(precision: Precision, bits: u64) -> String {
    let text = match precision {
        Precision::Single => format!("{:?}", f32::from_bits(bits as u32)),
        Precision::Double => format!("{:?}", f64::from_bits(bits)),
    };
    text.strip_suffix(".0").unwrap_or(&text).to_lowercase()
}

/// The FPSCR.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(transparent)]
pub(crate) struct FloatStatus(u32);

/// Something unusual about a result. It never traps, but sets this bit, which stays set.
#[derive(Clone, Copy)]
pub(crate) enum Exception {
    Invalid = 0,
    DivisionByZero = 1,
    Overflow = 2,
    Underflow = 3,
    Inexact = 4,
    InputFlushed = 7,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Rounding {
    Nearest,
    Up,
    Down,
    TowardsZero,
}

impl FloatStatus {
    /// The bits that would enable traps read as zero, as they do on every Pi but the first.
    const WRITABLE: u32 = 0xfff7_009f;
    const VECTORS: u32 = 0x37 << 16;
    const ROUNDING: u32 = 3 << 22;
    const FLUSH_TO_ZERO: u32 = 1 << 24;
    const DEFAULT_NAN: u32 = 1 << 25;

    pub(crate) fn new(bits: u32) -> Self {
        Self(bits & Self::WRITABLE)
    }

    pub(crate) fn bits(self) -> u32 {
        self.0
    }

    /// The result of the last comparison.
    pub(crate) fn flags(self) -> Flags {
        Flags::from_low_bits(self.0 >> 28)
    }

    pub(crate) fn set_flags(&mut self, flags: Flags) {
        self.0 = self.0 & 0x0fff_ffff | flags.bits() << 28;
    }

    pub(crate) fn raise(&mut self, exception: Exception) {
        self.0 |= 1 << exception as u32;
    }

    pub(crate) fn has(self, exception: Exception) -> bool {
        self.0 & 1 << exception as u32 != 0
    }

    pub(crate) fn rounding(self) -> Rounding {
        use Rounding::*;
        [Nearest, Up, Down, TowardsZero][(self.0 >> 22 & 3) as usize]
    }

    /// Whether numbers too small to be normal are taken as zero.
    pub(crate) fn flushes_to_zero(self) -> bool {
        self.0 & Self::FLUSH_TO_ZERO != 0
    }

    /// Whether every NaN that is computed is the same one.
    pub(crate) fn uses_default_nan(self) -> bool {
        self.0 & Self::DEFAULT_NAN != 0
    }

    /// Whether one instruction is to work on several registers, which only the first Pi can do.
    pub(crate) fn uses_vectors(self) -> bool {
        self.0 & Self::VECTORS != 0
    }

    /// Whether ordinary numbers behave as they do on any host, as they do until a program says not.
    pub(crate) fn is_usual(self) -> bool {
        self.0 & (Self::VECTORS | Self::ROUNDING | Self::FLUSH_TO_ZERO) == 0
    }
}
