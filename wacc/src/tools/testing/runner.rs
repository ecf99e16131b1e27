//! Takes one test from its file to its verdict.

use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use armemu::{Checks, Tag};
use wacc_source::{Source, files};

use super::compiler::{Compiler, Output};
use super::execution::{Executable, Run};
use super::header::{Expectation, Header};
use super::pattern::Pattern;
use super::process::Limits;
use super::record::{Failure, Hint, Notes, Pass, Record, Stage};
use super::script::Script;
use super::target::Target;
use super::{assembly, keep, native};
use crate::diagnostics::Phase;
use crate::{Edition, Error, OptLevel, Options, Processor};

/// How far a failing program is run again under the checker: a second or so.
const MAX_CHECKED_STEPS: u64 = 20_000_000;

/// What becomes of the assembly.
#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Backend {
    /// There need be none: only the compiler's exit code and message are checked.
    None,
    Target(Target),
    /// A script for `sh` that builds and runs it.
    Exec(Script),
}

#[derive(Clone)]
pub(crate) struct Runner<'compiler> {
    /// The compiler under test, if it is not ours.
    pub(crate) compiler: Option<&'compiler Compiler>,
    pub(crate) backend: Backend,
    pub(crate) edition: Edition,
    /// What our compiler writes for, and where the assembler starts with another's output.
    pub(crate) cpu: Option<Processor>,
    /// How programs run. The interrupt holds for every other process too.
    pub(crate) run: armemu::Options,
    /// The time limit of the compiler, and of building what it wrote.
    pub(crate) build_timeout: Option<Duration>,
    pub(crate) max_output: usize,
    /// The kinds of mistake that neither fail a test nor explain a failure.
    pub(crate) allowed: Vec<Tag>,
    /// Whether to look for the cause of a failure, which takes more runs.
    pub(crate) explains: bool,
    /// Where to save the files of a failure.
    pub(crate) keep: Option<PathBuf>,
}

/// A test that has been read.
struct Test<'path> {
    path: &'path Path,
    source: Source,
    input: String,
    expectation: Expectation,
}

impl Runner<'_> {
    pub(crate) fn test(&self, path: &Path) -> Record {
        let started = Instant::now();
        let mut notes = Notes::default();
        Record {
            verdict: contain_panic(|| self.judge(&self.read(path)?, &mut notes)),
            path: path.to_owned(),
            notes,
            time: started.elapsed(),
        }
    }

    /// The edition that a failed test seems to be written for: our compiler fails it in this one,
    /// and passes it in that.
    pub(crate) fn fitting_edition(&self, path: &Path) -> Option<Edition> {
        let mut ours = self.clone();
        (ours.compiler, ours.keep, ours.explains, ours.run.check) = (None, None, false, None);
        ours.run.max_steps = Some(MAX_CHECKED_STEPS);
        if ours.backend != Backend::None {
            ours.backend = Backend::Target(Target::Arm32);
        }
        let passes = |&edition: &Edition| {
            !Runner {
                edition,
                ..ours.clone()
            }
            .test(path)
            .has_failed()
        };
        let fitting = Edition::ALL.iter().copied().rev().find(passes);
        fitting.filter(|_| !passes(&self.edition))
    }

    fn read<'path>(&self, path: &'path Path) -> Result<Test<'path>, Failure> {
        let unfit = |reason: String| Failure::new(Stage::Setup, reason);
        if !path.is_file() {
            return Err(unfit("it is not a regular file".to_owned()));
        }
        let source = files::read_source(path).map_err(|error| unfit(error.to_string()))?;
        let header = Header::parse(&source, self.edition)
            .map_err(|error| unfit(format!("bad header: {error}")))?;
        Ok(Test {
            path,
            expectation: header.settle(&source, path, self.edition),
            input: header.input,
            source,
        })
    }

    fn judge(&self, test: &Test, notes: &mut Notes) -> Result<Pass, Failure> {
        let compiled = (self.compiler)
            .map(|compiler| compiler.compile(test.path, self.build_limits()))
            .transpose()?;
        let verdict = match &compiled {
            Some(compiled) => self.judge_theirs(test, compiled, notes),
            None => self.judge_ours(test, notes),
        };
        verdict.map_err(|mut failure| {
            let assembly = || match &compiled {
                Some(compiled) => files::read(compiled.assembly()?).ok(),
                None => crate::assembly(&test.source, self.options())
                    .ok()
                    .map(Vec::from),
            };
            if let (Stage::Assembling, Backend::Target(current)) = (failure.stage, &self.backend) {
                let seeming =
                    assembly().and_then(|bytes| Target::of_assembly(Source::new("", bytes).text()));
                failure.hint = seeming.filter(|target| target != current).map(Hint::Target);
            }
            match self
                .keep
                .as_ref()
                .and_then(|folder| Some((folder, assembly()?)))
            {
                Some((folder, code)) => failure.with(&keep::keep(
                    folder,
                    test.path,
                    &code,
                    &test.input,
                    &self.backend,
                    self.cpu,
                )),
                None => failure,
            }
        })
    }

    fn judge_theirs(
        &self,
        test: &Test,
        compiled: &Output,
        notes: &mut Notes,
    ) -> Result<Pass, Failure> {
        if let Expectation::Rejected(phase) = test.expectation {
            return compiled
                .check_rejection(phase, self.backend != Backend::None)
                .map(|()| Pass::Full);
        }
        compiled.check_exit_code(&[0])?;
        let program = match &self.backend {
            Backend::None => return Ok(Pass::Full),
            Backend::Target(Target::Arm32) => {
                let executable =
                    assembly::build(compiled.require_assembly()?, self.cpu, self.build_limits())?;
                return self.judge_executable(test, &executable, notes);
            }
            Backend::Target(target) => {
                native::build(*target, compiled.require_assembly()?, self.build_limits())?
            }
            Backend::Exec(script) => native::exec(script, compiled.require_assembly()?),
        };
        let Expectation::Runs { output, exit_code } = &test.expectation else {
            return Ok(Pass::CompiledOnly);
        };
        let limits = Limits {
            timeout: self.run.timeout,
            max_output: self.max_output,
            ..self.build_limits()
        };
        self.compare(
            test,
            &native::run(program, &test.input, limits)?,
            output,
            *exit_code,
        )
    }

    fn judge_ours(&self, test: &Test, notes: &mut Notes) -> Result<Pass, Failure> {
        let fail = |reason: String| Err(Failure::new(Stage::Compiling, reason));
        let expected = match test.expectation {
            Expectation::Rejected(Some(Phase::Syntax)) => "expected a syntax error",
            Expectation::Rejected(Some(Phase::Semantic)) => "expected a semantic error",
            Expectation::Rejected(None) => "expected an error, as it is under `invalid`",
            Expectation::Compiles | Expectation::Runs { .. } => "expected it to compile",
        };
        match (self.build(&test.source, self.options()), &test.expectation) {
            (Ok(_), Expectation::Rejected(_)) => fail(format!("{expected}, but it compiled")),
            (Ok(_), _) if self.backend == Backend::None => Ok(Pass::Full),
            (Ok(executable), _) => self.judge_executable(test, &executable, notes),
            (Err(Error::Rejected(errors)), Expectation::Rejected(phase))
                if errors
                    .verdict()
                    .is_some_and(|found| phase.is_none_or(|phase| phase == found)) =>
            {
                Ok(Pass::Full)
            }
            (Err(error), _) => fail(format!("{expected}, but got:\n{error}")),
        }
    }

    fn judge_executable(
        &self,
        test: &Test,
        executable: &Executable,
        notes: &mut Notes,
    ) -> Result<Pass, Failure> {
        let Expectation::Runs { output, exit_code } = &test.expectation else {
            return Ok(Pass::CompiledOnly);
        };
        let run = executable.run(&test.input, &self.run, self.max_output)?;
        notes.warning = run.warnings().first().map(ToString::to_string);
        notes.tags = run.findings().map(|finding| finding.tag).collect();
        let verdict = (run.check_findings())
            .and_then(|()| self.compare(test, &run, output, *exit_code))
            .and_then(|pass| {
                run.check_alignment(self.edition, &self.allowed)
                    .map(|()| pass)
            });
        let pass = verdict.map_err(|failure| failure.with(&self.cause(test, executable, &run)))?;
        if pass != Pass::Endless && self.run.count_instructions {
            notes.counts = run.counts();
            let reference = self.reference(test).filter(|run| !run.hit_limit());
            notes.reference_counts = reference.and_then(|run| run.counts());
        }
        Ok(pass)
    }

    /// What the checker finds in a program that has failed.
    fn cause(&self, test: &Test, executable: &Executable, run: &Run) -> String {
        if self.run.check.is_some() || !self.explains {
            return executable.explain(run);
        }
        let mut checks = Checks::default();
        (checks.allowed, checks.keep_going) = (self.allowed.clone(), true);
        let mut options = self.run.clone();
        options.check = Some(checks);
        options.max_steps = Some(MAX_CHECKED_STEPS.min(options.max_steps.unwrap_or(u64::MAX)));
        let ours = (self.compiler.is_none()).then(|| self.build(&test.source, self.checkable()));
        let executable = ours.iter().flatten().next().unwrap_or(executable);
        let checked = executable.run(&test.input, &options, self.max_output);
        match checked.map(|run| executable.explain(&run)) {
            Ok(findings) if !findings.is_empty() => format!("under the checker:\n{findings}"),
            _ => String::new(),
        }
    }

    fn compare(
        &self,
        test: &Test,
        run: &Run,
        output: &Pattern,
        exit_code: u8,
    ) -> Result<Pass, Failure> {
        if output.is_complete() {
            return run.compare(output, exit_code).map(|()| Pass::Full);
        }
        let pass = compare_with_reference(run, self.reference(test).as_ref())?;
        if pass != Pass::Endless {
            run.compare(output, exit_code)?;
        }
        Ok(pass)
    }

    fn build_limits(&self) -> Limits<'_> {
        Limits::for_messages(self.build_timeout, self.run.interrupt.as_deref())
    }

    fn options(&self) -> Options {
        match self.run.check.is_some() && self.compiler.is_none() {
            true => self.checkable(),
            false => Options {
                edition: self.edition,
                processor: self.cpu,
                ..Options::default()
            },
        }
    }

    fn checkable(&self) -> Options {
        Options {
            edition: self.edition,
            level: OptLevel::O0,
            debug_info: true,
            processor: self.cpu,
            ..Options::default()
        }
    }

    fn build(&self, source: &Source, options: Options) -> Result<Executable, Error> {
        Ok(Executable {
            elf: crate::build(source, options)?,
            source: source.clone(),
        })
    }

    /// Our compiler's run, if another is under test. There is none of a program that we reject,
    /// such as one that uses that compiler's extensions.
    fn reference(&self, test: &Test) -> Option<Run> {
        self.compiler?;
        let mut options = self.run.clone();
        options.check = None;
        let executable = self.build(&test.source, self.options()).ok()?;
        executable.run(&test.input, &options, self.max_output).ok()
    }
}

/// Judges what the header leaves unstated.
fn compare_with_reference(run: &Run, reference: Option<&Run>) -> Result<Pass, Failure> {
    match reference.map(|reference| (reference, reference.exit_code())) {
        Some((reference, Some(exit_code))) => {
            let output = Pattern::from_run(&reference.output, exit_code != 0);
            let origin =
                "note: the header is incomplete, so wacc's own compiler is the reference\n";
            (run.compare(&output, exit_code)).map_err(|failure| failure.with(origin))?;
            Ok(Pass::LikeReference)
        }
        Some(_) if run.hit_limit() => Ok(Pass::Endless),
        _ => Ok(Pass::Partial),
    }
}

fn contain_panic(judge: impl FnOnce() -> Result<Pass, Failure>) -> Result<Pass, Failure> {
    panic::catch_unwind(AssertUnwindSafe(judge)).unwrap_or_else(|payload| {
        let message = (payload.downcast_ref::<String>().map(String::as_str))
            .or(payload.downcast_ref::<&str>().copied())
            .unwrap_or_default();
        Err(Failure::new(
            Stage::Setup,
            format!("a bug in wacc itself\n{message}"),
        ))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_is_a_failed_test() {
        let failure = contain_panic(|| panic!("lost a register")).unwrap_err();
        assert_eq!(failure.reason, "a bug in wacc itself");
        assert_eq!(failure.details, "lost a register\n");
    }
}
