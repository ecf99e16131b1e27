//! The checker and the tracer on floating point, and on ARMv7's instructions.

use crate::run_main;

const DECIDE: &str = "vcmp.f64 d0, #0; vmrs APSR_nzcv, fpscr; movgt r0, #1";

fn check(body: &str, helpers: &str) -> (Option<i32>, String) {
    run_main(body, helpers, &["--check", "--cpu", "cortex-a7"])
}

#[test]
fn mistakes_are_found() {
    for (words, body, helpers) in [
        (
            "[callee-saved] `f` returns with d9 changed",
            "bl f",
            "f: vmov.f32 s19, #1.0; bx lr",
        ),
        (
            "[callee-saved] `main` returns with d8 changed",
            "mov r0, #0; vmov d8, r0, r0",
            "",
        ),
        (
            "[uninitialised]",
            &format!("vldr d1, [sp]; vadd.f64 d0, d1, d1; {DECIDE}"),
            "",
        ),
        ("it comes from d0 (s0 and s1)", DECIDE, ""),
        (
            "[uninitialised]",
            "vstr s5, [sp]; ldr r0, [sp]; bl putchar",
            "",
        ),
        (
            "[caller-saved] d0 (s0 and s1) is used",
            &format!("vmov.f64 d0, #1.0; bl getchar; {DECIDE}"),
            "",
        ),
        ("[heap-bounds]", "mov r0, #4; bl malloc; vldr d0, [r0]", ""),
        (
            "[uninitialised]",
            "ldr r1, [sp]; bfc r1, #0, #4; ubfx r0, r1, #2, #4; bl putchar",
            "",
        ),
    ] {
        let (code, report) = check(body, helpers);
        assert!(
            code == Some(1) && report.contains(words),
            "{body}\n{report}"
        );
    }
}

#[test]
fn sound_code_passes() {
    for (body, helpers) in [
        (
            "bl f",
            "f: vpush {d8, d9}; vmov.f64 d9, #1.0; vpop {d8, d9}; bx lr",
        ),
        (
            &format!(
                "vpush {{d8}}; vmov.f64 d8, #1.0; bl getchar; vmov.f64 d0, d8; {DECIDE}; vpop {{d8}}"
            ),
            "",
        ),
        ("vldr d0, [sp]; vmov.f64 d1, d0; vstr d1, [sp]", ""),
        (
            "ldr r1, [sp]; mov r2, #65; bfi r1, r2, #4, #8; ubfx r0, r1, #4, #8; bl putchar",
            "",
        ),
    ] {
        assert_eq!(check(body, helpers), (Some(0), String::new()), "{body}");
    }
}

#[test]
fn the_trace_shows_numbers() {
    let body = "vmov.f32 s3, #2.5; vcvt.f64.f32 d4, s3; vsqrt.f64 d4, d4";
    let (_, trace) = run_main(body, "", &["--trace", "--cpu", "cortex-a7"]);
    for words in [
        "s3=2.5 (0x40200000)",
        "d4=2.5 (",
        "d4=1.5811388300841898",
        "fpscr=0x10",
    ] {
        assert!(trace.contains(words), "{words}\n{trace}");
    }
}

#[test]
fn short_vectors_are_refused_clearly() {
    let body = "mov r0, #0x30000; vmsr fpscr, r0; vadd.f32 s8, s8, s16";
    let (code, report) = run_main(body, "", &["--cpu", "arm1176jzf-s"]);
    assert!(
        code == Some(132) && report.contains("short vectors are not supported"),
        "{report}"
    );
}
