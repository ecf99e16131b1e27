//! The front end as one step: from source text to a typed program, or to the reasons why not.
//!
//! Some advice is found by trial: a changed copy of a rejected text is checked again. That is the
//! work of the modules below, and a valid program never reaches them.

mod fixes;
mod glued;
#[cfg(test)]
mod tests;

use std::fmt;

use wacc_source::Source;

use crate::diagnostics::{Diagnostic, Message, Phase};
use crate::edition::Edition;
use crate::sema::{self, typed};
use crate::syntax::{self, ast};
use crate::threads::NoRoom;

/// A trial reads the whole text again, so both their number and the bytes they read are limited.
const MOST_TRIALS: usize = 200;
const MOST_BYTES_TRIED: usize = 4 << 20;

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
    let diagnostics = if !syntax_errors.is_empty() {
        with_advice(text, edition, &tree, syntax_errors)
    } else if !semantic_errors.is_empty() {
        with_advice(text, edition, &tree, semantic_errors)
    } else {
        sema::warnings(&program)
    };
    Analysis {
        tree,
        program,
        diagnostics,
    }
}

/// The syntax tree of a program with no syntax errors.
pub(crate) fn parse(source: &Source, edition: Edition) -> Result<ast::Tree, Rejection> {
    match syntax::parse(source.text(), edition) {
        (tree, errors) if errors.is_empty() => Ok(tree),
        (tree, errors) => Err(Rejection::new(source, edition, &tree, errors)),
    }
}

/// The typed tree of a valid program.
pub(crate) fn check_types(
    source: &Source,
    edition: Edition,
    tree: &ast::Tree,
) -> Result<typed::Program, Rejection> {
    match sema::check(tree, source.text(), edition) {
        (program, errors) if errors.is_empty() => Ok(program),
        (_, errors) => Err(Rejection::new(source, edition, tree, errors)),
    }
}

/// Both steps at once.
pub(crate) fn analyse(source: &Source, edition: Edition) -> Result<typed::Program, Rejection> {
    check_types(source, edition, &parse(source, edition)?)
}

/// The typed tree of a valid program, with no time spent on advice about an invalid one.
pub(crate) fn if_valid(text: &str, edition: Edition) -> Option<typed::Program> {
    let (tree, errors) = syntax::parse(text, edition);
    let (program, errors) = errors
        .is_empty()
        .then(|| sema::check(&tree, text, edition))?;
    errors.is_empty().then_some(program)
}

/// The errors of a program in source order or, if it has none, its warnings.
pub fn diagnose(source: &Source, edition: Edition) -> Vec<Message<'_>> {
    let found = examine(source.text(), edition).diagnostics.into_iter();
    (found.map(|diagnostic| Message { diagnostic, source })).collect()
}

/// Turns the errors that a stage found into those that the user sees.
fn with_advice(
    text: &str,
    edition: Edition,
    tree: &ast::Tree,
    mut errors: Vec<Diagnostic>,
) -> Vec<Diagnostic> {
    if let Some(spaced) = glued::Spaced::find(text, edition, tree, &errors) {
        let mut left = spaced.errors_left(edition);
        fixes::keep_sound(&spaced.text, edition, &mut left);
        errors = spaced.errors(text, left);
    } else {
        fixes::keep_sound(text, edition, &mut errors);
    }
    note_other_editions(text, edition, &mut errors);
    errors
}

fn trials_for(text: &str) -> usize {
    (MOST_BYTES_TRIED / text.len().max(1)).clamp(2, MOST_TRIALS)
}

/// The errors of the first stage that finds any, with no advice by trial.
fn errors_of(text: &str, edition: Edition) -> Vec<Diagnostic> {
    match syntax::parse(text, edition) {
        (tree, errors) if errors.is_empty() => sema::check(&tree, text, edition).1,
        (_, errors) => errors,
    }
}

struct AllErrors {
    syntax: Vec<Diagnostic>,
    /// Where there are syntax errors, these rest on the parser's guess at what was meant.
    semantic: Vec<Diagnostic>,
}

fn all_errors(text: &str, edition: Edition) -> AllErrors {
    let (tree, syntax) = syntax::parse(text, edition);
    let (_, semantic) = sema::check(&tree, text, edition);
    AllErrors { syntax, semantic }
}

/// Where a program is rejected only because of its edition, says which ones accept it.
fn note_other_editions(text: &str, edition: Edition, errors: &mut [Diagnostic]) {
    let accepting: Vec<String> = (Edition::ALL.iter())
        .filter(|&&other| other != edition && errors_of(text, other).is_empty())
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
    fn new(source: &Source, edition: Edition, tree: &ast::Tree, errors: Vec<Diagnostic>) -> Self {
        let errors = with_advice(source.text(), edition, tree, errors);
        let source = Box::new(source.clone());
        Rejection { source, errors }
    }

    pub(crate) fn for_lack_of_room(source: &Source, error: NoRoom) -> Self {
        Rejection {
            source: Box::new(source.clone()),
            errors: vec![error.into()],
        }
    }

    /// The rules that the program breaks, or `None` if the host had no room to find out.
    pub fn verdict(&self) -> Option<Phase> {
        self.errors[0].code.verdict()
    }

    /// Whether the errors are of syntax or of meaning.
    pub fn phase(&self) -> Phase {
        self.errors[0].code.phase()
    }

    /// Each error as text, with ANSI colours if `coloured`.
    pub(crate) fn rendered(&self, coloured: bool) -> impl Iterator<Item = String> {
        (self.errors.iter()).map(move |error| error.render(&self.source, coloured))
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let errors: Vec<String> = self.rendered(false).collect();
        formatter.write_str(&errors.join("\n\n"))
    }
}

impl std::error::Error for Rejection {}
