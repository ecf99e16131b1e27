//! Programs that never stop of their own accord. Each meets a limit, and the host outlives it.

use std::process::{Command, Stdio};

use crate::command_line::{ARMEMU, ENGINES, PRINT_FOR_EVER, SPIN, armemu, built, finish};

/// The engines, and the observers that have an interpreter of their own.
const MODES: [&str; 4] = [ENGINES[0], ENGINES[1], "--check", "--profile"];

/// It exits with 7 when it is refused, as do the next two.
const MALLOC: &str = "
    1: mov r0, #100; bl malloc; cmp r0, #0; strne r0, [r0]; bne 1b
    mov r0, #7; bl exit";

const BRK: &str = "
    mov r7, #45; mov r0, #0; svc #0
    1: add r4, r0, #4096; mov r0, r4; svc #0; cmp r0, r4; streq r0, [r0, #-4]; beq 1b
    mov r0, #7; bl exit";

const MMAP: &str = "
    mov r7, #192; mov r1, #4096; mov r2, #3; mov r3, #0x22
    1: mov r0, #0; svc #0; cmn r0, #12; strne r0, [r0]; bne 1b
    mov r0, #7; bl exit";

/// Maps `size` bytes that allow everything, and leaves their address in r0 and r4, and size in r1.
fn mapping(size: u32) -> String {
    format!(
        "mov r0, #0; mov r1, #{size}; mov r2, #7; mov r3, #0x22; mov r7, #192; svc #0; mov r4, r0"
    )
}

#[track_caller]
fn assert_ends(command: &mut Command, input: &str, code: i32, words: &str) {
    let (ended, said) = finish(command.stdout(Stdio::null()), input.as_bytes());
    assert!(
        ended == Some(code) && said.contains(words),
        "{command:?}: {ended:?}\n{said}"
    );
}

#[test]
fn looping_and_printing_stop_at_either_limit() {
    for directory in [SPIN, PRINT_FOR_EVER].map(built) {
        for mode in MODES {
            for (limit, words) in [
                ("--max-steps=300000", "step limit"),
                ("--timeout=0.05", "time limit"),
            ] {
                assert_ends(
                    &mut armemu(&directory, &[mode, limit, "program"]),
                    "",
                    124,
                    words,
                );
            }
        }
    }
}

#[test]
fn recursion_stops_at_the_end_of_the_stack() {
    let directory = built("push {r4-r10, lr}; bl main");
    for mode in MODES {
        let code = if mode == "--check" { 1 } else { 139 };
        assert_ends(
            &mut armemu(&directory, &[mode, "program"]),
            "",
            code,
            "overflow",
        );
    }
}

#[test]
fn every_way_of_allocating_stops_at_the_memory_limit() {
    for directory in [MALLOC, BRK, MMAP].map(built) {
        for mode in MODES {
            assert_ends(
                &mut armemu(&directory, &[mode, "--max-memory=8M", "program"]),
                "",
                7,
                "",
            );
        }
    }
}

#[test]
fn the_memory_limit_is_one_gibibyte_by_default() {
    let directory = built(
        "mov r4, #0; mov r7, #192; mov r1, #64 << 20; mov r2, #3; mov r3, #0x22
        1: mov r0, #0; svc #0; cmn r0, #12; addne r4, r4, #1; bne 1b
        mov r0, r4; bl exit",
    );
    for engine in ENGINES {
        // The executable itself takes a little of the sixteenth piece.
        assert_ends(&mut armemu(&directory, &[engine, "program"]), "", 15, "");
    }
}

#[test]
fn the_address_space_cannot_be_cut_into_countless_pieces() {
    let directory = built(&format!(
        "{}; mov r5, #0; mov r1, #4096; mov r2, #1; mov r7, #125
        1: add r0, r4, r5, lsl #13; svc #0; cmp r0, #0; addeq r5, r5, #1; beq 1b
        mov r0, r5, lsr #8; bl exit",
        mapping(512 << 20)
    ));
    for engine in ENGINES {
        assert_ends(&mut armemu(&directory, &[engine, "program"]), "", 15, "");
    }
}

#[test]
fn one_call_cannot_write_more_than_linux_allows() {
    let directory = built(&format!(
        "{}; mov r2, #0
        1: push {{r0, r1}}; add r2, r2, #1; cmp r2, #1024; bne 1b
        mov r0, #1; mov r1, sp; mov r7, #146; svc #0; neg r0, r0; bl exit",
        mapping(512 << 20)
    ));
    assert_ends(&mut armemu(&directory, &["program"]), "", 22, "");
}

/// Runs `body` in `mebibytes` of the host's address space. The debugger is told to `run` twice.
#[track_caller]
fn assert_ends_within(mebibytes: u32, body: &str, flags: &str, code: i32, words: &str) {
    if !cfg!(target_os = "linux") {
        return eprintln!("skipped: only Linux enforces `ulimit -v`");
    }
    let directory = built(body);
    let script = format!("ulimit -v {}; exec \"$0\" {flags} program", mebibytes << 10);
    let mut shell = Command::new("sh");
    shell.current_dir(&directory).args(["-c", &script, ARMEMU]);
    assert_ends(&mut shell, "run\nrun\n", code, words);
}

#[test]
fn on_a_small_host_it_is_the_program_that_runs_out_of_memory() {
    for body in [MALLOC, BRK, MMAP] {
        assert_ends_within(220, body, "", 7, "");
        assert_ends_within(220, body, "--check", 7, "");
    }
    assert_ends_within(
        220,
        MMAP,
        "--debug",
        0,
        "status 7.\n(debug) run\nProgram exited",
    );
}

#[test]
fn code_on_countless_pages_takes_bounded_memory() {
    let hop_from_page_to_page = format!(
        "{}; ldr r2, =0xea0003fe; mov r3, #0
        1: str r2, [r4, r3]; add r3, r3, #4096; cmp r3, r1; bne 1b
        mov r2, #5; mov r7, #125; svc #0; bx r4",
        mapping(128 << 20)
    );
    assert_ends_within(400, &hop_from_page_to_page, "", 139, "");
}

#[test]
fn a_profile_of_countless_addresses_takes_bounded_memory() {
    let run_through_zeros = format!("{}; bx r4", mapping(16 << 20));
    let flags = "--profile --max-steps=4000000";
    assert_ends_within(300, &run_through_zeros, flags, 124, "too many addresses");
}

#[test]
fn the_debugger_remembers_a_bounded_number_of_calls() {
    let flags = "--debug --max-steps=12000000";
    assert_ends_within(900, "1: sub sp, sp, #4; bl 1b", flags, 0, "step limit");
}

#[test]
fn the_debugger_does_not_hold_a_huge_write() {
    let write_it_all = format!(
        "{}; mov r2, r1; mov r1, r4; mov r0, #1; mov r7, #4; svc #0; mov r0, #7; bl exit",
        mapping(256 << 20)
    );
    assert_ends_within(700, &write_it_all, "--debug", 0, "status 7");
}

#[test]
fn the_debugger_forgets_what_is_too_large_to_undo() {
    let directory = built(&format!(
        "{}; mov r5, r4; add r6, r4, r1; mvn r8, #0; mvn r9, #0; mvn r10, #0; mvn r11, #0
        1: stmia r5!, {{r8-r11}}; stmia r5!, {{r8-r11}}; cmp r5, r6; bne 1b
        mov r7, #91; svc #0; mov r0, #7; bl exit",
        mapping(32 << 20)
    ));
    let mut debugger = armemu(&directory, &["--debug", "program"]);
    assert_ends(
        &mut debugger,
        "run\nreverse-continue\n",
        0,
        "instructions are forgotten",
    );
}
