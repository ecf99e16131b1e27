//! The executables that a kernel is given, each with what it does on the emulator.

use std::{fmt, io};

use armemu::Streams;
use wacc::internals::Pattern;
use wacc::{Edition, OptLevel, Processor, Source};
use wacc_tests::programs::Case;

/// The limit of each program's memory, on the emulator and on the kernel.
pub(super) const MAX_MEMORY: u64 = 16 << 20;

/// 128 plus the number of `SIGILL`.
const ILLEGAL_INSTRUCTION: u8 = 132;

pub(super) struct Program {
    pub(super) name: String,
    pub(super) executable: Vec<u8>,
    pub(super) input: String,
    pub(super) expected: Behaviour,
    /// What the output must match instead, if it has addresses, which a kernel chooses at random.
    pattern: Option<Pattern>,
}

pub(super) struct Behaviour {
    pub(super) exit_code: u8,
    pub(super) output: Vec<u8>,
}

/// The test programs and the examples, built by default and for `cpu`, and the assembly.
pub(super) fn suited_to(cpu: Processor) -> io::Result<Vec<Program>> {
    let mut cases = Case::all_in("examples", Edition::default());
    for &edition in Edition::ALL {
        cases.extend(Case::all_in(&format!("tests/programs/{edition}"), edition));
    }
    let mut programs = Vec::new();
    for case in &cases {
        for level in [OptLevel::O0, OptLevel::O2] {
            programs.push(Program::compiled(case, level, None)?);
            if cpu.has_v7() {
                programs.push(Program::compiled(case, level, Some(cpu))?);
            }
        }
    }
    programs.push(Program::assembled("vfp.s", include_str!("vfp.s"))?);
    let mut later = Program::assembled("armv7.s", include_str!("armv7.s"))?;
    // The emulator runs every instruction, where the first Pi's processor refuses these.
    if !cpu.has_v7() {
        later.expected = Behaviour {
            exit_code: ILLEGAL_INSTRUCTION,
            output: Vec::new(),
        };
    }
    programs.push(later);
    Ok(programs)
}

impl Program {
    fn compiled(case: &Case, level: OptLevel, cpu: Option<Processor>) -> io::Result<Self> {
        let mut options = case.options(level);
        options.processor = cpu;
        let executable = wacc::build(&case.source, options).map_err(describe)?;
        let target = cpu.map_or("ARMv6", Processor::name);
        let name = format!("{} at {level:?} for {target}", case.source.name());
        let mut program = Self::emulated(name, executable, &case.input)?;
        program.pattern = (case.output.contains("#addrs#")).then(|| Pattern::new(&case.output));
        Ok(program)
    }

    fn assembled(name: &str, text: &str) -> io::Result<Self> {
        let source = Source::new(name, text);
        let object = armasm::parse(&source).and_then(|program| armasm::assemble(&program));
        let bytes = &object.map_err(|errors| describe(armasm::render(&errors, &source, false)))?;
        let linked = armlink::link(&[armlink::Input { name, bytes }], &Default::default());
        let executable = linked.map_err(|errors| describe(&errors[0]))?;
        Self::emulated(name.to_owned(), executable.bytes, "")
    }

    fn emulated(name: String, executable: Vec<u8>, input: &str) -> io::Result<Self> {
        let mut options = armemu::Options::default();
        options.max_memory = MAX_MEMORY;
        let (mut unread, mut output, mut errors) = (input.as_bytes(), Vec::new(), Vec::new());
        let streams = Streams::new(&mut unread, &mut output, &mut errors);
        let report = armemu::Program::load(&executable, &["test"])
            .and_then(|program| program.run(&options, streams))
            .map_err(describe)?;
        let exit_code = report.outcome.exit_code();
        Ok(Self {
            name,
            executable,
            input: input.to_owned(),
            expected: Behaviour { exit_code, output },
            pattern: None,
        })
    }

    pub(super) fn agrees_with(&self, actual: &Behaviour) -> bool {
        let prints_alike = match &self.pattern {
            Some(pattern) => pattern.matches(&String::from_utf8_lossy(&actual.output)),
            None => actual.output == self.expected.output,
        };
        prints_alike && actual.exit_code == self.expected.exit_code
    }
}

fn describe(error: impl ToString) -> io::Error {
    io::Error::other(error.to_string())
}

impl fmt::Display for Behaviour {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (code, output) = (self.exit_code, self.output.escape_ascii());
        write!(out, "code {code} after \"{output}\"")
    }
}
