//! The moves: the many meanings of `vmov`, their older mnemonics, and those of the status registers.

use super::mnemonic::{DataType, Part};
use super::*;

/// The unit's own registers. A user program can reach only `fpscr`.
const STATUS_REGISTERS: &[(&str, u32)] = &[
    ("fpsid", 0),
    ("fpscr", FPSCR),
    ("mvfr1", 6),
    ("mvfr0", 7),
    ("fpexc", 8),
    ("fpinst", 9),
    ("fpinst2", 10),
];
const FPSCR: u32 = 1;

/// The floating-point side of a move to or from core registers.
#[derive(Clone, Copy)]
enum Side {
    Single(FloatNumber),
    Lane(FloatNumber, bool),
    /// A double, or a single and the next.
    Pair(Precision, FloatNumber),
}

impl Parser<'_> {
    /// The operands of `vmov`.
    pub(super) fn float_move(&mut self, data_type: Option<DataType>) -> Parsed<FloatOperation> {
        let start = self.span();
        let has_core_register =
            (0..self.tokens.len() - self.position).any(|ahead| self.register_at(ahead).is_some());
        let (operation, fits) = if has_core_register {
            let operation = self.with_core(self.register_at(0).is_some(), Self::unified_side)?;
            // GNU as lets a pair have any type.
            let is_pair = matches!(operation, FloatOperation::MovePair { .. });
            (
                operation,
                is_pair || data_type.is_none_or(|each| each.bits() == 32),
            )
        } else {
            let precision = self.next_precision();
            if precision == Double && data_type != Some(DataType::Float(Double)) {
                return Err(Error::new(Problem::NeonMove, Some(start)));
            }
            let fits = precision == Double || data_type.is_none_or(|each| each.bits() == 32);
            (self.move_within_unit(precision)?, fits)
        };
        if !fits {
            let wanted = "registers of the size that the instruction's type has";
            return Err(self.error_since(start, Problem::Expected(wanted)));
        }
        Ok(operation)
    }

    fn move_within_unit(&mut self, precision: Precision) -> Parsed<FloatOperation> {
        let d = self.float_register(precision)?;
        self.expect(",")?;
        if self.float_register_at(0).is_none() {
            let code = self.float_immediate()?;
            return Ok(FloatOperation::Constant { precision, d, code });
        }
        Ok(FloatOperation::Unary {
            op: FloatUnaryOp::Move,
            precision,
            d,
            m: self.float_register(precision)?,
        })
    }

    // side = single [ "," single ] | double [ "[" lane "]" ]
    fn unified_side(&mut self) -> Parsed<Side> {
        let precision = self.next_precision();
        let first = self.float_register(precision)?;
        if precision == Double {
            if !self.eat("[") {
                return Ok(Side::Pair(Double, first));
            }
            let top = self.constant(0, 1)? == 1;
            return self.expect("]").map(|()| Side::Lane(first, top));
        }
        if self.spelling() != "," || self.float_register_at(1).is_none() {
            return Ok(Side::Single(first));
        }
        self.advance();
        let start = self.span();
        if self.float_register(Single)?.value() != first.value() + 1 {
            return Err(self.error_since(start, Problem::Expected("the next single register")));
        }
        Ok(Side::Pair(Single, first))
    }

    /// The operands of `fmrs` and its kin.
    pub(super) fn exchange(&mut self, to_core: bool, part: Part) -> Parsed<FloatOperation> {
        self.with_core(to_core, |parser| {
            Ok(match part {
                Part::Single => Side::Single(parser.float_register(Single)?),
                Part::Double => Side::Pair(Double, parser.float_register(Double)?),
                Part::Lane { top } => Side::Lane(parser.float_register(Double)?, top),
                Part::TwoSingles => {
                    let (start, list) = (parser.span(), parser.float_list(Some(Single))?);
                    if list.count != 2 {
                        return Err(parser.error_since(start, Problem::Expected("two registers")));
                    }
                    Side::Pair(Single, list.first)
                }
            })
        })
    }

    /// Reads both sides of a move, of which the destination comes first.
    fn with_core(
        &mut self,
        to_core: bool,
        side: impl FnOnce(&mut Self) -> Parsed<Side>,
    ) -> Parsed<FloatOperation> {
        let start = self.span();
        let core = |parser: &mut Self| {
            let first = parser.register_but_pc()?;
            let has_second = parser.spelling() == "," && parser.register_at(1).is_some();
            let second = has_second.then(|| parser.then(Self::register_but_pc));
            Ok((first, second.transpose()?))
        };
        let ((rt, second), side) = if to_core {
            (core(self)?, self.then(side)?)
        } else {
            let side = side(self)?;
            (self.then(core)?, side)
        };
        match (side, second) {
            (Side::Single(n), None) => Ok(FloatOperation::MoveSingle { to_core, rt, n }),
            (Side::Lane(n, top), None) => Ok(FloatOperation::MoveLane {
                to_core,
                rt,
                n,
                top,
            }),
            (Side::Pair(precision, m), Some(high)) => Ok(FloatOperation::MovePair {
                to_core,
                precision,
                low: rt,
                high,
                m,
            }),
            _ => {
                let wanted = "one core register for each single, and two for a double";
                Err(self.error_since(start, Problem::Expected(wanted)))
            }
        }
    }

    /// The operands of `vmrs` and `vmsr`. A privileged register is outside the instruction model, so
    /// its move becomes a plain word.
    pub(super) fn status_move(
        &mut self,
        to_core: bool,
        is_older: bool,
        condition: Condition,
        head: Span,
    ) -> Parsed<Statement> {
        self.require(AnyOperation::Float(FloatOperation::CopyFlags), head)?;
        let status = |parser: &mut Self| {
            let name = one_case(parser.spelling());
            let known = STATUS_REGISTERS.iter().find(|known| known.0 == name);
            parser.keyword("`fpscr`", |_| known.map(|known| known.1))
        };
        let names_flags = match is_older {
            true => self.register_at(0) == Some(Register::Pc),
            false => self.spelling().eq_ignore_ascii_case("apsr_nzcv"),
        };
        let (operation, number) = if to_core && names_flags {
            self.advance();
            (FloatOperation::CopyFlags, self.then(status)?)
        } else if to_core {
            let rt = self.register_but_pc()?;
            (
                FloatOperation::MoveStatus { to_core, rt },
                self.then(status)?,
            )
        } else {
            let (number, rt) = (status(self)?, self.then(Self::register_but_pc)?);
            (FloatOperation::MoveStatus { to_core, rt }, number)
        };
        let instruction = AnyOperation::Float(operation).when(condition);
        Ok(match number {
            FPSCR => instruction.into(),
            _ => Statement::RawInstruction(instruction.encode() & !(0xf << 16) | number << 16),
        })
    }
}
