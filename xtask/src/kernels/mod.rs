//! Runs our executables on real Linux kernels under QEMU, and compares them with the emulator.
//!
//! `qemu-arm` and our emulator both only imitate Linux. A real kernel has its own opinion of an ELF
//! file, of page sizes, and of a process that starts to use the floating-point unit.

mod initramfs;
mod machine;
mod programs;

use std::path::Path;
use std::process::{Command, ExitCode};
use std::{fs, io};

use clap::Parser;

use machine::{MACHINES, Machine};

/// Boot real kernels under QEMU, and compare our executables there with the emulator
#[derive(Parser)]
pub(crate) struct Arguments {
    /// The machines to boot [default: all]
    #[arg(value_name = "MACHINE", value_parser = MACHINES.map(|machine| machine.name))]
    machines: Vec<String>,
}

pub(crate) fn run(Arguments { machines }: Arguments) -> ExitCode {
    let is_wanted = |name| machines.is_empty() || machines.iter().any(|wanted| wanted == name);
    let mut code = ExitCode::SUCCESS;
    for machine in MACHINES.iter().filter(|machine| is_wanted(machine.name)) {
        if let Err(error) = test(machine) {
            eprintln!("{}: {error}", machine.name);
            code = ExitCode::FAILURE;
        }
    }
    code
}

fn test(machine: &Machine) -> io::Result<()> {
    let kernels = Path::new(env!("CARGO_MANIFEST_DIR")).join("../target/kernels");
    let folder = kernels.join(machine.name);
    let kernel = machine.kernel(&folder)?;
    let programs = programs::suited_to(machine.cpu)?;
    let initramfs = folder.join("initramfs");
    let archive = initramfs::pack(&build_init(&folder)?, &programs);
    fs::write(&initramfs, archive)?;
    let results = machine.boot(&kernel, &initramfs)?;

    let mut agreeing = 0;
    for (program, actual) in programs.iter().zip(&results) {
        if program.agrees_with(actual) {
            agreeing += 1;
        } else {
            let (name, expected) = (&program.name, &program.expected);
            println!("{name}\n  expected {expected}\n  but got  {actual}");
        }
    }
    let (version, total) = (&kernel.version, programs.len());
    let summary = format!("{agreeing} of {total} executables behave as expected on {version}");
    if agreeing < total {
        return Err(io::Error::other(summary));
    }
    println!("{}: {summary}", machine.name);
    Ok(())
}

fn build_init(folder: &Path) -> io::Result<Vec<u8>> {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/kernels/init.c");
    let init = folder.join("init");
    let mut gcc = Command::new("arm-linux-gnueabi-gcc");
    gcc.args(["-static", "-O2", "-o"]).arg(&init).arg(source);
    succeed(gcc.arg(format!("-DMAX_MEMORY={}", programs::MAX_MEMORY)))?;
    fs::read(init)
}

/// The command says for itself what went wrong.
fn succeed(command: &mut Command) -> io::Result<()> {
    let name = command.get_program().display().to_string();
    match command.status() {
        Ok(status) if status.success() => Ok(()),
        Ok(status) => Err(io::Error::other(format!("{name} failed: {status}"))),
        Err(error) => Err(io::Error::other(format!("cannot run {name}: {error}"))),
    }
}
