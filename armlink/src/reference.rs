//! The types of relocation, by which code and data refer to symbols.
//!
//! A type is a [`Formula`] for a value and the [`Field`] that holds it, as in the tables of
//! "ELF for the Arm Architecture". The field holds the addend beforehand.

use goblin::elf::header::EM_ARM;
use goblin::elf::reloc as elf;

use crate::model::{Part, Relocation, Section, WORD_SIZE};

const R_ARM_LDR_PC_G0: u32 = 4;
/// How far `pc` reads ahead of the instruction that reads it.
const PC_AHEAD: u32 = 8;
const BL: u32 = 0xeb00_0000;
/// In a load, whether the offset is added.
const UP_BIT: u32 = 1 << 23;

/// What is added to the addend.
#[derive(Clone, Copy)]
pub(crate) enum Formula {
    Symbol,
    SymbolFromPlace,
    SymbolFromGot,
    GotFromPlace,
    EntryFromGot,
    EntryFromPlace,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Field {
    /// Data of this many bytes.
    Data(usize),
    /// The low 31 bits of a word.
    Offset31,
    /// The distance in a `b`, `bl` or `blx`.
    Branch,
    /// The offset in an `ldr` or `str`.
    Load,
    /// The 16 bits in a `movw`, which are the value's lower half, or with `top`, in a `movt`.
    Half { top: bool },
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum Problem {
    #[error("it is too far away, or too large, for this instruction or field")]
    OutOfRange,
    #[error("it is not on a word boundary; put `.align 2` before it")]
    Misaligned,
    #[error("Thumb code is not supported; build with `-marm`")]
    Thumb,
    #[error("its section is not loaded into memory; give that section the \"a\" flag")]
    NotLoaded,
    #[error("it is local to a section group, and an earlier file's copy of that group is used")]
    Discarded,
    #[error("the reference lies outside its section")]
    OutsideSection,
    #[error("relocation R_{} is not supported", elf::r_to_str(*.0, EM_ARM))]
    Unsupported(u32),
}

pub(crate) fn interpret(kind: u32) -> Result<(Formula, Field), Problem> {
    const WORD: Field = Field::Data(4);
    Ok(match kind {
        elf::R_ARM_ABS32 | elf::R_ARM_TARGET1 => (Formula::Symbol, WORD),
        elf::R_ARM_ABS16 => (Formula::Symbol, Field::Data(2)),
        elf::R_ARM_ABS8 => (Formula::Symbol, Field::Data(1)),
        elf::R_ARM_REL32 => (Formula::SymbolFromPlace, WORD),
        elf::R_ARM_PREL31 => (Formula::SymbolFromPlace, Field::Offset31),
        elf::R_ARM_CALL | elf::R_ARM_JUMP24 | elf::R_ARM_PC24 | elf::R_ARM_PLT32 => {
            (Formula::SymbolFromPlace, Field::Branch)
        }
        R_ARM_LDR_PC_G0 => (Formula::SymbolFromPlace, Field::Load),
        elf::R_ARM_MOVW_ABS_NC => (Formula::Symbol, Field::Half { top: false }),
        elf::R_ARM_MOVT_ABS => (Formula::Symbol, Field::Half { top: true }),
        elf::R_ARM_MOVW_PREL_NC => (Formula::SymbolFromPlace, Field::Half { top: false }),
        elf::R_ARM_MOVT_PREL => (Formula::SymbolFromPlace, Field::Half { top: true }),
        elf::R_ARM_GOTOFF => (Formula::SymbolFromGot, WORD),
        elf::R_ARM_GOTPC => (Formula::GotFromPlace, WORD),
        elf::R_ARM_GOT32 => (Formula::EntryFromGot, WORD),
        elf::R_ARM_GOT_PREL => (Formula::EntryFromPlace, WORD),
        elf::R_ARM_THM_PC22 | elf::R_ARM_THM_JUMP24 => return Err(Problem::Thumb),
        _ => return Err(Problem::Unsupported(kind)),
    })
}

pub(crate) fn uses_got_entry(relocation: &Relocation) -> bool {
    matches!(
        interpret(relocation.kind),
        Ok((Formula::EntryFromGot | Formula::EntryFromPlace, _))
    )
}

/// For a branch, how far its target lies beyond the symbol that it names.
pub(crate) fn branch_beyond_symbol(section: &Section, relocation: &Relocation) -> Option<i32> {
    let (_, field) = interpret(relocation.kind).ok()?;
    let word = section.word_at(relocation.offset)?;
    (field == Field::Branch).then(|| field.addend(word) + PC_AHEAD as i32)
}

/// For a word in a literal pool, the offset of the first `ldr` that reads it: the user wrote that.
pub(crate) fn first_load_of(section: &Section, relocation: &Relocation) -> Option<u32> {
    const REACH: u32 = 0x1000 + PC_AHEAD;
    let is_word = matches!(interpret(relocation.kind), Ok((_, Field::Data(4))));
    if !is_word || section.part != Some(Part::Text) {
        return None;
    }
    let literal = relocation.offset;
    let nearby = literal.saturating_sub(REACH)..literal.saturating_add(REACH);
    let loaded_by = |offset: u32| {
        let word = section.word_at(offset)?;
        let is_load_from_pc = word & 0x0f7f_0000 == 0x051f_0000;
        is_load_from_pc
            .then(|| offset.wrapping_add_signed(PC_AHEAD as i32 + Field::Load.addend(word)))
    };
    nearby
        .step_by(WORD_SIZE as usize)
        .find(|&offset| loaded_by(offset) == Some(literal))
}

impl Field {
    pub(crate) fn size(self) -> usize {
        match self {
            Self::Data(size) => size,
            Self::Offset31 | Self::Branch | Self::Load | Self::Half { .. } => WORD_SIZE as usize,
        }
    }

    pub(crate) fn addend(self, old: u32) -> i32 {
        match self {
            Self::Data(size) => sign_extend(old, 8 * size as u32),
            Self::Offset31 => sign_extend(old, 31),
            Self::Branch => sign_extend(old << 2, 26),
            Self::Load if old & UP_BIT == 0 => -(old as i32 & 0xfff),
            Self::Load => old as i32 & 0xfff,
            Self::Half { .. } => sign_extend(old >> 4 & 0xf000 | old & 0xfff, 16),
        }
    }

    pub(crate) fn insert(self, old: u32, value: i32) -> Result<u32, Problem> {
        let bits = value as u32;
        let fits_signed = |width| sign_extend(bits, width) == value;
        match self {
            Self::Data(size)
                if fits_signed(8 * size as u32) || u64::from(bits) >> (8 * size) == 0 =>
            {
                Ok(bits)
            }
            Self::Offset31 if fits_signed(31) => Ok(old & 1 << 31 | bits & !(1 << 31)),
            Self::Branch if value % 4 != 0 => Err(Problem::Misaligned),
            Self::Branch if fits_signed(26) => {
                // `blx label` would switch to Thumb, and every target is ARM code.
                let is_blx = old >> 28 == 0xf;
                let operation = if is_blx { BL } else { old & 0xff00_0000 };
                Ok(operation | bits >> 2 & 0x00ff_ffff)
            }
            Self::Load if value.unsigned_abs() <= 0xfff => {
                let direction = if value < 0 { 0 } else { UP_BIT };
                Ok(old & !(UP_BIT | 0xfff) | direction | value.unsigned_abs())
            }
            Self::Half { top } => {
                let half = if top { bits >> 16 } else { bits };
                Ok(old & 0xfff0_f000 | (half & 0xf000) << 4 | half & 0xfff)
            }
            _ => Err(Problem::OutOfRange),
        }
    }
}

fn sign_extend(bits: u32, width: u32) -> i32 {
    (bits << (32 - width)) as i32 >> (32 - width)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_field_holds_its_whole_range_and_no_more() {
        let ranges = [
            (Field::Offset31, -(1 << 30), (1 << 30) - 1, 1),
            (Field::Branch, -(1 << 25), (1 << 25) - 4, 4),
            (Field::Load, -4095, 4095, 1),
        ];
        for (field, least, most, step) in ranges {
            for value in [least, -step, 0, step, most] {
                assert_eq!(
                    field.addend(field.insert(0xe5ff_ffff, value).unwrap()),
                    value
                );
            }
            assert!(field.insert(0, least - step).is_err());
            assert!(field.insert(0, most + step).is_err());
        }
        let fits_byte = [-129, -128, 255, 256].map(|value| Field::Data(1).insert(0, value).is_ok());
        assert_eq!(fits_byte, [false, true, true, false]);
    }

    #[test]
    fn a_branch_keeps_its_condition_and_blx_becomes_bl() {
        assert_eq!(Field::Branch.insert(0x6bff_fffe, 8).unwrap(), 0x6b00_0002);
        assert_eq!(Field::Branch.insert(0xfaff_fffe, 8).unwrap(), 0xeb00_0002);
    }
}
