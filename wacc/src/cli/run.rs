//! `wacc run`: builds a program in memory, runs it, and explains a failure by its source.

use armemu::cli::Provenance;

use super::arguments::Run;
use super::failure::Failure;
use super::inputs::Inputs;
use crate::arm::failure_routines;
use crate::codegen::OptLevel;
use crate::driver::{self, Options};
use crate::edition::Edition;

/// What a program exits with after a run-time error.
const ERROR_STATUS: u8 = 255;

pub(super) fn run(Run { program, options }: &Run, edition: Edition) -> Result<u8, Failure> {
    let inputs = Inputs::new(&program.files)?;
    let plain = Options {
        edition,
        level: if options.checks() {
            OptLevel::O0
        } else {
            program.level
        },
        debug_info: options.needs_lines(),
    };
    let executable = inputs.executable(plain)?;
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
    let mut provenance = provenance(&inputs);
    provenance.rebuild = Some(&rebuild);
    let name = program.files[0].with_extension("");
    let arguments = [name.as_os_str().as_encoded_bytes()];
    armemu::cli::run_from(&executable, &arguments, options, &provenance).map_err(Failure::other)
}

/// What the emulator cannot learn from the executable.
pub(super) fn provenance<'inputs>(inputs: &'inputs Inputs) -> Provenance<'inputs> {
    let mut provenance = Provenance::default();
    if let Inputs::Wacc(source) = inputs {
        provenance.sources.push((source.name(), source.text()));
    }
    provenance.error_routines = Vec::from_iter(failure_routines());
    provenance.error_status = Some(ERROR_STATUS);
    provenance
}
