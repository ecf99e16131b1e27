//! Renames the callee-saved registers of optimised code, busiest first.
//!
//! The allocator picks among them at random. In order they are easier to read, and r9 and r10 go
//! last because the translator for x86-64 has no registers left for those two.

use std::cmp::Reverse;

use armasm::isa::Register::{self, R4, R5, R6, R7, R8, R9, R10, R11};

use super::code::{Code, Reg};

const BEST_FIRST: [Register; 8] = [R4, R5, R6, R7, R8, R11, R9, R10];

pub(crate) fn rename_registers(code: &mut Code) {
    // Variables with homes keep the registers that the debug information names.
    if !code.homes.registers.is_empty() {
        return;
    }
    let mut weights = [0_u64; 16];
    for block in code.blocks.values_mut() {
        let weight = 1 << (3 * block.loop_depth);
        for inst in &mut block.body {
            (inst.op).visit_registers(|register, _| weights[register.physical().index()] += weight);
        }
    }
    let mut busiest_first = BEST_FIRST;
    busiest_first.sort_by_key(|register| Reverse(weights[register.index()]));
    for inst in code.blocks.values_mut().flat_map(|block| &mut block.body) {
        inst.op.visit_registers(|register, _| {
            if let Some(rank) = busiest_first
                .iter()
                .position(|&it| it == register.physical())
            {
                *register = Reg::Physical(BEST_FIRST[rank]);
            }
        });
    }
}
