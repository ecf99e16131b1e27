//! What each keyword does, for hover and completion.

use crate::syntax::lexer::TokenKind;

/// A line on the keyword, or `None` for a token that is not one.
pub(super) fn summary(kind: TokenKind) -> Option<&'static str> {
    use TokenKind::*;
    Some(match kind {
        Begin => "`begin ... end` encloses the program, or a block with a scope of its own.",
        End => "Closes a `begin` or a function.",
        Is => "Starts a function's body, each path of which ends in `return` or `exit`.",
        Skip => "Does nothing. It fills a block that would be empty.",
        Read => "Reads an `int` or a `char`. If there is none, the target keeps its value.",
        Free => "Frees an array or a pair, but not what it holds.",
        Return => "Ends the function with a result.",
        Exit => "Ends the program. The exit code is the low 8 bits of the `int`.",
        Print => "Prints a value.",
        Println => "Prints a value and a newline.",
        If | Then | Else | Fi => "`if condition then ... else ... fi` needs both of its branches.",
        While | Do | Done => "`while condition do ... done` repeats while the condition is true.",
        Newpair => "`newpair(first, second)` makes a pair, as the whole right side of an `=`.",
        Call => "`call name(arguments)` calls a function, as the whole right side of an `=`.",
        Fst => "The first element of a pair. It fails on `null`.",
        Snd => "The second element of a pair. It fails on `null`.",
        Int => "An integer from -2147483648 to 2147483647. Overflow is a run-time error.",
        Bool => "`true` or `false`.",
        Char => "An ASCII character, such as `'a'`.",
        String => "Text, such as `\"hello\"`.",
        Pair => "`pair(int, char)` refers to two values. A pair within one is written `pair`.",
        Len => "The number of elements of an array.",
        Ord => "The ASCII code of a `char`.",
        Chr => "The `char` with an ASCII code. It fails outside 0 to 127.",
        True | False => "A `bool`.",
        Null => "The pair that refers to nothing.",
        _ => return None,
    })
}

pub(super) fn is_keyword(kind: TokenKind) -> bool {
    summary(kind).is_some()
}

/// Whether the token is a name or a keyword.
pub(super) fn is_word(kind: TokenKind) -> bool {
    kind == TokenKind::Name || is_keyword(kind)
}
