//! What the project's web page needs of the compiler. None of it is a promise.

use serde::Serialize;
use wacc_source::Source;

use crate::syntax::dump;
use crate::{Error, Options, driver};

/// What each stage makes of a program.
#[derive(Serialize)]
pub struct Stages {
    tokens: String,
    tree: String,
    /// Each pass's name, and the program after it.
    passes: Vec<(&'static str, String)>,
    /// Each line of the assembly, with the line of the source that it is for.
    assembly: Vec<(String, Option<u32>)>,
}

/// Compiles a program, and keeps what each stage made.
///
/// # Errors
/// If the program is not valid.
pub fn stages(source: &Source, options: Options) -> Result<Stages, Error> {
    let dumps = driver::dumps(source, options, "all")?.into_iter();
    Ok(Stages {
        tokens: dump::tokens(source),
        tree: driver::tree(source, options.edition)?,
        passes: dumps.map(|dump| (dump.pass, dump.text)).collect(),
        assembly: attributed(&driver::assembly(source, options)?),
    })
}

/// Turns the comments that quote the source, as `@ 12: skip` does, into numbers.
fn attributed(assembly: &str) -> Vec<(String, Option<u32>)> {
    let mut current = None;
    let lines = assembly.lines().filter_map(|line| {
        if let Some((number, _)) = line.strip_prefix("\t@ ").and_then(|it| it.split_once(':')) {
            current = number.parse().ok();
            return None;
        }
        if line.starts_with("\t.size") {
            current = None;
        }
        let is_instruction = line.starts_with('\t') && !line.starts_with("\t.");
        Some((line.to_owned(), current.filter(|_| is_instruction)))
    });
    lines.collect()
}
