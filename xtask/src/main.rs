//! The project's chores, which run as `cargo xtask NAME`. The Justfile has a recipe for each.

mod bench;
mod dist;
mod fuzz;
mod kernels;
mod seeds;

use std::io;
use std::process::ExitCode;

use clap::Parser;

/// The project's chores
#[derive(Parser)]
enum Chore {
    Bench(bench::Arguments),
    /// Make the archive for offline machines, and print its path
    Dist {
        /// The kind of machine, such as x86_64-pc-windows-gnu [default: this one's]
        target: Option<String>,
    },
    Fuzz(fuzz::Arguments),
    Kernels(kernels::Arguments),
    Seeds(seeds::Arguments),
}

fn main() -> io::Result<ExitCode> {
    match Chore::parse() {
        Chore::Bench(arguments) => return Ok(bench::run(arguments)),
        Chore::Dist { target } => dist::make_archive(target.as_deref())?,
        Chore::Fuzz(arguments) => return Ok(fuzz::run(arguments)),
        Chore::Kernels(arguments) => return Ok(kernels::run(arguments)),
        Chore::Seeds(arguments) => seeds::write(arguments)?,
    }
    Ok(ExitCode::SUCCESS)
}
