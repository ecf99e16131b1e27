//! The arguments of `armlink`, from which its help, man page and completions are made.

use std::path::PathBuf;

use armlink::Options;
use clap::Parser;

const EXAMPLES: &str = "\
Examples:
  armlink prog.o -o prog
  armlink prog.o -o prog --map prog.map";

/// Links ARM ELF objects into a static Linux executable, with the WACC runtime built in.
#[derive(Parser)]
#[command(name = "armlink", version, after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// The objects to link
    #[arg(required = true, value_name = "FILE.o")]
    pub(crate) objects: Vec<PathBuf>,
    /// Where to write the executable; `-` is standard output
    #[arg(short, long, value_name = "OUT", default_value = "a.out")]
    pub(crate) output: PathBuf,
    /// The symbol at which the program starts
    #[arg(short, long, value_name = "SYMBOL", default_value_t = Options::default().entry)]
    pub(crate) entry: String,
    /// Link only the given objects, one of which must define the entry symbol
    #[arg(long)]
    pub(crate) no_runtime: bool,
    /// Write the address of every section and symbol to FILE
    #[arg(long, value_name = "FILE")]
    pub(crate) map: Option<PathBuf>,
}
