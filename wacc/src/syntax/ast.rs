//! The syntax tree: what was written, whether or not it means anything.
//!
//! Names and the spellings of literals are spans of the source, and parentheses and comments are
//! kept, so the text can be laid out again from the tree. Nodes live in arenas, so nothing recurses
//! on drop. Only a chain of left operands is unbounded; all else nests at most [`Tree::depth`] deep.

use cranelift_entity::{PrimaryMap, entity_impl};

use super::operator::{BinaryOp, Side, UnaryOp};
use super::{Span, index_by_id};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BlockId(u32);
entity_impl!(BlockId);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ExprId(u32);
entity_impl!(ExprId);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TypeId(u32);
entity_impl!(TypeId);

/// A whole file.
#[derive(Debug)]
pub(crate) struct Tree {
    pub(crate) functions: Vec<Function>,
    pub(crate) main: BlockId,
    /// From the outer `begin` to its `end`.
    pub(crate) span: Span,
    pub(crate) nodes: Nodes,
    /// In source order, each from its `#` to the end of its line.
    pub(crate) comments: Vec<Span>,
    pub(crate) depth: u32,
}

/// The arenas of a tree. Index it with any of the ids.
#[derive(Debug, Default)]
pub(crate) struct Nodes {
    pub(crate) blocks: PrimaryMap<BlockId, Block>,
    pub(crate) exprs: PrimaryMap<ExprId, Expr>,
    pub(crate) types: PrimaryMap<TypeId, Type>,
}

index_by_id!(Nodes {
    blocks: BlockId => Block,
    exprs: ExprId => Expr,
    types: TypeId => Type,
});

/// An identifier. Its span is empty where one is missing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Name(pub(crate) Span);

impl Name {
    pub(crate) fn text(self, source: &str) -> &str {
        &source[self.0.range()]
    }
}

#[derive(Debug)]
pub(crate) struct Function {
    /// The function's name and the type of its result.
    pub(crate) header: Declaration,
    pub(crate) parameters: Vec<Declaration>,
    pub(crate) body: BlockId,
    pub(crate) span: Span,
}

/// A type followed by a name.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Declaration {
    pub(crate) ty: TypeId,
    pub(crate) name: Name,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Type {
    pub(crate) base: BaseType,
    /// How many `[]` follow the base.
    pub(crate) dimensions: u32,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum BaseType {
    Int,
    Bool,
    Char,
    String,
    Pair(TypeId, TypeId),
    ErasedPair,
    Error,
}

#[derive(Debug)]
pub(crate) struct Block {
    pub(crate) statements: Vec<Statement>,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Statement {
    pub(crate) kind: StatementKind,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum StatementKind {
    Skip,
    Declare {
        declaration: Declaration,
        value: ExprId,
    },
    /// The target, like that of `Read`, is a `Variable`, an `Index`, a `PairElement` or an `Error`.
    Assign {
        target: ExprId,
        value: ExprId,
    },
    Read(ExprId),
    Free(ExprId),
    Return(ExprId),
    Exit(ExprId),
    Print {
        value: ExprId,
        newline: bool,
    },
    If {
        condition: ExprId,
        then_block: BlockId,
        else_block: BlockId,
    },
    While {
        condition: ExprId,
        body: BlockId,
    },
    Block(BlockId),
    Error,
}

/// An expression, a place, or the right side of an assignment. One type serves for all three, so
/// that a misplaced `call` or `fst` is an error that still has a tree.
#[derive(Debug)]
pub(crate) struct Expr {
    pub(crate) kind: ExprKind,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) enum ExprKind {
    Int(i32),
    Bool(bool),
    Char(u8),
    String(Box<[u8]>),
    Null,
    Variable(Name),
    Index {
        array: ExprId,
        index: ExprId,
    },
    PairElement {
        side: Side,
        pair: ExprId,
    },
    Parenthesised(ExprId),
    Unary {
        op: UnaryOp,
        operand: ExprId,
    },
    Binary(Binary),
    ArrayLiteral(Box<[ExprId]>),
    NewPair(ExprId, ExprId),
    Call {
        callee: Name,
        arguments: Box<[ExprId]>,
    },
    Error,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Binary {
    pub(crate) op: BinaryOp,
    pub(crate) op_span: Span,
    pub(crate) left: ExprId,
    pub(crate) right: ExprId,
}

impl Nodes {
    /// Unrolls `a + b - c` into `a` and the operations on it, innermost first, without recursing.
    pub(crate) fn left_spine(&self, mut expr: ExprId) -> (ExprId, Vec<Binary>) {
        let mut operations = Vec::new();
        while let ExprKind::Binary(operation) = self[expr].kind {
            operations.push(operation);
            expr = operation.left;
        }
        operations.reverse();
        (expr, operations)
    }

    pub(crate) fn without_parentheses(&self, mut expr: ExprId) -> ExprId {
        while let ExprKind::Parenthesised(inner) = self[expr].kind {
            expr = inner;
        }
        expr
    }
}
