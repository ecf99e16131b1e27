//! The wording of each syntax error.

use super::Span;
use super::ast::{Statement, StatementKind};
use super::lexer::{Token, TokenKind};
use crate::diagnostics::{Code, Diagnostic};
use crate::stack::MAX_DEPTH;

pub(super) fn unknown_character(span: Span, text: &str) -> Diagnostic {
    let shown = text.escape_debug();
    let error = Code::UnknownCharacter
        .at(span, format!("`{shown}` has no meaning in WACC"))
        .label("unexpected character");
    match text {
        "&" | "|" => error.fix("the operator is doubled", span, text.repeat(2)),
        "{" | "}" => {
            error.note("blocks are `begin ... end`, `then ... else ... fi` and `do ... done`")
        }
        _ => error,
    }
}

pub(super) fn unterminated_literal(span: Span, quote: &str) -> Diagnostic {
    Code::UnterminatedLiteral
        .at(span, "this literal is never closed")
        .label(format!("no closing `{quote}` on this line"))
}

pub(super) fn unknown_escape(span: Span) -> Diagnostic {
    Code::UnknownEscape
        .at(span, "unknown escape sequence")
        .note(r#"the escapes are \0, \b, \t, \n, \f, \r, \", \' and \\"#)
}

pub(super) fn unescaped_quote(span: Span, quote: char) -> Diagnostic {
    Code::UnescapedQuote
        .at(span, format!("`{quote}` must be escaped inside a literal"))
        .fix("put a backslash before it", Span::at(span.start), "\\")
}

pub(super) fn unprintable(span: Span, character: char) -> Diagnostic {
    let error = Code::UnprintableCharacter
        .at(span, "a literal can hold only printable ASCII characters")
        .label(format!("this is U+{:04X}", u32::from(character)));
    match character {
        '\t' => error.fix("write a tab as an escape", span, "\\t"),
        _ => error,
    }
}

pub(super) fn not_one_character(span: Span, spelling: &str) -> Diagnostic {
    let inner = &spelling[1..spelling.len() - 1];
    Code::NotOneCharacter
        .at(span, "a character literal holds exactly one character")
        .fix("a string has double quotes", span, format!("\"{inner}\""))
}

pub(super) fn integer_out_of_range(span: Span) -> Diagnostic {
    Code::IntegerOutOfRange
        .at(span, "this number does not fit in an `int`")
        .note(format!("an `int` is from {} to {}", i32::MIN, i32::MAX))
}

pub(super) fn unexpected_token(found: Token, text: &str, wanted: &str) -> Diagnostic {
    let description = match found.kind {
        TokenKind::EndOfFile => "the end of the file".to_owned(),
        TokenKind::StringLiteral => "a string".to_owned(),
        TokenKind::CharLiteral => "a character".to_owned(),
        _ => format!("`{text}`"),
    };
    let message = format!("expected {wanted}, found {description}");
    Code::UnexpectedToken
        .at(found.span, message)
        .label(format!("expected {wanted}"))
}

pub(super) fn misspelt_keyword(span: Span, word: &str, keyword: TokenKind) -> Diagnostic {
    let keyword = keyword.spelling();
    Code::MisspeltKeyword
        .at(span, format!("`{word}` is not a keyword"))
        .fix(format!("did you mean `{keyword}`?"), span, keyword)
}

pub(super) fn keyword_as_name(span: Span, keyword: &str) -> Diagnostic {
    Code::KeywordAsName
        .at(span, format!("`{keyword}` is a keyword"))
        .label("it cannot be used as a name")
}

pub(super) fn missing_begin(first: Span) -> Diagnostic {
    Code::MissingBegin
        .at(first, "a program starts with `begin`")
        .label("expected `begin`")
        .note("the whole program, functions included, goes between `begin` and `end`")
}

pub(super) fn text_after_program(extra: Span, end: Span) -> Diagnostic {
    Code::TextAfterProgram
        .at(extra, "only comments can follow the program's last `end`")
        .label("this is outside the program")
        .related(end, "the program ends here")
}

pub(super) fn empty_block(closer: Span) -> Diagnostic {
    Code::EmptyBlock
        .at(closer, "a block needs at least one statement")
        .label("expected a statement before this")
        .fix("`skip` does nothing", Span::at(closer.start), "skip ")
}

pub(super) fn missing_semicolon(gap: Span, next: Span) -> Diagnostic {
    Code::MissingSemicolon
        .at(gap, "missing `;` between two statements")
        .label("expected `;`")
        .related(next, "the next statement starts here")
        .fix("separate them", gap, ";")
}

pub(super) fn trailing_semicolon(semicolon: Span) -> Diagnostic {
    Code::ExtraSemicolon
        .at(semicolon, "the last statement of a block takes no `;`")
        .label("no statement follows this")
        .fix("remove it", semicolon, "")
}

pub(super) fn semicolon_after_function(semicolon: Span) -> Diagnostic {
    Code::ExtraSemicolon
        .at(semicolon, "a function takes no `;` after its `end`")
        .fix("remove it", semicolon, "")
}

/// A function's opener is an `is` that is placed at the function's name.
fn construct(opener: Token) -> &'static str {
    match opener.kind {
        TokenKind::Is => "function",
        TokenKind::If | TokenKind::Then => "`if`",
        TokenKind::While | TokenKind::Do => "`while`",
        _ => "`begin`",
    }
}

pub(super) fn unclosed(opener: Token, closer: TokenKind, gap: Span) -> Diagnostic {
    let (construct, closer) = (construct(opener), closer.spelling());
    Code::UnclosedBlock
        .at(gap, format!("missing `{closer}`"))
        .label(format!("expected `{closer}`"))
        .related(opener.span, format!("this {construct} is never closed"))
        .fix("close it", gap, format!(" {closer}"))
}

pub(super) fn wrong_closer(opener: Token, closer: TokenKind, found: Token) -> Diagnostic {
    let (construct, closer) = (construct(opener), closer.spelling());
    let message = format!("expected `{closer}`, found `{}`", found.kind.spelling());
    Code::WrongCloser
        .at(found.span, message)
        .related(opener.span, format!("this {construct} needs `{closer}`"))
        .fix("change the keyword", found.span, closer)
}

pub(super) fn stray_closer(stray: Token) -> Diagnostic {
    let keyword = stray.kind.spelling();
    Code::StrayCloser
        .at(stray.span, format!("this `{keyword}` belongs to nothing"))
        .fix("remove it", stray.span, "")
}

pub(super) fn missing_else(opener: Span, gap: Span) -> Diagnostic {
    Code::MissingElse
        .at(gap, "every `if` needs an `else`")
        .label("expected `else`")
        .related(opener, "this `if` has none")
        .fix("add a branch that does nothing", gap, " else skip")
}

pub(super) fn assignment_in_condition(sign: Span) -> Diagnostic {
    Code::AssignmentInCondition
        .at(sign, "a condition cannot assign")
        .fix("compare with `==`", sign, "==")
}

pub(super) fn missing_initialiser(name: Span) -> Diagnostic {
    Code::MissingInitialiser
        .at(name, "a variable needs a value when it is declared")
        .label("expected `=` and a value after this")
}

pub(super) fn missing_call(name: Span) -> Diagnostic {
    Code::MissingCall
        .at(name, "a function is called with the keyword `call`")
        .note("a call is the whole right side of an assignment: `int y = call f(x)`")
        .fix("add `call`", Span::at(name.start), "call ")
}

pub(super) fn call_as_statement(start: Span) -> Diagnostic {
    Code::CallAsStatement
        .at(start, "a call is not a statement")
        .note("its result must be assigned, even if it is not needed: `int y = call f(x)`")
}

pub(super) fn misplaced_value(first: TokenKind, span: Span) -> Diagnostic {
    let what = match first {
        TokenKind::OpenBracket => "an array literal".to_owned(),
        keyword => format!("`{}`", keyword.spelling()),
    };
    Code::MisplacedValue
        .at(span, format!("{what} cannot be part of an expression"))
        .label("this can only be the whole right side of an assignment")
        .note("assign it to a variable first, and use the variable here")
}

pub(super) fn misplaced_function(name: Span) -> Diagnostic {
    Code::MisplacedFunction
        .at(name, "a function cannot be defined here")
        .note("functions come straight after the program's `begin`, before any statement")
}

pub(super) fn nested_pair_type(span: Span) -> Diagnostic {
    Code::NestedPairType
        .at(
            span,
            "a pair inside a pair does not state its element types",
        )
        .fix("write just `pair`", span, "pair")
}

pub(super) fn bare_pair(span: Span) -> Diagnostic {
    Code::BarePair
        .at(span, "this `pair` needs its element types")
        .label("expected a type such as `pair(int, char)`")
        .note("`pair` stands alone only as an element of another pair")
}

pub(super) fn missing_return(function: &str, name: Span, last: &Statement) -> Diagnostic {
    let message = format!("function `{function}` can end without `return` or `exit`");
    let error = Code::MissingReturn
        .at(last.span, message)
        .label("a path ends with this statement")
        .related(name, "in this function");
    match last.kind {
        StatementKind::While { .. } => {
            error.note("a `while` never counts as returning, so add a `return` after it")
        }
        _ => error.note("the last statement on every path must be `return` or `exit`"),
    }
}

pub(super) fn too_deep(span: Span) -> Diagnostic {
    Code::TooDeep
        .at(
            span,
            format!("nesting is more than {MAX_DEPTH} levels deep"),
        )
        .note("move the inner part into a variable or a function")
}
