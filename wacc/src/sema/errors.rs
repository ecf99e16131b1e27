//! The wording of each semantic error.

use super::typed::{BinaryOp, Side, Span};
use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::ast;

/// A value that an error is about, with its type in words.
pub(super) struct Found {
    pub(super) span: Span,
    pub(super) ty: String,
}

impl Found {
    fn error(&self, code: Code, message: impl Into<String>) -> Diagnostic {
        code.at(self.span, message).label(self.label())
    }

    fn label(&self) -> String {
        format!("this is {}", self.ty)
    }
}

/// Why a context wants the type that it does.
#[derive(Clone, Copy)]
pub(super) enum Reason {
    /// The type in a variable's declaration.
    Declared(Span),
    /// The left side of an assignment, and the declaration of the variable in it.
    Target(Span, Option<Span>),
    Parameter(Span),
    /// A function's return type.
    Result(Span),
    /// A rule of the language, in words.
    Rule(&'static str),
}

pub(super) fn type_mismatch(found: Found, wanted: &str, reason: Reason) -> Diagnostic {
    let message = format!("expected `{wanted}`, found {}", found.ty);
    let error = found.error(Code::TypeMismatch, message);
    match reason {
        Reason::Declared(span) => error.related(span, "the variable is declared with this type"),
        Reason::Target(span, declared_at) => {
            let error = error.related(span, "the value must fit this");
            match declared_at {
                Some(span) => error.related(span, "its type comes from this declaration"),
                None => error,
            }
        }
        Reason::Parameter(span) => error.related(span, "the parameter is declared here"),
        Reason::Result(span) => error.related(span, "the function returns this type"),
        Reason::Rule(rule) => error.note(rule),
    }
}

pub(super) fn invariant(mismatch: Diagnostic) -> Diagnostic {
    mismatch
        .note("a `char[]` can stand for a `string`, but not inside an array or a pair")
        .note("a `string` could then be stored where other code expects a `char[]`")
        .note("copy the elements into a new array or pair of the wanted type")
}

pub(super) fn string_as_array(mismatch: Diagnostic) -> Diagnostic {
    mismatch.note("a `string` cannot be changed, so it is no `char[]`; write one as `['h', 'i']`")
}

pub(super) fn undefined_variable(name: &str, span: Span) -> Diagnostic {
    Code::UndefinedVariable
        .at(span, format!("there is no variable `{name}` here"))
        .label("not declared in this scope")
}

pub(super) fn undefined_function(name: &str, span: Span) -> Diagnostic {
    Code::UndefinedFunction
        .at(span, format!("there is no function `{name}`"))
        .label("not defined in this program")
}

pub(super) fn did_you_mean(undefined: Diagnostic, meant: &str) -> Diagnostic {
    let span = undefined.primary.span;
    undefined.fix(format!("did you mean `{meant}`?"), span, meant)
}

pub(super) fn out_of_scope(undefined: Diagnostic, declared_at: Span) -> Diagnostic {
    undefined.related(declared_at, "this one is visible only in its own block")
}

pub(super) fn declared_later(undefined: Diagnostic, declared_at: Span) -> Diagnostic {
    undefined.related(declared_at, "this one exists only after its declaration")
}

pub(super) fn in_main_body(undefined: Diagnostic, declared_at: Span) -> Diagnostic {
    undefined
        .related(declared_at, "this one belongs to the main body")
        .note("a function cannot see the main body's variables; pass the value as an argument")
}

pub(super) fn in_other_function(undefined: Diagnostic, declared_at: Span) -> Diagnostic {
    undefined
        .related(declared_at, "this one belongs to its function")
        .note("values go into a function as arguments, and come out of it by `return`")
}

pub(super) fn function_as_variable(undefined: Diagnostic, name: &str) -> Diagnostic {
    undefined.note(format!(
        "`{name}` is a function, which can only be called: `call {name}(...)`"
    ))
}

fn duplicate(code: Code, message: String, again: Span, first: Span) -> Diagnostic {
    code.at(again, message)
        .label("declared again here")
        .related(first, "first declared here")
}

pub(super) fn duplicate_variable(name: &str, again: Span, first: Span) -> Diagnostic {
    let message = format!("`{name}` is already declared in this scope");
    duplicate(Code::DuplicateVariable, message, again, first)
        .note("to give it a new value, leave out the type")
}

pub(super) fn duplicate_parameter(name: &str, again: Span, first: Span) -> Diagnostic {
    let message = format!("two parameters are called `{name}`");
    duplicate(Code::DuplicateParameter, message, again, first)
}

pub(super) fn duplicate_function(name: &str, again: Span, first: Span) -> Diagnostic {
    let message = format!("two functions are called `{name}`");
    duplicate(Code::DuplicateFunction, message, again, first)
}

pub(super) fn wrong_operand(
    symbol: &str,
    wanted: &str,
    first: Found,
    second: Option<Found>,
) -> Diagnostic {
    let error = first.error(Code::WrongOperand, format!("`{symbol}` takes {wanted}"));
    match second {
        Some(second) => error.related(second.span, second.label()),
        None => error,
    }
}

pub(super) fn incomparable(op: BinaryOp, op_span: Span, left: Found, right: Found) -> Diagnostic {
    let message = format!("cannot compare {} with {}", left.ty, right.ty);
    Code::Incomparable
        .at(op_span, message)
        .related(left.span, left.label())
        .related(right.span, right.label())
        .note(format!("both sides of `{}` have one type", op.symbol()))
}

pub(super) fn mixed_array(element: Found, earlier: Found) -> Diagnostic {
    element
        .error(Code::MixedArray, "the elements of an array have one type")
        .related(
            earlier.span,
            format!("the array starts with {}", earlier.ty),
        )
}

pub(super) fn not_an_array(found: Found, is_string: bool) -> Diagnostic {
    let error = found.error(Code::NotAnArray, "only an array can be indexed");
    if is_string {
        error.note("a `string` is not an array; use a `char[]` to reach single characters")
    } else {
        error
    }
}

pub(super) fn not_a_pair(side: Side, found: Found) -> Diagnostic {
    found.error(Code::NotAPair, format!("`{}` takes a pair", side.keyword()))
}

pub(super) fn null_pair(side: Side, span: Span) -> Diagnostic {
    Code::NullPair
        .at(span, format!("`{}` cannot take `null`", side.keyword()))
        .label("this has no elements")
}

pub(super) fn unknown_element_type(span: Span) -> Diagnostic {
    Code::UnknownElementType
        .at(span, "the type of this element is not known")
        .label("this is inside a `pair` whose element types are erased")
        .note("go through a variable, whose declaration states the type")
}

pub(super) fn not_readable(found: Found) -> Diagnostic {
    found.error(Code::NotReadable, "`read` takes an `int` or a `char`")
}

pub(super) fn not_freeable(found: Found) -> Diagnostic {
    found.error(Code::NotFreeable, "`free` takes an array or a pair")
}

pub(super) fn argument_count(
    name: &str,
    call: Span,
    given: usize,
    definition: &ast::Function,
) -> Diagnostic {
    let arguments = |count| match count {
        0 => "no arguments".to_owned(),
        1 => "1 argument".to_owned(),
        _ => format!("{count} arguments"),
    };
    let wanted = arguments(definition.parameters.len());
    Code::ArgumentCount
        .at(call, format!("`{name}` takes {wanted}"))
        .label(format!("called with {}", arguments(given)))
        .related(definition.header.name.0, "defined here")
}

/// `moves` are the misplaced arguments, each with the text that belongs there.
pub(super) fn argument_order(
    name: &str,
    call: Span,
    parameters: Span,
    moves: Vec<(Span, String)>,
) -> Diagnostic {
    let message = format!("the arguments of `{name}` are in the wrong order");
    Code::ArgumentOrder
        .at(call, message)
        .related(parameters, "the parameters are in this order")
        .fix_all("put the arguments in the same order", moves)
}

pub(super) fn return_from_main(statement: Span) -> Diagnostic {
    let keyword = Span {
        start: statement.start,
        end: statement.end.min(statement.start + "return".len() as u32),
    };
    Code::ReturnFromMain
        .at(keyword, "the main body cannot `return`")
        .label("this is not inside a function")
        .fix("end the program with `exit`", keyword, "exit")
}
