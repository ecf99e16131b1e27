//! `wacc fuzz` and `wacc reduce`: find a program that the user's compiler gets wrong, and shrink it.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use std::{fs, io};

use clap::Args;
use indicatif::ProgressBar;
use rayon::ThreadPool;
use rayon::prelude::*;
use wacc_source::files::{self, Mode};
use wacc_source::{printable, printable_lines, terminal};

use super::failure::{self, Failure};
use super::inputs;
use super::judging::{self, Bench, Judging};
use crate::edition::Edition;
use crate::threads::{MAX_DEPTH, with_room_for};
use crate::tools::fuzz::{Feature, Features, Judge, Oracle, Sample, Suite, shrink};
use crate::tools::testing::header::Header;
use crate::tools::testing::{Record, Runner, Stage, summary};

const MOST_DIFFERENCES: usize = 5;

/// The runs of the compiler, and the time, that shrinking one program may take.
const FUZZ_BUDGET: (usize, Duration) = (400, Duration::from_secs(45));
const REDUCE_BUDGET: (usize, Duration) = (3_000, Duration::from_secs(600));

/// A generated program that is still running after this long is stuck.
const QUICK_TIMEOUT: Duration = Duration::from_secs(3);
const QUICK_STEPS: u64 = 100_000_000;

const FUZZ_EXAMPLES: &str = "\
Examples:
  wacc fuzz --compiler './compile {}' --seed 1 --count 20
  wacc fuzz --compiler './compile {}' --count 20 --without pairs,read";

const REDUCE_EXAMPLES: &str = "\
Example:
  wacc reduce prog.wacc --compiler './compile {}' -o small.wacc";

#[derive(Args)]
#[command(after_help = FUZZ_EXAMPLES, mut_arg("compiler", |flag| flag.required(true)))]
pub(super) struct Fuzz {
    /// Which programs to generate [default: a random one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,

    /// How many programs to try
    #[arg(long, value_name = "N", default_value_t = 500)]
    count: u32,

    /// Where to write the tests that fail
    #[arg(long, value_name = "DIR", default_value = "fuzz-failures")]
    out: PathBuf,

    /// Leave out what your compiler does not have yet
    #[arg(
        long,
        value_name = "FEATURE",
        value_delimiter = ',',
        ignore_case = true
    )]
    without: Vec<Feature>,

    #[command(flatten)]
    judging: Judging,
}

#[derive(Args)]
#[command(after_help = REDUCE_EXAMPLES, mut_arg("compiler", |flag| flag.required(true)))]
pub(super) struct Reduce {
    /// A program that your compiler gets wrong. Of its header, only the input is used
    file: PathBuf,

    /// Where to write the smaller test [default: NAME.reduced.wacc]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,

    #[command(flatten)]
    judging: Judging,
}

pub(super) fn fuzz(arguments: &Fuzz, edition: Edition) -> Result<u8, Failure> {
    let seed = arguments.seed.unwrap_or_else(|| fastrand::u64(..1_000_000));
    let allowed = (arguments.without.iter()).fold(Features::ALL, |all, &each| all.without(each));
    let suite = Suite::new(seed, edition, allowed);
    let bench = arguments.judging.prepare(edition)?;
    let mut lab = Lab::new(&bench, arguments.count)?;
    lab.runner.run.max_steps.get_or_insert(QUICK_STEPS);
    lab.runner.run.timeout = arguments.judging.options.timeout.or(Some(QUICK_TIMEOUT));

    let (mut tried, mut differences, mut found) = (0_u32, 0, HashSet::new());
    while differences < MOST_DIFFERENCES && !lab.is_stopped() {
        let try_one = |number| {
            let sample = (!lab.is_stopped()).then(|| suite.program(number))?;
            let stage = lab.stage_of_failure(&sample);
            lab.progress.inc(1);
            Some((number, sample, stage?))
        };
        // Small batches keep the threads near the first failure, which is the one that is wanted.
        let end = arguments
            .count
            .min(tried.saturating_add(8 * lab.pool.current_num_threads() as u32));
        let failure = lab.pool.install(|| {
            (tried..end)
                .into_par_iter()
                .with_max_len(1)
                .find_map_first(try_one)
        });
        tried = failure.as_ref().map_or(end, |(number, ..)| number + 1);
        lab.progress.set_position(tried.into());
        match failure {
            _ if lab.is_stopped() => {}
            Some((number, sample, stage)) => {
                differences += 1;
                let small = lab.shrink(sample, stage, suite.oracle(), FUZZ_BUDGET)?;
                if found.insert(small.as_test()) {
                    let folder = &arguments.out;
                    fs::create_dir_all(folder).map_err(|error| {
                        Failure::other(format!("cannot make {}: {error}", folder.display()))
                    })?;
                    lab.publish(
                        &small,
                        &folder.join(format!("seed{seed}-{}.wacc", number + 1)),
                    )?;
                }
            }
            None if tried == arguments.count => break,
            None => {}
        }
    }
    lab.progress.finish_and_clear();
    let result = match found.len() {
        0 => "no differences".to_owned(),
        1 => format!("1 failing test, in {}", arguments.out.display()),
        count => format!("{count} failing tests, in {}", arguments.out.display()),
    };
    let hints = summary::hints(&lab.published);
    lab.print(&format!(
        "{hints}{tried} programs from seed {seed}: {}\n",
        printable(&result)
    ))?;
    Ok(bench.stop.exit_code().unwrap_or((!found.is_empty()).into()))
}

pub(super) fn reduce(arguments: &Reduce, edition: Edition) -> Result<u8, Failure> {
    inputs::require_wacc(&arguments.file, "reduced")?;
    let source = inputs::read_wacc(&arguments.file)?;
    let usual = Path::new(arguments.file.file_stem().unwrap_or_default())
        .with_added_extension("reduced.wacc");
    let output = arguments.output.as_ref().unwrap_or(&usual);
    if files::is_same_file(&arguments.file, output) {
        return Err(Failure::other(format!(
            "{} is an input, and would be overwritten",
            output.display()
        )));
    }
    let input = Header::parse(&source, edition)
        .map(|header| header.input)
        .unwrap_or_default();
    // The new header has to be the only one.
    let lines = source.text().split_inclusive('\n');
    let code = lines.skip_while(|line| line.trim().is_empty() || line.trim().starts_with('#'));
    let code = crate::Source::new(source.name(), code.collect::<String>());
    let bench = arguments.judging.prepare(edition)?;
    let mut lab = Lab::new(&bench, 1)?;

    // It is shrunk by the specification alone if it can be, and otherwise by our rules.
    let observe = |is_strict| {
        let oracle = Oracle {
            fuel: 20_000_000,
            deepest_call: 5_000,
            ..Oracle::new(edition, is_strict)
        };
        let sample = oracle.observe(code.clone(), &input);
        sample.is_testable().then_some((oracle, sample))
    };
    let observed = with_room_for(MAX_DEPTH, || observe(true).or_else(|| observe(false)));
    let Some((mut oracle, sample)) = observed.map_err(Failure::other)? else {
        return Err(Failure::other(format!(
            "{} has no one right answer that a header can state: it uses freed memory or a value as the wrong type, prints a header's marker, or runs too long",
            source.name()
        )));
    };
    // A candidate that runs much longer than the original has most likely lost the end of a loop.
    oracle.fuel = 10_000 + 2 * sample.fuel_used;
    let stage = lab.stage_of_failure(&sample).filter(|_| !lab.is_stopped());
    let Some(stage) = stage else {
        lab.progress.finish_and_clear();
        return match bench.stop.exit_code() {
            Some(exit_code) => Ok(exit_code),
            None => Err(Failure::other(format!(
                "the compiler gets {} right",
                source.name()
            ))),
        };
    };
    let small = lab.shrink(sample, stage, oracle, REDUCE_BUDGET)?;
    lab.progress.finish_and_clear();
    lab.publish(&small, output)?;
    Ok(bench.stop.exit_code().unwrap_or(0))
}

/// Tries programs on the compiler.
struct Lab<'bench> {
    bench: &'bench Bench<'bench>,
    /// It gives a bare verdict, and saves no files.
    runner: Runner<'bench>,
    pool: ThreadPool,
    progress: ProgressBar,
    published: Vec<Record>,
}

/// The search for a smaller program that fails at the same stage.
struct Search<'lab> {
    lab: &'lab Lab<'lab>,
    stage: Stage,
    runs_left: usize,
    deadline: Instant,
}

impl<'bench> Lab<'bench> {
    fn new(bench: &'bench Bench, programs: u32) -> Result<Self, Failure> {
        Ok(Self {
            bench,
            runner: Runner {
                explains: false,
                keep: None,
                ..bench.runner()
            },
            pool: bench.pool(usize::MAX)?,
            progress: judging::progress_bar(programs.into())?,
            published: Vec::new(),
        })
    }

    fn is_stopped(&self) -> bool {
        self.bench.stop.exit_code().is_some()
    }

    fn stage_of_failure(&self, sample: &Sample) -> Option<Stage> {
        let test = || -> io::Result<Record> {
            let folder = tempfile::tempdir()?;
            let path = folder.path().join("fuzz.wacc");
            fs::write(&path, sample.as_test())?;
            Ok(self.runner.test(&path))
        };
        test().map_or(Some(Stage::Setup), |record| record.failed_at())
    }

    fn shrink(
        &self,
        sample: Sample,
        stage: Stage,
        oracle: Oracle,
        (runs, time): (usize, Duration),
    ) -> Result<Sample, Failure> {
        if stage == Stage::Setup {
            return Err(Failure::other(
                "cannot write a test to the temporary folder, or run the shell on it",
            ));
        }
        let deadline = Instant::now() + time;
        let mut search = Search {
            lab: self,
            stage,
            runs_left: runs,
            deadline,
        };
        if self.progress.is_hidden() {
            terminal::tell(&format!(
                "shrinking a failure of {} lines\n",
                sample.source.text().lines().count()
            ));
        }
        let small = with_room_for(MAX_DEPTH, || shrink(sample, oracle, &mut search));
        self.progress.set_message("");
        small.map_err(Failure::other)
    }

    /// Writes the test, and shows it with what goes wrong.
    fn publish(&mut self, sample: &Sample, path: &Path) -> Result<(), Failure> {
        let test = sample.as_test();
        files::write(path, test.as_bytes(), Mode::Data).map_err(Failure::other)?;
        if path == inputs::STANDARD_STREAM {
            return Ok(());
        }
        let runner = Runner {
            run: self.runner.run.clone(),
            ..self.bench.runner()
        };
        let record = (!self.is_stopped()).then(|| runner.test(path));
        let report = match record.as_slice() {
            [record] if record.has_failed() => summary::failures(std::slice::from_ref(record)),
            [_] => {
                "It passed when it was run again, so the compiler does not always do the same.\n\n"
                    .to_owned()
            }
            _ => "It is the smallest that was found before the interrupt.\n\n".to_owned(),
        };
        self.published.extend(record);
        let lines = test.lines().take(60).flat_map(|line| ["  ", line, "\n"]);
        let more = if test.lines().count() > 60 {
            "  [...]\n"
        } else {
            ""
        };
        let listing = printable_lines(&format!(
            "{}:\n{}{more}",
            path.display(),
            lines.collect::<String>()
        ));
        self.print(&format!("{listing}\n{report}"))
    }

    fn print(&self, text: &str) -> Result<(), Failure> {
        failure::printed(
            self.progress
                .suspend(|| terminal::print(io::stdout(), text)),
        )
    }
}

impl Judge for Search<'_> {
    fn still_fail(&mut self, candidates: &[Sample]) -> Vec<bool> {
        self.runs_left = self.runs_left.saturating_sub(candidates.len());
        let fails = |sample: &Sample| {
            // A run that was cut short proves nothing.
            let fails =
                self.lab.stage_of_failure(sample) == Some(self.stage) && !self.lab.is_stopped();
            if fails {
                let lines = sample.source.text().lines().count();
                self.lab
                    .progress
                    .set_message(format!("shrinking: {lines} lines"));
            }
            fails
        };
        self.lab
            .pool
            .install(|| candidates.par_iter().map(fails).collect())
    }

    fn width(&self) -> usize {
        self.lab.pool.current_num_threads()
    }

    fn has_had_enough(&self) -> bool {
        self.runs_left == 0 || Instant::now() >= self.deadline || self.lab.is_stopped()
    }
}
