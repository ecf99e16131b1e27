//! Intervals of integers, and arithmetic on them.

use std::fmt;

/// The numbers from `low` to `high`, both included. It is never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Interval {
    pub(crate) low: i32,
    pub(crate) high: i32,
}

/// The exact bounds of a result, which may not fit a word.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Wide {
    pub(crate) low: i64,
    pub(crate) high: i64,
}

impl Interval {
    pub(crate) const FULL: Self = Self::new(i32::MIN, i32::MAX);

    pub(crate) const fn new(low: i32, high: i32) -> Self {
        Self { low, high }
    }

    pub(crate) const fn exactly(number: i32) -> Self {
        Self::new(number, number)
    }

    pub(crate) fn as_constant(self) -> Option<i32> {
        (self.low == self.high).then_some(self.low)
    }

    pub(crate) fn contains(self, number: i32) -> bool {
        (self.low..=self.high).contains(&number)
    }

    /// The least interval that holds both.
    pub(crate) fn hull(self, other: Self) -> Self {
        Self::new(self.low.min(other.low), self.high.max(other.high))
    }

    /// An interval that holds both, and that has given up on any side where `other` sticks out.
    pub(crate) fn widened_for(self, other: Self) -> Self {
        let low = match other.low {
            low if low >= self.low => self.low,
            0.. => 0,
            _ => i32::MIN,
        };
        let is_higher = other.high > self.high;
        Self::new(low, if is_higher { i32::MAX } else { self.high })
    }

    /// How far from zero it reaches.
    pub(crate) fn magnitude(self) -> u32 {
        self.low.unsigned_abs().max(self.high.unsigned_abs())
    }

    /// The part that lies within `bounds`, if any does.
    pub(crate) fn within(self, bounds: Wide) -> Option<Self> {
        let low = i32::try_from(bounds.low.max(self.low.into())).ok()?;
        let high = i32::try_from(bounds.high.min(self.high.into())).ok()?;
        (low <= high).then_some(Self::new(low, high))
    }

    pub(crate) fn wide(self) -> Wide {
        Wide::new(self.low.into(), self.high.into())
    }

    /// The bounds of an operation that is monotonic in each operand.
    pub(crate) fn combine(self, other: Self, operation: fn(i64, i64) -> i64) -> Wide {
        let (left, right) = (self.wide(), other.wide());
        let corners = [left.low, left.high]
            .map(|left| (operation(left, right.low), operation(left, right.high)));
        let [(first, second), (third, fourth)] = corners;
        Wide::new(
            first.min(second).min(third).min(fourth),
            first.max(second).max(third).max(fourth),
        )
    }
}

impl Default for Interval {
    fn default() -> Self {
        Self::FULL
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}..={}", self.low, self.high)
    }
}

impl Wide {
    pub(crate) fn new(low: i64, high: i64) -> Self {
        Self { low, high }
    }

    pub(crate) fn hull(self, other: Self) -> Self {
        Self::new(self.low.min(other.low), self.high.max(other.high))
    }

    /// The same bounds, if no number between them overflows.
    pub(crate) fn fit(self) -> Option<Interval> {
        let (low, high) = (self.low.try_into().ok()?, self.high.try_into().ok()?);
        (low <= high).then_some(Interval::new(low, high))
    }
}

impl std::ops::Add for Wide {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.low + other.low, self.high + other.high)
    }
}
