//! Findings about calls, returns and where execution goes.

use armasm::isa::Register;

use super::bytes;
use crate::machine::cpu::Cpu;
use crate::machine::fault::END_OF_CODE_ADVICE;
use crate::watch::check::calls::{Frame, PRESERVED};
use crate::watch::check::code::Zone;
use crate::watch::check::{Checker, Finding, Tag};

impl Checker {
    /// One slip often breaks several rules. The likeliest cause leads, and the others are notes.
    pub(in crate::watch::check) fn explain_return(
        &self,
        frame: &Frame,
        target: u32,
        cpu: &Cpu,
    ) -> Option<Finding> {
        let function = self.code.function_name(frame.function);
        let findings = [
            self.explain_balance(&function, frame, cpu),
            self.explain_return_address(&function, frame, target, cpu),
            self.explain_callee_saved(&function, frame, cpu),
            self.explain_changed_floats(&function, frame, cpu),
        ];
        let mut findings = findings
            .into_iter()
            .flatten()
            .filter(|each| self.checks.forbid(each.tag));
        let mut first = findings.next()?;
        first
            .notes
            .extend(findings.map(|other| format!("also {other}")));
        Some(first)
    }

    fn explain_balance(&self, function: &str, frame: &Frame, cpu: &Cpu) -> Option<Finding> {
        let change = cpu[Register::Sp].wrapping_sub(frame.stack_pointer()) as i32;
        let amount = bytes(change.unsigned_abs());
        let (side, meaning) = match change {
            0 => return None,
            ..0 => ("lower", "pushed or reserved, and never released"),
            _ => ("higher", "released, but never pushed or reserved"),
        };
        let message = format!("{function} returns with sp {amount} {side} than when it was called");
        let finding = self
            .finding(Tag::StackBalance, message, format!("{amount} {meaning}"))
            .see(self.last_write(Register::Sp), "sp was last changed here")
            .help("on every path to a return, match each `push` with a `pop` of as many registers, and each `sub sp` with an `add sp`");
        Some(finding)
    }

    fn explain_return_address(
        &self,
        function: &str,
        frame: &Frame,
        target: u32,
        cpu: &Cpu,
    ) -> Option<Finding> {
        let expected = frame.return_address;
        if target == expected {
            return None;
        }
        let message =
            format!("{function} returns to {target:#x}, not to {expected:#x} after its call");
        let finding = self.finding(Tag::ReturnAddress, message, "this goes to the wrong place");
        Some(if frame.spoilt_by.is_some() {
            finding.see(frame.spoilt_by, "this overwrites the saved return address")
.help("that store is outside the space which was reserved for it: check its offset, and the `sub sp` before it")
        } else if target == cpu[Register::Lr] {
            finding
                .see(self.last_write(Register::Lr), "lr was last written here")
                .help("every `bl` overwrites lr, so a function that calls another starts with `push {lr}` and returns with `pop {pc}`")
        } else {
            finding.help("the word that this takes from the stack is not the saved lr: check that the `push` and the `pop` match, and that no store overwrites it")
        })
    }

    fn explain_callee_saved(&self, function: &str, frame: &Frame, cpu: &Cpu) -> Option<Finding> {
        let changed: Vec<_> = (PRESERVED.into_iter().zip(frame.values))
            .filter(|&(register, old)| register != Register::Sp && cpu[register] != old)
            .collect();
        let names: Vec<_> = changed
            .iter()
            .map(|(register, _)| register.name())
            .collect();
        let (mut finding, list) = self.changed_registers(function, &names)?;
        for (register, old) in changed {
            let new = cpu[register];
            finding = finding.see(
                self.last_write(register),
                format!("{register} was last written here"),
            );
            // What `main` starts with is the checker's own invention.
            if !self.code.is_library(frame.call) {
                finding = finding.note(format!(
                    "{register} was {old:#x} at the call, and is {new:#x} now"
                ));
            }
        }
        Some(finding.help(format!(
            "r4 to r11 belong to the caller: `push` {list} on entry, and `pop` the same registers before every return"
        )))
    }

    fn explain_changed_floats(&self, function: &str, frame: &Frame, cpu: &Cpu) -> Option<Finding> {
        let changed = frame.floats.as_ref()?.changed(cpu);
        let names: Vec<_> = changed.iter().map(|(name, _)| name.as_str()).collect();
        let (mut finding, list) = self.changed_registers(function, &names)?;
        for (name, writer) in &changed {
            finding = finding.see(Some(*writer), format!("{name} was last written here"));
        }
        Some(finding.help(format!(
            "d8 to d15, which are also s16 to s31, belong to the caller: `vpush` {list} on entry, and `vpop` the same registers before every return"
        )))
    }

    /// The start of a finding about the registers with these `names`, and the names as a list.
    fn changed_registers(&self, function: &str, names: &[&str]) -> Option<(Finding, String)> {
        let list = match names.split_last()? {
            (only, []) => only.to_string(),
            (last, others) => format!("{} and {last}", others.join(", ")),
        };
        let message = format!("{function} returns with {list} changed");
        let label = format!("the caller expects {list} back unchanged");
        Some((self.finding(Tag::CalleeSaved, message, label), list))
    }

    pub(in crate::watch::check) fn explain_misaligned_call(
        &self,
        function: u32,
        stack_pointer: u32,
    ) -> Finding {
        let (multiple, help) = match stack_pointer % 4 {
            0 => (
                8,
                "it works here, but a C library may rely on it: push an even number of registers, and reserve multiples of 8 bytes",
            ),
            _ => (
                4,
                "move sp only by multiples of 4, even for a `char` or a `bool`",
            ),
        };
        let function = self.code.function_name(function);
        let message = format!("{function} is called with sp not a multiple of {multiple}");
        let cause = self.misaligned_at.filter(|_| multiple == 4);
        self.finding(
            Tag::StackAlignment,
            message,
            format!("sp is {stack_pointer:#x} here"),
        )
        .see(cause, "sp became misaligned here")
        .help(help)
    }

    /// `previous` is the user's last instruction that did run.
    pub(in crate::watch::check) fn explain_code_among_data(&self, previous: u32) -> Finding {
        let message = "execution reaches instructions in a section that is not executable";
        self.finding(Tag::BadAddress, message.to_owned(), "this cannot be run")
            .see(Some(previous), "this is the last instruction that ran")
            .help("code belongs in .text: write `.text` between the data and the instructions")
    }

    pub(in crate::watch::check) fn explain_executed_data(
        &self,
        zone: Zone,
        address: u32,
        by_jump: bool,
    ) -> Finding {
        let is_call = self
            .frames
            .last()
            .is_some_and(|frame| frame.function == address);
        let is_return = by_jump && address == self.last_return_address;
        let (message, help) = match zone {
            Zone::Library | Zone::End => (
                "execution runs off the end of the program's code".to_owned(),
                END_OF_CODE_ADVICE,
            ),
            _ if by_jump && (is_call || !is_return) => (
                format!("execution jumps to data at {address:#x}"),
                "a branch needs the address of an instruction: check the label, and that no data lies between it and its code",
            ),
            _ => (
                format!("execution runs into data at {address:#x}"),
                "a literal pool or a string is not skipped: put `.ltorg` and data after a return or a `b`, and check that the function ends with one",
            ),
        };
        let call = address
            .checked_sub(4)
            .filter(|_| is_return && zone == Zone::Data);
        self.finding(
            Tag::ExecutedData,
            message,
            "this is the last real instruction",
        )
        .see(call, "the data comes straight after this call")
        .help(help)
    }
}
