//! Renaming, which never changes what a program means.
//!
//! The rules of scope are not restated here. The rename is tried on a copy, and refused unless the
//! checker then resolves every name as it did before.

use lsp_types::{Position, Range, TextEdit};
use wacc_source::Source;

use super::document::{Document, Model};
use super::keywords;
use crate::diagnostics::Code;
use crate::edition::Edition;
use crate::sema;
use crate::syntax::Span;
use crate::syntax::lexer::{self, Token, TokenKind};

#[derive(Debug, thiserror::Error)]
pub(super) enum Refusal {
    #[error("there is no declared variable or function here to rename")]
    NothingToRename,
    #[error("`{0}` is a keyword")]
    Keyword(String),
    #[error("`{0}` is not a name: use ASCII letters, digits and `_`, and start with no digit")]
    NotAName(String),
    #[error("`{0}` is already declared in the same scope")]
    Duplicate(String),
    #[error("that would change what `{name}` on line {line} refers to")]
    Capture { name: String, line: u32 },
}

pub(super) fn prepare(document: &Document, position: Position) -> Option<Range> {
    let (span, _) = document.name_at(position)?;
    Some(document.text.range(span))
}

pub(super) fn rename(
    document: &Document,
    position: Position,
    new_name: &str,
) -> Result<Vec<TextEdit>, Refusal> {
    let (_, definition) = (document.name_at(position)).ok_or(Refusal::NothingToRename)?;
    check_spelling(new_name)?;
    let before = document.model();
    let occurrences: Vec<Span> = before.names.occurrences(definition).collect();
    let renamed = replace_each(before.source.text(), &occurrences, new_name);
    let after = Model::new(Source::new("", renamed), document.edition);

    if duplicates(&after, document.edition) > duplicates(before, document.edition) {
        return Err(Refusal::Duplicate(new_name.to_owned()));
    }
    let mut tokens = before.tokens.iter().zip(&after.tokens);
    let changed = tokens.find(|(old, new)| declarer(before, old) != declarer(&after, new));
    if let Some((token, _)) = changed {
        return Err(Refusal::Capture {
            name: before.spelling(token.span).to_owned(),
            line: document.text.range(token.span).start.line + 1,
        });
    }
    let edit = |&span| document.edit(span, new_name);
    Ok(occurrences.iter().map(edit).collect())
}

fn check_spelling(name: &str) -> Result<(), Refusal> {
    let whole = (lexer::tokens(name).next()).filter(|token| token.span.range() == (0..name.len()));
    match whole.map(|token| token.kind) {
        Some(TokenKind::Name) => Ok(()),
        Some(kind) if keywords::is_keyword(kind) => Err(Refusal::Keyword(name.to_owned())),
        _ => Err(Refusal::NotAName(name.to_owned())),
    }
}

fn replace_each(text: &str, spans: &[Span], replacement: &str) -> String {
    let mut replaced = String::with_capacity(text.len());
    let mut copied = 0;
    for span in spans.iter().map(|span| span.range()) {
        replaced.extend([&text[copied..span.start], replacement]);
        copied = span.end;
    }
    replaced + &text[copied..]
}

/// Asks the checker itself, since a syntax error hides its errors from the model's diagnostics.
fn duplicates(model: &Model, edition: Edition) -> usize {
    use Code::{DuplicateFunction, DuplicateParameter, DuplicateVariable};
    let (_, errors) = sema::check(&model.tree, model.source.text(), edition);
    (errors.iter())
        .filter(|it| {
            matches!(
                it.code,
                DuplicateVariable | DuplicateParameter | DuplicateFunction
            )
        })
        .count()
}

/// The index of the token that declares `name`. Unlike an offset, it survives a rename.
fn declarer(model: &Model, name: &Token) -> Option<usize> {
    let declaration = model.declared_at(model.names.meaning(name.span)?);
    Some((model.tokens).partition_point(|token| token.span < declaration))
}
