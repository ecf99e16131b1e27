//! Each command on ordinary files.

use super::*;

const OLD_STRINGS: &str = "begin println len \"four\" end";

#[test]
fn run_gives_the_programs_output_and_code_and_leaves_no_files() {
    let sandbox = Sandbox::new();
    for flags in ["", " -O0 --engine interp", " -O1", " -O0 -O2"] {
        sandbox
            .wacc(&format!("run hello.wacc{flags}"))
            .gives(7, "hello\n");
    }
    sandbox.pipe(HELLO, "run -").gives(7, "hello\n");
    assert_eq!(sandbox.files(), ["hello.wacc"]);
}

#[test]
fn run_passes_standard_input_on() {
    let sandbox = Sandbox::new();
    sandbox.write("echo.wacc", "begin int n = 0; read n; println n end");
    sandbox.pipe("42", "run echo.wacc").gives(0, "42\n");
}

#[test]
fn output_survives_a_limit_or_a_fault() {
    let sandbox = Sandbox::new();
    let spin = "begin print \"so far\"; while true do skip done end";
    let overflow = "begin int f() is int n = call f(); println n; return n end \
                    print \"so far\"; int n = call f() end";
    for (program, arguments, code) in [
        (spin, "run - --max-steps 100000", 124),
        (spin, "run - --timeout 0.2", 124),
        (overflow, "run -", 139),
    ] {
        let finished = sandbox.pipe(program, arguments);
        assert_eq!((finished.code, &*finished.stdout), (code, "so far"));
        assert!(finished.stderr.starts_with("error"), "{}", finished.stderr);
    }
}

#[test]
fn every_route_to_an_executable_ends_in_the_same_behaviour() {
    let sandbox = Sandbox::new();
    for stage in ["asm", "obj", "exe"] {
        sandbox
            .wacc(&format!("build hello.wacc --emit {stage}"))
            .gives(0, "");
    }
    assert_eq!(
        sandbox.files(),
        ["hello", "hello.o", "hello.s", "hello.wacc"]
    );
    sandbox.wacc("run hello.s").gives(7, "hello\n");
    sandbox.wacc("run hello.o").gives(7, "hello\n");
    sandbox.wacc("build hello.o -o linked").gives(0, "");
    assert_eq!(sandbox.read("linked"), sandbox.read("hello"));
    #[cfg(unix)]
    {
        use std::os::unix::fs::MetadataExt;
        let mode = sandbox.0.path().join("hello").metadata().unwrap().mode();
        assert_ne!(mode & 0o100, 0, "no run bit");
    }
}

#[test]
fn early_stages_go_to_standard_output() {
    let sandbox = Sandbox::new();
    let stage = |name: &str| {
        sandbox
            .wacc(&format!("build hello.wacc --emit {name}"))
            .stdout
    };
    insta::assert_snapshot!("tokens", stage("tokens"));
    insta::assert_snapshot!("ast", stage("ast"));
    assert_ne!(stage("ir"), stage("ir -O0"));
    assert!(stage("asm -o -").contains("exit 1 + 2 * 3"));
    assert_eq!(sandbox.files(), ["hello.wacc"]);
}

#[test]
fn errors_name_their_place_and_write_nothing() {
    let sandbox = Sandbox::new();
    sandbox.write("syntax.wacc", "begin\n  skip;\nend");
    sandbox.write("types.wacc", "begin\n  exit true\nend");
    for command in ["check", "build", "run"] {
        let wacc = |file| sandbox.wacc(&format!("{command} {file}"));
        wacc("syntax.wacc").fails(100, "syntax.wacc:2:7");
        wacc("types.wacc")
            .fails(200, "types.wacc:2:8")
            .fails(200, "exit true");
        wacc("absent.wacc").fails(1, "absent.wacc");
    }
    assert_eq!(sandbox.files(), ["hello.wacc", "syntax.wacc", "types.wacc"]);
    sandbox.wacc("check hello.wacc").gives(0, "");
    (sandbox.wacc("check types.wacc hello.wacc syntax.wacc"))
        .fails(100, "types.wacc:")
        .fails(100, "syntax.wacc:");
}

#[test]
fn assembler_and_linker_errors_exit_with_one() {
    let sandbox = Sandbox::new();
    sandbox.write("bad.s", "main:\n  frobnicate r0\n");
    sandbox.write("lonely.s", ".global main\nmain:\n  bl elsewhere\n");
    sandbox.wacc("run bad.s").fails(1, "bad.s:2");
    sandbox.wacc("run lonely.s").fails(1, "elsewhere");
}

#[test]
fn the_edition_comes_from_the_flag_or_else_the_environment() {
    let sandbox = Sandbox::new();
    sandbox
        .pipe(OLD_STRINGS, "run -")
        .fails(200, "--edition 2015");
    sandbox
        .pipe(OLD_STRINGS, "run - --edition 2015")
        .gives(0, "4\n");
    for (variable, arguments, code) in [
        ("2015", "check -", 0),
        ("2015", "check --edition 2020 -", 200),
        ("", "check -", 200),
        ("1999", "check -", 2),
    ] {
        let mut command = sandbox.command(arguments);
        command
            .env("WACC_EDITION", variable)
            .write_stdin(OLD_STRINGS);
        command.assert().code(code);
    }
}

#[test]
fn assembly_carries_its_edition() {
    let sandbox = Sandbox::new();
    let program = "begin println 1 / 0 end";
    sandbox
        .pipe(program, "build - --edition 2020 --emit asm -o old.s")
        .gives(0, "");
    let text = "DivideByZeroError: divide or modulo by zero\n";
    let failed = sandbox.wacc("run old.s");
    assert_eq!((failed.code, &*failed.stdout), (255, text));
    assert!(failed.stderr.starts_with("error: division by zero\n"));
}

#[test]
fn wrong_command_lines_exit_with_two() {
    let sandbox = Sandbox::new();
    sandbox.wacc("hello.wacc").fails(2, "wacc run hello.wacc");
    for arguments in [
        "run",
        "run hello.wacc -O7",
        "run hello.wacc hello.wacc",
        "build hello.wacc other.s",
        "build other.s --emit ast",
    ] {
        sandbox.wacc(arguments).fails(2, "error");
    }
}

#[test]
fn an_input_is_never_overwritten() {
    let sandbox = Sandbox::new();
    sandbox.write("plain", HELLO);
    sandbox.wacc("build plain").fails(1, "overwritten");
    sandbox
        .wacc("build hello.wacc -o ./hello.wacc")
        .fails(1, "overwritten");
    assert_eq!(sandbox.read("plain"), HELLO.as_bytes());
    assert_eq!(sandbox.read("hello.wacc"), HELLO.as_bytes());
}

#[test]
fn fmt_rewrites_only_what_parses_and_check_only_lists() {
    let sandbox = Sandbox::new();
    let tidy = "begin\n  println \"hello\"; # greet\n  exit 1 + 2 * 3\nend\n";
    sandbox.write("broken.wacc", "begin   skip; end");
    sandbox.write(
        "untidy.wacc",
        "begin println\"hello\";# greet\nexit 1+2*3 end",
    );

    sandbox.wacc("fmt --check hello.wacc").gives(0, "");
    let listing = sandbox.wacc("fmt --check hello.wacc untidy.wacc");
    listing.gives(1, "untidy.wacc\n");
    assert_ne!(sandbox.read("untidy.wacc"), tidy.as_bytes());

    assert_eq!(sandbox.wacc("fmt .").code, 100);
    assert_eq!(sandbox.read("untidy.wacc"), tidy.as_bytes());
    assert_eq!(sandbox.read("broken.wacc"), b"begin   skip; end");
    assert_eq!(sandbox.files().len(), 3);
    sandbox.pipe(tidy, "fmt -").gives(0, tidy);
}

#[test]
fn only_check_warns_and_it_still_succeeds() {
    let (sandbox, program) = (Sandbox::new(), "begin int idle = 1 end");
    let checked = sandbox.pipe(program, "check -");
    assert_eq!((checked.code, &*checked.stdout), (0, ""));
    assert!(checked.stderr.starts_with("warning[unused-variable]"));
    sandbox.pipe(program, "run -").gives(0, "");
}

#[test]
fn check_writes_one_json_object_a_line() {
    let sandbox = Sandbox::new();
    sandbox.write("idle.wacc", "begin\n  int idle = 1\nend");
    let padding = "é".repeat(300);
    sandbox.write(
        "café.wacc",
        format!("#{padding}\nbegin print \"{padding}\"; skip; end"),
    );
    let checked = sandbox.wacc("check --message-format json idle.wacc hello.wacc café.wacc");
    assert_eq!((checked.code, &*checked.stderr), (100, ""));
    let objects: Vec<serde_json::Value> = (checked.stdout.lines())
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    let at = |column: u32| serde_json::json!({ "line": 2, "column": column });
    let warning = serde_json::json!({
        "file": "idle.wacc",
        "severity": "warning",
        "phase": "semantic",
        "code": "unused-variable",
        "message": "the variable `idle` is never used",
        "place": { "start": at(7), "end": at(11), "label": "" },
        "related": [],
        "notes": [],
        "fixes": [{
            "title": "if that is meant, start its name with `_`",
            "edits": [{ "start": at(7), "end": at(11), "replacement": "_idle" }],
        }],
    });
    assert_eq!(objects[0], warning);
    let last = objects.last().unwrap();
    assert_eq!(last["file"], "café.wacc");
    assert_eq!(last["code"], "extra-semicolon");
    assert_eq!(last["place"]["start"], at(321));
}

#[test]
fn the_checker_checks_the_level_that_is_asked_for() {
    let sandbox = Sandbox::new();
    let sum = "int n = 0; while n < 900 do n = n + 1 done; println n";
    sandbox.write("sum.wacc", format!("begin {sum} end"));
    let instructions = |flags: &str| -> u64 {
        let run = sandbox.wacc(&format!("run {flags} --stats sum.wacc"));
        assert_eq!((run.code, run.stdout.as_str()), (0, "900\n"));
        let mut lines = run.stderr.lines();
        let count = lines.find_map(|line| line.strip_prefix("instructions: "));
        count.unwrap().parse().unwrap()
    };
    assert_eq!(instructions("--check"), instructions("--check -O0"));
    assert!(instructions("--check -O2") < instructions("--check"));
}
