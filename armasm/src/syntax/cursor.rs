//! Looking at the tokens of the current statement, and moving through them.

use std::borrow::Cow;

use super::*;

impl<'source> Parser<'source> {
    /// Moves to the next statement, if there is one.
    pub(super) fn next_statement(&mut self) -> bool {
        if self.exhausted {
            return false;
        }
        self.exhausted = !lexer::next_statement(&mut self.lexer, &mut self.tokens);
        self.position = 0;
        true
    }

    pub(super) fn peek(&self) -> Token {
        self.tokens[self.position].0
    }

    pub(super) fn span(&self) -> Span {
        self.tokens[self.position].1
    }

    pub(super) fn spelling(&self) -> &'source str {
        self.spelling_at(0)
    }

    pub(super) fn spelling_at(&self, ahead: usize) -> &'source str {
        let token = self.tokens.get(self.position + ahead);
        token
            .and_then(|token| self.text.get(token.1.range()))
            .unwrap_or_default()
    }

    /// Moves past a token, but never past the end, and returns its text.
    pub(super) fn advance(&mut self) -> &'source str {
        let spelling = self.spelling();
        self.position = (self.position + 1).min(self.tokens.len() - 1);
        spelling
    }

    pub(super) fn skip_rest(&mut self) {
        self.position = self.tokens.len() - 1;
    }

    pub(super) fn eat(&mut self, spelling: &str) -> bool {
        let found = self.spelling().eq_ignore_ascii_case(spelling);
        if found {
            self.advance();
        }
        found
    }

    pub(super) fn expect(&mut self, spelling: &'static str) -> Parsed {
        if self.eat(spelling) {
            return Ok(());
        }
        Err(Error::new(
            Problem::ExpectedToken(spelling),
            Some(self.span()),
        ))
    }

    /// Parses `"," item` if a comma comes next.
    pub(super) fn optional<Item>(
        &mut self,
        item: impl FnOnce(&mut Self) -> Parsed<Item>,
    ) -> Parsed<Option<Item>> {
        self.eat(",").then(|| item(self)).transpose()
    }

    /// Parses `"," item`.
    pub(super) fn then<Item>(
        &mut self,
        item: impl FnOnce(&mut Self) -> Parsed<Item>,
    ) -> Parsed<Item> {
        self.expect(",")?;
        item(self)
    }

    /// Consumes the next token if `meaning` knows its lower-case spelling.
    pub(super) fn keyword<Meaning>(
        &mut self,
        wanted: &'static str,
        meaning: impl FnOnce(&str) -> Option<Meaning>,
    ) -> Parsed<Meaning> {
        let found = meaning(&lower_case(self.spelling())).ok_or_else(|| self.expected(wanted))?;
        self.advance();
        Ok(found)
    }

    pub(super) fn string(&mut self) -> Parsed<Vec<u8>> {
        if self.peek() != Token::String {
            return Err(self.expected("a string between double quotes"));
        }
        let quoted = &self.bytes[self.span().range()];
        self.advance();
        Ok(lexer::unescape(&quoted[1..quoted.len() - 1]))
    }

    /// From the token at `position` to the end of the statement.
    pub(super) fn rest_from(&self, position: usize) -> Span {
        let (first, last) = (self.tokens[position], self.tokens[self.tokens.len() - 1]);
        first.1.to(last.1)
    }

    /// From the start of `start` to the end of the last token consumed.
    pub(super) fn since(&self, start: Span) -> Span {
        let last = self.tokens[self.position.saturating_sub(1)].1;
        Span {
            start: start.start,
            end: last.end.max(start.end),
        }
    }

    pub(super) fn expected(&self, what: &'static str) -> Error {
        Error::new(Problem::Expected(what), Some(self.span()))
    }

    pub(super) fn error_since(&self, start: Span, problem: Problem) -> Error {
        Error::new(problem, Some(self.since(start)))
    }
}

pub(super) fn lower_case(word: &str) -> Cow<'_, str> {
    if word.bytes().any(|byte| byte.is_ascii_uppercase()) {
        word.to_ascii_lowercase().into()
    } else {
        word.into()
    }
}

/// GNU as knows the names of registers and shifts in lower case and in upper case, but not mixed.
pub(super) fn one_case(word: &str) -> Cow<'_, str> {
    if word.bytes().any(|byte| byte.is_ascii_lowercase()) {
        word.into()
    } else {
        lower_case(word)
    }
}
