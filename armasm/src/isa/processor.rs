//! The processors of the Raspberry Pis.

coded_enum! {
    /// A processor together with its floating-point unit, as `--cpu` names it.
    #[non_exhaustive]
    Processor {
        Arm1176 = 1 "arm1176jzf-s",
        CortexA7 = 2 "cortex-a7",
        CortexA53 = 3 "cortex-a53",
        CortexA72 = 4 "cortex-a72",
        CortexA76 = 5 "cortex-a76",
    }
}

impl Processor {
    /// Whether it has every [`V7Operation`](super::V7Operation), division included.
    pub const fn has_v7(self) -> bool {
        !matches!(self, Self::Arm1176)
    }
}

impl std::str::FromStr for Processor {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let names = || Vec::from_iter(Self::ALL.iter().map(|each| each.name())).join(", ");
        Self::from_name(name).ok_or_else(|| format!("the processors are {}", names()))
    }
}
