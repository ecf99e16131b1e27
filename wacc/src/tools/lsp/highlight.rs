//! Semantic tokens: enough to colour a file in an editor that has no grammar for WACC.

use lsp_types::{
    Position, SemanticToken, SemanticTokenModifier, SemanticTokenType, SemanticTokens,
    SemanticTokensLegend,
};

use super::document::{Document, Model};
use super::keywords;
use crate::sema::typed::Definition;
use crate::syntax::lexer::{self, Token, TokenKind};

/// A token's type is sent as its index in this list.
const TYPES: &[SemanticTokenType] = &[
    SemanticTokenType::KEYWORD,
    SemanticTokenType::TYPE,
    SemanticTokenType::FUNCTION,
    SemanticTokenType::PARAMETER,
    SemanticTokenType::VARIABLE,
    SemanticTokenType::NUMBER,
    SemanticTokenType::STRING,
    SemanticTokenType::OPERATOR,
    SemanticTokenType::COMMENT,
];

pub(super) fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend {
        token_types: TYPES.to_vec(),
        token_modifiers: vec![SemanticTokenModifier::DECLARATION],
    }
}

pub(super) fn semantic_tokens(document: &Document) -> SemanticTokens {
    let model = document.model();
    let mut previous = Position::default();
    let encode = |mut token: Token| {
        let meaning = model.names.meaning(token.span);
        let class = classify(model, token.kind, meaning)?;
        let is_declaration = meaning.is_some_and(|it| model.declared_at(it) == token.span);
        // A stray `\r` in a comment ends the editor's line, and a token must stay on one line.
        if let Some(length) = model.spelling(token.span).find('\r') {
            token.span.end = token.span.start + length as u32;
        }
        let range = document.text.range(token.span);
        if range.start.line != previous.line {
            previous.character = 0;
        }
        let encoded = SemanticToken {
            delta_line: range.start.line - previous.line,
            delta_start: range.start.character - previous.character,
            length: range.end.character - range.start.character,
            token_type: TYPES.iter().position(|ty| *ty == class)? as u32,
            token_modifiers_bitset: is_declaration.into(),
        };
        previous = range.start;
        Some(encoded)
    };
    SemanticTokens {
        result_id: None,
        data: (lexer::tokens(model.source.text()).filter_map(encode)).collect(),
    }
}

fn classify(
    model: &Model,
    kind: TokenKind,
    meaning: Option<Definition>,
) -> Option<SemanticTokenType> {
    use TokenKind::*;
    Some(match kind {
        Name => match meaning? {
            Definition::Function(_) => SemanticTokenType::FUNCTION,
            Definition::Variable(id) if model.names.is_parameter(id) => {
                SemanticTokenType::PARAMETER
            }
            Definition::Variable(_) => SemanticTokenType::VARIABLE,
        },
        Int | Bool | Char | String | Pair => SemanticTokenType::TYPE,
        IntLiteral => SemanticTokenType::NUMBER,
        CharLiteral | StringLiteral => SemanticTokenType::STRING,
        Comment => SemanticTokenType::COMMENT,
        Assign | Bang | Star | Slash | Percent | Plus | Minus | Greater | GreaterEqual | Less
        | LessEqual | Equal | NotEqual | And | Or => SemanticTokenType::OPERATOR,
        _ if keywords::is_keyword(kind) => SemanticTokenType::KEYWORD,
        _ => return None,
    })
}
