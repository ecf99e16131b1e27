//! The ways to make a program simpler, as edits to its text.
//!
//! An edit need not keep the program valid or its behaviour the same: the oracle throws out those
//! that make no sense, and works out afresh what the rest should do.

use rustc_hash::FxHashMap;

use crate::syntax::ast::{
    BlockId, Expr, ExprId, ExprKind, Function, Statement, StatementKind, Tree,
};
use crate::syntax::lexer::{self, TokenKind};
use crate::syntax::{self, Span};
use crate::tools::fuzz::Sample;

/// Replacements that make sense only together.
pub(super) type Edit = Vec<(Span, String)>;

/// The passes, roughly in the order of how much they remove.
pub(super) const PASSES: [fn(&Subject) -> Vec<Edit>; 13] = [
    statements,
    |subject| bodies(subject, 0),
    |subject| bodies(subject, 1),
    values,
    statements,
    calls,
    parameters,
    elements,
    |subject| operands(subject, 0),
    |subject| operands(subject, 1),
    conditions,
    |subject| numbers(subject, 0),
    |subject| numbers(subject, 1),
];

/// Stands where a statement was, until its `;` has gone too. No valid program has it in code.
const GONE: &str = "\u{1}";

pub(super) struct Subject<'sample> {
    sample: &'sample Sample,
    tree: Tree,
}

impl<'sample> Subject<'sample> {
    pub(super) fn new(sample: &'sample Sample) -> Self {
        let (tree, _) = syntax::parse(sample.source.text(), sample.edition);
        Self { sample, tree }
    }

    fn text(&self, span: Span) -> &'sample str {
        &self.sample.source.text()[span.range()]
    }

    fn statements(&self) -> impl Iterator<Item = &Statement> {
        self.tree
            .nodes
            .blocks
            .values()
            .flat_map(|block| &block.statements)
    }

    fn exprs(&self) -> impl Iterator<Item = &Expr> {
        self.tree.nodes.exprs.values()
    }

    fn span(&self, expr: ExprId) -> Span {
        self.tree.nodes[expr].span
    }

    /// The arguments of each call of `function`.
    fn calls_of(&self, function: &Function) -> impl Iterator<Item = &[ExprId]> {
        let name = self.text(function.header.name.0);
        self.exprs().filter_map(move |expr| match &expr.kind {
            ExprKind::Call { callee, arguments } if self.text(callee.0) == name => {
                Some(&**arguments)
            }
            _ => None,
        })
    }
}

/// `text` after `edits`. One that lies within another is lost with it.
pub(super) fn apply<'edit>(text: &str, edits: impl Iterator<Item = &'edit Edit>) -> String {
    let mut replacements = Vec::from_iter(edits.flatten());
    replacements.sort_by_key(|(span, _)| (span.start, std::cmp::Reverse(span.end)));
    let (mut edited, mut copied) = (String::new(), 0);
    for (span, replacement) in replacements {
        if span.start as usize >= copied {
            edited.extend([&text[copied..span.start as usize], replacement]);
            copied = span.end as usize;
        }
    }
    edited += &text[copied..];
    without_gaps(&edited)
}

/// Takes a separator out with each item that has gone. A block that is left empty gets a `skip`.
fn without_gaps(text: &str) -> String {
    let mut parts = text.split(GONE);
    let mut result = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let kept = result.trim_end().len();
        if let Some(rest) = part.trim_start().strip_prefix([';', ',']) {
            result += rest.trim_start();
        } else if result[..kept].ends_with([';', ',']) {
            result.replace_range(kept - 1.., part);
        } else if result[..kept].ends_with(['(', '[']) {
            result += part;
        } else {
            result.extend(["skip", part]);
        }
    }
    result
}

fn in_order(edits: impl Iterator<Item = Edit>) -> Vec<Edit> {
    let mut edits = Vec::from_iter(edits);
    edits.sort_by_key(|edit| (edit[0].0.start, std::cmp::Reverse(edit[0].0.end)));
    edits
}

fn replace(span: Span, text: impl Into<String>) -> Edit {
    vec![(span, text.into())]
}

/// Keeps only the `part` of `whole`, in which other edits can still be made.
fn keep_only(part: Span, whole: Span) -> Edit {
    let before = Span {
        end: part.start,
        ..whole
    };
    let after = Span {
        start: part.end,
        ..whole
    };
    vec![(before, String::new()), (after, String::new())]
}

pub(super) fn comments(subject: &Subject) -> Vec<Edit> {
    in_order(subject.tree.comments.iter().map(|&span| replace(span, "")))
}

/// Deletes a statement or a function.
fn statements(subject: &Subject) -> Vec<Edit> {
    let functions = (subject.tree.functions.iter()).map(|function| replace(function.span, ""));
    in_order(functions.chain(subject.statements().map(|it| replace(it.span, GONE))))
}

/// Puts a body in place of its `if`, `while` or `begin`.
fn bodies(subject: &Subject, branch: usize) -> Vec<Edit> {
    let body = |statement: &Statement| -> Option<BlockId> {
        match statement.kind {
            StatementKind::If {
                then_block,
                else_block,
                ..
            } => Some([then_block, else_block][branch]),
            StatementKind::While { body, .. } | StatementKind::Block(body) if branch == 0 => {
                Some(body)
            }
            _ => None,
        }
    };
    in_order(
        subject
            .statements()
            .filter_map(|it| Some(keep_only(subject.tree.nodes[body(it)?].span, it.span))),
    )
}

/// Prints a condition instead of testing it.
fn conditions(subject: &Subject) -> Vec<Edit> {
    in_order(subject.statements().filter_map(|statement| {
        let (StatementKind::If {
            condition: value, ..
        }
        | StatementKind::While {
            condition: value, ..
        }) = statement.kind
        else {
            return None;
        };
        Some(replace(
            statement.span,
            format!("println {}", subject.text(subject.span(value))),
        ))
    }))
}

/// Puts the value that an expression had in its place, which may leave a variable unused.
fn values(subject: &Subject) -> Vec<Edit> {
    in_order(subject.exprs().filter_map(|expr| {
        let value = subject.sample.values.get(&expr.span)?;
        let is_literal = matches!(
            expr.kind,
            ExprKind::Int(_) | ExprKind::Bool(_) | ExprKind::Char(_) | ExprKind::Null
        );
        (!is_literal).then(|| replace(expr.span, value))
    }))
}

/// Puts an operand in place of its operation.
fn operands(subject: &Subject, side: usize) -> Vec<Edit> {
    in_order(subject.exprs().filter_map(|expr| {
        let operand = match expr.kind {
            ExprKind::Binary(operation) => [operation.left, operation.right][side],
            ExprKind::Unary { operand, .. } | ExprKind::Parenthesised(operand) if side == 0 => {
                operand
            }
            _ => return None,
        };
        Some(keep_only(subject.span(operand), expr.span))
    }))
}

/// Makes a larger number `simple`.
fn numbers(subject: &Subject, simple: i32) -> Vec<Edit> {
    let is_larger =
        |expr: &&Expr| matches!(expr.kind, ExprKind::Int(value) if !(0..=simple).contains(&value));
    in_order(
        subject
            .exprs()
            .filter(is_larger)
            .map(|expr| replace(expr.span, simple.to_string())),
    )
}

/// Deletes an element of an array, or a character of a string.
fn elements(subject: &Subject) -> Vec<Edit> {
    let mut edits = Vec::new();
    for expr in subject.exprs() {
        if let ExprKind::ArrayLiteral(elements) = &expr.kind {
            edits.extend(
                elements
                    .iter()
                    .map(|&element| replace(subject.span(element), GONE)),
            );
        } else if let ExprKind::String(_) = expr.kind {
            let mut start = expr.span.start + 1;
            while start + 1 < expr.span.end {
                let is_escape = subject.sample.source.bytes()[start as usize] == b'\\';
                let character = Span::of(start, 1 + usize::from(is_escape));
                edits.push(replace(character, ""));
                start = character.end;
            }
        }
    }
    in_order(edits.into_iter())
}

/// Deletes a parameter, with its argument in every call.
fn parameters(subject: &Subject) -> Vec<Edit> {
    let mut edits = Vec::new();
    for function in &subject.tree.functions {
        let calls = Vec::from_iter(subject.calls_of(function));
        for (position, parameter) in function.parameters.iter().enumerate() {
            let declaration = subject.tree.nodes[parameter.ty].span.to(parameter.name.0);
            let arguments = calls.iter().filter_map(|call| call.get(position));
            let spans = [declaration]
                .into_iter()
                .chain(arguments.map(|&it| subject.span(it)));
            edits.push(spans.map(|span| (span, GONE.to_owned())).collect());
        }
    }
    edits
}

/// Moves the body of a function to its only call.
fn calls(subject: &Subject) -> Vec<Edit> {
    let inline = |statement: &Statement| {
        let (StatementKind::Declare { value, .. } | StatementKind::Assign { value, .. }) =
            statement.kind
        else {
            return None;
        };
        let ExprKind::Call { callee, arguments } = &subject.tree.nodes[value].kind else {
            return None;
        };
        let is_called =
            |function: &&Function| subject.text(function.header.name.0) == subject.text(callee.0);
        let function = subject.tree.functions.iter().find(is_called)?;
        let (last, earlier) = subject.tree.nodes[function.body].statements.split_last()?;
        let mut text = String::new();
        for (parameter, &argument) in function.parameters.iter().zip(arguments) {
            let declaration = subject.tree.nodes[parameter.ty].span.to(parameter.name.0);
            text += &format!(
                "{} = {};\n",
                subject.text(declaration),
                subject.text(subject.span(argument))
            );
        }
        text.extend(
            earlier
                .iter()
                .flat_map(|statement| [subject.text(statement.span), ";\n"]),
        );
        text += &match last.kind {
            StatementKind::Return(result) => {
                let target = Span {
                    end: subject.span(value).start,
                    ..statement.span
                };
                format!(
                    "{}{}",
                    subject.text(target),
                    subject.text(subject.span(result))
                )
            }
            _ => subject.text(last.span).to_owned(),
        };
        (subject.calls_of(function).count() == 1)
            .then(|| vec![(statement.span, text), (function.span, String::new())])
    };
    in_order(subject.statements().filter_map(inline))
}

/// Calls the functions `f`, `g` and so on, and the variables `a`, `b` and so on, so that two programs
/// that differ only in their names become one.
pub(super) fn plain_names(subject: &Subject) -> Edit {
    let tokens = Vec::from_iter(lexer::tokens(subject.sample.source.text()));
    let mut known: [FxHashMap<&str, usize>; 2] = Default::default();
    let names = tokens
        .windows(2)
        .filter(|pair| pair[0].kind == TokenKind::Name);
    let rename = |pair: &[lexer::Token]| {
        let is_function = usize::from(pair[1].kind == TokenKind::OpenParen);
        let (letters, next) = (["abcde", "fgh"][is_function], known[is_function].len());
        let number = *known[is_function]
            .entry(subject.text(pair[0].span))
            .or_insert(next);
        let name = letters
            .get(number..=number)
            .map_or_else(|| format!("{}{number}", &letters[..1]), str::to_owned);
        (pair[0].span, name)
    };
    names.map(rename).collect()
}
