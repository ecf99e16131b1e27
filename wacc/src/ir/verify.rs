//! Checks the invariants of the IR. Builds with debug assertions run it after every pass.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

use super::{Block, Cfg, Function, Op, Value, Variable};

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
    #[error("{0} is declared twice, so two variables share its home")]
    Redeclared(Variable),
    #[error("{0} is used in {1}, where it is not declared")]
    Undeclared(Variable, Block),
}

pub(crate) fn verify(function: &Function) -> Result<(), Violation> {
    let cfg = Cfg::new(function);
    verify_edges(function, &cfg)?;
    verify_values(function, &cfg)?;
    verify_variables(function, &cfg)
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

fn verify_variables(function: &Function, cfg: &Cfg) -> Result<(), Violation> {
    let mut declared_in: FxHashMap<Variable, Block> = FxHashMap::default();
    for (block, data) in &function.blocks {
        for &instruction in &data.body {
            if let Op::Declare(variable, _) = function[instruction]
                && declared_in.insert(variable, block).is_some()
            {
                return Err(Violation::Redeclared(variable));
            }
            if let Op::Get(variable) | Op::Set(variable, _) = function[instruction]
                && !(declared_in.get(&variable)).is_some_and(|&home| cfg.dominates(home, block))
            {
                return Err(Violation::Undeclared(variable, block));
            }
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::verify;
    use crate::ir::parse;

    fn violation(blocks: &str) -> String {
        let module = parse(&format!("function main\n{}", blocks.replace(';', "\n")));
        verify(&module.functions[module.main])
            .unwrap_err()
            .to_string()
    }

    #[test]
    fn a_use_needs_a_definition_on_every_path() {
        let text =
            "b0(v0); if less v0, 0 then b1 else b2; b1; v1 = add v0, 1; jump b2; b2; return v1";
        assert!(violation(text).ends_with("is used in b2, where it is not defined"));
    }

    #[test]
    fn a_variable_is_declared_once_before_its_uses() {
        let copied = "b0(v0); declare var0, v0; declare var0, 1; v1 = get var0; return v1";
        assert!(violation(copied).starts_with("var0 is declared twice"));
        assert!(violation("b0; v0 = get var0; return v0").ends_with("not declared"));
    }

    #[test]
    fn an_edge_fills_every_parameter() {
        let message = violation("b0; jump b1; b1(v0); return v0");
        assert_eq!(
            message,
            "the edge from b0 to b1 has the wrong number of arguments"
        );
    }

    #[test]
    fn a_loop_has_one_way_in() {
        let text = "b0(v0); if less v0, 0 then b1 else b2; b1; jump b2; b2; jump b1";
        assert!(violation(text).starts_with("the edge from b2 goes back to b1"));
    }

    #[test]
    fn every_block_is_reachable() {
        assert!(violation("b0; return 0; b1; return 1").starts_with("b1 is unreachable"));
    }
}
