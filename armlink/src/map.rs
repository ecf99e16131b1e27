//! The link map: each section of the executable, what went into it, and the labels in that.

use std::collections::BTreeMap;

use wacc_source::printable;

use crate::layout::{Layout, Output};
use crate::model::{Objects, Origin, Part, SectionId};

pub(crate) fn describe(objects: &Objects, layout: &Layout) -> String {
    let mut labels: BTreeMap<SectionId, Vec<(u32, u32, &str)>> = BTreeMap::new();
    for (id, symbol) in objects.labels() {
        if let Some((section, address)) = objects
            .section_of(id)
            .zip(layout.symbol_address(objects, id))
        {
            labels
                .entry(section)
                .or_default()
                .push((address, symbol.size, symbol.name));
        }
    }
    let title = |id: SectionId| format!("{} of {}", objects[id].name, objects.0[id.object].name);
    let row = |address: u32, size: u32, depth: usize, name: &str| {
        let name = printable(name);
        format!("{address:#010x} {size:8}  {}{name}\n", "  ".repeat(depth))
    };

    let mut map = "Address        Size  Section, input and symbol\n".to_owned();
    let is_shown = |output: &&Output| output.size > 0 && output.part != Part::Attributes;
    for output in layout.outputs.iter().filter(is_shown) {
        map += &row(output.address, output.size, 0, output.part.name());
        for &id in &output.members {
            let address = layout
                .placements
                .get(id)
                .map_or(0, |placement| placement.address);
            map += &row(address, objects[id].size, 1, &title(id));
            let mut labels = labels.remove(&id).unwrap_or_default();
            labels.sort_unstable();
            map.extend(
                labels
                    .into_iter()
                    .map(|(address, size, name)| row(address, size, 2, name)),
            );
        }
    }
    for (id, section) in objects.sections() {
        let is_dropped = section.is_loaded() && layout.placements.get(id).is_none();
        if is_dropped && section.size > 0 && objects.0[id.object].origin == Origin::User {
            map += &format!("unused     {:8}  {}\n", section.size, printable(&title(id)));
        }
    }
    map
}
