//! Phase 4: reports the symbols that are used and never defined, and guesses what was meant.

use rustc_hash::FxHashSet;

use crate::error::unless_errors;
use crate::model::{Binding, Objects, Origin, PerSection, Place};
use crate::resolve::{Names, Target};
use crate::{Error, Hint, START, reference};

/// A hint searches every symbol, so only this many errors get one, and the time stays linear.
const HINTED_ERRORS: usize = 20;
/// Comparing two names takes the product of their lengths.
const LONGEST_COMPARED: usize = 100;

/// An input's unused code is checked too, since GNU ld would refuse it.
pub(crate) fn check(
    objects: &Objects,
    names: &Names,
    live: &PerSection<bool>,
) -> Result<(), Vec<Error>> {
    let mut errors = Vec::new();
    let mut reported = FxHashSet::default();
    let mut labels = None;
    for (id, section) in objects.sections() {
        let is_runtime = objects.0[id.object].origin == Origin::Runtime;
        if is_runtime && !live.get(id) {
            continue;
        }
        for relocation in &section.relocations {
            let symbol = id.symbol_of(relocation);
            if names.target(symbol) != Target::Undefined || !reported.insert(symbol) {
                continue;
            }
            let name = objects[symbol].name;
            if is_runtime {
                // All that the runtime asks of a program is its `main`.
                errors.push(no_entry(objects, intended_entry(objects, name)));
                continue;
            }
            let labels = labels.get_or_insert_with(|| objects.labels_by_position());
            let offset = reference::first_load_of(section, relocation).unwrap_or(relocation.offset);
            let label = labels.range((id, 0)..=(id, offset)).next_back();
            errors.push(Error::Undefined {
                symbol: name.to_owned(),
                location: objects.location(id, offset),
                label: label.map(|(_, &label)| label.to_owned()),
                hint: (errors.len() < HINTED_ERRORS)
                    .then(|| hint(objects, name, Some(id.object)))
                    .flatten(),
            });
        }
    }
    unless_errors((), errors)
}

/// A program that mentions `_start` meant to start there, and so has no need of a `main`.
fn intended_entry<'a>(objects: &Objects, main: &'a str) -> &'a str {
    let mentions_start = objects.symbols().any(|(id, symbol)| {
        let is_exported = symbol.binding != Binding::Local && symbol.place != Place::Undefined;
        objects.0[id.object].origin == Origin::User && symbol.name == START && !is_exported
    });
    if mentions_start { START } else { main }
}

pub(crate) fn no_entry(objects: &Objects, name: &str) -> Error {
    Error::NoEntry {
        symbol: name.to_owned(),
        hint: hint(objects, name, None),
    }
}

/// A guess at why there is no `name` for the object numbered `user`, or for the start-up code.
fn hint(objects: &Objects, name: &str, user: Option<usize>) -> Option<Hint> {
    let empty_input = || {
        let object = objects.0.iter().find(|object| object.is_empty())?;
        Some(Hint::EmptyInput {
            file: object.name.to_owned(),
        })
    };
    let lacking = || {
        let is_lacking = user.is_some() && wacc_rt::symbols::is_lacking(name);
        is_lacking.then(|| Hint::LackingFromLibrary {
            symbol: name.to_owned(),
        })
    };
    kept_local(objects, name)
        .or_else(lacking)
        .or_else(|| near_name(objects, name, user))
        .or_else(empty_input)
}

fn kept_local(objects: &Objects, name: &str) -> Option<Hint> {
    let (id, _) = objects
        .labels()
        .filter(|(id, _)| objects.0[id.object].origin == Origin::User)
        .find(|(_, symbol)| symbol.binding == Binding::Local && symbol.name == name)?;
    Some(Hint::NotGlobal {
        symbol: name.to_owned(),
        file: objects.0[id.object].name.to_owned(),
    })
}

fn near_name(objects: &Objects, name: &str, user: Option<usize>) -> Option<Hint> {
    if name.len() > LONGEST_COMPARED {
        return None;
    }
    let tolerance = (name.len() / 3).clamp(1, 3);
    let lower_case = name.to_lowercase();
    let distance = |other: &str| strsim::osa_distance(&lower_case, &other.to_lowercase());
    objects
        .labels()
        .filter(|(id, symbol)| match user {
            Some(user) => symbol.binding != Binding::Local || id.object == user,
            // A misspelt entry is local, since its `.global` named something else.
            None => objects.0[id.object].origin == Origin::User,
        })
        .map(|(_, symbol)| symbol.name)
        .filter(|&other| other != name && other.len().abs_diff(name.len()) <= tolerance)
        .map(|other| (distance(other), other))
        .filter(|&(distance, _)| distance <= tolerance)
        .min()
        .map(|(_, other)| Hint::NearName(other.to_owned()))
}
