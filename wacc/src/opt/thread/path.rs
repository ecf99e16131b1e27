//! Follows control from one edge, for as long as what is known there decides where it goes.

use cranelift_entity::EntitySet;
use rustc_hash::FxHashMap;

use crate::ir::{
    BinaryOp, Block, Cfg, Comparison, Condition, Edge, Function, Op, Terminator, Value,
};

/// How many blocks up the dominator tree to look for conditions that are known to hold.
const FURTHEST_CONDITION: usize = 6;

#[derive(PartialEq)]
pub(super) struct Path {
    /// Each block, with the outcome of its branch if that is decided.
    pub(super) steps: Vec<(Block, Option<bool>)>,
    /// For a path that decides nothing itself, the tested parameter that it makes this constant.
    carried: Option<(Value, Value)>,
}

impl Path {
    pub(super) fn blocks(&self) -> impl Iterator<Item = Block> + Clone + '_ {
        self.steps.iter().map(|&(block, _)| block)
    }

    /// Just the edge's target, if the edge gives a constant to a parameter that is tested later.
    pub(super) fn carrying(
        function: &Function,
        edge: &Edge,
        tested: &EntitySet<Value>,
    ) -> Option<Self> {
        let parameters = function[edge.target].parameters.iter().copied();
        let mut passed = parameters.zip(edge.arguments.iter().copied());
        let carried =
            passed.find(|&(to, from)| tested.contains(to) && function[from].is_floating())?;
        Some(Self {
            steps: vec![(edge.target, None)],
            carried: Some(carried),
        })
    }

    /// The path from an edge of `source` to the last branch that it decides within `room`.
    pub(super) fn decided(
        function: &Function,
        cfg: &Cfg,
        source: Block,
        position: usize,
        mut room: usize,
    ) -> Option<Self> {
        let mut edge = &function[source].terminator.edges()[position];
        let mut walker = Walker {
            function,
            holding: conditions_at(function, cfg, source, position),
            along: FxHashMap::default(),
        };
        let mut steps = Vec::new();
        let mut from = source;
        while let Some(rest) = room.checked_sub(function[edge.target].body.len() + 1) {
            let (block, data) = (edge.target, &function[edge.target]);
            let enters_loop = cfg.is_loop_header(block) && from < block;
            if enters_loop || block == source || steps.iter().any(|&(seen, _)| seen == block) {
                break;
            }
            walker.enter(edge);
            let outcome;
            (outcome, edge) = match &data.terminator {
                Terminator::Jump(onward) => (None, onward),
                Terminator::Branch(condition, edges) => match walker.decide(*condition) {
                    Some(holds) => (Some(holds), &edges[usize::from(!holds)]),
                    None => break,
                },
                Terminator::Return(_) | Terminator::Unreachable => break,
            };
            steps.push((block, outcome));
            (room, from) = (rest, block);
        }
        while steps.pop_if(|(_, outcome)| outcome.is_none()).is_some() {}
        let carried = None;
        (!steps.is_empty()).then_some(Self { steps, carried })
    }
}

/// Some of the conditions that hold on an edge of `block`.
fn conditions_at(
    function: &Function,
    cfg: &Cfg,
    mut block: Block,
    position: usize,
) -> Vec<Condition> {
    let mut holding = Vec::new();
    if let Terminator::Branch(condition, _) = function[block].terminator {
        holding.push(condition.having(position == 0));
    }
    for _ in 0..FURTHEST_CONDITION {
        if let [source] = *cfg.predecessors(block)
            && let Terminator::Branch(condition, [taken, _]) = &function[source].terminator
        {
            holding.push(condition.having(taken.target == block));
        }
        block = cfg.dominator(block);
    }
    holding
}

/// What is known of a value on the path.
#[derive(Clone, Copy, Default)]
struct Known {
    /// A value from before the path that it is equal to. A loop gives one name many values.
    equals: Option<Value>,
    constant: Option<i32>,
    is_odd: Option<bool>,
}

struct Walker<'a> {
    function: &'a Function,
    /// These are about values as they were before the path.
    holding: Vec<Condition>,
    along: FxHashMap<Value, Known>,
}

impl Walker<'_> {
    fn enter(&mut self, edge: &Edge) {
        let data = &self.function[edge.target];
        let passed: Vec<Known> = edge.arguments.iter().map(|&it| self.known(it)).collect();
        self.along
            .extend(data.parameters.iter().copied().zip(passed));
        for &instruction in &data.body {
            let known = self.result_of(instruction, |operand| self.known(operand));
            self.along.insert(instruction, known);
        }
    }

    fn known(&self, value: Value) -> Known {
        let along = self.along.get(&value).copied();
        along.unwrap_or_else(|| self.known_before(value, 3))
    }

    /// It looks through this many `levels` of arithmetic.
    fn known_before(&self, value: Value, levels: u32) -> Known {
        let computed = match levels {
            0 => Known::default(),
            _ => self.result_of(value, |operand| self.known_before(operand, levels - 1)),
        };
        let constant = self.function.as_constant(value);
        let tested = self
            .holding
            .iter()
            .find_map(|&it| self.oddness_by(it, value));
        Known {
            equals: Some(value),
            constant,
            is_odd: (constant.map(|it| it % 2 != 0).or(tested)).or(computed.is_odd),
        }
    }

    /// What a condition on `value % 2` says.
    fn oddness_by(&self, condition: Condition, value: Value) -> Option<bool> {
        let Op::Binary(BinaryOp::Rem, dividend, divisor) = self.function[condition.left] else {
            return None;
        };
        (dividend == value && self.function.as_constant(divisor) == Some(2)).then_some(())?;
        match (
            condition.comparison,
            self.function.as_constant(condition.right)?,
        ) {
            (Comparison::Equal, remainder) => Some(remainder != 0),
            (Comparison::NotEqual, 0) => Some(true),
            _ => None,
        }
    }

    fn result_of(&self, value: Value, known: impl Fn(Value) -> Known) -> Known {
        let (op, left, right) = match self.function[value] {
            Op::Binary(op, left, right) => (op, known(left), known(right)),
            Op::Checked(op, left, right) => (op.unchecked(), known(left), known(right)),
            _ => return Known::default(),
        };
        let is_odd = match (op, left.is_odd, right.is_odd) {
            (BinaryOp::Add | BinaryOp::Sub, Some(one), Some(other)) => Some(one != other),
            (BinaryOp::Mul, Some(false), _) | (BinaryOp::Mul, _, Some(false)) => Some(false),
            (BinaryOp::Mul, Some(true), Some(true)) => Some(true),
            (BinaryOp::Rem, is_odd, Some(false)) => is_odd,
            _ => None,
        };
        let is_zero = (op, right.constant, is_odd) == (BinaryOp::Rem, Some(2), Some(false));
        Known {
            equals: None,
            constant: is_zero.then_some(0),
            is_odd,
        }
    }

    fn decide(&self, condition: Condition) -> Option<bool> {
        let (left, right) = (self.known(condition.left), self.known(condition.right));
        let comparison = condition.comparison;
        if let Some((left, right)) = left.constant.zip(right.constant) {
            return Some(comparison.evaluate(left, right));
        }
        if let Some((one, other)) = left.is_odd.zip(right.is_odd)
            && one != other
            && matches!(comparison, Comparison::Equal | Comparison::NotEqual)
        {
            return Some(comparison == Comparison::NotEqual);
        }
        let same = Condition::new(comparison, left.equals?, right.equals?);
        let is_known = |&outcome: &bool| self.holding.contains(&same.having(outcome));
        [true, false].into_iter().find(is_known)
    }
}
