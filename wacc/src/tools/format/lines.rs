//! Groups words into indented lines, one for each statement, whatever its length.

use rustc_hash::FxHashSet;

use super::words::Word;
use crate::syntax::ast::{Statement, StatementKind, Tree};
use crate::syntax::lexer::TokenKind::{
    self, Begin, Comment, Do, Done, Else, End, Fi, If, Is, Semicolon, Then,
};

pub(super) struct Line<'a> {
    pub(super) depth: usize,
    pub(super) blank_before: bool,
    /// A comment may follow any of them.
    pub(super) words: &'a [Word<'a>],
}

/// A construct that has been opened and not closed.
#[derive(PartialEq)]
enum Open {
    Function,
    Block,
    /// An `if` written as `else if`, which is indented no further and ends in `fi fi`.
    ChainedIf,
}

pub(super) fn lines<'a>(words: &'a [Word<'a>], tree: &Tree) -> Vec<Line<'a>> {
    let sole_ifs = ifs_alone_in_an_else(tree);
    let mut nesting = Nesting::default();
    let mut lines: Vec<Line> = Vec::new();
    let (mut start, mut previous, mut next_code) = (0, Begin, 0);
    for (position, word) in words.iter().enumerate() {
        while next_code < position
            || words
                .get(next_code)
                .is_some_and(|next| next.kind == Comment)
        {
            next_code += 1;
        }
        let ends_block = words.get(next_code).is_none_or(|next| closes(next.kind));
        let follows_comment = position > 0 && words[position - 1].kind == Comment;
        let continues_chain = !follows_comment
            && match word.kind {
                Fi => nesting.just_closed == Some(Open::ChainedIf),
                _ => sole_ifs.contains(&word.offset),
            };
        let starts_line = match word.kind {
            _ if continues_chain => false,
            Semicolon => false,
            Comment if word.line_ends_before == 0 => false,
            _ => ends_block || ends_line(previous),
        };
        if starts_line {
            let is_at_an_edge = closes(word.kind) || opens(previous) && !follows_comment;
            let follows_function = nesting.just_closed.take_if(|last| *last == Open::Function);
            start = position;
            lines.push(Line {
                depth: nesting.depth_of(word.kind),
                blank_before: follows_function.is_some()
                    || word.line_ends_before > 1 && !is_at_an_edge,
                words: &[],
            });
        }
        if let Some(line) = lines.last_mut() {
            line.words = &words[start..=position];
        }
        if word.kind != Comment {
            nesting.pass(word.kind, continues_chain);
            previous = word.kind;
        }
    }
    lines
}

#[derive(Default)]
struct Nesting {
    /// Each open construct, with the depth of its own keywords.
    open: Vec<(Open, usize)>,
    /// What the last word closed.
    just_closed: Option<Open>,
}

impl Nesting {
    /// The depth of a line that starts with this token.
    fn depth_of(&self, first: TokenKind) -> usize {
        let innermost = self.open.last();
        innermost.map_or(0, |&(_, depth)| depth + usize::from(!closes(first)))
    }

    fn pass(&mut self, kind: TokenKind, continues_chain: bool) {
        self.just_closed = None;
        let depth = self.depth_of(kind);
        match kind {
            If if continues_chain => self.open.push((Open::ChainedIf, depth - 1)),
            Begin | If | Do => self.open.push((Open::Block, depth)),
            Is => self.open.push((Open::Function, depth)),
            End | Fi | Done => self.just_closed = self.open.pop().map(|(closed, _)| closed),
            _ => {}
        }
    }
}

fn opens(kind: TokenKind) -> bool {
    matches!(kind, Begin | Is | Then | Else | Do)
}

fn closes(kind: TokenKind) -> bool {
    matches!(kind, End | Else | Fi | Done)
}

fn ends_line(kind: TokenKind) -> bool {
    opens(kind) || closes(kind) || kind == Semicolon
}

/// Where each `if` starts that is the whole of an `else`.
fn ifs_alone_in_an_else(tree: &Tree) -> FxHashSet<u32> {
    let is_if = |statement: &Statement| matches!(statement.kind, StatementKind::If { .. });
    let statements = tree
        .nodes
        .blocks
        .values()
        .flat_map(|block| &block.statements);
    let sole_if = |statement: &Statement| match statement.kind {
        StatementKind::If { else_block, .. } => match &tree.nodes[else_block].statements[..] {
            [only] if is_if(only) => Some(only.span.start),
            _ => None,
        },
        _ => None,
    };
    statements.filter_map(sole_if).collect()
}
