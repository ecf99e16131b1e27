//! The assembler: any text gives errors that can be shown, or an object that the other tools read.

use armasm::source::Source;

use super::{Target, samples};

/// Assembly source text.
pub const ASSEMBLY: Target = Target {
    name: "assembly",
    exercise,
    seeds,
};

fn exercise(input: &[u8]) {
    let source = Source::new("fuzz.s", input);
    let mut options = armasm::Options::default();
    (options.lines, options.functions, options.listing) = (true, true, true);
    let mut include = |name: &str| match name {
        "fuzz.s" => Ok(input.to_vec()),
        _ => Err(format!("there is no {name}")),
    };
    match armasm::translate(&source, options, &mut include).object {
        Err(errors) => assert!(!armasm::render(&errors, &source, false).is_empty()),
        // A few bytes can ask for many megabytes, which are slow to print and teach nothing.
        Ok(object) if object.len() > 1 << 16 => {}
        Ok(object) => {
            armasm::disassemble(&object).unwrap();
            let _ = samples::link(&object);
        }
    }
}

/// Whole programs, the odd corners of the dialect, and one instruction of each of many kinds.
fn seeds() -> Vec<Vec<u8>> {
    let compiled = wacc::assembly(&samples::wacc_source(), samples::debug_options()).unwrap();
    let mut random = fastrand::Rng::with_seed(0);
    let instructions = std::iter::repeat_with(|| random.u32(..))
        .filter_map(armasm::isa::Instruction::decode)
        .map(|instruction| format!("{instruction}\n"));
    let dialect = include_str!("../../tests/assembler/dialect.s");
    let oddities = include_str!("../../tests/assembler/oddities.txt").lines();
    let texts = [samples::ASSEMBLY, dialect, &compiled].into_iter();
    let texts = texts
        .chain(oddities.filter(|line| !line.is_empty()))
        .map(str::to_owned);
    let texts = texts.chain(instructions.take(300));
    texts.map(String::into_bytes).collect()
}
