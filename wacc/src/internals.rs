//! What the project's own tests, fuzzers and packaging need. None of it is a promise.

use armasm::source::Source;
use serde_json::{Value, json};

use crate::analysis::{self, Rejection};
use crate::diagnostics::{self, Json};
use crate::edition::Edition;
use crate::lsp::Server;

pub use crate::analysis::analyse;
pub use crate::driver::build_with;
pub use crate::sema::typed;
pub use crate::testing::discover::find as find_programs;
pub use crate::testing::header::{Expectation, Header};
pub use crate::testing::pattern::Pattern;
pub use crate::thresholds::Thresholds;

/// The whole command line of `wacc`.
pub fn command() -> clap::Command {
    <crate::cli::Arguments as clap::CommandFactory>::command()
}

/// Each error or warning of `source`, as a terminal shows it and as JSON.
pub fn diagnose(source: &Source, edition: Edition) -> Vec<(String, String)> {
    let json = Json::new(source);
    let both_forms = |found| {
        let text = diagnostics::render(found, source, false);
        (text, json.diagnostic(found))
    };
    let found = analysis::examine(source.text(), edition).diagnostics;
    found.iter().map(both_forms).collect()
}

/// What `wacc fmt` makes of `source`.
pub fn format(source: &Source, edition: Edition) -> Result<Vec<u8>, Rejection> {
    crate::format::format(source, edition)
}

/// What the language server answers to `requests` about `text`, each a method and its parameters.
pub fn serve(text: &str, requests: &[(&str, Value)]) -> Vec<Value> {
    let mut server = Server::new(Edition::default());
    let mut send = |mut message: Value| {
        message["jsonrpc"] = "2.0".into();
        let replies = server.receive(message.to_string().as_bytes());
        replies.continue_value().unwrap_or_default()
    };
    let document =
        json!({ "uri": "file:///a.wacc", "languageId": "wacc", "version": 1, "text": text });
    send(json!({ "id": 0, "method": "initialize", "params": { "capabilities": {} } }));
    send(json!({ "method": "textDocument/didOpen", "params": { "textDocument": document } }));
    let ask = |(method, params): &(&str, Value)| {
        let mut request = json!({ "id": 1, "method": method, "params": params });
        request["params"]["textDocument"] = json!({ "uri": document["uri"] });
        send(request).pop().unwrap_or_default()
    };
    requests.iter().map(ask).collect()
}
