//! From text to an [`Expression`], by precedence climbing.

use armasm::isa::{Precision, Register};

use super::{Binary, Expression, Kind, Refusal, Unary, Value};
use crate::machine::float_unit::FloatRegister;

/// The most operands that an expression may have, which also bounds its depth.
const MAX_OPERANDS: u32 = 200;

/// Each operator with its precedence. One that starts with another comes before it.
const BINARY: [(&str, u8, Binary); 18] = [
    ("||", 1, Binary::Or),
    ("&&", 2, Binary::And),
    ("==", 3, Binary::Equal),
    ("!=", 3, Binary::NotEqual),
    ("<<", 8, Binary::ShiftLeft),
    (">>", 8, Binary::ShiftRight),
    ("<=", 4, Binary::LessOrEqual),
    (">=", 4, Binary::GreaterOrEqual),
    ("<", 4, Binary::Less),
    (">", 4, Binary::Greater),
    ("|", 5, Binary::BitOr),
    ("^", 6, Binary::BitXor),
    ("&", 7, Binary::BitAnd),
    ("+", 9, Binary::Add),
    ("-", 9, Binary::Subtract),
    ("*", 10, Binary::Multiply),
    ("/", 10, Binary::Divide),
    ("%", 10, Binary::Remainder),
];

const PREFIX: [(&str, Unary); 5] = [
    ("-", Unary::Negate),
    ("!", Unary::Not),
    ("~", Unary::Invert),
    ("*", Unary::Dereference),
    ("&", Unary::AddressOf),
];

/// `history` holds the values that `$1`, `$2` and so on stand for.
pub(in crate::debug) fn parse(text: &str, history: &[Value]) -> Result<Expression, Refusal> {
    let mut parser = Parser {
        rest: text.trim(),
        history,
        operands: 0,
    };
    let expression = parser.binary(0)?;
    match parser.rest {
        "" => Ok(expression),
        rest if rest.starts_with('=') => Err("`==` compares, and the command `set` assigns".into()),
        _ => Err(parser.expected("an operator")),
    }
}

/// Knows the assembler's other names for registers too.
pub(in crate::debug) fn register_named(name: &str) -> Option<Register> {
    match name.to_ascii_lowercase().as_str() {
        "fp" => Some(Register::R11),
        "ip" => Some(Register::R12),
        "r13" => Some(Register::Sp),
        "r14" => Some(Register::Lr),
        "r15" => Some(Register::Pc),
        name => Register::from_name(name),
    }
}

struct Parser<'text> {
    /// It never starts with a space.
    rest: &'text str,
    history: &'text [Value],
    operands: u32,
}

impl<'text> Parser<'text> {
    fn eat(&mut self, token: &str) -> bool {
        let after = self.rest.strip_prefix(token);
        self.rest = after.map_or(self.rest, str::trim_start);
        after.is_some()
    }

    fn expect(&mut self, token: &str) -> Result<(), Refusal> {
        if self.eat(token) {
            return Ok(());
        }
        Err(self.expected(&format!("`{token}`")))
    }

    fn expected(&self, what: &str) -> Refusal {
        match self.rest {
            "" => format!("expected {what} at the end of the expression").into(),
            rest => format!("expected {what} at `{rest}`").into(),
        }
    }

    fn word(&mut self) -> &'text str {
        let is_end = |letter: char| !letter.is_ascii_alphanumeric() && letter != '_';
        let word = self.rest.split(is_end).next().unwrap_or_default();
        self.eat(word);
        word
    }

    fn count_operand(&mut self) -> Result<(), Refusal> {
        self.operands += 1;
        if self.operands > MAX_OPERANDS {
            return Err("the expression is too long".into());
        }
        Ok(())
    }

    /// binary = unary (OPERATOR unary)*, with operators that bind tighter than `floor`
    fn binary(&mut self, floor: u8) -> Result<Expression, Refusal> {
        let mut left = self.unary()?;
        while let Some(&(token, precedence, operator)) =
            (BINARY.iter()).find(|(token, ..)| self.rest.starts_with(token))
            && precedence > floor
        {
            self.eat(token);
            left = Expression::Binary(operator, left.into(), self.binary(precedence)?.into());
        }
        Ok(left)
    }

    /// unary = (PREFIX | cast | 'len' | 'ord' | 'chr' | 'fst' | 'snd') unary | postfix
    fn unary(&mut self) -> Result<Expression, Refusal> {
        self.count_operand()?;
        let start = self.rest;
        let operator = match self.word() {
            "len" => Some(Unary::Length),
            "ord" => Some(Unary::Cast(Kind::Integer)),
            "chr" => Some(Unary::Cast(Kind::Character)),
            member @ ("fst" | "snd") => {
                return Ok(Expression::Member(member.into(), self.unary()?.into()));
            }
            "" => match PREFIX.iter().find(|(token, _)| self.eat(token)) {
                Some(&(_, operator)) => Some(operator),
                None => self.cast().map(Unary::Cast),
            },
            _ => None,
        };
        // In assembly language, `len` is a common label.
        if let Some(operator) = operator.filter(|_| start != "len") {
            return Ok(Expression::Unary(operator, self.unary()?.into()));
        }
        self.rest = start;
        self.postfix()
    }

    /// cast = '(' (('int' | 'char') '*'? | 'float' | 'double') ')'
    fn cast(&mut self) -> Option<Kind> {
        let kind = match (self.eat("("), self.word(), self.eat("*")) {
            (true, "int", false) => Kind::Integer,
            (true, "int", true) => Kind::Address,
            (true, "float", false) => Kind::Float(Precision::Single),
            (true, "double", false) => Kind::Float(Precision::Double),
            (true, "char", false) => Kind::Character,
            (true, "char", true) => Kind::Text,
            _ => return None,
        };
        self.eat(")").then_some(kind)
    }

    /// postfix = atom ('[' binary ']' | ('.' | '->') NAME)*
    fn postfix(&mut self) -> Result<Expression, Refusal> {
        let mut base = self.atom()?;
        loop {
            if self.eat("[") {
                base = Expression::Index(base.into(), self.binary(0)?.into());
                self.expect("]")?;
            } else if self.eat(".") || self.eat("->") {
                self.count_operand()?;
                base = Expression::Member(self.word().into(), base.into());
            } else {
                return Ok(base);
            }
        }
    }

    /// atom = '(' binary ')' | '$' NAME? | CHARACTER | DECIMAL | NUMBER | NAME
    fn atom(&mut self) -> Result<Expression, Refusal> {
        let literal = |kind, bits| Ok(Expression::Literal(Value::new(kind, bits)));
        if self.eat("(") {
            let inner = self.binary(0)?;
            return self.expect(")").map(|()| inner);
        }
        if self.eat("$") {
            return self.after_dollar();
        }
        if let Some(quoted) = self.rest.strip_prefix('\'') {
            let (code, rest) = character(quoted).ok_or_else(|| self.expected("one character"))?;
            self.rest = rest.trim_start();
            return literal(Kind::Character, code.into());
        }
        if let Some(number) = self.decimal() {
            return Ok(Expression::Literal(Value::float(Precision::Double, number)));
        }
        match self.word() {
            "" => Err(self.expected("a value")),
            "true" => literal(Kind::Boolean, 1),
            "false" => literal(Kind::Boolean, 0),
            "null" => literal(Kind::Address, 0),
            word if word.starts_with(|first: char| first.is_ascii_digit()) => {
                let bits = number(word).ok_or_else(|| format!("`{word}` is no 32-bit number"))?;
                literal(Kind::Integer, bits)
            }
            name => Ok(Expression::Name(name.into())),
        }
    }

    /// A number with a point or an exponent, such as `2.5` or `1e-3`.
    fn decimal(&mut self) -> Option<f64> {
        const LONGEST: usize = 40;
        let prefixes = (1..=LONGEST).rev().filter_map(|end| self.rest.get(..end));
        let (text, number) = prefixes
            .filter_map(|text| Some((text, text.parse().ok()?)))
            .next()?;
        let is_decimal = text.as_bytes()[0].is_ascii_digit() && text.contains(['.', 'e', 'E']);
        (is_decimal && self.eat(text)).then_some(number)
    }

    fn after_dollar(&mut self) -> Result<Expression, Refusal> {
        let name = self.word();
        let earlier = match name.parse::<usize>() {
            Ok(number) => self.history.get(number.wrapping_sub(1)),
            Err(_) => self.history.last().filter(|_| name.is_empty()),
        };
        match (earlier, register_named(name)) {
            (Some(value), _) => Ok(Expression::Literal(Value::wide(
                value.kind,
                value.all_bits(),
            ))),
            (_, Some(register)) => Ok(Expression::Register(register)),
            _ if name == "cpsr" => Ok(Expression::Status),
            _ => (FloatRegister::named(name).map(Expression::Float)).ok_or_else(|| {
                format!("`${name}` is neither a register nor a printed value").into()
            }),
        }
    }
}

fn number(word: &str) -> Option<u32> {
    match word.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => u32::from_str_radix(digits, 16).ok(),
        Some(("0b" | "0B", digits)) => u32::from_str_radix(digits, 2).ok(),
        _ => word.parse().ok(),
    }
}

/// The character at the start of `text`, and what follows its closing quote.
fn character(text: &str) -> Option<(u8, &str)> {
    let (code, length) = match *text.as_bytes() {
        [b'\\', b'0', b'\'', ..] => (0, 3),
        [b'\\', b'b', b'\'', ..] => (8, 3),
        [b'\\', b't', b'\'', ..] => (b'\t', 3),
        [b'\\', b'n', b'\'', ..] => (b'\n', 3),
        [b'\\', b'f', b'\'', ..] => (12, 3),
        [b'\\', b'r', b'\'', ..] => (b'\r', 3),
        [b'\\', code @ (b'\\' | b'\'' | b'"'), b'\'', ..] => (code, 3),
        [code, b'\'', ..] => (code, 2),
        _ => return None,
    };
    Some((code, text.get(length..)?))
}
