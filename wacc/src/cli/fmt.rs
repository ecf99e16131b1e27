//! `wacc fmt`: rewrites programs in the one style, or says which are not in it.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::Args;
use similar::TextDiff;
use wacc_source::files::Mode;
use wacc_source::{Source, printable};

use super::failure::{self, Failure};
use super::inputs::{self, STANDARD_STREAM};
use super::terminal;
use crate::edition::Edition;
use crate::tools::format::format;
use crate::tools::testing::discover;

const NOT_FORMATTED: u8 = 1;

/// After this, the search for the shortest diff settles for a longer one.
const DIFF_PATIENCE: Duration = Duration::from_secs(1);

#[derive(Args)]
#[command(after_help = "Examples:\n  wacc fmt prog.wacc\n  wacc fmt --check tests/")]
pub(super) struct Fmt {
    /// Programs, or folders to search for .wacc files; `-` formats standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,

    /// Change nothing: list the files that would change, and exit with 1 if there are any
    #[arg(long)]
    check: bool,

    /// As --check, but show the changes as a unified diff
    #[arg(long)]
    diff: bool,
}

/// One bad file does not stop the others. A syntax error decides the exit code.
pub(super) fn fmt(arguments: &Fmt, edition: Edition) -> Result<u8, Failure> {
    let paths = match &arguments.paths[..] {
        [only] if only == STANDARD_STREAM => vec![only.clone()],
        paths => discover::find(paths).map_err(Failure::other)?,
    };
    if paths.is_empty() {
        return Err(Failure::other("there are no .wacc files to format"));
    }
    let codes = paths
        .iter()
        .map(|path| format_file(path, arguments, edition).unwrap_or_else(Failure::report));
    Ok(codes.max().unwrap_or(0))
}

fn format_file(
    path: &Path,
    &Fmt { check, diff, .. }: &Fmt,
    edition: Edition,
) -> Result<u8, Failure> {
    inputs::require_wacc(path, "formatted")?;
    let source = inputs::read_wacc(path)?;
    let formatted = format(&source, edition)?;
    let differs = formatted != source.bytes();
    if diff && differs {
        let (name, after) = (printable(source.name()), Source::verbatim(formatted));
        let mut config = TextDiff::configure();
        let changes = config
            .timeout(DIFF_PATIENCE)
            .diff_lines(source.text(), after.text());
        let text = changes.unified_diff().header(&name, &name).to_string();
        terminal::write_result(STANDARD_STREAM.as_ref(), text.as_bytes(), Mode::Data)
            .map_err(Failure::other)?;
        return Ok(NOT_FORMATTED);
    }
    if check && differs {
        failure::printed(writeln!(std::io::stdout(), "{}", printable(source.name())))?;
        return Ok(NOT_FORMATTED);
    }
    if !check && !diff && (differs || path == STANDARD_STREAM) {
        terminal::write_result(path, &formatted, Mode::Unchanged).map_err(Failure::other)?;
    }
    Ok(0)
}
