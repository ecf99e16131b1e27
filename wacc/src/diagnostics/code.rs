//! The kinds of error. A code's name is shown to users and scripts, so it never changes.

use wacc_source::{Kind, Span};

use super::{Diagnostic, Severity};

/// Which rules a rejected program breaks. The exit code depends on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// The grammar, the range of literals, or the rule that functions return.
    Syntax,
    /// The rules of types and scopes.
    Semantic,
}

macro_rules! codes {
    ($($phase:ident $severity:ident { $($code:ident = $name:literal,)* })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[expect(clippy::enum_variant_names, reason = "variants are spelt as users see them")]
        pub(crate) enum Code {
            $($($code,)*)*
        }

        impl Code {
            #[cfg(test)]
            pub(crate) const ALL: &[Code] = &[$($(Code::$code,)*)*];

            pub(crate) fn name(self) -> &'static str {
                match self {
                    $($(Code::$code => $name,)*)*
                }
            }

            pub(crate) fn is_warning(self) -> bool {
                match self {
                    $($(Code::$code)|* => Severity::$severity == Severity::Warning,)*
                }
            }

            pub(crate) fn phase(self) -> Phase {
                match self {
                    $($(Code::$code)|* => Phase::$phase,)*
                }
            }
        }
    };
}

impl Kind for Code {
    fn severity(self) -> Severity {
        match self.is_warning() {
            true => Severity::Warning,
            false => Severity::Error,
        }
    }

    fn heading(self) -> Option<&'static str> {
        Some(match self.verdict().filter(|_| !self.is_warning())? {
            Phase::Syntax => "syntax error",
            Phase::Semantic => "semantic error",
        })
    }

    fn id(self) -> Option<&'static str> {
        Some(self.name())
    }
}

impl Code {
    /// Starts a diagnostic of this kind.
    pub(crate) fn at(self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(self, span, message)
    }

    /// Which rules a program with this error breaks, unless the fault is the host's.
    pub(crate) fn verdict(self) -> Option<Phase> {
        (self != Code::NoRoom).then_some(self.phase())
    }
}

codes! {
    Syntax Error {
        UnknownCharacter = "unknown-character",
        UnterminatedLiteral = "unterminated-literal",
        UnknownEscape = "unknown-escape",
        UnescapedQuote = "unescaped-quote",
        UnprintableCharacter = "unprintable-character",
        NotOneCharacter = "not-one-character",
        IntegerOutOfRange = "integer-out-of-range",
        UnexpectedToken = "unexpected-token",
        MisspeltKeyword = "misspelt-keyword",
        MissingSpace = "missing-space",
        KeywordAsName = "keyword-as-name",
        MissingBegin = "missing-begin",
        TextAfterProgram = "text-after-program",
        EmptyBlock = "empty-block",
        MissingSemicolon = "missing-semicolon",
        ExtraSemicolon = "extra-semicolon",
        UnclosedBlock = "unclosed-block",
        WrongCloser = "wrong-closer",
        StrayCloser = "stray-closer",
        MissingElse = "missing-else",
        AssignmentInCondition = "assignment-in-condition",
        MissingInitialiser = "missing-initialiser",
        MissingCall = "missing-call",
        CallAsStatement = "call-as-statement",
        MisplacedValue = "misplaced-value",
        MisplacedFunction = "misplaced-function",
        NestedPairType = "nested-pair-type",
        BarePair = "bare-pair",
        MissingReturn = "missing-return",
        PastedCharacter = "pasted-character",
        MalformedNumber = "malformed-number",
        MissingKeyword = "missing-keyword",
        MissingType = "missing-type",
        UnknownType = "unknown-type",
        ExtraComma = "extra-comma",
        NotAStatement = "not-a-statement",
        ForeignComment = "foreign-comment",
        ForeignOperator = "foreign-operator",
        Braces = "braces",
        CompoundAssignment = "compound-assignment",
        ForLoop = "for-loop",
        Pointer = "pointer",
        ArrayDeclaration = "array-declaration",
        TooDeep = "too-deep",
        NoRoom = "no-room",
    }
    Semantic Error {
        UndefinedVariable = "undefined-variable",
        UndefinedFunction = "undefined-function",
        DuplicateVariable = "duplicate-variable",
        DuplicateParameter = "duplicate-parameter",
        DuplicateFunction = "duplicate-function",
        TypeMismatch = "type-mismatch",
        WrongOperand = "wrong-operand",
        Incomparable = "incomparable",
        MixedArray = "mixed-array",
        NotAnArray = "not-an-array",
        NotAPair = "not-a-pair",
        NullPair = "null-pair",
        UnknownElementType = "unknown-element-type",
        NotReadable = "not-readable",
        NotFreeable = "not-freeable",
        ArgumentCount = "argument-count",
        ArgumentOrder = "argument-order",
        ReturnFromMain = "return-from-main",
    }
    Semantic Warning {
        UnusedVariable = "unused-variable",
        UnusedParameter = "unused-parameter",
        UnusedFunction = "unused-function",
        UnreachableCode = "unreachable-code",
        CertainFailure = "certain-failure",
    }
}
