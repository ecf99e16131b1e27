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
use lsp_types::{Position, ReferenceContext, TextDocumentContentChangeEvent};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::client::Client;
use super::document::{Document, Uri};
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
            CodeActionRequest::METHOD if !self.client.takes_code_actions => json!([]),
            CodeActionRequest::METHOD => {
                let (range, only) = (parse(&params["range"])?, parse(&params["context"]["only"])?);
                json!(diagnostics::quick_fixes(document()?, range, only))
            }
            Completion::METHOD => json!(completion::complete(document()?, position()?)),
            DocumentHighlightRequest::METHOD => {
                json!(navigation::highlights(document()?, position()?))
            }
            DocumentSymbolRequest::METHOD => {
                symbols::symbols(document()?, self.client.nests_symbols)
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
                let new_name: String = parse(&params["newName"])?;
                let edits = rename::rename(document()?, position()?, &new_name)
                    .map_err(|refusal| wire::error(ErrorCode::RequestFailed, refusal))?;
                document()?.workspace_edit(edits)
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
        let subject = &params["textDocument"];
        let uri = || parse::<Uri>(&subject["uri"]);
        let version = || parse::<i32>(&subject["version"]);
        match method {
            DidOpenTextDocument::METHOD => {
                let text = Text::new(parse(&subject["text"])?, self.client.encoding);
                self.store(uri()?, version()?, text);
            }
            DidChangeTextDocument::METHOD => {
                let changes: Vec<TextDocumentContentChangeEvent> =
                    parse(&params["contentChanges"])?;
                for change in changes {
                    let old = &self.document(&uri()?)?.text;
                    let new = old.edited(change.range, change.text);
                    self.store(uri()?, version()?, new);
                }
            }
            DidCloseTextDocument::METHOD => {
                self.documents.remove(&uri()?);
                self.stale.insert(uri()?);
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
                None => json!({ "uri": uri, "diagnostics": [] }),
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
            let reason = format!("{} is not open", uri.0);
            wire::error(ErrorCode::InvalidParams, reason)
        })
    }
}

fn parse<T: DeserializeOwned>(value: &Value) -> Result<T, ResponseError> {
    T::deserialize(value).map_err(|reason| wire::error(ErrorCode::InvalidParams, reason))
}
