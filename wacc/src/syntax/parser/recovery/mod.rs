//! What the parser does about broken text: it says what is wrong, guesses what was meant, and goes on.
//!
//! One mistake should give one message. So after an error the parser is *lost*, and says nothing
//! more until it passes a landmark: a `;`, or a keyword that starts a statement or delimits a block.

mod blocks;
mod borrowed_statements;
mod declarations;
mod expressions;
mod hoisting;
mod statements;

use rustc_hash::FxHashMap;

use super::Parser;
use crate::diagnostics::{self, Diagnostic};
use crate::syntax::ast::{Name, TypeId};
use crate::syntax::lexer::{Token, TokenKind};
use crate::syntax::other_languages::SYNONYMS;
use crate::syntax::{Span, errors};

/// What the parser remembers only in case of a mistake.
#[derive(Default)]
pub(super) struct Recovery<'source> {
    pub(super) lost: bool,
    pub(super) in_condition: bool,
    /// The next block is a function's body.
    in_header: bool,
    /// No statement of the main body has come yet.
    functions_allowed: bool,
    /// Whether a pointer has been reported. The rest are the same mistake.
    has_pointers: bool,
    /// The indentation of the innermost statement, if it starts its line.
    margin: Option<usize>,
    balance: blocks::Balance,
    /// Of the functions seen so far.
    result_types: FxHashMap<&'source str, TypeId>,
    hoisting: hoisting::Hoisting<'source>,
}

impl Recovery<'_> {
    pub(super) fn new(tokens: &[Token]) -> Self {
        let mut recovery = Self::default();
        for token in tokens {
            recovery.balance.count(token.kind, 1);
        }
        recovery
    }
}

impl Parser<'_> {
    /// Parses a statement or a function, and remembers its indentation meanwhile.
    pub(super) fn with_margin<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        let own = self.indentation(0);
        let outer = std::mem::replace(&mut self.recovery.margin, own);
        let parsed = parse(self);
        self.recovery.margin = outer;
        parsed
    }

    fn previous_kind(&self) -> Option<TokenKind> {
        self.tokens[..self.position].last().map(|token| token.kind)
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

    /// Consumes a token after which the parser is sure where it is.
    pub(super) fn pass_landmark(&mut self) -> Span {
        self.recovery.lost = false;
        self.advance()
    }

    /// As [`Self::expected`], and offers to add `kind` if it closes a bracket that surely ends here.
    pub(super) fn recover_closer(&mut self, kind: TokenKind, wanted: &str) {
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

    pub(super) fn recover_name(&mut self) -> Name {
        let token = self.token();
        let word = self.text(token.span);
        let is_keyword = word.starts_with(|first: char| first.is_ascii_lowercase());
        let stands_as_name = matches!(
            self.next_token().kind,
            TokenKind::Assign | TokenKind::OpenParen | TokenKind::CloseParen | TokenKind::Comma
        );
        if is_keyword && stands_as_name {
            self.error(errors::keyword_as_name(token.span, word));
            self.recovery.balance.count(token.kind, -1);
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
        self.recovery.lost = true;
    }

    /// Reports a mistake after which the parser still knows where it is.
    fn report(&mut self, error: Diagnostic) {
        if !self.recovery.lost {
            self.errors.push(error);
        } else if let Some(last) = self.errors.last_mut() {
            insert_also(last, &error);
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
    pub(super) fn mend_keyword(&mut self, keywords: &[TokenKind]) -> bool {
        let token = self.token();
        if token.kind != TokenKind::Name || self.at_assignment() {
            return false;
        }
        let word = self.text(token.span);
        if self.recovery.result_types.contains_key(word) {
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
        self.recovery.balance.count(keyword, 1);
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
}

/// Where `unsaid` inserts text at the same place as `said`, makes one fix insert both. So the fix for
/// a file that ends early closes every block that is open.
fn insert_also(said: &mut Diagnostic, unsaid: &Diagnostic) {
    if let ([own], [other]) = (&mut said.fixes[..], &unsaid.fixes[..])
        && let ([own], [other]) = (&mut own.edits[..], &other.edits[..])
        && own.span == other.span
        && own.span.range().is_empty()
    {
        own.replacement += &other.replacement;
    }
}
