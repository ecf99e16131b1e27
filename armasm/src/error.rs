//! What can go wrong in assembly, as data, and the one place that draws it.

use std::fmt::Write;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::source::{Source, Span};

/// A mistake in a program. It displays as a one-line message.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{problem}")]
pub struct Error {
    pub(crate) problem: Problem,
    pub(crate) span: Option<Span>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Problem {
    #[error("expected {0}")]
    Expected(&'static str),
    #[error("expected `{0}`")]
    ExpectedToken(&'static str),
    #[error("unknown instruction `{0}`")]
    UnknownInstruction(String),
    #[error("unknown directive `{0}`")]
    UnknownDirective(String),
    #[error("ARMv6 has no `{0}`")]
    LaterArchitecture(String),
    #[error("{0} is not supported")]
    Unsupported(&'static str),
    #[error("this instruction cannot have a condition")]
    Unconditional,
    #[error("this expression is nested too deeply, or defined in terms of itself")]
    TooDeep,
    #[error("#{0} cannot be encoded as an immediate")]
    BadImmediate(i64),
    #[error("{value} is out of range: it must be from {least} to {most}")]
    OutOfRange { value: i64, least: i64, most: i64 },
    #[error("`{0}` is already defined")]
    Redefined(String),
    #[error("`{0}` is not defined")]
    Undefined(String),
    #[error("this value must be a constant that is known here")]
    NotConstant,
    #[error("an object file cannot express this arithmetic on addresses")]
    NotRelocatable,
    #[error("the target must be a label in the same section")]
    OtherSection,
    #[error("the target is {0} bytes from pc, which this instruction cannot reach")]
    Unreachable(i64),
    #[error("the target is not aligned to 4 bytes")]
    MisalignedTarget,
    #[error("the literal pool is {0} bytes too far away")]
    PoolTooFar(i64),
    #[error("this section can hold only zeros")]
    DataInZeroSection,
    #[error("the program is larger than 1 GiB")]
    TooLarge,
    #[error("cannot make the object: {0}")]
    Object(String),
}

impl Problem {
    /// `value`, if it lies from `least` to `most`.
    pub(crate) fn check_range(value: i64, least: i64, most: i64) -> Result<i64, Self> {
        let fits = (least..=most).contains(&value);
        fits.then_some(value)
            .ok_or(Self::OutOfRange { value, least, most })
    }
}

impl Error {
    /// Where the mistake is, if the program was parsed from a source.
    pub fn span(&self) -> Option<Span> {
        self.span
    }

    /// What to do about it, where the message does not say.
    pub fn help(&self) -> Option<String> {
        Some(match self.problem {
            Problem::BadImmediate(value) => {
                format!("load it into a register first, as in `ldr r0, ={value}`")
            }
            Problem::PoolTooFar(_) => {
                "put `.ltorg` after an unconditional branch within 4 KB of this load".to_owned()
            }
            Problem::OtherSection => "`ldr r0, =label` loads the address of any label".to_owned(),
            Problem::MisalignedTarget => "put `.align 2` between data and code".to_owned(),
            _ => return None,
        })
    }
}

/// Draws `errors` with their lines of `source`. The text has ANSI colours if `colour` is set.
pub fn render(errors: &[Error], source: &Source, colour: bool) -> String {
    let renderer = if colour {
        Renderer::styled()
    } else {
        Renderer::plain()
    };
    let mut text = String::new();
    for error in errors {
        let mut group = Group::with_title(Level::ERROR.primary_title(error.to_string()));
        if let Some(span) = error.span {
            // Only the one line is handed over, so that many errors in a long file stay cheap.
            let number = source.line_number(span.start as usize);
            let line = source.line_range(number).unwrap_or_default();
            let [start, end] = [span.start, span.end]
                .map(|offset| (offset as usize).clamp(line.start, line.end) - line.start);
            let snippet = Snippet::source(&source.text()[line])
                .line_start(number)
                .path(source.name());
            group = group.element(snippet.annotation(AnnotationKind::Primary.span(start..end)));
        }
        if let Some(help) = error.help() {
            group = group.element(Level::HELP.message(help));
        }
        let _ = writeln!(text, "{}\n", renderer.render(&[group]));
    }
    text
}
