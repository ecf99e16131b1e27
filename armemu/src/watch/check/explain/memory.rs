//! Findings about the heap, the stack's limit and bad addresses.

use armasm::isa::Register;

use super::{bytes, position, with_history};
use crate::engine::interp::footprint::Footprint;
use crate::machine::cpu::Cpu;
use crate::machine::fault::{Access, BadAccess, Cause};
use crate::machine::linux::{layout, name_of_call};
use crate::machine::memory::{Memory, PAGE_SIZE};
use crate::watch::check::heap::Block;
use crate::watch::check::{Checker, Finding, Tag};

impl Checker {
    /// Such as "write of 4 bytes", or "read by `puts`".
    fn describe_access(&self, access: Access, size: Option<u32>) -> String {
        let noun = if access == Access::Write {
            "write"
        } else {
            "read"
        };
        match (self.routine(), size) {
            (Some(routine), _) => format!("{noun} by {routine}"),
            (None, Some(size)) => format!("{noun} of {}", bytes(size)),
            (None, None) => noun.to_owned(),
        }
    }

    /// `address` is the first byte of the access that is not in a live block.
    pub(in crate::watch::check) fn explain_heap_access(
        &self,
        tag: Tag,
        access: Access,
        address: u32,
        size: u32,
    ) -> Finding {
        let access = self.describe_access(access, Some(size));
        let block = self.heap.nearest(address);
        let (message, help) = match (tag, block) {
            (Tag::UseAfterFree, _) => (
                format!("{access} in a block that has been freed"),
                "after a free, every pointer to the block is stale, copies included: free it after its last use",
            ),
            (_, Some(block)) if address < block.start => (
                format!("{access} before the start of a heap block"),
                "check the index, and that the pointer has been moved past any length word",
            ),
            _ => (
                format!("{access} past the end of a heap block"),
                "check the index, and that the size asked for counts bytes, with room for any length word or final zero",
            ),
        };
        let Some(block) = block else {
            return self.finding(tag, message, "").help(help);
        };
        let label = format!("{address:#x} is {}", position(address, block));
        with_history(self.finding(tag, message, label), block).help(help)
    }

    pub(in crate::watch::check) fn explain_double_free(&self, block: Block) -> Finding {
        let message = format!("a block of {} is freed twice", bytes(block.size));
        with_history(
            self.finding(Tag::DoubleFree, message, "this is the second free"),
            block,
        )
        .help("copying a pointer does not copy its block: free it through only one of them")
    }

    pub(in crate::watch::check) fn explain_wild_free(&self, pointer: u32) -> Finding {
        let message = format!("free of {pointer:#x}, which no allocation returned");
        let finding = match self.heap.nearest(pointer) {
            Some(block) => {
                let label = format!("the pointer is {}", position(pointer, block));
                with_history(self.finding(Tag::HeapBounds, message, label), block)
            }
            None => self.finding(Tag::HeapBounds, message, "the pointer is not in the heap"),
        };
        finding.help("free exactly the pointer that was returned: if it was moved past a length word, move it back")
    }

    /// `None` if the fault has no tag, or one that is allowed.
    pub(in crate::watch::check) fn explain_fault(
        &self,
        cause: Cause,
        footprint: Option<Footprint>,
    ) -> Option<Finding> {
        let finding = match cause {
            Cause::StackOverflow { .. } => self.explain_stack_overflow(),
            Cause::Unmapped {
                access: Access::Execute,
                address,
            }
            | Cause::Forbidden {
                access: Access::Execute,
                address,
            } => {
                let message = format!("execution reaches {address:#x}, where there is no code");
                self.finding(Tag::BadAddress, message, "this is the last instruction")
                    .help("check the address that this jumps to")
            }
            Cause::Unmapped { access, address } => {
                let (what, help) = match address {
                    ..PAGE_SIZE => (
                        "through a null pointer",
                        "the pointer is null, or a small number: check for null first, and that this is an address and not the value at one",
                    ),
                    _ => (
                        "where there is no memory",
                        "check that this is an address, and that the index is in range",
                    ),
                };
                self.explain_bad_access(access, address, what, footprint)
                    .help(help)
            }
            Cause::Forbidden { access, address } => self
                .explain_bad_access(access, address, "in protected memory", footprint)
                .help(".text and .rodata are read-only: put variables in .data"),
            _ => return None,
        };
        self.checks.forbid(finding.tag).then_some(finding)
    }

    /// The system call that `cpu` has just made was refused the access `bad`.
    pub(in crate::watch::check) fn explain_bad_buffer(
        &self,
        bad: BadAccess,
        cpu: &Cpu,
        memory: &Memory,
    ) -> Finding {
        let BadAccess { access, address } = bad;
        let (what, help) = match memory.explain(bad) {
            Cause::Forbidden { .. } => (
                "in protected memory",
                ".text and .rodata are read-only: put buffers in .data",
            ),
            _ => (
                "where there is no memory",
                "the call fails with EFAULT: pass the address of the bytes, not their value, and check the length",
            ),
        };
        let verb = if access == Access::Write {
            "write"
        } else {
            "read"
        };
        let call = name_of_call(cpu[Register::R7]);
        let message = format!("the system call {call} is asked to {verb} {what}");
        let finding = self.finding(
            Tag::BadAddress,
            message,
            format!("the address is {address:#x}"),
        );
        let mut arguments = [Register::R1, Register::R2, Register::R3].into_iter();
        match arguments.find(|&register| cpu[register] == address) {
            Some(register) => finding.see(
                self.last_write(register),
                format!("{register} was last written here"),
            ),
            None => finding,
        }
        .help(help)
    }

    fn explain_bad_access(
        &self,
        access: Access,
        address: u32,
        what: &str,
        footprint: Option<Footprint>,
    ) -> Finding {
        let access = self.describe_access(access, footprint.map(|footprint| footprint.size));
        let label = format!("the address is {address:#x}");
        let finding = self.finding(Tag::BadAddress, format!("{access} {what}"), label);
        let registers = match (footprint, &self.library_call) {
            (Some(footprint), None) => [Some(footprint.base), footprint.index],
            _ => [None; 2],
        };
        let registers = registers
            .into_iter()
            .flatten()
            .filter(|&each| each != Register::Pc);
        registers.fold(finding, |finding, register| {
            finding.see(
                self.last_write(register),
                format!("{register} was last written here"),
            )
        })
    }

    fn explain_stack_overflow(&self) -> Finding {
        /// With fewer calls than this in progress, recursion is unlikely to be the cause.
        const DEEP: usize = 100;
        let depth = self.frames.len();
        let message = format!("the {} MiB stack is full", layout::STACK_SIZE >> 20);
        let finding = self.finding(Tag::StackOverflow, message, "there is no room for this");
        if depth < DEEP {
            return finding
                .see(self.last_write(Register::Sp), "sp was last changed here")
                .help(
                    "look for a loop that pushes more than it pops, or a very large local variable",
                );
        }
        let innermost = self
            .frames
            .iter()
            .rev()
            .map(|frame| frame.call)
            .find(|&call| call != self.values.place);
        finding
            .see(innermost, "the latest call was made here")
            .note(format!("{depth} calls are in progress"))
            .help("check that the recursion has a base case, and that every call moves towards it")
    }
}
