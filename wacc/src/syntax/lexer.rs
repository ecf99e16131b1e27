//! From source text to tokens.
//!
//! The lexer reports nothing. A stray character is a token, and a literal is a token whatever it
//! holds, so that the parser alone decides which mistakes are worth a message. A sign is always a
//! token of its own, since only the parser knows whether an operand is expected.

use logos::{Lexer, Logos};

use super::Span;

/// Defines [`TokenKind`] from the one table of the tokens that have a fixed spelling.
macro_rules! token_kinds {
    ($($name:ident = $spelling:tt,)*) => {
        #[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
        #[logos(skip r"[ \t\r\n\x0b\x0c]+")]
        pub(crate) enum TokenKind {
            $(#[token($spelling)] $name,)*
            #[regex("[A-Za-z_][A-Za-z0-9_]*")]
            Name,
            #[regex("[0-9]+")]
            IntLiteral,
            #[token("'", |lexer| quoted(lexer, b'\''))]
            // A quote that lacks its backslash is one mistake, not two literals.
            #[token("'''")]
            CharLiteral,
            #[token("\"", |lexer| quoted(lexer, b'"'))]
            StringLiteral,
            #[token("#", rest_of_line)]
            Comment,
            /// Characters that start no token.
            Unknown,
            EndOfFile,
        }

        /// The keywords that start a statement and can be nowhere else.
pub(crate) const STATEMENT_KEYWORDS: [TokenKind; 10] = [
    TokenKind::Skip,
    TokenKind::Read,
    TokenKind::Free,
    TokenKind::Return,
    TokenKind::Exit,
    TokenKind::Print,
    TokenKind::Println,
    TokenKind::If,
    TokenKind::While,
    TokenKind::Begin,
];

impl TokenKind {
    pub(crate) fn starts_statement(self) -> bool {
STATEMENT_KEYWORDS.contains(&self)
}

            /// The text of a keyword or a symbol; for other tokens, what they are called.
            pub(crate) fn spelling(self) -> &'static str {
                match self {
                    $(TokenKind::$name => $spelling,)*
                    TokenKind::Name => "name",
                    TokenKind::IntLiteral => "integer",
                    TokenKind::CharLiteral => "character",
                    TokenKind::StringLiteral => "string",
                    TokenKind::Comment => "comment",
                    TokenKind::Unknown => "unknown",
                    TokenKind::EndOfFile => "end of file",
                }
            }
        }
    };
}

token_kinds! {
    Begin = "begin",
    End = "end",
    Is = "is",
    Skip = "skip",
    Read = "read",
    Free = "free",
    Return = "return",
    Exit = "exit",
    Print = "print",
    Println = "println",
    If = "if",
    Then = "then",
    Else = "else",
    Fi = "fi",
    While = "while",
    Do = "do",
    Done = "done",
    Newpair = "newpair",
    Call = "call",
    Fst = "fst",
    Snd = "snd",
    Int = "int",
    Bool = "bool",
    Char = "char",
    String = "string",
    Pair = "pair",
    Len = "len",
    Ord = "ord",
    Chr = "chr",
    True = "true",
    False = "false",
    Null = "null",
    OpenParen = "(",
    CloseParen = ")",
    OpenBracket = "[",
    CloseBracket = "]",
    Comma = ",",
    Semicolon = ";",
    Assign = "=",
    Bang = "!",
    Star = "*",
    Slash = "/",
    Percent = "%",
    Plus = "+",
    Minus = "-",
    Greater = ">",
    GreaterEqual = ">=",
    Less = "<",
    LessEqual = "<=",
    Equal = "==",
    NotEqual = "!=",
    And = "&&",
    Or = "||",
}

/// Takes in a literal, up to its closing quote or else the end of the line.
fn quoted(lexer: &mut Lexer<TokenKind>, quote: u8) {
    let mut escaped = false;
    let mut length = 0;
    for byte in lexer.remainder().bytes() {
        if matches!(byte, b'\n' | b'\r') {
            break;
        }
        length += 1;
        if byte == quote && !escaped {
            break;
        }
        escaped = byte == b'\\' && !escaped;
    }
    lexer.bump(length);
}

fn rest_of_line(lexer: &mut Lexer<TokenKind>) {
    let rest = lexer.remainder();
    let line = rest.split_once('\n').map_or(rest, |(line, _)| line);
    lexer.bump(line.trim_end_matches('\r').len());
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) kind: TokenKind,
    pub(crate) span: Span,
}

/// All the tokens of `text`, comments included. The text is shorter than 4 GiB.
pub(crate) fn tokens(text: &str) -> impl Iterator<Item = Token> {
    TokenKind::lexer(text).spanned().map(|(kind, range)| Token {
        kind: kind.unwrap_or(TokenKind::Unknown),
        span: Span {
            start: range.start as u32,
            end: range.end as u32,
        },
    })
}

/// The first token at or after `offset`.
pub(super) fn token_from(text: &str, offset: u32) -> Option<Token> {
    let Token { kind, span } = tokens(&text[offset as usize..]).next()?;
    let span = Span::of(offset + span.start, span.range().len());
    Some(Token { kind, span })
}
