//! What `wacc run` says on standard error when a program fails.

use assert_cmd::Command;
use insta::assert_snapshot;

struct Failed {
    code: i32,
    stdout: String,
    stderr: String,
}

/// Runs `text` as the file `name` on both engines, which must agree.
fn run(name: &str, text: &str, flags: &[&str]) -> Failed {
    let folder = tempfile::tempdir().unwrap();
    let is_piped = name == "-";
    if !is_piped {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let [interpreted, translated] = ["interp", "jit"].map(|engine| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_wacc"));
        command
            .env_remove("WACC_EDITION")
            .env_remove("CLICOLOR_FORCE");
        command
            .current_dir(&folder)
            .args(["run", name, "--engine", engine]);
        command
            .args(flags)
            .write_stdin(if is_piped { text } else { "" });
        command.output().unwrap()
    });
    assert_eq!(interpreted, translated);
    Failed {
        code: translated.status.code().unwrap(),
        stdout: String::from_utf8(translated.stdout).unwrap(),
        stderr: without_addresses(&String::from_utf8(translated.stderr).unwrap()),
    }
}

/// Addresses move whenever the compiler or the runtime changes.
fn without_addresses(text: &str) -> String {
    let pieces = text
        .split("0x")
        .enumerate()
        .map(|(index, piece)| match index {
            0 => piece,
            _ => piece.trim_start_matches(|digit: char| digit.is_ascii_hexdigit()),
        });
    pieces.collect::<Vec<_>>().join("ADDRESS")
}

fn from(text: &str, start: &str) -> String {
    text[text.find(start).expect(text)..].to_owned()
}

#[test]
fn each_error_marks_its_operation_at_every_level() {
    let statements = [
        "println 1 + big * 1",
        "println big * 2 - 1",
        "println -(-big - 1)",
        "println 7 % (big - big)",
        "println rows[0][big - 1]",
        "rows[1][0] = 3",
        "int first = fst none",
        "free none",
        "println chr big",
    ];
    let reports = statements.map(|statement| {
        let text = format!(
            "begin\n  int big = 2147483647; read big;\n  int[] row = [1];\n  \
             int[][] rows = [row];\n  pair(int, int) none = null;\n  {statement}\nend\n"
        );
        let [first, others @ ..] = ["-O0", "-O1", "-O2"].map(|level| run("-", &text, &[level]));
        assert_eq!(first.code, 255);
        assert_eq!(first.stdout.lines().count(), 1, "{}", first.stdout);
        for other in others {
            assert_eq!(other.stderr, first.stderr);
        }
        first.stderr
    });
    assert_snapshot!(reports.join("\n"));
}

#[test]
fn an_exit_of_255_is_no_error() {
    let finished = run("-", "begin exit -1 end", &[]);
    assert_eq!((finished.code, &*finished.stderr), (255, ""));
}

#[test]
fn old_editions_are_explained_too() {
    let text = "begin\n  pair(int, int) twice = newpair(1, 2);\n  free twice;\n  free twice\nend\n";
    let aborted = run("free.wacc", text, &["--edition", "2015"]);
    assert_eq!(aborted.code, 134);
    assert!(aborted.stderr.contains("4 |   free twice\n  |   ^^^^\n"));
    assert!(aborted.stderr.ends_with(" main at free.wacc:4\n"));

    let failed = run("-", "begin println 1 / 0 end", &["--edition", "2015"]);
    assert!(failed.stderr.starts_with("error: division by zero\n"));
}

#[test]
fn running_out_of_memory_names_the_allocation() {
    let text = "begin\n  while true do\n    int[] lost = [1, 2, 3]\n  done\nend\n";
    assert_snapshot!(run("leak.wacc", text, &["-O0", "--max-memory", "1M"]).stderr);
}

#[test]
fn a_stack_overflow_is_folded() {
    let text = "begin
  int ping() is
    int result = call pong();
    return result
  end
  int pong() is
    int result = call ping();
    return result
  end
  int result = call ping()
end";
    let failed = run("deep.wacc", text, &["-O0"]);
    assert_eq!(failed.code, 139);
    assert!(failed.stderr.starts_with("error: stack overflow"));
    assert!(failed.stderr.lines().count() < 15, "{}", failed.stderr);
    assert!(failed.stderr.contains("... the 2 frames above, "));
    assert!(failed.stderr.ends_with(" main at deep.wacc:10\n"));
}

/// No directive says what is a function, or what its frame is.
const UNMARKED: &str = ".global main
main:
    push {lr}
    sub sp, sp, #1
    ldr r3, =indirect
    blx r3
    add sp, sp, #1
    pop {pc}
indirect:
    push {fp, lr}
    mov fp, sp
    mov r0, #3
more:
    push {r0}
    subs r0, r0, #1
    bne more
    bl in_register
    mov sp, fp
    pop {fp, pc}
in_register:
    push {r4}
    mov r4, lr
    cmp r0, #1
    popeq {r4}
    bxeq lr
    mov r1, #4
    ldr r0, =format
    bl printf
    bx r4
format: .asciz \"%s\"
";

#[test]
fn assembly_is_unwound_by_its_code_through_the_library() {
    let failed = run("unmarked.s", UNMARKED, &[]);
    assert_eq!(failed.code, 139);
    let backtrace = from(&failed.stderr, " printf at ");
    let calls = backtrace
        .lines()
        .skip(1)
        .map(|line| line.trim().split_once(' ').unwrap().1);
    assert_eq!(
        Vec::from_iter(calls),
        [
            "in_register at unmarked.s:28",
            "indirect at unmarked.s:17",
            "main at unmarked.s:6"
        ]
    );
    assert!(
        failed
            .stderr
            .contains("28 |     bl printf\n   |     ^^^^^^^^^\n")
    );
}

#[test]
fn a_call_to_nowhere_is_traced_to_its_caller() {
    let text = ".global main\nmain:\n    push {r4, lr}\n    mov r0, #0\n    blx r0\n";
    assert_snapshot!(run("null.s", text, &[]).stderr);
}
