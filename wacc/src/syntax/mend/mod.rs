//! Turns text that is not WACC into the tokens that were meant, before the parser sees it.
//!
//! A `//` comment, a curly quote or a pair of braces gets one error here, and the parser then reads
//! on as if it had been written properly. Nothing here changes the tokens of a valid program.

mod braces;
pub(super) mod characters;
mod preamble;

use rustc_hash::FxHashMap;

use super::lexer::{self, Token, TokenKind};
use super::{Span, errors, other_languages};
use crate::diagnostics::Diagnostic;

/// Operators of other languages. No valid program has these characters in a row.
const FOREIGN_OPERATORS: [(&str, TokenKind); 6] = [
    ("===", TokenKind::Equal),
    ("!==", TokenKind::NotEqual),
    ("<>", TokenKind::NotEqual),
    ("=<", TokenKind::LessEqual),
    ("=>", TokenKind::GreaterEqual),
    (":=", TokenKind::Assign),
];

#[derive(Default)]
pub(super) struct Mended {
    /// Without comments. A token that was never written has an empty span.
    pub(super) tokens: Vec<Token>,
    pub(super) comments: Vec<Span>,
    pub(super) errors: Vec<Diagnostic>,
}

pub(super) fn tokens(source: &str) -> Mended {
    let mut scanner = Scanner::scan(source, 0);
    if let Some(end) = preamble::end(source, &scanner.mended.tokens) {
        // Whatever else is wrong with the prose is the same mistake.
        scanner = Scanner::scan(source, end);
        let error = errors::prose_before_program(&source[..end as usize]);
        scanner.mended.errors.push(error);
    }
    let mut mended = scanner.mended;
    let odd_spaces = scanner.odd_spaces.into_values();
    (mended.errors).extend(odd_spaces.map(|places| other_languages::pasted(source, &places)));
    if scanner.has_braces {
        mended.tokens = braces::translate(source, &mended.tokens, &mut mended.errors);
    }
    mended
}

struct Scanner<'source> {
    source: &'source str,
    mended: Mended,
    /// One paste brings in many of a kind, which cannot be seen, so each kind is one mistake.
    odd_spaces: FxHashMap<char, Vec<Span>>,
    has_braces: bool,
    /// False once a search for `*/` has failed, so that it is not repeated.
    comments_close: bool,
}

impl<'source> Scanner<'source> {
    /// Takes in all the text from `offset` on.
    fn scan(source: &'source str, mut offset: u32) -> Self {
        let mut scanner = Scanner {
            source,
            mended: Mended::default(),
            odd_spaces: FxHashMap::default(),
            has_braces: false,
            comments_close: true,
        };
        while let Some(token) = lexer::token_from(source, offset) {
            offset = scanner.take(token).end;
        }
        scanner
    }

    /// Takes in `token`, and perhaps more. Gives the text that is done with.
    fn take(&mut self, token: Token) -> Span {
        use TokenKind::*;
        let Token { kind, span } = token;
        let rest = self.rest(span.start);
        if matches!(kind, Equal | NotEqual | Less | Assign | Unknown)
            && let Some(&(written, meant)) =
                (FOREIGN_OPERATORS.iter()).find(|(written, _)| rest.starts_with(written))
        {
            return self.operator(Span::of(span.start, written.len()), meant);
        }
        match kind {
            Comment => {
                self.mended.comments.push(span);
                span
            }
            Slash if rest.starts_with("//") || rest.starts_with("/*") => self.comment(span.start),
            CharLiteral | StringLiteral if !rest[..span.range().len()].is_ascii() => {
                self.literal_outside_ascii(token)
            }
            Unknown => self.unknown(span.start),
            _ => self.push(kind, span),
        }
    }

    fn rest(&self, offset: u32) -> &'source str {
        &self.source[offset as usize..]
    }

    fn push(&mut self, kind: TokenKind, span: Span) -> Span {
        self.mended.tokens.push(Token { kind, span });
        span
    }

    fn operator(&mut self, span: Span, meant: TokenKind) -> Span {
        let error = other_languages::operator(span, &self.source[span.range()], meant);
        self.mended.errors.push(error);
        self.push(meant, span)
    }

    fn comment(&mut self, start: u32) -> Span {
        let rest = self.rest(start);
        let mut length = None;
        if rest.starts_with("/*") && self.comments_close {
            length = rest[2..].find("*/").map(|inside| inside + "/**/".len());
            self.comments_close = length.is_some();
        }
        let line = || rest.lines().next().map_or(0, str::len);
        let span = Span::of(start, length.unwrap_or_else(line));
        self.mended
            .errors
            .push(other_languages::comment(self.source, span));
        span
    }

    fn unknown(&mut self, start: u32) -> Span {
        let character = self.rest(start).chars().next().unwrap_or_default();
        let span = Span::of(start, character.len_utf8());
        self.has_braces |= character == '{';
        match (character, characters::replacement(character).as_deref()) {
            ('&', _) => self.operator(span, TokenKind::And),
            ('|', _) => self.operator(span, TokenKind::Or),
            (_, Some("" | " ")) => {
                self.odd_spaces.entry(character).or_default().push(span);
                span
            }
            (_, Some(quote @ ("\"" | "'"))) => self.curly_literal(span, quote),
            _ if character.is_alphabetic() => self.word_outside_ascii(span),
            (_, Some(symbol)) => {
                self.mended
                    .errors
                    .push(other_languages::pasted(self.source, &[span]));
                self.push(kind_of(symbol).unwrap_or(TokenKind::Unknown), span)
            }
            _ => self.push(TokenKind::Unknown, span),
        }
    }

    /// A literal that opens with a straight quote may have been closed with a curly one.
    fn literal_outside_ascii(&mut self, Token { kind, span }: Token) -> Span {
        let (quote, body) = self.source[span.range()].split_at(1);
        if body.ends_with(quote) {
            return self.push(kind, span);
        }
        self.curly_literal(Span::of(span.start, 1), quote)
    }

    fn curly_literal(&mut self, opener: Span, quote: &str) -> Span {
        let mut span = opener;
        let mut quotes = vec![opener];
        let mut escaped = false;
        for character in self.rest(opener.end).chars() {
            if matches!(character, '\n' | '\r') {
                break;
            }
            let place = Span::of(span.end, character.len_utf8());
            span = span.to(place);
            let closes = quote.starts_with(character)
                || characters::replacement(character).as_deref() == Some(quote);
            if closes && !escaped {
                quotes.push(place);
                break;
            }
            escaped = character == '\\' && !escaped;
        }
        quotes.retain(|place| &self.source[place.range()] != quote);
        if !quotes.is_empty() {
            self.mended
                .errors
                .push(other_languages::pasted(self.source, &quotes));
        }
        match quote {
            "'" => self.push(TokenKind::CharLiteral, span),
            _ => self.push(TokenKind::StringLiteral, span),
        }
    }

    /// A name with an accent, or a word such as `fi` that a typesetter made into a ligature.
    fn word_outside_ascii(&mut self, letter: Span) -> Span {
        let in_word = |character: char| character.is_alphanumeric() || character == '_';
        let rest = self.rest(letter.start);
        let length = rest.find(|character| !in_word(character));
        let mut span = Span::of(letter.start, length.unwrap_or(rest.len()));
        let is_first_part = |token: &mut Token| {
            token.span.end == letter.start && self.source[token.span.range()].starts_with(in_word)
        };
        if let Some(first_part) = self.mended.tokens.pop_if(is_first_part) {
            span.start = first_part.span.start;
        }
        let plain = characters::in_ascii(&self.source[span.range()]);
        let error =
            other_languages::word_outside_ascii(self.source, letter, span, plain.as_deref());
        self.mended.errors.push(error);
        let kind = plain.as_deref().and_then(kind_of);
        self.push(kind.unwrap_or(TokenKind::Name), span)
    }
}

/// The kind of the token that `text` starts with.
fn kind_of(text: &str) -> Option<TokenKind> {
    lexer::token_from(text, 0).map(|token| token.kind)
}
