//! `wacc debug`: builds a program as `-O0 -g` would, and opens the debugger on it.

use armemu::cli::RunOptions;

use super::arguments::Debug;
use super::failure::Failure;
use super::inputs::Inputs;
use super::run::launch;
use crate::edition::Edition;
use crate::options::{OptLevel, Options};
use crate::tools::testing::header::Header;

pub(super) fn debug(arguments: &Debug, edition: Edition) -> Result<u8, Failure> {
    let Debug { files, options, .. } = arguments;
    let inputs = Inputs::new(files)?;
    let debuggable = Options {
        edition,
        level: OptLevel::O0,
        debug_info: true,
        processor: arguments.machine.cpu,
        ..Options::default()
    };
    let executable = inputs.executable(debuggable, None)?;
    let mut launch = launch(&executable, files, &inputs);
    if let Inputs::Wacc(source) = &inputs
        && let Ok(header) = Header::parse(source, edition)
        && !header.input.is_empty()
    {
        launch = launch.with_usual_input(header.input.into());
    }
    launch
        .debug(options, &RunOptions::default(), &mut std::io::stdout())
        .map_err(Failure::other)
}
