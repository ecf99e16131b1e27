//! Instructions, as a condition and an operation.

use super::*;

/// One instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Instruction {
    /// When it takes effect. An operation with no room for a condition, such as `pld` or `bkpt`,
    /// ignores it, and decodes with `Always`.
    pub condition: Condition,
    /// What it does.
    pub operation: Operation,
}

/// What an instruction does.
///
/// Registers have the names of the ARM manual: `rd` is the result, `rn` and `rm` are the operands
/// in the order written, and `rt` is the register that is loaded or stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "each variant's comment explains its fields")]
pub enum Operation {
    /// `add rd, rn, operand` and its kin.
    Data {
        op: DataOp,
        set_flags: bool,
        rd: Register,
        rn: Register,
        operand: Operand,
    },
    /// `mov rd, operand` and `mvn`. The shift instructions are moves of a shifted register.
    Move {
        op: MoveOp,
        set_flags: bool,
        rd: Register,
        operand: Operand,
    },
    /// `cmp rn, operand` and its kin.
    Compare {
        op: CompareOp,
        rn: Register,
        operand: Operand,
    },
    /// `mul`, `mla`: `rd = rn * rm + accumulate`.
    Multiply {
        set_flags: bool,
        rd: Register,
        rn: Register,
        rm: Register,
        accumulate: Option<Register>,
    },
    /// `smull low, high, rn, rm` and its kin.
    MultiplyLong {
        op: LongMultiplyOp,
        set_flags: bool,
        low: Register,
        high: Register,
        rn: Register,
        rm: Register,
    },
    /// `umaal`: `high:low = rn * rm + high + low`.
    MultiplyAddAdd {
        low: Register,
        high: Register,
        rn: Register,
        rm: Register,
    },
    /// `smulxy`, `smlaxy`: `rd = rn.half * rm.half + accumulate`.
    MultiplyHalves {
        rd: Register,
        rn: Register,
        rn_half: Half,
        rm: Register,
        rm_half: Half,
        accumulate: Option<Register>,
    },
    /// `smulwy`, `smlawy`: `rd = (rn * rm.half >> 16) + accumulate`.
    MultiplyWordByHalf {
        rd: Register,
        rn: Register,
        rm: Register,
        rm_half: Half,
        accumulate: Option<Register>,
    },
    /// `smlalxy`: `high:low += rn.half * rm.half`.
    MultiplyHalvesLong {
        low: Register,
        high: Register,
        rn: Register,
        rn_half: Half,
        rm: Register,
        rm_half: Half,
    },
    /// `smuad`, `smusd`, `smlad`, `smlsd`: the bottom halves' product plus or minus the top
    /// halves'. `exchange` swaps the halves of `rm` first.
    MultiplyDual {
        subtract: bool,
        exchange: bool,
        rd: Register,
        rn: Register,
        rm: Register,
        accumulate: Option<Register>,
    },
    /// `smlald`, `smlsld`: as `MultiplyDual`, added to `high:low`.
    MultiplyDualLong {
        subtract: bool,
        exchange: bool,
        low: Register,
        high: Register,
        rn: Register,
        rm: Register,
    },
    /// `smmul`, `smmla`, `smmls`: the top word of a signed product.
    MultiplyHigh {
        round: bool,
        rd: Register,
        rn: Register,
        rm: Register,
        accumulate: HighAccumulate,
    },
    /// `usad8`, `usada8`: the sum of the bytes' absolute differences.
    SumOfDifferences {
        rd: Register,
        rn: Register,
        rm: Register,
        accumulate: Option<Register>,
    },
    /// `qadd rd, rm, rn` and its kin. Here the manual writes `rm` first: `qsub` is `rm - rn`.
    Saturating {
        op: SaturatingOp,
        rd: Register,
        rm: Register,
        rn: Register,
    },
    /// `uadd8 rd, rn, rm` and its kin.
    Parallel {
        kind: ParallelKind,
        op: ParallelOp,
        rd: Register,
        rn: Register,
        rm: Register,
    },
    /// `ssat` to `position + 1` bits, or `usat` to `position` bits.
    Saturate {
        signed: bool,
        rd: Register,
        position: Bits<5>,
        rn: Register,
        shift: MediaShift,
    },
    /// `ssat16` to `position + 1` bits, or `usat16` to `position` bits.
    SaturateHalves {
        signed: bool,
        rd: Register,
        position: Bits<4>,
        rn: Register,
    },
    /// `pkhbt` when `rm` is shifted by `lsl`, and `pkhtb` when by `asr`.
    Pack {
        rd: Register,
        rn: Register,
        rm: Register,
        shift: MediaShift,
    },
    /// `sxtb`, `uxtah` and their kin: `rd = add + extend(rm ror 8 * rotate_bytes)`.
    /// `Some(Pc)` has the encoding of `None`.
    Extend {
        signed: bool,
        from: ExtendFrom,
        rd: Register,
        add: Option<Register>,
        rm: Register,
        rotate_bytes: Bits<2>,
    },
    /// `sel`: each byte from `rn` if its GE flag is set, else from `rm`.
    Select {
        rd: Register,
        rn: Register,
        rm: Register,
    },
    /// `clz rd, rm` and the byte reversals.
    Unary {
        op: UnaryOp,
        rd: Register,
        rm: Register,
    },
    /// `ldr`, `str`, `ldrb`, `strb`.
    Transfer {
        op: TransferOp,
        rt: Register,
        address: Address,
    },
    /// `ldrh`, `strh`, `ldrsb`, `ldrsh`; and `ldrd` and `strd`, of `rt` and the next register.
    ExtraTransfer {
        op: ExtraTransferOp,
        rt: Register,
        address: Address<ExtraOffset>,
    },
    /// `ldm`, `stm`, and so `push` and `pop` of several registers.
    Multiple {
        load: bool,
        mode: BlockMode,
        base: Register,
        write_back: bool,
        registers: RegisterList,
    },
    /// `swp rt, source, [base]` and `swpb`.
    Swap {
        byte: bool,
        rt: Register,
        source: Register,
        base: Register,
    },
    /// `ldrex rt, [base]` and its other sizes.
    LoadExclusive {
        size: ExclusiveSize,
        rt: Register,
        base: Register,
    },
    /// `strex status, rt, [base]` and its other sizes.
    StoreExclusive {
        size: ExclusiveSize,
        status: Register,
        rt: Register,
        base: Register,
    },
    /// `clrex`
    ClearExclusive,
    /// `pld [base, offset]`
    Preload {
        base: Register,
        offset: Offset,
        subtract: bool,
    },
    /// `b`, `bl`
    Branch { link: bool, offset: BranchOffset },
    /// `bx rm`, `blx rm`
    BranchExchange { link: bool, rm: Register },
    /// `bxj rm`, which is `bx` where Jazelle is off.
    BranchJazelle { rm: Register },
    /// `blx label`: a call to Thumb code, two bytes further on if `halfword` is set.
    CallThumb {
        offset: BranchOffset,
        halfword: bool,
    },
    /// `mrs rd, cpsr`
    ReadStatus { rd: Register },
    /// `msr cpsr_fields, source`. Bit `n` of `fields` selects byte `n`: c, x, s, f.
    WriteStatus {
        fields: Bits<4>,
        source: StatusSource,
    },
    /// `mrc` if `read` is set, else `mcr`.
    Coprocessor {
        read: bool,
        rt: Register,
        register: CoprocessorRegister,
    },
    /// `svc`
    SupervisorCall(CallNumber),
    /// `bkpt`
    Breakpoint(u16),
    /// `udf`
    Undefined(u16),
    /// `nop`, `yield` and their kin.
    Hint(Hint),
    /// `setend be`, `setend le`
    SetEndianness { big: bool },
}

impl Operation {
    /// This operation under `condition`.
    pub const fn when(self, condition: Condition) -> Instruction {
        Instruction {
            condition,
            operation: self,
        }
    }

    /// Whether the encoding has no room for a condition.
    pub(crate) const fn is_unconditional(self) -> bool {
        matches!(
            self,
            Self::ClearExclusive
                | Self::Preload { .. }
                | Self::CallThumb { .. }
                | Self::Breakpoint(_)
                | Self::Undefined(_)
                | Self::SetEndianness { .. }
        )
    }

    /// `mov rd, operand`
    pub fn mov(rd: Register, operand: impl Into<Operand>) -> Self {
        Self::Move {
            op: MoveOp::Mov,
            set_flags: false,
            rd,
            operand: operand.into(),
        }
    }

    /// `op rd, rn, operand`, leaving the flags alone.
    pub fn data(op: DataOp, rd: Register, rn: Register, operand: impl Into<Operand>) -> Self {
        Self::Data {
            op,
            set_flags: false,
            rd,
            rn,
            operand: operand.into(),
        }
    }

    /// `push {registers}`. One register alone is stored with `str`, as the manual prescribes.
    pub fn push(registers: RegisterList) -> Self {
        Self::stack(false, registers)
    }

    /// `pop {registers}`. One register alone is loaded with `ldr`, as the manual prescribes.
    pub fn pop(registers: RegisterList) -> Self {
        Self::stack(true, registers)
    }

    fn stack(load: bool, registers: RegisterList) -> Self {
        let base = Register::Sp;
        let (op, indexing, mode) = if load {
            (
                TransferOp::Ldr,
                Indexing::PostIndexed,
                BlockMode::IncrementAfter,
            )
        } else {
            (
                TransferOp::Str,
                Indexing::PreIndexed,
                BlockMode::DecrementBefore,
            )
        };
        // `str sp, [sp, #-4]!` is unpredictable, so `push {sp}` stays a store multiple.
        if registers.len() != 1 || (!load && registers.contains(base)) {
            return Self::Multiple {
                load,
                mode,
                base,
                write_back: true,
                registers,
            };
        }
        let rt = Register::from_low_bits(registers.0.trailing_zeros());
        let offset = Offset::Immediate(Bits::truncate(4));
        let address = Address {
            base,
            offset,
            subtract: !load,
            indexing,
        };
        Self::Transfer { op, rt, address }
    }
}

impl From<Operation> for Instruction {
    fn from(operation: Operation) -> Self {
        operation.when(Condition::Always)
    }
}
