//! The open documents: keeps them in step with the editor, and hands each request to its feature.

use std::collections::{BTreeMap, BTreeSet};

use lsp_server::{ErrorCode, ResponseError};
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Notification,
    PublishDiagnostics,
};
use lsp_types::request::{
    CodeActionRequest, Completion, DocumentHighlightRequest, DocumentSymbolRequest, Formatting,
    GotoDefinition, HoverRequest, PrepareRenameRequest, References, Rename, Request,
    SemanticTokensFullRequest,
};
use lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams, Position,
    PublishDiagnosticsParams, ReferenceContext, RenameParams, Uri,
};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::client::Client;
use super::document::Document;
use super::text::Text;
use super::{
    completion, diagnostics, formatting, highlight, hover, navigation, rename, symbols, wire,
};

pub(super) struct Workspace {
    client: Client,
    documents: BTreeMap<Uri, Document>,
    /// Opened, changed or closed since their diagnostics were last published.
    stale: BTreeSet<Uri>,
}

impl Workspace {
    pub(super) fn new(client: Client) -> Self {
        Workspace {
            client,
            documents: BTreeMap::new(),
            stale: BTreeSet::new(),
        }
    }

    pub(super) fn answer(&self, method: &str, params: &Value) -> Result<Value, ResponseError> {
        let document = || self.document(&parse(&params["textDocument"]["uri"])?);
        let position = || parse::<Position>(&params["position"]);
        Ok(match method {
            CodeActionRequest::METHOD => {
                json!(diagnostics::quick_fixes(document()?, &parse(params)?))
            }
            Completion::METHOD => json!(completion::complete(document()?, position()?)),
            DocumentHighlightRequest::METHOD => {
                json!(navigation::highlights(document()?, position()?))
            }
            DocumentSymbolRequest::METHOD => {
                json!(symbols::symbols(document()?, self.client.nests_symbols))
            }
            Formatting::METHOD => json!(formatting::format(document()?)),
            GotoDefinition::METHOD => json!(navigation::definition(document()?, position()?)),
            HoverRequest::METHOD => {
                let markdown = self.client.shows_markdown;
                json!(hover::hover(document()?, position()?, markdown))
            }
            PrepareRenameRequest::METHOD => json!(rename::prepare(document()?, position()?)),
            References::METHOD => {
                let context: Option<ReferenceContext> = parse(&params["context"])?;
                let all = context.is_none_or(|context| context.include_declaration);
                json!(navigation::references(document()?, position()?, all))
            }
            Rename::METHOD => {
                let RenameParams { new_name, .. } = parse(params)?;
                let edits = rename::rename(document()?, position()?, &new_name)
                    .map_err(|refusal| wire::error(ErrorCode::RequestFailed, refusal))?;
                json!(document()?.workspace_edit(edits))
            }
            SemanticTokensFullRequest::METHOD => json!(highlight::semantic_tokens(document()?)),
            _ => {
                let reason = format!("`{method}` is not supported");
                return Err(wire::error(ErrorCode::MethodNotFound, reason));
            }
        })
    }

    /// Acts on a notification. The protocol lets a server ignore one that it does not know.
    pub(super) fn note(&mut self, method: &str, params: &Value) -> Result<(), ResponseError> {
        match method {
            DidOpenTextDocument::METHOD => {
                let DidOpenTextDocumentParams { text_document } = parse(params)?;
                let text = Text::new(text_document.text, self.client.encoding);
                self.store(text_document.uri, text_document.version, text);
            }
            DidChangeTextDocument::METHOD => {
                let params: DidChangeTextDocumentParams = parse(params)?;
                let identifier = params.text_document;
                for change in params.content_changes {
                    let old = &self.document(&identifier.uri)?.text;
                    let new = old.edited(change.range, change.text);
                    self.store(identifier.uri.clone(), identifier.version, new);
                }
            }
            DidCloseTextDocument::METHOD => {
                let DidCloseTextDocumentParams { text_document } = parse(params)?;
                self.documents.remove(&text_document.uri);
                self.stale.insert(text_document.uri);
            }
            _ => {}
        }
        Ok(())
    }

    /// The diagnostics that the editor has not seen yet. Those of a closed document are cleared.
    pub(super) fn publish(&mut self) -> Vec<Value> {
        (std::mem::take(&mut self.stale).into_iter())
            .map(|uri| match self.documents.get(&uri) {
                Some(document) => diagnostics::publication(document),
                None => PublishDiagnosticsParams::new(uri, Vec::new(), None),
            })
            .map(wire::notification::<PublishDiagnostics>)
            .collect()
    }

    fn store(&mut self, uri: Uri, version: i32, text: Text) {
        let document = Document::new(uri.clone(), version, self.client.edition, text);
        self.documents.insert(uri.clone(), document);
        self.stale.insert(uri);
    }

    fn document(&self, uri: &Uri) -> Result<&Document, ResponseError> {
        self.documents.get(uri).ok_or_else(|| {
            let reason = format!("{} is not open", uri.as_str());
            wire::error(ErrorCode::InvalidParams, reason)
        })
    }
}

fn parse<T: DeserializeOwned>(value: &Value) -> Result<T, ResponseError> {
    T::deserialize(value).map_err(|reason| wire::error(ErrorCode::InvalidParams, reason))
}
