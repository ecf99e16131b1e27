//! The arguments of `armasm`, from which its help, man page and completions are made.

use std::path::PathBuf;

use armasm::isa::Processor;
use clap::Parser;
use clap::builder::{PossibleValuesParser, TypedValueParser};

const EXAMPLES: &str = "\
Examples:
  armasm prog.s
  armasm -g prog.s -o prog.o
  armasm --cpu cortex-a7 prog.s
  armasm --listing prog.s
  armasm --disassemble prog.o";

/// Assembles ARM source in GNU syntax into an ELF object.
#[derive(Parser)]
#[command(name = "armasm", version, after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// The source file, or `-` for standard input
    pub(crate) file: PathBuf,
    /// The object file, or `-` for standard output [default: FILE's name with `.o`]
    #[arg(short, long, value_name = "FILE.o")]
    pub(crate) output: Option<PathBuf>,
    /// The processor to start with, and its floating-point unit [default: ARMv6, with no unit]
    #[arg(long, value_name = "NAME", value_parser = processor())]
    pub(crate) cpu: Option<Processor>,
    /// Write DWARF: lines, functions and call frames
    #[arg(short = 'g')]
    pub(crate) debug_info: bool,
    /// Print each line with its offset and its bytes
    #[arg(long)]
    pub(crate) listing: bool,
    /// Print the code of FILE, an ELF object or executable, instead of assembling it
    #[arg(long, conflicts_with_all = ["output", "cpu", "debug_info", "listing"])]
    pub(crate) disassemble: bool,
}

fn processor() -> impl TypedValueParser<Value = Processor> {
    let names = Processor::ALL.iter().map(|processor| processor.name());
    PossibleValuesParser::new(names).try_map(|name| name.parse::<Processor>())
}
