//! Builds and runs assembly with external tools. Nothing confines such a program but its limits.

use std::io;
use std::path::Path;
use std::process::Command;

use super::execution::{End, Run};
use super::host;
use super::process::{self, Ending, Limits};
use super::record::{Failure, Stage};
use super::script::Script;
use super::target::Target;
use super::text::titled;

/// Builds `assembly` as the course's marker does, and gives the command that runs the result.
pub(super) fn build(target: Target, assembly: &Path, limits: Limits) -> Result<Command, Failure> {
    let folder = assembly.parent().unwrap_or(Path::new("."));
    let executable = folder.join(".wacc-test-executable");
    let name = Path::new(".").join(assembly.file_name().unwrap_or_default());
    let mut gcc = command_of(target.gcc().iter().map(Path::new));
    gcc.arg("-o").arg(&executable).arg(name).current_dir(folder);
    let Ending {
        status, printed, ..
    } = process::run(gcc, None, limits).map_err(cannot_run)?;
    let reason = match status {
        Some(status) if status.success() => {
            let words = target.emulator().iter().map(Path::new);
            let mut program = command_of(words.chain([executable.as_path()]));
            program.current_dir(folder);
            return Ok(program);
        }
        Some(_) => "the assembly does not build",
        None => "building the assembly reached the time limit",
    };
    Err(Failure::new(Stage::Assembling, reason).with(&titled("gcc printed", &printed)))
}

/// The user's own command for `assembly`, from `--exec`.
pub(super) fn exec(script: &Script, assembly: &Path) -> Command {
    let mut command = script.on(assembly);
    command.current_dir(assembly.parent().unwrap_or(Path::new(".")));
    command
}

pub(super) fn run(program: Command, input: &str, limits: Limits) -> Result<Run, Failure> {
    let ending = process::run(program, Some(input), limits).map_err(cannot_run)?;
    let end = match ending.status {
        _ if ending.printed_too_much => End::Limit("the program reached the output limit".into()),
        None => End::Limit("the program reached the time limit".into()),
        Some(status) => End::Status {
            code: host::shell_code(status),
            crash: host::fatal_signal(status)
                .map(|signal| format!("the program crashed with {signal}")),
        },
    };
    Ok(Run {
        end,
        output: ending.printed,
        errors: ending.errors,
        report: None,
    })
}

fn command_of<'word>(mut words: impl Iterator<Item = &'word Path>) -> Command {
    let mut command = Command::new(words.next().expect("each command has a name"));
    command.args(words);
    command
}

fn cannot_run(error: io::Error) -> Failure {
    Failure::new(Stage::Setup, format!("cannot start a process: {error}"))
}
