//! What the project's own tests and chores need. None of it is a promise.

use crate::thresholds::Thresholds;
pub use crate::tools::fuzz::{End, Sample};
pub use crate::tools::lsp::Server;
pub use crate::tools::testing::discover::find as find_programs;
pub use crate::tools::testing::header::{Expectation, Header};
pub use crate::tools::testing::pattern::Pattern;

/// The whole command line of `wacc`.
pub fn command() -> clap::Command {
    <crate::cli::Arguments as clap::CommandFactory>::command()
}

/// Moves the compiler's thresholds, as `choice` says, so that small programs take its rare paths.
pub fn strain(options: &mut crate::Options, choice: u32) {
    options.thresholds = Thresholds::strained(choice);
}
