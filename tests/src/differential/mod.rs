//! Differential testing of the compiler on seeded random programs.
//!
//! A raw random program fails within a few statements. So it is run on the reference interpreter,
//! and the line that fails is replaced with a harmless one, again and again. What remains works
//! right at the edge of failing; about half the programs are left to cross it.

mod expressions;
mod features;
mod generate;
mod shrink;
mod types;

use fastrand::Rng;
use wacc::internals::Thresholds;
use wacc::{Edition, Source};

use crate::programs::Case;
use crate::reference::{self, End};
use generate::Generator;
pub use shrink::shrink;

/// The program of a seed, with the behaviour that the reference interpreter gives it.
pub fn case(seed: u64) -> Case {
    let mut random = Rng::with_seed(seed);
    loop {
        if let Some(mut case) = attempt(&mut random, &format!("seed{seed}.wacc")) {
            if random.u8(..3) == 0 {
                case.thresholds = Thresholds::strained(random.u32(..));
            }
            return case;
        }
    }
}

/// Gives up on a program that runs too long, or misuses memory beyond repair.
fn attempt(random: &mut Rng, name: &str) -> Option<Case> {
    let edition = match random.u8(..6) {
        0 => Edition::E2015,
        1 => Edition::E2020,
        _ => Edition::E2023,
    };
    let mut generator = Generator::new(random.fork(), edition);
    let input = generator.input();
    let mut lines = generator.program();
    let mut repairs = if random.bool() {
        random.u32(..8)
    } else {
        u32::MAX
    };
    loop {
        let text: String = lines.iter().flat_map(|line| [&line.text, "\n"]).collect();
        let (case, end) =
            observe(Source::new(name, text), edition, &input).unwrap_or_else(|rejection| {
                panic!("the generator made an invalid program:\n{rejection}")
            });
        let place = match end {
            End::Exited(_) => return Some(case),
            End::OutOfFuel => return None,
            End::Failed(_) if repairs == 0 => return Some(case),
            End::Failed(place) | End::Undefined(place) => place,
        };
        repairs = repairs.saturating_sub(1);
        let line = &mut lines[case.source.line_number(place.start as usize) - 1];
        match line.harmless.take() {
            Some(harmless) => line.text = harmless,
            None => return matches!(end, End::Failed(_)).then_some(case),
        }
    }
}

/// A program with the behaviour that the reference interpreter gives it, and how that run ended.
pub(crate) fn observe(
    source: Source,
    edition: Edition,
    input: &str,
) -> Result<(Case, End), wacc::Rejection> {
    let (output, end) =
        reference::run(&wacc::internals::analyse(&source, edition)?, edition, input);
    let case = Case {
        source,
        edition,
        input: input.to_owned(),
        output,
        exit_code: if let End::Exited(code) = end {
            code
        } else {
            255
        },
        thresholds: Thresholds::default(),
    };
    Ok((case, end))
}

/// The runs that go wrong. A panic in the toolchain counts as one.
pub fn failures(case: &Case) -> Vec<String> {
    let caught = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| case.failures()));
    caught.unwrap_or_else(|_| vec![format!("{}: the toolchain panicked", case.source.name())])
}
