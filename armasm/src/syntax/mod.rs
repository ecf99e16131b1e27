//! The parser for GNU syntax.
//!
//! It takes one statement at a time, and an error abandons only that statement, so a run reports
//! them all. A symbol that is set to a constant is replaced by it from there on.

mod call_frame;
mod conditional;
mod cursor;
mod data;
mod diagnosis;
mod directive;
mod early;
mod expansion;
mod expression;
mod float;
mod form;
mod include;
mod instruction;
mod lexer;
mod macros;
mod mnemonic;
mod operand;
mod restriction;
mod section;
mod symbol;
mod system;
mod target;
mod v7;

use std::sync::Arc;

use logos::{Lexer, Logos};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Reader;
use crate::error::{Error, Note, Problem, Warning};
use crate::isa::{Processor, Register};
use crate::program::{Architecture, Expression, Program, Section, Statement, Symbol, Text};
use crate::source::{Source, Span};
use cursor::{lower_case, one_case};
pub(crate) use diagnosis::{near_directive, near_instruction};
use lexer::Token;
pub(crate) use symbol::numeric_label_of;

/// This keeps offsets within 32 bits. It is more than a file may hold, which decoding can enlarge.
const MAX_TEXT_BYTES: usize = 256 << 20;
/// The most characters of a statement that a note quotes.
const MAX_QUOTED: usize = 100;

type Parsed<Value = ()> = Result<Value, Error>;

/// Parses `source`, which is ARM assembly in GNU syntax. An `.include` or an `.incbin` needs
/// [`translate`](crate::translate()).
pub fn parse(source: &Source) -> Result<Program, Vec<Error>> {
    let Parse {
        program, errors, ..
    } = parse_leniently(source, None, &mut |name| {
        Err(format!("cannot read {name}: there are no files here"))
    });
    if errors.is_empty() {
        Ok(program)
    } else {
        Err(errors)
    }
}

/// The statements that could be parsed, and the errors of the others.
#[derive(Default)]
pub(crate) struct Parse {
    pub(crate) program: Program,
    pub(crate) errors: Vec<Error>,
    pub(crate) warnings: Vec<Warning>,
}

pub(crate) fn parse_leniently(
    source: &Source,
    processor: Option<Processor>,
    reader: Reader<'_>,
) -> Parse {
    if source.text().len() > MAX_TEXT_BYTES {
        let problem = Problem::SourceTooLarge(MAX_TEXT_BYTES >> 20);
        return Parse {
            errors: vec![Error::new(problem, None)],
            ..Parse::default()
        };
    }
    let (mut program, mut state) = parse_once(source, processor, reader, FxHashMap::default());
    // A few operands may name a constant that is set further down. A second pass knows it.
    if state.wants_foresight {
        let foreseen = first_values(program, state);
        (program, state) = parse_once(source, processor, reader, foreseen);
    }
    Parse {
        program,
        errors: state.errors,
        warnings: Vec::from_iter(state.encoding_warning),
    }
}

/// The first constant that each name was set to.
fn first_values(program: Program, state: State) -> FxHashMap<String, i64> {
    let mut values = FxHashMap::default();
    for symbol in program.symbols() {
        if let Some(&value) = state.constants.get(&symbol) {
            values
                .entry(program.name(symbol).to_owned())
                .or_insert(value);
        }
    }
    values
}

fn parse_once(
    source: &Source,
    processor: Option<Processor>,
    reader: Reader<'_>,
    foreseen: FxHashMap<String, i64>,
) -> (Program, State) {
    let mut program = Program::new();
    program.extend(processor.map(Statement::Processor));
    program.attribute_to(Span::default());
    let mut state = State {
        foreseen,
        target: target::Target::starting_with(processor),
        encoding_warning: Warning::about_encoding(source),
        ..State::default()
    };
    Parser::new(source, Origin::default(), &mut program, &mut state, reader).run();
    (program, state)
}

/// Reads one text: the main source, an included file or an expansion.
struct Parser<'source> {
    text: &'source str,
    bytes: &'source [u8],
    origin: Origin,
    lexer: Lexer<'source, Token>,
    /// Whether the text has no more statements.
    exhausted: bool,
    /// The current statement, which always ends with `Token::End`.
    tokens: Vec<(Token, Span)>,
    position: usize,
    /// The `.if` statements whose `.endif` is still to come.
    open_conditions: Vec<Span>,
    program: &'source mut Program,
    state: &'source mut State,
    reader: Reader<'source>,
}

/// Where a text came from.
#[derive(Clone, Default)]
struct Origin {
    included: Option<Arc<Source>>,
    /// For an expansion, the statement of a file that led to it.
    call: Option<Span>,
    depth: u32,
}

/// What lasts from one text to the next.
#[derive(Default)]
struct State {
    errors: Vec<Error>,
    encoding_warning: Option<Warning>,
    macros: macros::Macros,
    /// What expansions have cost so far, in bytes.
    expanded: usize,
    /// Whether `.exitm` is leaving the innermost expansion.
    exiting: bool,
    binaries: include::Binaries,
    early: early::Positions,
    /// The first value of each constant, in a second pass.
    foreseen: FxHashMap<String, i64>,
    wants_foresight: bool,
    target: target::Target,
    /// Whether `.syntax unified` is in force.
    unified: bool,
    /// Whether `.end` has been seen, or an error that makes going on pointless.
    ended: bool,
    /// The symbols that `.set` has defined, and the values of those that are constant.
    equated: FxHashSet<Symbol>,
    constants: FxHashMap<Symbol, i64>,
    register_aliases: FxHashMap<String, Register>,
    float_aliases: FxHashMap<String, float::FloatRegister>,
    /// How often each numeric label has been defined.
    numeric_labels: FxHashMap<u32, u32>,
    sections: SectionHistory,
    section_stack: Vec<SectionHistory>,
}

/// The current section and the one before it. `None` is the initial `.text`.
#[derive(Clone, Copy, Default)]
struct SectionHistory {
    current: Option<Section>,
    previous: Option<Section>,
    subsection: u32,
    previous_subsection: u32,
}

impl<'source> Parser<'source> {
    fn new(
        source: &'source Source,
        origin: Origin,
        program: &'source mut Program,
        state: &'source mut State,
        reader: Reader<'source>,
    ) -> Self {
        Self {
            text: source.text(),
            bytes: source.bytes(),
            origin,
            lexer: Token::lexer(source.text()),
            exhausted: false,
            tokens: Vec::new(),
            position: 0,
            open_conditions: Vec::new(),
            program,
            state,
            reader,
        }
    }

    fn run(&mut self) {
        while !self.state.ended && !self.state.exiting && self.next_statement() {
            if let Err(error) = self.charge_statement().and_then(|()| self.statement()) {
                let error = self.diagnose(error);
                self.record(error);
            }
        }
        if self.exhausted
            && !self.state.exiting
            && let Some(span) = self.open_conditions.pop()
        {
            self.record(Error::new(Problem::Unclosed(".endif"), Some(span)));
        }
    }

    /// Reads no further, because of an error after which the rest would be noise.
    fn give_up(&mut self) {
        (self.state.ended, self.state.wants_foresight) = (true, false);
    }

    /// Keeps `error`. One in an expansion is laid at its call, and only the first from each call.
    fn record(&mut self, mut error: Error) {
        error.included = self.origin.included.clone();
        if let Some(call) = self.origin.call {
            error.span = Some(call);
            let last = self.state.errors.last();
            if last.is_some_and(|last| last.place() == error.place()) && !self.state.ended {
                return;
            }
            let quoted = self.text[self.rest_from(0).range()]
                .chars()
                .take(MAX_QUOTED);
            error.note = Some(Note::Expansion(quoted.collect()));
        }
        self.state.errors.push(error);
    }

    fn attribute_to(&mut self, span: Span) {
        self.program.attribute_to(self.origin.call.unwrap_or(span));
    }

    /// For GNU as a NUL ends the statement, even in the middle of a string.
    fn refuse_nul_in_strings(&self) -> Parsed {
        let strings = self.tokens.iter().filter(|token| token.0 == Token::String);
        for (_, span) in strings {
            if let Some(index) = self.bytes[span.range()].iter().position(|&byte| byte == 0) {
                let nul = Span::of(span.start + index as u32, 1);
                return Err(Error::new(Problem::NulInString, Some(nul)));
            }
        }
        Ok(())
    }

    // statement = { label ":" } [ assignment | alias | macro-call | directive | instruction ]
    fn statement(&mut self) -> Parsed {
        while self.spelling_at(1) == ":" {
            let start = self.span();
            self.refuse_lookalikes(self.position..=self.position)?;
            let symbol = self.label()?;
            self.program.push(Statement::Label(symbol));
            self.attribute_to(start);
            self.advance();
        }
        // After a label, as at the start of a line, `#` begins a comment.
        if self.peek() == Token::End || self.spelling() == "#" {
            return Ok(());
        }
        self.refuse_lookalikes(self.position..=self.tokens.len() - 1)?;
        self.refuse_nul_in_strings()?;
        let start = self.span();
        let result = match (self.peek(), self.spelling_at(1)) {
            (Token::Name, "=") => self.assignment("="),
            (Token::Name, "==") => self.sole_assignment("=="),
            (Token::Name, ".req" | ".REQ") => self.register_alias(),
            (Token::Name, _) if self.state.macros.defines(self.spelling()) => self.call_macro(),
            (Token::Name, _) if self.spelling().starts_with('.') => self.directive(),
            (Token::Name, _) => self.instruction(),
            _ => Err(self.expected("an instruction, a directive or a label")),
        };
        self.attribute_to(self.since(start));
        result?;
        match self.peek() {
            Token::End => Ok(()),
            _ => Err(self.expected("the end of the statement")),
        }
    }
}
