//! The life of a server: `initialize`, then work, then `shutdown` and `exit`.

use std::ops::ControlFlow;

use lsp_server::{ErrorCode, ResponseError};
use lsp_types::notification::{Exit, LogMessage, Notification};
use lsp_types::request::{Initialize, Request, Shutdown};
use lsp_types::{LogMessageParams, MessageType};
use serde_json::{Value, json};

use super::client::Client;
use super::wire::{self, Incoming};
use super::workspace::Workspace;
use crate::edition::Edition;

/// The language server, apart from its connection.
pub struct Server {
    state: State,
}

enum State {
    /// With the edition to use if the editor names none.
    Uninitialised(Edition),
    Serving(Workspace),
    ShutDown,
}

impl Server {
    /// `edition` is that of every document.
    pub fn new(edition: Edition) -> Self {
        let state = State::Uninitialised(edition);
        Server { state }
    }

    /// The messages to send in reply to the body of a frame, or a break at `exit`.
    pub fn receive(&mut self, body: &[u8]) -> ControlFlow<(), Vec<Value>> {
        ControlFlow::Continue(match wire::decode(body) {
            Incoming::Request { id, method, params } => {
                let mut replies = self.catch_up();
                replies.push(wire::response(id, self.answer(&method, &params)));
                replies
            }
            Incoming::Notification { method, .. } if method == Exit::METHOD => {
                return ControlFlow::Break(());
            }
            Incoming::Notification { method, params } => {
                Vec::from_iter(self.note(&method, &params))
            }
            Incoming::Response => Vec::new(),
            Incoming::Malformed { id, error } => vec![wire::response(id, Err(error))],
        })
    }

    /// The diagnostics that are due. Call it when no message is waiting, so that a burst of typing
    /// is analysed once.
    pub(crate) fn catch_up(&mut self) -> Vec<Value> {
        match &mut self.state {
            State::Serving(workspace) => workspace.publish(),
            State::Uninitialised(_) | State::ShutDown => Vec::new(),
        }
    }

    pub(crate) fn is_shut_down(&self) -> bool {
        matches!(self.state, State::ShutDown)
    }

    fn answer(&mut self, method: &str, params: &Value) -> Result<Value, ResponseError> {
        let invalid = |reason| Err(wire::error(ErrorCode::InvalidRequest, reason));
        match (&self.state, method) {
            (&State::Uninitialised(edition), Initialize::METHOD) => {
                let client = Client::new(params, edition)
                    .map_err(|reason| wire::error(ErrorCode::InvalidParams, reason))?;
                self.state = State::Serving(Workspace::new(client));
                Ok(client.greeting())
            }
            (State::Uninitialised(_), _) => Err(wire::error(
                ErrorCode::ServerNotInitialized,
                "the first request must be `initialize`",
            )),
            (State::Serving(_), Initialize::METHOD) => invalid("the server is already initialised"),
            (State::Serving(_), Shutdown::METHOD) => {
                self.state = State::ShutDown;
                Ok(Value::Null)
            }
            (State::Serving(workspace), _) => workspace.answer(method, params),
            (State::ShutDown, _) => invalid("the server has shut down"),
        }
    }

    /// A notification has no response, so its failure goes to the editor's log.
    fn note(&mut self, method: &str, params: &Value) -> Option<Value> {
        let State::Serving(workspace) = &mut self.state else {
            return None;
        };
        let error = workspace.note(method, params).err()?;
        Some(wire::notification::<LogMessage>(json!(LogMessageParams {
            typ: MessageType::ERROR,
            message: format!("ignored `{method}`: {}", error.message),
        })))
    }
}
