//! The taints of the registers and the flags, kept so that one test covers any number of them.

use std::ops::{BitOr, Sub};

use armasm::isa::{Flags, Register, RegisterList};

use super::shadow::Taint;

/// A set of registers and flags.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Slots(u32);

impl Slots {
    pub(super) const NONE: Self = Self(0);
    const FIRST_FLAG: usize = 16;
    const COUNT: usize = 20;

    pub(super) fn of(registers: RegisterList, flags: Flags) -> Self {
        Self(u32::from(registers.0) | flags.bits() << Self::FIRST_FLAG)
    }

    /// All but the first `count` registers.
    pub(super) fn after(count: usize) -> Self {
        Self(u32::MAX << count)
    }
}

impl From<Register> for Slots {
    #[inline(always)]
    fn from(register: Register) -> Self {
        Self(1 << register.code())
    }
}

impl BitOr for Slots {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Sub for Slots {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

#[derive(Default)]
pub(super) struct Taints {
    tainted: Slots,
    /// Only those in `tainted` mean anything.
    taints: [Taint; Slots::COUNT],
}

impl Taints {
    #[inline(always)]
    pub(super) fn are_sound(&self, slots: Slots) -> bool {
        self.tainted.0 & slots.0 == 0
    }

    #[inline(always)]
    pub(super) fn make_sound(&mut self, slots: Slots) {
        self.tainted = self.tainted - slots;
    }

    #[inline(always)]
    pub(super) fn of(&self, register: Register) -> Taint {
        self.at(register.index())
    }

    #[inline(always)]
    pub(super) fn set(&mut self, register: Register, taint: Taint) {
        self.set_at(register.index(), taint);
    }

    /// Gives `registers` the taints that they have in `other`.
    #[inline(always)]
    pub(super) fn copy(&mut self, registers: RegisterList, other: &Self) {
        self.make_sound(Slots::of(registers, Flags::NONE));
        let tainted = RegisterList(registers.0 & other.tainted.0 as u16);
        self.tainted = self.tainted | Slots::of(tainted, Flags::NONE);
        for position in tainted.iter().map(Register::index) {
            self.taints[position] = other.taints[position];
        }
    }

    /// The taint of whatever is decided by `flags`.
    pub(super) fn of_flags(&self, flags: Flags) -> Taint {
        let taints = positions(flags).map(|position| self.at(position));
        taints.fold(Taint::NONE, Taint::or)
    }

    pub(super) fn set_flags(&mut self, flags: Flags, taint: Taint) {
        positions(flags).for_each(|position| self.set_at(position, taint));
    }

    #[inline(always)]
    fn at(&self, position: usize) -> Taint {
        match self.are_sound(Slots(1 << position)) {
            true => Taint::NONE,
            false => self.taints[position],
        }
    }

    #[inline(always)]
    fn set_at(&mut self, position: usize, taint: Taint) {
        self.make_sound(Slots(1 << position));
        if taint.bits != 0 {
            self.tainted.0 |= 1 << position;
            self.taints[position] = taint;
        }
    }
}

/// In the order NZCV.
fn positions(flags: Flags) -> impl Iterator<Item = usize> {
    let slots = Slots::of(RegisterList::default(), flags);
    let all = (Slots::FIRST_FLAG..Slots::COUNT).rev();
    all.filter(move |position| slots.0 >> position & 1 == 1)
}
