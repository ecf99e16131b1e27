//! Mends SSA after blocks have been copied, and some edges sent to the copies.
//!
//! A later use of a copied value may then be reached by the original or by a copy, so it gets a
//! parameter that takes whichever came last. Most of those turn out to take only one, and tidying
//! removes them.

use std::collections::BTreeMap;

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

use super::{Block, Cfg, Function, Value};

/// Each value that has been copied, with its copies.
pub(crate) type Twins = BTreeMap<Value, Vec<Value>>;

impl Function {
    /// Needs blocks in order. It takes time for each block between a value and its uses.
    pub(crate) fn repair(&mut self, twins: &Twins) {
        let (cfg, homes) = (Cfg::new(self), self.defining_blocks());
        let mut uses: BTreeMap<Value, Vec<Block>> = BTreeMap::new();
        for block in self.blocks.keys() {
            self.for_each_use_in(block, |operand| {
                if twins.contains_key(&operand) && homes[operand] != Some(block) {
                    uses.entry(operand).or_default().push(block);
                }
            });
        }
        for (original, mut users) in uses {
            let all = twins[&original].iter().copied().chain([original]);
            let mut search = Search {
                cfg: &cfg,
                definitions: all.filter_map(|it| Some((homes[it]?, it))).collect(),
                parameters: SecondaryMap::new(),
                unfilled: Vec::new(),
            };
            users.dedup();
            for block in users {
                let reaching = search.at_start(self, block);
                self.map_uses_in(block, |it| if it == original { reaching } else { it });
            }
            search.fill_parameters(self);
        }
    }
}

/// Finds which twin of one value reaches a place.
struct Search<'a> {
    cfg: &'a Cfg,
    definitions: FxHashMap<Block, Value>,
    parameters: SecondaryMap<Block, Option<Value>>,
    /// The blocks whose new parameters have no arguments yet.
    unfilled: Vec<Block>,
}

impl Search<'_> {
    fn at_start(&mut self, function: &mut Function, mut block: Block) -> Value {
        while let [only] = *self.cfg.predecessors(block) {
            if let Some(&definition) = self.definitions.get(&only) {
                return definition;
            }
            block = only;
        }
        *self.parameters[block].get_or_insert_with(|| {
            self.unfilled.push(block);
            function.add_parameter(block)
        })
    }

    fn fill_parameters(&mut self, function: &mut Function) {
        while let Some(block) = self.unfilled.pop() {
            for run in self
                .cfg
                .predecessors(block)
                .chunk_by(|one, next| one == next)
            {
                let defined = self.definitions.get(&run[0]).copied();
                let argument = defined.unwrap_or_else(|| self.at_start(function, run[0]));
                let edges = function[run[0]].terminator.edges_mut().iter_mut();
                for edge in edges.filter(|edge| edge.target == block) {
                    edge.arguments.push(argument);
                }
            }
        }
    }
}
