//! Addresses that only the linker will know, and the relocations that ask it for them.
//!
//! ARM objects keep a relocation's addend in the bytes that it applies to.

use object::elf;

use super::value::{Term, Value};
use super::*;
use crate::syntax::numeric_label_of;

/// The relocations of `movw` and `movt`: for an address, and for a distance.
const HALVES: [[RelocationType; 2]; 2] = [
    [elf::R_ARM_MOVW_ABS_NC, elf::R_ARM_MOVT_ABS],
    [elf::R_ARM_MOVW_PREL_NC, elf::R_ARM_MOVT_PREL],
];

impl Assembler<'_> {
    /// Writes `value` as data at `place`, with a relocation if it is an address.
    pub(super) fn data(
        &mut self,
        place: Place,
        width: Width,
        mut value: Value,
    ) -> Result<(), Problem> {
        let relative = self.make_relative(place, &mut value)?;
        if let Some(term) = value.plus {
            let kind = match (width, value.modifier, relative) {
                (Width::Word, Some(modifier), _) => modifier.relocation(),
                (Width::Word, None, _) if self.is_offset_table(term) => elf::R_ARM_GOTPC,
                (Width::Word, None, true) => elf::R_ARM_REL32,
                (Width::Word, None, false) => elf::R_ARM_ABS32,
                (Width::Halfword, None, false) => elf::R_ARM_ABS16,
                (Width::Byte, None, false) => elf::R_ARM_ABS8,
                _ => return Err(Problem::NotRelocatable),
            };
            value.addend = self.relocate(place, kind, term, value)?;
        }
        self.patch(place, &value.addend.to_le_bytes()[..width as usize])
    }

    /// What a `movw` at `place` holds of `value`, or with `top`, a `movt`. For an address, both hold
    /// the whole addend, since the linker needs it to find the carry.
    pub(super) fn half(
        &mut self,
        place: Place,
        top: bool,
        mut value: Value,
    ) -> Result<u16, Problem> {
        let relative = self.make_relative(place, &mut value)?;
        let Some(term) = value.plus else {
            return Ok((value.addend >> if top { 16 } else { 0 }) as u16);
        };
        if value.modifier.is_some() {
            return Err(Problem::NotRelocatable);
        }
        let kind = HALVES[usize::from(relative)][usize::from(top)];
        let addend = self.relocate(place, kind, term, value)?;
        Ok(Problem::check_range(addend, i16::MIN.into(), i16::MAX.into())? as u16)
    }

    /// Whether `value` is a distance from a label of this section. If so, it is now from `place`.
    fn make_relative(&mut self, place: Place, value: &mut Value) -> Result<bool, Problem> {
        match value.minus {
            None => Ok(false),
            Some(Term::Here(origin, _))
                if origin.section == place.section && value.plus.is_some() =>
            {
                value.addend = value
                    .addend
                    .wrapping_add(i64::from(place.offset) - i64::from(origin.offset));
                Ok(true)
            }
            Some(_) => Err(self.blame(*value, Problem::NotRelocatable)),
        }
    }

    /// Records a relocation against `term` and returns its addend.
    pub(super) fn relocate(
        &mut self,
        place: Place,
        kind: RelocationType,
        term: Term,
        value: Value,
    ) -> Result<i64, Problem> {
        let (target, base) = match term {
            // A numeric label such as `1f` can never come from another file.
            Term::Elsewhere(symbol) if numeric_label_of(self.program.name(symbol)).is_some() => {
                return Err(self.undefined(symbol));
            }
            Term::Elsewhere(symbol) => (Target::Symbol(symbol), 0),
            // An offset in a section might not fit the addend of a `movw`.
            Term::Here(home, Some(symbol))
                if HALVES.as_flattened().contains(&kind)
                    || self.needs_own_symbol(symbol, home, value) =>
            {
                (Target::Symbol(symbol), 0)
            }
            Term::Here(home, _) => (Target::Section(home.section), home.offset),
        };
        if let Target::Symbol(symbol) = target {
            self.symbols[symbol.index()].relocated = true;
        }
        let section = &mut self.sections[place.section];
        if section.is_zeros() {
            return Err(Problem::DataInZeroSection);
        }
        section.relocations.push(Relocation {
            offset: place.offset,
            kind,
            target,
        });
        Ok(value.addend.wrapping_add(base.into()))
    }

    /// Whether the linker would lose something if the section's symbol stood in for `symbol`.
    fn needs_own_symbol(&self, symbol: Symbol, home: Place, value: Value) -> bool {
        let state = &self.symbols[symbol.index()];
        let merged = self.sections[home.section]
            .properties
            .flags
            .contains(elf::SHF_MERGE);
        state.is_exported()
            || state.kind == SymbolType::Function
            || value.modifier.is_some()
            || (merged && (value.addend != 0 || value.minus.is_some()))
    }

    /// Whether `term` is the global offset table, a mention of which has a relocation of its own.
    fn is_offset_table(&self, term: Term) -> bool {
        match term {
            Term::Elsewhere(symbol) => self.program.name(symbol) == "_GLOBAL_OFFSET_TABLE_",
            Term::Here(..) => false,
        }
    }
}
