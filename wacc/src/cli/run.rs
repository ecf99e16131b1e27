//! `wacc run`: builds a program in memory, runs it, and explains a failure by its source.

use std::path::PathBuf;

use armemu::cli::Launch;

use super::arguments::Run;
use super::failure::Failure;
use super::inputs::Inputs;
use crate::driver;
use crate::edition::Edition;
use crate::options::{OptLevel, Options};

pub(super) fn run(Run { program, options }: &Run, edition: Edition) -> Result<u8, Failure> {
    let inputs = Inputs::new(&program.files)?;
    let plain = Options {
        edition,
        level: program.level.unwrap_or(match options.checks() {
            true => OptLevel::O0,
            false => OptLevel::default(),
        }),
        debug_info: options.needs_lines(),
        processor: program.machine.cpu,
        ..Options::default()
    };
    let executable = inputs.executable(plain, None)?;
    let rebuild = || match &inputs {
        Inputs::Wacc(source) => {
            let described = Options {
                debug_info: true,
                ..plain
            };
            driver::build(source, described).ok()
        }
        // Assembly always has its lines.
        Inputs::Machine(_) => None,
    };
    let launch = launch(&executable, &program.files, &inputs).with_rebuild(&rebuild);
    launch.run(options).map_err(Failure::other)
}

/// The program, named after its first file, with what the emulator cannot learn from it.
pub(super) fn launch<'inputs>(
    executable: &'inputs [u8],
    files: &[PathBuf],
    inputs: &'inputs Inputs,
) -> Launch<'inputs> {
    let name = files[0].with_extension("");
    let launch = Launch::new(executable, &[name.as_os_str().as_encoded_bytes()])
        .explaining_run_time_errors();
    match inputs {
        Inputs::Wacc(source) => launch.with_source(source),
        Inputs::Machine(_) => launch,
    }
}
