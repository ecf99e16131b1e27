//! Expressions, with the precedence of GNU as, which is not C's.
//!
//! What waits for an operand is kept on a stack of our own, so no nesting can overflow the host's.

use super::*;
use crate::program::{BinaryOperator, Modifier};

/// The most brackets and unary operators that may be open at once.
const MAX_DEPTH: usize = 2_000;

/// Which constants an expression can use.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Constants {
    Earlier,
    /// Those that are set further down too, if this is the second pass.
    All,
}

/// What waits for the operand to come.
#[derive(Clone, Copy)]
enum Waiting {
    /// An opening bracket, as the one that closes it.
    Bracket(&'static str),
    /// A unary operator, as a binary one and its left operand.
    Unary(BinaryOperator, i32),
    /// A left operand, its operator, and how tightly that binds.
    Binary(Expression, BinaryOperator, u8),
}

fn opener(spelling: &str) -> Option<Waiting> {
    Some(match spelling {
        "(" => Waiting::Bracket(")"),
        "[" => Waiting::Bracket("]"),
        "+" => Waiting::Unary(BinaryOperator::Add, 0),
        "-" => Waiting::Unary(BinaryOperator::Subtract, 0),
        "~" => Waiting::Unary(BinaryOperator::Xor, -1),
        "!" => Waiting::Unary(BinaryOperator::Equal, 0),
        _ => return None,
    })
}

/// An operator and how tightly it binds.
fn binary_operator(spelling: &str) -> Option<(BinaryOperator, u8)> {
    use BinaryOperator::*;
    Some(match spelling {
        "*" => (Multiply, 6),
        "/" => (Divide, 6),
        "%" => (Remainder, 6),
        "<<" => (ShiftLeft, 6),
        ">>" => (ShiftRight, 6),
        "|" => (Or, 5),
        "!" => (OrNot, 5),
        "^" | "!!" => (Xor, 5),
        "&" => (And, 5),
        "+" => (Add, 4),
        "-" => (Subtract, 4),
        "==" => (Equal, 3),
        "!=" | "<>" => (NotEqual, 3),
        "<" => (Less, 3),
        "<=" => (LessOrEqual, 3),
        ">" => (Greater, 3),
        ">=" => (GreaterOrEqual, 3),
        "&&" => (LogicalAnd, 2),
        "||" => (LogicalOr, 1),
        _ => return None,
    })
}

fn number(spelling: &str) -> Option<i64> {
    let spelling = spelling.trim_end_matches(['l', 'L']);
    let spelling = spelling.strip_suffix(['u', 'U']).unwrap_or(spelling);
    let (digits, radix) = match spelling.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&spelling[2..], 16),
        [b'0', b'b' | b'B', ..] => (&spelling[2..], 2),
        [b'0', ..] => (spelling, 8),
        _ => (spelling, 10),
    };
    u64::from_str_radix(digits, radix)
        .ok()
        .map(u64::cast_signed)
}

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Parsed<Expression> {
        self.expression_with(Constants::Earlier)
    }

    /// An expression whose value is known now and lies from `least` to `most`.
    pub(super) fn constant(&mut self, least: i64, most: i64) -> Parsed<i64> {
        let start = self.span();
        let result = match self.folded_expression()? {
            Expression::Constant(value) => Problem::check_range(value, least, most),
            _ => Err(Problem::NotConstant),
        };
        result.map_err(|problem| self.error_since(start, problem))
    }

    pub(super) fn unsigned(&mut self) -> Parsed<u32> {
        Ok(self.constant(0, u32::MAX.into())? as u32)
    }

    // expression = operand { operator operand }
    // operand = ("+" | "-" | "~" | "!") operand | "(" expression ")" | term
    pub(super) fn expression_with(&mut self, constants: Constants) -> Parsed<Expression> {
        let (mut waiting, mut depth) = (Vec::new(), 0);
        loop {
            while let Some(opener) = opener(self.spelling()) {
                if depth == MAX_DEPTH {
                    return Err(Error::new(Problem::TooDeep(MAX_DEPTH), Some(self.span())));
                }
                depth += 1;
                waiting.push(opener);
                self.advance();
            }
            let mut value = match (self.peek(), waiting.last()) {
                // GNU as takes a missing last operand as zero.
                (Token::End, Some(Waiting::Binary(..))) => 0.into(),
                _ => self.term(constants)?,
            };
            // Finish all that binds at least as tightly as the operator that comes next.
            loop {
                match (waiting.last().copied(), self.operator()) {
                    (Some(Waiting::Unary(operator, left)), _) => {
                        value = self.unary(operator, left, value);
                        depth -= 1;
                    }
                    (Some(Waiting::Binary(left, operator, strength)), next)
                        if next.is_none_or(|(_, next_strength, _)| next_strength <= strength) =>
                    {
                        value = self.program.binary(operator, left, value);
                    }
                    (_, Some((operator, strength, tokens))) => {
                        waiting.push(Waiting::Binary(value, operator, strength));
                        self.position += tokens;
                        break;
                    }
                    (Some(Waiting::Bracket(closer)), None) => {
                        self.expect(closer)?;
                        depth -= 1;
                    }
                    (_, None) => return Ok(value),
                }
                waiting.pop();
            }
        }
    }

    /// The binary operator that comes next, how tightly it binds, and how many tokens it takes.
    /// GNU as drops spaces before it looks, so `< <` is a shift.
    fn operator(&self) -> Option<(BinaryOperator, u8, usize)> {
        let (first, second) = (self.spelling(), self.spelling_at(1));
        let joined = match (first, second) {
            ("<" | ">" | "=" | "!" | "&" | "|", "<" | ">" | "=" | "!" | "&" | "|") => {
                binary_operator(&[first, second].concat())
            }
            _ => None,
        };
        let (operator, strength) = joined.or_else(|| binary_operator(first))?;
        Some((operator, strength, if joined.is_some() { 2 } else { 1 }))
    }

    fn unary(&mut self, operator: BinaryOperator, left: i32, operand: Expression) -> Expression {
        let result = self.program.binary(operator, left.into(), operand);
        match operator {
            // A true comparison is -1, but `!0` is 1.
            BinaryOperator::Equal => self.program.binary(BinaryOperator::And, result, 1.into()),
            _ => result,
        }
    }

    // term = "." | number | character | reference
    fn term(&mut self, constants: Constants) -> Parsed<Expression> {
        if self.eat(".") {
            return Ok(Expression::Here);
        }
        match self.peek() {
            Token::Number => self.number_or_label(),
            Token::Character => Ok(self.character()),
            Token::Name | Token::String => self.reference(constants),
            _ => Err(self.expected("an expression")),
        }
    }

    fn number_or_label(&mut self) -> Parsed<Expression> {
        let spelling = self.spelling();
        let label = spelling
            .strip_suffix(['f', 'b'])
            .and_then(|digits| digits.parse().ok());
        let Some(label) = label else {
            return self
                .keyword("a number of at most 64 bits", number)
                .map(Expression::Constant);
        };
        self.advance();
        Ok(self.numeric_label(label, spelling.ends_with('f')).into())
    }

    fn character(&mut self) -> Expression {
        let byte = match self.bytes[self.span().range()] {
            [_, b'\\', letter, ..] => lexer::escaped_letter(letter),
            [_, byte, ..] => byte,
            _ => 0,
        };
        self.advance();
        Expression::Constant(byte.into())
    }

    // reference = symbol [ "(" modifier ")" ]
    fn reference(&mut self, constants: Constants) -> Parsed<Expression> {
        let symbol = self.symbol()?;
        if !self.eat("(") {
            let value = match self.state.constants.get(&symbol) {
                None if constants == Constants::All => {
                    self.state.foreseen.get(self.program.name(symbol))
                }
                earlier => earlier,
            };
            return Ok(value.map_or(symbol.into(), |&value| Expression::Constant(value)));
        }
        // Any call may go through the procedure linkage table, so asking for it changes nothing.
        let reference = if self.eat("plt") {
            symbol.into()
        } else {
            Expression::Modified(
                symbol,
                self.keyword("a relocation, such as `GOT`", Modifier::from_name)?,
            )
        };
        self.expect(")").map(|()| reference)
    }
}
