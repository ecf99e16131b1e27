//! A recursive-descent parser that recovers from errors. This file holds its cursor.
//!
//! One mistake should give one message. So after an error the parser is *lost*, and says nothing
//! more until it passes a landmark: a `;`, or a keyword that starts a statement or delimits a block.
//! Every loop consumes a token each time round, so parsing takes linear time on any input.

mod blocks;
mod declarations;
mod expressions;
mod habits;
mod hoisting;
mod statements;

use rustc_hash::FxHashMap;

pub(crate) use declarations::starts_type;
pub(crate) use expressions::binary_op;

use super::ast::{Function, Name, Nodes, Tree, TypeId};
use super::habits::SYNONYMS;
use super::lexer::{Token, TokenKind};
use super::{Span, errors, mend};
use crate::diagnostics::{self, Diagnostic};
use crate::edition::Edition;
use crate::stack::{self, MAX_DEPTH, SHALLOW_DEPTH};

/// Parses a file. The tree is whole exactly when there are no errors.
pub(crate) fn parse(source: &str, edition: Edition) -> (Tree, Vec<Diagnostic>) {
    // The depth is not known beforehand, so the rare deep program is parsed again with more room.
    let attempt = |depth_limit| Parser::new(source, edition, depth_limit).program();
    let mut depth_limit = SHALLOW_DEPTH;
    let (mut tree, mut errors) = attempt(depth_limit);
    while tree.depth > depth_limit && depth_limit < MAX_DEPTH {
        depth_limit = (depth_limit * 10).min(MAX_DEPTH);
        match stack::with_room_for(depth_limit, || attempt(depth_limit)) {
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
    /// Of the functions seen so far.
    result_types: FxHashMap<&'source str, TypeId>,
    hoisting: hoisting::Hoisting<'source>,
    /// Whether a pointer has been reported. The rest are the same mistake.
    has_pointers: bool,
    lost: bool,
    in_condition: bool,
    /// The indentation of the innermost statement, if it starts its line.
    margin: Option<usize>,
    balance: blocks::Balance,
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
        let mut balance = blocks::Balance::default();
        for token in &tokens {
            balance.count(token.kind, 1);
        }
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
            result_types: FxHashMap::default(),
            hoisting: hoisting::Hoisting::default(),
            has_pointers: false,
            lost: false,
            in_condition: false,
            margin: None,
            balance,
            depth: 0,
            deepest: 0,
            depth_limit,
        }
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

    fn previous_kind(&self) -> Option<TokenKind> {
        self.tokens[..self.position].last().map(|token| token.kind)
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

    fn at_line_start(&self) -> bool {
        self.indentation(0).is_some()
    }

    /// The indentation of the token `distance` ahead, if it is the first on its line.
    fn indentation(&self, distance: usize) -> Option<usize> {
        let start = match distance {
            0 => self.after_previous().end,
            _ => self.ahead(distance - 1).span.end,
        };
        let gap = self
            .source
            .get(start as usize..self.ahead(distance).span.start as usize)?;
        gap.rsplit_once('\n')
            .map(|(_, indentation)| indentation.len())
    }

    fn advance(&mut self) -> Span {
        let token = self.token();
        if token.kind != TokenKind::EndOfFile {
            self.position += 1;
        }
        token.span
    }

    /// Consumes a token after which the parser is sure where it is.
    fn pass_landmark(&mut self) -> Span {
        self.lost = false;
        self.advance()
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
            self.missing(kind, &format!("`{}`", kind.spelling()));
        }
        found
    }

    /// As [`Self::expected`], and offers to add `kind` if it closes a bracket that surely ends here.
    fn missing(&mut self, kind: TokenKind, wanted: &str) {
        let (error, place) = (self.unexpected(wanted), self.after_previous());
        self.error(match kind {
            TokenKind::CloseParen if self.at_landmark() || self.kind() == TokenKind::Is => {
                error.fix("close the parenthesis", place, ")")
            }
            TokenKind::CloseBracket if self.at_landmark() || self.kind() == TokenKind::Assign => {
                error.fix("close the bracket", place, "]")
            }
            _ => error,
        });
    }

    fn name(&mut self) -> Name {
        let token = self.token();
        if token.kind == TokenKind::Name {
            return Name(self.advance());
        }
        let word = self.text(token.span);
        let is_keyword = word.starts_with(|first: char| first.is_ascii_lowercase());
        let stands_as_name = matches!(
            self.next_token().kind,
            TokenKind::Assign | TokenKind::OpenParen | TokenKind::CloseParen | TokenKind::Comma
        );
        if is_keyword && stands_as_name {
            self.error(errors::keyword_as_name(token.span, word));
            self.balance.count(token.kind, -1);
            return Name(self.advance());
        }
        if token.kind == TokenKind::IntLiteral && self.malformed_number() {
            return Name(self.after_previous());
        }
        self.expected("a name");
        Name(self.after_previous())
    }

    /// Reports a mistake that leaves the parser unsure of what follows.
    fn error(&mut self, error: Diagnostic) {
        self.report(error);
        self.lost = true;
    }

    /// Reports a mistake after which the parser still knows where it is.
    fn report(&mut self, error: Diagnostic) {
        if !self.lost {
            self.errors.push(error);
        } else if let Some(last) = self.errors.last_mut() {
            last.insert_also(&error);
        }
    }

    fn expected(&mut self, wanted: &str) {
        self.error(self.unexpected(wanted));
    }

    /// The error for finding the current token where `wanted` should be.
    fn unexpected(&self, wanted: &str) -> Diagnostic {
        let token = self.token();
        let text = self.text(token.span);
        if token.kind == TokenKind::Unknown {
            return errors::unknown_character(token.span, text);
        }
        // If the next line is sound, it is the line before that was left unfinished.
        let is_unfinished = self.at_line_start() && self.at_landmark();
        let place = if is_unfinished {
            self.after_previous()
        } else {
            token.span
        };
        errors::unexpected_token(token, text, wanted, place)
    }

    /// If the current token is a misspelling of one of `keywords`, or another language's word for
    /// it, reports that and makes it so.
    fn mend_keyword(&mut self, keywords: &[TokenKind]) -> bool {
        let token = self.token();
        if token.kind != TokenKind::Name || self.at_assignment() {
            return false;
        }
        let word = self.text(token.span);
        if self.result_types.contains_key(word) {
            return false;
        }
        let synonym = (SYNONYMS.iter())
            .find(|(synonym, kind)| synonym.eq_ignore_ascii_case(word) && keywords.contains(kind));
        let candidates = keywords.iter().map(|&kind| (kind.spelling(), kind));
        let meant = synonym.map(|&(_, kind)| kind);
        let Some(keyword) = meant.or_else(|| diagnostics::closest(word, candidates)) else {
            return false;
        };
        self.report(errors::misspelt_keyword(token.span, word, keyword));
        self.tokens[self.position].kind = keyword;
        self.balance.count(keyword, 1);
        true
    }

    fn at_assignment(&self) -> bool {
        self.kind() == TokenKind::Name
            && match self.next_token().kind {
                TokenKind::Assign => true,
                TokenKind::OpenBracket => self.ahead(2).kind != TokenKind::CloseBracket,
                _ => false,
            }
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
            self.lost = true;
            self.position = self.tokens.len() - 1;
        }
        self.deepest = self.deepest.max(depth);
    }
}
