//! Finds the external tools that tests compare the toolchain with.
//!
//! A test that lacks its oracle says so and passes. Where the environment variable `CI` is set it
//! fails instead, so that a badly set up machine cannot turn the comparison off.

use std::io::Write;
use std::path::PathBuf;
use std::process::Command;

/// The path of the program `name`, or `None` after saying that the calling test is skipped.
///
/// # Panics
/// If the program is missing and `CI` is set.
pub fn find(name: &str) -> Option<PathBuf> {
    let search_path = std::env::var_os("PATH").unwrap_or_default();
    let found = std::env::split_paths(&search_path)
        .map(|directory| directory.join(name))
        .find(|path| path.is_file());
    if found.is_none() {
        assert!(
            std::env::var_os("CI").is_none(),
            "CI is set, but {name} is not on PATH"
        );
        let thread = std::thread::current();
        let test = thread.name().unwrap_or("a test");
        // Unlike `eprintln!`, this is not captured by the test harness.
        let _ = writeln!(std::io::stderr(), "skipped {test}: {name} is not on PATH");
    }
    found
}

/// As [`find`], for a GNU cross tool such as `as` or `gcc`.
pub fn gnu(tool: &str) -> Option<PathBuf> {
    find(&format!("arm-linux-gnueabi-{tool}"))
}

/// The standard output of `command`.
///
/// # Panics
/// If the command does not succeed.
pub fn output_of(command: &mut Command) -> Vec<u8> {
    let output = command
        .output()
        .unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    let complaint = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?} failed:\n{complaint}");
    output.stdout
}
