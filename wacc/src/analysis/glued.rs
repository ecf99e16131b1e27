//! A keyword that has run into the word beside it, as in `println42` or `intx = 1`.
//!
//! Such a word is a proper name, so neither the lexer nor the parser can tell that it is wrong.
//! It is looked for only in a rejected program, and a space is advised only where the program has
//! fewer errors with it. The verdict never changes: `intx = 1` stays a semantic error.

use rustc_hash::FxHashSet;

use super::{all_errors, errors_of, trials_for};
use crate::diagnostics::{Code, Diagnostic, Phase};
use crate::edition::Edition;
use crate::syntax::ast::{BaseType, StatementKind, Tree};
use crate::syntax::lexer::{self, TokenKind};
use crate::syntax::{self, Span, starts_type};

/// The length of `println` and of `newpair`.
const LONGEST_KEYWORD: usize = 7;

/// A name that may be two words.
#[derive(Clone, Copy)]
struct Split {
    word: Span,
    /// The offset at which the second word starts.
    gap: u32,
}

/// A text with the spaces that it lacked.
pub(super) struct Spaced {
    pub(super) text: String,
    splits: Vec<Split>,
    phase: Phase,
}

impl Spaced {
    /// Finds the spaces, if there are any, whose lack explains some of the `errors` of `text`.
    pub(super) fn find(
        text: &str,
        edition: Edition,
        tree: &Tree,
        errors: &[Diagnostic],
    ) -> Option<Self> {
        let phase = errors.first()?.code.phase();
        let mut splits = suspects(text, tree, errors);
        if splits.is_empty() {
            return None;
        }
        let count_errors = |splits: &[Split]| {
            let text = with_spaces(text, splits);
            match phase {
                Phase::Syntax => (syntax::parse(&text, edition).1.len(), 0),
                Phase::Semantic => {
                    let found = all_errors(&text, edition);
                    (found.syntax.len(), found.semantic.len())
                }
            }
        };
        // One glued word can hide the next, so all are split, and then those not needed are joined.
        let mut fewest = count_errors(&splits);
        for index in (0..splits.len()).rev() {
            let split = splits.remove(index);
            match count_errors(&splits) {
                count if count <= fewest => fewest = count,
                _ => splits.insert(index, split),
            }
        }
        let at_first = match phase {
            Phase::Syntax => (errors.len(), 0),
            Phase::Semantic => (0, errors.len()),
        };
        (fewest < at_first).then(|| Spaced {
            text: with_spaces(text, &splits),
            splits,
            phase,
        })
    }

    /// The errors that the spaces do not cure, unless they are of a later phase.
    pub(super) fn errors_left(&self, edition: Edition) -> Vec<Diagnostic> {
        let mut errors = errors_of(&self.text, edition);
        errors.retain(|error| error.code.phase() == self.phase);
        errors
    }

    /// The errors of the `original` text: one for each space, and those `left` in the spaced text.
    pub(super) fn errors(&self, original: &str, mut left: Vec<Diagnostic>) -> Vec<Diagnostic> {
        let spaces: Vec<u32> = (self.splits.iter().zip(0..))
            .map(|(split, earlier)| split.gap + earlier)
            .collect();
        let unspaced = |offset| offset - spaces.partition_point(|&space| space < offset) as u32;
        for span in left.iter_mut().flat_map(spans_mut) {
            (span.start, span.end) = (unspaced(span.start), unspaced(span.end));
        }
        left.extend((self.splits.iter()).map(|&split| missing_space(original, split, self.phase)));
        left.sort_by_key(|error| error.primary.span.start);
        left
    }
}

fn missing_space(text: &str, Split { word, gap }: Split, phase: Phase) -> Diagnostic {
    let whole = &text[word.range()];
    let (first, second) = whole.split_at((gap - word.start) as usize);
    let error = match phase {
        Phase::Syntax => {
            let message = format!("missing space between `{first}` and `{second}`");
            Code::MissingSpace.at(word, message)
        }
        Phase::Semantic => {
            Code::UndefinedVariable.at(word, format!("there is no variable `{whole}` here"))
        }
    };
    let title = format!("write `{first} {second}`");
    (error.label("this reads as one name")).fix(title, Span::at(gap), " ")
}

fn with_spaces(text: &str, splits: &[Split]) -> String {
    let mut spaced = String::new();
    let mut copied = 0;
    for split in splits {
        spaced += &text[copied..split.gap as usize];
        spaced.push(' ');
        copied = split.gap as usize;
    }
    spaced + &text[copied..]
}

/// The undeclared names that are a keyword and a number, another keyword or a name of the program.
fn suspects(text: &str, tree: &Tree, errors: &[Diagnostic]) -> Vec<Split> {
    let words = || {
        let names = lexer::tokens(text).filter(|token| token.kind == TokenKind::Name);
        names.map(|token| (token.span, &text[token.span.range()]))
    };
    let declared = declared_names(text, tree);
    let mut names: FxHashSet<&str> = words().map(|(_, word)| word).collect();
    // After a type, a name is new. But `integers` for `integer` is more likely a slip of the pen.
    for (span, word) in words().filter(|(_, word)| !declared.contains(word)) {
        let first = errors.partition_point(|error| error.primary.span.start < span.start);
        let is_misspelt = errors.get(first).is_some_and(|error| {
            let has_guess = error.code == Code::UndefinedVariable && !error.fixes.is_empty();
            error.primary.span == span && has_guess
        });
        let after_type = halves(word).find(|(first, _)| kind_of(first).is_some_and(starts_type));
        names.extend(after_type.filter(|_| !is_misspelt).map(|(_, name)| name));
    }
    let is_keyword = |half| {
        !matches!(
            kind_of(half),
            None | Some(TokenKind::Name | TokenKind::IntLiteral)
        )
    };
    let is_word = |half: &str| match kind_of(half) {
        // A single letter is a likely variable, even where its declaration is missing too.
        Some(TokenKind::Name) => half.len() == 1 || names.contains(half),
        other => other.is_some(),
    };
    words()
        .filter(|(_, word)| !declared.contains(word))
        .filter_map(|(span, word)| {
            // Of `println x` and `print lnx`, the longer keyword is the likelier.
            let keyword_first =
                halves(word).find(|&(one, other)| is_keyword(one) && is_word(other));
            let (first, _) = keyword_first
                .or_else(|| halves(word).find(|&(one, other)| is_word(one) && is_keyword(other)))?;
            let gap = span.start + first.len() as u32;
            Some(Split { word: span, gap })
        })
        .take(trials_for(text))
        .collect()
}

/// Each way to cut `word` that could leave a keyword, with the longest first half first.
fn halves(word: &str) -> impl Iterator<Item = (&str, &str)> {
    let near_an_end = |&cut: &usize| cut.min(word.len() - cut) <= LONGEST_KEYWORD;
    ((1..word.len()).rev().filter(near_an_end)).map(|cut| word.split_at(cut))
}

/// The kind of token that `text` is, if it is exactly one.
fn kind_of(text: &str) -> Option<TokenKind> {
    let first = lexer::tokens(text).next()?;
    (first.span.range().len() == text.len()).then_some(first.kind)
}

/// The names that have a proper declaration somewhere, whatever its scope.
fn declared_names<'text>(text: &'text str, tree: &Tree) -> FxHashSet<&'text str> {
    let headers = (tree.functions.iter())
        .flat_map(|function| function.parameters.iter().chain([&function.header]));
    let variables = (tree.nodes.blocks.values())
        .flat_map(|block| &block.statements)
        .filter_map(|statement| match &statement.kind {
            StatementKind::Declare { declaration, .. } => Some(declaration),
            _ => None,
        });
    (headers.chain(variables))
        .filter(|declaration| !matches!(tree.nodes[declaration.ty].base, BaseType::Error))
        .map(|declaration| declaration.name.text(text))
        .collect()
}

/// Every place that a diagnostic refers to.
fn spans_mut(diagnostic: &mut Diagnostic) -> impl Iterator<Item = &mut Span> {
    let labels = (diagnostic.related.iter_mut()).chain([&mut diagnostic.primary]);
    let edits = diagnostic.fixes.iter_mut().flat_map(|fix| &mut fix.edits);
    (labels.map(|label| &mut label.span)).chain(edits.map(|edit| &mut edit.span))
}
