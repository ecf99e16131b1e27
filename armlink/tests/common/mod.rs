//! What the test files share.

use armasm::source::Source;

/// The object for assembly that is known to be good.
pub fn assemble(text: &str) -> Vec<u8> {
    let program = armasm::parse(&Source::new("test.s", text)).unwrap();
    armasm::assemble(&program).unwrap()
}
