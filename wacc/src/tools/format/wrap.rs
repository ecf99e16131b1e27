//! Writes lines out, and breaks those that are too long or have a comment inside.

use super::lines::Line;
use super::words::Word;
use crate::syntax::lexer::TokenKind::{Assign, CloseBracket, Comment, OpenBracket};

const WIDTH: usize = 100;
const INDENT: usize = 2;

/// The rest of a broken statement is indented twice, so that it is not taken for a body.
const CONTINUATION: usize = 2;

/// Deeper blocks are indented no further, which keeps the output linear in size.
const DEEPEST: usize = 30;

/// How many times a piece that is still too long is broken again, at its next best places.
const ATTEMPTS: u32 = 6;

pub(super) struct Page {
    text: Vec<u8>,
    line_end: &'static str,
    /// The width of the line so far, or `None` if a new one is due.
    column: Option<usize>,
    /// The depth of the next new line.
    depth: usize,
    continuation_depth: usize,
}

impl Page {
    pub(super) fn new(header: &[u8], line_end: &'static str) -> Self {
        Self {
            text: header.to_vec(),
            line_end,
            column: None,
            depth: 0,
            continuation_depth: 0,
        }
    }

    pub(super) fn finish(self) -> Vec<u8> {
        self.text
    }

    pub(super) fn write(&mut self, line: Line) {
        if line.blank_before {
            self.text.extend(self.line_end.as_bytes());
        }
        let (words, depth) = (line.words, line.depth.min(DEEPEST));
        let code = &words[..words.len() - usize::from(words[words.len() - 1].kind == Comment)];
        let fits =
            INDENT * depth + width(code) <= WIDTH && code.iter().all(|word| word.kind != Comment);
        match array_elements(words).filter(|_| !fits) {
            Some((first, last)) => {
                self.paragraph(&words[..first], depth, depth + CONTINUATION);
                self.paragraph(&words[first..last], depth + 1, depth + 1);
                self.paragraph(&words[last..], depth, depth);
            }
            None => self.paragraph(words, depth, depth + CONTINUATION),
        }
    }

    fn paragraph(&mut self, words: &[Word], depth: usize, continuation_depth: usize) {
        (self.depth, self.continuation_depth) = (depth, continuation_depth);
        for run in words.split_inclusive(|word| word.kind == Comment) {
            match run {
                [code @ .., comment] if comment.kind == Comment => {
                    self.fill(code, ATTEMPTS);
                    if comment.line_ends_before > 0 {
                        self.end_line();
                    }
                    self.put(comment);
                }
                _ => self.fill(run, ATTEMPTS),
            }
            self.end_line();
        }
    }

    /// Cuts the words at their best places, and puts as many pieces on each line as will fit.
    fn fill(&mut self, words: &[Word], attempts: u32) {
        let best = words
            .iter()
            .skip(1)
            .filter_map(|word| word.break_before)
            .min();
        if self.fits(words) || best.is_none() || attempts == 0 {
            return words.iter().for_each(|word| self.put(word));
        }
        for piece in words.chunk_by(|_, next| next.break_before != best) {
            if !self.fits(piece) && !std::ptr::eq(&piece[0], &words[0]) {
                self.end_line();
            }
            self.fill(piece, attempts - 1);
        }
    }

    fn fits(&self, words: &[Word]) -> bool {
        let start = self.column.map_or(INDENT * self.depth, |column| column + 1);
        start + width(words) <= WIDTH
    }

    fn put(&mut self, word: &Word) {
        let spaces = match self.column {
            Some(_) => usize::from(word.space_before),
            None => INDENT * self.depth,
        };
        self.text.extend(std::iter::repeat_n(b' ', spaces));
        self.text.extend(word.text);
        *self.column.get_or_insert(0) += spaces + word.text.len();
    }

    fn end_line(&mut self) {
        if self.column.take().is_some() {
            self.text.extend(self.line_end.as_bytes());
            self.depth = self.continuation_depth;
        }
    }
}

fn width(words: &[Word]) -> usize {
    let spaces = words
        .iter()
        .skip(1)
        .filter(|word| word.space_before)
        .count();
    spaces + words.iter().map(|word| word.text.len()).sum::<usize>()
}

/// Where the elements of the statement's array literal start and end, if it has one.
fn array_elements(words: &[Word]) -> Option<(usize, usize)> {
    let mut pairs = words.windows(2);
    let first = 2 + pairs.position(|pair| pair[0].kind == Assign && pair[1].kind == OpenBracket)?;
    let last = words.iter().rposition(|word| word.kind == CloseBracket)?;
    // A comment on the line of the opening bracket stays there.
    let stays = words[first].kind == Comment && words[first].line_ends_before == 0;
    Some((first + usize::from(stays), last))
}
