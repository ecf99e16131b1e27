//! The marker's verdicts, other targets, and the way from a failure to its cause.

use wacc_tests::oracle;

use super::Project;
use super::compilers::WRAPPER;

const PRINT_ONE: &str = "adr r0, 1f; bl puts; mov r0, #0; b 2f; 1: .asciz \"1\"; .align 2; 2:";

#[test]
fn a_folder_gives_the_verdict_that_a_header_does_not() {
    let project = Project::with_compiler(WRAPPER);
    project.write("tests/Invalid/SyntaxErr/a/brace.wacc", "begin { skip } end");
    project.write("tests/invalid/semantic/ghost.wacc", "begin exit ghost end");
    project.write("tests/invalid/other.wacc", "begin exit ghost end");
    project.write(
        "tests/invalid/runtime/real.wacc",
        "# Exit: 3\nbegin exit 3 end",
    );
    project.write("tests/stated.wacc", "# Exit:\n# 200\nbegin exit ghost end");
    project.write(
        "tests/exits.wacc",
        "# Output:\n\n# Exit: 200\nbegin exit 200 end",
    );
    project.expect_with(&[], 0, &["6 passed, 0 failed, 1 partly"]);
    project.expect(&["tests"], 0, &["6 passed, 0 failed, 1 partly"]);
    project.write("state/script", "echo no; exit 200");
    project.expect_with(
        &["--filter", "nvalid", "--exclude", "real"],
        1,
        &["2 passed, 1 failed", "expected 100"],
    );
    project.write("state/script", "exit 0");
    project.expect_with(
        &["--front-end"],
        1,
        &["3 passed, 4 failed", "expected 100 or 200"],
    );
}

#[test]
fn whatever_a_header_states_is_checked() {
    let project = Project::new();
    project.write("a.wacc", "# Output: 2\nbegin println 1 end");
    project.write("b.wacc", "# Exit: 3\nbegin exit 4 end");
    project.write(
        "c.wacc",
        "# Output: 1\n# Exit: 3\nbegin println 1; exit 3 end",
    );
    project.program("d.wacc", "#runtime_error#", "int z = 0; exit 1 / z");
    project.program("e.wacc", "1\n", "println \"1  \"");
    project.expect(&["."], 1, &["2 passed, 3 failed", "+1··\n"]);
}

#[test]
fn a_rejection_needs_a_message_and_no_assembly() {
    let project = Project::with_compiler("exit 100");
    project.program("tests/one.wacc", "#syntax_error#", "");
    project.expect_with(&[], 1, &["printed no message"]);
    project.write("state/script", "echo no; touch one.s; exit 100");
    project.expect_with(&[], 1, &["but left one.s"]);
    project.expect_with(&["--front-end"], 0, &["1 passed"]);
}

#[test]
fn what_qemu_refuses_fails_from_2023() {
    let code = format!("main: push {{lr}}; sub sp, #1; {PRINT_ONE} add sp, #1; pop {{pc}}");
    let project = Project::with_assembly(&code);
    project.expect_with(&[], 1, &["misaligned stack", "--allow stack-alignment"]);
    project.expect_with(&["--allow", "stack-alignment"], 0, &["1 passed"]);
    project.program("tests/one.wacc", "1", "println 1");
    project.expect_with(&["--edition", "2020"], 0, &["1 passed"]);
    project.expect_with(&["--edition", "2026"], 1, &["add `--edition 2020`"]);
    let code = format!(
        "main: push {{r4, lr}}; sub r0, sp, #9; ldm r0, {{r1, r2}}; {PRINT_ONE} pop {{r4, pc}}"
    );
    Project::with_assembly(&code).expect_with(&[], 1, &["misaligned access"]);
}

#[test]
fn a_failure_is_explained_and_kept() {
    let project = Project::with_assembly(
        "main: push {r4, lr}\nmov r4, sp\nbl spoil\nldr r0, [r4]\npop {r4, pc}\nspoil: mov r4, #64\nbx lr",
    );
    let said = [
        "under the checker:",
        "[callee-saved]",
        "one.s:7:",
        "[bad-address]",
        "wacc debug 'my failures/tests/one.s' --stdin 'my failures/tests/one.in'",
    ];
    project.expect_with(&["--keep", "my failures"], 1, &said);
    assert_eq!(project.count("my failures/tests"), 2);
    project.expect_with(
        &["--check"],
        1,
        &["1      1  callee-saved", "1      1  bad-address"],
    );
}

#[test]
fn a_processor_reaches_the_assembler_and_the_debug_command() {
    let project = Project::with_assembly("main: movw r0, #21\nmov r1, #3\nsdiv r0, r0, r1\nbx lr");
    project.expect_with(&[], 1, &["the assembly has errors", "--cpu"]);
    let said = ["exited with 7", "--stdin kept/tests/one.in --cpu cortex-a7"];
    project.expect_with(&["--cpu", "cortex-a7", "--keep", "kept"], 1, &said);
    let elsewhere = ["--cpu", "cortex-a7", "--target", "aarch64"];
    project.expect_with(&elsewhere, 2, &["has no --cpu"]);
}

#[test]
fn our_own_compiler_is_tested_for_the_processor() {
    let project = Project::new();
    project.program("wrong.wacc", "1", "int n = 5; read n; print 10 / n");
    project.expect(
        &["wrong.wacc", "--cpu", "cortex-a53", "--keep", "kept"],
        1,
        &[],
    );
    let kept = std::fs::read_to_string(project.path("kept/wrong.s")).unwrap();
    assert!(kept.contains("sdiv"), "{kept}");
}

#[test]
fn a_command_of_the_users_runs_the_assembly_within_the_limits() {
    let project = Project::with_compiler("cp state/assembly one.s");
    let expect = |script, code, phrase| {
        project.write("state/assembly", script);
        project.expect_with(
            &["--exec", "sh {}", "--timeout", "1", "--max-output", "99"],
            code,
            &[phrase],
        );
    };
    expect("echo 1; echo aside >&2", 0, "1 passed");
    expect("kill -SEGV $$", 1, "crashed with SIGSEGV");
    expect("while :; do echo 1; done", 1, "output limit");
    expect("sleep 60", 1, "time limit");
    project.write(
        "tests/one.wacc",
        "# Input: a b\n# Output: a b\nbegin skip end",
    );
    expect("cat", 0, "1 passed");
}

#[test]
fn aarch64_is_named_in_a_file_and_run_with_the_courses_commands() {
    let project = Project::with_assembly(
        "main: stp x29, x30, [sp, #-16]!\nadr x0, 1f\nbl puts\nmov w0, #0\nldp x29, x30, [sp], #16\nret\n1: .asciz \"1\"",
    );
    project.expect_with(&[], 1, &["add `--target aarch64`"]);
    project.write("wacc.target", "\u{feff}AArch64\r\n");
    project.expect_with(&["--stats"], 2, &["for arm32"]);
    let mut without_tools = project.command(&["tests", "--compiler", "./compile"]);
    let complaint = without_tools.env("PATH", "").output().unwrap().stderr;
    assert!(
        String::from_utf8(complaint)
            .unwrap()
            .contains("gcc-aarch64-linux-gnu")
    );
    if oracle::find("aarch64-linux-gnu-gcc")
        .and(oracle::find("qemu-aarch64"))
        .is_some()
    {
        project.expect_with(&[], 0, &["1 passed"]);
    }
}

#[test]
fn folders_are_checked_and_formatting_is_shown_as_a_diff() {
    let project = Project::new();
    project.write("all/a.wacc", "begin exit ghost end");
    project.expect(&["check", "all"], 200, &["ghost"]);
    project.expect(
        &["fmt", "--diff", "all"],
        1,
        &["--- all/a.wacc", "+  exit ghost\n"],
    );
    project.write("all/b/c.wacc", "begin end");
    project.expect(&["check", "all"], 100, &["ghost", "c.wacc"]);
    project.expect(&["fmt", "--check", "all/a.wacc"], 1, &[]);
}
