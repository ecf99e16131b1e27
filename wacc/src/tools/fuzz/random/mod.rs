//! Random well-typed programs.
//!
//! A raw random program fails within a few statements. So it is run on the reference interpreter,
//! and the line that fails is replaced with a harmless one, again and again. What remains works
//! right at the edge of failing; about half the programs are left to cross it.

mod expressions;
mod generate;
mod idioms;
mod types;

use fastrand::Rng;

use super::features::{Feature, Features};
use super::{End, Oracle, Sample};
use crate::Source;
use generate::Generator;

/// Gives up on a program that runs too long, or is undefined beyond repair.
pub(super) fn attempt(
    random: &mut Rng,
    name: &str,
    oracle: Oracle,
    allowed: Features,
) -> Option<Sample> {
    let features = Features::random(random).within(allowed);
    let mut generator = Generator::new(random.fork(), oracle.edition, features);
    let input = generator.input();
    let mut lines = generator.program();
    let may_fail = allowed.has(Feature::RuntimeErrors) && random.bool();
    let mut repairs = if may_fail { random.u32(..8) } else { u32::MAX };
    loop {
        let text: String = lines.iter().flat_map(|line| [&line.text, "\n"]).collect();
        let sample = oracle.observe(Source::new(name, text), &input);
        let place = match sample.end {
            End::Rejected { rule, .. } => {
                panic!("the generator broke `{rule}`:\n{}", sample.source.text())
            }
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
