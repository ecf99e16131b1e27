//! Evaluates expressions as far as an assembler can: to `plus - minus + addend`.

use super::*;
use crate::program::{BinaryOperator, Modifier};

/// A bound on recursion, which also ends a definition in terms of itself.
const MAX_DEPTH: u32 = 400;

/// An address that only the linker will know.
#[derive(Clone, Copy)]
pub(super) enum Term {
    /// A place in this object, and the symbol that named it.
    Here(Place, Option<Symbol>),
    Elsewhere(Symbol),
}

#[derive(Clone, Copy, Default)]
pub(super) struct Value {
    pub plus: Option<Term>,
    pub minus: Option<Term>,
    pub addend: i64,
    pub modifier: Option<Modifier>,
}

impl Value {
    fn number(addend: i64) -> Self {
        Self {
            addend,
            ..Self::default()
        }
    }

    fn address(term: Term, addend: i64) -> Self {
        Self {
            plus: Some(term),
            ..Self::number(addend)
        }
    }

    pub fn as_number(self) -> Option<i64> {
        (self.plus.is_none() && self.minus.is_none()).then_some(self.addend)
    }

    fn negated(self) -> Self {
        Self {
            plus: self.minus,
            minus: self.plus,
            addend: self.addend.wrapping_neg(),
            ..self
        }
    }

    /// The sum, in which two places in one section cancel out to their distance.
    fn sum(self, other: Self) -> Option<Self> {
        let modifier = self.modifier.or(other.modifier);
        let mut addend = self.addend.wrapping_add(other.addend);
        let (mut added, mut subtracted) = ([self.plus, other.plus], [self.minus, other.minus]);
        for plus in &mut added {
            for minus in &mut subtracted {
                if let (Some(Term::Here(end, _)), Some(Term::Here(start, _))) = (*plus, *minus)
                    && end.section == start.section
                    && modifier.is_none()
                {
                    addend = addend.wrapping_add(i64::from(end.offset) - i64::from(start.offset));
                    (*plus, *minus) = (None, None);
                }
            }
        }
        let at_most_one = |terms: [Option<Term>; 2]| match terms {
            [Some(_), Some(_)] => None,
            [first, second] => Some(first.or(second)),
        };
        Some(Self {
            plus: at_most_one(added)?,
            minus: at_most_one(subtracted)?,
            addend,
            modifier,
        })
    }
}

impl Assembler<'_> {
    /// The value of `expression` in a statement at `here`.
    pub(super) fn evaluate(
        &mut self,
        expression: Expression,
        here: Place,
    ) -> Result<Value, Problem> {
        self.evaluate_at_depth(expression, here, 0)
    }

    pub(super) fn constant(&mut self, expression: Expression, here: Place) -> Result<i64, Problem> {
        let value = self.evaluate(expression, here)?;
        value
            .as_number()
            .ok_or_else(|| self.blame(value, Problem::NotConstant))
    }

    /// An undefined symbol in `value` explains a failure better than `otherwise` does.
    pub(super) fn blame(&self, value: Value, otherwise: Problem) -> Problem {
        match (value.plus, value.minus) {
            (Some(Term::Elsewhere(symbol)), _) | (_, Some(Term::Elsewhere(symbol))) => {
                self.undefined(symbol)
            }
            _ => otherwise,
        }
    }

    /// Names a numeric label by its number, as the source does.
    pub(super) fn undefined(&self, symbol: Symbol) -> Problem {
        let name = self.program.name(symbol);
        let numeric = name.strip_prefix(crate::syntax::NUMERIC_LABEL_PREFIX);
        let number = numeric.and_then(|rest| rest.split('$').next());
        Problem::Undefined(number.unwrap_or(name).to_owned())
    }

    fn evaluate_at_depth(
        &mut self,
        expression: Expression,
        here: Place,
        depth: u32,
    ) -> Result<Value, Problem> {
        if depth > MAX_DEPTH {
            return Err(Problem::TooDeep);
        }
        let value = match expression {
            Expression::Constant(number) => Some(Value::number(number)),
            Expression::Here => Some(Value::address(Term::Here(here, None), 0)),
            Expression::Symbol(symbol, addend) => self
                .symbol_value(symbol, depth)?
                .sum(Value::number(addend.into())),
            Expression::Modified(symbol, modifier) => Some(Value {
                modifier: Some(modifier),
                ..self.symbol_value(symbol, depth)?
            }),
            Expression::Binary(operator, left, right) => {
                let left =
                    self.evaluate_at_depth(self.program.subexpression(left), here, depth + 1)?;
                let right =
                    self.evaluate_at_depth(self.program.subexpression(right), here, depth + 1)?;
                match operator {
                    BinaryOperator::Add => left.sum(right),
                    BinaryOperator::Subtract => left.sum(right.negated()),
                    _ => left
                        .as_number()
                        .zip(right.as_number())
                        .map(|(left, right)| Value::number(operator.apply(left, right))),
                }
            }
        };
        value.ok_or(Problem::NotRelocatable)
    }

    fn symbol_value(&mut self, symbol: Symbol, depth: u32) -> Result<Value, Problem> {
        Ok(match self.symbols[symbol.index()].definition {
            Definition::Undefined | Definition::Common { .. } => {
                Value::address(Term::Elsewhere(symbol), 0)
            }
            Definition::Label(place) => Value::address(Term::Here(place, Some(symbol)), 0),
            Definition::Constant(number) => Value::number(number),
            Definition::Alias(target, addend) => Value::address(Term::Elsewhere(target), addend),
            Definition::Equated(expression, here) => {
                let value = self.evaluate_at_depth(expression, here, depth + 1)?;
                // The result is kept, so that a symbol is worked out only once.
                self.symbols[symbol.index()].definition = match (value.plus, value.minus) {
                    (None, None) => Definition::Constant(value.addend),
                    (Some(Term::Here(place, _)), None) => Definition::Label(Place {
                        offset: place.offset.wrapping_add(value.addend as u32),
                        ..place
                    }),
                    (Some(Term::Elsewhere(target)), None) => {
                        Definition::Alias(target, value.addend)
                    }
                    (_, Some(_)) => return Err(self.blame(value, Problem::NotRelocatable)),
                };
                self.symbol_value(symbol, depth)?
            }
        })
    }
}
