//! The debugger: any commands, in any order, get an answer.

use std::sync::LazyLock;

use super::{Target, samples};

/// Debugger commands, one a line.
pub const DEBUGGER: Target = Target {
    name: "debugger",
    exercise,
    seeds,
};

static EXECUTABLE: LazyLock<Vec<u8>> =
    LazyLock::new(|| wacc::build(&samples::wacc_source(), samples::debug_options()).unwrap());

fn exercise(input: &[u8]) {
    let commands = String::from_utf8_lossy(input);
    armemu::internals::debug(&EXECUTABLE, ("sample.wacc", samples::WACC), &commands).unwrap();
}

fn seeds() -> Vec<Vec<u8>> {
    let scripts = include_str!("debugger.txt").split("\n\n");
    scripts.map(Vec::from).collect()
}
