//! Completion: the names and keywords that can stand at the cursor.
//!
//! The statement at the cursor is unfinished, so its tree says little. The tokens before the cursor
//! tell what is expected. The editor narrows the list to the letters typed so far.

use lsp_types::{CompletionItem, CompletionItemKind, Documentation, Position};
use rustc_hash::FxHashSet;

use super::document::{Document, Model};
use super::keywords;
use crate::sema::typed::Definition;
use crate::syntax::Span;
use crate::syntax::lexer::Token;
use crate::syntax::lexer::TokenKind::{self, *};

const TYPES: &[TokenKind] = &[Int, Bool, Char, String, Pair];
const STATEMENTS: &[TokenKind] = &[
    Skip, Read, Free, Return, Exit, Print, Println, If, While, Begin,
];
const PAIR_ELEMENTS: &[TokenKind] = &[Fst, Snd];
const OPERANDS: &[TokenKind] = &[True, False, Null, Len, Ord, Chr];
const DELIMITERS: &[TokenKind] = &[Then, Else, Fi, Do, Done, Is, End];

/// What the grammar wants next.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Expected {
    Program,
    Statement,
    /// A keyword such as `then` or `fi`.
    Delimiter,
    /// After a function, or on a new line where a `;` may have been forgotten.
    StatementOrDelimiter,
    Type,
    NewName,
    Callee,
    Place,
    /// The right side of an `=`.
    Value,
    Operand,
}

impl Expected {
    fn keywords(self) -> &'static [&'static [TokenKind]] {
        match self {
            Self::Program => &[&[Begin]],
            Self::Statement => &[STATEMENTS, TYPES, PAIR_ELEMENTS],
            Self::Delimiter => &[DELIMITERS],
            Self::StatementOrDelimiter => &[DELIMITERS, STATEMENTS, TYPES, PAIR_ELEMENTS],
            Self::Type => &[TYPES],
            Self::NewName | Self::Callee => &[],
            Self::Place => &[PAIR_ELEMENTS],
            Self::Value => &[&[Call, Newpair], PAIR_ELEMENTS, OPERANDS],
            Self::Operand => &[OPERANDS],
        }
    }
}

pub(super) fn complete(document: &Document, position: Position) -> Vec<CompletionItem> {
    let model = document.model();
    let cursor = document.text.offset(position);
    if in_comment_or_literal(model, cursor) {
        return Vec::new();
    }
    let started = (model.tokens).partition_point(|token| token.span.start < cursor);
    let (before, word_start) = match model.tokens[..started].split_last() {
        Some((last, rest)) if keywords::is_word(last.kind) && cursor <= last.span.end => {
            (rest, last.span.start)
        }
        _ => (&model.tokens[..started], cursor),
    };
    let expected = expected(model, before, word_start);

    let mut items = match (expected, before.last()) {
        (Expected::Statement | Expected::StatementOrDelimiter, _) => variables(model, word_start),
        // Looking from within the statement leaves out a variable that it is still declaring.
        (Expected::Place | Expected::Value | Expected::Operand, Some(previous)) => {
            variables(model, previous.span.start)
        }
        _ => Vec::new(),
    };
    match expected {
        Expected::Callee => items.extend(functions(model, "")),
        Expected::Value => items.extend(functions(model, "call ")),
        _ => {}
    }
    items.extend(expected.keywords().concat().into_iter().map(keyword));
    items
}

fn in_comment_or_literal(model: &Model, cursor: u32) -> bool {
    let reaches = |span: &Span| span.start < cursor && cursor <= span.end;
    let in_literal = |token: &Token| matches!(token.kind, IntLiteral | CharLiteral | StringLiteral);
    model.tree.comments.iter().any(reaches)
        || (model.tokens.iter()).any(|token| reaches(&token.span) && in_literal(token))
}

fn expected(model: &Model, before: &[Token], word_start: u32) -> Expected {
    let Some(previous) = before.last() else {
        return Expected::Program;
    };
    let gap = Span::at(previous.span.end).to(Span::at(word_start));
    match previous.kind {
        _ if ends_type(model, previous) => Expected::NewName,
        Semicolon | Begin | Is | Then | Else | Do => Expected::Statement,
        End => Expected::StatementOrDelimiter,
        Call => Expected::Callee,
        Read | Fst | Snd => Expected::Place,
        Assign => Expected::Value,
        OpenParen | Comma if in_list_of_types(model, before) => Expected::Type,
        Name | IntLiteral | CharLiteral | StringLiteral | True | False | Null | CloseParen
        | CloseBracket | Skip | Fi | Done => {
            if model.spelling(gap).contains('\n') {
                Expected::StatementOrDelimiter
            } else {
                Expected::Delimiter
            }
        }
        _ => Expected::Operand,
    }
}

fn ends_type(model: &Model, token: &Token) -> bool {
    let may_end = TYPES.contains(&token.kind) || matches!(token.kind, CloseParen | CloseBracket);
    may_end && (model.tree.nodes.types.values()).any(|ty| ty.span.end == token.span.end)
}

/// Whether the innermost open bracket is that of a pair type or of a function's parameters.
fn in_list_of_types(model: &Model, before: &[Token]) -> bool {
    let mut depth = 0;
    let opener = before.iter().rposition(|token| {
        match token.kind {
            CloseParen | CloseBracket => depth += 1,
            OpenParen | OpenBracket => depth -= 1,
            _ => {}
        }
        depth < 0
    });
    match &before[..opener.unwrap_or(0)] {
        [.., Token { kind: Pair, .. }] => true,
        [.., result, Token { kind: Name, .. }] => ends_type(model, result),
        _ => false,
    }
}

fn variables(model: &Model, offset: u32) -> Vec<CompletionItem> {
    let mut seen = FxHashSet::from_iter([""]);
    (model.names.in_scope(offset))
        .filter(|&variable| seen.insert(&model.program[variable].name))
        .map(|variable| name(model, Definition::Variable(variable)))
        .collect()
}

fn functions(model: &Model, prefix: &str) -> impl Iterator<Item = CompletionItem> {
    (model.program.functions.iter())
        .filter(|(_, function)| !function.name.is_empty())
        .map(move |(id, function)| CompletionItem {
            insert_text: Some(format!("{prefix}{}", function.name)),
            ..name(model, Definition::Function(id))
        })
}

fn name(model: &Model, definition: Definition) -> CompletionItem {
    CompletionItem {
        label: model.spelling(model.declared_at(definition)).to_owned(),
        kind: Some(match definition {
            Definition::Variable(_) => CompletionItemKind::VARIABLE,
            Definition::Function(_) => CompletionItemKind::FUNCTION,
        }),
        detail: Some(model.signature(definition)),
        ..CompletionItem::default()
    }
}

fn keyword(kind: TokenKind) -> CompletionItem {
    CompletionItem {
        label: kind.spelling().to_owned(),
        kind: Some(CompletionItemKind::KEYWORD),
        documentation: keywords::summary(kind).map(|text| Documentation::String(text.to_owned())),
        ..CompletionItem::default()
    }
}
