//! WACC programs that state what they do, and a check that they do it.

use std::path::Path;

use armemu::{Engine, Streams};
use wacc::internals::{End, Expectation, Header, Pattern, Sample, find_programs};
use wacc::{Edition, OptLevel, Processor, Source};

/// Every optimisation level.
pub const LEVELS: [OptLevel; 3] = [OptLevel::O0, OptLevel::O1, OptLevel::O2];

/// A choice of processor for each set of instructions that the compiler selects from.
pub const CPUS: [Option<Processor>; 2] = [None, Some(Processor::CortexA7)];

/// Small, so that a program soon runs out of memory, and one that leaks is noticed.
const MAX_MEMORY: u64 = 4 << 20;

/// A miscompiled loop fails its test, rather than hanging it.
const TIMEOUT: std::time::Duration = std::time::Duration::from_secs(60);

/// A program and its expected behaviour.
pub struct Case {
    /// The program.
    pub source: Source,
    /// The edition that it is written in.
    pub edition: Edition,
    /// Its standard input.
    pub input: String,
    /// Its standard output, with the markers of a header.
    pub output: String,
    /// Its exit code.
    pub exit_code: u8,
    /// How to move the compiler's thresholds, if at all.
    pub strain: Option<u32>,
}

impl Case {
    /// A program of the latest edition that reads nothing, prints `output` and exits with 0.
    pub fn new(name: &str, program: String, output: String) -> Self {
        Case {
            source: Source::new(name, program),
            edition: Edition::default(),
            input: String::new(),
            output,
            exit_code: 0,
            strain: None,
        }
    }

    /// The random program of a seed. One in three strains the compiler's thresholds.
    pub fn random(seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let sample = Sample::random(&mut random, &format!("seed{seed}.wacc"));
        Self::of(&sample, (random.u8(..3) == 0).then(|| random.u32(..)))
    }

    /// A program that should do what it did on the reference interpreter.
    pub fn of(sample: &Sample, strain: Option<u32>) -> Self {
        Case {
            source: sample.source.clone(),
            edition: sample.edition,
            input: sample.input.clone(),
            output: sample.output.clone(),
            exit_code: match sample.end {
                End::Exited(code) => code,
                _ => 255,
            },
            strain,
        }
    }

    /// The programs under `folder`, a path from the workspace's root, as their headers describe them.
    pub fn all_in(folder: &str, edition: Edition) -> Vec<Case> {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
        let paths = find_programs(&[root.join(folder)]).unwrap();
        assert!(!paths.is_empty(), "no programs in {folder}");
        paths.iter().map(|path| Case::read(path, edition)).collect()
    }

    fn read(path: &Path, edition: Edition) -> Self {
        let source = armasm::files::read_source(path).unwrap();
        let Header { input, expectation } = Header::parse(&source, edition).unwrap();
        let Expectation::Runs { output, exit_code } = expectation else {
            panic!("{} states no output", source.name());
        };
        let mut output = output.to_string();
        // Only the latest edition's headers state the final newline, which these programs all print.
        if edition != Edition::E2023 {
            output.push('\n');
        }
        Case {
            source,
            edition,
            input,
            output,
            exit_code,
            strain: None,
        }
    }

    /// The options that compile the program at `level`.
    pub fn options(&self, level: OptLevel) -> wacc::Options {
        let mut options = wacc::Options::default();
        options.edition = self.edition;
        options.level = level;
        if let Some(choice) = self.strain {
            wacc::internals::strain(&mut options, choice);
        }
        options
    }

    /// Runs the program at each level, for each processor and on both engines, and describes each
    /// run that goes wrong. A panic in the toolchain counts as one.
    pub fn failures(&self) -> Vec<String> {
        let run = || (LEVELS.iter().flat_map(|&level| self.failures_at(level))).collect();
        std::panic::catch_unwind(run)
            .unwrap_or_else(|_| vec![format!("{}: the toolchain panicked", self.source.name())])
    }

    /// As [`Self::failures`], for one level.
    pub fn failures_at(&self, level: OptLevel) -> Vec<String> {
        let failures = |&cpu| self.failures_for(level, cpu);
        CPUS.iter().flat_map(failures).collect()
    }

    fn failures_for(&self, level: OptLevel, cpu: Option<Processor>) -> Vec<String> {
        let mut options = self.options(level);
        options.processor = cpu;
        let target = cpu.map_or("ARMv6", Processor::name);
        let name = format!("{} at {level:?} for {target}", self.source.name());
        let executable = match wacc::build(&self.source, options) {
            Ok(executable) => executable,
            Err(error) => return vec![format!("{name}: {error}")],
        };
        let failure = |engine| {
            let problem = self.run(&executable, engine).err()?;
            Some(format!("{name} on {engine:?}: {problem}"))
        };
        let engines = [Engine::Interp, Engine::Jit];
        engines.into_iter().filter_map(failure).collect()
    }

    fn run(&self, executable: &[u8], engine: Engine) -> Result<(), String> {
        let mut options = armemu::Options::default();
        options.engine = engine;
        options.translate_at_once = true;
        options.max_memory = MAX_MEMORY;
        options.timeout = Some(TIMEOUT);
        let (mut input, mut output, mut error) = (self.input.as_bytes(), Vec::new(), Vec::new());
        let streams = Streams::new(&mut input, &mut output, &mut error);
        let outcome = armemu::Program::load(executable, &["test"])
            .and_then(|program| program.run(&options, streams))
            .map_err(|error| error.to_string())?
            .outcome;
        let output = String::from_utf8_lossy(&output);
        if outcome.exit_code() == self.exit_code && Pattern::new(&self.output).matches(&output) {
            return Ok(());
        }
        Err(format!(
            "{outcome} after printing {output:?}; expected code {} and {:?}",
            self.exit_code, self.output
        ))
    }
}

/// Panics, listing every run that goes wrong, unless all the programs behave as they state.
pub fn assert_behave(cases: &[Case]) {
    let failures: Vec<String> = cases.iter().flat_map(Case::failures).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
