//! The values of character and string literals.

use super::{Span, errors};
use crate::diagnostics::Diagnostic;

/// One fix mends at most this many characters of a literal.
const MOST_MISTAKES: usize = 100;

/// The characters of the quoted literal at `span`, or the first thing that is wrong with it.
pub(super) fn decode(source: &str, span: Span) -> Result<Vec<u8>, Box<Diagnostic>> {
    let spelling = &source[span.range()];
    let (quote, body) = spelling.split_at(1);
    let is_escaped = |inner: &str| (inner.len() - inner.trim_end_matches('\\').len()) % 2 == 1;
    let Some(inner) = body.strip_suffix(quote).filter(|inner| !is_escaped(inner)) else {
        return Err(errors::unterminated_literal(span, spelling).into());
    };

    let mut decoded = Vec::with_capacity(inner.len());
    let mut mistakes = Vec::new();
    let mut characters = inner.char_indices();
    while let Some((offset, character)) = characters.next()
        && mistakes.len() < MOST_MISTAKES
    {
        let start = span.start + 1 + offset as u32;
        let up_to = |end: usize| Span {
            start,
            end: span.start + 1 + end as u32,
        };
        match character {
            '\\' => match characters.next().and_then(|(_, letter)| escape(letter)) {
                Some(escaped) => decoded.push(escaped),
                None => mistakes.push(errors::unknown_escape(up_to(characters.offset()))),
            },
            '\'' | '"' => mistakes.push(errors::unescaped_quote(up_to(offset + 1), character)),
            ' '..='~' => decoded.push(character as u8),
            _ => mistakes.push(errors::unprintable(up_to(characters.offset()), character)),
        }
    }
    let one_error = mistakes.into_iter().reduce(|mut first, later| {
        // One fix mends every repeat of the mistake.
        for (fix, more) in first.fixes.iter_mut().zip(later.fixes) {
            fix.edits.extend(more.edits);
        }
        first
    });
    one_error.map_or(Ok(decoded), |error| Err(error.into()))
}

fn escape(letter: char) -> Option<u8> {
    Some(match letter {
        '0' => 0,
        'b' => 0x08,
        't' => b'\t',
        'n' => b'\n',
        'f' => 0x0c,
        'r' => b'\r',
        '"' | '\'' | '\\' => letter as u8,
        _ => return None,
    })
}
