//! Jumps, calls and returns.
//!
//! Nothing is known about a caller, so every flag is live at a return. Saving them each time would
//! cost more than the return does. Instead a return tells where they are through `rcx`: zero if
//! the host holds all four, as after a comparison. Only a caller that needs them looks.

use armasm::isa::{Flags, Operation, Register};

use super::{Emitter, HeldFlags};
use crate::engine::jit::analysis::{Control, Summary};
use crate::engine::jit::shared::{Exit, Reach, layout};
use crate::engine::jit::walk::Cold;
use crate::engine::jit::x64::abi::{self, UNMATCHED_KEY};
use crate::engine::jit::x64::encode::{Alu, Jump, Place, RAX, RCX, RSP, Size, Test};

const KEY_SIZE: u8 = 8;

impl Emitter<'_> {
    /// Emits the transfer of control, with any computed target in `eax`. Tells whether control
    /// can come out at the next instruction.
    pub(super) fn emit_control(&mut self, summary: Summary) -> bool {
        // A computed `pc` loses its low bits, where a loaded one keeps them.
        let is_computed = matches!(
            summary.instruction.operation.base(),
            Some(Operation::Data { .. } | Operation::Move { .. })
        );
        if is_computed && summary.control != Control::Next {
            self.save_flags(Flags::ALL);
            self.out.alu_constant(Size::Word, Alu::And, RAX.into(), !3);
        }
        match summary.control {
            Control::Next => return true,
            Control::Call(target) => return self.call(Some(target)),
            Control::IndirectCall => return self.call(None),
            Control::Jump(target) => self.jump_within(None, target),
            Control::Return => self.return_to_caller(),
            Control::IndirectJump => {
                self.save_flags(Flags::ALL);
                self.out
                    .jump_to(Jump::Always, self.context.routines.dispatch);
            }
        }
        false
    }

    /// Exits if the alarm has rung or the call stack is full. Where faults are caught, it is cheaper
    /// to read a `probe` that the one or the other makes inaccessible.
    pub(super) fn obey_brake(&mut self, probe: Place) {
        if self.context.reach == Reach::Flat {
            self.mark_site();
            return self.out.load(Size::Word, RCX, probe);
        }
        self.save_flags(Flags::ALL);
        self.out
            .alu(Size::Wide, Alu::Cmp, RSP, Place::Arena(layout::BRAKE));
        self.jump_cold(Some(Test::CARRY), Cold::Stop(Exit::Obstructed));
    }

    fn call(&mut self, target: Option<u32>) -> bool {
        let next = self.address + 4;
        self.save_flags(Flags::ALL);
        self.obey_brake(Place::Pointer(RSP.plus(-(layout::STACK_MARGIN as i32))));
        self.out
            .push_constant(i32::try_from(next).map_or(UNMATCHED_KEY, |next| -next));
        self.out.store_constant(abi::home(Register::Lr), next);
        match target {
            Some(target) => {
                let field = self.out.jump(Jump::Call);
                self.link(field, target);
            }
            None => self.out.jump_to(Jump::Call, self.context.routines.dispatch),
        }
        if self.live(next) != Flags::NONE {
            let field = self.out.jump_unless_rcx_is_zero();
            self.aim_within(field, next);
            self.held = HeldFlags::AFTER_SUBTRACTION;
        }
        true
    }

    fn return_to_caller(&mut self) {
        self.out.load(Size::Wide, RCX, Place::Pointer(RSP.plus(8)));
        if self.held.flags == Flags::ALL {
            self.orient_carry(true);
            self.out
                .lea(Size::Wide, RCX, Place::Pointer(RCX.indexed(RAX, 0, 0)));
            let field = self.out.jump_unless_rcx_is_zero();
            self.aim_cold(field, Cold::UnmatchedReturn);
        } else {
            self.save_flags(Flags::ALL);
            self.out.alu(Size::Wide, Alu::Add, RCX, RAX.into());
            self.out.jump_to(
                Jump::If(!Test::ZERO),
                self.context.routines.unmatched_return,
            );
            self.out.store_constant(RCX.into(), 1);
        }
        self.out.ret(KEY_SIZE);
    }
}
