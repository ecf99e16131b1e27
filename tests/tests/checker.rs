//! The quick ways of the checker and the profiler against a traced run, in which they look closely
//! at each instruction.

use std::collections::HashSet;

use armemu::{Checks, Options, Program, Report, Streams};
use goblin::elf::{Elf, SectionHeader, Sym};
use rayon::prelude::*;
use wacc_rt::symbols::CODE_START;
use wacc_tests::programs::{Case, LEVELS};

const NO_OPERATION: u32 = 0xe1a0_0000;

/// The executable with a few of its own instructions spoilt, as a faulty compiler might.
fn spoil(executable: &[u8], random: &mut fastrand::Rng) -> Vec<u8> {
    let elf = Elf::parse(executable).unwrap();
    let name = |symbol: &Sym| elf.strtab.get_at(symbol.st_name).unwrap();
    let library = elf.syms.iter().find(|it| name(it) == CODE_START).unwrap();
    let is_text = |section: &&SectionHeader| section.is_executable();
    let text = elf.section_headers.iter().find(is_text).unwrap();
    let mut spoilt = executable.to_vec();
    let code = &mut spoilt[text.sh_offset as usize..][..(library.st_value - text.sh_addr) as usize];
    let (words, _) = code.as_chunks_mut();
    for _ in 0..1 + words.len() / 60 {
        let position = random.usize(1..words.len());
        let word = u32::from_le_bytes(words[position]);
        words[position] = match random.u8(..4) {
            0 => NO_OPERATION.to_le_bytes(),
            1 => words[position - 1],
            _ => (word ^ 1 << random.u8(..32)).to_le_bytes(),
        };
    }
    spoilt
}

fn check(executable: &[u8], input: &str, options: &Options, is_traced: bool) -> (Report, Vec<u8>) {
    let (mut input, mut output, mut error) = (input.as_bytes(), Vec::new(), std::io::sink());
    let streams = Streams::new(&mut input, &mut output, &mut error);
    let program = Program::load(executable, &["test"]).unwrap();
    let report = match is_traced {
        true => program.trace(options, streams, &mut std::io::sink()),
        false => program.run(options, streams),
    };
    (report.unwrap(), output)
}

/// The kinds of mistake that both ways find in spoilt copies of one random program.
fn compare(seed: u64) -> Vec<armemu::Tag> {
    let (case, mut random) = (Case::random(seed), fastrand::Rng::with_seed(seed));
    let executable = wacc::build(&case.source, case.options(LEVELS[seed as usize % 3])).unwrap();
    let mut found = Vec::new();
    for round in 0..9 {
        let spoilt = spoil(&executable, &mut random);
        let (mut options, mut checks) = (Options::default(), Checks::default());
        (checks.keep_going, checks.leaks) = (random.bool(), true);
        (options.check, options.profile) = ((round > 0).then_some(checks), round < 2);
        (options.max_steps, options.count_instructions) = (Some(3_000), true);
        let [quick, close] = [false, true].map(|it| check(&spoilt, &case.input, &options, it));
        assert_eq!(quick, close, "seed {seed}, round {round}");
        found.extend(quick.0.all_findings().map(|finding| finding.tag));
    }
    found
}

#[test]
fn quick_ways_find_what_a_close_look_finds() {
    let seeds = std::env::var("ARMEMU_SEEDS").map_or(60, |seeds| seeds.parse().unwrap());
    let kinds: HashSet<_> = (0..seeds).into_par_iter().flat_map(compare).collect();
    assert!(kinds.len() >= 7, "only {kinds:?}");
}
