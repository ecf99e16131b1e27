//! A host that fails: a full disk, a reader that has left, and little address space.

use std::process;

use super::*;

impl Sandbox {
    /// Runs `wacc` from a shell, after `preparation`.
    fn under(&self, preparation: &str, arguments: &str) -> process::Command {
        let mut shell = process::Command::new("sh");
        let script = format!("{preparation}; exec \"$0\" {arguments}");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_wacc")]);
        shell.current_dir(&self.0).env_remove("WACC_EDITION");
        shell
    }
}

#[test]
fn a_failed_write_keeps_the_old_file_and_leaves_no_other() {
    let sandbox = Sandbox::new();
    let untidy = format!("begin {}skip end", "println 1;".repeat(500));
    sandbox.write("long.wacc", &untidy);
    sandbox.write("old", "old");
    for arguments in [
        "fmt long.wacc",
        "build long.wacc -o old",
        "build long.wacc --emit asm",
    ] {
        let output = sandbox.under("ulimit -f 1", arguments).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(1), "{arguments}: {message}");
        assert!(message.contains("cannot write"), "{message}");
    }
    assert_eq!(sandbox.read("long.wacc"), untidy.as_bytes());
    assert_eq!(sandbox.read("old"), b"old");
    assert_eq!(sandbox.files(), ["hello.wacc", "long.wacc", "old"]);
}

#[test]
fn a_closed_pipe_ends_each_command_quietly() {
    let sandbox = Sandbox::new();
    sandbox.write("wrong.wacc", "begin exit   true end");
    sandbox.write("endless.wacc", "begin while true do println 1 done end");
    for (arguments, code) in [
        ("--help", 0),
        ("build hello.wacc --emit ast", 0),
        ("build hello.wacc -o -", 0),
        ("check wrong.wacc --message-format json", 200),
        ("fmt --check wrong.wacc", 1),
        ("fmt - < hello.wacc", 0),
        ("test hello.wacc", 0),
        ("run endless.wacc", 141),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = sandbox.under(":", arguments).stdout(writer).output();
        let process::Output { status, stderr, .. } = output.unwrap();
        let stderr = String::from_utf8_lossy(&stderr);
        assert_eq!((status.code(), &*stderr), (Some(code), ""), "{arguments}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn results_that_cannot_be_printed_are_a_failure() {
    let sandbox = Sandbox::new();
    for arguments in ["test hello.wacc", "build hello.wacc --emit ir"] {
        let output = sandbox.under("exec > /dev/full", arguments).output();
        let process::Output { status, stderr, .. } = output.unwrap();
        assert!(stderr.starts_with(b"error: cannot write"), "{arguments}");
        assert_eq!(status.code(), Some(1));
    }
}

/// The program is deep enough to need a large stack, and long enough to be compiled on threads.
/// The variable makes any pool of the default size as large as a big machine's.
#[cfg(target_os = "linux")]
#[test]
fn run_works_in_a_gigabyte_of_address_space() {
    let sandbox = Sandbox::new();
    let function = |number| format!("int f{number}(int x) is read x; return x * x + x end\n");
    let functions: String = (0..2_000).map(function).collect();
    let (open, close) = ("(".repeat(2_000), ")".repeat(2_000));
    let program = format!("begin {functions} println {open}42{close} end");
    sandbox.write("big.wacc", program);
    let preparation = "ulimit -v 1000000; export RAYON_NUM_THREADS=64";
    let output = sandbox.under(preparation, "run -O1 big.wacc").output();
    assert_eq!(output.unwrap().stdout, b"42\n");
}

/// A stack for the deepest program would not fit here.
#[cfg(target_os = "linux")]
#[test]
fn a_program_reserves_only_the_stack_that_its_depth_needs() {
    let sandbox = Sandbox::new();
    let arm = |number| format!("if x == {number} then println {number} else ");
    let arms: String = (0..100).map(arm).collect();
    let program = format!("begin int x = 42; {arms} skip {} end", "fi ".repeat(100));
    sandbox.write("chain.wacc", program);
    let output = sandbox.under("ulimit -v 95000", "run chain.wacc").output();
    assert_eq!(output.unwrap().stdout, b"42\n");
}
