//! The texts of WACC's run-time errors, each with its newline.

/// The texts from the 2023 edition on. Those in two parts have a number between them.
pub(crate) mod new {
    pub(crate) const OVERFLOW: &str = "fatal error: integer overflow or underflow occurred\n";
    pub(crate) const DIVIDE_BY_ZERO: &str = "fatal error: division or modulo by zero\n";
    pub(crate) const NULL_PAIR: &str = "fatal error: null pair dereferenced or freed\n";
    pub(crate) const OUT_OF_MEMORY: &str = "fatal error: out of memory\n";
    pub(crate) const BAD_INDEX: [&str; 2] = ["fatal error: array index ", " out of bounds\n"];
    pub(crate) const BAD_CHAR: [&str; 2] =
        ["fatal error: int ", " is not ascii character 0-127 \n"];
}

/// The texts of the 2015 and 2020 editions, where they differ.
pub(crate) mod old {
    pub(crate) const OVERFLOW: &str =
        "OverflowError: the result is too small/large to store in a 4-byte signed-integer.\n";
    pub(crate) const DIVIDE_BY_ZERO: &str = "DivideByZeroError: divide or modulo by zero\n";
    pub(crate) const NULL_PAIR: &str = "NullReferenceError: dereference a null reference\n";

    pub(crate) fn bad_index(index: i32) -> &'static str {
        if index < 0 {
            "ArrayIndexOutOfBoundsError: negative index\n"
        } else {
            "ArrayIndexOutOfBoundsError: index too large\n"
        }
    }
}
