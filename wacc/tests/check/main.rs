//! `wacc run` with `--check`, `--leaks`, `--profile` and `--trace`.

mod floats;
mod memory;

use std::path::Path;

use assert_cmd::Command;

/// The exit code and standard error of `wacc run` in `directory`.
fn run_in(directory: &Path, arguments: &[&str]) -> (Option<i32>, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wacc"));
    command.current_dir(directory).env("NO_COLOR", "1");
    let output = command
        .env_remove("WACC_EDITION")
        .arg("run")
        .args(arguments)
        .output()
        .unwrap();
    (
        output.status.code(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

/// Runs a `main` that saves r4 and has 8 bytes of locals. `;` separates instructions.
fn run_main(body: &str, helpers: &str, flags: &[&str]) -> (Option<i32>, String) {
    let directory = tempfile::tempdir().unwrap();
    let text = format!(
        ".global main; main: push {{r4, lr}}; sub sp, sp, #8; {body}; \
         mov r0, #0; add sp, sp, #8; pop {{r4, pc}}; {helpers}\n"
    );
    std::fs::write(directory.path().join("x.s"), text.replace("; ", "\n")).unwrap();
    run_in(directory.path(), &[&["x.s"], flags].concat())
}

/// Addresses move whenever the runtime changes.
fn without_addresses(text: &str) -> String {
    let mut parts = text.split("0x");
    let first = parts.next().unwrap().to_owned();
    parts.fold(first, |text, part| {
        let rest = part.trim_start_matches(|digit: char| digit.is_ascii_hexdigit());
        let is_address = part.len() - rest.len() > 4;
        text + "0x"
            + if is_address {
                "…"
            } else {
                &part[..part.len() - rest.len()]
            }
            + rest
    })
}

#[test]
fn each_kind_of_mistake_is_explained_at_its_line() {
    let directory = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/check/mistakes");
    for entry in std::fs::read_dir(&directory).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let (stem, _) = name.split_once('.').unwrap();
        let text = std::fs::read_to_string(directory.join(&name)).unwrap();
        let line = 1 + text
            .lines()
            .position(|line| line.contains("<- here"))
            .unwrap();
        let (code, report) = run_in(&directory, &["--check", &name]);
        assert_eq!(code, Some(1), "{name}");
        assert!(
            report.contains(&format!("error: [{}]", stem.replace('_', "-"))),
            "{report}"
        );
        assert!(report.contains(&format!("{name}:{line}")), "{report}");
        // The depth of an overflow depends on the size of the compiler's frames.
        if stem != "stack_overflow" {
            insta::assert_snapshot!(stem, without_addresses(&report));
        }
    }
}

#[test]
fn mistakes_are_found_in_other_guises() {
    let format = "format: .asciz \"%d\"";
    for (tag, body, helpers) in [
        ("callee-saved", "bl f", "f: add r4, sp, #0; mov pc, lr"),
        ("callee-saved", "mov r8, #0", ""),
        (
            "callee-saved",
            "bl f",
            "f: mov r5, #1; mov r0, #10; b putchar",
        ),
        (
            "caller-saved",
            "bl getchar; mov r4, r12; add r4, r4, #1",
            "",
        ),
        (
            "caller-saved",
            "bl getchar; adr r0, format; bl printf",
            format,
        ),
        ("caller-saved", "mov r0, #4; bl malloc; str r0, [r1]", ""),
        ("caller-saved", "cmp r0, r0; bl getchar; movne r0, #1", ""),
        (
            "stack-balance",
            "bl f",
            "f: push {r4, r5, lr}; pop {r4, pc}",
        ),
        (
            "return-address",
            "bl f",
            "f: push {lr}; str sp, [sp]; pop {pc}",
        ),
        ("return-address", "bl f", "f: bl getchar; b getchar"),
        ("uninitialised", "ldr r0, [sp]; bl putchar", ""),
        ("uninitialised", "ldr r0, [sp]; bl exit", ""),
        ("uninitialised", "mov r0, sp; bl puts", ""),
        (
            "uninitialised",
            "strb r0, [sp]; ldr r1, [sp]; adr r0, format; bl printf",
            format,
        ),
        (
            "uninitialised",
            "mov r0, #4; bl malloc; ldr r0, [r0]; ldr r0, [r0]",
            "",
        ),
        (
            "heap-bounds",
            "mov r0, #4; bl malloc; ldr r0, [r0, #-4]",
            "",
        ),
        (
            "heap-bounds",
            "mov r0, #8; bl malloc; add r0, r0, #4; bl free",
            "",
        ),
        (
            "use-after-free",
            "mov r0, #4; bl malloc; mov r4, r0; bl free; mov r0, r4; bl puts",
            "",
        ),
        ("bad-address", "mov r0, #0; blx r0", ""),
        ("bad-address", "mov r0, #1; bl puts", ""),
        (
            "bad-address",
            "mov r0, #1; mov r1, #65; mov r2, #1; bl write",
            "",
        ),
        (
            "bad-address",
            "mov r0, #0; adr r1, main; mov r2, #1; mov r7, #3; svc #0",
            "",
        ),
        (
            "bad-address",
            "mov r0, #1; mov r1, #0; mov r7, #197; svc #0",
            "",
        ),
        (
            "bad-address",
            "mov r0, #1; mov r1, #8; mov r2, #1; mov r7, #146; svc #0",
            "",
        ),
        (
            "heap-bounds",
            "mov r0, #8; bl malloc; mov r1, r0; mov r0, #1; mov r7, #197; svc #0",
            "",
        ),
        ("stack-overflow", "1: push {r0}; b 1b", ""),
        ("executed-data", "bl format", format),
        ("executed-data", "bl f", "f: mov r0, #1"),
    ] {
        let (code, report) = run_main(body, helpers, &["--check"]);
        assert_eq!(code, Some(1), "{body}: {report}");
        assert!(
            report.contains(&format!("error: [{tag}]")),
            "{body}: {report}"
        );
    }
}

#[test]
fn correct_idioms_raise_no_alarm() {
    for (body, helpers) in [
        ("ldr r0, [sp]; str r0, [sp, #4]; add r0, r0, #1", ""),
        (
            "strb r0, [sp]; ldr r0, [sp]; ands r0, r0, #255; bleq getchar",
            "",
        ),
        (
            "bl getchar; push {r1, r2}; pop {r1, r2}; eors r1, r1, r1; addne r0, r2, #1",
            "",
        ),
        (
            "mov r0, #7; mov r1, #2; bl __aeabi_idivmod; cmp r1, #1; blne abort",
            "",
        ),
        ("adr r1, f; mov lr, pc; mov pc, r1", "f: bx lr"),
        (
            "adr lr, 1f; b f; nop; 1: nop",
            "f: push {lr}; pop {r3}; bx r3",
        ),
        ("bl f", "f: mov r0, #10; b putchar"),
        ("bl join; mov r0, #6; join: nop", ""),
        (
            "mov r4, #9; again: bl test; nop; test: subs r4, r4, #1; blne again",
            "",
        ),
        (
            "cmp r0, #0; blne else; bl fi; else: bl getchar; fi: nop",
            "",
        ),
        ("cmp r0, #0; beq out; bl out; 1: b 1b; out: nop", ""),
        ("sub sp, sp, #1; bl join; nop; join: add sp, sp, #1", ""),
        ("bl f", "f: push {lr}; bl join; nop; join: pop {r3}; bx r3"),
        ("bl f", "f: push {lr}; bl twice; pop {lr}; twice: bx lr"),
        (
            "push {r6, r7}; mov r0, #0; mov r1, #0; add r2, sp, #8; mov r3, #8; mov r7, #175; \
             svc #0; pop {r6, r7}; ldr r0, [sp, #4]; cmp r0, #0; blne abort",
            "",
        ),
        ("bl f", "f: push {r5}; mov r0, #0; bl exit"),
        (
            "mov r0, #1; mov r1, #4; bl calloc; mov r1, #8; bl realloc; bl strdup; bl puts",
            "",
        ),
    ] {
        let (code, report) = run_main(body, helpers, &["--check"]);
        assert_eq!(code, Some(0), "{body}: {report}");
    }
}

#[test]
fn a_forgotten_push_is_reported_however_the_code_before_it_ends() {
    for ending in [
        "pop {r4, pc}",
        "bl exit",
        "bl fail",
        "mov r7, #1; svc #0",
        "pop {r4, lr}; b g",
    ] {
        let helpers = format!(
            "fail: bl abort; f: push {{r4, lr}}; bl g; {ending}; g: mov r0, #5; pop {{r4, pc}}"
        );
        let (_, report) = run_main("bl f", &helpers, &["--check"]);
        assert!(
            report.starts_with("error: [stack-balance] `g`"),
            "{ending}: {report}"
        );
    }
}

#[test]
fn code_in_a_data_section_is_shown_at_its_line() {
    let directory = tempfile::tempdir().unwrap();
    for text in [
        ".global main\n.data\nmain: bx lr\n",
        ".global main\nmain: b f; .data\nf: bx lr\n",
    ] {
        let text = format!("{text}.section .note.GNU-stack,\"\",%progbits\n");
        std::fs::write(directory.path().join("x.s"), text).unwrap();
        let (code, report) = run_in(directory.path(), &["--check", "x.s"]);
        assert_eq!(code, Some(1));
        assert!(
            report.contains("--> x.s:3:") && report.contains("`.text`"),
            "{report}"
        );
    }
}

#[test]
fn a_broken_convention_is_reported_once_and_hides_nothing() {
    let helpers = "outer: push {r5, lr}; bl inner; pop {r5, pc}; inner: mov r9, #1; bx lr; \
                   odd: push {r4, lr}; sub sp, #1; bl twice; bl getchar; add sp, #1; pop {r4, pc}; \
                   twice: push {r4, lr}; bl getchar; pop {r4, pc}";
    let body =
        "bl outer; mov r9, #2; bl outer; bl odd; bl odd; mov r0, #4; bl malloc; str r0, [r0, #4]";
    let (code, report) = run_main(body, helpers, &["--check"]);
    let tags = Vec::from_iter(
        report
            .lines()
            .filter_map(|line| line.strip_prefix("error: [")?.split(']').next()),
    );
    assert_eq!(
        tags,
        ["callee-saved", "stack-alignment", "heap-bounds"],
        "{report}"
    );
    assert_eq!(code, Some(1));
    assert_eq!(
        run_main("bl outer", helpers, &["--check"])
            .1
            .matches("error: ")
            .count(),
        1
    );
}

#[test]
fn a_spoilt_return_address_names_the_store() {
    let (_, report) = run_main("mov r0, #0; str r0, [sp, #12]; nop", "", &["--check"]);
    assert!(
        report.contains("overwrites the saved return address\n --> x.s:5:"),
        "{report}"
    );
}

#[test]
fn the_librarys_work_is_counted_apart_and_laid_at_its_call() {
    let body = "ldr r4, =50000; 1: mov r0, #9; mov r1, #2; bl __aeabi_idiv; subs r4, #1; bne 1b";
    for engine in ["interp", "jit"] {
        let (_, report) = run_main(body, "", &["--stats", "--engine", engine]);
        assert!(
            report.starts_with("instructions: ") && report.contains("\nown: 250006\n"),
            "{report}"
        );
    }
    let (_, report) = run_main("mov r0, #9; bl putchar", "", &["--profile"]);
    let busiest_line = report
        .split("line\n")
        .nth(1)
        .unwrap()
        .lines()
        .next()
        .unwrap();
    assert!(
        busiest_line.ends_with("bl putchar") && !report.contains("::"),
        "{report}"
    );
}

#[test]
fn escape_sequences_in_names_and_lines_stay_text() {
    let directory = tempfile::tempdir().unwrap();
    let name = if cfg!(unix) { "a\x1b]0;b\x07.s" } else { "a.s" };
    let text = ".global main\nmain: mov r0, #0 @ \x1b[2J\nldr r0, [r0] @ \x1b[2J \u{9b}\u{202e}\n";
    std::fs::write(directory.path().join(name), text).unwrap();
    for flag in ["--stats", "--check", "--profile", "--trace"] {
        let (_, report) = run_in(directory.path(), &[flag, name]);
        assert!(report.contains("[2J "), "{report}");
        assert!(
            !report.contains(['\x1b', '\x07', '\u{9b}', '\u{202e}']),
            "{report:?}"
        );
    }
}

#[test]
fn an_allowed_mistake_passes() {
    let flags = ["--check", "--allow", "callee-saved"];
    assert_eq!(run_main("mov r5, #1", "", &flags), (Some(0), String::new()));
    let flags = ["--leaks", "--allow", "callee-saved"];
    assert_eq!(run_main("mov r5, #1", "", &flags).0, Some(0));
}

#[test]
fn a_stack_aligned_to_four_earns_one_warning() {
    let (code, report) = run_main(
        "push {r0}; bl getchar; bl getchar; pop {r0}",
        "",
        &["--check"],
    );
    assert_eq!(code, Some(0));
    assert_eq!(report.matches("warning: [stack-alignment]").count(), 1);
}

#[test]
fn leaks_are_listed_by_place() {
    let body = "mov r0, #3; bl malloc; bl free; mov r0, #5; bl malloc";
    let expected = "leak: 5 bytes in 1 block never freed, allocated by\n  #0 main at x.s:8\n";
    assert_eq!(
        run_main(body, "", &["--leaks"]),
        (Some(0), expected.to_owned())
    );
}

#[test]
fn the_trace_and_the_profile_agree_with_the_count() {
    let body = "mov r4, #50; 1: subs r4, r4, #1; bne 1b";
    let (_, report) = run_main(body, "", &["--trace", "--profile", "--stats"]);
    let traced = report.lines().filter(|line| line.starts_with("0x")).count();
    assert!(
        report.contains(&format!("instructions: {traced}\n")),
        "{report}"
    );
    assert!(report.contains(" r4=0x0 flags=-ZC-\n"), "{report}");
    let has_row = |count, name| {
        let mut rows = report.lines().map(str::trim);
        rows.any(|row| row.starts_with(count) && row.ends_with(name))
    };
    assert!(
        has_row("106 ", "main") && has_row("50 ", "x.s:6  bne 1b"),
        "{report}"
    );
}
