//! The typed tree: a program with every name resolved and every type known.
//!
//! Nothing that reads an accepted program can fail on user input. It may rely on these:
//! - Every path through a function ends in `return` or `exit`, and the main body has no `return`.
//! - Each expression has one parent, and a variable is declared before it is used.
//! - Nodes live in arenas, so dropping or cloning a tree does not recurse.
//! - Only a chain of left operands, as in `a + b + c + ...`, can be of any length; walk it with
//!   [`Program::left_spine`]. All other nesting is bounded by [`Program::depth`].

pub use armasm::source::Span;
use cranelift_entity::{PrimaryMap, entity_impl};

pub use super::types::{Type, Types};
use crate::syntax::index_by_id;
pub use crate::syntax::operator::{BinaryOp, Side, UnaryOp};

/// A function of the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FunctionId(u32);
entity_impl!(FunctionId);

/// A variable or parameter. Numbers are unique in the whole program, so shadowing is resolved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VariableId(u32);
entity_impl!(VariableId);

/// A string literal. Each is an object of its own, even where two have the same text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StringId(u32);
entity_impl!(StringId);

/// A sequence of statements.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BlockId(u32);
entity_impl!(BlockId);

/// An expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ExprId(u32);
entity_impl!(ExprId);

/// A checked program. Index it with any of the ids.
#[derive(Clone, Debug)]
pub struct Program {
    /// The functions, in source order.
    pub functions: PrimaryMap<FunctionId, Function>,
    /// The main body.
    pub main: BlockId,
    /// From the outer `begin` to its `end`.
    pub span: Span,
    /// All variables, in source order, so that those of one function are consecutive.
    pub variables: PrimaryMap<VariableId, Variable>,
    /// The characters of each string literal, with escapes decoded and no terminator.
    pub strings: PrimaryMap<StringId, Box<[u8]>>,
    /// All blocks, each after those inside it.
    pub blocks: PrimaryMap<BlockId, Block>,
    /// All expressions.
    pub exprs: PrimaryMap<ExprId, Expr>,
    /// The parts of array and pair types.
    pub types: Types,
    /// What each use of a name refers to. Declarations are not listed.
    pub references: Vec<Reference>,
    /// The deepest nesting of blocks, brackets and prefix operators: at most 2,000.
    pub depth: u32,
}

/// A use of a name.
#[derive(Clone, Copy, Debug)]
pub struct Reference {
    /// The name.
    pub span: Span,
    /// What it means there.
    pub target: Definition,
}

/// Something that a name can refer to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Definition {
    /// A variable or a parameter.
    Variable(VariableId),
    /// A function.
    Function(FunctionId),
}

/// A function definition.
#[derive(Clone, Debug)]
pub struct Function {
    /// The name, which may be anything, `main` included.
    pub name: Box<str>,
    /// The name in the definition.
    pub declared_at: Span,
    /// From the return type to `end`.
    pub span: Span,
    /// The parameters, in order.
    pub parameters: Vec<VariableId>,
    /// The type of the result.
    pub return_type: Type,
    /// The statements between `is` and `end`.
    pub body: BlockId,
}

/// A variable or a parameter.
#[derive(Clone, Debug)]
pub struct Variable {
    /// The name, which other variables may share.
    pub name: Box<str>,
    /// The declared type.
    pub ty: Type,
    /// The name in the declaration.
    pub declared_at: Span,
    /// From the end of the declaration to the end of its block or, for a parameter, function.
    pub scope: Span,
}

/// Statements that run in order, in a scope of their own.
#[derive(Clone, Debug)]
pub struct Block {
    /// The statements.
    pub statements: Vec<Statement>,
    /// From the first statement to the last.
    pub span: Span,
}

/// A statement and where it is.
#[derive(Clone, Copy, Debug)]
pub struct Statement {
    /// What it does.
    pub kind: StatementKind,
    /// All of it, nested blocks included.
    pub span: Span,
}

/// What a statement does.
#[derive(Clone, Copy, Debug)]
pub enum StatementKind {
    /// `skip`
    Skip,
    /// `int variable = value`
    Declare {
        /// The new variable.
        variable: VariableId,
        /// Its first value.
        value: ExprId,
    },
    /// `place = value`
    Assign {
        /// Where the value goes.
        place: Place,
        /// Evaluated before the place.
        value: ExprId,
    },
    /// `read place`, where the place is an `int` or a `char`.
    Read(Place),
    /// `free value`, where the value is an array or a pair.
    Free(ExprId),
    /// `return value`
    Return(ExprId),
    /// `exit code`
    Exit(ExprId),
    /// `print value` or `println value`
    Print {
        /// Its type decides the format.
        value: ExprId,
        /// Whether a newline follows.
        newline: bool,
    },
    /// `if condition then ... else ... fi`
    If {
        /// A `bool`.
        condition: ExprId,
        /// Runs when the condition is true.
        then_block: BlockId,
        /// Runs when it is false.
        else_block: BlockId,
    },
    /// `while condition do ... done`
    While {
        /// A `bool`.
        condition: ExprId,
        /// Runs while the condition is true.
        body: BlockId,
    },
    /// `begin ... end`
    Block(BlockId),
}

/// Somewhere that holds a value.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    /// Which place.
    pub kind: PlaceKind,
    /// The type of what it holds. In an erased pair, that is the other side's of the assignment.
    pub ty: Type,
    /// All of it.
    pub span: Span,
}

/// The kinds of place.
#[derive(Clone, Copy, Debug)]
pub enum PlaceKind {
    /// A variable.
    Variable(VariableId),
    /// `array[index]`, which fails if the index is out of bounds.
    ArrayElement {
        /// Evaluated first.
        array: ExprId,
        /// An `int`.
        index: ExprId,
    },
    /// `fst pair` or `snd pair`, which fails if the pair is null.
    PairElement {
        /// A `Pair` or an `ErasedPair`.
        pair: ExprId,
        /// Which element.
        side: Side,
    },
}

/// An expression, or the right side of an assignment. Parentheses leave no node.
#[derive(Clone, Debug)]
pub struct Expr {
    /// What it computes.
    pub kind: ExprKind,
    /// Its type. An array literal or `newpair` has the type that its context wants.
    pub ty: Type,
    /// All of it, operands included.
    pub span: Span,
}

/// What an expression computes. Operands are evaluated from left to right.
#[derive(Clone, Debug)]
pub enum ExprKind {
    /// An integer literal.
    Int(i32),
    /// `true` or `false`
    Bool(bool),
    /// A character literal.
    Char(u8),
    /// A string literal.
    String(StringId),
    /// `null`
    Null,
    /// The value that a place holds.
    Load(PlaceKind),
    /// `op operand`
    Unary {
        /// The operator.
        op: UnaryOp,
        /// Its operand.
        operand: ExprId,
    },
    /// `left op right`
    Binary {
        /// The operator.
        op: BinaryOp,
        /// The operator's own position.
        op_span: Span,
        /// The left operand.
        left: ExprId,
        /// The right operand, which `&&` and `||` may skip.
        right: ExprId,
    },
    /// `[a, b, c]`
    ArrayLiteral(Box<[ExprId]>),
    /// `newpair(first, second)`
    NewPair(ExprId, ExprId),
    /// `call function(arguments)`
    Call {
        /// The callee.
        function: FunctionId,
        /// One for each parameter.
        arguments: Box<[ExprId]>,
    },
}

/// One link of a chain of binary operations: `... op right`.
#[derive(Clone, Copy, Debug)]
pub struct SpineStep {
    /// The operator, whose left operand is all the chain before it.
    pub op: BinaryOp,
    /// The operator's own position.
    pub op_span: Span,
    /// Its right operand.
    pub right: ExprId,
}

impl Program {
    /// Unrolls `a + b - c` into `a` and the steps `+ b`, `- c`, in the order of evaluation.
    ///
    /// It descends through the operators that `follow` accepts, and does not recurse.
    pub fn left_spine(
        &self,
        mut expr: ExprId,
        follow: impl Fn(BinaryOp) -> bool,
    ) -> (ExprId, Vec<SpineStep>) {
        let mut steps = Vec::new();
        while let ExprKind::Binary {
            op,
            op_span,
            left,
            right,
        } = self[expr].kind
            && follow(op)
        {
            steps.push(SpineStep { op, op_span, right });
            expr = left;
        }
        steps.reverse();
        (expr, steps)
    }
}

index_by_id!(Program {
    functions: FunctionId => Function,
    variables: VariableId => Variable,
    strings: StringId => [u8],
    blocks: BlockId => Block,
    exprs: ExprId => Expr,
});
