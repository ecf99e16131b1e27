//! Works out the values that are the same in every run, and so the operations that must fail.
//!
//! The result of an operation that fails is unknown, so that one failure gives one warning.

use super::Walk;
use crate::diagnostics::Code;
use crate::sema::typed::{BinaryOp, ExprId, ExprKind, PlaceKind, Span, SpineStep, UnaryOp};

/// What is certain about a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Known {
    /// An `int`, the code of a `char`, or a `bool` as 0 or 1.
    Scalar(i32),
    Null,
    Array {
        length: usize,
    },
}

impl From<bool> for Known {
    fn from(truth: bool) -> Self {
        Known::Scalar(truth.into())
    }
}

impl Walk<'_> {
    /// Reports the failures in `expr`, and gives its value if that is certain.
    pub(super) fn evaluate(&mut self, expr: ExprId) -> Option<Known> {
        let program = self.program;
        let span = program[expr].span;
        match program[expr].kind {
            ExprKind::Int(value) => Some(Known::Scalar(value)),
            ExprKind::Bool(value) => Some(value.into()),
            ExprKind::Char(value) => Some(Known::Scalar(value.into())),
            ExprKind::Null => Some(Known::Null),
            ExprKind::String(string) => Some(Known::Array {
                length: program[string].len(),
            }),
            ExprKind::Load(place) => self.access(place, span),
            ExprKind::Unary { op, operand } => self.unary(op, operand, span),
            ExprKind::Binary { .. } => {
                let (first, steps) = program.left_spine(expr, |_| true);
                let first = self.evaluate(first);
                (steps.into_iter()).fold(first, |left, step| self.binary(left, step))
            }
            ExprKind::ArrayLiteral(ref elements) => {
                self.evaluate_each(elements);
                let length = elements.len();
                Some(Known::Array { length })
            }
            ExprKind::NewPair(first, second) => {
                self.evaluate_each(&[first, second]);
                None
            }
            ExprKind::Call { ref arguments, .. } => {
                self.evaluate_each(arguments);
                None
            }
        }
    }

    fn evaluate_each(&mut self, exprs: &[ExprId]) {
        for &expr in exprs {
            self.evaluate(expr);
        }
    }

    /// Reports the failures in reaching a place, and gives what it holds if that is certain.
    pub(super) fn access(&mut self, place: PlaceKind, span: Span) -> Option<Known> {
        match place {
            PlaceKind::Variable(variable) => return self.constants[variable],
            PlaceKind::PairElement { pair, side } => self.dereference(side.keyword(), pair, span),
            PlaceKind::ArrayElement { array, index } => {
                let (array, span) = (self.evaluate(array), self.program[index].span);
                let Known::Scalar(index) = self.evaluate(index)? else {
                    return None;
                };
                let bound = match (usize::try_from(index), array) {
                    (Err(_), _) => "indices start at 0".to_owned(),
                    (Ok(index), Some(Known::Array { length })) if index >= length => {
                        format!("the array's length is {length}")
                    }
                    _ => return None,
                };
                let label = format!("this is {index}, and {bound}");
                self.fails(span, "this index is always out of bounds", label);
            }
        }
        None
    }

    /// The operand of `keyword`, which must not be null.
    pub(super) fn dereference(&mut self, keyword: &str, operand: ExprId, span: Span) {
        if self.evaluate(operand) == Some(Known::Null) {
            let message = format!("this `{keyword}` always fails");
            self.fails(span, &message, "its operand is `null`".to_owned());
        }
    }

    fn unary(&mut self, op: UnaryOp, operand: ExprId, span: Span) -> Option<Known> {
        match (op, self.evaluate(operand)?) {
            (UnaryOp::Len, Known::Array { length }) => length.try_into().ok().map(Known::Scalar),
            (UnaryOp::Not, Known::Scalar(value)) => Some((value == 0).into()),
            (UnaryOp::Negate, Known::Scalar(value)) => self.narrow(-i64::from(value), span),
            (UnaryOp::Ord | UnaryOp::Chr, code @ Known::Scalar(0..=127)) => Some(code),
            (UnaryOp::Chr, Known::Scalar(code)) => {
                let label = format!("its operand is {code}, and the codes go from 0 to 127");
                self.fails(span, "this `chr` always fails", label);
                None
            }
            _ => None,
        }
    }

    fn binary(&mut self, left: Option<Known>, step: SpineStep) -> Option<Known> {
        use BinaryOp::*;
        let deciding = matches!(step.op, And | Or).then(|| Known::from(step.op == Or));
        if deciding.is_some() && left == deciding {
            return left;
        }
        let right = self.evaluate(step.right)?;
        if Some(right) == deciding {
            return deciding;
        }
        if matches!(step.op, Divide | Remainder) && right == Known::Scalar(0) {
            let (span, label) = (self.program[step.right].span, "this is 0".to_owned());
            let message = format!("this `{}` always divides by zero", step.op.symbol());
            self.fails(span, &message, label);
            return None;
        }
        let (left, right) = match (left?, right) {
            (Known::Scalar(left), Known::Scalar(right)) => (i64::from(left), i64::from(right)),
            (Known::Null, Known::Null) => (0, 0),
            _ => return None,
        };
        let exact = match step.op {
            Multiply => left * right,
            Divide => left / right,
            Remainder => left % right,
            Add => left + right,
            Subtract => left - right,
            Greater => (left > right).into(),
            GreaterEqual => (left >= right).into(),
            Less => (left < right).into(),
            LessEqual => (left <= right).into(),
            Equal => (left == right).into(),
            NotEqual => (left != right).into(),
            And | Or => right,
        };
        self.narrow(exact, step.op_span)
    }

    /// The exact result of an operation as an `int`, if it is one.
    fn narrow(&mut self, exact: i64, span: Span) -> Option<Known> {
        let narrowed = i32::try_from(exact).ok();
        if narrowed.is_none() {
            let limit = if exact < 0 {
                format!("the smallest `int` is {}", i32::MIN)
            } else {
                format!("the largest `int` is {}", i32::MAX)
            };
            let label = format!("the result is {exact}, and {limit}");
            self.fails(span, "this operation always overflows", label);
        }
        narrowed.map(Known::Scalar)
    }

    fn fails(&mut self, span: Span, message: &str, label: String) {
        let warning = Code::CertainFailure.at(span, message).label(label);
        let note = "if the program gets here, it stops with a run-time error";
        self.warnings.push(warning.note(note));
    }
}
