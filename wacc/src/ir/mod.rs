//! The intermediate representation: SSA with block parameters, in index-based arenas.
//!
//! Every value is one 32-bit word. The invariants, which [`verify()`] checks:
//! - A value is defined once, and its definition dominates each use. Constants and addresses
//!   belong to no block and may be used anywhere.
//! - An edge passes one argument for each parameter of its target. No edge enters the entry block.
//! - A variable is declared once, and its declaration dominates each use. It names a place in the
//!   frame, so two copies of the declaration would share that place.
//! - Between passes, blocks are numbered in reverse postorder and all are reachable, so an edge
//!   that does not go forward closes a loop. [`Function::renumber_blocks`] restores this.

mod calls;
mod cfg;
mod edges;
mod function;
mod interval;
mod loops;
mod op;
#[cfg(test)]
mod parse;
mod print;
mod repair;
mod verify;

use std::collections::BTreeMap;

use cranelift_entity::{PrimaryMap, entity_impl};

pub(crate) use calls::Recursion;
pub(crate) use cfg::{Cfg, Visit};
pub(crate) use function::{BlockData, Edge, Frugality, Function, Substitution, Terminator};
pub(crate) use interval::{Interval, Wide};
pub(crate) use loops::{Loop, Loops};
pub(crate) use op::{
    BinaryOp, Callee, Check, CheckedOp, Comparison, Condition, Op, Place, Readable, Region, Routine,
};
#[cfg(test)]
pub(crate) use parse::parse;
pub(crate) use print::mnemonic;
pub(crate) use repair::Twins;
pub(crate) use verify::verify;

/// An instruction, and the word that it yields if it yields one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Value(u32);
entity_impl!(Value, "v");

/// A basic block.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Block(u32);
entity_impl!(Block, "b");

impl Block {
    /// Where every function starts. Its parameters are the function's.
    pub(crate) const ENTRY: Block = Block(0);
}

/// A source variable that keeps one home for its whole life, as at `-O0`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Variable(u32);
entity_impl!(Variable, "var");

/// A function of the module.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FunctionId(u32);
entity_impl!(FunctionId, "f");

/// An object in the executable's data.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct DataId(u32);
entity_impl!(DataId, "data");

/// The contents of an object in the executable's data.
#[derive(Clone, Debug)]
pub(crate) enum Data {
    /// A string literal, laid out as an array of bytes with its length before it.
    String(Vec<u8>),
    /// The words that a large array literal is copied from.
    Template(Vec<i32>),
}

/// A way by which numbers get from one function to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Channel {
    Parameter(FunctionId, usize),
    Result(FunctionId),
    /// The elements of all `int` arrays.
    Integers,
}

/// A whole program.
#[derive(Debug)]
pub(crate) struct Module {
    pub(crate) functions: PrimaryMap<FunctionId, Function>,
    pub(crate) main: FunctionId,
    pub(crate) data: PrimaryMap<DataId, Data>,
    /// What can go through each channel, where that has been worked out.
    pub(crate) bounds: BTreeMap<Channel, Interval>,
}
