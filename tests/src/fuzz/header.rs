//! Test headers: any text parses or is refused, and an expected output can be matched and shown.

use wacc::Source;
use wacc::internals::{Expectation, Header, Pattern};

use super::{Target, samples};

/// A test's header. What follows the first `begin` stands for the program's output.
pub const HEADER: Target = Target {
    name: "header",
    exercise,
    seeds,
};

fn exercise(input: &[u8]) {
    let source = Source::new("fuzz.wacc", input);
    let (_, printed) = source.text().split_once("begin").unwrap_or_default();
    match Header::parse(&source, samples::edition_for(input)).map(|header| header.expectation) {
        Ok(Expectation::Runs { output, .. }) => {
            output.matches(printed);
            Pattern::new(&output.to_string()).matches(printed);
        }
        Ok(_) => {}
        Err(error) => assert!(!error.to_string().is_empty()),
    }
    if !printed.contains('#') {
        assert!(Pattern::new(printed).matches(printed));
    }
}

fn seeds() -> Vec<Vec<u8>> {
    let markers = "# Input: 1\n# Output:\n# #addrs# #input# #output#\n# ...\n# #empty#\n\
                   # #runtime_error#\n\n# Exit:\n# 255\n\n# Program:\nbegin0x21008 1 2\noops\n";
    let rejections = "# Output:\n# #syntax_error#\n# #semantic_error#\n";
    let mut seeds = samples::program_texts();
    seeds.extend([markers.into(), rejections.into()]);
    seeds
}
