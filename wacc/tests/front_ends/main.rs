//! `wacc debug --gdb` with a real gdb, and the prompt and the TUI in a real terminal.
//!
//! These need the `wacc` binary, which cargo builds only for this crate's own tests.

mod gdb;
mod prompt;
mod tui;

use std::time::{Duration, Instant};

use tempfile::TempDir;

const WACC: &str = env!("CARGO_BIN_EXE_wacc");

const PROGRAMS: [(&str, &str); 6] = [
    ("floats.s", include_str!("../debugger/floats.s")),
    ("stores.s", include_str!("stores.s")),
    ("sum.wacc", include_str!("sum.wacc")),
    (
        "spin.wacc",
        "begin\n  println \"spinning\";\n  while true do skip done\nend\n",
    ),
    (
        "divide.wacc",
        "begin\n  int zero = 0;\n  println 1 / zero\nend\n",
    ),
    (
        "null.s",
        ".global main\nmain:\n\tmov r1, #0\n\tldr r0, [r1]\n\tbx lr\n",
    ),
];

/// A directory that holds the programs.
fn sandbox() -> TempDir {
    let directory = TempDir::new().unwrap();
    for (name, text) in PROGRAMS {
        std::fs::write(directory.path().join(name), text).unwrap();
    }
    directory
}

/// Repeats `attempt` until it succeeds, and fails with its last complaint if it never does.
#[track_caller]
fn eventually<T>(mut attempt: impl FnMut() -> Result<T, String>) -> T {
    let deadline = Instant::now() + Duration::from_secs(30);
    loop {
        match attempt() {
            Ok(value) => return value,
            Err(complaint) => assert!(Instant::now() < deadline, "{complaint}"),
        }
        std::thread::sleep(Duration::from_millis(10));
    }
}
