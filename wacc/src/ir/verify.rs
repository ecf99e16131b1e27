//! Checks the invariants of the IR. Builds with debug assertions run it after every pass.

use cranelift_entity::SecondaryMap;

use super::{Block, Cfg, Function, Op, Value};

/// A broken invariant, which is always a bug in the compiler.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Violation {
    #[error("{0} is unreachable, or comes before every block that leads to it")]
    OutOfOrder(Block),
    #[error("the edge from {0} goes back to {1}, which is not the header of a loop around it")]
    StrayBackEdge(Block, Block),
    #[error("the edge from {0} to {1} has the wrong number of arguments")]
    ArgumentCount(Block, Block),
    #[error("{0} is defined twice")]
    Redefined(Value),
    #[error("{0} is listed where its operation does not belong")]
    Misplaced(Value),
    #[error("{0} is used in {1}, where it is not defined")]
    Undefined(Value, Block),
}

pub(crate) fn verify(function: &Function) -> Result<(), Violation> {
    let cfg = Cfg::new(function);
    verify_edges(function, &cfg)?;
    verify_values(function, &cfg)
}

fn verify_edges(function: &Function, cfg: &Cfg) -> Result<(), Violation> {
    for (block, data) in &function.blocks {
        let first = cfg.predecessors(block).first();
        if block != Block::ENTRY && first.is_none_or(|&source| source >= block) {
            return Err(Violation::OutOfOrder(block));
        }
        for edge in data.terminator.edges() {
            let target = edge.target;
            if target == Block::ENTRY || (target <= block && !cfg.dominates(target, block)) {
                return Err(Violation::StrayBackEdge(block, target));
            }
            if edge.arguments.len() != function[target].parameters.len() {
                return Err(Violation::ArgumentCount(block, target));
            }
        }
    }
    Ok(())
}

fn verify_values(function: &Function, cfg: &Cfg) -> Result<(), Violation> {
    // Dominators come first, so a use is checked against exactly the definitions before it.
    let mut homes: SecondaryMap<Value, Option<Block>> = SecondaryMap::new();
    for (block, data) in &function.blocks {
        let mut undefined = None;
        let mut check_use = |homes: &SecondaryMap<Value, Option<Block>>, operand: Value| {
            let op = &function[operand];
            let is_visible = homes[operand].is_some_and(|home| cfg.dominates(home, block));
            if !(op.is_floating() || is_visible && op.has_result()) {
                undefined.get_or_insert(operand);
            }
        };
        for (position, &value) in data.parameters.iter().chain(&data.body).enumerate() {
            let op = &function[value];
            if op.is_floating() || (*op == Op::Parameter) != (position < data.parameters.len()) {
                return Err(Violation::Misplaced(value));
            }
            op.for_each_operand(|operand| check_use(&homes, operand));
            if homes[value].replace(block).is_some() {
                return Err(Violation::Redefined(value));
            }
        }
        function.for_each_use_in(block, |operand| check_use(&homes, operand));
        if let Some(operand) = undefined {
            return Err(Violation::Undefined(operand, block));
        }
    }
    Ok(())
}
