//! The bundled forms of the runtime. Only one is ever read, so WACC never pays for C, nor a
//! program without `-g` for call frames.

use crate::Input;
use crate::model::{Objects, Part, Place};

macro_rules! object {
    ($name:literal) => {
        include_bytes!(concat!(env!("OUT_DIR"), "/", $name, ".o"))
    };
}

/// The runtime has the C library, whose start-up code runs initialisers, unless the inputs have no
/// initialiser and ask for nothing but WACC's routines. It describes its call frames if an input
/// does, since gdb would otherwise lose that input's frames during each call of the runtime.
pub(crate) fn suited_to(inputs: &Objects) -> Input<'static> {
    let may_call_c = (inputs.symbols()).any(|(_, symbol)| {
        symbol.place == Place::Undefined && !symbol.name.starts_with(wacc_rt::symbols::WACC_PREFIX)
    });
    let has_initialisers = (inputs.sections())
        .any(|(_, section)| matches!(section.part, Some(Part::InitArray | Part::FiniArray)));
    let has_frames =
        (inputs.sections()).any(|(_, section)| section.part == Some(Part::Debug(".debug_frame")));
    Input {
        name: "the runtime",
        bytes: match (may_call_c || has_initialisers, has_frames) {
            (false, false) => object!("runtime"),
            (false, true) => object!("runtime_and_frames"),
            (true, false) => object!("runtime_with_libc"),
            (true, true) => object!("runtime_with_libc_and_frames"),
        },
    }
}
