//! The debugger.
//!
//! [`session`] runs the program in both directions. [`commands`] turns a line that the user typed
//! into work for the session and text for the user, with the help of [`stack`] and [`expression`].
//!
//! Invariant: a front end lends them a [`session::Host`], which is their only way to the world.

pub(crate) mod commands;
mod expression;
#[cfg(feature = "playground")]
pub(crate) mod picture;
pub(crate) mod session;
mod stack;
