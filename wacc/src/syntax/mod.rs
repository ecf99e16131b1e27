//! From source text to a syntax tree.
//!
//! Parsing never fails: it yields a tree, with error nodes where the text made no sense, and a list
//! of errors. Nothing here knows what a name means or what type a value has.

pub(crate) mod ast;
pub(crate) mod dump;
mod errors;
pub(crate) mod lexer;
mod literal;
mod mend;
pub(crate) mod operator;
mod other_languages;
mod parser;
mod returns;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use operator::binary_op;
pub(crate) use parser::{parse, starts_type};
pub(crate) use wacc_source::Span;

/// Lets a tree be indexed by the ids of its arenas.
macro_rules! index_by_id {
    ($tree:ty { $($arena:ident: $id:ty => $node:ty,)* }) => {$(
        impl std::ops::Index<$id> for $tree {
            type Output = $node;

            fn index(&self, id: $id) -> &$node {
                &self.$arena[id]
            }
        }
    )*};
}
pub(crate) use index_by_id;
