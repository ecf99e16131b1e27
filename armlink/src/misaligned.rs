//! Reports ARM code that is not on a word boundary, as when it follows a string with no `.align`.
//!
//! Such code is an error where the program starts in it, or where a reference from it or to it
//! cannot be filled in. The error names the code, since the other end of the reference is innocent.

use std::collections::{BTreeMap, BTreeSet};

use goblin::elf::sym::STT_FUNC;

use crate::error::unless_errors;
use crate::model::{Mapping, Objects, PerSection, SectionId, SymbolId, WORD_SIZE};
use crate::resolve::{Names, Target};
use crate::{Error, reference};

type Position = (SectionId, u32);

/// Where each stretch of code or data starts, and whether it is misaligned code.
struct Stretches(BTreeMap<Position, bool>);

pub(crate) fn check(
    objects: &Objects,
    names: &Names,
    live: &PerSection<bool>,
) -> Result<(), Vec<Error>> {
    let position = |id: SymbolId| Some((objects.section_of(id)?, objects[id].value));
    let starts = || {
        objects.symbols().filter_map(|(id, symbol)| {
            let is_misaligned = symbol.mapping()? == Mapping::Arm && symbol.value % WORD_SIZE != 0;
            Some((position(id)?, is_misaligned))
        })
    };
    if !starts().any(|(_, is_misaligned)| is_misaligned) {
        return Ok(());
    }
    let stretches = Stretches(starts().collect());

    let mut ends = Vec::from_iter(position(names.entry));
    for (id, section) in objects.sections().filter(|&(id, _)| live.get(id)) {
        for relocation in &section.relocations {
            let Target::Defined(symbol) = names.target(id.symbol_of(relocation)) else {
                continue;
            };
            let Some((home, value)) = position(symbol) else {
                continue;
            };
            if let Some(distance) = reference::branch_beyond_symbol(section, relocation) {
                let target = value.wrapping_add_signed(distance);
                if target % WORD_SIZE != relocation.offset % WORD_SIZE {
                    ends.extend([(id, relocation.offset), (home, target)]);
                }
            } else if objects[symbol].kind == STT_FUNC && value % 2 == 1 {
                // An odd address would be taken for that of a Thumb function.
                ends.push((home, value));
            }
        }
    }

    let culprits: BTreeSet<_> = (ends.into_iter())
        .filter_map(|end| stretches.misaligned_start(end))
        .collect();
    let labels = objects.labels_by_position();
    let error = |(section, offset)| Error::Misaligned {
        location: objects.location(section, offset),
        label: labels.get(&(section, offset)).map(|&name| name.to_owned()),
    };
    unless_errors((), culprits.into_iter().map(error).collect())
}

impl Stretches {
    /// Where the misaligned code around a position starts, if it is in any.
    fn misaligned_start(&self, (section, offset): Position) -> Option<Position> {
        let (&start, is_misaligned) = self.0.range((section, 0)..=(section, offset)).next_back()?;
        is_misaligned.then_some(start)
    }
}
