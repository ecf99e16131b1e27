//! Whole runs through the public API, each on both engines.

mod command_line;
mod engines;
mod executable;
mod runaways;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use armemu::{Cause, Engine, Limit, LoadError, Options, Outcome, Program, Report, Streams};
use executable::{CODE, executable};

const SVC: u32 = 0xef00_0000;
const EXIT: &[u32] = &[0xe3a0_7001, SVC]; // mov r7, #1
const SPIN: &[u32] = &[0xeaff_fffe]; // b .

/// Long enough for the translator to start, and to take in whatever follows.
const WARM_UP: &[u32] = &[
    0xe3a0_4801, // mov  r4, #65536
    0xe254_4001, // subs r4, r4, #1
    0x1aff_fffd, // bne  .-4
];
const WARM_UP_COUNT: u64 = 1 + 2 * 65536;

/// The report and the standard output, on which the engines must agree.
fn run(parts: &[&[u32]], configure: impl Fn(&mut Options)) -> (Report, String) {
    let elf = executable(&parts.concat());
    let [mut interpreted, translated] = [Engine::Interp, Engine::Jit].map(|engine| {
        let mut options = Options::default();
        options.engine = engine;
        configure(&mut options);
        let (mut input, mut output, mut error) = (&b"input"[..], Vec::new(), Vec::new());
        let streams = Streams::new(&mut input, &mut output, &mut error);
        let program = Program::load(&elf, &["test", "argument"]).unwrap();
        let report = program.run(&options, streams).unwrap();
        (report, String::from_utf8(output).unwrap())
    });
    interpreted.0.engine = translated.0.engine;
    assert_eq!(interpreted, translated);
    translated
}

fn outcome(parts: &[&[u32]]) -> Outcome {
    run(parts, |_| {}).0.outcome
}

#[test]
fn the_stack_starts_with_argc() {
    let load_argc = [0xe59d_0000]; // ldr r0, [sp]
    assert_eq!(outcome(&[&load_argc, EXIT]), Outcome::Exited(2));
}

#[test]
fn input_reaches_output() {
    let echo = [
        0xe3a0_1a21, // mov r1, #0x21000
        0xe241_1010, // sub r1, r1, #16
        0xe3a0_2010, // mov r2, #16
        0xe3a0_7003, // mov r7, #3
        SVC,
        0xe1a0_2000, // mov r2, r0
        0xe3a0_0001, // mov r0, #1
        0xe3a0_7004, // mov r7, #4
        SVC,
    ];
    assert_eq!(run(&[&echo, EXIT], |_| {}).1, "input");
}

#[test]
fn opening_a_file_is_not_implemented() {
    let open = [0xe3a0_7005, SVC, 0xe260_0000]; // mov r7, #5; svc; neg r0, r0
    assert_eq!(outcome(&[&open, EXIT]), Outcome::Exited(38));
}

#[test]
fn a_fault_names_its_cause_and_place_and_does_not_count() {
    let load_null = [0xe594_0004]; // ldr r0, [r4, #4]
    let (report, _) = run(&[WARM_UP, &load_null], |options| {
        options.count_instructions = true
    });
    assert_eq!(report.instructions, Some(WARM_UP_COUNT));
    assert_eq!(report.outcome.exit_code(), 139);
    assert_eq!(report.outcome, outcome(&[WARM_UP, &load_null]));
    insta::assert_snapshot!(report.outcome, @r"
    segmentation fault: read from 0x00000004, which is not mapped
      at 0x0001000c in main+0xc: ldr r0, [r4, #4]
    ");
}

#[test]
fn a_wild_call_names_its_caller() {
    let call_null = [0xe12f_ff34]; // blx r4
    insta::assert_snapshot!(outcome(&[WARM_UP, &call_null]), @r"
    segmentation fault: execution reached 0x00000000, which is not mapped
      at 0x00000000
      lr points just after 0x0001000c in main+0xc: blx r4
    ");
}

#[test]
fn endless_recursion_overflows_the_stack_on_many_threads_at_once() {
    let overflow = || {
        let recurse = [0xe92d_4010, 0xebff_fffd]; // push {r4, lr}; bl .-4
        let Outcome::Faulted(fault) = outcome(&[&recurse]) else {
            panic!("expected a fault");
        };
        assert!(matches!(fault.cause, Cause::StackOverflow { .. }));
    };
    thread::scope(|scope| (0..4).for_each(|_| drop(scope.spawn(overflow))));
}

#[test]
fn calls_need_never_return() {
    let code = [
        0xe3a0_4501, // mov  r4, #0x400000
        0xe254_4001, // subs r4, r4, #1
        0x1bff_fffd, // blne .-4
    ];
    let (report, _) = run(&[&code, EXIT], |options| options.count_instructions = true);
    assert_eq!(report.instructions, Some(3 + 2 * 0x40_0000));
    assert_eq!(outcome(&[&code, EXIT]), Outcome::Exited(0));
}

#[test]
fn the_step_limit_is_exact() {
    let limited = |steps| run(&[WARM_UP, EXIT], |options| options.max_steps = Some(steps)).0;
    assert_eq!(limited(WARM_UP_COUNT + 2).outcome, Outcome::Exited(0));
    let Outcome::LimitReached(Limit::Steps, location) = limited(WARM_UP_COUNT + 1).outcome else {
        panic!("expected the limit");
    };
    assert_eq!(location.address, CODE + 16);
}

#[test]
fn an_endless_loop_can_be_timed_out_or_interrupted() {
    let soon = Duration::from_millis(30);
    let (timed_out, _) = run(&[SPIN], |options| options.timeout = Some(soon));
    assert_eq!(timed_out.outcome.exit_code(), 124);
    let (interrupted, _) = run(&[SPIN], |options| {
        let flag = Arc::new(AtomicBool::new(false));
        options.interrupt = Some(Arc::clone(&flag));
        thread::spawn(move || {
            thread::sleep(soon);
            flag.store(true, Ordering::Relaxed);
        });
    });
    assert_eq!(interrupted.outcome.exit_code(), 130);
}

#[test]
fn the_heap_stops_at_the_memory_limit() {
    let count_mebibytes = [
        0xe3a0_702d, // mov   r7, #45
        SVC,
        0xe280_5601, // add   r5, r0, #0x100000
        0xe1a0_0005, // mov   r0, r5
        SVC,
        0xe150_0005, // cmp   r0, r5
        0x0284_4001, // addeq r4, r4, #1
        0x0aff_fff9, // beq   .-20
        0xe1a0_0004, // mov   r0, r4
    ];
    let (report, _) = run(&[&count_mebibytes, EXIT], |options| {
        options.max_memory = 8 << 20
    });
    assert_eq!(report.outcome, Outcome::Exited(7));
}

#[test]
fn code_may_change_itself() {
    let code = [
        0xe3a0_4801, // mov   r4, #65536
        0xe286_6000, // add   r6, r6, #0, which becomes #1
        0xe254_4001, // subs  r4, r4, #1
        0x1aff_fffc, // bne   .-8
        0xe1b0_0826, // movs  r0, r6, lsr #16
        0x1a00_000a, // bne   the exit
        0xe3a0_0801, // mov   r0, #65536
        0xe1a0_5000, // mov   r5, r0
        0xe3a0_1001, // mov   r1, #1
        0xe3a0_2007, // mov   r2, #7
        0xe3a0_707d, // mov   r7, #125, which is mprotect
        SVC,
        0xe5c5_1004, // strb  r1, [r5, #4]
        0xe1a0_0005, // mov   r0, r5
        0xe3a0_2005, // mov   r2, #5
        SVC,
        0xeaff_ffee, // b     the start
    ];
    let (report, _) = run(&[&code, EXIT], |options| options.max_steps = Some(1 << 20));
    assert_eq!(report.outcome, Outcome::Exited(1));
}

#[test]
fn buffered_output_survives_a_stop_anywhere() {
    let print_the_alphabet = [
        0xe3a0_5802, // mov   r5, #0x20000
        0xe285_1004, // add   r1, r5, #4
        0xe3a0_2008, // mov   r2, #8
        0xe3a0_7004, // mov   r7, #4
        0xe284_0061, // add   r0, r4, #'a'
        0xe204_3007, // and   r3, r4, #7
        0xe7c1_0003, // strb  r0, [r1, r3]
        0xe284_4001, // add   r4, r4, #1
        0xe585_4000, // str   r4, [r5]
        0xe314_0007, // tst   r4, #7
        0xe3a0_0001, // mov   r0, #1
        0x0f00_0000, // svceq #0
        0xeaff_fff6, // b     .-32
    ];
    for steps in 0..200 {
        let (_, output) = run(&[&print_the_alphabet], |options| {
            options.max_steps = Some(steps)
        });
        assert_eq!(output, "abcdefghijklmnopqrstuvwxyz"[..steps as usize / 9]);
    }
}

#[test]
fn other_files_are_refused() {
    let refusal = |index: usize, byte| {
        let mut elf = executable(EXIT);
        elf[index] = byte;
        Program::load(&elf, &["test"]).err()
    };
    assert_eq!(refusal(0, b'#'), Some(LoadError::NotElf));
    assert_eq!(refusal(16, 1), Some(LoadError::NotLinked));
    assert_eq!(refusal(16, 3), Some(LoadError::Dynamic));
    assert_eq!(refusal(18, 62), Some(LoadError::Foreign("x86-64")));
}

#[test]
fn a_damaged_executable_is_refused_or_runs() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut options = Options::default();
    (options.max_steps, options.max_memory) = (Some(1), 1 << 20);
    let refused = (0..500).filter(|_| {
        let mut elf = executable(EXIT);
        for _ in 0..4 {
            let index = random.usize(..elf.len());
            elf[index] = random.u8(..);
        }
        let (mut input, mut output, mut error) = (std::io::empty(), Vec::new(), Vec::new());
        let streams = Streams::new(&mut input, &mut output, &mut error);
        let program = Program::load(&elf, &["test"]);
        program
            .and_then(|program| program.run(&options, streams))
            .is_err()
    });
    assert!((1..500).contains(&refused.count()));
}
