//! The wording of each syntax error.

use super::ast::{BaseType, Expr, ExprKind, Statement, StatementKind, Type};
use super::lexer::{Token, TokenKind};
use super::mend::characters;
use super::operator::Side;
use super::{Span, other_languages};
use crate::diagnostics::{Code, Diagnostic};
use crate::threads::MAX_DEPTH;

pub(super) fn unknown_character(span: Span, text: &str) -> Diagnostic {
    let shown = match text.chars().next() {
        Some(character) if !character.is_ascii_graphic() => characters::describe(character),
        _ => format!("`{text}`"),
    };
    Code::UnknownCharacter
        .at(span, format!("{shown} has no meaning in WACC"))
        .label("unexpected character")
        .notes(other_languages::advice(text))
}

pub(super) fn unterminated_literal(span: Span, spelling: &str) -> Diagnostic {
    let quote = &spelling[..1];
    let content = spelling.trim_end_matches([' ', '\t', ';']);
    let end = Span::at(span.start + content.len() as u32);
    Code::UnterminatedLiteral
        .at(span, "this literal is never closed")
        .label(format!("no closing `{quote}` on this line"))
        .note(r"a literal stays on one line; a line break inside it is written `\n`")
        .fix("close it", end, quote)
}

pub(super) fn unknown_escape(span: Span) -> Diagnostic {
    Code::UnknownEscape
        .at(span, "unknown escape sequence")
        .label("a backslash starts an escape")
        .note(r#"the escapes are \0, \b, \t, \n, \f, \r, \", \' and \\"#)
        .note(r"a backslash itself is written `\\`")
}

pub(super) fn unescaped_quote(span: Span, quote: char) -> Diagnostic {
    Code::UnescapedQuote
        .at(span, format!("`{quote}` must be escaped inside a literal"))
        .fix("put a backslash before it", Span::at(span.start), "\\")
}

pub(super) fn unprintable(span: Span, character: char) -> Diagnostic {
    let error = Code::UnprintableCharacter
        .at(span, "a literal can hold only printable ASCII characters")
        .label(format!("this is {}", characters::describe(character)));
    match (character, characters::replacement(character)) {
        ('\t', _) => error.fix("write a tab as an escape", span, "\\t"),
        (_, Some(plain)) if plain.is_empty() => error.fix("remove it", span, plain),
        (_, Some(plain)) => {
            let escaped = plain.escape_default().to_string();
            error.fix(format!("write `{escaped}`"), span, escaped)
        }
        _ => error.note("ASCII has the letters a to z, without accents"),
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

pub(super) fn malformed_number(span: Span, text: &str) -> Diagnostic {
    let error = Code::MalformedNumber.at(span, format!("`{text}` is not a number or a name"));
    error.note(if text.contains('.') {
        "the only numbers are `int`s, which have no fraction"
    } else {
        "a number has only the digits 0 to 9, and a name cannot start with a digit"
    })
}

/// `place` is the token that was found, or the gap where something is missing.
pub(super) fn unexpected_token(found: Token, text: &str, wanted: &str, place: Span) -> Diagnostic {
    let description = match found.kind {
        TokenKind::EndOfFile => "the end of the file".to_owned(),
        TokenKind::StringLiteral => "a string".to_owned(),
        TokenKind::CharLiteral => "a character".to_owned(),
        _ if text.is_empty() => format!("`{}`", found.kind.spelling()),
        _ => format!("`{text}`"),
    };
    let message = format!("expected {wanted}, found {description}");
    Code::UnexpectedToken
        .at(place, message)
        .label(format!("expected {wanted}"))
}

pub(super) fn missing_keyword(keyword: TokenKind, place: Span, opener: Span) -> Diagnostic {
    let (after, owner) = match keyword {
        TokenKind::Is => ("the parameters", "function"),
        TokenKind::Then => ("the condition", "`if`"),
        _ => ("the condition", "`while`"),
    };
    let keyword = keyword.spelling();
    Code::MissingKeyword
        .at(place, format!("expected `{keyword}` after {after}"))
        .label(format!("expected `{keyword}`"))
        .related(opener, format!("for this {owner}"))
        .fix(format!("write `{keyword}`"), place, format!(" {keyword}"))
}

pub(super) fn missing_type(span: Span, name: &str, is_function: bool) -> Diagnostic {
    let what = if is_function {
        "the type of its result"
    } else {
        "a type"
    };
    Code::MissingType
        .at(span, format!("`{name}` needs {what} before it"))
        .label("expected a type first")
        .note(format!("write, for example, `int {name}`"))
}

pub(super) fn unknown_type(span: Span, word: &str) -> Diagnostic {
    Code::UnknownType
        .at(span, format!("`{word}` is not a type"))
        .label("expected `int`, `bool`, `char`, `string`, a pair or an array")
        .notes(other_languages::advice(word))
}

pub(super) fn extra_comma(comma: Span) -> Diagnostic {
    Code::ExtraComma.at(comma, "nothing follows this `,`").fix(
        "remove it, or add the next item",
        comma,
        "",
    )
}

pub(super) fn prose(line: Span) -> Diagnostic {
    Code::NotAStatement
        .at(line, "this text is not a statement")
        .fix(
            "if it is a comment, start it with `#`",
            Span::at(line.start),
            "# ",
        )
}

pub(super) fn lone_name(span: Span, word: &str) -> Diagnostic {
    let otherwise = "a statement starts with a keyword or a type, or assigns with `=`";
    Code::NotAStatement
        .at(span, format!("`{word}` is not a statement"))
        .note(other_languages::advice(word).unwrap_or(otherwise))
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
        .note(format!("choose another name, such as `{keyword}_`"))
}

pub(super) fn missing_begin(first: Span, edits: Vec<(Span, String)>) -> Diagnostic {
    Code::MissingBegin
        .at(first, "a program starts with `begin`")
        .label("expected `begin`")
        .note("the whole program, functions included, goes between `begin` and `end`")
        .fix_all("enclose the program", edits)
}

/// `preamble` is the start of the file, up to the end of its last line of prose.
pub(super) fn prose_before_program(preamble: &str) -> Diagnostic {
    let mut lines = Vec::new();
    let mut end = 0;
    for line in preamble.split_inclusive('\n') {
        end += line.len();
        let words = line.trim_ascii_start();
        if !words.is_empty() && !words.starts_with('#') {
            let start = (end - words.len()) as u32;
            lines.push(Span::of(start, words.trim_ascii_end().len()));
        }
    }
    let first = lines.first().copied().unwrap_or_default();
    let edits = (lines.iter()).map(|line| (Span::at(line.start), "# ".to_owned()));
    Code::MissingBegin
        .at(first, "only comments can come before the program's `begin`")
        .label("this is outside the program")
        .fix_all("if it is a comment, start each line with `#`", edits)
}

pub(super) fn no_program(start: Span, has_comments: bool) -> Diagnostic {
    let message = match has_comments {
        true => "the file is empty but for comments",
        false => "the file is empty",
    };
    Code::MissingBegin
        .at(start, message)
        .label("expected `begin`")
        .fix("start a program", start, "begin\n  skip\nend\n")
}

pub(super) fn text_after_program(extra: Span, end: Span) -> Diagnostic {
    Code::TextAfterProgram
        .at(extra, "only comments can follow the program's last `end`")
        .label("this is outside the program")
        .related(end, "the program ends here")
        .note("move it before that `end`, or remove the `end` if it comes too early")
}

pub(super) fn empty_block(closer: Token) -> Diagnostic {
    let body = match closer.kind {
        TokenKind::EndOfFile => " skip",
        _ => "skip ",
    };
    Code::EmptyBlock
        .at(closer.span, "a block needs at least one statement")
        .label("expected a statement before this")
        .fix("`skip` does nothing", Span::at(closer.span.start), body)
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

pub(super) fn stray_semicolon(semicolon: Span) -> Diagnostic {
    Code::ExtraSemicolon
        .at(semicolon, "a `;` stands only between two statements")
        .label("this one does not")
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
    let note = "each `if`, even one straight after `else`, has a `fi` of its own";
    let note = (closer == TokenKind::Fi).then_some(note);
    let (construct, closer) = (construct(opener), closer.spelling());
    Code::UnclosedBlock
        .at(gap, format!("missing `{closer}`"))
        .label(format!("expected `{closer}`"))
        .related(opener.span, format!("this {construct} is never closed"))
        .notes(note)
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

pub(super) fn unmarked_else(opener: Span, gap: Span) -> Diagnostic {
    Code::MissingElse
        .at(gap, "every `if` needs an `else`")
        .label("expected `else`")
        .related(opener, "this `if` has none")
        .note("if the next statement belongs to the first branch, put a `;` before it instead")
        .fix("start the second branch here", gap, " else")
}

pub(super) fn assignment_in_condition(sign: Span) -> Diagnostic {
    Code::AssignmentInCondition
        .at(sign, "`=` assigns, and an expression cannot")
        .label("expected `==`")
        .fix("compare with `==`", sign, "==")
}

pub(super) fn missing_initialiser(name: Span, ty: Type) -> Diagnostic {
    let value = match ty.base {
        _ if ty.dimensions > 0 => " = []",
        BaseType::Int | BaseType::Error => " = 0",
        BaseType::Bool => " = false",
        BaseType::Char => " = ' '",
        BaseType::String => " = \"\"",
        BaseType::Pair(..) | BaseType::ErasedPair => " = null",
    };
    Code::MissingInitialiser
        .at(name, "a variable needs a value when it is declared")
        .label("expected `=` and a value after this")
        .fix("give it a first value", Span::at(name.end), value)
}

pub(super) fn missing_call(name: Span) -> Diagnostic {
    Code::MissingCall
        .at(name, "a function is called with the keyword `call`")
        .label("expected `call` before this")
        .fix("add `call`", Span::at(name.start), "call ")
}

pub(super) fn call_as_statement(start: Span) -> Diagnostic {
    Code::CallAsStatement
        .at(start, "a call is not a statement")
        .note("its result must be assigned, even if it is not needed: `int y = call f(x)`")
}

pub(super) fn misplaced_value(value: &Expr) -> Diagnostic {
    let what = match value.kind {
        ExprKind::ArrayLiteral(_) => "an array literal",
        ExprKind::NewPair(..) => "`newpair`",
        ExprKind::PairElement { side, .. } => match side {
            Side::First => "`fst`",
            Side::Second => "`snd`",
        },
        _ => "a call",
    };
    Code::MisplacedValue
        .at(
            value.span,
            format!("{what} cannot be part of an expression"),
        )
        .label("this can only be the whole right side of an assignment")
}

pub(super) fn misplaced_function(name: Span, begin: Span) -> Diagnostic {
    Code::MisplacedFunction
        .at(name, "a function cannot be defined here")
        .related(begin, "the program starts here")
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

pub(super) fn missing_return(
    function: &str,
    name: Span,
    last: &Statement,
    follows_return: bool,
) -> Diagnostic {
    let message = format!("function `{function}` can end without `return` or `exit`");
    let error = Code::MissingReturn
        .at(last.span, message)
        .label("a path ends with this statement")
        .related(name, "in this function");
    match last.kind {
        StatementKind::While { .. } => {
            error.note("a `while` never counts as returning, so add a `return` after it")
        }
        _ if follows_return => {
            error.note("even after a `return`, nothing else may come last: move or remove this")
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
