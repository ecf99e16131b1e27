//! Drops all but the first copy of what several objects may each hold, such as an inline function.
//!
//! A copy is a COMDAT group, or in the older style a section named `.gnu.linkonce.*`.

use rustc_hash::FxHashMap;

use crate::model::{Binding, Objects, Place};

pub(crate) fn discard(objects: &mut Objects) {
    let mut owners = FxHashMap::default();
    for (number, object) in objects.0.iter_mut().enumerate() {
        for section in &mut object.sections {
            let is_copy = (section.signature)
                .is_some_and(|signature| *owners.entry(signature).or_insert(number) != number);
            // Debug sections stay, since the rest of the object's debug information points at them.
            if is_copy && section.is_loaded() {
                section.is_discarded = true;
                section.part = None;
                section.relocations.clear();
            }
        }
        // What a discarded section exported now comes from the copy that stays.
        for symbol in &mut object.symbols {
            if let Place::Section(index) = symbol.place
                && object.sections[index].is_discarded
                && symbol.binding != Binding::Local
            {
                symbol.place = Place::Undefined;
            }
        }
    }
}
