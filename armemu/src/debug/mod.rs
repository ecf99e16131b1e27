//! The debugger, in layers that do no I/O of their own.
//!
//! [`session`] runs the program in both directions. The front ends give it a [`session::Host`].
#![allow(dead_code, unused_imports)]

pub(crate) mod session;
