//! `--compiler`, with shell scripts for compilers.

use std::os::unix::fs::PermissionsExt;
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use super::Project;

pub(super) const WRAPPER: &str = r#"exec "$WACC" build --emit asm "$1""#;
const HANGING: &str = "sleep 60 & echo $! > state/child; echo thinking; wait";
const ARGUMENTS: [&str; 3] = ["tests", "--compiler", "./compile {}"];

impl Project {
    /// A project with one test, and a compiler that finds its script by a relative path.
    pub(super) fn with_compiler(script: &str) -> Self {
        let project = Project::new();
        project.program("tests/one.wacc", "1\n", "println 1");
        project.write("compile", "#!/bin/sh\n. state/script\n");
        let runnable = fs::Permissions::from_mode(0o755);
        fs::set_permissions(project.path("compile"), runnable).unwrap();
        project.write("state/script", script);
        project
    }

    /// A project whose compiler always writes `assembly`.
    pub(super) fn with_assembly(assembly: &str) -> Self {
        let project = Project::with_compiler("cp state/assembly one.s");
        project.write("state/assembly", &format!(".global main\n{assembly}\n"));
        project
    }

    #[track_caller]
    pub(super) fn expect_with(&self, flags: &[&str], exit_code: i32, phrases: &[&str]) -> String {
        self.expect(&[&ARGUMENTS, flags].concat(), exit_code, phrases)
    }

    fn child(&self) -> Option<String> {
        let id = fs::read_to_string(self.path("state/child")).ok()?;
        id.strip_suffix('\n').map(str::to_owned)
    }

    fn assert_child_ends(&self) {
        let id = self.child().unwrap();
        let has_ended = || {
            let state = Command::new("ps").args(["-o", "stat=", "-p", &id]).output();
            matches!(state.unwrap().stdout.trim_ascii(), [] | [b'Z', ..])
        };
        wait_until(has_ended);
    }
}

fn wait_until(condition: impl Fn() -> bool) {
    for _ in 0..1000 {
        if condition() {
            return;
        }
        thread::sleep(Duration::from_millis(20));
    }
    panic!("it never happened");
}

#[test]
fn a_wrapper_passes_whatever_the_names() {
    let project = Project::with_compiler(WRAPPER);
    let names = [
        "a/one",
        "b/one",
        "-o",
        "it's \"é\" $(exit) {}",
        "v1.2",
        "compile",
    ];
    for (number, name) in names.iter().enumerate() {
        let path = format!("tests/{name}.wacc");
        project.program(&path, &number.to_string(), &format!("print {number}"));
    }
    project.program("tests/syntax.wacc", "#syntax_error#", "print");
    project.program("tests/semantic.wacc", "#semantic_error#", "print x");
    project.write("one.s", "the user's own");
    project.write("../beside/script", WRAPPER);
    let before = project.count("");
    for command in [
        "./compile '{}'",
        "./compile \"{}\"",
        "./compile",
        "sh ../beside/script {}",
    ] {
        project.expect(&["tests", "-j4", "--compiler", command], 0, &["9 passed"]);
    }
    project.expect_with(&["--check", "--stats"], 0, &["9 passed", "1.00  total"]);
    assert_eq!(project.count(""), before);
    assert_eq!(fs::read(project.path("one.s")).unwrap(), b"the user's own");
}

#[test]
fn stale_assembly_is_never_used() {
    let project = Project::with_compiler("true");
    project.write("one.s", ".global main\nmain: bx lr\n");
    project.expect_with(&[], 1, &["the compiler left no one.s"]);
}

#[test]
fn a_broken_compiler_is_named_for_what_it_did() {
    for (script, phrases) in [
        (
            "echo no >&2; exit 200",
            ["exited with 200, expected 0", "    no\n"],
        ),
        (
            "echo oops; kill -SEGV $$",
            ["crashed with SIGSEGV", "    oops\n"],
        ),
        ("yes | head -n 999999; false", ["exited with 1", "[...]"]),
        ("echo 'mov r0' > one.s", ["assembly has errors", "one.s:1"]),
        ("echo nop > one.s", ["does not link", "main"]),
        ("mkfifo one.s", ["left no one.s", "1 failed"]),
    ] {
        let report = Project::with_compiler(script).expect_with(&[], 1, &phrases);
        assert!(report.lines().count() < 60);
    }
    let project = Project::with_assembly("main: mov r0, #0\nbx lr");
    project.expect_with(&[], 1, &["wrong output", "  -1\n"]);
    let project = Project::with_assembly("main: mov r0, #0\nldr r0, [r0]");
    project.expect_with(&[], 1, &["the program crashed"]);
}

#[test]
fn a_hanging_compiler_is_ended_with_its_children() {
    let project = Project::with_compiler(HANGING);
    let phrases = ["the compiler reached the time limit", "thinking"];
    project.expect_with(&["--timeout=2"], 1, &phrases);
    project.assert_child_ends();
}

#[test]
fn ctrl_c_leaves_nothing_behind() {
    let project = Project::with_compiler(HANGING);
    let mut runner = project
        .command(&ARGUMENTS)
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    wait_until(|| project.child().is_some());
    kill(Pid::from_raw(runner.id().cast_signed()), Signal::SIGINT).unwrap();
    assert_eq!(runner.wait().unwrap().code(), Some(130));
    assert_eq!(project.count("../tmp"), 0);
    project.assert_child_ends();
}

#[test]
fn our_run_settles_what_the_header_leaves_out() {
    let project = Project::with_compiler(r#""$WACC" build --emit asm state/other.wacc -o one.s"#);
    let endless = "while true do println 1 done";
    for (ours, theirs, exit_code, phrase) in [
        ("print 1", "print 1", 0, "0 passed, 0 failed, 1 partly"),
        ("print 1", "print 2", 1, "is the reference"),
        ("print 1", endless, 1, "output limit"),
        (endless, "print 2", 0, "1 partly"),
        (endless, endless, 0, "1 partly"),
    ] {
        project.program("tests/one.wacc", "#output#", ours);
        project.program("state/other.wacc", "", theirs);
        project.expect_with(&["--max-output=99"], exit_code, &[phrase]);
    }
}

const CLOBBERING: &str = "main: mov r4, #1\nmov r0, #0\nbx lr";

#[test]
fn the_checker_fails_a_program_whose_output_is_right() {
    let project = Project::with_assembly(CLOBBERING);
    project.program("tests/one.wacc", "", "skip");
    project.expect_with(&[], 0, &["1 passed"]);
    project.expect_with(&["--check"], 1, &["the checker found", "mov r4, #1"]);
}

#[test]
fn assembly_reads_no_files() {
    let project = Project::with_assembly("");
    project.write("private.txt", &"confidential\n".repeat(9));
    let path = project.path("private.txt").display().to_string();
    for (directives, phrase) in [
        (format!(".include \"{path}\""), "cannot include"),
        (format!(".file \"{path}\""), "the checker found"),
        (format!("# 1 \"{path}\""), "the checker found"),
        (format!(".file 1 \"{path}\"\n.loc 1 1"), "the checker found"),
    ] {
        let assembly = format!(".global main\n{directives}\n{CLOBBERING}\n");
        project.write("state/assembly", &assembly);
        let report = project.expect_with(&["--check"], 1, &[phrase]);
        assert!(!report.contains("confidential"), "{report}");
    }
}

#[test]
fn the_path_is_one_word_wherever_it_stands() {
    let project = Project::with_compiler(WRAPPER);
    fs::remove_file(project.path("tests/one.wacc")).unwrap();
    project.program("tests/it's  \"a\" * $(exit).wacc", "1", "print 1");
    for command in [
        r#"./compile "$(printf %s {})""#,
        r#"./compile "$(printf %s "{}")""#,
        r#"./compile "$(printf %s '{}')""#,
        r#"./compile "$( (true); printf %s "$(printf %s '{}')")""#,
        r#"./compile "`printf %s {}`""#,
        r#"./compile "`printf %s '{}'`""#,
        r#": "$(echo ")") it's $((1 << 2))"; ./compile '{}'"#,
        // The `sh` of macOS is bash 3.2, which ends the substitution at the pattern's bracket.
        #[cfg(not(target_os = "macos"))]
        r#"./compile "$(case a in a) printf %s {};; esac)""#,
        r#"./compile "${unset:-{}}""#,
        r#"path={}; ./compile "$path""#,
        r#"shift; build() { ./compile {}; }; build other"#,
        r#"sh -c './compile "$1"' sh {}"#,
        "# It's a comment.\n./compile {}",
        ": $((1 << 2))\n./compile '{}'",
        "read -r quoted <<END\n'{}\nEND\n[ \"$quoted\" = \\''{}' ] && ./compile {}",
    ] {
        let result = project.command(&["tests", "--compiler", command]).output();
        assert!(
            result.as_ref().unwrap().status.success(),
            "{command}: {result:?}"
        );
    }
}

/// `timeout` moves its command to a process group of its own.
const DRIPPING: &str =
    "timeout 600 sh -c 'echo $$ > state/child; while echo retrying; do sleep 0.05; done' & wait";

#[test]
fn output_from_another_process_group_does_not_outlast_the_time_limit() {
    if wacc_tests::oracle::find("timeout").is_none() {
        return;
    }
    let project = Project::with_compiler(DRIPPING);
    let phrases = ["the compiler reached the time limit", "retrying"];
    let report = project.expect_with(&["--timeout=0.5"], 1, &phrases);
    assert!(!report.contains("[...]"), "{report}");
    project.assert_child_ends();
}

#[test]
fn assembling_keeps_to_the_time_limit() {
    let project = Project::with_assembly("main:\n.rept 2000000\nadd r0, r0, #1 + 2\n.endr");
    project.expect_with(&["--timeout=0.1"], 1, &["reached the time limit"]);
}

#[test]
fn only_the_first_of_many_errors_are_shown() {
    let project = Project::with_assembly(&"mov r0, r99\n".repeat(20_000));
    project.expect_with(&[], 1, &["the assembly has errors", "one.s:2:", "[...]"]);
}
