//! The commands and their flags. The doc comments are the text of `--help`.

use std::path::{Path, PathBuf};

use armasm::isa::Processor;
use armemu::cli::{DebugOptions, RunOptions};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::{ContextKind, ContextValue};
use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::edition::Edition;
use crate::options::OptLevel;
use crate::passes;

const AFTER_HELP: &str = "\
Examples:
  wacc run prog.wacc    # compile and run a program
  wacc run prog.s       # run your own compiler's assembly
  wacc help run         # the options and examples of one command

Exit codes:
  100  a syntax error         1    any other failure
  200  a semantic error       2    a wrong command line
  `run` gives the program's own code, 124 at a limit, or 128 plus the signal of a fault.";

const RUN_EXAMPLES: &str = "\
Examples:
  wacc run prog.wacc < input.txt
  wacc run prog.s --check --timeout 10    # stop at the first mistake, or after 10 seconds";

const BUILD_EXAMPLES: &str = "\
Examples:
  wacc build prog.wacc                    # writes prog, for a Raspberry Pi or armemu
  wacc build prog.wacc --emit asm -o -    # shows the assembly";

const DEBUG_EXAMPLES: &str = "\
Examples:
  wacc debug prog.wacc --stdin input.txt    # then type `start`, or `help`
  wacc debug prog.s";

/// Compiles WACC programs for ARMv6 Linux, and runs them on any machine
#[derive(Parser)]
#[command(name = "wacc", version, after_help = AFTER_HELP)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(super) command: Command,

    /// The edition of the language: 2015, 2020, or 2023 to 2026
    #[arg(long, global = true, value_name = "YEAR")]
    #[arg(env = "WACC_EDITION", default_value_t, value_parser = parse_edition)]
    pub(super) edition: Edition,
}

impl Arguments {
    /// Exits if they are wrong, or ask only for help.
    pub(super) fn of_this_process() -> Self {
        Self::try_parse().unwrap_or_else(|mut error| {
            // Other compilers take a file with no command before it.
            if let Some(ContextValue::String(word)) = error.get(ContextKind::InvalidSubcommand)
                && Path::new(word).extension().is_some()
            {
                let tip = format!("use `wacc run {word}` or `wacc build {word}`");
                let tips = ContextValue::StyledStrs(vec![tip.into()]);
                error.insert(ContextKind::Suggested, tips);
            }
            error.exit()
        })
    }
}

// Only the flags of the command that was chosen are built.
#[derive(Subcommand)]
#[command(defer = true)]
pub(super) enum Command {
    /// Compile, link and run a program, leaving no files
    #[command(after_help = RUN_EXAMPLES)]
    Run(Run),
    /// Compile a program to an executable, or to an earlier stage
    #[command(after_help = BUILD_EXAMPLES)]
    Build(Build),
    /// Build a program with -O0 -g, and step through it, forwards or backwards
    #[command(after_help = DEBUG_EXAMPLES)]
    Debug(Debug),
    /// Lay programs out in the one style
    Fmt(super::fmt::Fmt),
    /// Run programs against their header comments, with this compiler or your own
    Test(super::test::Test),
    /// Find bugs in your own compiler with generated programs, and shrink each to a small test
    Fuzz(super::fuzz::Fuzz),
    /// Shrink a program that your own compiler gets wrong to a small test
    Reduce(super::fuzz::Reduce),
    /// Report the errors and warnings in programs without compiling them
    Check(super::check::Check),
    /// Serve an editor over the Language Server Protocol
    Lsp(super::lsp::Lsp),
}

#[derive(Args)]
pub(super) struct Program {
    /// One .wacc file, or any number of .s and .o files; `-` is WACC on standard input
    #[arg(required = true, value_name = "FILE")]
    pub(super) files: Vec<PathBuf>,

    /// How hard to optimise: 0, 1 or 2 [default: 2, or 0 with --check]
    #[arg(short = 'O', value_name = "LEVEL", overrides_with = "level")]
    #[arg(value_parser = parse_level)]
    pub(super) level: Option<OptLevel>,

    #[command(flatten)]
    pub(super) machine: Machine,
}

#[derive(Args)]
#[command(about = None, long_about = None)]
pub(super) struct Machine {
    /// Use the instructions of this processor, of the Pi 1 to 5 [default: ARMv6, for every Pi]
    #[arg(long, value_name = "NAME", value_parser = processors())]
    pub(super) cpu: Option<Processor>,
}

#[derive(Args)]
pub(super) struct Run {
    #[command(flatten)]
    pub(super) program: Program,

    #[command(flatten)]
    pub(super) options: RunOptions,
}

#[derive(Args)]
pub(super) struct Debug {
    /// One .wacc file, or any number of .s and .o files
    #[arg(required = true, value_name = "FILE")]
    pub(super) files: Vec<PathBuf>,

    #[command(flatten)]
    pub(super) machine: Machine,

    #[command(flatten)]
    pub(super) options: DebugOptions,
}

#[derive(Args)]
pub(super) struct Build {
    #[command(flatten)]
    pub(super) program: Program,

    /// Write debug information, which changes no instruction; use -O0 to see variables
    #[arg(short = 'g')]
    pub(super) debug_info: bool,

    /// Where to write the result; `-` is standard output
    #[arg(short, long, value_name = "OUT")]
    pub(super) output: Option<PathBuf>,

    /// The stage to stop at. The default outputs are those for prog.wacc
    #[arg(long, value_enum, value_name = "STAGE", default_value = "exe")]
    pub(super) emit: Stage,

    /// Print the IR or the machine code after each run of PASS, on standard error
    #[arg(long, value_name = "PASS", value_parser = pass_names())]
    pub(super) dump_after: Option<&'static str>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum Stage {
    /// The tokens, on standard output
    Tokens,
    /// The syntax tree, on standard output
    Ast,
    /// The optimised intermediate representation, on standard output
    Ir,
    /// Assembly in GNU syntax, in prog.s
    Asm,
    /// An ELF object, in prog.o
    Obj,
    /// A static ARM Linux executable, in prog
    Exe,
}

fn processors() -> impl TypedValueParser<Value = Processor> {
    let names = Processor::ALL.iter().map(|processor| processor.name());
    PossibleValuesParser::new(names).try_map(|name| name.parse::<Processor>())
}

fn pass_names() -> impl TypedValueParser<Value = &'static str> {
    let mut names = vec!["all"];
    for name in passes::names(OptLevel::O2) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    PossibleValuesParser::new(names.clone()).map(move |given| {
        names
            .iter()
            .copied()
            .find(|name| *name == given)
            .unwrap_or_default()
    })
}

/// An empty `WACC_EDITION` counts as unset, as is usual for an environment variable.
fn parse_edition(year: &str) -> Result<Edition, crate::UnknownEdition> {
    match year {
        "" => Ok(Edition::default()),
        _ => year.parse(),
    }
}

fn parse_level(level: &str) -> Result<OptLevel, &'static str> {
    match level {
        "0" => Ok(OptLevel::O0),
        "1" => Ok(OptLevel::O1),
        "2" => Ok(OptLevel::O2),
        _ => Err("the levels are 0, 1 and 2"),
    }
}
