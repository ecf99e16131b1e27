//! The `armemu` command: the wrong files, closed and full pipes, and scripts.

use std::fs;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use armasm::source::Source;
use tempfile::TempDir;

pub const ARMEMU: &str = env!("CARGO_BIN_EXE_armemu");
pub const ENGINES: [&str; 2] = ["--engine=interp", "--engine=jit"];

pub const SPIN: &str = "1: b 1b";
pub const PRINT_FOR_EVER: &str = r#"1: adr r0, 2f; bl puts; b 1b; 2: .asciz "yes, and again""#;

/// A directory with `program.s`, whose `main` is `body`, and with its object and its executable.
pub fn built(body: &str) -> TempDir {
    let source = Source::new("program.s", format!(".global main\nmain: {body}\n"));
    let mut options = armasm::Options::default();
    options.lines = true;
    let mut reader = |_: &str| Err("there are no files".to_owned());
    let translation = armasm::translate(&source, options, &mut reader);
    let (name, bytes) = ("program.o", &translation.object.unwrap());
    let executable = armlink::link(&[armlink::Input { name, bytes }], &Default::default());
    let directory = TempDir::new().unwrap();
    fs::write(directory.path().join(source.name()), source.text()).unwrap();
    fs::write(directory.path().join(name), bytes).unwrap();
    fs::write(directory.path().join("program"), executable.unwrap().bytes).unwrap();
    directory
}

pub fn armemu(directory: impl AsRef<Path>, arguments: &[&str]) -> Command {
    let mut command = Command::new(ARMEMU);
    command.current_dir(directory).args(arguments);
    command
}

/// The exit code and standard error, given `input`.
pub fn finish(command: &mut Command, input: &[u8]) -> (Option<i32>, String) {
    let (reader, mut writer) = io::pipe().unwrap();
    writer.write_all(input).unwrap();
    drop(writer);
    let output = command.stdin(reader).output().unwrap();
    (
        output.status.code(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn closed_pipe() -> io::PipeWriter {
    io::pipe().unwrap().1
}

#[test]
fn the_wrong_file_is_refused_with_the_cause() {
    let directory = built(SPIN);
    let mut foreign = fs::read(directory.path().join("program")).unwrap();
    foreign[18] = 3;
    for (name, bytes) in [
        ("empty", &b""[..]),
        ("x86", &foreign),
        ("a.exe", b"MZ\x90\0"),
    ] {
        fs::write(directory.path().join(name), bytes).unwrap();
    }
    fs::create_dir(directory.path().join("folder")).unwrap();
    for (name, cause) in [
        ("empty", "empty: an empty file"),
        ("folder", "cannot read folder: "),
        ("missing", "cannot read missing: "),
        (
            "program.s",
            "to run WACC or assembly source, use `wacc run`",
        ),
        ("program.o", "an object file, not an executable"),
        ("x86", "an executable for x86,"),
        ("a.exe", "an executable for Windows,"),
    ] {
        for mode in ["--stats", "--debug"] {
            let (code, message) = finish(&mut armemu(&directory, &[mode, name]), b"");
            assert!(code == Some(1) && message.contains(cause), "{message}");
        }
    }
}

#[test]
fn a_closed_standard_output_ends_every_mode_quietly() {
    let directory = built(PRINT_FOR_EVER);
    for (flag, code) in [(ENGINES[0], 141), (ENGINES[1], 141), ("--help", 0)] {
        let mut command = armemu(&directory, &[flag, "program"]);
        assert_eq!(
            finish(command.stdout(closed_pipe()), b""),
            (Some(code), String::new())
        );
    }
    let mut debugger = armemu(&directory, &["--debug", "program"]);
    let (code, said) = finish(debugger.stdout(closed_pipe()), b"run\nrun\n");
    assert_eq!(
        (code, said.matches("(debug) run").count()),
        (Some(0), 1),
        "{said}"
    );
}

#[test]
fn a_closed_standard_error_ends_a_trace_and_the_debugger() {
    let directory = built(SPIN);
    for (flag, code) in [("--trace", 141), ("--debug", 0)] {
        let mut command = armemu(&directory, &[flag, "program"]);
        assert_eq!(
            finish(command.stderr(closed_pipe()), b"run\n").0,
            Some(code)
        );
    }
}

#[test]
fn the_timeout_ends_a_write_to_a_full_pipe() {
    let directory = built(PRINT_FOR_EVER);
    for flag in [ENGINES[0], ENGINES[1], "--trace"] {
        let mut command = armemu(&directory, &[flag, "--timeout=0.5", "program"]);
        let mut child = command
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(124));
        let mut said = String::new();
        child.stderr.unwrap().read_to_string(&mut said).unwrap();
        assert!(
            flag == "--trace" || said.contains("the time limit was reached"),
            "{said}"
        );
    }
}

/// `text` as various editors save it.
fn savings(text: &str) -> [Vec<u8>; 4] {
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    [
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.replace('\n', "\r").into(),
        windows.into(),
    ]
}

#[test]
fn commands_and_sources_may_be_saved_in_any_way() {
    const COMMANDS: &str = "start\nprint 6 * 7\nlist\n";
    let directory = built("mov r0, #0\nbx lr");
    let [script, source] = ["script", "program.s"].map(|name| directory.path().join(name));
    let piped = |input: &[u8]| finish(&mut armemu(&directory, &["--debug", "program"]), input);
    let expected = piped(COMMANDS.as_bytes());
    assert!(
        expected.1.contains("= 42") && expected.1.contains("3    bx lr"),
        "{expected:?}"
    );
    let sources = savings(&fs::read_to_string(&source).unwrap());
    for (commands, text) in savings(COMMANDS).iter().zip(sources) {
        fs::write(&script, commands).unwrap();
        fs::write(&source, text).unwrap();
        assert_eq!(piped(commands), expected);
        let mut scripted = armemu(&directory, &["--debug", "-x", "script", "program"]);
        assert_eq!(finish(&mut scripted, b""), expected);
    }
}

#[test]
fn a_source_that_is_no_regular_file_or_is_huge_is_not_read() {
    let directory = built("udf @ the remark");
    let source = directory.path().join("program.s");
    let is_quoted = || {
        let (code, message) = finish(&mut armemu(&directory, &["program"]), b"");
        assert!(
            code == Some(132) && message.contains("program.s:2"),
            "{message}"
        );
        message.contains("the remark")
    };
    assert!(is_quoted());
    let file = fs::File::options().write(true).open(&source);
    file.unwrap().set_len(65 << 20).unwrap();
    assert!(!is_quoted());
    if cfg!(unix) {
        fs::remove_file(&source).unwrap();
        assert!(
            Command::new("mkfifo")
                .arg(&source)
                .status()
                .unwrap()
                .success()
        );
        assert!(!is_quoted());
    }
}
