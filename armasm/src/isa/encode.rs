//! From instructions to words. Each operation is a fixed pattern with fields laid over it.

use super::*;

impl Instruction {
    /// The instruction's word.
    pub fn encode(self) -> u32 {
        let condition = if self.operation.is_unconditional() {
            0
        } else {
            self.condition.code()
        };
        condition << 28 | operation_bits(self.operation)
    }
}

pub(super) fn flag(set: bool, position: u32) -> u32 {
    u32::from(set) << position
}

pub(super) fn at(register: Register, position: u32) -> u32 {
    register.code() << position
}

/// The four fields where every multiply keeps its registers.
pub(super) fn product(high: Register, low: Register, rn: Register, rm: Register) -> u32 {
    at(high, 16) | at(low, 12) | at(rm, 8) | at(rn, 0)
}

/// The three fields where most other operations keep theirs.
fn three(rd: Register, rn: Register, rm: Register) -> u32 {
    at(rn, 16) | at(rd, 12) | at(rm, 0)
}

fn operation_bits(operation: Operation) -> u32 {
    use Operation::*;
    use Register::{Pc, R0};
    match operation {
        Data {
            op,
            set_flags,
            rd,
            rn,
            operand,
        } => data(op.code(), set_flags, rd, rn, operand),
        Move {
            op,
            set_flags,
            rd,
            operand,
        } => data(op.code(), set_flags, rd, R0, operand),
        Compare { op, rn, operand } => data(op.code(), true, R0, rn, operand),
        Multiply {
            set_flags,
            rd,
            rn,
            rm,
            accumulate,
        } => {
            let options = flag(accumulate.is_some(), 21) | flag(set_flags, 20);
            0x0000_0090 | options | product(rd, accumulate.unwrap_or(R0), rn, rm)
        }
        MultiplyLong {
            op,
            set_flags,
            low,
            high,
            rn,
            rm,
        } => 0x0000_0090 | op.code() << 21 | flag(set_flags, 20) | product(high, low, rn, rm),
        MultiplyAddAdd { low, high, rn, rm } => 0x0040_0090 | product(high, low, rn, rm),
        MultiplyHalves {
            rd,
            rn,
            rn_half,
            rm,
            rm_half,
            accumulate,
        } => {
            let pattern = accumulate.map_or(0x0160_0080, |_| 0x0100_0080);
            let halves = rm_half.code() << 6 | rn_half.code() << 5;
            pattern | halves | product(rd, accumulate.unwrap_or(R0), rn, rm)
        }
        MultiplyWordByHalf {
            rd,
            rn,
            rm,
            rm_half,
            accumulate,
        } => {
            let options = rm_half.code() << 6 | flag(accumulate.is_none(), 5);
            0x0120_0080 | options | product(rd, accumulate.unwrap_or(R0), rn, rm)
        }
        MultiplyHalvesLong {
            low,
            high,
            rn,
            rn_half,
            rm,
            rm_half,
        } => 0x0140_0080 | rm_half.code() << 6 | rn_half.code() << 5 | product(high, low, rn, rm),
        MultiplyDual {
            subtract,
            exchange,
            rd,
            rn,
            rm,
            accumulate,
        } => {
            let options = flag(subtract, 6) | flag(exchange, 5);
            0x0700_0010 | options | product(rd, accumulate.unwrap_or(Pc), rn, rm)
        }
        MultiplyDualLong {
            subtract,
            exchange,
            low,
            high,
            rn,
            rm,
        } => 0x0740_0010 | flag(subtract, 6) | flag(exchange, 5) | product(high, low, rn, rm),
        MultiplyHigh {
            round,
            rd,
            rn,
            rm,
            accumulate,
        } => {
            let (pattern, accumulate) = match accumulate {
                HighAccumulate::None => (0x0750_0010, Pc),
                HighAccumulate::Add(register) => (0x0750_0010, register),
                HighAccumulate::SubtractFrom(register) => (0x0750_00d0, register),
            };
            pattern | flag(round, 5) | product(rd, accumulate, rn, rm)
        }
        SumOfDifferences {
            rd,
            rn,
            rm,
            accumulate,
        } => 0x0780_0010 | product(rd, accumulate.unwrap_or(Pc), rn, rm),
        Saturating { op, rd, rm, rn } => 0x0100_0050 | op.code() << 21 | three(rd, rn, rm),
        Parallel {
            kind,
            op,
            rd,
            rn,
            rm,
        } => 0x0600_0f10 | kind.code() << 20 | op.code() << 5 | three(rd, rn, rm),
        Saturate {
            signed,
            rd,
            position,
            rn,
            shift,
        } => {
            let options = flag(!signed, 22) | position.value() << 16;
            0x06a0_0010 | options | at(rd, 12) | shifted(rn, shift.shift())
        }
        SaturateHalves {
            signed,
            rd,
            position,
            rn,
        } => 0x06a0_0f30 | flag(!signed, 22) | position.value() << 16 | at(rd, 12) | at(rn, 0),
        Pack { rd, rn, rm, shift } => {
            0x0680_0010 | at(rn, 16) | at(rd, 12) | shifted(rm, shift.shift())
        }
        Extend {
            signed,
            from,
            rd,
            add,
            rm,
            rotate_bytes,
        } => {
            let options = flag(!signed, 22) | from.code() << 20 | rotate_bytes.value() << 10;
            0x0680_0070 | options | three(rd, add.unwrap_or(Pc), rm)
        }
        Select { rd, rn, rm } => 0x0680_0fb0 | three(rd, rn, rm),
        Unary { op, rd, rm } => {
            let pattern = match op {
                UnaryOp::Clz => 0x016f_0f10,
                UnaryOp::Rev => 0x06bf_0f30,
                UnaryOp::Rev16 => 0x06bf_0fb0,
                UnaryOp::Revsh => 0x06ff_0fb0,
            };
            pattern | at(rd, 12) | at(rm, 0)
        }
        Transfer { op, rt, address } => {
            let kind = (op.code() >> 1) << 22 | (op.code() & 1) << 20;
            0x0400_0000 | kind | at(rt, 12) | addressing(address) | offset_bits(address.offset)
        }
        ExtraTransfer { op, rt, address } => {
            let kind = (op.code() >> 2) << 20 | (op.code() & 3) << 5;
            let offset = match address.offset {
                ExtraOffset::Immediate(bytes) => {
                    1 << 22 | u32::from(bytes >> 4) << 8 | u32::from(bytes & 15)
                }
                ExtraOffset::Register(register) => at(register, 0),
            };
            0x0000_0090 | kind | at(rt, 12) | addressing(address) | offset
        }
        Multiple {
            load,
            mode,
            base,
            write_back,
            registers,
        } => {
            let options = mode.code() << 23 | flag(write_back, 21) | flag(load, 20);
            0x0800_0000 | options | at(base, 16) | u32::from(registers.0)
        }
        Swap {
            byte,
            rt,
            source,
            base,
        } => 0x0100_0090 | flag(byte, 22) | three(rt, base, source),
        LoadExclusive { size, rt, base } => 0x0190_0f90 | size.code() << 21 | three(rt, base, Pc),
        StoreExclusive {
            size,
            status,
            rt,
            base,
        } => 0x0180_0f90 | size.code() << 21 | three(status, base, rt),
        ClearExclusive => 0xf57f_f01f,
        Preload {
            base,
            offset,
            subtract,
        } => 0xf550_f000 | flag(!subtract, 23) | at(base, 16) | offset_bits(offset),
        Branch { link, offset } => 0x0a00_0000 | flag(link, 24) | branch_bits(offset),
        BranchExchange { link, rm } => 0x012f_ff10 | flag(link, 5) | at(rm, 0),
        BranchJazelle { rm } => 0x012f_ff20 | at(rm, 0),
        CallThumb { offset, halfword } => 0xfa00_0000 | flag(halfword, 24) | branch_bits(offset),
        ReadStatus { rd } => 0x010f_0000 | at(rd, 12),
        WriteStatus { fields, source } => {
            let source = match source {
                StatusSource::Immediate(immediate) => operand_bits(immediate.into()),
                StatusSource::Register(register) => operand_bits(register.into()),
            };
            0x0120_f000 | fields.value() << 16 | source
        }
        Coprocessor { read, rt, register } => {
            let CoprocessorRegister {
                coprocessor,
                opcode1,
                crn,
                crm,
                opcode2,
            } = register;
            let upper = opcode1.value() << 21 | flag(read, 20) | crn.value() << 16;
            let lower = coprocessor.value() << 8 | opcode2.value() << 5 | crm.value();
            0x0e00_0010 | upper | at(rt, 12) | lower
        }
        SupervisorCall(number) => 0x0f00_0000 | number.value(),
        Breakpoint(number) => 0xe120_0070 | split_number(number),
        Undefined(number) => 0xe7f0_00f0 | split_number(number),
        Hint(hint) => 0x0320_f000 | hint.code(),
        SetEndianness { big } => 0xf101_0000 | flag(big, 9),
    }
}

fn data(opcode: u32, set_flags: bool, rd: Register, rn: Register, operand: Operand) -> u32 {
    opcode << 21 | flag(set_flags, 20) | at(rn, 16) | at(rd, 12) | operand_bits(operand)
}

fn operand_bits(operand: Operand) -> u32 {
    match operand {
        Operand::Immediate(immediate) => {
            let rotation = immediate.rotation();
            1 << 25 | rotation << 7 | immediate.value().rotate_left(rotation)
        }
        Operand::Register(rm, shift) => shifted(rm, shift),
        Operand::ShiftedByRegister(rm, kind, rs) => {
            at(rs, 8) | kind.code() << 5 | 1 << 4 | at(rm, 0)
        }
    }
}

/// A shift by 32 is written as a shift by 0.
fn shifted(rm: Register, shift: Shift) -> u32 {
    (shift.amount() % 32) << 7 | shift.kind().code() << 5 | at(rm, 0)
}

fn offset_bits(offset: Offset) -> u32 {
    match offset {
        Offset::Immediate(bytes) => bytes.value(),
        Offset::Register(rm, shift) => 1 << 25 | shifted(rm, shift),
    }
}

fn addressing<Kind>(address: Address<Kind>) -> u32 {
    let before = matches!(address.indexing, Indexing::Offset | Indexing::PreIndexed);
    let write = matches!(
        address.indexing,
        Indexing::PreIndexed | Indexing::Unprivileged
    );
    flag(before, 24) | flag(!address.subtract, 23) | flag(write, 21) | at(address.base, 16)
}

fn branch_bits(offset: BranchOffset) -> u32 {
    (offset.bytes() >> 2) as u32 & 0x00ff_ffff
}

fn split_number(number: u16) -> u32 {
    u32::from(number >> 4) << 8 | u32::from(number & 15)
}
