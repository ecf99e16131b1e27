//! The command line of `armasm`.
#![forbid(unsafe_code)]

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use armasm::files::{self, Mode};
use clap::Parser;

/// Assemble ARMv6 source in GNU syntax into an ELF object.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    /// The source file, or `-` for standard input
    file: PathBuf,
    /// The object file, or `-` for standard output [default: FILE's name with `.o`]
    #[arg(short, long, value_name = "FILE.o")]
    output: Option<PathBuf>,
}

fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(report) => {
            let _ = writeln!(anstream::stderr(), "{}", report.trim_end());
            ExitCode::FAILURE
        }
    }
}

fn run(Arguments { file, output }: Arguments) -> Result<(), String> {
    let output = output.unwrap_or_else(|| default_output(&file));
    if files::is_same_file(&file, &output) {
        return Err(format!(
            "error: the output would overwrite the source, {}",
            file.display()
        ));
    }
    let source = files::read_source(&file).map_err(|error| format!("error: {error}"))?;
    let object = armasm::parse(&source)
        .and_then(|program| armasm::assemble(&program))
        .map_err(|errors| armasm::render(&errors, &source, true))?;
    files::write(&output, &object, Mode::Data).map_err(|error| format!("error: {error}"))
}

fn default_output(source: &Path) -> PathBuf {
    let name = source.file_name().filter(|name| *name != "-");
    Path::new(name.unwrap_or("a".as_ref())).with_extension("o")
}
