//! The files that make up one program.

use std::path::{Path, PathBuf};

use wacc_source::{Source, files};

use super::failure::{self, Failure};
use crate::options::Options;
use crate::syntax::lexer::{self, TokenKind};
use crate::{driver, foreign};

/// The name of standard input as a source, and of standard output as a result.
pub(super) const STANDARD_STREAM: &str = "-";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum InputKind {
    Wacc,
    Assembly,
    Object,
}

impl InputKind {
    /// Any other name is WACC, so that `-` and pipes work.
    pub(super) fn of(path: &Path) -> Self {
        match path.extension().and_then(|extension| extension.to_str()) {
            Some("s" | "S") => InputKind::Assembly,
            Some("o") => InputKind::Object,
            _ => InputKind::Wacc,
        }
    }
}

pub(super) enum Inputs<'paths> {
    Wacc(Source),
    /// Assembly and objects, not read yet.
    Machine(&'paths [PathBuf]),
}

impl<'paths> Inputs<'paths> {
    pub(super) fn new(paths: &'paths [PathBuf]) -> Result<Self, Failure> {
        let is_wacc = |path: &PathBuf| InputKind::of(path) == InputKind::Wacc;
        match paths {
            [path] if is_wacc(path) => Ok(Inputs::Wacc(read_wacc(path)?)),
            _ if paths.iter().any(is_wacc) => Err(Failure::Usage(
                "a program is one .wacc file, or else only .s and .o files".to_owned(),
            )),
            _ => Ok(Inputs::Machine(paths)),
        }
    }

    /// `output` is where it will be written, which no source may include.
    pub(super) fn executable(
        &self,
        options: Options,
        output: Option<&Path>,
    ) -> Result<Vec<u8>, Failure> {
        let paths = match self {
            Inputs::Wacc(source) => return Ok(driver::build(source, options)?),
            Inputs::Machine(paths) => paths,
        };
        let (mut objects, mut failures) = (Vec::new(), Vec::new());
        for path in *paths {
            match object(path, options, output) {
                Ok(bytes) => objects.push((path.display().to_string(), bytes)),
                Err(failure) => failures.push(failure),
            }
        }
        if !failures.is_empty() {
            return Err(Failure::Several(failures));
        }
        let inputs: Vec<_> = (objects.iter())
            .map(|(name, bytes)| armlink::Input { name, bytes })
            .collect();
        Ok(foreign::link(&inputs)?)
    }
}

/// The object that a `.o` file holds, or that a `.s` file assembles to.
pub(super) fn object(
    path: &Path,
    options: Options,
    output: Option<&Path>,
) -> Result<Vec<u8>, Failure> {
    match InputKind::of(path) {
        InputKind::Object => files::read(path).map_err(Failure::other),
        _ => {
            let mut reader = |name: &str| files::read_included(name, output);
            let (object, warnings) = foreign::assemble(
                &read_source(path)?,
                options.debug_info,
                options.processor,
                &mut reader,
            );
            for warning in warnings {
                failure::warn_once(warning);
            }
            Ok(object?)
        }
    }
}

/// Refuses assembly and objects, which cannot be `treated` so.
pub(super) fn require_wacc(path: &Path, treated: &str) -> Result<(), Failure> {
    match InputKind::of(path) {
        InputKind::Wacc => Ok(()),
        InputKind::Assembly | InputKind::Object => Err(Failure::Other(format!(
            "{} is not WACC, and only WACC can be {treated}",
            path.display()
        ))),
    }
}

/// A file with another language's extension is taken for WACC only if it starts like it.
pub(super) fn read_wacc(path: &Path) -> Result<Source, Failure> {
    let source = read_source(path)?;
    let is_named_otherwise = (path.extension()).is_some_and(|it| !it.eq_ignore_ascii_case("wacc"));
    let first = lexer::tokens(source.text()).find(|token| token.kind != TokenKind::Comment);
    if is_named_otherwise && first.is_some_and(|token| token.kind != TokenKind::Begin) {
        return Err(Failure::Other(format!(
            "{} is not WACC, and is not named as assembly (.s) or an object (.o)",
            source.name()
        )));
    }
    Ok(source)
}

fn read_source(path: &Path) -> Result<Source, Failure> {
    files::read_source(path).map_err(Failure::other)
}
