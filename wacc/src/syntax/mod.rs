//! From source text to a syntax tree.

pub(crate) mod operator;
pub(crate) mod span;

pub(crate) use span::Span;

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
