//! What `wacc test`, `wacc fuzz` and `wacc reduce` share: how a compiler is run and judged.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::Duration;
use std::{io, thread};

use armemu::cli::RunOptions;
use clap::Args;
use clap::builder::{NonEmptyStringValueParser, Resettable};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::{ThreadPool, ThreadPoolBuilder};
use signal_hook::consts::SIGINT;
use wacc_source::files;

use super::arguments::Machine;
use super::failure::Failure;
use crate::edition::Edition;
use crate::tools::testing::{Backend, Compiler, Runner, STOP_SIGNALS, Script, TARGET_FILE, Target};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

/// As much as a main thread has, so that what works under `wacc run` works here.
const STACK_BYTES: usize = 8 << 20;

#[derive(Args)]
#[command(about = None, long_about = None)]
#[command(mut_arg("allow", |flag| flag.requires(Resettable::Reset).help(
    "Let one kind of mistake pass; stack-alignment needs no --check"
)))]
#[command(mut_arg("timeout", |flag| flag.help(
    "The time limit of each program, and of each run of --compiler [default: 10]"
)))]
#[command(mut_arg("max_steps", |flag| flag.help("Fail a program after N instructions")))]
#[command(mut_arg("check", |flag| flag.help(
    "Fail a program for a mistake, such as a clobbered register or a use after free"
)))]
#[command(mut_arg("stats", |flag| flag.help(
    "List the instructions that each program executed, its own apart from the library's; with --compiler, beside wacc's"
)))]
#[command(mut_arg("leaks", |flag| flag.hide(true)))]
#[command(mut_arg("profile", |flag| flag.hide(true)))]
#[command(mut_arg("trace", |flag| flag.hide(true)))]
pub(super) struct Judging {
    /// Test your own compiler: a shell command that leaves NAME.s in the working directory, with
    /// {} for the path of NAME.wacc
    #[arg(long, value_name = "CMD", value_parser = NonEmptyStringValueParser::new())]
    pub(super) compiler: Option<String>,

    /// Check only the compiler's exit code and message
    #[arg(long, conflicts_with_all = ["exec", "check", "stats"])]
    front_end: bool,

    /// The machine that --compiler writes for: arm32, aarch64 or x86-64 [default: as wacc.target
    /// says, or arm32]
    #[arg(long, value_name = "NAME")]
    target: Option<Target>,

    #[command(flatten)]
    pub(super) machine: Machine,

    /// Build and run the assembly with this shell command, with {} for its path
    #[arg(long, value_name = "CMD", requires = "compiler", conflicts_with_all = ["check", "stats", "cpu"])]
    #[arg(value_parser = NonEmptyStringValueParser::new())]
    exec: Option<String>,

    /// Save each failing test's assembly and input in DIR, and say how to debug them
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,

    /// How many tests to run at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,

    /// Fail a program that prints more than this
    #[arg(long, value_name = "BYTES", default_value_t = 8 << 20)]
    max_output: usize,

    #[command(flatten)]
    pub(super) options: RunOptions,
}

/// All that is needed to judge tests. Dropping it removes the scratch folders.
pub(super) struct Bench<'flags> {
    flags: &'flags Judging,
    edition: Edition,
    backend: Backend,
    compiler: Option<Compiler>,
    pub(super) stop: Stop,
}

impl Judging {
    pub(super) fn prepare(&self, edition: Edition) -> Result<Bench<'_>, Failure> {
        if self.options.leaks || self.options.profile || self.options.trace {
            let message = "--leaks, --profile and --trace are for one program: use `wacc run`";
            return Err(Failure::Usage(message.to_owned()));
        }
        Ok(Bench {
            flags: self,
            edition,
            backend: self.backend()?,
            stop: Stop::on_signals().map_err(Failure::other)?,
            compiler: (self.compiler.as_ref())
                .map(|command| Compiler::new(command, edition))
                .transpose()
                .map_err(|error| {
                    Failure::other(format!("cannot make a scratch folder: {error}"))
                })?,
        })
    }

    fn backend(&self) -> Result<Backend, Failure> {
        let target = match (&self.exec, self.target) {
            _ if self.front_end => return Ok(Backend::None),
            (Some(command), _) => return Ok(Backend::Exec(Script::new(command))),
            (None, Some(target)) => target,
            (None, None) if self.compiler.is_some() => project_target()?,
            (None, None) => Target::Arm32,
        };
        let misuse = match target {
            Target::Arm32 => None,
            _ if self.compiler.is_none() => {
                Some("needs --compiler, since wacc compiles only for arm32")
            }
            _ if self.options.check || self.options.stats => {
                Some("has no --check or --stats, which are for arm32")
            }
            _ if self.machine.cpu.is_some() => Some("has no --cpu, which is for arm32"),
            _ => None,
        };
        if let Some(misuse) = misuse {
            return Err(Failure::Usage(format!("the target {target} {misuse}")));
        }
        target.check_tools().map_err(Failure::Other)?;
        Ok(Backend::Target(target))
    }
}

fn project_target() -> Result<Target, Failure> {
    let path = Path::new(TARGET_FILE);
    if !path.is_file() {
        return Ok(Target::Arm32);
    }
    let text = files::read_source(path).map_err(Failure::other)?;
    (text.text().parse())
        .map_err(|known| Failure::other(format!("{TARGET_FILE} names no target: {known}")))
}

impl Bench<'_> {
    pub(super) fn runner(&self) -> Runner<'_> {
        let mut run = armemu::Options::from(&self.flags.options);
        run.timeout.get_or_insert(DEFAULT_TIMEOUT);
        run.interrupt = Some(Arc::clone(&self.stop.is_wanted));
        Runner {
            compiler: self.compiler.as_ref(),
            backend: self.backend.clone(),
            edition: self.edition,
            cpu: self.flags.machine.cpu,
            build_timeout: run.timeout,
            run,
            max_output: self.flags.max_output,
            allowed: self.flags.options.allow.clone(),
            explains: true,
            keep: self.flags.keep.clone(),
        }
    }

    /// The threads for that many tests.
    pub(super) fn pool(&self, tests: usize) -> Result<ThreadPool, Failure> {
        let jobs = (self.flags.jobs).or_else(|| thread::available_parallelism().ok());
        ThreadPoolBuilder::new()
            .num_threads(jobs.map_or(1, usize::from).min(tests.max(1)))
            .stack_size(STACK_BYTES)
            .build()
            .map_err(|error| Failure::other(format!("cannot start a thread: {error}")))
    }
}

/// It is drawn only on a terminal.
pub(super) fn progress_bar(length: u64) -> Result<ProgressBar, Failure> {
    let style =
        ProgressStyle::with_template("[{bar:40}] {pos}/{len} {msg}").map_err(Failure::other)?;
    let progress = ProgressBar::new(length).with_style(style.progress_chars("=> "));
    progress.tick();
    Ok(progress)
}

/// Turns Ctrl-C and its like into a request, so that compilers are ended and folders removed.
#[derive(Default)]
pub(super) struct Stop {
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

    pub(super) fn exit_code(&self) -> Option<u8> {
        let signal = self.signal.load(Ordering::SeqCst);
        (signal != 0).then_some(128 + signal as u8)
    }
}
