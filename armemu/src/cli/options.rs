//! The flags of the commands that run and debug a program.

use std::path::PathBuf;
use std::time::Duration;

use crate::{Checks, Engine, Options, Tag};

/// The options of every command that runs a program.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Run options", about = None, long_about = None)]
#[command(group = clap::ArgGroup::new("checker").args(["check", "leaks"]).multiple(true))]
#[non_exhaustive]
pub struct RunOptions {
    /// What executes the instructions
    #[arg(long, value_enum, default_value_t)]
    pub engine: Engine,

    /// Explain mistakes, such as a clobbered register or a use after free, and exit with 1 if there
    /// are any; implies -O0 for a .wacc file
    #[arg(long)]
    pub check: bool,

    /// Let one kind of mistake pass under --check; may be repeated
    #[arg(long, value_name = "TAG", value_delimiter = ',', requires = "checker")]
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
                keep_going: true,
            }),
            profile: given.profile,
            ..defaults
        }
    }
}

/// The options of every command that debugs a program.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Debugger options", about = None, long_about = None)]
#[non_exhaustive]
pub struct DebugOptions {
    /// Carry out the commands in FILE first
    #[arg(short = 'x', long = "command", value_name = "FILE")]
    pub scripts: Vec<PathBuf>,

    /// Give FILE to the program as its standard input
    #[arg(long, value_name = "FILE")]
    pub stdin: Option<PathBuf>,

    /// Use the whole screen, with panes for the source, registers, stack and output
    #[arg(long)]
    pub tui: bool,

    /// Wait for gdb to connect to PORT on this machine; 0 picks a free port
    #[arg(long, value_name = "PORT", conflicts_with_all = ["tui", "scripts"])]
    pub gdb: Option<u16>,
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
