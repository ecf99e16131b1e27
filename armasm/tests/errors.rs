//! What bad input gets: messages, and never a panic.

use armasm::source::{Position, Source};

fn messages(text: impl Into<Vec<u8>>) -> String {
    let source = Source::new("test.s", text);
    let result = armasm::parse(&source).and_then(|program| armasm::assemble(&program));
    armasm::render(&result.err().unwrap_or_default(), &source, false)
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
    const HEADS: &str = "ldr ldrd mov add b adr push x: 1: x= .word .set .comm .section .bss .space .ascii .size .ltorg .weak é";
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
