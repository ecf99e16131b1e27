//! `wacc test`, as its users meet it.

#[cfg(unix)]
mod compilers;
#[cfg(unix)]
mod fuzzing;
#[cfg(unix)]
mod marking;
#[cfg(windows)]
mod windows;

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

const WACC: &str = env!("CARGO_BIN_EXE_wacc");

/// A folder to work in, beside a folder for temporary files.
struct Project {
    root: TempDir,
}

impl Project {
    fn new() -> Self {
        let root = TempDir::new().unwrap();
        for folder in ["my project", "tmp"] {
            fs::create_dir(root.path().join(folder)).unwrap();
        }
        Project { root }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.root.path().join("my project").join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    /// Writes a program whose header expects `output`.
    fn program(&self, name: &str, output: &str, body: &str) {
        let output = output.replace('\n', "\n# ");
        self.write(name, &format!("# Output:\n# {output}\n\nbegin {body} end"));
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(WACC);
        let has_command = ["fuzz", "reduce", "check", "fmt"].contains(&arguments[0]);
        command
            .args((!has_command).then_some("test"))
            .args(arguments)
            .current_dir(self.path(""));
        command.env("WACC", WACC).env("TMPDIR", self.path("../tmp"));
        #[cfg(windows)]
        command
            .env("TMP", self.path("../tmp"))
            .env("PATH", windows::system_folder());
        command.env("NO_COLOR", "1").env_remove("WACC_EDITION");
        command
    }

    /// Checks the exit code, that each of `phrases` is said, and that no temporary file is left.
    #[track_caller]
    fn expect(&self, arguments: &[&str], exit_code: i32, phrases: &[&str]) -> String {
        let result = self.command(arguments).output().unwrap();
        let text = String::from_utf8([result.stdout, result.stderr].concat()).unwrap();
        assert_eq!(result.status.code(), Some(exit_code), "{text}");
        for phrase in phrases {
            assert!(text.contains(phrase), "no {phrase:?} in:\n{text}");
        }
        assert_eq!(self.count("../tmp"), 0);
        text
    }

    fn count(&self, folder: &str) -> usize {
        fs::read_dir(self.path(folder)).unwrap().count()
    }
}

#[test]
fn the_report_has_each_failure_and_each_folder() {
    let project = Project::new();
    project.program("bad/code.wacc", "", "exit 3");
    project.program("bad/newline.wacc", "1\n", "print 1");
    project.program("bad/text.wacc", "a\nb\n", r#"println "a\nb\r""#);
    project.program("bad/valid.wacc", "#syntax_error#", "skip");
    project.program("good/invalid.wacc", "#semantic_error#", "exit 'a'");
    project.program("good/part.wacc", "n = #output#", r#"print "n = 4""#);
    project.program("good/right.wacc", "#addrs#", "int[] a = []; print a");
    project.write("good/silent.wacc", "begin while true do skip done end");
    project.write("good/._hidden.wacc", "not a program");
    let report = project.expect(&["good", "bad", "good/right.wacc"], 1, &[]);
    let (timeless, _) = report.rsplit_once(", in ").unwrap();
    insta::assert_snapshot!(timeless.replace("bad\\", "bad/"));
}

#[test]
fn a_runaway_program_fails_alone() {
    let project = Project::new();
    project.program("loops.wacc", "", "while true do skip done");
    project.program("prints.wacc", "", "while true do println 1 done");
    project.program("works.wacc", "1", "print 1");
    let phrases = [
        "loops.wacc: the program reached the time limit",
        "prints.wacc: the program reached the output limit",
        "1 passed, 2 failed",
    ];
    let report = project.expect(&[".", "--timeout=1", "--max-output=999"], 1, &phrases);
    assert!(report.lines().count() < 60);
}

#[test]
fn shards_share_out_every_test_once() {
    let project = Project::new();
    for number in 0..5 {
        project.program(&format!("{number}.wacc"), "", "exit 1");
    }
    project.expect(
        &[".", "--shard=1/2"],
        1,
        &["0.wacc", "2.wacc", "4.wacc", " 3 failed"],
    );
    project.expect(&[".", "--shard=2/2"], 1, &["1.wacc", "3.wacc", " 2 failed"]);
    project.expect(&[".", "--shard=6/6"], 0, &[" 0 failed"]);
    project.expect(&[".", "--filter=3.w"], 1, &["3.wacc", " 1 failed"]);
    for wrong in [
        "--shard=0/2",
        "--shard=3/2",
        "--shard=1",
        "--jobs=0",
        "--trace",
    ] {
        project.expect(&[".", wrong], 2, &["error"]);
    }
}

#[test]
fn finding_no_tests_is_a_failure() {
    let project = Project::new();
    project.expect(&["."], 1, &["no tests found"]);
    project.expect(&["missing"], 1, &["cannot read missing: no such file"]);
    project.program("one.wacc", "", "skip");
    project.expect(&[".", "--filter=two"], 1, &["no tests found"]);
}

#[test]
fn text_stays_text_in_junit() {
    let project = Project::new();
    project.program("a&b.wacc", "\u{1b}[0m\u{ffff}", r#"print "]]><x>\0\b""#);
    project.program("part.wacc", "#output#", "skip");
    project.expect(&[".", "--junit=part.wacc"], 1, &["would be overwritten"]);
    project.expect(&[".", "--junit=report.xml"], 1, &[]);
    let xml = fs::read_to_string(project.path("report.xml")).unwrap();
    let escaped = [
        r"]]&gt;&lt;x&gt;\0\u{8}",
        r"\u{1b}[0m\u{ffff}",
        "a&amp;b.wacc",
    ];
    let reason = "<failure message=\"wrong output\">wrong output\n--- expected";
    for part in escaped.into_iter().chain([reason, "<skipped"]) {
        assert!(xml.contains(part), "no {part} in {xml}");
    }
}
