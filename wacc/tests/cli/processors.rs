//! `--cpu`: which instructions the compiler chooses, and which the assembler takes.

use super::*;

const DIVIDE: &str = "begin int a = 0; int b = 0; read a; read b; \
                      println a % b; println a / b end";

/// The lines of the assembly that are instructions, each as its mnemonic.
fn mnemonics(program: &str, flags: &str) -> Vec<String> {
    let finished = Sandbox::new().pipe(program, &format!("build - --emit asm {flags}"));
    assert_eq!(finished.code, 0, "{}", finished.stderr);
    let lines = finished
        .stdout
        .lines()
        .filter(|line| line.starts_with('\t'));
    let words = lines.filter_map(|line| line.split_whitespace().next());
    let instructions = words.filter(|word| !word.starts_with(['.', '@']));
    instructions.map(String::from).collect()
}

fn count(mnemonics: &[String], wanted: &str) -> usize {
    mnemonics.iter().filter(|each| *each == wanted).count()
}

#[test]
fn a_quotient_and_its_remainder_share_one_division() {
    for (level, divisions) in [("-O0", 2), ("-O1", 1), ("-O2", 1)] {
        let code = mnemonics(DIVIDE, &format!("--cpu cortex-a7 {level}"));
        assert_eq!((count(&code, "sdiv"), count(&code, "mls")), (divisions, 1));
    }
}

#[test]
fn the_first_pi_gets_the_default_instructions() {
    let default = mnemonics(DIVIDE, "-O2");
    assert_eq!(count(&default, "sdiv"), 0);
    assert_eq!(mnemonics(DIVIDE, "--cpu arm1176jzf-s"), default);
}

#[test]
fn a_constant_divisor_is_still_a_multiplication() {
    let program = "begin int n = 0; read n; println n % 1001 end";
    let code = mnemonics(program, "--cpu cortex-a72");
    let counts = ["sdiv", "ldr", "smmul", "mls", "movw", "movt"].map(|name| count(&code, name));
    // The reciprocal has two halves, and the divisor one.
    assert_eq!(counts, [0, 0, 1, 1, 2, 1]);
}

#[test]
fn a_function_that_only_divides_needs_no_frame() {
    let program = "begin int f(int a, int b) is return a % b - 1 end \
                   int n = call f(7, 2); exit n end";
    let returns = |flags| count(&mnemonics(program, flags), "bx");
    assert_eq!((returns("-O1"), returns("-O1 --cpu cortex-a7")), (0, 1));
}

#[test]
fn every_check_of_a_division_stays() {
    let sandbox = Sandbox::new();
    sandbox.write("divide.wacc", DIVIDE);
    for (input, code, start) in [
        ("-47 5", 0, "-2\n-9\n"),
        ("1 0", 255, ""),
        ("-2147483648 -1", 255, "0\n"),
    ] {
        for edition in [2015, 2020, 2023] {
            for level in 0..3 {
                let command = format!("run divide.wacc --edition {edition} -O{level}");
                let plain = sandbox.pipe(input, &command);
                let later = sandbox.pipe(input, &format!("{command} --cpu cortex-a7"));
                assert!(later.stdout.starts_with(start), "{}", later.stdout);
                assert_eq!((later.code, later.stdout), (code, plain.stdout));
            }
        }
    }
}

#[test]
fn assembly_starts_with_the_processors_instructions() {
    let sandbox = Sandbox::new();
    let text = ".global main\nmain: movw r0, #21\nmov r1, #3\nsdiv r0, r0, r1\nbx lr\n";
    sandbox.write("p.s", text);
    sandbox.wacc("run p.s").fails(1, "--cpu");
    sandbox.wacc("run p.s --cpu cortex-a7").gives(7, "");
    sandbox.wacc("check p.s --cpu cortex-a7").gives(0, "");
    for stage in ["exe", "obj"] {
        let command = format!("build p.s --emit {stage} --cpu cortex-a76");
        sandbox.wacc(&command).gives(0, "");
    }
    let session = sandbox.pipe("run\nquit\n", "debug p.s --cpu cortex-a53");
    assert!(session.stdout.contains("status 7"), "{}", session.stdout);
    sandbox.wacc("run p.s --cpu pi").fails(2, "cortex-a7");
}
