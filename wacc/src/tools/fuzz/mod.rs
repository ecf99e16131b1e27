//! Seeded random programs with known behaviour, on which to test a compiler.
//!
//! A raw random program fails within a few statements. So it is run on the reference interpreter,
//! and the line that fails is replaced with a harmless one, again and again. What remains works
//! right at the edge of failing; about half the programs are left to cross it.

mod expressions;
mod features;
mod generate;
mod reference;
mod shrink;
mod types;

use fastrand::Rng;

use crate::{Edition, Rejection, Source, analysis};
use generate::Generator;
pub use reference::End;

/// A valid program, with the behaviour that the reference interpreter gives it.
pub struct Sample {
    /// The program.
    pub source: Source,
    /// The edition that it is written in.
    pub edition: Edition,
    /// Its standard input.
    pub input: String,
    /// Its standard output, in which `#addrs#` stands for an address.
    pub output: String,
    /// How it ends.
    pub end: End,
}

impl Sample {
    /// Runs a program on the reference interpreter.
    pub fn observe(source: Source, edition: Edition, input: &str) -> Result<Self, Rejection> {
        let (output, end) = reference::run(&analysis::analyse(&source, edition)?, edition, input);
        let input = input.to_owned();
        Ok(Self {
            source,
            edition,
            input,
            output,
            end,
        })
    }

    /// A program whose behaviour is well defined.
    pub fn random(random: &mut Rng, name: &str) -> Self {
        loop {
            if let Some(sample) = attempt(random, name) {
                return sample;
            }
        }
    }
}

/// Gives up on a program that runs too long, or misuses memory beyond repair.
fn attempt(random: &mut Rng, name: &str) -> Option<Sample> {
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
        let sample =
            Sample::observe(Source::new(name, text), edition, &input).unwrap_or_else(|rejection| {
                panic!("the generator made an invalid program:\n{rejection}")
            });
        let place = match sample.end {
            End::Exited(_) => return Some(sample),
            End::OutOfFuel => return None,
            End::Failed(_) if repairs == 0 => return Some(sample),
            End::Failed(place) | End::Undefined(place) => place,
        };
        repairs = repairs.saturating_sub(1);
        let line = &mut lines[sample.source.line_number(place.start as usize) - 1];
        match line.harmless.take() {
            Some(harmless) => line.text = harmless,
            None => return matches!(sample.end, End::Failed(_)).then_some(sample),
        }
    }
}
