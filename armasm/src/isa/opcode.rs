//! The choices within each family of operations.

coded_enum! {
    /// Arithmetic or logic on two values.
    DataOp {
        And = 0 "and",
        Eor = 1 "eor",
        Sub = 2 "sub",
        Rsb = 3 "rsb",
        Add = 4 "add",
        Adc = 5 "adc",
        Sbc = 6 "sbc",
        Rsc = 7 "rsc",
        Orr = 12 "orr",
        Bic = 14 "bic",
    }
}

coded_enum! {
    /// A copy, plain or inverted.
    MoveOp {
        Mov = 13 "mov",
        Mvn = 15 "mvn",
    }
}

coded_enum! {
    /// Arithmetic or logic done for the flags alone.
    CompareOp {
        Tst = 8 "tst",
        Teq = 9 "teq",
        Cmp = 10 "cmp",
        Cmn = 11 "cmn",
    }
}

coded_enum! {
    /// What the barrel shifter does.
    ShiftKind {
        Lsl = 0 "lsl",
        Lsr = 1 "lsr",
        Asr = 2 "asr",
        Ror = 3 "ror",
    }
}

coded_enum! {
    /// A multiplication with a 64-bit result.
    LongMultiplyOp {
        Umull = 4 "umull",
        Umlal = 5 "umlal",
        Smull = 6 "smull",
        Smlal = 7 "smlal",
    }
}

coded_enum! {
    /// One 16-bit half of a register.
    Half {
        Bottom = 0 "b",
        Top = 1 "t",
    }
}

coded_enum! {
    /// Signed arithmetic that saturates and sets Q. The `qd` forms double `rn` first.
    SaturatingOp {
        Qadd = 0 "qadd",
        Qsub = 1 "qsub",
        Qdadd = 2 "qdadd",
        Qdsub = 3 "qdsub",
    }
}

coded_enum! {
    /// How parallel arithmetic treats each lane.
    ParallelKind {
        Signed = 1 "s",
        SignedSaturating = 2 "q",
        SignedHalving = 3 "sh",
        Unsigned = 5 "u",
        UnsignedSaturating = 6 "uq",
        UnsignedHalving = 7 "uh",
    }
}

coded_enum! {
    /// What parallel arithmetic does, and to which lanes.
    ParallelOp {
        Add16 = 0 "add16",
        Asx = 1 "asx",
        Sax = 2 "sax",
        Sub16 = 3 "sub16",
        Add8 = 4 "add8",
        Sub8 = 7 "sub8",
    }
}

coded_enum! {
    /// The part of a register that an extension widens.
    ExtendFrom {
        TwoBytes = 0 "b16",
        Byte = 2 "b",
        Halfword = 3 "h",
    }
}

coded_enum! {
    /// An operation on the bits or bytes of one register.
    UnaryOp {
        Clz = 0 "clz",
        Rev = 1 "rev",
        Rev16 = 2 "rev16",
        Revsh = 3 "revsh",
    }
}

coded_enum! {
    /// A load or store of a word or an unsigned byte.
    TransferOp {
        Str = 0 "str",
        Ldr = 1 "ldr",
        Strb = 2 "strb",
        Ldrb = 3 "ldrb",
    }
}

coded_enum! {
    /// A load or store of a halfword, a signed byte or a doubleword.
    ExtraTransferOp {
        Strh = 1 "strh",
        Ldrd = 2 "ldrd",
        Strd = 3 "strd",
        Ldrh = 5 "ldrh",
        Ldrsb = 6 "ldrsb",
        Ldrsh = 7 "ldrsh",
    }
}

coded_enum! {
    /// Where a load or store multiple lies, relative to its base.
    BlockMode {
        DecrementAfter = 0 "da",
        IncrementAfter = 1 "ia",
        DecrementBefore = 2 "db",
        IncrementBefore = 3 "ib",
    }
}

coded_enum! {
    /// The size of an exclusive load or store.
    ExclusiveSize {
        Word = 0 "",
        Doubleword = 1 "d",
        Byte = 2 "b",
        Halfword = 3 "h",
    }
}

coded_enum! {
    /// An instruction with no effect on a program's state.
    Hint {
        Nop = 0 "nop",
        Yield = 1 "yield",
        Wfe = 2 "wfe",
        Wfi = 3 "wfi",
        Sev = 4 "sev",
    }
}

impl DataOp {
    /// Whether it works on each bit alone, and so sets the carry from the shifter, and leaves V.
    #[inline]
    pub const fn is_logical(self) -> bool {
        matches!(self, Self::And | Self::Eor | Self::Orr | Self::Bic)
    }
}

impl CompareOp {
    /// The operation whose flags the comparison keeps.
    #[inline]
    pub const fn data_op(self) -> DataOp {
        match self {
            Self::Tst => DataOp::And,
            Self::Teq => DataOp::Eor,
            Self::Cmp => DataOp::Sub,
            Self::Cmn => DataOp::Add,
        }
    }
}

impl TransferOp {
    /// Whether it reads memory.
    pub(crate) const fn is_load(self) -> bool {
        matches!(self, Self::Ldr | Self::Ldrb)
    }
}

impl ExtraTransferOp {
    /// Whether it reads memory.
    pub(crate) const fn is_load(self) -> bool {
        !matches!(self, Self::Strh | Self::Strd)
    }

    /// Whether it transfers a pair of registers.
    pub(crate) const fn is_doubleword(self) -> bool {
        matches!(self, Self::Ldrd | Self::Strd)
    }
}
