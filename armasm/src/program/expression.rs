//! Expressions whose value may be known only once the program is laid out, or linked.

use super::{Program, Symbol};

/// An operand of an expression, kept in a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Subexpression(u32);

/// A number or an address.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Expression {
    /// A number.
    Constant(i64),
    /// A symbol plus an addend.
    Symbol(Symbol, i32),
    /// `.`, the address of the statement.
    Here,
    /// `symbol(GOT)` and its kin.
    Modified(Symbol, Modifier),
    /// Made by [`Program::binary`].
    Binary(BinaryOperator, Subexpression, Subexpression),
}

impl From<Symbol> for Expression {
    fn from(symbol: Symbol) -> Self {
        Self::Symbol(symbol, 0)
    }
}

impl From<i32> for Expression {
    fn from(value: i32) -> Self {
        Self::Constant(value.into())
    }
}

/// A request for a particular relocation, written in brackets after a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Modifier(u8);

impl Modifier {
    const TABLE: &[(&str, object::elf::RelocationType)] = &[
        ("GOT", object::elf::R_ARM_GOT32),
        ("GOTOFF", object::elf::R_ARM_GOTOFF),
        ("GOT_PREL", object::elf::R_ARM_GOT_PREL),
        ("target1", object::elf::R_ARM_TARGET1),
        ("target2", object::elf::R_ARM_TARGET2),
        ("prel31", object::elf::R_ARM_PREL31),
        ("tlsgd", object::elf::R_ARM_TLS_GD32),
        ("gottpoff", object::elf::R_ARM_TLS_IE32),
        ("tpoff", object::elf::R_ARM_TLS_LE32),
    ];

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        let mut names = Self::TABLE.iter().map(|entry| entry.0);
        let index = names.position(|known| known.eq_ignore_ascii_case(name))?;
        Some(Self(index as u8))
    }

    pub(crate) fn name(self) -> &'static str {
        Self::TABLE[usize::from(self.0)].0
    }

    pub(crate) fn relocation(self) -> object::elf::RelocationType {
        Self::TABLE[usize::from(self.0)].1
    }
}

/// An operator of GNU as. The unary ones are written with these: `-x` is `0 - x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names say it all")]
pub enum BinaryOperator {
    Multiply,
    Divide,
    Remainder,
    ShiftLeft,
    ShiftRight,
    Or,
    OrNot,
    Xor,
    And,
    Add,
    Subtract,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    LogicalAnd,
    LogicalOr,
}

impl BinaryOperator {
    /// The result as GNU as computes it: in 64 bits, with -1 for a true comparison. Division by
    /// zero divides by one, and a shift that is too long gives zero.
    pub(crate) fn apply(self, left: i64, right: i64) -> i64 {
        let divisor = if right == 0 { 1 } else { right };
        let distance = u32::try_from(right).unwrap_or(u32::MAX);
        match self {
            Self::Multiply => left.wrapping_mul(right),
            Self::Divide => left.wrapping_div(divisor),
            Self::Remainder => left.wrapping_rem(divisor),
            Self::ShiftLeft => left.unbounded_shl(distance),
            Self::ShiftRight => (left as u64).unbounded_shr(distance) as i64,
            Self::Or => left | right,
            Self::OrNot => left | !right,
            Self::Xor => left ^ right,
            Self::And => left & right,
            Self::Add => left.wrapping_add(right),
            Self::Subtract => left.wrapping_sub(right),
            Self::Equal => -i64::from(left == right),
            Self::NotEqual => -i64::from(left != right),
            Self::Less => -i64::from(left < right),
            Self::LessOrEqual => -i64::from(left <= right),
            Self::Greater => -i64::from(left > right),
            Self::GreaterOrEqual => -i64::from(left >= right),
            Self::LogicalAnd => i64::from(left != 0 && right != 0),
            Self::LogicalOr => i64::from(left != 0 || right != 0),
        }
    }

    pub(crate) fn spelling(self) -> &'static str {
        match self {
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
            Self::ShiftLeft => "<<",
            Self::ShiftRight => ">>",
            Self::Or => "|",
            Self::OrNot => "!",
            Self::Xor => "^",
            Self::And => "&",
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Equal => "==",
            Self::NotEqual => "!=",
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Greater => ">",
            Self::GreaterOrEqual => ">=",
            Self::LogicalAnd => "&&",
            Self::LogicalOr => "||",
        }
    }
}

impl Program {
    /// `left operator right`, folded where that is possible already.
    pub fn binary(
        &mut self,
        operator: BinaryOperator,
        left: Expression,
        right: Expression,
    ) -> Expression {
        use BinaryOperator::{Add, Subtract};
        match (operator, left, right) {
            (_, Expression::Constant(left), Expression::Constant(right)) => {
                return Expression::Constant(operator.apply(left, right));
            }
            (Add | Subtract, Expression::Symbol(symbol, addend), Expression::Constant(number))
            | (Add, Expression::Constant(number), Expression::Symbol(symbol, addend)) => {
                if let Ok(addend) = operator.apply(addend.into(), number).try_into() {
                    return Expression::Symbol(symbol, addend);
                }
            }
            _ => {}
        }
        let index = self.subexpressions.len() as u32;
        self.subexpressions.extend([left, right]);
        Expression::Binary(operator, Subexpression(index), Subexpression(index + 1))
    }

    /// Works out `expression` from the bottom up. `leaf` never gets a `Binary`. The stack is
    /// explicit, because a long sum is as tall a tree as it has terms.
    pub(crate) fn fold<Value, Failure>(
        &self,
        expression: Expression,
        mut leaf: impl FnMut(Expression) -> Result<Value, Failure>,
        mut combine: impl FnMut(BinaryOperator, Value, Value) -> Result<Value, Failure>,
    ) -> Result<Value, Failure> {
        enum Awaiting<Value> {
            Left(BinaryOperator, Subexpression),
            Right(BinaryOperator, Value),
        }
        let (mut stack, mut next) = (Vec::new(), expression);
        loop {
            while let Expression::Binary(operator, left, right) = next {
                stack.push(Awaiting::Left(operator, right));
                next = self.subexpression(left);
            }
            let mut value = leaf(next)?;
            next = loop {
                match stack.pop() {
                    None => return Ok(value),
                    Some(Awaiting::Right(operator, left)) => {
                        value = combine(operator, left, value)?
                    }
                    Some(Awaiting::Left(operator, right)) => {
                        stack.push(Awaiting::Right(operator, value));
                        break self.subexpression(right);
                    }
                }
            };
        }
    }

    pub(super) fn subexpression(&self, handle: Subexpression) -> Expression {
        self.subexpressions[handle.0 as usize]
    }
}
