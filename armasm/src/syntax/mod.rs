//! The parser for GNU syntax.
//!
//! It takes one statement at a time, and an error abandons only that statement, so a run reports
//! them all. A symbol that is set to a constant is replaced by it from there on.

mod call_frame;
mod conditional;
mod data;
mod diagnosis;
mod directive;
mod early;
mod expansion;
mod expression;
mod instruction;
mod lexer;
mod mnemonic;
mod operand;
mod restriction;
mod section;
mod system;

use std::sync::Arc;

use logos::{Lexer, Logos};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Reader;
use crate::error::{Error, Note, Problem};
use crate::isa::Register;
use crate::program::{Architecture, Expression, Program, Section, Statement, Symbol};
use crate::source::{Source, Span};
pub(crate) use diagnosis::{near_directive, near_instruction};
use lexer::Token;

/// How the symbols that stand for numeric labels begin.
pub(crate) const NUMERIC_LABEL_PREFIX: &str = ".L$";

type Parsed<Value = ()> = Result<Value, Error>;

/// Parses `source`, which is ARM assembly in GNU syntax. An `.include` needs
/// [`translate`](crate::translate).
pub fn parse(source: &Source) -> Result<Program, Vec<Error>> {
    let (program, errors) = parse_leniently(source, &mut |name| {
        Err(format!("cannot read {name}: there are no files here"))
    });
    if errors.is_empty() {
        Ok(program)
    } else {
        Err(errors)
    }
}

/// The statements that could be parsed, and the errors of the others.
pub(crate) fn parse_leniently(source: &Source, reader: Reader<'_>) -> (Program, Vec<Error>) {
    if source.text().len() > 1 << 30 {
        return (Program::new(), vec![Error::new(Problem::TooLarge, None)]);
    }
    let (mut program, mut state) = parse_once(source, reader, FxHashMap::default());
    // A few operands may name a constant that is set further down. A second pass knows it.
    if state.wants_foresight {
        let constants = state.constants.iter();
        let mut constants: Vec<_> = constants.collect();
        constants.sort_by(|first, second| second.cmp(first));
        let foreseen = constants
            .into_iter()
            .map(|(&symbol, &value)| (program.name(symbol).to_owned(), value))
            .collect();
        (program, state) = parse_once(source, reader, foreseen);
    }
    (program, state.errors)
}

fn parse_once(
    source: &Source,
    reader: Reader<'_>,
    foreseen: FxHashMap<String, i64>,
) -> (Program, State) {
    let (mut program, mut state) = (
        Program::new(),
        State {
            foreseen,
            ..State::default()
        },
    );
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
    macros: expansion::Macros,
    early: early::Positions,
    /// The first value of each constant, in a second pass.
    foreseen: FxHashMap<String, i64>,
    wants_foresight: bool,
    version: restriction::Version,
    /// Whether `.syntax unified` is in force.
    unified: bool,
    /// Whether `.end` has been seen, or an error that makes going on pointless.
    ended: bool,
    /// The symbols that `.set` has defined, and the values of those that are constant.
    equated: FxHashSet<Symbol>,
    constants: FxHashMap<Symbol, i64>,
    register_aliases: FxHashMap<String, Register>,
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
        while !self.state.ended && !self.state.macros.exiting && self.next_statement() {
            if let Err(error) = self.statement().and_then(|()| self.charge_statement()) {
                let error = self.diagnose(error);
                self.record(error);
            }
        }
        if self.exhausted
            && !self.state.macros.exiting
            && let Some(span) = self.open_conditions.pop()
        {
            self.record(Error::new(Problem::Unclosed(".endif"), Some(span)));
        }
    }

    /// Moves to the next statement, if there is one.
    fn next_statement(&mut self) -> bool {
        if self.exhausted {
            return false;
        }
        self.exhausted = !lexer::next_statement(&mut self.lexer, &mut self.tokens);
        self.position = 0;
        true
    }

    /// Keeps `error`. One in an expansion is laid at its call, and only the first from each call.
    fn record(&mut self, mut error: Error) {
        error.included = self.origin.included.clone();
        if let Some(call) = self.origin.call {
            if self
                .state
                .errors
                .last()
                .is_some_and(|last| last.span == Some(call))
                && !self.state.ended
            {
                return;
            }
            let statement =
                self.tokens[0].1.start as usize..self.tokens[self.tokens.len() - 1].1.end as usize;
            error.span = Some(call);
            error.note = Some(Note::Expansion(
                self.text[statement].chars().take(100).collect(),
            ));
        }
        self.state.errors.push(error);
    }

    fn attribute_to(&mut self, span: Span) {
        self.program.attribute_to(self.origin.call.unwrap_or(span));
    }

    // statement = { label ":" } [ name "=" expression | name ".req" register | directive | instruction ]
    fn statement(&mut self) -> Parsed {
        while self.spelling_at(1) == ":" {
            let start = self.span();
            let symbol = self.label()?;
            self.program.push(Statement::Label(symbol));
            self.attribute_to(start);
            self.advance();
        }
        let start = self.span();
        let result = match (self.peek(), self.spelling_at(1)) {
            (Token::End, _) => Ok(()),
            // After a label, as at the start of a line, `#` begins a comment.
            _ if self.spelling() == "#" => return Ok(()),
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

    fn label(&mut self) -> Parsed<Symbol> {
        let Ok(number) = self.spelling().parse() else {
            let symbol = self.symbol()?;
            return Ok(self.supersede(symbol));
        };
        self.advance();
        let symbol = self.numeric_label(number, true);
        *self.state.numeric_labels.entry(number).or_default() += 1;
        Ok(symbol)
    }

    /// The next or the latest definition of the label `number`.
    fn numeric_label(&mut self, number: u32, next: bool) -> Symbol {
        let instance = self.state.numeric_labels.get(&number).unwrap_or(&0) + u32::from(next);
        self.program
            .symbol(&format!("{NUMERIC_LABEL_PREFIX}{number}${instance}"))
    }

    // assignment = symbol separator expression
    fn assignment(&mut self, separator: &'static str) -> Parsed {
        let symbol = self.symbol()?;
        self.expect(separator)?;
        let value = self.folded_expression()?;
        let symbol = self.supersede(symbol);
        self.state.equated.insert(symbol);
        if let Expression::Constant(number) = value {
            self.state.constants.insert(symbol, number);
        }
        self.program.push(Statement::Set(symbol, value));
        Ok(())
    }

    /// An assignment to a symbol that must not have a value yet.
    fn sole_assignment(&mut self, separator: &'static str) -> Parsed {
        if self.is_defined(self.spelling()) {
            return Err(Error::new(
                Problem::Redefined(self.spelling().to_owned()),
                Some(self.span()),
            ));
        }
        self.assignment(separator)
    }

    /// The symbol to define under the name of `symbol`: a new one, if `.set` gave it a value.
    fn supersede(&mut self, symbol: Symbol) -> Symbol {
        if !self.state.equated.contains(&symbol) {
            return symbol;
        }
        let name = self.program.name(symbol).to_owned();
        self.program.shadow(&name)
    }

    fn register_alias(&mut self) -> Parsed {
        let name = self.advance();
        self.advance();
        let register = self.register()?;
        for spelling in alias_spellings(name) {
            self.state
                .register_aliases
                .entry(spelling)
                .or_insert(register);
        }
        Ok(())
    }

    // symbol = name | string
    fn symbol(&mut self) -> Parsed<Symbol> {
        match self.peek() {
            Token::Name => {
                let name = self.advance();
                Ok(self.program.symbol(name))
            }
            Token::String => {
                let start = self.span();
                let name = self.string()?;
                if name.is_empty() || name.contains(&0) {
                    return Err(self.error_since(start, Problem::Expected("a name")));
                }
                Ok(self.program.symbol(&String::from_utf8_lossy(&name)))
            }
            _ => Err(self.expected("a name")),
        }
    }

    fn string(&mut self) -> Parsed<Vec<u8>> {
        if self.peek() != Token::String {
            return Err(self.expected("a string between double quotes"));
        }
        let quoted = &self.bytes[self.span().range()];
        self.advance();
        Ok(lexer::unescape(&quoted[1..quoted.len() - 1]))
    }

    fn peek(&self) -> Token {
        self.tokens[self.position].0
    }

    fn span(&self) -> Span {
        self.tokens[self.position].1
    }

    fn spelling(&self) -> &'source str {
        self.spelling_at(0)
    }

    fn spelling_at(&self, ahead: usize) -> &'source str {
        let token = self.tokens.get(self.position + ahead);
        token
            .and_then(|token| self.text.get(token.1.range()))
            .unwrap_or_default()
    }

    /// Moves past a token, but never past the end, and returns its text.
    fn advance(&mut self) -> &'source str {
        let spelling = self.spelling();
        self.position = (self.position + 1).min(self.tokens.len() - 1);
        spelling
    }

    fn skip_rest(&mut self) {
        self.position = self.tokens.len() - 1;
    }

    fn eat(&mut self, spelling: &str) -> bool {
        let found = self.spelling().eq_ignore_ascii_case(spelling);
        if found {
            self.advance();
        }
        found
    }

    fn expect(&mut self, spelling: &'static str) -> Parsed {
        if self.eat(spelling) {
            return Ok(());
        }
        Err(Error::new(
            Problem::ExpectedToken(spelling),
            Some(self.span()),
        ))
    }

    /// Parses `"," item` if a comma comes next.
    fn optional<Item>(
        &mut self,
        item: impl FnOnce(&mut Self) -> Parsed<Item>,
    ) -> Parsed<Option<Item>> {
        self.eat(",").then(|| item(self)).transpose()
    }

    /// Parses `"," item`.
    fn then<Item>(&mut self, item: impl FnOnce(&mut Self) -> Parsed<Item>) -> Parsed<Item> {
        self.expect(",")?;
        item(self)
    }

    /// Consumes the next token if `meaning` knows its lower-case spelling.
    fn keyword<Meaning>(
        &mut self,
        wanted: &'static str,
        meaning: impl FnOnce(&str) -> Option<Meaning>,
    ) -> Parsed<Meaning> {
        let found = meaning(&lower_case(self.spelling())).ok_or_else(|| self.expected(wanted))?;
        self.advance();
        Ok(found)
    }

    /// From the start of `start` to the end of the last token consumed.
    fn since(&self, start: Span) -> Span {
        let last = self.tokens[self.position.saturating_sub(1)].1;
        Span {
            start: start.start,
            end: last.end.max(start.end),
        }
    }

    fn expected(&self, what: &'static str) -> Error {
        Error::new(Problem::Expected(what), Some(self.span()))
    }

    fn error_since(&self, start: Span, problem: Problem) -> Error {
        Error::new(problem, Some(self.since(start)))
    }
}

fn lower_case(word: &str) -> std::borrow::Cow<'_, str> {
    if word.bytes().any(|byte| byte.is_ascii_uppercase()) {
        word.to_ascii_lowercase().into()
    } else {
        word.into()
    }
}

fn alias_spellings(name: &str) -> [String; 3] {
    [
        name.to_owned(),
        name.to_ascii_lowercase(),
        name.to_ascii_uppercase(),
    ]
}

/// GNU as knows the names of registers and shifts in lower case and in upper case, but not mixed.
fn one_case(word: &str) -> std::borrow::Cow<'_, str> {
    if word.bytes().any(|byte| byte.is_ascii_lowercase()) {
        word.into()
    } else {
        lower_case(word)
    }
}
