//! The tools that are built on the compiler. It knows none of them.

pub(crate) mod format;
#[cfg(feature = "cli")]
pub(crate) mod fuzz;
#[cfg(feature = "cli")]
#[allow(clippy::disallowed_methods, reason = "it bounds the time of a diff")]
pub(crate) mod lsp;
#[cfg(feature = "cli")]
#[allow(
    clippy::disallowed_methods,
    reason = "it reads tests and runs compilers"
)]
pub(crate) mod testing;
