//! Values that are needed before layout, by `.if`, `.rept` and the choice of an encoding.
//!
//! As in GNU as, the distance between two earlier labels is known if nothing of unknown size lies
//! between them. Statements are measured only when a value is asked for, and each only once.

use super::*;
use crate::program::BinaryOperator::{Add, Subtract};

/// A number, or an offset in a stretch of statements of known size.
#[derive(Clone, Copy, Default)]
struct Value {
    stretch: Option<u32>,
    number: i64,
}

#[derive(Default)]
pub(super) struct Positions {
    measured: usize,
    stretch: u32,
    offset: i64,
    defined: FxHashMap<Symbol, Option<Value>>,
}

impl Positions {
    fn catch_up(&mut self, program: &Program) {
        for &statement in &program.statements()[self.measured..] {
            let definition = match statement {
                Statement::Label(symbol) => Some((symbol, Some(self.here()))),
                Statement::Set(symbol, value) => Some((symbol, self.evaluate(program, value))),
                Statement::Common { symbol, .. } => Some((symbol, None)),
                _ => None,
            };
            self.defined.extend(definition);
            match known_size(program, statement) {
                Some(size) => self.offset = self.offset.wrapping_add(size),
                None => self.stretch += 1,
            }
        }
        self.measured = program.statements().len();
    }

    fn here(&self) -> Value {
        Value {
            stretch: Some(self.stretch),
            number: self.offset,
        }
    }

    fn evaluate(&self, program: &Program, expression: Expression) -> Option<Value> {
        let (stretch, number) = match expression {
            Expression::Constant(number) => (None, number),
            Expression::Here => return Some(self.here()),
            Expression::Modified(..) => return None,
            Expression::Symbol(symbol, addend) => {
                let value = (*self.defined.get(&symbol)?)?;
                (value.stretch, value.number.wrapping_add(addend.into()))
            }
            Expression::Binary(operator, left, right) => {
                let left = self.evaluate(program, program.subexpression(left))?;
                let right = self.evaluate(program, program.subexpression(right))?;
                let stretch = match (operator, left.stretch, right.stretch) {
                    (_, None, None) => None,
                    (Add | Subtract, stretch, None) | (Add, None, stretch) => stretch,
                    (Subtract, end, start) if end == start => None,
                    _ => return None,
                };
                (stretch, operator.apply(left.number, right.number))
            }
        };
        Some(Value { stretch, number })
    }
}

fn known_size(program: &Program, statement: Statement) -> Option<i64> {
    match statement {
        Statement::LoadFarAddress { .. } => Some(8),
        _ if statement.is_instruction() => Some(4),
        Statement::Data(width, _) => Some(width as i64),
        Statement::Bytes(text) => Some(program.bytes(text).len() as i64),
        Statement::Space {
            count: Expression::Constant(count),
            ..
        } => Some(count.max(0)),
        Statement::Space { .. }
        | Statement::Fill { .. }
        | Statement::Origin { .. }
        | Statement::Leb128 { .. }
        | Statement::Align { .. }
        | Statement::Pool
        | Statement::Section(_)
        | Statement::Subsection(_) => None,
        _ => Some(0),
    }
}

impl Parser<'_> {
    /// An expression, as a constant if its value is known already.
    pub(super) fn folded_expression(&mut self) -> Parsed<Expression> {
        let expression = self.expression()?;
        if let Expression::Binary(..) = expression {
            self.state.early.catch_up(self.program);
            if let Some(Value {
                stretch: None,
                number,
            }) = self.state.early.evaluate(self.program, expression)
            {
                return Ok(Expression::Constant(number));
            }
        }
        Ok(expression)
    }

    /// An expression in which constants that are set further down have their values too.
    pub(super) fn foreseeing_expression(&mut self) -> Parsed<Expression> {
        let expression = self.folded_expression()?;
        let expression = self.foresee(expression);
        self.state.wants_foresight |= !matches!(expression, Expression::Constant(_));
        Ok(expression)
    }

    fn foresee(&mut self, expression: Expression) -> Expression {
        match expression {
            Expression::Symbol(symbol, addend) => {
                let value = self.state.foreseen.get(self.program.name(symbol));
                value.map_or(expression, |value| {
                    Expression::Constant(value.wrapping_add(addend.into()))
                })
            }
            Expression::Binary(operator, left, right) => {
                let [left, right] =
                    [left, right].map(|side| self.foresee(self.program.subexpression(side)));
                self.program.binary(operator, left, right)
            }
            _ => expression,
        }
    }

    pub(super) fn is_defined(&mut self, name: &str) -> bool {
        self.state.early.catch_up(self.program);
        let symbol = self.program.find_symbol(name);
        symbol.is_some_and(|symbol| self.state.early.defined.contains_key(&symbol))
    }
}
