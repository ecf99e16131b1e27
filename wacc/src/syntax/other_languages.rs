//! The wording of the errors that come from other languages, and from pasted text.

use super::Span;
use super::lexer::TokenKind;
use super::mend::characters;
use crate::diagnostics::{Code, Diagnostic};

/// Words that other languages have for WACC's keywords and operators.
pub(super) const SYNONYMS: &[(&str, TokenKind)] = &[
    ("and", TokenKind::And),
    ("or", TokenKind::Or),
    ("not", TokenKind::Bang),
    ("mod", TokenKind::Percent),
    ("div", TokenKind::Slash),
    ("boolean", TokenKind::Bool),
    ("integer", TokenKind::Int),
    ("long", TokenKind::Int),
    ("character", TokenKind::Char),
    ("str", TokenKind::String),
    ("length", TokenKind::Len),
    ("first", TokenKind::Fst),
    ("second", TokenKind::Snd),
    ("endif", TokenKind::Fi),
    ("endwhile", TokenKind::Done),
    ("od", TokenKind::Done),
    ("pass", TokenKind::Skip),
    ("puts", TokenKind::Println),
    ("echo", TokenKind::Println),
    ("delete", TokenKind::Free),
    ("bgn", TokenKind::Begin),
    ("start", TokenKind::Begin),
];

/// What to do without something that other languages have.
pub(super) fn advice(written: &str) -> Option<&'static str> {
    Some(match written {
        "break" | "continue" => "a loop ends only when its condition is false: test a `bool` there",
        "switch" | "case" | "?" => "choose with `if ... then ... else ... fi`",
        "void" => "every function returns a value: make it an `int` and end with `return 0`",
        "float" | "double" => "the only numbers are `int`s",
        "var" | "let" | "auto" | "const" => "a declaration starts with its type: `int x = 1`",
        "def" | "fn" | "func" | "function" => "a function is `int f(int x) is ... end`",
        "scanf" | "input" => "input is read into a variable with `read x`",
        "malloc" | "new" => {
            "memory comes from `newpair(a, b)` or an array literal such as `[0, 0]`"
        }
        "." => "there are no fields or methods: write `len a`, `fst p` or `snd p`",
        "^" => "there is no operator for powers or for bits",
        "{" | "}" => "blocks are `begin ... end`, `then ... else ... fi` and `do ... done`",
        "`" => "a character is written 'a', and a string \"abc\"",
        _ => return None,
    })
}

fn first_character(source: &str, span: Span) -> char {
    source[span.range()].chars().next().unwrap_or_default()
}

/// Lookalikes of one ASCII text, at one or more `places`.
pub(super) fn pasted(source: &str, places: &[Span]) -> Diagnostic {
    let character = first_character(source, places[0]);
    let plain = characters::replacement(character).unwrap_or_default();
    let (label, title) = match plain.as_str() {
        "" => ("this cannot be seen".to_owned(), "remove it".to_owned()),
        " " => (
            "this only looks like a space".to_owned(),
            "write an ordinary space".to_owned(),
        ),
        _ => (
            format!("this only looks like `{plain}`"),
            format!("write `{plain}`"),
        ),
    };
    let title = match places.len() {
        1 => title,
        count => format!("{title}, in {count} places"),
    };
    let message = format!("{} is not ASCII", characters::describe(character));
    Code::PastedCharacter
        .at(places[0], message)
        .label(label)
        .note("such characters come with text copied from a PDF or a web page")
        .fix_all(title, places.iter().map(|&place| (place, plain.clone())))
}

pub(super) fn word_outside_ascii(
    source: &str,
    letter: Span,
    word: Span,
    plain: Option<&str>,
) -> Diagnostic {
    let character = characters::describe(first_character(source, letter));
    match plain {
        Some(plain) => Code::PastedCharacter
            .at(letter, format!("{character} is not ASCII"))
            .fix(format!("write `{plain}` in plain letters"), word, plain),
        None => Code::UnknownCharacter
            .at(letter, format!("{character} cannot be part of a name"))
            .note("a name is made of the letters a to z and A to Z, digits and `_`"),
    }
}

pub(super) fn comment(source: &str, span: Span) -> Diagnostic {
    let opener = Span::of(span.start, "//".len());
    let written = &source[opener.range()];
    let error = Code::ForeignComment
        .at(
            opener,
            format!("a comment starts with `#`, not `{written}`"),
        )
        .note("a comment runs from `#` to the end of its line");
    let inside = source[opener.end as usize..span.end as usize].strip_suffix("*/");
    let Some(inside) = inside.filter(|_| written == "/*") else {
        return error.fix("write `#`", opener, "#");
    };
    let mut comment = format!("#{}", inside.trim_end().replace('\n', "\n#"));
    let after = source[span.end as usize..].trim_start_matches([' ', '\t']);
    if !after.is_empty() && !after.starts_with(['\r', '\n']) {
        comment.push('\n');
    }
    error.fix("start each line with `#`", span, comment)
}

pub(super) fn operator(span: Span, written: &str, meant: TokenKind) -> Diagnostic {
    let meant = meant.spelling();
    Code::ForeignOperator
        .at(span, format!("WACC has no `{written}` operator"))
        .fix(format!("write `{meant}`"), span, meant)
}

pub(super) fn joining(span: Span) -> Diagnostic {
    Code::ForeignOperator
        .at(span, "WACC has no `++` operator")
        .note("strings and arrays cannot be joined: print the parts one after another")
        .note("to add one to a variable, use a statement of its own: `x = x + 1`")
}

pub(super) fn braces(brace: Span, form: &str, edits: Vec<(Span, String)>) -> Diagnostic {
    Code::Braces
        .at(brace, "WACC does not use `{` and `}`")
        .label(form)
        .fix_all("replace the braces", edits)
}

pub(super) fn compound_assignment(
    operator: Span,
    written: &str,
    statement: Span,
    in_full: String,
) -> Diagnostic {
    Code::CompoundAssignment
        .at(operator, format!("WACC has no `{written}`"))
        .fix("write the assignment in full", statement, in_full)
}

pub(super) fn for_loop(keyword: Span) -> Diagnostic {
    Code::ForLoop
        .at(keyword, "WACC has no `for` loop")
        .label("the only loop is `while`")
        .note("to count: `int i = 0; while i < n do ...; i = i + 1 done`")
}

pub(super) fn else_if(word: Span, written: &str, end: Span) -> Diagnostic {
    let edits = [(word, "else if".to_owned()), (end, " fi".to_owned())];
    Code::MisspeltKeyword
        .at(word, format!("`{written}` is not a keyword"))
        .fix_all("write `else if`, which has a `fi` of its own", edits)
}

pub(super) fn pointer(star: Span) -> Diagnostic {
    Code::Pointer
        .at(star, "WACC has no pointers")
        .label("`*` only multiplies two numbers")
        .note("arrays and pairs are passed by reference, so a function can change their elements")
}

pub(super) fn brackets_after_name(brackets: Span, type_end: Span) -> Diagnostic {
    let edits = [(type_end, "[]".to_owned()), (brackets, String::new())];
    Code::ArrayDeclaration
        .at(brackets, "the `[]` of an array belongs to its type")
        .note("an array takes its length from its first value: `int[] a = [0, 0, 0]`")
        .fix_all("put `[]` after the type", edits)
}

pub(super) fn sized_array(size: Span) -> Diagnostic {
    Code::ArrayDeclaration
        .at(size, "an array's type does not state its length")
        .note("an array takes its length from its first value: `int[] a = [0, 0, 0]`")
        .fix("remove the length", size, "")
}
