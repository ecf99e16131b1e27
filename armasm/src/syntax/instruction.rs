//! Instructions: the mnemonic gives an operation, and its operands are read into it.

use super::mnemonic::{self, Mnemonic};
use super::operand::Hole;
use super::*;
use crate::immediate;
use crate::isa::*;

impl Parser<'_> {
    pub(super) fn instruction(&mut self) -> Parsed {
        let start = self.span();
        let word = lower_case(self.advance());
        let Some((mnemonic, condition)) = mnemonic::look_up(&word) else {
            let problem = if mnemonic::is_later(&word) {
                Problem::LaterArchitecture
            } else {
                Problem::UnknownInstruction
            };
            return Err(self.error_since(start, problem(word.into_owned())));
        };
        if matches!(mnemonic, Mnemonic::Plain(operation) if operation.is_unconditional())
            && condition != Condition::Always
        {
            return Err(self.error_since(start, Problem::Unconditional));
        }
        let statement = self.instruction_statement(mnemonic, condition)?;
        self.program.push(statement);
        Ok(())
    }

    fn instruction_statement(
        &mut self,
        mnemonic: Mnemonic,
        condition: Condition,
    ) -> Parsed<Statement> {
        let operation = match mnemonic {
            Mnemonic::Plain(Operation::Branch { link, .. }) => {
                self.eat_hash();
                return Ok(Statement::Branch {
                    condition,
                    link,
                    target: self.expression()?,
                });
            }
            Mnemonic::Plain(Operation::Transfer {
                op: TransferOp::Ldr,
                ..
            }) if self.spelling_at(2) == "=" => {
                let rd = self.register()?;
                self.then(|parser| parser.expect("="))?;
                self.eat_hash();
                return Ok(Statement::LoadLiteral {
                    condition,
                    rd,
                    value: self.expression()?,
                });
            }
            Mnemonic::Adr => {
                return Ok(Statement::LoadAddress {
                    condition,
                    rd: self.register()?,
                    target: self.then(Self::expression)?,
                });
            }
            Mnemonic::Plain(mut operation) => match self.operands(&mut operation)? {
                None => operation,
                Some(Hole::Immediate(Expression::Constant(value), span)) => {
                    immediate::fill(operation, value)
                        .map_err(|problem| Error::new(problem, Some(span)))?
                }
                Some(Hole::Immediate(immediate, _)) => {
                    return Ok(Statement::Deferred {
                        instruction: operation.when(condition),
                        immediate,
                    });
                }
                Some(Hole::Target(target)) => {
                    return Ok(Statement::PcRelative {
                        instruction: operation.when(condition),
                        target,
                    });
                }
            },
            Mnemonic::Push => Operation::push(self.register_list()?),
            Mnemonic::Pop => Operation::pop(self.register_list()?),
            Mnemonic::Negate { set_flags } => Operation::Data {
                op: DataOp::Rsb,
                set_flags,
                rd: self.register()?,
                rn: self.then(Self::register)?,
                operand: Immediate::from_byte(0).into(),
            },
            Mnemonic::Shift { kind, set_flags } => {
                let (rd, rm) = self.destination_and_source()?;
                let operand = match kind {
                    Some(kind) => self.shift_amount(rm, kind)?,
                    None => Operand::Register(self.register()?, Shift::RRX),
                };
                Operation::Move {
                    op: MoveOp::Mov,
                    set_flags,
                    rd,
                    operand,
                }
            }
            Mnemonic::Pack(kind) => self.pack(kind)?,
        };
        Ok(operation.when(condition).into())
    }

    fn operands(&mut self, operation: &mut Operation) -> Parsed<Option<Hole>> {
        use Operation::*;
        match operation {
            Data {
                rd, rn, operand, ..
            } => {
                (*rd, *rn) = self.destination_and_source()?;
                return self.operand(operand);
            }
            Move {
                rd: first, operand, ..
            }
            | Compare {
                rn: first, operand, ..
            } => {
                *first = self.register()?;
                return self.then(|parser| parser.operand(operand));
            }
            Transfer { rt, address, .. } => {
                *rt = self.register()?;
                return self.then(|parser| parser.address(address));
            }
            ExtraTransfer { op, rt, address } => {
                *rt = self.transferred(op.is_doubleword())?;
                return self.then(|parser| parser.address(address));
            }
            Preload {
                base,
                offset,
                subtract,
            } => {
                let (start, mut address) = (self.span(), Address::new(*base, *offset));
                let hole = self.address(&mut address)?;
                if address.indexing != Indexing::Offset {
                    return Err(
                        self.error_since(start, Problem::Expected("an address with no write-back"))
                    );
                }
                (*base, *offset, *subtract) = (address.base, address.offset, address.subtract);
                return Ok(hole);
            }
            SupervisorCall(_) => {
                self.eat_hash();
                return self.immediate().map(Some);
            }
            Multiply {
                rd,
                rn,
                rm,
                accumulate: None,
                ..
            } => {
                self.registers([&mut *rd, rn])?;
                *rm = self.optional(Self::register)?.unwrap_or(*rd);
            }
            Multiply {
                rd,
                rn,
                rm,
                accumulate,
                ..
            }
            | MultiplyHalves {
                rd,
                rn,
                rm,
                accumulate,
                ..
            }
            | MultiplyWordByHalf {
                rd,
                rn,
                rm,
                accumulate,
                ..
            }
            | MultiplyDual {
                rd,
                rn,
                rm,
                accumulate,
                ..
            }
            | SumOfDifferences {
                rd,
                rn,
                rm,
                accumulate,
            } => match accumulate {
                Some(ra) => self.registers([rd, rn, rm, ra])?,
                None => self.registers([rd, rn, rm])?,
            },
            MultiplyHigh {
                rd,
                rn,
                rm,
                accumulate,
                ..
            } => match accumulate {
                HighAccumulate::Add(ra) | HighAccumulate::SubtractFrom(ra) => {
                    self.registers([rd, rn, rm, ra])?
                }
                HighAccumulate::None => self.registers([rd, rn, rm])?,
            },
            MultiplyLong {
                low, high, rn, rm, ..
            }
            | MultiplyAddAdd { low, high, rn, rm }
            | MultiplyHalvesLong {
                low, high, rn, rm, ..
            }
            | MultiplyDualLong {
                low, high, rn, rm, ..
            } => self.registers([low, high, rn, rm])?,
            Saturating { rd, rm, rn, .. } => self.registers([rd, rm, rn])?,
            Parallel { rd, rn, rm, .. } | Select { rd, rn, rm } | Pack { rd, rn, rm, .. } => {
                self.registers([rd, rn, rm])?
            }
            Unary { rd, rm, .. } => self.registers([rd, rm])?,
            Saturate {
                signed,
                rd,
                position,
                rn,
                shift,
            } => {
                (*rd, *position, *rn) = self.saturation(*signed)?;
                *shift = self.constant_shift("`lsl` or `asr` by a constant", MediaShift::new)?;
            }
            SaturateHalves {
                signed,
                rd,
                position,
                rn,
            } => (*rd, *position, *rn) = self.saturation(*signed)?,
            Extend {
                rd,
                add,
                rm,
                rotate_bytes,
                ..
            } => {
                match add {
                    Some(rn) => self.registers([rd, rn, rm])?,
                    None => self.registers([rd, rm])?,
                }
                *rotate_bytes = self.constant_shift("`ror` by 8, 16 or 24", |shift| {
                    match (shift.kind(), shift.amount()) {
                        (ShiftKind::Lsl, 0) | (ShiftKind::Ror, 8 | 16 | 24) => {
                            Bits::new(shift.amount() / 8)
                        }
                        _ => None,
                    }
                })?;
            }
            Multiple {
                base,
                write_back,
                registers,
                ..
            } => {
                (*base, *write_back) = (self.register()?, self.eat("!"));
                *registers = self.then(Self::register_list)?;
            }
            Swap {
                rt, source, base, ..
            } => {
                self.registers([rt, source])?;
                *base = self.then(Self::indirect)?;
            }
            LoadExclusive { size, rt, base } => {
                *rt = self.transferred(*size == ExclusiveSize::Doubleword)?;
                *base = self.then(Self::indirect)?;
            }
            StoreExclusive {
                size,
                status,
                rt,
                base,
            } => {
                *status = self.register()?;
                *rt = self.then(|parser| parser.transferred(*size == ExclusiveSize::Doubleword))?;
                *base = self.then(Self::indirect)?;
            }
            BranchExchange { rm, .. } | BranchJazelle { rm } => *rm = self.register()?,
            ReadStatus { rd } => {
                *rd = self.register()?;
                self.expect(",")?;
                self.keyword("`cpsr` or `apsr`", |word| {
                    matches!(word, "cpsr" | "apsr").then_some(())
                })?;
            }
            WriteStatus { fields, source } => {
                *fields = self.keyword("a status field, such as `cpsr_f`", status_fields)?;
                *source = self.then(Self::status_source)?;
            }
            Coprocessor { rt, register, .. } => (*rt, *register) = self.coprocessor_operands()?,
            Breakpoint(number) | Undefined(number) if self.peek() != Token::End => {
                *number = self.small_number(0, 0xffff)? as u16
            }
            Hint(hint @ crate::isa::Hint::Nop) => {
                if self.eat("{") {
                    *hint = crate::isa::Hint::ALL[self.small_number(0, 4)? as usize];
                    self.expect("}")?;
                } else if self.architecture == Architecture::V6 {
                    *operation = Operation::mov(Register::R0, Register::R0);
                }
            }
            SetEndianness { big } => {
                *big = self.keyword("`be` or `le`", |word| {
                    matches!(word, "be" | "le").then(|| word == "be")
                })?
            }
            Breakpoint(_)
            | Undefined(_)
            | Hint(_)
            | ClearExclusive
            | Branch { .. }
            | CallThumb { .. } => {}
        }
        Ok(None)
    }

    /// The register that is loaded or stored. The second of a pair may be left out.
    fn transferred(&mut self, pair: bool) -> Parsed<Register> {
        let start = self.span();
        let first = self.register()?;
        if pair {
            let second = self
                .register_at(1)
                .and_then(|_| self.then(Self::register).ok());
            if first.code() % 2 != 0
                || first == Register::Lr
                || second.is_some_and(|second| second.code() != first.code() + 1)
            {
                return Err(self.error_since(
                    start,
                    Problem::Expected("an even register below lr, and the one after it"),
                ));
            }
        }
        Ok(first)
    }

    // saturation = register "," "#" width "," register
    fn saturation<const WIDTH: u32>(
        &mut self,
        signed: bool,
    ) -> Parsed<(Register, Bits<WIDTH>, Register)> {
        let least = u32::from(signed);
        let rd = self.register()?;
        let width = self.then(|parser| parser.small_number(least, (1 << WIDTH) - 1 + least))?;
        Ok((
            rd,
            Bits::truncate(width - least),
            self.then(Self::register)?,
        ))
    }

    fn pack(&mut self, kind: ShiftKind) -> Parsed<Operation> {
        let [mut rd, mut rn, mut rm] = [Register::R0; 3];
        self.registers([&mut rd, &mut rn, &mut rm])?;
        let shift = self.constant_shift("`lsl` in `pkhbt`, or `asr` in `pkhtb`", |shift| {
            MediaShift::new(shift).filter(|_| shift == Shift::NONE || shift.kind() == kind)
        })?;
        // `asr #0` has no encoding, so `pkhtb` without a shift is `pkhbt` the other way round.
        if kind == ShiftKind::Asr && shift == MediaShift::NONE {
            std::mem::swap(&mut rn, &mut rm);
        }
        Ok(Operation::Pack { rd, rn, rm, shift })
    }

    fn status_source(&mut self) -> Parsed<StatusSource> {
        let (start, mut operand) = (self.span(), Register::R0.into());
        let source = match (self.operand(&mut operand)?, operand) {
            (Some(Hole::Immediate(Expression::Constant(value), _)), _) => {
                Immediate::new(value as u32)
                    .map(StatusSource::Immediate)
                    .ok_or(Problem::BadImmediate(value))
            }
            (None, Operand::Immediate(immediate)) => Ok(StatusSource::Immediate(immediate)),
            (None, Operand::Register(register, Shift::NONE)) => {
                Ok(StatusSource::Register(register))
            }
            _ => Err(Problem::Expected("a register or a constant")),
        };
        source.map_err(|problem| self.error_since(start, problem))
    }

    // coprocessor-operands = "pN" "," opcode "," register "," "cN" "," "cN" [ "," opcode ]
    fn coprocessor_operands(&mut self) -> Parsed<(Register, CoprocessorRegister)> {
        let numbered = |digits: Option<&str>| Bits::new(digits?.parse().ok()?);
        let opcode = |parser: &mut Self| parser.small_number(0, 7).map(Bits::truncate);
        let control = |parser: &mut Self| {
            parser.keyword("a register from `c0` to `c15`", |word| {
                numbered(word.strip_prefix("cr").or(word.strip_prefix('c')))
            })
        };
        let coprocessor = self.keyword("a coprocessor, such as `p15`", |word| {
            numbered(word.strip_prefix('p').or(Some(word)))
        })?;
        let (opcode1, rt) = (self.then(opcode)?, self.then(Self::register)?);
        let (crn, crm) = (self.then(control)?, self.then(control)?);
        let opcode2 = self.optional(opcode)?.unwrap_or_default();
        Ok((
            rt,
            CoprocessorRegister {
                coprocessor,
                opcode1,
                crn,
                crm,
                opcode2,
            },
        ))
    }
}

fn status_fields(word: &str) -> Option<Bits<4>> {
    let letters = match word {
        "cpsr" | "cpsr_all" => "fc",
        "apsr" | "apsr_nzcvq" | "cpsr_flg" => "f",
        "apsr_g" => "s",
        "apsr_nzcvqg" => "fs",
        _ => word
            .strip_prefix("cpsr_")
            .filter(|letters| !letters.is_empty())?,
    };
    Bits::new(
        letters
            .chars()
            .try_fold(0, |mask, letter| Some(mask | 1 << "cxsf".find(letter)?))?,
    )
}
