//! A host that fails: a full disk, a reader that has left, and little address space. And one that
//! is awkward: streams that do not block or are shared, and signals that are blocked.

use std::io::{Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::time::Duration;
use std::{process, thread};

use nix::sys::signal::{SigSet, Signal, kill};
use nix::unistd::Pid;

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

#[cfg(target_os = "linux")]
#[test]
fn the_c_library_reports_a_failed_write() {
    let sandbox = Sandbox::new();
    let unbuffer = "ldr r0, =stdout; ldr r0, [r0]; mov r1, #0; bl setbuf";
    for calls in [
        "adr r0, text; bl puts; mov r0, #0; bl fflush".to_owned(),
        "adr r0, wide; bl printf".to_owned(),
        format!("{unbuffer}; adr r0, text; bl puts"),
        format!("{unbuffer}; adr r0, text; bl printf"),
        format!("{unbuffer}; mov r0, #65; bl putchar"),
    ] {
        let data = r#"text: .asciz "abc"; wide: .asciz "%99999d""#;
        sandbox.write(
            "p.s",
            format!(".global main; main: {calls}; bl exit; {data}\n"),
        );
        for redirection in ["exec > /dev/full", "exec 1< /dev/null"] {
            let status = sandbox.under(redirection, "run p.s").status().unwrap();
            assert_eq!(status.code(), Some(255), "{calls}, {redirection}");
        }
    }
}

#[test]
fn input_from_a_file_is_left_for_the_next_program() {
    let sandbox = Sandbox::new();
    sandbox.write("in", "12 ab");
    sandbox.write("number.wacc", "begin int n = 0; read n; print n + 1 end");
    sandbox.write("byte.s", ".global main; main: bl getchar; bl exit\n");
    let script = "exec < in; \"$0\" run number.wacc; \"$0\" run byte.s; cat";
    let output = sandbox.under(script, "check hello.wacc").output().unwrap();
    assert_eq!(output.stdout, b"13ab");
}

#[test]
fn streams_that_do_not_block_lose_nothing() {
    let sandbox = Sandbox::new();
    let program = "begin int n = 0; print n; read n; while n > 0 do print 1; n = n - 1 done end";
    sandbox.write("p.wacc", program);
    let (mut ours, theirs) = UnixStream::pair().unwrap();
    theirs.set_nonblocking(true).unwrap();
    let mut child = (sandbox.under(":", "run p.wacc"))
        .stdin(OwnedFd::from(theirs.try_clone().unwrap()))
        .stdout(OwnedFd::from(theirs))
        .spawn()
        .unwrap();
    let dawdle = || thread::sleep(Duration::from_millis(200));
    ours.read_exact(&mut [0]).unwrap();
    dawdle();
    ours.write_all(b"1000000\n").unwrap();
    dawdle();
    assert_eq!(ours.read_to_end(&mut Vec::new()).unwrap(), 1_000_000);
    assert!(child.wait().unwrap().success());
}

/// A shell might clear the mask, so `wacc` is started directly.
#[test]
fn an_inherited_signal_mask_changes_nothing() {
    let sandbox = Sandbox::new();
    let program = "begin int n = 0; print n; read n; while true do skip done end";
    sandbox.write("p.wacc", program);
    SigSet::all().thread_block().unwrap();
    for (timeout, code) in [("0.3", 124), ("20", 130)] {
        let mut child = process::Command::new(env!("CARGO_BIN_EXE_wacc"))
            .args(["run", "--timeout", timeout, "p.wacc"])
            .current_dir(&sandbox.0)
            .stdin(process::Stdio::null())
            .stdout(process::Stdio::piped())
            .stderr(process::Stdio::null())
            .spawn()
            .unwrap();
        child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
        if code == 130 {
            kill(Pid::from_raw(child.id() as i32), Signal::SIGINT).unwrap();
        }
        assert_eq!(child.wait().unwrap().code(), Some(code));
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

#[cfg(target_os = "linux")]
#[test]
fn a_deep_program_with_no_room_for_its_stack_is_neither_valid_nor_invalid() {
    let sandbox = Sandbox::new();
    let (open, close) = ("(".repeat(1000), ")".repeat(1000));
    sandbox.write("deep.wacc", format!("begin exit {open}0{close} end"));
    for command in ["check", "build", "build --emit ast", "fmt", "run"] {
        let mut wacc = sandbox.under("ulimit -v 90000", &format!("{command} deep.wacc"));
        let output = wacc.output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(1), "{command}: {message}");
        assert!(message.contains("would not start a thread"), "{message}");
    }
}
