//! Status, coprocessor and privileged instructions.
//!
//! Those that a user program cannot execute are outside the instruction model, so they are encoded
//! here and become plain words.

use super::operand::Hole;
use super::*;
use crate::isa::*;

/// The bit that turns `cpsr` into `spsr`, and that `^` sets.
const BANKED: u32 = 1 << 22;
/// The condition field of the instructions that have no condition.
const NEVER: u32 = 0xf << 28;
const WRITE_BACK: u32 = 1 << 21;
/// The bit that makes a coprocessor instruction a load, or a move to our registers.
const READS: u32 = 1 << 20;

/// A form of operands, with the fixed bits of the word.
#[derive(Clone, Copy)]
pub(super) enum System {
    ChangeInterrupts(u32),
    ChangeMode,
    SecureCall,
    ReturnFromException(u32),
    SaveReturnState(u32),
    CoprocessorTransfer(u32),
    CoprocessorData(u32),
    CoprocessorMove(u32),
    CoprocessorMovePair(u32),
}

impl System {
    pub(super) fn from_name(word: &str) -> Option<Self> {
        let (stem, rest) = word.split_at_checked(3)?;
        let mode = || {
            BlockMode::from_name(if rest.is_empty() { "ia" } else { rest })
                .map(|mode| mode.code() << 23)
        };
        let second = if rest.contains('2') { NEVER } else { 0 };
        let reads = u32::from(matches!(stem, "ldc" | "mrc" | "mrr")) * READS;
        Some(match (stem, rest) {
            ("cps", "") => Self::ChangeMode,
            ("cps", "ie") => Self::ChangeInterrupts(0xf108_0000),
            ("cps", "id") => Self::ChangeInterrupts(0xf10c_0000),
            ("smc", "") => Self::SecureCall,
            ("rfe", _) => Self::ReturnFromException(0xf810_0a00 | mode()?),
            ("srs", _) => Self::SaveReturnState(0xf84d_0500 | mode()?),
            ("ldc" | "stc", "" | "l" | "2" | "2l") => Self::CoprocessorTransfer(
                0x0c00_0000 | second | reads | u32::from(rest.ends_with('l')) << 22,
            ),
            ("cdp", "" | "2") => Self::CoprocessorData(0x0e00_0000 | second),
            ("mcr" | "mrc", "2") => Self::CoprocessorMove(second | reads),
            ("mcr", "r" | "r2") | ("mrr", "c" | "c2") => {
                Self::CoprocessorMovePair(0x0c40_0000 | second | reads)
            }
            _ => return None,
        })
    }

    pub(super) fn is_unconditional(self) -> bool {
        match self {
            Self::SecureCall => false,
            Self::CoprocessorTransfer(bits)
            | Self::CoprocessorData(bits)
            | Self::CoprocessorMove(bits)
            | Self::CoprocessorMovePair(bits) => bits & NEVER == NEVER,
            _ => true,
        }
    }
}

impl Parser<'_> {
    /// Whether the operands to come name the saved status or the user's bank of registers.
    pub(super) fn is_privileged(&self, operation: Operation) -> bool {
        let is_saved = |ahead| lower_case(self.spelling_at(ahead)).starts_with("spsr");
        match operation {
            Operation::ReadStatus { .. } => is_saved(2),
            Operation::WriteStatus { .. } => is_saved(0),
            Operation::Multiple { .. } => {
                self.spelling_at((self.tokens.len() - self.position).saturating_sub(2)) == "^"
            }
            _ => false,
        }
    }

    pub(super) fn privileged(
        &mut self,
        mut operation: Operation,
        condition: Condition,
    ) -> Parsed<Statement> {
        self.checked_operands(&mut operation)?;
        if let Operation::Multiple { .. } = operation {
            self.expect("^")?;
        }
        Ok(Statement::RawInstruction(
            operation.when(condition).encode() | BANKED,
        ))
    }

    pub(super) fn system(&mut self, system: System, condition: Condition) -> Parsed<Statement> {
        let mode = |parser: &mut Self| parser.small_number(0, 31);
        let nibble = |parser: &mut Self| parser.small_number(0, 15);
        let control = |parser: &mut Self| parser.then(Self::coprocessor_register).map(Bits::value);
        let word = match system {
            System::ChangeMode => 0xf102_0000 | mode(self)?,
            System::SecureCall => 0x0160_0070 | nibble(self)?,
            System::ChangeInterrupts(bits) => {
                let masks = self.keyword("letters from `aif`", |word| letter_mask(word, "fia"))?;
                bits | masks << 6 | self.optional(mode)?.map_or(0, |mode| 1 << 17 | mode)
            }
            System::ReturnFromException(bits) => {
                bits | self.register_but_pc()?.code() << 16 | self.write_back()
            }
            System::SaveReturnState(bits) => {
                let mut word = bits;
                if self.register_at(0) == Some(Register::Sp) {
                    self.advance();
                    word |= self.write_back();
                    self.expect(",")?;
                }
                // A `!` may follow the mode instead, where it would be read as an operator.
                let last = self.tokens.len() - 2;
                if last > self.position && self.spelling_at(last - self.position) == "!" {
                    self.tokens.remove(last);
                    word |= WRITE_BACK;
                }
                word | mode(self)?
            }
            System::CoprocessorTransfer(bits) => {
                bits | self.coprocessor()?.value() << 8
                    | control(self)? << 12
                    | self.then(Self::coprocessor_address)?
            }
            System::CoprocessorData(bits) => {
                let head = bits | self.coprocessor()?.value() << 8 | self.then(nibble)? << 20;
                let registers = control(self)? << 12 | control(self)? << 16 | control(self)?;
                head | registers
                    | self
                        .optional(Self::coprocessor_opcode)?
                        .unwrap_or_default()
                        .value()
                        << 5
            }
            System::CoprocessorMove(bits) => {
                let (rt, register) = self.coprocessor_operands()?;
                bits | Instruction::from(Operation::Coprocessor {
                    read: false,
                    rt,
                    register,
                })
                .encode()
            }
            System::CoprocessorMovePair(bits) => {
                let head = bits | self.coprocessor()?.value() << 8 | self.then(nibble)? << 4;
                let start = self.span();
                let (low, high) = (
                    self.then(Self::register_but_pc)?,
                    self.then(Self::register_but_pc)?,
                );
                if low == high && bits & READS != 0 {
                    return Err(
                        self.error_since(start, Problem::Unpredictable("the same register twice"))
                    );
                }
                head | low.code() << 12 | high.code() << 16 | control(self)?
            }
        };
        Ok(Statement::RawInstruction(condition.code() << 28 | word))
    }

    pub(super) fn register_but_pc(&mut self) -> Parsed<Register> {
        match (self.span(), self.register()?) {
            (span, Register::Pc) => Err(Error::new(Problem::Unpredictable("`pc`"), Some(span))),
            (_, register) => Ok(register),
        }
    }

    fn write_back(&mut self) -> u32 {
        if self.eat("!") { WRITE_BACK } else { 0 }
    }

    // coprocessor-address = "[" register "]" "," "{" option "}" | address
    fn coprocessor_address(&mut self) -> Parsed<u32> {
        if self.spelling_at(4) == "{" {
            let base = self.indirect(false)?;
            self.then(|parser| parser.expect("{"))?;
            let option = self.constant(0, 255)? as u32;
            return self
                .expect("}")
                .map(|()| 1 << 23 | base.code() << 16 | option);
        }
        let (start, mut address) = (
            self.span(),
            Address::new(Register::R0, Offset::Immediate(Bits::default())),
        );
        let bytes = match (self.address(&mut address)?, address.offset) {
            (None, Offset::Immediate(_)) => 0,
            (Some(Hole::Immediate(Expression::Constant(bytes @ -1020..=1020), _)), _)
                if bytes % 4 == 0 =>
            {
                bytes
            }
            _ => {
                return Err(self.error_since(
                    start,
                    Problem::Expected("a constant offset of up to 255 words"),
                ));
            }
        };
        if address.base == Register::Pc && address.indexing != Indexing::Offset {
            return Err(self.error_since(start, Problem::Unpredictable("`pc`")));
        }
        let indexing = match address.indexing {
            Indexing::Offset => 1 << 24,
            Indexing::PreIndexed => 1 << 24 | WRITE_BACK,
            Indexing::PostIndexed | Indexing::Unprivileged => WRITE_BACK,
        };
        let adds = bytes > 0 || bytes == 0 && !address.subtract;
        Ok(indexing
            | u32::from(adds) << 23
            | address.base.code() << 16
            | (bytes.unsigned_abs() / 4) as u32)
    }

    fn coprocessor(&mut self) -> Parsed<Bits<4>> {
        self.keyword("a coprocessor, such as `p15`", |word| {
            Bits::new(word.strip_prefix('p').unwrap_or(word).parse().ok()?)
        })
    }

    fn coprocessor_register(&mut self) -> Parsed<Bits<4>> {
        self.keyword("a register from `c0` to `c15`", |word| {
            Bits::new(
                word.strip_prefix("cr")
                    .or(word.strip_prefix('c'))?
                    .parse()
                    .ok()?,
            )
        })
    }

    fn coprocessor_opcode(&mut self) -> Parsed<Bits<3>> {
        self.small_number(0, 7).map(Bits::truncate)
    }

    // coprocessor-operands = "pN" "," opcode "," register "," "cN" "," "cN" [ "," opcode ]
    pub(super) fn coprocessor_operands(&mut self) -> Parsed<(Register, CoprocessorRegister)> {
        let (coprocessor, opcode1) = (self.coprocessor()?, self.then(Self::coprocessor_opcode)?);
        let rt = self.then(Self::register)?;
        let (crn, crm) = (
            self.then(Self::coprocessor_register)?,
            self.then(Self::coprocessor_register)?,
        );
        let opcode2 = self.optional(Self::coprocessor_opcode)?.unwrap_or_default();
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

    pub(super) fn status_source(&mut self) -> Parsed<StatusSource> {
        if self.register_at(0).is_some() {
            return self.register().map(StatusSource::Register);
        }
        self.eat_hash();
        let (start, value) = (self.span(), self.constant(i64::MIN, i64::MAX)?);
        Immediate::new(value as u32)
            .map(StatusSource::Immediate)
            .ok_or_else(|| self.error_since(start, Problem::BadImmediate(value)))
    }
}

pub(super) fn status_fields(word: &str) -> Option<Bits<4>> {
    let (register, suffix) = word.split_at_checked(4)?;
    let register = lower_case(register);
    // Only `apsr` may have its fields in upper case.
    let suffix = if register == "apsr" {
        lower_case(suffix)
    } else {
        suffix.into()
    };
    let letters = match (&*register, &*suffix) {
        ("cpsr" | "spsr", "" | "_all") => "fc",
        ("apsr", "" | "_nzcvq") | ("cpsr" | "spsr", "_flg") => "f",
        ("cpsr" | "spsr", "_ctl") => "c",
        ("apsr", "_g") => "s",
        ("apsr", "_nzcvqg") => "fs",
        ("cpsr" | "spsr", rest) => rest.strip_prefix('_')?,
        _ => return None,
    };
    Bits::new(letter_mask(letters, "cxsf")?)
}

/// A bit for each of `letters`, by its place in `alphabet`. There must be some, and none twice.
fn letter_mask(letters: &str, alphabet: &str) -> Option<u32> {
    let mask = letters.chars().try_fold(0u32, |mask, letter| {
        Some(mask | 1 << alphabet.find(letter)?)
    })?;
    (mask != 0 && mask.count_ones() as usize == letters.len()).then_some(mask)
}
