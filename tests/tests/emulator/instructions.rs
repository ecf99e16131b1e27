//! Random instructions on random state, comparing registers, flags and memory.

use fastrand::Rng;

use crate::templates::{CLASSES, V7_CLASSES, instantiate};
use crate::{Built, ENGINES, batches};

const STATES: usize = 8;
const STATE_WORDS: usize = 16;
const SCRATCH_WORDS: usize = 64;
const RESULT_WORDS: usize = STATES * STATE_WORDS + SCRATCH_WORDS;

/// The translator takes code that it reaches 100 times, so this leaves it a whole round of states.
const RUNS: usize = 14 * STATES;

/// It starts only after 100,000 instructions.
const WARM_UP: &str = "mov r0, #1024; 1: subs r0, r0, #1; bne 1b";

const CASES_PER_CLASS: usize = 40;

struct Case {
    code: String,
    /// For each run, r0 to r14 and then the flags.
    states: Vec<u32>,
}

/// A word that is often at an edge, as a whole or in its lanes, or is a telling shift amount.
fn word(random: &mut Rng) -> u32 {
    match random.u8(..8) {
        0 => random.u32(..35),
        1 => random.u32(..5).wrapping_sub(2),
        2 => 0x7fff_fffe + random.u32(..4),
        3 => u32::from_le_bytes([(); 4].map(|()| [0, 1, 0x7f, 0x80, 0xff][random.usize(..5)])),
        4 => [0x8000_8000, 0x7fff_7fff, 0x8000_7fff, 0x8000_0000][random.usize(..4)],
        _ => random.u32(..),
    }
}

impl Case {
    fn random(class: &str, random: &mut Rng) -> Self {
        // Flags arrive from the harness or fresh from an instruction, which the translator keeps
        // elsewhere. Afterwards they are all live, used, partly dead or all dead.
        let before = "(||(cmp|cmn|tst) R, O|muls R, R, R)";
        let after = "(|||adc? R, R, R|tst R, R|cmp R, R|cmp R, R)";
        let parts = [before, class, after].map(|part| instantiate(part, random));
        Self {
            code: parts.join("; "),
            states: (0..STATES * STATE_WORDS).map(|_| word(random)).collect(),
        }
    }

    /// Names the word at `index` of this case's results.
    fn describe(&self, index: usize) -> String {
        let state = self.states.chunks(STATE_WORDS).nth(index / STATE_WORDS);
        let what = match (state, index % STATE_WORDS) {
            (None, _) => format!("scratch+{}", 4 * (index - self.states.len())),
            (Some(state), 15) => format!("the CPSR, from {state:x?},"),
            (Some(state), register) => format!("r{register}, from {state:x?},"),
        };
        format!("{what} after `{}`", self.code)
    }
}

fn source(cases: &[Case], scratch: &[u32]) -> String {
    let data = |words: &[u32]| {
        let words: Vec<_> = words.iter().map(u32::to_string).collect();
        format!(".word {}\n", words.join(","))
    };
    let mut text =
        format!("STATES = {STATES}; RUNS = {RUNS}; SCRATCH_SIZE = 4 * {SCRATCH_WORDS}\n");
    text += include_str!("harness.s");
    text += &data(scratch);
    text += "cases:\n";
    for index in 0..cases.len() {
        text += &format!(".word case{index}, states{index}\n");
    }
    text += ".word 0\n";
    for (index, Case { code, states }) in cases.iter().enumerate() {
        text += &format!(".data\nstates{index}: {}", data(states));
        text += &format!(".text\ncase{index}: ldm r0, {{r0-r14}}; {code}; b capture; .ltorg\n");
    }
    text
}

#[test]
fn every_class_matches_qemu() {
    compare_with_qemu(CLASSES, "arm1176", "-march=armv6k");
}

#[test]
fn what_armv7_adds_matches_qemu() {
    compare_with_qemu(V7_CLASSES, "cortex-a7", "-march=armv7ve");
}

fn compare_with_qemu(classes: &[&str], processor: &'static str, architecture: &str) {
    for seed in batches() {
        let random = &mut Rng::with_seed(seed);
        let classes = classes.iter().cycle().take(CASES_PER_CLASS * classes.len());
        let classes = std::iter::once(&WARM_UP).chain(classes);
        let cases: Vec<_> = classes.map(|class| Case::random(class, random)).collect();
        let scratch: Vec<_> = (0..SCRATCH_WORDS).map(|_| word(random)).collect();
        let flags = ["-static", "-nostdlib", "-Wa,-W", architecture];
        let Some(mut built) = Built::new("test.s", &source(&cases, &scratch), &flags) else {
            return;
        };
        built.processor = processor;
        let Some(expected) = built.on_qemu(&[], "") else {
            return;
        };
        let size = 4 * RESULT_WORDS * cases.len();
        let stopped_in = cases.get(expected.output.len() / (4 * RESULT_WORDS));
        assert_eq!(stopped_in.map(|case| &case.code), None, "QEMU stopped");
        for engine in ENGINES {
            let (seen, report) = built.emulate(engine, &[], "");
            let [ours, theirs] = [&seen, &expected].map(|each| each.output.as_chunks().0.iter());
            for (index, (&ours, &theirs)) in ours.zip(theirs).enumerate() {
                assert!(
                    ours == theirs,
                    "seed {seed}, {engine:?}: {} is {:#x}, and {:#x} on QEMU",
                    cases[index / RESULT_WORDS].describe(index % RESULT_WORDS),
                    u32::from_le_bytes(ours),
                    u32::from_le_bytes(theirs),
                );
            }
            assert_eq!(seen.output.len(), size, "{}", report.outcome);
        }
    }
}
