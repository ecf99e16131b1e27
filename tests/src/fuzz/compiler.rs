//! The compiler: any text is diagnosed, and a valid program formats and does what the reference does.

use wacc::{Edition, Source, internals};

use super::{Target, samples};
use crate::differential;
use crate::reference::End;

/// WACC source text.
pub const WACC: Target = Target {
    name: "wacc",
    exercise,
    seeds: samples::program_texts,
};

fn exercise(input: &[u8]) {
    let (source, edition) = (Source::new("fuzz.wacc", input), samples::edition_for(input));
    let diagnostics = internals::diagnose(&source, edition);
    let has_errors = (diagnostics.iter()).any(|(text, _)| !text.starts_with("warning"));
    assert_eq!(wacc::check(&source, edition).is_err(), has_errors);
    assert_formatting_settles(&source, edition);

    let Ok((case, end)) = differential::observe(source, edition, "12 x -3\n") else {
        return;
    };
    // An expected output has no way to say that it holds a marker's own spelling.
    let may_spell_marker = case.output.replace("#addrs#", "").contains('#');
    if matches!(end, End::Undefined(_) | End::OutOfFuel) || may_spell_marker {
        wacc::build(&case.source, case.options(wacc::OptLevel::O2)).unwrap();
    } else {
        assert_eq!(case.failures(), [""; 0]);
    }
}

fn assert_formatting_settles(source: &Source, edition: Edition) {
    if let Ok(once) = internals::format(source, edition) {
        let formatted = Source::new(source.name(), once);
        let twice = Source::new("", internals::format(&formatted, edition).unwrap());
        assert_eq!(formatted.text(), twice.text());
    }
}
