//! Directives that make data or padding.

use super::*;
use crate::isa::Precision;
use crate::program::Width;

impl Parser<'_> {
    /// Handles the directive `name`, if it belongs here.
    pub(super) fn data_directive(&mut self, name: &str) -> Option<Parsed> {
        Some(match name {
            ".byte" | ".dc.b" => self.data(Width::Byte),
            ".short" | ".hword" | ".2byte" | ".dc.w" | ".dc" => self.data(Width::Halfword),
            ".word" | ".long" | ".int" | ".4byte" | ".dc.l" | ".dc.a" => self.data(Width::Word),
            ".quad" | ".8byte" => self.data(Width::Doubleword),
            ".float" | ".single" | ".dc.s" => {
                self.list(|parser| parser.float_datum(Precision::Single))
            }
            ".double" | ".dc.d" => self.list(|parser| parser.float_datum(Precision::Double)),
            ".inst" => self.list(|parser| parser.unsigned().map(Statement::RawInstruction)),
            ".uleb128" | ".sleb128" => self.list(|parser| {
                Ok(Statement::Leb128 {
                    signed: name == ".sleb128",
                    value: parser.expression()?,
                })
            }),
            ".ascii" => self.strings(1, false),
            ".asciz" | ".string" | ".string8" => self.strings(1, true),
            ".string16" => self.strings(2, true),
            ".string32" => self.strings(4, true),
            ".space" | ".skip" | ".zero" => {
                self.padding(|count, fill| Statement::Space { count, fill })
            }
            ".org" => self.padding(|offset, fill| Statement::Origin { offset, fill }),
            ".fill" => self.pattern(),
            ".align" | ".p2align" | ".balign" | ".even" => self.alignment(name),
            _ => return None,
        })
    }

    // list = [ item { "," item } ]
    fn list(&mut self, item: impl Fn(&mut Self) -> Parsed<Statement>) -> Parsed {
        let mut more = self.peek() != Token::End;
        while more {
            let statement = item(self)?;
            self.program.push(statement);
            more = self.eat(",");
        }
        Ok(())
    }

    /// GNU as takes a missing value as zero.
    fn or_zero(&mut self, value: fn(&mut Self) -> Parsed<Expression>) -> Parsed<Expression> {
        match self.spelling() {
            "," | "" => Ok(0.into()),
            _ => value(self),
        }
    }

    fn data(&mut self, width: Width) -> Parsed {
        self.list(|parser| Ok(Statement::Data(width, parser.or_zero(Self::expression)?)))
    }

    // strings = { string { string } | "<" number ">" | "," }
    fn strings(&mut self, character_size: usize, terminated: bool) -> Parsed {
        let mut bytes = Vec::new();
        while self.peek() != Token::End {
            if self.eat("<") {
                bytes.push(self.keyword("a number", |digits| digits.parse().ok())?);
                self.expect(">")?;
            } else if !self.eat(",") {
                bytes.extend(self.string()?);
                if terminated && self.peek() != Token::String {
                    bytes.push(0);
                }
            }
        }
        let widen = |byte: u8| {
            u32::from(byte)
                .to_le_bytes()
                .into_iter()
                .take(character_size)
        };
        let text = self
            .program
            .text(bytes.into_iter().flat_map(widen).collect::<Vec<_>>());
        self.program.push(Statement::Bytes(text));
        Ok(())
    }

    fn any_constant(&mut self) -> Parsed<i64> {
        self.constant(i64::MIN, i64::MAX)
    }

    // padding = amount [ "," fill ]
    fn padding(&mut self, statement: fn(Expression, u8) -> Statement) -> Parsed {
        let amount = self.or_zero(Self::foreseeing_expression)?;
        let fill = self.optional(Self::any_constant)?.unwrap_or(0);
        self.program.push(statement(amount, fill as u8));
        Ok(())
    }

    // pattern = count [ "," size [ "," value ] ]
    fn pattern(&mut self) -> Parsed {
        let count = self.or_zero(Self::foreseeing_expression)?;
        let size = self.optional(Self::any_constant)?.unwrap_or(1).clamp(0, 8) as u8;
        let value = self.optional(Self::any_constant)?.unwrap_or(0) as u32;
        self.program.push(Statement::Fill { count, size, value });
        Ok(())
    }

    fn power_of_two(&mut self) -> Parsed<u32> {
        let start = self.span();
        let bytes = self.unsigned()?.max(1);
        bytes
            .is_power_of_two()
            .then_some(bytes)
            .ok_or_else(|| self.error_since(start, Problem::Expected("a power of two")))
    }

    // alignment = [ amount [ "," [ fill ] [ "," limit ] ] ]
    fn alignment(&mut self, directive: &str) -> Parsed {
        let power = match (directive, self.peek()) {
            (".even", _) => 1,
            (_, Token::End) => 0,
            (".balign", _) => self.power_of_two()?.ilog2() as u8,
            _ => self.constant(0, 30)? as u8,
        };
        // On ARM, `.align 0` asks for a word.
        let power = if (directive, power) == (".align", 0) {
            2
        } else {
            power
        };
        let has_fill = self.eat(",") && !matches!(self.spelling(), "," | "");
        let fill = has_fill
            .then(|| self.any_constant())
            .transpose()?
            .map(|fill| fill as u8);
        let limit = self.optional(Self::unsigned)?;
        self.program.push(Statement::Align { power, fill, limit });
        Ok(())
    }
}
