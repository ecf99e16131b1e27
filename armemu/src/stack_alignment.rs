//! The rule behind the warning about a misaligned stack.
//!
//! The processor refuses to move several registers at an address that is not a multiple of 4.
//! ARM Linux then does the work itself, and so do we, but QEMU kills the program. So the first such
//! access through `sp` traps, to be noted, and is then tried again with the trap turned off.
//!
//! glibc's functions start with such an access. Our runtime's start with `mov r12, sp` and
//! `bic sp, sp, #7` instead, which must count as one, or the warning would be lost.

use armasm::isa::{DataOp, Instruction, Operand, Operation, Register};

use crate::cpu::Cpu;
use crate::semantics::Transfer;
use crate::stop::Trap;

/// Traps if an access of several registers through `base` deserves the warning.
#[inline(always)]
pub(crate) fn check(cpu: &Cpu, base: Register) -> Result<(), Trap> {
    let is_aligned = cpu[base].is_multiple_of(4);
    if is_aligned || base != Register::Sp || !cpu.traps_misaligned_stack {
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

/// Whether anything in `code` moves `sp` by what may not be a multiple of 4. If nothing does,
/// translated code is spared the check. Only the interpreter would then notice an `sp` that was
/// misaligned in some other register and copied.
pub(crate) fn may_be_misaligned_by(code: &[u8]) -> bool {
    let names_sp = |word: &u32| [12, 16].iter().any(|field| word >> field & 15 == 13);
    let words = code.as_chunks().0.iter().copied().map(u32::from_le_bytes);
    let mut instructions = words.filter(names_sp).filter_map(Instruction::decode);
    instructions.any(|instruction| moves_sp_oddly(instruction.operation))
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
