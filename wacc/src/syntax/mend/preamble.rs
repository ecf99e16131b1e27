//! Prose before the program's `begin`, such as a line of a comment that has lost its `#`.

use crate::syntax::lexer::{Token, TokenKind};

/// The end of the last line of prose, if `tokens` are some prose and then a program.
pub(super) fn end(source: &str, tokens: &[Token]) -> Option<u32> {
    let line_end_before = |index: usize| {
        let (start, end) = (
            tokens[..index].last()?.span.end,
            tokens.get(index)?.span.start,
        );
        Some(start + source.get(start as usize..end as usize)?.find('\n')? as u32)
    };
    let begins = (0..tokens.len()).filter(|&index| {
        tokens[index].kind == TokenKind::Begin && (index == 0 || line_end_before(index).is_some())
    });
    // A line of the prose may itself start with the word "begin".
    let is_sentence =
        |&index: &usize| line_end_before(index + 1).is_none() && is_bare_name(&tokens[index + 1..]);
    let likeliest = begins.clone().find(|index| !is_sentence(index));
    (likeliest.into_iter().chain(begins.take(1))).find_map(|begin| {
        let (before, rest) = tokens.split_at(begin);
        line_end_before(begin).filter(|_| !is_code(before) && !is_inner_block(rest))
    })
}

/// Whether `tokens` start with a name that is not assigned to, as no statement does.
fn is_bare_name(tokens: &[Token]) -> bool {
    use TokenKind::{Assign, Name, OpenBracket};
    let kinds = tokens
        .first_chunk()
        .map(|two: &[Token; 2]| two.map(|token| token.kind));
    matches!(kinds, Some([Name, next]) if !matches!(next, Assign | OpenBracket))
}

/// Whether these are functions or variables, which belong after `begin`.
fn is_code(tokens: &[Token]) -> bool {
    use TokenKind::{Assign, CloseParen, End, Is, Semicolon};
    let ends_a_header = |pair: &[Token]| [pair[0].kind, pair[1].kind] == [CloseParen, Is];
    match tokens.last().map(|token| token.kind) {
        Some(End) => tokens.windows(2).any(ends_a_header),
        Some(Semicolon) => tokens.iter().any(|token| token.kind == Assign),
        _ => false,
    }
}

/// Whether more code follows the `end` of the `begin` that `tokens` start with.
fn is_inner_block(tokens: &[Token]) -> bool {
    use TokenKind::{Begin, Done, Else, End, Fi, Is, Semicolon};
    let mut kinds = tokens.iter().map(|token| token.kind);
    let mut depth = 0;
    for kind in kinds.by_ref() {
        depth += i64::from(matches!(kind, Begin | Is)) - i64::from(kind == End);
        if depth == 0 {
            break;
        }
    }
    kinds.any(|kind| matches!(kind, Semicolon | End | Else | Fi | Done))
}
