//! Phase 3: finds the sections that the program can reach. The others are dropped.

use crate::model::{Objects, PerSection};
use crate::resolve::{Names, Target};

pub(crate) fn live_sections(objects: &Objects, names: &Names) -> PerSection<bool> {
    let mut live = PerSection::new(objects, false);
    let retained = objects
        .sections()
        .filter(|(_, section)| section.is_retained);
    let mut pending: Vec<_> = retained
        .map(|(id, _)| id)
        .chain(objects.section_of(names.entry))
        .collect();
    while let Some(id) = pending.pop() {
        let section = &objects[id];
        let was_live = live.replace(id, section.part.is_some());
        // Debug information describes code, and is no reason to keep it.
        if was_live || !section.is_loaded() {
            continue;
        }
        for relocation in &section.relocations {
            if let Target::Defined(symbol) = names.target(id.symbol_of(relocation)) {
                pending.extend(objects.section_of(symbol));
            }
        }
    }
    live
}
