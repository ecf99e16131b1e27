//! Evaluates expressions as far as an assembler can: to `plus - minus + addend`.

use std::convert::Infallible;

use super::*;
use crate::program::{BinaryOperator, Modifier};
use crate::syntax::numeric_label_of;

/// An address that only the linker will know.
#[derive(Clone, Copy)]
pub(super) enum Term {
    /// A place in this object, and the symbol that named it.
    Here(Place, Option<Symbol>),
    Elsewhere(Symbol),
}

#[derive(Clone, Copy, Default)]
pub(super) struct Value {
    pub(super) plus: Option<Term>,
    pub(super) minus: Option<Term>,
    pub(super) addend: i64,
    pub(super) modifier: Option<Modifier>,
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

    fn as_number(self) -> Option<i64> {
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

    fn combine(operator: BinaryOperator, left: Self, right: Self) -> Option<Self> {
        match operator {
            BinaryOperator::Add => left.sum(right),
            BinaryOperator::Subtract => left.sum(right.negated()),
            _ => Some(Self::number(
                operator.apply(left.as_number()?, right.as_number()?),
            )),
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
        self.settle_symbols_in(expression);
        self.value_of(expression, here)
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
        Problem::Undefined(numeric_label_of(name).unwrap_or(name).to_owned())
    }

    /// What failed during layout may only have lacked a later label.
    pub(super) fn retry_faulty_symbols(&mut self) {
        for (symbol, _) in self.faults.drain() {
            if let Definition::Equated(.., progress) = &mut self.symbols[symbol.index()].definition
            {
                *progress = Progress::NotStarted;
            }
        }
    }

    /// Works out each `.set` that `expression` depends on, once, and after those that it uses in
    /// turn. The stack is explicit, because a chain of them may be as long as the file.
    fn settle_symbols_in(&mut self, expression: Expression) {
        let mut stack = Vec::new();
        self.push_unsettled(expression, &mut stack);
        while let Some(symbol) = stack.pop() {
            let settled = match self.symbols[symbol.index()].definition {
                Definition::Equated(value, here, Progress::NotStarted) => {
                    self.symbols[symbol.index()].definition =
                        Definition::Equated(value, here, Progress::Waiting);
                    stack.push(symbol);
                    self.push_unsettled(value, &mut stack);
                    continue;
                }
                Definition::Equated(value, here, Progress::Waiting) => {
                    self.definition_by(value, here).unwrap_or_else(|problem| {
                        self.faults.insert(symbol, problem);
                        Definition::Equated(value, here, Progress::Faulty)
                    })
                }
                _ => continue,
            };
            self.symbols[symbol.index()].definition = settled;
        }
    }

    fn push_unsettled(&self, expression: Expression, stack: &mut Vec<Symbol>) {
        let visit = |leaf| {
            if let Expression::Symbol(symbol, _) | Expression::Modified(symbol, _) = leaf
                && let Definition::Equated(.., Progress::NotStarted) =
                    self.symbols[symbol.index()].definition
            {
                stack.push(symbol);
            }
            Ok::<_, Infallible>(())
        };
        let Ok(()) = self.program.fold(expression, visit, |_, (), ()| Ok(()));
    }

    fn definition_by(&self, expression: Expression, here: Place) -> Result<Definition, Problem> {
        let value = self.value_of(expression, here)?;
        match (value.plus, value.minus) {
            (None, None) => Ok(Definition::Constant(value.addend)),
            (Some(Term::Here(place, _)), None) => Ok(Definition::Label(Place {
                offset: place.offset.wrapping_add(value.addend as u32),
                ..place
            })),
            (Some(Term::Elsewhere(target)), None) => Ok(Definition::Alias(target, value.addend)),
            (_, Some(_)) => Err(self.blame(value, Problem::NotRelocatable)),
        }
    }

    /// The value of an expression whose symbols are settled.
    fn value_of(&self, expression: Expression, here: Place) -> Result<Value, Problem> {
        let combine = |operator, left, right| {
            Value::combine(operator, left, right).ok_or(Problem::NotRelocatable)
        };
        let leaf_value = |leaf| match leaf {
            Expression::Constant(number) => Ok(Value::number(number)),
            Expression::Here => Ok(Value::address(Term::Here(here, None), 0)),
            Expression::Symbol(symbol, addend) => {
                let value = self.symbol_value(symbol)?;
                Ok(Value {
                    addend: value.addend.wrapping_add(addend.into()),
                    ..value
                })
            }
            Expression::Modified(symbol, modifier) => Ok(Value {
                modifier: Some(modifier),
                ..self.symbol_value(symbol)?
            }),
            Expression::Binary(..) => unreachable!("an operation is no leaf"),
        };
        self.program.fold(expression, leaf_value, combine)
    }

    fn symbol_value(&self, symbol: Symbol) -> Result<Value, Problem> {
        Ok(match self.symbols[symbol.index()].definition {
            Definition::Undefined | Definition::Common { .. } => {
                Value::address(Term::Elsewhere(symbol), 0)
            }
            Definition::Label(place) => Value::address(Term::Here(place, Some(symbol)), 0),
            Definition::Section(section) => {
                Value::address(Term::Here(Place { section, offset: 0 }, None), 0)
            }
            Definition::Constant(number) => Value::number(number),
            Definition::Alias(target, addend) => Value::address(Term::Elsewhere(target), addend),
            Definition::Equated(.., Progress::Faulty) => return Err(self.faults[&symbol].clone()),
            // It is still waiting for the very symbol that asks for it.
            Definition::Equated(..) => {
                return Err(Problem::Circular(self.program.name(symbol).to_owned()));
            }
        })
    }
}
