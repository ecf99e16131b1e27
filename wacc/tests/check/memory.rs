//! A WACC program that allocates for ever is told `out of memory`, with or without the checker.

use std::process::Command;

const WACC: &str = env!("CARGO_BIN_EXE_wacc");

const PROGRAMS: [&str; 2] = [
    "begin pair(int, pair) p = null; while true do p = newpair(1, p) done end",
    "begin while true do int[] a = [1, 2, 3, 4, 5, 6, 7, 8, 9]; a[0] = 2 done end",
];

fn assert_runs_out(command: impl Fn() -> Command) {
    for program in PROGRAMS {
        for mode in ["--engine=interp", "--engine=jit", "--check"] {
            let mut command = assert_cmd::Command::from_std(command());
            let finished = command
                .args([mode, "-"])
                .env_remove("WACC_EDITION")
                .write_stdin(program)
                .assert();
            let finished = finished.code(255).stdout("fatal error: out of memory\n");
            assert!(
                finished
                    .get_output()
                    .stderr
                    .starts_with(b"error: out of memory\n")
            );
        }
    }
}

#[test]
fn at_the_memory_limit() {
    assert_runs_out(|| {
        let mut wacc = Command::new(WACC);
        wacc.args(["run", "--max-memory=4M"]);
        wacc
    });
}

#[test]
fn on_a_host_with_less_than_that() {
    if !cfg!(target_os = "linux") {
        return eprintln!("skipped: only Linux enforces `ulimit -v`");
    }
    assert_runs_out(|| {
        let mut shell = Command::new("sh");
        shell.args(["-c", r#"ulimit -v 300000; exec "$0" run "$@""#, WACC]);
        shell
    });
}
