//! The operations of the IR, and what each one means on constants.
//!
//! An operation that can fail at run time stays a single instruction until selection, so that
//! the optimiser can prove it safe and replace it with its plain twin.

use super::{DataId, FunctionId, Interval, Value, Variable};

/// What an instruction does.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op {
    Constant(i32),
    Address(DataId),
    /// A parameter of the block that lists it.
    Parameter,
    Binary(BinaryOp, Value, Value),
    /// Arithmetic that stops the program on signed overflow.
    Checked(CheckedOp, Value, Value),
    /// 1 if the condition holds, and 0 if not.
    Compare(Condition),
    /// Stops the program unless the check holds.
    Check(Check),
    /// The number of elements of an array, which never changes, and what that number can be.
    Length(Value, Interval, Readable),
    Load(Place),
    Store(Place, Value),
    Call(Callee, Box<[Value]>),
    /// Gives a variable its home, and its first value.
    Declare(Variable, Value),
    Get(Variable),
    Set(Variable, Value),
}

/// Where an array's length may be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Readable {
    /// Only where the source reads it. Elsewhere the operand may be a freed array, or no array.
    Here,
    Anywhere,
}

/// Calls `$visit` on a reference to each operand, shared or mutable as `$op` is.
macro_rules! visit_operands {
    ($op:expr, $visit:ident) => {
        match $op {
            Op::Constant(_) | Op::Address(_) | Op::Parameter | Op::Get(_) => {}
            Op::Length(only, ..)
            | Op::Declare(_, only)
            | Op::Set(_, only)
            | Op::Check(
                Check::NotNull(only)
                | Check::NotZero(only)
                | Check::Ascii(only)
                | Check::Known(only, _),
            ) => $visit(only),
            Op::Binary(_, left, right)
            | Op::Checked(_, left, right)
            | Op::Compare(Condition { left, right, .. })
            | Op::Check(Check::InBounds(left, right) | Check::QuotientFits(left, right)) => {
                $visit(left);
                $visit(right);
            }
            Op::Load(Place { base, index, .. }) => {
                $visit(base);
                $visit(index);
            }
            Op::Store(Place { base, index, .. }, stored) => {
                $visit(base);
                $visit(index);
                $visit(stored);
            }
            Op::Call(_, arguments) => {
                for argument in arguments {
                    $visit(argument);
                }
            }
        }
    };
}

impl Op {
    pub(crate) fn for_each_operand(&self, mut visit: impl FnMut(Value)) {
        let mut by_reference = |operand: &Value| visit(*operand);
        visit_operands!(self, by_reference);
    }

    pub(crate) fn map_operands(&mut self, mut map: impl FnMut(Value) -> Value) {
        let mut in_place = |operand: &mut Value| *operand = map(*operand);
        visit_operands!(self, in_place);
    }

    /// Whether the value belongs to no block.
    pub(crate) fn is_floating(&self) -> bool {
        matches!(self, Op::Constant(_) | Op::Address(_))
    }

    /// Whether the instruction must run even when nothing uses its result.
    pub(crate) fn has_effect(&self) -> bool {
        matches!(
            self,
            Op::Checked(..)
                | Op::Check(_)
                | Op::Store(..)
                | Op::Call(..)
                | Op::Declare(..)
                | Op::Set(..)
        )
    }

    pub(crate) fn has_result(&self) -> bool {
        match self {
            Op::Check(_) | Op::Store(..) | Op::Declare(..) | Op::Set(..) => false,
            Op::Call(Callee::Runtime(routine), _) => routine.has_result(),
            _ => true,
        }
    }
}

/// Arithmetic that wraps and never fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum BinaryOp {
    Add,
    Sub,
    Mul,
    /// The upper word of the signed 64-bit product.
    MulHigh,
    /// The four divisions take a divisor that is known not to be zero.
    Div,
    Rem,
    /// The unsigned two are for operands that are known not to be negative.
    UnsignedDiv,
    UnsignedRem,
    And,
    /// The three shifts take a constant amount from 1 to 31.
    ShiftLeft,
    ShiftRight,
    UnsignedShiftRight,
    /// An unsigned shift right by the low byte of any value, as ARM does it.
    ShiftByValue,
}

impl BinaryOp {
    /// The result on constants, or `None` for a division by zero, which is never reached.
    pub(crate) fn evaluate(self, left: i32, right: i32) -> Option<i32> {
        let (unsigned_left, unsigned_right) = (left as u32, right as u32);
        Some(match self {
            Self::Add => left.wrapping_add(right),
            Self::Sub => left.wrapping_sub(right),
            Self::Mul => left.wrapping_mul(right),
            Self::MulHigh => ((i64::from(left) * i64::from(right)) >> 32) as i32,
            Self::Div => (right != 0).then(|| left.wrapping_div(right))?,
            Self::Rem => (right != 0).then(|| left.wrapping_rem(right))?,
            Self::UnsignedDiv => unsigned_left.checked_div(unsigned_right)? as i32,
            Self::UnsignedRem => unsigned_left.checked_rem(unsigned_right)? as i32,
            Self::And => left & right,
            Self::ShiftLeft => left.wrapping_shl(unsigned_right),
            Self::ShiftRight => left.wrapping_shr(unsigned_right),
            Self::UnsignedShiftRight => unsigned_left.wrapping_shr(unsigned_right) as i32,
            Self::ShiftByValue => unsigned_left.unbounded_shr(unsigned_right & 0xff) as i32,
        })
    }

    pub(crate) fn is_commutative(self) -> bool {
        matches!(self, Self::Add | Self::Mul | Self::MulHigh | Self::And)
    }

    pub(crate) fn is_division(self) -> bool {
        matches!(
            self,
            Self::Div | Self::Rem | Self::UnsignedDiv | Self::UnsignedRem
        )
    }
}

/// Arithmetic that can overflow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum CheckedOp {
    Add,
    Sub,
    Mul,
}

impl CheckedOp {
    /// The result on constants, or `None` if it overflows.
    pub(crate) fn evaluate(self, left: i32, right: i32) -> Option<i32> {
        match self {
            Self::Add => left.checked_add(right),
            Self::Sub => left.checked_sub(right),
            Self::Mul => left.checked_mul(right),
        }
    }

    /// The twin that gives the same result wherever this one does not fail.
    pub(crate) fn unchecked(self) -> BinaryOp {
        match self {
            Self::Add => BinaryOp::Add,
            Self::Sub => BinaryOp::Sub,
            Self::Mul => BinaryOp::Mul,
        }
    }
}

/// A comparison, which is signed but for the last four.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Below,
    BelowOrEqual,
    Above,
    AboveOrEqual,
}

impl Comparison {
    pub(crate) fn evaluate(self, left: i32, right: i32) -> bool {
        match self {
            Self::Equal => left == right,
            Self::NotEqual => left != right,
            Self::Less => left < right,
            Self::LessOrEqual => left <= right,
            Self::Greater => left > right,
            Self::GreaterOrEqual => left >= right,
            Self::Below => (left as u32) < right as u32,
            Self::BelowOrEqual => left as u32 <= right as u32,
            Self::Above => left as u32 > right as u32,
            Self::AboveOrEqual => left as u32 >= right as u32,
        }
    }
}

/// A comparison of two values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Condition {
    pub(crate) comparison: Comparison,
    pub(crate) left: Value,
    pub(crate) right: Value,
}

impl Condition {
    pub(crate) fn new(comparison: Comparison, left: Value, right: Value) -> Self {
        Self {
            comparison,
            left,
            right,
        }
    }

    /// The condition that holds exactly when this one does not.
    pub(crate) fn negated(self) -> Self {
        let comparison = match self.comparison {
            Comparison::Equal => Comparison::NotEqual,
            Comparison::NotEqual => Comparison::Equal,
            Comparison::Less => Comparison::GreaterOrEqual,
            Comparison::LessOrEqual => Comparison::Greater,
            Comparison::Greater => Comparison::LessOrEqual,
            Comparison::GreaterOrEqual => Comparison::Less,
            Comparison::Below => Comparison::AboveOrEqual,
            Comparison::BelowOrEqual => Comparison::Above,
            Comparison::Above => Comparison::BelowOrEqual,
            Comparison::AboveOrEqual => Comparison::Below,
        };
        Self { comparison, ..self }
    }

    /// What is true when this condition comes out as `outcome`.
    pub(crate) fn having(self, outcome: bool) -> Self {
        if outcome { self } else { self.negated() }
    }

    /// The same condition with its operands in the other order.
    pub(crate) fn mirrored(self) -> Self {
        let comparison = match self.comparison {
            Comparison::Less => Comparison::Greater,
            Comparison::LessOrEqual => Comparison::GreaterOrEqual,
            Comparison::Greater => Comparison::Less,
            Comparison::GreaterOrEqual => Comparison::LessOrEqual,
            Comparison::Below => Comparison::Above,
            Comparison::BelowOrEqual => Comparison::AboveOrEqual,
            Comparison::Above => Comparison::Below,
            Comparison::AboveOrEqual => Comparison::BelowOrEqual,
            symmetric @ (Comparison::Equal | Comparison::NotEqual) => symmetric,
        };
        Self::new(comparison, self.right, self.left)
    }
}

/// What must hold for the program to go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Check {
    /// An index, and the length that it must be below.
    InBounds(Value, Value),
    NotNull(Value),
    NotZero(Value),
    Ascii(Value),
    /// A dividend and a divisor that must not be the least integer and -1.
    QuotientFits(Value, Value),
    /// It has been proved from the whole program, and is there only to tell range analysis.
    Known(Value, Interval),
}

/// A part of the heap. Types keep the regions apart: a store to one never changes another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Region {
    /// Elements of strings and of `char` and `bool` arrays: the only cells smaller than a word.
    Bytes,
    Integers,
    References,
    Firsts,
    Seconds,
}

impl Region {
    pub(crate) const COUNT: usize = 5;

    pub(crate) fn cell_bytes(self) -> i32 {
        if self == Region::Bytes { 1 } else { 4 }
    }
}

/// The cell `index` cells after `base`. A pair's two cells have the indices 0 and 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Place {
    pub(crate) region: Region,
    pub(crate) base: Value,
    pub(crate) index: Value,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Callee {
    Function(FunctionId),
    Runtime(Routine),
}

/// A service of the runtime. None of them changes a cell that the program has already set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Routine {
    PrintInt,
    PrintBool,
    PrintChar,
    PrintString,
    PrintAddress,
    PrintNewline,
    /// The reads take the value to keep if the input has none.
    ReadInt,
    ReadChar,
    /// Takes the length, and the size of all the elements in bytes.
    NewArray,
    FreeArray,
    /// Takes a new array, a template, and the number of words.
    CopyWords,
    NewPair,
    FreePair,
    Exit,
}

impl Routine {
    fn has_result(self) -> bool {
        matches!(
            self,
            Self::ReadInt | Self::ReadChar | Self::NewArray | Self::NewPair
        )
    }
}
