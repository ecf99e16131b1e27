//! What bad input gets: messages, and never a panic.

use crate::messages;

#[test]
fn errors_of_every_stage_and_file_come_in_one_run() {
    insta::assert_snapshot!(messages(
        ".macro set value\nmov r0, #\\value\n.endm\nldr r0, =0x12345678\nldr r1, =0x12345679\npop {pc}\nset 257\nldrbeq r0, [r1]\nmul pc, r0, r1\nvadd.f32 s0, s0, s1\n.include \"faulty.s\"\n.include \"lost.s\"\n.space 5000\n.if 1\n"
    ));
}

#[test]
fn a_file_for_another_processor_or_in_another_language_gets_one_error() {
    for (text, processor) in [
        (".intel_syntax noprefix\nmain:\npush rbp\nret\n", "x86"),
        ("main:\npushq %rbp\nmovq %rsp, %rbp\n", "x86"),
        ("main:\nstp fp, lr, [sp, #-16]!\nret\n", "AArch64"),
        ("main: mov w0, #0\nret\n", "AArch64"),
        (
            "# Output:\nbegin\n  int x = 1 ;\n  exit x\nend\n",
            "this is WACC",
        ),
        (
            "#include <stdio.h>\n\nint main(void) {\n  return 0;\n}\n",
            "this is C",
        ),
    ] {
        let report = messages(text);
        assert!(
            report.contains(processor) && report.matches("error").count() == 1,
            "{report}"
        );
    }
}

#[test]
fn every_syntax_error_is_reported() {
    insta::assert_snapshot!(messages(
        "mov r0, #257\nsdiv r0, r1, r2\nldr r0, [r1, #4096]\nadd r0, r16, #1\npush {r4\n.wrod 1\n.thumb\n"
    ));
}

#[test]
fn what_the_processor_lacks_is_refused_with_a_way_to_get_it() {
    insta::assert_snapshot!(messages(
        "movw r0, #1\nfadds s0, s1, s2\n.arch armv7-a\nudiv r0, r1, r2\n.fpu vfp\nvmov.f32 s0, #1.0\nvldr d16, [r0]\n"
    ));
}

#[test]
fn what_is_not_supported_is_named() {
    for (line, message) in [
        ("pldw [r0]", "`pldw` is among the instructions of ARMv7"),
        ("ldrhteq r0, [r1]", "instructions of ARMv7"),
        ("crc32b r0, r1, r2", "instructions of ARMv8"),
        ("vselgt.f32 s0, s1, s2", "instructions of ARMv8"),
        ("cbz r0, .", "Thumb code"),
        ("vadd.f16 s0, s1, s2", "half precision"),
        ("vcvtb.f32.f16 s0, s1", "half precision"),
        ("vadd.i32 d0, d1, d2", "NEON"),
        ("vadd.f32 d0, d1, d2", "NEON"),
        ("vadd.f32 q0, q1, q2", "NEON"),
        ("vld1.32 {d0}, [r0]", "NEON"),
        ("vpadd.f32 d0, d1, d2", "NEON"),
        ("vmov d0, d1", "NEON"),
        ("vmvo.f64 d0, d1", "did you mean `vmov`?"),
    ] {
        let report = messages(format!(".arch armv8-a; .fpu neon-fp-armv8\n{line}"));
        assert!(report.contains(message), "{line}: {report}");
    }
}

#[test]
fn slips_in_floating_point_are_explained() {
    insta::assert_snapshot!(messages(
        ".fpu vfpv3\nvadd s0, s1, s2\nvmov.f32 s0, #0.1\nvldr s0, =1.5\nvldr s0, [r0], #4\nvldr s0, [r0, r1]\nvmov r0, d0\nvpush {d8, d10}\nvcmp.f32 s0, #1\n.float 1e39\n.double 1.5f\nvldr d0, =1\nbx lr\n.space 1024\n"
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
fn random_tokens_get_an_object_or_an_error_with_a_place() {
    const HEADS: &str = "ldr ldrd mov add b adr push x: 1: x= .word .set .comm .section .bss .space .ascii .size .ltorg .weak é .macro .endm .rept .irp .endr .if .else .endif .fill .org .text .loc .file adrl ldm blx ldrh x .fpu .float movw vldr vmov vpush bfi";
    const TAILS: &str = "r0, r0, r0 pc x x, 1 1f 1b -4 # = [ ] { } ( ) , . - * ! ' \" \"é\" é /* \r \0 x(GOT) s0, d31 :lower16: 1.5e";
    let mut random = fastrand::Rng::with_seed(1);
    let [heads, tails] = [HEADS, TAILS].map(|words| words.split(' ').collect::<Vec<_>>());
    for _ in 0..30_000 {
        let mut text = String::from(["", ".cpu cortex-a7; .fpu vfpv4\n"][random.usize(..2)]);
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

#[test]
fn a_label_that_lacks_its_colon_is_not_taken_for_another_language() {
    assert!(messages("main: nop\nbegin\nnop").contains("unknown instruction `begin`"));
}

#[test]
fn a_definition_in_terms_of_itself_is_an_error() {
    assert!(messages(".set a, b\n.set b, a").contains("`a` is defined in terms of itself"));
}

#[test]
fn the_same_mistake_in_two_files_is_two_errors() {
    let report = messages("nop\nmvo r0, r1\n.include \"faulty.s\"");
    assert!(
        report.contains("test.s:2:1") && report.contains("faulty.s:2:1"),
        "{report}"
    );
}

#[test]
fn an_error_far_along_a_line_has_its_true_column() {
    let report = messages(format!("@ é\n{}mvo r0, r1", "/*é*/nop; ".repeat(1000)));
    assert!(
        report.contains("test.s:2:10001") && report.len() < 1000,
        "{report}"
    );
}

#[test]
fn a_slip_that_gnu_as_refuses_is_named() {
    for (text, message) in [
        (
            "add r0, #1, #2",
            "only the last operand can be an immediate",
        ),
        (".ascii \"a\0b\"", "a string cannot hold a raw NUL byte"),
        (".syntax unified\nadd r0, r1, lsl #2", "a third register"),
        (
            ".byte 1\nb f\n.align 2\nf:",
            "this instruction is not aligned",
        ),
        ("b f\n.byte 1\nf: nop", "the target is not aligned"),
    ] {
        assert!(messages(text).contains(message), "{}", messages(text));
    }
}
