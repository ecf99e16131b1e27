//! From words to instructions.
//!
//! The tables here look only at the bits that tell operations apart. Encoding the result again
//! then checks all the other bits, so the fixed patterns are written down once, in the encoder.

use super::*;

impl Instruction {
    /// The instruction that `word` encodes. There is none if the word is undefined or privileged,
    /// belongs to floating point or a later architecture, or has a wrong should-be-zero or
    /// should-be-one field.
    pub fn decode(word: u32) -> Option<Self> {
        let fields = Word(word);
        let instruction = match Condition::from_code(word >> 28) {
            Some(condition) => fields.conditional()?.when(condition),
            None => fields.unconditional()?.into(),
        };
        (instruction.encode() == word).then_some(instruction)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Word(pub(super) u32);

impl Word {
    pub(super) fn field(self, high: u32, low: u32) -> u32 {
        self.0 << (31 - high) >> (31 - high + low)
    }

    pub(super) fn flag(self, position: u32) -> bool {
        self.0 >> position & 1 == 1
    }

    pub(super) fn bits<const WIDTH: u32>(self, low: u32) -> Bits<WIDTH> {
        Bits::truncate(self.0 >> low)
    }

    pub(super) fn register(self, low: u32) -> Register {
        Register::from_low_bits(self.0 >> low)
    }

    /// A register field in which `pc` means that there is no register.
    pub(super) fn optional_register(self, low: u32) -> Option<Register> {
        Some(self.register(low)).filter(|&register| register != Register::Pc)
    }

    /// `rd`, `rn` and `rm`, where most operations keep them.
    fn three(self) -> [Register; 3] {
        [12, 16, 0].map(|low| self.register(low))
    }

    /// The result or high word, the accumulator or low word, and the factors of a multiply.
    pub(super) fn product(self) -> [Register; 4] {
        [16, 12, 0, 8].map(|low| self.register(low))
    }

    fn half(self, position: u32) -> Half {
        if self.flag(position) {
            Half::Top
        } else {
            Half::Bottom
        }
    }

    fn split_number(self) -> u16 {
        (self.field(19, 8) << 4 | self.field(3, 0)) as u16
    }

    fn branch_offset(self) -> Option<BranchOffset> {
        BranchOffset::new((self.0 << 8) as i32 >> 6)
    }

    fn immediate(self) -> Option<Immediate> {
        Immediate::rotated(self.0 as u8, 2 * self.field(11, 8))
    }

    fn shift(self) -> Option<Shift> {
        match (ShiftKind::from_code(self.field(6, 5))?, self.field(11, 7)) {
            (ShiftKind::Ror, 0) => Some(Shift::RRX),
            (kind @ (ShiftKind::Lsr | ShiftKind::Asr), 0) => Shift::new(kind, 32),
            (kind, amount) => Shift::new(kind, amount),
        }
    }

    fn offset(self) -> Option<Offset> {
        Some(if self.flag(25) {
            Offset::Register(self.register(0), self.shift()?)
        } else {
            Offset::Immediate(self.bits(0))
        })
    }

    fn address<Kind>(self, offset: Kind) -> Address<Kind> {
        let indexing = match (self.flag(24), self.flag(21)) {
            (true, false) => Indexing::Offset,
            (true, true) => Indexing::PreIndexed,
            (false, false) => Indexing::PostIndexed,
            (false, true) => Indexing::Unprivileged,
        };
        Address {
            base: self.register(16),
            offset,
            subtract: !self.flag(23),
            indexing,
        }
    }

    fn unconditional(self) -> Option<Operation> {
        Some(match self.field(27, 20) {
            0x10 => Operation::SetEndianness { big: self.flag(9) },
            0x57 => Operation::ClearExclusive,
            0x40..0x80 => Operation::Preload {
                base: self.register(16),
                offset: self.offset()?,
                subtract: !self.flag(23),
            },
            0xa0..0xc0 => Operation::CallThumb {
                offset: self.branch_offset()?,
                halfword: self.flag(24),
            },
            _ => return None,
        })
    }

    fn conditional(self) -> Option<Operation> {
        // A comparison that sets no flags would be useless, so other operations use its patterns.
        let flagless_compare = self.field(24, 23) == 0b10 && !self.flag(20);
        match self.field(27, 25) {
            0 if self.field(7, 4) == 0b1001 && self.flag(24) => self.synchronisation(),
            0 if self.field(7, 4) == 0b1001 => self.multiply(),
            0 if self.flag(7) && self.flag(4) => self.extra_transfer(),
            0 if flagless_compare && self.flag(7) => Some(self.multiply_halves()),
            0 if flagless_compare => self.miscellaneous(),
            1 if flagless_compare && self.field(19, 16) == 0 => {
                Hint::from_code(self.field(7, 0)).map(Operation::Hint)
            }
            1 if flagless_compare => Some(Operation::WriteStatus {
                fields: self.bits(16),
                source: StatusSource::Immediate(self.immediate()?),
            }),
            0 | 1 => self.data_processing(),
            3 if self.flag(4) => self.media(),
            2 | 3 => Some(Operation::Transfer {
                op: TransferOp::from_code(self.field(22, 22) << 1 | self.field(20, 20))?,
                rt: self.register(12),
                address: self.address(self.offset()?),
            }),
            4 => Some(Operation::Multiple {
                load: self.flag(20),
                mode: BlockMode::from_code(self.field(24, 23))?,
                base: self.register(16),
                write_back: self.flag(21),
                registers: RegisterList(self.0 as u16),
            }),
            5 => Some(Operation::Branch {
                link: self.flag(24),
                offset: self.branch_offset()?,
            }),
            7 if self.flag(24) => CallNumber::new(self.field(23, 0)).map(Operation::SupervisorCall),
            7 => self.coprocessor(),
            _ => None,
        }
    }

    fn data_processing(self) -> Option<Operation> {
        let [rd, rn, rm] = self.three();
        let operand = if self.flag(25) {
            Operand::Immediate(self.immediate()?)
        } else if self.flag(4) {
            Operand::ShiftedByRegister(
                rm,
                ShiftKind::from_code(self.field(6, 5))?,
                self.register(8),
            )
        } else {
            Operand::Register(rm, self.shift()?)
        };
        let (opcode, set_flags) = (self.field(24, 21), self.flag(20));
        if let Some(op) = DataOp::from_code(opcode) {
            Some(Operation::Data {
                op,
                set_flags,
                rd,
                rn,
                operand,
            })
        } else if let Some(op) = MoveOp::from_code(opcode) {
            Some(Operation::Move {
                op,
                set_flags,
                rd,
                operand,
            })
        } else {
            CompareOp::from_code(opcode).map(|op| Operation::Compare { op, rn, operand })
        }
    }

    fn multiply(self) -> Option<Operation> {
        let [high, low, rn, rm] = self.product();
        let set_flags = self.flag(20);
        Some(match self.field(23, 21) {
            0 | 1 => Operation::Multiply {
                set_flags,
                rd: high,
                rn,
                rm,
                accumulate: self.flag(21).then_some(low),
            },
            2 => Operation::MultiplyAddAdd { low, high, rn, rm },
            code => Operation::MultiplyLong {
                op: LongMultiplyOp::from_code(code)?,
                set_flags,
                low,
                high,
                rn,
                rm,
            },
        })
    }

    fn multiply_halves(self) -> Operation {
        let [high, low, rn, rm] = self.product();
        let (rn_half, rm_half) = (self.half(5), self.half(6));
        match self.field(22, 21) {
            1 => Operation::MultiplyWordByHalf {
                rd: high,
                rn,
                rm,
                rm_half,
                accumulate: (!self.flag(5)).then_some(low),
            },
            2 => Operation::MultiplyHalvesLong {
                low,
                high,
                rn,
                rn_half,
                rm,
                rm_half,
            },
            code => Operation::MultiplyHalves {
                rd: high,
                rn,
                rn_half,
                rm,
                rm_half,
                accumulate: (code == 0).then_some(low),
            },
        }
    }

    fn synchronisation(self) -> Option<Operation> {
        let [rd, base, rm] = self.three();
        let size = ExclusiveSize::from_code(self.field(22, 21))?;
        Some(match (self.flag(23), self.flag(20)) {
            (false, _) => Operation::Swap {
                byte: self.flag(22),
                rt: rd,
                source: rm,
                base,
            },
            (true, true) => Operation::LoadExclusive { size, rt: rd, base },
            (true, false) => Operation::StoreExclusive {
                size,
                status: rd,
                rt: rm,
                base,
            },
        })
    }

    fn extra_transfer(self) -> Option<Operation> {
        let op = ExtraTransferOp::from_code(self.field(20, 20) << 2 | self.field(6, 5))?;
        let address = self.address(if self.flag(22) {
            ExtraOffset::Immediate((self.field(11, 8) << 4 | self.field(3, 0)) as u8)
        } else {
            ExtraOffset::Register(self.register(0))
        });
        // `ldrht` and its kin arrived with ARMv6T2.
        (address.indexing != Indexing::Unprivileged).then_some(Operation::ExtraTransfer {
            op,
            rt: self.register(12),
            address,
        })
    }

    fn miscellaneous(self) -> Option<Operation> {
        let [rd, rn, rm] = self.three();
        Some(match (self.field(6, 4), self.field(22, 21)) {
            (0, 0) => Operation::ReadStatus { rd },
            (0, 1) if self.field(19, 16) != 0 => Operation::WriteStatus {
                fields: self.bits(16),
                source: StatusSource::Register(rm),
            },
            (1 | 3, 1) => Operation::BranchExchange {
                link: self.flag(5),
                rm,
            },
            (1, 3) => Operation::Unary {
                op: UnaryOp::Clz,
                rd,
                rm,
            },
            (2, 1) => Operation::BranchJazelle { rm },
            (5, code) => Operation::Saturating {
                op: SaturatingOp::from_code(code)?,
                rd,
                rm,
                rn,
            },
            (7, 1) => Operation::Breakpoint(self.split_number()),
            _ => return None,
        })
    }

    fn media(self) -> Option<Operation> {
        let [rd, rn, rm] = self.three();
        let signed = !self.flag(22);
        let shift = self.shift().and_then(MediaShift::new);
        let unary = |op| Operation::Unary { op, rd, rm };
        Some(match (self.field(24, 20), self.field(7, 5)) {
            (kind @ 0..8, op) => Operation::Parallel {
                kind: ParallelKind::from_code(kind)?,
                op: ParallelOp::from_code(op)?,
                rd,
                rn,
                rm,
            },
            (8..16, 3) => Operation::Extend {
                signed,
                from: ExtendFrom::from_code(self.field(21, 20))?,
                rd,
                add: self.optional_register(16),
                rm,
                rotate_bytes: self.bits(10),
            },
            (8, 5) => Operation::Select { rd, rn, rm },
            (8, _) => Operation::Pack {
                rd,
                rn,
                rm,
                shift: shift?,
            },
            (10 | 14, 1) => Operation::SaturateHalves {
                signed,
                rd,
                position: self.bits(16),
                rn: rm,
            },
            (11, 1) => unary(UnaryOp::Rev),
            (11, 5) => unary(UnaryOp::Rev16),
            (15, 5) => unary(UnaryOp::Revsh),
            (10 | 11 | 14 | 15, _) => Operation::Saturate {
                signed,
                rd,
                position: self.bits(16),
                rn: rm,
                shift: shift?,
            },
            (31, 7) => Operation::Undefined(self.split_number()),
            _ => return self.media_multiply(),
        })
    }

    fn media_multiply(self) -> Option<Operation> {
        let [high, low, rn, rm] = self.product();
        let (subtract, exchange) = (self.flag(6), self.flag(5));
        let accumulate = self.optional_register(12);
        Some(match self.field(24, 20) {
            16 => Operation::MultiplyDual {
                subtract,
                exchange,
                rd: high,
                rn,
                rm,
                accumulate,
            },
            20 => Operation::MultiplyDualLong {
                subtract,
                exchange,
                low,
                high,
                rn,
                rm,
            },
            21 => {
                let accumulate = if subtract {
                    HighAccumulate::SubtractFrom(low)
                } else {
                    accumulate.map_or(HighAccumulate::None, HighAccumulate::Add)
                };
                Operation::MultiplyHigh {
                    round: self.flag(5),
                    rd: high,
                    rn,
                    rm,
                    accumulate,
                }
            }
            24 => Operation::SumOfDifferences {
                rd: high,
                rn,
                rm,
                accumulate,
            },
            _ => return None,
        })
    }

    fn coprocessor(self) -> Option<Operation> {
        let register = CoprocessorRegister {
            coprocessor: self.bits(8),
            opcode1: self.bits(21),
            crn: self.bits(16),
            crm: self.bits(0),
            opcode2: self.bits(5),
        };
        let floating_point = matches!(register.coprocessor.value(), 10 | 11);
        (!floating_point).then_some(Operation::Coprocessor {
            read: self.flag(20),
            rt: self.register(12),
            register,
        })
    }
}
