//! Findings about values that were never written, or that a library call left behind.

use super::{position, with_history};
use crate::watch::check::shadow::{Holder, Origin};
use crate::watch::check::values::{Misuse, Purpose};
use crate::watch::check::{Checker, Finding, Tag};

impl Checker {
    pub(in crate::watch::check) fn explain_misuse(
        &self,
        Misuse { origin, purpose }: Misuse,
    ) -> Finding {
        let effect = match (purpose, self.routine()) {
            (Purpose::ExitStatus, _) => "becomes the exit status".to_owned(),
            (Purpose::Output, Some(routine)) => format!("is printed by {routine}"),
            (_, Some(routine)) => format!("is used by {routine}"),
            (Purpose::Output, None) => "is printed".to_owned(),
            (Purpose::Condition, None) => "decides a condition".to_owned(),
            (Purpose::Address, None) => "is used as an address".to_owned(),
            (Purpose::Jump, None) => "is jumped to".to_owned(),
            (Purpose::Argument, None) => "is passed to a system call".to_owned(),
            (Purpose::Operand, None) => "is used".to_owned(),
        };
        let label = format!("the value {effect} here");
        let unwritten = || {
            let message = format!("a value that was never written {effect}");
            self.finding(Tag::Uninitialised, message, &label)
        };
        match origin {
            Origin::Unknown => unwritten(),
            Origin::Unset(register) => unwritten()
                .note(format!(
                    "it comes from {register}, which has not been written since `main` started"
                ))
                .help(format!("give {register} a value first")),
            Origin::Memory {
                address,
                first_load,
                last_load,
            } => {
                let finding = unwritten()
                    .see(
                        Some(first_load),
                        format!("it was loaded here, from {address:#x}"),
                    )
                    .see(Some(last_load), "a copy of it was loaded here");
                self.describe_unwritten(finding, address)
            }
            Origin::Clobbered {
                register,
                call,
                routine,
                written,
                first_copy,
            } => {
                let routine = self.code.function_name(routine);
                let Some(register) = register else {
                    let message = format!(
                        "the flags are used after a call to {routine}, which may change them"
                    );
                    return self
                        .finding(Tag::CallerSaved, message, "this depends on the flags")
                        .see(Some(call), "this call may change the flags")
                        .help("compare again after the call");
                };
                let help = match register {
                    Holder::Core(_) => {
                        "a call may change r0 to r3 and r12: keep the value in one of r4 to r11, or `push` it before the call and `pop` it afterwards"
                    }
                    Holder::Double(_) => {
                        "a call may change every floating-point register but d8 to d15: keep the value in one of those, or `vpush` it before the call and `vpop` it afterwards"
                    }
                };
                let message =
                    format!("{register} {effect} after a call to {routine}, which may change it");
                self.finding(Tag::CallerSaved, message, label)
                    .see(written, format!("{register} was last written here"))
                    .see(
                        Some(call),
                        format!("this call may leave anything in {register}"),
                    )
                    .see(first_copy, "what it left was copied here")
                    .help(help)
            }
        }
    }

    fn describe_unwritten(&self, finding: Finding, address: u32) -> Finding {
        match self.heap.nearest(address) {
            Some(block) => with_history(finding, block)
                .note(format!("{address:#x} is {}", position(address, block)))
                .help("a new block holds whatever was there before: store to each part before loading it, with the same offset and width"),
            None => finding
                .note(format!("{address:#x} is on the stack, and has not been written since that space was reserved"))
                .help("check that the load has the offset and the width of the store: a `push` shifts every offset from sp, and `strb` writes only one byte"),
        }
    }
}
