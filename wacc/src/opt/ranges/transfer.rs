//! What each operation tells about its result and its operands, and what the facts tell about it.

use super::facts::Facts;
use crate::ir::{BinaryOp, Callee, Check, Interval, Op, Region, Routine, Value, Wide};

const BYTE: Interval = Interval::new(0, 255);
const ASCII: Interval = Interval::new(0, 127);

impl Facts<'_> {
    /// Learns from an instruction. It says whether the instruction is safe: a check or a checked
    /// operation that cannot fail, or a division whose operands cannot be negative.
    pub(super) fn execute(&mut self, value: Value, op: &Op) -> bool {
        let interval = match *op {
            Op::Check(check) => return self.check(check),
            Op::Checked(op, left, right) => {
                self.tighten(left);
                let exact = self.exact_bounds(op.unchecked(), left, right);
                self.define(value, Interval::FULL.within(exact).unwrap_or_default());
                self.relate(value, op.unchecked(), left, right);
                return exact.fit().is_some();
            }
            Op::Binary(op, left, right) => {
                let fitting = self.exact_bounds(op, left, right).fit();
                self.define(value, fitting.unwrap_or_default());
                if fitting.is_some() {
                    self.relate(value, op, left, right);
                }
                return self.interval(left).low >= 0 && self.interval(right).low >= 0;
            }
            Op::Compare(condition) => match self.decide(condition) {
                Some(holds) => Interval::exactly(holds.into()),
                None => Interval::new(0, 1),
            },
            Op::Length(_, lengths, _) => lengths,
            Op::Load(place) if place.region == Region::Bytes => BYTE,
            Op::Call(Callee::Runtime(Routine::ReadChar), _) => BYTE,
            _ => Interval::FULL,
        };
        self.define(value, interval);
        false
    }

    fn exact_bounds(&self, op: BinaryOp, left: Value, right: Value) -> Wide {
        let (first, second) = (self.interval(left), self.interval(right));
        let magnitude = |bounds: Interval| i64::from(bounds.magnitude());
        match op {
            BinaryOp::Add => first.combine(second, |left, right| left + right),
            BinaryOp::Sub => Wide::new(self.margin(right, left), -self.margin(left, right)),
            BinaryOp::Mul => first.combine(second, |left, right| left * right),
            BinaryOp::Div if !second.contains(0) => {
                first.combine(second, |left, right| left / right)
            }
            BinaryOp::Div if first.low >= 0 && second.low >= 0 => Wide::new(0, first.high.into()),
            BinaryOp::Div => Wide::new(-magnitude(first), magnitude(first)),
            BinaryOp::Rem => {
                let most = (magnitude(second) - 1).max(0);
                Wide::new(if first.low < 0 { -most } else { 0 }, most)
            }
            BinaryOp::And if second.low >= 0 => Wide::new(0, second.high.into()),
            _ => Interval::FULL.wide(),
        }
    }

    /// Orders a result, which has not wrapped, against its operands.
    fn relate(&mut self, result: Value, op: BinaryOp, left: Value, right: Value) {
        let (first, second) = (self.interval(left).wide(), self.interval(right).wide());
        let mut differs_by = |operand, least: i64, most: i64| {
            // A margin as wide as half the integers would prove nothing, and crowd out others.
            const USEFUL: i64 = 1 << 30;
            if least > -USEFUL {
                self.order(operand, least, result);
            }
            if most < USEFUL {
                self.order(result, -most, operand);
            }
        };
        match op {
            BinaryOp::Add => {
                differs_by(right, first.low, first.high);
                differs_by(left, second.low, second.high);
            }
            BinaryOp::Sub => differs_by(left, -second.high, -second.low),
            BinaryOp::Div if first.low >= 0 && second.low > 0 => self.order(result, 0, left),
            BinaryOp::Rem if second.low > 0 => self.order(result, 1, right),
            _ => {}
        }
    }

    /// Whether the check is sure to pass. Either way, it has passed for the code after it.
    fn check(&mut self, check: Check) -> bool {
        match check {
            Check::Known(value, interval) => {
                self.narrow(value, interval.wide());
                true
            }
            Check::InBounds(index, length) => {
                self.tighten(index);
                let is_safe = self.interval(index).low >= 0 && self.margin(index, length) > 0;
                self.narrow(index, Wide::new(0, i32::MAX.into()));
                self.assume_order(index, 1, length);
                is_safe
            }
            Check::NotNull(value) | Check::NotZero(value) => {
                let is_safe = self.is_not_zero(value);
                self.assume_not_zero(value);
                is_safe
            }
            Check::Ascii(code) => {
                let is_safe = ASCII.hull(self.interval(code)) == ASCII;
                self.narrow(code, ASCII.wide());
                is_safe
            }
            Check::QuotientFits(dividend, divisor) => {
                !(self.interval(dividend).contains(i32::MIN) && self.interval(divisor).contains(-1))
            }
        }
    }
}
