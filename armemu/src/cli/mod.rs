//! The command-line layer that `armemu` and `wacc run` share: the run options, and a run on the
//! process's own streams. Nothing else in the library prints or handles Ctrl-C.

mod console;
mod debug;
mod explain;
mod observations;

use std::io::{self, IsTerminal, Write};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{Duration, Instant};

use anstream::{AutoStream, ColorChoice};
use signal_hook::consts::SIGINT;

use crate::{Checks, Engine, LoadError, Options, Program, Streams, Tag};
use console::PatientInput;
pub use debug::{DebugError, DebugOptions, debug};
pub use explain::Provenance;

/// The options of every command that runs a program.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Run options", about = None, long_about = None)]
#[non_exhaustive]
pub struct RunOptions {
    /// What executes the instructions
    #[arg(long, value_enum, default_value_t)]
    pub engine: Engine,

    /// Stop with exit code 1 at the first mistake, such as a clobbered register or a use after
    /// free, and explain it; implies -O0 for a .wacc file
    #[arg(long)]
    pub check: bool,

    /// Let one kind of mistake pass under --check; may be repeated
    #[arg(long, value_name = "TAG", value_delimiter = ',', requires = "check")]
    pub allow: Vec<Tag>,

    /// List the heap blocks that were never freed; implies --check
    #[arg(long)]
    pub leaks: bool,

    /// Report the instructions executed in each function and on each line
    #[arg(long)]
    pub profile: bool,

    /// Show each instruction, with what it changed
    #[arg(long)]
    pub trace: bool,

    /// Report the instructions executed and the time taken
    #[arg(long)]
    pub stats: bool,

    /// Stop with exit code 124 after N instructions
    #[arg(long, value_name = "N")]
    pub max_steps: Option<u64>,

    /// Stop with exit code 124 after this long, such as 10 or 0.5
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    pub timeout: Option<Duration>,

    /// The memory that the program may use besides its stack, such as 64M [default: 1G]
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    pub max_memory: Option<u64>,
}

impl RunOptions {
    /// Whether these options turn the checker on.
    pub fn checks(&self) -> bool {
        self.check || self.leaks
    }

    /// Whether the run will name source lines even if it succeeds.
    pub fn needs_lines(&self) -> bool {
        self.checks() || self.profile || self.trace
    }
}

impl From<&RunOptions> for Options {
    fn from(given: &RunOptions) -> Self {
        let defaults = Self::default();
        Self {
            engine: given.engine,
            max_steps: given.max_steps,
            timeout: given.timeout,
            max_memory: given.max_memory.unwrap_or(defaults.max_memory),
            count_instructions: given.stats,
            check: given.checks().then(|| Checks {
                allowed: given.allow.clone(),
                leaks: given.leaks,
            }),
            profile: given.profile,
            ..defaults
        }
    }
}

/// Runs `elf` on the process's standard streams, reports an abnormal end and any statistics on
/// standard error, and gives the exit code. `arguments` starts with the program's name.
///
/// It takes over Ctrl-C for the rest of the process's life.
///
/// # Errors
/// If the executable cannot be loaded. Nothing has been printed then.
pub fn run(
    elf: &[u8],
    arguments: &[impl AsRef<[u8]>],
    options: &RunOptions,
) -> Result<u8, LoadError> {
    run_from(elf, arguments, options, &Provenance::default())
}

/// As [`run`], for a caller that has just built `elf`, and can say more about it.
///
/// # Errors
/// If the executable cannot be loaded. Nothing has been printed then.
pub fn run_from(
    elf: &[u8],
    arguments: &[impl AsRef<[u8]>],
    options: &RunOptions,
    provenance: &Provenance,
) -> Result<u8, LoadError> {
    let program = Program::load(elf, arguments)?;
    let traces = options.trace;
    let options = Options {
        interrupt: catch_ctrl_c().ok(),
        backtrace: true,
        error_status: provenance.error_status,
        ..options.into()
    };
    let (mut output, mut error) = (io::stdout(), io::stderr());
    let streams = Streams {
        is_terminal: [
            io::stdin().is_terminal(),
            output.is_terminal(),
            error.is_terminal(),
        ],
        input: &mut PatientInput::default(),
        output: &mut output,
        error: &mut error,
    };
    let started = Instant::now();
    let report = match traces {
        true => program.trace(&options, streams, &mut io::stderr())?,
        false => program.run(&options, streams)?,
    };

    let has_colour = AutoStream::choice(&io::stderr()) != ColorChoice::Never;
    let mut message = provenance.observations(elf, &report, has_colour);
    message += &provenance.explain(elf, &report);
    if let Some(count) = report.instructions {
        let seconds = started.elapsed().as_secs_f64();
        message += &format!("instructions: {count}\ntime: {seconds:.3} s\n");
    }
    // If standard error is closed there is nobody to tell, and the exit code still does.
    let _ = error.write_all(message.as_bytes());
    Ok(report.outcome.exit_code())
}

/// Makes Ctrl-C set the flag. A second one ends the process, which may be stuck in a write.
fn catch_ctrl_c() -> io::Result<Arc<AtomicBool>> {
    let pressed = Arc::new(AtomicBool::new(false));
    signal_hook::flag::register_conditional_default(SIGINT, Arc::clone(&pressed))?;
    signal_hook::flag::register(SIGINT, Arc::clone(&pressed))?;
    Ok(pressed)
}

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds| seconds > 0.0);
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("expected a positive number of seconds, such as 10 or 0.5")
}

fn parse_size(text: &str) -> Result<u64, &'static str> {
    const EXPECTED: &str = "expected a whole number of bytes, or of K, M or G, such as 64M";
    let digits = text.trim_end_matches(char::is_alphabetic);
    let unit: u64 = match text[digits.len()..].to_ascii_lowercase().as_str() {
        "" | "b" => 1,
        "k" | "kb" | "kib" => 1 << 10,
        "m" | "mb" | "mib" => 1 << 20,
        "g" | "gb" | "gib" => 1 << 30,
        _ => return Err(EXPECTED),
    };
    let count = digits.trim_end().parse().map_err(|_| EXPECTED)?;
    unit.checked_mul(count).ok_or(EXPECTED)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_take_binary_units() {
        assert_eq!(parse_size("4096"), Ok(4096));
        assert_eq!(parse_size("64M"), Ok(64 << 20));
        assert_eq!(parse_size("2 GiB"), Ok(2 << 30));
        for wrong in ["", "M", "-1", "1.5G", "3T", "1é", "99999999999999G"] {
            assert!(parse_size(wrong).is_err(), "{wrong}");
        }
    }

    #[test]
    fn timeouts_are_positive_and_finite() {
        assert_eq!(parse_seconds("0.5"), Ok(Duration::from_millis(500)));
        for wrong in ["0", "-1", "NaN", "inf", "soon"] {
            assert!(parse_seconds(wrong).is_err(), "{wrong}");
        }
    }
}
