//! The call graph.

use cranelift_entity::EntitySet;

use super::{Callee, Function, FunctionId, Module, Op};

impl Function {
    /// Whether nothing is left of it but its name, because nothing calls it.
    pub(crate) fn is_discarded(&self) -> bool {
        self.blocks.is_empty()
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
    pub(crate) fn discard_unreachable(&mut self) {
        let mut reachable = EntitySet::new();
        reachable.extend(self.callees_first());
        for (id, function) in self.functions.iter_mut() {
            if !reachable.contains(id) {
                function.blocks.clear();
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
