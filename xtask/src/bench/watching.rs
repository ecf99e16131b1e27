//! What it costs to watch a program: each tool's time over the bare interpreter's.

use std::fs;
use std::path::Path;

use super::Target::AtMost;
use super::process::{command, run, run_to};
use super::running::{programs, stated_input};
use super::{Bench, Figure, table};

const MAX_STEPS: &str = "--max-steps=100000000";
const LIMIT_REACHED: i32 = 124;

/// Each tool, with the target for its geometric mean.
const TOOLS: [(&str, f64); 3] = [("--check", 8.0), ("--profile", 1.5), ("continue", 2.0)];

pub(crate) fn figures(bench: &Bench) -> Vec<Figure> {
    let [input, script, executable] =
        ["input", "script", "plain"].map(|name| bench.scratch.path().join(name));
    fs::write(&script, "break main\nrun\ncontinue\n").unwrap();
    let slowdowns = |source: &Path| {
        fs::write(&input, stated_input(source)).unwrap();
        let mut build = command(&[&bench.wacc, &"build", &source, &"-o", &executable]);
        run(build.args(["-O0", "-g"]), None);
        let [mut bare, mut check, mut profile] = ["--engine=interp", "--check", "--profile"]
            .map(|flag| command(&[&bench.armemu, &flag, &MAX_STEPS, &executable]));
        let mut debugger = command(&[&bench.armemu, &"--debug", &MAX_STEPS, &"-x", &script]);
        debugger.arg("--stdin").args([&input, &executable]);
        // They take turns, so that a slow spell of the machine does not fall on one alone.
        let mut best = [f64::INFINITY; 4];
        for _ in 0..bench.runs {
            let limited = [&mut bare, &mut check, &mut profile]
                .map(|armemu| run_to(LIMIT_REACHED, armemu, Some(&input)));
            let resumed = run(&mut debugger, None);
            assert!(resumed.errors.contains("step limit"), "{}", resumed.errors);
            for (best, run) in best.iter_mut().zip(limited.iter().chain([&resumed])) {
                *best = best.min(run.seconds);
            }
        }
        let [bare, tools @ ..] = best;
        tools.map(|seconds| seconds / bare)
    };
    let columns = table::print(TOOLS.map(|tool| tool.0), &programs(bench), slowdowns);
    let figure = |((name, target), column): (_, table::Column)| {
        Figure(format!("{name}, slowdown"), column.mean, AtMost(target))
    };
    TOOLS.into_iter().zip(columns).map(figure).collect()
}
