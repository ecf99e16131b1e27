//! The operands that each operation takes, in the order in which they are written.

use super::operand::Hole;
use super::restriction::Version;
use super::system::status_fields;
use super::*;
use crate::isa::*;

impl Parser<'_> {
    /// Reads operands into the placeholders of `operation`, and gives what it still lacks.
    pub(super) fn checked_operands(&mut self, operation: &mut Operation) -> Parsed<Option<Hole>> {
        let start = self.span();
        let hole = self.operands(operation)?;
        self.check_registers(*operation, start).map(|()| hole)
    }

    fn operands(&mut self, operation: &mut Operation) -> Parsed<Option<Hole>> {
        use Operation::*;
        match operation {
            Data {
                rd, rn, operand, ..
            } => {
                let is_short = self.register_at(2).is_some() && self.is_shift_at(4);
                if is_short && self.state.unified {
                    self.position += 4;
                    return Err(self.expected("a third register before a shift, in unified syntax"));
                }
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
                // Not even a shift by zero is allowed.
                if let Some(ahead) = (4..self.tokens.len()).find(|&ahead| self.is_shift_at(ahead)) {
                    self.position += ahead;
                    return Err(self.expected("an offset with no shift"));
                }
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
                let is_rotation = self.shifts_only_by(ShiftKind::Ror);
                *rotate_bytes = self.constant_shift("`ror` by 8, 16 or 24", |shift| {
                    let is_bytes = is_rotation && shift.amount() % 8 == 0;
                    Bits::new(shift.amount() / 8).filter(|_| is_bytes)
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
                *base = self.then(|parser| parser.indirect(false))?;
            }
            LoadExclusive { size, rt, base } => {
                *rt = self.transferred(*size == ExclusiveSize::Doubleword)?;
                *base = self.then(|parser| parser.indirect(*size == ExclusiveSize::Word))?;
            }
            StoreExclusive {
                size,
                status,
                rt,
                base,
            } => {
                *status = self.register()?;
                *rt = self.then(|parser| parser.transferred(*size == ExclusiveSize::Doubleword))?;
                *base = self.then(|parser| parser.indirect(*size == ExclusiveSize::Word))?;
            }
            BranchExchange { rm, .. } | BranchJazelle { rm } => *rm = self.register()?,
            ReadStatus { rd } => {
                *rd = self.register()?;
                self.expect(",")?;
                self.keyword("`cpsr` or `apsr`", |word| {
                    matches!(word, "cpsr" | "apsr" | "spsr" | "cpsr_all" | "spsr_all").then_some(())
                })?;
            }
            WriteStatus { fields, source } => {
                let spelling = self.spelling();
                *fields = self.keyword("a status field, such as `cpsr_f`", |_| {
                    status_fields(spelling)
                })?;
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
                } else if self.state.target.version < Version::V6K {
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

    /// Whether the `, shift` that may come next is of this kind. Once read, all shifts by 0 are alike.
    fn shifts_only_by(&self, kind: ShiftKind) -> bool {
        let name = lower_case(self.spelling_at(1)).replace("asl", "lsl");
        self.spelling() != "," || ShiftKind::from_name(&name) == Some(kind)
    }

    // saturation = register "," "#" width "," register
    fn saturation<const WIDTH: u32>(
        &mut self,
        signed: bool,
    ) -> Parsed<(Register, Bits<WIDTH>, Register)> {
        let least = u32::from(signed);
        let rd = self.register()?;
        self.then(Self::expect_hash)?;
        let width = self.constant(least.into(), (1 << WIDTH) - 1 + i64::from(least))? as u32;
        Ok((
            rd,
            Bits::truncate(width - least),
            self.then(Self::register)?,
        ))
    }

    pub(super) fn pack(&mut self, kind: ShiftKind) -> Parsed<Operation> {
        let (start, [mut rd, mut rn, mut rm]) = (self.span(), [Register::R0; 3]);
        self.registers([&mut rd, &mut rn, &mut rm])?;
        let is_right_kind = self.shifts_only_by(kind);
        let shift = self.constant_shift("`lsl` in `pkhbt`, or `asr` in `pkhtb`", |shift| {
            MediaShift::new(shift).filter(|_| is_right_kind)
        })?;
        // `asr #0` has no encoding, so `pkhtb` without a shift is `pkhbt` the other way round.
        if kind == ShiftKind::Asr && shift == MediaShift::NONE {
            std::mem::swap(&mut rn, &mut rm);
        }
        let operation = Operation::Pack { rd, rn, rm, shift };
        self.check_registers(operation, start).map(|()| operation)
    }
}
