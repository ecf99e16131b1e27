//! Runs a command, and measures it from outside.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{Read, Seek};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

pub(crate) struct Run {
    pub(crate) seconds: f64,
    pub(crate) megabytes: f64,
    pub(crate) output: Vec<u8>,
    pub(crate) errors: String,
}

/// A command line, from words of any mixture of types.
pub(crate) fn command(words: &[&dyn AsRef<OsStr>]) -> Command {
    let mut command = Command::new(words[0]);
    command.args(&words[1..]);
    command
}

/// The course's compiler, for the Raspberry Pi's processor.
pub(crate) fn gcc(source: &Path, executable: &Path) -> Command {
    let mut gcc = command(&[&"arm-linux-gnueabi-gcc", &source, &"-o", &executable]);
    gcc.args(["-marm", "-mcpu=arm1176jzf-s", "-z", "noexecstack"]);
    gcc
}

pub(crate) fn qemu(executable: &Path) -> Command {
    command(&[&"qemu-arm", &"-cpu", &"arm1176", &executable])
}

/// Panics unless the command succeeds.
pub(crate) fn run(command: &mut Command, input: Option<&Path>) -> Run {
    run_to(0, command, input)
}

/// Panics unless the command ends with `exit_code`.
pub(crate) fn run_to(exit_code: i32, command: &mut Command, input: Option<&Path>) -> Run {
    let [mut output, mut errors] = [(); 2].map(|()| tempfile::tempfile().unwrap());
    command.stdin(input.map_or(Stdio::null(), |path| File::open(path).unwrap().into()));
    command.stdout(output.try_clone().unwrap());
    command.stderr(errors.try_clone().unwrap());
    let start = Instant::now();
    let finished = command.spawn().and_then(|child| child.wait4());
    let seconds = start.elapsed().as_secs_f64();
    let usage = finished.unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    let errors = String::from_utf8_lossy(&contents(&mut errors)).into_owned();
    assert_eq!(
        usage.status.code(),
        Some(exit_code),
        "{command:?}: {errors}"
    );
    Run {
        seconds,
        megabytes: usage.rusage.maxrss as f64 / 1e6,
        output: contents(&mut output),
        errors,
    }
}

/// The quickest of several runs.
pub(crate) fn best_of(runs: usize, command: &mut Command, input: Option<&Path>) -> Run {
    best(runs, || run(command, input))
}

pub(crate) fn best(runs: usize, mut run: impl FnMut() -> Run) -> Run {
    let all = (0..runs).map(|_| run());
    let best = all.min_by(|one, other| one.seconds.total_cmp(&other.seconds));
    best.expect("there is at least one run")
}

fn contents(file: &mut File) -> Vec<u8> {
    let mut bytes = Vec::new();
    file.rewind().unwrap();
    file.read_to_end(&mut bytes).unwrap();
    bytes
}
