//! From a syntax tree to a typed tree.

pub mod typed;
mod types;
