//! Translates C's braces into the keywords that WACC has in their place.
//!
//! A construct is one mistake, with one fix: that covers both branches of an `if`, the `;` that C
//! has before `}`, and the `;` that WACC wants after it.

use crate::diagnostics::Diagnostic;
use crate::syntax::lexer::{Token, TokenKind};
use crate::syntax::{Span, other_languages};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Construct {
    Then,
    Else,
    While,
    For,
    Function,
    Block,
    Array,
}

struct Open {
    construct: Construct,
    brace: Span,
    /// The edits so far, those of earlier branches included.
    edits: Vec<(Span, String)>,
    /// How many `else if`s led here. Each needs a `fi` of its own.
    chained: usize,
    /// Whether WACC's own opening keyword was written too, so that the closing one may be.
    has_keyword: bool,
}

struct Translator<'source> {
    source: &'source str,
    tokens: Vec<Token>,
    open: Vec<Open>,
    /// The construct whose header is being read.
    header: Option<Construct>,
    /// A `then` branch whose `else` is still to come.
    earlier_branch: Option<Open>,
    errors: &'source mut Vec<Diagnostic>,
}

pub(super) fn translate(
    source: &str,
    written: &[Token],
    errors: &mut Vec<Diagnostic>,
) -> Vec<Token> {
    let mut translator = Translator {
        source,
        tokens: Vec::with_capacity(written.len()),
        open: Vec::new(),
        header: None,
        earlier_branch: None,
        errors,
    };
    for (position, &token) in written.iter().enumerate() {
        match &source[token.span.range()] {
            "{" => translator.open(token.span),
            "}" => translator.close(token, written.get(position + 1).copied()),
            text => translator.pass(token, text),
        }
    }
    translator.abandon_branch();
    while let Some(unclosed) = translator.open.pop() {
        translator.report(unclosed);
    }
    translator.tokens
}

impl Translator<'_> {
    fn previous(&self) -> Option<TokenKind> {
        self.tokens.last().map(|token| token.kind)
    }

    fn pass(&mut self, token: Token, text: &str) {
        use TokenKind::*;
        match token.kind {
            If => self.header = Some(Construct::Then),
            While => self.header = Some(Construct::While),
            Name if text == "for" => self.header = Some(Construct::For),
            Semicolon if self.header == Some(Construct::For) => {}
            Semicolon | Fi | Done | End => {
                self.header = None;
                self.abandon_branch();
            }
            _ => {}
        }
        self.tokens.push(token);
    }

    fn abandon_branch(&mut self) {
        if let Some(branch) = self.earlier_branch.take() {
            self.report(branch);
        }
    }

    fn open(&mut self, brace: Span) {
        use TokenKind::*;
        let (construct, keyword) = match (self.previous(), self.header.take()) {
            (Some(Assign | Comma | OpenBracket), _) => (Construct::Array, Some(OpenBracket)),
            (Some(Then), _) => (Construct::Then, None),
            (Some(Else), _) => (Construct::Else, None),
            (Some(Do), Some(Construct::For)) => (Construct::For, None),
            (Some(Do), _) => (Construct::While, None),
            (Some(Is), _) => (Construct::Function, None),
            (None | Some(Semicolon | Begin), _) => (Construct::Block, Some(Begin)),
            (_, Some(Construct::Then)) => (Construct::Then, Some(Then)),
            (_, Some(looping)) => (looping, Some(Do)),
            (Some(CloseParen), None) => (Construct::Function, Some(Is)),
            _ => (Construct::Block, Some(Begin)),
        };
        let mut open = Open {
            construct,
            brace,
            edits: Vec::new(),
            chained: 0,
            has_keyword: keyword.is_none(),
        };
        if matches!(construct, Construct::Then | Construct::Else)
            && let Some(earlier) = self.earlier_branch.take()
        {
            open.chained = earlier.chained + usize::from(construct == Construct::Then);
            (open.brace, open.edits) = (earlier.brace, earlier.edits);
        }
        open.edits.push(self.write(brace, keyword.as_slice()));
        self.open.push(open);
    }

    fn close(&mut self, brace: Token, next: Option<Token>) {
        use TokenKind::*;
        self.header = None;
        self.abandon_branch();
        let Some(mut open) = self.open.pop() else {
            return self.tokens.push(brace);
        };
        if let Some(semicolon) = self.tokens.pop_if(|token| token.kind == Semicolon) {
            open.edits.push((semicolon.span, "".to_owned()));
        }
        let next_kind = next.map_or(EndOfFile, |token| token.kind);
        let is_empty = matches!(self.previous(), Some(Then | Else | Do | Is | Begin));
        let mut keywords = if is_empty { vec![Skip] } else { Vec::new() };
        if open.construct == Construct::Then && next_kind == Else {
            open.edits.push(self.write(brace.span, &keywords));
            self.earlier_branch = Some(open);
            return;
        }
        keywords.extend_from_slice(match open.construct {
            Construct::Then => &[Else, Skip, Fi],
            Construct::Else => &[Fi],
            Construct::While | Construct::For => &[Done],
            Construct::Function | Construct::Block => &[End],
            Construct::Array => &[CloseBracket],
        });
        keywords.extend(std::iter::repeat_n(Fi, open.chained));
        let is_statement = !matches!(open.construct, Construct::Function | Construct::Array);
        if open.has_keyword && keywords.last() == Some(&next_kind) {
            keywords.pop();
        } else if is_statement
            && !matches!(next_kind, Semicolon | End | Else | Fi | Done | EndOfFile)
            && next.is_some_and(|token| &self.source[token.span.range()] != "}")
        {
            keywords.push(Semicolon);
        }
        open.edits.push(self.write(brace.span, &keywords));
        self.report(open);
    }

    /// Puts `keywords` in the place of a brace, and gives the edit that does so in the text.
    fn write(&mut self, brace: Span, keywords: &[TokenKind]) -> (Span, String) {
        let mut span = brace;
        for &kind in keywords {
            self.tokens.push(Token { kind, span });
            span = Span::at(brace.end);
        }
        let spellings: Vec<&str> = keywords.iter().map(|kind| kind.spelling()).collect();
        let mut text = spellings.join(" ").replace(" ;", ";");
        if !matches!(text.as_str(), "[" | "]") {
            let is_snug = |neighbour: char| !neighbour.is_whitespace() && neighbour != ';';
            if self.source[..brace.start as usize].ends_with(is_snug) {
                text.insert(0, ' ');
            }
            if self.source[brace.end as usize..].starts_with(is_snug) {
                text.push(' ');
            }
        }
        (brace, text)
    }

    fn report(&mut self, open: Open) {
        let form = match open.construct {
            // The parser reports the whole loop.
            Construct::For => return,
            Construct::Then | Construct::Else => "a choice is `if ... then ... else ... fi`",
            Construct::While => "a loop is `while ... do ... done`",
            Construct::Function => "a function's body is `is ... end`",
            Construct::Block => "a block is `begin ... end`",
            Construct::Array => "an array is `[1, 2, 3]`",
        };
        self.errors
            .push(other_languages::braces(open.brace, form, open.edits));
    }
}
