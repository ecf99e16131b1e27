//! The command line: it reads the files that the user names, prints, and chooses the exit code.

mod arguments;
mod build;
mod check;
mod debug;
mod failure;
mod fmt;
mod fuzz;
mod inputs;
mod judging;
mod lsp;
mod run;
mod terminal;
mod test;

use std::process::ExitCode;

pub(crate) use arguments::Arguments;
use arguments::Command;
use failure::Failure;

/// The `wacc` command: does what the process's arguments ask, and gives its exit code.
pub fn main() -> ExitCode {
    if let Some(exit_code) = terminal::answer_unprintable_arguments() {
        return exit_code.into();
    }
    let Arguments { command, edition } = Arguments::of_this_process();
    let outcome = match command {
        Command::Run(arguments) => run::run(&arguments, edition),
        Command::Build(arguments) => build::build(&arguments, edition).map(|()| 0),
        Command::Fmt(arguments) => fmt::fmt(&arguments, edition),
        Command::Lsp(_) => lsp::serve(edition),
        Command::Test(arguments) => test::test(&arguments, edition),
        Command::Fuzz(arguments) => fuzz::fuzz(&arguments, edition),
        Command::Reduce(arguments) => fuzz::reduce(&arguments, edition),
        Command::Debug(arguments) => debug::debug(&arguments, edition),
        Command::Check(arguments) => Ok(check::check(&arguments, edition)),
    };
    outcome.unwrap_or_else(Failure::report).into()
}
