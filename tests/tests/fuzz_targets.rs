//! The fuzz targets, on their seeds, on a few seeded mutations, and on all that fuzzing has found.

use std::fs;
use std::panic::catch_unwind;
use std::path::Path;

use fastrand::Rng;
use rayon::prelude::*;
use wacc_tests::fuzz::TARGETS;

const MUTATIONS: u64 = 200;

fn mutation(seeds: &[Vec<u8>], random: &mut Rng) -> Vec<u8> {
    let mut input = random.choice(seeds).unwrap().clone();
    for _ in 0..random.usize(1..4) {
        let (from, to) = (random.usize(..input.len()), random.usize(..input.len()));
        input[to] = if random.bool() {
            input[from]
        } else {
            random.u8(..)
        };
    }
    input
}

/// Each file that fuzzing has saved, with its name, which starts with its target's.
fn findings() -> Vec<(String, Vec<u8>)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("fuzz/findings");
    let read = |entry: fs::DirEntry| {
        let name = entry.file_name().into_string().unwrap();
        (name, fs::read(entry.path()).unwrap())
    };
    let entries = fs::read_dir(folder).into_iter().flatten();
    entries.map(Result::unwrap).map(read).collect()
}

#[test]
fn seeds_mutations_and_findings_pass() {
    for target in TARGETS {
        let seeds = (target.seeds)();
        let mut inputs = findings();
        inputs.retain(|(name, _)| name.starts_with(target.name));
        for number in 0..MUTATIONS {
            let input = mutation(&seeds, &mut Rng::with_seed(number));
            inputs.push((format!("mutation {number}"), input));
        }
        let names = (0..).map(|number| format!("seed {number}"));
        inputs.extend(names.zip(seeds));
        inputs.par_iter().for_each(|(name, input)| {
            let has_passed = catch_unwind(|| (target.exercise)(input)).is_ok();
            assert!(has_passed, "{}: {name}", target.name);
        });
    }
}
