//! Each limit, just at it and just past it, and the long inputs that have none.

use armasm::source::Source;

use crate::{messages, object};

const LIMIT: usize = 256 << 20;

fn assert_one_error(text: &str, complaint: &str) {
    let report = messages(text);
    assert!(
        report.contains(complaint) && report.matches("error:").count() == 1,
        "{report}"
    );
}

/// Runs `test` on an eighth of the stack that a thread usually has.
fn on_small_stack(test: fn()) {
    let thread = std::thread::Builder::new().stack_size(256 << 10);
    thread.spawn(test).unwrap().join().unwrap();
}

#[test]
fn expansions_nest_100_deep() {
    let shapes: [fn(usize) -> String; 4] = [
        |depth| {
            format!(
                ".macro down n\n.if \\n > 1\ndown \\n-1\n.else\nnop\n.endif\n.endm\ndown {depth}"
            )
        },
        |depth| ".rept 1\n".repeat(depth) + "nop\n" + &".endr\n".repeat(depth),
        |depth| ".irp x, 1\n".repeat(depth) + "nop\n" + &".endr\n".repeat(depth),
        |depth| format!(".include \"{depth}.s\""),
    ];
    for shape in shapes {
        assert_eq!(object(shape(100)), object("nop"));
        assert_one_error(&shape(101), "more than 100 deep");
    }
    assert_one_error(".macro again\nagain\nagain\n.endm\nagain", "100 deep");
    assert_one_error(".include \"endless.s\"", "100 deep");
}

#[test]
fn expansion_that_would_never_end_is_refused() {
    let growing = |copies: &str| format!(".macro grow text:vararg\ngrow {copies}\n.endm\ngrow x");
    let comment = "@".repeat(10_000);
    for text in [
        ".rept 1 << 40\n.endr".to_owned(),
        format!(".rept 1000\n.rept 1000\n{comment}\n.endr\n.endr"),
        ".irpc x, 0123456789\n".repeat(12) + &comment + &"\n.endr".repeat(12),
        format!(
            ".macro fork n\n{comment}\n.if \\n\nfork \\n-1\nfork \\n-1\n.endif\n.endm\nfork 50"
        ),
        growing(&"\\text".repeat(8)),
        growing("\\text,\\text"),
    ] {
        assert_one_error(&text, "expand to more than 256 MiB");
    }
}

#[test]
fn the_output_may_reach_256_mib_and_not_pass_it() {
    for whole in [
        ".space 256 << 20",
        ".fill 32 << 20, 8, 7",
        ".org 256 << 20, 1",
        ".space 128 << 20; .data; .space 128 << 20",
        // An aligned section has as much padding before it in the file.
        "nop; .align 27; .word 0",
        ".rept 256; .space 1 << 20; .endr",
        ".irpc x, 0123; .space 64 << 20; .endr",
        ".rept 256; .incbin \"mebibyte.bin\"; .endr",
    ] {
        assert_eq!(object(whole).len() >> 20, LIMIT >> 20, "{whole}");
        assert_one_error(&format!("{whole}; .byte 1; nop"), "limit of 256 MiB");
    }
    for huge in [
        ".space 1 << 40",
        ".fill 1 << 62, 8",
        ".org 1 << 31",
        ".bss; .align 30",
    ] {
        assert_one_error(huge, "limit of 256 MiB");
    }
}

#[test]
fn zeros_in_bss_are_bounded_only_by_the_address_space() {
    assert!(object(".bss; .space (1 << 32) - 1").len() < 1000);
    assert_one_error(".bss; .space 1 << 32", "4 GiB");
}

#[test]
fn expressions_nest_2000_deep_on_any_stack() {
    on_small_stack(|| {
        for (opening, closing, value) in [("(", ")", 1), ("-", "", 1), ("(one + ", ")", 2001)] {
            let nested = |depth| {
                let [opening, closing] = [opening, closing].map(|text| text.repeat(depth));
                format!(".word {opening}one{closing}\n.set one, 1")
            };
            assert_eq!(
                object(nested(2000)),
                object(format!(".word {value}\n.set one, 1"))
            );
            assert_one_error(&nested(2001), "nested more than 2000 deep");
        }
    });
}

#[test]
fn a_long_sum_is_not_nesting() {
    on_small_stack(|| {
        let text = format!(".space one{}\n.set one, 1", " + one".repeat(99_999));
        assert_eq!(object(text), object(".space 100000\n.set one, 1"));
        let text = format!(".word one{}\n.set one, 1", " + one".repeat(99_999));
        assert_eq!(object(text.as_str()), object(".word 100000\n.set one, 1"));
        let program = armasm::parse(&Source::new("test.s", text)).unwrap();
        assert_eq!(program.to_string().matches(" + one").count(), 99_999);
    });
}

#[test]
fn a_long_chain_of_forward_definitions_is_not_nesting() {
    on_small_stack(|| {
        let links = (0..50_000).map(|index| format!(".equ .L{index}, .L{} + 1\n", index + 1));
        let text = format!(".word .L0\n{}.equ .L50000, 0", links.collect::<String>());
        assert_eq!(object(text), object(".word 50000"));
    });
}
