//! The call graph.

use cranelift_entity::{EntitySet, SecondaryMap};

use super::{Callee, Function, FunctionId, Module, Op, Value};

/// How a function can be on the stack more than once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Recursion {
    #[default]
    None,
    /// It calls itself, and no other function leads back to it.
    Direct,
    /// It has been inlined into itself, so each frame serves two levels.
    Unrolled,
    Mutual,
}

impl Function {
    /// Whether an instruction's machine code is a call, as a division's is before ARMv7.
    pub(crate) fn makes_a_call(&self, instruction: Value) -> bool {
        match self[instruction] {
            Op::Binary(op, ..) => op.is_division() && !self.has_v7,
            ref op => matches!(op, Op::Call(..)),
        }
    }

    /// The callee of each call.
    pub(crate) fn callees(&self) -> impl Iterator<Item = FunctionId> + '_ {
        self.instructions().filter_map(|value| match self[value] {
            Op::Call(Callee::Function(callee), _) => Some(callee),
            _ => None,
        })
    }
}

impl Module {
    /// Marks the functions that lie on a cycle of calls. This is Kosaraju's algorithm: taken with
    /// callers first, a function shares a cycle with each one that leads to it and is not yet taken.
    pub(crate) fn find_recursion(&mut self) {
        let order = self.callees_first();
        let mut callers: SecondaryMap<FunctionId, Vec<FunctionId>> = SecondaryMap::new();
        for &caller in &order {
            for callee in self.functions[caller].callees() {
                callers[callee].push(caller);
            }
        }
        let mut taken = EntitySet::new();
        for &first in order.iter().rev() {
            let (mut cycle, mut pending) = (Vec::new(), vec![first]);
            while let Some(id) = pending.pop() {
                if taken.insert(id) {
                    cycle.push(id);
                    pending.extend(&callers[id]);
                }
            }
            let recursion = match cycle[..] {
                [only] if callers[only].contains(&only) => Recursion::Direct,
                [_] => Recursion::None,
                _ => Recursion::Mutual,
            };
            for id in cycle {
                self.functions[id].recursion = recursion;
            }
        }
    }

    /// The functions that `main` can reach, each after its callees except where they form a cycle.
    pub(crate) fn callees_first(&self) -> Vec<FunctionId> {
        let mut order = Vec::new();
        let mut seen = EntitySet::with_capacity(self.functions.len());
        let mut path = vec![(self.main, self.functions[self.main].callees())];
        while let Some((caller, callees)) = path.last_mut() {
            match callees.find(|&callee| seen.insert(callee)) {
                Some(callee) => path.push((callee, self.functions[callee].callees())),
                None => {
                    order.push(*caller);
                    path.pop();
                }
            }
        }
        order
    }
}
