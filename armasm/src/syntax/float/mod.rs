//! Floating-point instructions: `mnemonic` gives a form, and its operands are read here.

pub(super) mod mnemonic;
mod moves;
mod number;
mod register;

use super::*;
use crate::immediate::FLOAT_REACH;
use crate::isa::Precision::{Double, Single};
use crate::isa::*;
use mnemonic::{Comparand, Conversion, ConversionOperands, Form};
pub(super) use register::FloatRegister;

impl Parser<'_> {
    /// Reads the operands of `form`, and refuses what the chosen unit lacks. The mnemonic is at `head`.
    pub(super) fn float_statement(
        &mut self,
        form: Form,
        condition: Condition,
        head: Span,
    ) -> Parsed<Statement> {
        let start = self.span();
        let operation = match form {
            Form::Binary {
                op,
                precision,
                may_be_short,
            } => {
                let register = |parser: &mut Self| parser.float_register(precision);
                let (d, second) = (register(self)?, self.then(register)?);
                let (n, m) = match self.peek() {
                    Token::End if may_be_short => (d, second),
                    _ => (second, self.then(register)?),
                };
                FloatOperation::Binary {
                    op,
                    precision,
                    d,
                    n,
                    m,
                }
            }
            Form::Unary(op, precision) => {
                let (d, m) = self.two_float_registers(precision, precision)?;
                FloatOperation::Unary {
                    op,
                    precision,
                    d,
                    m,
                }
            }
            Form::Compare {
                precision,
                signals,
                against,
            } => FloatOperation::Compare {
                precision,
                signals,
                d: self.float_register(precision)?,
                m: self.comparand(precision, against)?,
            },
            Form::ConvertPrecision { from } => {
                let (d, m) = self.two_float_registers(from.other(), from)?;
                FloatOperation::ConvertPrecision { from, d, m }
            }
            Form::ConvertInteger(conversion) => self.conversion(conversion)?,
            Form::Move(data_type) => self.float_move(data_type)?,
            Form::Constant(precision) => FloatOperation::Constant {
                precision,
                d: self.float_register(precision)?,
                code: self.then(|parser| parser.hashed_number(0, 255))? as u8,
            },
            Form::Exchange { to_core, part } => self.exchange(to_core, part)?,
            Form::Status { to_core, is_older } => {
                return self.status_move(to_core, is_older, condition, head);
            }
            Form::CopyFlags => FloatOperation::CopyFlags,
            Form::Transfer { load, precision } => {
                return self.float_transfer(load, precision, condition, head);
            }
            Form::Multiple {
                load,
                below,
                precision,
                has_spare_word,
            } => {
                let base = self.register()?;
                let mode = match (below, self.eat("!")) {
                    (false, false) => FloatBlockMode::Above,
                    (false, true) => FloatBlockMode::AboveAndPast,
                    (true, true) => FloatBlockMode::BelowAndPast,
                    (true, false) => return Err(self.expected("`!`, which `db` needs")),
                };
                let list = self.then(|parser| parser.float_list(precision))?;
                list.transfer(load, base, mode, has_spare_word)
            }
            Form::Stack { load } => {
                let mode = if load {
                    FloatBlockMode::AboveAndPast
                } else {
                    FloatBlockMode::BelowAndPast
                };
                self.float_list(None)?
                    .transfer(load, Register::Sp, mode, false)
            }
        };
        if !operation.is_predictable() {
            return Err(self.error_since(start, Problem::Unpredictable("the registers")));
        }
        self.require(AnyOperation::Float(operation), head)?;
        Ok(AnyOperation::Float(operation).when(condition).into())
    }

    fn two_float_registers(
        &mut self,
        first: Precision,
        second: Precision,
    ) -> Parsed<(FloatNumber, FloatNumber)> {
        Ok((
            self.float_register(first)?,
            self.then(|parser| parser.float_register(second))?,
        ))
    }

    // comparand = [ "," ( register | "#0" ) ]
    fn comparand(
        &mut self,
        precision: Precision,
        against: Comparand,
    ) -> Parsed<Option<FloatNumber>> {
        if against == Comparand::Zero {
            return Ok(None);
        }
        self.expect(",")?;
        if against == Comparand::Register || self.float_register_at(0).is_some() {
            return self.float_register(precision).map(Some);
        }
        self.float_zero().map(|()| None)
    }

    fn conversion(&mut self, conversion: Conversion) -> Parsed<FloatOperation> {
        let Conversion {
            precision,
            to_integer,
            signed,
            bits,
            truncates,
            operands,
        } = conversion;
        let has_fraction = bits == 16 || self.spelling_at(3) == ",";
        let d = match operands {
            ConversionOperands::Fixed => self.float_register(precision)?,
            ConversionOperands::Either if has_fraction => {
                let start = self.span();
                let (d, m) = self.two_float_registers(precision, precision)?;
                if d != m {
                    let wanted = "the same register twice, since fixed point is converted in place";
                    return Err(self.error_since(start, Problem::Expected(wanted)));
                }
                d
            }
            _ if bits == 16 => return Err(self.expected("a type of 32 bits on this instruction")),
            _ if to_integer => {
                let (d, m) = self.two_float_registers(Single, precision)?;
                return Ok(FloatOperation::ToInteger {
                    precision,
                    signed,
                    truncates,
                    d,
                    m,
                });
            }
            _ => {
                let (d, m) = self.two_float_registers(precision, Single)?;
                return Ok(FloatOperation::FromInteger {
                    precision,
                    signed,
                    d,
                    m,
                });
            }
        };
        // The field cannot say that all of 32 bits are whole.
        let least = u32::from(bits == 32);
        let fraction = self.then(|parser| match operands {
            ConversionOperands::Fixed => parser.hashed_number(least, bits),
            _ => parser.small_number(least, bits),
        })?;
        Ok(FloatOperation::ConvertFixed {
            precision,
            to_fixed: to_integer,
            signed,
            wide: bits == 32,
            d,
            whole_bits: Bits::truncate(bits - fraction),
        })
    }

    // transfer = register "," ( "[" register [ "," "#" offset ] "]" | "=" expression | expression )
    fn float_transfer(
        &mut self,
        load: bool,
        precision: Option<Precision>,
        condition: Condition,
        head: Span,
    ) -> Parsed<Statement> {
        let precision = precision.unwrap_or_else(|| self.next_precision());
        let d = self.float_register(precision)?;
        let transfer = |base, subtract, words| {
            AnyOperation::Float(FloatOperation::Transfer {
                load,
                precision,
                d,
                base,
                subtract,
                words,
            })
        };
        self.require(transfer(Register::Pc, false, 0), head)?;
        self.expect(",")?;
        if load && self.eat("=") {
            return self.float_literal(precision, d, condition);
        }
        let start = self.span();
        if !self.eat("[") {
            let is_register = self.register_at(0).is_some() || self.float_register_at(0).is_some();
            self.eat_hash();
            let target = self.expression()?;
            if is_register || matches!(target, Expression::Constant(_)) {
                let wanted = "an address, such as `[r1]` or a label";
                return Err(self.error_since(start, Problem::Expected(wanted)));
            }
            return Ok(Statement::FloatPcRelative {
                condition,
                load,
                precision,
                d,
                target,
            });
        }
        let base = self.register()?;
        let (subtract, words) = self.optional(Self::word_offset)?.unwrap_or_default();
        self.expect("]")?;
        if matches!(self.spelling(), "!" | ",") {
            return Err(self.expected("no more, since only `vldm` and `vstm` can move their base"));
        }
        Ok(transfer(base, subtract, words).when(condition).into())
    }

    /// Whether the offset is subtracted, as even `#-0` is, and its size in words.
    fn word_offset(&mut self) -> Parsed<(bool, u8)> {
        if self
            .register_at(usize::from(matches!(self.spelling(), "+" | "-")))
            .is_some()
        {
            return Err(self.expected("`#` and a number, since this offset cannot be a register"));
        }
        self.eat("+");
        self.expect_hash()?;
        let (start, has_minus) = (self.span(), self.spelling() == "-");
        let bytes = match self.foreseeing_expression()? {
            Expression::Constant(bytes) if bytes % 4 == 0 => {
                Problem::check_range(bytes, -FLOAT_REACH, FLOAT_REACH)
            }
            Expression::Constant(_) => Err(Problem::Expected("a multiple of 4")),
            _ => Err(Problem::NotConstant),
        };
        let bytes = bytes.map_err(|problem| self.error_since(start, problem))?;
        Ok((
            bytes < 0 || bytes == 0 && has_minus,
            (bytes.abs() / 4) as u8,
        ))
    }

    /// The value is the register's bits. As `ldr` may become `mov`, this may become `vmov`.
    fn float_literal(
        &mut self,
        precision: Precision,
        d: FloatNumber,
        condition: Condition,
    ) -> Parsed<Statement> {
        self.eat_hash();
        let start = self.span();
        let value = self.folded_expression()?;
        if self.spelling().starts_with('.') {
            return Err(self.error_since(start, Problem::FloatAfterEquals));
        }
        let code = match (value, precision) {
            (Expression::Constant(bits), Single) => number::code_of(Single, (bits as u32).into()),
            (Expression::Constant(bits), Double) => number::code_of(Double, bits as u64),
            (_, Single) => None,
            (_, Double) => return Err(self.error_since(start, Problem::NotConstant)),
        };
        let constant =
            code.map(|code| AnyOperation::Float(FloatOperation::Constant { precision, d, code }));
        Ok(
            match constant.filter(|&constant| self.state.target.check(constant, "").is_ok()) {
                Some(constant) => constant.when(condition).into(),
                None => Statement::LoadFloatLiteral {
                    condition,
                    precision,
                    d,
                    value,
                },
            },
        )
    }
}
