//! An optimising compiler for the WACC language.

#![forbid(unsafe_code)]

mod analysis;
mod arm;
mod codegen;
mod diagnostics;
mod edition;
mod ir;
mod lower;
mod opt;
mod sema;
mod stack;
mod syntax;

pub use analysis::Rejection;
pub use codegen::OptLevel;
pub use diagnostics::Phase;
pub use edition::{Edition, UnknownEdition};
#[doc(hidden)]
pub use {analysis::analyse, sema::typed};
