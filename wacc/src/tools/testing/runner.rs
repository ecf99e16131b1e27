//! Takes one test from its file to its verdict.

use std::panic::{self, AssertUnwindSafe};
use std::path::Path;
use std::time::Instant;

use wacc_source::{Source, files};

use super::compiler::Compiler;
use super::execution::{Executable, Run};
use super::header::{Expectation, Header};
use super::pattern::Pattern;
use super::record::{Failure, Notes, Pass, Record};
use crate::diagnostics::Phase;
use crate::driver::{self, Error};

pub(crate) struct Runner {
    /// The compiler under test, if it is not ours.
    pub(crate) compiler: Option<Compiler>,
    /// How our compiler builds, whether under test or as the reference.
    pub(crate) build: crate::Options,
    /// How programs run. The timeout and the interrupt hold for the user's compiler too.
    pub(crate) run: armemu::Options,
    pub(crate) max_output: usize,
}

impl Runner {
    pub(crate) fn test(&self, path: &Path) -> Record {
        let started = Instant::now();
        let mut notes = Notes::default();
        Record {
            verdict: contain_panic(|| self.judge(path, &mut notes)),
            path: path.to_owned(),
            notes,
            time: started.elapsed(),
        }
    }

    fn judge(&self, path: &Path, notes: &mut Notes) -> Result<Pass, Failure> {
        if !path.is_file() {
            return Err(Failure::new("it is not a regular file"));
        }
        let source = files::read_source(path).map_err(Failure::new)?;
        let Header { input, expectation } = Header::parse(&source, self.build.edition)
            .map_err(|error| Failure::new(format!("bad header: {error}")))?;
        let rejection = match expectation {
            Expectation::Rejected(phase) => Some(phase),
            _ => None,
        };
        let executable = match &self.compiler {
            Some(compiler) => compiler.compile(path, rejection, &self.run)?,
            None => self.compile(&source, rejection)?,
        };
        let Some(executable) = executable else {
            return Ok(Pass::Full);
        };
        let Expectation::Runs { output, exit_code } = expectation else {
            return Ok(Pass::CompiledOnly);
        };

        let run = executable.run(&input, &self.run, self.max_output)?;
        notes.warning = run.report.warnings.first().map(ToString::to_string);
        let mut pass = Pass::Full;
        let mut reference = None;
        if !output.is_complete() {
            reference = self.reference(&source, &input);
            pass = compare_with_reference(&run, reference.as_ref())?;
        }
        if pass == Pass::Endless {
            return Ok(pass);
        }
        run.compare(&output, exit_code)?;
        if self.run.count_instructions {
            notes.instructions = run.report.instructions;
            notes.reference_instructions = (reference.or_else(|| self.reference(&source, &input)))
                .filter(|reference| !reference.hit_limit())
                .and_then(|reference| reference.report.instructions);
        }
        Ok(pass)
    }

    /// Our executable for `source`, or `None` if it was due a `rejection` and got it.
    fn compile(
        &self,
        source: &Source,
        rejection: Option<Phase>,
    ) -> Result<Option<Executable>, Failure> {
        let expected = match rejection {
            None => "expected it to compile",
            Some(Phase::Syntax) => "expected a syntax error",
            Some(Phase::Semantic) => "expected a semantic error",
        };
        match driver::build(source, self.build) {
            Ok(elf) if rejection.is_none() => Ok(Some(Executable {
                elf,
                source: source.clone(),
            })),
            Ok(_) => Err(Failure::new(format!("{expected}, but it compiled"))),
            Err(Error::Rejected(errors))
                if rejection.is_some() && rejection == errors.verdict() =>
            {
                Ok(None)
            }
            Err(error) => Err(Failure::new(format!("{expected}, but got:\n{error}"))),
        }
    }

    /// Our compiler's run, if another is under test. There is none of a program that we reject,
    /// such as one that uses that compiler's extensions.
    fn reference(&self, source: &Source, input: &str) -> Option<Run> {
        self.compiler.as_ref()?;
        let mut options = self.run.clone();
        options.check = None;
        let executable = self.compile(source, None).ok()??;
        executable.run(input, &options, self.max_output).ok()
    }
}

/// Judges what the header leaves unstated.
fn compare_with_reference(run: &Run, reference: Option<&Run>) -> Result<Pass, Failure> {
    match reference {
        Some(reference) if !reference.hit_limit() => {
            let exit_code = reference.report.outcome.exit_code();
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
        Err(Failure::new(format!("a bug in wacc itself\n{message}")))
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
