//! Strength reduction: multiplies by a constant with shifts, and divides by one with a
//! multiplication. ARMv6 has no instruction for division, and ARMv7's is a slow one.
//!
//! It runs after range analysis, which reasons better about what it replaces.

use cranelift_entity::SecondaryMap;

use crate::ir::BinaryOp::{
    Add, And, Div, Mul, MulHigh, Rem, ShiftLeft, ShiftRight, Sub, UnsignedDiv, UnsignedRem,
    UnsignedShiftRight,
};
use crate::ir::{BinaryOp, Comparison, Function, Op, Substitution, Terminator, Value};
use crate::syntax::Span;

pub(crate) fn reduce_strength(function: &mut Function) {
    mask_divisibility_tests(function);
    let mut substitution = Substitution::new();
    for block in function.blocks.keys() {
        let original = std::mem::take(&mut function[block].body);
        let mut body = Vec::with_capacity(original.len());
        for instruction in original {
            let mut expansion = Expansion {
                origin: function.origin_of(instruction),
                largest: (function.small_dividends.remove(&instruction)).unwrap_or(1 << 31),
                function,
                body: &mut body,
            };
            match expansion.expand(instruction) {
                Some(cheaper) => substitution.replace(instruction, cheaper),
                None => body.push(instruction),
            }
        }
        function[block].body = body;
    }
    function.substitute(&mut substitution);
}

/// A remainder by a power of two that is only compared with zero does not need its sign.
fn mask_divisibility_tests(function: &mut Function) {
    let mut zero_tests: SecondaryMap<Value, u32> = SecondaryMap::new();
    let branches = function
        .blocks
        .values()
        .filter_map(|block| match block.terminator {
            Terminator::Branch(condition, _) => Some(condition),
            _ => None,
        });
    let comparisons = function
        .instructions()
        .filter_map(|value| match function[value] {
            Op::Compare(condition) => Some(condition),
            _ => None,
        });
    for condition in branches.chain(comparisons) {
        if matches!(
            condition.comparison,
            Comparison::Equal | Comparison::NotEqual
        ) && function.as_constant(condition.right) == Some(0)
            && matches!(function[condition.left], Op::Binary(Rem, ..))
        {
            zero_tests[condition.left] += 1;
        }
    }
    if zero_tests.is_empty() {
        return;
    }
    let uses = function.use_counts();
    for (value, &tests) in zero_tests.iter() {
        if let Op::Binary(Rem, dividend, divisor) = function[value]
            && let Some(power @ 1..) = function.as_constant(divisor)
            && power.count_ones() == 1
            && tests == uses[value]
        {
            function[value] = Op::Binary(And, dividend, function.constant(power - 1));
        }
    }
}

struct Expansion<'a> {
    function: &'a mut Function,
    body: &'a mut Vec<Value>,
    origin: Span,
    /// How far from zero a dividend can be.
    largest: u32,
}

impl Expansion<'_> {
    fn expand(&mut self, instruction: Value) -> Option<Value> {
        let Op::Binary(op, left, right) = self.function[instruction] else {
            return None;
        };
        let Some(constant) = self.function.as_constant(right) else {
            return self.expose_quotient(op, left, right);
        };
        let divisor = constant.checked_abs().filter(|&divisor| divisor != 0);
        let is_signed = matches!(op, Div | Rem);
        match op {
            Mul => self.multiply_by_shifting(left, constant),
            Div | UnsignedDiv => {
                let quotient = self.divide(left, divisor?, is_signed);
                Some(if constant < 0 {
                    self.negate(quotient)
                } else {
                    quotient
                })
            }
            Rem | UnsignedRem => Some(self.remainder(left, divisor?, is_signed)),
            _ => None,
        }
    }

    /// ARMv7 finds a remainder from the quotient. Saying so lets `a / b` and `a % b` divide once.
    fn expose_quotient(&mut self, op: BinaryOp, dividend: Value, divisor: Value) -> Option<Value> {
        let division = match op {
            Rem if self.function.has_v7 => Div,
            UnsignedRem if self.function.has_v7 => UnsignedDiv,
            _ => return None,
        };
        let quotient = self.emit(division, dividend, divisor);
        let multiple = self.emit(Mul, quotient, divisor);
        Some(self.emit(Sub, dividend, multiple))
    }

    fn emit(&mut self, op: BinaryOp, left: Value, right: Value) -> Value {
        let value = self
            .function
            .define(Op::Binary(op, left, right), self.origin);
        self.body.push(value);
        value
    }

    fn with_constant(&mut self, op: BinaryOp, left: Value, right: i32) -> Value {
        let right = self.function.constant(right);
        self.emit(op, left, right)
    }

    fn shift(&mut self, op: BinaryOp, value: Value, amount: u32) -> Value {
        match amount {
            0 => value,
            _ => self.with_constant(op, value, amount as i32),
        }
    }

    fn negate(&mut self, value: Value) -> Value {
        let zero = self.function.constant(0);
        self.emit(Sub, zero, value)
    }

    /// For a factor whose odd part is next to a power of two: one instruction and a shift, which
    /// the product's user can often absorb.
    fn multiply_by_shifting(&mut self, value: Value, factor: i32) -> Option<Value> {
        let factor = u32::try_from(factor).ok().filter(|&factor| factor > 0)?;
        let odd = factor >> factor.trailing_zeros();
        let odd_product = if odd == 1 {
            value
        } else if (odd - 1).is_power_of_two() {
            let below = self.shift(ShiftLeft, value, odd.ilog2());
            self.emit(Add, value, below)
        } else if (odd + 1).is_power_of_two() {
            let above = self.shift(ShiftLeft, value, odd.ilog2() + 1);
            self.emit(Sub, above, value)
        } else {
            return None;
        };
        Some(self.shift(ShiftLeft, odd_product, factor.trailing_zeros()))
    }

    /// A shift rounds down, but the quotient of a negative dividend has to round towards zero.
    fn divide(&mut self, dividend: Value, divisor: i32, is_signed: bool) -> Value {
        if divisor.count_ones() == 1 {
            let bits = divisor.ilog2();
            let mut biased = dividend;
            if is_signed && bits > 0 {
                let signs = self.shift(ShiftRight, dividend, if bits == 1 { 0 } else { 31 });
                let bias = self.shift(UnsignedShiftRight, signs, 32 - bits);
                biased = self.emit(Add, dividend, bias);
            }
            return self.shift(ShiftRight, biased, bits);
        }
        let (multiplier, bits) = reciprocal(divisor, self.largest);
        let mut product = self.with_constant(MulHigh, dividend, multiplier);
        if multiplier < 0 {
            // The multiplier stood for itself plus 2^32.
            product = self.emit(Add, product, dividend);
        }
        let floor = self.shift(ShiftRight, product, bits);
        if !is_signed {
            return floor;
        }
        let sign = self.shift(ShiftRight, dividend, 31);
        self.emit(Sub, floor, sign)
    }

    fn remainder(&mut self, dividend: Value, divisor: i32, is_signed: bool) -> Value {
        if !is_signed && divisor.count_ones() == 1 {
            return self.with_constant(And, dividend, divisor - 1);
        }
        if self.largest < divisor as u32 {
            return dividend;
        }
        let quotient = self.divide(dividend, divisor, is_signed);
        if let Some(multiple) = self.multiply_by_shifting(quotient, divisor) {
            return self.emit(Sub, dividend, multiple);
        }
        if self.function.has_v7 {
            let multiple = self.with_constant(Mul, quotient, divisor);
            return self.emit(Sub, dividend, multiple);
        }
        // ARMv6 can multiply and add in one instruction, but not multiply and subtract.
        let negated_multiple = self.with_constant(Mul, quotient, -divisor);
        self.emit(Add, negated_multiple, dividend)
    }
}

/// `2^(32 + bits) / divisor` rounded up, and `bits`: the fewest for which the rounding error,
/// times the `largest` dividend, is too small to reach the next quotient. The divisor is no power of two.
fn reciprocal(divisor: i32, largest: u32) -> (i32, u32) {
    let divisor = divisor as u64;
    let scaled = |bits: u32| (1_u64 << (32 + bits)).div_ceil(divisor);
    let error = |bits: u32| scaled(bits) * divisor - (1 << (32 + bits));
    let is_exact = |&bits: &u32| error(bits) * u64::from(largest) < 1 << (32 + bits);
    let bits = (0..divisor.ilog2())
        .find(is_exact)
        .unwrap_or(divisor.ilog2());
    (scaled(bits) as i32, bits)
}
