//! `wacc test`: judges programs by their headers, in parallel, and reports on them.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use armemu::cli::RunOptions;
use clap::Args;
use clap::builder::NonEmptyStringValueParser;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use signal_hook::consts::SIGINT;
use wacc_source::files::{self, Mode};
use wacc_source::terminal::print;

use super::failure::{self, Failure};
use super::inputs;
use crate::edition::Edition;
use crate::options::OptLevel;
use crate::tools::testing::discover::{self, Shard};
use crate::tools::testing::{Compiler, Record, Runner, STOP_SIGNALS, assembly, junit, summary};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

/// As much as a main thread has, so that what works under `wacc run` works here.
const STACK_BYTES: usize = 8 << 20;

const EXAMPLES: &str = "\
Examples:
  wacc test tests/
  wacc test tests/ --compiler './compile {}' --check --junit report.xml";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("timeout", |flag| flag.help(
    "The time limit of each program, and of each run of --compiler [default: 10]"
)))]
#[command(mut_arg("max_steps", |flag| flag.help("Fail a program after N instructions")))]
#[command(mut_arg("check", |flag| flag.help(
    "Fail a program at its first mistake, such as a clobbered register or a use after free"
)))]
#[command(mut_arg("stats", |flag| flag.help(
    "List the instructions that each program executed; with --compiler, beside wacc's"
)))]
#[command(mut_arg("leaks", |flag| flag.hide(true)))]
#[command(mut_arg("profile", |flag| flag.hide(true)))]
#[command(mut_arg("trace", |flag| flag.hide(true)))]
pub(super) struct Test {
    /// Programs, and folders to search for .wacc files
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,

    /// Test your own compiler: a shell command that leaves NAME.s in the working directory, with
    /// {} for the path of NAME.wacc
    #[arg(long, value_name = "CMD", value_parser = NonEmptyStringValueParser::new())]
    compiler: Option<String>,

    /// Run only the tests whose path contains TEXT; may be repeated
    #[arg(long, value_name = "TEXT")]
    filter: Vec<String>,

    /// Run only the Kth of N equal shares of the tests
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,

    /// How many tests to run at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,

    /// Write a report in JUnit XML; `-` is standard output
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,

    /// Fail a program that prints more than this
    #[arg(long, value_name = "BYTES", default_value_t = 8 << 20)]
    max_output: usize,

    /// Do only the runner's assembling and linking, of the first PATH
    #[arg(long = assembly::FLAG, hide = true)]
    link_into: Option<PathBuf>,

    #[command(flatten)]
    options: RunOptions,
}

pub(super) fn test(arguments: &Test, edition: Edition) -> Result<u8, Failure> {
    if let Some(output) = &arguments.link_into {
        let Err(message) = assembly::link_into(output, &arguments.paths[0]) else {
            return Ok(0);
        };
        return failure::printed(io::stdout().write_all(message.as_bytes())).map(|()| 1);
    }
    let started = Instant::now();
    let options = &arguments.options;
    if options.leaks || options.profile || options.trace {
        let message = "--leaks, --profile and --trace are for one program: use `wacc run`";
        return Err(Failure::Usage(message.to_owned()));
    }
    let tests = arguments.tests()?;
    let stop = Stop::on_signals().map_err(Failure::other)?;
    let records = run_all(
        &arguments.runner(edition, &tests, &stop)?,
        &tests,
        arguments.jobs,
        &stop,
    )?;
    if let Some(exit_code) = stop.exit_code() {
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
        if !self.filter.is_empty() {
            tests.retain(|test| {
                (self.filter.iter()).any(|text| test.to_string_lossy().contains(text))
            });
        }
        match self.shard {
            _ if tests.is_empty() => {
                Err(Failure::other("no tests found: no path matches --filter"))
            }
            Some(shard) => Ok(shard.select(tests)),
            None => Ok(tests),
        }
    }

    fn runner(&self, edition: Edition, tests: &[PathBuf], stop: &Stop) -> Result<Runner, Failure> {
        let compiler = (self.compiler.as_ref())
            .map(|command| Compiler::new(command, edition, tests))
            .transpose()
            .map_err(|error| Failure::other(format!("cannot make a scratch folder: {error}")))?;
        let checks_ours = self.options.check && compiler.is_none();
        let mut run = armemu::Options::from(&self.options);
        run.timeout.get_or_insert(DEFAULT_TIMEOUT);
        run.interrupt = Some(Arc::clone(&stop.is_wanted));
        Ok(Runner {
            compiler,
            build: crate::Options {
                edition,
                level: if checks_ours {
                    OptLevel::O0
                } else {
                    OptLevel::O2
                },
                debug_info: checks_ours,
                ..Default::default()
            },
            run,
            max_output: self.max_output,
        })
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
fn run_all(
    runner: &Runner,
    tests: &[PathBuf],
    jobs: Option<NonZeroUsize>,
    stop: &Stop,
) -> Result<Vec<Record>, Failure> {
    let jobs = jobs.or_else(|| thread::available_parallelism().ok());
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(jobs.map_or(1, usize::from).min(tests.len()))
        .stack_size(STACK_BYTES)
        .build()
        .map_err(|error| Failure::other(format!("cannot start a thread: {error}")))?;
    // It is drawn only on a terminal.
    let style =
        ProgressStyle::with_template("[{bar:40}] {pos}/{len} {msg}").map_err(Failure::other)?;
    let progress = ProgressBar::new(tests.len() as u64).with_style(style.progress_chars("=> "));
    progress.tick();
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
    // Tests are handed out singly, so that none waits behind one that hangs.
    let records = pool.install(|| {
        tests
            .par_iter()
            .with_max_len(1)
            .filter_map(run_one)
            .collect()
    });
    progress.finish_and_clear();
    Ok(records)
}

/// Turns Ctrl-C and its like into a request, so that compilers are ended and folders removed.
#[derive(Default)]
struct Stop {
    is_wanted: Arc<AtomicBool>,
    signal: Arc<AtomicUsize>,
}

impl Stop {
    fn on_signals() -> io::Result<Self> {
        let stop = Stop::default();
        // A second Ctrl-C ends the process at once.
        signal_hook::flag::register_conditional_default(SIGINT, Arc::clone(&stop.is_wanted))?;
        for &signal in STOP_SIGNALS {
            signal_hook::flag::register_usize(signal, Arc::clone(&stop.signal), signal as usize)?;
            signal_hook::flag::register(signal, Arc::clone(&stop.is_wanted))?;
        }
        Ok(stop)
    }

    fn exit_code(&self) -> Option<u8> {
        let signal = self.signal.load(Ordering::SeqCst);
        (signal != 0).then_some(128 + signal as u8)
    }
}
