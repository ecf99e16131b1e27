//! The compiler: any text is diagnosed, and a valid program formats and does what the reference does.

use serde_json::json;
use wacc::internals::{End, Sample, Server};
use wacc::{Edition, Source};

use super::{Target, samples};
use crate::programs::{Case, LEVELS};

/// WACC source text.
pub const WACC: Target = Target {
    name: "wacc",
    exercise,
    seeds: samples::program_texts,
};

fn exercise(input: &[u8]) {
    let (source, edition) = (Source::new("fuzz.wacc", input), samples::edition_for(input));
    let messages = wacc::diagnose(&source, edition);
    for message in &messages {
        assert_eq!(
            message.to_string().starts_with("warning"),
            !message.is_error()
        );
        assert!(!message.to_json().contains('\n'));
    }
    let has_errors = messages.iter().any(wacc::Message::is_error);
    assert_eq!(wacc::check(&source, edition).is_err(), has_errors);
    assert_formatting_settles(&source, edition);
    assert_editor_is_answered(&source);

    let Ok(sample) = Sample::observe(source, edition, "12 x -3\n") else {
        return;
    };
    let case = Case::of(&sample, None);
    // An expected output has no way to say that it holds a marker's own spelling.
    let may_spell_marker = case.output.replace("#addrs#", "").contains('#');
    let level = LEVELS[input.len() / Edition::ALL.len() % LEVELS.len()];
    if matches!(sample.end, End::Undefined(_) | End::OutOfFuel) || may_spell_marker {
        let mut options = case.options(level);
        options.debug_info = true;
        wacc::build(&case.source, options).unwrap();
    } else {
        assert_eq!(case.failures_at(level), [""; 0]);
    }
}

fn assert_formatting_settles(source: &Source, edition: Edition) {
    if let Ok(once) = wacc::format(source, edition) {
        let formatted = Source::new(source.name(), once);
        let twice = Source::new("", wacc::format(&formatted, edition).unwrap());
        assert_eq!(formatted.text(), twice.text());
    }
}

/// Asks about the middle of the text.
fn assert_editor_is_answered(source: &Source) {
    let mut server = Server::new(Edition::default());
    let mut send = |id: Option<u8>, method: &str, params| {
        let mut message = json!({ "jsonrpc": "2.0", "method": method, "params": params });
        if let Some(id) = id {
            message["id"] = id.into();
        }
        let replies = server.receive(message.to_string().as_bytes());
        replies.continue_value().unwrap().pop().unwrap_or_default()
    };
    let (uri, text) = ("file:///a.wacc", source.text());
    let document = json!({ "uri": uri, "languageId": "wacc", "version": 1, "text": text });
    send(Some(0), "initialize", json!({ "capabilities": {} }));
    send(
        None,
        "textDocument/didOpen",
        json!({ "textDocument": document }),
    );
    let middle = source.position(text.len() / 2);
    let cursor = json!({ "line": middle.line - 1, "character": middle.column - 1 });
    for request in [
        "completion",
        "documentSymbol",
        "hover",
        "references",
        "semanticTokens/full",
    ] {
        let params = json!({ "textDocument": { "uri": uri }, "position": cursor });
        let answer = send(Some(1), &format!("textDocument/{request}"), params);
        assert!(answer.get("result").is_some(), "{answer}");
    }
}
