//! The front end as one step: from source text to a typed program, or to the reasons why not.

use std::fmt;

use armasm::source::Source;

use crate::diagnostics::{self, Diagnostic, Phase};
use crate::edition::Edition;
use crate::sema::{self, typed};
use crate::syntax::{self, ast};

/// The errors of a program that is not valid WACC. It displays as a terminal shows them.
///
/// A program with syntax errors gets only those, since what it means is then a guess.
#[derive(Clone, Debug)]
pub struct Rejection {
    source: Box<Source>,
    /// At least one, all of one phase, in source order.
    pub(crate) errors: Vec<Diagnostic>,
}

/// All that the front end can tell of a text, however broken.
pub(crate) struct Analysis {
    pub(crate) tree: ast::Tree,
    /// With every name that could be resolved. It can be compiled only if there is no error.
    pub(crate) program: typed::Program,
    /// The errors in source order or, where there is none, the warnings.
    pub(crate) diagnostics: Vec<Diagnostic>,
}

/// Examines any text, for `wacc check` and the editor.
pub(crate) fn examine(text: &str, edition: Edition) -> Analysis {
    let (tree, syntax_errors) = syntax::parse(text, edition);
    let (program, semantic_errors) = sema::check(&tree, text, edition);
    let mut diagnostics = if syntax_errors.is_empty() {
        semantic_errors
    } else {
        syntax_errors
    };
    note_other_editions(text, edition, &mut diagnostics);
    if diagnostics.is_empty() {
        diagnostics = sema::warnings(&program);
    }
    Analysis {
        tree,
        program,
        diagnostics,
    }
}

/// The syntax tree of a program with no syntax errors.
pub(crate) fn parse(source: &Source, edition: Edition) -> Result<ast::Tree, Rejection> {
    parse_text(source.text(), edition).map_err(|errors| Rejection::new(source, edition, errors))
}

/// The typed tree of a valid program.
pub fn analyse(source: &Source, edition: Edition) -> Result<typed::Program, Rejection> {
    analyse_text(source.text(), edition).map_err(|errors| Rejection::new(source, edition, errors))
}

fn parse_text(text: &str, edition: Edition) -> Result<ast::Tree, Vec<Diagnostic>> {
    without_errors(syntax::parse(text, edition))
}

fn analyse_text(text: &str, edition: Edition) -> Result<typed::Program, Vec<Diagnostic>> {
    let tree = parse_text(text, edition)?;
    without_errors(sema::check(&tree, text, edition))
}

fn without_errors<T>((tree, errors): (T, Vec<Diagnostic>)) -> Result<T, Vec<Diagnostic>> {
    if errors.is_empty() {
        Ok(tree)
    } else {
        Err(errors)
    }
}

/// Where a program is rejected only because of its edition, says which ones accept it.
fn note_other_editions(text: &str, edition: Edition, errors: &mut [Diagnostic]) {
    if errors.is_empty() {
        return;
    }
    let accepting: Vec<String> = (Edition::ALL.iter())
        .filter(|&&other| other != edition && analyse_text(text, other).is_ok())
        .map(|other| format!("`--edition {other}`"))
        .collect();
    if !accepting.is_empty() {
        let flags = accepting.join(" or ");
        let note = format!("this is edition {edition}; the program is valid with {flags}");
        for error in errors {
            error.notes.push(note.clone());
        }
    }
}

impl Rejection {
    fn new(source: &Source, edition: Edition, mut errors: Vec<Diagnostic>) -> Self {
        note_other_editions(source.text(), edition, &mut errors);
        let source = Box::new(source.clone());
        Rejection { source, errors }
    }

    /// Whether the errors are of syntax or of meaning.
    pub fn phase(&self) -> Phase {
        self.errors[0].code.phase()
    }

    /// Each error as text, with ANSI colours if `coloured`.
    pub(crate) fn rendered(&self, coloured: bool) -> impl Iterator<Item = String> {
        (self.errors.iter()).map(move |error| diagnostics::render(error, &self.source, coloured))
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let errors: Vec<String> = self.rendered(false).collect();
        formatter.write_str(&errors.join("\n\n"))
    }
}

impl std::error::Error for Rejection {}
