//! Build attributes, which tell the linker and debuggers what processor an object needs.

use std::collections::BTreeMap;

use crate::isa::AnyOperation;
use crate::program::{Architecture, FloatUnit};

const TAG_FILE: u8 = 1;
const TAG_CPU_ARCH: u32 = 6;
const TAG_CPU_ARCH_PROFILE: u32 = 7;
const TAG_ARM_ISA_USE: u32 = 8;
const TAG_FP_ARCH: u32 = 10;
const TAG_DIV_USE: u32 = 44;

/// What a program has declared, and what it has used.
#[derive(Default)]
pub(super) struct Attributes {
    /// The latest to be declared.
    pub(super) architecture: Architecture,
    /// The latest to be declared.
    pub(super) unit: FloatUnit,
    /// Those of `.eabi_attribute`, which have the last word.
    pub(super) stated: BTreeMap<u32, u32>,
    used_architecture: Option<Architecture>,
    used_unit: FloatUnit,
}

impl Attributes {
    pub(super) fn note(&mut self, operation: AnyOperation) {
        match operation {
            AnyOperation::Base(_) => {}
            AnyOperation::V7(operation) => {
                let needed = Architecture::needed_by(operation);
                self.used_architecture = Some(later(needed, self.used_architecture));
            }
            AnyOperation::Float(operation) => {
                self.used_unit = self.used_unit.with(FloatUnit::needed_by(operation));
            }
        }
    }

    /// The content of `.ARM.attributes`: one `aeabi` subsection that covers the whole file.
    pub(super) fn section(&self) -> Vec<u8> {
        let mut values = self.inferred();
        values.extend(&self.stated);
        let mut pairs = Vec::new();
        for (tag, value) in values.into_iter().filter(|&(_, value)| value != 0) {
            push_uleb128(&mut pairs, tag);
            push_uleb128(&mut pairs, value);
        }
        let vendor = b"aeabi\0";
        let file_length = 1 + 4 + pairs.len() as u32;
        let vendor_length = 4 + vendor.len() as u32 + file_length;
        [
            &b"A"[..],
            &vendor_length.to_le_bytes(),
            vendor,
            &[TAG_FILE],
            &file_length.to_le_bytes(),
            &pairs,
        ]
        .concat()
    }

    /// The numbers are those of the ABI's addenda.
    fn inferred(&self) -> BTreeMap<u32, u32> {
        let architecture = later(self.architecture, self.used_architecture);
        let version = match architecture {
            Architecture::V6 => 6,
            Architecture::V6KZ => 7,
            Architecture::V6T2 => 8,
            Architecture::V6K => 9,
            Architecture::V7 | Architecture::V7VE => 10,
            Architecture::V8 => 14,
        };
        let unit = match self.unit.with(self.used_unit) {
            FloatUnit::V2 => 2,
            FloatUnit::V3 => 3,
            FloatUnit::V3_D16 => 4,
            FloatUnit::V4 => 5,
            FloatUnit::V4_D16 => 6,
            FloatUnit::V8 => 7,
            FloatUnit::V8_D16 => 8,
            _ => 0,
        };
        let mut values = BTreeMap::from([
            (TAG_CPU_ARCH, version),
            (TAG_ARM_ISA_USE, 1),
            (TAG_FP_ARCH, unit),
        ]);
        if architecture.reaches(Architecture::V7) {
            values.insert(TAG_CPU_ARCH_PROFILE, 'A'.into());
        }
        // In ARMv8, division goes without saying.
        if architecture == Architecture::V7VE {
            values.insert(TAG_DIV_USE, 2);
        }
        values
    }
}

fn later(one: Architecture, other: Option<Architecture>) -> Architecture {
    other.filter(|other| other.reaches(one)).unwrap_or(one)
}

fn push_uleb128(bytes: &mut Vec<u8>, value: u32) {
    // Writing to a vector cannot fail.
    let _ = gimli::leb128::write::unsigned(bytes, value.into());
}
