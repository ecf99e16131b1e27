//! Tests a small value against several constants at once, by looking up a bit in a mask.
//!
//! `c == 'a' || c == 'e' || c == 'i'` becomes bit `c - 'a'` of a word with three bits set. It needs
//! what range analysis has found, because ARM shifts by only the low byte of a register.

use crate::ir::{
    BinaryOp, Block, Cfg, Comparison, Condition, Edge, Function, Interval, Op, Terminator, Value,
};

/// The lookup takes as many instructions as this many comparisons.
const FEWEST_MEMBERS: usize = 3;

/// A branch on whether a value is a constant.
struct Test<'a> {
    value: Value,
    constant: i32,
    equal: &'a Edge,
    unequal: &'a Edge,
}

impl<'a> Test<'a> {
    fn ending(block: Block, function: &'a Function) -> Option<Self> {
        let Terminator::Branch(condition, [taken, other]) = &function[block].terminator else {
            return None;
        };
        let (equal, unequal) = match condition.comparison {
            Comparison::Equal => (taken, other),
            Comparison::NotEqual => (other, taken),
            _ => return None,
        };
        Some(Self {
            value: condition.left,
            constant: function.as_constant(condition.right)?,
            equal,
            unequal,
        })
    }
}

/// Constants that lie within 32 of one another.
#[derive(Clone, Copy)]
struct Set {
    least: i32,
    /// Bit 0 is for `least`.
    mask: u32,
}

impl Set {
    fn with(self, member: i32) -> Option<Self> {
        let least = self.least.min(member);
        let mask = self.starting_at(least)?.mask | 1_u32.checked_shl(member.abs_diff(least))?;
        Some(Self { least, mask })
    }

    /// The same members, counted from lower down.
    fn starting_at(self, least: i32) -> Option<Self> {
        let distance = self.least.abs_diff(least);
        (least <= self.least && distance <= self.mask.leading_zeros()).then(|| Self {
            least,
            mask: self.mask << distance,
        })
    }

    /// Whether no number in `range` is taken for a member because it differs from one by 256.
    fn is_exact_for(self, range: Interval) -> bool {
        let position = |number: i32| i64::from(number) - i64::from(self.least);
        position(range.low) >= 32 - 256 && position(range.high) < 256
    }
}

pub(crate) fn look_up_sets(function: &mut Function) {
    let ranges = std::mem::take(&mut function.small_tested);
    if ranges.is_empty() {
        return;
    }
    let cfg = Cfg::new(function);
    let mut changed = false;
    for block in function.blocks.keys() {
        let range = Test::ending(block, function).and_then(|test| ranges.get(&test.value));
        changed |= range.is_some_and(|&range| merge(function, &cfg, block, range).is_some());
    }
    if changed {
        function.renumber_blocks();
    }
}

/// Replaces the tests that start at the end of `block`, of a value in `range`.
fn merge(function: &mut Function, cfg: &Cfg, block: Block, range: Interval) -> Option<()> {
    let first = Test::ending(block, function)?;
    let mut set = Set {
        least: first.constant,
        mask: 1,
    };
    let (mut outside, mut merged) = (first.unequal, Vec::new());
    while let next = outside.target
        && function[next].body.is_empty()
        && function[next].parameters.is_empty()
        && cfg.predecessors(next).len() == 1
        && let Some(test) = Test::ending(next, function)
        && (test.value, test.equal) == (first.value, first.equal)
        && let Some(larger) = set.with(test.constant)
    {
        (set, outside) = (larger, test.unequal);
        merged.push(next);
    }
    // Counting from zero saves a subtraction.
    let mut choices = set.starting_at(0).into_iter().chain([set]);
    let set = choices.find(|set| set.is_exact_for(range))?;
    (1 + merged.len() >= FEWEST_MEMBERS).then_some(())?;

    let (value, edges) = (first.value, [first.equal.clone(), outside.clone()]);
    let [least, mask, zero, one] =
        [set.least, set.mask as i32, 0, 1].map(|it| function.constant(it));
    let mut compute = |op, left, right| {
        let result = function.define(Op::Binary(op, left, right), function[block].origin);
        function[block].body.push(result);
        result
    };
    let position = compute(BinaryOp::Sub, value, least);
    let bits = compute(BinaryOp::ShiftByValue, mask, position);
    let bit = compute(BinaryOp::And, bits, one);
    let is_member = Condition::new(Comparison::NotEqual, bit, zero);
    function[block].terminator = Terminator::Branch(is_member, edges);
    for block in merged {
        function[block].terminator = Terminator::Unreachable;
    }
    Some(())
}
