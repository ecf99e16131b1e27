//! The parts of the language that a generated program may use.
//!
//! Each random program gets a random subset. One that leaves most features out uses the rest far
//! more densely, and so meets combinations that a program with everything almost never does.

use clap::ValueEnum;
use fastrand::Rng;

use super::{End, Sample};
use crate::diagnostics::Phase;
use crate::syntax::lexer::{self, TokenKind};

/// Something that a program can do without. The comments are the text of `--help`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Feature {
    /// `char`, `ord` and `chr`
    #[value(alias = "char")]
    Chars,
    /// `string` and its literals
    #[value(alias = "string")]
    Strings,
    /// Arrays and `len`
    #[value(alias = "array")]
    Arrays,
    /// Arrays of arrays
    NestedArrays,
    /// Pairs and `null`
    #[value(alias = "pair")]
    Pairs,
    /// Pairs inside pairs
    NestedPairs,
    /// `free`
    Free,
    /// `read`
    Read,
    /// `exit`
    Exit,
    /// `/` and `%`
    Division,
    /// Constants that take more than one instruction
    LargeNumbers,
    /// `if`
    #[value(alias = "if")]
    Conditionals,
    /// `while`
    #[value(alias = "while")]
    Loops,
    /// Variables that hide others of their name
    Shadowing,
    /// Functions and calls
    #[value(alias = "function", alias = "calls")]
    Functions,
    /// Functions that call themselves
    Recursion,
    /// Functions that call each other
    MutualRecursion,
    /// More arguments than fit in registers
    ManyArguments,
    /// More variables or code than registers, offsets and literal pools can reach
    #[value(alias = "many-variables")]
    LargePrograms,
    /// Programs that end in a run-time error
    #[value(alias = "run-time-errors")]
    RuntimeErrors,
    /// Programs with a syntax error
    SyntaxErrors,
    /// Programs with a semantic error
    SemanticErrors,
}

impl Feature {
    /// Of 16 random programs, how many have the feature.
    fn share(self) -> u8 {
        match self {
            // These programs take the longest to compile.
            Feature::LargePrograms => 1,
            Feature::Conditionals | Feature::Loops | Feature::Functions | Feature::Arrays => 13,
            _ => 10,
        }
    }

    /// The feature that a token shows, given the one after it.
    fn of_token(kind: TokenKind, next: TokenKind) -> Option<Self> {
        use TokenKind::*;
        Some(match (kind, next) {
            (Char | CharLiteral | Ord | Chr, _) => Self::Chars,
            (String | StringLiteral, _) => Self::Strings,
            (CloseBracket, OpenBracket) => Self::NestedArrays,
            (OpenBracket | Len, _) => Self::Arrays,
            (Pair, OpenParen) | (Newpair | Null, _) => Self::Pairs,
            (Pair, _) | (Fst | Snd, Fst | Snd) => Self::NestedPairs,
            (Fst | Snd, _) => Self::Pairs,
            (Free, _) => Self::Free,
            (Read, _) => Self::Read,
            (Exit, _) => Self::Exit,
            (Slash | Percent, _) => Self::Division,
            (If, _) => Self::Conditionals,
            (While, _) => Self::Loops,
            (Is | Call | Return, _) => Self::Functions,
            _ => return None,
        })
    }
}

/// A set of features.
#[derive(Clone, Copy)]
pub(crate) struct Features(u32);

impl Features {
    pub(crate) const ALL: Self = Self(u32::MAX);

    pub(super) fn random(random: &mut Rng) -> Self {
        let all = Feature::value_variants().iter();
        let chosen = all.filter(|feature| random.u8(..16) < feature.share());
        Features(chosen.map(|&feature| 1 << feature as u32).sum())
    }

    pub(crate) fn without(self, feature: Feature) -> Self {
        let rest = Self(self.0 & !(1 << feature as u32));
        match feature {
            Feature::Recursion => rest.without(Feature::MutualRecursion),
            _ => rest,
        }
    }

    pub(super) fn within(self, allowed: Self) -> Self {
        Self(self.0 & allowed.0)
    }

    pub(super) fn has(self, feature: Feature) -> bool {
        self.0 & 1 << feature as u32 != 0
    }

    /// Whether `text` uses only these features, as far as its tokens show.
    pub(super) fn admit_text(self, text: &str) -> bool {
        let tokens = Vec::from_iter(lexer::tokens(text));
        tokens.iter().enumerate().all(|(index, token)| {
            let next = tokens
                .get(index + 1)
                .map_or(TokenKind::EndOfFile, |next| next.kind);
            let is_large = token.kind == TokenKind::IntLiteral && token.span.range().len() > 3;
            (!is_large || self.has(Feature::LargeNumbers))
                && Feature::of_token(token.kind, next).is_none_or(|feature| self.has(feature))
        })
    }

    /// As [`Self::admit_text`], and the way that the program ends counts too.
    pub(super) fn admit(self, sample: &Sample) -> bool {
        let ending = match sample.end {
            End::Failed(_) => Some(Feature::RuntimeErrors),
            End::Rejected {
                phase: Phase::Syntax,
                ..
            } => Some(Feature::SyntaxErrors),
            End::Rejected {
                phase: Phase::Semantic,
                ..
            } => Some(Feature::SemanticErrors),
            End::Exited(_) | End::Undefined(_) | End::OutOfFuel => None,
        };
        ending.is_none_or(|feature| self.has(feature)) && self.admit_text(sample.source.text())
    }
}
