//! The loader: any bytes are refused, or run alike on both engines, and can be checked and debugged.

use armemu::{Checks, Engine, Options, Program, Report, Streams};

use super::{Target, samples};

/// An ELF executable.
pub const LOADER: Target = Target {
    name: "loader",
    exercise,
    seeds,
};

/// Between them, these read every table of the debug information.
const COMMANDS: &str = "break 20\nbreak sum\ncontinue\nbacktrace\ninfo locals\nup\ninfo locals\n\
                        list\ndisassemble\nnext\nstep\nfinish\nreverse-next";

fn exercise(input: &[u8]) {
    let mut options = Options::default();
    options.max_steps = Some(3_000);
    options.max_memory = 16 << 20;
    options.backtrace = true;
    options.error_status = Some(255);
    options.translate_at_once = true;
    let Some(translated) = run(input, &options) else {
        return;
    };
    options.engine = Engine::Interp;
    assert_eq!(run(input, &options), Some(translated));

    options.check = Some(Checks::default());
    options.profile = true;
    run(input, &options);
    let _ = super::debugger::debug(input, COMMANDS);
}

fn run(elf: &[u8], options: &Options) -> Option<(Report, Vec<u8>)> {
    let (mut input, mut output, mut error) = (b"3\n".as_slice(), Vec::new(), std::io::sink());
    let streams = Streams::new(&mut input, &mut output, &mut error);
    let report = Program::load(elf, &["fuzz"]).and_then(|program| program.run(options, streams));
    Some((report.ok()?, output))
}

fn seeds() -> Vec<Vec<u8>> {
    let link = |object: &Vec<u8>| samples::link(object).unwrap().bytes;
    samples::objects().iter().map(link).collect()
}
