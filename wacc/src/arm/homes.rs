//! Homes for the variables of unoptimised code: registers for the busiest, and the stack for the
//! rest. Temporaries are left to the register allocator.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use armasm::isa::{Register, RegisterList};

use super::code::{CALLEE_SAVED, Slot};
use crate::ir::{Function, Loops, Op, Variable};

/// r11 stays free, so that a temporary can outlive a call without going to the stack.
const HOME_REGISTERS: usize = 7;

/// How many times more often a use is taken to run for each loop around it.
const LOOP_WEIGHT: u64 = 8;

#[derive(Clone, Copy)]
pub(super) enum Home {
    Register(Register),
    Stack(Slot),
}

#[derive(Default)]
pub(super) struct Homes {
    by_variable: BTreeMap<Variable, Home>,
    pub(super) registers: RegisterList,
    pub(super) slots: u32,
}

impl Homes {
    pub(super) fn choose(function: &Function, loops: &Loops, is_optimised: bool) -> Self {
        let mut weights: BTreeMap<Variable, u64> = BTreeMap::new();
        for (block, data) in &function.blocks {
            for &instruction in &data.body {
                if let Op::Declare(variable, _) | Op::Get(variable) | Op::Set(variable, _) =
                    function[instruction]
                {
                    let depth = loops.around(block).take(8).count() as u32;
                    *weights.entry(variable).or_default() += LOOP_WEIGHT.pow(depth);
                }
            }
        }
        let mut busiest_first: Vec<(Variable, u64)> = weights.into_iter().collect();
        busiest_first.sort_by_key(|&(_, weight)| Reverse(weight));

        let mut homes = Self::default();
        // Selection reads a home register in place, which is wrong once a use can move past a `Set`.
        let home_registers = if is_optimised { 0 } else { HOME_REGISTERS };
        let mut free_registers = CALLEE_SAVED.iter().take(home_registers);
        for (variable, _) in busiest_first {
            let home = if let Some(register) = free_registers.next() {
                homes.registers = homes.registers.with(register);
                Home::Register(register)
            } else {
                homes.slots += 1;
                Home::Stack(Slot::Home(homes.slots - 1))
            };
            homes.by_variable.insert(variable, home);
        }
        homes
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (Variable, Home)> {
        self.by_variable
            .iter()
            .map(|(&variable, &home)| (variable, home))
    }

    pub(super) fn of(&self, variable: Variable) -> Home {
        self.by_variable[&variable]
    }
}
