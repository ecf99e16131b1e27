//! Tokens, with the spaces between them and the places where a long line may break.

use wacc_source::Source;

use crate::syntax::binary_op;
use crate::syntax::lexer::{self, TokenKind};
use crate::syntax::operator::BinaryOp;

/// How well a break before a word would read. The least is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    brackets: u32,
    tightness: u8,
}

#[derive(Clone, Copy)]
pub(super) struct Word<'text> {
    pub(super) kind: TokenKind,
    pub(super) text: &'text [u8],
    pub(super) offset: u32,
    /// The line ends between the token before and this one, in the source.
    pub(super) line_ends_before: usize,
    pub(super) space_before: bool,
    pub(super) break_before: Option<Rank>,
}

/// What a token means for the space after it.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    /// The end of an operand or a type, after which a sign is a binary operator.
    Operand,
    /// An opening bracket or `!`, or a keyword that a bracket follows at once.
    Opener,
    Sign,
    Comma,
    Other,
}

/// The words from `start` on.
pub(super) fn words(source: &Source, start: u32) -> Vec<Word<'_>> {
    use TokenKind::*;
    let mut words: Vec<Word> = Vec::new();
    let (mut previous, mut previous_end, mut brackets) = (Part::Other, start, 0_u32);
    for token in lexer::tokens(source.text()).skip_while(|token| token.span.start < start) {
        let gap = &source.text()[previous_end as usize..token.span.start as usize];
        let space_before = match (previous, token.kind) {
            (_, Comment) => true,
            // `-5` is a literal and `- 5` a negation, so that space is the author's to choose.
            (Part::Sign, IntLiteral) => !gap.is_empty(),
            (Part::Sign, kind) => matches!(kind, Plus | Minus),
            (Part::Opener, _) | (Part::Operand, OpenParen | OpenBracket) => false,
            (_, kind) => !matches!(kind, CloseParen | CloseBracket | Comma | Semicolon),
        };
        let tightness = match previous {
            Part::Comma => Some(0),
            Part::Operand => binary_op(token.kind).map(BinaryOp::precedence),
            _ => None,
        };
        let follows_comment = words.last().is_some_and(|last| last.kind == Comment);
        let word = Word {
            kind: token.kind,
            text: &source.bytes()[token.span.range()],
            offset: token.span.start,
            line_ends_before: gap.matches('\n').count().max(follows_comment.into()),
            space_before,
            break_before: tightness.map(|tightness| Rank {
                brackets,
                tightness,
            }),
        };
        // A separator goes before the comments that parted it from what it follows.
        let comments = match token.kind {
            Comma | Semicolon => words
                .iter()
                .rev()
                .take_while(|word| word.kind == Comment)
                .count(),
            _ => 0,
        };
        words.insert(words.len() - comments, word);

        brackets += u32::from(matches!(token.kind, OpenParen | OpenBracket));
        brackets -= u32::from(matches!(token.kind, CloseParen | CloseBracket));
        previous_end = token.span.end;
        previous = match token.kind {
            Comment => previous,
            Name | IntLiteral | CharLiteral | StringLiteral | True | False | Null => Part::Operand,
            CloseParen | CloseBracket | Int | Bool | Char | String | Pair => Part::Operand,
            OpenParen | OpenBracket | Bang | Newpair => Part::Opener,
            Plus | Minus if previous != Part::Operand => Part::Sign,
            Comma => Part::Comma,
            _ => Part::Other,
        };
    }
    words
}
