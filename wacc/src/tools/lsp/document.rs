//! One version of an open file, and what is known of it.

use std::cell::OnceCell;

use lsp_types::{Position, Range, TextEdit};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use wacc_source::Source;

use super::names::Names;
use super::text::Text;
use crate::analysis;
use crate::diagnostics::Diagnostic;
use crate::edition::Edition;
use crate::sema::typed::{Definition, Program};
use crate::syntax::lexer::{self, Token, TokenKind};
use crate::syntax::{Span, ast};

/// The editor's name for a document, which is only ever compared and sent back. It is not parsed,
/// as `lsp_types` would, because some editors leave brackets, spaces and accents unescaped.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Uri(pub(super) String);

#[derive(Serialize)]
pub(super) struct Location {
    pub(super) uri: Uri,
    pub(super) range: Range,
}

pub(super) struct Document {
    pub(super) uri: Uri,
    pub(super) version: i32,
    pub(super) edition: Edition,
    pub(super) text: Text,
    model: OnceCell<Model>,
}

impl Document {
    pub(super) fn new(uri: Uri, version: i32, edition: Edition, text: Text) -> Self {
        Document {
            uri,
            version,
            edition,
            text,
            model: OnceCell::new(),
        }
    }

    pub(super) fn model(&self) -> &Model {
        (self.model).get_or_init(|| Model::new(self.text.source(), self.edition))
    }

    pub(super) fn location(&self, span: Span) -> Location {
        Location {
            uri: self.uri.clone(),
            range: self.text.range(span),
        }
    }

    pub(super) fn edit(&self, span: Span, replacement: &str) -> TextEdit {
        let replacement = self.text.with_own_line_ends(replacement);
        TextEdit::new(self.text.range(span), replacement)
    }

    pub(super) fn workspace_edit(&self, edits: Vec<TextEdit>) -> Value {
        json!({ "changes": { &self.uri.0: edits } })
    }

    /// The name under the cursor or just before it, and what it means.
    pub(super) fn name_at(&self, position: Position) -> Option<(Span, Definition)> {
        self.model().names.at(self.text.offset(position))
    }
}

/// What the front end makes of a text, broken or not.
pub(super) struct Model {
    pub(super) source: Source,
    /// Without comments.
    pub(super) tokens: Vec<Token>,
    pub(super) tree: ast::Tree,
    pub(super) program: Program,
    pub(super) diagnostics: Vec<Diagnostic>,
    pub(super) names: Names,
}

impl Model {
    pub(super) fn new(source: Source, edition: Edition) -> Self {
        let analysis::Analysis {
            tree,
            program,
            diagnostics,
        } = analysis::examine(source.text(), edition);
        let tokens: Vec<Token> = lexer::tokens(source.text())
            .filter(|token| token.kind != TokenKind::Comment)
            .collect();
        Model {
            names: Names::new(&program, &tokens, source.text()),
            source,
            tokens,
            tree,
            program,
            diagnostics,
        }
    }

    pub(super) fn spelling(&self, span: Span) -> &str {
        &self.source.text()[span.range()]
    }

    /// The name in the declaration.
    pub(super) fn declared_at(&self, definition: Definition) -> Span {
        match definition {
            Definition::Variable(variable) => self.program[variable].declared_at,
            Definition::Function(function) => self.program[function].declared_at,
        }
    }

    /// The declaration as WACC spells it: `int count`, or `int add(int left, int right)`.
    pub(super) fn signature(&self, definition: Definition) -> String {
        let types = &self.program.types;
        match definition {
            Definition::Variable(variable) => {
                let variable = &self.program[variable];
                format!("{} {}", types.name(variable.ty), variable.name)
            }
            Definition::Function(function) => {
                let function = &self.program[function];
                let parameters: Vec<String> = (function.parameters.iter())
                    .map(|&parameter| self.signature(Definition::Variable(parameter)))
                    .collect();
                let result = types.name(function.return_type);
                format!("{result} {}({})", function.name, parameters.join(", "))
            }
        }
    }
}
