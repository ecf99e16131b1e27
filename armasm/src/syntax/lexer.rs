//! Splits source text into statements of tokens.

use logos::{Lexer, Logos};

use crate::source::Span;

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip r"[ \t\r\x0c]+")]
#[logos(skip r"/\*([^*]|\*+[^*/])*\*+/")]
pub(super) enum Token {
    #[regex(r"[A-Za-z_.$\u{80}-\u{10ffff}][A-Za-z0-9_.$\u{80}-\u{10ffff}]*")]
    Name,
    /// A number, or a reference to a numeric label such as `1f`.
    #[regex("[0-9][0-9A-Za-z]*")]
    Number,
    /// Like a character, it may hold a real line end.
    #[regex(r#""([^"\\]|\\[^\n]|\\\n)*""#)]
    String,
    /// GNU as does not need the closing quote.
    #[regex(r"'([\x00-\x5b\x5d-\x7f]|\\[\x00-\x7f])'?")]
    Character,
    #[regex(r"[-+*/%&|^~!<>=#:,(){}\[\]]|<<|>>|<=|>=|<>|==|!=|&&|\|\|")]
    #[token("\\@")]
    Punctuation,
    #[token("@")]
    #[token("//")]
    Comment,
    #[token("\n")]
    #[token(";")]
    #[token("\0")]
    End,
    Invalid,
}

/// Replaces `tokens` with the next statement's, of which the last is `End`. Returns whether any
/// text remains after it.
pub(super) fn next_statement(
    lexer: &mut Lexer<'_, Token>,
    tokens: &mut Vec<(Token, Span)>,
) -> bool {
    tokens.clear();
    let mut last = Span::default();
    let more = loop {
        match lexer.next().map(|token| token.unwrap_or(Token::Invalid)) {
            None => break false,
            Some(Token::End) => break true,
            // A comment that is never closed runs to the end of the file.
            Some(_) if lexer.source()[lexer.span().start..].starts_with("/*") => break false,
            Some(token)
                if token == Token::Comment || (tokens.is_empty() && lexer.slice() == "#") =>
            {
                let rest = lexer.remainder();
                lexer.bump(rest.find('\n').unwrap_or(rest.len()));
            }
            Some(token) => {
                last = Span::of(lexer.span().start as u32, lexer.span().len());
                tokens.push((token, last));
            }
        }
    };
    tokens.push((Token::End, Span::at(last.end)));
    more
}

/// The bytes that the inside of a string stands for.
pub(super) fn unescape(mut text: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(text.len());
    loop {
        let (byte, rest) = match text {
            [] => return bytes,
            [b'\\', b'0'..=b'9', ..] => escaped_number(&text[1..], 8, 3),
            [b'\\', b'x' | b'X', digits @ ..] => escaped_number(digits, 16, usize::MAX),
            [b'\\', b'v', rest @ ..] => (11, rest),
            [b'\\', b'\n', rest @ ..] => {
                bytes.push(b'\\');
                (b'n', rest)
            }
            [b'\\', letter, rest @ ..] => (escaped_letter(*letter), rest),
            [byte, rest @ ..] => (*byte, rest),
        };
        bytes.push(byte);
        text = rest;
    }
}

pub(super) fn escaped_letter(letter: u8) -> u8 {
    match letter {
        b'b' => 8,
        b't' => b'\t',
        b'n' => b'\n',
        b'f' => 12,
        b'r' => b'\r',
        other => other,
    }
}

/// GNU as takes 8 and 9 as digits even in octal, and keeps the low byte of the number.
fn escaped_number(text: &[u8], radix: u8, most_digits: usize) -> (u8, &[u8]) {
    let digits = text
        .iter()
        .take(most_digits)
        .map_while(|&digit| char::from(digit).to_digit(radix.max(10).into()));
    let (value, length) = digits.fold((0u8, 0), |(value, length), digit| {
        (
            value.wrapping_mul(radix).wrapping_add(digit as u8),
            length + 1,
        )
    });
    (value, &text[length..])
}
