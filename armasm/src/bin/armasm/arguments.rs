//! The arguments of `armasm`, from which its help, man page and completions are made.

use std::path::PathBuf;

use clap::Parser;

const EXAMPLES: &str = "\
Examples:
  armasm prog.s
  armasm -g prog.s -o prog.o
  armasm --listing prog.s
  armasm --disassemble prog.o";

/// Assembles ARMv6 source in GNU syntax into an ELF object.
#[derive(Parser)]
#[command(name = "armasm", version, after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// The source file, or `-` for standard input
    pub(crate) file: PathBuf,
    /// The object file, or `-` for standard output [default: FILE's name with `.o`]
    #[arg(short, long, value_name = "FILE.o")]
    pub(crate) output: Option<PathBuf>,
    /// Write DWARF: lines, functions and call frames
    #[arg(short = 'g')]
    pub(crate) debug_info: bool,
    /// Print each line with its offset and its bytes
    #[arg(long)]
    pub(crate) listing: bool,
    /// Print the code of FILE, an ELF object or executable, instead of assembling it
    #[arg(long, conflicts_with_all = ["output", "debug_info", "listing"])]
    pub(crate) disassemble: bool,
}
