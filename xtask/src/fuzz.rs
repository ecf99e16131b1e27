//! Compares the compiler with the reference interpreter on seed after seed, and shrinks a failure.

use std::process::ExitCode;
use std::sync::atomic::{AtomicU64, Ordering};

use clap::Parser;
use rayon::prelude::*;
use wacc::internals::Sample;
use wacc_tests::programs::Case;

/// Compare the compiler, at each level, for ARMv6 and ARMv7 and on both engines, with the reference interpreter
#[derive(Parser)]
pub(crate) struct Arguments {
    /// The first seed [default: a random one]
    #[arg(long)]
    seed: Option<u32>,
    /// How many programs to try
    #[arg(long, default_value_t = u32::MAX)]
    count: u32,
    /// Print the first seed's program, and test nothing
    #[arg(long)]
    show: bool,
}

pub(crate) fn run(arguments: Arguments) -> ExitCode {
    let first = u64::from(arguments.seed.unwrap_or_else(|| fastrand::u32(..)));
    if arguments.show {
        print!("{}", Case::random(first).source.text());
        return ExitCode::SUCCESS;
    }
    let (tried, stopped_by_errors) = (AtomicU64::new(0), AtomicU64::new(0));
    let seeds = (first..first + u64::from(arguments.count)).par_bridge();
    let failing = seeds.map(Case::random).find_any(|case| {
        let errors = stopped_by_errors.fetch_add((case.exit_code == 255).into(), Ordering::Relaxed);
        let programs = tried.fetch_add(1, Ordering::Relaxed) + 1;
        if programs.is_multiple_of(1000) {
            eprintln!("{programs} programs from seed {first}; {errors} exit with 255");
        }
        !case.failures().is_empty()
    });
    let Some(failing) = failing else {
        println!("all {} programs agree", arguments.count);
        return ExitCode::SUCCESS;
    };
    eprintln!("{} fails; shrinking it", failing.source.name());
    std::panic::set_hook(Box::new(|_| {}));
    let sample = Sample::observe(failing.source, failing.edition, &failing.input);
    let fails = |sample: &Sample| !Case::of(sample, failing.strain).failures().is_empty();
    let small = Case::of(&sample.expect("it is valid").shrink(fails), failing.strain);
    drop(std::panic::take_hook());
    println!("# Strain: {:?}", small.strain);
    println!("# Edition {}\n# Input: {}\n", small.edition, small.input);
    println!("{}\n{}", small.source.text(), small.failures().join("\n"));
    ExitCode::FAILURE
}
