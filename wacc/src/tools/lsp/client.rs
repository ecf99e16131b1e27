//! The handshake: what the editor wants and understands, and what the server offers in return.

use serde_json::{Value, json};

use super::highlight;
use super::text::Encoding;
use crate::edition::{Edition, UnknownEdition};

/// What the editor said in `initialize`.
#[derive(Clone, Copy)]
pub(super) struct Client {
    pub(super) edition: Edition,
    pub(super) encoding: Encoding,
    pub(super) shows_markdown: bool,
    pub(super) nests_symbols: bool,
    /// It knows actions that carry their own edits, and not only commands.
    pub(super) takes_code_actions: bool,
    prepares_renames: bool,
}

impl Client {
    /// Reads only the fields that matter, so that an oddity in any other turns no editor away.
    pub(super) fn new(params: &Value, default_edition: Edition) -> Result<Self, UnknownEdition> {
        let edition = match &params["initializationOptions"]["edition"] {
            Value::Null => default_edition,
            Value::String(year) => year.parse()?,
            year => year.to_string().parse()?,
        };
        let capabilities = &params["capabilities"];
        let features = &capabilities["textDocument"];
        Ok(Client {
            edition,
            encoding: strings(&capabilities["general"]["positionEncodings"])
                .find_map(Encoding::named)
                .unwrap_or(Encoding::Utf16),
            shows_markdown: strings(&features["hover"]["contentFormat"])
                .any(|format| format == "markdown"),
            nests_symbols: features["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            takes_code_actions: features["codeAction"]["codeActionLiteralSupport"].is_object(),
            prepares_renames: features["rename"]["prepareSupport"] == true,
        })
    }

    /// The result of `initialize`.
    pub(super) fn greeting(self) -> Value {
        let mut greeting = json!({
            "serverInfo": { "name": "wacc", "version": env!("CARGO_PKG_VERSION") },
            "capabilities": {
                "positionEncoding": self.encoding.name(),
                "textDocumentSync": {
                    "openClose": true,
                    "change": lsp_types::TextDocumentSyncKind::INCREMENTAL,
                },
                "completionProvider": {},
                "definitionProvider": true,
                "documentFormattingProvider": true,
                "documentHighlightProvider": true,
                "documentSymbolProvider": true,
                "hoverProvider": true,
                "referencesProvider": true,
                "renameProvider": true,
                "semanticTokensProvider": { "legend": highlight::legend(), "full": true },
            },
        });
        let offers = &mut greeting["capabilities"];
        if self.takes_code_actions {
            let kinds = [lsp_types::CodeActionKind::QUICKFIX];
            offers["codeActionProvider"] = json!({ "codeActionKinds": kinds });
        }
        if self.prepares_renames {
            offers["renameProvider"] = json!({ "prepareProvider": true });
        }
        greeting
    }
}

fn strings(list: &Value) -> impl Iterator<Item = &str> {
    (list.as_array().into_iter().flatten()).filter_map(Value::as_str)
}
