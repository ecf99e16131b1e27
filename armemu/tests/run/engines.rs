//! Which engine runs, and programs at the edges of what translated code does for itself.

use armemu::Outcome;

use crate::command_line::{armemu, built, finish};
use crate::run_file;

const COUNT_DOWN: &str = "mov r0, #0x100000; 1: subs r0, r0, #1; bne 1b; bx lr";

#[test]
fn the_statistics_say_which_engine_ran_and_why() {
    for (body, flag, words) in [
        (COUNT_DOWN, "--engine=jit", "engine: jit ("),
        (COUNT_DOWN, "--engine=interp", "engine: interp (as asked)"),
        (COUNT_DOWN, "--check", "engine: interp (only it can check"),
        (
            "bx lr",
            "--engine=jit",
            "engine: interp (the run was too short",
        ),
    ] {
        let directory = built(body);
        let (_, said) = finish(&mut armemu(&directory, &["--stats", flag, "program"]), b"");
        assert!(said.contains(words), "{said}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_statistics_tell_of_a_refusal_after_which_the_interpreter_runs_alone() {
    // There is room for the guest, but not for the translator's arena as well.
    let script = "ulimit -v 90000; exec \"$0\" --stats program";
    let directory = built(COUNT_DOWN);
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", script, crate::command_line::ARMEMU]);
    let (status, said) = finish(shell.current_dir(&directory), b"");
    assert!(
        said.contains("engine: interp (the system refused"),
        "{said}"
    );
    assert_eq!(status, Some(0));
}

/// The outcome, which every engine must agree on, as on the count.
fn agreed(body: &str) -> Outcome {
    let elf = std::fs::read(built(body).path().join("program")).unwrap();
    run_file(&elf, |options| options.count_instructions = true)
        .0
        .outcome
}

#[test]
fn a_loop_may_be_longer_than_the_hosts_short_jumps_reach() {
    let body = "push {r4-r11, lr}; mov r0, #1024
        1: .rept 500; push {r1-r12}; pop {r1-r12}; .endr
        subs r0, r0, #1; bne 1b; mov r0, #7; pop {r4-r11, pc}";
    assert_eq!(agreed(body), Outcome::Exited(7));
}

#[test]
fn accesses_may_cross_pages_while_memory_grows() {
    // After a loop that starts the translator, each new page gets a block and a word across its start.
    let body = "push {r4-r7, lr}; mov r7, #45; mov r0, #0; svc #0; add r4, r0, #4096; lsr r4, #12; lsl r4, #12
        mov r5, #0x10000; 2: subs r5, r5, #1; bne 2b; mov r6, #1024
        1: add r0, r4, #4096; svc #0
        sub r0, r4, #4; mov r1, #1; mov r2, #2; stm r0, {r1, r2}; ldm r0, {r2, r3}; ldr r1, [r4, #-2]
        add r5, r5, r2; add r5, r5, r3; add r5, r5, r1, lsr #17
        add r4, r4, #4096; subs r6, r6, #1; bne 1b
        lsr r0, r5, #10; pop {r4-r7, pc}";
    assert_eq!(agreed(body), Outcome::Exited(4));
}
