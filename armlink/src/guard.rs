//! The instruction that stops a program which runs off the end of its own code.
//!
//! It is an object of one word, placed after the inputs and before the runtime. Without it such a
//! program would fall into the runtime's `_start`, which calls `main` again.

use goblin::elf::sym::STT_NOTYPE;

use crate::model::{Binding, Object, Origin, Part, Place, Section, Symbol, WORD_SIZE};

/// `udf #0`, which no ARM processor will ever define, so Linux raises `SIGILL`.
const UNDEFINED: [u8; 4] = 0xe7f0_00f0_u32.to_le_bytes();

pub(crate) fn object() -> Object<'static> {
    let label = |name| Symbol {
        name,
        binding: Binding::Local,
        place: Place::Section(0),
        value: 0,
        size: 0,
        kind: STT_NOTYPE,
    };
    Object {
        name: "the linker",
        origin: Origin::Linker,
        sections: vec![Section {
            name: ".text",
            part: Some(Part::Text),
            bytes: &UNDEFINED,
            size: WORD_SIZE,
            alignment: WORD_SIZE,
            is_retained: true,
            ..Section::default()
        }],
        symbols: vec![label("$a"), label(wacc_rt::symbols::END_OF_CODE)],
        attributes: Default::default(),
        lines: Default::default(),
    }
}
