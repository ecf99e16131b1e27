//! Phase 2: decides what each symbol of each object means.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::error::unless_errors;
use crate::model::{Binding, Objects, Origin, Part, Place, SymbolId};
use crate::{Error, undefined};

const HARD_FLOAT_PREFIX: &str = "__hard_";

/// What a symbol stands for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Target {
    Defined(SymbolId),
    StartOf(Part<'static>),
    EndOf(Part<'static>),
    /// The runtime's code is the last in `.text`, and this is where it begins.
    RuntimeStart,
    /// A weak symbol that nobody defines.
    Absent,
    Undefined,
}

pub(crate) struct Names {
    targets: Vec<Vec<Target>>,
    pub(crate) entry: SymbolId,
}

impl Names {
    pub(crate) fn target(&self, symbol: SymbolId) -> Target {
        self.targets[symbol.object][symbol.index]
    }

    /// Whether this is the definition that the inputs get when they use its name.
    pub(crate) fn is_exported(&self, objects: &Objects, symbol: SymbolId) -> bool {
        objects[symbol].binding != Binding::Local && self.target(symbol) == Target::Defined(symbol)
    }
}

type Definitions<'a> = FxHashMap<&'a str, SymbolId>;

/// Besides resolving, makes local each symbol of the runtime that an input defines too, and gives
/// each surviving common symbol the strictest alignment that was asked for it.
pub(crate) fn resolve(objects: &mut Objects, entry: &str) -> Result<Names, Vec<Error>> {
    let definitions = gather_definitions(objects)?;
    let mut targets: Vec<_> = (objects.0.iter())
        .map(|object| Vec::with_capacity(object.symbols.len()))
        .collect();
    for (id, symbol) in objects.symbols() {
        targets[id.object].push(match symbol.binding {
            Binding::Local if symbol.place == Place::Undefined => Target::Undefined,
            Binding::Local => Target::Defined(id),
            binding => match definitions.get(symbol.name) {
                Some(&definition) => {
                    let twin = hard_float_twin(objects, &definitions, id, definition);
                    Target::Defined(twin.unwrap_or(definition))
                }
                None => provided(symbol.name).unwrap_or(match binding {
                    Binding::Weak => Target::Absent,
                    _ => Target::Undefined,
                }),
            },
        });
    }
    let is_placed = |&id: &SymbolId| {
        objects
            .section_of(id)
            .is_none_or(|section| objects[section].is_loaded())
    };
    match definitions.get(entry).copied().filter(is_placed) {
        Some(entry) => Ok(Names { targets, entry }),
        None => Err(vec![undefined::no_entry(objects, entry)]),
    }
}

/// The runtime's functions take floats in core registers. For an input that passes them in
/// floating-point registers, it has a twin of each function to which that matters.
fn hard_float_twin(
    objects: &Objects,
    definitions: &Definitions,
    reference: SymbolId,
    definition: SymbolId,
) -> Option<SymbolId> {
    let is_in_runtime = |id: &SymbolId| objects.0[id.object].origin == Origin::Runtime;
    let is_hard_float = objects.0[reference.object].attributes.is_hard_float;
    if !is_hard_float || is_in_runtime(&reference) || !is_in_runtime(&definition) {
        return None;
    }
    let name = format!("{HARD_FLOAT_PREFIX}{}", objects[definition].name);
    definitions
        .get(name.as_str())
        .copied()
        .filter(is_in_runtime)
}

fn gather_definitions<'a>(objects: &mut Objects<'a>) -> Result<Definitions<'a>, Vec<Error>> {
    let offers: Vec<_> = (objects.symbols())
        .filter(|(_, symbol)| symbol.binding != Binding::Local && symbol.place != Place::Undefined)
        .map(|(id, symbol)| (id, symbol.name))
        .collect();
    let mut definitions = Definitions::with_capacity_and_hasher(offers.len(), Default::default());
    let mut errors = Vec::new();
    for (id, name) in offers {
        match definitions.entry(name) {
            Entry::Vacant(entry) => drop(entry.insert(id)),
            Entry::Occupied(mut entry) => match choose(objects, *entry.get(), id) {
                Ok(winner) => drop(entry.insert(winner)),
                Err(error) => errors.push(error),
            },
        }
    }
    unless_errors(definitions, errors)
}

/// Which of two definitions of one name stands.
fn choose(objects: &mut Objects, earlier: SymbolId, later: SymbolId) -> Result<SymbolId, Error> {
    if objects.0[later.object].origin == Origin::Runtime {
        objects.0[later.object].symbols[later.index].binding = Binding::Local;
        return Ok(earlier);
    }
    match (objects[earlier].binding, objects[later].binding) {
        (Binding::Global, Binding::Global) => Err(Error::Duplicate {
            symbol: objects[later].name.to_owned(),
            first: objects.0[earlier.object].name.to_owned(),
            second: objects.0[later.object].name.to_owned(),
        }),
        (Binding::Common, Binding::Common) => {
            let sections = [earlier, later]
                .map(|id| objects.section_of(id))
                .into_iter()
                .flatten();
            let alignment = sections
                .clone()
                .map(|id| objects[id].alignment)
                .fold(1, u32::max);
            for id in sections {
                objects.0[id.object].sections[id.index].alignment = alignment;
            }
            Ok(if objects[later].size > objects[earlier].size {
                later
            } else {
                earlier
            })
        }
        (first, second) => Ok(if second > first { later } else { earlier }),
    }
}

/// The symbols that the linker defines when no object does.
fn provided(name: &str) -> Option<Target> {
    Some(match name {
        "_GLOBAL_OFFSET_TABLE_" => Target::StartOf(Part::Got),
        "__init_array_start" => Target::StartOf(Part::InitArray),
        "__init_array_end" => Target::EndOf(Part::InitArray),
        "__fini_array_start" => Target::StartOf(Part::FiniArray),
        "__fini_array_end" => Target::EndOf(Part::FiniArray),
        "_etext" => Target::EndOf(Part::Text),
        "_edata" => Target::EndOf(Part::Data),
        "__bss_start" => Target::StartOf(Part::Bss),
        "_end" => Target::EndOf(Part::Bss),
        _ => {
            return RUNTIME_BOUNDS
                .iter()
                .find(|bound| bound.0 == name)
                .map(|bound| bound.1);
        }
    })
}

/// Provided symbols that are listed even if unused, so that a tool can tell whose code is running.
pub(crate) const RUNTIME_BOUNDS: [(&str, Target); 2] = [
    (wacc_rt::symbols::CODE_START, Target::RuntimeStart),
    (wacc_rt::symbols::CODE_END, Target::EndOf(Part::Text)),
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Input, read};

    /// The name that the input's use of `sqrt` comes to mean.
    fn meaning_of_sqrt(input: &str) -> String {
        let runtime = ".global _start, sqrt, __hard_sqrt; _start: sqrt: nop; __hard_sqrt: nop";
        let files = [input, runtime].map(|text| {
            let program = armasm::parse(&armasm::source::Source::new("", text)).unwrap();
            armasm::assemble(&program).unwrap()
        });
        let mut objects = Objects(Vec::new());
        for (bytes, origin) in files.iter().zip([Origin::User, Origin::Runtime]) {
            let read = read::read_all(&[Input { name: "", bytes }], origin);
            objects.0.extend(read.unwrap().0);
        }
        let names = resolve(&mut objects, "_start").unwrap();
        let (used, _) = objects.symbols().find(|(_, it)| it.name == "sqrt").unwrap();
        let Target::Defined(definition) = names.target(used) else {
            panic!("`sqrt` is undefined");
        };
        objects[definition].name.to_owned()
    }

    #[test]
    fn only_a_hard_float_use_of_the_runtime_gets_the_twin() {
        assert_eq!(meaning_of_sqrt("bl sqrt"), "sqrt");
        assert_eq!(
            meaning_of_sqrt(".eabi_attribute 28, 1; bl sqrt"),
            "__hard_sqrt"
        );
        assert_eq!(
            meaning_of_sqrt(".eabi_attribute 28, 1; .global sqrt; sqrt: bl sqrt"),
            "sqrt"
        );
    }
}
