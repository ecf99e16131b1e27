//! The directives that choose a processor, and the refusal of what the chosen one lacks.
//!
//! As in GNU as, `.arch` and `.cpu` leave the floating-point unit to `.fpu`. A name of a unit or of
//! an extension that is not known here adds nothing, and is no error.

use super::restriction::Version;
use super::*;
use crate::error::Lack;
use crate::isa::AnyOperation;
use crate::program::FloatUnit;

/// What is accepted at this point of the source.
#[derive(Default)]
pub(super) struct Target {
    /// It decides about the base set, and `architecture` about the rest.
    pub(super) version: Version,
    pub(super) architecture: Architecture,
    /// From `.fpu`.
    unit: FloatUnit,
    /// From `.arch_extension`, until the next `.arch`, `.cpu` or `.fpu`.
    added_unit: FloatUnit,
    /// The unit that the extension `fp` stands for.
    optional_unit: FloatUnit,
    /// Whether a directive has taken the choice of each from `--cpu`.
    has_own_architecture: bool,
    has_own_unit: bool,
}

impl Target {
    pub(super) fn starting_with(processor: Option<Processor>) -> Self {
        let architecture = processor.map(Architecture::of).unwrap_or_default();
        Self {
            architecture,
            unit: processor.map(FloatUnit::of).unwrap_or_default(),
            optional_unit: optional_unit(architecture),
            ..Self::default()
        }
    }

    pub(super) fn unit(&self) -> FloatUnit {
        self.unit.with(self.added_unit)
    }

    /// Refuses `operation`, which was spelt `word`, unless the target has it.
    pub(super) fn check(&self, operation: AnyOperation, word: &str) -> Result<(), Problem> {
        let lack = match operation {
            AnyOperation::Base(_) => return Ok(()),
            AnyOperation::V7(operation) => {
                if self
                    .architecture
                    .reaches(Architecture::needed_by(operation))
                {
                    return Ok(());
                }
                Lack {
                    message: format!("the chosen processor has no `{word}`"),
                    directive: ".cpu cortex-a7",
                    processor: Processor::CortexA7,
                    overrides_flag: self.has_own_architecture,
                    alternative: on_armv6(word),
                }
            }
            AnyOperation::Float(operation) => {
                let (unit, needed) = (self.unit(), FloatUnit::needed_by(operation));
                if unit.includes(needed) {
                    return Ok(());
                }
                let (directive, processor) = match needed {
                    FloatUnit::V2 => (".fpu vfp", Processor::Arm1176),
                    _ => (".fpu vfpv4", Processor::CortexA7),
                };
                let message = if unit == FloatUnit::NONE {
                    format!("`{word}` needs a floating-point unit, and none is chosen")
                } else if needed.has_upper_half && !unit.has_upper_half {
                    "the chosen floating-point unit has no registers above `d15`".to_owned()
                } else {
                    format!("the chosen floating-point unit has no such `{word}`")
                };
                Lack {
                    message,
                    directive,
                    processor,
                    overrides_flag: self.has_own_unit,
                    alternative: None,
                }
            }
        };
        Err(Problem::Lacking(Box::new(lack)))
    }

    fn extend(&mut self, extension: &str) {
        let upper_half = FloatUnit::V3;
        let unit = match extension {
            "idiv" | "virt" if self.architecture == Architecture::V7 => {
                return self.architecture = Architecture::V7VE;
            }
            "noidiv" if self.architecture == Architecture::V7VE => {
                return self.architecture = Architecture::V7;
            }
            "nofp" => return self.added_unit = FloatUnit::NONE,
            "fp" => self.optional_unit,
            "simd" | "crypto" => self.optional_unit.with(upper_half),
            name => unit_named(name).unwrap_or_default(),
        };
        self.added_unit = self.added_unit.with(unit);
    }
}

/// What a program for the first Pis does without the instruction `word`.
fn on_armv6(word: &str) -> Option<&'static str> {
    match word.get(..4)? {
        "sdiv" => Some("call `__aeabi_idiv`, or `__aeabi_idivmod` for the remainder too"),
        "udiv" => Some("call `__aeabi_uidiv`, or `__aeabi_uidivmod` for the remainder too"),
        "movw" | "movt" => Some("`ldr r0, =value` loads any 32-bit value"),
        _ => None,
    }
}

fn optional_unit(architecture: Architecture) -> FloatUnit {
    use Architecture::*;
    match architecture {
        V6 | V6K | V6KZ | V6T2 => FloatUnit::V2,
        V7 => FloatUnit::V3_D16,
        V7VE => FloatUnit::V4_D16,
        V8 => FloatUnit::V8,
    }
}

fn architecture_named(name: &str) -> Option<(Version, Architecture)> {
    use Architecture::*;
    Some(match name.strip_prefix("armv")? {
        "4" => (Version::V4, V6),
        "4t" => (Version::V4T, V6),
        "5" | "5t" => (Version::V5, V6),
        "5te" | "5tej" => (Version::V5TE, V6),
        "6" | "6j" => (Version::V6, V6),
        "6t2" => (Version::V6, V6T2),
        "6k" => (Version::V6K, V6K),
        "6kt2" => (Version::V6K, V6T2),
        "6z" | "6kz" | "6zk" => (Version::V6KZ, V6KZ),
        "7" | "7a" | "7r" | "7-a" | "7-r" => (Version::V6KZ, V7),
        "7ve" => (Version::V6KZ, V7VE),
        later if later.ends_with("-a") || later.ends_with("-r") => (Version::V6KZ, V8),
        _ => return None,
    })
}

/// The name of the architecture that the processor `name` has.
fn architecture_of(name: &str) -> Option<&'static str> {
    const FAMILIES: &[(&str, &str)] = &[
        ("arm1176", "armv6kz"),
        ("arm1156", "armv6t2"),
        ("mpcore", "armv6k"),
        ("arm11", "armv6"),
        ("arm10t", "armv5"),
        ("arm10", "armv5te"),
        ("xscale", "armv5te"),
        ("arm926", "armv5te"),
        ("arm946", "armv5te"),
        ("arm96", "armv5te"),
        ("arm9e", "armv5te"),
        ("arm9", "armv4t"),
        ("arm7", "armv4t"),
        ("strongarm", "armv4"),
    ];
    let Some(core) = name.strip_prefix("cortex-") else {
        let family = FAMILIES.iter().find(|family| name.starts_with(family.0));
        return family.map(|family| family.1);
    };
    Some(match core {
        "a5" | "a8" | "a9" | "r4" | "r4f" => "armv7-a",
        "a7" | "a12" | "a15" | "a17" | "r5" | "r7" | "r8" => "armv7ve",
        _ => "armv8-a",
    })
}

/// A unit with NEON counts as the VFP beneath it, and one of single precision as its double kin.
fn unit_named(name: &str) -> Option<FloatUnit> {
    Some(match name {
        "vfp" | "vfpv2" | "vfp9" | "vfp10" | "vfp10-r0" | "vfpxd" | "softvfp+vfp" | "arm1020t"
        | "arm1020e" | "arm1136jfs" | "arm1136jf-s" => FloatUnit::V2,
        "vfpv3-d16" | "vfpv3-d16-fp16" | "vfpv3xd" | "vfpv3xd-fp16" => FloatUnit::V3_D16,
        "vfp3" | "vfpv3" | "vfpv3-fp16" | "neon" | "neon-vfpv3" | "neon-fp16" => FloatUnit::V3,
        "vfpv4-d16" | "fpv4-sp-d16" => FloatUnit::V4_D16,
        "vfpv4" | "neon-vfpv4" => FloatUnit::V4,
        "fpv5-d16" | "fpv5-sp-d16" => FloatUnit::V8_D16,
        _ if name.contains("fp-armv8") => FloatUnit::V8,
        _ => return None,
    })
}

impl Parser<'_> {
    /// Handles the directive `name`, if it belongs here.
    pub(super) fn target_directive(&mut self, name: &str) -> Option<Parsed> {
        let unit_before = self.state.target.unit();
        match name {
            ".arch" | ".cpu" => {
                if let Err(error) = self.architecture(name == ".cpu") {
                    return Some(Err(error));
                }
            }
            ".arch_extension" => {
                let extension = self.raw_word();
                self.state.target.extend(&extension);
                self.skip_rest();
            }
            ".fpu" => {
                let unit = unit_named(&self.raw_word()).unwrap_or_default();
                let target = &mut self.state.target;
                (target.unit, target.added_unit) = (unit, FloatUnit::NONE);
                target.has_own_unit = true;
                self.skip_rest();
            }
            ".eabi_attribute" => return Some(self.attribute()),
            _ => return None,
        }
        let target = &self.state.target;
        if name != ".fpu" {
            self.program
                .push(Statement::Architecture(target.architecture));
        }
        if target.unit() != unit_before {
            self.program.push(Statement::FloatUnit(target.unit()));
        }
        Some(Ok(()))
    }

    // architecture = name { "+" extension }
    fn architecture(&mut self, is_processor: bool) -> Parsed {
        let (start, word) = (self.span(), self.raw_word());
        let mut parts = word.split('+');
        let name = match parts.next() {
            Some(processor) if is_processor => architecture_of(processor),
            name => name,
        };
        let (version, architecture) = name.and_then(architecture_named).ok_or_else(|| {
            let wanted = "a name such as `.arch armv6kz` or `.cpu arm1176jzf-s`";
            self.error_since(start, Problem::Expected(wanted))
        })?;
        let target = &mut self.state.target;
        *target = Target {
            version,
            architecture,
            added_unit: FloatUnit::NONE,
            optional_unit: optional_unit(architecture),
            has_own_architecture: true,
            ..*target
        };
        parts.for_each(|extension| target.extend(extension));
        Ok(())
    }

    /// Only numeric attributes affect linking, so those with text are dropped.
    fn attribute(&mut self) -> Parsed {
        let has_text = self.tokens.iter().any(|token| token.0 == Token::String);
        let tag = match tag_named(self.spelling()) {
            Some(tag) if !has_text => self.keyword("a tag", |_| Some(tag))?,
            None if !has_text && self.peek() == Token::Number => self.unsigned()?,
            _ => {
                self.skip_rest();
                return Ok(());
            }
        };
        let value = self.then(Self::unsigned)?;
        self.program.push(Statement::Attribute { tag, value });
        Ok(())
    }
}

/// The number of a build attribute whose value is a number.
fn tag_named(name: &str) -> Option<u32> {
    const FROM_6: &str = "\
        CPU_arch CPU_arch_profile ARM_ISA_use THUMB_ISA_use FP_arch WMMX_arch Advanced_SIMD_arch \
        PCS_config ABI_PCS_R9_use ABI_PCS_RW_data ABI_PCS_RO_data ABI_PCS_GOT_use ABI_PCS_wchar_t \
        ABI_FP_rounding ABI_FP_denormal ABI_FP_exceptions ABI_FP_user_exceptions \
        ABI_FP_number_model ABI_align_needed ABI_align_preserved ABI_enum_size ABI_HardFP_use \
        ABI_VFP_args ABI_WMMX_args ABI_optimization_goals ABI_FP_optimization_goals";
    match name.strip_prefix("Tag_")? {
        "VFP_arch" => Some(10),
        "ABI_align8_needed" => Some(24),
        "ABI_align8_preserved" => Some(25),
        "CPU_unaligned_access" => Some(34),
        "DIV_use" => Some(44),
        name => (6..)
            .zip(FROM_6.split(' '))
            .find_map(|(tag, known)| (known == name).then_some(tag)),
    }
}
