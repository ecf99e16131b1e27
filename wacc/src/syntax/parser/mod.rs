//! The parser. Read [`grammar`] for the language, and [`recovery`] for what happens to broken text.
//! This file holds the cursor that they share.
//!
//! Every loop consumes a token each time round, so parsing takes linear time on any input.

mod grammar;
mod recovery;

pub(crate) use grammar::starts_type;

use super::ast::{Expr, ExprId, ExprKind, Function, Nodes, Tree};
use super::lexer::{Token, TokenKind};
use super::{Span, errors, mend};
use crate::diagnostics::Diagnostic;
use crate::edition::Edition;
use crate::threads::{self, MAX_DEPTH, SHALLOW_DEPTH};
use recovery::Recovery;

/// Parses a file. The tree is whole exactly when there are no errors.
pub(crate) fn parse(source: &str, edition: Edition) -> (Tree, Vec<Diagnostic>) {
    // The depth is not known beforehand, so the rare deep program is parsed again with more room.
    let attempt = |depth_limit| Parser::new(source, edition, depth_limit).into_tree();
    let mut depth_limit = SHALLOW_DEPTH;
    let (mut tree, mut errors) = attempt(depth_limit);
    while tree.depth > depth_limit && depth_limit < MAX_DEPTH {
        depth_limit = (depth_limit * 10).min(MAX_DEPTH);
        match threads::with_room_for(depth_limit, || attempt(depth_limit)) {
            Ok(deeper) => (tree, errors) = deeper,
            Err(no_room) => return (tree, vec![no_room.into()]),
        }
    }
    (tree, errors)
}

struct Parser<'source> {
    source: &'source str,
    edition: Edition,
    /// Without comments, and ending in `EndOfFile`, which is never consumed.
    tokens: Vec<Token>,
    position: usize,
    comments: Vec<Span>,
    nodes: Nodes,
    functions: Vec<Function>,
    errors: Vec<Diagnostic>,
    recovery: Recovery<'source>,
    /// How deeply the current token is nested, and the deepest that any has been.
    depth: u32,
    deepest: u32,
    depth_limit: u32,
}

impl<'source> Parser<'source> {
    fn new(source: &'source str, edition: Edition, depth_limit: u32) -> Self {
        let mend::Mended {
            mut tokens,
            comments,
            errors,
        } = mend::tokens(source);
        let recovery = Recovery::new(&tokens);
        // What is missing at the end belongs just after the last token, not below the comments.
        let end = tokens.last().map_or(0, |last| last.span.end);
        tokens.push(Token {
            kind: TokenKind::EndOfFile,
            span: Span::at(end),
        });
        Parser {
            source,
            edition,
            tokens,
            position: 0,
            comments,
            nodes: Nodes::default(),
            functions: Vec::new(),
            errors,
            recovery,
            depth: 0,
            deepest: 0,
            depth_limit,
        }
    }

    fn into_tree(mut self) -> (Tree, Vec<Diagnostic>) {
        let start = self.token().span;
        let main = self.program();
        let span = self.span_from(start);
        self.reject_text_after_program();
        self.errors.sort_by_key(|error| error.primary.span.start);
        let tree = Tree {
            functions: self.functions,
            main,
            span,
            nodes: self.nodes,
            comments: self.comments,
            depth: self.deepest,
        };
        (tree, self.errors)
    }

    fn token(&self) -> Token {
        self.tokens[self.position]
    }

    fn kind(&self) -> TokenKind {
        self.token().kind
    }

    fn next_token(&self) -> Token {
        self.ahead(1)
    }

    fn ahead(&self, distance: usize) -> Token {
        self.tokens[(self.position + distance).min(self.tokens.len() - 1)]
    }

    fn text(&self, span: Span) -> &'source str {
        &self.source[span.range()]
    }

    /// The empty span just after the last token consumed.
    fn after_previous(&self) -> Span {
        let previous = self.tokens[..self.position].last();
        Span::at(previous.map_or(0, |token| token.span.end))
    }

    /// From `start` to the last token consumed.
    fn span_from(&self, start: Span) -> Span {
        start.to(self.after_previous())
    }

    fn advance(&mut self) -> Span {
        let token = self.token();
        if token.kind != TokenKind::EndOfFile {
            self.position += 1;
        }
        token.span
    }

    fn eat(&mut self, kind: TokenKind) -> bool {
        let found = self.kind() == kind;
        if found {
            self.advance();
        }
        found
    }

    fn expect(&mut self, kind: TokenKind) -> bool {
        let found = self.eat(kind);
        if !found {
            self.recover_closer(kind, &format!("`{}`", kind.spelling()));
        }
        found
    }

    /// Adds an expression that runs from `start` to the last token consumed.
    fn finish(&mut self, start: Span, kind: ExprKind) -> ExprId {
        let span = self.span_from(start);
        self.nodes.exprs.push(Expr { kind, span })
    }

    /// Parses something one level deeper. All recursion in the parser goes through here.
    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        self.depth += 1;
        self.reach_depth(self.depth);
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    /// Past the limit, gives up on the rest of the file, which unwinds the recursion.
    fn reach_depth(&mut self, depth: u32) {
        if depth > self.depth_limit && self.deepest <= self.depth_limit {
            let opener = self.tokens[self.position.saturating_sub(1)];
            self.errors.push(errors::too_deep(opener.span));
            self.recovery.lost = true;
            self.position = self.tokens.len() - 1;
        }
        self.deepest = self.deepest.max(depth);
    }
}
