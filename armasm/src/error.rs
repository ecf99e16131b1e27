//! What can go wrong in assembly, as data.

use std::sync::Arc;

use wacc_source::{Diagnostic, Drawing, Encoding, Lookalike, Severity, Source, Span, printable};

use crate::assemble::MAX_OUTPUT_BYTES;
use crate::isa::Processor;
use crate::syntax::{near_directive, near_instruction};

/// A mistake in a program. It displays as a one-line message.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{}", printable(&.problem.to_string()))]
pub struct Error {
    pub(crate) problem: Problem,
    pub(crate) span: Option<Span>,
    /// The file that the span is in, if that is not the main source.
    pub(crate) included: Option<Arc<Source>>,
    pub(crate) note: Option<Note>,
}

/// More about an error than its own line shows.
#[derive(Clone, Debug)]
pub(crate) enum Note {
    /// The faulty statement, when the line is only the macro or repetition that made it.
    Expansion(Box<str>),
    /// A branch after which a pool would be within reach.
    PoolPlace(Span),
}

/// Something that is accepted here and would not be by GNU as. It displays as a one-line message.
#[derive(Clone, Debug, thiserror::Error)]
#[error(
    "{} {encoding}, which GNU as cannot read; save it as plain UTF-8 with LF line ends",
    printable(.file)
)]
pub struct Warning {
    file: String,
    encoding: Encoding,
}

impl Warning {
    pub(crate) fn about_encoding(source: &Source) -> Option<Self> {
        Some(Self {
            encoding: source.encoding()?,
            file: source.name().to_owned(),
        })
    }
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
    #[error("{}", .0.message)]
    Lacking(Box<Lack>),
    #[error("`{0}` is among the instructions of {1} that are not supported")]
    LeftOut(String, &'static str),
    #[error("without `.f64` this is a move of NEON, which is not supported")]
    NeonMove,
    #[error("expected the type `.f32` or `.f64`; the others are NEON's, which is not supported")]
    IntegerType,
    #[error("this number cannot be encoded as an immediate")]
    BadFloatImmediate,
    #[error("`=` takes the bits of a number, as an integer")]
    FloatAfterEquals,
    #[error("this number is too large for an `{0}`")]
    FloatTooLarge(&'static str),
    #[error("the chosen `.arch` or `.cpu` has no `{0}`")]
    NotInChosenVersion(String),
    #[error("`{0}` is unified syntax, and the syntax here is divided")]
    UnifiedOnly(String, String),
    #[error("this is {0} assembly, not 32-bit ARM")]
    Foreign(&'static str),
    #[error("this is WACC, not assembly")]
    Wacc,
    #[error("this is C, not assembly")]
    C,
    #[error("U+{:04X} ({}) cannot be used here", u32::from(.0.character), .0.name)]
    Lookalike(Box<Lookalike>),
    #[error("the byte {0:#04x} is not UTF-8, so it can only be in a comment or a string")]
    NotUtf8(u8),
    #[error("this instruction is unpredictable with {0} here")]
    Unpredictable(&'static str),
    #[error("this has no `{0}`")]
    Unclosed(&'static str),
    #[error("this has no `{0}` before it")]
    Unopened(&'static str),
    #[error("the macro needs a value for `{0}`")]
    MissingArgument(String),
    #[error("macros, repetitions and included files are nested more than {0} deep")]
    ExpansionTooDeep(u32),
    #[error("macros, repetitions and included files expand to more than {0} MiB")]
    ExpansionTooLarge(usize),
    #[error("`.org` cannot move backwards")]
    Backwards,
    /// In the words of the source, or of the reader of included files.
    #[error("{0}")]
    Stated(String),
    #[error("{0} is not supported")]
    Unsupported(&'static str),
    #[error("this instruction cannot have a condition")]
    Unconditional,
    #[error("this expression is nested more than {0} deep")]
    TooDeep(usize),
    #[error("`{0}` is defined in terms of itself")]
    Circular(String),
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
    #[error("this instruction is not aligned to 4 bytes")]
    MisalignedBranch,
    #[error("a string cannot hold a raw NUL byte")]
    NulInString,
    #[error("only the last operand can be an immediate")]
    SecondImmediate,
    #[error("the literal pool is {0} bytes too far away")]
    PoolTooFar(i64),
    #[error("no `.file` has the number {0}")]
    UnknownFile(u32),
    #[error("this section can hold only zeros")]
    DataInZeroSection,
    #[error("`{0}` is the name of a section, so it cannot be defined as a symbol too")]
    SectionName(String),
    #[error("the output is larger than the limit of {} MiB", MAX_OUTPUT_BYTES >> 20)]
    TooLarge,
    #[error("the section is larger than the 4 GiB that can be addressed")]
    PastAddressSpace,
    #[error("the source is larger than the limit of {0} MiB")]
    SourceTooLarge(usize),
    #[error("cannot make the object: {0}")]
    Object(String),
}

/// An instruction that the chosen processor lacks, and how to choose one that has it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Lack {
    pub(crate) message: String,
    pub(crate) directive: &'static str,
    pub(crate) processor: Processor,
    /// Whether an earlier directive made the choice, so that `--cpu` alone would not help.
    pub(crate) overrides_flag: bool,
    /// What to do instead on ARMv6.
    pub(crate) alternative: Option<&'static str>,
}

impl Lack {
    fn help(&self) -> String {
        let Self {
            directive,
            processor,
            ..
        } = self;
        let mut help = format!("put `{directive}` before it, or pass `--cpu {processor}`");
        if self.overrides_flag {
            help += " and remove the directive that chose otherwise";
        }
        if let Some(alternative) = self.alternative {
            help = format!("{help}; for a Pi 1 or Zero, {alternative}");
        }
        help
    }
}

impl Problem {
    /// `value`, if it lies from `least` to `most`.
    pub(crate) fn check_range(value: i64, least: i64, most: i64) -> Result<i64, Self> {
        let fits = (least..=most).contains(&value);
        fits.then_some(value)
            .ok_or(Self::OutOfRange { value, least, most })
    }
}

/// Draws `errors` with their lines of `source`. The text has ANSI colours if `colour` is set.
pub fn render(errors: &[Error], source: &Source, colour: bool) -> String {
    let draw = |error: &Error| {
        let file = error.span.map(|_| error.included_file().unwrap_or(source));
        let drawing = Drawing::default().with(&error.diagnostic(), file);
        drawing.render(colour) + "\n\n"
    };
    errors.iter().map(draw).collect()
}

impl Error {
    pub(crate) fn new(problem: Problem, span: Option<Span>) -> Self {
        Self {
            problem,
            span,
            included: None,
            note: None,
        }
    }

    /// Where the mistake is, if the program was parsed from a source.
    pub fn span(&self) -> Option<Span> {
        self.span
    }

    /// The included file that [`span`](Self::span) is in, if it is not in the main source.
    pub fn included_file(&self) -> Option<&Source> {
        self.included.as_deref()
    }

    /// The name of the included file, if any, and the span in it, by which errors are ordered.
    pub(crate) fn place(&self) -> (Option<&str>, Option<Span>) {
        (self.included_file().map(Source::name), self.span)
    }

    /// The error with its notes and its help, in the form that every tool uses.
    pub fn diagnostic(&self) -> Diagnostic {
        let span = self.span.unwrap_or_default();
        let mut diagnostic = Diagnostic::new(Severity::Error, span, self.to_string());
        diagnostic.help.extend(self.help());
        match &self.note {
            Some(Note::Expansion(statement)) => {
                let statement = statement.replace('\t', " ");
                diagnostic.note(format!("in `{statement}`, to which this expands"))
            }
            Some(Note::PoolPlace(branch)) => {
                diagnostic.related(*branch, "put `.ltorg` after this branch")
            }
            None => diagnostic,
        }
    }

    /// What to do about it, where the message does not say.
    pub fn help(&self) -> Option<String> {
        Some(match &self.problem {
            Problem::UnknownInstruction(word) => {
                format!("did you mean `{}`?", near_instruction(word)?)
            }
            Problem::UnknownDirective(word) => format!("did you mean `{}`?", near_directive(word)?),
            Problem::UnifiedOnly(_, divided) => {
                format!("write `{divided}`, or put `.syntax unified` at the top of the file")
            }
            Problem::NotInChosenVersion(_) => "the Raspberry Pi is `.arch armv6kz`".to_owned(),
            Problem::Foreign(_) => {
                "have your compiler generate code for ARMv6, the ARM1176".to_owned()
            }
            Problem::Wacc => "give it to `wacc`, under a name that ends in .wacc".to_owned(),
            Problem::C => "compile it first, as with `arm-linux-gnueabi-gcc -S`".to_owned(),
            Problem::Lookalike(lookalike) => match lookalike.replacement.as_str() {
                "" => "delete it".to_owned(),
                " " => "replace it with an ordinary space".to_owned(),
                plain => format!("replace it with `{plain}`"),
            },
            Problem::Lacking(lack) => lack.help(),
            Problem::BadFloatImmediate => {
                "an immediate has 5 significant bits, and a size from 0.125 to 31; for any other, \
                 `vldr` from a `.float` or a `.double`"
                    .to_owned()
            }
            Problem::FloatAfterEquals => {
                "put the number in a `.float` or a `.double`, and `vldr` from its label".to_owned()
            }
            Problem::BadImmediate(value) => {
                format!("load it into a register first, as in `ldr r0, ={value}`")
            }
            Problem::PoolTooFar(_) if self.note.is_none() => {
                "put `b 1f`, `.ltorg` and `1:` on three lines soon after this load".to_owned()
            }
            Problem::OtherSection => "`ldr r0, =label` loads the address of any label".to_owned(),
            Problem::MisalignedTarget | Problem::MisalignedBranch => {
                "put `.align 2` between data and code".to_owned()
            }
            Problem::NulInString => "write it as `\\0`".to_owned(),
            Problem::SecondImmediate => {
                "put the first value in a register, with `mov` or `ldr`".to_owned()
            }
            _ => return None,
        })
    }
}
