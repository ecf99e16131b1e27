//! Guesses what was meant by a value of the wrong type.

use super::typed::{ExprId, ExprKind, PlaceKind, Span, Type};
use super::{Checker, errors};
use crate::diagnostics::Diagnostic;

/// Pairing misplaced arguments with parameters takes quadratic time.
const MOST_MISPLACED_ARGUMENTS: usize = 8;

impl Checker<'_> {
    /// Adds what can be said of why `value` is not a `wanted`, and of how to make it one.
    pub(super) fn advise(&self, error: Diagnostic, value: ExprId, wanted: Type) -> Diagnostic {
        let found = self.program[value].ty;
        if let Some((title, literal)) = self.requoted(value, wanted) {
            error.fix(title, self.program[value].span, literal)
        } else if self.differs_by_weakening(found, wanted) {
            errors::invariant(error)
        } else if found == Type::String && self.program.types.is_text(wanted) {
            errors::string_as_array(error)
        } else {
            error
        }
    }

    /// A literal that other quotes, or none, make a `wanted`: the advice, and the new literal.
    pub(super) fn requoted(&self, value: ExprId, wanted: Type) -> Option<(&'static str, String)> {
        let value = &self.program[value];
        let length = match value.kind {
            ExprKind::Char(_) => 1,
            ExprKind::String(string) => self.program[string].len(),
            _ => return None,
        };
        let quotes = ['"', '\''];
        let written = self.source.get(value.span.range())?;
        let inside = written.strip_prefix(quotes)?.strip_suffix(quotes)?;
        let takes_strings = wanted == Type::String
            || self.edition.strings_are_arrays() && self.program.types.is_text(wanted);
        Some(match wanted {
            Type::Char if length == 1 => ("a `char` has single quotes", format!("'{inside}'")),
            Type::Bool if matches!(inside, "true" | "false") => {
                ("a `bool` has no quotes", inside.to_owned())
            }
            Type::Int if inside.parse::<i32>().is_ok() => {
                ("an `int` has no quotes", inside.to_owned())
            }
            _ if takes_strings => ("a `string` has double quotes", format!("\"{inside}\"")),
            _ => return None,
        })
    }

    /// Whether `found` would fit, if only a `char[]` could be a `string` inside other types too.
    fn differs_by_weakening(&self, mut found: Type, mut wanted: Type) -> bool {
        let types = &self.program.types;
        while let (Some(inner), Some(outer)) = (types.element(found), types.element(wanted)) {
            (found, wanted) = (inner, outer);
        }
        match (found, wanted) {
            (Type::Pair(first, second), Type::Pair(wanted_first, wanted_second)) => {
                self.differs_by_weakening(types[first], types[wanted_first])
                    && self.differs_by_weakening(types[second], types[wanted_second])
            }
            _ => found == wanted || wanted == Type::String && types.is_text(found),
        }
    }

    /// The declaration of the variable that a place is, or is a part of.
    pub(super) fn declaration_of(&self, mut place: PlaceKind) -> Option<Span> {
        loop {
            let whole = match place {
                PlaceKind::Variable(variable) => return Some(self.program[variable].declared_at),
                PlaceKind::ArrayElement { array, .. } => array,
                PlaceKind::PairElement { pair, .. } => pair,
            };
            let ExprKind::Load(outer) = self.program[whole].kind else {
                return None;
            };
            place = outer;
        }
    }

    /// If the arguments that do not fit would in another order: each one's place, and what goes there.
    pub(super) fn reordering(
        &self,
        arguments: &[ExprId],
        parameters: &[Type],
    ) -> Option<Vec<(Span, String)>> {
        let fits = |argument: ExprId, ty| self.program.types.fits(self.program[argument].ty, ty);
        let misfits: Vec<(ExprId, Type)> = (arguments.iter().copied())
            .zip(parameters.iter().copied())
            .filter(|&(argument, parameter)| !fits(argument, parameter))
            .collect();
        if !(2..=MOST_MISPLACED_ARGUMENTS).contains(&misfits.len()) {
            return None;
        }
        let mut spare: Vec<ExprId> = misfits.iter().map(|&(argument, _)| argument).collect();
        (misfits.iter())
            .map(|&(argument, parameter)| {
                let meant = spare.remove(spare.iter().position(|&it| fits(it, parameter))?);
                let text = self.source.get(self.program[meant].span.range())?;
                Some((self.program[argument].span, text.to_owned()))
            })
            .collect()
    }
}
