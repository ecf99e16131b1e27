//! The spelling and the operands of the integer instructions that ARMv7 adds.

use super::*;
use crate::isa::*;

/// The names of a barrier's options. Those for loads alone came with ARMv8.
const BARRIER_OPTIONS: &[(&str, u32)] = &[
    ("sy", 15),
    ("st", 14),
    ("ld", 13),
    ("ish", 11),
    ("sh", 11),
    ("ishst", 10),
    ("shst", 10),
    ("ishld", 9),
    ("nsh", 7),
    ("un", 7),
    ("nshst", 6),
    ("unst", 6),
    ("nshld", 5),
    ("osh", 3),
    ("oshst", 2),
    ("oshld", 1),
];
const WHOLE_SYSTEM: u32 = 15;

/// The operation of a lower-case mnemonic with no condition, with placeholders for its operands.
pub(super) fn look_up(stem: &str) -> Option<V7Operation> {
    let [rd, rn, rm, ra] = [Register::R0; 4];
    let (signed, field) = (stem.starts_with('s'), BitField::new(0, 1)?);
    Some(match stem {
        "movw" | "movt" => V7Operation::MoveHalf {
            top: stem == "movt",
            rd,
            value: 0,
        },
        "sdiv" | "udiv" => V7Operation::Divide { signed, rd, rn, rm },
        "mls" => V7Operation::MultiplySubtract { rd, rn, rm, ra },
        "bfi" | "bfc" => V7Operation::InsertBits {
            rd,
            rn: (stem == "bfi").then_some(rn),
            field,
        },
        "sbfx" | "ubfx" => V7Operation::ExtractBits {
            signed,
            rd,
            rn,
            field,
        },
        "rbit" => V7Operation::ReverseBits { rd, rm },
        _ => V7Operation::Barrier {
            kind: BarrierKind::from_name(stem)?,
            option: Bits::truncate(WHOLE_SYSTEM),
        },
    })
}

impl Parser<'_> {
    /// Reads operands into the placeholders of `operation`.
    pub(super) fn v7_statement(
        &mut self,
        mut operation: V7Operation,
        condition: Condition,
    ) -> Parsed<Statement> {
        let register = Self::register_but_pc;
        match &mut operation {
            V7Operation::MoveHalf { top, rd, value } => {
                *rd = register(self)?;
                self.expect(",")?;
                // In divided syntax a `$` here is part of a name.
                let _ = self.eat("#") || self.state.unified && self.eat_hash();
                if self.eat(":") {
                    self.expect(if *top { "upper16" } else { "lower16" })?;
                    self.expect(":")?;
                    return Ok(Statement::MoveHalf {
                        condition,
                        top: *top,
                        rd: *rd,
                        value: self.folded_expression()?,
                    });
                }
                *value = self.constant(0, u16::MAX.into())? as u16;
            }
            V7Operation::Divide { rd, rn, rm, .. } => {
                *rd = register(self)?;
                let second = self.then(register)?;
                (*rn, *rm) = self
                    .optional(register)?
                    .map_or((*rd, second), |third| (second, third));
            }
            V7Operation::MultiplySubtract { rd, rn, rm, ra } => {
                *rd = register(self)?;
                for slot in [rn, rm, ra] {
                    *slot = self.then(register)?;
                }
            }
            V7Operation::InsertBits { rd, rn, field } => {
                *rd = register(self)?;
                if rn.is_some() {
                    *rn = self.then(Self::inserted)?;
                }
                *field = self.then(Self::bit_field)?;
            }
            V7Operation::ExtractBits { rd, rn, field, .. } => {
                (*rd, *rn) = (register(self)?, self.then(register)?);
                *field = self.then(Self::bit_field)?;
            }
            V7Operation::ReverseBits { rd, rm } => {
                (*rd, *rm) = (register(self)?, self.then(register)?);
            }
            V7Operation::Barrier { kind, option } => {
                *option = Bits::truncate(self.barrier_option(*kind)?);
            }
        }
        Ok(AnyOperation::V7(operation).when(condition).into())
    }

    // inserted = register | "#0"
    fn inserted(&mut self) -> Parsed<Option<Register>> {
        if self.register_at(0).is_some() {
            return self.register_but_pc().map(Some);
        }
        self.hashed_number(0, 0).map(|_| None)
    }

    // field = "#" lowest "," "#" width
    fn bit_field(&mut self) -> Parsed<BitField> {
        let lowest = self.hashed_number(0, 31)?;
        let width = self.then(|parser| parser.hashed_number(1, 32 - lowest))?;
        BitField::new(lowest, width).ok_or_else(|| self.expected("a field within a word"))
    }

    // option = [ name | [ "#" ] number ]
    fn barrier_option(&mut self, kind: BarrierKind) -> Parsed<u32> {
        if self.peek() == Token::End {
            return Ok(WHOLE_SYSTEM);
        }
        let word = lower_case(self.spelling());
        let Some(&(_, option)) = BARRIER_OPTIONS.iter().find(|option| option.0 == word) else {
            if self.peek() == Token::Name && !word.starts_with('$') {
                return Err(self.expected("an option, such as `sy` or `ish`"));
            }
            return self.small_number(0, 15);
        };
        if kind == BarrierKind::Instruction && option != WHOLE_SYSTEM {
            return Err(self.expected("`sy`, the only option of `isb`"));
        }
        if word.ends_with("ld") && self.state.target.architecture != Architecture::V8 {
            return Err(self.expected("an option of ARMv7, or `.arch armv8-a` before this one"));
        }
        self.advance();
        Ok(option)
    }
}
