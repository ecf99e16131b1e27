//! The compiler: any text is diagnosed, and a valid program formats and does what the reference does.

use serde_json::json;
use wacc::{Edition, Source, internals};

use super::{Target, samples};
use crate::differential;
use crate::programs::LEVELS;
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
    assert_editor_is_answered(&source);

    let Ok((case, end)) = differential::observe(source, edition, "12 x -3\n") else {
        return;
    };
    // An expected output has no way to say that it holds a marker's own spelling.
    let may_spell_marker = case.output.replace("#addrs#", "").contains('#');
    let level = LEVELS[input.len() / Edition::ALL.len() % LEVELS.len()];
    if matches!(end, End::Undefined(_) | End::OutOfFuel) || may_spell_marker {
        let mut options = case.options(level);
        options.debug_info = true;
        wacc::build(&case.source, options).unwrap();
    } else {
        assert_eq!(case.failures_at(level), [""; 0]);
    }
}

fn assert_formatting_settles(source: &Source, edition: Edition) {
    if let Ok(once) = internals::format(source, edition) {
        let formatted = Source::new(source.name(), once);
        let twice = Source::new("", internals::format(&formatted, edition).unwrap());
        assert_eq!(formatted.text(), twice.text());
    }
}

/// Asks about the middle of the text.
fn assert_editor_is_answered(source: &Source) {
    let middle = source.position(source.text().len() / 2);
    let cursor = json!({ "position": { "line": middle.line - 1, "character": middle.column - 1 } });
    let requests = [
        "textDocument/completion",
        "textDocument/documentSymbol",
        "textDocument/hover",
        "textDocument/references",
        "textDocument/semanticTokens/full",
    ];
    let requests = requests.map(|method| (method, cursor.clone()));
    for answer in internals::serve(source.text(), &requests) {
        assert!(answer.get("result").is_some(), "{answer}");
    }
}
