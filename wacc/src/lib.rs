//! An optimising compiler for the WACC language.

#![forbid(unsafe_code)]

mod edition;
mod sema;
mod syntax;

pub use edition::{Edition, UnknownEdition};
#[doc(hidden)]
pub use sema::typed;
