//! The tests of the library and of the command.

mod command;
mod link;

use armasm::source::Source;

/// The object for assembly that is known to be good.
fn assemble(text: &str) -> Vec<u8> {
    let program = armasm::parse(&Source::new("test.s", text)).unwrap();
    armasm::assemble(&program).unwrap()
}
