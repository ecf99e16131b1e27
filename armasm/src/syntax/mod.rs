//! The parser for GNU syntax.
//!
//! It takes one statement at a time, and an error abandons only that statement, so a run reports
//! them all. A symbol that is set to a constant is replaced by it from there on.

mod directive;
mod expression;
mod instruction;
mod lexer;
mod mnemonic;
mod operand;

use logos::Logos;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::error::{Error, Problem};
use crate::isa::Register;
use crate::program::{Architecture, Expression, Program, Section, Statement, Symbol};
use crate::source::{Source, Span};
use lexer::Token;

/// How the symbols that stand for numeric labels begin.
pub(crate) const NUMERIC_LABEL_PREFIX: &str = ".L$";

type Parsed<Value = ()> = Result<Value, Error>;

/// Parses `source`, which is ARM assembly in GNU syntax.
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
pub(crate) fn parse_leniently(
    source: &Source,
    _reader: crate::Reader<'_>,
) -> (Program, Vec<Error>) {
    if source.text().len() > 1 << 30 {
        return (Program::new(), vec![Error::new(Problem::TooLarge, None)]);
    }
    let mut parser = Parser {
        text: source.text(),
        bytes: source.bytes(),
        ..Parser::default()
    };
    let mut lexer = Token::lexer(source.text());
    let mut errors = Vec::new();
    let mut more = true;
    while more && !parser.ended {
        more = lexer::next_statement(&mut lexer, &mut parser.tokens);
        parser.position = 0;
        errors.extend(parser.statement().err());
    }
    (parser.program, errors)
}

#[derive(Default)]
struct Parser<'source> {
    text: &'source str,
    bytes: &'source [u8],
    /// The current statement, which always ends with `Token::End`.
    tokens: Vec<(Token, Span)>,
    position: usize,
    program: Program,
    /// Whether `.syntax unified` is in force.
    unified: bool,
    /// Whether `.end` has been seen.
    ended: bool,
    architecture: Architecture,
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
}

impl<'source> Parser<'source> {
    // statement = { label ":" } [ name "=" expression | name ".req" register | directive | instruction ]
    fn statement(&mut self) -> Parsed {
        while self.spelling_at(1) == ":" {
            let start = self.span();
            let symbol = self.label()?;
            self.program.push(Statement::Label(symbol));
            self.program.attribute_to(start);
            self.advance();
        }
        let start = self.span();
        let result = match (self.peek(), self.spelling_at(1)) {
            (Token::End, _) => Ok(()),
            // After a label, as at the start of a line, `#` begins a comment.
            _ if self.spelling() == "#" => return Ok(()),
            (Token::Name, "=") => self.assignment("="),
            (Token::Name, ".req" | ".REQ") => self.register_alias(),
            (Token::Name, _) if self.spelling().starts_with('.') => self.directive(),
            (Token::Name, _) => self.instruction(),
            _ => Err(self.expected("an instruction, a directive or a label")),
        };
        self.program.attribute_to(self.since(start));
        result?;
        match self.peek() {
            Token::End => Ok(()),
            _ => Err(self.expected("the end of the statement")),
        }
    }

    fn label(&mut self) -> Parsed<Symbol> {
        let Ok(number) = self.spelling().parse() else {
            return self.symbol();
        };
        self.advance();
        let symbol = self.numeric_label(number, true);
        *self.numeric_labels.entry(number).or_default() += 1;
        Ok(symbol)
    }

    /// The next or the latest definition of the label `number`.
    fn numeric_label(&mut self, number: u32, next: bool) -> Symbol {
        let instance = self.numeric_labels.get(&number).unwrap_or(&0) + u32::from(next);
        self.program
            .symbol(&format!("{NUMERIC_LABEL_PREFIX}{number}${instance}"))
    }

    // assignment = symbol separator expression
    fn assignment(&mut self, separator: &'static str) -> Parsed {
        let mut symbol = self.symbol()?;
        self.expect(separator)?;
        let value = self.expression()?;
        if self.equated.contains(&symbol) {
            let name = self.program.name(symbol).to_owned();
            symbol = self.program.shadow(&name);
        }
        self.equated.insert(symbol);
        if let Expression::Constant(number) = value {
            self.constants.insert(symbol, number);
        }
        self.program.push(Statement::Set(symbol, value));
        Ok(())
    }

    fn register_alias(&mut self) -> Parsed {
        let name = self.advance().to_ascii_lowercase();
        self.advance();
        let register = self.register()?;
        self.register_aliases.entry(name).or_insert(register);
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
