//! Values that are needed before layout, by `.if`, `.rept` and the choice of an encoding.
//!
//! As in GNU as, the distance between two earlier labels is known if nothing of unknown size lies
//! between them. Statements are measured only when a value is asked for, and each only once.

use super::expression::Constants;
use super::*;
use crate::program::BinaryOperator::{self, Add, Subtract};

/// A number, or an offset in a stretch of statements of known size.
#[derive(Clone, Copy, Default)]
struct Value {
    stretch: Option<u32>,
    number: i64,
}

impl Value {
    fn combine(operator: BinaryOperator, left: Self, right: Self) -> Result<Self, Unknown> {
        let stretch = match (operator, left.stretch, right.stretch) {
            (_, None, None) => None,
            (Add | Subtract, stretch, None) | (Add, None, stretch) => stretch,
            (Subtract, end, start) if end == start => None,
            _ => return Err(Unknown),
        };
        let number = operator.apply(left.number, right.number);
        Ok(Self { stretch, number })
    }
}

/// A value that only layout can give.
struct Unknown;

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
        let leaf = |leaf| self.leaf_value(leaf).ok_or(Unknown);
        program.fold(expression, leaf, Value::combine).ok()
    }

    fn leaf_value(&self, leaf: Expression) -> Option<Value> {
        match leaf {
            Expression::Constant(number) => Some(Value {
                stretch: None,
                number,
            }),
            Expression::Here => Some(self.here()),
            Expression::Symbol(symbol, addend) => {
                let value = (*self.defined.get(&symbol)?)?;
                let number = value.number.wrapping_add(addend.into());
                Some(Value { number, ..value })
            }
            Expression::Modified(..) | Expression::Binary(..) => None,
        }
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
        self.expression().map(|expression| self.folded(expression))
    }

    /// An expression in which constants that are set further down have their values too.
    pub(super) fn foreseeing_expression(&mut self) -> Parsed<Expression> {
        let expression = self.expression_with(Constants::All)?;
        let expression = self.folded(expression);
        self.state.wants_foresight |= !matches!(expression, Expression::Constant(_));
        Ok(expression)
    }

    fn folded(&mut self, expression: Expression) -> Expression {
        let Expression::Binary(..) = expression else {
            return expression;
        };
        self.state.early.catch_up(self.program);
        match self.state.early.evaluate(self.program, expression) {
            Some(Value {
                stretch: None,
                number,
            }) => Expression::Constant(number),
            _ => expression,
        }
    }

    pub(super) fn is_defined(&mut self, name: &str) -> bool {
        self.state.early.catch_up(self.program);
        let symbol = self.program.find_symbol(name);
        symbol.is_some_and(|symbol| self.state.early.defined.contains_key(&symbol))
    }
}
