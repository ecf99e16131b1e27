//! The language server: from an editor's messages to the replies.
//!
//! It knows only the texts that the editor sends, and reads no file. Each version of a text is
//! analysed whole, by the compiler's own parser and checker, and only when something needs it.
//! Each feature is a function of a [`document::Document`], and none may assume that the program is
//! valid. Only [`text`] knows how the editor counts lines and columns.

mod client;
mod completion;
mod diagnostics;
mod document;
mod formatting;
mod highlight;
mod hover;
mod keywords;
mod names;
mod navigation;
mod rename;
mod server;
mod symbols;
mod text;
pub(crate) mod wire;
mod workspace;

pub use server::Server;
