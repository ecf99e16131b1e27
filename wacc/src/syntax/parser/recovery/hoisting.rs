//! A call, `fst` or array literal inside an expression, and the fix that gives it a variable.
//!
//! All such values in one statement are one mistake, with one fix. The variable's type is read off
//! the declarations seen so far; where they do not tell it, a note shows the form instead.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::diagnostics::Diagnostic;
use crate::syntax::ast::{BaseType, ExprId, ExprKind, TypeId};
use crate::syntax::lexer::TokenKind;
use crate::syntax::operator::{Side, UnaryOp};
use crate::syntax::parser::Parser;
use crate::syntax::{Span, errors};

/// A fix copies types and indentation, but none longer than this, so that its size stays linear.
const LONGEST_COPY: usize = 200;

#[derive(Default)]
pub(super) struct Hoisting<'source> {
    /// The type in the latest declaration of each name, whatever its scope.
    pub(super) variables: FxHashMap<&'source str, TypeId>,
    /// The misplaced values of the current statement, each after those inside it.
    pub(super) values: Vec<ExprId>,
    /// Every name in the file, gathered when a fresh one is first needed.
    names: Option<FxHashSet<&'source str>>,
    names_tried: usize,
}

impl Parser<'_> {
    /// Reports the misplaced values, if any, of the statement whose first token is at `start`.
    pub(crate) fn reject_misplaced_values(&mut self, start: usize) {
        let values = std::mem::take(&mut self.recovery.hoisting.values);
        let Some(&first) = values.first() else {
            return;
        };
        let error = errors::misplaced_value(&self.nodes[first]);
        let spans: Vec<Span> = values.iter().map(|&value| self.nodes[value].span).collect();
        let is_nested = spans.windows(2).any(|pair| pair[0].end > pair[1].start);
        // Moving a value out from behind `&&` or `||` would compute it where it is now skipped.
        let may_be_skipped = (self.tokens[start..self.position].iter())
            .take_while(|token| token.span.start < spans[spans.len() - 1].start)
            .any(|token| matches!(token.kind, TokenKind::And | TokenKind::Or));
        let keyword = self.tokens[start].kind;
        let edits = if keyword == TokenKind::While {
            let note = "a loop tests it each time round, so assign it again at the end of the body";
            let error = self.with_example(error, first).note(note);
            return self.errors.push(error);
        } else if is_nested || may_be_skipped || self.recovery.lost || keyword == TokenKind::Else {
            None
        } else {
            self.hoisting_edits(self.tokens[start].span, &values)
        };
        self.errors.push(match edits {
            Some(edits) if values.len() == 1 => error.fix_all("give it a variable first", edits),
            Some(edits) => error.fix_all("give each a variable first", edits),
            None => self.with_example(error, first),
        });
    }

    /// The error for a call whose result goes nowhere.
    pub(super) fn unassigned_call(&mut self, call: ExprId) -> Diagnostic {
        let span = self.nodes[call].span;
        let error = errors::call_as_statement(span);
        let Some(ty) = self.type_text(call) else {
            return error;
        };
        let declaration = format!("{ty} {} = {}", self.fresh_name(), self.lacking(call));
        error.fix("assign the result", Span::at(span.start), declaration)
    }

    fn with_example(&self, error: Diagnostic, value: ExprId) -> Diagnostic {
        let ty = self.type_text(value).map(|ty| ty + " ").unwrap_or_default();
        let (keyword, text) = (self.lacking(value), self.text(self.nodes[value].span));
        error.note(format!(
            "assign it to a variable first, as in `{ty}value = {keyword}{text}`, and use that here"
        ))
    }

    fn hoisting_edits(&mut self, start: Span, values: &[ExprId]) -> Option<Vec<(Span, String)>> {
        let gap = match self.recovery.margin {
            Some(margin) if margin <= LONGEST_COPY => format!("\n{:margin$}", ""),
            _ => " ".to_owned(),
        };
        let mut edits = vec![(Span::at(start.start), String::new())];
        for &value in values {
            let (ty, name) = (self.type_text(value)?, self.fresh_name());
            let span = self.nodes[value].span;
            let (keyword, text) = (self.lacking(value), self.text(span));
            edits[0].1 += &format!("{ty} {name} = {keyword}{text};{gap}");
            edits.push((span, name));
        }
        Some(edits)
    }

    /// The keyword that a call was written without.
    fn lacking(&self, value: ExprId) -> &'static str {
        let value = &self.nodes[value];
        match value.kind {
            ExprKind::Call { callee, .. } if callee.0.start == value.span.start => "call ",
            _ => "",
        }
    }

    pub(super) fn fresh_name(&mut self) -> String {
        let (source, tokens) = (self.source, &self.tokens);
        let taken = (self.recovery.hoisting.names).get_or_insert_with(|| {
            let words = tokens.iter().map(|token| &source[token.span.range()]);
            words.collect()
        });
        loop {
            self.recovery.hoisting.names_tried += 1;
            let name = match self.recovery.hoisting.names_tried {
                1 => "value".to_owned(),
                number => format!("value{number}"),
            };
            if !taken.contains(name.as_str()) {
                return name;
            }
        }
    }

    /// How the type of `expr` is written, where that is plain.
    fn type_text(&self, expr: ExprId) -> Option<String> {
        let element = |expr: ExprId| match self.nodes[expr].kind {
            ExprKind::Null => Some("pair".to_owned()),
            _ => self.type_text(expr).map(|ty| {
                let is_pair = ty.starts_with("pair") && !ty.ends_with(']');
                if is_pair { "pair".to_owned() } else { ty }
            }),
        };
        Some(match &self.nodes[expr].kind {
            ExprKind::Int(_) => "int".to_owned(),
            ExprKind::Bool(_) => "bool".to_owned(),
            ExprKind::Char(_) => "char".to_owned(),
            ExprKind::String(_) => "string".to_owned(),
            ExprKind::Unary { op, .. } => match op {
                UnaryOp::Not => "bool".to_owned(),
                UnaryOp::Chr => "char".to_owned(),
                _ => "int".to_owned(),
            },
            ExprKind::ArrayLiteral(elements) => self.type_text(*elements.first()?)? + "[]",
            &ExprKind::NewPair(first, second) => {
                format!("pair({}, {})", element(first)?, element(second)?)
            }
            _ => {
                let ty = self.nodes[self.declared_type(expr)?];
                let is_whole = !matches!(ty.base, BaseType::ErasedPair | BaseType::Error);
                let text = self.text(ty.span);
                (is_whole && text.len() <= LONGEST_COPY).then(|| text.to_owned())?
            }
        })
    }

    fn declared_type(&self, expr: ExprId) -> Option<TypeId> {
        match self.nodes[expr].kind {
            ExprKind::Variable(name) => self
                .recovery
                .hoisting
                .variables
                .get(self.text(name.0))
                .copied(),
            ExprKind::Call { callee, .. } => {
                self.recovery.result_types.get(self.text(callee.0)).copied()
            }
            ExprKind::PairElement { side, pair } => {
                let pair = match self.nodes[pair].kind {
                    ExprKind::Index { array, .. } => array,
                    _ => pair,
                };
                match (self.nodes[self.declared_type(pair)?].base, side) {
                    (BaseType::Pair(first, _), Side::First) => Some(first),
                    (BaseType::Pair(_, second), Side::Second) => Some(second),
                    _ => None,
                }
            }
            _ => None,
        }
    }
}
