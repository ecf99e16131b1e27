//! What bad input gets: messages, and never a panic.

use armasm::source::{Position, Source};

fn messages(text: impl Into<Vec<u8>>) -> String {
    let source = Source::new("test.s", text);
    let errors = translate(&source).object.err().unwrap_or_default();
    armasm::render(&errors, &source, false)
}

fn translate(source: &Source) -> armasm::Translation {
    armasm::translate(source, Default::default(), &mut |name| match name {
        "faulty.s" => Ok(Source::new(name, "nop\nmvo r0, r1\nb 1f\n")),
        "endless.s" => Ok(Source::new(name, ".include \"endless.s\"\n")),
        _ => Err(format!("cannot read {name}")),
    })
}

#[test]
fn errors_of_every_stage_and_file_come_in_one_run() {
    insta::assert_snapshot!(messages(
        ".macro set value\nmov r0, #\\value\n.endm\nldr r0, =0x12345678\nldr r1, =0x12345679\npop {pc}\nset 257\nldrbeq r0, [r1]\nmul pc, r0, r1\nvadd.f32 s0, s0, s1\n.include \"faulty.s\"\n.include \"lost.s\"\n.space 5000\n.if 1\n"
    ));
}

#[test]
fn a_file_for_another_processor_gets_one_error() {
    for (text, processor) in [
        (".intel_syntax noprefix\nmain:\npush rbp\nret\n", "x86"),
        ("main:\npushq %rbp\nmovq %rsp, %rbp\n", "x86"),
        ("main:\nstp fp, lr, [sp, #-16]!\nret\n", "AArch64"),
        ("main: mov w0, #0\nret\n", "AArch64"),
    ] {
        let report = messages(text);
        assert!(
            report.contains(processor) && report.matches("error").count() == 1,
            "{report}"
        );
    }
}

#[test]
fn expansion_is_bounded() {
    let doubling =
        ".macro grow text\ngrow \\text\\text\\text\\text\\text\\text\\text\\text\n.endm\n";
    for (text, complaint) in [
        (".macro again\nagain\nagain\n.endm\nagain", "100 deep"),
        (".include \"endless.s\"", "100 deep"),
        (".rept 1 << 40\n.endr", "256 MiB"),
        (&format!("{doubling}grow x"), "256 MiB"),
    ] {
        assert!(messages(text).contains(complaint), "{text}");
    }
}

#[test]
fn other_encodings_give_the_same_object_and_a_warning() {
    let text = "nop @ é\n.ascii \"é\"\n";
    let utf16 = |mark: &str, unit: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}")
            .encode_utf16()
            .flat_map(unit)
            .collect::<Vec<u8>>()
    };
    let expected = translate(&Source::new("test.s", text)).object.unwrap();
    for (bytes, warns) in [
        (text.replace('\n', "\r\n").into_bytes(), false),
        (text.replace('\n', "\r").into_bytes(), true),
        (format!("\u{feff}{text}").into_bytes(), true),
        (utf16("\u{feff}", u16::to_le_bytes), true),
        (utf16("\u{feff}", u16::to_be_bytes), true),
        (utf16("", u16::to_le_bytes), true),
    ] {
        let translation = translate(&Source::new("test.s", bytes));
        assert_eq!(translation.warning.is_some(), warns);
        assert_eq!(translation.object.unwrap(), expected);
    }
}

#[test]
fn every_syntax_error_is_reported() {
    insta::assert_snapshot!(messages(
        "mov r0, #257\nsdiv r0, r1, r2\nldr r0, [r1, #4096]\nadd r0, r16, #1\npush {r4\n.wrod 1\n.thumb\n"
    ));
}

#[test]
fn every_layout_error_is_reported() {
    insta::assert_snapshot!(messages(
        "twice: ldr r0, =0x12345678\ntwice: b 1f\nldr r0, far\n.space 4096\n.data\nfar: .word 1\n"
    ));
}

#[test]
fn a_pool_reaches_exactly_as_far_as_a_load() {
    let pool_after = |gap| messages(format!("ldr r0, =0x12345678\n.space {gap}\n.ltorg"));
    assert_eq!(pool_after(4096), "");
    assert!(pool_after(4100).contains("too far"));
}

#[test]
fn deep_and_circular_expressions_are_errors() {
    for text in [
        format!(".word {}1", "(".repeat(100_000)),
        format!(".word x{}", "*x".repeat(100_000)),
        ".set a, b\n.set b, a".to_owned(),
    ] {
        assert!(messages(text).contains("nested too deeply"));
    }
}

#[test]
fn bytes_that_are_not_utf8_keep_their_place() {
    let text = b"@ caf\xe9\r\n.ascii \"\xfe\xfd\xfc\" @ \xc3\xa9!";
    let source = Source::new("test.s", text);
    assert_eq!(source.line(1), Some("@ caf\x1a"));
    assert_eq!(
        source.position(text.len() - 1),
        Position {
            line: 2,
            column: 17
        }
    );
    let object = armasm::assemble(&armasm::parse(&source).unwrap()).unwrap();
    assert!(object.windows(3).any(|bytes| bytes == b"\xfe\xfd\xfc"));
}

#[test]
fn random_tokens_get_an_object_or_an_error_with_a_place() {
    const HEADS: &str = "ldr ldrd mov add b adr push x: 1: x= .word .set .comm .section .bss .space .ascii .size .ltorg .weak é .macro .endm .rept .irp .endr .if .else .endif .fill .org .text .loc .file adrl ldm blx ldrh x";
    const TAILS: &str =
        "r0, r0, r0 pc x x, 1 1f 1b -4 # = [ ] { } ( ) , . - * ! ' \" \"é\" é /* \r \0 x(GOT)";
    let mut random = fastrand::Rng::with_seed(1);
    let [heads, tails] = [HEADS, TAILS].map(|words| words.split(' ').collect::<Vec<_>>());
    for _ in 0..30_000 {
        let mut text = String::new();
        for _ in 0..random.usize(1..4) {
            text += random.choice(&heads).unwrap();
            for _ in 0..random.usize(..4) {
                text = text + " " + random.choice(&tails).unwrap();
            }
            text += "\n";
        }
        let report = messages(text.as_str());
        assert!(
            report.is_empty() || report.contains("test.s:"),
            "{text:?}: {report}"
        );
    }
}
