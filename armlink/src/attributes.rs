//! Build attributes: what each object says that it needs, and what the executable then says.
//!
//! The numbers are those of "Addenda to the ABI for the Arm Architecture". Attributes are advice, so
//! a damaged section counts for as much as can be read of it.

use crate::model::{Objects, Origin};

const VENDOR: &[u8] = b"aeabi\0";
const TAG_FILE: u8 = 1;
const TAG_CPU_RAW_NAME: u64 = 4;
const TAG_CPU_NAME: u64 = 5;
const TAG_CPU_ARCH: u64 = 6;
const TAG_CPU_ARCH_PROFILE: u64 = 7;
const TAG_ARM_ISA_USE: u64 = 8;
const TAG_FP_ARCH: u64 = 10;
const TAG_ABI_VFP_ARGS: u64 = 28;
const TAG_COMPATIBILITY: u64 = 32;
const TAG_DIV_USE: u64 = 44;

const ARMV6KZ: u8 = 7;
const ARMV7: u8 = 10;
/// For each value of `Tag_FP_arch`, the version of VFP, and whether it has 32 double registers.
const UNITS: [(u8, bool); 9] = [
    (0, false),
    (1, false),
    (2, false),
    (3, true),
    (3, false),
    (4, true),
    (4, false),
    (8, true),
    (8, false),
];

#[derive(Clone, Copy, Default)]
pub(crate) struct Attributes {
    /// A value of `Tag_CPU_arch`, if the code needs more than the ARM1176. Otherwise zero.
    later_architecture: u8,
    /// An entry of [`UNITS`].
    unit: (u8, bool),
    divides: bool,
    /// Whether floats are passed in floating-point registers.
    pub(crate) is_hard_float: bool,
}

impl Attributes {
    /// From the content of `.ARM.attributes`.
    pub(crate) fn read(section: &[u8]) -> Self {
        let mut attributes = Self::default();
        let mut rest = for_whole_file(section).unwrap_or_default();
        while let Some((tag, value)) = next_pair(&mut rest) {
            match (tag, value) {
                // ARMv6T2 and the runtime's ARMv6KZ come together first in ARMv7.
                (TAG_CPU_ARCH, 8 | 10) => attributes.later_architecture = ARMV7,
                (TAG_CPU_ARCH, 14..=22) => attributes.later_architecture = value as u8,
                (TAG_FP_ARCH, ..=8) => attributes.unit = UNITS[value as usize],
                (TAG_DIV_USE, 2) => attributes.divides = true,
                (TAG_ABI_VFP_ARGS, 1) => attributes.is_hard_float = true,
                _ => {}
            }
        }
        attributes
    }

    /// All that any input needs. The runtime adds nothing, since it asks no more than its callers do.
    pub(crate) fn of_inputs(objects: &Objects) -> Self {
        let inputs = objects
            .0
            .iter()
            .filter(|object| object.origin == Origin::User);
        inputs
            .map(|object| object.attributes)
            .fold(Self::default(), |all, one| Self {
                later_architecture: all.later_architecture.max(one.later_architecture),
                unit: (all.unit.0.max(one.unit.0), all.unit.1 || one.unit.1),
                divides: all.divides || one.divides,
                is_hard_float: all.is_hard_float || one.is_hard_float,
            })
    }

    /// The content of the executable's `.ARM.attributes`.
    pub(crate) fn section(self) -> Vec<u8> {
        let unit = UNITS.iter().position(|&unit| unit == self.unit);
        let values = [
            (TAG_CPU_ARCH, self.later_architecture.max(ARMV6KZ)),
            (
                TAG_CPU_ARCH_PROFILE,
                u8::from(self.later_architecture != 0) * b'A',
            ),
            (TAG_ARM_ISA_USE, 1),
            (TAG_FP_ARCH, unit.unwrap_or(0) as u8),
            (TAG_ABI_VFP_ARGS, self.is_hard_float.into()),
            (TAG_DIV_USE, u8::from(self.divides) * 2),
        ];
        // Every number is below 128, and so is its own LEB128.
        let stated = values.into_iter().filter(|&(_, value)| value != 0);
        let pairs: Vec<_> = stated.flat_map(|(tag, value)| [tag as u8, value]).collect();
        let file_length = 1 + 4 + pairs.len() as u32;
        let vendor_length = 4 + VENDOR.len() as u32 + file_length;
        [
            &b"A"[..],
            &vendor_length.to_le_bytes(),
            VENDOR,
            &[TAG_FILE],
            &file_length.to_le_bytes(),
            &pairs,
        ]
        .concat()
    }
}

/// The pairs of tags and values that the ABI itself defines. Each length counts its own header.
fn for_whole_file(section: &[u8]) -> Option<&[u8]> {
    let length = |bytes: &[u8]| Some(u32::from_le_bytes(*bytes.first_chunk()?) as usize);
    let mut rest = section.strip_prefix(b"A")?;
    loop {
        let (subsection, after) = rest.split_at_checked(length(rest)?)?;
        if let Some(scope @ [TAG_FILE, sized @ ..]) = subsection.get(4..)?.strip_prefix(VENDOR) {
            return scope.get(5..length(sized)?);
        }
        rest = after;
    }
}

/// The next tag and its number. The text that some tags have is skipped.
fn next_pair(rest: &mut &[u8]) -> Option<(u64, u64)> {
    let tag = leb128(rest)?;
    let is_text =
        matches!(tag, TAG_CPU_RAW_NAME | TAG_CPU_NAME) || tag > TAG_COMPATIBILITY && tag % 2 == 1;
    let value = if is_text { 0 } else { leb128(rest)? };
    if is_text || tag == TAG_COMPATIBILITY {
        *rest = &rest[rest.iter().position(|&byte| byte == 0)? + 1..];
    }
    Some((tag, value))
}

fn leb128(rest: &mut &[u8]) -> Option<u64> {
    let (bytes, after) = rest.split_at(rest.iter().position(|&byte| byte < 0x80)? + 1);
    *rest = after;
    Some((bytes.iter().rev()).fold(0, |value, &byte| value << 7 | u64::from(byte & 0x7f)))
}
