//! The bundled runtime's entry points, called from assembly and run on the emulator.

use armasm::source::Source;
use armemu::{Program, Streams};
use armlink::{Input, Options};

/// An executable with these statements as the body of `main`.
fn build(body: &str) -> Vec<u8> {
    let source = format!(".global main\nmain: push {{r4, lr}}\n{body}\nmov r0, #0\npop {{r4, pc}}");
    let program = armasm::parse(&Source::new("test.s", source)).unwrap();
    let object = Input {
        name: "test.o",
        bytes: &armasm::assemble(&program).unwrap(),
    };
    armlink::link(&[object], &Options::default()).unwrap().bytes
}

/// Runs statements as the body of `main`, and returns the output and the exit code.
fn run(body: &str, input: &str) -> (String, i32) {
    let executable = build(body);
    let (mut input, mut output, mut error) = (input.as_bytes(), Vec::new(), Vec::new());
    let streams = Streams::new(&mut input, &mut output, &mut error);
    let program = Program::load(&executable, &["test", "argument"]).unwrap();
    let report = program.run(&armemu::Options::default(), streams).unwrap();
    (
        String::from_utf8(output).unwrap(),
        report.outcome.exit_code().into(),
    )
}

/// A call of `__wacc_NAME` with constant arguments.
fn call(name: &str, arguments: &[i32]) -> String {
    let loads = arguments
        .iter()
        .enumerate()
        .map(|(index, value)| format!("ldr r{index}, ={value}\n"));
    format!("{}bl __wacc_{name}\n", loads.collect::<String>())
}

#[test]
fn values_are_read_and_printed() {
    let body = [
        call("print_int", &[]),
        call("print_bool", &[1]),
        call("print_address", &[0xbeef]),
        call("print_newline", &[]),
        call("read_int", &[5]) + &call("print_int", &[]),
        call("read_int", &[5]) + &call("print_int", &[]),
        call("read_char", &[63]) + &call("print_char", &[]),
        call("read_char", &[63]) + &call("print_char", &[]),
        "ldr r0, =text\n.data\n.word 7\ntext: .ascii \"strings!\"\n.text\n".to_owned(),
        call("print_string", &[]),
        call("exit", &[259]),
    ];
    let expected = "2true0xbeef\n-21474836485x?strings".to_owned();
    assert_eq!(run(&body.concat(), " -99999999999 x\n"), (expected, 3));
}

#[test]
fn division_returns_the_quotient_and_the_remainder() {
    for (helper, dividend, divisor, expected) in [
        ("wacc_divide", -7, 2, "-3-1"),
        ("wacc_divide", i32::MIN, -1, "-21474836480"),
        ("wacc_divide_unsigned", -1, 10, "4294967295"),
        ("aeabi_idivmod", 7, -2, "-31"),
        ("aeabi_uidivmod", -1, 10, "4294967295"),
    ] {
        let body = format!(
            "ldr r0, ={dividend}\nldr r1, ={divisor}\nbl __{helper}
            mov r4, r1\nbl __wacc_print_int\nmov r0, r4\nbl __wacc_print_int"
        );
        assert_eq!(run(&body, ""), (expected.to_owned(), 0));
    }
}

#[test]
fn errors_print_their_text_from_any_stack() {
    let entries = [
        "overflow",
        "divide_by_zero",
        "null_pair",
        "bad_index",
        "bad_char",
    ];
    let old_entries = [
        "old_overflow",
        "old_divide_by_zero",
        "old_null_pair",
        "old_bad_index",
    ];
    let calls = entries
        .iter()
        .chain(&old_entries)
        .map(|name| format!("push {{r0}}\n{}", call(name, &[-3])));
    let others = [call("old_bad_index", &[3]), call("new_array", &[1, -4])];
    let (texts, codes): (String, Vec<_>) = calls.chain(others).map(|body| run(&body, "")).unzip();
    assert_eq!(codes, [255; 11]);
    insta::assert_snapshot!(texts.replace(" \n", "·\n"), @r"
    fatal error: integer overflow or underflow occurred
    fatal error: division or modulo by zero
    fatal error: null pair dereferenced or freed
    fatal error: array index -3 out of bounds
    fatal error: int -3 is not ascii character 0-127·
    OverflowError: the result is too small/large to store in a 4-byte signed-integer.
    DivideByZeroError: divide or modulo by zero
    NullReferenceError: dereference a null reference
    ArrayIndexOutOfBoundsError: negative index
    ArrayIndexOutOfBoundsError: index too large
    fatal error: out of memory
    ");
}

#[test]
fn freed_memory_is_reused_and_a_second_free_aborts() {
    for (kind, first_word) in [("pair", 0), ("guarded_pair", 0), ("array", -4)] {
        let new = call(&format!("new_{kind}"), &[6, 24]);
        let free = format!("mov r0, r4\nbl __wacc_free_{kind}\n");
        let show = format!("ldr r0, [r4, #{first_word}]\nbl __wacc_print_int\n");
        let body =
            format!("{new}mov r4, r0\n{free}{new}sub r0, r0, r4\nbl __wacc_print_int\n{show}");
        assert_eq!(run(&body, ""), ("06".to_owned(), 0), "{kind}");
        if kind != "pair" {
            assert_eq!(
                run(&format!("{body}{free}{free}"), ""),
                ("06".to_owned(), 134)
            );
        }
    }
}

#[test]
fn output_survives_a_fault() {
    let body = call("print_int", &[12]) + "mov r0, #0\nldr r0, [r0]";
    assert_eq!(run(&body, ""), ("12".to_owned(), 139));
}

#[test]
fn c_and_wacc_share_their_streams_on_any_stack() {
    for misalignment in 0..8 {
        let body = format!(
            "sub sp, sp, #{misalignment} + 8
            bl __wacc_read_int\nmov r4, r0
            ldr r0, =number\nmov r1, sp\nbl scanf
            ldr r0, =numbers\nldr r1, [sp]\nmov r2, #2\nmov r3, #3\nstr r4, [sp]\nbl printf
            add sp, sp, #{misalignment} + 8\nbl __wacc_print_int
            .data\nnumber: .asciz \"%d\"\nnumbers: .asciz \"%d %d %d %d|\"\n.text"
        );
        assert_eq!(run(&body, "4 1"), ("1 2 3 4|8".to_owned(), 0));
    }
}

#[test]
fn a_programs_own_labels_do_not_disturb_the_library() {
    for name in [
        "exit", "_exit", "free", "malloc", "fflush", "memcpy", "write", "div",
    ] {
        let body =
            format!("mov r0, #65\nbl putchar\nb 1f\n.global {name}\n{name}: .word 0xe7f000f0\n1:");
        assert_eq!(run(&body, ""), ("A".to_owned(), 0), "{name}");
    }
}

/// The emulator waits by itself, so only a real kernel shows that the runtime does.
#[cfg(unix)]
#[test]
fn streams_that_do_not_block_lose_nothing() {
    use std::io::{Read, Write};
    use std::os::fd::OwnedFd;
    use std::os::unix::fs::PermissionsExt;
    use std::os::unix::net::UnixStream;
    use std::{fs, process, thread, time};

    let Some(qemu) = wacc_tests::oracle::find("qemu-arm") else {
        return;
    };
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("program");
    let body = "bl __wacc_print_newline; bl __wacc_read_int; mov r4, r0
        1: bl __wacc_print_newline; subs r4, r4, #1; bgt 1b";
    fs::write(&path, build(body)).unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
    let (mut ours, theirs) = UnixStream::pair().unwrap();
    theirs.set_nonblocking(true).unwrap();
    let mut child = process::Command::new(qemu)
        .arg(path)
        .stdin(OwnedFd::from(theirs.try_clone().unwrap()))
        .stdout(OwnedFd::from(theirs))
        .spawn()
        .unwrap();
    let dawdle = || thread::sleep(time::Duration::from_millis(200));
    ours.read_exact(&mut [0]).unwrap();
    dawdle();
    ours.write_all(b"1000000\n").unwrap();
    dawdle();
    assert_eq!(ours.read_to_end(&mut Vec::new()).unwrap(), 1_000_000);
    assert!(child.wait().unwrap().success());
}
