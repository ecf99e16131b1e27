//! Times the toolchain beside gcc and QEMU, and prints the tables of `docs/performance.md`.
//!
//! Every speed is a ratio of whole-process times taken in the same run. It fails if a target is
//! missed, or if any two contenders disagree on a program's output.

mod building;
mod floats;
mod process;
mod running;
mod shapes;
mod table;
mod watching;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

/// Time the toolchain beside gcc and QEMU
#[derive(Parser)]
pub(crate) struct Arguments {
    /// Only these: names of programs in bench/, `floats`, `watching` for the checker, the profiler
    /// and the debugger, `building` for build times and memory, or `shapes` for how those grow
    only: Vec<String>,
    /// Where the release build of the four programs is
    #[arg(long, default_value = "target/release")]
    bin: PathBuf,
    /// The best of this many runs counts
    #[arg(long, default_value_t = 3)]
    runs: usize,
}

/// What every measurement needs.
struct Bench {
    wacc: PathBuf,
    armemu: PathBuf,
    folder: PathBuf,
    scratch: tempfile::TempDir,
    runs: usize,
}

#[derive(Clone, Copy)]
enum Target {
    AtLeast(f64),
    AtMost(f64),
}

/// A result, and what it is meant to be.
struct Figure(String, f64, Target);

pub(crate) fn run(arguments: Arguments) -> ExitCode {
    let bench = Bench {
        wacc: arguments.bin.join("wacc"),
        armemu: arguments.bin.join("armemu"),
        folder: [env!("CARGO_MANIFEST_DIR"), "..", "bench"].iter().collect(),
        scratch: tempfile::tempdir().unwrap(),
        runs: arguments.runs,
    };
    let is_chosen = |name: &str| {
        arguments.only.is_empty() || arguments.only.iter().any(|chosen| chosen == name)
    };
    let mut figures = Vec::new();
    // First, because Linux counts this process's own peak memory into each child's.
    if is_chosen("building") {
        figures.extend(building::figures(&bench));
    }
    if is_chosen("shapes") {
        figures.extend(shapes::figures(&bench));
    }
    if is_chosen("floats") {
        figures.extend(floats::figures(&bench));
    }
    if is_chosen("watching") {
        figures.extend(watching::figures(&bench));
    }
    figures.extend(running::figures(&bench, is_chosen));
    println!("\n| Figure | Measured | Target |\n|---|--:|---|");
    let mut status = ExitCode::SUCCESS;
    for Figure(name, measured, target) in figures {
        let (is_met, target) = match target {
            Target::AtLeast(least) => (measured >= least, format!("at least {least}")),
            Target::AtMost(most) => (measured <= most, format!("at most {most}")),
        };
        let verdict = if is_met { "" } else { ": **missed**" };
        println!("| {name} | {measured:.2} | {target}{verdict} |");
        if !is_met {
            status = ExitCode::FAILURE;
        }
    }
    status
}
