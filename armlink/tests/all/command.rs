//! The command's files and exit codes.

use std::fs;

use assert_cmd::Command;
use assert_cmd::assert::OutputAssertExt;

#[test]
fn the_command_writes_an_executable_only_when_all_is_well() {
    let directory = tempfile::tempdir().unwrap();
    let path = |name| directory.path().join(name);
    let object = crate::assemble(".global main\nmain: bx lr");
    fs::write(path("a.o"), &object).unwrap();
    let armlink = |arguments: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_armlink"));
        command
            .current_dir(&directory)
            .args(arguments.split_whitespace())
            .assert()
    };

    armlink("").code(2);
    armlink("a.o missing.o").code(1);
    armlink("a.o --no-runtime")
        .code(1)
        .stderr("error: the program has no `_start` to start at\n");
    armlink("a.o -o a.o")
        .code(1)
        .stderr("error: a.o is an input, and would be overwritten\n");
    armlink("a.o --map a.out").code(1);
    armlink("a.o --map ./a.out").code(1);
    fs::hard_link(path("a.o"), path("twin")).unwrap();
    armlink("a.o -o twin").code(1);
    armlink("a.o --map twin").code(1);
    armlink("a.o -o missing/program").code(1);
    assert_eq!(fs::read(path("a.o")).unwrap(), object);
    assert!(!path("a.out").exists());

    armlink("a.o --no-runtime -e main --map a.map").success();
    assert!(fs::read_to_string(path("a.map")).unwrap().contains("main"));
    armlink("a.o -o program").success().stderr("");
    armlink("a.o -o -")
        .success()
        .stdout(fs::read(path("program")).unwrap());
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let directory = tempfile::tempdir().unwrap();
    let object = crate::assemble(".global main\nmain: bx lr");
    fs::write(directory.path().join("a.o"), object).unwrap();
    for arguments in ["--help", "a.o -o -", "a.o --map -"] {
        let (_, closed) = std::io::pipe().unwrap();
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_armlink"));
        command.current_dir(&directory).args(arguments.split(' '));
        command.stdout(closed).assert().success().stderr("");
    }
}

#[test]
fn a_mistaken_argument_is_quoted_without_its_escape_sequences() {
    for argument in ["--\x1b]0;", "lost\x1b]0;.o"] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_armlink"));
        command.env("CLICOLOR_FORCE", "1").env_remove("NO_COLOR");
        let text = String::from_utf8(command.arg(argument).output().unwrap().stderr).unwrap();
        assert!(text.contains(r"\u{1b}]0;") && !text.contains("\x1b]"));
    }
}
