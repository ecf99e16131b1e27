//! `wacc test`: judges programs by their headers, in parallel, and reports on them.

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use clap::Args;
use rayon::prelude::*;
use wacc_source::files::{self, Mode};
use wacc_source::terminal::print;

use super::failure::{self, Failure};
use super::inputs;
use super::judging::{self, Bench, Judging};
use crate::edition::Edition;
use crate::tools::testing::discover::{self, Shard};
use crate::tools::testing::{Hint, Record, assembly, junit, summary};

/// This many failures are tried in the other editions, which is enough to see a pattern.
const FAILURES_TRIED: usize = 16;

const EXAMPLES: &str = "\
Examples:
  wacc test tests/
  wacc test tests/ --compiler './compile {}' --front-end
  wacc test tests/ --compiler './compile {}' --check --junit report.xml";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Test {
    /// Programs, and folders to search for .wacc files
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,

    /// Run only the tests whose path contains TEXT; may be repeated
    #[arg(long, value_name = "TEXT")]
    filter: Vec<String>,

    /// Leave out the tests whose path contains TEXT; may be repeated
    #[arg(long, value_name = "TEXT")]
    exclude: Vec<String>,

    /// Run only the Kth of N equal shares of the tests
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,

    /// Write a report in JUnit XML; `-` is standard output
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,

    /// Do only the runner's assembling and linking, of the first PATH
    #[arg(long = assembly::FLAG, hide = true)]
    link_into: Option<PathBuf>,

    #[command(flatten)]
    judging: Judging,
}

pub(super) fn test(arguments: &Test, edition: Edition) -> Result<u8, Failure> {
    if let Some(output) = &arguments.link_into {
        let cpu = arguments.judging.machine.cpu;
        let Err(message) = assembly::link_into(output, &arguments.paths[0], cpu) else {
            return Ok(0);
        };
        return failure::printed(io::stdout().write_all(message.as_bytes())).map(|()| 1);
    }
    let started = Instant::now();
    let tests = arguments.tests()?;
    let bench = arguments.judging.prepare(edition)?;
    let records = run_all(&bench, &tests)?;
    if let Some(exit_code) = bench.stop.exit_code() {
        let (done, count) = (records.len(), tests.len());
        let report = summary::render(&records, started.elapsed());
        let text = format!("\n{report}interrupted after {done} of {count} tests\n");
        let _ = print(io::stderr(), &text);
        return Ok(exit_code);
    }
    arguments.report(&records, started.elapsed())?;
    Ok(records.iter().any(Record::has_failed).into())
}

impl Test {
    fn tests(&self) -> Result<Vec<PathBuf>, Failure> {
        let mut tests = discover::find(&self.paths).map_err(Failure::other)?;
        if tests.is_empty() {
            return Err(Failure::other(
                "no tests found: those folders hold no .wacc files",
            ));
        }
        (tests.iter()).try_for_each(|test| inputs::require_wacc(test, "tested"))?;
        if let Some(junit) = &self.junit
            && tests.iter().any(|test| files::is_same_file(test, junit))
        {
            let name = junit.display();
            return Err(Failure::other(format!(
                "{name} is a test, and would be overwritten"
            )));
        }
        let has_any = |test: &PathBuf, texts: &[String]| {
            texts
                .iter()
                .any(|text| test.to_string_lossy().contains(text))
        };
        tests.retain(|test| {
            (self.filter.is_empty() || has_any(test, &self.filter)) && !has_any(test, &self.exclude)
        });
        match self.shard {
            _ if tests.is_empty() => Err(Failure::other(
                "no tests found: --filter and --exclude leave none",
            )),
            Some(shard) => Ok(shard.select(tests)),
            None => Ok(tests),
        }
    }

    fn report(&self, records: &[Record], time: Duration) -> Result<(), Failure> {
        let text = summary::render(records, time);
        let printed = match &self.junit {
            Some(path) if path == "-" => print(io::stderr(), &text),
            _ => print(io::stdout(), &text),
        };
        if let Some(path) = &self.junit {
            let xml = junit::render(records, time).map_err(Failure::other)?;
            files::write(path, xml.as_bytes(), Mode::Data).map_err(Failure::other)?;
        }
        failure::printed(printed)
    }
}

/// The records in the order of `tests`, without those that a stop cut short.
fn run_all(bench: &Bench, tests: &[PathBuf]) -> Result<Vec<Record>, Failure> {
    let (runner, stop) = (bench.runner(), &bench.stop);
    let progress = judging::progress_bar(tests.len() as u64)?;
    let failures = AtomicUsize::new(0);
    let run_one = |test: &PathBuf| {
        let record = stop.exit_code().is_none().then(|| runner.test(test))?;
        if record.has_failed() {
            let count = failures.fetch_add(1, Ordering::Relaxed) + 1;
            progress.set_message(format!("{count} failed"));
        }
        progress.inc(1);
        stop.exit_code().is_none().then_some(record)
    };
    let records = bench.pool(tests.len())?.install(|| {
        // Tests are handed out singly, so that none waits behind one that hangs.
        let each = tests.par_iter().with_max_len(1);
        let mut records: Vec<Record> = each.filter_map(run_one).collect();
        let failed = records.iter_mut().filter(|record| record.has_failed());
        let tried = failed
            .take(FAILURES_TRIED)
            .take_while(|_| stop.exit_code().is_none());
        tried.par_bridge().for_each(|record| {
            record.suggest(runner.fitting_edition(&record.path).map(Hint::Edition))
        });
        records
    });
    progress.finish_and_clear();
    Ok(records)
}
