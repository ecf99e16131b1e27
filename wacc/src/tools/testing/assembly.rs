//! Assembles and links what the user's compiler wrote, in a second `wacc` process.
//!
//! A few lines of macros, or a few million of nonsense, can take any amount of time and memory. A
//! thread could not be made to give those back at the time limit, and a process can.

use std::path::Path;
use std::process::Command;
use std::{env, fs, io};

use tempfile::NamedTempFile;
use wacc_source::{Source, files};

use super::execution::Executable;
use super::process::{self, Limits};
use super::record::{Failure, Stage};
use super::text::{MAX_LINES, titled};
use crate::{Processor, foreign};

/// The hidden flag of `wacc test` with which the second process is started.
pub(crate) const FLAG: &str = "link-into";

/// Makes an executable of the file `assembly`.
pub(super) fn build(
    assembly: &Path,
    cpu: Option<Processor>,
    limits: Limits,
) -> Result<Executable, Failure> {
    let cannot_run =
        |error: io::Error| Failure::new(Stage::Setup, format!("cannot run the assembler: {error}"));
    let fail = |reason: &str| Failure::new(Stage::Assembling, reason);
    let output = NamedTempFile::new().map_err(cannot_run)?;
    let mut command = Command::new(env::current_exe().map_err(cannot_run)?);
    command.args(["test", &format!("--{FLAG}")]);
    command.arg(output.path()).arg(assembly);
    command.args(cpu.map(|cpu| format!("--cpu={cpu}")));
    command.env_remove("WACC_EDITION");
    let ending = process::run(command, None, limits).map_err(cannot_run)?;
    match ending.status.map(|status| status.code()) {
        Some(Some(0)) => Ok(Executable {
            elf: fs::read(output.path()).map_err(cannot_run)?,
            source: read(assembly).map_err(|reason| fail(&reason))?,
        }),
        Some(Some(1)) => Err(fail(&ending.printed)),
        Some(_) => Err(fail("the assembler crashed").with(&titled("it printed", &ending.printed))),
        None => Err(fail(
            "assembling the compiler's output reached the time limit",
        )),
    }
}

/// The work of the second process. The first line of an error is the reason for the test's failure.
pub(crate) fn link_into(
    output: &Path,
    assembly: &Path,
    cpu: Option<Processor>,
) -> Result<(), String> {
    let source = read(assembly)?;
    let name = source.name();
    let (object, warnings) = foreign::assemble(&source, false, cpu, &mut refuse_include);
    // What only this assembler can read would fail with the marker's.
    if let Some(warning) = warnings.first() {
        return Err(warning.to_string());
    }
    let bytes = &object.map_err(|error| describe("the assembly has errors", error))?;
    let elf = foreign::link(&[armlink::Input { name, bytes }])
        .map_err(|error| describe("the assembly does not link", error))?;
    fs::write(output, elf).map_err(|error| format!("cannot write the executable: {error}"))
}

/// Messages use the short name, since the scratch folder will be gone.
fn read(assembly: &Path) -> Result<Source, String> {
    let source = files::read_source(assembly).map_err(|error| error.to_string())?;
    let name = assembly.file_name().unwrap_or_default().to_string_lossy();
    Ok(source.renamed(name))
}

fn refuse_include(name: &str) -> Result<Vec<u8>, String> {
    Err(format!(
        "cannot include {name}: `wacc test` reads no files for assembly"
    ))
}

/// Drawing an error costs far more than finding it, so only those that may be shown are drawn.
fn describe(reason: &str, mut error: foreign::Error) -> String {
    match &mut error {
        foreign::Error::Assemble { errors, .. } => errors.truncate(MAX_LINES + 1),
        foreign::Error::Link(errors) => errors.truncate(MAX_LINES + 1),
    }
    format!("{reason}\n{error}")
}
