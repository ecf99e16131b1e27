//! Hover: a name's declaration and comment, an expression's type, or what a keyword does.

use lsp_types::{Hover, HoverContents, MarkupContent, MarkupKind, Position};

use super::document::{Document, Model};
use super::keywords;
use crate::sema::typed::{Definition, ExprKind, Type};
use crate::syntax::Span;
use crate::syntax::lexer::Token;

struct Description {
    span: Span,
    code: Option<String>,
    prose: Option<String>,
}

pub(super) fn hover(document: &Document, position: Position, markdown: bool) -> Option<Hover> {
    let model = document.model();
    let offset = document.text.offset(position);
    let token = (model.tokens.iter()).find(|token| token.span.range().contains(&(offset as usize)));
    let name = |(span, definition)| describe_name(model, span, definition);
    let touched = model.names.at(offset);
    // A cursor between two tokens is on the second, and on the first only for want of better.
    let description = (touched.filter(|(span, _)| offset < span.end).map(name))
        .or_else(|| describe_token(model, *token?))
        .or_else(|| touched.map(name))?;

    let (kind, code) = if markdown {
        let fenced = |code| format!("```wacc\n{code}\n```");
        (MarkupKind::Markdown, description.code.map(fenced))
    } else {
        (MarkupKind::PlainText, description.code)
    };
    let prose = description.prose;
    let value = Vec::from_iter(code.into_iter().chain(prose)).join("\n\n");
    Some(Hover {
        contents: HoverContents::Markup(MarkupContent { kind, value }),
        range: Some(document.text.range(description.span)),
    })
}

/// The comment goes with the code, so that no editor reads it as markup.
fn describe_name(model: &Model, span: Span, definition: Definition) -> Description {
    let mut lines = match definition {
        Definition::Variable(variable) if model.names.is_parameter(variable) => Vec::new(),
        _ => comment_above(model, model.declared_at(definition)),
    };
    let signature = model.signature(definition);
    lines.push(&signature);
    Description {
        span,
        code: Some(lines.join("\n")),
        prose: None,
    }
}

/// The lines of comment directly above the line of `declaration`, within the program.
fn comment_above(model: &Model, declaration: Span) -> Vec<&str> {
    let line_of = |span: Span| model.source.line_number(span.start as usize);
    let mut lines: Vec<&str> = (line_of(model.tree.span)..line_of(declaration))
        .rev()
        .map_while(|number| model.source.line(number).map(str::trim))
        .take_while(|line| line.starts_with('#') && !line.contains('\r'))
        .collect();
    lines.reverse();
    lines
}

/// A keyword, or the token that makes an expression: a literal, an operator or a bracket.
fn describe_token(model: &Model, token: Token) -> Option<Description> {
    let prose = keywords::summary(token.kind).map(str::to_owned);
    let innermost = (model.program.exprs.values())
        .filter(|expr| expr.span.start <= token.span.start && token.span.end <= expr.span.end)
        .min_by_key(|expr| expr.span.range().len())
        .filter(|expr| expr.ty != Type::Error && !matches!(expr.kind, ExprKind::Call { .. }));
    (prose.is_some() || innermost.is_some()).then(|| Description {
        span: innermost.map_or(token.span, |expr| expr.span),
        code: innermost.map(|expr| model.program.types.name(expr.ty)),
        prose,
    })
}
