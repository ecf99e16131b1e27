//! What is known of the values at one point of a function: an interval for each, which are not
//! zero, and orderings between them. Facts are learnt on the way down the dominator tree, and
//! forgotten on the way up.

use cranelift_entity::{EntitySet, SecondaryMap};

use crate::ir::{Comparison, Condition, Function, Interval, Value, Wide};

/// How many orderings a proof may chain, and how many of a value's latest it tries at each link.
const PROOF_LENGTH: u32 = 4;
const PROOF_BREADTH: usize = 4;

/// `value + margin <= bound`, in exact arithmetic.
#[derive(Clone, Copy)]
struct Ordering {
    value: Value,
    margin: i64,
    bound: Value,
    /// The ordering of the same value that was learnt before this one.
    earlier: Option<u32>,
}

/// A moment to which the facts can be taken back.
#[derive(Clone, Copy, Default)]
pub(super) struct Mark {
    narrowings: usize,
    orderings: usize,
    not_zero: usize,
}

pub(super) struct Facts<'a> {
    function: &'a Function,
    intervals: SecondaryMap<Value, Interval>,
    /// Each narrowed value with the interval that it had before.
    narrowings: Vec<(Value, Interval)>,
    orderings: Vec<Ordering>,
    latest_ordering: SecondaryMap<Value, Option<u32>>,
    not_zero: EntitySet<Value>,
    not_zero_in_order: Vec<Value>,
}

impl<'a> Facts<'a> {
    pub(super) fn new(function: &'a Function) -> Self {
        Self {
            function,
            intervals: SecondaryMap::with_capacity(function.value_count()),
            narrowings: Vec::new(),
            orderings: Vec::new(),
            latest_ordering: SecondaryMap::with_capacity(function.value_count()),
            not_zero: EntitySet::new(),
            not_zero_in_order: Vec::new(),
        }
    }

    pub(super) fn mark(&self) -> Mark {
        Mark {
            narrowings: self.narrowings.len(),
            orderings: self.orderings.len(),
            not_zero: self.not_zero_in_order.len(),
        }
    }

    pub(super) fn forget_since(&mut self, mark: Mark) {
        for (value, before) in self.narrowings.drain(mark.narrowings..).rev() {
            self.intervals[value] = before;
        }
        for ordering in self.orderings.drain(mark.orderings..).rev() {
            self.latest_ordering[ordering.value] = ordering.earlier;
        }
        for value in self.not_zero_in_order.drain(mark.not_zero..) {
            self.not_zero.remove(value);
        }
    }

    fn is_zero(&self, value: Value) -> bool {
        self.interval(value) == Interval::exactly(0)
    }

    pub(super) fn is_not_zero(&self, value: Value) -> bool {
        self.not_zero.contains(value) || !self.interval(value).contains(0)
    }

    pub(super) fn assume_not_zero(&mut self, value: Value) {
        match self.interval(value).wide() {
            Wide { low: 0, high } => self.narrow(value, Wide::new(1, high)),
            Wide { low, high: 0 } => self.narrow(value, Wide::new(low, -1)),
            _ if self.not_zero.insert(value) => self.not_zero_in_order.push(value),
            _ => {}
        }
    }

    pub(super) fn interval(&self, value: Value) -> Interval {
        let constant = self.function.as_constant(value);
        constant.map_or(self.intervals[value], Interval::exactly)
    }

    pub(super) fn define(&mut self, value: Value, interval: Interval) {
        self.intervals[value] = interval;
    }

    /// Bounds that contradict what is known mean dead code, where there is nothing to learn.
    pub(super) fn narrow(&mut self, value: Value, bounds: Wide) {
        let before = self.interval(value);
        if let Some(narrower) = before.within(bounds).filter(|&after| after != before) {
            self.narrowings.push((value, before));
            self.intervals[value] = narrower;
        }
    }

    /// Records that `value + margin <= bound`. Intervals say all there is to say of constants.
    pub(super) fn order(&mut self, value: Value, margin: i64, bound: Value) {
        if !(self.function[value].is_floating() || self.function[bound].is_floating()) {
            let earlier = self.latest_ordering[value].replace(self.orderings.len() as u32);
            self.orderings.push(Ordering {
                value,
                margin,
                bound,
                earlier,
            });
        }
    }

    /// Narrows `value` by what has been learnt since of the values that it is ordered below.
    pub(super) fn tighten(&mut self, value: Value) {
        let mut next = self.latest_ordering[value];
        for _ in 0..PROOF_BREADTH {
            let Some(position) = next else { break };
            let Ordering {
                margin,
                bound,
                earlier,
                ..
            } = self.orderings[position as usize];
            self.narrow(
                value,
                Wide::new(i64::MIN, self.interval(bound).wide().high - margin),
            );
            next = earlier;
        }
    }

    /// Records the ordering, and narrows both sides by it.
    pub(super) fn assume_order(&mut self, value: Value, margin: i64, bound: Value) {
        let (lower, upper) = (self.interval(value).wide(), self.interval(bound).wide());
        self.narrow(value, Wide::new(lower.low, upper.high - margin));
        self.narrow(bound, Wide::new(lower.low + margin, upper.high));
        self.order(value, margin, bound);
    }

    pub(super) fn assume(&mut self, condition: Condition) {
        let Condition { left, right, .. } = condition;
        match condition.comparison {
            Comparison::Less => self.assume_order(left, 1, right),
            Comparison::LessOrEqual => self.assume_order(left, 0, right),
            Comparison::Greater | Comparison::GreaterOrEqual => self.assume(condition.mirrored()),
            Comparison::Equal => {
                self.assume_order(left, 0, right);
                self.assume_order(right, 0, left);
            }
            Comparison::NotEqual if self.is_zero(right) => self.assume_not_zero(left),
            Comparison::NotEqual if self.margin(left, right) == 0 => {
                self.assume_order(left, 1, right);
            }
            Comparison::NotEqual if self.margin(right, left) == 0 => {
                self.assume_order(right, 1, left);
            }
            Comparison::NotEqual
            | Comparison::Below
            | Comparison::BelowOrEqual
            | Comparison::Above
            | Comparison::AboveOrEqual => {}
        }
    }

    /// Whether the condition holds, if the facts settle that.
    pub(super) fn decide(&self, condition: Condition) -> Option<bool> {
        let rise = self.margin(condition.left, condition.right);
        let fall = self.margin(condition.right, condition.left);
        let proves = |comparison| match comparison {
            Comparison::Less => rise > 0,
            Comparison::LessOrEqual => rise >= 0,
            Comparison::Greater => fall > 0,
            Comparison::GreaterOrEqual => fall >= 0,
            Comparison::Equal => rise >= 0 && fall >= 0,
            Comparison::Below
            | Comparison::BelowOrEqual
            | Comparison::Above
            | Comparison::AboveOrEqual => false,
            Comparison::NotEqual => {
                rise > 0
                    || fall > 0
                    || self.is_zero(condition.right) && self.is_not_zero(condition.left)
            }
        };
        if proves(condition.comparison) {
            return Some(true);
        }
        proves(condition.negated().comparison).then_some(false)
    }

    /// The least that `bound - value` is known to be.
    pub(super) fn margin(&self, value: Value, bound: Value) -> i64 {
        // Narrowing has already drawn from the orderings what they say about a constant.
        let links = match self.function[bound].is_floating() {
            true => 0,
            false => PROOF_LENGTH,
        };
        self.chain(value, bound, links)
    }

    fn chain(&self, value: Value, bound: Value, links: u32) -> i64 {
        if value == bound {
            return 0;
        }
        let mut best = self.interval(bound).wide().low - self.interval(value).wide().high;
        let mut next = self.latest_ordering[value].filter(|_| links > 0);
        for _ in 0..PROOF_BREADTH {
            let Some(position) = next else { break };
            let ordering = self.orderings[position as usize];
            best = best.max(ordering.margin + self.chain(ordering.bound, bound, links - 1));
            next = ordering.earlier;
        }
        best
    }
}
