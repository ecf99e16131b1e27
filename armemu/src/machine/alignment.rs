//! The rule behind the warning about a misaligned `ldm`, `stm`, `ldrd` or `strd`.
//!
//! The processor refuses to move several registers at an address that is not a multiple of 4. A
//! 32-bit kernel then does the work itself, and so do we, but a 64-bit kernel and QEMU kill the
//! program. So the first such access traps, to be noted, and is tried again with the trap off.
//!
//! glibc's functions start with such an access. Our runtime's start with `mov r12, sp` and
//! `bic sp, sp, #7` instead, which must count as one, or the warning would be lost.

use armasm::isa::{self, DataOp, Operand, Operation, Register, Transfer};

use crate::machine::cpu::Cpu;
use crate::machine::fault::Trap;

/// The accesses whose alignment translated code has to check.
#[derive(Clone, Copy)]
pub(crate) enum Suspects {
    /// The warning has been given.
    None,
    /// `push` and `pop`, which are nearly all of them, are spared.
    AllButStack,
    All,
}

impl Suspects {
    /// The stack is trusted if nothing in `code` moves `sp` by an odd amount. Only the interpreter
    /// would then notice an `sp` that was misaligned in some other register and copied.
    pub(crate) fn in_code<'code>(mut code: impl Iterator<Item = &'code [u8]>) -> Self {
        match code.any(may_misalign_stack) {
            true => Self::All,
            false => Self::AllButStack,
        }
    }

    /// `offset` is `None` if it comes from a register.
    #[cfg(translator)]
    pub(crate) fn include(self, base: Register, offset: Option<i32>) -> bool {
        match self {
            Self::None => false,
            Self::AllButStack => base != Register::Sp || offset.is_none_or(|bytes| bytes % 4 != 0),
            Self::All => true,
        }
    }
}

/// Traps if an access of several registers at `address` deserves the warning.
#[inline(always)]
pub(crate) fn check(cpu: &Cpu, address: u32) -> Result<(), Trap> {
    if address.is_multiple_of(4) || !cpu.traps_misalignment {
        return Ok(());
    }
    Err(Trap::MisalignedStack)
}

/// Whether `operation` rounds `sp` down, as the runtime does on entry.
#[inline(always)]
pub(crate) fn realigns(operation: Operation) -> bool {
    matches!(
        operation,
        Operation::Data {
            op: DataOp::Bic,
            rd: Register::Sp,
            rn: Register::Sp,
            ..
        }
    )
}

fn may_misalign_stack(code: &[u8]) -> bool {
    let names_sp = |word: &u32| [12, 16].iter().any(|field| word >> field & 15 == 13);
    let words = code.as_chunks().0.iter().copied().map(u32::from_le_bytes);
    let operation = |word| isa::fetch(0, |_| Some(word))?.operation();
    (words.filter(names_sp).filter_map(operation)).any(moves_sp_oddly)
}

fn moves_sp_oddly(operation: Operation) -> bool {
    match operation {
        Operation::Data {
            op: DataOp::Add | DataOp::Sub,
            rd: Register::Sp,
            operand,
            ..
        } => !matches!(operand, Operand::Immediate(step) if step.value().is_multiple_of(4)),
        _ => Transfer::of(operation).is_some_and(|transfer| {
            transfer.writes_back()
                && transfer.address.base == Register::Sp
                && transfer.constant_offset().is_none_or(|step| step % 4 != 0)
        }),
    }
}
