//! The printed forms of tokens and of the syntax tree, for `--emit tokens` and `--emit ast`.
//!
//! The tree has a statement on each line, and expressions in prefix form: `(+ 1 (* 2 3))`.

use wacc_source::Source;

use super::ast::{BaseType, BlockId, Declaration, ExprId, ExprKind, StatementKind, Tree, TypeId};
use super::{Span, lexer};

/// Deeper blocks are indented no further, which keeps the output linear in size.
const MAX_INDENT: usize = 40;

/// One token a line: its position, its kind and its text.
pub(crate) fn tokens(source: &Source) -> String {
    let text = source.text();
    let (mut line, mut column, mut offset) = (1, 1, 0);
    let mut output = String::new();
    for token in lexer::tokens(text) {
        for character in text[offset..token.span.start as usize].chars() {
            (line, column) = match character {
                '\n' => (line + 1, 1),
                _ => (line, column + 1),
            };
        }
        offset = token.span.start as usize;
        let position = format!("{line}:{column}");
        let kind = format!("{:?}", token.kind);
        output += &format!("{position:<8} {kind:<14} {}\n", &text[token.span.range()]);
    }
    output
}

/// The tree, followed by its comments.
pub(crate) fn tree(tree: &Tree, source: &str) -> String {
    let mut printer = Printer {
        tree,
        source,
        output: String::new(),
    };
    printer.program();
    printer.output
}

struct Printer<'tree> {
    tree: &'tree Tree,
    source: &'tree str,
    output: String,
}

impl Printer<'_> {
    fn write(&mut self, text: &str) {
        self.output.push_str(text);
    }

    fn spelling(&mut self, span: Span) {
        self.write(&self.source[span.range()]);
    }

    fn new_line(&mut self, depth: usize) {
        self.write("\n");
        self.write(&"  ".repeat(depth.min(MAX_INDENT)));
    }

    fn program(&mut self) {
        self.write("program");
        for function in &self.tree.functions {
            self.new_line(1);
            self.declaration("function ", function.header);
            for &parameter in &function.parameters {
                self.new_line(2);
                self.declaration("parameter ", parameter);
            }
            self.titled_block("body", function.body, 2);
        }
        self.titled_block("main", self.tree.main, 1);
        for &comment in &self.tree.comments {
            self.write("\ncomment ");
            self.spelling(comment);
        }
        self.write("\n");
    }

    fn declaration(&mut self, title: &str, declaration: Declaration) {
        self.write(title);
        self.ty(declaration.ty);
        self.write(" ");
        self.spelling(declaration.name.0);
    }

    fn ty(&mut self, ty: TypeId) {
        let ty = self.tree.nodes[ty];
        match ty.base {
            BaseType::Int => self.write("int"),
            BaseType::Bool => self.write("bool"),
            BaseType::Char => self.write("char"),
            BaseType::String => self.write("string"),
            BaseType::ErasedPair => self.write("pair"),
            BaseType::Error => self.write("error"),
            BaseType::Pair(first, second) => {
                self.write("pair(");
                self.ty(first);
                self.write(", ");
                self.ty(second);
                self.write(")");
            }
        }
        self.write(&"[]".repeat(ty.dimensions as usize));
    }

    fn titled_block(&mut self, title: &str, block: BlockId, depth: usize) {
        self.new_line(depth);
        self.write(title);
        self.block(block, depth + 1);
    }

    fn block(&mut self, block: BlockId, depth: usize) {
        for statement in &self.tree.nodes[block].statements {
            self.new_line(depth);
            self.statement(statement.kind, depth);
        }
    }

    fn statement(&mut self, statement: StatementKind, depth: usize) {
        match statement {
            StatementKind::Skip => self.write("skip"),
            StatementKind::Error => self.write("error"),
            StatementKind::Declare { declaration, value } => {
                self.declaration("declare ", declaration);
                self.apply("", &[value]);
            }
            StatementKind::Assign { target, value } => self.apply("assign", &[target, value]),
            StatementKind::Read(target) => self.apply("read", &[target]),
            StatementKind::Free(value) => self.apply("free", &[value]),
            StatementKind::Return(value) => self.apply("return", &[value]),
            StatementKind::Exit(value) => self.apply("exit", &[value]),
            StatementKind::Print { value, newline } => {
                self.apply(if newline { "println" } else { "print" }, &[value]);
            }
            StatementKind::If {
                condition,
                then_block,
                else_block,
            } => {
                self.apply("if", &[condition]);
                self.titled_block("then", then_block, depth + 1);
                self.titled_block("else", else_block, depth + 1);
            }
            StatementKind::While { condition, body } => {
                self.apply("while", &[condition]);
                self.block(body, depth + 1);
            }
            StatementKind::Block(block) => {
                self.write("block");
                self.block(block, depth + 1);
            }
        }
    }

    fn apply(&mut self, head: &str, operands: &[ExprId]) {
        self.write(head);
        for &operand in operands {
            self.write(" ");
            self.expr(operand);
        }
    }

    fn form(&mut self, head: &str, operands: &[ExprId]) {
        self.write("(");
        self.apply(head, operands);
        self.write(")");
    }

    fn expr(&mut self, id: ExprId) {
        let expr = &self.tree.nodes[id];
        match expr.kind {
            ExprKind::Int(_)
            | ExprKind::Bool(_)
            | ExprKind::Char(_)
            | ExprKind::String(_)
            | ExprKind::Null
            | ExprKind::Variable(_) => self.spelling(expr.span),
            ExprKind::Error => self.form("error", &[]),
            ExprKind::Parenthesised(inner) => self.expr(inner),
            ExprKind::Index { array, index } => self.form("index", &[array, index]),
            ExprKind::PairElement { side, pair } => self.form(side.keyword(), &[pair]),
            ExprKind::Unary { op, operand } => self.form(op.symbol(), &[operand]),
            ExprKind::ArrayLiteral(ref elements) => self.form("array", elements),
            ExprKind::NewPair(first, second) => self.form("newpair", &[first, second]),
            ExprKind::Call {
                callee,
                ref arguments,
            } => self.form(&format!("call {}", callee.text(self.source)), arguments),
            ExprKind::Binary(_) => {
                let (first, operations) = self.tree.nodes.left_spine(id);
                for operation in operations.iter().rev() {
                    self.write(&format!("({} ", operation.op.symbol()));
                }
                self.expr(first);
                for operation in operations {
                    self.apply("", &[operation.right]);
                    self.write(")");
                }
            }
        }
    }
}
