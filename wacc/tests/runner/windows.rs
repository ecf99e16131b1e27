//! `--compiler` on Windows, with batch files for compilers and no `sh`.

use std::time::{Duration, Instant};
use std::{env, fs, thread};

use super::Project;

const WRAPPER: &str = r#""%WACC%" build --emit asm %1"#;

impl Project {
    /// A project with one test, and a compiler that finds its script by a relative path.
    fn with_compiler(script: &str) -> Self {
        let project = Project::new();
        project.program("tests/one.wacc", "1\n", "println 1");
        project.write("compile.bat", "@echo off\r\nstate\\script.bat %1\r\n");
        project.write("state/script.bat", &format!("{script}\r\n"));
        project
    }

    #[track_caller]
    fn expect_with(&self, flags: &[&str], exit_code: i32, phrases: &[&str]) {
        let arguments = ["tests", "--compiler", r".\compile.bat"];
        self.expect(&[&arguments, flags].concat(), exit_code, phrases);
    }
}

/// The folder of `cmd`, which has no `sh`.
pub(super) fn system_folder() -> String {
    env::var("SystemRoot").unwrap() + r"\System32"
}

#[test]
fn a_batch_file_passes_and_leaves_the_project_as_it_was() {
    let project = Project::with_compiler(WRAPPER);
    project.program("tests/a/one.wacc", "2", "print 2");
    project.program("tests/syntax.wacc", "#syntax_error#", "print");
    project.program("tests/semantic.wacc", "#semantic_error#", "print x");
    project.write("one.s", "the user's own");
    let counts = || ["", "state", "tests"].map(|folder| project.count(folder));
    let before = counts();
    project.expect_with(&["-j4"], 0, &["4 passed"]);
    assert_eq!(counts(), before);
    assert_eq!(fs::read(project.path("one.s")).unwrap(), b"the user's own");
}

#[test]
fn the_path_is_one_word_whatever_it_holds() {
    let project = Project::new();
    // Wine's `cmd` expands a variable's value again.
    let is_wine = env::var_os("WINEPREFIX").is_some();
    let percent = if is_wine { "100%" } else { "%OS%" };
    for name in ["a & exit 3", "it's (é) {}", "a^b;c,d=e", "!OS!", percent] {
        project.program(&format!("tests/{name}.wacc"), "1", "print 1");
    }
    for command in [
        r#""%WACC%" build --emit asm"#,
        r#""%WACC%" build {} --emit asm"#,
        r#""%WACC%" check {} && "%WACC%" build "{}" --emit asm"#,
    ] {
        project.expect(&["tests", "--compiler", command], 0, &["5 passed"]);
    }
}

#[test]
fn stale_assembly_is_never_used_whatever_its_case() {
    let project = Project::with_compiler("exit 0");
    project.write("ONE.S", ".global main\nmain: bx lr\n");
    project.expect_with(&[], 1, &["the compiler left no one.s"]);
}

#[test]
fn a_broken_compiler_is_named_for_what_it_did() {
    let project = Project::with_compiler("echo oops\r\nexit 200");
    project.expect_with(&[], 1, &["exited with 200, expected 0", "oops"]);
    let project = Project::with_compiler("exit -1073741819");
    project.expect_with(&[], 1, &["crashed with an access violation"]);
}

#[test]
fn a_command_of_the_users_runs_the_assembly() {
    let project = Project::with_compiler(WRAPPER);
    project.expect_with(&["--exec", r#""%WACC%" run {}"#], 0, &["1 passed"]);
}

#[test]
fn a_hanging_compiler_is_ended_with_its_children() {
    let project = Project::new();
    let log = project.path("../log");
    let endless = "begin println 7; int n = 0; read n; while true do skip done end";
    project.write("tests/one.wacc", endless);
    // Its own time limit only tidies up after a failure of this test.
    let command = format!(r#""%WACC%" run --timeout 60 {{}} > "{}""#, log.display());
    let arguments = ["tests", "--timeout=5", "--compiler", &command];
    project.expect(&arguments, 1, &["the compiler reached the time limit"]);
    assert_eq!(fs::read(&log).unwrap(), b"7\n", "the child never ran");

    // The shell's child holds the log open for as long as it lives.
    let started = Instant::now();
    while fs::remove_file(&log).is_err() {
        assert!(started.elapsed().as_secs() < 10, "the child lives on");
        thread::sleep(Duration::from_millis(20));
    }
}
