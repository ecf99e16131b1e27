//! The lists of functions that run before and after `main`, and their order, which is GNU ld's.
//!
//! `.ctors` and `.dtors` are the older form of `.init_array` and `.fini_array`, and become part of
//! them. They ran from the other end, so their entries and their priorities are turned round.

use crate::model::Part;

const LAST_PRIORITY: u32 = 65535;

/// When a section's functions come in their list.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank<'a> {
    /// `.preinit_array`
    First,
    /// A name with a suffix: by priority, and then by the name itself.
    Priority(u32, &'a str),
    Last,
}

/// A name such as `.ctors.100` as `ctors` and `100`.
fn split(name: &str) -> (&str, Option<&str>) {
    let name = name.strip_prefix('.').unwrap_or_default();
    (name.split_once('.')).map_or((name, None), |(family, suffix)| (family, Some(suffix)))
}

/// The list that a section belongs to by its name, whatever its type and flags are.
pub(crate) fn part(name: &str) -> Option<Part<'static>> {
    match split(name) {
        ("init_array" | "ctors", _) | ("preinit_array", None) => Some(Part::InitArray),
        ("fini_array" | "dtors", _) => Some(Part::FiniArray),
        _ => None,
    }
}

pub(crate) fn is_reversed(name: &str) -> bool {
    matches!(split(name), ("ctors" | "dtors", _))
}

pub(crate) fn rank(name: &str) -> Rank<'_> {
    match split(name) {
        ("preinit_array", None) => Rank::First,
        (_, None) => Rank::Last,
        (_, Some(suffix)) => {
            let priority = match suffix.parse() {
                Ok(number) if is_reversed(name) => LAST_PRIORITY.checked_sub(number),
                number => number.ok(),
            };
            Rank::Priority(priority.unwrap_or(u32::MAX), name)
        }
    }
}
