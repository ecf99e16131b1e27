//! The machines that a student's compiler may write assembly for, and the course's commands for them.
//!
//! These, and the user's own `--exec`, are the only external tools that the toolchain ever calls.

use std::path::Path;
use std::process::Command;
use std::str::FromStr;
use std::{fmt, io};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Target {
    /// Assembled, linked and run by this toolchain.
    #[default]
    Arm32,
    Aarch64,
    X86_64,
}

/// The file in a student's project that holds the target's name.
pub(crate) const TARGET_FILE: &str = "wacc.target";

/// The words that only one target's assembly has.
const TELLTALES: [(Target, &str); 3] = [
    (Target::X86_64, "rax rbp rsp rdi rip eax edi"),
    (Target::Aarch64, "x0 x29 x30 w0 xzr stp ldp adrp"),
    (Target::Arm32, "r0 r1 r4 pc ltorg"),
];

impl Target {
    /// The target that `assembly` seems to be for.
    pub(super) fn of_assembly(assembly: &str) -> Option<Self> {
        let start = assembly[..assembly.floor_char_boundary(1 << 16)].to_ascii_lowercase();
        let count = |telltales: &str| {
            let words = start.split(|letter: char| !letter.is_alphanumeric());
            (words.filter(|word| telltales.split(' ').any(|each| each == *word))).count()
        };
        let counts = TELLTALES.map(|(target, telltales)| (count(telltales), target));
        let (count, target) = counts.into_iter().max_by_key(|&(count, _)| count)?;
        (count > 0).then_some(target)
    }

    /// The words of the command that builds, but for its files.
    pub(super) fn gcc(self) -> &'static [&'static str] {
        match self {
            Target::Arm32 => &[],
            Target::Aarch64 => &[
                "aarch64-linux-gnu-gcc",
                "-z",
                "noexecstack",
                "-march=armv8-a",
            ],
            Target::X86_64 => &["gcc", "-z", "noexecstack"],
        }
    }

    /// The words that come before the executable in the command that runs it.
    pub(super) fn emulator(self) -> &'static [&'static str] {
        match self {
            Target::Aarch64 => &["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu/"],
            Target::Arm32 | Target::X86_64 => &[],
        }
    }

    /// Says what this machine lacks for the target, so that each test need not fail on it.
    pub(crate) fn check_tools(self) -> Result<(), String> {
        let (compiler, library) = match self {
            Target::Arm32 => return Ok(()),
            Target::Aarch64 => ("gcc-aarch64-linux-gnu", "libc6-dev-arm64-cross"),
            Target::X86_64 if cfg!(all(target_os = "linux", target_arch = "x86_64")) => {
                ("gcc", "libc6-dev")
            }
            Target::X86_64 => {
                return Err("this is not x86-64 Linux; say how to run that with --exec".to_owned());
            }
        };
        let lacks = |tool, package| format!("{self} needs {tool}, from the package {package}");
        let ask = |tool: &str, question: &str| -> io::Result<String> {
            let answer = Command::new(tool).arg(question).output()?;
            Ok(String::from_utf8_lossy(&answer.stdout).trim().to_owned())
        };
        let gcc = self.gcc()[0];
        let mut missing = Vec::new();
        match ask(gcc, "-print-file-name=Scrt1.o") {
            Err(_) => missing.push(lacks(gcc, compiler)),
            // It repeats the bare name of a file that it cannot find.
            Ok(path) if Path::new(&path) == "Scrt1.o" => {
                missing.push(lacks("its C library", library))
            }
            Ok(_) => {}
        }
        if let Some(&qemu) = self.emulator().first()
            && ask(qemu, "--version").is_err()
        {
            missing.push(lacks(qemu, "qemu-user"));
        }
        match missing.is_empty() {
            true => Ok(()),
            false => Err(missing.join("; ")),
        }
    }
}

impl FromStr for Target {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        match name.trim().to_ascii_lowercase().as_str() {
            "arm32" => Ok(Target::Arm32),
            "aarch64" | "arm64" => Ok(Target::Aarch64),
            "x86-64" | "x86_64" => Ok(Target::X86_64),
            _ => Err("the targets are arm32, aarch64 and x86-64"),
        }
    }
}

impl fmt::Display for Target {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Target::Arm32 => "arm32",
            Target::Aarch64 => "aarch64",
            Target::X86_64 => "x86-64",
        })
    }
}
