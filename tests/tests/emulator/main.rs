//! `armemu` does what QEMU does, on executables that GNU's tools have made.

#![cfg(unix)]

mod floats;
mod instructions;
mod linux;
mod templates;

use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::Command;

use armemu::{Engine, Options, Program, Report, Streams};
use tempfile::TempDir;
use wacc_tests::oracle;

const ENGINES: [Engine; 2] = [Engine::Interp, Engine::Jit];

/// The seeds of the random tests, each of which is one executable. `ARMEMU_BATCHES` asks for more.
fn batches() -> std::ops::Range<u64> {
    0..std::env::var("ARMEMU_BATCHES").map_or(1, |count| count.parse().unwrap())
}

/// What gcc has made of one source file.
struct Built {
    directory: TempDir,
    /// What QEMU is to be.
    processor: &'static str,
}

/// What a shell sees of a run.
#[derive(Debug, PartialEq)]
struct Seen {
    output: Vec<u8>,
    exit_code: u8,
}

impl Built {
    /// `None` if gcc is missing.
    fn new(name: &str, text: &str, flags: &[&str]) -> Option<Self> {
        let directory = tempfile::tempdir().unwrap();
        fs::write(directory.path().join(name), text).unwrap();
        oracle::output_of(
            Command::new(oracle::gnu("gcc")?)
                .current_dir(&directory)
                .args(["-marm", "-march=armv6k", "-z", "noexecstack", name])
                .args(flags),
        );
        Some(Self {
            directory,
            processor: "arm1176",
        })
    }

    fn path(&self) -> PathBuf {
        self.directory.path().join("a.out")
    }

    fn emulate(&self, engine: Engine, arguments: &[&str], input: &str) -> (Seen, Report) {
        let mut options = Options::default();
        options.engine = engine;
        self.emulate_with(&options, arguments, input)
    }

    fn emulate_with(&self, options: &Options, arguments: &[&str], input: &str) -> (Seen, Report) {
        let elf = fs::read(self.path()).unwrap();
        let (mut input, mut output, mut error) = (input.as_bytes(), Vec::new(), Vec::new());
        let streams = Streams::new(&mut input, &mut output, &mut error);
        let program = Program::load(&elf, &[&["a.out"], arguments].concat()).unwrap();
        let report = program.run(options, streams).unwrap();
        let exit_code = report.outcome.exit_code();
        (Seen { output, exit_code }, report)
    }

    /// `None` if QEMU is missing.
    fn on_qemu(&self, arguments: &[&str], input: &str) -> Option<Seen> {
        let input_path = self.directory.path().join("input");
        fs::write(&input_path, input).unwrap();
        let run = Command::new(oracle::find("qemu-arm")?)
            .current_dir(&self.directory)
            .args(["-cpu", self.processor, "a.out"])
            .args(arguments)
            .stdin(fs::File::open(input_path).unwrap())
            .output()
            .unwrap();
        let signalled = run.status.signal().map(|signal| 128 + signal);
        Some(Seen {
            output: run.stdout,
            exit_code: signalled.or(run.status.code()).unwrap() as u8,
        })
    }
}
