//! The sixteen registers, and sets of them.

use std::fmt;

coded_enum! {
    /// A general-purpose register.
    Register {
        R0 = 0 "r0",
        R1 = 1 "r1",
        R2 = 2 "r2",
        R3 = 3 "r3",
        R4 = 4 "r4",
        R5 = 5 "r5",
        R6 = 6 "r6",
        R7 = 7 "r7",
        R8 = 8 "r8",
        R9 = 9 "r9",
        R10 = 10 "r10",
        R11 = 11 "r11",
        R12 = 12 "r12",
        Sp = 13 "sp",
        Lr = 14 "lr",
        Pc = 15 "pc",
    }
}

impl Register {
    /// The register numbered by the low four bits of `bits`.
    pub const fn from_low_bits(bits: u32) -> Self {
        Self::ALL[(bits & 15) as usize]
    }

    /// The second register of the pair that starts here, if a pair can start here.
    #[inline]
    pub fn partner(self) -> Option<Self> {
        let is_valid = self.code().is_multiple_of(2) && self != Self::Lr;
        is_valid.then(|| Self::from_low_bits(self.code() + 1))
    }

    /// The register's number, for indexing a register file.
    pub const fn index(self) -> usize {
        self as usize
    }
}

/// The registers of a load or store multiple: bit `n` stands for register `n`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct RegisterList(pub u16);

impl RegisterList {
    /// This list with `register` added.
    pub const fn with(self, register: Register) -> Self {
        Self(self.0 | 1 << register.code())
    }

    /// Whether `register` is in the list.
    pub const fn contains(self, register: Register) -> bool {
        self.0 & 1 << register.code() != 0
    }

    /// The number of registers.
    pub const fn len(self) -> u32 {
        self.0.count_ones()
    }

    /// Whether there are no registers.
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The registers, lowest first.
    #[inline]
    pub fn iter(self) -> impl DoubleEndedIterator<Item = Register> {
        Remaining(self.0)
    }
}

/// The registers of a list that have not been visited yet.
struct Remaining(u16);

impl Remaining {
    #[inline]
    fn remove(&mut self, code: u32) -> Register {
        self.0 ^= 1 << code;
        Register::from_low_bits(code)
    }
}

impl Iterator for Remaining {
    type Item = Register;

    #[inline]
    fn next(&mut self) -> Option<Register> {
        (self.0 != 0).then(|| self.remove(self.0.trailing_zeros()))
    }
}

impl DoubleEndedIterator for Remaining {
    fn next_back(&mut self) -> Option<Register> {
        Some(self.remove(self.0.checked_ilog2()?))
    }
}

impl FromIterator<Register> for RegisterList {
    fn from_iter<Registers: IntoIterator<Item = Register>>(registers: Registers) -> Self {
        registers.into_iter().fold(Self::default(), Self::with)
    }
}

impl fmt::Display for RegisterList {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("{")?;
        for (position, register) in self.iter().enumerate() {
            let separator = if position == 0 { "" } else { ", " };
            write!(out, "{separator}{register}")?;
        }
        out.write_str("}")
    }
}
