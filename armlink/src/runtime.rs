//! The two bundled forms of the runtime. Only one is ever read, so WACC never pays for C.

use crate::Input;
use crate::model::{Objects, Part, Place};

const FOR_WACC: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/runtime.o"));
const WITH_LIBC: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/runtime_with_libc.o"));

/// The runtime has the C library, whose start-up code runs initialisers, unless the inputs have no
/// initialiser and ask for nothing but WACC's routines.
pub(crate) fn suited_to(inputs: &Objects) -> Input<'static> {
    let may_call_c = (inputs.symbols())
        .any(|(_, symbol)| symbol.place == Place::Undefined && !symbol.name.starts_with("__wacc_"));
    let has_initialisers = (inputs.sections())
        .any(|(_, section)| matches!(section.part, Some(Part::InitArray | Part::FiniArray)));
    Input {
        name: "the runtime",
        bytes: if may_call_c || has_initialisers {
            WITH_LIBC
        } else {
            FOR_WACC
        },
    }
}
