//! Typed assembly: what the parser produces, the compiler builds, and the assembler consumes.
//!
//! A [`Statement`] is small and `Copy`. Names, texts and subexpressions live in the [`Program`],
//! and the handles to them mean something only in the program that made them. A program displays
//! as GNU assembly that assembles to the same bytes.

mod call_frame;
mod display;
mod expression;
mod statement;
mod target;

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::source::{Source, Span};

pub use call_frame::CallFrame;
pub use expression::{BinaryOperator, Expression, Modifier, Subexpression};
pub use statement::{Section, Statement, SymbolType, Visibility, Width};
pub use target::{Architecture, FloatUnit};

/// An interned name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(u32);

impl Symbol {
    /// The name of a section that exists whether or not the program mentions it.
    pub(crate) const PLACEHOLDER: Self = Self(u32::MAX);

    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A run of bytes kept in a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text {
    start: u32,
    length: u32,
}

impl Text {
    /// `length` bytes of this text from `skip` on, which must lie within it.
    pub(crate) fn slice(self, skip: u32, length: u32) -> Self {
        Self {
            start: self.start + skip,
            length,
        }
    }
}

/// One assembly file. It starts in `.text`.
#[derive(Clone, Debug, Default)]
pub struct Program {
    statements: Vec<Statement>,
    /// Where each statement came from. It is empty for a program that was not parsed.
    spans: Vec<Span>,
    /// The statements at which the spans turn to an included file, or back to the main one.
    files: Vec<(usize, Option<Arc<Source>>)>,
    names: Vec<Arc<str>>,
    symbols: FxHashMap<Arc<str>, Symbol>,
    texts: Vec<u8>,
    subexpressions: Vec<Expression>,
}

impl Program {
    /// An empty program.
    pub fn new() -> Self {
        Self::default()
    }

    /// Appends a statement, an instruction or an operation.
    pub fn push(&mut self, statement: impl Into<Statement>) {
        self.statements.push(statement.into());
    }

    /// The statements, in order.
    pub fn statements(&self) -> &[Statement] {
        &self.statements
    }

    /// The symbol called `name`. One that starts with `.L` stays out of the object's symbol table.
    pub fn symbol(&mut self, name: &str) -> Symbol {
        self.find_symbol(name).unwrap_or_else(|| self.shadow(name))
    }

    /// A symbol's name.
    pub fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol.index()]
    }

    /// Keeps `bytes`, for a statement to refer to.
    pub fn text(&mut self, bytes: impl AsRef<[u8]>) -> Text {
        let start = self.texts.len() as u32;
        self.texts.extend_from_slice(bytes.as_ref());
        let length = bytes.as_ref().len() as u32;
        Text { start, length }
    }

    /// The bytes of a text.
    pub fn bytes(&self, text: Text) -> &[u8] {
        &self.texts[text.start as usize..][..text.length as usize]
    }

    /// Appends a comment. Whatever `text` holds, it stays a comment.
    pub fn comment(&mut self, text: &str) {
        let text = self.text(text);
        self.push(Statement::Comment(text));
    }

    /// Switches to the section `name`, with the flags that its name implies: `.text`, `.data`,
    /// `.rodata` or `.bss`, each with an optional `.suffix`.
    pub fn section(&mut self, name: &str) {
        let section = Section::conventional(self.symbol(name), name);
        self.push(Statement::Section(section));
    }

    /// Appends `.size symbol, .-symbol`, which ends a function or an object.
    pub fn end_symbol(&mut self, symbol: Symbol) {
        let size = self.binary(BinaryOperator::Subtract, Expression::Here, symbol.into());
        self.push(Statement::Size(symbol, size));
    }

    pub(crate) fn find_symbol(&self, name: &str) -> Option<Symbol> {
        self.symbols.get(name).copied()
    }

    /// A new symbol that takes over `name`, as when `.set` gives a name another value.
    pub(crate) fn shadow(&mut self, name: &str) -> Symbol {
        let symbol = Symbol(self.names.len() as u32);
        let name: Arc<str> = name.into();
        self.names.push(name.clone());
        self.symbols.insert(name, symbol);
        symbol
    }

    pub(crate) fn symbols(&self) -> impl ExactSizeIterator<Item = Symbol> + use<> {
        (0..self.names.len() as u32).map(Symbol)
    }

    /// Records `span` as the origin of the statements that have none yet.
    pub(crate) fn attribute_to(&mut self, span: Span) {
        self.spans.resize(self.statements.len(), span);
    }

    /// Records that the statements from here on come from `file`, or else from the main source.
    pub(crate) fn switch_file(&mut self, file: Option<Arc<Source>>) {
        self.files.push((self.statements.len(), file));
    }

    pub(crate) fn included_file(&self, statement: usize) -> Option<&Arc<Source>> {
        let switches = self.files.partition_point(|switch| switch.0 <= statement);
        self.files[..switches].last()?.1.as_ref()
    }

    /// The file and line of a statement of a program that was parsed from `main`.
    pub(crate) fn line<'source>(
        &'source self,
        statement: usize,
        main: &'source Source,
    ) -> Option<(&'source Source, usize)> {
        let source = self.included_file(statement).map_or(main, |file| file);
        Some((
            source,
            source.line_number(self.span(statement)?.start as usize),
        ))
    }

    pub(crate) fn span(&self, statement: usize) -> Option<Span> {
        self.spans.get(statement).copied()
    }
}

impl Extend<Statement> for Program {
    fn extend<Statements: IntoIterator<Item = Statement>>(&mut self, statements: Statements) {
        self.statements.extend(statements);
    }
}
