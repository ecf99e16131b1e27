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

#[test]
fn later_instructions_are_listed_and_disassembled() {
    let text = "movw r0, #:lower16:x-4\nmovt r0, #:upper16:x-.\nsdiv r0, r0, r1\nfldd d17, half\nfmstat\nhalf: .double 0.5\n";
    let mut options = armasm::Options::default();
    options.listing = true;
    options.processor = Some(armasm::isa::Processor::CortexA7);
    let translation = armasm::translate(
        &Source::new("test.s", text),
        options,
        &mut crate::read_included,
    );
    let disassembly = armasm::disassemble(&translation.object.unwrap()).unwrap();
    insta::assert_snapshot!(translation.listing.unwrap() + "\n" + &disassembly);
}

#[test]
fn a_call_frame_may_name_a_floating_point_register() {
    let text = ".cfi_offset d8, -8; .cfi_restore s17";
    let printed = armasm::parse(&Source::new("test.s", text))
        .unwrap()
        .to_string();
    assert!(
        printed.contains("offset 264, -8") && printed.contains("restore 81"),
        "{printed}"
    );
}
