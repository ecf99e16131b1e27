//! The listing and the disassembly.

use armasm::source::Source;

#[test]
fn a_program_is_listed_and_disassembled() {
    let text = "main:\tldr r0, =text\n\tbl puts\n\tb main\n\t.include \"two.s\"\n\t.ltorg\ntext:\t.asciz \"hello\"\n";
    let mut options = armasm::Options::default();
    options.listing = true;
    let translation = armasm::translate(&Source::new("test.s", text), options, &mut |_| {
        Ok("mov r0, #1\nbx lr\n".into())
    });
    let disassembly = armasm::disassemble(&translation.object.unwrap()).unwrap();
    insta::assert_snapshot!(translation.listing.unwrap() + "\n" + &disassembly);
    assert!(armasm::disassemble(text.as_bytes()).is_err());
}
