//! Where the guest's flags are: each live one is either held in the host's, or saved as a byte.

use armasm::isa::{Condition, Flags};

use super::Emitter;
use crate::engine::jit::x64::abi::{EACH_FLAG, saved_flag};
use crate::engine::jit::x64::encode::{Alu, RAX, Size, Test};

/// The guest flags that are in the host's.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct HeldFlags {
    pub(super) flags: Flags,
    /// The host's carry is the opposite of the guest's, as it is after a subtraction.
    pub(super) borrow: bool,
}

impl HeldFlags {
    pub(super) const NONE: Self = Self {
        flags: Flags::NONE,
        borrow: false,
    };
    pub(super) const AFTER_SUBTRACTION: Self = Self {
        flags: Flags::ALL,
        borrow: true,
    };

    pub(super) fn only(self, live: Flags) -> Self {
        let flags = self.flags & live;
        let borrow = self.borrow && flags.contains(Flags::CARRY);
        Self { flags, borrow }
    }

    /// The guest's flags, from those that were saved and the host's.
    pub(crate) fn recover(self, saved: Flags, rflags: u64) -> Flags {
        let [sign, zero, carry, overflow] = [7, 6, 0, 11].map(|bit| rflags >> bit & 1 != 0);
        let host = Flags::new(sign, zero, carry != self.borrow, overflow);
        (host & self.flags) | (saved - self.flags)
    }

    /// The host test that holds when the guest's `flag` is 1.
    pub(super) fn test(self, flag: Flags) -> Test {
        match flag {
            Flags::NEGATIVE => Test::SIGN,
            Flags::ZERO => Test::ZERO,
            Flags::OVERFLOW => Test::OVERFLOW,
            _ if self.borrow => !Test::CARRY,
            _ => Test::CARRY,
        }
    }
}

impl Emitter<'_> {
    /// Frees the host's flags, keeping the `needed` ones of those that it holds.
    pub(super) fn save_flags(&mut self, needed: Flags) {
        for flag in EACH_FLAG {
            if (self.held.flags & needed).contains(flag) {
                self.out.store_test(saved_flag(flag), self.held.test(flag));
            }
        }
        self.held = HeldFlags::NONE;
    }

    /// Frees the host's flags for an operation that itself writes `writes`.
    pub(super) fn free_flags(&mut self, writes: Flags) {
        self.save_flags(self.live_after - writes);
    }

    /// Notes that the host's last instruction has set the guest's N and Z.
    pub(super) fn hold_sign(&mut self) {
        self.held = HeldFlags::AFTER_SUBTRACTION.only(Flags::NEGATIVE | Flags::ZERO);
    }

    /// Makes the held carry a borrow, or not.
    pub(super) fn orient_carry(&mut self, borrow: bool) {
        if self.held.borrow != borrow {
            self.out.complement_carry();
            self.held.borrow = borrow;
        }
    }

    /// Frees the host's flags, but leaves the guest's carry or its opposite in the host's.
    pub(super) fn free_flags_with_carry(&mut self, needed: Flags, borrow: bool) {
        let held = self.held;
        self.save_flags(needed);
        let has_borrow = if held.flags.contains(Flags::CARRY) {
            held.borrow
        } else {
            self.out
                .alu_constant(Size::Byte, Alu::Cmp, saved_flag(Flags::CARRY), 1);
            true
        };
        if has_borrow != borrow {
            self.out.complement_carry();
        }
    }

    /// The host test that holds when `condition` does.
    pub(super) fn evaluate(&mut self, condition: Condition) -> Test {
        // Conditions come in pairs, of which the second is the opposite of the first.
        if let (1, Some(first)) = (condition.code() % 2, condition.inverse()) {
            return !self.evaluate(first);
        }
        let tested = Flags::tested_by(condition);
        if !self.held.flags.contains(tested) {
            self.save_flags(Flags::ALL);
            return self.evaluate_saved(condition);
        }
        match condition {
            Condition::Hi => {
                self.orient_carry(true);
                Test::ABOVE
            }
            Condition::Ge => Test::GREATER_OR_EQUAL,
            Condition::Gt => Test::GREATER,
            _ => self.held.test(tested),
        }
    }

    fn evaluate_saved(&mut self, condition: Condition) -> Test {
        let (first, rest, test): (_, &[_], _) = match condition {
            Condition::Hi => (Flags::CARRY, &[(Alu::Cmp, Flags::ZERO)], Test::ABOVE),
            Condition::Ge => (Flags::NEGATIVE, &[(Alu::Cmp, Flags::OVERFLOW)], Test::ZERO),
            Condition::Gt => (
                Flags::NEGATIVE,
                &[(Alu::Xor, Flags::OVERFLOW), (Alu::Or, Flags::ZERO)],
                Test::ZERO,
            ),
            _ => {
                let flag = saved_flag(Flags::tested_by(condition));
                self.out.alu_constant(Size::Byte, Alu::Cmp, flag, 0);
                return !Test::ZERO;
            }
        };
        self.out.load(Size::Byte, RAX, saved_flag(first));
        for &(op, flag) in rest {
            self.out.alu(Size::Byte, op, RAX, saved_flag(flag));
        }
        test
    }
}
