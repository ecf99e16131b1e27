//! Condition codes.

coded_enum! {
    /// The state of the flags in which an instruction takes effect.
    Condition {
        Eq = 0 "eq",
        Ne = 1 "ne",
        Cs = 2 "cs",
        Cc = 3 "cc",
        Mi = 4 "mi",
        Pl = 5 "pl",
        Vs = 6 "vs",
        Vc = 7 "vc",
        Hi = 8 "hi",
        Ls = 9 "ls",
        Ge = 10 "ge",
        Lt = 11 "lt",
        Gt = 12 "gt",
        Le = 13 "le",
        Always = 14 "",
    }
}

impl Condition {
    /// The condition that holds exactly when this one does not. `Always` has none.
    pub const fn inverse(self) -> Option<Self> {
        Self::from_code(self.code() ^ 1)
    }
}
