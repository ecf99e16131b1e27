//! Expressions, with the precedence of GNU as, which is not C's.

use super::*;
use crate::program::{BinaryOperator, Modifier};

/// Bounds the parser's recursion, and the height of the trees that it builds.
const MAX_DEPTH: u32 = 200;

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
        "^" => (Xor, 5),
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
        self.operation(0, 0)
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

    // operation = operand { operator operand }
    fn operation(&mut self, weaker: u8, mut depth: u32) -> Parsed<Expression> {
        let mut left = self.term(depth)?;
        while let Some((operator, strength)) = binary_operator(self.spelling())
            && strength > weaker
        {
            self.advance();
            // GNU as takes a missing last operand as zero.
            let right = match self.peek() {
                Token::End => 0.into(),
                _ => self.operation(strength, depth + 1)?,
            };
            left = self.program.binary(operator, left, right);
            depth += u32::from(matches!(left, Expression::Binary(..)));
        }
        Ok(left)
    }

    // term = ("+" | "-" | "~" | "!") term | "(" operation ")" | "." | number | character | symbol
    fn term(&mut self, depth: u32) -> Parsed<Expression> {
        if depth > MAX_DEPTH {
            return Err(self.error_since(self.span(), Problem::TooDeep));
        }
        let (operator, left) = match (self.peek(), self.spelling()) {
            (_, "+") => (BinaryOperator::Add, 0),
            (_, "-") => (BinaryOperator::Subtract, 0),
            (_, "~") => (BinaryOperator::Xor, -1),
            (_, "!") => (BinaryOperator::Equal, 0),
            (_, bracket @ ("(" | "[")) => {
                self.advance();
                let inner = self.operation(0, depth + 1)?;
                return self
                    .expect(if bracket == "(" { ")" } else { "]" })
                    .map(|()| inner);
            }
            (_, ".") => {
                self.advance();
                return Ok(Expression::Here);
            }
            (Token::Number, _) => return self.number_or_label(),
            (Token::Character, _) => return Ok(self.character()),
            (Token::Name | Token::String, _) => return self.reference(),
            _ => return Err(self.expected("an expression")),
        };
        self.advance();
        let operand = self.term(depth + 1)?;
        let result = self.program.binary(operator, left.into(), operand);
        Ok(match operator {
            // A true comparison is -1, but `!0` is 1.
            BinaryOperator::Equal => self.program.binary(BinaryOperator::And, result, 1.into()),
            _ => result,
        })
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
    fn reference(&mut self) -> Parsed<Expression> {
        let symbol = self.symbol()?;
        if !self.eat("(") {
            return Ok(self
                .state
                .constants
                .get(&symbol)
                .map_or(symbol.into(), |&value| Expression::Constant(value)));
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
