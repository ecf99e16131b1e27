//! The rules that simplify one operation from the definitions of its operands.
//!
//! They also put a constant operand on the right, so that later passes look in one place.

use crate::ir::{
    BinaryOp, Callee, Check, CheckedOp, Comparison, Condition, Function, Op, Routine, Value,
};

/// What an instruction comes to.
pub(super) enum Folded {
    /// A value that exists already.
    Value(Value),
    /// An operation that still has to run, perhaps a simpler one.
    Op(Op),
    /// A check that cannot fail.
    Nothing,
}

pub(super) fn fold(function: &mut Function, op: Op) -> Folded {
    match op {
        Op::Binary(op, left, right) => binary(function, op, left, right),
        Op::Checked(op, left, right) => checked(function, op, left, right),
        Op::Compare(condition) => match decide(function, condition) {
            Ok(holds) => Folded::Value(function.constant(holds.into())),
            Err(simpler) => Folded::Op(Op::Compare(simpler)),
        },
        Op::Check(check) if always_holds(function, check) => Folded::Nothing,
        Op::Length(_, lengths, _) if let Some(only) = lengths.as_constant() => {
            Folded::Value(function.constant(only))
        }
        Op::Length(array, ..) => match &function[array] {
            Op::Call(Callee::Runtime(Routine::NewArray), sizes) => Folded::Value(sizes[0]),
            _ => Folded::Op(op),
        },
        _ => Folded::Op(op),
    }
}

/// Whether the condition holds or, if that depends on the run, its simplest form.
pub(super) fn decide(function: &Function, mut condition: Condition) -> Result<bool, Condition> {
    let comparison = condition.comparison;
    let constants = [condition.left, condition.right].map(|side| function.as_constant(side));
    match constants {
        [Some(left), Some(right)] => return Ok(comparison.evaluate(left, right)),
        _ if condition.left == condition.right => return Ok(comparison.evaluate(0, 0)),
        [Some(_), None] => condition = condition.mirrored(),
        _ => {}
    }
    let right = function.as_constant(condition.right);
    Err(match (&function[condition.left], comparison, right) {
        (&Op::Compare(inner), Comparison::NotEqual, Some(0))
        | (&Op::Compare(inner), Comparison::Equal, Some(1)) => inner,
        (&Op::Compare(inner), Comparison::Equal, Some(0))
        | (&Op::Compare(inner), Comparison::NotEqual, Some(1)) => inner.negated(),
        _ => condition,
    })
}

fn binary(function: &mut Function, op: BinaryOp, left: Value, right: Value) -> Folded {
    use BinaryOp::{Add, And, Div, Mul, Rem, Sub, UnsignedDiv, UnsignedRem};
    let constants = (function.as_constant(left), function.as_constant(right));
    let result = match (op, constants) {
        (_, (Some(left), Some(right))) => op.evaluate(left, right),
        (_, (Some(_), None)) if op.is_commutative() => return binary(function, op, right, left),
        (Add | Sub, (_, Some(0))) | (Mul | Div | UnsignedDiv, (_, Some(1))) => {
            return Folded::Value(left);
        }
        (Mul | And, (_, Some(0))) | (Rem | UnsignedRem, (_, Some(1))) | (Rem, (_, Some(-1))) => {
            Some(0)
        }
        (Sub, _) if left == right => Some(0),
        _ => None,
    };
    match result {
        Some(constant) => Folded::Value(function.constant(constant)),
        None => Folded::Op(Op::Binary(op, left, right)),
    }
}

fn checked(function: &mut Function, op: CheckedOp, left: Value, right: Value) -> Folded {
    let constants = (function.as_constant(left), function.as_constant(right));
    let is_safe = match (op, constants) {
        (_, (Some(left), Some(right))) => op.evaluate(left, right).is_some(),
        (CheckedOp::Add | CheckedOp::Mul, (Some(_), None)) => {
            return checked(function, op, right, left);
        }
        (_, (_, Some(0))) | (CheckedOp::Mul, (_, Some(1))) => true,
        (CheckedOp::Sub, _) => left == right,
        _ => false,
    };
    if is_safe {
        binary(function, op.unchecked(), left, right)
    } else {
        Folded::Op(Op::Checked(op, left, right))
    }
}

fn always_holds(function: &Function, check: Check) -> bool {
    let constant = |value| function.as_constant(value);
    let differs = |value, from| constant(value).is_some_and(|known| known != from);
    match check {
        Check::InBounds(index, length) => {
            let both = constant(index).zip(constant(length));
            both.is_some_and(|(index, length)| (0..length).contains(&index))
        }
        Check::NotNull(pair) => {
            matches!(
                function[pair],
                Op::Call(Callee::Runtime(Routine::NewPair), _)
            )
        }
        Check::Known(value, _) => constant(value).is_some(),
        Check::NotZero(divisor) => differs(divisor, 0),
        Check::Ascii(code) => constant(code).is_some_and(|code| (0..=127).contains(&code)),
        Check::QuotientFits(dividend, divisor) => {
            differs(dividend, i32::MIN) || differs(divisor, -1)
        }
    }
}
