//! Instructions that have an encoding, and that GNU as refuses all the same.

use super::*;
use crate::isa::*;

/// A version of the architecture, as `.arch` or `.cpu` chooses it. Later ones count as ARMv6KZ.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Version {
    V4,
    V4T,
    V5,
    V5TE,
    V6,
    V6K,
    #[default]
    V6KZ,
}

impl Version {
    pub(super) fn needed_by(operation: Operation) -> Self {
        use Operation::*;
        match operation {
            LoadExclusive { size, .. } | StoreExclusive { size, .. }
                if size != ExclusiveSize::Word =>
            {
                Self::V6K
            }
            Hint(crate::isa::Hint::Nop) => Self::V4,
            Hint(_) | ClearExclusive => Self::V6K,
            BranchExchange { link: false, .. } => Self::V4T,
            BranchExchange { .. }
            | Breakpoint(_)
            | Unary {
                op: UnaryOp::Clz, ..
            } => Self::V5,
            ExtraTransfer { op, .. } if op.is_doubleword() => Self::V5TE,
            MultiplyHalves { .. }
            | MultiplyWordByHalf { .. }
            | MultiplyHalvesLong { .. }
            | Saturating { .. }
            | Preload { .. }
            | BranchJazelle { .. } => Self::V5TE,
            Data { .. }
            | Move { .. }
            | Compare { .. }
            | Multiply { .. }
            | MultiplyLong { .. }
            | Transfer { .. }
            | ExtraTransfer { .. }
            | Multiple { .. }
            | Swap { .. }
            | Branch { .. }
            | ReadStatus { .. }
            | WriteStatus { .. }
            | Coprocessor { .. }
            | SupervisorCall(_)
            | Undefined(_) => Self::V4,
            _ => Self::V6,
        }
    }
}

impl Parser<'_> {
    /// Checks the registers of `operation`, whose operands began at `start`.
    pub(super) fn check_registers(&self, operation: Operation, start: Span) -> Parsed {
        use Operation::*;
        use Register::Pc;
        let misuses_pc = match operation {
            Transfer { op, rt, address } => {
                let may_be_pc = op == TransferOp::Str
                    || op == TransferOp::Ldr && address.indexing != Indexing::Unprivileged;
                rt == Pc && !may_be_pc || misuses_pc(address)
            }
            ExtraTransfer { rt, address, .. } => rt == Pc || misuses_pc(address.widen()),
            Preload { base, offset, .. } => misuses_pc(Address::new(base, offset)),
            Multiple { base, .. } => base == Pc,
            Data { .. }
            | Move { .. }
            | Compare { .. }
            | BranchExchange { .. }
            | BranchJazelle { .. }
            | WriteStatus { .. }
            | Coprocessor { .. }
            | SupervisorCall(_) => false,
            // The rest take it nowhere.
            _ => (self.tokens.iter())
                .filter(|(_, span)| span.start >= start.start)
                .any(|(_, span)| {
                    self.register_named(self.text.get(span.range()).unwrap_or_default()) == Some(Pc)
                }),
        };
        let overlaps = match operation {
            Swap {
                rt, source, base, ..
            } => base == rt || base == source,
            StoreExclusive {
                size,
                status,
                rt,
                base,
            } => {
                status == base
                    || status == rt
                    || size == ExclusiveSize::Doubleword && status.code() == rt.code() + 1
            }
            _ => false,
        };
        match (misuses_pc, overlaps) {
            (true, _) => Err(self.error_since(start, Problem::Unpredictable("`pc`"))),
            (_, true) => {
                Err(self.error_since(start, Problem::Unpredictable("the same register twice")))
            }
            _ => Ok(()),
        }
    }
}

fn misuses_pc(address: Address) -> bool {
    matches!(address.offset, Offset::Register(Register::Pc, _))
        || address.base == Register::Pc && address.indexing != Indexing::Offset
}

/// `ldr pc, [pc, #offset]` must load from a word boundary, and GNU as holds `str` to the same.
pub(super) fn check_jump_table(operation: Operation) -> Result<Operation, Problem> {
    match operation {
        Operation::Transfer {
            op: TransferOp::Ldr | TransferOp::Str,
            rt: Register::Pc,
            address:
                Address {
                    base: Register::Pc,
                    offset: Offset::Immediate(bytes),
                    ..
                },
        } if bytes.value() % 4 != 0 => Err(Problem::MisalignedTarget),
        _ => Ok(operation),
    }
}
