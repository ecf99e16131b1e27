//! Phase 6: copies the sections to their places and fills in their references.

use byteorder::{ByteOrder, LittleEndian};
use goblin::elf::reloc as elf;
use goblin::elf::sym::STT_FUNC;

use crate::error::unless_errors;
use crate::layout::{Layout, Output};
use crate::model::{Objects, Part, Relocation, SectionId};
use crate::reference::{Field, Formula, Problem, interpret};
use crate::resolve::{Names, Target};
use crate::{Error, initialisers};

const NOP: u32 = 0xe1a0_0000;

/// The bytes in the file of each of the layout's outputs.
pub(crate) fn fill_sections(
    objects: &Objects,
    names: &Names,
    layout: &Layout,
) -> Result<Vec<Vec<u8>>, Vec<Error>> {
    let relocator = Relocator {
        objects,
        names,
        layout,
    };
    let mut errors = Vec::new();
    let contents = layout
        .outputs
        .iter()
        .map(|output| relocator.fill(output, &mut errors))
        .collect();
    unless_errors(contents, errors)
}

struct Relocator<'a> {
    objects: &'a Objects<'a>,
    names: &'a Names,
    layout: &'a Layout<'a>,
}

impl Relocator<'_> {
    fn address(&self, target: Target) -> Option<u32> {
        self.layout.target_address(self.objects, target)
    }

    fn fill(&self, output: &Output, errors: &mut Vec<Error>) -> Vec<u8> {
        if output.part == Part::Attributes {
            return self.layout.attributes.section();
        }
        let mut contents = vec![0; output.size_in_file() as usize];
        if output.part == Part::Got {
            for (&target, &offset) in &self.layout.got {
                let entry = &mut contents[offset as usize..];
                LittleEndian::write_u32(entry, self.address(target).unwrap_or(0));
            }
        }
        for &id in &output.members {
            let section = &self.objects[id];
            let Some(placement) = self
                .layout
                .placements
                .get(id)
                .filter(|_| !section.bytes.is_empty())
            else {
                continue;
            };
            let bytes = &mut contents[(placement.address - output.address) as usize..]
                [..section.bytes.len()];
            bytes.copy_from_slice(section.bytes);
            for relocation in &section.relocations {
                if let Err(problem) = self.apply(id, placement.address, relocation, bytes) {
                    errors.push(Error::BadReference {
                        symbol: self.objects[id.symbol_of(relocation)].name.to_owned(),
                        location: self.objects.location(id, relocation.offset),
                        reason: problem.to_string(),
                    });
                }
            }
            if initialisers::is_reversed(section.name) {
                bytes.as_chunks_mut::<4>().0.reverse();
            }
        }
        contents
    }

    fn apply(
        &self,
        section: SectionId,
        section_address: u32,
        relocation: &Relocation,
        bytes: &mut [u8],
    ) -> Result<(), Problem> {
        // The second marks a `bx`, which only ARMv4 lacks.
        if matches!(relocation.kind, elf::R_ARM_NONE | elf::R_ARM_V4BX) {
            return Ok(());
        }
        let (formula, field) = interpret(relocation.kind)?;
        let bytes = (bytes.get_mut(relocation.offset as usize..))
            .and_then(|rest| rest.get_mut(..field.size()))
            .ok_or(Problem::OutsideSection)?;
        let old = LittleEndian::read_uint(bytes, bytes.len()) as u32;
        let target = self.names.target(section.symbol_of(relocation));
        let new = match (self.address(target), self.objects[section].part) {
            (Some(_), _) if self.is_thumb(target) => return Err(Problem::Thumb),
            // The ABI has a call of an absent weak function do nothing.
            (Some(_), _) if target == Target::Absent && field == Field::Branch => NOP,
            (Some(symbol), _) => {
                let place = section_address + relocation.offset;
                let value = self.evaluate(formula, target, symbol, place);
                field.insert(old, value.wrapping_add_signed(field.addend(old)) as i32)?
            }
            // Debug information about dropped code points at 0, or at 1 where 0 would end a list.
            (None, Some(Part::Debug(name))) => {
                matches!(name, ".debug_ranges" | ".debug_loc").into()
            }
            (None, _) if self.is_discarded(target) => return Err(Problem::Discarded),
            (None, _) => return Err(Problem::NotLoaded),
        };
        let size = bytes.len();
        bytes.copy_from_slice(&new.to_le_bytes()[..size]);
        Ok(())
    }

    fn is_discarded(&self, target: Target) -> bool {
        let Target::Defined(id) = target else {
            return false;
        };
        (self.objects.section_of(id)).is_some_and(|section| self.objects[section].is_discarded)
    }

    fn is_thumb(&self, target: Target) -> bool {
        let Target::Defined(id) = target else {
            return false;
        };
        self.objects[id].kind == STT_FUNC && self.objects[id].value % 2 == 1
    }

    fn evaluate(&self, formula: Formula, target: Target, symbol: u32, place: u32) -> u32 {
        let got = || self.address(Target::StartOf(Part::Got)).unwrap_or(0);
        match formula {
            Formula::Symbol => symbol,
            Formula::SymbolFromPlace => symbol.wrapping_sub(place),
            Formula::SymbolFromGot => symbol.wrapping_sub(got()),
            Formula::GotFromPlace => got().wrapping_sub(place),
            Formula::EntryFromGot => self.layout.got[&target],
            Formula::EntryFromPlace => (got() + self.layout.got[&target]).wrapping_sub(place),
        }
    }
}
